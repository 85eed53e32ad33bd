from baywise.experiment.cases import generate_case
from baywise.experiment.design import parameter_grid, variants
from baywise.experiment.saved_runs import SavedRuns

VARIANTS = variants(["rwga-nl"], ["1gen"], parameter_grid())


def outcomes(folder, call, stop=lambda: False):
    saved = SavedRuns(folder, free_order=True)
    return [o.fronts for o in saved.outcomes(call, VARIANTS, range(2), stop)], saved.reused


def test_it_goes_on_after_a_stop_and_keeps_no_run_that_was_cut_short(tmp_path):
    call = generate_case("1A")
    first, _ = outcomes(tmp_path, call, stop=lambda: any(tmp_path.iterdir()))
    assert len(first) == len(list(tmp_path.iterdir())) == 1
    assert outcomes(tmp_path, call) == (outcomes(tmp_path / "afresh", call)[0], 1)


def test_a_changed_case_or_a_damaged_file_is_run_again(tmp_path):
    found, _ = outcomes(tmp_path, generate_case("1A"))
    next(tmp_path.iterdir()).write_text('{"format_ver')
    assert outcomes(tmp_path, generate_case("1A")) == (found, 1)
    assert outcomes(tmp_path, generate_case("1A", seed=1))[1] == 0
