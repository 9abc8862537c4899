import uuid

import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import apps.projects.fields


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Project",
            fields=[
                ("id", models.UUIDField(default=uuid.uuid4, editable=False, primary_key=True, serialize=False)),
                (
                    "number",
                    models.CharField(
                        help_text="Every document number in the project begins with it.",
                        max_length=40,
                        verbose_name="Project number",
                    ),
                ),
                ("name", models.CharField(max_length=160, verbose_name="Project name")),
                ("client", models.CharField(blank=True, max_length=160, verbose_name="Client")),
                ("location", models.CharField(blank=True, max_length=160, verbose_name="Location")),
                (
                    "units",
                    models.CharField(
                        choices=[("si", "SI (kN, m, MPa)"), ("kgf", "Technical (kg, cm, t)")],
                        default="si",
                        max_length=5,
                        verbose_name="Units",
                    ),
                ),
                (
                    "language",
                    models.CharField(
                        choices=[("id", "Bahasa Indonesia"), ("en", "English")],
                        default="id",
                        max_length=5,
                        verbose_name="Report language",
                    ),
                ),
                ("archived", models.BooleanField(default=False)),
                ("created", models.DateTimeField(default=django.utils.timezone.now, editable=False)),
            ],
        ),
        migrations.CreateModel(
            name="Member",
            fields=[
                ("id", models.UUIDField(default=uuid.uuid4, editable=False, primary_key=True, serialize=False)),
                ("check_key", models.CharField(max_length=80)),
                ("name", models.CharField(max_length=120, verbose_name="Member name")),
                ("group", models.CharField(blank=True, max_length=80, verbose_name="Group")),
                ("position", models.PositiveIntegerField()),
                ("serial", models.PositiveIntegerField(editable=False)),
                ("archived", models.BooleanField(default=False)),
                (
                    "project",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="members", to="projects.project"
                    ),
                ),
            ],
            options={
                "ordering": ["position", "serial"],
            },
        ),
        migrations.CreateModel(
            name="Revision",
            fields=[
                ("id", models.UUIDField(default=uuid.uuid4, editable=False, primary_key=True, serialize=False)),
                ("number", models.PositiveIntegerField()),
                ("typed", apps.projects.fields.VerbatimJSONField()),
                ("document", apps.projects.fields.VerbatimJSONField()),
                ("sheet", apps.projects.fields.VerbatimJSONField()),
                ("heading", apps.projects.fields.VerbatimJSONField()),
                ("status", models.CharField(max_length=12)),
                ("governing_ratio", models.FloatField(null=True)),
                ("version", models.CharField(max_length=40)),
                ("created", models.DateTimeField(default=django.utils.timezone.now)),
                ("note", models.CharField(blank=True, max_length=300, verbose_name="Revision note")),
                (
                    "author",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="revisions",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "member",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="revisions", to="projects.member"
                    ),
                ),
            ],
            options={
                "ordering": ["-number"],
            },
        ),
        migrations.AddField(
            model_name="member",
            name="latest",
            field=models.OneToOneField(
                editable=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="projects.revision",
            ),
        ),
        migrations.AddConstraint(
            model_name="revision",
            constraint=models.UniqueConstraint(fields=("member", "number"), name="one_revision_a_number"),
        ),
        migrations.AddConstraint(
            model_name="member",
            constraint=models.UniqueConstraint(fields=("project", "serial"), name="one_member_a_serial"),
        ),
    ]
