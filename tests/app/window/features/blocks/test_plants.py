"""Plants in the window: results with no chain, the block diagram, parts, and bounds."""

import math
import threading
from dataclasses import replace
from fractions import Fraction
from itertools import combinations

import numpy as np
import pytest
from PySide6.QtCore import Qt

from app.files.examples import FOLDER
from app.files.figures.block_diagram import block_drawing
from app.studies.time_curves import time_chart
from app.window.features.blocks.inside_panel import open_inside
from app.window.features.blocks.part_models import assumptions, for_viewing, part_at
from app.window.features.blocks.regeneration import regenerated
from app.window.file_opener import example_diagram
from solvers import partial_results, system
from solvers.blocks.section import blocks_of
from solvers.model.diagram import Diagram
from solvers.model.edits import with_parameters
from solvers.model.values import values_of
from solvers.notation.numbers import Bounded, Probability
from solvers.numeric.long_run import UNKNOWN
from tests.app.window.user import equations, headline


def model(structure, names, values=None, **rules):
    components = {n: {"failure": f"lambda_{n}", "repair": "mu"} | (values or {}).get(n, {}) for n in names}
    parameters = {f"lambda_{name}": f"{number}e-4" for number, name in enumerate(names, 1)} | {"mu": "0.5"}
    section = {"structure": structure, "components": components, "fail_while_down": True} | rules
    return Diagram(parameters=parameters, sections={"blocks": section})


def line(count, **rules):
    """A pair, and then single units."""
    names = [f"U{number}" for number in range(1, count + 1)]
    return model(f"series(parallel(2*U1), {', '.join(names[1:])})", names, **rules)


def point_availability(count, time):
    rates = np.arange(1, count + 1) * 1e-4
    down = rates / (rates + 0.5) * -np.expm1(-(rates + 0.5) * time)
    return (1 - down[0] ** 2) * np.prod(1 - down[1:])


def click(qtbot, view, path):
    area = next(area for area in view.drawing.areas if area.path == path)
    point = view.mapFromScene(area.left + area.width / 2, area.top + area.height / 2)
    qtbot.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=point)


def test_a_plant_has_numbers_and_curves_and_says_what_it_lacks(window, settle, dialogs, tmp_path):
    window.open_diagram(line(30))
    settle()
    assert headline(window)[0] == f"{point_availability(30, math.inf):.6f}"
    assert window.show_panel("numbers").method.text().startswith("Independent parts")
    curves = window.show_panel("plot").computed
    assert 8 <= curves.end <= 15  # a repair takes 2, and e^(-t/2) is 0.5 % at 10.6
    assert curves.values.availability[-1] == pytest.approx(point_availability(30, curves.end), rel=1e-9)
    by_state = window.show_panel("by_state")
    assert "Open as a model" in by_state.remark.text() and not by_state.table.isVisible()
    assert window.show_panel("arcs").remark.isVisible()
    dialogs.paths.append(tmp_path / "plant.csv")
    window.menus.actions["export_csv"].trigger()
    settle()
    dialog = next(each for each in window.children() if type(each).__name__ == "ExportDialog")
    assert "Open as a model" in dialog.message.text()
    dialog.reject()


def test_a_plant_whose_chain_can_be_listed_keeps_its_states(window, settle):
    document = window.open_diagram(line(13))
    by_state = window.show_panel("by_state")
    settle()
    assert document.results.chain is None
    assert len(by_state.table.cells.rows) == 3 * 2**12
    rates = np.arange(1, 14) * 1e-4
    sound = 0.5 / (rates + 0.5)
    assert by_state.table.cells.rows[0][2] == pytest.approx(sound[0] * sound.prod(), rel=1e-8)
    plot = window.show_panel("plot")
    plot.show_state("1", True)
    settle()
    assert plot.computed.values.probabilities[0, 0] == 1


