"""The top of the page: what is claimed, and on which graphs to try it."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from buoygraph import InputError
from buoygraph.budget import DEFAULT_TIME_LIMIT
from buoygraph.conditions import NUMBERS, PROPERTIES, Claim, Condition, parse
from buoygraph.formats.messages import placed
from buoygraph_explorer.workbench import collection
from buoygraph_explorer.workbench.collection import BY_ORDER, MAX_SEED, RANDOM_BUOY, Collection
from buoygraph_explorer.workbench.memory import kept
from buoygraph_explorer.workbench.ready import READY, Ready
from buoygraph_explorer.workbench.search import Search

__all__ = ["ask"]

_HYPOTHESIS, _CONCLUSION = "workbench_hypothesis", "workbench_conclusion"
_SOURCE, _KIND = "workbench_source", "workbench_kind"
_ASKED, _UPLOAD = "workbench_asked", "workbench_upload"
_SMALL, _GENERATED, _UPLOADED = "All up to 7 vertices", "Generated", "Uploaded"


def ask() -> Search | None:
    """Draw the question. Returns a new search when one is asked for, and on the first visit."""
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown("Ready claims", width="content")
        for ready in READY:
            st.button(ready.label, help=ready.about, on_click=_fill, args=(ready,))
        st.space("stretch")
        with st.popover("Names"):
            _reference()
    with (
        st.form("workbench_claim", border=False),
        st.container(horizontal=True, vertical_alignment="bottom"),
    ):
        hypothesis = st.text_input(
            "For all graphs with …",
            key=kept(_HYPOTHESIS, READY[0].hypothesis),
            placeholder="no restriction",
        )
        conclusion = st.text_input(
            "… is it true that …?", key=kept(_CONCLUSION, READY[0].conclusion)
        )
        st.form_submit_button("Search", type="primary", on_click=_request)
    collect, time_limit = _where()
    if not st.session_state.get(_ASKED, True):
        return None
    st.session_state[_ASKED] = False
    inside = _parsed(hypothesis, "The hypothesis") if hypothesis.strip() else None
    return Search(Claim(inside, _parsed(conclusion, "The conclusion")), collect(), time_limit)


def _request() -> None:
    st.session_state[_ASKED] = True


def _fill(ready: Ready) -> None:
    st.session_state[_HYPOTHESIS], st.session_state[_CONCLUSION] = (
        ready.hypothesis,
        ready.conclusion,
    )
    if ready.needs_buoys and st.session_state.get(_SOURCE) == _SMALL:
        st.session_state[_SOURCE], st.session_state[_KIND] = _GENERATED, RANDOM_BUOY
    _request()


def _parsed(text: str, part: str) -> Condition:
    try:
        return parse(text)
    except InputError as error:
        raise placed(part, error) from None


def _reference() -> None:
    numbers, properties = st.columns(2)
    for column, names in ((numbers, NUMBERS), (properties, PROPERTIES)):
        column.markdown(
            "  \n".join(
                f"`{name}` {f'or `{entry.symbol}`' * bool(entry.symbol)} {entry.meaning}"
                for name, entry in names.items()
            )
        )
    st.markdown(
        "Combine them with `+ - * / // % ^`, `< <= = != >= >`, `and`, `or`, `not`, `ceil`, `floor`, "
        "`min` and `max`, or write `χ ≤ ⌈5ω/4⌉`. The arithmetic is exact."
    )


def _where() -> tuple[Callable[[], Collection], float]:
    """How to get the chosen graphs, and the seconds that each may take."""
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown("Try it on", width="content")
        source = st.radio(
            "Try it on",
            [_SMALL, _GENERATED, _UPLOADED],
            key=kept(_SOURCE, _SMALL),
            horizontal=True,
            label_visibility="collapsed",
        )
        st.space("stretch")
        with st.popover("Time limit", type="tertiary"):
            time_limit = st.number_input(
                "Seconds for each graph's exact searches",
                0.0,
                60.0,
                step=1.0,
                key=kept("workbench_time_limit", DEFAULT_TIME_LIMIT),
            )
    with st.container(horizontal=True, vertical_alignment="center"):
        if source == _SMALL:
            return collection.all_small_graphs, time_limit
        return _generated() if source == _GENERATED else _uploaded(), time_limit


def _generated() -> Callable[[], Collection]:
    kinds = [*BY_ORDER, RANDOM_BUOY]
    kind = st.selectbox("Kind", kinds, key=kept(_KIND, kinds[0]), width=230)
    count = st.number_input("How many", 1, 10**6, step=100, key=kept("workbench_count", 300))
    first = st.number_input("First seed", 0, MAX_SEED, key=kept("workbench_seed", 1))
    seeds = range(first, first + count)
    if kind == RANDOM_BUOY:
        largest = st.number_input("Largest bag", 1, 50, key=kept("workbench_largest", 3))
        return partial(collection.random_buoys, largest, seeds)
    least = st.number_input("Vertices, from", 5, 1000, key=kept("workbench_least", 10))
    most = st.number_input("to", 5, 1000, key=kept("workbench_most", 20))
    return partial(collection.random_graphs, kind, range(least, most + 1), seeds)


def _uploaded() -> Callable[[], Collection]:
    """The file outlives its widget, so it is still there after a visit to the stepper."""
    file = st.file_uploader(
        "A file of graphs",
        key="workbench_file",
        label_visibility="collapsed",
        on_change=lambda: st.session_state.pop(_UPLOAD, None),
    )
    if file is not None:
        st.session_state[_UPLOAD] = file.getvalue(), file.name
    elif _UPLOAD in st.session_state:
        st.text(f"Using {st.session_state[_UPLOAD][1]}")

    def collect() -> Collection:
        if _UPLOAD not in st.session_state:
            raise InputError("Upload a file of graphs first, such as the output of nauty's geng.")
        return collection.uploaded(*st.session_state[_UPLOAD])

    return collect
