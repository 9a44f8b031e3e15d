"""Edge lists."""

import json
import re

from buoygraph.document import Document
from buoygraph.formats.draft import Draft

__all__ = ["parse", "write"]


def parse(text: str) -> list[Draft]:
    draft = Draft()
    for line in text.split("\n"):
        if line.startswith("#"):
            continue
        words = re.findall(r'"(?:[^"\\]|\\.)*"|[^\s,]+', line)[:2]
        ends = [draft.vertex(json.loads(w) if w[0] == '"' else w) for w in words]
        if len(ends) == 2:
            draft.join(*ends)
    return [draft]


def write(document: Document) -> str:
    names = [name if name.isalnum() else json.dumps(name) for name in document.names]
    return "\n".join([*names, *(f"{names[u]} {names[v]}" for u, v in document.edges)]) + "\n"
