"""The least code around a function's text that makes the same function again, with the same `name`."""

import json
from typing import NamedTuple

from harness.corpus.case import Case
from harness.language.functions import FunctionSyntax
from harness.language.tree import Node
from harness.scripts.making.blanking import Blanker, blanked, html_comment_offsets
from harness.scripts.source import Source


class Context(NamedTuple):
    """`before`, the text from `start` to `end` and `after` are statements. Then `value` is the function."""

    before: str
    start: int
    end: int
    after: str
    value: str
    member: Node = None  # if set, `value` is an object that has the function as its one such property


def context_of(source: Source, function: FunctionSyntax) -> Context | None:
    """None for a private accessor, which no program can get."""
    node, text, (start, end) = function.node, source.text, function.node.range
    if node.id and node.type.endswith("Declaration"):
        return Context("", start, end, "", text[slice(*node.id.range)])
    giver = source.givers.get(node)
    if giver is None:
        return Context("var $v=[", start, end, "].pop();", "$v")
    if giver.type == "ExportDefaultDeclaration":
        return Context("var $v={default:", start, end, "};", '$v["default"]')
    start, end = giver.range
    if giver.key is None:
        name = text[slice(*(giver.id or giver.left).range)]
        before, after = {
            "VariableDeclarator": ("var ", ";"),
            "AssignmentPattern": ("var[", "]=[];"),
        }.get(giver.type, (f"var {name}={int(giver.operator == '&&=') or 'null'};", ";"))
        return Context(before, start, end, after, name)
    if giver.type == "Property":
        return Context("var $v={", start, end, "};", "$v", giver)
    holder = "$v" if giver.static else "new $v" if giver.type == "PropertyDefinition" else "$v.prototype"
    if giver.key.type != "PrivateIdentifier":
        return Context("var $v=class{", start, end, "};", holder, giver)
    if giver.kind in ("get", "set"):
        return None
    reader = f";static $(o){{return o.{text[slice(*giver.key.range)]}}}}};"
    return Context("var $v=class{", start, end, reader, f"$v.$({'$v' if giver.static else 'new $v'})")


def blanker_for(source: Source, function: FunctionSyntax, *, has_stubs: bool) -> Blanker:
    """What must not run when the function is created in its context."""
    node, giver = function.node, source.givers.get(function.node)
    targets = [node.id, giver.id, giver.left] if giver else [node.id]
    blanker = Blanker(bound={target.name for target in targets if target}, has_stubs=has_stubs)
    blanker.visit(node, giver)
    return blanker


def case_for(source: Source, function: FunctionSyntax) -> Case | None:
    """It asks the same, unless the function or the fault needs its surroundings or a blanked part."""
    context = context_of(source, function)
    if context is None:
        return None
    start, end = context.start, context.end
    if source.goal == "module" and any(start <= offset < end for offset in html_comment_offsets(source)):
        return None  # as a script, it would be other code
    blanks = blanker_for(source, function, has_stubs=False).blanks
    subject = context.value
    if member := context.member:
        key = blanked(source.text, member.key.range[0], member.key.range[1], blanks)
        if member.key.name and not member.computed:
            key = json.dumps(member.key.name)
        if member.kind in ("get", "set"):
            subject = f"Object.getOwnPropertyDescriptor({subject}, {key}).{member.kind}"
        else:
            subject = f"({subject})[{key}]"
    return Case("script", context.before + blanked(source.text, start, end, blanks) + context.after, subject)
