"""What the oracle's forms of function, such as `async arrow` and `getter`, have in common."""

from collections.abc import Iterable

WRAPPERS = ("bound function", "proxy")

_FAMILIES = ("arrow", "class", "method", "built-in", "function")
_QUALIFIERS = ("dynamic", "async", "generator")
NOUNS = (*WRAPPERS, "getter", "setter", "accessor", *_FAMILIES)  # narrowest first


def _traits(form: str) -> frozenset[str]:
    if form in WRAPPERS:
        return frozenset({form})
    if form in ("getter", "setter"):
        return frozenset({form, "accessor", "method"})
    return frozenset(form.split())


def family_of(form: str) -> str | None:
    if form in WRAPPERS:
        return "bound"  # as the ids of cases spell it
    return next((name for name in _FAMILIES if name in _traits(form)), None)


def common_form(forms: Iterable[str]) -> tuple[str, ...]:
    """The qualifiers and the narrowest noun that all share, as in `("async", "arrow")`."""
    traits = [_traits(form) for form in forms if family_of(form)]
    if not traits:
        return ()
    common = frozenset.intersection(*traits)
    qualifiers = [word for word in _QUALIFIERS if word in common]
    nouns = [noun for noun in NOUNS if noun in common]
    return (*qualifiers, *nouns[:1])
