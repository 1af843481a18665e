from django.apps import AppConfig

from sandbox import services


class ReportsConfig(AppConfig):
    name = "sandbox.reports"

    def ready(self) -> None:
        from sandbox.reports import workers

        services.register(workers.running)
