"""Where the shipped data lives: inside the package in a wheel, beside it in a checkout."""

import os
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
DATA = PACKAGE / "data" if (PACKAGE / "data").is_dir() else PACKAGE.parent

CASES = DATA / "cases"
ENGINES = DATA / "engines.yaml"
FAULTS = DATA / "faults.yaml"
SCHEMAS = DATA / "schemas"
TEMPLATES = DATA / "templates"


def cache_folder() -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "fndiff"
