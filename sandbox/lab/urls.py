from django.urls import path

from sandbox.lab import views

urlpatterns = [
    path("lab/", views.page, name="lab"),
    path("lab/play/", views.play, name="lab-play"),
    path("lab/share/", views.share, name="lab-share"),
]
