"""fndiff scan"""

from pathlib import Path

import click

from harness.cli import options
from harness.cli.output import Output
from harness.errors import FndiffError
from harness.hunt.scan import Reach, SourceFile, reach, rows_of
from harness.judge.verdict import PASS, Row, Verdict
from harness.pipeline.record import record_rows
from harness.pipeline.setup import Setup
from harness.report.lines import say


@click.command()
@click.argument("files", nargs=-1, required=True, type=options.FILE, metavar="FILE...")
@options.setup
@options.out("The run's folder. Default: a new one under results/.")
@options.label
@options.exit_zero
@options.output_format
def scan(
    files: tuple[Path, ...], setup: Setup, out: Path | None, label: str, exit_zero: bool, output_format: str
) -> None:
    """Check the functions of real JavaScript files. This runs each file, with your rights.

    A FILE is a script or a self-contained bundle. Every function reachable from its globals and
    exports is compared with the parse of the file.
    """
    sources = [SourceFile(path) for path in dict.fromkeys(files)]
    rows: list[Row] = []
    with setup.start() as examiner:
        for file in sources:
            reaches = {engine.label: reach(file, examiner, engine) for engine in examiner.engines}
            for engine, found in reaches.items():
                say(
                    f"{file.path} on {engine}: {_phrase(found, len(file.functions))}",
                    err=output_format != "text",
                )
            if all(found.loading.verdict == Verdict.UNSUPPORTED for found in reaches.values()):
                raise FndiffError(f"{file.path}: no engine could load it")
            rows += rows_of(file, reaches, len(rows))
    manifest = examiner.manifest("scan", len(rows), label, command="scan", paths=list(map(str, files)))
    output = Output(output_format)
    output.conclude(packed := record_rows(out, manifest, rows, output))
    failed = packed.summary.unexpected > 0
    if not failed and len(rows) == len(sources):
        raise FndiffError("no function was judged: none can be reached from the globals or the exports")
    options.finish(failed, exit_zero)


def _phrase(found: Reach, total: int) -> str:
    if found.loading != PASS:
        return f"not loaded: {found.loading.cause}"
    others = f"; not judged, since they match none of them: {found.foreign:,} more" if found.foreign else ""
    return f"reached {len(found.answers):,} of its {total:,} functions{others}"
