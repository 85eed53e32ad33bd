"""The command around the search. The search itself is replaced by one that loads a single box."""

import json
import signal
import sys
from types import SimpleNamespace

import pytest

import baywise
from baywise.cli import main
from baywise.formats import read_plans, write_vessel
from baywise.model import Move, Progress
from baywise.rules import assess
from tests.formats.samples import A, B, coprar, order
from tests.small_ship import small_ship

INPUTS = "solve --vessel ship.json --load-list one.edi two.edi --ports A,B --out plans.json"


@pytest.fixture
def search(monkeypatch, tmp_path):
    state = SimpleNamespace(runs=0, interrupt=False, stopped=None)

    def solve(call, settings, *, later, observers, stop):
        state.runs += 1
        for phase in ("compiling", "searching", "checking"):
            observers[0](Progress(phase=phase, fraction=0.5))
        if state.interrupt:
            signal.raise_signal(signal.SIGINT)
        state.stopped = stop()
        moves, reasons = [Move("load", A, "0020202")], {B: "No [b]plug is free"}
        return [assess(call, settings.limits, moves, left_behind_reasons=reasons)]

    monkeypatch.setattr(baywise, "optimizer", SimpleNamespace(solve=solve), raising=False)
    monkeypatch.chdir(tmp_path)
    (tmp_path / "ship.json").write_bytes(write_vessel(small_ship(estimated=("mtc",))))
    (tmp_path / "one.edi").write_text(coprar(order(A)), encoding="utf-8")
    (tmp_path / "two.edi").write_text(coprar(order(B, port="BB")), encoding="utf-8")
    return state


@pytest.fixture
def run(search, monkeypatch, capsys):
    def run(flags=""):
        monkeypatch.setattr(sys, "argv", f"baywise {INPUTS} --alias BB=B {flags}".split())
        with pytest.raises(SystemExit) as ended:
            main()
        return ended.value.code, *capsys.readouterr()

    return run


def test_it_writes_the_plans_and_says_what_matters(run, tmp_path):
    run("--seed 7 --cranes 2 --move-time 90 --no-ballast --block 060102")
    settings = read_plans("plans", (tmp_path / "plans.json").read_bytes()).settings
    limits = settings.limits
    assert (settings.seed, limits.cranes.move_s, limits.ballast) == (7, 90, False)
    assert limits.blocked_slots == ("0060102",)
    code, out, err = run()
    assert code == 0
    assert "first run compiles" in err
    for words in (f"{B}: No [b]plug is free", "Trim*", "loading computer has the last word"):
        assert words in out
    assert not list(tmp_path.glob(".*"))


def test_it_takes_instructions_and_a_goods_list_and_tells_of_margins_and_costs(run, tmp_path):
    (tmp_path / "keep.json").write_text('[{"place": {"bays": "2-6"}, "rule": "never"}]', "utf-8")
    (tmp_path / "goods.csv").write_text("UN number,Class,Stowage category\n1263,3,B\n", "utf-8")
    _, out, err = run("--instructions keep.json --goods-list goods.csv --gm-margin 10")
    call = read_plans("plans", (tmp_path / "plans.json").read_bytes()).call
    assert (call.instructions[0].rule, call.goods_list.name) == ("never", "goods.csv")
    assert call.goods_list.goods == ()
    assert "2 boxes" in err
    assert "does not keep these margins" in out and "Hatch-cover openings" in out
    assert "margins" not in run("--gm-margin 10 --bare-limits")[1]


def test_without_a_seaworthy_plan_it_exits_3_and_writes_the_closest(run, tmp_path):
    code, out, _ = run("--min-gm 50")
    assert (code, "NO SEAWORTHY PLAN" in out) == (3, True)
    (plan,) = json.loads((tmp_path / "plans.json").read_bytes())["plans"]
    assert plan["violations"][0]["rule"] == "gm"


def test_ctrl_c_stops_the_search_and_keeps_its_plans(run, search, tmp_path):
    search.interrupt = True
    code, _, err = run()
    assert (code, search.stopped, "best plans so far" in err) == (0, True, True)
    assert (tmp_path / "plans.json").exists()


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--time-limit 0", "--time-limit: it should be greater than 0"),
        ("--time-limit 5 --generations 2", "not both"),
        ("--cranes 2 --free-order", "not both"),
        ("--cranes 0", "--cranes: it should be greater"),
        ("--move-time 90", "need --cranes"),
        ("--min-gm nan", "--min-gm: it should be a finite number"),
        ("--algorithm magic", "magic"),
        ("--yard-rows 0", "--yard-rows"),
        ("--block 0990102", "has no slot 0990102"),
        ("--alias B", "should look like"),
        ("--column colour=1", "not one of the fields"),
        ("--yard one.edi", "one.edi: it is a load list with no yard positions"),
        ("--out nowhere/plans.json", "its folder does not exist"),
        ("--gm-margin 11", "--gm-margin: it should be less"),
        ("--price-shift 0", "--price-shift: it should be greater"),
        ("--instructions one.edi", "one.edi"),
        ("--goods-list ship.json", "ship.json"),
        ("--prestow none.edi", "none.edi: it cannot be read"),
        ("--out .", "it is a folder"),
        ("--out one.edi", "also an input"),
    ],
)
def test_bad_input_exits_2_before_any_search(run, search, tmp_path, flags, words):
    code, _, err = run(flags)
    assert (code, search.runs) == (2, 0)
    assert words in err
    assert not (tmp_path / "plans.json").exists()
