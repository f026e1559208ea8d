from dataclasses import replace

import pytest

from app.files.figures.state_diagram import printed_drawing
from app.reports.page_diagram import arranged_for_page, diagram_picture, smallest_label
from app.reports.short_rates import with_short_rates
from benchmarks.layout import WARM, generated
from graph_editor.geometry.drawing import drawing_of
from graph_editor.geometry.layout import laid_out
from graph_editor.geometry.legibility import doubtful_labels, is_cramped
from solvers.notation.nodes import EQUALS, row
from solvers.notation.typeset import value_math


@pytest.mark.slow
def test_three_warm_standbys_are_plain_on_the_canvas_and_on_a_page():
    drawn = laid_out(generated("series(standby(2*A), standby(2*B), standby(2*C))", WARM, while_down=True))
    assert len(drawn.states) == 27 and doubtful_labels(drawing_of(drawn)) == []
    page = arranged_for_page(drawn)
    picture, printed = diagram_picture(page, "The diagram"), printed_drawing(page)
    assert doubtful_labels(printed) == [] and not is_cramped(printed) and smallest_label(picture) >= 8
    arcs = zip(page.arcs, drawn.arcs, strict=True)
    renamed = {(short.rate, whole.rate) for short, whole in arcs if short.rate != whole.rate}
    assert len(renamed) == len(dict(renamed)) == 3
    for name, rate in renamed:
        assert row(value_math(name, ()), EQUALS, value_math(rate, ())) in picture.caption


def test_short_names_are_for_long_rates_and_are_none_of_the_models_own():
    assert with_short_rates(generated("parallel(2*A)", {})) is None
    warm = generated("standby(2*A)", WARM)
    short = with_short_rates(replace(warm, parameters={**warm.parameters, "nu_1": "3"}))
    assert {arc.rate for arc in short.arcs} - {arc.rate for arc in warm.arcs} == {"rho_1"}
