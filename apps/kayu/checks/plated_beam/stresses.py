"""Stresses by the transformed section and by load sharing, and the verdicts on them."""

from typing import NamedTuple

from apps.kayu.checks.plated_beam.forces import Actions, Forces
from apps.kayu.checks.plated_beam.input import PlatedBeam
from apps.kayu.checks.plated_beam.properties import NOTES, Materials, Section
from apps.kayu.standards.pkki_1961 import PKKI
from apps.sheet.expressions import Expr, Value, greatest
from apps.sheet.kinds import FORCE, LENGTH, MODULUS, MOMENT, NUMBER, STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

TIMBER_BENDING, STEEL_BENDING = _("Bending stress in the timber"), _("Bending stress in the steel")
TIMBER_SHEAR, STEEL_SHEAR = _("Shear stress in the timber"), _("Shear stress in the steel")


class Stresses(NamedTuple):
    timber_bending: Value
    steel_bending: Value
    timber_shear: Value
    steel_shear: Value


def rectangle_shear(shear: Expr, area: Value) -> Expr:
    return 3 * shear / (2 * area)


def by_transformed_section(sheet: Sheet, given: PlatedBeam, n: Value, section: Section, actions: Actions) -> Stresses:
    sheet.section(_("Method 1: transformed section"))
    b, h, b_s, t_s = given.width, given.depth, given.plate_width, given.plate_thickness
    (moment, shear), inertia = actions, section.inertia
    timber = sheet.step("σ_k,1", moment * section.timber_edge / inertia, STRESS, TIMBER_BENDING, NOTES)
    steel = sheet.step("σ_s,1", n * moment * section.steel_edge / inertia, STRESS, STEEL_BENDING, NOTES)
    at_axis = sheet.step("S", b * h**2 / 8 + section.plate_moment, MODULUS, _("First moment at the neutral axis"))
    if given.has_side_plates:
        width = sheet.step("b_t", b + 2 * n * t_s, LENGTH, _("Transformed width at the neutral axis"))
        middle = sheet.step("τ_n", shear * at_axis / (width * inertia), STRESS, _("Shear stress at the neutral axis"))
        at_edge = sheet.step("S_e", b * (h**2 - b_s**2) / 8, MODULUS, _("First moment at the plate's edge"))
        edge = sheet.step(
            "τ_e", shear * at_edge / (b * inertia), STRESS, _("Shear stress just beyond the plate's edge")
        )
        timber_shear, steel_shear = greatest(middle, edge), n * middle
    else:
        timber_shear = shear * at_axis / (b * inertia)
        steel_shear = shear * section.plate_moment / (b_s * inertia)
    return Stresses(
        timber,
        steel,
        sheet.step("τ_k,1", timber_shear, STRESS, TIMBER_SHEAR, NOTES, name="tau_timber_transformed"),
        sheet.step("τ_s,1", steel_shear, STRESS, STEEL_SHEAR, NOTES, name="tau_steel_transformed"),
    )


def by_load_sharing(
    sheet: Sheet, given: PlatedBeam, materials: Materials, section: Section, actions: Actions
) -> tuple[Stresses, Value]:
    """The stresses, and the steel's share of the load."""
    sheet.section(_("Method 2: load sharing"))
    sheet.note(_("Timber and steel deflect alike, so each carries load in proportion to its $EI$."))
    i_k, i_s = section.timber_inertia, section.steel_inertia
    timber, steel = materials.modulus * i_k, given.steel_modulus * i_s
    share = sheet.step("α_s", steel / (timber + steel), NUMBER, _("The steel's share"), NOTES, name="steel_share")
    m_k = sheet.step("M_k", (1 - share) * actions.moment, MOMENT, _("Moment in the timber"), name="M_timber")
    m_s = sheet.step("M_s", share * actions.moment, MOMENT, _("Moment in the steel"), name="M_steel")
    v_k = sheet.step("V_k", (1 - share) * actions.shear, FORCE, _("Shear in the timber"), name="V_timber")
    v_s = sheet.step("V_s", share * actions.shear, FORCE, _("Shear in the steel"), name="V_steel")
    stresses = Stresses(
        sheet.step("σ_k,2", m_k * section.timber_edge / i_k, STRESS, TIMBER_BENDING, NOTES, name="sigma_timber_shared"),
        sheet.step("σ_s,2", m_s * section.steel_edge / i_s, STRESS, STEEL_BENDING, NOTES, name="sigma_steel_shared"),
        sheet.step(
            "τ_k,2", rectangle_shear(v_k, section.timber_area), STRESS, TIMBER_SHEAR, NOTES, name="tau_timber_shared"
        ),
        sheet.step(
            "τ_s,2", rectangle_shear(v_s, section.steel_area), STRESS, STEEL_SHEAR, NOTES, name="tau_steel_shared"
        ),
    )
    return stresses, share


