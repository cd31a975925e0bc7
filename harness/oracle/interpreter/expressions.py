"""Expressions (clause 13), and NamedEvaluation (clause 8.4)."""

import math

from harness.errors import CannotJudge
from harness.language.functions import is_method
from harness.language.tree import CLASS_TYPES, FUNCTION_TYPES, Node
from harness.oracle.function_object import is_proto_setter

from . import classes, closures, dynamic, patterns, references, values
from .conversions import binary, concatenate, to_property_key, to_string, unary
from .scope import Scope
from .values import NULL, UNDEFINED, Key, Nullish, Object, Opaque, PrivateName, Property, Value


def outside_subset(what: str) -> CannotJudge:
    return CannotJudge(f"{what} is outside the oracle's subset")


def named_evaluation(node: Node, scope: Scope, name: Key | PrivateName, named_by: str) -> Value:
    """sec-runtime-semantics-namedevaluation. Parentheses leave no node, so they pass the name on."""
    if node.type in FUNCTION_TYPES:
        return closures.instantiate_function(node, scope, name, named_by)
    if node.type in CLASS_TYPES:
        return classes.class_definition_evaluation(node, scope, name, named_by)
    return evaluate(node, scope)


def evaluate(node: Node, scope: Scope) -> Value:
    scope.realm.step()
    match node.type:
        case "Identifier":
            return scope.get(node.name)
        case "Literal":
            return _literal(node, scope)
        case "FunctionExpression" | "ArrowFunctionExpression" | "ClassExpression":
            return named_evaluation(node, scope, "", "a position that gives none")
        case "MemberExpression":
            return references.property_reference(node, scope).get()
        case "CallExpression":
            return _call(node, scope)
        case "ObjectExpression":
            return _object(node, scope)
        case "AssignmentExpression":
            return _assignment(node, scope)
        case "NewExpression":
            return values.construct(evaluate(node.callee, scope), argument_list(node.arguments, scope))
        case "SequenceExpression":
            return [evaluate(part, scope) for part in node.expressions][-1]
        case "ArrayExpression" if None not in node.elements:
            return scope.realm.new_array(argument_list(node.elements, scope))
        case "ThisExpression":
            return scope.this()
        case "ConditionalExpression":
            return evaluate(
                node.consequent if values.to_boolean(evaluate(node.test, scope)) else node.alternate, scope
            )
        case "LogicalExpression":
            left = evaluate(node.left, scope)
            return left if _short_circuits(node.operator, left) else evaluate(node.right, scope)
        case "BinaryExpression" if node.left.type == "PrivateIdentifier":
            if not isinstance(holder := evaluate(node.right, scope), Object):
                raise values.type_error("`in` on a primitive")
            return scope.special(f"#{node.left.name}") in holder.private
        case "BinaryExpression":
            return binary(node.operator, evaluate(node.left, scope), evaluate(node.right, scope))
        case "UnaryExpression":
            return _unary(node, scope)
        case "UpdateExpression":
            place = references.reference(node.argument, scope)
            old = unary("+", place.get())
            place.put(new := binary(node.operator[0], old, 1.0))
            return new if node.prefix else old
        case "TemplateLiteral":
            parts = [node.quasis[0].value.cooked]
            for expression, quasi in zip(node.expressions, node.quasis[1:], strict=True):
                parts += [to_string(evaluate(expression, scope)), quasi.value.cooked]
            return concatenate(*parts)
        case "TaggedTemplateExpression":
            function, this = _callee(node.tag, scope)
            strings = scope.realm.template_objects.setdefault(node, Opaque(None, "a template object"))
            return _evaluate_call(
                node, scope, function, this, [strings, *argument_list(node.quasi.expressions, scope)]
            )
        case "ChainExpression":
            return evaluate(node.expression, scope)
        case "MetaProperty" if node.meta.name == "new":
            new_target: Value = scope.special("%new.target")
            return new_target
    raise outside_subset(node.type)


def _literal(node: Node, scope: Scope) -> Value:
    if node.regex:
        return Opaque(scope.realm.intrinsic("RegExp.prototype"), "a regular expression")
    if node.bigint is not None:
        return int(node.bigint)
    value = node.value
    if isinstance(value, bool | str):
        return value
    if scope.realm.rounds and is_depth(node):
        return scope.realm.rounds
    try:
        return NULL if value is None else float(value)
    except OverflowError:
        return math.inf


