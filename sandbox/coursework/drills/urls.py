from django.urls import path

from sandbox.coursework.drills import views

urlpatterns = [
    path("s/<slug:key>/drill/<int:homework_id>/", views.link, name="drill-link"),
    path(
        "s/<slug:key>/drill/<int:homework_id>/<int:attempt_id>/",
        views.own_attempt,
        name="drill-attempt",
    ),
    path("teach/homework/<int:homework_id>/<int:attempt_id>/", views.answers, name="drill-answers"),
]
