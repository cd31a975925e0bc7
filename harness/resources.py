"""Where the shipped data lives: inside the package in a wheel, beside it in a checkout."""

import os
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
DATA = PACKAGE / "data" if (PACKAGE / "data").is_dir() else PACKAGE.parent

CASES = DATA / "cases"
ENGINES = DATA / "engines.yaml"
FAULTS = DATA / "faults"
SCHEMAS = DATA / "schemas"
TEMPLATES = DATA / "templates"


def cache_folder() -> Path:
    folder = Path(os.environ.get("XDG_CACHE_HOME", ""))
    if not folder.is_absolute():  # the XDG specification says to ignore it then
        folder = Path.home() / ".cache"
    return folder / "fndiff"
