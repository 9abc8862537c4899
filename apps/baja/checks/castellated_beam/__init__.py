"""A castellated beam on a simple span, bare or composite."""

from apps.baja.checks.castellated_beam.calculation import calculate
from apps.baja.checks.castellated_beam.input import CastellatedBeam
from apps.baja.checks.castellated_beam.search import lightest_parents
from apps.baja.drawings.castellated import Polyline, parent_outlines, workshop_drawing
from apps.baja.standards.design_guide_31 import GUIDE
from apps.baja.standards.sni_1729 import SNI_1729
from apps.sheet.check import Aid, Check, Download, Example
from apps.sheet.drawing import Drawing
from apps.sheet.sheet import Sheet
from apps.sheet.text import _


def cut_outline(given: CastellatedBeam) -> list[Polyline]:
    """Each parent's outline and its zigzag, in mm at full size with y downward."""
    cut = given.cut(Sheet())
    return parent_outlines(cut, given.span.value, given.layout(cut).centres[1])


def cut_drawing(given: CastellatedBeam) -> Drawing:
    cut = given.cut(Sheet())
    layout = given.layout(cut)
    return workshop_drawing(cut, cut_outline(given), [layout.centres[number] for number in layout.open])


ROOF = {
    "section": "WF 400x200x8x13",
    "expansion": 1.5,
    "post_width": "120 mm",
    "grade": "BJ 37",
    "span": "12 m",
    "Lb": "2 m",
    "dead": "4 kN/m",
    "live": "4.5 kN/m",
}
FLOOR = ROOF | {
    "section": "WF 446x199x8x12",
    "bottom_section": "WF 450x200x9x14",
    "post_width": "160 mm",
    "expansion": 1.45,
    "dead": "12 kN/m",
    "live": "7.5 kN/m",
    "slab": "80 mm",
    "rib_height": "50 mm",
    "slab_width": "3 m",
    "fc": "25 MPa",
    "stud_strength": "2200 kN",
    "wet_load": "8 kN/m",
}
TIE_BEAM = ROOF | {
    "dead": "1 kN/m",
    "live": "1 kN/m",
    "point_loads": [{"at": at, "dead": "10 kN", "live": "12 kN"} for at in ("4 m", "8 m")],
    "filled": "9, 17",
    "Pu": "80 kN",
    "Lcy": "4 m",
}
HANGAR = {
    "section": "H 600.600.18.34",
    "tee_depth": "150 mm",
    "post_width": "200 mm",
    "grade": "BJ 50",
    "span": "15 m",
    "Lb": "3 m",
    "dead": "10 kN/m",
    "live": "10 kN/m",
}

CHECK = Check(
    "baja.castellated_beam",
    _("Castellated beam"),
    _("Every opening and post of a castellated beam, bare or composite, with its cut for the workshop."),
    f"{GUIDE()}; {SNI_1729()}",
    CastellatedBeam,
    calculate,
    [
        Example(_("Castellated roof beam of 12 m"), ROOF),
        Example(_("Composite floor beam with unequal halves"), FLOOR),
        Example(_("Point loads, filled openings and axial force"), TIE_BEAM),
        Example(_("Hangar beam cut from H 600.600.18.34"), HANGAR),
    ],
    aids=[Aid("lightest", _("Lightest parent and cut"), lightest_parents)],
    downloads=[Download("cut", _("Cut as DXF"), cut_drawing)],
)
