"""What a function's syntax says of its `name`, its `length`, its own keys and its being a constructor."""

from collections.abc import Iterable

from harness.language.functions import FunctionSyntax
from harness.language.numbers import is_array_index, number_to_string
from harness.language.tree import CLASS_TYPES, FUNCTION_TYPES, Node, is_parenthesized
from harness.oracle.origins import Origin

STANDARD_KEYS = ("length", "name", "prototype")
RESTRICTED_KEYS = ("arguments", "caller")

_NAMING_OPERATORS = ("=", "&&=", "||=", "??=")


def set_function_name(name: str, prefix: str = "") -> str:
    """sec-setfunctionname. The prefix is `get`, `set` or `bound`."""
    if prefix:
        return f"{prefix} {name}"
    return name


def accessor_prefix(member: Node) -> str:
    if member.kind in ("get", "set"):
        return str(member.kind)
    return ""


def is_identifier_ref(target: Node) -> bool:
    """sec-static-semantics-isidentifierref: no other target names what is assigned to it."""
    return target.type == "Identifier" and not is_parenthesized(target)


def is_proto_setter(member: Node) -> bool:
    """sec-runtime-semantics-propertydefinitionevaluation: `__proto__: value` names nothing."""
    is_plain = member.kind == "init" and not (member.computed or member.shorthand or member.method)
    return is_plain and "__proto__" in (member.key.name, member.key.value)


def initial_names(nodes: list[Node]) -> dict[Node, str | None]:
    """The name that each function or class of a walked tree is made with; None where a key is computed."""
    given = dict(filter(None, map(_named_evaluation, nodes)))
    functions = (node for node in nodes if node.type in FUNCTION_TYPES or node.type in CLASS_TYPES)
    return {node: node.id.name if node.id else given.get(node, "") for node in functions}


def _named_evaluation(node: Node) -> tuple[Node, str | None] | None:
    """sec-runtime-semantics-namedevaluation: the child to which `node` gives a name, and that name."""
    if node.type == "ExportDefaultDeclaration":
        return node.declaration, "default"
    if node.type in ("VariableDeclarator", "AssignmentPattern") or node.operator in _NAMING_OPERATORS:
        target = node.id or node.left
        if not is_identifier_ref(target):
            return None
        return node.init or node.right, target.name
    if node.key is None or is_proto_setter(node):
        return None
    if node.computed:
        return node.value, None
    return node.value, set_function_name(_spelling(node.key), accessor_prefix(node))


def _spelling(key: Node) -> str:
    if key.type == "PrivateIdentifier":
        return f"#{key.name}"
    name = key.name or key.bigint or key.value
    if isinstance(name, str):
        return name
    return number_to_string(float(str(name)))


def function_length(function: FunctionSyntax) -> tuple[float, str]:
    """sec-setfunctionlength: the parameters before the first default or rest, and what ends the count."""
    count, parameters = function.length, function.parameters
    if all(item.type == "Identifier" for item in parameters):
        ending = Origin.PLAIN_PARAMETERS
    elif count == len(parameters):
        ending = Origin.PATTERNS
    elif parameters[count].type != "RestElement":
        ending = Origin.DEFAULT_VALUE
    elif parameters[count].argument.type == "Identifier":
        ending = Origin.REST_PARAMETER
    else:
        ending = Origin.REST_PATTERN
    return float(count), ending


def is_constructor(function: FunctionSyntax) -> bool:
    """sec-makeconstructor"""
    return function.form in ("function", "class")


def in_key_order(names: Iterable[str]) -> list[str]:
    """sec-ordinaryownpropertykeys: array indices by size, then the rest as they were made."""
    return sorted(names, key=lambda name: int(name) if is_array_index(name) else 2**32)


def own_keys(function: FunctionSyntax) -> list[str] | None:
    """The string keys of a fresh function. None for a class whose keys depend on code that it runs."""
    node = function.node
    keys = ["length", "name"]
    if is_constructor(function) or node.generator:
        keys.append("prototype")
    statics = []
    if function.form == "class":
        statics = [item for item in node.body.body if item.static or item.type == "StaticBlock"]
    for member in sorted(statics, key=lambda item: item.type != "MethodDefinition"):
        is_inert = not member.value or member.value.type in (*FUNCTION_TYPES, "Literal")
        if member.type == "StaticBlock" or member.computed or not is_inert:
            return None
        if member.key.type != "PrivateIdentifier":
            keys.append(_spelling(member.key))
    return in_key_order(dict.fromkeys(keys))


def barred_keys(function: FunctionSyntax, strict: bool) -> tuple[str, ...]:
    """sec-forbidden-extensions: the own keys that an engine may not add. `strict` is of its code."""
    if function.form == "function" and not strict:
        return STANDARD_KEYS
    return STANDARD_KEYS + RESTRICTED_KEYS
