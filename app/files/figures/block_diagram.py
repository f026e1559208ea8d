"""A reliability block diagram as a figure."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from typing import NamedTuple

from app.files.figures.extent import extent, text_width
from app.files.figures.figure import INK, PAPER, Box, Figure, Label, Line, Pen, Point, Shape
from solvers.blocks.section import Blocks, Component, blocks_of
from solvers.blocks.structure import Block, Group, Unit
from solvers.blocks.structure_edits import Path
from solvers.common.errors import excerpt
from solvers.common.translation import tr, translatable
from solvers.model.diagram import Diagram
from solvers.model.section_values import COMPONENT_VALUES
from solvers.notation.nodes import Math, Symbol, Text

RESERVES = {
    "cold": translatable("cold standby"),
    "warm": translatable("warm standby"),
    "hot": translatable("hot standby"),
}

_UNIT_WIDTH, _UNIT_HEIGHT, _LETTERS, _SMALL_LETTERS = 56.0, 30.0, 16.0, 12.5
_WIRE, _GAP, _BRANCH, _SWITCH = 26.0, 14.0, 18.0, 44.0
_MOST_BOXES, _PRINTED_PARTS = 48, 8
# What a group takes from the width that is left for its children, and the least that is left.
_NESTING, _NARROWEST = 70.0, 360.0
_PAGE_WIDTH = 1100.0


# The sign under a unit whose component has this value.
MARKS = {"common_cause": "β", "coverage": "c", "start_failure": "q", "tests": "T"}
_MARK_LETTERS, _TAG, _LEGEND_WIDTH = 11.5, 7.0, 420.0


class Area(NamedTuple):
    """Where a unit or a group is drawn."""

    path: Path
    left: float
    top: float
    width: float
    height: float

    def holds(self, x: float, y: float, margin: float) -> bool:
        across = self.left - margin <= x <= self.left + self.width + margin
        return across and self.top - margin <= y <= self.top + self.height + margin


class BlockDrawing(NamedTuple):
    figure: Figure
    areas: tuple[Area, ...]  # a group before what is in it, so the whole first


def block_figure(diagram: Diagram) -> Figure:
    """The diagram's blocks for a page: long lists of children are cut short."""
    return block_drawing(blocks_of(diagram), most_parts=_PRINTED_PARTS).figure


def whole_block_figure(diagram: Diagram) -> Figure:
    """Every block, in as many rows as it takes."""
    return block_drawing(blocks_of(diagram), width=_PAGE_WIDTH).figure


def appearance(blocks: Blocks) -> object:
    """Equal for blocks that are drawn alike, as most are that differ only in their values."""
    signs = [*MARKS, "diagram", "same_unit"]
    return blocks.structure, [
        (each.name, each.standby and each.reserve, *(bool(getattr(each, key)) for key in signs))
        for each in blocks.components
    ]


def block_drawing(blocks: Blocks, most_parts: int | None = None, width: float = math.inf) -> BlockDrawing:
    """A series that is longer than `width` goes on in further rows."""
    # In rows there is room for every pair and triple of a plant.
    most_boxes = max(_MOST_BOXES, 0 if width == math.inf else 3 * _boxes(blocks.structure, 1))
    most_copies = next((n for n in (5, 3, 2) if _boxes(blocks.structure, n) <= most_boxes), 1)
    components = {component.name: component for component in blocks.components}
    tags = {name: number for number, name in enumerate(_shared(blocks), 1)}
    whole = _Arranger(blocks, components, tags, most_copies, most_parts, width).piece(blocks.structure, ())
    areas: list[Area] = []
    shapes = [*whole.drawn(0, 0, areas)]
    for (start, level), step in (((0, 0), -_WIRE), (whole.outlet or (whole.width, 0), _WIRE)):
        shapes += [Line(((start, level), (start + step, level))), _circle((start + step, level), 3.5, PAPER)]
    shapes += (_shifted(shape, -_WIRE, whole.below + 28) for shape in _legend(blocks))
    return BlockDrawing(Figure(tuple(shapes)), tuple(areas))


