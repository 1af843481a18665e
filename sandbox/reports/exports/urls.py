from django.urls import path, re_path

from sandbox.reports.exports import own_download, views, who

urlpatterns = [
    path("teach/<slug:code>/export/<slug:name>.<slug:extension>", views.export, name="export"),
    path("teach/courses/<int:course_id>/who.<slug:extension>", who.download, name="who-download"),
    re_path(
        r"^m/(?P<code>[A-Za-z0-9]{6})/report/(?P<name>[a-z]+)\.(?P<extension>[a-z]+)\Z",
        own_download.from_report,
    ),
]
