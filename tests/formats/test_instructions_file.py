import json

import pytest

from baywise.errors import InputError
from baywise.formats import read_instructions
from baywise.model.instruction import numbers_in

ROTTERDAM = {"cargo": {"discharge_port": ["NLRTM"]}, "place": {"bays": "10-18, 30"}, "rule": "only"}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("content", [[ROTTERDAM], ROTTERDAM, {"instructions": [ROTTERDAM]}])
def test_a_list_reads_however_it_was_saved(content, encoding):
    (instruction,) = read_instructions("i.json", json.dumps(content).encode(encoding))
    assert instruction.cargo.discharge_port == ("NLRTM",)
    assert numbers_in(instruction.place.bays) == {*range(10, 19), 30}


@pytest.mark.parametrize("bays", ["02, 06", "2 6", "2;6,", [2, 6], "2 to 2, 6\u20136"])
def test_numbers_may_be_written_in_several_ways(bays):
    entry = {"cargo": {"length_ft": 20}, "place": {"bays": bays}, "rule": "never"}
    (instruction,) = read_instructions("i.json", json.dumps([entry]).encode())
    assert (numbers_in(instruction.place.bays), instruction.cargo.length_ft) == ({2, 6}, (20,))


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"place": {"bay": "10"}}, "place.bay: there is no such field. Did you mean 'bays'?"),
        ({"place": {"bays": "10-"}}, "place.bays: it should be numbers and ranges"),
        ({"place": {"bays": []}}, "place.bays: it should be numbers and ranges"),
        ({"rule": "always"}, "rule: it should be 'only', 'never' or 'prefer', but is 'always'"),
        ({"cargo": {"min_weight_kg": 9, "max_weight_kg": 1}}, "cargo: min_weight_kg is above"),
    ],
)
def test_an_error_names_the_instruction_and_the_field(change, said):
    with pytest.raises(InputError) as error:
        read_instructions("i.json", json.dumps([ROTTERDAM, ROTTERDAM | change]).encode())
    assert str(error.value).startswith(f"i.json, instruction 2, {said}")
