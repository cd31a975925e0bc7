"""Cases as test262 files, and findings as bug reports."""

import hashlib
import json
import re
from datetime import date
from functools import cache
from typing import Any
from urllib.parse import quote

import jinja2

from harness import resources
from harness.corpus.case import Case
from harness.engines.definition import read_definitions
from harness.errors import FndiffError
from harness.judge.findings import Finding
from harness.judge.values import spell, split_keys
from harness.judge.verdict import clause_url
from harness.language.features import PROMISE_JOBS
from harness.language.words import words_in
from harness.oracle.derive import survey
from harness.oracle.expectation import Derivation, Expectation, Spelled
from harness.oracle.footprints import GUARD
from harness.oracle.programs import DEFAULT_ALIAS, spell_default
from harness.report.markdown import escape, fenced
from harness.report.phrases import actual_phrase, expected_phrase
from harness.report.wording.titles import title_of
from harness.results.manifest import Manifest
from harness.runner.program import program_for
from harness.text import counted, has_surrogate, slug, visible

_PARSED = "This program is invalid, and must not start to run."
_TEST262_FEATURES = {
    "arrows": "arrow-function",
    "async-functions": "async-functions",
    "async-generators": "async-iteration",
    "bigint": "BigInt",
    "builtin:Proxy": "Proxy",
    "builtin:Symbol": "Symbol",
    "class-fields": "class-fields-public",
    "classes": "class",
    "generators": "generators",
    "hashbang": "hashbang",
    "logical-assignment": "logical-assignment-operators",
    "private-fields": "class-fields-private",
    "private-methods": "class-methods-private",
    "static-blocks": "class-static-block",
    "static-fields": "class-static-fields-public",
    "tail-calls": "tail-call-optimization",
    "top-level-await": "top-level-await",
    "using": "explicit-resource-management",
}


class NotExportable(FndiffError):
    """This case has no test262 form; others may."""


@cache
def _template(name: str) -> jinja2.Template:
    loader = jinja2.FileSystemLoader(resources.TEMPLATES / "export")
    environment = jinja2.Environment(
        loader=loader, trim_blocks=True, lstrip_blocks=True, keep_trailing_newline=True
    )
    environment.filters["js"] = json.dumps
    environment.filters["in_comment"] = lambda text: json.dumps(text).replace("*/", "*\\u002f")
    return environment.get_template(name)


def file_stem(case_id: str) -> str:
    """Readable, and different for different ids."""
    if re.fullmatch("[a-z0-9][a-z0-9-]{0,79}", case_id):
        return case_id
    return f"{slug(case_id)}_{hashlib.sha256(ascii(case_id).encode()).hexdigest()[:8]}"


def _parts(case: Case, derivation: Derivation, mode: str, file_name: str) -> dict[str, Any]:
    """The program as the engine had it from fndiff, without fndiff's hooks."""
    if "$fndiff" in words_in(case.source) | words_in(case.subject or ""):
        raise NotExportable("it calls on fndiff's driver")
    program = program_for(case, derivation, mode)
    assert program
    guard = f"\n;(function () {{ throw new Error({json.dumps(_PARSED)}); }})();\n"
    text = program.text.replace(GUARD, guard)
    if case.goal == "module":
        if has_surrogate(case.source):
            raise NotExportable("a module file cannot hold a lone surrogate")
        if derivation.expectation.stage != "parse":
            subject = spell_default(case.subject or "default")
            imports = f'import {DEFAULT_ALIAS} from "./{file_name}";\n' if DEFAULT_ALIAS in subject else ""
            return {"inline": f"{case.source}\n;{imports}", "subject": f"({subject}\n)"}
        if text.startswith("#!"):
            return {"inline": text}
        return {"inline": f"export {{}}; // for hosts that guess the goal\n{text}"}
    if mode == "file":
        return {
            "inline": text.replace("$fndiff.value = ", "var found = {}; found.value = ") + "\n;",
            "subject": "found.value",
        }
    evaluator = "$262.evalScript" if "global-lexical" in derivation.footprint.needs else "(0, eval)"
    scripts = [text]
    if program.subject:
        scripts.append(program.subject)
    return {"evaluator": evaluator, "scripts": scripts}


