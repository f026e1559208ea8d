"""The state diagram at a size that can be read on a page."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, pairwise
from typing import NamedTuple

from app.files.figures.export import fitting_scale
from app.files.figures.figure import Figure, Label, bounds
from app.files.figures.state_diagram import diagram_figure, printed_drawing
from app.reports.document import Picture
from app.reports.page_fit import PICTURE_HEIGHT, TEXT_WIDTH, picture_scale
from app.reports.short_rates import with_key, with_short_rates
from graph_editor.geometry.drawing import moves_of
from graph_editor.geometry.layout import SEARCHED_STATES, laid_out, placed, with_positions
from graph_editor.geometry.legibility import cramped_arrows, doubtful_labels, is_cramped, states_touch
from graph_editor.geometry.plane import Box, Point
from graph_editor.geometry.state_sizes import position, state_shapes
from graph_editor.palette import COLOUR_TITLES
from solvers.common.errors import excerpt
from solvers.common.translation import tr
from solvers.model.colours import COLOUR_NAMES, by_component, marked_components
from solvers.model.diagram import Arc, Diagram

# The canvas letters its diagram larger than the text of a page.
_ZOOM = 0.8
# Points to a pixel at which a rate is 6 points high.
_LEGIBLE = 1 / 3
EASILY_READ = 8.0  # points
_USUAL_LABEL = 15.0  # pixels
_BRIEF_ZOOM, _BRIEF_HEIGHT = 0.62, 290.0
_LOW_HEIGHT, _LOWERING_ROUNDS, _MOST_LOWERED = 200.0, 6, 16
_WORTH_REARRANGING = 1.3
_STATES_TO_A_ROW, _ROW_HEIGHT = 6, 160.0
_FITTING_ROUNDS, _SPARE, _MARGINS = 4, 4.0, 20 + 10j
_NUDGES, _MOST_NUDGES, _CRAMPED_WEIGHT = (30, -30, 30j, -30j, 60, -60, 60j, -60j), 30, 2


def diagram_picture(
    diagram: Diagram, caption: str = "", reduced: bool = False, brief: bool = False
) -> Picture:
    """A `brief` one is kept low, as far as its labels stay easy to read."""
    if caption and not reduced and (legend := _legend(diagram)):
        caption = f"{caption}. {legend}"
    words = with_key(caption, diagram)
    if not brief:
        return Picture(diagram_figure(diagram, reduced), words, _ZOOM)
    figure = diagram_figure(_lowered(diagram), reduced)
    low = min(_BRIEF_HEIGHT * (0.7 if reduced else 1) / bounds(figure).height, _BRIEF_ZOOM)
    return Picture(figure, words, max(low, _needed_scale(figure) / fitting_scale(figure)))


def _legend(diagram: Diagram) -> str:
    named = zip(marked_components(diagram) if by_component(diagram) else (), COLOUR_NAMES, strict=False)
    colours = ", ".join(
        f"{excerpt(name)}\u00a0— {tr(COLOUR_TITLES[colour]).lower()}" for name, colour in named
    )
    return colours and tr(
        "A colour names the component that fails or is repaired: {colours}", colours=colours
    )


def smallest_label(picture: Picture) -> float:
    """In points, as printed. Indices are smaller than their label, as in any formula."""
    return EASILY_READ * picture_scale(picture) / _needed_scale(picture.figure)


def arranged_for_page(diagram: Diagram) -> Diagram:
    """The diagram as drawn or, when that is too small to read, rearranged and without its notes.

    Its own arrangement with shorter arcs comes first, then that with rows as columns, then new layouts.
    If none of them has room for its long rates, those get short names, which the caption explains.
    """
    if smallest_label(diagram_picture(diagram)) >= EASILY_READ:
        return diagram
    bare = replace(with_positions(diagram), notes=())
    if len(diagram.states) <= SEARCHED_STATES and (fitted := _clearest(bare)):
        return fitted
    own = _scale(diagram)
    if own >= _LEGIBLE:
        return diagram
    scale, best = max(((_scale(other), other) for other in _layouts(bare)), key=lambda pair: pair[0])
    return best if scale > _WORTH_REARRANGING * own else diagram


def is_legible(picture: Picture) -> bool:
    return picture_scale(picture) >= 0.6 * _LEGIBLE


def _scale(diagram: Diagram) -> float:
    return picture_scale(diagram_picture(diagram))


def _needed_scale(figure: Figure) -> float:
    return EASILY_READ / min(
        (shape.size for shape in figure.shapes if isinstance(shape, Label)), default=_USUAL_LABEL
    )


def _lowered(diagram: Diagram) -> Diagram:
    """With its rows drawn together towards `_LOW_HEIGHT`, as far as every label stays plain."""
    if diagram.notes or len(diagram.states) > _MOST_LOWERED:
        return diagram
    diagram = with_positions(diagram)
    figure, span = diagram_figure(diagram), Box.of_points(map(position, diagram.states)).height
    excess = bounds(figure).height - _LOW_HEIGHT / _needed_scale(figure)
    if not 0 < excess < span:
        return diagram
    # A bisection that tries the wanted height first.
    best, low, high = diagram, 1 - excess / span, 1.0
    factor = low
    for _ in range(_LOWERING_ROUNDS):
        lower = _mapped(diagram, 1, factor * 1j)
        drawing = printed_drawing(lower)
        if is_cramped(drawing) or doubtful_labels(drawing):
            low = factor
        else:
            best, high = lower, factor
        if low == high:
            break
        factor = (low + high) / 2
    return best


class _Trial(NamedTuple):
    diagram: Diagram
    cramped: dict[int, list[str]]
    doubtful: list[int]

    @property
    def faults(self) -> int:
        return _CRAMPED_WEIGHT * len(self.cramped) + len(self.doubtful)


def _trial(fitted: Diagram) -> _Trial:
    drawing = printed_drawing(fitted)
    return _Trial(fitted, cramped_arrows(drawing), doubtful_labels(drawing))


def _clearest(bare: Diagram) -> Diagram | None:
    """Of the arrangements that are easily read on a page, the first with the fewest doubtful labels."""
    trials = []
    for lettered in filter(None, (bare, with_short_rates(bare))):
        for fitted in chain.from_iterable(map(_fittings, _arrangements(lettered))):
            trials.append(_trial(fitted))
            if not trials[-1].faults:
                return fitted
    if trials:
        trials.append(_nudged(min(trials, key=lambda trial: trial.faults)))
    usable = (trial for trial in trials if not trial.cramped and trial.faults < len(bare.arcs) / 4)
    best = min(usable, key=lambda trial: trial.faults, default=None)
    return best.diagram if best else None


def _nudged(best: _Trial) -> _Trial:
    """A descent: a state of a faulty arc is moved a little, and stays there if that leaves fewer faults."""
    links = [*((arc.source, arc.target) for arc in best.diagram.arcs), *moves_of(best.diagram)]
    tried = set()
    for _ in range(_MOST_NUDGES if best.faults < len(links) / 4 else 0):
        points = {state.id: position(state) for state in best.diagram.states}
        span = Box.of_points(points.values()).grown(0.5)
        ends = [key for crossed in best.cramped.values() for key in crossed]
        ends += [end for index in (*best.cramped, *best.doubtful) for end in links[index]]
        ways = ((end, points[end] + step) for step in _NUDGES for end in ends)
        if not (way := next((w for w in ways if w not in tried and span.holds(w[1])), None)):
            break
        tried.add(way)
        if (fitted := _fitted(placed(best.diagram, dict([way])))) and (
            trial := _trial(fitted)
        ).faults < best.faults:
            best = trial
    return best


def _arrangements(bare: Diagram) -> Iterator[Diagram]:
    yield from (bare, _transposed(bare))
    tried = [bare, _transposed(bare)]
    for layout in _layouts(bare):
        if layout not in tried:
            tried.append(layout)
            yield layout
    yield from map(_staggered, tried)


def _fittings(diagram: Diagram) -> Iterator[Diagram]:
    """With its states drawn together until it is easily read on a page; then spread over the whole page."""
    if fitted := _fitted(diagram):
        yield fitted
        span = Box.of_points(map(position, fitted.states))
        room = PICTURE_HEIGHT * _USUAL_LABEL / EASILY_READ
        if 0 < span.height < 0.8 * room and (spread := _fitted(_mapped(fitted, 1, 1j * room / span.height))):
            yield spread


def _fitted(diagram: Diagram) -> Diagram | None:
    # The states alone rule out most arrangements, before any label is placed.
    states = Box.of_boxes(shape.box for shape in state_shapes(diagram).values())
    width, height, scale = (
        states.width + _MARGINS.real,
        states.height + _MARGINS.imag,
        EASILY_READ / _USUAL_LABEL,
    )
    for _ in range(_FITTING_ROUNDS):
        span = Box.of_points(map(position, diagram.states))
        across, down = (
            1 - (excess + _SPARE) / max(length, 1.0) if excess > 0 else 1.0
            for excess, length in (
                (width - TEXT_WIDTH / scale, span.width),
                (height - PICTURE_HEIGHT / scale, span.height),
            )
        )
        if min(across, down) <= 0:
            break
        diagram = _mapped(diagram, across, down * 1j)
        if states_touch(state_shapes(diagram).values()):
            break
        figure = diagram_figure(diagram)
        (_, _, width, height), scale = bounds(figure), _needed_scale(figure)
        if width * scale <= TEXT_WIDTH and height * scale <= PICTURE_HEIGHT:
            return diagram
    return None


def _staggered(diagram: Diagram) -> Diagram:
    """With every other column half a row lower, so that wide states need not stand side by side."""
    points = {state.id: position(state) for state in diagram.states}
    xs, ys = sorted({p.real for p in points.values()}), sorted({p.imag for p in points.values()})
    drop = min((low - high for high, low in pairwise(ys)), default=_ROW_HEIGHT) / 2
    return placed(diagram, {key: p + 1j * drop * (xs.index(p.real) % 2) for key, p in points.items()})


def _transposed(diagram: Diagram) -> Diagram:
    return _mapped(diagram, 1j, 1)


def _mapped(diagram: Diagram, across: Point, down: Point) -> Diagram:
    """With a step right become `across`, and a step down become `down`. Bends follow."""

    def image(point: Point) -> Point:
        return point.real * across + point.imag * down

    points = {state.id: position(state) for state in diagram.states}
    area = (across.conjugate() * down).imag

    def bent(arc: Arc) -> Arc:
        chord = points[arc.target] - points[arc.source]
        if arc.bend is None or not chord:
            return arc if area > 0 else replace(arc, bend=None)
        return replace(arc, bend=arc.bend * area * abs(chord) / abs(image(chord)))

    moved = placed(diagram, {key: image(point) for key, point in points.items()})
    return replace(moved, arcs=tuple(map(bent, diagram.arcs)))


def _layouts(bare: Diagram) -> Iterator[Diagram]:
    across = laid_out(bare, "right", widened=False)
    place = {state.id: i for i, state in enumerate(sorted(across.states, key=lambda state: state.x or 0.0))}
    in_line = len({state.y for state in across.states}) == 1
    if in_line and len(place) > 1 and all(abs(place[a.source] - place[a.target]) <= 1 for a in bare.arcs):
        yield _folded(across, place)
    yield from (across, laid_out(bare, "down", widened=False))
    if len(bare.states) <= SEARCHED_STATES:
        yield from (laid_out(bare, "down", plan, widened=False) for plan in ("long", "layers"))


def _folded(line: Diagram, place: dict[str, int]) -> Diagram:
    """A line of states in rows that run right and left in turn."""
    xs = sorted(state.x or 0.0 for state in line.states)
    columns = max(_STATES_TO_A_ROW, round(0.9 * len(xs) ** 0.5))
    points = {}
    for state_id, number in place.items():
        row, column = divmod(number, columns)
        column = columns - 1 - column if row % 2 else column
        points[state_id] = complex(column * (xs[1] - xs[0]), row * _ROW_HEIGHT)
    return placed(line, points)
