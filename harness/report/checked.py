"""What `check` prints: the oracle beside the engines, with equal answers merged."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from typing import TypeVar

from harness.judge.verdict import ASSERTION, OUTPUT, Answer, Row, Verdict, clause_url
from harness.oracle.native_function import parse_native_function
from harness.report.lines import print_lines, say
from harness.report.phrases import actual_phrase, error_phrase, expected_phrase, name_and_length, state_phrase
from harness.report.wording.causes import cause_phrase, phrase_of
from harness.runner.observation import FunctionSeen, Thrown, text_of
from harness.scripts.judging.agreement import Printout, Printouts
from harness.scripts.judging.subject import ENDING
from harness.scripts.outcome import Coverage, Outcome
from harness.scripts.running.trace import spell_line
from harness.text import counted, shorten

_T = TypeVar("_T")

_MOST_IN_FULL = 20
_MOST_LINES = 20


def print_outcome(outcome: Outcome, case_id: str) -> None:
    rows = [row for row in outcome.rows if not _is_true_assertion(row)]
    shown = rows
    if len(rows) > _MOST_IN_FULL:
        shown = [row for row in rows if any(answer.failed for answer in row.answers)][:_MOST_IN_FULL]
    for row in shown:
        if _is_about_agreement(row):
            continue  # the engines' printouts say it better
        if row.form in (OUTPUT, ASSERTION, ENDING):
            _print_output(row)
        else:
            _print_function(row, outcome.refusal, is_the_case=row.case == case_id)
    if len(shown) < len(rows):
        say(f"Of {len(rows):,} results, only the first that fail are shown; --format jsonl has all.")
    if outcome.refusal and outcome.printouts.count > 1:
        say("The engines disagree." if outcome.printouts.differ else "The engines agree.")
    elif outcome.coverage:
        _print_printouts(outcome)
    if len(outcome.rows) > 1:
        say()
        _print_counts(outcome)


def print_limits(outcome: Outcome, err: bool) -> None:
    """How much was judged, and what kept the rest from it."""
    phrases = {engine: _coverage_phrase(coverage) for engine, coverage in outcome.coverage.items()}
    for phrase, engines in _merged(phrases).items():
        say(f"On {engines}: {phrase}", err=err)
    for cause, engines in _merged(outcome.obstacles).items():
        say(f"On {engines} the script was not run: {phrase_of(cause)}", err=err, colour="yellow")
    if outcome.failed:  # otherwise these are the command's error
        for cause, engines in _merged(outcome.stops).items():
            say(f"On {engines} the script stops short: {phrase_of(cause)}", err=err, colour="yellow")
        if outcome.mistake:
            say(phrase_of(outcome.mistake), err=err, colour="yellow")


def _merged(by_engine: Mapping[str, _T]) -> dict[_T, str]:
    engines = defaultdict(list)
    for engine, item in by_engine.items():
        engines[item].append(engine)
    return {item: ", ".join(some) for item, some in engines.items()}


def _coverage_phrase(coverage: Coverage) -> str:
    judged, left = [], []
    if coverage.judged_lines:
        judged.append(counted(coverage.judged_lines, "printed line"))
    if coverage.assertions:
        judged.append(counted(coverage.assertions, "assertion"))
    if coverage.functions:
        judged.append(counted(coverage.functions, "function"))
    if coverage.lines > coverage.judged_lines:
        left.append(counted(coverage.lines - coverage.judged_lines, "printed line"))
    if coverage.is_ending_judged:
        judged.append("the ending")
    else:
        left.append("the ending")
    sentences = [f"judged {', '.join(judged) or 'nothing'}."]
    if left:
        sentences.append(f"Not judged: {', '.join(left)}.")
    if coverage.limit:
        sentences.append(f"{phrase_of(coverage.limit)}.".replace("the", "The", 1))
    if coverage.wants_plain_shell:
        sentences.append("To judge the rest against a run without the tool, also name its shell with -e.")
    if coverage.is_read_as_module:
        sentences.append("The script is loaded as a module there, and so is strict.")
    return " ".join(sentences)


def _is_about_agreement(row: Row) -> bool:
    return row.form == OUTPUT and row.expected.value is None


def _is_true_assertion(row: Row) -> bool:
    """On every engine that got to it."""
    return row.form == ASSERTION and all(
        answer.verdict == Verdict.PASS or answer.actual is None for answer in row.answers
    )


def _print_counts(outcome: Outcome) -> None:
    counts: dict[str, Counter[Verdict]] = defaultdict(Counter)
    for answer in outcome.answers:
        counts[answer.engine][answer.verdict] += 1
    for engine, tally in counts.items():
        say(f"{engine}: {', '.join(f'{count:,} {verdict}' for verdict, count in tally.items())}")


def _print_verdict(answers: list[Answer]) -> None:
    first, colour, state = answers[0], None, state_phrase(answers[0])
    if first.failed:
        colour = "red"
    elif first.verdict == Verdict.PASS:
        colour = "green"
    if first.verdict == Verdict.FAIL:
        state = f"FAIL {state}"
    say(f"{_engines(answers)}: {state}", colour=colour, bold=True)


def _engines(answers: Iterable[Answer]) -> str:
    return ", ".join(answer.engine for answer in answers)


def _print_output(row: Row) -> None:
    """A printed line, an assertion, or the script's ending."""
    if row.form == ENDING:
        say(f"{row.case}: the ending", bold=True)
        print_lines([("expects", row.expected.throws or "the script runs to its end")])
    else:
        say(f"{row.case}: {row.subject or shorten(' '.join(row.source.splitlines()), 100)}", bold=True)
    if row.form == OUTPUT:
        print_lines([("expects", expected_phrase(row.expected) or "an empty line")])
    groups = defaultdict(list)
    for answer in row.answers:
        groups[state_phrase(answer)].append(answer)
    for answers in groups.values():
        _print_verdict(answers)
        if row.form == ENDING and answers[0].actual and answers[0].kind != OUTPUT:
            print_lines([("gives", actual_phrase(answers[0]))])


