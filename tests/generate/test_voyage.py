import pytest

from baywise.generate.voyage import generate_voyage


@pytest.mark.parametrize(("pattern", "ports"), [("loop", 6), ("out_and_back", 4), ("mixed", 5)])
def test_every_departure_is_as_full_as_asked(pattern, ports):
    voyage, calls = generate_voyage(6, pattern=pattern, real_calls=2)
    assert [call.ports[0] for call in calls] == list(voyage.rotation)
    assert len(set(voyage.rotation)) == ports
    aboard = [calls[0].by_id[box_id] for box_id in calls[0].arrival]
    for index, call in enumerate(calls):
        aboard = [box for box in aboard if box.discharge_port != call.ports[0]] + [*call.to_load]
        teu = sum(2 - box.is_twenty for box in aboard)
        assert teu == pytest.approx(0.85 * call.vessel.teu, abs=2)
        assert {box.forecast for box in call.to_load} == {index >= 2}
