from baywise.cli.experiments.case_folder import read_index
from baywise.experiment.cases import TABLE_3, generate_case
from baywise.optimizer.unstowable import unstowable


def sizes(call):
    bays = call.yard.bays
    yard = len(bays), len(bays[0].rows), bays[0].max_tiers, len(call.to_load)
    return *yard, call.vessel.teu, len(call.arrival)


def test_the_first_and_last_cases_have_the_sizes_of_table_3():
    assert len(TABLE_3) == 48
    assert sizes(generate_case("1A")) == (2, 4, 5, 21, 4 * 4 * 5, 20)
    assert sizes(generate_case("24B")) == (4, 8, 8, 168, 8 * 8 * 8, 103)


def test_the_sizes_agree_with_another_reading_of_the_table(data_dir):
    for name, case in read_index(data_dir / "paper-cases").items():
        if name.endswith("A"):
            assert sizes(generate_case(name)) == sizes(case.call())


def test_every_box_of_the_fullest_yard_can_be_dug_out():
    assert not any(unstowable(generate_case("12A", seed)) for seed in range(5))


def test_the_groups_differ_only_in_weight():
    a, b = generate_case("3A"), generate_case("3B")
    assert (a.yard, a.arrival, a.leaves_at) == (b.yard, b.arrival, b.leaves_at)
    assert {box.weight_kg for box in a.containers} == {15_000}
    assert {box.weight_kg for box in b.containers} == set(range(10_000, 20_001, 1_000))


def test_a_seed_decides_the_case():
    assert generate_case("2B", 1) == generate_case("2B", 1) != generate_case("2B", 2)