def component_math(name: str) -> Math:
    return Symbol(name) if len(name) == 1 else Text(excerpt(name, 24))


def _boxes(block: Block, most_copies: int) -> int:
    if isinstance(block, Unit):
        return 1
    if block.kind == "bridge":
        return sum(
            (times if most_copies > 1 else 1) * _boxes(child, most_copies) for times, child in block.parts
        )
    return sum(len(_shown(times, most_copies)) * _boxes(child, most_copies) for times, child in block.parts)


def _shown(times: int, most_copies: int) -> range | tuple[int, ...]:
    return range(times) if times <= most_copies else (0, times - 1) if most_copies > 2 else (0,)


@dataclass(frozen=True)
class _Piece:
    """Its wire enters at (0, 0) and leaves at (width, 0). An omission has no path and no wire."""

    path: Path | None
    width: float
    above: float
    below: float
    shapes: tuple[Shape, ...]
    children: tuple[tuple[_Piece, float, float], ...] = ()
    outlet: Point | None = None  # where the wire leaves instead, for a whole structure in rows

    def drawn(self, x: float, y: float, areas: list[Area]) -> Iterator[Shape]:
        if self.path is not None:
            areas.append(Area(self.path, x, y - self.above, self.width, self.above + self.below))
        yield from (_shifted(shape, x, y) for shape in self.shapes)
        for child, left, middle in self.children:
            yield from child.drawn(x + left, y + middle, areas)


class _Arranger(NamedTuple):
    blocks: Blocks
    components: Mapping[str, Component]
    tags: Mapping[str, int]  # of the units that stand in several places
    most_copies: int
    most_parts: int | None
    width: float

    def piece(self, block: Block, path: Path) -> _Piece:
        if isinstance(block, Unit):
            name = block.component
            return _marked(_unit(component_math(name), path), self.components[name], self.tags.get(name))
        if block.kind == "bridge":
            return _bridge(list(self.places(block, path)), path)
        children = list(self.children(block, path))
        if block.kind == "series":
            rows = _rows(children, max(self.width - _NESTING * len(path), _NARROWEST))
            return _in_series(children, path) if len(rows) == 1 else _in_rows(rows, path)
        captions = [tr(RESERVES[self.blocks.reserve(block)])] if block.kind == "standby" else []
        last = block.parts[-1].block
        inner = self.blocks.reserve(last) if isinstance(last, Group) and last.kind == "standby" else ""
        if captions and inner == self.blocks.reserve(block):
            captions = []  # the same words stand just above
        if block.kind == "standby" and block.working > 1:
            captions.append(
                tr("{needed} needed, {working} at work", needed=block.needed, working=block.working)
            )
        return _in_branches(block, children, path, captions)

    def places(self, bridge: Group, path: Path) -> Iterator[_Piece]:
        """In a crowded picture, the copies of a group are not drawn again."""
        copies = ((copy, child) for times, child in bridge.parts for copy in range(times))
        for place, (copy, child) in enumerate(copies):
            if copy and self.most_copies == 1 and isinstance(child, Group):
                yield _unit(Text(tr("the same")), (*path, place))
            else:
                yield self.piece(child, (*path, place))

    def children(self, group: Group, path: Path) -> Iterator[_Piece]:
        firsts = [0, *accumulate(part.times for part in group.parts)]
        cut = self.most_parts is not None and len(group.parts) > self.most_parts
        omitted = range(3, len(group.parts) - 1) if cut else range(0)
        for place, (times, child) in enumerate(group.parts):
            if place in omitted:
                if place == omitted.start:
                    yield _omission(group, firsts[omitted.stop] - firsts[place])
                continue
            shown = _shown(times, self.most_copies)
            for copy in shown:
                yield self.piece(child, (*path, firsts[place] + copy))
                if copy == 0 and len(shown) < times:
                    yield _omission(group, times - len(shown))


