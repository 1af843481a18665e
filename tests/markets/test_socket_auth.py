"""Who may open a market's socket."""

from django.conf import settings

from sandbox.markets.socket_auth import identify


def test_an_instructor_opens_only_her_own_courses_sockets(instructor_client, course, other_course):
    name = settings.SESSION_COOKIE_NAME
    cookie = f"{name}={instructor_client.cookies[name].value}".encode()
    headers = [(b"host", b"here"), (b"origin", b"http://here"), (b"cookie", cookie)]
    mine, theirs = (each.markets.create(name="Tuesday").code for each in (course, other_course))
    for role in (b"instructor", b"room"):
        scope = {"headers": headers, "query_string": b"as=" + role}
        assert (bool(identify(mine, scope)), identify(theirs, scope)) == (True, None)
