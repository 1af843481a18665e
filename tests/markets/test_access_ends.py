"""An instructor's socket gets nothing that happens after her access has ended."""

import json
from contextlib import ExitStack
from datetime import timedelta

import pytest
from django.conf import settings
from django.contrib.auth.models import User
from django.contrib.sessions.models import Session
from django.utils import timezone
from websockets.exceptions import ConnectionClosed
from websockets.sync.client import connect

from sandbox.markets.deleting import hide_markets
from sandbox.markets.permits import Permit
from tests.support.server import Server
from tests.support.trading import Client, create_market

ENDINGS = {
    "signed out": lambda client, course: client.post("/sign-out/"),
    "new password": lambda client, course: User.objects.update(password="another"),
    "removed": lambda client, course: course.instructors.clear(),
    "deactivated": lambda client, course: User.objects.update(is_active=False),
    "no longer staff": lambda client, course: User.objects.update(is_staff=False),
    "deleted": lambda client, course: User.objects.all().delete(),
    "expired": lambda client, course: Session.objects.update(
        expire_date=timezone.now() - timedelta(seconds=1)
    ),
}
SIGN_IN = """
    from django.test import Client
    from sandbox.participants.access import first_instructor
    client = Client()
    client.force_login(first_instructor(), "django.contrib.auth.backends.ModelBackend")
    print(client.session.session_key)
"""


@pytest.fixture
def permit(instructor_client, course):
    cookie = f"{settings.SESSION_COOKIE_NAME}={instructor_client.session.session_key}"
    code = course.markets.create(name="Tuesday").code
    made = Permit(code, {"headers": [(b"cookie", cookie.encode())]})
    assert made.refusal() is None
    return made


@pytest.mark.parametrize("ending", ENDINGS)
def test_each_way_of_ending_access_ends_the_permit(permit, instructor_client, course, ending):
    ENDINGS[ending](instructor_client, course)
    assert permit.refusal()[0] == "signed-out"


def test_a_deleted_market_is_called_that(permit, course):
    hide_markets(course.markets.all())
    assert permit.refusal()[0] == "gone"


@pytest.mark.slow
def test_no_server_of_a_cluster_sends_her_a_later_order(backends, tmp_path):
    env = backends.new_environment()
    with Server(tmp_path / "one", env=env) as one, Server(tmp_path / "two", env=env) as two:
        market, session = create_market(one, 1, "--open"), one.shell(SIGN_IN)
        with Client(one, market) as trader, ExitStack() as held:
            consoles = [
                connect(
                    f"ws://127.0.0.1:{server.port}/ws/markets/{market['code']}/?as={role}",
                    origin=server.url,
                    additional_headers={"Cookie": f"{settings.SESSION_COOKIE_NAME}={session}"},
                    proxy=None,
                    max_queue=None,
                )
                for server in (one, two)
                for role in ("instructor", "room")
            ]
            consoles = [held.enter_context(each) for each in consoles]
            for console in consoles:
                assert json.loads(console.recv(60))[0]["type"] == "snapshot"
            one.shell(
                "from django.contrib.sessions.models import *; Session.objects.all().delete()"
            )
            assert trader.order("a", "buy", 100, "21.37")["type"] == "accepted"
            for console in consoles:
                frames = []
                with pytest.raises(ConnectionClosed) as closed:
                    frames.extend(console.recv(60) for _ in range(1000))
                assert closed.value.rcvd.code == 4401
                assert json.loads(frames[-1])[-1]["reason"] == "signed-out"
                assert "21.37" not in "".join(frames)
