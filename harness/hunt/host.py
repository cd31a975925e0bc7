"""Keeping the altered versions of a user's program away from the host.

The driver takes the host's globals away. A loader is not among them, so a version that names one is not run.
"""

from contextlib import suppress
from dataclasses import replace

from harness.corpus.case import Case
from harness.errors import CannotJudge
from harness.language.tree import Node
from harness.scripts.reach import LOADER_NAMES, is_import
from harness.scripts.source import Source

NEEDS_THE_HOST = (
    "the failure shows only when the script can reach its host, such as files, modules or `process`. "
    "Altered versions may have lost a guard, so they run there only with --allow-host"
)


def uses_loader(case: Case) -> bool:
    """Text that does not parse is stopped by a guard before it runs."""
    with suppress(CannotJudge):
        return Source("", f"{case.source}\n;({case.subject or 0}\n)", case.goal).reach.uses_loader
    return False


def without_loader(case: Case) -> Case:
    with suppress(CannotJudge):
        if uses_loader(case):
            return replace(case, source=without_host(Source("", case.source, case.goal)))
    return case


def without_host(source: Source) -> str:
    """The text without the statements that name something of the host's, and those that then lack a name."""
    with suppress(CannotJudge):
        while True:
            statements = _statements_that_need_the_host(source)
            if not statements:
                break
            text = source.text
            for start, end in statements:
                text = text[:start] + ";".ljust(end - start) + text[end:]
            source = Source(source.label, text, source.goal)
    return source.text


def _statements_that_need_the_host(source: Source) -> set[tuple[int, int]]:
    """The range of the innermost statement around each use."""
    names = source.reach.host_names | (source.reach.free_names & LOADER_NAMES)
    keys = {id(node.property or node.key) for node in source.nodes if not (node.computed or node.shorthand)}
    uses = [node for node in source.nodes if is_import(node) or (node.name in names and id(node) not in keys)]
    statements = [statement.range for node in source.nodes for statement in _statements_of(node)]
    return {
        max(span for span in statements if span[0] <= use.range[0] and use.range[1] <= span[1])
        for use in uses
    }


def _statements_of(node: Node) -> list[Node]:
    if node.type == "SwitchCase":
        return list(node.consequent)
    if node.type in ("Program", "BlockStatement", "StaticBlock"):
        return list(node.body)
    return []
