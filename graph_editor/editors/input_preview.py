"""The help given while typing: how the text parses and its value, Greek letters and completions."""

import re
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from graph_editor.changes.arcs import split_rates
from solvers.common.errors import ExpressionError, InputError, excerpt
from solvers.common.translation import tr
from solvers.expressions.conversion import Wanted, unit_spans
from solvers.expressions.law_text import ARC_LAW_FIELDS, LawText, law_pointer, typed_law, unfinished_law
from solvers.expressions.names import GREEK, display_name
from solvers.expressions.parser import names_used, parse
from solvers.model.density_sketch import Sketch, sketch_of
from solvers.model.diagram import Diagram
from solvers.model.law_values import clock_of, law_doubt
from solvers.model.typed_values import with_known_units
from solvers.model.values import MissingValue, in_range, values_of
from solvers.notation.nodes import EQUALS, Math, Operator, Text, row
from solvers.notation.numbers import is_shown_exactly, number_math, number_text
from solvers.notation.typeset import unit_names, value_math

_WORDS = "|".join(GREEK)
# A short word waits for the next character: `mu` may be the beginning of `multiplier`.
_GREEK_WORD = re.compile(rf"(?<![^\W\d])(?<!_)\\?(?:({_WORDS})(?=[^a-z]\Z)|(lambda)\Z)")
_NAME_AT_END = re.compile(r"[^\W\d_][\w~\u0303]*\Z")
_MOST_SUGGESTIONS = 6


class InputPreview(NamedTuple):
    lines: tuple[Math, ...] = ()
    remark: str = ""
    error_index: int | None = None  # the index of the character that cannot be read
    is_fault: bool = False  # the text can be read, but the remark says why it cannot be used
    sketch: Sketch | None = None  # of a law's density


def rates_preview(text: str, diagram: Diagram) -> InputPreview:
    """Of an arc's rate, and after a semicolon its reverse's."""
    lines: list[Math] = []
    previews, offset, parts = [], 0, split_rates(text)
    for part, arrow in zip(parts, "→←", strict=False):
        preview = value_preview(part, diagram, Wanted.RATE, offset=offset, laws=True)
        if preview.error_index is not None:
            return preview._replace(lines=tuple(lines))
        lines += [row(Text(arrow + "  "), line) if len(parts) > 1 else line for line in preview.lines]
        previews.append(preview)
        offset += len(part) + 1
    faults = [preview for preview in previews if preview.is_fault]
    remarks = dict.fromkeys(preview.remark for preview in faults[:1] or previews if preview.remark)
    sketch = next((preview.sketch for preview in reversed(previews) if preview.sketch), None)
    return InputPreview(tuple(lines), "\n".join(remarks), is_fault=bool(faults), sketch=sketch)


def _law_preview(law: LawText, diagram: Diagram) -> InputPreview:
    lines = (value_math(str(law), diagram.parameters),)
    try:
        clock = clock_of(law, values_of(diagram))
    except MissingValue as missing:
        return InputPreview(lines, tr("{name} has no value yet.", name=display_name(missing.name)))
    except InputError as error:
        return InputPreview(lines, str(error), is_fault=True)
    sketch = sketch_of(clock)
    named = ", ".join(f"{field} {value}" for field, value in zip(law.fields, law.arguments, strict=True))
    remarks = named * (len(law.fields) > 1), mean_time(sketch, diagram) if sketch else "", law_doubt(clock)
    return InputPreview(lines, "\n".join(filter(None, remarks)), sketch=sketch)


def mean_time(sketch: Sketch, diagram: Diagram) -> str:
    return tr("mean {value} {unit}", value=number_text(sketch.mean), unit=_unit(diagram)).strip()


def _unit(diagram: Diagram) -> str:
    return tr("h") if diagram.time_unit == "h" else excerpt(diagram.time_unit, 20)


