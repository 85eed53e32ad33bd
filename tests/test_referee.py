"""`baywise solve` on shared cases, replayed by a referee that shares no code with Baywise."""

import json
import subprocess
import sys

import pytest

CASES = {
    "a benchmark call": ("larsen-pacino", "vessel_S.txt", "VSLow1", "6", "5"),
    "a paper case": ("paper-cases", "ship-8x4x8.txt", "12B", "4", "8"),
}


@pytest.mark.parametrize("case", CASES)
def test_the_referee_accepts_every_plan(case, data_dir, tmp_path):
    referee = data_dir.parent / "referee" / "check.py"
    if not referee.is_file():
        pytest.skip("there is no referee beside the data")
    folder, vessel, name, rows, tiers = CASES[case]
    folder, out = data_dir / folder, tmp_path / "plans.json"
    inputs = ["--vessel", folder / vessel, "--load-list", folder / f"{name}.txt"]
    inputs += ["--yard", folder / f"{name}-yard.csv", "--yard-rows", rows, "--yard-tiers", tiers]

    solve = [sys.executable, "-m", "baywise", "solve", "--generations", "1", "--out", out]
    subprocess.run([*solve, *inputs], check=True)
    result = subprocess.run([sys.executable, "-B", referee, out, *inputs], capture_output=True)

    verdicts = [json.loads(line) for line in result.stdout.splitlines()]
    assert len(verdicts) >= 3
    for verdict in verdicts:
        assert (verdict["errors"], verdict["seaworthy"], verdict["left_behind"]) == ([], True, 0)
