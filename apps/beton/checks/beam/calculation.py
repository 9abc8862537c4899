from apps.beton.checks.beam.deflection import check_deflection
from apps.beton.checks.beam.development import give_development
from apps.beton.checks.beam.flexure import Flexure, check_flexure
from apps.beton.checks.beam.input import ConcreteBeam
from apps.beton.checks.beam.model import Beam, Ratios, describe_beam, worst
from apps.beton.checks.beam.scope import check_scope, list_omissions
from apps.beton.checks.beam.seismic import check_seismic
from apps.beton.checks.beam.shear import check_shear, check_stirrup_limits
from apps.beton.checks.beam.spacing import check_spacing
from apps.beton.checks.beam.torsion import check_torsion
from apps.beton.drawings.beam_section import add_diagrams, add_side_bars, section_drawing
from apps.beton.standards.sni_2847 import SNI_2847
from apps.sheet.blocks import Ratio
from apps.sheet.drawing import Drawing
from apps.sheet.sheet import Sheet
from apps.sheet.text import Cell, Text, _, compose

LONG_TABLE = 30  # rows


def calculate(sheet: Sheet, given: ConcreteBeam) -> None:
    beam = describe_beam(sheet, given)
    check_scope(sheet, beam)
    if not beam.faces:
        reason = _("All bars lie at mid-depth, so neither face has tension steel.")
        sheet.fail("flexure", _("Flexure"), reason, SNI_2847("22.2"))
        sheet.figure(_("The section"), lambda: _drawing(beam, None), leading=True)
        return
    flexure = check_flexure(sheet, beam)
    sheet.figure(_("The section, at its nominal moment"), lambda: _drawing(beam, flexure), leading=True)
    shears, shear_ratios = check_shear(sheet, beam)
    shears = check_seismic(sheet, beam, flexure, shears)
    torsion_ratios, is_twisted = check_torsion(sheet, beam, shears, flexure)
    check_stirrup_limits(sheet, beam, shears, always=is_twisted or given.srpmk)
    check_spacing(sheet, beam)
    check_deflection(sheet, beam)
    if not sheet.is_scratch:  # neither holds a verdict
        give_development(sheet, beam)
        _list_rows(
            sheet, given, [(_("Flexure"), flexure.ratios), (_("Shear"), shear_ratios), (_("Torsion"), torsion_ratios)]
        )
    list_omissions(sheet)


def _drawing(beam: Beam, flexure: Flexure | None) -> Drawing:
    given = beam.given
    drawing, view = section_drawing(given.section, given.cover.value, given.stirrups)
    if given.side_bars:
        add_side_bars(drawing, view, given.section, given.inset, given.side_bars, given.side_levels)
    if flexure:
        side = beam.tension_faces[0].key
        side, nominal = flexure.drawn or (side, flexure.strengths[side].nominal)
        add_diagrams(drawing, view, given.section, beam.materials, nominal, hogging=side == "top")
    return drawing


def _list_rows(sheet: Sheet, given: ConcreteBeam, columns: list[tuple[Text, Ratios]]) -> None:
    if len(given.forces) == 1:
        return
    columns = [(title, ratios) for title, ratios in columns if ratios]
    keys = [key for key in ("Pu", "Mux", "Vu", "Tu") if any(getattr(row, key).value for row in given.forces)]

    def cell(ratios: Ratios, index: int) -> Cell | Ratio:
        if index not in ratios:
            return "–"
        return _("Fail") if (ratio := ratios[index]) is None else Ratio(ratio)

    rows: list[list[Cell | Ratio]] = [
        [
            index + 1,
            row.combination or "",
            *(getattr(row, key) for key in keys),
            *(cell(ratios, index) for _title, ratios in columns),
        ]
        for index, row in enumerate(given.forces)
    ]
    leaders = [(worst(ratios), ratios) for _title, ratios in columns]
    marked = leaders[worst({place: ratios[index] for place, (index, ratios) in enumerate(leaders)})][0]
    symbols = [compose(f"${getattr(given.forces[0], key).symbol}$") for key in keys]
    headings: list[Cell] = [_("No."), _("Combination"), *symbols, *(title for title, _ratios in columns)]
    sheet.section(_("All force rows"), detail=len(rows) > LONG_TABLE)
    sheet.table(_("Ratios of each row"), headings, rows, marked_row=marked)
