"""Many clients poll for the same thing. Those who ask while it waits its turn share one answer."""

import asyncio
from collections.abc import Awaitable, Callable, Hashable
from typing import Generic, TypeVar

from anyio.lowlevel import RunVar

AT_ONCE = 2
"""More would only fight over the interpreter's lock, and make the slowest answers slower."""
Answer = TypeVar("Answer")


class SharedReads(Generic[Answer]):
    """No one joins a read that has begun, so no answer is older than its request.

    An app may outlive an event loop, but its tasks and semaphores cannot: each loop has its own.
    """

    def __init__(self) -> None:
        self._queue: RunVar[_Queue[Answer]] = RunVar("shared reads")

    async def share(self, key: Hashable, read: Callable[[], Awaitable[Answer]]) -> Answer:
        queue = self._queue.get(None)
        if queue is None:
            self._queue.set(queue := _Queue())
        if key not in queue.waiting:
            queue.waiting[key] = asyncio.create_task(queue.in_turn(key, read))
        return await asyncio.shield(queue.waiting[key])


class _Queue(Generic[Answer]):
    def __init__(self) -> None:
        self._turns = asyncio.Semaphore(AT_ONCE)
        self.waiting: dict[Hashable, asyncio.Task[Answer]] = {}

    async def in_turn(self, key: Hashable, read: Callable[[], Awaitable[Answer]]) -> Answer:
        async with self._turns:
            del self.waiting[key]
            return await read()
