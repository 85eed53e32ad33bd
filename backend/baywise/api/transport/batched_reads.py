"""Answer all the questions that wait with one trip to a thread and to the database."""

import asyncio
from collections.abc import Callable, Collection, Hashable, Mapping
from typing import Generic, TypeVar

from anyio.lowlevel import RunVar
from fastapi.concurrency import run_in_threadpool

Question = TypeVar("Question", bound=Hashable)
Answer = TypeVar("Answer")


class BatchedReads(Generic[Question, Answer]):
    """A question joins only a batch that has not begun, so no answer is older than its request."""

    def __init__(self, read: Callable[[Collection[Question]], Mapping[Question, Answer]]) -> None:
        self._read = read
        self._batch: RunVar[_Batch[Question, Answer]] = RunVar("the latest batch")

    async def ask(self, question: Question) -> Answer | None:
        """None if the read has no answer to it."""
        batch = self._batch.get(None)
        if batch is None or batch.begun:
            self._batch.set(batch := _Batch(self._read, batch.answers if batch else None))
        batch.questions.add(question)
        return (await asyncio.shield(batch.answers)).get(question)


class _Batch(Generic[Question, Answer]):
    def __init__(
        self,
        read: Callable[[Collection[Question]], Mapping[Question, Answer]],
        before: asyncio.Task[Mapping[Question, Answer]] | None,
    ) -> None:
        self.questions: set[Question] = set()
        self.begun = False
        self._before = before
        self.answers = asyncio.create_task(self._run(read))

    async def _run(
        self, read: Callable[[Collection[Question]], Mapping[Question, Answer]]
    ) -> Mapping[Question, Answer]:
        if self._before:
            await asyncio.wait([self._before])
        self.begun, self._before = True, None
        return await run_in_threadpool(read, self.questions)
