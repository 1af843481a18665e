from django.urls import path

from sandbox.reports.exports import views

urlpatterns = [
    path("teach/<slug:code>/export/<slug:name>.<slug:extension>", views.export, name="export")
]
