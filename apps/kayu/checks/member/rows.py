"""The verdicts on one set of forces that act together."""

from collections.abc import Iterator
from typing import NamedTuple

from apps.kayu.checks.member.capacities import Timber
from apps.sheet.expressions import Expr, Value, greatest, total
from apps.sheet.text import Cell, Text, _

TITLES = {
    "tension": _("Axial tension"),
    "compression": _("Axial compression"),
    "bending_x": _("Bending about x"),
    "bending_y": _("Bending about y"),
    "shear": _("Shear"),
    "tension_bending": _("Tension with bending, tension edge"),
    "net_compression": _("Tension with bending, compression edge"),
    "elastic_buckling": _("Margin against elastic buckling"),
    "combined": _("Compression and bending about both axes"),
}
# They head the table of ratios, where the titles would not fit.
SYMBOLS = {
    "tension": "$P_u,t$/$T′$",
    "compression": "$P_u$/$P′$",
    "bending_x": "$M_ux$/$M′_x$",
    "bending_y": "$M_uy$/$M′_y$",
    "shear": "$V_u$/$V′$",
    "tension_bending": "$η_t$",
    "net_compression": "$η_c$",
    "elastic_buckling": "$η_E$",
    "combined": "$η$",
}


class Demand(NamedTuple):
    """Sizes, without signs."""

    name: Cell
    time: Value
    compression: Value
    tension: Value
    moments: dict[str, Value]
    shear: Value

    def title(self, verdict: str) -> Text:
        """The combined verdict is named after the forces that act."""
        if verdict == "combined" and not self.compression.value:
            return _("Bending about both axes")
        if verdict == "combined" and not all(moment.value for moment in self.moments.values()):
            return _("Compression with bending")
        return TITLES[verdict]


class Finding(NamedTuple):
    """With no capacity, `demand` is a sum that may reach 1. With no demand, `reason` says why there is no number."""

    name: str
    demand: Expr | None
    capacity: Value | None = None
    reason: Text | None = None
    fails: bool = False

    @property
    def ratio(self) -> float:
        if self.demand is None or (self.capacity and self.capacity.value <= 0):
            return float("inf")
        ratio = self.demand.value / (self.capacity.value if self.capacity else 1)
        return ratio if ratio >= 0 else float("inf")


NO_COLUMN_LENGTHS = _("Compression needs the buckling lengths about both axes.")
NO_BEAM_LENGTH = _("Give the unbraced or effective length in bending, or state that the compression edge is held.")
BUCKLES = _("The forces reach the elastic buckling load.")


def findings(timber: Timber, capacity: dict[str, Value], row: Demand) -> Iterator[Finding]:
    complete = True
    for name, force, key in (
        ("tension", row.tension, "phi_Tn"),
        ("compression", row.compression, "phi_Pn"),
        ("bending_x", row.moments["x"], "phi_Mnx"),
        ("bending_y", row.moments["y"], "phi_Mny"),
        ("shear", row.shear, "phi_Vn"),
    ):
        if force.value and key in capacity:
            yield Finding(name, force, capacity[key])
        elif force.value:
            complete = False
            yield Finding(name, None, reason=NO_COLUMN_LENGTHS if name == "compression" else NO_BEAM_LENGTH)
    acting = (row.tension, row.compression, *row.moments.values())
    if complete and sum(bool(force.value) for force in acting) > 1:
        yield from _combined(timber, capacity, row)


def _combined(timber: Timber, capacity: dict[str, Value], row: Demand) -> Iterator[Finding]:
    """The stress equations, with each stress over its design value written as a force over its resistance."""
    one, two = ("x", "y") if timber.given.strong_axis == "x" else ("y", "x")
    strong, weak, axial = row.moments[one], row.moments[two], row.compression
    softening: dict[str, list[Expr]] = {one: [], two: []}
    if axial.value:
        for axis in softening:
            softening[axis].append(axial / (timber.buckling[axis] * timber.area))
    if strong.value and "b" in timber.buckling:
        softening[two].append((strong / (timber.buckling["b"] * timber.moduli[one])) ** 2)
    if row.tension.value:
        pairs = ((row.tension, "phi_Tn"), (strong, "braced"), (weak, f"phi_Mn{two}"))
        yield Finding("tension_bending", total(force / capacity[key] for force, key in pairs if force.value))
        if strong.value:
            relieved = greatest(strong - row.tension * timber.moduli[one] / timber.area, 0)
            net = relieved / capacity[f"phi_Mn{one}"]
            yield Finding("net_compression", net + weak / capacity[f"phi_Mn{two}"] if weak.value else net)
        # A little tension must not spare biaxial bending its amplification.
        if not (strong.value and weak.value):
            return
    sums = {axis: total(terms) for axis, terms in softening.items() if terms}
    if sums:
        yield Finding("elastic_buckling", greatest(*sums.values()))
    if not all(each.value < 1 for each in sums.values()):
        yield Finding("combined", None, reason=BUCKLES, fails=True)
        return
    terms = [(axial / capacity["phi_Pn"]) ** 2] if axial.value else []
    for axis, moment in row.moments.items():
        if moment.value:
            resistance = capacity[f"phi_Mn{axis}"]
            terms.append(moment / (resistance * (1 - sums[axis]) if axis in sums else resistance))
    yield Finding("combined", total(terms))
