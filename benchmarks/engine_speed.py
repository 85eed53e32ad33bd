"""How fast the engine is: its first plan, its growth with the call, its cores and its compile.

python benchmarks/engine_speed.py DATA_DIR [--skip-compile]
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from baywise.cli.console.inputs import load_call
from baywise.model import Call, Progress, Settings, Yard
from baywise.optimizer import solve

WARM_UP = "from baywise.optimizer import warm_up as w; w.warm_up(w.SHARED, lambda: None)"
SECONDS = 10


def with_loads(call: Call, count: int) -> Call:
    """An even sample of the load list, or all of it and copies, in a yard that fits."""
    loads = [call.to_load[at * len(call.to_load) // count] for at in range(count)]
    loads = [
        box.replace(id=f"copy {at}") if at and box is loads[at - 1] else box
        for at, box in enumerate(loads)
    ]
    dropped = {box.id for box in call.to_load} - {box.id for box in loads}
    bays = [
        bay.replace(rows=[[box for box in row if box not in dropped] for row in bay.rows])
        for bay in call.yard.bays
    ]
    aboard = [box for box in call.containers if box.id in call.arrival]
    return call.replace(containers=(*aboard, *loads), yard=Yard(bays=tuple(bays)))


def moves_a_second(call: Call, threads: int) -> float:
    os.environ["BAYWISE_THREADS"] = str(threads)
    seen: list[Progress] = []
    solve(call, Settings(time_limit_s=SECONDS, max_plans=1), observers=[seen.append])
    return seen[-1].moves_tried / seen[-1].elapsed_s


def first_seaworthy_s(call: Call) -> float:
    """From the call to `solve`, with the default time limit."""
    began, found = time.monotonic(), []

    def watch(progress: Progress) -> None:
        if any(point.seaworthy and not point.left_behind for point in progress.front):
            found.append(time.monotonic() - began)

    solve(call, Settings(max_plans=1), observers=[watch], stop=lambda: bool(found))
    return found[0]


def compile_s() -> list[float]:
    """Two starts in a row, the first with an empty cache."""
    times = []
    with tempfile.TemporaryDirectory() as folder:
        for _ in range(2):
            began = time.monotonic()
            environment = os.environ | {"BAYWISE_CACHE_DIR": folder}
            subprocess.run([sys.executable, "-c", WARM_UP], env=environment, check=True)
            times.append(time.monotonic() - began)
    return times


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path, help="the folder that holds larsen-pacino")
    parser.add_argument("--skip-compile", action="store_true")
    given = parser.parse_args()
    folder = given.data / "larsen-pacino"
    call = load_call(
        vessel=folder / "vessel_L.txt",
        load_lists=[folder / "VLHigh1.txt"],
        yard=folder / "VLHigh1-yard.csv",
    )
    print(f"First seaworthy plan with every box on VLHigh1: {first_seaworthy_s(call):.1f} s")
    small, large = (1e6 / moves_a_second(with_loads(call, count), 1) for count in (500, 5_000))
    print(
        f"A move: {small:.2f} us at 500 loads, {large:.2f} us at 5,000: {large / small:.2f} times"
    )
    one, two = (moves_a_second(call, threads) for threads in (1, 2))
    print(f"Moves a second: {one:,.0f} on one core, {two:,.0f} on two: {two / one:.2f} times")
    if not given.skip_compile:
        print("Start with an empty cache: {:.0f} s. The next start: {:.1f} s".format(*compile_s()))


if __name__ == "__main__":
    main()
