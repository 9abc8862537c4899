from django import forms
from django.utils.translation import gettext_lazy as _

from apps.projects.forms import group_field
from apps.projects.models import MEMBER_NAME_LENGTH, Revision
from apps.ui.forms import LineField


class RevisionForm(forms.Form):
    use_required_attribute = False  # the browser would refuse a preview too

    note = LineField(label=_("Revision note"), max_length=Revision._meta.get_field("note").max_length, required=False)


class FirstRevisionForm(RevisionForm):
    field_order = ["name", "group", "note"]

    name = LineField(label=_("Member name"), max_length=MEMBER_NAME_LENGTH)
    group = group_field(widget=forms.TextInput({"list": "group-names"}))
