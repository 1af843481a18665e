from django.apps import AppConfig


class MarketsConfig(AppConfig):
    name = "sandbox.markets"
