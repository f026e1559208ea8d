"""Availability and MTTF over a range of one parameter, or over a grid of two."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, field, replace
from decimal import Context
from fractions import Fraction
from itertools import product

import numpy as np

from solvers.chains import chain_of
from solvers.common.errors import InputError, excerpt, place
from solvers.common.progress import Progress, fixed_progress, silent
from solvers.common.translation import tr
from solvers.expressions.names import display_name
from solvers.model.chain import Chain, Floats, Rates
from solvers.model.diagram import Diagram
from solvers.model.edits import with_parameters
from solvers.model.model_units import in_model_units
from solvers.model.values import start_texts
from solvers.notation.numbers import Bounded, Probability, ends, rounded
from solvers.numeric.long_run import stacked_long_run
from solvers.studies.arguments import Quantity, known_parameter, parameter_value, whole_number
from solvers.studies.probability_parameters import probability_ceiling
from solvers.studies.varied_model import VariedModel
from solvers.studies.varied_rates import NotStackable, VariedValues

MOST_POINTS = 1_000_000
MEASURES = ("availability", "unavailability", "mttf")  # the attributes of `Sweep`
_STACKED_STATES = 100
_STACKED_CELLS = 500_000

Point = Mapping[str, Fraction]


@dataclass(frozen=True, eq=False)
class Sweep:
    """Each measure has one axis for each parameter, in their order."""

    parameters: tuple[str, ...]
    values: tuple[Floats, ...]
    availability: Floats
    unavailability: Floats
    mttf: Floats
    # For each measure that is bounded at some point, its lows and highs. The measure holds their midpoints.
    bounds: Mapping[str, tuple[Floats, Floats]] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()
    # For a model with laws and with rewards or costs.
    reward_rate: Floats | None = None
    # Of one parameter: its value and the reward rate where that is lowest, or highest, inside the range.
    lowest: tuple[float, float] | None = None
    highest: tuple[float, float] | None = None
    doubts: tuple[str, ...] = ()  # those of the warnings that concern single values

    def column(self, key: str) -> list[float]:
        """A measure at each point, with its ends where it is bounded."""
        values: list[float] = getattr(self, key).ravel().tolist()
        if key not in self.bounds:
            return values
        lows, highs = (each.ravel().tolist() for each in self.bounds[key])
        return [Bounded(a, b) if a < b else value for value, a, b in zip(values, lows, highs, strict=True)]

    def rows(self) -> Iterator[tuple[float, ...]]:
        """The parameters' values and the three measures at each point; the last parameter runs fastest."""
        grid = [axis.ravel().tolist() for axis in np.meshgrid(*self.values, indexing="ij")]
        up, down, mttf = map(self.column, MEASURES)
        return zip(*grid, map(Probability, up, down), map(Probability, down, up), mttf, strict=True)


def sweep(
    diagram: Diagram,
    values: Mapping[str, Sequence[Quantity]],
    progress: Progress = silent,
    only: str | None = None,
) -> Sweep:
    """The long-run measures at every combination of the values: `sweep(model, {"mu": [0.01, 0.1, 1]})`.

    Parameters defined by a varied one follow it. A point where the model has no meaning raises InputError.

    A drawn model of up to 100 states with no inspection is solved at many points at once, as a stack of
    chains; any other, point by point. Either way the method and the error are those of `long_run_of`, but
    bounds are narrowed only to about 1e-3. With `only`, one of the MEASURES, the others may be NaN.
    """
    axes = {known_parameter(diagram, name): _exact(diagram, name, listed) for name, listed in values.items()}
    shape = tuple(map(len, axes.values()))
    if len(axes) != len(values):
        raise InputError(tr("a parameter can be varied only once"))
    _check_points(math.prod(shape) if axes else 0)
    for name, axis in axes.items():
        if probability_ceiling(diagram, name) is not None and not 0 <= min(axis) <= max(axis) <= 1:
            raise InputError(tr("{name} is a probability: vary it within 0…1", name=display_name(name)))
    points = [dict(zip(axes, point, strict=True)) for point in product(*axes.values())]
    solver = _Points(in_model_units(diagram), only, progress)
    measures = np.concatenate(list(solver.batches(points))).T
    bounds = {}
    for key, middles in zip(MEASURES, measures, strict=True):
        if known := solver.bounds.get(key):
            lows, highs = both = np.array([middles, middles])
            both[:, list(known)] = np.transpose(list(known.values()))
            bounds[key] = lows.reshape(shape), highs.reshape(shape)
    axis_values = tuple(np.array(axis, float) for axis in axes.values())
    up, down, mttf = measures.reshape(3, *shape)
    swept = Sweep(tuple(axes), axis_values, up, down, mttf, bounds, solver.warnings(), doubts=solver.doubts())
    if not solver.rewards:
        return swept
    swept = replace(swept, reward_rate=np.reshape(solver.rewards, shape))
    return (
        swept
        if len(axes) > 1
        else replace(swept, lowest=solver.turn(swept, 1), highest=solver.turn(swept, -1))
    )


