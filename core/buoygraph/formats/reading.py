"""One reader for uploads, pasted text and the command line."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from buoygraph.document import Document, InputError
from buoygraph.formats import (
    adjlist,
    dimacs,
    dot,
    edgelist,
    gexf,
    gml,
    graph6,
    graphml,
    matrix,
    matrixmarket,
    neighbours,
    nodelink,
    pajek,
    pasted,
    saved,
    showg,
    tgf,
    typed,
)
from buoygraph.formats.detection import detect
from buoygraph.formats.draft import Draft, Finished
from buoygraph.formats.lazy import Mapped
from buoygraph.formats.messages import counted, placed, quoted
from buoygraph.formats.source import Source

__all__ = ["FORMATS", "Reading", "read"]

_READERS: dict[str, tuple[str, Callable[[Source], Sequence[Draft]]]] = {
    "json": ("buoygraph JSON", lambda source: [saved.convert(source.value)]),
    "graph6": ("graph6", lambda source: graph6.parse(source.text)),
    "sparse6": ("sparse6", lambda source: graph6.parse(source.text)),
    "edgelist": ("edge list", lambda source: edgelist.parse(source.table)),
    "headed": ("edge list with a heading", lambda source: edgelist.parse_headed(source.table)),
    "counted": ("edge list with counts", lambda source: edgelist.parse_counted(source.table)),
    "adjlist": ("adjacency list", lambda source: adjlist.parse(source.table)),
    "neighbours": ("unlabelled adjacency list", lambda source: neighbours.parse(source.table)),
    "matrix": ("adjacency matrix", lambda source: matrix.parse(source.table)),
    "typed": ("typed edges", lambda source: typed.parse(source.text)),
    "pasted": ("Python, Sage or Mathematica", lambda source: pasted.convert(source.value)),
    "showg": ("showg output", lambda source: showg.parse(source.text)),
    "dimacs": ("DIMACS", lambda source: dimacs.parse(source.text)),
    "pace": ("PACE", lambda source: dimacs.parse(source.text)),
    "graphml": ("GraphML", lambda source: graphml.parse(source.text)),
    "gml": ("GML", lambda source: gml.parse(source.text)),
    "gexf": ("GEXF", lambda source: gexf.parse(source.text)),
    "dot": ("DOT", lambda source: dot.parse(source.text)),
    "pajek": ("Pajek", lambda source: pajek.parse(source.text)),
    "mtx": ("Matrix Market", lambda source: matrixmarket.parse(source.text)),
    "tgf": ("TGF", lambda source: tgf.parse(source.text)),
    "nodelink": ("node-link JSON", lambda source: nodelink.convert(source.value)),
    "nodelink-index": (
        "node-link JSON by position",
        lambda source: nodelink.convert(source.value, by_position=True),
    ),
}

FORMATS: Mapping[str, str] = {key: label for key, (label, _) in _READERS.items()}


@dataclass(frozen=True)
class Reading:
    """The graphs of one input, and an account of how they were read."""

    format: str  # a key of FORMATS
    graphs: Sequence[Document]  # at least one; each is decoded when it is asked for
    alternatives: tuple[str, ...]  # plausible formats that give a different graph
    _finished: Sequence[Finished] = field(repr=False)

    def summary(self, index: int = 0) -> str:
        """One line on what was read, and on all that was dropped, merged or guessed."""
        graph, notes = self._finished[index]
        counts = f"{counted(len(graph.names), 'vertex')}, {counted(len(graph.edges), 'edge')}"
        if len(self.graphs) > 1:
            counts += f" (graph {index % len(self.graphs) + 1:,} of {len(self.graphs):,})"
        parts = [f"Read as {FORMATS[self.format]}: {counts}", *notes]
        return "; ".join(parts) + _offer(self.alternatives)


def read(data: bytes | str, name: str = "", *, format: str | None = None) -> Reading:
    """Read a file's content, or pasted text. `format`, a key of FORMATS, overrides detection.

    Raises only InputError, whose message begins with `name`.
    """
    try:
        source = Source(data)
        format, drafts, alternatives = _choose(source, name, format)
    except InputError as error:
        raise placed(name, error) from None
    notes = source.notes

    def finish(index: int) -> Finished:
        try:
            document, own_notes = drafts[index].finish()
        except InputError as error:
            raise placed(name, error) from None
        return Finished(document, (*own_notes, *notes))

    finished = Mapped(finish, range(len(drafts)))
    _ = finished[0]  # so that any fault in the first graph is raised here
    return Reading(format, Mapped(lambda each: each.document, finished), alternatives, finished)


def _choose(
    source: Source, name: str, format: str | None
) -> tuple[str, Sequence[Draft], tuple[str, ...]]:
    """The format, its graphs, and the other plausible formats that read as another graph."""
    if format is not None and format not in FORMATS:
        raise InputError(f"unknown format {quoted(format)}; choose from {', '.join(FORMATS)}")
    try:
        plausible = detect(source, name)
    except InputError:
        if format is None:
            raise
        plausible = []
    format = format or plausible[0]
    others = {}
    for key in plausible:
        if key != format:
            try:
                others[key] = _shape(_parse(source, key)[0])
            except InputError:
                continue
    try:
        drafts = _parse(source, format)
    except InputError as error:
        raise InputError(f"{error}{_offer(tuple(others))}") from None
    shape = _shape(drafts[0]) if others else None
    return format, drafts, tuple(key for key, other in others.items() if other != shape)


def _parse(source: Source, format: str) -> Sequence[Draft]:
    if drafts := _READERS[format][1](source):
        return drafts
    raise InputError(f"no graph found when reading as {FORMATS[format]}")


def _shape(draft: Draft) -> set[frozenset[str]]:
    """The vertices and edges by name, to compare two readings."""
    names = list(draft.index)
    edges = {frozenset((names[u], names[v])) for u, v in draft.pairs}
    return edges | {frozenset((name,)) for name in names}


def _offer(formats: tuple[str, ...]) -> str:
    choices = " or ".join(f"{FORMATS[key]} (format {key})" for key in formats)
    return f"; could also be read as {choices}" if formats else ""
