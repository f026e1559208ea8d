"""Extra and missing states, wrong operable marks and a wrong start."""

from collections.abc import Iterator

from solvers.common.errors import excerpt
from solvers.common.translation import tr
from solvers.model.state_ids import ANY_OPERABLE
from solvers.model.values import start_texts
from solvers.studies.equivalence.arc_findings import expected_terms
from solvers.studies.equivalence.finding import Finding
from solvers.studies.equivalence.first_guesses import EXTRA
from solvers.studies.equivalence.like_terms import terms_of, written
from solvers.studies.equivalence.matching import Matching


def state_findings(matching: Matching) -> Iterator[Finding]:
    for state, kind in enumerate(matching.kinds):
        name = matching.pairing.answer.name(state)
        if kind == EXTRA:
            yield Finding(tr("state {id} should not be there", id=name), (name,))
        elif matching.drawn.operable[state] and not matching.expected.operable[kind]:
            yield Finding(tr("state {id} is marked operable; expected down", id=name), (name,))
        elif matching.expected.operable[kind] and not matching.drawn.operable[state]:
            yield Finding(tr("state {id} is marked down; expected operable", id=name), (name,))
    for kind in matching.missing_kinds():
        yield _missing_state(matching, kind)


def start_finding(matching: Matching) -> Finding:
    answer, reference = matching.pairing.answer, matching.pairing.reference
    drawn = {answer.name(state): [start_texts(answer.diagram)[state]] for state in matching.starters}
    expected: dict[str, list[str]] = {}
    for state, text in enumerate(start_texts(reference.diagram)):
        if reference.process.start[state]:
            expected.setdefault(_drawn_as(matching, matching.pairing.kinds[state]), []).append(text)
    message = tr(
        "the start is {start}; expected {expected}",
        start=_start_text(answer.diagram.start, drawn),
        expected=_start_text(reference.diagram.start, expected),
    )
    meant = (answer.name(s) for s, kind in enumerate(matching.kinds) if kind in matching.expected_start)
    return Finding(message, tuple(dict.fromkeys([*drawn, *meant])))


def _start_text(start: str | None, shares: dict[str, list[str]]) -> str:
    if start == ANY_OPERABLE:
        return tr("any operable state")
    if [*map(terms_of, shares.values())] == [terms_of(["1"])]:
        return tr("state {id}", id=next(iter(shares)))
    listed = ", ".join(f"P({name}) = {written(terms_of(texts))}" for name, texts in shares.items())
    return excerpt(listed or "0", 200)


def _drawn_as(matching: Matching, kind: int) -> str:
    names = [matching.pairing.answer.name(s) for s, other in enumerate(matching.kinds) if other == kind]
    return " ∪ ".join(names) or "?"


def _missing_state(matching: Matching, kind: int) -> Finding:
    pairing = matching.pairing
    sources = [state for state, own in enumerate(matching.kinds) if own in matching.expected_sources[kind]]
    label = pairing.reference.diagram.states[pairing.members[kind][0]].label
    entries = [
        tr(
            "from {source} at rate {rate}",
            source=pairing.answer.name(state),
            rate=written(expected_terms(pairing, matching.kinds[state], kind)),
        )
        for state in sources
    ]
    clues = [*([f"“{excerpt(label)}”"] if label else []), *entries[:4]]
    if matching.expected.operable[kind]:
        message = tr("an operable state is missing")
    else:
        message = tr("a down state is missing")
    targets = [state for state, own in enumerate(matching.kinds) if own in matching.expected.rows[kind]]
    lit = tuple(map(pairing.answer.name, sources or targets))
    return Finding(f"{message}: {', '.join(clues)}" if clues else message, lit, weight=2)
