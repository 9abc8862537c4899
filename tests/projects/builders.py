from apps.projects.models import Project
from apps.projects.revisions import Calculation, add_member
from apps.sheet import registry
from apps.sheet.check import Check, Download, Example
from apps.sheet.drawing import Drawing
from apps.sheet.expressions import Value
from apps.sheet.fields import Input, Quantity, declare
from apps.sheet.text import _


class TieInput(Input):
    ratio: Value = declare(Quantity(_("Share of the capacity"), at_least=0, at_most=10))


def _calculate_tie(sheet, given):
    sheet.verify("tension", _("Tension"), given.ratio.value, 1, "")


def _draw_plate(given):
    drawing = Drawing()
    drawing.rectangle((0, 0), (1000 * given.ratio.value, 80), "outline")
    drawing.circle((40, 40), 9, "void")
    drawing.label((0, -10), "Ø18")
    return drawing


TIE = Check(
    key="baja.tie",
    title=_("Test tie"),
    summary=_("A check with one number."),
    standard="No standard",
    input=TieInput,
    calculate=_calculate_tie,
    examples=[Example(_("Light tie"), {"ratio": 0.5}), Example(_("Overloaded tie"), {"ratio": 1.25})],
    downloads=[Download("plate", _("Plate as DXF"), _draw_plate)],
)


def register_only_tie(monkeypatch):
    monkeypatch.setattr(registry, "_checks_of", lambda domain: {TIE.key: TIE} if domain == TIE.domain else {})


def calculation(status="pass", ratio=0.5, typed=None):
    return Calculation(typed or {"ratio": str(ratio)}, {"ratio": ratio}, {"blocks": []}, status, ratio)


def new_project(number="P-01", name="Gudang", **fields):
    return Project.objects.create(number=number, name=name, **fields)


def new_member(project, author, name="B1", group="", **result):
    return add_member(project, TIE.key, name, group, author, calculation(**result))
