from django.contrib.admin import apps


class Admin(apps.AdminConfig):
    default_site = "sandbox.participants.admin_site.Site"
