"""The densities with which arcs fire first, as polynomials on pieces of the holding time."""

import math
from collections.abc import Sequence
from functools import cache

import numpy as np

from solvers.common.errors import AccuracyError
from solvers.common.translation import tr
from solvers.model.chain import Floats
from solvers.numeric.quadrature import gauss_rule
from solvers.semi_markov.race import Race, outcome_of

# A race, and which of its laws fires; None for its survival, which times a rate is that rate's density.
Firing = tuple[Race, int | None]

TERMS = 16
NEGLIGIBLE = 1e-21  # of a density's whole mass
_TOLERANCE = 3e-8  # of the two highest terms; the error is that of the first left out, some 30 times less
_RATIO = 2.5  # of the ends of a first piece
_EARLIEST = 1e-16  # of the shortest time scale; the mass before that is spread evenly
_MOST_PIECES = 3000
_NARROW = 0.2  # the width in ln t of a law that could hide between the nodes


def basis(shares: Floats, terms: int) -> Floats:
    """The Legendre polynomials of 0…1 at some points, along a new last axis."""
    # Bonnet's recurrence in place: `legvander` spends most of its time on temporary arrays.
    rows, x = np.empty((terms, shares.size)), 2 * shares.ravel() - 1
    rows[0], rows[1] = 1.0, x
    for degree in range(2, terms):
        row = np.multiply(rows[degree - 1], x, out=rows[degree])
        step = row - rows[degree - 2]
        step *= 1 - 1 / degree
        row += step
    return rows.T.reshape(*shares.shape, terms)


@cache
def _projection() -> Floats:
    """From the values at the Gauss nodes to the coefficients."""
    nodes, weights = gauss_rule(TERMS)
    return basis(nodes, TERMS).T * weights * (2 * np.arange(TERMS) + 1)[:, None]


class Kernel:
    """Each density on common pieces, to a relative error of about 1e-9 down to 1e-21 of its mass.

    Piece k lies between `edges[k]` and `edges[k + 1]`. Piece `count + k` is the projection on polynomials
    of everything from 0 to `edges[k + 1]`. Against a polynomial it has the same integral as the pieces
    that it covers, so a density that is infinite at 0, or a fast arc beside a slow one, costs one piece.
    """

    def __init__(self, firings: Sequence[Firing]) -> None:
        self._firings = firings
        outcomes = [outcome_of(race) for race, _ in firings]
        self._masses = np.array(
            [o.mean if law is None else o.of_laws[law] for o, (_, law) in zip(outcomes, firings, strict=True)]
        )
        with np.errstate(all="ignore"):
            self.edges, pieces = (
                self._pieces(self._first_edges()) if firings else (np.zeros(1), np.zeros((0, TERMS, 0)))
            )
        self.count = len(pieces)
        self.coefficients = np.concatenate([pieces, _prefixes(self.edges, pieces)])  # piece, term, firing
        self.lefts = np.append(self.edges[:-1], np.zeros(self.count))
        self.widths = np.append(np.diff(self.edges), self.edges[1:])

    def densities(self, times: Floats, chosen: Sequence[int] | None = None) -> Floats:
        """Along a new last axis, at times above 0. Fixed times are left aside."""
        firings, x = (
            self._firings if chosen is None else [self._firings[each] for each in chosen],
            np.log(times),
        )
        with np.errstate(all="ignore"):
            staying = {race: race.log_survival(x) for race in {race for race, _ in firings}}
            logs = [
                staying[race] + (0 if law is None else race.families[law].log_hazard(x) - x)
                for race, law in firings
            ]
            return np.nan_to_num(np.exp(np.stack(logs, axis=-1)), nan=0.0)

    def _first_edges(self) -> Floats:
        races = list(dict.fromkeys(race for race, _ in self._firings))
        scales = [outcome_of(race).mean for race in races]
        scales += [math.exp(law.centre) for race in races for law in race.families]
        first, last = _EARLIEST * min(scales), math.exp(min(max(race.landmarks[-1] for race in races), 400))
        marks = [race.end for race in races if race.deadline]
        last = max([last, *marks])
        for race in races:
            marks += np.exp(race.landmarks).tolist() if any(f.width < _NARROW for f in race.families) else []
        even = np.geomspace(first, last, math.ceil((math.log(last) - math.log(first)) / math.log(_RATIO)) + 1)
        return np.unique(np.clip([*even[:-1], last, *marks], first, last))

    def _pieces(self, edges: Floats) -> tuple[Floats, Floats]:
        nodes, ends = gauss_rule(TERMS)[0], np.array([race.end for race, _ in self._firings])
        lows, highs, found = edges[:-1], edges[1:], [(np.zeros(1), edges[:1], self._first_piece(edges[0]))]
        while len(lows):
            if len(lows) + sum(len(each[0]) for each in found) > _MOST_PIECES:
                raise AccuracyError(tr("a law is too narrow to be followed in time: give it as a fixed time"))
            widths = highs - lows
            values = self.densities(lows[:, None] + widths[:, None] * nodes) * (lows[:, None] < ends)[:, None]
            terms = _projection() @ values
            allowed = _TOLERANCE * terms[:, 0] + NEGLIGIBLE * self._masses / widths[:, None] + 1e-300
            done = (abs(terms[:, -2:]).max(axis=1) <= allowed).all(axis=1)
            found.append((lows[done], highs[done], terms[done]))
            middles = (lows + widths / 2)[~done]
            lows, highs = np.append(lows[~done], middles), np.append(middles, highs[~done])
        lows, highs, terms = (np.concatenate(each) for each in zip(*found, strict=True))
        order = np.argsort(lows)
        alive = (terms[order, 0] * (highs - lows)[order, None] > 1e-6 * NEGLIGIBLE * self._masses).any(axis=1)
        order = order[: np.flatnonzero(alive)[-1] + 1]
        return np.append(0.0, highs[order]), terms[order]

    def _first_piece(self, end: float) -> Floats:
        piece = np.zeros((1, TERMS, len(self._firings)))
        piece[0, 0] = self.densities(np.array([end / 2]))[0]
        for place, (race, law) in enumerate(self._firings):
            if law is not None and piece[0, 0, place] * end > 1e-15 * self._masses[place]:
                piece[0, 0, place] = race.integrals(end)[law + 1] / end
        return piece


def _prefixes(edges: Floats, pieces: Floats) -> Floats:
    nodes, weights = gauss_rule(TERMS)
    weighted, norms = basis(nodes, TERMS) * weights[:, None], 2 * np.arange(TERMS)[:, None] + 1
    shares = (edges[:-1] / edges[1:])[:, None]
    before = norms * basis(shares * nodes, TERMS).transpose(0, 2, 1) @ weighted * shares[..., None]
    own = norms * basis(shares + (1 - shares) * nodes, TERMS).transpose(0, 2, 1) @ weighted
    prefixes = own * (1 - shares[..., None]) @ pieces
    for place in range(1, len(pieces)):
        prefixes[place] += before[place] @ prefixes[place - 1]
    return prefixes
