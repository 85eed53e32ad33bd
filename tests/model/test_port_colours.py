from baywise.model import Voyage
from baywise.model.port_colours import PALETTE, ink_on, port_colours

PORTS = ("SGSIN", "AUSYD", "AUMEL", "AUBNE")


def test_a_port_keeps_its_colour_and_letter_through_a_voyage():
    voyage = Voyage(name="South", ports=PORTS, pattern="out_and_back")
    first, *later = (port_colours(voyage.ports_from(position)) for position in range(6))
    assert all(colours == first for colours in later)
    assert len({each.colour for each in first.values()}) == 4
    assert [first[port].letter for port in PORTS] == ["I", "S", "M", "B"]


def test_a_port_keeps_its_colour_among_other_ports_unless_one_picks_the_same():
    alone = {port: port_colours([port])[port].colour for port in (*PORTS, "NLRTM", "DEHAM")}
    together = port_colours(alone)
    unrivalled = [port for port in alone if list(alone.values()).count(alone[port]) == 1]
    assert unrivalled and all(together[port].colour == alone[port] for port in unrivalled)
    assert len({each.colour for each in together.values()}) == 6


def test_a_chosen_colour_moves_only_the_port_that_had_it():
    usual = port_colours(PORTS)
    now = port_colours(PORTS, {"SGSIN": usual["AUMEL"].colour.upper(), "NLRTM": "#000000"})
    assert (now["SGSIN"].colour, now["SGSIN"].chosen) == (usual["AUMEL"].colour, True)
    assert len({each.colour for each in now.values()}) == 4
    assert (now["AUSYD"], now["AUBNE"]) == (usual["AUSYD"], usual["AUBNE"])


def test_the_most_ports_still_differ_by_their_letters():
    found = port_colours([*(f"XXA{a}{b}" for a in "ABCDEF" for b in "ABCDEFGHIJ"), "7", "Port 3"])
    assert len({each.letter for each in found.values()}) == 62
    assert sum(not each.repeated for each in found.values()) == len(PALETTE)
    assert found["7"].letter == "7"


def test_the_ink_is_readable():
    assert [ink_on(colour) for colour in PALETTE[:2]] == ["#ffffff", "#000000"]
