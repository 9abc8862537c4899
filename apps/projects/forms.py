from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext_lazy as _

from apps.projects.models import GROUP_LENGTH, MEMBER_NAME_LENGTH, Project
from apps.ui.forms import LineField


class ProjectForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Project
        fields = ["number", "name", "client", "location", "units", "language"]
        field_classes = dict.fromkeys(["number", "name", "client", "location"], LineField)
        widgets = {"number": forms.TextInput({"autofocus": True})}

    def clean_number(self) -> str:
        number: str = self.cleaned_data["number"]
        twin = Project.objects.filter(number__iexact=number).exclude(pk=self.instance.pk).first()
        if twin and "number" in self.changed_data:
            raise ValidationError(_("The project “%(name)s” already has this number."), params={"name": twin.name})
        return number


class SearchForm(forms.Form):
    q = LineField(max_length=200, required=False)


def group_field(**options: Any) -> LineField:
    return LineField(label=_("Group"), max_length=GROUP_LENGTH, required=False, **options)


class MemberForm(forms.Form):
    """Its group field suggests from the list in `projects/group_names.html`."""

    name = LineField(label=_("Member name"), max_length=MEMBER_NAME_LENGTH, widget=forms.TextInput({"autofocus": True}))
    group = group_field(
        help_text=_("Pick a group or type a new one, such as “Roof” or “Level 2”."),
        widget=forms.TextInput({"list": "group-names", "autocomplete": "off"}),
    )


class GroupForm(forms.Form):
    group = group_field(
        help_text=_("If another group has this name, the two are merged."), widget=forms.TextInput({"autofocus": True})
    )
