"""Comparing a drawn diagram with a reference."""

from dataclasses import replace
from itertools import permutations

from solvers.common.errors import InputError, place
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.expressions.names import display_name
from solvers.expressions.parser import names_used, read
from solvers.model.diagram import Diagram, arc_name
from solvers.model.model_units import in_model_units
from solvers.model.timeline_section import inspections_of
from solvers.studies.equivalence.arc_findings import arc_findings
from solvers.studies.equivalence.diagram_pair import Pairing
from solvers.studies.equivalence.finding import Finding
from solvers.studies.equivalence.first_guesses import EXTRA
from solvers.studies.equivalence.like_terms import terms_of, written
from solvers.studies.equivalence.lumping import same_process
from solvers.studies.equivalence.matching import TRIALS, Matching, best_matching
from solvers.studies.equivalence.state_findings import start_finding, state_findings
from solvers.studies.equivalence.symbol_values import abbreviations, rate_names

_MOST_RENAMED = 5
_MOST_STATES = 1_024  # ten units left apart


def compare(
    answer: Diagram, reference: Diagram, progress: Progress = silent, trials: int = TRIALS
) -> list[Finding]:
    """What is wrong with `answer`, in its own state names; nothing when the two are equivalent.

    They are equivalent when merging the states that behave alike turns both into one diagram, with
    the same operable marks, start and inspection. Rates are compared as symbols, never as values.
    `trials` bounds the search for the fewest findings, and never changes whether there are any.
    """
    answer, reference = in_model_units(answer), in_model_units(reference)
    check_reference(reference)
    _check_size(answer)
    if not answer.states:
        return [Finding(tr("the diagram has no states"))]
    pairing = Pairing(answer, reference)
    if same_process(pairing.answer.process, pairing.expected):
        return _inspection_findings(pairing) or _unreachable_findings(pairing)
    findings = _misnamed(pairing) or _differences(Matching(pairing, best_matching(pairing, progress, trials)))
    return findings or _inspection_findings(pairing)


def equivalent(answer: Diagram, reference: Diagram) -> bool:
    """Whether `compare` finds nothing. It is quick, as it does not search for what the faults are."""
    answer, reference = in_model_units(answer), in_model_units(reference)
    check_reference(reference)
    _check_size(answer)
    if not answer.states:
        return False
    pairing = Pairing(answer, reference)
    if same_process(pairing.answer.process, pairing.expected):
        return not (_inspection_findings(pairing) or _unreachable_findings(pairing))
    # Other rates among like states keep them from merging, yet are no fault. Only the search tells.
    return bool(pairing.linked_within) and not compare(answer, reference)


def check_reference(reference: Diagram) -> None:
    """Raise InputError for a diagram that nothing can be held against."""
    _check_size(reference)
    if not reference.states:
        raise InputError(tr("the reference has no states"))
    for arc in in_model_units(reference).arcs:
        with place(arc_name(arc)):
            read(arc.rate)


def _check_size(diagram: Diagram) -> None:
    if len(diagram.states) > _MOST_STATES or (diagram.has_chain and not diagram.states):
        raise InputError(tr("only a diagram small enough to be drawn can be checked"))


def _differences(matching: Matching) -> list[Finding]:
    findings = list(state_findings(matching))
    for state, kind in enumerate(matching.kinds):
        findings += arc_findings(matching, state) if kind != EXTRA else ()
    return [*findings, start_finding(matching)] if matching.start_is_wrong() else findings


def _unreachable_findings(pairing: Pairing) -> list[Finding]:
    """States that nothing leads to, which merging hides when they leave as another does."""
    names = [] if pairing.reference.unreachable() else pairing.answer.unreachable()
    return [Finding(tr("state {id} should not be there", id=name), (name,)) for name in names]


def _misnamed(pairing: Pairing) -> list[Finding]:
    """One finding for a symbol that is wrong throughout, if the diagram is otherwise right."""
    answer, reference = pairing.answer.diagram, pairing.reference.diagram
    own = [name for name in rate_names(answer) if name not in {*pairing.synonyms, *abbreviations(answer)}]
    theirs = [name for name in rate_names(reference) if name not in pairing.synonyms.values()]
    unknown, unused = [n for n in own if n not in theirs], [n for n in theirs if n not in own]
    arcs = {n: tuple(i for i, arc in enumerate(answer.arcs) if n in names_used(arc.rate)) for n in unknown}
    if len(unknown) != len(unused) or len(unknown) > _MOST_RENAMED or sum(map(len, arcs.values())) < 2:
        return []
    for order in permutations(unused):
        renamed = dict(zip(unknown, order, strict=True))
        trial = Pairing(answer, reference, renamed)
        if same_process(trial.answer.process, trial.expected):
            return [_wrong_symbol(name, meant, arcs[name]) for name, meant in renamed.items()]
    return []


def _wrong_symbol(name: str, meant: str, arcs: tuple[int, ...]) -> Finding:
    message = tr(
        "the rates use {name}; expected {expected}", name=display_name(name), expected=display_name(meant)
    )
    return Finding(message, arcs=arcs)


def _inspection_findings(pairing: Pairing) -> list[Finding]:
    for side in (pairing.answer.diagram, pairing.reference.diagram):
        if side.has_phases or any(
            "tests" not in each.extra for each in inspections_of(replace(side, inspection=None))
        ):
            raise InputError(tr("diagrams with phases or with several inspections cannot be checked"))
    drawn, expected = pairing.answer.diagram.inspection, pairing.reference.diagram.inspection
    if not drawn and not expected:
        return []
    if same_process(pairing.answer.inspected_process, pairing.reference.inspected_process):
        return []
    if not drawn or not expected:
        message = tr("the inspection should not be there") if drawn else tr("the inspection is missing")
        return [Finding(message)]
    if pairing.answer.symbols.weight(drawn.every) != pairing.reference.symbols.weight(expected.every):
        period, meant = written(terms_of([drawn.every])), written(terms_of([expected.every]))
        message = tr("the inspection has period {period}; expected {expected}", period=period, expected=meant)
        return [Finding(message)]
    return [Finding(tr("the inspection moves other states than expected"), tuple(a for a, _ in drawn.moves))]