def test_a_click_opens_a_part_which_follows_edits_and_closes(window, settle, qtbot, dialogs, tmp_path):
    document = window.open_diagram(line(30))
    panel = window.show_panel("diagram")
    settle()
    assert panel.plant.view.isVisible() and not panel.canvas.isVisible()
    click(qtbot, panel.plant.view, (0, 1))
    settle()
    assert panel.canvas.isVisible() and len(panel.canvas.diagram.states) == 3
    assert set(document.part.parameters) == {"lambda_U1", "mu"}
    assert not panel.plant.assumed.isVisible()
    assert "2λ" in equations(window)[0]
    document.edit(with_parameters(document.diagram, {"lambda_U1": "0.5"}), "Value")
    settle()
    assert "A = 0.750000, MTTF = 4 h" in panel.plant.numbers.text()
    for name, shown, absent in (("part.tikz", "lambda", "U30"), ("whole.tikz", "U30", "lambda")):
        dialogs.paths.append(tmp_path / name)
        window.menus.actions["export_picture"].trigger()
        settle()
        text = (tmp_path / name).read_text(encoding="utf-8")
        assert shown in text and absent not in text
        qtbot.keyClick(panel.canvas, Qt.Key.Key_Escape)
    assert document.part is None and panel.plant.view.isVisible()
    panel.plant.finder.setText("u3")
    qtbot.keyClick(panel.plant.finder, Qt.Key.Key_Return)
    qtbot.keyClick(panel.plant.view, Qt.Key.Key_Return)
    settle()
    assert document.part.title == "U30"
    panel.plant.copy_button.click()
    settle()
    assert headline(window)[0] == f"{0.5 / 0.503:.6f}"
    document.edit(line(31), "Structure")
    window.show_document(document)
    settle()
    assert document.part is None


def test_the_inside_of_a_block_is_what_is_exported(window, settle, dialogs, tmp_path):
    window.open_diagram(example_diagram(FOLDER / "pump-wear.sojourn"))
    open_inside(window, "P")
    dialogs.paths.append(tmp_path / "inside.tikz")
    window.menus.actions["export_picture"].trigger()
    settle()
    assert "worn" in (tmp_path / "inside.tikz").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("structure", "values", "rules", "clicked", "opened", "said"),
    [
        ("series(series(A, parallel(2*B)), C)", {}, {}, (0, 1, 0), (0, 1), []),
        ("series(standby(A, B), C)", {}, {"crews": 1}, (0, 1), (0,), ["crews"]),
        ("series(A, B, C)", {}, {"fail_while_down": False}, (1,), (1,), ["nothing fails"]),
        ("standby(A, B, C)", {}, {}, (1,), (1,), ["standby"]),
        (
            "series(parallel(A, B), parallel(A, C))",
            {"A": {"same_unit": True}},
            {},
            (0, 1),
            (0,),
            ["same unit"],
        ),
        ("parallel(2*A, B, C)", {"A": {"common_cause": "0.1"}}, {}, (0,), (0,), ["common cause"]),
        ("parallel(A, B, C)", {"A": {"coverage": "0.9"}}, {}, (0,), (0,), ["uncovered"]),
        ("series(parallel(200*A, B), C)", {}, {}, (0, 200), (0, 200), []),
    ],
)
def test_which_part_opens_and_what_it_assumes(structure, values, rules, clicked, opened, said):
    blocks = blocks_of(model(structure, "ABC", values, **rules))
    assert part_at(blocks, clicked) == opened
    found = list(assumptions(blocks, opened))
    assert len(found) == len(said) and all(words in text for words, text in zip(said, found, strict=True))


@pytest.mark.parametrize("frame", ["{}", "parallel({}, Z)"])
def test_a_long_series_goes_on_in_rows(frame):
    names = [f"U{number}" for number in range(60)]
    blocks = blocks_of(model(frame.format(f"series({', '.join(names)})"), [*names, "Z"]))
    areas = block_drawing(blocks, width=700).areas
    units = [area for area in areas if len(area.path) == len(areas[5].path)]
    assert len(units) == 60 and areas[0].width < 760
    assert units == sorted(units, key=lambda area: (area.top, area.left))
    assert not any(a.holds(b.left, b.top, 5) for a, b in combinations(units, 2))


