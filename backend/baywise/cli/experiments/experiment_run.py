"""Run an experiment with its progress on standard error, and write its report."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import typer
from rich import progress as bars
from rich.console import Console

from baywise import __version__
from baywise.cli.console.outputs import require_writable, write_atomically
from baywise.cli.console.progress import COMPILING, stop_on_interrupt
from baywise.cli.console.terminal import say
from baywise.errors import InputError
from baywise.experiment.analysis import CaseResult, analyse, summarise
from baywise.experiment.design import Variant
from baywise.experiment.report import SUMMARY_HEADS, report_files, shown
from baywise.experiment.runs import FrontKind, kernels_for
from baywise.experiment.saved_runs import SavedRuns
from baywise.model import Call
from baywise.optimizer import warm_up

EXIT_STOPPED = 130
FRONTS: dict[FrontKind, str] = {
    "archive": "the archive of non-dominated plans",
    "population": "the non-dominated plans of the last population",
    "short-list": "the short list that a planner gets",
}


def conduct(
    calls: Sequence[Call],
    variants: Sequence[Variant],
    seeds: range,
    out: Path,
    *,
    front: FrontKind,
    free_order: bool,
) -> None:
    try:
        saved = SavedRuns(out / "runs", free_order=free_order)
        require_writable(out / "report.html")
        results = _results(saved, calls, variants, seeds, front)
    except OSError as error:
        raise InputError(f"it cannot be written: {error.strerror}", file=str(out)) from None
    budgets = ", ".join(dict.fromkeys(str(variant.allowance) for variant in variants))
    method = (
        f"Cases: {len(calls)}, loaded {'in free order' if free_order else 'bay by bay'}. "
        f"Runs of each algorithm on each: {len(seeds)}, from seed {seeds[0]}. Budget: {budgets}. "
        f"The indicators see {FRONTS[front]}. Baywise {__version__}."
    )
    for name, data in report_files(results, method).items():
        write_atomically(out / name, data)
    _say_summary(results)
    if saved.reused:
        say(f"Runs taken from {out / 'runs'}: {saved.reused}")
    say(f"Wrote {out / 'report.html'}, with runs.csv, coverage.csv and summary.csv beside it.")


def _results(
    saved: SavedRuns,
    calls: Sequence[Call],
    variants: Sequence[Variant],
    seeds: range,
    front: FrontKind,
) -> list[CaseResult]:
    if not warm_up.is_compiled(kernels_for(variants)):
        say(COMPILING, err=True)
    warm_up.warm_up(kernels_for(variants), lambda: None)
    labels, results = {variant: variant.label(variants) for variant in variants}, []
    with stop_on_interrupt() as stop, _bar(len(calls), len(variants) * len(seeds)) as advance:
        for call in calls:
            outcomes = []
            for outcome in saved.outcomes(call, variants, seeds, stop):
                outcomes.append(outcome)
                advance(call.name)
            if stop():
                break
            results.append(analyse(outcomes, labels, front))
    if len(results) < len(calls):
        say("Stopped. The finished runs are kept: give the same command to go on.", err=True)
        raise typer.Exit(EXIT_STOPPED)
    return results


@contextmanager
def _bar(cases: int, runs_a_case: int) -> Iterator[Callable[[str], None]]:
    """Without a terminal, a line for each finished case."""
    console, total = Console(stderr=True), cases * runs_a_case
    bar = bars.Progress(
        bars.TextColumn("{task.description}", markup=False),
        bars.BarColumn(bar_width=24),
        bars.MofNCompleteColumn(),
        bars.TimeElapsedColumn(),
        console=console,
        transient=True,
        refresh_per_second=2,
        disable=not console.is_interactive,
    )
    task = bar.add_task("Starting", total=total)

    def advance(case: str) -> None:
        bar.update(task, advance=1, description=f"Case {case}")
        done = int(bar.tasks[0].completed)
        if bar.disable and done % runs_a_case == 0:
            say(f"Case {case}: {done} of {total} runs are done", err=True)

    with bar:
        yield advance


def _say_summary(results: Sequence[CaseResult]) -> None:
    rows = [SUMMARY_HEADS, *([shown(value) for value in row] for row in summarise(results))]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for name, *values in rows:
        cells = (value.rjust(width) for value, width in zip(values, widths[1:], strict=True))
        say("  ".join([name.ljust(widths[0]), *cells]))
