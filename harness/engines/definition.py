"""Engine files: the shipped engines.yaml, then the user's own."""

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, fields, replace
from pathlib import Path
from typing import Any

from harness import resources
from harness.engines.assumptions import Assumption, read_assumptions
from harness.engines.tool_options import Options, merged, read_options
from harness.yamlfile import Node, read_documents, suggest

FORMAT_VERSION = 1

_ABSENT = "undefined"


@dataclass(frozen=True)
class Definition:
    """docs/engines.md describes the keys."""

    name: str
    description: str = ""
    install: str = ""
    executable: tuple[str, ...] = ()
    shared_names: tuple[str, ...] = ()
    python_module: str = ""
    libraries: tuple[str, ...] = ()
    flags: tuple[str, ...] = ()
    optional_flags: tuple[str, ...] = ()
    root_flags: tuple[str, ...] = ()
    joined_flags: dict[str, str] = field(default_factory=dict)
    args: tuple[str, ...] = ("{flags}", "{driver}")
    module_args: tuple[str, ...] = ()
    main_args: tuple[str, ...] = ()
    main_module_args: tuple[str, ...] = ()
    env: dict[str, str] = field(default_factory=dict)
    template: str = "driver.js.j2"
    script_suffix: str = ".js"
    prelude: str = ""
    identify: str = "true"
    version_script: str = "undefined"
    version_args: tuple[str, ...] = ()
    version_pattern: str = r"\d+(?:[.-]\w+)+"
    print: str = "global.print || console.log.bind(console)"
    eval_script: str = "undefined"
    eval_module: str = "undefined"
    load_script: str = "load"
    load_module: str = 'global["eval"]("(function (path) { return import(path); })")'
    load_dependency: str = _ABSENT
    run_as: str = _ABSENT
    run_module_as: str = _ABSENT
    loaded_files: str = _ABSENT
    assert_module: str = _ABSENT
    collect: str = "undefined"
    new_realm: str = "undefined"
    in_worker: str = "undefined"
    loader_syntax_errors: tuple[str, ...] = ()
    modules_alone: bool = False
    hides_source: bool = False
    guides: bool = False  # without effect, and read so that older engine files still open
    on_request: bool = False
    browser: bool = False
    profile: dict[str, str] = field(default_factory=dict)
    compile: tuple[str, ...] = ()
    compile_module: tuple[str, ...] = ()
    compile_version: tuple[str, ...] = ()
    package: str = ""
    adapter: str = ""
    options: Options = field(default_factory=dict)
    module_options: Options = field(default_factory=dict)
    reprints: bool = False
    renames: bool = False
    lowers: bool = False
    validates: bool = False
    assumes: dict[str, Assumption | None] = field(default_factory=dict)
    releases: dict[str, str] = field(default_factory=dict)
    lineage: tuple[str, ...] = ()  # what it extends, nearest first

    @property
    def has_step(self) -> bool:
        return bool(self.compile or self.adapter)

    @property
    def tool(self) -> str | None:
        """The program of the compile step, unless that is the engine's own binary; or its package."""
        if self.adapter:
            return self.package
        if self.compile and self.compile[0] != "{engine}":
            return self.compile[0]
        return None

    @property
    def has_dependencies(self) -> bool:
        """Whether it can load a script as another script's dependency."""
        return self.load_dependency != _ABSENT

    @property
    def assumptions(self) -> list[Assumption]:
        return [assumption for assumption in self.assumes.values() if assumption]

    def options_for(self, is_module: bool) -> Options:
        if is_module:
            return merged(self.options, self.module_options)
        return self.options

    def suffix(self, is_module: bool) -> str:
        return ".mjs" if is_module else self.script_suffix

    def main_arguments(self, is_module: bool) -> tuple[str, ...]:
        return self.main_module_args if is_module else self.main_args


_DEFAULTS = Definition("")
ENGINE_KEYS = ("extends", *(item.name for item in fields(Definition) if item.name not in ("name", "lineage")))
RELEASE_KEYS = ("npm", "npm-darwin-arm64", "pip", "binary", "tool", "builds", "with", "oldest")
_SCRIPT_KEYS = (
    "prelude",
    "identify",
    "version_script",
    "print",
    "eval_script",
    "eval_module",
    "load_script",
    "load_module",
    "load_dependency",
    "run_as",
    "run_module_as",
    "loaded_files",
    "assert_module",
    "collect",
    "new_realm",
    "in_worker",
)
# An entry that gives one of these keys does not inherit those that were written for its old value.
_OUTDATES = {
    "compile": ("compile_module", "compile_version", "adapter"),
    "compile_module": ("adapter",),
    "adapter": ("compile", "compile_module", "options", "module_options"),
    "options": ("compile", "compile_module"),
    "module_options": ("compile", "compile_module"),
    "args": ("module_args", "main_args", "main_module_args"),
    "load_script": ("main_args", "run_as", "load_dependency"),
    "load_module": ("main_module_args", "run_module_as"),
}


