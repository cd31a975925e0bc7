"""The keys that `for`-`in` visits, and those that a spread or a rest property copies."""

from collections.abc import Collection, Iterator

from harness.errors import CannotJudge

from .operations import is_enumerable
from .realm import Realm
from .values import Key, Nullish, Object, Property, Value


def enumerate_object_properties(target: Object) -> Iterator[str]:
    """sec-enumerate-object-properties. Once the keys change it says only that a deleted one is left out."""
    chain = _prototype_chain(target)
    keys = _enumerable_names(chain)
    known = set(keys)
    remaining = set(keys)
    for key in keys:
        if key in remaining:
            changes = _key_changes(chain)
            yield key
            if _key_changes(chain) == changes:
                continue
            chain = _prototype_chain(target)
            remaining = set(_enumerable_names(chain))
            if not remaining <= known:
                raise CannotJudge("whether `for`-`in` visits a key added meanwhile is the engine's choice")
        elif target.has_property(key):
            raise CannotJudge("whether `for`-`in` visits a key hidden meanwhile is the engine's choice")
        else:
            known.remove(key)


def _prototype_chain(target: Object) -> list[Object]:
    chain = []
    holder: Object | None = target
    while holder is not None:
        if holder.is_proxy:
            raise CannotJudge("the order of `for`-`in` through a proxy is the engine's choice")
        chain.append(holder)
        holder = holder.get_prototype_of()
    return chain


def _key_changes(chain: list[Object]) -> int:
    return sum(holder.key_changes for holder in chain)


def _enumerable_names(chain: list[Object]) -> list[str]:
    names = []
    for depth, holder in enumerate(chain):
        for key in holder.keys_to_enumerate():
            if not isinstance(key, str) or not is_enumerable(holder, key):
                continue
            if not any(nearer.get_own_property(key) for nearer in chain[:depth]):
                names.append(key)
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
