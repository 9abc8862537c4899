"""The web between the openings: buckling and weld shear at every post, point loads, and vertical shear."""

from typing import NamedTuple

from apps.baja.checks.castellated_beam.design import Design, Stage
from apps.baja.checks.castellated_beam.layout import Post
from apps.baja.checks.castellated_beam.openings import Opening
from apps.baja.standards.design_guide_31 import GUIDE
from apps.baja.standards.design_guide_31.posts import (
    beyond_range,
    beyond_steel,
    buckling_shear,
    strut_strength,
    weld_shear,
)
from apps.baja.standards.sni_1729 import SNI_1729
from apps.baja.standards.sni_1729.concentrated import web_crippling, web_yielding
from apps.baja.standards.sni_1729.shear import design_shear
from apps.sheet.blocks import Ratio
from apps.sheet.expressions import Expr, Value, amount
from apps.sheet.kinds import FORCE, LENGTH, NUMBER, SPAN
from apps.sheet.sheet import Sheet
from apps.sheet.text import Cell, _, compose


class WebStrength(NamedTuple):
    buckling: Value | None  # None beyond the guide's range
    shear: Value


class PostForces(NamedTuple):
    post: Post
    left: float  # the bottom tee's force on either side
    right: float
    load: float  # of the point loads that stand on it with no stiffener
    buckling: float
    weld: float


def web_strength(sheet: Sheet, design: Design) -> WebStrength:
    cut, fy, buckling = design.cut, design.steel.fy, None
    sheet.section(_("Strength of the web"))
    if not beyond_range(cut):
        buckling = min((buckling_shear(sheet, cut, tee, fy) for tee in cut.halves), key=lambda each: each.value)
    solid = cut.solid()
    clear = solid.values.h.named("h_w")
    return WebStrength(buckling, design_shear(sheet, cut.dg, clear, cut.web, fy, is_rolled=solid.is_rolled))


def check_web(
    sheet: Sheet, design: Design, stage: Stage, strength: WebStrength, openings: dict[int, list[Opening]]
) -> None:
    sheet.section(stage.title(_("Web posts")))
    found = _post_forces(design, stage, strength, openings)
    if not sheet.is_scratch:
        _tabulate(sheet, found, strength)
    title = stage.title(_("Buckling of a web post"))
    if strength.buckling:
        worst = max((each for forces in found for each in forces), key=lambda each: each.buckling)
        ratio = _work_buckling(sheet, design, worst, strength.buckling)
        sheet.verify(stage.name("web_post"), title, ratio, 1, GUIDE(), _("Post {name}", name=worst.post.name))
        if reason := beyond_steel(ratio.value, design.steel.fy):
            sheet.outside(stage.name("post_steel"), stage.title(_("Posts of high-strength steel")), reason, GUIDE())
    elif reason := beyond_range(design.cut):
        sheet.outside(stage.name("web_post"), title, reason, GUIDE())

    every = [each for forces in found for each in forces]
    if not stage.is_wet and (inner := [abs(each.right - each.left) for each in every if each.post.pitches == 1]):
        sheet.values["V_post"] = Value("V_rh", max(inner), FORCE)
    worst = max(every, key=lambda each: each.weld)
    demand = _horizontal_shear(sheet, worst)
    width = Value("e" if worst.post.pitches == 1 else "l_w", worst.post.end - worst.post.start, LENGTH)
    capacity, title = weld_shear(sheet, width, design.cut.web, design.steel.fy), stage.title(_("Shear along the weld"))
    sheet.verify(stage.name("weld_shear"), title, demand, capacity, GUIDE(), _("Post {name}", name=worst.post.name))

    reaction = stage.growth * max(max(each.statics.reactions) for each in stage.combinations)
    demand = sheet.state("V_u", reaction, FORCE, _("Largest shear, at a support"))
    title = stage.title(_("Vertical shear in the solid web"))
    sheet.verify(stage.name("gross_shear"), title, demand, strength.shear, SNI_1729("G2.1"))


