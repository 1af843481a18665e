"""A whole hall joining the real server at once, which brings in its second process."""

import http.cookiejar
import urllib.parse
import urllib.request
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest

from tests.support.server import Server, wait_until

LESSON = """
    from sandbox.classroom.runs.starting import start_lesson
    from sandbox.participants.models import Course

    print(start_lesson(Course.objects.get(), "two-desks").code)
"""
DESKS = """
    from sandbox.markets.models import Seat

    roles = Seat.objects.filter(trader__name__startswith="Student").values_list("role")
    print(len(roles), len(set(roles)))
"""


def join(server, code, name):
    """Whether the student ends on a screen of their own."""
    jar = http.cookiejar.CookieJar()
    browser = urllib.request.build_opener(
        urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor(jar)
    )
    browser.open(f"{server.url}/j/{code}/", timeout=300).close()
    token = next(cookie.value for cookie in jar if cookie.name == "csrftoken")
    form = {"code": code, "name": name, "csrfmiddlewaretoken": token}
    with browser.open(server.url, urllib.parse.urlencode(form).encode(), timeout=300) as page:
        return f">{name}<" in page.read().decode() and "Content-Security-Policy" in page.headers


class Hall:
    def __init__(self, server):
        self._server, self.code = server, server.shell(LESSON)
        self.joins = []

    def rush(self, students, midway=lambda: None):
        with ThreadPoolExecutor(students) as phones:
            for _ in range(students):
                name = f"Student {len(self.joins)}"
                self.joins.append(phones.submit(join, self._server, self.code, name))
            self.joins[-students].result()
            midway()
        assert all(each.result() for each in self.joins)

    def rush_until(self, condition, students=150):
        while not condition():
            assert len(self.joins) < 3000, "No rush brought it about"
            self.rush(students)


def second_processes(server):
    children = psutil.Process(server.pid).children()
    return [child for child in children if "worker_process" in " ".join(child.cmdline())]


def has_the_database_open(process):
    on_sqlite = any(each.path.endswith("openbell.sqlite3") for each in process.open_files())
    return on_sqlite or any(each.raddr for each in process.net_connections("tcp"))


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@pytest.fixture(params=["SQLite", "PostgreSQL"])
def any_server(request, tmp_path):
    env = {} if request.param == "SQLite" else request.getfixturevalue("backends").new_environment()
    with Server(tmp_path, env=env) as running:
        yield running


@pytest.mark.slow
def test_a_hall_is_seated_once_each_even_if_the_second_process_dies(any_server):
    server, hall = any_server, Hall(any_server)
    hall.rush(30)
    assert not second_processes(server)
    hall.rush_until(lambda: any(map(has_the_database_open, second_processes(server))), 300)
    assert "failed" not in server.output

    killed = second_processes(server)[0]
    hall.rush(150, midway=killed.kill)
    # Killed between two pages, it is replaced. Killed in one, the server goes on without it.
    hall.rush_until(
        lambda: (
            "The second process has failed" in server.output
            or set(second_processes(server)) - {killed}
        )
    )
    assert server.shell(DESKS).split() == [str(len(hall.joins))] * 2
    assert "Traceback" not in server.output


def test_three_hundred_join_at_once_and_no_process_outlives_a_killed_server(server):
    Hall(server).rush_until(lambda: any(map(has_the_database_open, second_processes(server))), 300)
    (second,) = second_processes(server)
    server.kill()
    wait_until(lambda: has_ended(second), "the second process to end")
