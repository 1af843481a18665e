from django.urls import path

from sandbox.lab import views
from sandbox.lab.drills import practice

urlpatterns = [
    path("lab/", views.page, name="lab"),
    path("lab/play/", views.play, name="lab-play"),
    path("lab/frames/", views.frames, name="lab-frames"),
    path("lab/share/", views.share, name="lab-share"),
    path("lab/drills/", practice.topics, name="drills"),
    path("lab/drills/<slug:topic>/", practice.run, name="drill-practice"),
]
