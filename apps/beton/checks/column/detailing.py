"""The limits on the bars, the cover, and the ties or spiral."""

from apps.beton.checks.column.properties import Properties
from apps.beton.materials import STRENGTH, are_plain, is_plain_grade
from apps.beton.notation import Stirrups
from apps.beton.standards.sni_2847 import SNI_2847, columns, note_unconfirmed, seismic_columns, ties
from apps.beton.standards.sni_2847.materials import LEAST_CONCRETE, LEAST_SEISMIC_CONCRETE
from apps.sheet.expressions import PI, Value, amount, greatest, sin
from apps.sheet.kinds import AREA, LENGTH, NUMBER, PERCENT, SMALL_LENGTH
from apps.sheet.sheet import Sheet
from apps.sheet.text import Text, _


def rule(sheet: Sheet, name: str, title: Text, low: Value | float, high: Value | float, clause: str) -> None:
    """The verdict of detailing that `low` is at most `high`."""
    sheet.verify(name, title, low, high, SNI_2847(clause), detailing=True)


def check_bars(sheet: Sheet, column: Properties) -> None:
    given, layout, bar = column.given, column.layout, column.given.bar_diameter
    sheet.section(_("Longitudinal bars"))
    if is_plain_grade(given.fy):
        reason = _("The standard's rules for strength, cracks and bond hold for deformed bars only.")
        sheet.outside("plain_bars", _("Plain longitudinal bars"), reason, SNI_2847("20"))
    weakest = (LEAST_SEISMIC_CONCRETE if given.srpmk else LEAST_CONCRETE).value
    rule(sheet, "concrete_grade", _("Least concrete strength"), amount(weakest, STRENGTH), column.fc, "19.2.1.1")
    ratio = sheet.step("ρ_g", column.steel / column.gross, PERCENT, _("Steel ratio"), name="rho")
    rule(sheet, "steel_min", _("Least steel ratio"), amount(columns.LEAST_STEEL, PERCENT), ratio, "10.6.1.1")
    most, clause = (seismic_columns.MOST_STEEL, "18.7") if given.srpmk else (columns.MOST_STEEL, "10.6.1.1")
    rule(sheet, "steel_max", _("Largest steel ratio"), ratio, amount(most, PERCENT), clause)
    if ratio.value > columns.MOST_STEEL / 2:
        sheet.warn(_("With over 4 % of steel, lapping all the bars at one level would exceed 8 %."))
    width, depth = given.sizes
    if layout.is_round:
        fewest = columns.LEAST_BARS_SPIRAL if given.is_spiral or given.srpmk else columns.LEAST_BARS_TIED
        count = Value("n", layout.count)
        rule(sheet, "bar_count", _("Number of bars"), fewest, count, "10.7.3.1")
        pitch = (width - 2 * column.offset) * sin(180 / count)
    else:
        across, down = layout.faces
        size, count = (
            (width, Value("n_x", across.bars)) if across.pitch <= down.pitch else (depth, Value("n_y", down.bars))
        )
        pitch = (size - 2 * column.offset) / (count - 1)
    gap = sheet.step("s_c", pitch - bar, LENGTH, _("Clear spacing of the bars"), name="clear_spacing")
    rule(
        sheet,
        "bar_spacing",
        _("Spacing of the bars"),
        columns.least_bar_gap(sheet, bar, given.aggregate),
        gap,
        "25.2.3",
    )
    formula = column.offset - bar / 2
    if given.ties:
        formula -= tie_diameter(given.ties)
    label = _("Cover to the ties") if given.ties else _("Cover to the bars")
    rule(sheet, "cover", label, given.least_cover, sheet.step("c_c", formula, LENGTH, label, detail=True), "20.6.1.3.1")


