"""A chain's probabilities over time, and weighted sums of them."""

from dataclasses import dataclass

import numpy as np

from solvers.model.chain import Floats
from solvers.numeric.accuracy import Accuracy

_MOST_KEPT = 30_000_000


@dataclass(frozen=True, eq=False)
class Trajectory:
    """One row for each time.

    An observable is a row of non-negative weights, one for each state, such as 1 for the operable states.
    Its value at time t is the weighted sum of p(t).
    """

    now: Floats  # a column for each observable
    mean: Floats  # the same, averaged over 0…t
    probabilities: Floats  # a column for each state, or none
    accuracy: Accuracy
    floors: Floats | None = None  # for each time, where that is lower than the floor of `accuracy`

    @property
    def row_floors(self) -> Floats:
        return np.full(len(self.now), self.accuracy.floor) if self.floors is None else self.floors

    def followed_by(self, later: "Trajectory") -> "Trajectory":
        """The rows of both. The probabilities of the states are kept only if both have them."""
        width = min(self.probabilities.shape[1], later.probabilities.shape[1])
        return Trajectory(
            np.vstack([self.now, later.now]),
            np.vstack([self.mean, later.mean]),
            np.vstack([self.probabilities[:, :width], later.probabilities[:, :width]]),
            self.accuracy | later.accuracy,
            np.append(self.row_floors, later.row_floors),
        )

    def __add__(self, other: "Trajectory") -> "Trajectory":
        """The trajectories of two disjoint sets of states together."""
        sums = self.now + other.now, self.mean + other.mean, self.probabilities + other.probabilities
        return Trajectory(*sums, self.accuracy | other.accuracy)

    def __getitem__(self, rows: np.ndarray) -> "Trajectory":
        kept = self.now[rows], self.mean[rows], self.probabilities[rows]
        return Trajectory(*kept, self.accuracy, self.row_floors[rows])


def can_keep(states: int, times: int) -> bool:
    """Whether every state's probability at every time fits in memory."""
    return states * times <= _MOST_KEPT
