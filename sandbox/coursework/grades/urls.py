from django.urls import path

from sandbox.coursework.grades import views

urlpatterns = [path("teach/<slug:code>/grades/", views.grades, name="grades")]
