import random

import pytest

from tests.kayu.dowel_joint import reference
from tests.kayu.dowel_joint.joints import run

MATERIALS = [("timber", "timber"), ("steel", "timber"), ("timber", "steel"), ("timber", "concrete")]


def random_joint(rng, materials):
    d = rng.uniform(8, 25)
    joint = {
        "diameter": d,
        "load": rng.uniform(1000, 60_000),
        "shear_planes": 1 if "concrete" in materials else rng.choice([1, 2]),
        "rows": rng.randint(1, 3),
        "per_row": rng.randint(1, 7),
        "spacing": rng.uniform(3, 6) * d,
        "row_spacing": 5 * d,
        "duration": rng.choice(["dead", "live", "roof", "wind", "impact"]),
        "temperature": rng.choice(["normal", "warm", "hot"]),
    }
    for member, material in zip(("side", "main"), materials, strict=True):
        lengths = {"timber": (25, 150), "steel": (4, 12), "concrete": (155, 250)}[material]
        fields = {"material": material, "length": rng.uniform(*lengths), "depth": rng.uniform(42, 50) * d}
        if material == "timber":
            fields |= {"gravity": rng.uniform(0.35, 0.72), "angle": rng.choice([0, rng.uniform(1, 89)])}
            fields |= {"grade": f"E{rng.randint(8, 25)}", "end": rng.uniform(3.5, 10) * d}
        if material == "concrete":
            fields["fc"] = rng.uniform(17.2, 35)
        joint |= {f"{member}_{name}": value for name, value in fields.items()}
    return joint


@pytest.mark.parametrize("method", ["dfbk", "dti"])
@pytest.mark.parametrize("moisture", ["dry", "made_wet", "wet"])
@pytest.mark.parametrize("materials", MATERIALS, ids="-".join)
def test_design_capacity_equals_the_reference(materials, moisture, method):
    rng = random.Random(f"{materials}{moisture}{method}")
    for _ in range(8):
        joint = random_joint(rng, materials) | {"method": method, "moisture": moisture}
        sheet, expected = run(**joint), reference.capacity(joint)
        assert sheet.values["Z_joint"].value == pytest.approx(expected, rel=1e-6), joint
        assert sheet.verdicts["lateral"].ratio == pytest.approx(joint["load"] / expected, rel=1e-6)
