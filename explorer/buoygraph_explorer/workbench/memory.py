"""Keeps what was typed. Streamlit forgets a widget's value as soon as the widget is off the page."""

import streamlit as st

__all__ = ["kept"]


def kept(key: str, default: object) -> str:
    """The key for a widget, which then starts from its last value in this session."""
    memory = st.session_state.setdefault("workbench_memory", {})
    if key in st.session_state:
        memory[key] = st.session_state[key]
    else:
        st.session_state[key] = memory.get(key, default)
    return key
