"""The text of a function made from source (sec-function.prototype.tostring)."""

from harness.language.functions import FunctionSyntax


def source_text(function: FunctionSyntax, text: str) -> str:
    """[[SourceText]]: from the production's first token to its last, with every code point as it is."""
    return text[function.start : function.end]
