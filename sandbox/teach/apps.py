from django.apps import AppConfig


class TeachConfig(AppConfig):
    name = "sandbox.teach"

    def ready(self) -> None:
        from sandbox.serving import services
        from sandbox.teach.demo import on_start

        services.on_start(on_start)
