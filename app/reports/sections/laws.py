"""The equations and the long run of a model with laws on its arcs, in place of a Markov chain's."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from app.reports.document import Block, Equations, Formula, Heading, Inline, Paragraph, Remark, Table
from app.reports.report_data import ReportData
from app.reports.sections import time_solution
from app.reports.sections.long_run import availability_line, mttf_answer, sojourn_numbers, steady_numbers
from solvers.common.translation import tr
from solvers.equations.systems import system
from solvers.notation.numbers import number_math, number_text
from solvers.semi_markov.process import process_of


def _system(kind: str, data: ReportData, level: int = 1) -> Iterator[Block]:
    written = system(data.diagram, kind)
    yield from (Heading(written.title, level), Paragraph(written.remark))
    yield Equations([equation.math for equation in written.equations])


def _holding(data: ReportData) -> Iterator[Block]:
    yield from _system("difference", data)
    yield from _system("matrix", data, 2)
    if data.numbers:
        process = process_of(data.diagram)
        rows: list[list[Inline]] = [
            [f"{arc.source} → {arc.target}", number_math(float(share)), number_math(float(mean))]
            for arc, share, mean in zip(
                data.diagram.arcs, process.shares, process.means[process.sources], strict=True
            )
        ]
        yield Table(
            [tr("Arc"), tr("Probability"), tr("Mean holding time of its source")], rows, tr("Embedded chain")
        )


def _steady(data: ReportData) -> Iterator[Block]:
    yield from _system("steady", data)
    if data.numbers:
        yield from steady_numbers(data, data.numbers)
        yield Formula(availability_line(data.numbers), answer=True)


def _mttf(data: ReportData) -> Iterator[Block]:
    yield from _system("mttf", data)
    if data.numbers:
        yield from sojourn_numbers(data, data.numbers)
        yield mttf_answer(data, data.numbers)
        yield from data.remarks(data.numbers.warnings)


def _renewal(data: ReportData) -> Iterator[Block]:
    yield from _system("kolmogorov", data)
    yield Remark(tr("With laws there are no closed forms: these equations are solved in numbers."))


def _in_time(data: ReportData) -> Iterator[Block]:
    """The derivation ends in the equation of the best time, so its root follows."""
    yield from time_solution.of_laws(data)
    if data.forms.densities and data.numbers:
        from solvers.semi_markov.moments import highest

        process = process_of(data.diagram)
        damaged = np.isin(np.arange(process.size), np.intersect1d(process.sources, process.targets))
        top = highest(process, damaged, data.progress)
        if top.t is not None:
            words = tr("The root is t = {t} {unit}, where the probability is {p}.")
            text = words.format(t=number_text(top.t), unit=data.unit, p=number_text(top.probability))
            yield Paragraph(text.replace(" ,", ","))
            yield from data.remarks(top.warnings)


SECTIONS: dict[str, Callable[[ReportData], Iterator[Block]]] = {
    "difference": _holding,
    "kolmogorov": _renewal,
    "laplace": partial(_system, "laplace"),
    "time": _in_time,
    "steady": _steady,
    "mttf": _mttf,
}
