from django.apps import AppConfig
from django.db import connection

from sandbox import services


class MarketsConfig(AppConfig):
    name = "sandbox.markets"

    def ready(self) -> None:
        from sandbox.markets import signals
        from sandbox.markets.live.hubs import hubs

        signals.connect()
        if connection.vendor == "postgresql":
            from sandbox.markets.cluster import link

            services.register(link.running)
        services.register(hubs.running)
