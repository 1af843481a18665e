"""The page. Each form has an address of its own, which shows the page with that form open."""

from collections.abc import Callable
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db import transaction
from django.forms import BaseForm
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.http import urlencode
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from engine.code_pages import CODE_PAGES
from engine.text import TextError
from sandbox.participants.access import instructor_required
from sandbox.participants.models import Course
from sandbox.participants.models.firms import percent_text
from sandbox.participants.views.courses import own_course
from sandbox.people.rosters import limits
from sandbox.people.rosters.forms import carry, uncarry
from sandbox.people.who import changes, drawing, sheet, upload, verdicts
from sandbox.people.who.directory import Directory, _sources
from sandbox.people.who.forms import ROW_FORMS, PairForm, PersonForm, PlacingForm
from sandbox.serving.posted import StaleError, her_changes
from sandbox.storage.unlocked import planned

TINTS = 3

LISTED_MISTAKES = 20


def course_view(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """Gives the view the course's directory, if the course is hers."""

    @never_cache
    @instructor_required
    @require_http_methods(["GET", "HEAD", "POST"])
    def checked(request: HttpRequest, course_id: int, **named: Any) -> HttpResponse:
        return view(request, Directory(own_course(request, course_id)), **named)

    return checked


@course_view
def page(request: HttpRequest, directory: Directory) -> HttpResponse:
    form, course = PlacingForm(directory, _posted(request)), directory.course

    def plan() -> tuple[changes._Moves, str]:
        fresh = PlacingForm(Directory(course), request.POST)
        if not fresh.is_valid():
            raise ValidationError("A student or a place has just been removed. Choose again.")
        return fresh._plan()

    if form.is_valid():
        try:
            with planned(Course.objects.filter(pk=course.pk), _sources(course), plan) as made:
                made[0].save()
            return _back(request, directory, made[1])
        except ValidationError as error:
            form.add_error(None, error.messages)
    return _page(request, directory, placing=form)


@course_view
def edit_row(
    request: HttpRequest, directory: Directory, kind: str, pk: int | None = None
) -> HttpResponse:
    form_class = ROW_FORMS[kind]
    rows = form_class._meta.model._default_manager.filter(course=directory.course, market=None)
    row = get_object_or_404(rows, pk=pk) if pk is not None else None
    initial = {} if row else request.GET.dict()
    try:
        posted = _posted(request, form_class(directory, instance=row))
    except StaleError as error:
        return _stale(request, directory, error)
    form = form_class(directory, posted, instance=row, initial=initial)
    dialog = {
        "title": f"Change this {form.noun}" if row else f"New {form.noun}",
        "form": form,
        "removal": row and {"button": f"Remove this {form.noun}", "losses": form.losses()},
    }

    def remove() -> str:
        said = f"Removed: {row}."
        changes.remove([row])
        return said

    if row and "remove" in request.POST:
        dialog["form"] = form_class(directory, instance=row)
        return _removed(request, directory, remove, dialog)
    return _changed(request, directory, form, form.apply) or _page(
        request, directory, dialog=dialog
    )


@course_view
def edit_person(request: HttpRequest, directory: Directory, key: str | None = None) -> HttpResponse:
    if key and key not in directory.people:
        raise Http404
    person = directory.people[key] if key else None
    try:
        posted = _posted(request, PersonForm(directory, person))
    except StaleError as error:
        return _stale(request, directory, error)
    form = PersonForm(directory, person, posted, initial=request.GET.dict())
    dialog: dict[str, Any] = {"title": person.name if person else "Add a student", "form": form}
    if person and person.trader:
        losses = "In later markets they are a firm of their own."
        dialog["removal"] = {"button": "Take out of the firm", "losses": losses}
        if "remove" in request.POST:

            def remove() -> str:
                changes.move([changes.Move(person, None)])
                return f"{person.name} has no place now."

            dialog["form"] = PersonForm(directory, person)
            return _removed(request, directory, remove, dialog)
    return _changed(request, directory, form, form.apply) or _page(
        request, directory, dialog=dialog
    )


@course_view
def upload_sheet(request: HttpRequest, directory: Directory) -> HttpResponse:
    shown: dict[str, Any] = {"remove_absent": "remove_absent" in request.POST}
    if request.method == "POST":
        try:
            shown |= _merged(request, directory.course, shown["remove_absent"])
        except TextError as error:
            shown["mistakes"] = [str(error)[:1].upper() + str(error)[1:]]
    if (outcome := shown.get("outcome")) and outcome.saved:
        return _back(request, directory, "The set-up is saved.")
    dialog = {"title": "Upload the set-up", "upload": shown, "refused": shown.get("mistakes")}
    return _page(request, directory, dialog=dialog)


def _merged(request: HttpRequest, course: Course, remove_absent: bool) -> dict[str, Any]:
    """The file travels in the preview's form, so nothing is stored until she agrees."""
    file = request.FILES.get("file")
    data = file.read(limits.MAX_BYTES + 1) if file else uncarry(request.POST.get("carried", ""))
    if not data:
        raise TextError("Choose a file that holds the set-up.")
    named = "" if file else request.POST.get("encoding", "")
    read = sheet.read_sheet(data, named if named in CODE_PAGES else None)
    agreed = "" if "again" in request.POST else request.POST.get("agreed", "")
    if not (carried := carry(data)):
        raise TextError("This file is too large. Save only the set-up's sheet, as CSV.")
    outcome = upload.merge(course, read, remove_absent=remove_absent, agreed=agreed)
    return {
        "outcome": outcome,
        "mistakes": outcome.mistakes[:LISTED_MISTAKES],
        "more": len(outcome.mistakes[LISTED_MISTAKES:]),
        "ignored": read.ignored,
        "alphabet": read.guessed_encoding or named,
        "alphabets": CODE_PAGES,
        "carried": carried,
        "stale": bool(agreed),
    }


def _posted(request: HttpRequest, current: BaseForm | None = None) -> Any:
    if request.method != "POST":
        return None
    return request.POST if current is None else her_changes(request.POST, current)


def _stale(request: HttpRequest, directory: Directory, error: StaleError) -> HttpResponse:
    messages.error(request, f"Nothing was changed. {error}")
    return redirect("who", directory.course.pk)


def _changed(
    request: HttpRequest, directory: Directory, form: BaseForm, apply: Callable[[], str]
) -> HttpResponse | None:
    """The way back to the page, or None if the form is to be shown, with any errors."""
    if not form.is_bound:
        return None
    try:
        with transaction.atomic():
            # Changes to one course take turns, so that a form sent twice meets its own checks.
            Course.objects.select_for_update(no_key=True).get(pk=directory.course.pk)
            return _back(request, directory, apply()) if form.is_valid() else None
    except ValidationError as error:
        own = hasattr(error, "error_dict") and error.error_dict.keys() <= form.fields.keys()
        form.add_error(None, error if own else ValidationError(error.messages))
        return None


def _removed(
    request: HttpRequest, directory: Directory, remove: Callable[[], str], dialog: dict[str, Any]
) -> HttpResponse:
    try:
        with transaction.atomic():
            return _back(request, directory, remove())
    except ValidationError as error:
        return _page(request, directory, dialog=dialog | {"refused": error.messages})


def _back(request: HttpRequest, directory: Directory, said: str) -> HttpResponse:
    messages.success(request, said)
    asked = urlencode(
        {name: request.GET[name] for name in PairForm.base_fields if name in request.GET}
    )
    return redirect(reverse("who", args=[directory.course.pk]) + f"?{asked}" * bool(asked))


def _page(
    request: HttpRequest,
    directory: Directory,
    *,
    placing: PlacingForm | None = None,
    dialog: dict[str, Any] | None = None,
) -> HttpResponse:
    refused = any(
        [placing and placing.errors, dialog and (dialog.get("refused") or _errors(dialog))]
    )
    if refused:  # a change that was rolled back may have touched the rows in memory
        directory = Directory(directory.course)
    asking = PairForm(directory, request.GET.dict())
    groups = directory.groups.values()
    stakes = {
        pair: {
            "row": stake,
            "percent": percent_text(stake.percent),
            "binds": any(group.issuperset(pair) for group in groups),
        }
        for stake in directory.stakes
        if (pair := (stake.owner.etp_id, stake.owned.etp_id))
    }
    tints = {head: n % TINTS for n, head in enumerate(directory.groups)}
    firms = {
        etp_id: {
            "entry": entry,
            "tint": tints[entry.groups[0].etp_id] if entry.groups else "none",
            "owners": [stake for (_, owned), stake in stakes.items() if owned == etp_id],
        }
        for etp_id, entry in directory.firms.items()
    }
    context = {
        "course": directory.course,
        "here": reverse("who", args=[directory.course.pk]),
        "directory": directory,
        "firms": firms.values(),
        "figures": drawing.draw(firms, stakes),
        "box_width": drawing.BOX_WIDTH,
        "placing": placing or PlacingForm(directory),
        "on_roster": any(person.student for person in directory.people.values()),
        "asking": asking,
        "verdicts": asking.pair and verdicts.verdicts(directory, asking.book, *asking.pair),
        "elsewhere": verdicts._elsewhere(directory, asking.pair or ()),
        "marking": verdicts.marking(asking.book),
        "dialog": dialog,
    }
    return render(request, "people/who/page.html", context, status=400 if refused else 200)


def _errors(dialog: dict[str, Any]) -> bool:
    return "form" in dialog and bool(dialog["form"].errors)
