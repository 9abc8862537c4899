"""Section 18.7: columns of special moment frames (SRPMK)."""

from apps.beton.standards.sni_2847 import SNI_2847, note_unconfirmed
from apps.beton.standards.sni_2847.ties import least_spiral_ratio
from apps.sheet.expressions import Value, greatest, least
from apps.sheet.kinds import LENGTH, NUMBER, SMALL_LENGTH
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

LEAST_SIZE, LEAST_ASPECT = 300, 0.4
MOST_STEEL = 0.06
WIDEST_SUPPORT, WIDEST_SUPPORT_HEAVY = 350, 200


def confined_length(sheet: Sheet, largest_size: Value, clear_height: Value | None) -> Value:
    formula = greatest(largest_size, clear_height / 6, 450) if clear_height else greatest(largest_size, 450)
    label = (
        _("Length to confine at each end") if clear_height else _("Length to confine, or a sixth of the clear height")
    )
    return sheet.step("l_o", formula, LENGTH, label, SNI_2847("18.7.5.1"), name="lo")


def is_heavily_loaded(sheet: Sheet, axial: Value, gross: Value, fc: Value) -> bool:
    note_unconfirmed(sheet, _("the load and strength from which confinement is stricter"))
    ordinary = (axial <= 0.3 * gross * fc) & (fc <= 70)
    return not sheet.holds(
        ordinary, _("ordinary confinement"), _("the stricter confinement applies"), SNI_2847("18.7.5.2")
    )


def widest_hoop_spacing(sheet: Sheet, least_size: Value, bar: Value, hx: Value) -> Value:
    clause = SNI_2847("18.7.5.3")
    formula = least(greatest(100 + (350 - hx) / 3, 100), 150)
    so = sheet.step("s_o", formula, SMALL_LENGTH, _("Spacing allowed by the supported bars"), clause, name="so")
    return sheet.step(
        "s_max", least(least_size / 4, 6 * bar, so), SMALL_LENGTH, _("Widest spacing within $l_o$"), clause
    )


def widest_middle_spacing(sheet: Sheet, bar: Value) -> Value:
    return sheet.step("s_max", least(6 * bar, 150), SMALL_LENGTH, _("Widest spacing beyond $l_o$"), SNI_2847("18.7.5"))


def least_confinement(
    sheet: Sheet, gross: Value, core: Value, fc: Value, fyt: Value, heavy_load: Value | None, held_bars: Value | None
) -> Value:
    """Ash/(s bc) for rectilinear hoops that hold `held_bars`, or else ρs."""
    clause = SNI_2847("18.7.5.4")
    if held_bars:
        terms = [0.3 * (gross / core - 1) * fc / fyt, 0.09 * fc / fyt]
    else:
        note_unconfirmed(sheet, _("the terms of $ρ_s$"))
        terms = [least_spiral_ratio(gross, core, fc, fyt), 0.12 * fc / fyt]
    if heavy_load:
        note_unconfirmed(sheet, _("the confinement term with $k_f$"))
        kf = sheet.step("k_f", greatest(fc / 175 + 0.6, 1), NUMBER, _("Concrete strength factor"), clause)
        if held_bars:
            note_unconfirmed(sheet, _("the factor $k_n$"))
            kn = sheet.step("k_n", held_bars / (held_bars - 2), NUMBER, _("Confinement effectiveness factor"), clause)
            terms.append(0.2 * kf * kn * heavy_load / (fyt * core))
        else:
            terms.append(0.35 * kf * heavy_load / (fyt * core))
    return sheet.step("ρ_req", greatest(*terms), NUMBER, _("Confinement required"), clause, name="rho_confinement")
