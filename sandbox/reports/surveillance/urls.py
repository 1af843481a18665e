from django.urls import path

from sandbox.reports.surveillance import views

urlpatterns = [path("teach/<slug:code>/surveillance/", views.surveillance, name="surveillance")]
