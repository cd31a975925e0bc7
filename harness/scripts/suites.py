"""Scripts from the engines' own test suites, and the helpers that they expect."""

from dataclasses import dataclass
from pathlib import Path

import yaml

from harness.errors import CannotJudge, FndiffError
from harness.files import read_text
from harness.language.lexical import rough_tokens

# templates/assertions.js defines them. Their suites run in a shell, where top-level code is global code.
SHELL_HELPERS = frozenset(
    {"Test262Error", "compareArray", "$DONOTEVALUATE", "$DONE", "$262"}
    | {"assertEq", "assertDeepEq", "assertEqArray", "reportCompare", "assertThrowsValue"}
    | {"assertThrowsInstanceOf", "assertThrowsInstanceOfWithMessage"}
    | {"assertErrorMessage", "assertTypeErrorMessage"}
    | {
        "assertUndefined",
        "assertEquals",
        "assertNotEquals",
        "assertSame",
        "assertNotSame",
        "assertArrayEquals",
    }
    | {"assertInstanceof", "assertTrue", "assertFalse", "assertNull", "assertNotNull", "assertUnreachable"}
    | {"assertThrows", "assertThrowsEquals", "assertThrowsAsync", "assertDoesNotThrow", "assertPromiseResult"}
)
ASSERTION_NAMES = SHELL_HELPERS | {"assert"}
ASSERT_MODULES = frozenset({"assert", "node:assert", "assert/strict", "node:assert/strict"})

_OUR_OWN_INCLUDES = frozenset({"assert.js", "sta.js", "doneprintHandle.js", "compareArray.js"})
_OPENING, _CLOSING = "/*---", "---*/"


@dataclass(frozen=True)
class Test262Header:
    """What a file of test262 says of how it is to be run."""

    flags: frozenset[str]
    includes: tuple[str, ...]
    error: str | None  # the one that it must end with

    def read_includes(self, path: Path | None) -> list[tuple[Path, str]]:
        """From the checkout that the file lies in."""
        folders = [parent / "harness" for parent in (path or Path("[snippet]")).absolute().parents]
        # A checkout also has `test/harness`, with the tests of the includes.
        folder = next((folder for folder in folders if (folder / "assert.js").is_file()), None)
        found = []
        for name in self.includes:
            if name in _OUR_OWN_INCLUDES:
                continue
            if folder is None:
                raise CannotJudge(f"the test includes `{name}`, and does not lie in a checkout of test262")
            found.append((folder / name, read_text(folder / name)))
        return found


def test262_header(text: str) -> Test262Header | None:
    """The header is a comment, so no tree holds it."""
    if _OPENING not in text:
        return None
    comment = next((token for token in rough_tokens(text) if token.startswith(_OPENING)), "")
    if not comment.endswith(_CLOSING):
        return None
    try:
        fields = yaml.safe_load(comment[len(_OPENING) : -len(_CLOSING)].replace("\r", "\n"))
    except yaml.YAMLError:
        return None
    if not isinstance(fields, dict):
        return None
    flags, includes = fields.get("flags") or [], fields.get("includes") or []
    negative = fields.get("negative") or {}
    if not (isinstance(flags, list) and isinstance(includes, list) and isinstance(negative, dict)):
        raise FndiffError("in the test262 header, `flags` and `includes` are lists, and `negative` is a map")
    return Test262Header(frozenset(map(str, flags)), tuple(map(str, includes)), negative.get("type"))
