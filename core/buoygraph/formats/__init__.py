"""Graph files: `read` recognises a format by its content, and `write` saves a graph."""

from buoygraph.formats.reading import FORMATS, Reading, read
from buoygraph.formats.writing import WRITERS, write

__all__ = ["FORMATS", "WRITERS", "Reading", "read", "write"]
