"""The graphs that are measured. All are seeded, and their labels are shuffled."""

import random
from itertools import combinations, product

import networkx as nx


def _ring(g: nx.Graph, bags: list[list[int]], rng: random.Random | None) -> None:
    """Join the bags into a buoy. With `rng`, about a sixth of the pairs are not complete."""
    for i, bag in enumerate(bags):
        following = bags[(i + 1) % len(bags)]
        g.add_edges_from(combinations(bag, 2))
        seen = [len(following)] * len(bag)
        if rng and i % 2 and rng.random() < 1 / 3:
            seen[1:] = sorted((rng.randint(1, len(following)) for _ in bag[1:]), reverse=True)
        g.add_edges_from(
            (v, w) for v, count in zip(bag, seen, strict=True) for w in following[:count]
        )


def _bags(first: int, sizes: list[int]) -> list[list[int]]:
    bags = []
    for size in sizes:
        bags.append(list(range(first, first + size)))
        first += size
    return bags


def buoy(sizes: list[int], rng: random.Random | None = None) -> nx.Graph:
    g = nx.Graph()
    _ring(g, _bags(0, sizes), rng)
    return g


def odd_hole(order: int, _: random.Random) -> nx.Graph:
    return nx.cycle_graph(order | 1)


def long_buoy(order: int, rng: random.Random) -> nx.Graph:
    return buoy([rng.randint(2, 6) for _ in range(order // 4 | 1)], rng)


def glued(order: int, rng: random.Random) -> nx.Graph:
    """Buoys and cliques, each glued on an edge of what came before. The result is in the class."""
    g = nx.Graph([(0, 1)])
    while len(g) < order:
        u = rng.randrange(len(g))
        v = rng.choice(list(g[u]))
        if rng.random() < 0.5:
            new = range(len(g), len(g) + rng.randint(1, 5))
            g.add_edges_from([*combinations(new, 2), *product(new, (u, v))])
        else:
            sizes = [rng.randint(1, 4) for _ in range(rng.choice((3, 5, 7)))]
            _ring(g, [[u], *_bags(len(g), sizes), [v]], rng)
    return g


def plant(g: nx.Graph, kind: str, rng: random.Random) -> None:
    """Join two vertices at distance two by a new path. That leaves the class, inside a large atom.

    A path with one new vertex closes a C4. One with two closes a C5, which has a handle.
    """
    while True:
        u = rng.randrange(len(g))
        if far := sorted({w for v in g[u] for w in g[v]} - set(g[u]) - {u}):
            break
    inner = range(len(g), len(g) + (1 if kind == "even hole" else 2))
    nx.add_path(g, [u, *inner, rng.choice(far)])


FAMILIES = {"odd hole": odd_hole, "long buoy": long_buoy, "glued": glued}


def shuffled(g: nx.Graph, rng: random.Random) -> nx.Graph:
    label = rng.sample(range(len(g)), len(g))
    result = nx.empty_graph(len(g))
    result.add_edges_from((label[u], label[v]) for u, v in g.edges)
    return result


def make(family: str, order: int, planted: str = "") -> nx.Graph:
    rng = random.Random(order)
    g = FAMILIES[family](order, rng)
    if planted:
        plant(g, planted, rng)
    return shuffled(g, rng)


def dense() -> dict[str, nx.Graph]:
    rng = random.Random(7)
    return {
        "7-buoy, bags of about 40": shuffled(
            buoy([rng.randint(36, 44) for _ in range(7)], rng), rng
        ),
        "C7 blown up to K6": shuffled(buoy([6] * 7), rng),
    }