def ranges(diagram: Diagram, texts: Sequence[str], log: bool) -> dict[str, list[Fraction]]:
    """The values meant by one or two texts of the form NAME=FROM:TO:COUNT."""
    if not 1 <= len(texts) <= 2:
        raise InputError(tr("one or two parameters can be varied"))
    wanted = [_range(diagram, text) for text in texts]
    if len({name for name, *_ in wanted}) < len(texts):
        raise InputError(tr("a parameter can be varied only once"))
    _check_points(math.prod(count for *_, count in wanted))
    found = {}
    for text, (name, first, last, count) in zip(texts, wanted, strict=True):
        with place(excerpt(text)):
            found[name] = spaced(first, last, count, log)
    return found


def _check_points(count: int) -> None:
    if not 0 < count <= MOST_POINTS:
        raise InputError(tr("a sweep must have from 1 to {count} points", count=MOST_POINTS))


def spaced(first: Fraction, last: Fraction, count: int, log: bool) -> list[Fraction]:
    if log and first * last <= 0:
        raise InputError(tr("a logarithmic range cannot hold 0"))
    if count == 1:
        return [first]
    if not log:
        return [first + (last - first) * Fraction(step, count - 1) for step in range(count)]
    # In decimals with digits to spare, so that 0.1 between 0.01 and 1 is exactly 0.1.
    wide, short = Context(prec=32), Context(prec=17)
    ratio = last / first
    factor = wide.power(wide.divide(ratio.numerator, ratio.denominator), wide.divide(1, count - 1))
    value, inner = wide.divide(first.numerator, first.denominator), []
    for _ in range(count - 2):
        value = wide.multiply(value, factor)
        inner.append(Fraction(short.plus(value)))
    return [first, *inner, last]


def _range(diagram: Diagram, text: str) -> tuple[str, Fraction, Fraction, int]:
    name, _, rest = text.partition("=")
    with place(excerpt(text)):
        if len(parts := rest.split(":")) != 3:
            raise InputError(tr("expected NAME=FROM:TO:COUNT"))
        name = known_parameter(diagram, name.strip())
        first, last = (
            parameter_value(diagram, name, parts[0], tr("from")),
            parameter_value(diagram, name, parts[1], tr("to")),
        )
        return name, first, last, whole_number(parts[2], tr("count"), 1, MOST_POINTS)


def _exact(diagram: Diagram, name: str, values: Sequence[Quantity]) -> list[Fraction]:
    plain = values.tolist() if isinstance(values, np.ndarray) else values
    return [
        v
        if isinstance(v, Fraction)
        else parameter_value(diagram, known_parameter(diagram, name), v, excerpt(name))
        for v in plain
    ]


