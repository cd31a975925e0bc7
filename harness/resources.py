"""Where the shipped data lives: inside the package in a wheel, beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

CASES = DATA / "cases"
ENGINES = DATA / "engines.yaml"
SCHEMAS = DATA / "schemas"
TEMPLATES = DATA / "templates"