def check_ties(sheet: Sheet, column: Properties) -> None:
    given = column.given
    if not given.ties:
        sheet.not_checked.append(_("The ties, which are not given: their size, spacing, cover and hold on the bars."))
        if given.is_spiral or given.srpmk:
            reason = _("A spiral column or an SRPMK column relies on its transverse bars. Give them.")
            sheet.outside("ties", _("Ties or spiral"), reason, SNI_2847("25.7"))
        return
    sheet.section(_("Ties or spiral"))
    tie, closest = tie_diameter(given.ties), Value("s", given.ties.spacing, SMALL_LENGTH)
    widest = given.middle_spacing or closest
    smallest = amount(ties.least_tie_diameter(given.bar_diameter.value, spiral=given.is_spiral), SMALL_LENGTH)
    clause = "25.7.3" if given.is_spiral else "25.7.2"
    rule(sheet, "tie_size", _("Diameter of the transverse bars"), smallest, tie, clause)
    formula = greatest(ties.SPIRAL_GAPS[0], 4 * given.aggregate / 3) if given.is_spiral else 4 * given.aggregate / 3
    tightest = sheet.step(
        "s_min", formula + tie, SMALL_LENGTH, _("Closest spacing that lets the concrete through"), detail=True
    )
    note_unconfirmed(sheet, _("the least gap between ties"))
    rule(sheet, "tie_gap", _("Gap between the transverse bars"), tightest, closest, clause)
    if given.is_spiral:
        _check_spiral(sheet, column, tie, widest)
        return
    if are_plain(given.ties, given.fyt):
        sheet.warn(_("The standard asks for deformed ties, and allows plain bars only in spirals."))
    limit = ties.widest_tie_spacing(sheet, given.bar_diameter, tie, given.least_size)
    rule(sheet, "tie_spacing", _("Spacing of the ties"), widest, limit, "25.7.2.1")
    titles = {"x": _("Legs to hold the bars along the width"), "y": _("Legs to hold the bars along the depth")}
    for (axis, title), face in zip(titles.items(), column.layout.faces, strict=False):
        gap = face.pitch - given.bar_diameter.value
        remark = _("{bars} bars, {gap} clear", bars=face.bars, gap=amount(gap, LENGTH))
        needed = ties.legs_needed(face.bars, gap)
        sheet.verify(f"bar_support_{axis}", title, needed, face.legs, SNI_2847("25.7.2.3"), remark, detailing=True)


def tie_diameter(stirrups: Stirrups) -> Value:
    return Value("d_t", stirrups.legs.diameter, SMALL_LENGTH)


def round_core(sheet: Sheet, column: Properties, tie: Value, spacing: Value) -> tuple[Value, Value]:
    """The core's area, and the volume of spiral or hoops over that of the core."""
    formula = column.given.least_size - 2 * Value("c_c", column.layout.cover, LENGTH)
    across = sheet.step("D_c", formula, LENGTH, _("Core, to the outside of the transverse bars"), detail=True)
    core = sheet.step("A_ch", PI * across**2 / 4, AREA, _("Area of the core"), detail=True)
    formula = PI * tie**2 * (across - tie) / (across**2 * spacing)
    return core, sheet.step("ρ_s", formula, NUMBER, _("Volume ratio of the transverse bars"), name="rho_s")


def _check_spiral(sheet: Sheet, column: Properties, tie: Value, pitch: Value) -> None:
    note_unconfirmed(sheet, _("the least spiral ratio"))
    limit = sheet.step(
        "s_max", ties.SPIRAL_GAPS[1] + tie, SMALL_LENGTH, _("Widest pitch"), SNI_2847("25.7.3"), detail=True
    )
    rule(sheet, "spiral_pitch", _("Pitch of the spiral"), pitch, limit, "25.7.3")
    core, ratio = round_core(sheet, column, tie, pitch)
    formula = ties.least_spiral_ratio(column.gross, core, column.fc, column.fyt)
    needed = sheet.step("ρ_s,min", formula, NUMBER, _("Least spiral ratio"), SNI_2847("25.7.3"))
    rule(sheet, "spiral_ratio", _("Amount of spiral"), needed, ratio, "25.7.3")
