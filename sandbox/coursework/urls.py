from django.urls import include, path, re_path

from sandbox.coursework.own_data import data_file, data_page
from sandbox.coursework.personal import fills, grades, personal_link

urlpatterns = [
    re_path(r"^s/(?P<key>[A-Za-z0-9_-]+)/$", personal_link, name="personal-link"),
    path("s/<slug:key>/grades/", grades, name="own-grades"),
    path("s/<slug:key>/fills/<int:seat_id>.csv", fills, name="own-fills"),
    path("s/<slug:key>/data/", data_page, name="own-data"),
    path("s/<slug:key>/data/<int:seat_id>/<slug:name>.<slug:extension>", data_file),
    path("", include("sandbox.coursework.homework.urls")),
    path("", include("sandbox.coursework.drills.urls")),
    path("", include("sandbox.coursework.gradebook.urls")),
    path("", include("sandbox.coursework.grades.urls")),
]
