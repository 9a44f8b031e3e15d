"""One reader for uploads, pasted text and the command line."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from buoygraph.document import Document, InputError
from buoygraph.formats import dimacs, edgelist, graph6, saved
from buoygraph.formats.draft import Draft, Finished
from buoygraph.formats.lazy import Mapped
from buoygraph.formats.messages import counted, placed

__all__ = ["FORMATS", "Reading", "read"]

FORMATS: Mapping[str, str] = {
    "json": "buoygraph JSON",
    "graph6": "graph6",
    "sparse6": "sparse6",
    "edgelist": "edge list",
    "dimacs": "DIMACS",
}


@dataclass(frozen=True)
class Reading:
    format: str
    graphs: Sequence[Document]
    alternatives: tuple[str, ...]
    _finished: Sequence[Finished]

    def summary(self, index: int = 0) -> str:
        graph, notes = self._finished[index]
        counts = f"{counted(len(graph.names), 'vertex')}, {counted(len(graph.edges), 'edge')}"
        return "; ".join([f"Read as {FORMATS[self.format]}: {counts}", *notes])


def read(data: bytes | str, name: str = "", *, format: str | None = None) -> Reading:
    text = (data if isinstance(data, str) else data.decode("utf-8-sig", "replace")).strip()
    drafts: Sequence[Draft]
    try:
        if not text:
            raise InputError("the input is empty")
        if '"buoygraph"' in text:
            format, drafts = "json", [saved.convert(json.loads(text))]
        elif re.search(r"^p \w+ \d+ +\d", text, re.M):
            format, drafts = "dimacs", dimacs.parse(text)
        elif not re.search(r"[ \t,]", text):
            format, drafts = "sparse6" if ":" in text else "graph6", graph6.parse(text)
        else:
            format, drafts = "edgelist", edgelist.parse(text)
    except InputError as error:
        raise placed(name, error) from None
    finished = Mapped(Draft.finish, drafts)
    return Reading(format, Mapped(lambda each: each.document, finished), (), finished)
