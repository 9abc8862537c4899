from django.urls import path

from apps.editor.views import drawing, editing, history, preview, report

app_name = "editor"
urlpatterns = [
    path("projects/<uuid:project_id>/add/<str:check_key>/", editing.new_member, name="new"),
    path("checks/<str:check_key>/preview/", preview.preview, name="preview"),
    path("members/<uuid:member_id>/", editing.edit_member, name="edit"),
    path("members/<uuid:member_id>/history/", history.history, name="history"),
    path("members/<uuid:member_id>/revisions/<int:number>/", history.show_revision, name="revision"),
    path("members/<uuid:member_id>/revisions/<int:number>/recalculate/", history.recalculate, name="recalculate"),
    path("members/<uuid:member_id>/revisions/<int:number>/pdf/", report.report, name="pdf"),
    path("members/<uuid:member_id>/revisions/<int:number>/dxf/<slug:key>/", drawing.workshop_drawing, name="dxf"),
]
