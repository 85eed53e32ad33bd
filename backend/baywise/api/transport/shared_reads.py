"""Many clients poll for the same thing. Those who ask while it waits its turn share one answer."""

import asyncio
from collections.abc import Awaitable, Callable, Hashable
from typing import Generic, TypeVar

AT_ONCE = 2
"""More would only fight over the interpreter's lock, and make the slowest answers slower."""
Answer = TypeVar("Answer")


class SharedReads(Generic[Answer]):
    """No one joins a read that has begun, so no answer is older than its request."""

    def __init__(self) -> None:
        self._turns = asyncio.Semaphore(AT_ONCE)
        self._waiting: dict[Hashable, asyncio.Task[Answer]] = {}

    async def share(self, key: Hashable, read: Callable[[], Awaitable[Answer]]) -> Answer:
        if key not in self._waiting:
            self._waiting[key] = asyncio.create_task(self._in_turn(key, read))
        return await asyncio.shield(self._waiting[key])

    async def _in_turn(self, key: Hashable, read: Callable[[], Awaitable[Answer]]) -> Answer:
        async with self._turns:
            del self._waiting[key]
            return await read()
