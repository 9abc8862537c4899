import pytest

from apps.baja.standards.sni_1729.studs import stud_strength
from apps.sheet.expressions import Value
from apps.sheet.registry import find_check
from apps.sheet.sheet import Sheet

KSI, KIP, PCF = 6.894757, 4448.222, 16.01846


@pytest.mark.parametrize(
    ("fc", "density", "group", "position", "kips"),
    [(4, 110, 1, 0.75, 21.2), (4, 110, 0.85, 0.75, 18.3), (3, 145, 1, 0.75, 21.0), (4, 145, 1, 0.6, 17.2)],
)
def test_table_3_21_of_the_aisc_manual(fc, density, group, position, kips):
    given = (19.05, 65 * KSI, fc * KSI, density * PCF, group, position)
    strength = stud_strength(Sheet(), *(Value("x", each) for each in given))
    assert strength.value / KIP == pytest.approx(kips, abs=0.05)


@pytest.mark.parametrize(("ribs", "each"), [("0 mm", 95_266), ("50 mm", 64_781)])
def test_a_castellated_beam_takes_its_studs_by_number(ribs, each):
    # Rg Rp Asa Fu = 0.75 or 0.51 × 283.53 × 448, less than the concrete's share.
    check = find_check("baja.castellated_beam")
    beam = next(example.document for example in check.examples if "slab" in example.document)
    beam = beam | {"rib_height": ribs, "fc": "35 MPa", "stud_strength": None}
    by_number = check.run(beam | {"stud_count": 20, "stud_diameter": "19 mm"})
    typed = check.run(beam | {"stud_strength": f"{20 * each} N"})
    assert by_number.values["stud_strength"].value == pytest.approx(20 * each, rel=1e-4)
    assert by_number.verdicts["vierendeel"].ratio == pytest.approx(typed.verdicts["vierendeel"].ratio, rel=1e-4)
    assert list(check.understand(beam | {"stud_count": 20}).errors) == ["stud_diameter"]
