"""The sidebar's form for making a graph."""

import re
from collections.abc import Callable
from functools import partial

import networkx as nx
import streamlit as st

from buoygraph import Document, InputError, generators
from buoygraph.formats.messages import quoted
from buoygraph.numbering import document_of
from buoygraph_explorer.app.text import literal
from buoygraph_explorer.workbench.collection import BY_ORDER, MAX_SEED, RANDOM_BUOY
from buoygraph_explorer.workbench.memory import kept

__all__ = ["controls"]

_FROM_SIZES = "Buoy from bag sizes"
_NAMED = "Named family"
_SEED = "generate_seed"
_MAX_ORDER = 10_000


def controls(open_graph: Callable[[Document], None]) -> None:
    """Draw the form. Its buttons hand the new graph to `open_graph`, and run the app again."""
    kinds = [_FROM_SIZES, RANDOM_BUOY, *BY_ORDER, _NAMED]
    kind = st.selectbox("Kind of graph", kinds, key=kept("generate_kind", RANDOM_BUOY))
    seeded = kind not in (_FROM_SIZES, _NAMED)
    make = _random(kind) if seeded else _from_sizes() if kind == _FROM_SIZES else _named()
    with st.container(horizontal=True):
        pressed = st.button("Generate", type="primary", key="generate_go")
        if seeded:
            pressed |= st.button("Another", help="Use the next seed", on_click=_next_seed)
    if pressed:
        try:
            document = document_of(make())
        except InputError as error:
            st.error(literal(str(error)))
        else:
            open_graph(document)
            st.rerun()


def _from_sizes() -> Callable[[], nx.Graph]:
    text = st.text_input("Bag sizes", max_chars=2000, key=kept("generate_sizes", "2 2 2 2 2"))
    return lambda: generators.buoy(map(_bag_size, re.findall(r"[^\s,;()\[\]]+", text)))


def _bag_size(word: str) -> int:
    if not word.isdecimal():
        raise InputError(f"{quoted(word)} is not a bag size; write whole numbers, as in 2 1 3 1 2")
    return int(word)


def _random(kind: str) -> Callable[[], nx.Graph]:
    left, right = st.columns(2)
    if kind == RANDOM_BUOY:
        length = left.number_input("Bags", 5, 999, step=2, key=kept("generate_length", 5))
        largest = right.number_input("Largest bag", 1, 100, key=kept("generate_largest", 3))
        return partial(generators.random_buoy, length, largest, seed=_seed())
    order = left.number_input("Vertices", 5, _MAX_ORDER, key=kept("generate_order", 14))
    with right:
        return partial(BY_ORDER[kind], order, seed=_seed())


def _named() -> Callable[[], nx.Graph]:
    name = st.selectbox("Family", list(generators.FAMILIES), key=kept("generate_family", "wheel"))
    family = generators.FAMILIES[name]
    size = st.number_input(
        family.parameter.capitalize(),
        family.smallest,
        min(family.largest, _MAX_ORDER),
        key=kept(f"generate_size_{name}", family.usual),
    )
    return partial(generators.named, name, size)


def _seed() -> int:
    return st.number_input("Seed", 0, MAX_SEED, key=kept(_SEED, 1))


def _next_seed() -> None:
    st.session_state[_SEED] = (st.session_state[_SEED] + 1) % MAX_SEED