def test_bounds_are_shown_as_they_narrow_and_stay_when_stopped(window, settle, qtbot, monkeypatch):
    released, exact = threading.Event(), partial_results.arrivals

    def arrivals(plant, progress):
        down = Bounded(0.0123, 0.0129)
        up = Probability(Bounded(1 - down.high, 1 - down.low), down)
        yield replace(UNKNOWN, availability=up, unavailability=down), True
        while not released.wait(0.005):
            progress("", None)

    plant = system.system_of(line(30))
    monkeypatch.setattr(partial_results, "arrivals", arrivals)
    monkeypatch.setattr(system, "system_of", lambda *_: plant)
    document = window.open_diagram(line(30, crews=1))
    numbers = window.show_panel("numbers")
    qtbot.waitUntil(lambda: numbers.availability.text() == "0.99")
    assert document.job.busy and numbers.progress.cancel_button.text() == "Stop"
    assert not numbers.assume.isVisible()
    numbers.progress.cancel_button.click()
    assert document.results.long_run.unavailability.high == 0.0129
    assert numbers.retry.isVisible() and numbers.assume.text() == "Assume a crew for every unit"
    monkeypatch.setattr(partial_results, "arrivals", exact)
    numbers.assume.click()
    settle()
    assert blocks_of(document.diagram).crews is None
    assert headline(window)[0] == f"{point_availability(30, math.inf):.6f}"


def test_bounded_curves_lie_in_bands(window, settle):
    """Nothing fails while a series is down, so 1/A is near 1 + Σ λ/μ, the pairs adding next to nothing."""
    pairs = [f"P{number}" for number in range(20)]
    structure = f"series(S, {', '.join(f'parallel(2*{name})' for name in pairs)})"
    rare = {name: {"failure": "1e-7"} for name in pairs}
    document = window.open_diagram(model(structure, ["S", *pairs], rare, fail_while_down=False))
    settle()
    assert document.results.long_run.bounds and not document.results.narrowing
    assert headline(window)[0] == f"{1 / (1 + 2e-4):.6f}"
    numbers, curves = window.show_panel("numbers"), window.show_panel("plot").computed
    assert numbers.method.text().startswith("Bounds") and not numbers.assume.isVisible()
    (curve,) = time_chart(curves, "availability", (), "h").curves
    alone = 1 + 1e-4 / 0.5001 * np.expm1(-0.5001 * curve.x)
    assert (curve.band[0] <= alone + 1e-15).all() and (curve.band[1] >= alone - 1e-11).all()


def test_the_worked_task_of_the_water_works(window, settle):
    document = window.open_diagram(example_diagram(FOLDER / "water-works.sojourn"))
    settle()
    before = document.results.long_run.availability
    assert document.results.problems == ()
    panel = window.show_panel("blocks")
    assert panel.count.text() == "Components: 20. Units: 42."
    panel.finder.setText("mix")
    assert panel.table.text(panel.table.currentIndex().row(), 0) == "Mixer"
    panel.commands.spares[-1].trigger()
    panel.generate_button.click()
    settle()
    ratio = 12 / (8 * 8760)
    alone, with_spare = 1 / (1 + ratio), (1 + ratio) / (1 + ratio + ratio**2 / 2)
    assert document.results.long_run.availability == pytest.approx(before / alone * with_spare, rel=1e-12)


def test_a_component_is_read_anew_when_what_bears_on_it_changes():
    def failure(text, time_unit="h", **parameters):
        section = {"structure": "A", "components": {"A": {"failure": text}}}
        diagram = Diagram(parameters=parameters, time_unit=time_unit, sections={"blocks": section})
        return blocks_of(diagram).components[0].rate("failure", values_of(diagram))

    assert [failure("T", T="4"), failure("T", T="4 h")] == [4, 0.25]
    assert [failure("48 h"), failure("48 h", "day"), failure("48 h", h="2")] == [Fraction(1, 48), 0.5, 96]


def test_a_part_with_long_names_has_short_markings_and_is_folded():
    def states(structure, *names):
        return for_viewing(regenerated(model(structure, names))).states

    compressors = states("vote(3, 4*Compressor)", "Compressor")
    assert [state.label for state in compressors[1:3]] == [
        "3×Compressor !Compressor",
        "2×Compressor 2×!Compressor",
    ]
    assert len({state.y for state in compressors}) > 1
    assert states("vote(3, 4*A)", "A")[1].label == "A A A !A"
    train = states("parallel(Transformer, Switchgear, Generator)", "Transformer", "Switchgear", "Generator")
    assert {"Transformer … Generator", "… !Switchgear …"} <= {state.label for state in train}
