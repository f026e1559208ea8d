"""The names by which `trajectory` and the parts of a plant reach `solvers.numeric.timeline`."""

import numpy as np

from solvers.common.progress import Progress
from solvers.model.chain import Chain, Floats
from solvers.numeric.timeline.survival import until_failure

__all__ = ["InspectedChain", "until_failure"]


class InspectedChain:
    def __init__(self, chain: Chain) -> None:
        self._chain = chain

    def with_means(self, times: Floats, progress: Progress) -> tuple[Floats, Floats]:
        from solvers.numeric.timeline.curves import timed_trajectory

        found, _ = timed_trajectory(self._chain, times, [np.eye(self._chain.size)], False, progress)
        return found.now, found.mean
