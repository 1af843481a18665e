"""Fixtures for every part: an instructor and a course, the real server, and a real browser."""

import os

import pytest

from sandbox.participants.access import first_instructor
from tests.support import cluster
from tests.support.browser import LAUNCH_ARGS, Pages, find_browser
from tests.support.hubs import running_hubs
from tests.support.server import Server


def pytest_configure(config):
    """Hundreds of processes start. Where Python may not keep bytecode beside the source, as in
    many containers, they share a folder of it instead of each compiling the whole project."""
    if os.environ.pop("PYTHONDONTWRITEBYTECODE", None):
        os.environ.setdefault("PYTHONPYCACHEPREFIX", str(config.rootpath / ".bytecode_cache"))


@pytest.hookimpl(tryfirst=True)
def pytest_fixture_setup(request):
    """Markets take their seeds from the name of the test, or of the file whose tests share them."""
    os.environ["OPENBELL_SEED"] = request.node.nodeid or "every test"


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_call(item):
    os.environ["OPENBELL_SEED"] = item.nodeid


def pytest_collection_modifyitems(items):
    if os.environ.get("OPENBELL_SLOW"):
        return
    for item in items:
        if item.get_closest_marker("slow"):
            item.add_marker(pytest.mark.skip(reason="A long run. OPENBELL_SLOW=1 includes it."))


@pytest.fixture
def instructor(db):
    return first_instructor()


@pytest.fixture
def course(instructor):
    return instructor.courses.create(name="FIN 412")


@pytest.fixture
def other_course(db, django_user_model):
    """A course that `instructor` does not teach."""
    stranger = django_user_model.objects.create_user("stranger", is_staff=True)
    return stranger.courses.create(name="Somebody else's course")


@pytest.fixture
def instructor_client(client, instructor):
    client.force_login(instructor, "django.contrib.auth.backends.ModelBackend")
    return client


@pytest.fixture
def server(tmp_path):
    with Server(tmp_path / "data") as running:
        yield running


@pytest.fixture(scope="module")
def browser():
    """Lasts for one file, since Playwright's event loop takes over the thread while it is open.

    For the same reason a browser test is not async, and reaches the database by `server.shell`.
    """
    from playwright.sync_api import expect, sync_playwright

    path = find_browser()
    if path is None:
        give_up = pytest.fail if os.environ.get("CI") else pytest.skip
        give_up("Chromium, Chrome or Edge is not installed")
    expect.set_options(timeout=20_000)
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=path, args=LAUNCH_ARGS)
        yield launched
        launched.close()


@pytest.fixture
def pages(browser):
    """`pages(server, "/path", size="phone", scheme="dark")`. A console error fails the test."""
    opened = Pages(browser)
    yield opened
    errors = opened.unexpected_errors()
    for context in browser.contexts:
        context.close()
    assert not errors


@pytest.fixture
def live_hubs(transactional_db):
    """Markets run on a thread of this process, so that the test client's views can reach them."""
    with running_hubs() as running:
        yield running


@pytest.fixture(scope="session")
def backends():
    """PostgreSQL and Redis, for tests of a cluster."""
    if reason := cluster.missing():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
    with cluster.running_backends() as running:
        yield running


def pytest_make_parametrize_id(val, argname):
    """Bytes stay out of a test's name: an archive holds the time, and every worker must agree."""
    return argname if isinstance(val, bytes) else None
