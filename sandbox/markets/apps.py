from django.apps import AppConfig

from sandbox import services


class MarketsConfig(AppConfig):
    name = "sandbox.markets"

    def ready(self) -> None:
        from sandbox.markets import signals
        from sandbox.markets.live.hubs import hubs

        signals.connect()
        services.register(hubs.running)
