from contextlib import ExitStack

import pytest

from sandbox.gateways import service
from sandbox.gateways.sessions import gateway
from sandbox.serving import services
from tests.support.gateways import Floor
from tests.support.hubs import running_hubs
from tests.support.server import free_port


@pytest.fixture
def open_floor(transactional_db, monkeypatch, caplog):
    """`open_floor(**market_settings)`, with both gateways running. Nothing may log an error."""
    monkeypatch.setattr(services.options, "fix_port", free_port())
    monkeypatch.setattr(services.options, "binary_port", free_port())
    monkeypatch.setattr(gateway, "KEEP_SECONDS", 0.2)
    with running_hubs(service.running), ExitStack() as floors:
        yield lambda **settings: floors.enter_context(Floor(services.options, **settings))
    assert not [record for record in caplog.get_records("call") if record.exc_info]


@pytest.fixture
def floor(open_floor):
    return open_floor()
