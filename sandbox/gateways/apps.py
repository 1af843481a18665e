from django.apps import AppConfig


class GatewaysConfig(AppConfig):
    name = "sandbox.gateways"

    def ready(self) -> None:
        from sandbox.gateways import signals

        signals.connect()
