import sys

import pytest

from baywise.cli import main
from baywise.formats import read_file, write_plans
from baywise.model import PlansFile
from tests.sent_plans import exported, plan_for, working_call


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Runs a command in a folder with two plans, the second of which has a box in mid-air."""
    call, stow = working_call()
    plans = plan_for(call, stow), plan_for(call, stow | {"LOAD": "0060104"})
    (tmp_path / "plans.json").write_bytes(write_plans(PlansFile(plans=plans, call=call)))
    (tmp_path / "stow.edi").write_bytes(exported(call, stow, "baplie").data)
    monkeypatch.chdir(tmp_path)

    def run(command):
        monkeypatch.setattr(sys, "argv", ["baywise", *command.split()])
        with pytest.raises(SystemExit) as ended:
            main()
        return ended.value.code, capsys.readouterr().err

    return run


def test_the_recommended_plan_is_the_default(run, tmp_path):
    code, said = run("export plans.json --format baplie --baplie-version 3.1 --out out")
    sent = read_file("out", (tmp_path / "out").read_bytes())
    assert (code, sent.format, sent.slots["LOAD"]) == (0, "BAPLIE 3.1", "0060102")
    assert "DO NOT LOAD" not in said


def test_a_revised_message_names_the_file_that_it_replaces(run, tmp_path):
    run("export plans.json --format baplie --replaces stow.edi --out out")
    first, then = (read_file(n, (tmp_path / n).read_bytes()).header for n in ("stow.edi", "out"))
    assert (then.function, then.references[1:]) == ("replace", first.references)
    assert run("export plans.json --format movins --replaces stow.edi --out out")[0] == 2


def test_the_planner_names_the_parties(run, tmp_path):
    run("export plans.json --format baplie --sender ME --recipient YOU --carrier ABC --out out")
    header = read_file("out", (tmp_path / "out").read_bytes()).header
    assert (header.sender, header.recipient, header.carrier) == ("ME", "YOU", "ABC")


def test_a_plan_with_violations_is_written_with_a_warning(run, tmp_path):
    code, said = run("export plans.json --plan 2 --format pdf --out out")
    assert code == 0
    assert "Warning: NOT SEAWORTHY" in said
    assert (tmp_path / "out").read_bytes().startswith(b"%PDF")


def test_a_profile_is_drafted_and_goes_to_a_workbook_and_back(run, tmp_path):
    assert "Estimated: cells" in run("vessel infer stow.edi --out draft.json")[1]
    assert run("vessel export draft.json --out ship.xlsx")[0] == 0
    assert run("vessel import ship.xlsx --out ship.json")[0] == 0
    assert (tmp_path / "ship.json").read_bytes() == (tmp_path / "draft.json").read_bytes()


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("export plans.json --plan 0 --format csv --out out", "no plan 0. Its plans are 1 to 2"),
        ("export plans.json --plan 3 --format csv --out out", "no plan 3"),
        ("export plans.json --format csv --out plans.json", "would be overwritten"),
        (f"export plans.json --format movins --carrier {'X' * 18} --out out", "--carrier"),
        ("export plans.json --format movins --sender A\aB --out out", "printable"),
        ("export stow.edi --format csv --out out", "stow.edi"),
        ("vessel export stow.edi --out out", "stow.edi: it is a bay plan, not a vessel profile"),
        ("vessel infer missing.edi --out out", "missing.edi: it cannot be read"),
    ],
)
def test_bad_input_ends_with_2_and_writes_nothing(run, tmp_path, command, cause):
    code, said = run(command)
    assert code == 2
    assert cause in said
    assert not (tmp_path / "out").exists()


def test_the_yard_s_work_list_comes_with_the_plan_for_the_prepared_yard(run, tmp_path):
    assert run("prepare-yard plans.json --moves 3 --out work.csv --plans-out ready.json")[0] == 0
    assert "1,OTHER,E1,07,1,2,2,1,1" in (tmp_path / "work.csv").read_text(encoding="utf-8")
    run("export ready.json --format csv --out loading.csv")
    assert "relocate" not in (tmp_path / "loading.csv").read_text(encoding="utf-8")
