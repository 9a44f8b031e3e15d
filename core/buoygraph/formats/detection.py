"""Recognising a format by content. A file's ending only explains content that fits nothing."""

from buoygraph.document import InputError
from buoygraph.formats import nodelink, pasted, saved, tabular, typed
from buoygraph.formats.margins import has_heading
from buoygraph.formats.signatures import signature
from buoygraph.formats.source import Source

__all__ = ["detect"]


def detect(source: Source, name: str) -> list[str]:
    """The keys of the plausible formats, the likeliest first; at least one."""
    if source.sheet is None:
        if key := signature(source, name):
            return [key]
        if source.is_bracketed:
            return _bracketed(source)
        if keys := _typed(source):
            return keys
    keys = tabular.rank(source.table)
    if not keys:
        raise InputError(
            "no edges found: expected a graph file, or two names a line with a space, tab, comma "
            "or semicolon between them"
        )
    if source.sheet is None and typed.link_share(source.text) >= 0.5:
        keys.append("typed")
    return keys


def _bracketed(source: Source) -> list[str]:
    value = source.value
    if isinstance(value, dict) and saved.MARK in value and not isinstance(value[saved.MARK], list):
        return ["json"]
    if table := pasted.as_table(value):
        return tabular.rank_lists(table)
    if source.is_json and nodelink.recognises(value):
        return ["nodelink", "nodelink-index"]
    return ["pasted"]


def _typed(source: Source) -> list[str]:
    """Hyphens join vertices, unless the text is a table whose names have hyphens."""
    share = typed.link_share(source.text)
    if not share:
        return []
    try:
        table = source.table
    except InputError:
        return ["typed"] if share > 0.5 else []
    rows = table.rows
    if all(len(row) == 1 for row in rows):
        return ["typed"]
    if len(rows) == 1 or len(set(table.lines)) == 1:
        return ["typed"] if share > 0.5 or len(rows[0]) > 2 else ["typed", "edgelist"]
    if share <= 0.5 or (has_heading(table) and not typed.link_share(" ".join(rows[0]))):
        return []
    if len(set(map(len, rows))) > 1 or any(map(typed.is_link, rows[0])):
        return ["typed"]
    # An edge is typed once, whereas a name comes again and again.
    cells = [cell for row in rows for cell in row[:2]]
    return ["edgelist", "typed"] if len(set(cells)) < len(cells) else ["typed", "edgelist"]
