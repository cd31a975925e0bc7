"""What a shell or a compile tool printed as it ended, where no driver was left to report."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

_UNCAUGHT = re.compile(r"(?m)^(?:(?:Uncaught|\(in promise\)|\S*:\S*) )*\[?(\w*Error)(?:: ?(.*?)\]?$|\]|$)")
_COMPLAINT = re.compile(r"(?im)(?:^\w*error:|[ \[]error[:\]]) *(.+)")
# A line of the input, known by the pointer below it. Its words are the case's, not the speaker's.
_QUOTED_INPUT = re.compile(r"(?m)^.*\n(?:\S*:\S* )?[ \t.|\u2502\u2575]*[~^]+ *$")

# Go, Rust, and the errors that JavaScript raises for a slip in the tool's own code.
_BREAKDOWN = re.compile(
    r"(?m)^goroutine \d+ \[|^(?:\W*ERROR\W+)?panic: |^thread .* panicked at "
    r"|^(?:Uncaught )?(?:Type|Reference|Range|Internal|Assertion)Error\b.*\n+\s+at "
    r"|(?i:^(?:[\w -]+: )*(?:out of memory|cannot allocate memory)\W*$)"
)
# JavaScript and Java, Python, and Node's last line for a thrown value that has no stack.
_STACK_TRACE = re.compile(r'(?m)^\s+at .*:\d+\)?(?: \{)?$|^  File ".*", line \d+|^Node\.js v\d')
_BLAMES_INPUT = re.compile(
    r"(?im)^(?!.*\bwarning\b)(?!\s+at ).*\bdriver\.\w+[:(]\d|^[\w. ]*(?:syntax|parse)[ _]?error\b(?!.*JSON)"
)


@dataclass(frozen=True, slots=True)
class Said:
    stderr: str
    stdout: str

    @property
    def text(self) -> str:
        return f"{self.stderr}\n{self.stdout}"

    def without(self, noise: Iterable["Said"]) -> "Said":
        """What is left without quotes of the input, and without the lines that `noise` has too."""
        usual = {_shape(line) for said in noise for line in said.text.split("\n") if line.strip()}

        def rest(text: str) -> str:
            lines = _QUOTED_INPUT.sub("", text).split("\n")
            return "\n".join(line for line in lines if _shape(line) not in usual)

        return Said(rest(self.stderr), rest(self.stdout))

    def uncaught_error(self) -> tuple[str, str] | None:
        """The name and message of the last error, since the process outlived any earlier one."""
        reports = _UNCAUGHT.findall(self.stderr) or _UNCAUGHT.findall(self.stdout)
        return reports[-1] if reports else None

    def complaint(self) -> str | None:
        """The first, since a compiler's further complaints often follow from it."""
        found = _COMPLAINT.search(self.text)
        return found[1] if found else None

    def tells_of_breakdown(self) -> bool:
        """Some tools refuse their input by throwing, so a stack trace alone does not tell."""
        if _BREAKDOWN.search(self.text):
            return True
        return bool(_STACK_TRACE.search(self.text)) and not _BLAMES_INPUT.search(self.text)


def _shape(line: str) -> str:
    """Times and process ids differ from start to start."""
    return re.sub(r"\d+", "0", line)
