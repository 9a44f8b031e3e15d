"""The player, as a Streamlit component."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from buoygraph_explorer.app import export_dialog
from buoygraph_explorer.app.workspace import Workspace
from buoygraph_explorer.player.bundle import asset, script


@st.cache_resource(show_spinner=False)
def _component() -> Callable[..., Any]:
    return st.components.v2.component(
        "buoygraph_player",
        html=asset("player.html"),
        css=asset("player.css"),
        js=script("component.js"),
    )


def listen(workspace: Workspace) -> None:
    """Take in the player's latest message. Hearing one twice does no harm."""
    if message := st.session_state.get("player", {}).get("message"):
        workspace.hear(message)


def show(workspace: Workspace) -> None:
    _component()(key="player", data=workspace.answer(), on_message_change=lambda: listen(workspace))
    if workspace.export_from is not None:
        (place, step), workspace.export_from = workspace.export_from, None
        export_dialog.show(workspace.story, place, step)
