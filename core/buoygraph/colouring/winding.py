"""An optimal colouring of a buoy, and a proof that it is optimal, in O(n + m).

Keep a largest clique of each two bags that do not form one, and every other bag whole. That is a
hyperhole, on H vertices, of which one colour covers at most t = (ℓ − 1)/2. Then
χ = k = max(ω, ⌈H/t⌉): give each bag consecutive colours modulo k, and stretch the strides between
bags until the colours come round to the start again.

That hyperholes decide χ is due to Maffray, Penev and Vušković, for the wider class of rings
("Coloring rings", arXiv:1907.11905).
"""

from buoygraph.buoys.cliques import cliques_between, consecutive
from buoygraph.events import BagWound, RingMeasured, Trace
from buoygraph.graph import Graph
from buoygraph.results import Atom, Bags, Colouring, LowerBound


def measure(graph: Graph, bags: Bags) -> RingMeasured:
    """The largest clique and hyperhole, and the non-adjacent pairs that may share a colour."""
    hyperhole = list(bags)
    matched = []
    clique: tuple[int, ...] = ()
    for i, (bag, following) in enumerate(consecutive(bags)):
        left, right = max(cliques_between(graph, bag, following), key=lambda c: len(c[0] + c[1]))
        clique = max(clique, left + right, key=len)
        # By König's theorem there is a matching of non-edges as large as what the clique leaves out.
        spare = len(bag) + len(following) - len(left) - len(right)
        matched.append(tuple((bag[k - spare], following[-1 - k]) for k in range(spare)))
        if spare:
            hyperhole[i], hyperhole[(i + 1) % len(bags)] = left, right
    size = sum(map(len, hyperhole))
    colours = max(len(clique), -(-size // (len(bags) // 2)))
    return RingMeasured(clique, tuple(hyperhole), tuple(matched), colours, -(-size // colours))


def wind(graph: Graph, atom: Atom[int], trace: Trace = None) -> Colouring[int]:
    """Colour an atom of kind "buoy". Each universal vertex gets a colour of its own."""
    bags, ring = atom.bags, measure(graph, atom.bags)
    k = ring.colours
    slack = ring.laps * k - sum(map(len, ring.hyperhole))  # the shortest strides add up to H
    firsts = [0]
    for (bag, following), matched in zip(consecutive(bags), ring.matched, strict=True):
        shortest, longest = len(bag) - len(matched), k - len(following) + len(matched)
        stretch = min(slack, longest - shortest)
        slack -= stretch
        firsts.append(firsts[-1] + shortest + stretch)
    runs = [[(firsts[i] + j) % k for j in range(len(bag))] for i, bag in enumerate(bags)]

    colours: dict[int, int] = {}
    for i, matched in enumerate(ring.matched):
        shared = sorted(set(runs[i]) & set(runs[(i + 1) % len(bags)]))
        for colour, (u, v) in zip(shared, matched, strict=False):
            colours[u] = colours[v] = colour
    for bag, run in zip(bags, runs, strict=True):
        used = {colours.get(v) for v in bag}
        free = [colour for colour in run if colour not in used]
        colours.update(zip([v for v in bag if v not in colours], free, strict=True))
    colours |= {v: k + j for j, v in enumerate(atom.universal)}

    if trace is not None:
        trace.append(ring)
        for i, bag in enumerate(bags):
            stride = firsts[i + 1] - firsts[i]
            trace.append(BagWound(i, firsts[i], stride, {v: colours[v] for v in bag}))
    count = k + len(atom.universal)
    if k == len(ring.clique):
        return Colouring(colours, count, LowerBound("clique", count, ring.clique + atom.universal))
    bound = LowerBound("hyperhole", count, bags=ring.hyperhole, universal=atom.universal)
    return Colouring(colours, count, bound)
