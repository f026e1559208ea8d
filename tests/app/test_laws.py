"""A model with laws on its arcs, in the file and by every way in."""

import json
import math
import re

import numpy as np
import pytest
from pytest import approx

import sojourn
from app.cli.main import COMMANDS
from app.files.examples import FOLDER
from app.files.formats import FORMATS, Kind
from app.files.model_file import model_from_text, model_text
from app.studies.catalogue import TITLES, exhibit_of
from app.studies.sweep import usual_range
from graph_editor.changes.arcs import split_rates
from solvers.common.errors import InputError
from solvers.common.progress import silent
from solvers.life.families import family_of
from solvers.model.density_sketch import sketch_of
from solvers.model.diagram import Diagram
from solvers.model.edits import rename_parameter
from solvers.model.law_values import Clock
from solvers.model.time_conversion import in_time_unit
from solvers.model.typed_values import tidied
from solvers.numeric.time_scale import horizons
from solvers.semi_markov.race import law_choice
from solvers.system import long_run_of, system_of
from tests.models import example

WORN = FOLDER / "weibull-damage.sojourn"
# What each command prints for it, or after "!" why it refuses.
ANSWERS = {
    "solve --at 600": "0.65810925",
    "equations": "Markov renewal equations",
    "equations --format python": "!law",
    "formula": "Closed forms need constant rates",
    "report -o {out}.tex --only difference,kolmogorov,laplace,time,steady,mttf": "",
    "report -o {out}.html --preset homework": "!law",
    "when --states 2 --peak": "351.9115",
    "sweep --vary theta=200:400:2": "1177.245",
    "curves --until 600": "0.65810925",
    "compare {model}": "1177.245",
    "seek --vary theta --mttf 2000": "1128.379",
    "sensitivity": "Elasticities",
    "promise --period 100 --allowed 1": "!law",
    "importance": "!block diagram",
    "inspect": "!",
    "phases": "!no phases",
    "simulate --until 600 --runs 200": "0.34189",
    "assumption": "It matters for the curves",
    "check --against {model}": "!law",
    "convert {out}.svg": "",
}
# The studies that take laws, and whether each goes further than its command above.
TAKING = dict.fromkeys(("periodicity", "compare", "sweep"), True) | dict.fromkeys(
    ("inspection", "seek", "sensitivity", "curves", "simulation", "assumption"), False
)
UNCONCERNED = {"examples", "desktop", "life", "variants", "grade"}


def with_law(law, **more):
    arcs = [{"from": "1", "to": "2", **law}]
    return model_from_text(
        json.dumps({"states": [{"id": "1"}, {"id": "2", "operable": False}], "arcs": arcs, **more})
    )


def test_the_table_of_answers_names_every_command():
    assert {line.split()[0] for line in ANSWERS} >= COMMANDS.keys() - UNCONCERNED


@pytest.mark.parametrize("line", ANSWERS)
def test_a_command_takes_the_law_or_refuses(line, command, tmp_path):
    name, *rest = (word.format(out=tmp_path / "out", model=WORN) for word in line.split())
    status, out, err = command(name, WORN, *rest)
    refuses, wanted = ANSWERS[line].startswith("!"), ANSWERS[line].removeprefix("!")
    assert (bool(status), wanted in (err if refuses else out)) == (refuses, True), out + err


@pytest.mark.parametrize("study", TITLES)
def test_a_study_takes_the_law_or_refuses(study):
    if study not in TAKING:
        with pytest.raises(InputError, match=r"law|has no"):
            exhibit_of(study, example("weibull-damage"), silent)
    elif TAKING[study]:
        assert exhibit_of(study, example("weibull-damage"), silent).charts


def test_the_report_gives_means_and_the_root_and_repeats_nothing(command, tmp_path):
    assert not command("report", WORN, "-o", tmp_path / "out.tex", "--only", "rates,time")[0]
    text = (tmp_path / "out.tex").read_text("utf-8")
    assert "mean 177.245 h" in text and "t = 351.912 h" in text and "Appendix" not in text


def test_a_sweep_has_units_and_a_plain_range(command):
    out = command("sweep", FOLDER / "age-replacement.sojourn", "--vary", "T=300:700:3")[1]
    assert re.search(r"lowest, 0\.00346\d* per h, at T = 493\.\d+ h", out)
    assert usual_range(example("age-replacement"), "T") == "T=50:5000:41"


def test_default_spans_hold_few_cycles_of_a_fixed_time():
    model = sojourn.from_arcs([(1, 1, "fixed(50)"), (1, 2, "weibull(2, 3e4)")], down=[2])
    system = system_of(model)
    measures = long_run_of(system)
    assert measures.mttf > 1e7 and 50 * 10 < horizons(system, measures).reliability < 50 * 100


