"""A case: one program, and the value in it whose `toString` is judged."""

from dataclasses import dataclass
from operator import attrgetter

GOALS = ("script", "module")


@dataclass(frozen=True, slots=True)
class Pin:
    text: str | None = None
    native: str | bool | None = None
    throws: str | None = None
    name: str | None = None
    length: float | None = None


@dataclass(slots=True)
class Case:
    id: str
    source: str
    subject: str | None = None
    goal: str = "script"
    function: int | None = None
    expect: Pin | None = None
    family: str = "snippet"
    spec: str | None = None
    description: str | None = None
    tags: tuple[str, ...] = ()
    needs: tuple[str, ...] = ()
    disputed: str | None = None
    place: str = ""  # file:line

    def __copy__(self) -> "Case":
        return Case(*_values(self))

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        """Every case is copied from its entry and sent to a worker, and the default ways are slow."""
        return Case, _values(self)

    @property
    def label(self) -> str:
        """The start of an error message about this case."""
        return f"{self.place}: case `{self.id}`: " if self.place else ""

    def to_yaml_data(self) -> dict[str, object]:
        pin = self.expect and {key: getattr(self.expect, key) for key in Pin.__dataclass_fields__}
        fields = {
            "id": self.id,
            "description": self.description,
            "goal": self.goal if self.goal != "script" else None,
            "source": self.source,
            "subject": self.subject,
            "function": self.function,
            "expect": pin and {key: value for key, value in pin.items() if value is not None},
            "needs": list(self.needs) or None,
            "spec": self.spec,
        }
        return {key: value for key, value in fields.items() if value is not None}


_values = attrgetter(*Case.__dataclass_fields__)
