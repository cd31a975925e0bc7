"""A private copy of esprima-fork, so that our changes to it reach no other user of `esprima`."""

import sys
from importlib.util import find_spec, module_from_spec, spec_from_file_location
from typing import Any

from harness.errors import FndiffError

PINNED = "5.0.0"  # as in pyproject.toml

_COPY = "_fndiff_esprima"


def _load() -> Any:
    installed = find_spec("esprima")
    spec = installed and installed.origin and spec_from_file_location(_COPY, installed.origin)
    if not spec or not spec.loader:
        raise ImportError("it is missing")
    copy = sys.modules[_COPY] = module_from_spec(spec)
    spec.loader.exec_module(copy)
    # Another distribution leaves the fork's own files behind, but its __init__ does not import them.
    if not hasattr(copy, "_version") or copy.version != PINNED:
        raise ImportError(f"{spec.origin} is of another release or package")
    __import__(f"{_COPY}.validation")
    return copy


try:
    esprima = _load()
except Exception as error:  # what runs here may be any package's code
    for name in [name for name in sys.modules if name.startswith(_COPY)]:
        del sys.modules[name]
    raise FndiffError(
        f"the installed `esprima` is not esprima-fork {PINNED}, which fndiff parses with ({error}). "
        "PyPI's `esprima` has the same import name, and overwrites its files. To mend it: "
        f"pip uninstall -y esprima && pip install --force-reinstall esprima-fork=={PINNED}"
    ) from None

nodes, parser, validation, Kind = esprima.nodes, esprima.parser, esprima.validation, esprima.token.Token
