"""A column with 1,000 force rows, from JSON input to the whole sheet."""

import random
from collections.abc import Iterator
from functools import partial

from apps.beton.checks.column import CHECK
from bench.measure import Result, median_seconds

ROWS = 1000


def force_rows(axial: float, moment: float) -> list[dict[str, str]]:
    chance = random.Random(1)
    return [
        {
            "combination": f"C{index}",
            "Pu": f"{chance.uniform(-0.25, 1) * axial:.1f} kN",
            "Mux": f"{chance.uniform(-1, 1) * moment:.1f} kNm",
            "Muy": f"{chance.uniform(-0.6, 0.6) * moment:.1f} kNm",
            "Vu": f"{chance.uniform(-150, 150):.1f} kN",
        }
        for index in range(ROWS)
    ]


def results() -> Iterator[Result]:
    rectangular, circular = (example.document for example in CHECK.examples[:2])
    documents = {
        "rectangular": rectangular | {"length": "4.5 m", "forces": force_rows(2500, 250)},
        "circular": circular | {"forces": force_rows(1800, 120)},
    }
    for shape, document in documents.items():
        seconds = median_seconds(partial(CHECK.run, document), 5)
        yield Result(f"Slender {shape} column, 1,000 force rows", seconds, "s", at_most=1)
