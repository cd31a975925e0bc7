"""A case's subject, as text that can run after its source."""

from functools import lru_cache

from harness.language.features import features_of_tree
from harness.language.parser import InvalidSyntax, parse, tokenize
from harness.language.tree import Node, walk

DEFAULT_ALIAS = "$fndiffDefault"

_BEFORE_A_KEY = ("{", "}", ",", ";", "*", "async", "get", "set", "static")


def spell_default(subject: str) -> str:
    """A module's subject, with an identifier in the place of each `default`."""
    if "default" not in subject:
        return subject
    tokens = tokenize(subject)
    words = ["", *(token.text for token in tokens), ""]
    brackets, references = [""], []
    for token, before, after in zip(tokens, words, words[2:], strict=False):
        if token.text in ("(", "[", "{"):
            brackets.append(token.text)
        elif token.text in (")", "]", "}") and len(brackets) > 1:
            brackets.pop()
        elif token.text == "default" and before not in (".", "?."):
            is_key = brackets[-1] == "{" and before in _BEFORE_A_KEY and after in (":", "(")
            if not is_key:
                references.append(token)
    for token in reversed(references):
        subject = subject[: token.start] + DEFAULT_ALIAS + subject[token.end :]
    return subject


@lru_cache(maxsize=1024)
def parse_subject(subject: str, goal: str, strict: bool) -> tuple[str, Node, frozenset[str]]:
    try:
        if goal == "module":
            subject = spell_default(subject)
        text = f"({subject}\n)"
        if strict:
            text = f'"use strict";{text}'
        tree = parse(text, goal)
        parse(f"[{subject}\n]", goal)  # `a) + (b` must not pass for one expression
    except InvalidSyntax as error:
        raise InvalidSyntax(f"`subject` is not an expression: {error}") from None
    needs = features_of_tree(walk(tree), text)
    if "top-level-await" in needs:
        raise InvalidSyntax("`subject` may not await")
    return text, tree.body[-1].expression, frozenset(needs)
