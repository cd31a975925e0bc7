"""The scratch folder of one command, and the promise that nothing it starts outlives it."""

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from harness.runner.process import MARK_VARIABLE
from harness.runner.standby import end_idle_processes


@contextmanager
def open_workspace() -> Iterator[Path]:
    folder = Path(tempfile.mkdtemp(prefix="fndiff-")).resolve()
    # Keeps a package.json further up from deciding how node reads the driver.
    (folder / "package.json").write_text("{}")
    command = [sys.executable, "-P", str(Path(__file__).with_name("janitor.py")), str(folder), MARK_VARIABLE]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, start_new_session=True):
        try:
            yield folder
        finally:
            end_idle_processes(folder)
