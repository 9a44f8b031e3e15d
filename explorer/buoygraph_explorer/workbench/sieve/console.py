"""Graphs go to standard output. Notes, and on a terminal the running count, go to standard error."""

import sys
import time

from buoygraph.formats.messages import counted
from buoygraph_explorer.workbench.sieve.sifting import Sifted

__all__ = ["Console"]

_SECONDS_BETWEEN_UPDATES = 0.2


class Console:
    def __init__(self) -> None:
        self._graphs = self._passed = self._undecided = 0
        self._live = sys.stderr.isatty()
        self._began = self._drawn_at = time.monotonic()
        self._drawn = ""

    def note(self, message: str) -> None:
        self.erase()
        print(message, file=sys.stderr)

    def show(self, result: Sifted) -> None:
        self._graphs += result.graphs
        self._passed += len(result.passed)
        self._undecided += len(result.undecided)
        if result.passed:
            if sys.stdout.isatty():
                self.erase()
            sys.stdout.write("\n".join(result.passed) + "\n")
            sys.stdout.flush()
        for message in result.undecided:
            self.note(message)
        now = time.monotonic()
        if self._live and now - self._drawn_at > _SECONDS_BETWEEN_UPDATES:
            self.erase()
            self._drawn_at = now
            self._drawn = f"{self._tally()}; {self._graphs / (now - self._began):,.0f} a second"
            print(self._drawn, end="", file=sys.stderr, flush=True)

    def erase(self) -> None:
        if self._drawn:
            print("\r" + " " * len(self._drawn), end="\r", file=sys.stderr, flush=True)
            self._drawn = ""

    def finish(self) -> None:
        """A script hears the totals only if some graph is missing from both sides of them."""
        if self._live or self._undecided:
            self.note(self._tally())

    def _tally(self) -> str:
        doubt = f", {self._undecided:,} undecided" if self._undecided else ""
        return f"{counted(self._graphs, 'graph')} read, {self._passed:,} printed{doubt}"
