"""The order of the sections under each preset."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from importlib import import_module
from itertools import chain

from app.reports.abridgement import abridged
from app.reports.availability_symbol import with_availability_symbol
from app.reports.document import Block, Heading
from app.reports.homework import given, plot, steps
from app.reports.homework.starts import part_title, parts_of
from app.reports.options import SECTIONS, has_section
from app.reports.report_data import ReportData
from app.reports.review import design, results
from app.reports.review import plots as review_plots
from app.reports.sections import answers, laws, long_run, model, phases, plots, systems, time_solution
from solvers.common.errors import InputError
from solvers.common.translation import tr
from solvers.model.exercise_section import EXERCISE, exercise_of

Section = Callable[[ReportData], Iterable[Block]]


def _optional(name: str, data: ReportData) -> Iterator[Block]:
    """A section that is imported only for a model that has it: most reports do not need its solvers."""
    if has_section(data.diagram, name, data.options):
        yield from import_module(f"app.reports.sections.{name}").write(data)


def _blocks(data: ReportData, write: Section) -> Iterable[Block]:
    """An exercise keeps its blocks apart from the model."""
    if exercise_of(data.diagram) is None or "blocks" in data.diagram.sections:
        return write(data)
    from app.reports.sections import exercise

    return exercise.system(data)


def _typed_answers(data: ReportData) -> Iterator[Block]:
    """Marking scores them, so no option leaves them out."""
    if EXERCISE in data.diagram.sections:
        from app.reports.sections import exercise

        try:
            yield from exercise.typed(data)
        except InputError as error:
            yield from data.left_out(error)


_SECTIONS: dict[str, Section] = {
    "blocks": partial(_blocks, write=partial(_optional, "blocks")),
    "diagram": model.state_diagram,
    "states": model.states,
    "rates": model.rates,
    "difference": systems.difference,
    "kolmogorov": systems.kolmogorov,
    "laplace": systems.laplace,
    "time": time_solution.write,
    "plots": plots.write,
    "steady": long_run.steady,
    "mttf": long_run.mttf,
    "studies": partial(_optional, "studies"),
    "life": partial(_optional, "life"),
    "answers": answers.write,
    "importance": partial(_optional, "importance"),
    "comparison": partial(_optional, "comparison"),
}


def outline(data: ReportData) -> list[Block]:
    if not data.diagram.has_chain:
        # With nothing else to report, a fault here is the whole report's.
        return [] if "life" in data.options.without else list(_SECTIONS["life"](data))
    if data.diagram.has_phases and data.options.is_homework:
        raise InputError(
            tr("the homework solves one Markov chain, and this model has phases: take the full report")
        )
    if data.diagram.has_laws and data.options.is_homework:
        raise InputError(
            tr("the homework solves a Markov chain, and this model has laws: take the full report")
        )
    preset = _review if data.options.is_review else _full
    blocks = list(_homework(data) if data.options.is_homework else _numbered(preset(data)))
    blocks = [*_typed_answers(data), *blocks] if blocks else []
    return with_availability_symbol(blocks, data.diagram)


def _full(data: ReportData) -> Iterator[Block]:
    yield from _under(tr("The model"), _sections(data, "blocks", "diagram", "states", "rates"))
    yield from _sections(data, "difference", "kolmogorov", "laplace", "time", "plots", "steady", "mttf")
    yield from _sections(data, "importance", "comparison", "studies", "life", "answers")
    yield from _other_states(data)


def _review(data: ReportData) -> Iterator[Block]:
    yield from _section(data, "answers", results.write)
    yield from _section(data, "studies", results.safety)
    yield from _section(data, "blocks", partial(_blocks, write=design.block_diagram))
    yield from _section(data, "diagram", design.state_diagram)
    yield from _section(data, "rates", design.given)
    yield from _section(data, "blocks" if data.follows_its_blocks else "diagram", design.assumptions)
    yield from _sections(data, "importance", "comparison")
    yield from _section(data, "plots", review_plots.write)
    yield from _sections(data, "studies", "life")
    names = ("states", "difference", "kolmogorov", "laplace", "time", "steady", "mttf")
    working = list(_sections(data, *names))
    if not data.diagram.states and any(map(data.options.holds, names)):
        working = [*model.undrawn(data), *working]
    yield from _under(tr("Appendix: the solution"), working)
    yield from _other_states(data)


def _other_states(data: ReportData) -> list[Block]:
    if data.diagram.has_laws or data.diagram.has_phases:
        return []  # their own sections on time leave nothing over
    return _under(tr("Appendix: the other states"), _section(data, "time", time_solution.other_states))


def _homework(data: ReportData) -> Iterator[Block]:
    parts = parts_of(data) if data.options.second_start else [data]
    yield from _section(data, "answers", lambda _: given.answer_table(parts))
    yield from _under(tr("Given"), [*_sections(data, "blocks"), *_section(data, "rates", given.parameters)])
    for number, part in enumerate(parts, 1):
        items = _first_part(parts) if number == 1 else _second_part(part)
        lettered = (_under(f"{number}{name}", blocks) for name, blocks in items)
        yield from _under(part_title(number, part), chain.from_iterable(lettered))
    yield from _sections(data, "importance", "comparison", "studies", "life")
    others = (_under(each.start_name, _section(each, "time", time_solution.other_states)) for each in parts)
    yield from _under(tr("Appendix: the other states"), chain.from_iterable(others))


def _first_part(parts: list[ReportData]) -> Iterator[tuple[str, Iterable[Block]]]:
    data = parts[0]
    drawn = [*_sections(data, "diagram", "states"), *_section(data, "rates", given.arcs)]
    yield tr("(a) State diagram"), _without_headings(drawn)
    equations = _section(data, "laplace", steps.laplace)
    if earlier := list(_sections(data, "difference", "kolmogorov")):
        equations = [*earlier, *_under(tr("Laplace system"), equations)]
    yield tr("(b) Equations and the Laplace system"), equations
    yield tr("(c) Point availability"), _in_time(data, lambda _: plot.both_curves(parts))
    yield tr("(d) Steady-state availability"), _section(data, "steady", steps.steady)
    yield tr("(e) Mean time to failure"), _without_headings(_section(data, "mttf", steps.mttf))


def _second_part(data: ReportData) -> Iterator[tuple[str, Iterable[Block]]]:
    yield tr("(b) Equations and the Laplace system"), _section(data, "laplace", steps.laplace_again)
    yield tr("(c) Point availability"), _in_time(data, plot.reference)
    yield tr("(d) Steady-state availability"), _section(data, "steady", steps.steady_again)
    mean_time = _section(data, "mttf", partial(steps.mttf, again=True))
    yield tr("(e) Mean time to failure"), _without_headings(mean_time)


def _in_time(data: ReportData, curves: Section) -> Iterator[Block]:
    """The whole solution in time ends in PA(t), which otherwise stands alone above its plot."""
    whole = list(_without_headings(_sections(data, "time")))
    # The densities and the optimum are an afterword, which the plot is no part of.
    afterword = Heading(tr("The probabilities from the two densities"), 2)
    end = whole.index(afterword) if afterword in whole else len(whole)
    yield from whole[:end] if whole else _section(data, "plots", steps.point_availability)
    yield from _section(data, "plots", curves)
    yield from whole[end:]


def _sections(data: ReportData, *names: str) -> Iterator[Block]:
    for name in names:
        yield from _section(data, name, _SECTIONS[name])


def _section(data: ReportData, name: str, write: Section) -> list[Block]:
    if not data.options.holds(name):
        return []
    data.progress(tr(SECTIONS[name]), None)
    write = phases.SECTIONS.get(name, write) if data.diagram.has_phases else write
    write = laws.SECTIONS.get(name, write) if data.diagram.has_laws else write
    blocks: list[Block] = []
    try:
        blocks.extend(write(data))
    except InputError as error:
        blocks.extend(data.left_out(error))
    if not data.is_whole(name):
        blocks = list(abridged(data, blocks))
    return [] if all(isinstance(block, Heading) for block in blocks) else blocks


def _under(title: str, blocks: Iterable[Block]) -> list[Block]:
    """The blocks one level down under a new heading; nothing when there are none."""
    inner = [replace(b, level=min(b.level + 1, 3)) if isinstance(b, Heading) else b for b in blocks]
    return [Heading(title), *inner] if inner else []


def _without_headings(blocks: Iterable[Block]) -> Iterator[Block]:
    return (block for block in blocks if not (isinstance(block, Heading) and block.level == 1))


def _numbered(blocks: Iterable[Block]) -> Iterator[Block]:
    number = 0
    for block in blocks:
        if isinstance(block, Heading) and block.level == 1:
            number += 1
            block = Heading(f"{number}. {block.text}")
        yield block
