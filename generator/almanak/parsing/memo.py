"""This module remembers what was worked out from a file's content, within a bound on memory."""

from collections.abc import Callable, Hashable
from threading import Lock
from typing import Generic, TypeVar

T = TypeVar("T")


class Memo(Generic[T]):
    """A memo forgets what was used longest ago, once the sizes of its values add up to over `most`."""

    def __init__(self, most: int, size_of: Callable[[T], int]) -> None:
        self._most, self._size_of = most, size_of
        self._kept: dict[Hashable, T] = {}
        self._lock = Lock()

    def get(self, key: Hashable, make: Callable[[], T]) -> T:
        with self._lock:
            value = self._kept[key] = self._kept.pop(key) if key in self._kept else make()
            while sum(map(self._size_of, self._kept.values())) > self._most:
                del self._kept[next(iter(self._kept))]
            return value
