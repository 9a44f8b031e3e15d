"""`buoygraph filter`: prints, as graph6, the graphs that meet a condition."""

import argparse
import os
from contextlib import closing

from buoygraph import InputError
from buoygraph.budget import DEFAULT_TIME_LIMIT
from buoygraph.conditions import NUMBERS, PROPERTIES, parse
from buoygraph.formats.messages import placed
from buoygraph_explorer.workbench.sieve.console import Console
from buoygraph_explorer.workbench.sieve.pipeline import sift_all
from buoygraph_explorer.workbench.sieve.sources import read_lines

__all__ = ["configure", "run"]

_MAX_JOBS = 256


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("condition", help="such as 'in_class_c and chi > omega'")
    parser.add_argument(
        "files", nargs="*", default=[], metavar="FILE", help="standard input if there is none, or -"
    )
    parser.add_argument(
        "--jobs",
        type=int,
        default=_cores(),
        metavar="N",
        help="processes to use (default: all cores)",
    )
    parser.add_argument(
        "--time-limit",
        type=float,
        default=DEFAULT_TIME_LIMIT,
        metavar="SECONDS",
        help="for each graph's exact searches (default: %(default)g)",
    )
    parser.epilog = (
        f"Numbers: {', '.join(NUMBERS)}. Properties: {', '.join(PROPERTIES)}. "
        "Combine them with + - * / // % ^, < <= = != >= >, and, or, not, ceil, floor, min and max. "
        "A graph that its bounds leave undecided is named on standard error, and not printed."
    )


def run(arguments: argparse.Namespace) -> int:
    if not 1 <= arguments.jobs <= _MAX_JOBS:
        raise InputError(f"--jobs must be from 1 to {_MAX_JOBS}")
    if not arguments.time_limit >= 0:
        raise InputError("--time-limit must be 0 seconds or more")
    try:
        condition = parse(arguments.condition)
    except InputError as error:
        raise placed("condition", error) from None
    console = Console()
    lines = read_lines(arguments.files, console.note)
    try:
        with closing(sift_all(condition, arguments.time_limit, lines, arguments.jobs)) as results:
            for result in results:
                console.show(result)
                if result.error:
                    raise InputError(result.error)
    finally:
        console.erase()
    console.finish()
    return 0


def _cores() -> int:
    allowed = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(allowed or 1, _MAX_JOBS)
