"""Which measures are asked for, and so which computations are needed."""

from collections.abc import Collection
from dataclasses import dataclass

from solvers.common.errors import InputError, excerpt
from solvers.common.translation import tr
from solvers.measure_keys import FIRST_LIFE, MEANS, SURVIVAL
from solvers.measures import AT_TIMES, BY_STATE, LONG_RUN

_BY_STATE = {each.key for each in BY_STATE}
_LONG_RUN = (*(each.key for each in LONG_RUN), "failure_probability", *(each.key for each in BY_STATE))
_AT_TIMES = (*(each.key for each in AT_TIMES), "probabilities")
_FIRST_LIFE, _RELIABILITY, _MEANS = set(FIRST_LIFE), set(SURVIVAL), set(MEANS)
# Every result has these, at no cost.
ABOUT = ("states", "arcs", "method", "relative_error", "warnings", "bounds", "doubts")


@dataclass(frozen=True)
class WantedKeys:
    long_run: frozenset[str]
    at_times: frozenset[str]

    @property
    def limit(self) -> bool:
        return bool(self.long_run - _FIRST_LIFE)

    @property
    def mttf(self) -> bool:
        return bool(self.long_run & _FIRST_LIFE)

    @property
    def points(self) -> bool:
        return bool(self.at_times - _RELIABILITY)

    @property
    def reliability(self) -> bool:
        return bool(self.at_times & _RELIABILITY)

    @property
    def means(self) -> bool:
        return bool(self.at_times & _MEANS)

    @property
    def has_states(self) -> bool:
        return bool(self.long_run & _BY_STATE) or "probabilities" in self.at_times


def wanted_keys(only: Collection[str] | None, with_times: bool) -> WantedKeys:
    """All the measures when `only` is None. With times, a key that both lists have is wanted at the times."""
    if only is None:
        return WantedKeys(frozenset(_LONG_RUN), frozenset(_AT_TIMES if with_times else ()))
    known = ", ".join(dict.fromkeys([*_LONG_RUN, *_AT_TIMES]))
    for key in only or [""]:
        if key not in (*_LONG_RUN, *_AT_TIMES, *ABOUT):
            raise InputError(tr("“{key}” is not one of the measures: {known}", key=excerpt(key), known=known))
        if key not in (*_LONG_RUN, *ABOUT) and not with_times:
            raise InputError(tr("“{key}” is a measure at a time, and no time is given", key=key))
    at_times = frozenset(only).intersection(_AT_TIMES if with_times else ())
    if with_times and not at_times:
        raise InputError(tr("a time is given, but no measure at a time is asked for"))
    return WantedKeys(frozenset(only).intersection(_LONG_RUN) - at_times, at_times)
