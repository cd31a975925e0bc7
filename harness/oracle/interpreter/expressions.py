"""Expressions (clause 13), and NamedEvaluation (clause 8.4)."""

from functools import partial

from harness.errors import CannotJudge
from harness.language.functions import is_method
from harness.language.tree import CLASS_TYPES, FUNCTION_TYPES, Node
from harness.oracle.function_object import is_proto_setter
from harness.oracle.origins import Holder, Origin, key_origin

from . import classes, closures, dynamic, patterns, references, values
from .agent import check_argument_count
from .bindings import ObjectBinding
from .conversions import (
    concatenate,
    concatenate_texts,
    numeric_literal_value,
    to_numeric,
    to_property_key,
    to_text,
)
from .coroutines import await_value
from .enumeration import copy_data_properties
from .generators import yield_all, yield_one
from .iteration import iterable_to_list
from .operators import binary, unary
from .references import ShortCircuit
from .scope import Scope
from .values import NULL, UNDEFINED, Key, Nullish, Object, Opaque, PrivateName, Property, Value, hidden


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
    realm = scope.realm
    realm.step()
    if realm.agent.recursion:
        realm.agent.recursion.evaluated.append(node)
    match node.type:
        case "Identifier":
            return scope.get(node.name)
        case "Literal":
            return _literal(node, scope)
        case "FunctionExpression" | "ArrowFunctionExpression" | "ClassExpression":
            return named_evaluation(node, scope, "", Origin.OTHER_POSITION)
        case "MemberExpression":
            return references.property_reference(node, scope).get()
        case "CallExpression":
            return _call(node, scope)
        case "ObjectExpression":
            return _object(node, scope)
        case "AssignmentExpression":
            return _assignment(node, scope)
        case "BinaryExpression" if node.left.type == "PrivateIdentifier":
            return _has_private_element(node, scope)
        case "BinaryExpression":
            left = evaluate(node.left, scope)
            return realm.paid_for(binary(node.operator, left, evaluate(node.right, scope)))
        case "NewExpression":
            return _new(node, scope)
        case "SequenceExpression":
            return [evaluate(part, scope) for part in node.expressions][-1]
        case "ArrayExpression":
            return _array(node, scope)
        case "ThisExpression":
            return scope.this()
        case "ConditionalExpression":
            if values.to_boolean(evaluate(node.test, scope)):
                return evaluate(node.consequent, scope)
            return evaluate(node.alternate, scope)
        case "LogicalExpression":
            left = evaluate(node.left, scope)
            if _short_circuits(node.operator, left):
                return left
            return evaluate(node.right, scope)
        case "UnaryExpression":
            return _unary(node, scope)
        case "UpdateExpression":
            return _update(node, scope)
        case "TemplateLiteral":
            parts = [node.quasis[0].value.cooked]
            for expression, quasi in zip(node.expressions, node.quasis[1:], strict=True):
                parts += [to_text(evaluate(expression, scope)), quasi.value.cooked]
            return realm.paid_for(concatenate_texts(*parts))
        case "TaggedTemplateExpression":
            function, this = _callee(node.tag, scope)
            arguments = [_template_object(node.quasi, scope), *argument_list(node.quasi.expressions, scope)]
            return _evaluate_call(node, scope, function, this, arguments)
        case "ChainExpression":
            try:
                return evaluate(node.expression, scope)
            except ShortCircuit:
                return UNDEFINED
        case "AwaitExpression":
            return await_value(realm, evaluate(node.argument, scope))
        case "YieldExpression" if node.delegate:
            return yield_all(evaluate(node.argument, scope))
        case "YieldExpression" if node.argument:
            return yield_one(evaluate(node.argument, scope))
        case "YieldExpression":
            return yield_one(UNDEFINED)
        case "MetaProperty" if node.meta.name == "new":
            return scope.special("%new.target")
    raise outside_subset(node.type)


