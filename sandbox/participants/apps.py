from django.apps import AppConfig


class ParticipantsConfig(AppConfig):
    name = "sandbox.participants"
    verbose_name = "Firms and traders"
