"""Who is asking. Every route but health gets here, by `may_read` or by `may_write`."""

import getpass
from functools import cache
from typing import Annotated, NamedTuple

from fastapi import Depends


class Identity(NamedTuple):
    name: str
    signed_in: bool


@cache
def local_planner() -> Identity:
    try:
        return Identity(getpass.getuser(), signed_in=False)
    except (KeyError, OSError):
        return Identity("planner", signed_in=False)


async def identify() -> Identity:
    return local_planner()


Who = Annotated[Identity, Depends(identify)]


async def may_read(who: Who) -> Identity:
    return who


async def may_write(who: Who) -> Identity:
    return who