def test262_file(case: Case, derivation: Derivation, expected: Expectation, clause: str, holder: str) -> str:
    if derivation.expectation.disputed:
        raise NotExportable("it is disputed")
    if case.goal == "module" and case.source.startswith("#!"):
        raise NotExportable("a hashbang cannot follow a test's metadata")
    needs = derivation.footprint.needs
    if not needs.isdisjoint({"dom", "web-apis", "webassembly"}):
        raise NotExportable("test262 is for ECMA-262 alone")
    return _template("test262.js.j2").render(
        _parts(case, derivation, "batch", f"{file_stem(case.id)}.js"),
        case=case,
        expected={
            key: value
            for key, value in expected.to_json().items()
            if key != "length" or not derivation.expectation.disputed_length
        },
        clause=quote(clause.rpartition("#")[2], safe=":/", errors="replace"),
        copyright=f"{date.today().year} {visible(holder).strip().removesuffix('.')}",
        value=_value_in_js(expected),
        keys=_keys_that_count(derivation.expectation),
        settles=PROMISE_JOBS in needs,
        is_class=derivation.expectation.form == "class",
        features=sorted({name for need, name in _TEST262_FEATURES.items() if need in needs}),
    )


def _value_in_js(expected: Expectation) -> str | None:
    if expected.value is None:
        return None
    value = expected.primitive
    if not isinstance(value, Spelled):
        return json.dumps(value)
    if not re.fullmatch(r"undefined|NaN|-?Infinity|-0|-?\d+n", spell(value)):
        raise NotExportable("a test cannot spell its value")
    return spell(value)


def _keys_that_count(expected: Expectation) -> list[str] | None:
    listed = json.loads(expected.value or "null")
    if expected.barred_keys is None or not isinstance(listed, str):
        return None
    return sorted({*split_keys(listed), *expected.barred_keys})


def _is_build_tool(lineage: list[str]) -> bool:
    shipped = read_definitions()
    return any(shipped[name].adapter for name in lineage if name in shipped)


def bug_report(finding: Finding, manifest: Manifest) -> str:
    row, answer = finding.example, finding.answer
    case = row.as_case()
    file_name = "reproduction.mjs" if case.goal == "module" else "reproduction.js"
    derivation = survey(case)
    engine = next(engine for engine in manifest.engines if engine.name == answer.engine)
    is_tool = _is_build_tool(engine.lineage)
    # A tool does not see into a string that is evaluated.
    parts = _parts(case, derivation, "file" if is_tool else manifest.options.mode, file_name)
    reproduction = _template("reproduction.js.j2").render(
        parts,
        kind=answer.kind,
        expected=row.expected.to_json(),
        about=case.about,
        settles=PROMISE_JOBS in derivation.footprint.needs,
    )
    return _template("bug.md.j2").render(
        title=escape(f"{answer.engine}: {title_of(finding)}"),
        engine=escape(f"{answer.engine} {engine.version}".strip()),
        is_tool=is_tool,
        coverage=finding.fault and finding.fault.test262,
        source=row.source and fenced(visible(row.source), "js"),
        about=case.about,
        subject=row.subject and fenced(visible(row.subject), "js"),
        expected=fenced(visible(expected_phrase(row.expected, answer.kind))),
        actual=fenced(visible(actual_phrase(answer))),
        clause=quote(clause_url(finding.clause), safe=":/#%", errors="replace"),
        file_name=file_name,
        reproduction=fenced(reproduction.rstrip(), "js"),
        extent=counted(finding.count, "case"),
        command=fenced(manifest.command_for(row.case, answer.engine, answer.kind), "sh"),
    )
