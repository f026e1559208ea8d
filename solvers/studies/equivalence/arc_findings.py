"""Wrong, missing and extra arcs, narrowed to one arc where like states share a rate."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from solvers.common.translation import tr
from solvers.expressions.names import display_name
from solvers.expressions.parser import respell
from solvers.studies.equivalence.diagram_pair import Pairing, Side
from solvers.studies.equivalence.finding import Finding
from solvers.studies.equivalence.like_terms import Terms, added, is_positive, scaled, terms_of, written
from solvers.studies.equivalence.matching import Matching


@dataclass(frozen=True)
class _Fault:
    """The rate from `source` into `targets` together. Empty terms mean no arc."""

    source: int
    targets: tuple[int, ...]
    drawn: Terms
    expected: Terms


def arc_findings(matching: Matching, source: int) -> Iterator[Finding]:
    side = matching.pairing.answer
    faults = [fault for kind in matching.wrong_targets(source) for fault in _faults(matching, source, kind)]
    missing = [fault for fault in faults if not fault.drawn and len(fault.targets) == 1]
    for extra in [fault for fault in faults if not fault.expected]:
        meant = next((f for f in missing if f in faults and f.expected == extra.drawn), None)
        if meant:
            faults = [fault for fault in faults if fault not in (extra, meant)]
            yield _misdirected(side, extra, meant.targets[0])
    for fault in faults:
        yield _finding(side, fault)


def expected_terms(pairing: Pairing, kind: int, target_kind: int) -> Terms:
    """In the answer's own spelling of the standby rates."""
    spelling = {theirs: display_name(own) for own, theirs in pairing.synonyms.items()}
    return terms_of(respell(rate, spelling.get) for rate in pairing.expected_rates(kind, target_kind))


def _faults(matching: Matching, source: int, kind: int) -> list[_Fault]:
    side, rows, own = matching.pairing.answer, matching.drawn.rows, matching.kinds[source]
    drawn = {t: terms_of(side.rates(source, t)) for t in rows[source] if matching.kinds[t] == kind}
    if kind not in matching.expected.rows[own]:
        return [_Fault(source, (target,), terms, {}) for target, terms in drawn.items()]
    like = [state for state, other in enumerate(matching.kinds) if other == kind]
    # An arc back shows which of the like states is the neighbour.
    neighbours = [state for state in like if source in rows[state]]
    expected, total = expected_terms(matching.pairing, own, kind), added(drawn.values())
    lacking = added([expected, scaled(total, -1)])
    unreached = [state for state in neighbours if state not in drawn]
    if not drawn:
        return [_Fault(source, tuple(neighbours or like), {}, expected)]
    if len(unreached) == 1 and is_positive(lacking):
        return [_Fault(source, (unreached[0],), {}, lacking)]
    mended = {target: added([terms, lacking]) for target, terms in drawn.items()}
    target = _faulty_target(mended, neighbours, scaled(expected, Fraction(1, len(drawn))))
    if target is None:
        return [_Fault(source, tuple(drawn), total, expected)]
    return [_Fault(source, (target,), drawn[target], mended[target])]


def _faulty_target(mended: dict[int, Terms], neighbours: list[int], even_share: Terms) -> int | None:
    """The arc to blame, given the rate that would set the total right if it alone were changed."""
    for suspects in (
        list(mended),
        [target for target, terms in mended.items() if not terms and target not in neighbours],
        [target for target, terms in mended.items() if terms == even_share],
        [target for target, terms in mended.items() if is_positive(terms)],
    ):
        if len(suspects) == 1:
            return suspects[0]
    return None


def _finding(side: Side, fault: _Fault) -> Finding:
    source, names = side.name(fault.source), [side.name(target) for target in fault.targets]
    arcs = tuple(number for target in fault.targets for number in side.arcs[fault.source].get(target, ()))
    fields = {
        "source": source,
        "target": ", ".join(names),
        "rate": written(fault.drawn),
        "expected": written(fault.expected),
    }
    blank = bool(arcs) and not any(side.diagram.arcs[number].rate.strip() for number in arcs)
    message = _message(fault, blank, fields)
    return Finding(message, () if fault.drawn else (source, *names), arcs, times=_times(fault))


def _times(fault: _Fault) -> int:
    if not fault.drawn or fault.drawn.keys() != fault.expected.keys():
        return 0
    ratios = {fault.expected[term] / drawn for term, drawn in fault.drawn.items()} - {1}
    ratio = ratios.pop() if len(ratios) == 1 else Fraction()
    return int(ratio) if ratio > 1 and ratio.denominator == 1 else 0


def _message(fault: _Fault, blank: bool, fields: dict[str, str]) -> str:
    if not fault.expected:
        return tr("the arc {source} → {target} should not be there", **fields)
    if len(fault.targets) > 1 and fault.drawn:
        return tr("the arcs {source} → {target} add up to {rate}; expected {expected}", **fields)
    if len(fault.targets) > 1:
        return tr("no arc leads from {source} to any of {target}; expected {expected} in all", **fields)
    if not fault.drawn:
        return tr("the arc {source} → {target} is missing; expected rate {expected}", **fields)
    if blank:
        return tr("{source} → {target} has no rate; expected {expected}", **fields)
    return tr("{source} → {target} has rate {rate}; expected {expected}", **fields)


def _misdirected(side: Side, extra: _Fault, meant: int) -> Finding:
    message = tr(
        "the arc {source} → {target} should lead to {expected}",
        source=side.name(extra.source),
        target=side.name(extra.targets[0]),
        expected=side.name(meant),
    )
    return Finding(message, (side.name(meant),), tuple(side.arcs[extra.source][extra.targets[0]]))
