"""A castellated beam of 60 openings, and the search for the lightest parent."""

from collections.abc import Iterator
from functools import partial

from apps.baja.checks.castellated_beam import CHECK, ROOF
from apps.baja.checks.castellated_beam.search import lightest_parents
from apps.sheet.expressions import Value
from bench.measure import Result, median_seconds

LONG = ROOF | {"span": "28.5 m", "dead": "0.3 kN/m", "live": "0.5 kN/m", "camber": "100 mm"}


def results() -> Iterator[Result]:
    count = CHECK.run(LONG).values["openings"]
    assert isinstance(count, Value)
    seconds = median_seconds(partial(CHECK.run, LONG), 50)
    yield Result(f"Castellated beam of {count.value:g} openings", 1000 * seconds, "ms", at_most=20)
    inputs = [CHECK.understand(document).given for document in (LONG, *(each.document for each in CHECK.examples))]
    slowest = max(median_seconds(partial(lightest_parents, given), 1) for given in inputs)
    yield Result("Search for the lightest castellated beam", slowest, "s", at_most=2)
