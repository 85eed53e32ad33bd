"""The files of an experiment: three CSV tables, and one page that needs no network."""

import csv
import io
import json
from collections import defaultdict
from collections.abc import Iterable, Sequence
from html import escape
from importlib.resources import files
from string import Template

import numpy as np
from plotly.offline import get_plotlyjs

from baywise.experiment.analysis import (
    CaseResult,
    CoverageRow,
    RunRow,
    SummaryRow,
    mean,
    summarise,
)
from baywise.optimizer.candidate import Floats

Row = Sequence[object]
MOST_LINES = 150
"""In one plot of parallel coordinates."""
SUMMARY_HEADS = (
    *("Algorithm", "IGD", "Spread", "Hypervolume"),
    *("Best IGD on", "Failed runs", "Evaluations", "CPU s"),
)


def report_files(results: Sequence[CaseResult], method: str) -> dict[str, bytes]:
    summary = summarise(results)
    return {
        "runs.csv": _csv(RunRow._fields, (row for r in results for row in r.runs)),
        "coverage.csv": _csv(CoverageRow._fields, (row for r in results for row in r.coverages)),
        "summary.csv": _csv(SummaryRow._fields, summary),
        "report.html": _page(results, summary, method).encode(),
    }


def shown(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.4f}"
    return "–" if value is None else f"{value:,}" if isinstance(value, int) else str(value)


def _csv(heads: Sequence[str], rows: Iterable[Row]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(heads)
    writer.writerows([round(v, 6) if isinstance(v, float) else v for v in row] for row in rows)
    return text.getvalue().encode()


def _table(heads: Sequence[str], rows: Iterable[Row], *, mark_least: bool = False) -> str:
    lines = ["<tr>" + "".join(f'<th scope="col">{escape(head)}</th>' for head in heads) + "</tr>"]
    for name, *values in rows:
        least = min((value for value in values if isinstance(value, float)), default=np.nan)
        cells = (
            f"<td><b>{shown(v)}</b></td>" if mark_least and v == least else f"<td>{shown(v)}</td>"
            for v in values
        )
        lines.append(f'<tr><th scope="row">{escape(str(name))}</th>{"".join(cells)}</tr>')
    return f'<div class="table" tabindex="0"><table>{"".join(lines)}</table></div>'


def _coverage_table(results: Sequence[CaseResult], labels: Sequence[str]) -> str:
    shares: dict[tuple[str, str], list[float]] = defaultdict(list)
    for row in (row for result in results for row in result.coverages):
        shares[row.algorithm, row.covered].append(row.coverage)
    rows = ([one, *(mean(shares[one, other]) for other in labels)] for one in labels)
    return _table(["Covers", *labels], rows)


def _lines(front: Floats) -> list[list[float]]:
    drawn = np.random.default_rng(0).permutation(len(front))[:MOST_LINES]
    return list(front[drawn].round(3).tolist())


def _page(results: Sequence[CaseResult], summary: Sequence[SummaryRow], method: str) -> str:
    labels = [row.algorithm for row in summary]
    cases = [
        {
            "name": result.name,
            "runs": [row._asdict() for row in result.runs],
            "fronts": {
                label: {"count": len(front), "lines": _lines(front)}
                for label, front in result.fronts.items()
            },
        }
        for result in results
    ]
    folder = files("baywise.experiment")
    by_case = ([result.name, *result.mean_igd().values()] for result in results)
    return Template((folder / "page.html").read_text(encoding="utf-8")).substitute(
        method=escape(method),
        summary=_table(SUMMARY_HEADS, summary),
        coverage=_coverage_table(results, labels),
        by_case=_table(["Case", *labels], by_case, mark_least=True),
        data=json.dumps({"labels": labels, "cases": cases}).replace("<", "\\u003c"),
        plotly=get_plotlyjs(),
        script=(folder / "page.js").read_text(encoding="utf-8"),
    )
