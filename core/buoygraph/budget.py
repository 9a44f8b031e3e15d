"""The time allowed to a search that may take exponentially long."""

import time
from collections.abc import Callable
from typing import TypeAlias

DEFAULT_TIME_LIMIT = 3.0

# Told, in a short phrase such as "χ is between 5 and 6", each time that a search gains ground.
Progress: TypeAlias = Callable[[str], None]


class Budget:
    """A deadline, which starts to run when the budget is made."""

    def __init__(self, seconds: float, progress: Progress | None = None) -> None:
        self._deadline = time.monotonic() + seconds
        self._progress = progress

    @property
    def remaining(self) -> float:
        return max(0.0, self._deadline - time.monotonic())

    @property
    def spent(self) -> bool:
        return time.monotonic() >= self._deadline

    def report(self, message: str) -> None:
        if self._progress is not None:
            self._progress(message)
