"""Work that is done once for one record, or once for all the records that differ only in their figures."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import Any, Protocol, TypeVar, TypeVarTuple

Key = TypeVar("Key", bound=Hashable)
Found = TypeVar("Found")
Details = TypeVarTuple("Details")
Kept = dict[object, Any]
_UNKNOWN: Any = object()


class Keeper(Protocol):
    own: Kept
    common: Kept


Reader = TypeVar("Reader", bound=Keeper)


class Memo(dict[Key, Found]):
    """Finds what it does not have yet."""

    def __init__(self, find: Callable[[Key], Found]) -> None:
        self._find = find

    def __missing__(self, key: Key) -> Found:
        found = self[key] = self._find(key)
        return found


def by_record(find: Callable[[Reader, *Details], Found]) -> Callable[[Reader, *Details], Found]:
    """For a function of a view. Its answer is kept, so nobody may change it."""
    return _kept(find, shared=False)


def by_outline(find: Callable[[Reader, *Details], Found]) -> Callable[[Reader, *Details], Found]:
    """As `by_record`, for one that reads only the outline: no value but a truth, and no source, reason or caution."""
    return _kept(find, shared=True)


def _kept(find: Callable[[Reader, *Details], Found], shared: bool) -> Callable[[Reader, *Details], Found]:
    @wraps(find)
    def once(view: Reader, *details: *Details) -> Found:
        kept = view.common if shared else view.own
        found: Found = kept.get((find, details), _UNKNOWN)
        if found is _UNKNOWN:
            found = kept[find, details] = find(view, *details)
        return found

    return once
