"""JUnit XML: a suite for each engine, a test for each case."""

import shutil
import tempfile
from collections import Counter
from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path
from xml.sax.saxutils import escape, quoteattr

from harness.files import replacing
from harness.judge.verdict import Answer, Row, Verdict
from harness.report.phrases import evidence, state_phrase
from harness.results.manifest import Manifest
from harness.text import visible


def _attribute(text: str) -> str:
    return quoteattr(visible(text))  # XML cannot hold control characters or lone surrogates at all


def _outcome(answer: Answer) -> str | None:
    if answer.unexpected:
        return "error" if answer.verdict in (Verdict.CRASH, Verdict.TIMEOUT) else "failure"
    return None if answer.verdict == Verdict.PASS else "skipped"


def _test(manifest: Manifest, row: Row, answer: Answer) -> str:
    start = f"<testcase classname={_attribute(f'{answer.engine}.{row.family}')} name={_attribute(row.case)}"
    outcome = _outcome(answer)
    if outcome is None:
        return f"{start}/>\n"
    message = _attribute(
        ("known failure: " if answer.failed and outcome == "skipped" else "") + state_phrase(answer)
    )
    if outcome == "skipped":
        return f"{start}><skipped message={message}/></testcase>\n"
    lines = evidence(row, answer, manifest.command_for(row.case, answer.engine, answer.kind))
    body = escape("\n".join(f"{label}: {visible(text)}" for label, text in lines))
    kind = _attribute(answer.kind or answer.verdict)
    return f"{start}><{outcome} type={kind} message={message}>{body}</{outcome}></testcase>\n"


def write_junit(path: Path, manifest: Manifest, rows: Iterable[Row]) -> None:
    with ExitStack() as stack:
        # Rows come case by case, and a suite's counts come before its tests.
        bodies = {engine.name: stack.enter_context(tempfile.TemporaryFile()) for engine in manifest.engines}
        counts: dict[str, Counter[str | None]] = {name: Counter() for name in bodies}
        for row in rows:
            for answer in row.answers:
                counts[answer.engine][_outcome(answer)] += 1
                bodies[answer.engine].write(_test(manifest, row, answer).encode())
        stream = stack.enter_context(replacing(path))
        stream.write(b'<?xml version="1.0" encoding="utf-8"?>\n<testsuites name="fndiff">\n')
        for name, body in bodies.items():
            count = counts[name]
            stream.write(
                f'<testsuite name={_attribute(name)} tests="{count.total()}" failures="{count["failure"]}" '
                f'errors="{count["error"]}" skipped="{count["skipped"]}">\n'.encode()
            )
            body.seek(0)
            shutil.copyfileobj(body, stream)
            stream.write(b"</testsuite>\n")
        if not manifest.complete:
            stream.write(
                b'<testsuite name="fndiff" tests="1" failures="0" errors="1" skipped="0">\n'
                b'<testcase classname="fndiff" name="run">'
                b'<error message="the run is incomplete"/></testcase>\n'
                b"</testsuite>\n"
            )
        stream.write(b"</testsuites>\n")
