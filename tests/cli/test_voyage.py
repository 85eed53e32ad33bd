import json
import sys
from itertools import pairwise

import pytest

from baywise import optimizer
from baywise.cli import main
from baywise.formats import read_plans, write_vessel
from baywise.formats.native.voyage_file import read_voyage_file
from baywise.model import Bay
from tests.small_ship import small_ship

HEADER = "container,type,weight (t),POD\n"
FLAGS = "voyage plan --vessel ship.json --ports A,B,C --generations 1 --out plans"
VOYAGE = {"name": "V", "ports": ["A", "B", "C"], "vessel": "ship.json"}


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "ship.json").write_bytes(write_vessel(small_ship()))
    (tmp_path / "a.csv").write_text(f"{HEADER}MSCU1234566,40DV,20,C\n", encoding="utf-8")
    (tmp_path / "b.csv").write_text(f"{HEADER}CSQU3054383,40DV,12,A\n", encoding="utf-8")
    (tmp_path / "f.csv").write_text("port,type,weight,count\nA,40DV,10,2\n", encoding="utf-8")

    def run(command):
        monkeypatch.setattr(sys, "argv", ["baywise", *command.split()])
        with pytest.raises(SystemExit) as ended:
            main()
        printed = capsys.readouterr()
        return ended.value.code, printed.out + printed.err

    return run


def test_out_and_back_from_flags_writes_a_plan_for_every_call(run, tmp_path):
    files = "--load-list A=a.csv --load-list B=b.csv --forecast B:2=f.csv"
    code, said = run(f"{FLAGS} --pattern out_and_back {files}")
    assert code == 0 and "Shifts over the route: 0" in said
    summary = json.loads((tmp_path / "plans/route.json").read_bytes())
    assert [(call["file"], call["has_forecast"]) for call in summary["calls"]] == [
        ("01-A.json", False),
        ("02-B.json", False),
        ("03-C.json", False),
        ("04-B.json", True),
    ]
    at_c = read_plans("c", (tmp_path / "plans/03-C.json").read_bytes())
    assert set(at_c.call.arrival) == {"MSCU1234566", "CSQU3054383"}
    assert run("export plans/03-C.json --format baplie --out c.edi")[0] == 0
    code, said = run("export plans/04-B.json --format baplie --out b.edi")
    assert code == 2 and "forecast" in said and not (tmp_path / "b.edi").exists()
    code, said = run("export plans/04-B.json --format pdf --out b.pdf")
    assert code == 0 and "FORECAST, DO NOT LOAD: 2 boxes" in said


def test_an_unseaworthy_departure_exits_3(run):
    code, said = run(f"{FLAGS} --load-list A=a.csv --min-gm 50")
    assert code == 3 and "01-A.json is not seaworthy" in said


def test_the_sample_is_a_voyage_file_that_plans(run, tmp_path):
    assert run("voyage sample --out s --calls 4 --real-calls 2 --fill 0.3")[0] == 0
    code, said = run("voyage plan s/voyage.json --generations 1 --out s/plans")
    assert code == 0 and "Warning" not in said
    assert len(list((tmp_path / "s/plans").glob("0*.json"))) == 4
    code, said = run("voyage sample --out s")
    assert code == 2 and "exists already" in said


def test_a_voyage_file_may_start_anywhere_and_pass_ports_over():
    fields = VOYAGE | {
        "aliases": {"CC": "C"},
        "calls": [{"port": "b"}, {"port": "A"}, {"port": "cc"}],
    }
    placed = read_voyage_file("v.json", json.dumps(fields).encode()).placed_calls()
    assert {at: entry.port.upper()[0] for at, entry in placed.items()} == dict(
        enumerate("BCABC", 1)
    )


@pytest.mark.parametrize(
    ("calls", "message"),
    [
        ([{"port": "X"}], "v.json, calls[0].port: X is not among the ports A, B, C"),
        ([{"port": "A", "loads": []}], "v.json, calls[0].loads: there is no such field"),
        ([{"port": "A", "load_lists": ["no.csv"]}], "no.csv, call 1 at A: it cannot be read"),
        ([{"port": "A", "forecast_file": "f.csv"}], "f.csv, line 1 of the forecast: it is for A"),
        (
            [{"port": port, "load_lists": ["a.csv"]} for port in "AB"],
            "the call at B: container MSCU1234566 arrives on board",
        ),
    ],
)
def test_a_bad_voyage_file_is_named_with_the_place(run, tmp_path, calls, message):
    (tmp_path / "v.json").write_text(json.dumps(VOYAGE | {"calls": calls}), encoding="utf-8")
    code, said = run("voyage plan v.json --out plans")
    assert code == 2 and message in said


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--load-list a.csv", "--load-list: 'a.csv' should look like DEHAM=file"),
        ("--forecast X=f.csv", "--forecast: 'X' is not among the ports A, B, C"),
        ("--load-list A=a.csv --cranes 0", "--cranes: it should be greater"),
        ("", "a --load-list or a --forecast for each call"),
    ],
)
def test_a_bad_flag_is_named(run, flags, message):
    code, said = run(f"{FLAGS} {flags}")
    assert code == 2 and message in said


SOLVE = "solve --vessel ship.json --ports A,B,C --load-list a.csv --generations 1 --out p.json"


@pytest.fixture
def handed(monkeypatch):
    """The port and the loads of each later call that a search gets."""
    handed, solve = [], optimizer.solve

    def noting(call, settings, *, later, **more):
        handed[:] = [(each.ports[0], len(each.to_load)) for each in later]
        return solve(call, settings, later=later, **more)

    monkeypatch.setattr(optimizer, "solve", noting)
    return handed


def test_solve_looks_ahead_to_the_calls_that_are_named(run, handed, tmp_path):
    code, said = run(f"{SOLVE} --alias CC=C --later CC=b.csv --later-forecast B:2=f.csv")
    assert (code, handed) == (0, [("B", 0), ("C", 1), ("A", 0), ("B", 2)])
    outlook = read_plans("p", (tmp_path / "p.json").read_bytes()).plans[0].outlook
    assert [call.port for call in outlook.calls] == list("BCAB") and "TEU without room" in said
    code, said = run(f"{SOLVE} --later B=a.csv")
    assert (code, handed) == (0, []) and "does not look ahead to B or beyond" in said
    code, said = run(f"{SOLVE} --later X=b.csv")
    assert code == 2 and "--later" in said and "not among the ports" in said


def test_a_ship_of_one_bay_without_covers_sails_sixteen_ports(run, tmp_path):
    ship = small_ship()
    stacks = [s.replace(hatch_cover=None) for s in ship.bays[0].stacks if not s.on_deck]
    bay = Bay(number=2, lcg_m=0, stacks=stacks, lightship_t=1000, lightship_vcg_m=5)
    (tmp_path / "ship.json").write_bytes(write_vessel(ship.replace(bays=(bay,), tanks=())))
    ports = [str(number) for number in range(16)]
    line = {"type": "40DV", "weight_t": 10, "count": 1}
    calls = [{"port": a, "forecast": [line | {"discharge_port": b}]} for a, b in pairwise(ports)]
    (tmp_path / "v.json").write_text(json.dumps(VOYAGE | {"ports": ports, "calls": calls}))
    code, said = run("voyage plan v.json --bare-limits --generations 1 --out plans")
    assert code == 0 and "15-14.json" in said and "Boxes left behind: 0" in said
