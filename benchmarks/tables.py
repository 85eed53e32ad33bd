"""Print a benchmark's rows as a Markdown table."""

from collections.abc import Iterable, Mapping, Sequence


def print_table(rows: Sequence[Mapping[str, object]], decimals: int = 3) -> None:
    """The first row gives the columns. Later ones may lack some."""

    def line(values: Iterable[object]) -> None:
        texts = (
            f"{each:.{decimals}f}" if isinstance(each, float) else str(each) for each in values
        )
        print("|", " | ".join(texts), "|", flush=True)

    line(rows[0])
    line("---" for _ in rows[0])
    for row in rows:
        line(row.get(name, "") for name in rows[0])
