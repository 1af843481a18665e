from django.contrib.auth.views import LogoutView
from django.urls import path

from sandbox.participants.views import accounts, courses

urlpatterns = [
    path("sign-in/", accounts.SignIn.as_view(), name="sign-in"),
    path("sign-in/<str:token>/", accounts.sign_in_by_link, name="sign-in-link"),
    path("sign-out/", LogoutView.as_view(), name="sign-out"),
    path("account/", accounts.account, name="account"),
    path("invitation/<str:token>/", courses.accept, name="invitation"),
    path("courses/<int:course_id>/invite/", courses.invite, name="invite"),
    path(
        "courses/<int:course_id>/withdraw/",
        courses.withdraw_invitations,
        name="withdraw-invitations",
    ),
    path(
        "courses/<int:course_id>/remove/<int:user_id>/",
        courses.remove_colleague,
        name="remove-colleague",
    ),
    path("courses/<int:course_id>/delete/", courses.delete, name="delete-course"),
]
