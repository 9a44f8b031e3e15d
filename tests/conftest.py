import os
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent


def _absent(what):
    """CI has everything installed, so there an absence is a failure."""
    if os.environ.get("CI"):
        pytest.fail(f"{what} is missing")
    pytest.skip(f"needs {what}")


@pytest.fixture(scope="session")
def tool():
    """tool("chromium", "google-chrome") is the path of the first of these that is installed."""

    def find(*names):
        return next(filter(None, map(shutil.which, names)), None) or _absent(names[0])

    return find


@pytest.fixture(scope="session")
def graph_files():
    """The folder of real graph files, which lies beside the checkout."""
    folder = ROOT.parent / "shared" / "graph-files"
    return folder if folder.is_dir() else _absent("the folder ../shared/graph-files")
