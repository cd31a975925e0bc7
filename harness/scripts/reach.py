"""What a script's tree says of the things that the script can reach, and of what it asks about."""

from collections.abc import Collection, Iterator
from functools import cached_property

from harness.language.builtins import is_standard_global
from harness.language.lexical import rough_tokens
from harness.language.scopes import free_names
from harness.language.tree import Node
from harness.scripts.suites import ASSERT_MODULES, ASSERTION_NAMES

PRINTING_FUNCTIONS = frozenset({"print", "alert"})
OUTPUT_NAMES = PRINTING_FUNCTIONS | ASSERTION_NAMES | {"console"}
TIMER_NAMES = frozenset(
    verb + noun for verb in ("set", "clear") for noun in ("Timeout", "Interval", "Immediate")
)
# The recorder gives these to every engine.
SUPPLIED_NAMES = OUTPUT_NAMES | TIMER_NAMES | {"$fndiff", "queueMicrotask"}
LOADER_NAMES = frozenset({"require", "module", "exports", "__filename", "__dirname"})

_LOADING_FUNCTIONS = ("require", "load")
_PLACE_NAMES = frozenset({"__filename", "__dirname", "scriptArgs", "scriptPath"})
_PLACE_KEYS = frozenset({"argv", "mainModule", "filename", "resolve", "path", "main"})
_PLACE_HOLDERS = frozenset({"process", "require", "module", "Deno", "Bun"})


def key_of(node: Node) -> str | None:
    """The key of a member expression or a property, where the text fixes it."""
    key = node.property or node.key
    if key is None or node.type == "MetaProperty":
        return None
    if node.computed or key.type == "Literal":
        return string_of(key)
    return str(key.name)


def string_of(node: Node) -> str | None:
    """The value of a string literal, or of a template without substitutions."""
    if node.type == "TemplateLiteral" and not node.expressions:
        return str(node.quasis[0].value.cooked)
    if node.type == "Literal" and isinstance(node.value, str):
        return node.value
    return None


def is_import(node: Node) -> bool:
    """A declaration or an expression that goes through the module loader."""
    is_meta = node.type == "MetaProperty" and node.meta.name == "import"
    return is_meta or node.source is not None or node.type == "Import"


class Reach:
    def __init__(self, nodes: list[Node]) -> None:
        self._nodes = nodes

    @cached_property
    def free_names(self) -> frozenset[str]:
        imported = {node.local.name for node in self._nodes if node.type.startswith("Import") and node.local}
        return frozenset(free_names(self._nodes[0]) - imported)

    @cached_property
    def host_names(self) -> frozenset[str]:
        """The names that only a host can give."""
        assigned = {node.left.name for node in self._nodes if node.operator == "="}
        names = self.free_names - SUPPLIED_NAMES - (assigned - LOADER_NAMES) - self._supplied_loader
        return frozenset(name for name in names if not is_standard_global(name))

    @cached_property
    def keys(self) -> frozenset[str]:
        """Those that it reads by name, from any object."""
        members = [node for node in self._nodes if node.type == "MemberExpression"]
        members += [item for node in self._nodes if node.type == "ObjectPattern" for item in node.properties]
        return frozenset(filter(None, map(key_of, members)))

    @cached_property
    def strings(self) -> list[str]:
        return list(filter(None, map(string_of, self._nodes)))

    @cached_property
    def uses_loader(self) -> bool:
        loader_names = LOADER_NAMES - self._supplied_loader
        return any(map(is_import, self._nodes)) or not self.free_names.isdisjoint(loader_names)

    @cached_property
    def loads_assert(self) -> bool:
        return not ASSERT_MODULES.isdisjoint(self.specifiers())

    @cached_property
    def requires_only_assert(self) -> bool:
        """The recorder then gives a `require` to an engine that has none."""
        uses = [node for node in self._nodes if node.type == "Identifier" and node.name == "require"]
        calls = [node for node in self._nodes if node.arguments and node.callee.name == "require"]
        is_only_called = len(uses) == len(calls) > 0
        return is_only_called and all(string_of(call.arguments[0]) in ASSERT_MODULES for call in calls)

    @property
    def _supplied_loader(self) -> frozenset[str]:
        if self.requires_only_assert:
            return frozenset({"require"})
        return frozenset()

    @cached_property
    def has_output(self) -> bool:
        """Whether it may print or assert."""
        return self.loads_assert or not self.free_names.isdisjoint(OUTPUT_NAMES)

    @cached_property
    def global_keys(self) -> frozenset[str]:
        """Those that it reads or writes on what may be the global object."""
        members = [node for node in self._nodes if node.type == "MemberExpression"]
        holders = [
            node
            for node in members
            if node.object.type == "ThisExpression" or node.object.name == "globalThis"
        ]
        return frozenset(filter(None, map(key_of, holders)))

    @cached_property
    def evaluated_words(self) -> frozenset[str]:
        """The names in its strings, if it can make code of a string."""
        if self.free_names.isdisjoint({"eval", "Function"}) and "constructor" not in self.keys:
            return frozenset()
        return frozenset(
            token for text in self.strings for token in rough_tokens(text) if token.isidentifier()
        )

    @cached_property
    def is_self_contained(self) -> bool:
        """It names nothing but the language, and what the recorder supplies."""
        return not self.uses_loader and not self.host_names

    @cached_property
    def may_meet_other_code(self) -> bool:
        """Whether it can get hold of a function whose text stands elsewhere."""
        return not self.is_self_contained or not self.free_names.isdisjoint({"eval", "globalThis"})

    @cached_property
    def asks_for_its_path(self) -> bool:
        if not self.free_names.isdisjoint(_PLACE_NAMES):
            return True
        for node in self._nodes:
            if node.type == "MetaProperty" and node.meta.name == "import":
                return True
            if node.object and node.object.name in _PLACE_HOLDERS and key_of(node) in _PLACE_KEYS:
                return True
        return False

    @cached_property
    def properties_read(self) -> frozenset[str]:
        """Of `name` and `length`: as a key, or as a string that a call or a computed key may be given."""
        given = [argument for node in self._nodes for argument in node.arguments or node.elements or ()]
        return frozenset({"name", "length"} & {*self.keys, *map(string_of, filter(None, given))})

    def may_delete(self, keys: Collection[str | None]) -> bool:
        """Whether a `delete` operator is about one of these keys. None stands for a computed one."""
        for node in self._nodes:
            if node.operator == "delete":
                target = node.argument.expression or node.argument  # through an optional chain
                if target.type == "MemberExpression" and key_of(target) in keys:
                    return True
        return False

    def specifiers(self) -> Iterator[str]:
        """What it imports, requires or loads by a fixed name."""
        for node in self._nodes:
            named = node.source
            if node.arguments and (node.callee.name in _LOADING_FUNCTIONS or node.callee.type == "Import"):
                named = node.arguments[0]
            specifier = named and string_of(named)
            if specifier:
                yield specifier
