"""The sidebar's ways to get a graph: the gallery, a file, or pasted text."""

from dataclasses import dataclass

import streamlit as st

from buoygraph.document import InputError
from buoygraph.formats import FORMATS, Reading, read
from buoygraph_explorer.app import launch
from buoygraph_explorer.app.text import literal
from buoygraph_explorer.app.workspace import Workspace
from buoygraph_explorer.gallery import samples

MAX_VERTICES = 200_000  # the command line takes more
MAX_EDGES = 1_000_000


@dataclass
class Source:
    """The last file or text that was given, and what came of it."""

    data: bytes | str | None = None
    name: str = ""
    reading: Reading | None = None
    index: int = 0
    error: str = ""


def _source() -> Source:
    source: Source = st.session_state.setdefault("source", Source(reading=launch.options.reading))
    return source


def forget() -> None:
    """The graph on view no longer comes from a file."""
    st.session_state["source"] = Source()


def _load(workspace: Workspace, source: Source, format: str | None = None) -> None:
    """On any fault the graph on screen stays as it was."""
    st.session_state["source"] = source
    source.error = ""
    try:
        if source.data is not None and (format or source.reading is None):
            source.reading, source.index = read(source.data, source.name, format=format), 0
        assert source.reading is not None
        document = source.reading.graphs[source.index]
        if len(document.names) > MAX_VERTICES or len(document.edges) > MAX_EDGES:
            raise InputError(
                f"{source.name}: the app takes at most {MAX_VERTICES:,} vertices and "
                f"{MAX_EDGES:,} edges; use buoygraph analyze"
            )
        workspace.open(document)
    except InputError as error:
        source.error = str(error)


def take_upload(workspace: Workspace) -> None:
    """Open a file that has just arrived. A callback would be lost when a run is cut short."""
    file = st.session_state.get("upload")
    if file and file.file_id != workspace.upload_id:
        _load(workspace, Source(file.getvalue(), file.name))
        workspace.upload_id = file.file_id


def gallery(workspace: Workspace) -> None:
    def chosen() -> None:
        if name := st.session_state["sample"]:
            forget()
            workspace.open(samples()[name])

    document = workspace.results.document
    current = next(
        (
            n
            for n, s in samples().items()
            if (s.title, set(s.edges)) == (document.title, set(document.edges))
        ),
        None,
    )
    st.session_state["sample"] = current
    st.selectbox(
        "Gallery",
        list(samples()),
        index=None,
        format_func=lambda name: samples()[name].title,
        placeholder="Choose a sample",
        key="sample",
        on_change=chosen,
    )
    description = samples()[current].description if current else document.description[:300]
    st.caption(literal(description))


def files(workspace: Workspace) -> None:
    def pasted() -> None:
        _load(workspace, Source(st.session_state["paste"], "pasted text"))

    st.file_uploader("Open a graph file", key="upload")
    outcome = st.container()
    with st.expander("Paste a graph"), st.form("pasting", border=False):
        hint = "a-b, b-c, c-a\nor graph6, a matrix, DIMACS, …"
        st.text_area("Graph as text", key="paste", placeholder=hint, label_visibility="collapsed")
        st.form_submit_button("Read it", on_click=pasted)
    with outcome:
        _outcome(workspace, _source())


def _outcome(workspace: Workspace, source: Source) -> None:
    def picked() -> None:
        source.index = st.session_state["number"] - 1
        _load(workspace, source)

    def reread() -> None:
        _load(workspace, source, st.session_state["format"])

    reading = source.reading
    if source.error:
        st.error(literal(source.error))
    elif reading:
        (st.warning if reading.alternatives else st.success)(literal(reading.summary(source.index)))
    if reading and len(reading.graphs) > 1:
        st.session_state["number"] = source.index + 1
        label = f"Graph, of {len(reading.graphs):,}"
        st.number_input(label, 1, len(reading.graphs), key="number", on_change=picked)
    if source.data is not None:
        st.session_state["format"] = reading.format if reading else None
        st.selectbox(
            "Read as", list(FORMATS), None, FORMATS.__getitem__, key="format", on_change=reread
        )
