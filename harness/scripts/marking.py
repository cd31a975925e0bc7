"""A copy of a script that tells templates/recorder.js what no hook can see, and which function is which.

Every insertion stands between two comments, so that it can be taken out of a function's text again.
None changes a function's `name` or `length`.
"""

import re
from collections.abc import Iterator

from harness.language.functions import FunctionSyntax, bound_names
from harness.language.tree import Node, is_parenthesized
from harness.scripts.source import Source

_INSERTION = re.compile(r" /\*<fndiff(\d*)\*/.*?/\*fndiff>\*/", re.DOTALL)
_EVALUATOR = re.compile("eval|^runIn|Script$|^loadString$", re.IGNORECASE)
_ASKED = ("name", "length", "toString")
_UNTIMED = ("FunctionDeclaration", "ImportDeclaration", "EmptyStatement")

Wrapping = tuple[int, int, str, str]  # a range, and the code before and after it


def unmarked(text: str) -> str:
    return _INSERTION.sub("", text)


def marked_function(source: Source, text: str) -> FunctionSyntax | None:
    """The function that an engine's text of the copy is nearest to, among those whose marks it holds."""
    numbers = [int(number) for number in _INSERTION.findall(text) if number]
    functions = [source.functions[number] for number in numbers if number < len(source.functions)]
    plain = unmarked(text)
    if source.text.strip() in plain and len(plain) > len(source.text):
        return None  # a CommonJS loader's wrapper
    size = len(plain)
    return min(functions, key=lambda function: abs(function.end - function.start - size), default=None)


def marked_copy(source: Source) -> str:
    points = [
        (_mark_offset(function), 1, 0, 0, f" /*<fndiff{number}*//*fndiff>*/")
        for number, function in enumerate(source.functions)
    ]
    for order, (start, end, before, after) in enumerate(_wrappings(source)):
        # At one offset, inner ranges close first and outer ones open first.
        points.append((start, 2, -end, order, f" /*<fndiff*/{before}/*fndiff>*/"))
        if after:
            points.append((end, 0, -start, -order, f" /*<fndiff*/{after}/*fndiff>*/"))
    pieces: list[str] = []
    done = 0
    for offset, *_, insertion in sorted(points):
        pieces += source.text[done:offset], insertion
        done = offset
    return "".join(pieces) + source.text[done:]


def _mark_offset(function: FunctionSyntax) -> int:
    """Well inside, where a wrong slice still holds it."""
    body = function.node.body
    return int(body.range[0]) + (body.type in ("BlockStatement", "ClassBody"))


def _call(node: Node, method: str, *more: object) -> Wrapping:
    return (
        node.range[0],
        node.range[1],
        f"($fndiff.{method}((",
        ")" + "".join(f",{item}" for item in more) + "))",
    )


def _wrappings(source: Source) -> Iterator[Wrapping]:
    whole = len(source.text) + 1
    numbers = {function.node: number for number, function in enumerate(source.functions)}
    written = {node.left for node in source.nodes if node.operator == "="}
    written |= {node.argument for node in source.nodes if node.operator == "delete"}
    yield from _promise_parameters(source)
    for ending in _endings(source.tree):
        yield _call(ending, "ends")
    for node in source.nodes:
        statements = node.consequent if node.type == "SwitchCase" else node.body
        for statement in statements if isinstance(statements, list) and node.type != "ClassBody" else ():
            if statement.directive is None and statement.type not in _UNTIMED:
                yield statement.range[0], whole, f"$fndiff.at({statement.range[0]});", ""
        if node.type == "MemberExpression" and node not in written:
            yield from _read(node)
        elif node.type in ("CallExpression", "NewExpression") and node.arguments:
            yield from _loading(node)
        elif node.computed and node.value in numbers and source.names[node.value] is None:
            yield _call(node.key, "key", numbers[node.value])
        elif node.type == "ObjectPattern":
            for member in (member for member in node.properties if member.key and not member.computed):
                if (key := member.key.name or member.key.value) in ("name", "length"):
                    yield member.range[0], whole, f'[$fndiff.spy("{key}")]:{{}}=0,', ""


def _read(member: Node) -> Iterator[Wrapping]:
    key, holder = member.property, member.object
    word = key.value if member.computed else key.type == "Identifier" and key.name
    is_variable = member.computed and key.type != "Literal"
    if holder.type == "Super" or not (is_variable or word in _ASKED):
        return
    if is_variable:
        yield _call(key, "pick", key.range[0])
    link = holder
    while link and not link.optional and not is_parenthesized(link):
        link = link.object or link.callee
    start, end, before, after = _call(
        holder, *(("hold", key.range[0]) if is_variable else ("read", f'"{word}"'))
    )
    if link and link.optional and not member.optional:  # the wrapping ends the chain, so it begins anew
        before, after = f"($fndiff.link({before}", f"{after}))?.[0]"
    yield start, end, before, after


def _loading(call: Node) -> Iterator[Wrapping]:
    first, callee = call.arguments[0], call.callee
    callee = callee.expressions[-1] if callee.type == "SequenceExpression" else callee
    if callee.name == "require":
        yield _call(call, "required", "require.cache")
        if isinstance(first.value, str) and first.value[:1] not in "./":
            yield call.range[0], call.range[1], f"($fndiff.at({call.range[0]},($fndiff.at(null),", ")))"
    elif first.type != "SpreadElement" and _EVALUATOR.search((callee.property or callee).name or ""):
        yield _call(first, "code")


def _endings(statement: Node) -> list[Node]:
    """The expressions that can give the script's completion value."""
    if statement.type == "ExpressionStatement":
        return [] if statement.directive is not None else [statement.expression]
    if statement.type in ("Program", "BlockStatement"):
        valued = [
            item for item in statement.body if not item.type.endswith(("Declaration", "EmptyStatement"))
        ]
        return _endings(valued[-1]) if valued else []
    parts = (statement.block, statement.handler, statement.body, statement.consequent, statement.alternate)
    return [ending for part in parts if part for ending in _endings(part)]


def _promise_parameters(source: Source) -> Iterator[Wrapping]:
    """Where a script gets the anonymous built-ins, with the `length` that they have there."""
    lengths: dict[Node | str, int] = {"then": 1}  # by function, or by its name
    thens = set()
    for node in source.nodes:
        first = node.arguments[0] if node.arguments else None
        callee = source.text[slice(*node.callee.range)] if first and node.callee.type[0] in "IMS" else ""
        if first and (callee == "super" or (node.type == "NewExpression" and callee.endswith("Promise"))):
            lengths[first.name or first] = 1
        elif first and re.fullmatch(r"Promise\.\w+\.(call|apply)", callee):
            lengths[first.name or first] = 2
        elif node.operator == "=" and node.left.property and node.left.property.name == "then":
            lengths[node.right] = 1
            thens.add(node.right)
        elif node.superClass and node.superClass.name == "Promise":
            lengths[node] = 2
    for function in source.functions:
        name = source.names[function.node]
        length = lengths.get(function.node) or lengths.get(name or "")
        names = [item for parameter in function.parameters for item in bound_names(parameter)]
        if length and names:
            is_then = name == "then" or function.node in thens
            call = f"$fndiff.given({length},[{','.join(names)}],{int(is_then)})"
            body = function.node.body
            if function.form == "class":
                body = next(member.value.body for member in body.body if member.kind == "constructor")
            if body.type != "BlockStatement":
                yield body.range[0], body.range[1], f"({call},", ")"
            elif first := next((item for item in body.body if item.directive is None), None):
                yield first.range[0], len(source.text) + 1, f"{call};", ""
