"""What runs for as long as the server does, and how apps take part in its start."""

import traceback
from collections.abc import Awaitable, Callable, Mapping
from contextlib import AbstractAsyncContextManager, AsyncExitStack
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlsplit

from django.conf import settings
from django.http import HttpRequest

from sandbox.serving import network

Service = Callable[[], AbstractAsyncContextManager[object]]
StartHook = Callable[[str, bool], list[str]]
Message = Mapping[str, Any]


@dataclass
class Options:
    """The flags that `start` was given. A gateway whose port is None stays off."""

    port: int = 8000
    lan: bool = False
    host: str = "127.0.0.1"
    fix_port: int | None = None
    binary_port: int | None = None


options = Options()
services: list[Service] = []
start_hooks: list[StartHook] = []
signs_of_use: list[Callable[[], bool]] = []


def in_use() -> bool:
    """Whether a class is connected."""
    return any(sign() for sign in signs_of_use)


def register(factory: Service) -> None:
    """Enter `factory()` before the first request and leave it after the last."""
    services.append(factory)


def on_start(callback: StartHook) -> None:
    """Have `start` call `callback(base_url, first_start)` and print the lines that it returns.

    It runs after migrating and before any service, outside the event loop.
    """
    start_hooks.append(callback)


async def lifespan(
    scope: Message,
    receive: Callable[[], Awaitable[Message]],
    send: Callable[[Message], Awaitable[None]],
) -> None:
    """The ASGI lifespan: services start in the order registered and stop in reverse."""
    await receive()
    stage = "startup"
    try:
        async with AsyncExitStack() as running:
            for factory in services:
                await running.enter_async_context(factory())
            await send({"type": "lifespan.startup.complete"})
            stage = "shutdown"
            await receive()
    except Exception:
        await send({"type": f"lifespan.{stage}.failed", "message": traceback.format_exc()})
    else:
        await send({"type": "lifespan.shutdown.complete"})


def base_url() -> str:
    """The address for the class, with no slash at the end."""
    if settings.PUBLIC_URL:
        return str(settings.PUBLIC_URL)
    hosts = network.lan_addresses() if options.lan else []
    return f"http://{hosts[0] if hosts else '127.0.0.1'}:{options.port}"


def remember_url() -> None:
    """For the commands that print links, which cannot know what `start` was given."""
    (settings.DATA_DIR / "address.txt").write_text(base_url(), encoding="utf-8")


def remembered_url() -> str:
    """The address for the class as of the last start. Empty if there has been none."""
    try:
        last: str = (settings.DATA_DIR / "address.txt").read_text(encoding="utf-8")
    except OSError:
        last = ""
    return settings.PUBLIC_URL or last


def class_url(request: HttpRequest) -> str:
    """The address that students' phones should use, with no slash at the end."""
    own = f"{request.scheme}://{request.get_host()}"
    if settings.PUBLIC_URL or (options.lan and network.is_local(urlsplit(own).hostname or "")):
        return base_url()
    return own
