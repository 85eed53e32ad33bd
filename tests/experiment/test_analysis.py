from pytest import approx

from baywise.experiment.analysis import analyse, summarise
from baywise.experiment.design import parameter_grid, variants
from baywise.experiment.runs import Outcome

VARIANTS = variants(["nsga3-l", "nsga2-l", "rwga-l"], ["1gen"], parameter_grid())
LABELS = {variant: variant.algorithm for variant in VARIANTS}


def outcome(variant, value, **more):
    fields = {"seed": 0, "generations": 1, "evaluations": 1, "cpu_s": 1, "left_behind": 0}
    fields |= {"seaworthy": True, "fronts": {"archive": [[value] * 6]}} | more
    return Outcome(case="1A", variant=variant, **fields)


def test_a_run_that_leaves_a_box_behind_does_not_count():
    found = [
        outcome(VARIANTS[0], 1),
        outcome(VARIANTS[1], 3),
        outcome(VARIANTS[2], 0, left_behind=1),
    ]
    result = analyse(found, LABELS, "archive")
    assert [row.igd for row in result.runs] == [0, approx(6**0.5), None]
    assert ("1A", "nsga3-l", "nsga2-l", 1) in result.coverages
    assert ("1A", "nsga2-l", "nsga3-l", 0) in result.coverages
    summary = summarise([result])
    assert [(row.cases_with_best_igd, row.failed_runs) for row in summary] == [
        (1, 0),
        (0, 0),
        (0, 1),
    ]


def test_a_case_with_no_seaworthy_plan_has_no_figures():
    result = analyse([outcome(each, 1, seaworthy=False) for each in VARIANTS], LABELS, "archive")
    assert {(row.igd, row.spread, row.hypervolume) for row in result.runs} == {(None, None, 0)}
