"""The keys that `for`-`in` visits, and those that a spread or a rest property copies."""

from collections.abc import Collection, Iterator

from harness.errors import CannotJudge

from .operations import is_enumerable
from .realm import Realm
from .values import Key, Nullish, Object, Property, Value


def enumerate_object_properties(target: Object) -> Iterator[str]:
    """sec-enumerate-object-properties. Once the keys change it says only that a deleted one is left out."""
    keys = _enumerable_names(target)
    known = set(keys)
    remaining = set(keys)
    for key in keys:
        if key in remaining:
            yield key
            remaining = set(_enumerable_names(target))
            if not remaining <= known:
                raise CannotJudge("whether `for`-`in` visits a key added meanwhile is the engine's choice")
        elif target.has_property(key):
            raise CannotJudge("whether `for`-`in` visits a key hidden meanwhile is the engine's choice")
        else:
            known.remove(key)


def _enumerable_names(target: Object) -> list[str]:
    names = []
    nearer: list[Object] = []
    holder: Object | None = target
    while holder is not None:
        if holder.is_proxy:
            raise CannotJudge("the order of `for`-`in` through a proxy is the engine's choice")
        for key in holder.keys_to_enumerate():
            if not isinstance(key, str) or not is_enumerable(holder, key):
                continue
            if not any(other.get_own_property(key) for other in nearer):
                names.append(key)
        nearer.append(holder)
        holder = holder.get_prototype_of()
    return names


def copy_data_properties(realm: Realm, target: Object, source: Value, excluded: Collection[Key] = ()) -> None:
    """sec-copydataproperties"""
    if isinstance(source, Nullish):
        return
    holder = realm.to_object(source)
    for key in holder.keys_to_enumerate():
        realm.step()
        if key not in excluded and is_enumerable(holder, key):
            target.define(key, Property(holder.get(key)))
