import socket
from contextlib import asynccontextmanager
from types import SimpleNamespace

import pytest

from sandbox.serving import network, services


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
    monkeypatch.setattr(network, "lan_addresses", lambda: ["10.1.2.3", "172.17.0.1"])
    assert services.class_url(rf.get("/", headers={"Host": host})) == expected


def test_real_networks_come_before_virtual_ones(monkeypatch):
    interfaces = {
        "lo": "127.0.0.1",
        "docker0": "172.17.0.1",
        "utun3": "10.8.0.6",
        "Ethernet 2": "192.168.56.1",
        "Ethernet 3": "169.254.7.7",
        "unplugged": "10.0.0.9",
        "Wi-Fi": "192.168.1.20",
    }
    stats = {name: SimpleNamespace(isup=name != "unplugged") for name in interfaces}
    addresses = {
        name: [SimpleNamespace(family=socket.AF_INET, address=address)]
        for name, address in interfaces.items()
    }
    monkeypatch.setattr(network.psutil, "net_if_stats", lambda: stats)
    monkeypatch.setattr(network.psutil, "net_if_addrs", lambda: addresses)
    assert network.lan_addresses() == ["192.168.1.20", "192.168.56.1", "10.8.0.6", "172.17.0.1"]
