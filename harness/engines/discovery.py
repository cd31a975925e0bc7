"""From `-e` options, or from nothing, to the binaries that might be those engines."""

import importlib.util
import os
import shlex
import shutil
import sys
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from harness.engines.definition import Definition
from harness.engines.packages import installed_package, package_at
from harness.errors import EngineUnusable, FndiffError
from harness.yamlfile import suggest


@dataclass(frozen=True)
class Candidate:
    executable: str
    is_certain: bool = True  # false under a name that other programs use too
    packages: str | None = None  # a folder that holds another version of an embedded engine
    tool: str | None = None  # the program of the compile step


@dataclass(frozen=True)
class Request:
    """An engine to be confirmed: the first of its candidates that passes the probe."""

    label: str
    definition: Definition
    option: str  # what to give `-e` to get it again
    candidates: list[Candidate] = field(default_factory=list)
    is_required: bool = True

    @property
    def how_to_get(self) -> str:
        definition = self.definition
        names = definition.python_module or ", ".join(definition.executable + definition.shared_names)
        advice = f"looked for {names}"
        if definition.tool:
            advice += f", with {definition.tool}"
        if definition.install:
            advice += f"; to get it: {definition.install}"
        return advice


def search_path() -> str:
    home = Path.home()
    data = Path(os.environ.get("XDG_DATA_HOME") or home / ".local" / "share")
    esvu = [
        Path(folder, "bin")
        for folder in (os.environ.get("ESVU_PATH"), data / ".esvu", home / ".esvu")
        if folder
    ]
    # The last is where pip puts the engines of the extra, whether or not the environment is active.
    extra = (home / ".jsvu" / "bin", home / ".jsvu", *esvu, Path(sys.executable).parent)
    return os.pathsep.join([os.environ.get("PATH", ""), *map(str, extra)])


def candidates_of(definition: Definition) -> list[Candidate]:
    return _with_tool(definition, _shells(definition, search_path()), "")


def _with_tool(definition: Definition, shells: list[Candidate], first_place: str) -> list[Candidate]:
    """A compile step's tool is also looked for where npm puts it, and beside the shell."""
    if not definition.tool:
        return shells
    found = []
    for shell in shells:
        places = (
            first_place,
            search_path(),
            "node_modules/.bin",
            str(Path(shell.executable).resolve().parent),
        )
        tool = _find_tool(definition, definition.tool, os.pathsep.join(filter(None, places)))
        if tool:
            found.append(replace(shell, tool=tool))
    return found


def _find_tool(definition: Definition, name: str, places: str) -> str | None:
    program = shutil.which(name, path=places)
    if definition.adapter and not (program and "/" not in name):
        package = installed_package(name, places.split(os.pathsep))
        if package:
            return str(package)
        return None
    if program or os.path.isfile(name):  # if it cannot be executed, the probe says so
        return _package_or_program(definition, os.path.abspath(program or name))
    return None


def _package_or_program(definition: Definition, path: str) -> str:
    if definition.adapter:
        return str(package_at(definition.package, Path(path)) or path)
    return path


def _for_tool(definition: Definition, tool: str) -> list[Candidate]:
    """Bytecode runs only in a shell of the same build, so one beside the tool comes first."""
    shells = _shells(definition, os.path.dirname(tool) + os.pathsep + search_path())
    return [replace(shell, tool=_package_or_program(definition, tool)) for shell in shells]


def _shells(definition: Definition, places: str) -> list[Candidate]:
    if definition.python_module:
        if importlib.util.find_spec(definition.python_module):
            return [Candidate(sys.executable)]
        return []
    found: dict[str, Candidate] = {}
    folders = [folder for folder in places.split(os.pathsep) if folder]
    for name in (*definition.executable, *definition.shared_names):
        paths = [name]
        if "/" not in name:
            paths = [os.path.join(folder, name) for folder in folders]
        for path in paths:
            # A file that cannot be executed is kept too, so that the probe can say why it does not start.
            if os.path.isfile(path) or ("/" in name and os.path.exists(path)):
                is_certain = name in definition.executable and ("/" in name or os.access(path, os.X_OK))
                found.setdefault(os.path.realpath(path), Candidate(os.path.abspath(path), is_certain))
    return list(found.values())