def value_preview(
    typed: str,
    diagram: Diagram,
    wanted: Wanted,
    meant: Callable[[str], str] = str,
    offset: int = 0,
    laws: bool = False,
) -> InputPreview:
    """`meant` gives the value that a text stands for, where that is not the text itself."""
    if not typed.strip():
        return InputPreview()
    text, values = with_known_units(typed, diagram), values_of(diagram)
    if laws and (law := typed_law(text, diagram.parameters)):
        return _law_preview(law, diagram)
    if laws and (name := unfinished_law(text)):
        return InputPreview(remark=str(LawText(name, ARC_LAW_FIELDS[name])))
    try:
        if values.converter.spans(text):
            values.converter.power(text)
        else:
            parse(text)
    except InputError as error:
        if not isinstance(error, ExpressionError):
            return InputPreview(remark=str(error), error_index=offset + len(typed.rstrip()) - 1)
        position = offset + error.position
        cause = tr("Character {position}: {cause}", position=position + 1, cause=error)
        return InputPreview(remark=cause, error_index=position)
    text = meant(text)
    math = value_math(text, diagram.parameters)
    try:
        value = in_range(values.of(text, wanted))
    except MissingValue as missing:
        remark = tr("{name} has no value yet.", name=display_name(missing.name))
        pointer = law_pointer(text) if laws else ""
        return InputPreview((math,), f"{remark}\n{pointer}".strip())
    except InputError as error:
        return InputPreview((math,), str(error), is_fault=True)
    if power := values.converter.power(text):
        remark = reading(typed, value, diagram, is_rate=wanted is Wanted.RATE or power == -1)
        remark = remark if abs(power) == 1 else ""
    else:
        shown, names = number_math(value), unit_names(text, diagram.parameters)
        math = (
            math if shown == math else row(math, EQUALS if is_shown_exactly(value) else Operator("≈"), shown)
        )
        remark = tr("{name} is a parameter of this model, not a unit.", name=names[0]) if names else ""
    return InputPreview((math,), tr("The value is negative.") if value < 0 else remark)


def reading(text: str, value: Fraction, diagram: Diagram, is_rate: bool) -> str:
    """A rate or a time in the model's unit, in words."""
    fields = {"text": excerpt(text.strip()), "value": number_text(value), "unit": _unit(diagram)}
    if is_rate:
        return tr("{text}: a rate of {value} per {unit}", **fields)
    return tr("{text}: a time of {value} {unit}", **fields)


def with_greek_letter(typed: str) -> str:
    """`typed` with the Greek word that has just been finished turned into its letter."""
    match = _GREEK_WORD.search(typed)
    if match is None:
        return typed
    changed = typed[: match.start()] + GREEK[match[1] or match[2]] + typed[match.end() :]
    return changed if not names_used(typed) or names_used(changed) == names_used(typed) else typed


def completions(typed: str, diagram: Diagram) -> tuple[int, list[str]]:
    """Where the name at the end of `typed` begins, and the known names that it may become."""
    match = _NAME_AT_END.search(typed)
    if match is None or _ends_in_unit(typed, diagram):
        return len(typed), []
    begun = match.group().replace("\u0303", "~")

    def fits(name: str) -> bool:
        spellings = name, display_name(name).replace("\u0303", "~")
        untilded = (spelling.replace("~", "") for spelling in spellings)
        return any(spelling.startswith(begun) for spelling in (*spellings, *untilded))

    names = [name for name in diagram.parameter_names if fits(name)]
    names.sort(key=lambda name: (display_name(name) != match.group(), "~" in name, name))
    is_complete = list(map(display_name, names)) == [match.group()]
    return match.start(), [] if is_complete else names[:_MOST_SUGGESTIONS]


def law_completions(typed: str) -> dict[str, str]:
    """For a rate that is so far three or more letters of a law's name: the text with it, and its form."""
    begun = split_rates(typed)[-1].lstrip()
    names = (name for name in ARC_LAW_FIELDS if len(begun) > 2 and name.startswith(begun.lower()))
    before = typed.removesuffix(begun)
    return {f"{before}{name}(": str(LawText(name, ARC_LAW_FIELDS[name])) for name in names}


def _ends_in_unit(typed: str, diagram: Diagram) -> bool:
    """Tab must not turn `4 h` into a product with a name that begins with h."""
    return any(span.end == len(span.match.string) for span in unit_spans(typed, diagram.parameters))
