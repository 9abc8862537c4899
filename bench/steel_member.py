"""The steel member's sheet, and its search through the catalogue."""

from collections.abc import Iterator
from functools import partial

from apps.baja.checks.member import CHECK
from apps.baja.checks.member.search import lightest_sections
from bench.measure import Result, median_seconds


def results() -> Iterator[Result]:
    documents = [example.document for example in CHECK.examples]
    sheet = max(median_seconds(partial(CHECK.run, document), 100) for document in documents)
    yield Result("Steel member: the sheet", 1000 * sheet, "ms", at_most=5)
    inputs = [CHECK.understand(document).given for document in documents]
    search = max(median_seconds(partial(lightest_sections, given), 15) for given in inputs)
    yield Result("Steel member: the five lightest sections", 1000 * search, "ms", at_most=50)
