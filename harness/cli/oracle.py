"""fndiff oracle"""

import json

import click

from harness.cli import options
from harness.corpus.selection import Selection
from harness.oracle.derive import derive


@click.command()
@options.selection
@click.option("--no-cache", is_flag=True, hidden=True, expose_value=False)  # it never uses one
@click.option("--format", type=click.Choice(["jsonl"]), hidden=True, expose_value=False)
def oracle(selection: Selection) -> None:
    """Print the right answer for each case, as JSON lines.

    No engine runs. Each PATH is a case file or a folder of them; the default is the shipped corpus.
    """
    if not selection.size:
        return
    for _, case in selection:
        expectation = derive(case).expectation
        record = {"case": case.id} | expectation.to_json()
        if expectation.disputed:
            record["disputed"] = expectation.disputed
        print(json.dumps(record))
