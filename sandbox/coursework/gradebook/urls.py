from django.urls import path

from sandbox.coursework.gradebook import views

urlpatterns = [
    path("teach/courses/<int:course_id>/gradebook/", views.gradebook, name="gradebook"),
    path(
        "teach/courses/<int:course_id>/gradebook/file/", views.gradebook_file, name="gradebook-file"
    ),
]
