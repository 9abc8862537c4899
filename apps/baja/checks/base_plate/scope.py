"""Detailing, the limits of the method, and what the sheet leaves out."""

from apps.baja.checks.base_plate.input import BasePlate
from apps.baja.sections import state_origin
from apps.baja.standards.design_guide_1 import GUIDE
from apps.beton.standards.sni_2847 import SNI_2847
from apps.beton.standards.sni_2847.anchors import LEAST_FC, LEAST_SPACING, length
from apps.sheet.expressions import amount
from apps.sheet.forces import flag_unhandled
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

COVER = 50  # mm, for concrete against weather or soil
PLATE_EDGE = 1.5  # diameters from a rod to the plate's edge


def check_detailing(sheet: Sheet, given: BasePlate) -> None:
    sheet.section(_("Layout of the rods"))
    da, along, across = given.anchor_diameter.value, given.along, given.across
    rules = [
        (
            "anchor_spacing",
            _("Rod spacing, at least 4 diameters"),
            LEAST_SPACING * da,
            min(along.spacing, across.spacing),
            SNI_2847("17.7"),
        ),
        (
            "anchor_cover",
            _("Concrete cover to the rods"),
            COVER,
            min(along.before, across.before) - da / 2,
            SNI_2847("17.7"),
        ),
        (
            "plate_edge",
            _("Rod to plate edge, at least 1.5 diameters"),
            PLATE_EDGE * da,
            min(given.end_distance, given.side_distance),
            "",
        ),
    ]
    for name, title, needed, provided, clause in rules:
        sheet.verify(name, title, length("", needed), length("", provided), clause, detailing=True)


def state_scope(sheet: Sheet, given: BasePlate) -> None:
    state_origin(sheet, given.section)
    sheet.basis += [
        _(
            "LRFD. An unstiffened plate, centred on its pedestal, bears uniformly as in AISC Design Guide 1. The "
            "rods take no compression and no prying force."
        ),
        _(
            "The rods are headed, cast in normal-weight concrete and not torqued. Hooked and post-installed anchors "
            "are not covered."
        ),
        _("The rods carry all the shear, which acts along the web. Friction is ignored."),
    ]
    sheet.unconfirmed(GUIDE, _("the plate moments under short bearing, between the flanges and from the rods"))
    rules = _(
        "the clause numbers, SI constants and reduction factors of chapter 17, its edge and group factors, side "
        "blow-out, the grout factor and the least spacing"
    )
    sheet.unconfirmed(SNI_2847(), rules)
    sheet.not_checked += [
        _("The weld of the column to the plate, and the column itself."),
        _("The pedestal and the foundation, and the grout, which should be twice as strong as the concrete."),
        _("Washers over oversized holes, bending of the rods, fatigue and erection loads."),
        _("The seismic rules for anchors and column bases."),
    ]
    if given.tension_reinforcement or given.shear_reinforcement:
        sheet.warn(
            _(
                "Anchor reinforcement replaces concrete breakout. Its position and its development on both sides of "
                "the breakout surface are not checked."
            )
        )
    if not given.cracked:
        sheet.warn(_("The concrete is taken as uncracked. An analysis under service loads must show that."))
    if given.seismic:
        reason = _(
            "Earthquake forces call for ductile or overstrength design and lower concrete strengths, which this "
            "check does not apply."
        )
        sheet.outside("seismic", _("The anchors resist earthquake forces"), reason, SNI_2847("17.2"))
    if given.fc.value.value < LEAST_FC:
        reason = _(
            "The rules for anchors hold for structural concrete, of at least {least}.",
            least=amount(LEAST_FC, given.fc.value.kind),
        )
        sheet.outside("concrete_strength", _("Concrete strength"), reason, SNI_2847())
    flag_unhandled(sheet, given.forces, "Muy", "Tu")
