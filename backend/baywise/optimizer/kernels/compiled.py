"""How kernels are compiled, and where the machine code is kept."""

import ast
import hashlib
import inspect
import os
import tempfile
from collections.abc import Callable, Iterator
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import platformdirs

Function = TypeVar("Function", bound=Callable[..., Any])
Record = Any
"""A structured numpy record. `layout` lists the fields of each."""
Boxed = Any
"""An array of one record, which crosses from Python to a kernel faster than the record does."""

_njit: Any = numba.njit
# Kernels allocate nothing, so they do without numba's reference counting.
_OPTIONS: dict[str, Any] = {
    "_nrt": False,
    "no_rewrites": True,
    "error_model": "numpy",
    "no_cfunc_wrapper": True,
}


def _borrowed_constants(source: bytes) -> Iterator[str]:
    """What a kernel file imports from the rest of Baywise. numba bakes the values in."""
    for node in ast.parse(source).body:
        if isinstance(node, ast.ImportFrom) and (module := node.module or "").startswith("baywise"):
            for name in node.names if "kernels" not in module.split(".") else ():
                yield f"{name.name}={getattr(import_module(module), name.name)!r}"


def cache_folder(function: Callable[..., Any]) -> Path:
    """Where an entry point's machine code is kept."""
    return _folder_for(Path(inspect.getfile(inspect.unwrap(function))).parent)


@cache
def _folder_for(own: Path) -> Path:
    """Named by a hash of these kernels and the shared ones: numba misses a change in a callee."""
    digest = hashlib.sha256(f"{numba.__version__} {own}".encode())
    for path in sorted({*Path(__file__).parent.glob("*.py"), *own.glob("*.py")}):
        source = path.read_bytes()
        # numba compiles again when a file's time changes, and that must show as a new folder.
        digest.update(
            f"{path.stat().st_mtime} {list(_borrowed_constants(source))}".encode() + source
        )
    chosen = os.environ.get("BAYWISE_CACHE_DIR") or platformdirs.user_cache_dir("baywise")
    folder = Path(chosen, "kernels", digest.hexdigest()[:16])
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return Path(tempfile.mkdtemp(prefix="baywise-kernels-"))
    return folder


def _widened(kind: Any) -> Any:
    types = cast(Any, numba).types
    kind = types.unliteral(kind)
    return types.int64 if isinstance(kind, types.Integer) else kind


def kernel(function: Function) -> Function:
    """For a function that only other kernels call."""
    dispatcher: Any = _njit(no_cpython_wrapper=True, **_OPTIONS)(function)
    # numba would compile it again for each constant argument and each width of integer.
    template = dispatcher.get_call_template
    dispatcher.get_call_template = lambda args, kws: template(tuple(map(_widened, args)), kws)
    return cast(Function, dispatcher)


def entry_point(function: Function) -> Function:
    """For a kernel that Python calls. It is cached on disk and lets other threads run."""
    config = cast(Any, numba).config
    usual, config.CACHE_DIR = config.CACHE_DIR, str(cache_folder(function))
    try:
        return cast(Function, _njit(cache=True, nogil=True, **_OPTIONS)(function))
    finally:
        config.CACHE_DIR = usual
