import pytest

from baywise.cli.console.answers import answers_by_file
from baywise.errors import InputError
from tests.formats.samples import baplie


def test_an_answer_about_a_place_goes_to_the_one_file_that_can_have_it(tmp_path):
    plan, loads, yard = (tmp_path / name for name in ("plan.edi", "loads.csv", "yard.csv"))
    plan.write_text(baplie())
    loads.write_text("Container,Type\n")
    said = answers_by_file(["E3=8", "segment 9=drop", "priority=lowest"], [loads, plan])
    assert said[loads] == {"E3": "8", "priority": "lowest"}
    assert said[plan] == {"segment 9": "drop", "priority": "lowest"}
    assert answers_by_file(["yard.csv:row 2=drop"], [loads, yard]) == {
        loads: {},
        yard: {"row 2": "drop"},
    }
    with pytest.raises(InputError, match="say which file"):
        answers_by_file(["row 2=drop"], [loads, yard])
