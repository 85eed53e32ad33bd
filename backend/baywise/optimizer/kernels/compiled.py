"""How kernels are compiled."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
from numba.core.compiler import Compiler

from baywise.optimizer.kernels.cache import KernelCache

Function = TypeVar("Function", bound=Callable[..., Any])
Record = Any
"""A structured numpy record. `records` lists the fields of each."""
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


def _widened(kind: Any) -> Any:
    types = cast(Any, numba).types
    kind = types.unliteral(kind)
    return types.int64 if isinstance(kind, types.Integer) else kind


class _LinkedOnly(Compiler):
    """Leaves a function as code for its callers to link.

    numba would optimise it with all that it calls, and make machine code that nothing runs. Doing
    that at every level of the calls takes most of the time to compile.
    """

    def __init__(self, typing_context: Any, target: Any, _: Any, *args: Any) -> None:
        library, target = target.codegen().create_library("kernel"), target.subtarget()
        library._optimize_final_module = lambda: None
        library._finalize_final_module = lambda: setattr(library, "_finalized", True)
        # Its dispatcher wants a built-in function of its own to know it by, and never calls it.
        target.get_executable = lambda *_: [].clear
        cast(Any, super()).__init__(typing_context, target, library, *args)


def kernel(function: Function) -> Function:
    """For a function that only other kernels call."""
    dispatcher: Any = _njit(no_cpython_wrapper=True, pipeline_class=_LinkedOnly, **_OPTIONS)(
        function
    )
    # numba would compile it again for each constant argument and each width of integer.
    template = dispatcher.get_call_template
    dispatcher.get_call_template = lambda args, kws: template(tuple(map(_widened, args)), kws)
    return cast(Function, dispatcher)


def entry_point(function: Function) -> Function:
    """For a kernel that Python calls. It is cached on disk and lets other threads run."""
    dispatcher: Any = _njit(nogil=True, **_OPTIONS)(function)
    dispatcher._cache = cast(Any, KernelCache)(function)
    return cast(Function, dispatcher)
