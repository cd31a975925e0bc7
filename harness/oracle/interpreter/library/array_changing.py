"""The methods of Array.prototype that change their receiver (clause 23.1.3)."""

from ..realm import Call
from ..values import UNDEFINED, Value
from .array_reading import copy_of_part, spliced_part
from .definition import builtin, relative_index
from .elements import Elements, check_safe_length


@builtin("Array.prototype.copyWithin")
def copy_within(it: Call) -> Value:
    """sec-array.prototype.copywithin"""
    array = Elements.of_this(it)
    target = relative_index(it[0], array.length)
    start = relative_index(it[1], array.length)
    end = relative_index(it[2], array.length, default=array.length)
    count = min(end - start, array.length - target)
    indices = range(start, start + count)
    if start < target < start + count:
        indices = indices[::-1]
    array.move(indices, target - start)
    return array.holder


@builtin("Array.prototype.fill")
def fill(it: Call) -> Value:
    """sec-array.prototype.fill"""
    array = Elements.of_this(it)
    start = relative_index(it[1], array.length)
    end = relative_index(it[2], array.length, default=array.length)
    for index in range(start, end):
        array.put(index, it[0])
    return array.holder


@builtin("Array.prototype.pop")
def pop(it: Call) -> Value:
    """sec-array.prototype.pop"""
    array = Elements.of_this(it)
    if array.length == 0:
        array.set_length(0)
        return UNDEFINED
    last = array.get(array.length - 1)
    array.put(array.length - 1, None)
    array.set_length(array.length - 1)
    return last


@builtin("Array.prototype.push")
def push(it: Call) -> Value:
    """sec-array.prototype.push"""
    array = Elements.of_this(it)
    length = array.length + len(it.arguments)
    check_safe_length(length)
    for index, item in enumerate(it.arguments, array.length):
        array.put(index, item)
    array.set_length(length)
    return float(length)


@builtin("Array.prototype.reverse")
def reverse(it: Call) -> Value:
    """sec-array.prototype.reverse"""
    array = Elements.of_this(it)
    for lower in range(array.length // 2):
        upper = array.length - lower - 1
        lower_value = array.get_if_present(lower)
        upper_value = array.get_if_present(upper)
        if lower_value is not None or upper_value is not None:
            array.put(lower, upper_value)
            array.put(upper, lower_value)
    return array.holder


@builtin("Array.prototype.shift")
def shift(it: Call) -> Value:
    """sec-array.prototype.shift"""
    array = Elements.of_this(it)
    if array.length == 0:
        array.set_length(0)
        return UNDEFINED
    first = array.get(0)
    array.move(range(1, array.length), -1)
    array.put(array.length - 1, None)
    array.set_length(array.length - 1)
    return first


@builtin("Array.prototype.splice")
def splice(it: Call) -> Value:
    """sec-array.prototype.splice"""
    array = Elements.of_this(it)
    deleted = spliced_part(it, array.length)
    items = it.arguments[2:]
    growth = len(items) - len(deleted)
    check_safe_length(array.length + growth)
    made = copy_of_part(array, deleted)
    tail = range(deleted.stop, array.length)
    if growth < 0:
        array.move(tail, growth)
        for index in reversed(range(array.length + growth, array.length)):
            array.put(index, None)
    elif growth > 0:
        array.move(reversed(tail), growth)
    for index, item in enumerate(items, deleted.start):
        array.put(index, item)
    array.set_length(array.length + growth)
    return made


@builtin("Array.prototype.unshift")
def unshift(it: Call) -> Value:
    """sec-array.prototype.unshift"""
    array = Elements.of_this(it)
    length = array.length + len(it.arguments)
    if it.arguments:
        check_safe_length(length)
        array.move(reversed(range(array.length)), len(it.arguments))
        for index, item in enumerate(it.arguments):
            array.put(index, item)
    array.set_length(length)
    return float(length)
