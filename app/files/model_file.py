"""The .sojourn file."""

import re
from dataclasses import replace
from pathlib import Path
from typing import Any

from app.files.atomic import write_atomically
from app.files.exchange.remarks import Tell, logged
from app.files.foreign_files import not_a_model
from app.files.json_text import from_json, to_json
from app.files.text import read_text
from solvers.blocks.file_format import has_redundancy
from solvers.common import json_values as values
from solvers.common import limits
from solvers.common.errors import InputError, excerpt, place
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.expressions.law_text import law_text
from solvers.expressions.names import display_name
from solvers.expressions.parser import names_used, parse_name
from solvers.model.chain import Chain
from solvers.model.diagram import Diagram, Inspection
from solvers.model.drawing_json import Fields, drawing_json, present, read_id, take_drawing, with_plain_keys
from solvers.model.edits import with_start
from solvers.model.model_units import has_units
from solvers.model.timeline_section import with_plain_timeline

# Format 2 adds units, mean times, redundancy, laws and timelines. A file with none is written as 1.
FORMAT = 2
_LONG_TEXT = 50_000


def read_model(path: Path, progress: Progress = silent, tell: Tell = logged) -> Diagram:
    """The diagram as the file has it: blocks are not generated, and nothing is laid out."""
    with place(str(path)):
        return model_from_text(read_text(path), progress)


def write_model(diagram: Diagram, path: Path, progress: Progress = silent, tell: Tell = logged) -> None:
    write_atomically(path, model_text(diagram, progress))


def model_from_text(text: str, progress: Progress = silent) -> Diagram:
    if not text.strip():
        raise InputError(tr("the file is empty"))
    if not re.match(r"[\s\u200b\ufeff]*(?:\{(?!\s*\{)|/[/*])", text):
        raise InputError(not_a_model(".txt"))
    if len(text) > _LONG_TEXT:
        from app.files.exchange.large_model import split_off_chain

        if split := split_off_chain(text, progress):
            return replace(_diagram(split[0]), undrawn=split[1])
    return _diagram(from_json(text))


def _diagram(document: Any) -> Diagram:
    fields = Fields(document)
    version = fields.take("format", values.finite_number, FORMAT)
    if version not in (1, FORMAT):
        newer = tr("the file has format {version}, which needs a newer Sojourn", version=f"{version:g}")
        raise InputError(
            newer if version > FORMAT else tr("there is no format {version}", version=f"{version:g}")
        )
    start = fields.take("start", read_id, None)
    diagram = Diagram(
        title=fields.take("title", values.plain_text, ""),
        time_unit=fields.take("time_unit", values.plain_text, "h"),
        parameters=fields.take("parameters", _parameters, {}),
        failure_rates=fields.take("failure_rates", _names, None),
        **take_drawing(fields),
        inspection=fields.take("inspection", _inspection, None),
        sections=fields.rest,
    )
    diagram = _with_products(diagram) if version == 1 and diagram.has_laws else diagram
    return with_plain_timeline(with_plain_keys(diagram if start is None else with_start(diagram, start)))


def _with_products(diagram: Diagram) -> Diagram:
    """In format 1, `fixed(1 − c)` is a product where the model has a parameter of that name."""

    def meant(rate: str) -> str:
        name = rate.partition("(")[0].strip()
        is_product = law_text(rate) and name in diagram.parameters and names_used(rate.replace("(", "·(", 1))
        return rate.replace("(", "·(", 1) if is_product else rate

    return replace(diagram, arcs=tuple(replace(arc, rate=meant(arc.rate)) for arc in diagram.arcs))


def model_text(diagram: Diagram, progress: Progress = silent) -> str:
    if diagram.undrawn is not None:
        return _undrawn_text(model_text(replace(diagram, undrawn=None)), diagram.undrawn, progress)
    inspection, drawing = diagram.inspection, drawing_json(diagram)
    document = present(
        format=FORMAT if _needs_format_2(diagram) else 1,
        title=diagram.title or None,
        time_unit=diagram.time_unit,
        parameters=dict(diagram.parameters) or None,
        failure_rates=diagram.failure_rates,
        start=diagram.start,
        states=drawing.get("states"),
        arcs=drawing.get("arcs"),
        inspection=inspection
        and {"every": inspection.every, "moves": dict(inspection.moves), **inspection.extra},
        canvas_notes=drawing.get("canvas_notes"),
    )
    return to_json({**document, **diagram.sections})


def _needs_format_2(diagram: Diagram) -> bool:
    timed = any(map(diagram.sections.get, ("inspections", "phases")))
    return timed or has_units(diagram) or diagram.has_laws or has_redundancy(diagram)


def _undrawn_text(rest: str, chain: Chain, progress: Progress) -> str:
    from app.files.exchange.large_model import entries

    pieces, length = [rest.removesuffix("\n}\n")], len(rest)
    for piece in entries(chain, progress):
        pieces.append(piece)
        if (length := length + len(piece.encode())) > limits.MODEL_FILE_BYTES:
            message = tr(
                "this chain is too large for a model file, whose limit is {size} MB: use .drn or .tra",
                size=limits.MODEL_FILE_BYTES >> 20,
            )
            raise InputError(message)
    return "".join([*pieces, "\n}\n"])


def _names(listed: Any) -> tuple[str, ...]:
    return tuple(parse_name(values.plain_text(name)) for name in values.sequence(listed))


def _parameters(content: Any) -> dict[str, str | None]:
    parameters: dict[str, str | None] = {}
    for spelling, value in values.mapping(content).items():
        with place(excerpt(spelling)):
            name, text = parse_name(spelling), None if value is None else values.value_text(value)
            if parameters.setdefault(name, text) != text:
                raise InputError(tr("there is a parameter {name} already", name=display_name(name)))
    return parameters


def _inspection(content: Any) -> Inspection:
    fields = Fields(content)
    every, moves = fields.require("every", values.value_text), fields.take("moves", values.mapping, {})
    return Inspection(
        every, tuple((read_id(source), read_id(target)) for source, target in moves.items()), fields.rest
    )
