"""How kernels are compiled, and where the machine code is kept."""

import hashlib
import os
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import platformdirs

Function = TypeVar("Function", bound=Callable[..., Any])
Record = Any
"""A structured numpy record. `layout` lists the fields of each."""
Boxed = Any
"""An array of one record, which crosses from Python to a kernel faster than the record does."""

# Kernels allocate nothing, so they do without numba's reference counting.
_OPTIONS: dict[str, Any] = {
    "_nrt": False,
    "no_rewrites": True,
    "error_model": "numpy",
    "no_cfunc_wrapper": True,
}


@cache
def cache_folder() -> Path:
    """Named by a hash of all kernel sources: numba does not notice a change in a callee's file."""
    package = Path(__file__).parent.parent
    digest = hashlib.sha256(f"{numba.__version__} {package}".encode())
    for source in sorted(package.rglob("*.py")):
        if "kernels" in source.relative_to(package).parts:
            digest.update(source.read_bytes())
    chosen = os.environ.get("BAYWISE_CACHE_DIR") or platformdirs.user_cache_dir("baywise")
    folder = Path(chosen, "kernels", digest.hexdigest()[:16])
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return Path(tempfile.mkdtemp(prefix="baywise-kernels-"))
    return folder


def _widened(kind: Any) -> Any:
    kind = numba.types.unliteral(kind)
    return numba.int64 if isinstance(kind, numba.types.Integer) else kind


def kernel(function: Function) -> Function:
    """For a function that only other kernels call."""
    dispatcher: Any = numba.njit(no_cpython_wrapper=True, **_OPTIONS)(function)
    # numba would compile it again for each constant argument and each width of integer.
    template = dispatcher.get_call_template
    dispatcher.get_call_template = lambda args, kws: template(tuple(map(_widened, args)), kws)
    return cast(Function, dispatcher)


def entry_point(function: Function) -> Function:
    """For a kernel that Python calls. It is cached on disk and lets other threads run."""
    config = cast(Any, numba.config)
    usual, config.CACHE_DIR = config.CACHE_DIR, str(cache_folder())
    try:
        return cast(Function, numba.njit(cache=True, nogil=True, **_OPTIONS)(function))
    finally:
        config.CACHE_DIR = usual
