"""The WebSocket routes."""

from typing import Any

from channels.generic.websocket import AsyncWebsocketConsumer
from channels.routing import URLRouter
from django.urls import re_path

from sandbox.markets.consumers import MarketConsumer


class NotFound(AsyncWebsocketConsumer):
    async def connect(self) -> None:
        await self.close()


_path: Any = re_path  # its stubs take only views

websocket_application = URLRouter(
    [
        _path(r"^ws/markets/(?P<code>[A-Za-z0-9]{1,12})/$", MarketConsumer.as_asgi()),
        _path(r"", NotFound.as_asgi()),
    ]
)
