"""Immediate and long-term deflection, from the stiffness of this one section."""

from typing import NamedTuple

import numpy as np

from apps.beton.checks.beam.flexure import NO_STEEL
from apps.beton.checks.beam.input import ConcreteBeam
from apps.beton.checks.beam.model import OPPOSITE, Beam, Face, length, service_side
from apps.beton.layers import BeamSection
from apps.beton.standards.sni_2847 import SNI_2847, note_unconfirmed
from apps.beton.standards.sni_2847 import deflection as clauses
from apps.beton.standards.sni_2847.materials import STEEL_MODULUS, concrete_modulus, rupture_modulus
from apps.mechanics.equilibrium import first_crossing
from apps.mechanics.laws import Array
from apps.sheet.expressions import Expr, Value, amount, total
from apps.sheet.kinds import AREA, INERTIA, LENGTH, MODULUS, MOMENT, NUMBER, SMALL_LENGTH, STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import Text, _

TITLE = _("Deflection")
OFF_CENTRE = 1.04  # a propped cantilever's largest deflection over that at midspan: 192/185
# The end moment over the span moment, up to which the deflection near midspan is the largest.
LARGEST_END_RATIO = {"one_end": 2.01, "both_ends": 4.0}


class Stiffness(NamedTuple):
    modulus: Value
    gross: Value
    cracking: Value
    cracked: Value
    neutral_depth: Value
    modular_ratio: Value


def check_deflection(sheet: Sheet, beam: Beam) -> None:
    given = beam.given
    span, dead, live, share = given.span, given.dead_moment, given.live_moment, given.sustained_share
    if not (span and dead and live and share and given.duration and given.use and given.finishes):
        sheet.not_checked.append(_("Deflection."))
        return
    sheet.section(TITLE)
    side = service_side(given)
    if side not in beam.faces:
        sheet.fail("deflection", TITLE, NO_STEEL[side], SNI_2847("24.2"))
        return
    dead_end = given.dead_end_moment or Value("M_D,e", 0, MOMENT)
    live_end = given.live_end_moment or Value("M_L,e", 0, MOMENT)
    ratio = LARGEST_END_RATIO.get(given.support, 0)
    if dead_end.value > ratio * dead.value or live_end.value > ratio * live.value:
        reason = _("The end moments are so large that the span's own moment does not give its deflection.")
        sheet.outside("deflection", TITLE, reason, SNI_2847("24.2"))
        return
    face = beam.faces[side]
    stiffness = _stiffness(sheet, beam, face)

    def immediate(mark: str, name: str, label: Text, moment: Value, end: Expr) -> Value:
        inertia = clauses.effective_inertia(
            sheet, mark, moment, stiffness.cracking, stiffness.gross, stiffness.cracked, f"Ie_{name}"
        )
        formula = _elastic_deflection(given, span, moment, end, stiffness.modulus * inertia)
        return sheet.step(f"Δ_{mark}", formula, SMALL_LENGTH, label, name=f"deflection_{name}")

    by_dead = immediate("D", "dead", _("Deflection under dead load"), dead, dead_end)
    moment = sheet.step("M_sus", dead + share * live, MOMENT, _("Sustained moment"))
    sustained = immediate("sus", "sustained", _("Deflection under sustained load"), moment, dead_end + share * live_end)
    moment = sheet.step("M_D+L", dead + live, MOMENT, _("Full service moment"))
    by_all = immediate("D+L", "total", _("Deflection under dead and live load"), moment, dead_end + live_end)
    _check_elastic(sheet, beam, face, stiffness, moment)

    label = _("Deflection under live load")
    by_live = sheet.step("Δ_L", by_all - by_dead, SMALL_LENGTH, label, name="deflection_live")
    _verify(sheet, "deflection_live", label, by_live, span, clauses.LIVE_LIMITS[given.use])
    factor = clauses.long_term_factor(sheet, given.duration, _compression_ratio(sheet, beam, face, stiffness))
    label = _("Long-term deflection with live load")
    later = sheet.step("Δ_LT", factor * sustained + by_live, SMALL_LENGTH, label, name="deflection_long_term")
    _verify(sheet, "deflection_long_term", label, later, span, clauses.LONG_TERM_LIMITS[given.finishes])
    sheet.basis.append(
        _("Deflection takes this section's stiffness for the whole span, and all creep as after finishes.")
    )
    if any(row.Pu.value for row in given.forces):
        sheet.not_checked.append(_("The effect of the axial force on cracking and deflection."))
    sheet.not_checked.append(_("Deflection from the turning or settling of supports; ponding and vibration."))


def _elastic_deflection(given: ConcreteBeam, span: Value, moment: Value, end: Expr, rigidity: Expr) -> Expr:
    is_point = given.load_shape == "point"
    if given.support == "cantilever":
        return moment * span**2 / ((3 if is_point else 4) * rigidity)
    if given.support == "simple":
        return moment * span**2 / (12 * rigidity) if is_point else 5 * moment * span**2 / (48 * rigidity)
    if given.support == "one_end":
        return OFF_CENTRE * (5 * (moment - 0.1 * end) * span**2 / (48 * rigidity))
    return 5 * (moment - 0.2 * end) * span**2 / (48 * rigidity)


