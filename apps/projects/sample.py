"""The project that waits after set-up, with every example of every check as a saved member."""

from django.db import transaction
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from apps.accounts.models import User
from apps.projects.models import MEMBER_NAME_LENGTH, Project
from apps.projects.revisions import Calculation, add_member
from apps.sheet.registry import DOMAINS, all_checks
from apps.sheet.storage import sheet_to_json


@transaction.atomic
def create_sample_project(administrator: User) -> Project:
    project = Project.objects.create(
        number=_("SAMPLE"), name=_("Sample project: an example of every check"), language=get_language()
    )
    for check in all_checks():
        for example in check.examples:
            sheet = check.run(example.document)
            calculation = Calculation({}, example.document, sheet_to_json(sheet), sheet.status, sheet.governing_ratio)
            name = str(example.name)[:MEMBER_NAME_LENGTH]
            add_member(project, check.key, name, str(DOMAINS[check.domain]), administrator, calculation)
    return project
