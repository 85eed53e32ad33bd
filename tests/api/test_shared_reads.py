import asyncio
from itertools import count

from baywise.api.transport.shared_reads import AT_ONCE, SharedReads


def test_those_who_wait_share_a_read_but_no_one_joins_one_that_has_begun():
    async def crowd():
        reads, numbers, gate = SharedReads(), count(1), asyncio.Event()

        async def read():
            number = next(numbers)
            await gate.wait()
            return number

        asking = []
        for key in ["same"] * (AT_ONCE + 3) + ["other"]:
            asking.append(asyncio.create_task(reads.share(key, read)))
            await asyncio.sleep(0.001)
        asking.pop(AT_ONCE).cancel()
        gate.set()
        return await asyncio.gather(*asking)

    assert asyncio.run(crowd()) == [1, 2, 3, 3, 4]


def test_a_crowd_is_served_on_each_event_loop_that_the_app_runs_on():
    reads, keys = SharedReads(), range(AT_ONCE + 1)

    async def crowd():
        asking = [reads.share(key, lambda key=key: asyncio.sleep(0, key)) for key in keys]
        return await asyncio.gather(*asking)

    assert asyncio.run(crowd()) == asyncio.run(crowd()) == list(keys)
