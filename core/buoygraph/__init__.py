"""The structure of (pan, even hole)-free graphs, with a certificate for each answer."""

from buoygraph.document import InputError

__version__ = "1.0.0"
__all__ = ["InputError"]
