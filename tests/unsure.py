"""Solvers that are forced to be unsure, or to refuse, on models small enough for any test."""

from dataclasses import replace

from solvers.common.errors import AccuracyError
from solvers.numeric import absorption, long_run, transient
from solvers.numeric.accuracy import Accuracy
from solvers.studies import sweep

REFUSAL = "this solver gives up"


def raise_floor(monkeypatch, floor):
    """Every solver of chains says that it has not resolved the values below `floor`."""
    unsure = Accuracy(floor=floor)
    weights, plain, timed = absorption.steady_weights, transient.trajectory, transient.timed_trajectory

    def steady_weights(*arguments, **options):
        found, accuracy = weights(*arguments, **options)
        return found, accuracy | unsure

    def doubted(found):
        return replace(found, accuracy=found.accuracy | unsure, floors=None)

    def timed_trajectory(*arguments):
        found, forced = timed(*arguments)
        return doubted(found), forced

    monkeypatch.setattr(sweep, "_STACKED_STATES", 0)  # a stack takes dense elimination, which has no floor
    monkeypatch.setattr(absorption, "steady_weights", steady_weights)
    monkeypatch.setattr(transient, "trajectory", lambda *arguments: doubted(plain(*arguments)))
    monkeypatch.setattr(transient, "timed_trajectory", timed_trajectory)


def refuse(monkeypatch, *sides, after=0.0):
    """The "limit", the "life", or the "points" or the "survival" past the time `after`."""
    plain = transient.trajectory

    def give_up(*_):
        raise AccuracyError(REFUSAL)

    def trajectory(chain, times, *rest):
        is_mortal = not chain.rates.outflow()[~chain.operable].any()
        if ("survival" if is_mortal else "points") in sides and times.max() > after:
            give_up()
        return plain(chain, times, *rest)

    monkeypatch.setattr(transient, "trajectory", trajectory)
    for side, name in (("limit", "limit_of"), ("life", "stay")):
        if side in sides:
            monkeypatch.setattr(long_run, name, give_up)
