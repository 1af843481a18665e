from django.urls import include, path, re_path

from sandbox.coursework.gradebook import views

_pages = [
    path("", views.gradebook, name="gradebook"),
    path("file/", views.gradebook_file, name="gradebook-file"),
    path("history/", views.changes, name="grade-history"),
    re_path(r"^(?P<kind>market|homework)-(?P<pk>[0-9]{1,15})/questions/\Z", views.questions),
    path("<int:student_id>/", views.student_grades, name="student-grades"),
]

urlpatterns = [path("teach/courses/<int:course_id>/gradebook/", include(_pages))]
