"""Two tree decompositions of a buoy, each with the universal vertices in every bag (Lemma 6.3)."""

from collections.abc import Sequence
from itertools import pairwise

from buoygraph.buoys.cliques import cliques_between, consecutive
from buoygraph.events import Trace, Unrolled
from buoygraph.graph import Graph
from buoygraph.results import Atom, Bags, TreeDecomposition

# The best triangulation takes cubic time in the number of maximal cliques: 10 ms for this many.
MAX_CLIQUES = 50


def ring_of_cliques(graph: Graph, bags: Bags) -> list[tuple[int, ...]]:
    """The maximal cliques in the order in which the arc model meets them, from the point (0) on."""
    return [a + b for pair in consecutive(bags) for a, b in cliques_between(graph, *pair)]


def unroll(graph: Graph, atom: Atom[int], trace: Trace = None) -> TreeDecomposition[int]:
    """Theorem 6.4: cut the circle at the smallest bag, and put that bag everywhere. O(n + m).

    That bag forms a clique with one of its neighbours, so it has at most ω/2 vertices.
    """
    cut = min(range(len(atom.bags)), key=lambda i: len(atom.bags[i]))
    smallest = atom.bags[cut]
    cliques = ring_of_cliques(graph, atom.bags[cut:] + atom.bags[:cut])
    everywhere = set(smallest)
    path = tuple(tuple(v for v in clique if v not in everywhere) for clique in cliques)
    if trace is not None:
        trace.append(Unrolled(cut, path))
    bags = tuple(clique + smallest + atom.universal for clique in path)
    # No graph has a width below ω − 1, nor below its least degree.
    vertices = set(atom.vertices)
    degree = min(len(graph[bag[-1]] & vertices) for bag in atom.bags)
    at_least = max(max(map(len, cliques)) + len(atom.universal) - 1, degree)
    return TreeDecomposition(bags, tuple(pairwise(range(len(bags)))), at_least)


def triangulate(graph: Graph, atom: Atom[int]) -> TreeDecomposition[int] | None:
    """A decomposition of least width, or None if the buoy has over MAX_CLIQUES maximal cliques.

    The intersections of consecutive maximal cliques are the corners of a polygon, whose sides are
    the cliques. Each triangle of a triangulation is a bag: the union of its corners. That the best
    triangulation is optimal is tested against an exhaustive search; it is not proved here.
    """
    cliques = ring_of_cliques(graph, atom.bags) if len(atom.bags) <= MAX_CLIQUES else []
    if not 0 < len(cliques) <= MAX_CLIQUES:
        return None
    corners = [set(cliques[j - 1]) & set(clique) for j, clique in enumerate(cliques)]
    bit = {v: 1 << i for i, v in enumerate(atom.vertices)}
    apex = _best_apexes([sum(map(bit.__getitem__, corner)) for corner in corners])
    bags = [cliques[-1]]
    edges = []
    chords = [(0, len(corners) - 1, 0)]  # two corners, and the bag on the outer side of their chord
    while chords:
        i, j, outer = chords.pop()
        edges.append((outer, len(bags)))
        if j == i + 1:
            bags.append(cliques[i])
        else:
            k = apex[i][j]
            chords += [(k, j, len(bags)), (i, k, len(bags))]
            bags.append(tuple(sorted(corners[i] | corners[k] | corners[j])))
    joined = tuple(bag + atom.universal for bag in bags)
    return TreeDecomposition(joined, tuple(edges), max(map(len, joined)) - 1)


def _best_apexes(corners: Sequence[int]) -> list[list[int]]:
    """[i][j]: the third corner on the chord ij, in the best triangulation of the corners i … j."""
    count = len(corners)
    worst = [[0] * count for _ in corners]
    apex = [[0] * count for _ in corners]
    for span in range(2, count):
        for i in range(count - span):
            j = i + span
            chord = corners[i] | corners[j]
            worst[i][j], apex[i][j] = min(
                (max(worst[i][k], worst[k][j], (chord | corners[k]).bit_count()), k)
                for k in range(i + 1, j)
            )
    return apex
