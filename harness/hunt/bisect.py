"""Finding where, in an ordered list of builds, a verdict changes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from harness.engines.definition import Definition
from harness.engines.releases import list_releases, version_key
from harness.errors import FndiffError

# Whether the build passes; None if it will not start, or cannot run the case.
Test = Callable[[str], bool | None]


@dataclass(frozen=True)
class Boundary:
    before: str
    after: str
    is_fix: bool
    skipped: Sequence[str]  # between the two


def releases_between(good: str, bad: str, definitions: dict[str, Definition]) -> list[str]:
    """Oldest first, both ends included."""
    (name, _, first), (other, _, second) = good.partition("@"), bad.partition("@")
    if not (first and second) or name != other or name not in definitions:
        raise FndiffError(
            "--good and --bad must be two versions of one known engine, as in node@8.17.0; "
            "for local builds, give each in order with -e NAME=PATH"
        )
    old, new = sorted((first, second), key=version_key)
    between = [
        item
        for item in list_releases(definitions[name])
        if version_key(old) < version_key(item) < version_key(new)
    ]
    return [f"{name}@{version}" for version in (old, *between, new)]


def find_boundary(builds: Sequence[str], passes: Test) -> Boundary:
    ends = [passes(builds[0]), passes(builds[-1])]
    if None in ends:
        raise FndiffError(
            f"{builds[0 if ends[0] is None else -1]} gives no verdict, so it cannot be an end of the range"
        )
    if ends[0] == ends[1]:
        raise FndiffError(
            f"both {builds[0]} and {builds[-1]} {'pass' if ends[0] else 'fail'}; there is no change to find"
        )
    low, high = 0, len(builds) - 1
    skipped: set[int] = set()
    while untested := [index for index in range(low + 1, high) if index not in skipped]:
        middle = untested[len(untested) // 2]
        verdict = passes(builds[middle])
        if verdict is None:
            skipped.add(middle)
        elif verdict == ends[0]:
            low = middle
        else:
            high = middle
    return Boundary(builds[low], builds[high], not ends[0], builds[low + 1 : high])
