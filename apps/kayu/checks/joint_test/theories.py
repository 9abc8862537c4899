"""The yield loads, with bearing strengths from formulas (theory 1) and from tests (theory 2)."""

from typing import NamedTuple

from apps.kayu.checks.joint_test.input import JointTest
from apps.kayu.checks.joint_test.paper import GRAVITY_RANGE, LEAST_DIAMETER, PAPER, SPECIES, equation
from apps.kayu.standards.sni_7973.yield_model import MODES, TR_12, Embedment, yield_loads
from apps.sheet.blocks import Ratio
from apps.sheet.expressions import Value, amount, least
from apps.sheet.kinds import FORCE, NUMBER, SMALL_LENGTH, STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import Cell, _


class Theory(NamedTuple):
    number: int
    loads: dict[str, Value]
    mode: str
    least: Value


def work_theories(sheet: Sheet, given: JointTest) -> list[Theory]:
    sheet.section(_("Theory 1: bearing strengths from formulas"))
    fyb = _bending_strength(sheet, given)
    side = sheet.step("F_es", 77.25 * _gravity(sheet, given), STRESS, _("Bearing strength of the timber"), equation(2))
    main = sheet.step("F_em", 3 * given.main_fc, STRESS, _("Bearing strength of the concrete"), equation(3))
    if given.diameter.value < LEAST_DIAMETER - 1e-9:
        message = _(
            "The timber's bearing formula holds for diameters from {least}, so theory 1 is outside its range.",
            least=amount(LEAST_DIAMETER, SMALL_LENGTH),
        )
        sheet.warn(message)
    theories = [_theory(sheet, given, 1, fyb, side, main)]
    if given.side_bearing or given.main_bearing:
        sheet.section(_("Theory 2: measured bearing strengths"))
        measured = given.side_bearing
        if measured is None and given.species:
            label = _("The paper's mean for {species}", species=SPECIES[given.species].name)
            measured = sheet.state("F_es", SPECIES[given.species].bearing, STRESS, label, PAPER)
        if not (measured and given.main_bearing):
            sheet.warn(_("Only one bearing strength was measured. Theory 2 takes the other from theory 1."))
        theories.append(_theory(sheet, given, 2, fyb, measured or side, given.main_bearing or main))
    else:
        sheet.not_checked.append(_("Theory 2, since no measured bearing strength is given."))
    return theories


def _bending_strength(sheet: Sheet, given: JointTest) -> Value:
    if given.fyb:
        if given.fy or given.fu:
            sheet.note(_("$F_yb$ is given, so the stresses of the tension test are not used."))
        return given.fyb
    assert given.fy
    assert given.fu
    return sheet.step("F_yb", (given.fy + given.fu) / 2, STRESS, _("Bending yield strength"), equation(1), name="Fyb")


def _gravity(sheet: Sheet, given: JointTest) -> Value:
    gravity = given.side_gravity
    if gravity is None:
        species = SPECIES[str(given.species)]
        gravity = sheet.state(
            "G", species.gravity, NUMBER, _("The paper's mean for {species}", species=species.name), PAPER
        )
    low, high = GRAVITY_RANGE
    if not low <= gravity.value <= high:
        message = _(
            "The specific gravity {gravity} lies outside {low} to {high}, the range of the timber's bearing formula. "
            "Theory 1 is an extrapolation.",
            gravity=amount(gravity.value),
            low=amount(low),
            high=amount(high),
        )
        sheet.warn(message)
    return gravity


def _theory(sheet: Sheet, given: JointTest, number: int, fyb: Value, side: Value, main: Value) -> Theory:
    loads = yield_loads(
        sheet, given.diameter, fyb, Embedment(side, given.side_length), Embedment(main, given.main_length)
    )
    mode = min(loads, key=lambda each: loads[each].value)
    label = _("Yield load, in mode {mode}", mode=mode)
    lowest = sheet.step(f"Z_{number}", least(*loads.values()), FORCE, label, TR_12, name=f"Z_theory{number}")
    sheet.values[f"mode_theory{number}"] = mode
    sheet.values |= {f"Z_{each}_theory{number}": load for each, load in loads.items()}
    return Theory(number, loads, mode, lowest)


def tabulate_modes(sheet: Sheet, theories: list[Theory]) -> None:
    modes = {theory.mode for theory in theories}
    rows: list[list[Cell | Ratio]] = [
        [mode, how, *(amount(each.loads[mode].value, FORCE) for each in theories)] for mode, how in MODES.items()
    ]
    marked = list(MODES).index(theories[0].mode)
    if len(modes) > 1:
        marked = len(rows)
        both = " / ".join(each.mode for each in theories)
        rows.append(
            [both, _("The governing mode of each theory"), *(amount(each.least.value, FORCE) for each in theories)]
        )
    sheet.table(
        _("Yield loads of one screw, which are not design values"),
        [_("Mode"), _("How it yields"), *(_("Theory {number}", number=each.number) for each in theories)],
        rows,
        marked_row=marked,
        leading=True,
    )
