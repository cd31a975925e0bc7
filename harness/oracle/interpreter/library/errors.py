"""Error objects (clause 20.5)."""

from harness.language.builtins import NATIVE_ERRORS

from ..conversions import concatenate_texts, to_text
from ..iteration import iterable_to_list
from ..realm import Call
from ..values import UNDEFINED, ChosenString, ErrorObject, Object, Text, Value, hidden, require_presence_known
from .definition import builtin, receiver


def _new_error(it: Call, message: Value, options: Value = UNDEFINED) -> ErrorObject:
    """The steps that the constructors share, up to sec-installerrorcause."""
    error = ErrorObject(it.callee, prototype=it.prototype_for(it.callee))
    if require_presence_known(message) is not UNDEFINED:
        error.define("message", hidden(to_text(message)))
    if isinstance(options, Object) and options.has_property("cause"):
        it.realm.needs.add("error-cause")
        error.define("cause", hidden(options.get("cause")))
    return error


@builtin("Error", *NATIVE_ERRORS)
def error_constructor(it: Call) -> Value:
    """sec-error-message, sec-nativeerror"""
    return _new_error(it, message=it[0], options=it[1])


@builtin("AggregateError")
def aggregate_error(it: Call) -> Value:
    """sec-aggregate-error"""
    error = _new_error(it, message=it[1], options=it[2])
    error.define("errors", hidden(it.realm.new_array(iterable_to_list(it.realm, it[0]))))
    return error


@builtin("SuppressedError")
def suppressed_error(it: Call) -> Value:
    """sec-suppressederror"""
    error = _new_error(it, message=it[2])
    error.define("error", hidden(it[0]))
    error.define("suppressed", hidden(it[1]))
    return error


@builtin("Error.isError")
def is_error(it: Call) -> Value:
    """sec-error.iserror"""
    return isinstance(it[0], ErrorObject)


@builtin("Error.prototype.toString")
def error_to_string(it: Call) -> Value:
    """sec-error.prototype.tostring"""
    error = receiver(it, Object)
    name = _text_or(error.get("name"), "Error")
    message = _text_or(error.get("message"), "")
    if isinstance(name, ChosenString) or isinstance(message, ChosenString):
        return concatenate_texts(name, ChosenString())  # an empty message gets no colon
    if name and message:
        return concatenate_texts(name, ": ", message)
    return name or message


def _text_or(value: Value, default: str) -> Text:
    if value is UNDEFINED:
        return default
    return to_text(value)
