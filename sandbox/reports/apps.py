from django.apps import AppConfig

from sandbox.serving import services


class ReportsConfig(AppConfig):
    name = "sandbox.reports"

    def ready(self) -> None:
        from sandbox.markets.panels import register_panel
        from sandbox.serving import workers

        services.register(workers.running)
        register_panel("reports/debrief/menu_link.html", "menu")
