from django.contrib.auth.views import LoginView, LogoutView
from django.urls import path

from sandbox.participants import views

urlpatterns = [
    path("sign-in/", LoginView.as_view(template_name="admin/login.html"), name="sign-in"),
    path("sign-in/<str:token>/", views.sign_in_by_link, name="sign-in-link"),
    path("sign-out/", LogoutView.as_view(), name="sign-out"),
]
