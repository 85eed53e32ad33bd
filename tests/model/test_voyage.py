import pytest
from pydantic import ValidationError

from baywise.model import Voyage


@pytest.mark.parametrize(
    ("pattern", "ports", "position", "expected"),
    [
        ("loop", "ABCD", 2, "CDAB"),
        ("loop", "ABCA", 0, "ABC"),
        ("loop", "ABC", 4, "BCA"),
        ("out_and_back", "ABCD", 1, "BCDCBA"),
        ("out_and_back", "ABCD", 5, "BABCDC"),
        ("out_and_back", "AB", 1, "BA"),
        ("mixed", "ABCDB", 1, "BCDBA"),
    ],
)
def test_the_ports_that_follow_a_call(pattern, ports, position, expected):
    voyage = Voyage(name="V", pattern=pattern, ports=tuple(ports))
    assert voyage.ports_from(position) == tuple(expected)


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"ports": tuple("AA")}, "A follows itself"),
        ({"ports": tuple("ABBC"), "pattern": "mixed"}, "B follows itself"),
        ({"ports": tuple("ABCB")}, "not mixed, yet port B appears 2 times"),
        ({"ports": tuple("AB"), "aliases": {"X": "Z"}}, "X stands for Z"),
        ({"ports": tuple(map(str, range(40))), "pattern": "out_and_back"}, "78 calls"),
    ],
)
def test_a_route_that_cannot_be_sailed_is_refused(fields, cause):
    with pytest.raises(ValidationError, match=cause):
        Voyage(name="V", **fields)
