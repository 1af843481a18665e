from django.urls import include, path, re_path

from sandbox.reports import why
from sandbox.reports.orderlog import views as orderlog
from sandbox.reports.whatif import views as whatif

urlpatterns = [
    re_path(
        r"^m/(?P<code>[A-Z0-9]{6})/why/(?P<seq>[0-9]{1,15})/(?P<n>[0-9]{1,15})/\Z",
        why.why,
        name="why",
    ),
    re_path(
        r"^m/(?P<code>[A-Z0-9]{6})/why/(?P<seq>[0-9]{1,15})/(?P<n>[0-9]{1,15})/frames/\Z",
        why.why_frames,
        name="why-frames",
    ),
    path("teach/<slug:code>/what-if/", whatif.page, name="what-if"),
    path("teach/<slug:code>/what-if/run/", whatif.run, name="what-if-run"),
    path("teach/<slug:code>/scenario/", whatif.scenario, name="scenario-download"),
    path("teach/<slug:code>/order-log/", orderlog.page, name="order-log"),
    path("teach/<slug:code>/order-log/download/", orderlog.log, name="order-log-download"),
    path("", include("sandbox.reports.debrief.urls")),
    path("", include("sandbox.reports.surveillance.urls")),
    path("", include("sandbox.reports.exports.urls")),
]
