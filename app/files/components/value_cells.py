"""A spreadsheet's cell as the text that a user would type for a component, with its unit."""

import re
from collections.abc import Iterable
from contextlib import suppress
from fractions import Fraction

from app.files.cell_values import CellReader, uses_decimal_commas
from app.files.components.value_columns import VALUE_COLUMNS
from app.files.exchange.table_corrections import Reading
from app.files.heading_units import Heading, is_ukrainian
from solvers.common.errors import InputError, excerpt
from solvers.common.translation import current_language, tr
from solvers.expressions.conversion import is_rate_name, value_names
from solvers.expressions.tree import exact_text
from solvers.expressions.units import Quantity, Unit
from solvers.model.diagram import Diagram
from solvers.model.model_units import unit_word
from solvers.model.typed_values import NumberForm, tidied
from solvers.model.values import Values

_NAMED_RATES = {Fraction(1, 10**9): "FIT", Fraction(1, 10**6): "FPMH"}


class ValueCells:
    """Reads the cells of one table for one model."""

    def __init__(self, cells: Iterable[str], diagram: Diagram) -> None:
        distinct = set(cells)
        ukrainian = is_ukrainian(" ".join(distinct))
        self.ukrainian = {"uk": True, "ru": False}.get(current_language()) if ukrainian is None else ukrainian
        self.reader = CellReader(uses_decimal_commas(distinct), self.ukrainian)
        self._diagram, self._known = diagram, set(diagram.parameter_names)

    def is_expression(self, cell: str) -> bool:
        """Whether it is written in the model's parameters, or in λs and μs."""
        names = value_names(cell, self._diagram.parameters)
        return bool(names) and all(name in self._known or is_rate_name(name) for name in names)

    def text(self, cell: str, reading: Reading) -> str:
        """`reading.role` is a key of VALUE_COLUMNS."""
        column = VALUE_COLUMNS[reading.role]
        hours = None if column.is_share else reading.hours
        heading = Heading(reading.scale, Unit(hours, 1 if column.holds_times else -1) if hours else None)
        if (
            (inverse := re.fullmatch(r"1 ?/ ?\((.+)\)", cell))
            and not (column.is_share or column.test)
            and heading.scale == 1
        ):
            with suppress(InputError):
                time = self.reader.read(inverse[1], Heading(), False)
                if time.unit and time.unit.power > 0:
                    return self._written(time)  # a time is a mean time in any column
        try:
            value = self.reader.read(cell, heading, False)
        except InputError:
            if heading == Heading() and self.is_expression(cell):
                return tidied(cell, self._diagram)
            raise
        if "%" in cell and not column.is_share and not value.unit:
            raise InputError(tr("“{text}” is a share, but a rate or a time is expected", text=excerpt(cell)))
        return self._written(value)

    def _written(self, value: Quantity) -> str:
        number, scale, unit = Values({}).of(value.expression), value.scale, value.unit
        if unit is None:
            word = "%" if scale == Fraction(1, 100) else ""
        elif unit == Unit(Fraction(1), -1) and scale in _NAMED_RATES:
            word = _NAMED_RATES[scale]
        else:
            word = "/" * (unit.power < 0) + unit_word(unit.hours, self._diagram)
        text = exact_text(number if word in ("%", *_NAMED_RATES.values()) else number * scale)
        return NumberForm(word).written(f"({text})" if word and "/" in text else text)
