"""Any list in any layout is read right, or is refused with its cause and then read right."""

import random

import pytest

from baywise.formats import TableError
from tests.formats.samples import read
from tests.formats.tables.random_lists import Box, RandomList

LISTS_A_SEED = 40


def as_read(box):
    return Box(
        box.id,
        box.length_ft,
        box.weight_kg,
        box.discharge_port,
        tuple(good.imdg_class for good in box.dangerous_goods),
        box.temperature_c,
        box.overhang.top_cm if box.overhang else 0,
        box.requests,
    )


def settled(written):
    """Each refusal must name just the slips, or ask what a planner can answer."""
    data, answers, slips = written.data(), {}, written.slips
    for _ in range(2):
        try:
            document = read(data, answers=answers)
        except TableError as error:
            asked = [each.key for each in error.layout.questions if each.answer is None]
            refused = {row.number for row in error.layout.rows if row.fate == "refused"}
            assert refused == slips, error
            assert all(f"row {number}" in str(error) for number in refused)
            answers |= {key: written.answers[key] for key in asked}
            answers |= {f"row {number}": "drop" for number in refused}
            slips = set()
        else:
            assert not slips
            return document
    return read(data, answers=answers)


def check(written):
    document = settled(written)
    assert list(map(as_read, document.containers)) == written.boxes
    tally = document.layout.tally
    assert (tally.rows, tally.box_rows) == (sum(map(any, written.rows)), len(written.boxes))
    assert tally.headings + tally.box_rows + tally.set_aside == tally.rows


@pytest.mark.parametrize("seed", range(5))
def test_a_random_list_is_read_right_or_refused_with_its_cause(seed):
    rng = random.Random(seed)
    for _ in range(LISTS_A_SEED):
        check(RandomList(rng))
