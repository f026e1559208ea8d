"""Residual life: the elements, the formulas used, the results and their plots."""

import math
from collections.abc import Iterator

from app.reports.document import Block, Heading, Inline, Paragraph, Table, sentence
from app.reports.exhibit_blocks import chart_picture, exhibit_blocks
from app.reports.report_data import ReportData
from app.reports.sections.life_formulas import formulas
from app.studies.life import GAMMA, NAMED_GROUPS, TAU, life_exhibit, readiness_chart, survival_chart
from solvers.blocks.structure import structure_text
from solvers.common.translation import tr
from solvers.expressions.law_text import LAW_FIELDS
from solvers.life.analysis import analyse
from solvers.life.elements import (
    FIELD_SYMBOLS,
    LAW_TITLES,
    RESTORATION_TITLES,
    Element,
    LawChoice,
    Product,
)
from solvers.life.life_curves import readiness_curves, survival_curves
from solvers.life.section import read_product
from solvers.notation.nodes import EQUALS, Math, Symbol, row
from solvers.notation.numbers import number_math


def write(data: ReportData) -> Iterator[Block]:
    if data.diagram.sections.get("life") is None:
        return
    yield Heading(tr("Residual life"))
    product, unit = read_product(data.diagram), data.unit
    yield from _question(product, unit)
    yield Heading(tr("Formulas"), 2)
    yield from formulas(product)
    yield Heading(tr("Results"), 2)
    yield from exhibit_blocks(data, life_exhibit(analyse(product, data.progress), data.diagram.time_unit))
    yield Paragraph(tr("A dash marks a value that does not exist, or a limit that does not apply."))
    setting = product.conditions, data.diagram.time_unit
    yield chart_picture(survival_chart(survival_curves(product, data.progress), *setting, NAMED_GROUPS))
    readiness = readiness_curves(product, None, data.progress)
    yield chart_picture(readiness_chart(tr("Readiness of the product"), readiness, *setting))


def _question(product: Product, unit: str) -> Iterator[Block]:
    conditions = product.conditions
    yield Paragraph(
        sentence(
            tr("The product has served for {elapsed} {unit}, and {gamma}. Restoration takes no time."),
            elapsed=row(TAU, EQUALS, number_math(conditions.elapsed, 10)),
            unit=unit,
            gamma=row(GAMMA, EQUALS, number_math(conditions.gamma, 10)),
        )
    )
    headings = [tr("Element"), tr("Count"), tr("Restoration"), tr("Limit"), tr("Law of a life")]
    rows = [line for name, element in product.elements for line in _element_rows(name, element)]
    yield Table(headings, rows, tr("The elements"))
    if product.structure:
        yield Paragraph(tr("The structure is {structure}.", structure=structure_text(product.structure)))
    if conditions.load:
        yield Paragraph(
            (tr("The law of the time between failures of the product:"), " ", *_law(conditions.load))
        )


def _element_rows(name: str, element: Element) -> Iterator[list[Inline]]:
    limit = number_math(math.inf if element.limit is None else element.limit, 10)
    first, *later = element.laws[: (element.limit or 0) + 1]
    yield [name, str(element.count), tr(RESTORATION_TITLES[element.restoration]), limit, _law(first)]
    for law in later:
        yield ["", "", "", "", _law(law)]


def _law(law: LawChoice) -> tuple[str | Math, ...]:
    pieces: list[str | Math] = [tr(LAW_TITLES[law.name])]
    for field, value in zip(LAW_FIELDS[law.name], law.values, strict=True):
        pieces += [", ", row(Symbol(FIELD_SYMBOLS[field]), EQUALS, number_math(value, 10))]
    return tuple(pieces)