class _Points:
    """Solves a model at many points, and keeps what is doubtful about them."""

    def __init__(self, diagram: Diagram, only: str | None, progress: Progress) -> None:
        self._varied, self._progress = VariedModel(diagram), progress
        self._wanted = only != "mttf", only in (None, "mttf")
        self.bounds: dict[str, dict[int, tuple[float, float]]] = {}  # by measure, and by point
        self._widest = 0.0
        self._unknown: list[str] = []
        self._doubted: dict[str, list[Point]] = {}
        self.rewards: list[float] = []

    def batches(self, points: list[dict[str, Fraction]]) -> Iterator[Floats]:
        diagram = self._varied.diagram
        first = None
        if diagram.states and not diagram.has_laws:
            with _place_of(points[0]):
                first = chain_of(_at(diagram, points[0]), self._progress)
        size = min(2000, max(1, _STACKED_CELLS // first.size**2)) if first else 1
        for begin in range(0, len(points), size):
            batch = points[begin : begin + size]
            self._progress(tr("Sweeping"), begin / len(points))
            try:
                if first is None:
                    raise NotStackable
                yield _solve_stacked(_at(diagram, points[0]), first, batch)
            except NotStackable:
                for done, point in enumerate(batch, begin):
                    report = fixed_progress(self._progress, tr("Sweeping"), done / len(points))
                    yield self._alone(done, point, report)

    def _alone(self, number: int, point: Point, progress: Progress) -> Floats:
        with _place_of(point):
            result = self._varied.narrow_long_run(_texts(point), progress, *self._wanted)
        if self._varied.diagram.has_laws and result.reward_rate is not None:
            self.rewards.append(result.reward_rate)
        found = {key: getattr(result, key) for key in MEASURES}
        for key, value in found.items():
            if isinstance(value, Bounded):
                self.bounds.setdefault(key, {})[number] = ends(value)
                self._widest = max(self._widest, value.width)
        asked = zip((result.unavailability, result.mttf), self._wanted, strict=True)
        if not self._unknown and any(wanted and math.isnan(value) for value, wanted in asked):
            self._unknown = [f"{_point_name(point)}: {warning}" for warning in result.general_warnings]
        for text in result.remarks([*MEASURES, *["reward_rate"] * bool(self.rewards)]):
            self._doubted.setdefault(text, []).append(point)
        return np.array([list(found.values())])

    def turn(self, swept: Sweep, sign: int) -> tuple[float, float] | None:
        """The least of `sign` times the reward rate, by Brent's method around the best point."""
        from scipy.optimize import minimize_scalar

        values, places = np.unique(swept.values[0], return_index=True)
        signed = sign * np.array(self.rewards)[places]
        best = int(signed.argmin())
        if not min(signed[0], signed[-1]) - signed[best] > 1e-9 * abs(signed[best]):
            return None

        def reward(value: float) -> float:
            found = self._varied.long_run(
                {swept.parameters[0]: repr(float(value))}, self._progress, True, False
            )
            return sign * (found.reward_rate or 0.0)

        low, high = values[best - 1], values[best + 1]
        found = minimize_scalar(reward, bounds=(low, high), options={"xatol": 1e-9 * (high - low)})
        value, least = (found.x, found.fun) if found.fun <= signed[best] else (values[best], signed[best])
        return float(value), sign * float(least)

    def warnings(self) -> tuple[str, ...]:
        words = tr(
            "The model is solved within bounds, whose relative width is at most {width} in this sweep."
        )
        bounded = [words.format(width=rounded(self._widest, 2).plain)] if self.bounds else []
        return (*bounded, *self._unknown, *self.doubts())

    def doubts(self) -> tuple[str, ...]:
        def where(points: list[Point]) -> str:
            if len(points) == 1:
                return _point_name(points[0])
            words = tr("{first} (points in all: {count})")
            return words.format(first=_point_name(points[0]), count=len(points))

        return tuple(f"{where(points)}: {text}" for text, points in self._doubted.items())


def _solve_stacked(diagram: Diagram, first: Chain, points: Sequence[Point]) -> Floats:
    if diagram.has_timeline or not 0 < len(diagram.states) <= _STACKED_STATES:
        raise NotStackable
    values = VariedValues(diagram, {name: [point[name] for point in points] for name in points[0]})
    if any(map(values.varies, start_texts(diagram))):
        raise NotStackable
    rates = np.zeros((len(points), first.size, first.size))
    for arc in diagram.arcs:
        source, target = diagram.index[arc.source], diagram.index[arc.target]
        rates[:, source, target] += values.rates(arc.rate) * (source != target)
    measures = np.empty((len(points), 3))
    for members, stack in _stacks(rates):
        measures[members] = np.column_stack(stacked_long_run(stack, first.start, first.operable))
    if np.isnan(measures).any():
        raise NotStackable
    return measures


def _stacks(matrices: Floats) -> Iterator[tuple[list[int], Rates]]:
    """The points grouped by which of their rates are 0, and each group's chains as one stack."""
    groups: dict[bytes, list[int]] = {}
    for point, arcs in enumerate(matrices > 0):
        groups.setdefault(arcs.tobytes(), []).append(point)
    for members in groups.values():
        sources, targets = np.nonzero(matrices[members[0]])
        row_starts = np.searchsorted(sources, np.arange(matrices.shape[1] + 1))
        yield members, Rates(row_starts, targets, matrices[:, sources, targets][members].T)


def _point_name(point: Point) -> str:
    values = "; ".join(f"{display_name(name)} = {rounded(value, 9).plain}" for name, value in point.items())
    return tr("at {values}", values=values)


def _place_of(point: Point) -> AbstractContextManager[None]:
    return place(_point_name(point))


def _at(diagram: Diagram, point: Point) -> Diagram:
    return with_parameters(diagram, _texts(point))


def _texts(point: Point) -> dict[str, str]:
    return {name: str(value) for name, value in point.items()}
