"""One student's diagram against their variant.

Rates are compared by their values, so names, units and spelling make no difference. The names only serve to
tell a wrong value from a wrong arc, and to word the findings.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from app.course.answers import Answer, answer_to
from app.course.variants import Variant
from app.reports.homework.starts import with_first_start
from app.time_unit_change import with_time_unit
from solvers.blocks.generation import with_states
from solvers.common.errors import InputError, excerpt
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr
from solvers.expressions.names import display_name
from solvers.expressions.parser import names_used
from solvers.model.diagram import Diagram
from solvers.model.edits import with_start
from solvers.model.markings import markings_of
from solvers.model.model_units import in_model_units
from solvers.model.state_ids import ANY_OPERABLE
from solvers.model.time_conversion import time_factor
from solvers.model.values import start_texts
from solvers.notation.numbers import number_text
from solvers.studies.equivalence.by_value import (
    Profile,
    in_numbers,
    profile,
    rate_values,
    value_in,
    with_numbers,
)
from solvers.studies.equivalence.diagram_check import check_reference, compare, equivalent
from solvers.studies.equivalence.finding import Finding
from solvers.studies.equivalence.marking_findings import check_markings, is_unmarked
from solvers.studies.equivalence.misconceptions import (
    Misconceived,
    explanations,
    misconceived,
    misconception_texts,
)
from solvers.studies.equivalence.namings import (
    Meaning,
    Naming,
    given_names,
    in_own_names,
    namings,
    with_meant_values,
    wrong_values,
)
from solvers.studies.equivalence.value_fit import Fit, Shape

# Shares of the start that were typed to two decimals are still even.
_EVEN = Fraction(1, 150)
# Of the search for findings. A diagram that needs more is too far off to earn points.
_TRIALS = 600
FAULTS_TO_ZERO = 5
# With so many more kinds of state than the key has, a list of corrections would help nobody.
_FAR = 60


class Key:
    """A variant's model, with all that is worked out once for its students. Raises InputError."""

    def __init__(self, model: Diagram, variant: Variant) -> None:
        self.model, self.variant = with_states(model), variant
        if (
            self.model.has_laws
            or self.model.has_phases
            or self.model.has_tests
            or self.model.sections.get("inspections")
        ):
            words = tr(
                "scheme {scheme} has laws, phases, tests or several inspections, which cannot be marked"
            )
            raise InputError(words.format(scheme=variant.scheme))
        check_reference(self.model)
        self.reference = in_model_units(with_first_start(self.model))

    @cached_property
    def answer(self) -> Answer:
        return answer_to(self.variant, self.model)

    @cached_property
    def values(self) -> frozenset[Fraction]:
        return rate_values(self.reference)

    @cached_property
    def profile(self) -> Profile:
        return profile(self.reference)

    @cached_property
    def shape(self) -> Shape:
        return Shape(self.reference)

    @cached_property
    def misconceived(self) -> list[tuple[Misconceived, Profile]]:
        return [(each, profile(each.diagram)) for each in misconceived(self.reference)]


@dataclass(frozen=True)
class Check:
    """A misconception is one fault however many findings it causes, and so are all the markings."""

    findings: tuple[Finding, ...] = ()
    misconceptions: tuple[str, ...] = ()  # keys of MISCONCEPTIONS
    faults: int = 0
    arcs_are_right: bool = True  # and the states and the start
    values_are_right: bool = True
    unmarked: bool = False
    unread: tuple[str, ...] = ()  # the states whose markings, in words, could not be checked
    rivals: tuple[tuple[str, ...], ...] = ()  # other misconceptions that give the same diagram


def in_unit_of(diagram: Diagram, key: Key) -> Diagram:
    """With no units in its values. Where either unit is unknown, they are taken to be the same."""
    unit = key.model.time_unit
    if time_factor(diagram.time_unit, unit) not in (None, 1):
        diagram = with_time_unit(diagram, unit)
    return in_model_units(diagram)


def starts_evenly(diagram: Diagram) -> bool:
    count = sum(state.operable for state in diagram.states)
    if diagram.start == ANY_OPERABLE or count < 2:
        return diagram.start == ANY_OPERABLE
    shares = (value_in(diagram, text) for text in start_texts(diagram))
    return all(
        share is not None
        and (share and abs(share - Fraction(1, count)) < _EVEN if state.operable else not share)
        for state, share in zip(diagram.states, shares, strict=True)
    )