def _print_function(row: Row, refusal: str | None, is_the_case: bool) -> None:
    if refusal:
        say(f"oracle: cannot judge this: {refusal}", colour="yellow", bold=True)
    else:
        say("oracle" if is_the_case else f"{row.case}: oracle", bold=True)
        lines = [
            ("subject", row.subject or ""),
            ("expects", expected_phrase(row.expected)),
            ("with", name_and_length(row.expected)),
        ]
        if is_the_case and row.case != "snippet":  # the user gave only its id
            lines.append(("source", row.source))
        print_lines(line for line in lines if line[1])
    groups = defaultdict(list)
    for answer in row.answers:
        groups[state_phrase(answer), _given(answer, merges_natives=bool(refusal))].append(answer)
    for (_, (text, properties)), answers in groups.items():
        first = answers[0]
        if refusal and first.verdict == Verdict.PASS:
            say(_engines(answers), bold=True)
        else:
            _print_verdict(answers)
        lines = [("gives", text or "the empty string"), ("with", properties)]
        lines += [("also", f"{kind}: {cause_phrase(kind, diagnosis)}") for kind, diagnosis in first.also]
        if first.failed:
            lines.append(("spec", clause_url(row.clause(first))))
        if first.verdict != Verdict.UNSUPPORTED:
            print_lines(line for line in lines if line[1])


def _given(answer: Answer, merges_natives: bool) -> tuple[str, str]:
    """What the engine gave, and with which `name` and `length`."""
    actual = answer.actual
    if actual is None:
        return "no error", ""
    if isinstance(actual, Thrown) and answer.verdict == Verdict.PASS:
        return error_phrase(actual.error, actual.stage), ""  # the wording of a message is no disagreement
    if isinstance(actual, FunctionSeen) and actual.text is None and actual.name is not None:
        return name_and_length(actual), ""
    native = parse_native_function(text_of(actual) or "")
    if merges_natives and native.fault is None:
        return f"a NativeFunction named {native.name}".removesuffix(" named "), name_and_length(actual)
    if answer.kind in ("name", "length") and not answer.also:
        return actual_phrase(answer), ""
    return actual_phrase(answer), name_and_length(actual)


def _print_printouts(outcome: Outcome) -> None:
    """Beyond the oracle, all that can be said is what each engine printed."""
    printouts = outcome.printouts
    is_all_judged = all(item.judged_lines == item.lines for item in outcome.coverage.values())
    is_asked_to_agree = any(map(_is_about_agreement, outcome.rows))
    if is_all_judged and not is_asked_to_agree:
        return
    first = min(item.first_open_line for item in outcome.coverage.values())
    difference = printouts.first_difference
    if difference is not None:
        first = max(min(first, difference), difference - _MOST_LINES // 2)
    if not all(map(_is_about_agreement, outcome.rows)):
        say()
    for printout, engines in printouts.engines.items():
        say(f"{', '.join(engines)} printed", bold=True)
        _print_printout(printout, first, difference)
    _print_agreement(printouts, is_asked_to_agree)


def _print_printout(printout: Printout, first: int, difference: int | None) -> None:
    texts = [spell_line(line) for line in printout.lines]
    if printout.error:
        texts.append(f"(it throws {printout.error})")
    elif printout.false_assertions:
        texts.append("(it ends, and has had a false assertion)")
    elif not printout.ends_well:
        texts.append("(it stops short)")
    elif difference == len(texts) or not texts:
        texts.append("(it ends)")
    for number, text in list(enumerate(texts))[first : first + _MOST_LINES]:
        if number == difference:
            say(f"  > {number + 1:<4} {shorten(text, 600)}", colour="red")
        else:
            say(f"    {number + 1:<4} {shorten(text, 600)}")
    if len(texts) > first + _MOST_LINES:
        say(f"    and {len(texts) - first - _MOST_LINES:,} more")


def _print_agreement(printouts: Printouts, is_failure: bool) -> None:
    if printouts.first_difference is None:
        if printouts.count > 1:
            say("The engines agree.")
        return
    sentence = (
        f"The engines disagree, first at line {printouts.first_difference + 1}, which is marked with >."
    )
    if is_failure:
        say(f"FAIL {OUTPUT}: {sentence}", colour="red", bold=True)
    else:
        say(sentence, colour="yellow")