def _literal(node: Node, scope: Scope) -> Value:
    if node.regex:
        return Opaque(scope.realm.intrinsic("RegExp.prototype"), "a regular expression")
    if node.bigint is not None:
        return int(node.bigint)
    value = node.value
    if value is None:
        return NULL
    if isinstance(value, bool | str):
        return value
    return numeric_literal_value(node.raw, value)


def _array(node: Node, scope: Scope) -> Object:
    """sec-runtime-semantics-arrayaccumulation"""
    items: list[Value | None] = []
    for element in node.elements:
        if element is None:
            items.append(None)
        elif element.type == "SpreadElement":
            items += _spread(element.argument, scope)
        else:
            items.append(evaluate(element, scope))
    return scope.realm.new_array(items)


def _template_object(literal: Node, scope: Scope) -> Object:
    """sec-gettemplateobject"""
    realm = scope.realm
    if literal not in realm.template_objects:
        parts = [quasi.value for quasi in literal.quasis]
        template = realm.new_array([UNDEFINED if part.cooked is None else part.cooked for part in parts])
        raw = realm.new_array(
            [concatenate(part.raw.replace("\r\n", "\n").replace("\r", "\n")) for part in parts]
        )
        template.properties["raw"] = hidden(raw)
        for array in (raw, template):
            array.extensible = False
            for found in array.properties.values():
                found.writable = found.configurable = False
        realm.template_objects[literal] = template
    return realm.template_objects[literal]


def _has_private_element(node: Node, scope: Scope) -> bool:
    holder = evaluate(node.right, scope)
    if not isinstance(holder, Object):
        raise values.type_error("`in` on a primitive")
    return scope.private_name(node.left) in holder.private


def _short_circuits(operator: str, left: Value) -> bool:
    if operator == "??":
        values.require_presence_known(left)
        return not isinstance(left, Nullish)
    return values.to_boolean(left) == (operator == "||")


def _unary(node: Node, scope: Scope) -> Value:
    if node.operator == "delete":
        return _delete(node.argument, scope)
    if node.operator == "typeof" and node.argument.type == "Identifier" and scope.lacks(node.argument.name):
        return "undefined"
    value = evaluate(node.argument, scope)
    if node.operator == "void":
        return UNDEFINED
    return unary(node.operator, value)


def _delete(operand: Node, scope: Scope) -> bool:
    """sec-delete-operator-runtime-semantics-evaluation"""
    match operand.type:
        case "Identifier":
            return scope.delete(operand.name)
        case "MemberExpression":
            return references.property_reference(operand, scope).delete()
        case "ChainExpression":
            try:
                return _delete(operand.expression, scope)
            except ShortCircuit:
                return True
    evaluate(operand, scope)
    return True


def _update(node: Node, scope: Scope) -> Value:
    """sec-postfix-increment-operator-runtime-semantics-evaluation and its three kin"""
    place = references.reference(node.argument, scope)
    old = to_numeric(place.get())
    new = old + {"++": 1, "--": -1}[node.operator]
    place.put(new)
    if node.prefix:
        return new
    return old


def _assignment(node: Node, scope: Scope) -> Value:
    """sec-assignment-operators-runtime-semantics-evaluation"""
    if node.left.type in patterns.PATTERN_TYPES:
        value = patterns.initializer(node.left, node.right, scope, "")
        patterns.bind_value(node.left, value, scope, patterns.Role.ASSIGNMENT)
        return value
    place = references.reference(node.left, scope)
    operator = node.operator[:-1]
    if not operator:
        value = patterns.initializer(node.left, node.right, scope, Origin.ASSIGNMENT)
    elif operator in ("&&", "||", "??"):
        old = place.get()
        if _short_circuits(operator, old):
            return old
        value = patterns.initializer(node.left, node.right, scope, Origin.LOGICAL_ASSIGNMENT)
    else:
        value = scope.realm.paid_for(binary(operator, place.get(), evaluate(node.right, scope)))
    place.put(value)
    return value


