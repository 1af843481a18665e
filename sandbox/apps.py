from django.contrib.admin import apps
from django.core import checks

from sandbox.serving import deployment


class Admin(apps.AdminConfig):
    default_site = "sandbox.participants.admin_site.Site"

    def ready(self) -> None:
        super().ready()
        checks.register(deployment.check, deploy=True)
