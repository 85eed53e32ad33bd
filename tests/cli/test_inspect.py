import json
import subprocess
import sys

from typer.testing import CliRunner

from baywise.cli import app
from tests.formats.samples import A, B, baplie, slot


def inspect(tmp_path, text, *flags):
    path = tmp_path / "file"
    path.write_text(text, encoding="utf-8")
    result = CliRunner().invoke(app, ["inspect", str(path), *flags], catch_exceptions=False)
    assert result.exit_code == 0
    return result.stdout


def test_json_counts_every_unit_and_lists_the_warnings(tmp_path):
    flats = slot("0020182", A, size="42P1"), slot("0020182", B[:-1] + "9", size="42P1")
    report = json.loads(inspect(tmp_path, baplie(*flats), "--json"))
    assert (report["kind"], report["containers"], report["weight_kg"]) == ("bay_plan", 2, 20000)
    assert report["warnings"] == ["segment 12: the check digit of TSTU0000029 should be 0"]


def test_columns_and_units_can_be_given(tmp_path):
    flags = "--column", "weight=Heft", "--column", "discharge_port=3", "--weight-unit", "t"
    report = json.loads(inspect(tmp_path, "Type,Heft,X\n20DV,9,B\n", *flags, "--json", "--boxes"))
    assert (report["weight_kg"], report["boxes"][0]["discharge_port"]) == (9000, "B")


def test_a_files_text_cannot_steer_the_terminal(tmp_path):
    shown = inspect(tmp_path, baplie(slot("0020182", A)).replace("+7E+", "+[red]\x1b]0;x\x07+"))
    assert "[red]" in shown
    assert not {"\x1b", "\x07"} & set(shown)


def test_a_missing_file_exits_2_without_loading_the_heavy_libraries(tmp_path):
    command = [sys.executable, "-X", "importtime", "-m", "baywise", "inspect", tmp_path / "none"]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    assert result.returncode == 2
    assert "none: it cannot be read" in result.stderr
    assert not any(word in result.stderr for word in ("Traceback", "numba", "sqlalchemy"))


def test_answers_settle_a_list_and_a_layouts_file_remembers_them(tmp_path):
    text = f"Container,Type,Weight kg,POD,Aine\n{A},20DV,9000,B,3\n{B},20DV,,B,\n"
    keep = "--layouts", str(tmp_path / "layouts.json"), "--json"
    answers = "--answer", "column Aine=imdg_class", "--answer", "file:row 3=drop"
    first = json.loads(inspect(tmp_path, text, *answers, *keep))
    assert (first["containers"], first["dangerous"], first["rows"]["set_aside"]) == (1, 1, 1)
    second = json.loads(inspect(tmp_path, text.replace(",,B,", ",9000,B,8"), *keep))
    assert (second["containers"], second["dangerous"]) == (2, 2)
