import math
import random
import statistics

import pytest

from apps.kayu.checks.joint_test import CHECK
from apps.kayu.checks.joint_test.curves import analyse, specimens_in
from apps.kayu.checks.joint_test.input import READINGS
from apps.kayu.checks.joint_test.plots import construction
from apps.sheet.blocks import Table
from tests.kayu.joint_test import reference
from tests.kayu.joint_test.test_joint_test import JOINT
from tests.support.printed import assert_lines_agree


def rough_curve(chance):
    """As from a hand pump, in mm and N. About one in six breaks before it yields."""
    knee, stiffness, hardening = chance.uniform(3000, 8000), chance.uniform(1200, 4000), chance.uniform(0, 400)
    last = 0.7 * knee / stiffness if chance.random() < 0.17 else chance.uniform(8, 25)
    count, slack = chance.randint(8, 60), chance.choice([0, 0.3])
    points = [(0.0, 0)]
    for step in range(1, count + 1):
        slip = last * step / count
        load = (knee * math.tanh(slip * stiffness / knee) + hardening * slip) * chance.uniform(0.97, 1.03)
        points.append((round(slack + slip, 3), round(load, -1)))
        slip, load = points[-1]
        points += chance.choice([[], [], [(slip, load)], [(slip + 0.02, load)], [(slip - 0.01, round(0.9 * load))]])
    return points + [(slip + step, round(load * (1 - 0.2 * step))) for step in range(1, chance.randint(1, 5))]


def rows_of(curves):
    return [
        {"specimen": f"S{number}", "slip": f"{slip} mm", "load": f"{load} N"}
        for number, points in enumerate(curves)
        for slip, load in points
    ]


def sheet_of(curves, diameter):
    return CHECK.run(JOINT | {"species": "surian", "diameter": f"{diameter} mm", "readings": rows_of(curves)})


@pytest.mark.parametrize("seed", range(20))
def test_each_specimen_and_the_statistics_equal_the_reference(seed):
    chance = random.Random(seed)
    diameter, curves = chance.choice([6, 8, 12, 16]), [rough_curve(chance) for _ in range(10)]
    expected = [reference.results(points, diameter) for points in curves]
    sheet = sheet_of(curves, diameter)
    tables = {block.caption.source: block.rows for block in sheet.blocks() if isinstance(block, Table)}
    for column, name in enumerate(("P_max", "P_offset", "K1", "K2")):
        found = [getattr(row[column + 1], "value", None) for row in tables["Results of each specimen"]]
        assert found == pytest.approx([each[name] for each in expected]), name
        numbers = [each[name] for each in expected if each[name] is not None]
        mean, deviation = statistics.mean(numbers), statistics.stdev(numbers)
        _symbol, count, *spread = tables["Mean, range and scatter"][column]
        assert [count, sheet.values[name].value, *(cell.value for cell in spread)] == pytest.approx(
            [len(numbers), mean, mean, min(numbers), max(numbers), deviation, deviation / mean]
        )
    assert_lines_agree(sheet)


@pytest.mark.parametrize("seed", range(10))
def test_the_lines_drawn_have_the_slopes_and_the_offset_printed(seed):
    points = rough_curve(random.Random(seed))
    expected = reference.results(points, 8)
    plot = construction(analyse(specimens_in(READINGS.read_rows(rows_of([points]))[0])[0], 8), 0.4)
    _readings, *lines = [series.points for series in plot.series if series.style in ("line", "guide")]
    slopes = [(end[1] - start[1]) / (end[0] - start[0]) for start, end in lines]
    assert slopes == pytest.approx([expected[name] for name in ("K1", "K1", "K2") if expected[name] is not None])
    assert lines[1][1][0] - lines[0][1][0] == pytest.approx(0.4)
