import asyncio
from threading import Event

import pytest

from baywise.api.transport.batched_reads import BatchedReads


def test_those_who_come_during_a_read_share_the_next_even_if_that_one_fails():
    batches, begun, gate = [], Event(), Event()

    def read(questions):
        batches.append(sorted(questions))
        begun.set()
        gate.wait(60)
        return {question: 12 // question for question in questions if question != 5}

    async def crowd():
        failing = asyncio.create_task(reads.ask(0))
        await asyncio.to_thread(begun.wait, 60)
        later = [asyncio.create_task(reads.ask(question)) for question in (2, 3, 3, 5, 4)]
        await asyncio.sleep(0)
        later.pop().cancel()
        gate.set()
        with pytest.raises(ZeroDivisionError):
            await failing
        return await asyncio.gather(*later)

    reads = BatchedReads(read)
    assert asyncio.run(crowd()) == [6, 4, 4, None]
    assert batches == [[0], [2, 3, 4, 5]]
    assert asyncio.run(reads.ask(6)) == 2
