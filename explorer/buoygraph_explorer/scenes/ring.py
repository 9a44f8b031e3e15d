"""The vertices of a buoy as a ring of clusters in the graph panel, with others in the middle."""

import math
from collections.abc import Sequence

from buoygraph_explorer.scenes.geometry import Point, cluster, cluster_radius, polar
from buoygraph_explorer.scenes.model import GRAPH_BOX

CENTRE = (GRAPH_BOX[0] / 2, GRAPH_BOX[1] / 2)
_SPACING = 2.9  # between the centres of two vertices of a cluster, in radii


class Ring:
    """Sized for these bags and this many vertices inside. Vertices get at most `largest` radius."""

    def __init__(self, sizes: Sequence[int], inside: int, largest: float, rim: float = 252) -> None:
        self.length = len(sizes)
        # In units of a vertex's radius: a bag's reach, and the least ring with room for all.
        self._reach = _SPACING * cluster_radius(max(sizes)) + 1.5
        middle = _SPACING * cluster_radius(inside) + 1.5 if inside else 0
        least = max(1.1 * self._reach / math.sin(math.pi / self.length), middle + self._reach)
        self.node_radius = max(1.5, min(largest, rim / (least + self._reach)))
        self.radius = max(rim - self._reach * self.node_radius, 0.6 * rim)

    def angle(self, bag: float) -> float:
        return 360 * bag / self.length

    def positions(self, bags: Sequence[Sequence[int]], inside: Sequence[int]) -> dict[int, Point]:
        step = _SPACING * self.node_radius
        at: dict[int, Point] = {}
        for i, bag in enumerate(bags):
            centre = polar(CENTRE, self.radius, self.angle(i))
            for v, (x, y) in zip(bag, cluster(len(bag)), strict=True):
                turn = math.degrees(math.atan2(x, -y)) + self.angle(i)
                at[v] = polar(centre, step * math.hypot(x, y), turn)
        room = self.radius - (self._reach + 1.5) * self.node_radius
        step = max(step, min(1.7 * step, 0.7 * room / (cluster_radius(len(inside)) or 1)))
        for v, (x, y) in zip(inside, cluster(len(inside)), strict=True):
            at[v] = (CENTRE[0] + step * x, CENTRE[1] + step * y)
        return at
