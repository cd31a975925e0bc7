"""What a script, with the files of its own that it loads, can do beyond computing."""

from harness.language.tree import Node
from harness.scripts.known import own_files
from harness.scripts.reach import LOADER_NAMES, key_of, string_of
from harness.scripts.script import Script
from harness.scripts.source import Source
from harness.scripts.suites import ASSERT_MODULES

_VARYING_KEYS = frozenset(
    {"random", "randomUUID", "randomBytes", "getRandomValues", "now", "hrtime", "uptime", "deref"}
    | {"pid", "ppid", "getpid", "memoryUsage", "cpuUsage"}
)
_VARYING_NAMES = frozenset(
    {"Date", "FinalizationRegistry", "dateNow", "read", "readline", "fetch", "std", "os"}
)
_STEADY_MODULES = ASSERT_MODULES | {
    prefix + name for prefix in ("", "node:") for name in ("events", "module", "path", "url", "util", "vm")
}
# Each of these leads to the host's globals.
_BACK_DOORS = frozenset({"eval", "Function", "globalThis", "$262"})
_BACK_DOOR_KEYS = frozenset({"process", "require", "Deno", "Bun", "std", "os", "paths", "children", "parent"})


class Surroundings:
    def __init__(self, script: Script) -> None:
        self._files = own_files(script)

    @property
    def sources(self) -> list[Source]:
        return [file.source for file in self._files]

    def variation(self) -> str | None:
        """A name or a module through which two runs on one engine may print different things."""
        for file in self._files:
            reach = file.source.reach
            modules = set(reach.specifiers()) - _STEADY_MODULES - file.resolved
            found = (reach.keys & _VARYING_KEYS) | (reach.free_names & _VARYING_NAMES) | modules
            if found:
                return min(found)
        return None

    def can_reach_the_host(self) -> bool:
        """False only if a further run is sure to be harmless."""
        return not all(_is_closed(file.source, file.resolved) for file in self._files)


def _is_closed(source: Source, resolved: frozenset[str]) -> bool:
    reach = source.reach
    if reach.host_names - LOADER_NAMES or reach.free_names & _BACK_DOORS or reach.keys & _BACK_DOOR_KEYS:
        return False
    if not set(reach.specifiers()) <= resolved | ASSERT_MODULES:
        return False
    loads = [
        node
        for node in source.nodes
        if node.callee and (node.callee.name == "require" or node.callee.type == "Import")
    ]
    requires = [node for node in source.nodes if node.type == "Identifier" and node.name == "require"]
    is_only_called = len(requires) == sum(node.callee.name == "require" for node in loads)
    return is_only_called and all(node.arguments and _names_a_known_file(node.arguments[0]) for node in loads)


def _names_a_known_file(argument: Node) -> bool:
    """A fixed name, or `import.meta.url`."""
    is_own_url = argument.object and argument.object.type == "MetaProperty" and key_of(argument) == "url"
    return bool(is_own_url) or string_of(argument) is not None
