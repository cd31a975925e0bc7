"""What a case's primitive subject can be about. A topic's name is also the kind of its failures."""

from typing import NamedTuple


class Topic(NamedTuple):
    what: str  # the start of a diagnosis
    clause: str  # for a case that names none


VALUE = "value"
OWN_KEYS = "own-keys"
TAIL_CALL = "tail-call"

TOPICS = {
    VALUE: Topic("the value", "sec-ecmascript-language-functions-and-classes"),
    OWN_KEYS: Topic("the list of own keys", "sec-ordinaryownpropertykeys"),
    "attributes": Topic("a property of the function", "sec-function-instances"),
    "inheritance": Topic("the prototype chain", "sec-ordinaryfunctioncreate"),
    "restricted": Topic("`caller`, `callee` or `arguments`", "sec-forbidden-extensions"),
    "this": Topic("what a call binds", "sec-ordinarycallbindthis"),
    "home-object": Topic("a `super` property", "sec-makemethod"),
    "own-name": Topic(
        "a function expression's own name", "sec-runtime-semantics-instantiateordinaryfunctionexpression"
    ),
    "construct": Topic("construction", "sec-ecmascript-function-objects-construct-argumentslist-newtarget"),
    "arguments": Topic("the arguments object", "sec-arguments-exotic-objects"),
    "scope": Topic("a name in a function", "sec-functiondeclarationinstantiation"),
    "class-definition": Topic("defining a class", "sec-runtime-semantics-classdefinitionevaluation"),
    "private": Topic("a private member", "sec-private-names"),
    "parameters": Topic("binding the parameters", "sec-runtime-semantics-iteratorbindinginitialization"),
    "closure": Topic("what a function captures", "sec-createperiterationenvironment"),
    "invocation": Topic("passing arguments", "sec-evaluatecall"),
    "bound": Topic("a bound function", "sec-function.prototype.bind"),
    "instanceof": Topic("`instanceof`", "sec-instanceofoperator"),
    "generator": Topic("a generator", "sec-generator-objects"),
    "async-generator": Topic("an async generator", "sec-asyncgenerator-objects"),
    "await": Topic("an async function", "sec-async-function-objects"),
    "size": Topic("a large function", "sec-ecmascript-language-functions-and-classes"),
    TAIL_CALL: Topic("a call at the end of a function", "sec-tail-position-calls"),
}
