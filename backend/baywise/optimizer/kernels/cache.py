"""Where the kernels' machine code is kept.

numba misses a change in a function that a cached one calls. So each entry point has a folder named
by a hash of every source that it can reach, and neither a path nor a file's time counts.
"""

import ast
import hashlib
import inspect
import os
import tempfile
from collections.abc import Callable, Iterator
from functools import cache
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any, cast

import numba
import platformdirs
from numba.core import caching


def _imports(source: str) -> Iterator[tuple[str, str | None]]:
    """Each module with the name that is taken from it, or None for the whole module."""
    for node in ast.parse(source).body:
        if isinstance(node, ast.ImportFrom):
            yield from ((node.module or "", each.name) for each in node.names)
        elif isinstance(node, ast.Import):
            yield from ((each.name, None) for each in node.names)


@cache
def _reach(module: str) -> frozenset[str]:
    """The text of a kernel module and of those it uses, and the constants that numba bakes in."""
    source = Path(inspect.getfile(import_module(module))).read_text(encoding="utf-8")
    found, package = {f"{module}\n{source}"}, module.partition(".")[0]
    for origin, name in _imports(source):
        if origin.partition(".")[0] != package:
            continue
        value = getattr(import_module(origin), name) if name else import_module(origin)
        if isinstance(value, ModuleType):
            found |= _reach(value.__name__)
        elif "kernels" in origin.split("."):
            found |= _reach(origin)
        elif callable(value):
            found |= _reach(value.__module__)
        else:
            found.add(f"{origin}.{name}={value!r}")
    return frozenset(found)


def source_hash(module: str) -> str:
    # The records' layout is no import of a kernel, but it is part of its compiled signature.
    layout = _reach("baywise.optimizer.kernels.records")
    parts = numba.__version__, *sorted(_reach(module) | layout)
    return hashlib.sha256("\n".join(parts).encode()).hexdigest()[:16]


def cache_folder(function: Callable[..., Any]) -> Path:
    """Where an entry point's machine code is kept."""
    return _folder_for(function.__module__)


@cache
def _folder_for(module: str) -> Path:
    chosen = os.environ.get("BAYWISE_CACHE_DIR") or platformdirs.user_cache_dir("baywise")
    folder = Path(chosen, "kernels", source_hash(module))
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return Path(tempfile.mkdtemp(prefix="baywise-kernels-"))
    return folder


class _Locator:
    """What numba asks of a cache's place."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._folder = cache_folder(function)

    @classmethod
    def from_function(cls, function: Callable[..., Any], file: str) -> "_Locator":
        return cls(function)

    def get_cache_path(self) -> str:
        return str(self._folder)

    def ensure_cache_path(self) -> None:
        self._folder.mkdir(parents=True, exist_ok=True)

    def get_source_stamp(self) -> str:
        return self._folder.name

    def get_disambiguator(self) -> str:
        return "0"


class _Storage(caching.CompileResultCacheImpl):
    _locator_classes = cast(Any, [_Locator])


class KernelCache(caching.FunctionCache):
    _impl_class = _Storage
