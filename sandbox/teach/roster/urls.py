from django.urls import include, path

from sandbox.teach.roster import views

course_urls = [
    path("", views.roster, name="roster"),
    path("firms/", views.make_firms, name="roster-firms"),
    path("cards/", views.cards, name="roster-cards"),
    path("<int:student_id>/", views.cards, name="roster-card"),
    path("<int:student_id>/renew/", views.change_student, {"renew": True}, name="roster-renew"),
    path("<int:student_id>/remove/", views.change_student, {"renew": False}, name="roster-remove"),
    path("<int:student_id>/return/", views.bring_back, name="roster-return"),
    path("<int:student_id>/erase/", views.erase, name="roster-erase"),
    path("<int:student_id>/section/", views.change_section, name="roster-section"),
]

urlpatterns = [
    path("teach/courses/<int:course_id>/roster/", include(course_urls)),
]
