from django.urls import path, re_path

from sandbox.reports.debrief import views

urlpatterns = [
    path("teach/<slug:code>/debrief/", views.debrief, name="debrief"),
    path("teach/<slug:code>/debrief/book/", views.book, name="debrief-book"),
    path("teach/<slug:code>/debrief/frames/", views.meeting_frames, name="debrief-frames"),
    path("teach/<slug:code>/debrief/projected/", views.projected_debrief, name="debrief-projected"),
    path("teach/<slug:code>/debrief/seats/<int:seat_id>/", views.seat_report, name="debrief-seat"),
    re_path(r"^m/(?P<code>[A-Za-z0-9]{6})/report/\Z", views.report, name="student-report"),
]
