"""`using` and `await using`, which esprima-fork lacks. It is told that they are `const`."""

import re

from harness.language.lexical import LINE_TERMINATORS, TRIVIA, WHITE_SPACE
from harness.language.parser.corrections import CorrectedParser
from harness.language.parser.library import Kind
from harness.language.tree import Node, walk

_GAP = rf"(?:[{WHITE_SPACE}]|/\*(?:(?!\*/)[^{LINE_TERMINATORS}])*+\*/)++"
_WORD_END = r"(?![\w$\\])"
_DECLARATION = re.compile(
    rf"(await{_GAP})?using{_GAP}(?!in(?:stanceof)?{_WORD_END})(?=[A-Za-z_$\\]|[^\0-\x7f{LINE_TERMINATORS}])"
)
_LOOP_OVER_USING = re.compile(rf"using{_GAP}of{_WORD_END}{TRIVIA}(?!=)")
_LOOP_HEAD = re.compile(rf"for{TRIVIA}(?:await{TRIVIA})?\({TRIVIA}")


class UsingParser(CorrectedParser):
    _loop_head_at = -1

    def __init__(self, text: str, goal: str) -> None:
        self._kinds: dict[int, str] = {}  # by where the declaration starts
        super().__init__(text, goal)

    def parseStatementListItem(self) -> Node:
        self._disguise()
        return super().parseStatementListItem()

    def parseForStatement(self) -> Node:
        head = _LOOP_HEAD.match(self.scanner.source, self.lookahead.start)
        self._loop_head_at = head.end() if head else -1
        return super().parseForStatement()

    def expect(self, value: str) -> None:
        super().expect(value)
        start = self.lookahead.start
        if start == self._loop_head_at and not _LOOP_OVER_USING.match(self.scanner.source, start):
            self._disguise()

    def _disguise(self) -> None:
        start = self.lookahead.start
        found = self.lookahead.value in ("using", "await") and _DECLARATION.match(self.scanner.source, start)
        if not found or (found[1] and not self.context.allowAwait):
            return
        if found[1]:
            self.nextToken()
        self._kinds[start] = "await using" if found[1] else "using"
        self.lookahead.type, self.lookahead.value = Kind.Keyword, "const"
        self.lookahead.start = self.startMarker.index = start

    def finish(self, tree: Node) -> None:
        """Gives the declarations their own kinds back, and applies the rules that `const` does not have."""
        if not self._kinds:
            return
        for parent in walk(tree):
            if parent.type == "VariableDeclaration" and parent.range[0] in self._kinds:
                parent.kind = self._kinds[parent.range[0]]
                if any(item.id.type != "Identifier" for item in parent.declarations):
                    self.throwError("A using declaration cannot have a pattern")
            barred = {"SwitchCase": parent.consequent, "ForInStatement": [parent.left]}.get(parent.type)
            if parent is tree and tree.sourceType == "script":
                barred = tree.body
            for node in barred or ():
                if node.type == "VariableDeclaration" and node.range[0] in self._kinds:
                    self.throwError("A using declaration cannot stand here")
