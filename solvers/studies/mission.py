"""The chance of failing in each phase of a mission."""

from dataclasses import dataclass
from fractions import Fraction

from solvers.common.errors import InputError
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.model.chain import Chain
from solvers.model.diagram import Diagram
from solvers.model.timeline_section import phase_title
from solvers.notation.numbers import Probability
from solvers.numeric.timeline.averages import phase_risks
from solvers.studies.whole_chain import whole_chain


@dataclass(frozen=True)
class MissionPhase:
    name: str
    start: float
    end: float
    failure: float  # the probability that the first failure is in this phase: the sum of the next two
    on_entry: float  # at its first instant, in a state that it counts as failed
    during: float
    unreliability: float  # by its end


@dataclass(frozen=True)
class Mission:
    """Of phases that repeat, the first round."""

    phases: tuple[MissionPhase, ...]
    duration: float
    reliability: float
    unreliability: float
    repeats: bool


def mission(diagram: Diagram, progress: Progress = silent) -> Mission:
    return mission_of(phased_chain(diagram, progress), progress)


def phased_chain(diagram: Diagram, progress: Progress) -> Chain:
    if not diagram.has_phases:
        raise InputError(tr("the model has no phases"))
    return whole_chain(diagram, progress)


def mission_of(chain: Chain, progress: Progress) -> Mission:
    assert chain.timeline
    rows, start, risks = [], Fraction(), phase_risks(chain, progress)
    for index, (phase, risk) in enumerate(zip(chain.phases, risks, strict=True)):
        times = float(start), float(start := start + phase.duration)
        shares = risk.on_entry + risk.during, risk.on_entry, risk.during
        so_far = Probability(risk.unreliability, risk.reliability)
        rows.append(MissionPhase(phase_title(phase.name, index), *times, *shares, so_far))
    reliability = Probability(risks[-1].reliability, risks[-1].unreliability)
    return Mission(tuple(rows), float(start), reliability, rows[-1].unreliability, chain.timeline.repeats)
