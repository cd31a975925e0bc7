"""The keys that `for`-`in` visits, and those that a spread or a rest property copies."""

from collections.abc import Collection, Iterator

from harness.errors import CannotJudge

from .operations import is_enumerable
from .realm import Realm
from .values import Key, Nullish, Object, Property, Value


def enumerate_object_properties(target: Object) -> Iterator[str]:
    """sec-enumerate-object-properties. Once the keys change it says only that a deleted one is left out."""
    chain = _prototype_chain(target)
    holders = _holders_by_name(chain)
    for key, holder in holders.items():
        if holder.get_own_property(key):
            changes, size = _key_changes(chain), _size(chain)
            yield key
            made = _key_changes(chain) - changes
            are_deletions = made == size - _size(chain)
            if made and not (are_deletions and _holders_by_name(chain).items() <= holders.items()):
                raise CannotJudge(
                    "what `for`-`in` visits is the engine's choice once a key is added, hidden or uncovered"
                )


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


def _size(chain: list[Object]) -> int:
    return sum(len(holder.properties) for holder in chain)


def _holders_by_name(chain: list[Object]) -> dict[str, Object]:
    holders = {}
    for depth, holder in enumerate(chain):
        for key in holder.keys_to_enumerate():
            if not isinstance(key, str) or not is_enumerable(holder, key):
                continue
            if not any(nearer.get_own_property(key) for nearer in chain[:depth]):
                holders[key] = holder
    return holders


def copy_data_properties(realm: Realm, target: Object, source: Value, excluded: Collection[Key] = ()) -> None:
    """sec-copydataproperties"""
    if isinstance(source, Nullish):
        return
    holder = realm.to_object(source)
    for key in holder.keys_to_enumerate():
        realm.step()
        if key not in excluded and is_enumerable(holder, key):
            target.define(key, Property(holder.get(key)))
