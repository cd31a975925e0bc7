"""The functions that a text defines, and the source text that each one's production matches."""

from dataclasses import dataclass

from harness.language.lexical import skip_trivia
from harness.language.tree import CLASS_TYPES, FUNCTION_TYPES, Node, walk


@dataclass(eq=False, slots=True)
class FunctionSyntax:
    node: Node  # the function or class
    form: str  # "async generator method", "arrow", "getter", "class", ...
    start: int
    end: int
    key: Node = None  # of a method

    @property
    def parameters(self) -> list[Node]:
        code = constructor_method(self.node) if self.form == "class" else self.node
        return code.params if code else []

    @property
    def length(self) -> int:
        """sec-static-semantics-expectedargumentcount"""
        for count, parameter in enumerate(self.parameters):
            if parameter.type in ("AssignmentPattern", "RestElement"):
                return count
        return len(self.parameters)


def function_syntax(node: Node, text: str) -> FunctionSyntax:
    """`node` is a function or a class, or the member that holds a method or an accessor."""
    start, end = node.range
    if node.type in CLASS_TYPES:
        return FunctionSyntax(node, "class", start, end)
    if node.type in FUNCTION_TYPES:
        noun = "arrow" if node.type == "ArrowFunctionExpression" else "function"
        return FunctionSyntax(node, _qualified(node, noun), start, end)
    if node.static:  # `static` belongs to the ClassElement, not to its MethodDefinition
        start = skip_trivia(text, start + len("static"))
    form = {"get": "getter", "set": "setter"}.get(node.kind) or _qualified(node.value, "method")
    return FunctionSyntax(node.value, form, start, end, node.key)


def _qualified(function: Node, noun: str) -> str:
    if function.generator:
        noun = f"generator {noun}"
    if function.isAsync:
        noun = f"async {noun}"
    return noun


def is_method(member: Node) -> bool:
    return bool(
        member.type == "MethodDefinition"
        or (member.type == "Property" and (member.method or member.kind != "init"))
    )


def functions_in(nodes: list[Node], text: str) -> list[FunctionSyntax]:
    """In source order. A class's `constructor` is the class itself, and is not listed again."""
    methods = [node for node in nodes if is_method(node)]
    held = {id(method.value) for method in methods}
    others = [node for node in nodes if node.type in FUNCTION_TYPES | CLASS_TYPES and id(node) not in held]
    found = [function_syntax(node, text) for node in methods + others if node.kind != "constructor"]
    return sorted(found, key=lambda function: (function.start, -function.end))


def constructor_method(class_node: Node) -> Node:
    """sec-static-semantics-constructormethod"""
    return next((member.value for member in class_node.body.body if member.kind == "constructor"), None)


def contains_expression(pattern: Node) -> bool:
    """sec-static-semantics-containsexpression"""
    if pattern.type == "Identifier":
        return False
    return any(node.type == "AssignmentPattern" or node.computed for node in walk(pattern))


def bound_names(pattern: Node) -> list[str]:
    """sec-static-semantics-boundnames"""
    match pattern and pattern.type:
        case "Identifier":
            return [pattern.name]
        case "AssignmentPattern":
            return bound_names(pattern.left)
        case "RestElement":
            return bound_names(pattern.argument)
        case "Property":
            return bound_names(pattern.value)
        case "ArrayPattern" | "ObjectPattern" | "VariableDeclaration":
            parts = pattern.elements or pattern.properties or pattern.declarations or ()
            return [name for part in parts for name in bound_names(part)]
        case "VariableDeclarator" | "FunctionDeclaration" | "ClassDeclaration":
            return bound_names(pattern.id)
    return []