def check_work(drawn: Diagram, key: Key, others: Iterable[Key] = (), progress: Progress = silent) -> Check:
    """`others` are the scheme's other variants. Raises InputError for a diagram that cannot be checked."""
    answer = in_unit_of(drawn, key)
    answer = with_start(answer, ANY_OPERABLE) if starts_evenly(answer) else answer
    if _same(answer, key.reference):
        return _with_markings(Check(), answer, key.reference)
    naming = _best_naming(answer, key)
    mended = with_meant_values(answer, naming)
    values = [_value_finding(answer, name, naming, key) for name in wrong_values(answer, naming)]
    is_right = any(value_in(answer, display_name(n)) != naming[n].value for n in naming) and _same(
        mended, key.reference
    )
    if is_right and not values:  # They were rounded.
        return _with_markings(Check(), mended, key.reference)
    seen = profile(answer)
    fits = key.shape.fits(answer) if len(seen) <= len(key.shape.expected) else []
    fitted = [_with_markings(_value_check(answer, fit, key), answer, fit.diagram) for fit in fits]
    other = next((k for k in others if k.profile == seen and _same(answer, k.reference)), None)
    if is_right:
        checks = [_with_markings(Check(tuple(values), (), len(values), True, False), mended, key.reference)]
        checks += fitted
    elif other:
        count = max(len(other.values - key.values), 1)
        checks = fitted or [_with_markings(Check((), (), count, True, False), answer, other.reference)]
    else:
        check, meant = _arc_check(mended, key, naming, progress)
        findings, faults = (*check.findings, *values), check.faults + len(values)
        check = replace(check, findings=findings, faults=faults, values_are_right=not values)
        # Of equal accounts: a misconception; in symbols, the arc that is written wrongly; else the values.
        first = check.misconceptions or (naming and not values)
        checks = [*fitted]
        checks.insert(0 if first else len(checks), _with_markings(check, mended, meant))
    check = min(checks, key=lambda each: each.faults)
    if other:
        named = Finding(tr("the rates are those of variant {key}", key=other.variant.key))
        return replace(check, findings=(named, *check.findings))
    if _is_filled_in(answer, fits, key):
        named = Finding(tr("one number, which is not in the variant, stands for every rate"))
        findings = (named, *check.findings[len(check.misconceptions) :])
        return replace(check, findings=findings, misconceptions=(), faults=max(check.faults, FAULTS_TO_ZERO))
    return check


def _is_filled_in(answer: Diagram, fits: list[Fit], key: Key) -> bool:
    """A small scheme has too few values for their count to tell this from a slip or two."""
    rates = {value_in(answer, arc.rate) for arc in answer.arcs}
    lists = [rates, *(set[Fraction | None](fit.values.values()) for fit in fits[:1])]
    alike = any(len(each) == 1 and each.isdisjoint({None, *key.values}) for each in lists)
    return alike and len(answer.arcs) > 1 and len(set(key.shape.meant.values())) > 1


def _value_check(answer: Diagram, fit: Fit, key: Key) -> Check:
    """A wrong quantity goes by the student's own name for it, where there is one."""
    findings = []
    for quantity, arcs in fit.wrong.items():
        value, meant = fit.values[quantity], key.shape.meant[quantity]
        holding = replace(answer, arcs=tuple(answer.arcs[number] for number in arcs))
        own = {value_in(answer, display_name(n)): n for n in given_names(holding, key.reference)}
        if name := own.get(value):
            finding = _value_finding(answer, name, {name: Meaning(quantity, meant)}, key)
        elif meant and value and (name := own.get(1 / value)):
            finding = _value_finding(answer, name, {name: Meaning(quantity, 1 / meant, True)}, key)
        else:
            words = tr("the rates take {name} as {value}, but variant {key} gives {given}")
            numbers = {"value": number_text(value, 9), "given": number_text(meant, 9)}
            finding = Finding(words.format(name=quantity, key=key.variant.key, **numbers))
        findings.append(replace(finding, arcs=arcs))
    return Check(tuple(findings), (), len(findings), True, False)


def _started_like(reference: Diagram, answer: Diagram) -> Diagram:
    return with_start(reference, ANY_OPERABLE) if answer.start == ANY_OPERABLE else reference


def _in_numbers(answer: Diagram, reference: Diagram) -> tuple[Diagram, Diagram]:
    return with_numbers(answer, rate_values(reference)), _started_like(in_numbers(reference), answer)


def _same(answer: Diagram, reference: Diagram) -> bool:
    return equivalent(*_in_numbers(answer, reference))


