from django.urls import URLPattern, URLResolver, include, path, re_path

from sandbox.teach.views import console, course, drills, lessons, markets, trial

market_urls = [
    path("", console.console, name="console"),
    path("projector/", console.projector, name="projector"),
    path("end/", course.end_class, name="end-class"),
    path("solo/", console.solo_progress, name="solo-progress"),
    path("places/", console.places, name="console-places"),
    path("do/<slug:action>/", console.act, name="console-action"),
    path("seats/<int:seat_id>/<slug:action>/", console.act_on_seat, name="seat-action"),
]

urlpatterns: list[URLPattern | URLResolver] = [
    path("teach/", markets.home, name="teach"),
    path("teach/courses/new/", course.name_course, name="new-course"),
    path("teach/courses/<int:course_id>/", course.course_page, name="course"),
    path("teach/courses/<int:course_id>/rename/", course.name_course, name="rename-course"),
    path("", include("sandbox.teach.roster.urls")),
    path("teach/library/<int:own_id>/", lessons.lesson, name="own-lesson"),
    path("teach/library/<int:own_id>.toml", lessons.download, name="own-lesson-file"),
    path("teach/library/<int:own_id>/delete/", lessons.delete, name="delete-lesson"),
    path("teach/courses/<int:course_id>/who/", include("sandbox.people.who.urls")),
    path("teach/new/", markets.new_market, name="new-market"),
    path("teach/courses/<int:course_id>/drill/", drills.assign, name="assign-drill"),
    path("teach/upload-lesson/", lessons.lesson, name="upload-lesson"),
    path("teach/lessons/<slug:name>/", lessons.lesson, name="lesson"),
    path("teach/lessons/<slug:name>.toml", lessons.download, name="lesson-file"),
    path("teach/lessons/<slug:name>/try/", trial.trial),
    path("teach/library/<int:own_id>/try/", trial.trial),
    re_path(r"^teach/(?P<code>[A-Za-z0-9]{6})/", include(market_urls)),
]
