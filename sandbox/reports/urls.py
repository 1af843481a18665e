from django.urls import include, path, re_path

from sandbox.lab import views as lab
from sandbox.reports import why
from sandbox.reports.orderlog import views as orderlog
from sandbox.reports.whatif import views as whatif
from sandbox.teach.views import trial

urlpatterns = [
    re_path(
        r"^m/(?P<code>[A-Z0-9]{6})/why/(?P<seq>[0-9]{1,15})/(?P<n>[0-9]{1,15})/\Z",
        why.why,
        name="why",
    ),
    path("teach/lessons/<slug:name>/try/", trial.trial),
    path("teach/library/<int:own_id>/try/", trial.trial),
    path("", include("sandbox.coursework.gradebook.urls")),
    path("lab/", lab.page, name="lab"),
    path("lab/play/", lab.play, name="lab-play"),
    path("lab/share/", lab.share, name="lab-share"),
    path("teach/<slug:code>/what-if/", whatif.page, name="what-if"),
    path("teach/<slug:code>/what-if/run/", whatif.run, name="what-if-run"),
    path("teach/<slug:code>/scenario/", whatif.scenario, name="scenario-download"),
    path("teach/<slug:code>/order-log/", orderlog.page, name="order-log"),
    path("teach/<slug:code>/order-log/download/", orderlog.log, name="order-log-download"),
    path("", include("sandbox.reports.debrief.urls")),
    path("", include("sandbox.reports.surveillance.urls")),
    path("", include("sandbox.reports.exports.urls")),
    path("", include("sandbox.coursework.grades.urls")),
]
