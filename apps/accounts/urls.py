from django.urls import path

from apps.accounts.views import login, office, setup, users

app_name = "accounts"
urlpatterns = [
    path("setup/<slug:token>/", setup.setup, name="setup"),
    path("login/", login.login, name="login"),
    path("logout/", login.logout, name="logout"),
    path("password/", login.change_password, name="password"),
    path("users/", users.list_users, name="users"),
    path("users/new/", users.add_user, name="user_add"),
    path("users/<uuid:user_id>/", users.edit_user, name="user_edit"),
    path("users/<uuid:user_id>/disable/", users.disable_user, name="user_disable"),
    path("users/<uuid:user_id>/enable/", users.enable_user, name="user_enable"),
    path("users/<uuid:user_id>/password/", users.reset_password, name="user_password"),
    path("office/", office.edit_office, name="office"),
    path("office/logo.png", office.logo, name="logo"),
]
