"""What a build tool documents that it assumes of its input, or does not do."""

from dataclasses import dataclass

from harness.language.features import FEATURES, MODULE_FEATURES, TRAITS
from harness.yamlfile import Node, suggest

ASSUMPTION_KEYS = ("that", "link", "kinds", "words", "needs")


@dataclass(frozen=True)
class Assumption:
    """It covers a failure that meets every condition given. Of a condition's values, one is enough."""

    that: str
    link: str
    kinds: frozenset[str]  # of the failure
    words: frozenset[str]  # in the program's code
    needs: frozenset[str]  # the features that the program uses, and its traits


def read_assumptions(node: Node, what: str) -> dict[str, Assumption | None]:
    """By name. `false` takes an inherited one away."""
    found: dict[str, Assumption | None] = {}
    for name, item in node.mapping(what).items():
        if isinstance(item.value, str) and item.says_no:
            found[name] = None
        else:
            found[name] = _assumption(item, f"the assumption `{name}`")
    return found


def _assumption(node: Node, what: str) -> Assumption:
    given = node.mapping(what, ASSUMPTION_KEYS, required=("that", "link"))

    def condition(key: str) -> frozenset[str]:
        if key not in given:
            return frozenset()
        return frozenset(given[key].texts(f"`{key}`"))

    assumption = Assumption(
        that=given["that"].text("`that`"),
        link=given["link"].text("`link`"),
        kinds=condition("kinds"),
        words=condition("words"),
        needs=condition("needs"),
    )
    if not (assumption.kinds or assumption.words or assumption.needs):
        raise node.error(f"{what} needs `kinds`, `words` or `needs`, or it would excuse every failure")
    known = [*FEATURES, *MODULE_FEATURES, *TRAITS]
    for name in sorted(assumption.needs.difference(known)):
        raise given["needs"].error(f"there is no feature `{name}`; {suggest(name, known)}")
    return assumption
