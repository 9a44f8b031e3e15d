"""Graphs to order. Each is a networkx graph on 0 … n − 1, and a seed always gives the same one.

Where a drawing is natural, as it is for a ring, it is in the node attribute `pos`.
"""

from buoygraph.generators.families import FAMILIES, named
from buoygraph.generators.glued import near_miss, random_class_c_graph, random_free_graph
from buoygraph.generators.rings import buoy, random_buoy, whole_buoy

__all__ = [
    "FAMILIES",
    "buoy",
    "named",
    "near_miss",
    "random_buoy",
    "random_class_c_graph",
    "random_free_graph",
    "whole_buoy",
]