def _unit(name: Math, path: Path) -> _Piece:
    half = _UNIT_HEIGHT / 2
    width = max(_UNIT_WIDTH, extent(name).width * _LETTERS + 20)
    box = Box(0, -half, width, _UNIT_HEIGHT, radius=2, fill=PAPER)
    return _Piece(path, width, half, half, (box, Label(name, width / 2, 0, _LETTERS)))


def _marked(unit: _Piece, component: Component, tag: int | None) -> _Piece:
    """Marks stand inside the box, at the right, but for the tag of a shared unit on its corner."""
    signs = [sign for key, sign in MARKS.items() if getattr(component, key)]
    if not (signs or component.diagram or tag):
        return unit
    box, label = unit.shapes
    assert isinstance(box, Box) and isinstance(label, Label)
    room = 28.0 if component.diagram else 9.0 * len(signs) + 7 * bool(signs)
    width = max(unit.width, extent(label.math).width * _LETTERS + 22 + room) if room else unit.width
    shapes: list[Shape] = [replace(box, width=width), replace(label, x=(width - room) / 2)]
    if room:  # so that the marks are not read as an index
        shapes.append(Line(((width - room, -unit.above), (width - room, unit.below)), Pen(width=0.6)))
    for place, sign in enumerate(signs):
        shapes.append(Label(Symbol(sign), width - room + 8 + 9 * place, 0, _MARK_LETTERS))
    if component.diagram:
        shapes += _diagram_sign(width - room / 2, 0)
    if tag is None:
        return replace(unit, width=width, shapes=tuple(shapes))
    shapes += _tag(tag, width - _TAG / 2, -unit.above)
    return replace(unit, width=width, above=unit.above + _TAG, shapes=tuple(shapes))


def _shared(blocks: Blocks) -> list[str]:
    return [component.name for component in blocks.components if component.name in blocks.shared_names]


def _tag(number: int, x: float, y: float) -> list[Shape]:
    """All mentions of one unit bear the same number."""
    return [_circle((x, y), _TAG, PAPER), Label(Text(str(number)), x, y, _MARK_LETTERS - (number > 9) * 2)]


def _diagram_sign(x: float, y: float) -> list[Shape]:
    pen = Pen(width=1.0)
    states = (replace(_circle((x + side, y), 3.2, PAPER), pen=pen) for side in (-7, 7))
    return [Line(((x - 7, y), (x + 7, y)), pen), *states]


def _legend(blocks: Blocks) -> Iterator[Shape]:
    """A line for each mark that is used."""
    entries: list[tuple[list[Shape], str]] = []
    if shared := _shared(blocks):
        words = tr("one unit in several places: {names}", names=excerpt(", ".join(shared), 40))
        entries.append((_tag(1, 10, 0), words))
    for key, sign in MARKS.items():
        if any(getattr(component, key) for component in blocks.components):
            words = tr("tests") if key == "tests" else tr(COMPONENT_VALUES[key].title).lower()
            entries.append(([Label(Symbol(sign), 10, 0, _SMALL_LETTERS)], words))
    if any(component.diagram for component in blocks.components):
        entries.append((_diagram_sign(10, 0), tr("a state diagram")))
    left, top = 0.0, 0.0
    for mark, words in entries:
        if left > _LEGEND_WIDTH:
            left, top = 0.0, top + 19
        for shape in (*mark, Label(Text(words), 26, 0, _SMALL_LETTERS, anchor="start")):
            yield _shifted(shape, left, top)
        left += 44 + 1.15 * text_width(words) * _SMALL_LETTERS


