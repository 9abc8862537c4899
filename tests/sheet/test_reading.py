import pytest

from apps.sheet.check import Check
from apps.sheet.expressions import Value
from apps.sheet.fields import Choice, Count, Flag, Input, Quantity, Rows, Words, declare
from apps.sheet.kinds import FORCE, LENGTH, LINE_LOAD
from apps.sheet.quantities import Style
from apps.sheet.text import Text, plain


class Row(Input):
    type: str = declare(Choice(Text("Type"), {"point": Text("Point"), "uniform": Text("Uniform")}))
    value: Value = declare(
        Quantity(Text("Load"), LINE_LOAD, at_least=0, at_most=1e6, kind_by=("type", {"point": FORCE}))
    )
    at: Value = declare(Quantity(Text("At"), LENGTH, at_least=0, at_most="9 m", when=("type", ("point",))))


class Sample(Input):
    width: Value = declare(Quantity(Text("Width"), LENGTH, symbol="b", at_least="1 cm", at_most="1 m"))
    count: Value = declare(Count(Text("Count"), at_least=1, at_most=9, default=2))
    hollow: bool = declare(Flag(Text("Hollow"), default=False))
    wall: Value = declare(Quantity(Text("Wall"), LENGTH, at_least=1, at_most=99, when=("hollow", (True,))))
    name: str = declare(Words(Text("Name"), optional=True))
    loads: tuple = declare(Rows(Text("Loads"), Row, optional=True, max_rows=2))

    def problems(self):
        if self.wall and 2 * self.wall.value > self.width.value:
            yield "wall", Text("Too thick.")


CHECK = Check("test.sample", Text("Sample"), Text(""), "", Sample, lambda sheet, given: None, [])


@pytest.mark.parametrize(
    ("changes", "key", "cause"),
    [
        ({"width": None}, "width", "required"),
        ({"width": "0 mm"}, "width", "greater than zero"),
        ({"width": "2 mm"}, "width", "at least 10"),
        ({"width": "2 m"}, "width", "at most 1000"),
        ({"count": 1.5}, "count", "whole number"),
        ({"hollow": "maybe"}, "hollow", "true or false"),
        ({"hollow": True}, "wall", "required"),
        ({"hollow": True, "wall": "5 cm"}, "wall", "Too thick"),
        ({"widht": "1 cm"}, "widht", "Is it “width”"),
        ({"name": "x" * 121}, "name", "too long"),
        ({"name": "\ud800"}, "name", "control character"),
        ({"loads": {"type": "point"}}, "loads", "list of rows"),
        ({"loads": [{}] * 3}, "loads", "at most 2"),
        ({"loads": ["x"]}, "loads.0", "object"),
        ({"loads": [{"type": "point", "value": "1 kN/m", "at": 0}]}, "loads.0.value", "another kind"),
        ({"loads": [{"type": "uniform", "value": "1 kN/m", "at": "1 m"}]}, "loads.0.at", "does not apply"),
        ({"loads": [{"type": "moment", "value": "1 kN", "at": "1 m"}]}, "loads.0.type", "point, uniform"),
    ],
)
def test_bad_input_gets_one_message_at_its_field(changes, key, cause):
    understood = CHECK.understand({"width": "8 cm", **changes})
    assert understood.given is None
    assert list(understood.errors) == [key]
    assert cause in plain(understood.errors[key][0], "en", "si")


def test_a_form_becomes_a_document_that_reads_the_same_as_json():
    typed = {"width": "8,5", "count": "", "loads": [{"type": "terpusat", "value": "200", "at": "1,5 m"}]}
    understood = CHECK.understand(typed, Style("id", "kgf"))
    assert understood.document == {"width": "8.5 cm", "loads": [{"type": "point", "value": "200 kg", "at": "1.5 m"}]}
    assert understood.defaulted == {"count", "hollow"}
    assert understood.given.loads[0].value.value == CHECK.understand(understood.document).given.loads[0].value.value


def test_a_field_that_does_not_apply_is_never_dropped_in_silence():
    warning = next(
        block for block in CHECK.run({"width": "8 cm", "wall": "5 mm"}).blocks() if hasattr(block, "warning")
    )
    assert "“Wall” was given but is not used" in plain(warning.text, "en", "si")
