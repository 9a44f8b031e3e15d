"""The maximal cliques of a buoy whose bags are listed in domination order."""

from collections.abc import Iterator, Sequence

from buoygraph.graph import Graph
from buoygraph.results import Bags

Pair = tuple[tuple[int, ...], tuple[int, ...]]


def consecutive(bags: Bags) -> Iterator[Pair]:
    """(B_0, B_1), (B_1, B_2), …, (B_ℓ−1, B_0)."""
    return zip(bags, bags[1:] + bags[:1], strict=True)


def cliques_between(graph: Graph, bag: Sequence[int], following: Sequence[int]) -> list[Pair]:
    """The maximal cliques in two consecutive bags, from the one with all of `bag` onwards.

    Each vertex sees a prefix of the other bag, so each clique is a prefix of both.
    """
    cliques: list[Pair] = []
    ahead, most = set(following), 0
    for kept in range(len(bag), 0, -1):
        if (seen := len(graph[bag[kept - 1]] & ahead)) > most:
            cliques.append((tuple(bag[:kept]), tuple(following[:seen])))
            most = seen
            if most == len(ahead):
                break
    return cliques
