"""A search's progress on standard error, and Ctrl-C as its stop rule."""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from rich import progress as bars
from rich.console import Console

from baywise.cli.console.terminal import printable, say
from baywise.model import Progress

PHASES = {"compiling": "Compiling", "searching": "Searching", "checking": "Checking the plans"}
COMPILING = (
    "The first run compiles the search for this machine, which takes up to a minute. "
    "Later runs start at once, and the time limit counts only the search."
)
LOGGED_STEPS = 5
"""How many lines a search prints where there is no terminal to draw a bar on."""


def _figures(progress: Progress) -> str:
    if progress.phase != "searching":
        return ""
    if progress.message or not progress.front:
        return progress.message
    seaworthy = sum(point.seaworthy for point in progress.front)
    behind = min(point.left_behind for point in progress.front)
    text = f"generation {progress.generation}, {seaworthy} seaworthy"
    return text + (f", {behind} left behind" if behind else "")


@contextmanager
def progress_bar() -> Iterator[Callable[[Progress], None]]:
    console = Console(stderr=True)
    bar = bars.Progress(
        bars.TextColumn("{task.description}", markup=False),
        bars.BarColumn(bar_width=24),
        bars.TaskProgressColumn(),
        bars.TimeElapsedColumn(),
        bars.TextColumn("{task.fields[figures]}", markup=False),
        console=console,
        transient=True,
        refresh_per_second=4,
        disable=not console.is_interactive,
    )
    task = bar.add_task("Starting", total=None, figures="")
    seen: set[tuple[str, int]] = set()

    def show(progress: Progress) -> None:
        nonlocal task
        phase, figures = progress.phase, printable(_figures(progress))
        searching = phase == "searching"
        if not any(phase == earlier for earlier, _ in seen):
            if phase == "compiling":
                console.print(COMPILING, highlight=False, soft_wrap=True)
            bar.remove_task(task)
            task = bar.add_task(PHASES[phase], total=1 if searching else None, figures="")
        bar.update(task, completed=progress.fraction, figures=figures)
        step = phase, int(progress.fraction * LOGGED_STEPS) if searching else 0
        if bar.disable and searching and step not in seen:
            say(f"Searching {progress.fraction:4.0%}  {figures}".rstrip(), err=True)
        seen.add(step)

    with bar:
        yield show


@contextmanager
def stop_on_interrupt() -> Iterator[Callable[[], bool]]:
    """The first Ctrl-C asks the search to stop. A second one gives up at once."""
    asked = threading.Event()
    if threading.current_thread() is not threading.main_thread():
        yield asked.is_set
        return

    def on_interrupt(number: int, frame: object) -> None:
        asked.set()
        signal.signal(signal.SIGINT, signal.default_int_handler)

    before = signal.signal(signal.SIGINT, on_interrupt)
    try:
        yield asked.is_set
    finally:
        signal.signal(signal.SIGINT, before)
