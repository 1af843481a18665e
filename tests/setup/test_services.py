from contextlib import asynccontextmanager

import pytest

from sandbox import services


async def live(monkeypatch, *names):
    """Run the lifespan over services with these names. Gives all that happened, in order."""
    story = []

    def service(name):
        @asynccontextmanager
        async def run():
            if name == "broken":
                raise OSError("no luck")
            story.append(f"{name} up")
            try:
                yield
            finally:
                story.append(f"{name} down")

        return run

    async def receive():
        return {}

    async def send(message):
        story.append(message["type"].removeprefix("lifespan."))

    monkeypatch.setattr(services, "services", [])
    for name in names:
        services.register(service(name))
    await services.lifespan({}, receive, send)
    return story


async def test_services_stop_in_reverse(monkeypatch):
    story = await live(monkeypatch, "a", "b")
    assert story == ["a up", "b up", "startup.complete", "b down", "a down", "shutdown.complete"]


async def test_a_service_that_cannot_start_stops_the_rest(monkeypatch):
    assert await live(monkeypatch, "a", "broken", "c") == ["a up", "a down", "startup.failed"]


@pytest.mark.parametrize(
    ("lan", "public", "host", "expected"),
    [
        (False, "", "localhost:8123", "http://localhost:8123"),
        (True, "", "localhost:8123", "http://10.1.2.3:8123"),
        (True, "", "127.0.0.1:8123", "http://10.1.2.3:8123"),
        (True, "", "[::1]:8123", "http://10.1.2.3:8123"),
        (True, "", "laptop.test:8123", "http://laptop.test:8123"),
        (False, "https://openbell.test", "localhost:8123", "https://openbell.test"),
    ],
)
def test_the_address_for_the_class(monkeypatch, settings, rf, lan, public, host, expected):
    settings.PUBLIC_URL = public
    monkeypatch.setattr(services, "options", services.Options(port=8123, lan=lan))
    monkeypatch.setattr(services, "lan_address", lambda: "10.1.2.3")
    assert services.class_url(rf.get("/", headers={"Host": host})) == expected