def requests_for(options: Sequence[str], definitions: dict[str, Definition]) -> list[Request]:
    """No options means every engine that is installed, but for those that run only on request."""
    if not options:
        usual = [item for item in definitions.values() if not item.on_request]
        return [Request(item.name, item, item.name, candidates_of(item), False) for item in usual]
    requests = [_request(option, definitions) for option in dict.fromkeys(options)]
    uses = Counter(request.label for request in requests)
    # A lone NAME=PATH keeps the plain name, so that a build's folder does not show in baselines and diffs.
    return [
        replace(request, label=request.option) if uses[request.label] > 1 else request for request in requests
    ]


def _request(option: str, definitions: dict[str, Definition]) -> Request:
    named, has_path, path = option.partition("=")
    name, has_version, version = named.partition("@")
    if name not in definitions:
        raise FndiffError(f"there is no engine `{name}`; {_advice(option, name, definitions)}")
    definition = definitions[name]
    if has_path and definition.adapter and os.path.isdir(os.path.expanduser(path)):
        package = package_at(definition.package, Path(path).expanduser())
        if package is None:
            raise EngineUnusable(f"engine {name}: `{path}` holds no package {definition.package}")
        return Request(named, definition, option, _for_tool(definition, str(package)))
    if has_path:
        executable = shutil.which(os.path.expanduser(path), path=search_path())
        if executable is None:
            raise EngineUnusable(f"engine {name}: `{path}` is not an executable file")
        return Request(named, definition, option, _at(definition, os.path.abspath(executable)))
    if has_version:
        return Request(named, definition, option, _pinned(definition, version))
    return Request(name, definition, option, candidates_of(definition))


def _advice(option: str, name: str, definitions: dict[str, Definition]) -> str:
    """People give the name or the path of a binary, where its engine's name is wanted."""
    binary = os.path.basename(name)
    owners = [
        item.name
        for item in definitions.values()
        if binary in map(os.path.basename, (item.name, *item.executable, *item.shared_names))
    ]
    if "/" in name and owners:
        return f"for that binary, write -e {shlex.quote(f'{owners[0]}={option}')}"
    if "/" in name:
        spelling = shlex.quote(f"NAME={option}")
        return f"for that binary, write -e {spelling}, where NAME is one of {', '.join(definitions)}"
    if owners:
        return (
            f"`{name}` is a binary of {owners[0]}, so write -e {shlex.quote(owners[0] + option[len(name) :])}"
        )
    return suggest(name, definitions)


def _at(definition: Definition, path: str) -> list[Candidate]:
    """The path is that of the compile step's tool if it has the tool's name, and else that of the shell."""
    if definition.adapter and package_at(definition.package, Path(path)):
        return _for_tool(definition, path)
    if definition.tool and os.path.basename(path).startswith(os.path.basename(definition.tool)):
        return _for_tool(definition, path)
    return _with_tool(definition, [Candidate(path)], os.path.dirname(path))


def _pinned(definition: Definition, version: str) -> list[Candidate]:
    from harness.engines.releases import fetch_release  # only here does fndiff download

    if "tool" in definition.releases:
        return _for_tool(definition, str(fetch_release(definition, version)))
    for name in (*definition.executable, *definition.shared_names):
        executable = shutil.which(f"{name}-{version}", path=search_path())
        if executable and "/" not in name + version:
            return _at(definition, os.path.abspath(executable))  # jsvu's name for a pinned build
    location = str(fetch_release(definition, version))
    if definition.python_module:
        return _with_tool(definition, [Candidate(sys.executable, packages=location)], "")
    return _with_tool(definition, [Candidate(location)], "")
