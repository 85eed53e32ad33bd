import csv

import pytest
from typer.testing import CliRunner

from baywise.cli import app
from baywise.errors import InputError


def experiment(out, *flags):
    flags = ["experiment", "--out", out, "--budget", "1gen", "--runs", "1", *flags]
    return CliRunner().invoke(app, list(map(str, flags)), catch_exceptions=False)


def rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def test_it_writes_its_tables_and_page_and_repeats_no_run(tmp_path):
    flags = "--cases", "1", "--algorithms", "default,rwga-nl"
    result = experiment(tmp_path, *flags)
    assert result.exit_code == 0
    assert "Case 1B: 4 of 4 runs are done" in result.stderr
    runs = rows(tmp_path / "runs.csv")
    assert [row["case"] for row in runs] == ["1A", "1A", "1B", "1B"]
    assert all(0 < float(row["hypervolume"]) <= 1 for row in runs)
    assert len(rows(tmp_path / "coverage.csv")) == 4
    assert [row["algorithm"] for row in rows(tmp_path / "summary.csv")] == ["default", "rwga-nl"]
    assert '<th scope="row">1B</th>' in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "runs: 4" in experiment(tmp_path, *flags).stdout
    assert rows(tmp_path / "runs.csv") == runs


def test_it_reads_a_folder_of_cases_and_varies_the_operators(tmp_path, data_dir):
    flags = "--cases", "9b", "--algorithms", "nsga3-l", "--operators", "N1,N2+N3"
    experiment(tmp_path, "--case-folder", data_dir / "paper-cases", *flags)
    found = [(row["case"], row["algorithm"]) for row in rows(tmp_path / "runs.csv")]
    assert found == [("9B", "nsga3-l N1"), ("9B", "nsga3-l N2+N3")]


@pytest.mark.parametrize(
    ("index", "cause"),
    [
        ("case,vessel\n", "lists no cases"),
        ("name\n1A\n", "row 2: it needs the columns"),
        ("case,vessel,yard_rows\n1A,ship.txt,four\n", "row 2"),
        ("case,vessel\n1A,ship.txt\n", "ship.txt: it cannot be read"),
    ],
)
def test_a_bad_index_is_refused(tmp_path, index, cause):
    (tmp_path / "index.csv").write_text(index)
    with pytest.raises(InputError, match=cause):
        experiment(tmp_path / "out", "--case-folder", tmp_path)


def test_an_unknown_case_and_a_file_for_a_folder_are_refused(tmp_path):
    with pytest.raises(InputError, match="no case"):
        experiment(tmp_path, "--cases", "25")
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match="cannot be written"):
        experiment(tmp_path / "file", "--cases", "1A")
