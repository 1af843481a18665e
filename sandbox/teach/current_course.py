"""The course that an instructor is working in, which her first page shows and a class starts in."""

from django.http import HttpRequest

from sandbox.markets.models import Market
from sandbox.participants.models import Course

_SESSION_KEY = "course"


def use_course(request: HttpRequest, course: Course) -> None:
    if request.session.get(_SESSION_KEY) != course.pk:
        request.session[_SESSION_KEY] = course.pk


def current_course(request: HttpRequest) -> Course | None:
    """The one that `?course=` names, or else the one last used in this browser.

    After a new sign-in it is her newest if that has had no class, or else that of her last class.
    Courses that have a roster come before the others.
    """
    courses = {str(each.pk): each for each in Course.objects.taught_by(request.user)}
    for key in (request.GET.get("course"), str(request.session.get(_SESSION_KEY))):
        if key in courses:
            return courses[key]
    likely = [each for each in courses.values() if each.students.exists()] or [*courses.values()]
    classes = Market.objects.filter(course__in=likely, solo=False)
    newest = max(likely, key=lambda each: each.pk, default=None)
    return classes[0].course if classes.filter(course=newest).exists() else newest
