import asyncio
import os
import subprocess
import sys

import psutil
import pytest

from sandbox.reports.responses import download, with_progress
from sandbox.serving import second_process, workers
from sandbox.serving.workers import Pool, WorkError
from tests.serving import jobs
from tests.support.server import ROOT, wait_until


@pytest.fixture
def make_pool():
    pools = []

    def make(size=1, **options):
        pools.append(Pool(size, **{"limit_seconds": 120, "database": False, **options}))
        return pools[-1]

    yield make
    for pool in pools:
        pool.stop()


async def until(condition):
    return await asyncio.to_thread(wait_until, condition)


def gone(pid):
    try:
        return psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


async def test_a_whole_class_shares_two_low_priority_processes(make_pool):
    pool = make_pool(2)
    assert pool.pids() == []
    pids = set(await asyncio.gather(*(pool.call(jobs.pid) for _ in range(300))))
    assert 1 <= len(pids) <= 2
    assert os.getpid() not in pids
    if os.name == "posix":
        assert all(psutil.Process(pid).nice() >= 10 for pid in pids)


async def test_an_idle_process_goes_and_another_comes(make_pool):
    pool = make_pool(idle_seconds=0.05)
    first = await pool.call(jobs.pid)
    await until(lambda: gone(first))
    assert await pool.call(jobs.pid) != first


async def test_the_functions_own_error_is_raised_and_the_process_lives(make_pool):
    pool = make_pool()
    first = await pool.call(jobs.pid)
    with pytest.raises(ValueError, match="invalid literal"):
        await pool.call(int, "many")
    with pytest.raises(ValueError, match="Not today"):
        await pool.stream(jobs.refuse).started()
    assert await pool.call(jobs.pid) == first


async def test_the_time_limit_ends_a_job_and_a_crash_ends_only_its_own(make_pool):
    pool = make_pool(limit_seconds=0.3)
    with pytest.raises(WorkError, match=r"more than 0\.3 seconds"):
        await pool.call(jobs.forever)
    pool.limit_seconds = 120
    with pytest.raises(WorkError, match="unexpectedly"):
        await pool.call(os._exit, 1)
    assert await pool.call(sum, [1, 2]) == 3


@pytest.mark.parametrize("by", ["the client", "the server"])
async def test_busy_work_is_ended(make_pool, tmp_path, by):
    pool = make_pool()
    call = asyncio.create_task(pool.call(jobs.forever, tmp_path / "started"))
    await until((tmp_path / "started").exists)
    [pid] = pool.pids()
    call.cancel() if by == "the client" else pool.stop()
    with pytest.raises(asyncio.CancelledError if by == "the client" else WorkError):
        await call
    await until(lambda: gone(pid))
    assert await pool.call(sum, [1, 2]) == 3


def test_a_busy_process_does_not_outlive_a_killed_server(tmp_path):
    started = tmp_path / "started"
    program = (
        "import asyncio, sys; from sandbox.serving import workers; from tests.serving import jobs;"
        "asyncio.run(workers.quick.call(jobs.forever, sys.argv[1]))"
    )
    with subprocess.Popen([sys.executable, "-c", program, started], cwd=ROOT) as server:
        try:
            wait_until(started.exists)
            children = psutil.Process(server.pid).children()
        finally:
            server.kill()
    assert children
    wait_until(lambda: all(gone(child.pid) for child in children))


async def test_too_much_waiting_work_is_refused(make_pool, tmp_path):
    pool = make_pool(max_waiting=1)
    pool.start(jobs.forever, tmp_path / "started")
    await until((tmp_path / "started").exists)
    pool.start(jobs.pid)
    response = await download(pool.stream(jobs.refuse), "a.txt", "text/plain")
    assert (response.status_code, b"too much work" in response.content) == (503, True)


async def test_a_stream_arrives_whole(make_pool, tmp_path):
    chunks = make_pool().stream(jobs.megabytes, 5, tmp_path / "tally")
    response = await download(chunks, "a.txt", "text/plain")
    assert response["Content-Disposition"] == 'attachment; filename="a.txt"'
    assert b"".join([chunk async for chunk in response]).decode() == "é" * 2_500_000


async def test_a_stream_waits_for_its_reader_and_gives_up_on_one_that_stalls(make_pool, tmp_path):
    pool = make_pool(stall_seconds=0.5)
    chunks = await pool.stream(jobs.megabytes, 1000, tmp_path / "tally").started()
    await until(lambda: not pool.pids())
    assert int((tmp_path / "tally").read_text(encoding="utf-8")) <= 4
    with pytest.raises(WorkError, match="Nothing was read"):
        [chunk async for chunk in chunks]


async def test_progress_comes_before_the_result(make_pool):
    lines = [line async for line in with_progress(make_pool().start(jobs.count, 2))]
    assert lines == [b'{"progress":0.0}\n', b'{"progress":0.5}\n', b'{"result":{"steps":2}}\n']


@pytest.mark.django_db(transaction=True)
def test_slow_work_reads_the_servers_database(course):
    course.markets.create(name="Tuesday")
    assert asyncio.run(workers.slow.call(jobs.market_names)) == ["Tuesday"]


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux enforces the limit.")
def test_work_beyond_the_memory_limit_is_refused_and_the_next_is_done(make_pool):
    pool = make_pool(memory_bytes=512 << 20)
    with pytest.raises(WorkError, match="too much memory"):
        pool.start(bytearray, 600 << 20).result()
    assert pool.start(jobs.count, 3).result() == {"steps": 3}


@pytest.mark.skipif(os.name != "posix", reason="Only there can a process be frozen.")
def test_a_frozen_second_process_is_ended_long_before_its_time_limit(monkeypatch):
    monkeypatch.setattr(second_process, "ANSWER_SECONDS", 100_000)
    second = second_process.SecondProcess("tests.serving.jobs.stops_itself")
    assert second.is_ready(within=120)
    (pid,) = second._pool.pids()
    assert second.ask() is None
    assert not second.is_ready()
    wait_until(lambda: gone(pid))
