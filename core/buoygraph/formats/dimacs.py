"""DIMACS, and PACE, which is DIMACS without the "e" before each edge."""

from buoygraph.document import InputError
from buoygraph.formats import limits
from buoygraph.formats.draft import Draft, whole_number
from buoygraph.formats.messages import fault, quoted

__all__ = ["parse"]

_NOT_GRAPHS = {"cnf", "wcnf", "sat", "hs", "htd"}
_ANNOTATIONS = {"n", "v", "d", "x", "f"}  # weights, coordinates, parameters, allowed colours


def parse(text: str) -> list[Draft]:
    drafts: list[Draft] = []
    sizes: list[int] = []
    try:
        for number, line in enumerate(text.lower().split("\n"), 1):  # noqa: B007
            words = line.split()
            if not words or words[0][0] in "c#%":
                continue
            kind = words[0]
            if kind == "p":
                draft, size = _problem(words, sum(len(draft.index) for draft in drafts[-1:]))
                drafts.append(draft)
                sizes.append(size)
            elif not drafts:
                raise InputError('expected the line "p edge VERTICES EDGES" first')
            elif kind in ("e", "a") and len(words) >= 3:
                draft.join(draft.numbered(words[1]), draft.numbered(words[2]))
                draft.directed |= kind == "a"
            elif kind.isdigit() and len(words) == 2:
                draft.join(draft.numbered(kind), draft.numbered(words[1]))
            elif kind not in _ANNOTATIONS:
                raise InputError(f"expected an edge with two ends, found {quoted(line.strip())}")
    except InputError as error:
        raise fault(number, error) from None
    for draft, size in zip(drafts, sizes, strict=True):
        draft.expect_edges(size)
    return drafts


def _problem(words: list[str], earlier: int) -> tuple[Draft, int]:
    if earlier:
        raise InputError('a second "p" line')
    if len(words) < 3 or words[1] in _NOT_GRAPHS:
        raise InputError(f"{quoted(' '.join(words))} does not declare a graph")
    draft = Draft()
    order, size = map(whole_number, words[-2:] if len(words) < 5 else words[2:4])
    limits.check(size, limits.MAX_EDGES, "edges")
    draft.number_vertices(order, 1)
    return draft, size
