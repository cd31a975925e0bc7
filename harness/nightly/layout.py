"""Where a night's files lie. The jobs of a night share nothing but this folder."""

from pathlib import Path

ROOT = Path("nightly")
RUNS = ROOT / "runs"  # a folder for each engine
PROPOSED = ROOT / "baselines"
MERGED = ROOT / "merged"  # all that the next night needs
SITE = ROOT / "site"

BASELINES = Path("baselines")  # the user's own, which are only read

BROKEN_FILE = "broken.txt"  # in an engine's folder: why tonight's run there does not count


def name_of(engine: str) -> str:
    """Of an engine as it is given to -e."""
    return engine.partition("=")[0]
