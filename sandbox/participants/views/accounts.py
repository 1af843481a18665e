"""Signing in, and setting a password."""

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login, update_session_auth_hash
from django.contrib.auth.forms import AuthenticationForm, PasswordChangeForm, SetPasswordForm
from django.contrib.auth.models import User
from django.contrib.auth.views import LoginView
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_GET, require_http_methods

from sandbox.participants.access import instructor, instructor_required, is_instructor
from sandbox.participants.forms import SignInForm
from sandbox.participants.lockout import remember_browser
from sandbox.participants.models import SignInLink

CAME_BY_LINK = "came_by_link"


class SignIn(LoginView):
    template_name = "participants/sign_in.html"
    authentication_form = SignInForm

    def form_valid(self, form: AuthenticationForm) -> HttpResponse:
        return remember_browser(self.request, super().form_valid(form))


def sign_in_as(request: HttpRequest, user: User) -> HttpResponse:
    login(request, user, "django.contrib.auth.backends.ModelBackend")
    return remember_browser(request, redirect(settings.LOGIN_REDIRECT_URL))


@never_cache
@require_GET
def sign_in_by_link(request: HttpRequest, token: str) -> HttpResponse:
    link = SignInLink.find(token)
    if link and link.spend():
        response = sign_in_as(request, link.user)
        request.session[CAME_BY_LINK] = True
        return response
    if is_instructor(request.user):
        return redirect(settings.LOGIN_REDIRECT_URL)
    messages.warning(
        request,
        "That link has been used or is out of date. "
        "Sign in with a password, or start Openbell again for a new link.",
    )
    return redirect("sign-in")


@never_cache
@sensitive_post_parameters()
@instructor_required
@require_http_methods(["GET", "POST"])
def account(request: HttpRequest) -> HttpResponse:
    user = instructor(request)
    # The start-up link is also the way back in for someone who has forgotten the password.
    asks_old = user.has_usable_password() and not request.session.get(CAME_BY_LINK)
    form_class = PasswordChangeForm if asks_old else SetPasswordForm
    form = form_class(user, request.POST if request.method == "POST" else None)
    if asks_old:
        del form.fields["old_password"].widget.attrs["autofocus"]
    if form.is_valid():
        form.save()
        update_session_auth_hash(request, user)
        request.session.pop(CAME_BY_LINK, None)
        messages.success(request, f"Your password is set. Sign in with it as “{user.username}”.")
        return redirect("account")
    context = {"form": form, "courses": user.courses.prefetch_related("instructors")}
    return render(request, "participants/account.html", context)
