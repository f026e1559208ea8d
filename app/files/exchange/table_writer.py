"""A model as lists of arcs, states, parameters and settings: one under another, or a sheet each."""

import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np

from app.files.atomic import write_together
from app.files.exchange.arc_text import Texts, batches, formatted, joined, label_texts, texts
from app.files.exchange.doubles import double_text
from app.files.exchange.expansion import expanded
from app.files.exchange.remarks import Part, Tell, left_out
from app.files.exchange.state_labels import tags_of
from app.files.table_cells import MOST_CELLS
from app.files.tables import SEPARATORS, Cell, Line, table_text, write_sheets
from solvers.chains import chain_of
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.expressions.tokens import DECIMAL
from solvers.model.chain import Chain
from solvers.model.diagram import Diagram
from solvers.model.timeline_section import without_timeline

_SPREADSHEET_DIGITS = 15


def write_workbook(diagram: Diagram, path: Path, progress: Progress, tell: Tell) -> None:
    lists = _lists(expanded(diagram, progress))
    progress(tr("Writing the arcs"), None)
    write_sheets(lists, path)


def write_delimited(diagram: Diagram, path: Path, progress: Progress, tell: Tell) -> None:
    write_together({path: _delimited_text(diagram, SEPARATORS[path.suffix.lower()], progress, tell)})


def _delimited_text(diagram: Diagram, separator: str, progress: Progress, tell: Tell) -> Iterator[str]:
    # Without the byte-order mark Excel takes λ for two letters of the local code page.
    yield "\ufeff"
    if diagram.states:
        lists = list(_lists(diagram).values())
    else:
        yield from _chain_text(chain_of(without_timeline(diagram), progress), separator, progress, tell)
        lists = [_settings(without_timeline(diagram))]
        for remark in left_out(diagram, Part.INSPECTION):
            tell(remark)
    yield "\n".join(table_text(rows, separator) for rows in lists)


def _lists(diagram: Diagram) -> dict[str, list[Line]]:
    states, arcs, names = diagram.states, diagram.arcs, diagram.parameter_names
    moves = dict(diagram.inspection.moves) if diagram.inspection else {}
    arc_columns: dict[str, Sequence[Cell]] = {
        "from": [arc.source for arc in arcs],
        "to": [arc.target for arc in arcs],
        "rate": [_value(arc.rate) for arc in arcs],
        "cost": [_value(arc.cost) for arc in arcs],
    }
    initial = [_share(state.initial) for state in states]
    if states and not states[0].operable and diagram.start is None and initial.count(None) == len(states):
        initial[0] = 1  # a table does not start in a failed state unless it says so
    state_columns: dict[str, Sequence[Cell]] = {
        "state": [state.id for state in states],
        "operable": ["yes" if state.operable else "no" for state in states],
        "label": [state.label or None for state in states],
        "initial": initial,
        "reward": [_value(state.reward) for state in states],
        "tags": [", ".join(tags_of(state)) or None for state in states],
        "inspection": [moves.get(state.id) for state in states],
        "x": [_value(None if state.x is None else double_text(state.x)) for state in states],
        "y": [_value(None if state.y is None else double_text(state.y)) for state in states],
    }
    lists: dict[str, list[Line]] = {
        "Arcs": _rows(arc_columns, always=3),
        "States": _rows(state_columns),
        "Parameters": [("parameter", "value"), *((n, _value(diagram.parameters.get(n))) for n in names)],
        "Settings": _settings(diagram),
    }
    return {name: rows for name, rows in lists.items() if len(rows) > 1 or name == "Arcs"}


def _rows(columns: Mapping[str, Sequence[Cell]], always: int = 2) -> list[Line]:
    kept = [
        k for n, (k, cells) in enumerate(columns.items()) if n < always or any(c is not None for c in cells)
    ]
    return [kept, *zip(*(columns[key] for key in kept), strict=True)]


def _settings(diagram: Diagram) -> list[Line]:
    settings = {
        "title": diagram.title or None,
        "time_unit": diagram.time_unit,
        "start": diagram.start,
        "inspection_period": diagram.inspection.every if diagram.inspection else None,
        "failure_rates": None if diagram.failure_rates is None else " ".join(diagram.failure_rates),
    }
    return [("setting", "value"), *((key, value) for key, value in settings.items() if value is not None)]


def _value(text: str | None) -> Cell:
    """A number where a spreadsheet holds all its digits, and otherwise text."""
    if not text:
        return None
    digits = re.sub(r"[eE].*|\D", "", text).lstrip("0")
    if DECIMAL.fullmatch(text) and len(digits) <= _SPREADSHEET_DIGITS and 1e-300 < abs(float(text)) < 1e300:
        return int(text) if text.lstrip("-").isdigit() else float(text)
    return 0 if text == "0" else text


def _share(text: str | None) -> Cell:
    """In brackets, a parameter named x or n is not taken for a tick."""
    return f"({text})" if text and text.isalpha() else _value(text)


def _chain_text(chain: Chain, separator: str, progress: Progress, tell: Tell) -> Iterator[str]:
    def cell(text: str) -> str:
        return text if text.isalnum() or not text else table_text([[text]], separator)[:-1]

    ids = texts(cell(state_id) + separator for state_id in chain.ids)
    yield table_text([["from", "to", "rate"]], separator)
    for sources, targets, rates in batches(chain.rates, progress, loops=False):
        yield joined(ids[sources], ids[targets], formatted(rates, "{}\n"))
    columns: dict[str, Texts] = {"operable": np.where(chain.operable, "yes", "no").astype(object)}
    for key, values in (("initial", chain.start), ("reward", chain.rewards)):
        if values is not None:
            columns[key] = formatted(values, separator + "{}", lambda v: double_text(v) if v else "")
    if chain.labels:
        columns["tags"] = label_texts(chain.labels, chain.size, lambda t: separator + cell(", ".join(t)))
    yield "\n" + table_text([["state", *columns]], separator) + joined(ids, *columns.values(), "\n") + "\n"
    if (len(chain.rates.values) + chain.size) * (len(columns) + 1) > MOST_CELLS:
        tell(tr("This table is too large for Sojourn to read back. A .drn or .tra file would not be."))
