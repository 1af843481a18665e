from django.urls import re_path

from sandbox.classroom.steps.views import step_frames

urlpatterns = [re_path(r"^m/(?P<code>[A-Z0-9]{6})/steps/(?P<number>[0-9]{1,4})/\Z", step_frames)]
