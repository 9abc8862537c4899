import uuid

import django.core.validators
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="User",
            fields=[
                ("password", models.CharField(max_length=128, verbose_name="password")),
                ("last_login", models.DateTimeField(blank=True, null=True, verbose_name="last login")),
                ("id", models.UUIDField(default=uuid.uuid4, editable=False, primary_key=True, serialize=False)),
                (
                    "username",
                    models.CharField(
                        error_messages={"unique": "Another user already has this user name."},
                        max_length=60,
                        unique=True,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[\\w.@+-]+\\Z", "Use only letters, digits and . @ + - _ with no spaces."
                            )
                        ],
                        verbose_name="User name",
                    ),
                ),
                (
                    "full_name",
                    models.CharField(
                        help_text="As printed on reports, with any titles.", max_length=120, verbose_name="Full name"
                    ),
                ),
                (
                    "role",
                    models.CharField(
                        choices=[("engineer", "Engineer"), ("administrator", "Administrator")],
                        default="engineer",
                        max_length=20,
                        verbose_name="Role",
                    ),
                ),
                (
                    "language",
                    models.CharField(blank=True, choices=[("id", "Bahasa Indonesia"), ("en", "English")], max_length=5),
                ),
                ("is_active", models.BooleanField(default=True)),
                ("session_epoch", models.PositiveIntegerField(default=0)),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Office",
            fields=[
                ("id", models.PositiveSmallIntegerField(default=1, editable=False, primary_key=True, serialize=False)),
                ("name", models.CharField(max_length=120, verbose_name="Office name")),
                ("address", models.TextField(blank=True, max_length=400, verbose_name="Address")),
                ("logo", models.BinaryField(default=b"")),
            ],
            options={
                "constraints": [models.CheckConstraint(condition=models.Q(("id", 1)), name="one_office")],
            },
        ),
        migrations.CreateModel(
            name="SetupToken",
            fields=[
                ("id", models.PositiveSmallIntegerField(default=1, editable=False, primary_key=True, serialize=False)),
                ("digest", models.CharField(max_length=64)),
            ],
            options={
                "constraints": [models.CheckConstraint(condition=models.Q(("id", 1)), name="one_setup_token")],
            },
        ),
    ]
