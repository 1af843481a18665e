from django.urls import path

from sandbox.reports.exports import views, who

urlpatterns = [
    path("teach/<slug:code>/export/<slug:name>.<slug:extension>", views.export, name="export"),
    path("teach/courses/<int:course_id>/who.<slug:extension>", who.download, name="who-download"),
]