def _verify(sheet: Sheet, name: str, title: Text, found: Value, span: Value, divisor: int) -> None:
    if divisor not in clauses.CONFIRMED_LIMITS:
        note_unconfirmed(sheet, _("the deflection limit L/{divisor}", divisor=divisor))
    clause = SNI_2847("24.2.2")
    limit = sheet.step("Δ_max", span / divisor, SMALL_LENGTH, _("Deflection allowed"), clause)
    sheet.verify(name, title, found, limit, clause)


def _stiffness(sheet: Sheet, beam: Beam, face: Face) -> Stiffness:
    section = face.section
    modulus = beam.given.concrete_modulus or concrete_modulus(sheet, beam.fc)
    n = sheet.step("n", STEEL_MODULUS / modulus, NUMBER, _("Modular ratio"))
    parts = [
        (length(width, f"b_{number}"), length(lower - upper, f"h_{number}"), length((upper + lower) / 2, f"y_{number}"))
        for number, (width, upper, lower) in enumerate(section.bands, 1)
    ]
    label, h = _("Second moment of the gross section"), beam.given.depth
    if len(parts) == 1:
        gross, extreme = sheet.step("I_g", beam.given.width * h**3 / 12, INERTIA, label, name="Ig"), h / 2
    else:
        formula = total(b * t * y for b, t, y in parts) / beam.gross_area
        centroid = sheet.step("y_g", formula, LENGTH, _("Centroid, from the compressed face"))
        formula = total(b * t**3 / 12 + b * t * (y - centroid) ** 2 for b, t, y in parts)
        gross, extreme = sheet.step("I_g", formula, INERTIA, label, name="Ig"), h - centroid
    formula = rupture_modulus(sheet, beam.fc) * gross / extreme
    cracking = sheet.step("M_cr", formula, MOMENT, _("Cracking moment"), SNI_2847("24.2.3.5"), name="Mcr")
    kd, cracked = _cracked_section(sheet, section, n)
    return Stiffness(modulus, gross, cracking, cracked, kd, n)


def _cracked_section(sheet: Sheet, section: BeamSection, n: Value) -> tuple[Value, Value]:
    def first_moment(kd: Array) -> Array:
        moment = np.zeros_like(kd)
        for width, upper, lower in section.bands:
            moment += width * (np.maximum(kd - upper, 0) ** 2 - np.maximum(kd - lower, 0) ** 2) / 2
        for layer in section.layers:
            moment += (n.value - (layer.depth < kd)) * layer.area * (kd - layer.depth)
        return moment

    found = float(first_crossing(first_moment, 0, section.height))
    kd = sheet.state("c_cr", found, LENGTH, _("Neutral axis depth of the cracked section"), name="kd")
    (width, _upper, joint), *rest = section.bands
    # Each strip is a width that is compressed from some level down to the neutral axis.
    strips: list[tuple[Expr, Expr]] = [(length(width, "b_1"), kd)]
    if rest and found > joint:
        strips.append((length(rest[0][0], "b_2") - length(width, "b_1"), kd - length(joint, "h_1")))
    above: list[tuple[Expr, Expr]] = []
    below: list[tuple[Expr, Expr]] = []
    for layer in section.layers:
        area, depth = Value(f"A_{layer.number}", layer.area, AREA), length(layer.depth, f"d_{layer.number}")
        if layer.depth < found:
            above.append(((n - 1) * area, kd - depth))
        else:
            below.append((n * area, depth - kd))
    balance = amount(sum(area.value * arm.value for area, arm in below), MODULUS)
    formula = total([*(b * t**2 / 2 for b, t in strips), *(area * arm for area, arm in above)])
    label = _("Equilibrium: equal to the tension bars' {moment}", moment=balance)
    sheet.step("Q", formula, MODULUS, label, detail=True)
    formula = total([*(b * t**3 / 3 for b, t in strips), *(area * arm**2 for area, arm in above + below)])
    return kd, sheet.step("I_cr", formula, INERTIA, _("Second moment of the cracked section"), name="Icr")


def _check_elastic(sheet: Sheet, beam: Beam, face: Face, stiffness: Stiffness, moment: Value) -> None:
    arm = length(face.outermost.depth, f"d_{face.outermost.number}") - stiffness.neutral_depth
    formula = stiffness.modular_ratio * moment * arm / stiffness.cracked
    stress = sheet.step("f_s", formula, STRESS, _("Bar stress in service"), name="fs")
    if stress.value > beam.fy.value:
        sheet.fail("service_stress", _("Bar stress in service"), _("The bars yield under the service moment."), "")
    factored = [row.Mux.value * (1 if face.key == "bottom" else -1) for row in beam.given.forces]
    if moment.value > max(factored):
        sheet.warn(_("The service moment exceeds every factored moment on that face. Is a force row missing?"))


def _compression_ratio(sheet: Sheet, beam: Beam, face: Face, stiffness: Stiffness) -> Value:
    other = beam.faces.get(OPPOSITE[face.key])
    height, kd = face.section.height, stiffness.neutral_depth.value
    area = sum(layer.area for layer in other.layers if height - layer.depth < kd) if other else 0.0
    formula = Value("A′_s", area, AREA) / (length(face.section.bands[0][0], "b_1") * face.d)
    return sheet.step("ρ′", formula, NUMBER, _("Ratio of the compression steel"))
