"""What `fndiff reduce` does: from a failing case or script to a small one that fails alike."""

from dataclasses import dataclass, replace
from itertools import product

from harness.corpus.case import Case
from harness.engines.modes import Mode
from harness.errors import FndiffError
from harness.hunt.host import NEEDS_THE_HOST, uses_loader, without_loader
from harness.hunt.reduce import Reducer
from harness.hunt.scripts import is_about_values, ordinary_cases, reduce_script
from harness.judge.script_diagnoses import FalseAssertion
from harness.judge.verdict import Verdict
from harness.oracle.derive import derive
from harness.pipeline.setup import Setup
from harness.report.phrases import state_phrase
from harness.scripts.asking import ask
from harness.scripts.questions import Question


@dataclass(frozen=True)
class Reduction:
    text: str
    tries: int
    case: Case | None = None  # None where no case shows the fault, and the text is still a script
    other_mode: str | None = None  # the mode that the case needs, if that is not the one asked for


def reduce_disagreement(question: Question, setup: Setup, allow_host: bool) -> Reduction:
    """To a smaller script on which the engines still print different things."""
    if not question.script:
        raise FndiffError("--agree reduces a script that prints something, and this is a case")
    _require_parsed(question)
    outcome = ask(question, setup, must_agree=True)
    outcome.require_judged()
    if not outcome.printouts.differ:
        raise FndiffError("there is no difference to reduce: the engines print the same")
    return Reduction(*reduce_script(question, setup, None, allow_host))


def reduce_question(question: Question, setup: Setup, allow_host: bool) -> Reduction:
    """The input runs once as it is. Only with `allow_host` do altered versions reach the host."""
    if not question.script:
        derive(question.case)
    _require_parsed(question)
    outcome = ask(question, setup)
    if question.script:
        outcome.require_judged()
    row = next((row for row in outcome.rows if row.answers[0].failed), outcome.rows[0])
    (wanted,) = row.answers
    if not wanted.failed:
        verdict = state_phrase(wanted)
        raise FndiffError(f"there is no failure to reduce: on {wanted.engine} the verdict is {verdict}")
    kinds = [wanted.kind]
    if is_about_values(row):
        kinds.append(None)
    starts, modes = [question.case], [setup.mode]
    if question.script:
        starts = list(ordinary_cases(question, outcome, row))
        modes.append(Mode.FILE.value)  # it may have failed only in the engine's loader
    if not allow_host:
        starts = [case for case in map(without_loader, starts) if not uses_loader(case)]
    for mode, kind in product(dict.fromkeys(modes), kinds):
        reduction = _reduce_case(starts, wanted.verdict, kind, setup, mode, allow_host)
        if reduction:
            return reduction
    if isinstance(wanted.diagnosis, FalseAssertion) and not wanted.diagnosis.is_confirmed:
        raise FndiffError(
            "the oracle does not follow the script as far as the assertion, so nothing would keep it true "
            "in a smaller one; add an engine on which it holds, with --agree"
        )
    if question.script:
        return Reduction(*reduce_script(question, setup, wanted, allow_host))
    if allow_host:
        raise FndiffError("the failure did not show again")
    raise FndiffError(NEEDS_THE_HOST)


def _require_parsed(question: Question) -> None:
    if question.script and question.script.source.refusal:
        raise FndiffError(f"it cannot be reduced: {question.script.source.refusal}")


def _reduce_case(
    starts: list[Case], verdict: Verdict, kind: str | None, setup: Setup, mode: str, allow_host: bool
) -> Reduction | None:
    """Reduces the first of `starts` that has the verdict and the kind. None is for any case about a value."""
    with replace(setup, mode=mode).start() as examiner:
        examiner = replace(examiner, cut_off=not allow_host)
        (engine,) = examiner.engines
        prepared = examiner.prepare(list(enumerate(starts)))
        for item, answer in zip(prepared, examiner.answers(engine, prepared), strict=True):
            is_wanted = answer.kind == kind or (kind is None and item.case.about is not None)
            if answer.verdict == verdict and is_wanted:
                reducer = Reducer(examiner, engine, item.case, answer)
                reducer.run(may_change_cause=True)
                break
        else:
            return None
    build, other_mode = f"{engine.label} {engine.version}".strip(), None
    if mode != setup.mode:
        build, other_mode = f"{build} with --mode {mode}", mode
    case = replace(reducer.case, id="reduced", description=f"{build}: {state_phrase(reducer.answer)}")
    return Reduction(case.source, len(reducer.tried), case, other_mode)