def test_no_other_format_drops_a_law(tmp_path):
    for each in (each for each in FORMATS if each.writer and each.kind not in (Kind.MODEL, Kind.PICTURE)):
        with pytest.raises(InputError, match="only constant rates"):
            sojourn.save(example("weibull-damage"), tmp_path / f"out{each.suffix}")
    for export in (sojourn.rate_matrix, sojourn.script, lambda d: sojourn.equations(d, format="sympy")):
        with pytest.raises(InputError, match="law"):
            export(example("weibull-damage"))
    assert not list(tmp_path.iterdir())


def test_a_law_is_saved_as_format_2_and_comes_back():
    model = with_law({"Law": {"Name": "Weibull", "scale": "3 day", "shape": 2}})
    saved = json.loads(model_text(model))
    assert saved["format"] == 2 and saved["arcs"][0]["law"] == {
        "name": "weibull",
        "shape": "2",
        "scale": "3 day",
    }
    assert model_from_text(model_text(model)) == model
    assert sojourn.solve(model).mttf == approx(36 * math.sqrt(math.pi))


@pytest.mark.parametrize(
    ("arc", "message"),
    [
        ({"law": {"name": "weibul"}}, "“weibul” is not one of"),
        ({"law": {"name": "weibull", "shape": 2}}, "“scale” is missing"),
        ({"law": {"name": "fixed", "time": 2, "shift": 1}}, "“shift” is not one of: time"),
        ({"law": {"name": "fixed", "time": 2}, "rate": 1}, "keep one"),
        ({"law": {"name": "fixed", "time": 0}}, "arc 1 → 2: time: must be above 0"),
        ({"law": {"name": "fixed", "time": "2/h"}}, "not those of a time"),
        ({"rate": "2*weibull(2, 200)"}, "a law stands alone"),
        ({"rate": "weibull(2)"}, r"is written weibull\(shape, scale\)"),
    ],
)
def test_a_faulty_law_is_named(arc, message):
    with pytest.raises(InputError, match=message):
        sojourn.solve(with_law(arc))


def test_laws_are_refused_with_inspections_and_inside_blocks():
    with pytest.raises(InputError, match="inspections or phases"):
        sojourn.solve(with_law({"rate": "fixed(3)"}, inspection={"every": 1, "moves": {"2": "1"}}))
    with pytest.raises(InputError, match="inspections or phases"):
        sojourn.solve(
            with_law({"rate": "fixed(3)"}, phases=[{"duration": 1}, {"duration": 2, "down": ["1"]}])
        )
    unit = {key: json.loads(model_text(with_law({"rate": "fixed(3)"})))[key] for key in ("states", "arcs")}
    with pytest.raises(InputError, match="is a law"):
        sojourn.solve(
            model_from_text(
                json.dumps({"blocks": {"structure": "A", "components": {"A": {"diagram": unit}}}})
            )
        )


@pytest.mark.parametrize("rate", ["gamma(1 - 0.5)", "gamma(0,5)", "fixed(0.5)"])
def test_a_product_of_format_1_stays_a_product(rate):
    assert sojourn.solve(with_law({"rate": rate}, format=1, parameters={"gamma": 4, "fixed": 4})).mttf == 0.5


@pytest.mark.parametrize(
    ("typed", "kept"),
    [
        ("Weibull(2,200)", "weibull(2, 200)"),
        ("weibull(2,5; 200 h)", "weibull(2,5, 200 h)"),
        ("γ(2,5)", "gamma(2, 5)"),
        ("fixed(tau)", "fixed(τ)"),
        ("exponential(lambda)", "λ"),
    ],
)
def test_typed_laws(typed, kept):
    assert [tidied(part, Diagram()) for part in split_rates(f"{typed};μ")] == [kept, "μ"]


def test_a_law_follows_a_renaming_and_a_change_of_the_time_unit():
    assert rename_parameter(example("weibull-damage"), "theta", "eta").arcs[0].rate == "weibull(k, η)"
    for law in ("weibull(2, θ)", "normal(48, 1 day)", "lognormal(3, 0.5)", "fixed(36)", "gamma(3, 12)"):
        model = with_law({"rate": law}, parameters={"theta": 240})
        assert sojourn.solve(in_time_unit(model, "day").diagram).mttf == approx(
            sojourn.solve(model).mttf / 24
        )


@pytest.mark.parametrize("name", ["weibull", "gamma", "lognormal", "normal"])
def test_the_picture_is_that_of_the_density(name):
    sketch, law = sketch_of(clock := Clock(name, (2, 1.5))), family_of(law_choice(clock))
    x = np.log((np.arange(len(sketch.heights)) + 0.5) * sketch.end / len(sketch.heights))
    with np.errstate(all="ignore"):
        density, mean = np.exp(law.log_density(x) - x), math.exp(law.log_mean())
    assert sketch.heights == approx(density / density.max()) and sketch.mean == approx(mean)