def _bridge(places: list[_Piece], path: Path) -> _Piece:
    """A and D above, B and E below, and C on the link between the two lines."""
    a, b, link, d, e = places
    upright = not link.children
    middle = link.width + (0 if upright else 2 * _BRANCH)
    before, after = (max(one.width, other.width) + 2 * _BRANCH for one, other in ((a, b), (d, e)))
    # The link has a column of its own, so the lines need only clear it and each other.
    apart = (max(a.below, d.below) + _GAP + max(b.above, e.above)) / 2
    half = max(apart, max(link.above, link.below) + _WIRE)
    width = before + middle + after
    placed = [
        (a, (before - a.width) / 2, -half),
        (b, (before - b.width) / 2, half),
        (link, before + (middle - link.width) / 2, 0.0),
        (d, before + middle + (after - d.width) / 2, -half),
        (e, before + middle + (after - e.width) / 2, half),
    ]
    shapes: list[Shape] = [Line(((x, -half), (x, half))) for x in (0, width)]
    for (first, start, level), (second, end, _) in ((placed[0], placed[3]), (placed[1], placed[4])):
        stretches = (0, start), (start + first.width, end), (end + second.width, width)
        shapes += [Line(((left, level), (right, level))) for left, right in stretches]
    if upright:
        x, edge = before + middle / 2, _UNIT_HEIGHT / 2
        wires: list[tuple[Point, ...]] = [((x, -half), (x, -edge)), ((x, half), (x, edge))]
    else:
        left, right = before, before + middle
        wires = [
            ((left, -half), (left, 0), (left + _BRANCH, 0)),
            ((right, half), (right, 0), (right - _BRANCH, 0)),
        ]
    shapes += [shape for wire in wires for shape in (Line(wire), _circle(wire[0], 2.2))]
    above, below = half + max(a.above, d.above), half + max(b.below, e.below)
    return _Piece(path, width, above, below, tuple(shapes), tuple(placed))


def _omission(group: Group, count: int) -> _Piece:
    words = tr("{count} more", count=count)
    width = text_width(words) * _SMALL_LETTERS
    if group.kind == "series":
        dots = [_circle((width / 2 + step, 0), 0.8) for step in (-7, 0, 7)]
        return _Piece(None, width, 22, 4, (*dots, Label(Text(words), width / 2, -14, _SMALL_LETTERS)))
    dots = [_circle((0, step), 0.8) for step in (-6, 0, 6)]
    return _Piece(None, width + 9, 4, 4, (*dots, Label(Text(words), 9, 0, _SMALL_LETTERS, anchor="start")))


def _in_series(children: list[_Piece], path: Path | None) -> _Piece:
    lefts = [0.0, *accumulate(child.width + _WIRE for child in children)]
    wires = tuple(Line(((left - _WIRE, 0), (left, 0))) for left in lefts[1:-1])
    above, below = max(child.above for child in children), max(child.below for child in children)
    placed = tuple((child, left, 0.0) for child, left in zip(children, lefts, strict=False))
    return _Piece(path, lefts[-1] - _WIRE, above, below, wires, placed)


def _rows(children: list[_Piece], width: float) -> list[list[_Piece]]:
    rows: list[list[_Piece]] = [[]]
    filled = 0.0
    for child in children:
        if rows[-1] and filled + child.width > width:
            rows.append([])
            filled = 0.0
        rows[-1].append(child)
        filled += child.width + _WIRE
    return rows


