from django.urls import path, re_path

from sandbox.coursework.homework import student_views, views

urlpatterns = [
    path("teach/homework/<int:homework_id>/", views.homework, name="homework"),
    path("s/<slug:key>/<int:homework_id>/", student_views.homework_link, name="homework-link"),
    path("practice/<slug:key>/", student_views.practice, name="practice"),
    re_path(r"^m/(?P<code>[A-Z0-9]{6})/own/(?P<action>[a-z-]+)/\Z", student_views.control),
]
