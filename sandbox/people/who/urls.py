from django.urls import path

from sandbox.people.who import views
from sandbox.people.who.forms import ROW_FORMS

urlpatterns = [
    path("", views.page, name="who"),
    path("upload/", views.upload_sheet),
    path("person/", views.edit_person),
    path("person/<slug:key>/", views.edit_person),
    *(path(f"{kind}/", views.edit_row, {"kind": kind}) for kind in ROW_FORMS),
    *(path(f"{kind}/<int:pk>/", views.edit_row, {"kind": kind}) for kind in ROW_FORMS),
]
