"""The least code around a function's text that makes the same function again, with the same `name`."""

import json
from typing import NamedTuple

from harness.corpus.case import Case
from harness.language.functions import FunctionSyntax
from harness.language.tree import Node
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
        return Context("var $v=(0,", start, end, ");", "$v")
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


def case_for(source: Source, function: FunctionSyntax) -> Case | None:
    """It asks the same, unless the function or the fault needs its surroundings."""
    context = context_of(source, function)
    if context is None:
        return None
    subject = context.value
    if member := context.member:
        key = source.text[slice(*member.key.range)]
        key = json.dumps(member.key.name) if member.key.name and not member.computed else key
        field = member.kind if member.kind in ("get", "set") else "value"
        subject = f"Object.getOwnPropertyDescriptor({subject}, {key}).{field}"
        subject = f"({context.value})[{key}]" if field == "value" else subject
    text = context.before + source.text[context.start : context.end] + context.after
    return Case("script", text, subject)