def read_definitions(files: Sequence[Path] = ()) -> dict[str, Definition]:
    personal = Path(os.environ.get("XDG_CONFIG_HOME") or Path.home() / ".config") / "fndiff" / "engines.yaml"
    definitions: dict[str, Definition] = {}
    if personal.is_file():
        files = [personal, *files]
    for path in [resources.ENGINES, *files]:
        for document in read_documents(path, ("engines",), FORMAT_VERSION):
            if "engines" not in document:
                continue
            for name, node in document["engines"].mapping("`engines`").items():
                definitions[name] = _definition(name, node, definitions, path.resolve().parent)
    return definitions


def _definition(name: str, node: Node, known: dict[str, Definition], folder: Path) -> Definition:
    """An entry with the name of an earlier one changes only the keys that it gives."""
    if not re.fullmatch(r"\w[\w.+-]*", name):
        raise node.error(f"an engine's name is made of letters, digits and . + - _, unlike `{name}`")
    given = dict(node.mapping(f"the engine `{name}`", ENGINE_KEYS))
    base = known.get(name, _DEFAULTS)
    extends = given.pop("extends", None)
    if extends:
        parent = extends.text("`extends`")
        if parent not in known:
            raise extends.error(f"there is no engine `{parent}` to extend; {suggest(parent, known)}")
        base = replace(known[parent], lineage=(parent, *known[parent].lineage))
    changes = {key: _value(key, value, folder) for key, value in given.items()}
    for key in changes.keys() & {"options", "module_options"}:
        inherited = {} if "adapter" in given else getattr(base, key)
        changes[key] = merged(inherited, changes[key])
    if "assumes" in changes:
        changes["assumes"] = base.assumes | changes["assumes"]
    if "executable" in changes:
        changes = {"shared_names": (), "python_module": ""} | changes
    if "package" in changes and changes["package"] != base.package:
        changes = {"install": f"npm's {changes['package']}"} | changes
    if "python_module" in given and changes["python_module"] != base.python_module:
        changes = {"releases": {}} | changes
    for key, outdated in _OUTDATES.items():
        if key in given:
            changes = {other: getattr(_DEFAULTS, other) for other in outdated} | changes
    definition = replace(base, name=name, **changes)
    if not (definition.executable or definition.shared_names or definition.python_module):
        raise node.error(f"the engine `{name}` needs `executable` or `extends`")
    if not any("{driver}" in argument for argument in definition.args):
        raise given["args"].error("`args` must hold `{driver}`, which stands for the script to run")
    for key in ("main_args", "main_module_args"):
        if changes.get(key) and not any("{script}" in argument for argument in changes[key]):
            raise given[key].error(f"`{key}` must hold `{{script}}`, which stands for the user's script")
    for key in ("compile", "compile_module"):
        words = " ".join(changes.get(key, ()))
        if words and not ("{input}" in words and "{output}" in words):
            raise given[key].error(
                f"`{key}` must hold `{{input}}` and `{{output}}`, the files that it reads and writes"
            )
    if definition.compile_module and definition.compile_module[:1] != definition.compile[:1]:
        raise node.error("`compile_module` must start with the same program as `compile`")
    if given.keys() & {"options", "module_options"} and not definition.adapter:
        raise node.error("`options` are for an `adapter`; an entry with `compile` gives them as arguments")
    if definition.adapter and not definition.package:
        raise node.error("`adapter` needs `package`, the name of the tool on npm")
    if definition.lowers and not definition.reprints:
        definition = replace(definition, reprints=True)
    if definition.renames and not definition.reprints:
        raise node.error("`renames` needs `reprints: true`, since a new name changes the text")
    return definition


def _value(key: str, node: Node, folder: Path) -> Any:
    what, default = f"`{key}`", getattr(_DEFAULTS, key)
    if isinstance(default, bool):
        return node.boolean(what)
    if key == "assumes":
        return read_assumptions(node, what)
    if key in ("options", "module_options"):
        return read_options(node, what)
    if isinstance(default, dict):
        members = node.mapping(what, RELEASE_KEYS if key == "releases" else None)
        return {name: ",".join(value.texts(f"`{name}`")) for name, value in members.items()}
    if isinstance(default, tuple):
        words = tuple(word.replace("{here}", str(folder)) for word in node.texts(what))
        if key == "executable":
            return tuple(_program(word, folder) for word in words)
        if key in ("compile", "compile_module") and words:
            if "{input}" in words[0]:
                raise node.error(f'{what} is a list of arguments, as in [tool, "{{input}}", "{{output}}"]')
            return _program(words[0], folder), *words[1:]
        return words
    text = node.code(what).strip()
    if key in _SCRIPT_KEYS and not text.isascii():
        raise node.error(
            f"{what} goes into the driver, which is ASCII; write other characters as \\u escapes"
        )
    if key == "template" and not (resources.TEMPLATES / text).is_file():
        if not (folder / text).is_file():
            raise node.error(f"there is no template `{text}` beside this file")
        return str(folder / text)
    if key == "adapter":
        file = folder / text.replace("{here}", str(folder))
        if not file.is_file():
            raise node.error(f"there is no adapter `{text}` beside this file")
        return str(file)
    if key == "version_pattern":
        try:
            re.compile(text)
        except re.error as error:
            raise node.error(f"{what} is not a regular expression: {error}") from None
    return text


def _program(word: str, folder: Path) -> str:
    return str(folder / os.path.expanduser(word)) if "/" in word else word
