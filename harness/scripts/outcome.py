"""All that is known once a question has been put to the engines."""

from dataclasses import dataclass, field

from harness.errors import CannotJudge
from harness.judge.diagnoses import Diagnosis
from harness.judge.script_diagnoses import OracleStops, Snag, Snagged
from harness.judge.verdict import Answer, Row, Verdict
from harness.report.wording.causes import phrase_of
from harness.scripts.judging.agreement import Printouts
from harness.scripts.judging.subject import Subject


@dataclass
class Coverage:
    """How much of one engine's run was judged."""

    lines: int = 0
    judged_lines: int = 0
    first_open_line: int = 0  # the number of the first that the oracle did not get to
    assertions: int = 0
    functions: int = 0
    is_ending_judged: bool = False
    is_read_as_module: bool = False  # though it is written as a script
    limit: OracleStops | None = None
    wants_plain_shell: bool = False  # a run without the compile step would judge more, if the user allows it


@dataclass
class Outcome:
    rows: list[Row] = field(default_factory=list)
    subjects: dict[str, Subject] = field(default_factory=dict)  # by row
    has_passed: bool = False  # something that the script is about
    refusal: str | None = None  # the one row has no expectation
    mistake: Diagnosis | None = None  # in the script itself
    # By engine
    coverage: dict[str, Coverage] = field(default_factory=dict)
    obstacles: dict[str, Diagnosis] = field(default_factory=dict)  # why the script was not started
    stops: dict[str, Diagnosis] = field(default_factory=dict)  # why it did not run to its end
    printouts: Printouts = field(default_factory=lambda: Printouts({}))

    @property
    def answers(self) -> list[Answer]:
        return [answer for row in self.rows for answer in row.answers]

    @property
    def failed(self) -> bool:
        return any(answer.failed for answer in self.answers)

    def no_verdict(self) -> str | None:
        """Why the outcome is neither a failure nor a pass."""
        if self.failed:
            return None
        if self.mistake:
            return phrase_of(self.mistake)
        if self.stops:
            why = next(iter(self.stops.values()))
            engines = [engine for engine, other in self.stops.items() if other == why]
            return f"on {', '.join(engines)} the script stops short of its end: {phrase_of(why)}"
        if self.has_passed:
            return None
        reasons = [*self.obstacles.values(), *(answer.diagnosis for answer in self.answers)]
        reasons += [coverage.limit for coverage in self.coverage.values()]
        if any(coverage.lines for coverage in self.coverage.values()):
            reasons.append(Snagged(Snag.PRINTS_NOTHING_FIXED))
        reason = next(filter(None, reasons), Snagged(Snag.SHOWS_NOTHING))
        if not self.refusal and any(answer.verdict == Verdict.PASS for answer in self.answers):
            return f"nothing was judged but fixed text: {phrase_of(reason)}"
        return f"nothing was judged: {self.refusal or phrase_of(reason)}"

    def require_judged(self) -> None:
        reason = self.no_verdict()
        if reason:
            raise CannotJudge(reason)
