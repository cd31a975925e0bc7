"""Array iterators (clause 23.1.5), and what every iterator inherits."""

from ..iteration import create_iterator_result_object
from ..operations import length_of_array_like
from ..realm import Call, Realm
from ..values import UNDEFINED, Object, Value, type_error
from .definition import builtin


class ArrayIterator(Object):
    def __init__(self, realm: Realm, array: Object) -> None:
        """sec-createarrayiterator"""
        super().__init__(realm.intrinsic("%ArrayIteratorPrototype%"))
        self.array: Object | None = array
        self.index = 0


@builtin("Array.prototype.values")
def array_values(it: Call) -> Value:
    """sec-array.prototype.values"""
    return ArrayIterator(it.realm, it.realm.to_object(it.this))


@builtin("%ArrayIteratorPrototype%.next")
def array_iterator_next(it: Call) -> Value:
    """sec-%arrayiteratorprototype%.next"""
    iterator = it.this
    if not isinstance(iterator, ArrayIterator):
        raise type_error("an array iterator's method on another value")
    array, index = iterator.array, iterator.index
    if array is None or index >= length_of_array_like(array):
        iterator.array = None
        return create_iterator_result_object(it.realm, UNDEFINED, done=True)
    iterator.index += 1
    return create_iterator_result_object(it.realm, array.get(str(index)), done=False)


@builtin("Iterator.prototype[Symbol.iterator]")
def iterator_itself(it: Call) -> Value:
    """sec-iterator.prototype-%symbol.iterator%"""
    return it.this
