"""The formats that a graph can be saved in. Each reads back as the same graph."""

from collections.abc import Callable, Mapping

from buoygraph.document import Document, InputError
from buoygraph.formats import dot, edgelist, graph6, graphml, saved
from buoygraph.formats.messages import quoted

__all__ = ["WRITERS", "write"]

_WRITERS: dict[str, tuple[str, Callable[[Document], str]]] = {
    "json": (".json", saved.write),
    "graph6": (".g6", lambda graph: graph6.encode(len(graph.names), graph.edges) + "\n"),
    "sparse6": (".s6", lambda graph: graph6.encode_sparse(len(graph.names), graph.edges) + "\n"),
    "edgelist": (".txt", edgelist.write),
    "graphml": (".graphml", graphml.write),
    "dot": (".dot", dot.write),
}

WRITERS: Mapping[str, str] = {key: ending for key, (ending, _) in _WRITERS.items()}


def write(document: Document, format: str) -> str:
    """The text of a file in one of the WRITERS, to be stored as UTF-8.

    Raises InputError if the format cannot hold the graph.
    """
    if format not in _WRITERS:
        raise InputError(f"cannot write {quoted(format)}; choose from {', '.join(WRITERS)}")
    return _WRITERS[format][1](document)
