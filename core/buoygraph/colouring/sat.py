"""Asks the SAT solver Glucose, through PySAT, whether a graph has a colouring with k colours."""

from collections.abc import Sequence
from threading import Timer

from buoygraph.budget import Budget, OutOfTime
from buoygraph.graph import Graph

# A formula with more clauses would take gigabytes, and would not be solved anyway.
_MAX_CLAUSES = 5_000_000


def colour_with(
    graph: Graph, k: int, clique: Sequence[int], budget: Budget
) -> dict[int, int] | None:
    """A colouring with at most k colours, or None if there is none. Raises OutOfTime.

    The clique, of at most k vertices, gets fixed colours, which spares the solver their permutations.
    """
    if not budget.remaining or k * sum(map(len, graph.values())) > 2 * _MAX_CLAUSES:
        raise OutOfTime
    from pysat.solvers import Glucose4

    has = {v: range(i * k + 1, (i + 1) * k + 1) for i, v in enumerate(graph)}  # has[v][colour]
    with Glucose4() as solver:
        for colour, v in enumerate(clique):
            solver.add_clause([has[v][colour]])
        for v in graph:
            budget.spend(k * len(graph[v]))
            solver.add_clause(list(has[v]))
            for w in graph[v]:
                if v < w:
                    for mine, theirs in zip(has[v], has[w], strict=True):
                        solver.add_clause([-mine, -theirs])
        for clause in _colours_in_order(graph, has, clique, k):
            solver.add_clause(clause)
        alarm = Timer(min(budget.remaining, 1e6), solver.interrupt)
        alarm.daemon = True
        alarm.start()
        try:
            satisfiable = solver.solve_limited(expect_interrupt=True)
        finally:
            alarm.cancel()
            alarm.join()
        if satisfiable is None:
            raise OutOfTime
        if not satisfiable:
            return None
        true = set(solver.get_model())
    return {v: next(c for c, variable in enumerate(has[v]) if variable in true) for v in graph}


def _colours_in_order(
    graph: Graph, has: dict[int, range], clique: Sequence[int], k: int
) -> list[list[int]]:
    """Among the vertices of highest degree, a colour beyond the clique's comes after the one before."""
    busiest = sorted(graph.keys() - set(clique), key=lambda v: -len(graph[v]))[:30]
    return [
        [-has[v][colour], *(has[u][colour - 1] for u in busiest[:i])]
        for colour in range(len(clique) + 1, k)
        for i, v in enumerate(busiest)
    ]
