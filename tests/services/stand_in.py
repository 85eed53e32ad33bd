"""The real worker process, with a search that a test steers through files.

The job with seed 7 adds its process id to `7.runs`, then searches until `7.end` says how to end.
"""

import os
import signal
import time
from pathlib import Path

from baywise.model import Progress
from baywise_worker import process
from tests.stored import laid_out


def steered(legs, report, stop):
    stem = Path(os.environ["STEERING_DIR"], str(legs[0].settings.seed))
    with stem.with_suffix(".runs").open("a", encoding="utf-8") as runs:
        print(os.getpid(), file=runs)
    report(Progress(phase="searching"))
    end = stem.with_suffix(".end")
    while not stop() and not end.exists():
        time.sleep(0.02)
    how = end.read_text(encoding="utf-8") if end.exists() else ""
    if how == "raise":
        raise ZeroDivisionError("the ship weighs nothing")
    if how == "die":
        os.kill(os.getpid(), signal.SIGKILL)
    return laid_out(legs, report, stop)


if __name__ == "__main__":
    process.NICENESS = 0
    process.main({"call": steered})
