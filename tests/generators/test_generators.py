import networkx as nx
import pytest

import definitions
from buoygraph import InputError, find_atoms, find_obstruction
from buoygraph.generators import (
    FAMILIES,
    buoy,
    named,
    near_miss,
    random_buoy,
    random_class_c_graph,
    random_free_graph,
)

GLUED = [random_free_graph, random_class_c_graph, near_miss]


def test_a_buoy_is_a_cycle_with_cliques_for_vertices():
    assert nx.is_isomorphic(buoy([2] * 5), definitions.from_graph6("I~KwW^Bow"))
    assert definitions.is_free(buoy([1, 3, 2, 1, 2]))
    assert definitions.has_even_hole(buoy([1, 2, 1, 1, 1, 1]))


@pytest.mark.parametrize("length", [5, 7])
def test_a_random_buoy_is_one_free_atom_and_is_often_staggered(length):
    staggered = 0
    for seed in range(20):
        g = random_buoy(length, 3, seed=seed)
        (atom,) = find_atoms(g)
        assert definitions.is_free(g)
        assert len(atom.bags) == length
        assert max(map(len, atom.bags)) <= 3
        staggered += g.number_of_edges() < buoy(map(len, atom.bags)).number_of_edges()
    assert staggered > 10


@pytest.mark.parametrize("order", [1, 2, 4, 5, 6, 9, 13, 18])
def test_members_are_in_their_class_by_definition(order):
    for seed in range(8):
        free, member = random_free_graph(order, seed=seed), random_class_c_graph(order, seed=seed)
        assert definitions.is_free(free)
        assert definitions.in_class_c(member)
        for g in (free, member):
            assert list(g) == list(range(order))
            assert nx.is_connected(g)
            assert nx.is_chordal(g) == (order < 5)
            assert order < 6 or len(find_atoms(g)) > 1


def test_members_of_class_c_mostly_have_pans():
    assert sum(definitions.has_pan(random_class_c_graph(14, seed=s)) for s in range(20)) > 10


@pytest.mark.parametrize("order", [5, 6, 10, 14])
def test_a_near_miss_is_one_flip_from_free(order):
    for seed in range(10):
        g = near_miss(order, seed=seed)
        assert len(g) == order
        assert not definitions.in_class_c(g)
        (g.remove_edge if g.has_edge(*g.graph["flipped"]) else g.add_edge)(*g.graph["flipped"])
        assert definitions.is_free(g)


def test_large_members_are_sparse_and_still_in_their_class():
    free, member = random_free_graph(2000, seed=1), random_class_c_graph(2000, seed=1)
    assert find_obstruction(free) is None
    assert {atom.kind for atom in find_atoms(member)} == {"clique", "buoy"}
    assert max(free.number_of_edges(), member.number_of_edges()) < 12 * 2000


@pytest.mark.parametrize("make", [*GLUED, lambda _, seed: random_buoy(7, 4, seed=seed)])
def test_the_seed_decides_the_graph(make):
    first, again, other = (list(make(20, seed=seed).edges) for seed in (1, 1, 2))
    assert first == again != other


@pytest.mark.parametrize(
    ("family", "size", "expected"),
    [
        ("cycle", 6, nx.cycle_graph(6)),
        ("path", 4, nx.path_graph(4)),
        ("complete", 5, nx.complete_graph(5)),
        ("pan", 5, definitions.from_graph6("Ehe?")),
        ("wheel", 5, nx.wheel_graph(6)),
        ("antihole", 7, nx.complement(nx.cycle_graph(7))),
        ("squared cycle", 8, nx.circulant_graph(8, [1, 2])),
        ("star", 3, nx.star_graph(3)),
        ("sun", 3, nx.triangular_lattice_graph(2, 3).subgraph(
            [(0, 0), (1, 0), (2, 0), (0, 1), (1, 1), (1, 2)]
        )),
        ("complete bipartite", 3, nx.complete_bipartite_graph(3, 3)),
        ("prism", 4, nx.circular_ladder_graph(4)),
        ("Petersen", 5, nx.petersen_graph()),
        ("grid", 3, nx.grid_2d_graph(3, 3)),
        ("hypercube", 4, nx.hypercube_graph(4)),
        ("Mycielski", 5, nx.mycielski_graph(5)),
    ],
)  # fmt: skip
def test_named_families(family, size, expected):
    assert nx.is_isomorphic(named(family, size), expected)


@pytest.mark.parametrize("family", FAMILIES)
def test_each_vertex_of_a_named_graph_has_its_own_place(family):
    for size in (FAMILIES[family].smallest, FAMILIES[family].usual):
        g = named(family, size)
        assert not nx.number_of_selfloops(g)
        assert len({(round(x, 3), round(y, 3)) for _, (x, y) in g.nodes(data="pos")}) == len(g)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: buoy([1, 1, 1]), "number of bags must be from 5"),
        (lambda: buoy([1, 1, 0, 1, 1]), "size of bag 3"),
        (lambda: buoy([1, 1, 1.5, 1, 1]), "whole number, not '1.5'"),
        (lambda: buoy(5), "list of whole numbers"),
        (lambda: buoy([5000] * 5), "edges are more than the limit"),
        (lambda: random_buoy(6, 2, seed=0), "must be odd"),
        (lambda: random_buoy(99_999, 99_999, seed=0), "vertices are more than the limit"),
        (lambda: random_free_graph(10**9, seed=0), "from 1 to 100,000"),
        (lambda: random_class_c_graph(5, seed=None), "the seed"),
        (lambda: near_miss(4, seed=0), "from 5"),
        (lambda: named("cycles", 5), "not one of the families"),
        (lambda: named("hypercube", 40), "from 1 to 16"),
    ],
)
def test_bad_arguments_are_refused(make, message):
    with pytest.raises(InputError, match=message):
        make()
