"""A page that fails for an outside cause names it, and logs no traceback."""

import asyncio
import errno
import sqlite3
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import httpx
import psutil
import pytest
from django.db import IntegrityError, OperationalError
from django.urls import reverse

from sandbox.coursework.homework import student_views
from sandbox.coursework.library import assign
from sandbox.markets.models import Market
from sandbox.serving import faults
from sandbox.storage import disk
from tests.support.homework import SHORT
from tests.support.server import wait_until
from tests.support.trading import create_market


def sqlite_full():
    database = sqlite3.connect(":memory:")
    try:
        database.executescript("PRAGMA max_page_count = 1; CREATE TABLE t (a)")
    except sqlite3.OperationalError as cause:
        error = OperationalError()
        error.__cause__ = cause
        return error
    finally:
        database.close()


@pytest.mark.parametrize(
    ("error", "status", "words", "health"),
    [
        (sqlite_full(), 503, "disk is full", 503),
        (OSError(errno.ENOSPC, "No space"), 503, "disk is full", 503),
        (IntegrityError("FOREIGN KEY constraint failed"), 410, "was deleted", 200),
        (Market.DoesNotExist(), 410, "was deleted", 200),
        (IntegrityError("UNIQUE constraint failed"), 500, "The fault is Openbell", 200),
    ],
)
def test_the_cause_is_named(client, course, monkeypatch, caplog, error, status, words, health):
    def fail(*args, **options):
        raise error

    monkeypatch.setattr(student_views, "take_attempt", fail)
    monkeypatch.setattr(disk, "_full_until", 0)
    homework, student = assign(course, SHORT, zone="UTC"), course.students.create(name="Ann")
    client.raise_request_exception = False
    response = client.post(reverse("homework-link", args=[student.key, homework.pk]))
    assert (response.status_code, words in response.text) == (status, True)
    assert ("Traceback" in caplog.text) == (status == 500)
    assert client.get("/healthz").status_code == health


def test_a_page_that_a_stopping_server_cancels_is_told_why(monkeypatch):
    sent = []

    async def cancelled(scope, receive, send):
        raise asyncio.CancelledError

    async def send(message):
        sent.append(message)

    monkeypatch.setattr(faults, "stopping", threading.Event())
    faults.stopping.set()
    asyncio.run(faults.with_farewell(cancelled)({"path": "/", "headers": []}, None, send))
    assert (sent[0]["status"], b"Openbell is stopping" in sent[1]["body"]) == (503, True)


def joiner(server, code):
    browser = httpx.Client(base_url=server.url, trust_env=False, verify=False, timeout=60)
    browser.get(f"/j/{code}/")
    token = browser.cookies["csrftoken"]

    def join(number):
        posted = {"csrfmiddlewaretoken": token, "code": code, "name": f"Student {number}"}
        try:
            return httpx.post(
                f"{server.url}/j/{code}/",
                data=posted,
                cookies={"csrftoken": token},
                trust_env=False,
                verify=False,
                timeout=60,
            )
        except httpx.TransportError:  # the port has closed
            return None

    browser.close()
    return join


@pytest.mark.slow
def test_ctrl_c_in_a_rush_gives_no_500_and_no_traceback(server):
    join = joiner(server, create_market(server)["code"])
    with ThreadPoolExecutor(300) as hall:
        joins = [hall.submit(join, number) for number in range(600)]
        wait_until(lambda: sum(each.done() for each in joins) > 40)
        assert server.stop() == 0
    answers = [answer for each in joins if (answer := each.result())]
    assert {answer.status_code for answer in answers} <= {302, 503}
    assert all("is stopping" in each.text for each in answers if each.status_code == 503)
    assert "Traceback" not in server.output


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="needs a limit on another process's files")
def test_a_full_disk_is_named_by_the_page_and_the_health_check(server):
    join, process = joiner(server, create_market(server)["code"]), psutil.Process(server.pid)
    unlimited = process.rlimit(psutil.RLIMIT_FSIZE)

    def health():
        return httpx.get(f"{server.url}/healthz", trust_env=False).status_code

    process.rlimit(psutil.RLIMIT_FSIZE, (1, unlimited[1]))
    assert "disk is full" in join(1).text
    assert health() == 503
    process.rlimit(psutil.RLIMIT_FSIZE, unlimited)
    assert join(2).status_code == 302
    wait_until(lambda: health() == 200)
