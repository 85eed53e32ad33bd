import csv

import pytest

from baywise.cli.console.inputs import load_call
from baywise.errors import InputError
from baywise.formats import assemble_call
from baywise.rules import Ship, overstows
from tests.formats.samples import read, refusal

STACKS = """### Stack: index tcg
0 -1.25
#### AboveDeck: identifier maxHeight maxWeight20 maxWeight40 vcg
3 6 40 50 9
#### Cell: tier reefer
4 0
3 2
#### BelowDeck: identifier maxHeight maxWeight20 maxWeight40 vcg
4 5.5 60 70 1
#### Cell: tier reefer
1 0
0 0
### Stack: index tcg
1 1.25
#### BelowDeck: identifier maxHeight maxWeight20 maxWeight40 vcg
2 3 60 70 3.6
#### Cell: tier reefer
1 0
"""
VESSEL = f"""# Ship: bays stacks tiers tcgTollerance
2 2 5 0.1
## HydroPoints: displacement minLcg maxLcg metacenter
400 -1 1 9
800 -2 2 8
## Tanks: cap(ton) lcg tcg vcg_empty vcg_full
100 0 0 1 2
### BayCoverage: bay_idx(zero based) coverage(ratio)
1 1
## Bay: index lcg minShear maxShear maxBending constWeight constWeighVcg
0 7 -90 80 900 200 5
### BuoyancyPoints: buojancy
200
300
{STACKS}## Bay: index lcg minShear maxShear maxBending constWeight constWeighVcg
1 -7 -90 80 900 200 5
### BuoyancyPoints: buojancy
200
500
{STACKS}"""
CALL = """# Parameters: nPorts nContainers
3 4
# Transport type: id length=(20,40) weight type=(DC,RC,HC,HR)
0 20 9 DC
1 40 21.5 HR
# Container: startPort endPort typeId [bay stack tier slot]
0 1 0 1 1 1 1
0 2 0 1 1 1 2
0 2 1 0 0 3 1
1 2 1
"""


def test_the_vessel_gets_iso_numbers():
    document = read(VESSEL)
    vessel = document.vessel
    stacks = [(s.row, s.tiers, s.hatch_cover, s.plugs, s.floor_m) for s in vessel.bays[1].stacks]
    assert stacks == [(2, (82, 84), 2, {82: 2}, 9), (2, (2, 4), 2, {}, 1), (1, (4,), 1, {}, 3.6)]
    assert (vessel.tanks[0].name, vessel.tanks[0].bay_shares) == ("1", {6: 1})
    assert (vessel.max_tcg_m, vessel.estimated, document.warnings) == (0.1, ("draught", "mtc"), ())


def test_the_estimates_are_those_of_a_box_hull():
    even, deep = read(VESSEL).vessel.hydrostatics
    assert (even.lcb_m, deep.lcb_m) == (0, -1.75)
    # 28 m long and 5 m wide: T = W / (1.025 L B), and MTC = 1.025 B L^2 / 1200.
    assert even.draught_m == pytest.approx(2.79, rel=0.03)
    assert even.mtc_tm == pytest.approx(3.35, rel=0.03)


def test_the_call_is_the_same_with_the_vessels_file_or_only_its_profile():
    for vessel in (read(VESSEL), read(VESSEL).vessel):
        call = assemble_call(vessel=vessel, load_lists=[read(CALL)]).call
        assert call.arrival == {"1": "0050104", "2": "0070104", "3": "0020282"}
        (box,) = call.to_load
        assert (box.id, box.weight_kg, box.height_m, box.needs_plug) == ("4", 21500, 2.896, True)
        assert call.ports == ("0", "1", "2")


def test_other_indices_are_followed_when_the_vessels_file_is_given():
    vessel = read(VESSEL.replace("4 0\n3 2", "9 0\n8 2"))
    call = assemble_call(vessel=vessel, load_lists=[read(CALL.replace("0 0 3 1", "0 0 8 1"))]).call
    assert (call.arrival["3"], vessel.warnings[0].rule) == ("0020282", "grid")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (CALL[:-6], "line 2: it announces 4 containers, but the file has 3"),
        (CALL.replace("1 2 1\n", "1 2 7\n"), "line 10: there is no transport type 7"),
        (CALL.replace("1 2 1\n", "1 3 1\n"), "line 10: there is no port 3"),
        (CALL.replace("21.5", "nan"), "line 5: 'nan' is not a number"),
        (VESSEL.replace("800 -2", "300 -2"), "line 5: the displacements must rise"),
        (VESSEL.replace("3 6 40", "3 -6 40"), "line 18, max_height_m: it should be greater than 0"),
        (VESSEL[: VESSEL.rindex("### Stack")], "the file is cut off"),
    ],
)
def test_bad_input_names_its_line(text, expected):
    assert expected in str(refusal(text))


def test_a_box_outside_the_ship_names_its_line():
    with pytest.raises(InputError, match="line 9: container 3 is in bay 0, stack 1, tier 3"):
        assemble_call(vessel=read(VESSEL), load_lists=[read(CALL.replace("0 0 3 1", "0 1 3 1"))])


@pytest.mark.parametrize("name", ["VSLow1", "VMLow2", "VLLow2"])
def test_published_calls_arrive_with_the_reference_overstows(data_dir, name):
    folder = data_dir / "larsen-pacino"
    call = load_call(
        vessel=folder / f"vessel_{name[1]}.txt",
        load_lists=[folder / f"{name}.txt"],
        yard=folder / f"{name}-yard.csv",
    )
    with (folder / "reference.csv").open(encoding="utf-8") as file:
        (row,) = (row for row in csv.DictReader(file) if name in row.values())
    assert len(overstows(Ship(call, call.arrival))) == int(row["arrival_necessary_shifts"])
    assert all(box.id in call.yard.positions for box in call.to_load)
