from django.urls import path

from apps.ui.language import switch_language

app_name = "ui"
urlpatterns = [path("language/", switch_language, name="language")]
