"""`baywise experiment`: compare search algorithms on the paper's cases."""

from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from baywise.cli.console import flags
from baywise.cli.experiments.case_folder import chosen_cases, read_index
from baywise.errors import InputError

PAPER_ALGORITHMS = ("nsga3-l", "nsga3-nl", "nsga2-l", "nsga2-nl", "rwga-l", "rwga-nl")
CASES, VARY = "Cases", "Varying the paper's parameters"

Texts = list[str] | None


def _flag(metavar: str | None, help: str, panel: str | None = None, **more: Any) -> Any:
    return typer.Option(metavar=metavar, help=help, rich_help_panel=panel, **more)


def experiment(
    *,
    out: Annotated[Path, _flag("FOLDER", "For the runs and the report.")] = Path("experiment"),
    algorithms: Annotated[
        Texts,
        _flag("NAME,...", "The paper's six. One may bring its own budget, as default@3s does."),
    ] = None,
    budget: Annotated[
        Texts, _flag("BUDGET,...", "For one run, such as 30s, 50gen or 20000eval (20gen).")
    ] = None,
    runs: Annotated[int, _flag("N", "Of each algorithm on each case.", min=1, max=10_000)] = 3,
    seed: Annotated[int, _flag("N", "Of the first run. The rest count on.", min=0, max=2**62)] = 0,
    front: Annotated[
        Literal["archive", "population", "short-list"],
        _flag(None, "Which plans of a run the indicators see."),
    ] = "archive",
    cases: Annotated[Texts, _flag("NAME,...", "Such as 1A, 12 or B (all).", CASES)] = None,
    case_folder: Annotated[
        Path | None, _flag("FOLDER", "Read the cases that its index.csv lists.", CASES)
    ] = None,
    case_seed: Annotated[int | None, _flag("N", "Of the generated cases (0).", CASES)] = None,
    free_order: Annotated[
        bool,
        typer.Option(
            "--free-order/--bay-by-bay", help="In the paper, moves hop.", rich_help_panel=CASES
        ),
    ] = True,
    crossover: Annotated[Texts, _flag("P,...", "Probabilities, as 0.8 or 80% (1).", VARY)] = None,
    mutation: Annotated[Texts, _flag("P,...", "Probabilities (0.05).", VARY)] = None,
    operators: Annotated[Texts, _flag("SET,...", "Such as N1,N2+N3 (N1+N2+N3).", VARY)] = None,
) -> None:
    """Compare search algorithms on the paper's 48 cases, or on your own.

    Ctrl-C stops it. The same command then goes on from the last finished run.
    """
    # Imported here so that other commands start without numba.
    from baywise.cli.experiments.experiment_run import conduct
    from baywise.experiment.cases import TABLE_3, generate_case
    from baywise.experiment.design import parameter_grid, variants

    grid = parameter_grid(*map(flags.listed, (crossover, mutation, operators)))
    compared = variants(
        flags.listed(algorithms) or PAPER_ALGORITHMS, flags.listed(budget) or ["20gen"], grid
    )
    if case_folder and case_seed is not None:
        raise InputError("give --case-folder or --case-seed, not both")
    if case_folder:
        index = read_index(case_folder)
        calls = [index[name].call() for name in chosen_cases(index, flags.listed(cases))]
    else:
        names = chosen_cases(TABLE_3, flags.listed(cases))
        calls = [generate_case(name, case_seed or 0) for name in names]
    conduct(calls, compared, range(seed, seed + runs), out, front=front, free_order=free_order)
