from django.urls import include, path

from sandbox.coursework.gradebook import views

_pages = [
    path("", views.gradebook, name="gradebook"),
    path("file/", views.gradebook_file, name="gradebook-file"),
    path("history/", views.changes, name="grade-history"),
    path("<int:student_id>/", views.student_grades, name="student-grades"),
]

urlpatterns = [path("teach/courses/<int:course_id>/gradebook/", include(_pages))]