def check_point_loads(sheet: Sheet, design: Design, stage: Stage) -> None:
    """Each load is taken as a knife edge, on a web as deep as the finished beam."""
    forces = [
        (load.at, sum(other.force for other in each.points if abs(other.at - load.at) <= design.cut.e.value))
        for each in stage.combinations
        for load in each.points
    ]
    if not forces:
        return
    sheet.section(_("Point loads"))
    for at, _force in forces:
        if number := design.layout.opening_under(at):
            reason = _(
                "The load at {place} stands over opening {number}. Fill the opening, or move the load to a post.",
                place=amount(at, SPAN),
                number=number,
            )
            sheet.outside("point_load", _("Web under a point load"), reason, GUIDE())
            return
    if design.given.stiffened:
        sheet.not_checked.append(_("The stiffeners under the point loads."))
        return
    solid, fy, bearing = design.cut.solid(), design.steel.fy, Value("l_b", 0, LENGTH)

    def strength(paper: Sheet, at: float) -> Value:
        distance = Value("x", min(at, design.layout.span - at), LENGTH)
        limits = [clause(paper, solid, fy, bearing, distance) for clause in (web_yielding, web_crippling)]
        return min(limits, key=lambda each: each.value)

    at, force = max(forces, key=lambda each: each[1] / strength(Sheet(), each[0]).value)
    demand = sheet.state("R_u", force, FORCE, _("Factored load at {place}", place=amount(at, SPAN)))
    sheet.verify("point_load", _("Web under a point load"), demand, strength(sheet, at), SNI_1729("J10"))


def _strut(sheet: Sheet, design: Design, post: Post) -> Value:
    """Of a wide post, no more counts than a plain post has where it meets the tees."""
    width = Value("b_p", min(post.end - post.start, design.cut.e.value + 2 * design.cut.b.value), LENGTH)
    return strut_strength(sheet, design.cut, width, design.steel.fy)


def _post_forces(
    design: Design, stage: Stage, strength: WebStrength, openings: dict[int, list[Opening]]
) -> list[list[PostForces]]:
    """For each post, under each combination."""
    per_width = weld_shear(Sheet(), amount(1), design.cut.web, design.steel.fy).value
    found = []
    for post in design.layout.posts():
        forces = []
        for index, combination in enumerate(stage.combinations):
            left, right = (openings[side][index].chord if side else 0.0 for side in (post.left, post.right))
            shear, width = abs(right - left), post.end - post.start
            load = sum(each.force for each in combination.points if post.start - 1e-6 <= each.at <= post.end + 1e-6)
            load = 0.0 if design.given.stiffened else load
            buckling = shear / post.pitches / strength.buckling.value if post.pitches and strength.buckling else 0.0
            buckling += load / _strut(Sheet(), design, post).value if load else 0.0
            forces.append(PostForces(post, left, right, load, buckling, shear / (per_width * width)))
        found.append(forces)
    return found


def _horizontal_shear(sheet: Sheet, forces: PostForces) -> Value:
    formula = abs(Value("T_i+1", forces.right, FORCE) - Value("T_i", forces.left, FORCE))
    return sheet.step("V_rh", formula, FORCE, _("Horizontal shear in post {name}", name=forces.post.name), GUIDE())


def _work_buckling(sheet: Sheet, design: Design, forces: PostForces, capacity: Value) -> Value:
    """A post made wide by filling counts as no more than the plain posts within it."""
    post = forces.post
    ratio: Expr = Value("η_h", 0)
    if post.pitches:
        ratio = _horizontal_shear(sheet, forces) / (post.pitches * capacity if post.pitches > 1 else capacity)
    if forces.load:
        load = sheet.state("R_u", forces.load, FORCE, _("Point loads on post {name}", name=post.name))
        ratio += load / _strut(sheet, design, post)
    return sheet.step("η", ratio, NUMBER, _("Buckling of a web post"), GUIDE())


def _tabulate(sheet: Sheet, found: list[list[PostForces]], strength: WebStrength) -> None:
    rows: list[list[Cell | Ratio]] = []
    for forces in found:
        post, buckling = forces[0].post, max(each.buckling for each in forces)
        shear = amount(max(abs(each.right - each.left) for each in forces), FORCE)
        shown = Ratio(buckling) if strength.buckling and (post.pitches or buckling) else "–"
        rows.append(
            [post.name, amount(post.end - post.start, LENGTH), shear, shown, Ratio(max(each.weld for each in forces))]
        )
    headings: list[Cell] = [_("Post"), _("Width"), compose("$V_rh$"), _("Post buckling"), _("Shear along the weld")]
    sheet.table(_("Every post, named by the openings or supports beside it"), headings, rows, detail=True)
