from django.http import Http404, HttpRequest, HttpResponse
from django.urls import path


def placeholder(request: HttpRequest, **arguments: object) -> HttpResponse:
    raise Http404


app_name = "editor"
urlpatterns = [
    path("projects/<uuid:project_id>/add/<str:check_key>/", placeholder, name="new"),
    path("members/<uuid:member_id>/", placeholder, name="edit"),
    path("members/<uuid:member_id>/history/", placeholder, name="history"),
    path("members/<uuid:member_id>/revisions/<int:number>/", placeholder, name="revision"),
    path("members/<uuid:member_id>/revisions/<int:number>/pdf/", placeholder, name="pdf"),
]
