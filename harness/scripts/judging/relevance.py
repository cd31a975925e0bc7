"""Whether a script that the oracle cannot follow is about the `name` and `length` of its own functions.

Most reads of `length` are of a list, and many of `name` are for a heading. That such a script's functions are
made rightly says nothing of what it prints.
"""

import re

from harness.language.functions import FunctionSyntax, bound_names
from harness.language.tree import Node, walk
from harness.scripts.output_calls import has_only_literals, output_calls
from harness.scripts.reach import key_of, string_of
from harness.scripts.running.recording import Recording
from harness.scripts.running.trace import Snapshot, ValueType
from harness.scripts.source import Source


def names_of(source: Source) -> dict[FunctionSyntax, set[str]]:
    """Each function's own name, and those of the variables and properties that the text puts it in."""
    found = {function.node: {source.names[function.node]} for function in source.functions}
    for node in source.nodes:
        value, target = node.init or node.right or (node.key and node.value), node.id or node.left
        if node.type != "Literal" and value in found:
            found[value].update(bound_names(target), [key_of(node), target and key_of(target)])
    return {function: set(filter(None, found[function.node])) for function in source.functions}


def names_asked_about(script: Source, recording: Recording, known: set[str]) -> set[str]:
    """Of the `known` names of functions. None of them, if the script shows other things as well."""
    lines = [line.values for line in recording.messages.lines]
    if not (script.reach.has_output or lines):
        return _holders_read(script.tree) & known
    lines = [line for line in lines if not _is_heading(line, script)]
    calls = [call for call in output_calls(script) if not has_only_literals(call)]
    in_calls = [_holders_read(call) & known for call in calls]
    strays = sum(_strays(call, script) for call, names in zip(calls, in_calls, strict=True) if names)
    if strays > sum(value.type == ValueType.FUNCTION for line in lines for value in line):
        return set()
    if lines and in_calls and all(in_calls):
        return set().union(*in_calls)
    in_lines = [_names_in(line, known) for line in lines]
    if "name" in script.reach.properties_read and all(in_lines) and not _assigns_a_name(script):
        return set().union(*in_lines)
    return set()


def _strays(call: Node, script: Source) -> int:
    """How many arguments the script computes from something other than a `name`, a `length` or its host."""
    computed = [node for node in call.arguments if node.type != "Literal" and string_of(node) is None]
    return sum(
        not _holders_read(node) and script.reach.host_names.isdisjoint(part.name for part in walk(node))
        for node in computed
    )


def _assigns_a_name(script: Source) -> bool:
    """As an error's class does, whose instances then print like the class."""
    targets = [node.left for node in script.nodes if node.type == "AssignmentExpression"]
    targets += [node for node in script.nodes if node.type == "PropertyDefinition"]
    return any(key_of(target) == "name" for target in targets)


def _holders_read(root: Node) -> set[str]:
    """The last name before each `.name` and `.length`, as `f` in `module.f.name`."""
    reads = [
        node for node in walk(root) if node.type == "MemberExpression" and key_of(node) in ("name", "length")
    ]
    return set(filter(None, (node.object.name or key_of(node.object) for node in reads)))


def _names_in(line: tuple[Snapshot, ...], known: set[str]) -> set[str]:
    """None, if it holds something that neither a `name` nor a `length` could be."""
    parts = [part for value in line for part in value.walk()]
    if any(part.type in (ValueType.BOOLEAN, ValueType.UNDEFINED, ValueType.ERROR) for part in parts):
        return set()
    texts = [part.text for part in parts if part.type == ValueType.STRING]
    return known & {*texts, *(word for text in texts for word in re.findall(r"[\w$#]{2,}", text))}


def _is_heading(line: tuple[Snapshot, ...], script: Source) -> bool:
    return all(value.text in script.reach.strings for value in line)
