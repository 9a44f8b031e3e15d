"""A sequence whose items are made when they are asked for."""

from collections.abc import Callable, Sequence
from typing import Generic, TypeVar, overload

__all__ = ["Mapped"]

S = TypeVar("S")
T = TypeVar("T")


class Mapped(Sequence[T], Generic[S, T]):
    """[function(item) for item in items], of which only the latest result is kept."""

    def __init__(self, function: Callable[[S], T], items: Sequence[S]) -> None:
        self._function = function
        self._items = items
        self._latest: tuple[int, T] | None = None

    def __len__(self) -> int:
        return len(self._items)

    @overload
    def __getitem__(self, index: int) -> T: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[T]: ...
    def __getitem__(self, index: int | slice) -> T | Sequence[T]:
        if isinstance(index, slice):
            return Mapped(self._function, self._items[index])
        latest = self._latest
        if latest is None or latest[0] != index:
            latest = self._latest = (index, self._function(self._items[index]))
        return latest[1]
