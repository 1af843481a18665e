from django.apps import AppConfig

from sandbox import services


class GatewaysConfig(AppConfig):
    name = "sandbox.gateways"
    verbose_name = "FIX and binary"

    def ready(self) -> None:
        from sandbox.gateways import service, signals

        signals.connect()
        services.register(service.running)
        services.on_start(service.addresses)
