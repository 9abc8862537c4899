"""100,000 load-slip readings, from JSON rows and from a file's bytes to the whole sheet."""

import math
import random
from collections.abc import Iterator

from apps.exchange.bulk import read_bulk
from apps.kayu.checks.joint_test import CHECK
from apps.kayu.checks.joint_test.input import READINGS
from bench.measure import Result, median_seconds

SPECIMENS, EACH = 10, 10_000


def made_up_csv() -> bytes:
    chance = random.Random(1)
    lines = ["Benda uji;Slip (mm);Beban (kN)"]
    for specimen in range(SPECIMENS):
        for index in range(EACH):
            slip = 20 * index / EACH
            load = 5.5 * math.tanh(slip / 2.5) + 0.25 * slip + chance.gauss(0, 0.02)
            lines.append(f"S{specimen};{slip + chance.gauss(0, 0.002):.4f};{load:.4f}".replace(".", ","))
    return "\r\n".join(lines).encode()


def results() -> Iterator[Result]:
    joint, data = CHECK.examples[1].document, made_up_csv()
    rows = read_bulk(READINGS, data).rows
    from_json = median_seconds(lambda: CHECK.run(joint | {"readings": rows}), 3)
    yield Result("Sheet from 100,000 readings as JSON rows", from_json, "s", at_most=1)
    from_csv = median_seconds(lambda: CHECK.run(joint | {"readings": read_bulk(READINGS, data).rows}), 3)
    yield Result("Sheet from 100,000 readings as CSV", from_csv, "s", at_most=1)
