"""The chain in which a failure is final."""

from dataclasses import replace

import numpy as np

from solvers.model.chain import Chain, Flags, Indices, Jump, Phase, Rates


def until_failure(chain: Chain) -> Chain:
    """The states that are operable in some phase, and a last one for having failed, which is never left."""
    states = np.flatnonzero(chain.ever(operable=True))
    phases = tuple(_phase(phase, states) for phase in chain.phases)
    timeline = chain.timeline and replace(
        chain.timeline,
        jumps=tuple(_jump(jump, states) for jump in chain.timeline.jumps),
        phases=phases if chain.timeline.phases else (),
        fatal=bool(chain.timeline.phases),
    )
    start = np.append((chain.start * chain.operable)[states], chain.start[~chain.operable].sum())
    return Chain((), phases[0].rates, phases[0].operable, start, timeline=timeline)


def fails_at_moments(chain: Chain) -> bool:
    """Whether a jump or a change of phase can itself put the system down."""
    if chain.timeline is None:
        return False
    flags = [phase.operable for phase in chain.phases]
    following = flags[1:] + flags[:1] * chain.timeline.repeats
    return any((before & ~after).any() for before, after in zip(flags, following, strict=False)) or any(
        jump.moves.outflow(into=~operable)[operable].any()
        for jump in chain.timeline.jumps
        for operable in flags
    )


def _phase(phase: Phase, states: Indices) -> Phase:
    operable: Flags = np.append(phase.operable[states], False)
    rates = phase.rates.among(states, sink=True)
    if not operable[:-1].all():
        sources, failed = rates.sources(), len(states)
        targets = np.where(operable[rates.targets], rates.targets, failed)
        rates = Rates.from_arcs(failed + 1, sources, targets, rates.values * operable[sources])
    return Phase(phase.name, phase.duration, rates, operable)


def _jump(jump: Jump, states: Indices) -> Jump:
    return replace(
        jump, moves=jump.moves.among(states, sink=True), staying=np.append(jump.staying[states], 1)
    )
