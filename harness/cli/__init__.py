"""The command line. Each command lives in a module that is imported only when it is used."""

import gc
import importlib
import io
import os
import signal
import sys
import traceback
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

import click

from harness import __version__
from harness.errors import FndiffError, Note
from harness.text import visible

BROKEN = 2
INTERRUPTED = 130

_MODULES = {
    "run": "run",
    "check": "check",
    "oracle": "oracle",
    "engines": "engines",
    "scan": "scan",
    "report": "stored",
    "diff": "stored",
    "merge": "stored",
    "nightly": "nightly",
    "hunt": "hunt",
    "reduce": "reduce",
    "bisect": "bisect",
    "export": "export",
}


@contextmanager
def _collector_tuned() -> Iterator[None]:
    """Imports stay for good, and a case's cycles are cheapest to free while still in the CPU's cache."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.set_threshold(2000, 50, 100)
        gc.enable()


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            return None
        with _collector_tuned():
            module = importlib.import_module(f"{__name__}.{_MODULES[cmd_name]}")
        command: click.Command = getattr(module, cmd_name)
        return command

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python complains at exit
            ctx.exit(128 + signal.SIGPIPE)
        except KeyboardInterrupt:
            complain("interrupted")
            ctx.exit(INTERRUPTED)
        except (FndiffError, OSError) as error:
            complain(str(error))
            ctx.exit(BROKEN)
        except (click.ClickException, click.exceptions.Exit, click.Abort):
            raise
        except Exception:
            report_defect()
            ctx.exit(BROKEN)


def report_defect() -> None:
    """Python's own exit status for an exception is 1, which would blame an engine."""
    traceback.print_exc()
    complain("this is a defect in fndiff, and no verdict on any engine")


def complain(message: str) -> None:
    for line in message.split("\n"):
        click.echo(f"fndiff: {visible(line)}", err=True)


@click.group(
    cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100}
)
@click.version_option(__version__, prog_name="fndiff")
def main() -> None:
    """Test Function.prototype.toString on JavaScript engines against an oracle written from ECMA-262.

    Start with `fndiff run`, or with `fndiff check` for a script of your own. The exit status is 0 if
    nothing unexpected failed, 1 if something did, and 2 if the run itself went wrong.
    """
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # a CI job that is cancelled ends like Ctrl-C
    warnings.simplefilter("default", Note)
    warnings.showwarning = lambda message, *place, **more: complain(f"note: {message}")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