def _in_rows(children: list[list[_Piece]], path: Path) -> _Piece:
    """Each row is read from the left, and a wire leads back between it and the next."""
    rows, turn = [_in_series(row, None) for row in children], _WIRE / 2
    levels = [0.0, *accumulate(upper.below + 2 * _GAP + lower.above for upper, lower in pairwise(rows))]
    wires: list[tuple[Point, ...]] = [((0, 0), (turn, 0))]
    for row, (level, lower) in zip(rows, pairwise(levels), strict=False):
        end, lane = turn + row.width, level + row.below + _GAP
        back = (end + turn, level), (end + turn, lane), (0, lane), (0, lower)
        wires.append(((end, level), *back, (turn, lower)))
    width, outlet = max(row.width for row in rows) + _WIRE, (turn + rows[-1].width, levels[-1])
    if path:  # the group around it expects the wire at the level where it entered
        width += turn
        wires.append((outlet, (width, levels[-1]), (width, 0)))
        width += turn
        wires.append(((width - turn, 0), (width, 0)))
    placed = tuple((row, turn, level) for row, level in zip(rows, levels, strict=True))
    below = levels[-1] + rows[-1].below
    return _Piece(path, width, rows[0].above, below, (*map(Line, wires),), placed, None if path else outlet)


def _in_branches(group: Group, children: list[_Piece], path: Path, captions: list[str]) -> _Piece:
    levels = [0.0, *accumulate(upper.below + _GAP + lower.above for upper, lower in pairwise(children))]
    levels = [level - levels[-1] / 2 for level in levels]
    start = _SWITCH if group.kind == "standby" else 0.0
    widths = [*(c.width + 2 * _BRANCH for c in children), *(text_width(c) * _SMALL_LETTERS for c in captions)]
    end = start + max(widths)
    placed = [(c, (start + end - c.width) / 2, level) for c, level in zip(children, levels, strict=True)]
    top, bottom = levels[0], levels[-1]
    shapes: list[Shape] = [Line(((end, top), (end, bottom)))]
    for child, left, level in placed:
        if child.path is not None:
            shapes += [Line(((a, level), (b, level))) for a, b in ((start, left), (left + child.width, end))]
    above, below, width = children[0].above - top, children[-1].below + bottom, end
    if group.kind == "standby":
        shapes += _switch({level: c.path[-1] < group.working for c, _, level in placed if c.path is not None})
        for caption in captions:
            shapes.append(Label(Text(caption), (start + end) / 2, below + 13, _SMALL_LETTERS))
            below += 16
        below += 5
    else:
        shapes.append(Line(((0, top), (0, bottom))))
    if group.votes:
        voter, width = _voter(f"{group.votes}/{group.size}", end)
        shapes += voter
    return _Piece(path, width, above, below, tuple(shapes), tuple(placed))


def _switch(levels: dict[float, bool]) -> list[Shape]:
    """Its arms rest on the branches that are at work; the dashed ways are those it may take."""
    pivot = (8.0, 0.0)
    pens = {True: Pen(), False: Pen(width=0.9, dashes=(3, 3))}
    ways = [Line((pivot, (_SWITCH, level)), pens[at_work]) for level, at_work in levels.items()]
    contacts = [_circle((_SWITCH, level), 3, PAPER) for level in levels]
    return [Line(((0, 0), pivot)), *ways, _circle(pivot, 2.5), *contacts]


def _voter(text: str, left: float) -> tuple[list[Shape], float]:
    """The k/n sign, and where it ends."""
    height = _UNIT_HEIGHT + 4
    width = max(height, text_width(text) * _SMALL_LETTERS + 14)
    start = left + _GAP
    ring = Box(start, -height / 2, width, height, radius=height / 2, fill=PAPER)
    label = Label(Text(text), start + width / 2, 0, _SMALL_LETTERS)
    return [Line(((left, 0), (start, 0))), ring, label], start + width


def _circle(centre: Point, radius: float, fill: str = INK) -> Box:
    return Box(centre[0] - radius, centre[1] - radius, 2 * radius, 2 * radius, radius, fill=fill)


def _shifted(shape: Shape, x: float, y: float) -> Shape:
    if isinstance(shape, Box):
        return replace(shape, left=shape.left + x, top=shape.top + y)
    if isinstance(shape, Label):
        return replace(shape, x=shape.x + x, y=shape.y + y)
    return replace(shape, points=tuple((across + x, down + y) for across, down in shape.points))
