from django.urls import include, path, re_path

from sandbox.coursework.personal import personal_link

urlpatterns = [
    re_path(r"^s/(?P<key>[A-Za-z0-9_-]+)/$", personal_link, name="personal-link"),
    path("", include("sandbox.coursework.homework.urls")),
    path("", include("sandbox.coursework.gradebook.urls")),
    path("", include("sandbox.coursework.grades.urls")),
]
