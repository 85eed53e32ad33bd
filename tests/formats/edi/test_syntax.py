import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from baywise.errors import InputError
from baywise.formats.edi.syntax import parse_segment, tokenize, write_segment
from baywise.formats.intake.notices import Notices

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=80)
values = st.text(alphabet="?+:'*|~! aUNAé7", min_size=1, max_size=6).map(lambda text: text + "x")
values |= st.text(alphabet="?+:'", min_size=1, max_size=4)
elements = st.lists(st.lists(values, min_size=1, max_size=3).map(tuple), min_size=1, max_size=3)
segments = st.builds(lambda tag, rest: ((tag,), *rest), st.sampled_from(["FTX", "EQD"]), elements)
messages = st.lists(segments, min_size=1, max_size=4)


def written(message):
    return "".join(write_segment(*segment) + "'" for segment in message)


def elements_of(text):
    return [segment.elements for segment in tokenize(text)]


@seeded
@given(messages)
def test_what_is_written_reads_back(message):
    read = tokenize(written(message))
    assert [segment.elements for segment in read] == message
    assert [parse_segment(segment.text).elements for segment in read] == message


@seeded
@given(messages, st.integers(1, 20), st.sampled_from(["\n", "\r\n", "\r"]))
def test_line_breaks_mean_nothing(message, width, line_break):
    text = written(message)
    wrapped = line_break.join(text[at : at + width] for at in range(0, len(text), width))
    assert elements_of(wrapped) == message


@seeded
@given(messages, st.permutations("*|~!?+:'"))
def test_any_separators_give_the_same_segments(message, marks):
    component, element, release, terminator = marks[:4]

    def escaped(value):
        return "".join(release + c if c in marks[:4] else c for c in value)

    text = f"UNA{component}{element}.{release} {terminator}" + "".join(
        element.join(component.join(map(escaped, parts)) for parts in segment) + terminator
        for segment in message
    )
    assert [segment.text + "'" for segment in tokenize(text)] == [written([s]) for s in message]


@seeded
@given(st.lists(st.sampled_from(["UNA", "FTX+", "UNZ", "?", "'", "+", ":", "\n", " ", "a"])))
def test_any_text_gives_tagged_segments_or_an_input_error(pieces):
    try:
        read = tokenize("".join(pieces))
    except InputError as error:
        assert error.place
    else:
        assert all(segment.tag.isalpha() and len(segment.tag) == 3 for segment in read)


@pytest.mark.parametrize(
    ("text", "value", "warns"),
    [
        pytest.param("FTX+WHY??'", "WHY?", False, id="an escaped ? before the terminator"),
        pytest.param("FTX+40???'HC'", "40?'HC", False, id="an escaped ? and apostrophe"),
        pytest.param("FTX+?-18'", "-18", False, id="a needless escape"),
        pytest.param("FT\r\nX+A?\n'B'", "A'B", False, id="line breaks inside a segment"),
        pytest.param("FTX+LAGUNA:+.? ?'X'", "LAGUNA", False, id="UNA inside data"),
        pytest.param("FTX+SHIPPER'S OWN'", "SHIPPER'S OWN", True, id="a bare apostrophe"),
        pytest.param("FTX+WHY?'", "WHY?", True, id="a ? left unescaped"),
    ],
)
def test_free_text_never_swallows_the_next_segment(text, value, warns):
    notices = Notices()
    first, second = tokenize(text + "DGS+IMD+3'", notices)
    assert (first.get(1), second.text) == (value, "DGS+IMD+3")
    assert bool(notices.all()) == warns


def test_writing_escapes_every_mark_and_leaves_off_empty_ends():
    assert write_segment("FTX", "", ["a?b'c+d:e", ""], "") == "FTX++a??b?'c?+d?:e"


def test_level_b_separators_and_a_line_break_as_terminator():
    assert elements_of("UNB\x1dUNOB\x1f1\x1c") == [(("UNB",), ("UNOB", "1"))]
    assert elements_of("UNA:+.? \r\nUNH+1\r\nBGM+2") == [(("UNH",), ("1",)), (("BGM",), ("2",))]


def test_a_damaged_tag_is_refused_with_its_place():
    with pytest.raises(InputError, match=r"segment 2: 'D\+IMD\+3' is not a segment"):
        tokenize("EQD+CN'D+IMD+3'")
