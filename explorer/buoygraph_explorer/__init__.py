"""The buoygraph app, its pictures and its command line.

`figure` and `figures` are the public names. They are imported on first use, since every command
passes through this module.
"""

from typing import TYPE_CHECKING

__all__ = ["figure", "figures"]

if TYPE_CHECKING:
    from buoygraph_explorer.export.notebook import figure, figures
else:

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from buoygraph_explorer.export import notebook

        return getattr(notebook, name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
