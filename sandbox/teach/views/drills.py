"""The page on which an instructor assigns a drill."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from sandbox.coursework.drills.forms import DrillForm
from sandbox.coursework.homework.forms import TermsForm
from sandbox.coursework.library import assign_drill
from sandbox.participants.access import instructor_required
from sandbox.participants.views.courses import own_course


@require_http_methods(["GET", "HEAD", "POST"])
@instructor_required
def assign(request: HttpRequest, course_id: int) -> HttpResponse:
    course = own_course(request, course_id)
    posted = request.POST if request.method == "POST" else None
    form, terms = DrillForm(posted), TermsForm(posted, None, course, drill=True)
    if form.is_valid() and terms.is_valid():
        homework = assign_drill(course, **form.cleaned_data, **terms.cleaned_data)
        return redirect("homework", homework.pk)
    context = {"course": course, "form": form, "terms": terms, "enrolled": course.students.exists()}
    return render(request, "teach/drill.html", context, status=200 if posted is None else 400)
