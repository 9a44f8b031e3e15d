"""Times `buoygraph filter pan_even_hole_free`, on one core, against a plain networkx script.

    python benchmarks/filter_speed.py [VERTICES]

Both read the same file of all connected graphs (9 vertices unless told), and must print the same
lines. The times are CPU seconds of whole processes, start-up included. Needs nauty's geng.
"""

import resource
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from counts import FILTER, connected_graphs

TARGET = 3

# It looks at each hole once, and stops at the first that is even or has a handle.
PLAIN = """
import sys
import networkx as nx

def is_free(g):
    for cycle in nx.chordless_cycles(g):
        if len(cycle) >= 4:
            if len(cycle) % 2 == 0:
                return False
            hole = set(cycle)
            if any(len(hole.intersection(g[v])) == 1 for v in g if v not in hole):
                return False
    return True

for line in sys.stdin.buffer:
    if is_free(nx.from_graph6_bytes(line.strip())):
        sys.stdout.buffer.write(line)
"""


def cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def timed(label: str, command: list[str], graphs: Path) -> tuple[float, bytes]:
    before = cpu_seconds()
    with graphs.open("rb") as source:
        output = subprocess.check_output(command, stdin=source)
    seconds = cpu_seconds() - before
    print(f"{label:10} {seconds:8.2f} s, {len(output.split()):,} graphs printed", flush=True)
    return seconds, output


def main() -> int:
    order = int(sys.argv[1]) if len(sys.argv) > 1 else 9
    with TemporaryDirectory() as folder:
        graphs = Path(folder, "connected.g6")
        graphs.write_bytes(connected_graphs(order))
        ours, found = timed("buoygraph", [*FILTER, "pan_even_hole_free", "--jobs", "1"], graphs)
        theirs, expected = timed("networkx", [sys.executable, "-c", PLAIN], graphs)
    print(f"{theirs / ours:.1f} times as fast; the target is {TARGET}")
    print("The outputs agree." if found == expected else "The outputs DIFFER.")
    return 0 if found == expected and theirs >= TARGET * ours else 1


if __name__ == "__main__":
    sys.exit(main())
