"""What is likely wrong with a case."""

from harness.judge.slips import Mistake, Slip

_MISTAKES = {
    Mistake.NO_EXPRESSION: "it ends with no expression to judge; is `subject` missing?",
    Mistake.SUBJECT_IS_CONVERTED: (
        "its subject is a function's text, `name` or `length`; name the function itself"
    ),
    Mistake.UNFILLED_PLACEHOLDER: "`{quote}` is not filled in; is `expand` missing?",
    Mistake.LINE_BREAK_IN_STRING: (
        "a string in it has a line break; in YAML's double quotes, write JavaScript's \\n as \\\\n"
    ),
    Mistake.CURLY_QUOTE: "it has the curly quote {quote} in the place of a straight one",
    Mistake.EXPORT_IN_SCRIPT: "a script cannot export; is `goal: module` missing?",
    Mistake.SUBJECT_NOT_REACHED: "its `subject` is never reached: {quote}",
}


def slip_phrase(slip: Slip) -> str:
    outcome = f"a {slip.throws}" if slip.throws else "undefined"
    return f"{slip.label}tests only for {outcome}, since {_MISTAKES[slip.mistake].format(quote=slip.quote)}"
