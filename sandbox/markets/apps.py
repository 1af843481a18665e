from django.apps import AppConfig
from django.db import connection
from django.db.models.signals import post_migrate

from sandbox.serving import services


class MarketsConfig(AppConfig):
    name = "sandbox.markets"

    def ready(self) -> None:
        from sandbox.markets import signals, upgrade, upkeep
        from sandbox.markets.live.hubs import hubs

        signals.connect()
        post_migrate.connect(upgrade.end_finished_markets, sender=self)
        if connection.vendor == "postgresql":
            from sandbox.markets.cluster import link

            services.register(link.running)
        services.register(hubs.running)
        services.register(upkeep.running)
        services.signs_of_use.append(hubs.in_use)