def check_stresses(
    sheet: Sheet,
    given: PlatedBeam,
    materials: Materials,
    section: Section,
    forces: Forces,
    methods: tuple[Stresses, Stresses],
) -> Stresses:
    """Gives the verdicts, and returns the largest stresses anywhere along the beam."""
    transformed, shared = methods
    bending, shear = [transformed.timber_bending], [transformed.timber_shear, shared.timber_shear]
    if forces.bare:
        bare_bending, bare_shear = _bare_timber(sheet, materials, section, forces.bare)
        bending.append(bare_bending)
        shear.append(bare_shear)

    sheet.section(_("Stresses against their allowable values"))
    allowable = (materials.bending, given.steel_bending, materials.shear, materials.steel_shear)
    labels = (TIMBER_BENDING, STEEL_BENDING, TIMBER_SHEAR, STEEL_SHEAR)
    sheet.table(
        _("The two methods side by side"),
        [_("Stress"), _("Transformed section"), _("Load sharing"), _("Allowable")],
        [list(row) for row in zip(labels, transformed, shared, allowable, strict=True)],
    )
    sheet.note(_("The methods agree in bending but not in shear, where the larger stress is checked."))
    largest = Stresses(
        sheet.step("σ_k", greatest(*bending), STRESS, _("Largest bending stress in the timber"), name="sigma_timber"),
        sheet.step(
            "σ_s", transformed.steel_bending, STRESS, _("Largest bending stress in the steel"), name="sigma_steel"
        ),
        sheet.step("τ_k", greatest(*shear), STRESS, _("Largest shear stress in the timber"), name="tau_timber"),
        sheet.step(
            "τ_s",
            greatest(transformed.steel_shear, shared.steel_shear),
            STRESS,
            _("Largest shear stress in the steel"),
            name="tau_steel",
        ),
    )
    sheet.verify("timber_bending", _("Timber in bending"), largest.timber_bending, materials.bending, PKKI())
    sheet.verify("timber_shear", _("Timber in shear"), largest.timber_shear, materials.shear, PKKI())
    sheet.verify("steel_bending", _("Steel in bending"), largest.steel_bending, given.steel_bending, NOTES)
    sheet.verify("steel_shear", _("Steel in shear"), largest.steel_shear, materials.steel_shear, NOTES)
    return largest


def _bare_timber(sheet: Sheet, materials: Materials, section: Section, actions: Actions) -> tuple[Value, Value]:
    sheet.section(_("Bare timber beyond the plates"))
    formula = actions.moment * section.timber_edge / section.timber_inertia
    bending = sheet.step("σ_k,0", formula, STRESS, TIMBER_BENDING, name="sigma_bare")
    shear = sheet.step(
        "τ_k,0", rectangle_shear(actions.shear, section.timber_area), STRESS, TIMBER_SHEAR, name="tau_bare"
    )
    sheet.verify("bare_bending", _("Bare timber in bending"), bending, materials.bending, PKKI())
    sheet.verify("bare_shear", _("Bare timber in shear"), shear, materials.shear, PKKI())
    return bending, shear
