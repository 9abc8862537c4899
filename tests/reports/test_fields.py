import io

import pytest
from django.core.management import CommandError, call_command


def fields(*arguments):
    call_command("fields", *arguments, stdout=(output := io.StringIO()))
    return output.getvalue()


def test_the_reference_comes_from_the_declaration():
    assert "kayu.plated_beam: Timber beam with steel plates" in fields()
    reference = fields("kayu.plated_beam").replace("\u00a0", " ")
    assert "| `span` | Span | 0.1 m to 30 m | required |" in reference
    assert "| `self_weight` | Add self-weight | `true`, `false` | `true` |" in reference
    assert "`loads[].from`" in reference


def test_an_unknown_check_lists_the_known_ones():
    with pytest.raises(CommandError, match=r"kayu\.plated_beam"):
        fields("kayu.nothing")
