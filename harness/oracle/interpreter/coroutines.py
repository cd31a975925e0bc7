"""Calls of generators and async functions (15.5, 15.6, 15.8), as far as they run without suspending."""

from collections.abc import Callable

from harness.errors import CannotJudge
from harness.language.tree import Node, walk

from .realm import Realm
from .values import Object, Opaque, Throw, Value

Body = Callable[[], Value]


class Generator(Object):
    def __init__(self, realm: Realm, function: Object, code: Node, body: Body) -> None:
        """sec-runtime-semantics-evaluategeneratorbody, after the parameters are bound"""
        kind = "%AsyncGeneratorPrototype%" if code.isAsync else "%GeneratorPrototype%"
        super().__init__(realm.prototype_from_constructor(function, kind))
        self.realm, self.code = realm, code
        self.body: Body | None = body

    def start(self) -> Value:
        """sec-generatorresume, sec-asyncgeneratorresume"""
        body, self.body = self.body, None
        if body is None:
            raise CannotJudge("resuming a generator is outside the oracle's subset")
        if not self.code.isAsync:
            return self.realm.new_object(value=body(), done=True)
        # Its `return` awaits before anything that is due on the way out.
        if any(
            node.finalizer or node.type == "ForOfStatement" or node.kind == "using"
            for node in walk(self.code)
        ):
            raise CannotJudge("cleaning up in an async generator is outside the oracle's subset")
        return run_async(self.realm, body)


def run_async(realm: Realm, body: Body) -> Value:
    """sec-async-functions-abstract-operations-async-function-start"""
    try:
        result = body()
    except Throw:
        raise CannotJudge("what a rejected promise does is the host's choice") from None
    if isinstance(result, Object) or realm.changed_builtins:
        raise CannotJudge("looking for a `then` is outside the oracle's subset")
    return Opaque(realm.intrinsic("Promise.prototype"), "a promise")
