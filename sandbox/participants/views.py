"""Signing in."""

from django.conf import settings
from django.contrib.auth import login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from sandbox.participants.models import SignInLink


def sign_in_by_link(request: HttpRequest, token: str) -> HttpResponse:
    link = SignInLink.find(token)
    if link and link.spend():
        login(request, link.user, "django.contrib.auth.backends.ModelBackend")
        return redirect(settings.LOGIN_REDIRECT_URL)
    return redirect("sign-in")
