from django.urls import path

from sandbox.markets.views import join, screen

urlpatterns = [
    path("", join.join, name="join"),
    path("j/<str:code>/", join.join, name="join-link"),
    path("j/<str:code>/<str:key>/", join.seat_link, name="seat-link"),
    path("m/<str:code>/", screen.screen, name="screen"),
    path("m/<str:code>/leave/", join.leave, name="leave-seat"),
    path("m/<str:code>/history/", screen.history, name="seat-history"),
]
