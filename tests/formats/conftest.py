import io

import pytest


@pytest.fixture(scope="session")
def shape():
    """shape(document) is "a-b b-c d": its edges, and then its isolated vertices, by name."""

    def describe(document):
        names = document.names
        edges = sorted("-".join(sorted((names[u], names[v]))) for u, v in document.edges)
        joined = {v for edge in document.edges for v in edge}
        return " ".join(edges + sorted(name for v, name in enumerate(names) if v not in joined))

    return describe


@pytest.fixture(scope="session")
def workbook():
    """workbook(Edges=[rows], …) is the content of an xlsx file with these sheets."""
    import openpyxl

    def build(**sheets):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, rows in sheets.items():
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row)
        stream = io.BytesIO()
        book.save(stream)
        return stream.getvalue()

    return build
