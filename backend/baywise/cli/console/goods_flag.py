"""The flag that gives a user's own dangerous goods list."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from baywise.cli.console.inputs import read_bytes
from baywise.formats import read_goods_list
from baywise.model import Call

GoodsListFlag = Annotated[
    Path | None,
    typer.Option(
        metavar="FILE",
        envvar="BAYWISE_GOODS_LIST",
        help="Your own dangerous goods list, as a table. It goes before the built-in one.",
    ),
]


def with_goods_list(calls: Sequence[Call], path: Path | None) -> list[Call]:
    """Each call gets the rows for its own cargo, and for what the calls before it may leave."""
    if path is None:
        return list(calls)
    whole = read_goods_list(str(path), read_bytes(path))
    return [
        call.replace(
            goods_list=whole.for_boxes(box for each in calls[:upto] for box in each.containers)
        )
        for upto, call in enumerate(calls, start=1)
    ]
