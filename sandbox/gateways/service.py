"""The FIX and binary gateways' part in `start`. Each is off unless its port is given."""

from collections.abc import Callable
from contextlib import AbstractAsyncContextManager, nullcontext
from urllib.parse import urlsplit

from sandbox.gateways.binary.session import BinaryDialect
from sandbox.gateways.fix.session import COMP_ID, FixDialect
from sandbox.gateways.sessions.gateway import Gateway
from sandbox.gateways.sessions.steps import Dialect
from sandbox.serving.services import options


def running() -> AbstractAsyncContextManager[None]:
    wanted: dict[int | None, Callable[[], Dialect]] = {
        options.fix_port: FixDialect,
        options.binary_port: BinaryDialect,
    }
    ports = {port: dialect for port, dialect in wanted.items() if port}
    return Gateway().running(ports) if ports else nullcontext()


def addresses(class_url: str, first_start: bool) -> list[str]:
    host = urlsplit(class_url).hostname if options.lan else options.host
    lines = []
    if options.fix_port:
        lines.append(f"FIX 4.2: {host}:{options.fix_port}, TargetCompID {COMP_ID}")
    if options.binary_port:
        lines.append(f"NYSE binary: {host}:{options.binary_port}")
    return lines
