"""From edges and places to a networkx graph."""

from collections.abc import Iterable, Sequence
from math import cos, sin, tau
from typing import TypeAlias

import networkx as nx

__all__ = ["Edge", "Point", "assemble", "circle", "polar"]

Edge: TypeAlias = tuple[int, int]
Point: TypeAlias = tuple[float, float]


def assemble(
    name: str, order: int, edges: Iterable[Edge], places: Sequence[Point] = ()
) -> nx.Graph:
    graph = nx.empty_graph(order)
    graph.name = name
    graph.add_edges_from(edges)
    nx.set_node_attributes(graph, dict(enumerate(places)), "pos")
    return graph


def polar(radius: float, turns: float) -> Point:
    """The point at this fraction of a turn, clockwise from the top."""
    return radius * sin(tau * turns), radius * cos(tau * turns)


def circle(count: int, radius: float = 1, offset: float = 0) -> list[Point]:
    """Evenly spaced points, the first of them `offset` spaces from the top."""
    return [polar(radius, (i + offset) / count) for i in range(count)]
