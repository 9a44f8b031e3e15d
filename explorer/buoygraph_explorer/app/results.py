"""What the app knows about one graph: quick answers at once, and exact ones from a thread later."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count
from threading import Thread

from buoygraph.document import Document
from buoygraph.study import Study
from buoygraph_explorer.scenes.story import Story
from buoygraph_explorer.scenes.verdicts import Verdicts, verdicts

_editions = count()


@dataclass(frozen=True)
class Edition:
    number: int  # tells the browser that the chapters it has are out of date
    story: Story
    verdicts: Verdicts


class Results:
    def __init__(self, document: Document, hole: Sequence[int], time_limit: float) -> None:
        self.document, self.hole = document, tuple(hole)
        quick = Study(document.adjacency(), 0, hole=hole)
        self.edition = _edition(document, quick, search=False)
        self.progress: str | None = None  # None when there is nothing more to come
        self._thread: Thread | None = None
        self._exact = quick
        if time_limit and not quick.settled:
            self._exact = quick.continued(time_limit, self._note)
        if self._exact is not quick or self.edition.verdicts.trusted:
            self.progress = ""

    def _note(self, progress: str) -> None:
        self.progress = progress

    def refine(self) -> None:
        """Start the exact searches, the verifier's included, if there are any to do."""
        if self.progress is not None and self._thread is None:
            self._thread = Thread(target=self._search, daemon=True)
            self._thread.start()

    def _search(self) -> None:
        try:
            self.edition = _edition(self.document, self._exact, search=True)
        finally:
            self.progress = None

    def wait(self) -> None:
        self.refine()
        if self._thread is not None:
            self._thread.join()

    def abandon(self) -> None:
        self._exact.stop()


def _edition(document: Document, study: Study, search: bool) -> Edition:
    story = Story(document, study)
    return Edition(next(_editions), story, verdicts(story.cast, search))