def is_depth(node: Node) -> bool:
    """In a case about tail calls, such a number counts the rounds of its recursion."""
    return (
        node.type == "Literal"
        and node.bigint is None
        and type(node.value) in (int, float)
        and node.value >= 1e5
    )


def _short_circuits(operator: str, left: Value) -> bool:
    if operator == "??":
        return not isinstance(left, Nullish)
    return values.to_boolean(left) == (operator == "||")


def _unary(node: Node, scope: Scope) -> Value:
    if node.operator == "delete":
        if node.argument.type == "Identifier":
            return scope.delete(node.argument.name)
        if node.argument.type != "MemberExpression":
            raise outside_subset("this `delete`")
        return references.property_reference(node.argument, scope).delete()
    value = evaluate(node.argument, scope)
    return UNDEFINED if node.operator == "void" else unary(node.operator, value)


def _assignment(node: Node, scope: Scope) -> Value:
    """sec-assignment-operators-runtime-semantics-evaluation"""
    if node.left.type in ("ArrayPattern", "ObjectPattern"):
        value = patterns.initializer(node.left, node.right, scope, "")
        patterns.bind_value(node.left, value, scope, "assignment")
        return value
    place = references.reference(node.left, scope)
    operator = node.operator[:-1]
    if not operator:
        value = patterns.initializer(node.left, node.right, scope, "an assignment")
    elif operator in ("&&", "||", "??"):
        if _short_circuits(operator, old := place.get()):
            return old
        value = patterns.initializer(node.left, node.right, scope, "a logical assignment")
    else:
        value = binary(operator, place.get(), evaluate(node.right, scope))
    place.put(value)
    return value


def _callee(node: Node, scope: Scope) -> tuple[Value, Value]:
    member = node.expression if node.type == "ChainExpression" else node
    if member.type != "MemberExpression":
        return evaluate(node, scope), UNDEFINED
    place = references.property_reference(member, scope)
    return place.get(), place.base


def _call(node: Node, scope: Scope) -> Value:
    if node.callee.type == "Super":
        return classes.super_call(node.arguments, scope)
    function, this = _callee(node.callee, scope)
    if node.optional and isinstance(function, Nullish):
        raise outside_subset("an optional chain that stops early")
    arguments = argument_list(node.arguments, scope)
    if node.callee.name == "eval" and not node.optional and function is scope.realm.intrinsic("eval"):
        return dynamic.perform_eval(arguments, scope, direct=True)
    return _evaluate_call(node, scope, function, this, arguments)


def _evaluate_call(node: Node, scope: Scope, function: Value, this: Value, arguments: list[Value]) -> Value:
    """sec-evaluatecall"""
    if node in scope.realm.tail_calls:
        return closures.with_context(scope, lambda: values.call(function, this, arguments), change=-1)
    return values.call(function, this, arguments)


def argument_list(nodes: list[Node], scope: Scope) -> list[Value]:
    found: list[Value] = []
    for node in nodes:
        if node.type == "SpreadElement":
            found += scope.realm.items_of(evaluate(node.argument, scope))
            scope.realm.step(len(found))
        else:
            found.append(evaluate(node, scope))
    return found


def member_key(member: Node, scope: Scope) -> Key | PrivateName:
    key = member.key
    if member.computed or key.type == "Literal":
        return to_property_key(evaluate(key, scope))
    name: str | PrivateName = scope.special(f"#{key.name}") if key.type == "PrivateIdentifier" else key.name
    return name


def _object(node: Node, scope: Scope) -> Object:
    """sec-runtime-semantics-propertydefinitionevaluation"""
    made = scope.realm.new_object()
    for member in node.properties:
        if member.type != "Property":
            raise outside_subset("object spread")
        key = member_key(member, scope)
        assert not isinstance(key, PrivateName)
        if is_method(member):
            method = closures.define_method(member, scope, made, key)
            made.properties[key] = closures.merge_accessors(made.properties.get(key), method)
        elif is_proto_setter(member):
            parent = named_evaluation(member.value, scope, "", "a literal's `__proto__`, which gives none")
            if isinstance(parent, Object) or parent is NULL:
                made.prototype = parent if isinstance(parent, Object) else None
        else:
            named_by = f"a property's {closures.key_kind(member, key)}"
            made.properties[key] = Property(named_evaluation(member.value, scope, key, named_by))
    return made
