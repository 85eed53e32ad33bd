"""A dangerous goods list: what each UN number asks of its stowage."""

import re
from collections.abc import Iterable
from typing import Annotated, Literal, Self

from pydantic import Field, StringConstraints

from baywise.model.base import Value
from baywise.model.container import Container, HazardClass

StowageCategory = Literal["A", "B", "C", "D", "E", "01", "02", "03", "04", "05"]


def plain_un_number(text: str | None) -> str | None:
    """Four digits, from such as "UN 1203" or "336". None if it is no number."""
    found = re.fullmatch(r"(?:UN)?[\s-]*([0-9]{1,4})(?:\.0+)?", (text or "").strip().upper())
    return found[1].zfill(4) if found else None


class ListedGood(Value):
    un_number: Annotated[str, StringConstraints(pattern=r"^[0-9]{4}$")]
    packing_group: Literal["I", "II", "III"] | None = None
    imdg_class: HazardClass | None = None
    subsidiary_risks: tuple[HazardClass, ...] = ()
    stowage_category: StowageCategory | None = None
    codes: tuple[str, ...] = ()
    """The IMDG Code's SW, SG and SGG codes, or the numbers of 49 CFR 176.84."""


class GoodsList(Value):
    name: str = Field(min_length=1, max_length=200)
    goods: tuple[ListedGood, ...]

    def for_boxes(self, boxes: Iterable[Container]) -> Self:
        """Only the rows that these boxes need, so that a plan does not pass a licensed list on."""
        numbers = {plain_un_number(g.un_number) for box in boxes for g in box.dangerous_goods}
        return self.replace(goods=tuple(good for good in self.goods if good.un_number in numbers))
