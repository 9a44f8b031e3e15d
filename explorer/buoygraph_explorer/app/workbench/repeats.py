"""Telling that a generated graph has come up before."""

from collections import Counter
from hashlib import blake2b

from buoygraph import Document

__all__ = ["fingerprint"]

_MAX_RENUMBERED = 30  # larger graphs seldom come up twice under different numberings


def fingerprint(graph: Document) -> bytes:
    """Equal only for isomorphic graphs, and for nearly all small ones that are."""
    order = len(graph.names)
    places = _places(graph) if order <= _MAX_RENUMBERED else range(order)
    edges = sorted(sorted((places[u], places[v])) for u, v in graph.edges)
    return blake2b(repr((order, edges)).encode(), digest_size=16).digest()


def _places(graph: Document) -> list[int]:
    """Number the vertices by what their neighbours are like, breaking ties one at a time."""
    around = graph.adjacency()
    ranks = [0] * len(graph.names)
    while len(set(ranks)) < len(ranks):
        kinds = [(rank, *sorted(ranks[w] for w in around[v])) for v, rank in enumerate(ranks)]
        if len(set(kinds)) == len(set(ranks)):
            tied = min(rank for rank, count in Counter(ranks).items() if count > 1)
            kinds[ranks.index(tied)] = (tied, -1)
        rank_of = {kind: rank for rank, kind in enumerate(sorted(set(kinds)))}
        ranks = [rank_of[kind] for kind in kinds]
    return ranks
