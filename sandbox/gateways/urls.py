from django.urls import include, path

urlpatterns = [path("", include("sandbox.gateways.rest.urls"))]
