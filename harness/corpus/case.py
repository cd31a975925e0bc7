"""A case: one program, and the value in it that is judged."""

import json
from dataclasses import asdict, dataclass
from operator import attrgetter

GOALS = ("script", "module")


@dataclass(frozen=True, slots=True)
class Pin:
    text: str | None = None
    native: str | bool | None = None
    throws: str | None = None
    name: str | None = None
    length: float | None = None
    value: str | None = None  # a primitive, as compact JSON

    def to_yaml_data(self) -> dict[str, object]:
        if self.value is not None:
            return {"value": json.loads(self.value)}
        return {key: part for key, part in asdict(self).items() if part is not None}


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
    about: str | None = None  # a topic; the subject is then judged as a primitive, and not as a function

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
        fields = {
            "id": self.id,
            "description": self.description,
            "goal": self.goal if self.goal != "script" else None,
            "source": self.source,
            "subject": self.subject,
            "about": self.about,
            "function": self.function,
            "expect": self.expect and self.expect.to_yaml_data(),
            "needs": list(self.needs) or None,
            "spec": self.spec,
        }
        return {key: value for key, value in fields.items() if value is not None}


_values = attrgetter(*Case.__dataclass_fields__)