def _callee(node: Node, scope: Scope) -> tuple[Value, Value]:
    """The function, and the `this` that a call gives it."""
    match node.type:
        case "Identifier":
            binding = scope.resolve(node.name)
            if isinstance(binding, ObjectBinding):
                return binding.read(), binding.holder
            return scope.read(node.name, binding), UNDEFINED
        case "MemberExpression":
            if scope.realm.agent.recursion:
                scope.realm.agent.recursion.evaluated.append(node)
            place = references.property_reference(node, scope)
            return place.get(), place.base
        case "ChainExpression":
            try:
                return _callee(node.expression, scope)
            except ShortCircuit:
                return UNDEFINED, UNDEFINED
    return evaluate(node, scope), UNDEFINED


def _call(node: Node, scope: Scope) -> Value:
    """sec-function-calls-runtime-semantics-evaluation"""
    if node.callee.type == "Super":
        return classes.super_call(node.arguments, scope)
    function, this = _callee(node.callee, scope)
    if node.optional and isinstance(values.require_presence_known(function), Nullish):
        raise ShortCircuit
    arguments = argument_list(node.arguments, scope)
    if node.callee.name == "eval" and not node.optional and function is scope.realm.intrinsic("eval"):
        evaluation = partial(dynamic.perform_eval, arguments, scope, direct=True)
        return scope.realm.agent.at_call_site(node, scope.text, evaluation)
    return _evaluate_call(node, scope, function, this, arguments)


def _evaluate_call(node: Node, scope: Scope, function: Value, this: Value, arguments: list[Value]) -> Value:
    """sec-evaluatecall"""
    agent = scope.realm.agent
    action = partial(values.call, function, this, arguments)
    if agent.recursion and node in agent.recursion.tail_calls:
        return agent.recursion.tail_call(action)
    return agent.at_call_site(node, scope.text, action)


def _new(node: Node, scope: Scope) -> Value:
    """sec-evaluatenew"""
    constructor = evaluate(node.callee, scope)
    action = partial(values.construct, constructor, argument_list(node.arguments, scope))
    return scope.realm.agent.at_call_site(node, scope.text, action)


def argument_list(nodes: list[Node], scope: Scope) -> list[Value]:
    """sec-runtime-semantics-argumentlistevaluation"""
    found: list[Value] = []
    for node in nodes:
        if node.type == "SpreadElement":
            found += _spread(node.argument, scope)
        else:
            found.append(evaluate(node, scope))
    check_argument_count(len(found))
    return found


def _spread(node: Node, scope: Scope) -> list[Value]:
    if node.type != "ArrayExpression" or None in node.elements:
        return iterable_to_list(scope.realm, evaluate(node, scope))
    # No program can tell that a literal is not iterated, and recursion.py need not doubt an iterator's state.
    items = argument_list(node.elements, scope)
    if scope.realm.changed_builtins:
        return iterable_to_list(scope.realm, scope.realm.new_array(items))
    return items


def member_key(member: Node, scope: Scope) -> Key | PrivateName:
    key = member.key
    if member.computed and scope.realm.agent.recursion:
        scope.realm.agent.recursion.effects += 1
    if member.computed or key.type == "Literal":
        return to_property_key(evaluate(key, scope))
    if key.type == "PrivateIdentifier":
        return scope.private_name(key)
    return str(key.name)


def _object(node: Node, scope: Scope) -> Object:
    """sec-runtime-semantics-propertydefinitionevaluation"""
    made = scope.realm.new_object()
    for member in node.properties:
        if member.type != "Property":
            copy_data_properties(scope.realm, made, evaluate(member.argument, scope))
            continue
        key = member_key(member, scope)
        assert not isinstance(key, PrivateName)
        if is_method(member):
            method = closures.define_method(member, scope, made, key)
            made.properties[key] = closures.merge_accessors(made.properties.get(key), method)
        elif is_proto_setter(member):
            parent = named_evaluation(member.value, scope, "", Origin.PROTO_SETTER)
            if isinstance(parent, Object):
                made.prototype = parent
            elif parent is NULL:
                made.prototype = None
        else:
            named_by = key_origin(Holder.PROPERTY, closures.key_kind(member, key))
            made.properties[key] = Property(named_evaluation(member.value, scope, key, named_by))
    return made
