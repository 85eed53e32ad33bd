"""Look a UN number up, in the user's list or else in the built-in one.

`us_table.csv` holds columns 3 to 6 and 10 of the US Hazardous Materials Table, 49 CFR 172.101, as
of 1 June 2026. It is a work of the US government, in the public domain.
"""

import csv
from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from importlib.resources import files

from baywise.model import Call
from baywise.model.goods_list import ListedGood, plain_un_number
from baywise.rules.memo import per_value

BUILT_IN = "the US Hazardous Materials Table (49 CFR 172.101 of 1 June 2026)"
DECK_ONLY_IN_THE_CODE = frozenset(
    f"{number:04d}"
    for numbers in (
        (354, 1194, 1251, 1308, 1340, 1392, 1420, 1422, 1729, 1829, 1942, 2067, 2401, 2407, 2522),
        (2668, 3073, 3080, 3094, 3123, 3148, 3165, 3281, 3317, 3357, 3373, 3417, 3536, 3550),
    )
    for number in numbers
)
"""The US table lets these into a hold. The IMDG Code (42-24) does not, in some packing group."""


def _by_number(goods: Iterable[ListedGood]) -> dict[str, list[ListedGood]]:
    rows = defaultdict(list)
    for good in goods:
        rows[good.un_number].append(good)
    return dict(rows)


@cache
def built_in() -> dict[str, list[ListedGood]]:
    text = files(__package__).joinpath("us_table.csv").read_text(encoding="utf-8")
    return _by_number(
        ListedGood.model_validate(
            {
                "un_number": row["un_number"],
                "packing_group": row["packing_group"] or None,
                "imdg_class": row["class"] or None,
                "subsidiary_risks": row["subsidiary_risks"].split(),
                "stowage_category": row["stowage_category"] or None,
                "codes": row["us_codes"].split(),
            }
        )
        for row in csv.DictReader(text.splitlines())
    )


@per_value
def own_list(call: Call) -> dict[str, list[ListedGood]]:
    return _by_number(call.goods_list.goods if call.goods_list else ())


def listed(call: Call, un_number: str | None) -> list[ListedGood]:
    """Every row for a number, or none if it is not known."""
    number = plain_un_number(un_number)
    return (own_list(call).get(number) or built_in().get(number, [])) if number else []
