"""Sharing a course with a colleague, and deleting it."""

from django.conf import settings
from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_http_methods, require_POST

from sandbox.participants.access import instructor, instructor_required, is_instructor
from sandbox.participants.erase import PAGE_SECONDS, erase_course
from sandbox.participants.forms import DeleteCourseForm, NewInstructorForm
from sandbox.participants.models import Act, Course, Invitation
from sandbox.participants.views.accounts import sign_in_as
from sandbox.serving import services


def own_course(request: HttpRequest, course_id: int) -> Course:
    return get_object_or_404(Course.objects.taught_by(request.user), pk=course_id)


@never_cache
@instructor_required
@require_POST
def invite(request: HttpRequest, course_id: int) -> HttpResponse:
    invitation = Invitation(course=own_course(request, course_id))
    link = services.class_url(request) + reverse("invitation", args=[invitation.activate()])
    context = {
        "course": invitation.course,
        "link": link,
        "reachable": services.options.lan or settings.PUBLIC_URL,
    }
    return render(request, "participants/invited.html", context)


@instructor_required
@require_POST
def withdraw_invitations(request: HttpRequest, course_id: int) -> HttpResponse:
    course = own_course(request, course_id)
    course.invitations.all().delete()
    messages.success(request, f"The unused invitations to {course} no longer work.")
    return redirect("account")


@instructor_required
@require_POST
def remove_colleague(request: HttpRequest, course_id: int, user_id: int) -> HttpResponse:
    course = own_course(request, course_id)
    colleague = get_object_or_404(course.instructors.exclude(pk=instructor(request).pk), pk=user_id)
    course.instructors.remove(colleague)
    # An invitation that the colleague had made would let them back in.
    course.invitations.all().delete()
    messages.success(request, f"{colleague} no longer teaches {course}.")
    return redirect("account")


@never_cache
@sensitive_post_parameters()
@require_http_methods(["GET", "POST"])
def accept(request: HttpRequest, token: str) -> HttpResponse:
    """Only a POST uses the link up, since mail systems open links to scan them."""
    invitation = Invitation.find(token)
    posted = request.method == "POST"
    form = (
        None if is_instructor(request.user) else NewInstructorForm(request.POST if posted else None)
    )
    if invitation and posted and (form is None or form.is_valid()):
        # Hashing a password is slow, so it is done before the database is locked.
        user = form.save(commit=False) if form else instructor(request)
        with transaction.atomic():
            if invitation.spend():
                user.save()
                invitation.course.instructors.add(user)
                messages.success(request, f"You now teach {invitation.course}.")
                return sign_in_as(request, user)
        invitation = None
    context = {"invitation": invitation, "form": form}
    return render(request, "participants/accept.html", context, status=200 if invitation else 410)


@instructor_required
@require_http_methods(["GET", "POST"])
def delete(request: HttpRequest, course_id: int) -> HttpResponse:
    course = own_course(request, course_id)
    form = DeleteCourseForm(course, request.POST if request.method == "POST" else None)
    if form.is_valid():
        Act.objects.filter(answer__isnull=False).delete()  # their answers can name students
        erase_course(course, PAGE_SECONDS)
        messages.success(request, f"{course} and its students' data have been deleted.")
        return redirect("account")
    return render(request, "participants/delete_course.html", {"course": course, "form": form})
