"""Have the kernels ready before the search's clock starts."""

import gc
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import Future, wait
from typing import Any

import numba
import numpy as np

from baywise.optimizer.blocks.kernels.records import BLOCKS
from baywise.optimizer.blocks.kernels.search import anneal_blocks
from baywise.optimizer.kernels import records
from baywise.optimizer.kernels.anneal import anneal
from baywise.optimizer.kernels.ballast import pump
from baywise.optimizer.kernels.cache import cache_folder
from baywise.optimizer.kernels.construct import construct
from baywise.optimizer.kernels.recount import evaluate

Signature = tuple[Any, tuple[Any, ...]]
"""An entry point, and a sample of each argument."""

PROBLEM, STATE = np.zeros(0, records.PROBLEM), np.zeros(0, records.STATE)
SHARED: Sequence[Signature] = (
    (evaluate, (PROBLEM, STATE, np.zeros(0, records.SCORE))),
    (construct, (PROBLEM, STATE, np.zeros(0, np.int32))),
    (anneal, (PROBLEM, STATE, 0, 0.0, 0.0)),
    (pump, (PROBLEM, STATE, 0, 0.0)),
    (anneal_blocks, (PROBLEM, STATE, np.zeros(0, BLOCKS), 0, 0.0, 0.0)),
)


def is_compiled(signatures: Sequence[Signature]) -> bool:
    return all(
        any(cache_folder(kernel).rglob(f"*.{kernel.__name__}-*.nbc")) for kernel, _ in signatures
    )


def warm_up(signatures: Sequence[Signature], tick: Callable[[], None]) -> None:
    """Compile them or load them from disk, calling `tick` meanwhile."""
    done: Future[None] = Future()

    def work() -> None:
        collecting = gc.isenabled()
        gc.disable()  # The compiler makes millions of objects, and scanning them slows it.
        try:
            for kernel, samples in signatures:
                kernel.compile(tuple(map(numba.typeof, samples)))
            done.set_result(None)
        except BaseException as error:
            done.set_exception(error)
        finally:
            if collecting:
                gc.enable()

    threading.Thread(target=work, name="baywise-compile", daemon=True).start()
    while wait([done], 0.25).not_done:
        tick()
    done.result()
