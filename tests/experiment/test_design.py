import pytest

from baywise.errors import InputError
from baywise.experiment.design import parameter_grid, variants


def test_parameters_vary_only_for_the_papers_algorithms():
    grid = parameter_grid(["0", "80%"], [], ["n2+n1"])
    found = variants(["nsga3-l", "default@3s"], ["5gen"], grid)
    assert [variant.label(found) for variant in found] == [
        "nsga3-l 5gen Pc=0 N1+N2",
        "nsga3-l 5gen Pc=0.8 N1+N2",
        "default 3s",
    ]


def test_evaluations_buy_more_generations_without_local_search():
    found = variants(["rwga-l", "rwga-nl"], ["4300eval"], parameter_grid())
    assert [variant.settings(0, True).generations for variant in found] == [2, 42]


@pytest.mark.parametrize(
    "entry", ["tabu", "default@100eval", "rwga-l@0s", "rwga-l@1.5gen", "rwga-l@7"]
)
def test_a_bad_algorithm_or_budget_is_refused(entry):
    with pytest.raises(InputError):
        variants([entry], ["1gen"], parameter_grid())


@pytest.mark.parametrize(
    "given", [{"crossover": ["80"]}, {"mutation": ["nan"]}, {"operators": ["N4"]}]
)
def test_a_bad_parameter_is_refused(given):
    with pytest.raises(InputError, match="should look like"):
        parameter_grid(**given)
