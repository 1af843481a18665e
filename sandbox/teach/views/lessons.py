"""A lesson's page, from which it is started, assigned, copied or downloaded."""

from functools import partial

from django.conf import settings
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from sandbox.classroom.lessons.reader import BUILTIN_NAMES, builtin_lessons, builtin_source
from sandbox.classroom.models import OwnLesson
from sandbox.coursework.grades.class_terms import ClassTermsForm
from sandbox.coursework.homework.forms import TermsForm
from sandbox.coursework.library import assign
from sandbox.participants.access import instructor, instructor_required
from sandbox.participants.models import Course
from sandbox.teach.current_course import current_course
from sandbox.teach.forms import LessonForm


def _own(request: HttpRequest, own_id: int) -> OwnLesson:
    courses = Course.objects.taught_by(request.user)
    return get_object_or_404(OwnLesson, pk=own_id, course__in=courses)


def lesson_form(request: HttpRequest, name: str | None, own_id: int | None) -> LessonForm:
    if name and name not in BUILTIN_NAMES:
        raise Http404
    posted = (request.POST, request.FILES) if request.method == "POST" else ()
    own = None if own_id is None else _own(request, own_id)
    form = LessonForm(instructor(request), *posted, name=name, own=own)
    form.prefer(own.course if own and "course" not in request.GET else current_course(request))
    return form


@require_http_methods(["GET", "HEAD", "POST"])
@instructor_required
def lesson(
    request: HttpRequest, name: str | None = None, own_id: int | None = None
) -> HttpResponse:
    """A built-in lesson's page or one of her own, or with neither, the page for an upload."""
    form, action = lesson_form(request, name, own_id), request.POST.get("action")
    terms = TermsForm(
        request.POST if action == "assign" else None, None, _course(form), form.lesson
    )
    if form.is_valid() and not form.unchecked and (done := _act(request, form, terms, action)):
        return done
    return lesson_page(request, form, own_id, terms)


def lesson_page(
    request: HttpRequest, form: LessonForm, own_id: int | None, terms: TermsForm | None = None
) -> HttpResponse:
    context = {
        **{"name": form.name, "own_id": own_id, "lesson": form.lesson},
        **{
            "form": form,
            "terms": terms or TermsForm(None, None, _course(form), form.lesson),
            "lessons": builtin_lessons(),
        },
    }
    context["grading"] = _grading(request, form)
    return render(request, f"teach/{'lesson' if form.lesson else 'upload'}.html", context)


def _course(form: LessonForm) -> Course | None:
    """The one that the form shows, whose sections it offers."""
    shown = str(form["course"].value() or "")
    return next((each for each in form.courses if str(each.pk) == shown), form.courses.first())


def _grading(request: HttpRequest, form: LessonForm) -> ClassTermsForm:
    return ClassTermsForm(request.POST if request.method == "POST" else None, _course(form))


def _act(
    request: HttpRequest, form: LessonForm, terms: TermsForm, action: str | None
) -> HttpResponse | None:
    if action != "practice" and (action != "assign" or terms.is_valid()):
        form.propose_par(partial(messages.info, request))
    if action == "keep":
        own = form.keep()
        messages.success(request, f"{own} is in the library of {own.course}.")
        return redirect("own-lesson", own.pk)
    if action in ("assign", "practice"):
        if action == "assign" and not terms.is_valid():
            return None
        due = terms.cleaned_data["due"] if action == "assign" else None
        if due and due < timezone.now():
            past = "That due date has passed, so nobody can start, and everyone gets zero."
            if "ask" in request.POST:
                terms.add_error("due", f"{past} Choose a later one.")
                return None
            messages.warning(request, f"{past} Change it here.")
        if form.cleaned_data.get("flow"):
            messages.warning(request, "Your file is not used: each attempt has synthetic flow.")
        practice = {"graded": False, "zone": settings.TIME_ZONE}
        chosen = terms.cleaned_data if action == "assign" else practice
        rulebook = form.cleaned_data["rulebook"]
        homework = assign(form.chosen_course(), form.chosen_text, rulebook, **chosen)
        return redirect("homework", homework.pk)
    grading = _grading(request, form)
    if not (grading.is_valid() and (market := form.start(partial(messages.warning, request)))):
        return None
    grading.apply(market)
    return redirect("console", market.code)


@require_safe
@instructor_required
def download(
    request: HttpRequest, name: str | None = None, own_id: int | None = None
) -> HttpResponse:
    if own_id is not None:
        own = _own(request, own_id)
        name, source = slugify(own.title) or "lesson", own.text.encode()
    elif name in BUILTIN_NAMES:
        source = builtin_source(name)
    else:
        raise Http404
    return HttpResponse(
        source,
        content_type="application/toml; charset=utf-8",
        headers={"Content-Disposition": content_disposition_header(True, f"{name}.toml")},
    )


@require_POST
@instructor_required
def delete(request: HttpRequest, own_id: int) -> HttpResponse:
    own = _own(request, own_id)
    own.delete()
    messages.success(request, f"{own} is deleted. Its markets and homework keep their copies.")
    return redirect("teach")
