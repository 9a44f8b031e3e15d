"""The wording that all readers share."""

from collections.abc import Iterator
from contextlib import contextmanager

from buoygraph.document import InputError

__all__ = ["at_line", "counted", "fault", "placed", "quoted"]

_PLURALS = {"vertex": "vertices", "entry": "entries"}


def counted(count: int, noun: str) -> str:
    """A count with its noun: 1 vertex, 2,000 vertices."""
    return f"{count:,} {noun if count == 1 else _PLURALS.get(noun, noun + 's')}"


def quoted(value: object) -> str:
    """A piece of the user's input, made short and printable."""
    text = str(value)
    return repr(text if len(text) <= 40 else text[:39] + "…")


def fault(line: int, cause: object) -> InputError:
    return InputError(f"line {line}: {cause}")


@contextmanager
def at_line(line: int) -> Iterator[None]:
    """Put this line's number on an error that is raised inside."""
    try:
        yield
    except InputError as error:
        raise fault(line, error) from None


def placed(name: str, error: InputError) -> InputError:
    """The error, with the name of its file in front."""
    name = " ".join(name.split())
    return InputError(f"{name}: {error}") if name else error
