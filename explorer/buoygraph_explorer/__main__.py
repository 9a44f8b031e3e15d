"""`python -m buoygraph_explorer` is the `buoygraph` command."""

import sys

from buoygraph_explorer.cli import main

if __name__ == "__main__":
    sys.exit(main())
