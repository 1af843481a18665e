from django.apps import AppConfig

from sandbox.markets.panels import register_panel
from sandbox.serving import services


class GatewaysConfig(AppConfig):
    name = "sandbox.gateways"
    verbose_name = "FIX and binary"

    def ready(self) -> None:
        from sandbox.gateways import service, signals

        signals.connect()
        register_panel("gateways/token_head.html", "head")
        register_panel("gateways/token_link.html", "menu")
        services.register(service.running)
        services.on_start(service.addresses)