def _best_naming(answer: Diagram, key: Key) -> Naming:
    found = list(
        {tuple(sorted(naming.items())): naming for naming in namings(answer, key.reference)}.values()
    )
    if len(found) == 1:
        return found[0]
    rated = [(len(profile(with_meant_values(answer, naming)) ^ key.profile), naming) for naming in found]
    fitting = (n for far, n in rated if not far and _same(with_meant_values(answer, n), key.reference))
    return next(fitting, min(rated, key=lambda pair: pair[0])[1])


def _value_finding(answer: Diagram, name: str, naming: Naming, key: Key) -> Finding:
    value = value_in(answer, display_name(name))
    fields = {"name": display_name(name), "key": key.variant.key, "given": number_text(naming[name].value, 9)}
    if typed := (answer.parameters.get(name) or "").strip():
        shown = excerpt(typed) if value is None else number_text(value, 9)
        message = tr("{name} is {value}, but variant {key} gives {given}", value=shown, **fields)
    else:
        message = tr("{name} is empty, but variant {key} gives {given}", **fields)
    return Finding(
        message, arcs=tuple(i for i, arc in enumerate(answer.arcs) if name in names_used(arc.rate))
    )


def _differences(answer: Diagram, reference: Diagram, naming: Naming, progress: Progress) -> list[Finding]:
    """In the student's own symbols where it can be, and otherwise in numbers."""
    renamed = in_own_names(_started_like(reference, answer), answer, naming)
    found = compare(answer, renamed, progress, _TRIALS) if renamed else []
    return found or compare(*_in_numbers(answer, reference), progress, _TRIALS)


def _arc_check(answer: Diagram, key: Key, naming: Naming, progress: Progress) -> tuple[Check, Diagram]:
    """Also the diagram that the student seems to have had in mind."""
    seen = profile(with_numbers(answer, key.values))
    if not answer.arcs or len(seen) > 2 * len(key.profile) + _FAR:
        message = (
            tr("the diagram is too far from the expected one to list its faults")
            if answer.arcs
            else tr("the diagram has no arcs")
        )
        return Check((Finding(message),), (), FAULTS_TO_ZERO, False), key.reference
    findings = _differences(answer, key.reference, naming, progress)
    if fitting := [each for each, its in key.misconceived if its == seen and _same(answer, each.diagram)]:
        keys, *rivals = sorted(explanations(fitting), key=lambda keys: "like units" in keys)
        return Check(tuple(findings), keys, len(keys), False, rivals=tuple(rivals)), fitting[0].diagram
    if key.misconceived and len(findings) > 2:
        near, its = min(key.misconceived, key=lambda pair: len(pair[1] ^ seen))
        if 2 * len(its ^ seen) <= len(key.profile ^ seen):
            faults = len(near.keys) + _faults(_differences(answer, near.diagram, naming, progress))
            if faults < _faults(findings):
                return Check(tuple(findings), near.keys, faults, False), near.diagram
    forgotten = [finding for finding in findings if _lacks_factor(finding, answer, key)]
    if 3 * len(forgotten) < len(findings):  # Among many faults, a whole multiple is chance.
        forgotten = []
    faults = _faults(findings) - len(forgotten) + bool(forgotten)
    return Check(tuple(findings), ("like units",) * bool(forgotten), faults, False), key.reference


def _faults(findings: Iterable[Finding]) -> int:
    return sum(finding.weight for finding in findings)


def _lacks_factor(finding: Finding, answer: Diagram, key: Key) -> bool:
    """The rate is one unit's, where it should be that of several."""
    marking = next(iter(markings_of(key.reference).values()), ())
    units = [name for name, _ in marking]
    if not finding.times or (units and finding.times > max(map(units.count, units))):
        return False
    given = {value_in(key.reference, text) for text in key.reference.parameters.values() if text}
    rates = (answer.arcs[number].rate for number in finding.arcs)
    return len(finding.arcs) == 1 and all(names_used(r) or value_in(answer, r) in given for r in rates)


def _with_markings(check: Check, answer: Diagram, reference: Diagram) -> Check:
    found, unread = check_markings(*_in_numbers(answer, reference))
    named = map(Finding, misconception_texts(check.misconceptions, check.rivals))
    return replace(
        check,
        findings=(*named, *check.findings, *found),
        faults=check.faults + bool(found),
        unmarked=is_unmarked(answer, reference),
        unread=unread,
    )
