"""Likely slips: a value that is not the variant's, a lost unit, a doubled arc, what the markings contradict.

Those in the drawing may be meant, so each has a key by which the user can dismiss it for good.
"""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress

from solvers.common import limits
from solvers.common.errors import InputError, excerpt
from solvers.common.translation import tr
from solvers.expressions.conversion import is_rate_name, value_names
from solvers.expressions.law_text import law_text
from solvers.expressions.names import display_name, name_parts
from solvers.expressions.parser import lone_name, names_used, parse
from solvers.model.checks import Problem
from solvers.model.diagram import Arc, Diagram, arc_name
from solvers.model.exercise_section import exercise_of
from solvers.model.forgotten_units import forgotten_units
from solvers.model.markings import Marking, failed_units, hidden_marks, markings_of
from solvers.model.phase_slips import phase_slips
from solvers.model.standby_names import active_rate
from solvers.model.taken_variant import taken_variant, used_parameters
from solvers.model.twin_arcs import twin_problems
from solvers.model.values import start_texts, values_of
from solvers.model.variant_changes import unused_rates, variant_problems

DISMISSED = "dismissed"
# Blocks also write 4×A, an uncovered !A*, Pump:worn, and … for what is unchanged.
_SHORTHAND = re.compile("[×*:…]")
_WORDS = re.compile(r"[^\W\d_]{2,}(?:[ -][^\W_]+)*")


def slips(diagram: Diagram) -> Iterator[Problem]:
    """Those that are not dismissed."""
    yield from variant_problems(diagram)
    found = [*(() if exercise_of(diagram) else unused_rates(diagram)), *_fast_spares(diagram)]
    found += (*forgotten_units(diagram), *phase_slips(diagram))
    if len(diagram.states) <= limits.DRAWN_STATES:
        found += _drawn_slips(diagram)
    yield from (problem for problem in found if problem.key not in dismissed(diagram))


def _drawn_slips(diagram: Diagram) -> list[Problem]:
    markings = markings_of(diagram)
    found = [*_doubled_arcs(diagram), *_like_markings(diagram, markings), *_odd_labels(diagram, markings)]
    # Blocks say exactly what the arcs and marks should be, and have a check of their own.
    # In an exercise, the instructor has chosen how much is told of them.
    if diagram.sections.get("blocks") is None and exercise_of(diagram) is None:
        # A hidden failure has other arcs than a known one.
        known = {i: marking for i, marking in markings.items() if not hidden_marks(diagram.state(i).label)}
        found += [*_wrong_rates(diagram, known), *_wrong_marks(diagram, markings)]
        found += () if markings else _reversed_arcs(diagram)
        # An arc whose own fault is named would differ from its twins too.
        named = {i for problem in found if problem.key not in dismissed(diagram) for i in problem.arcs}
        ends = {end for index in named for end in (diagram.arcs[index].source, diagram.arcs[index].target)}
        ends.update(*(problem.states for problem in found))
        twins = twin_problems(diagram, known)
        found += (each for each in twins if named.isdisjoint(each.arcs) and ends.isdisjoint(each.states))
    return [*found, *_late_start(diagram, markings)]


def dismissed(diagram: Diagram) -> list[str]:
    keys = diagram.sections.get(DISMISSED)
    return keys if isinstance(keys, list) else []


def with_dismissed(diagram: Diagram, problem: Problem) -> Diagram:
    return diagram.with_section(DISMISSED, [*dismissed(diagram), problem.key])


def _doubled_arcs(diagram: Diagram) -> Iterator[Problem]:
    alike: dict[object, list[int]] = {}
    for index, arc in enumerate(diagram.arcs):
        rate = parse(arc.rate) if names_used(arc.rate) else arc.rate.strip()
        alike.setdefault((arc.source, arc.target, rate, arc.cost), []).append(index)
    for places in alike.values():
        arc = diagram.arcs[places[0]]
        if len(places) > 1 and arc.rate.strip() and not law_text(arc.rate):
            message = tr("{arc} is drawn more than once with one rate, and the rates add", arc=arc_name(arc))
            yield Problem(message, arcs=tuple(places), key=_key("doubled", arc))


def _reversed_arcs(diagram: Diagram) -> Iterator[Problem]:
    """A failure and a repair that run the same way, as when one of a pair is reversed."""
    kinds: dict[tuple[str, str], dict[str, int]] = {}
    pairs = Counter((arc.source, arc.target) for arc in diagram.arcs)
    for index, arc in enumerate(diagram.arcs):
        if pairs[arc.source, arc.target] > 1 and not pairs[arc.target, arc.source]:
            names = filter(is_rate_name, value_names(arc.rate, diagram.parameters))
            if len(bases := {name_parts(name).base for name in names}) == 1:
                kinds.setdefault((arc.source, arc.target), {})[bases.pop()] = index
    for places in (tuple(found.values()) for found in kinds.values() if len(found) > 1):
        arc = diagram.arcs[places[0]]
        words = tr("{arc} is drawn with a failure rate and again with a repair rate, and no arc leads back")
        yield Problem(words.format(arc=arc_name(arc)), arcs=places, key=_key("reversed", arc))


def _fast_spares(diagram: Diagram) -> Iterator[Problem]:
    used = used_parameters(diagram)
    pairs = [(name, active) for name in diagram.parameters if name in used and (active := active_rate(name))]
    for rates in diagram.components.values():
        texts = (str(rates.get(key) or "") for key in ("standby", "failure"))
        waiting, working = (lone_name(text) or text for text in texts)
        pairs += [(waiting, working)] if waiting and working else []
    values = values_of(diagram)
    for waiting, working in dict.fromkeys(pairs):
        with suppress(InputError):
            if values.rate(waiting) > values.rate(working):
                words = tr("a spare fails faster than a working unit: {waiting} is above {working}")
                shown = [excerpt(display_name(t) if lone_name(t) else t) for t in (waiting, working)]
                message = words.format(waiting=shown[0], working=shown[1])
                yield Problem(message, parameter=lone_name(waiting), key=f"spare {waiting} {working}")


def _odd_labels(diagram: Diagram, markings: Mapping[str, Marking]) -> Iterator[Problem]:
    """Among markings, a label that lists other units. A failed state may be named in words."""
    if len(markings) < 2 or 2 * len(markings) <= len(diagram.states):
        return
    units = [name for name, _ in next(iter(markings.values()))]
    for state in diagram.states:
        label = state.label.strip()
        if not label or state.id in markings or _SHORTHAND.search(label):
            continue
        run_together = label.upper().strip("".join(units).upper() + " ") == ""
        is_name = _WORDS.fullmatch(label) and not run_together and not is_rate_name(lone_name(label) or "x")
        if state.operable or not is_name or diagram.sections.get("blocks") is not None:
            words = tr("state {state} is marked “{marking}”, but the others list the units {units}")
            message = words.format(
                state=excerpt(state.id), marking=excerpt(label), units=excerpt(" ".join(units))
            )
            yield Problem(message, states=(state.id,), key=f"label {state.id} {label}")


def _late_start(diagram: Diagram, markings: Mapping[str, Marking]) -> Iterator[Problem]:
    """Outside a homework, a start that was chosen is taken to be meant."""
    chosen = diagram.start is not None or any(state.initial is not None for state in diagram.states)
    if not markings or (chosen and taken_variant(diagram) is None):
        return
    starts = [i for i, text in zip(diagram.index, start_texts(diagram), strict=True) if text != "0"]
    sound = next((i for i, marking in markings.items() if not failed_units(marking)), None)
    if sound and len(starts) == 1 and failed_units(markings.get(starts[0], ())):
        words = tr("the start is state {start}, which has a failed unit; in state {sound} all are sound")
        message = words.format(start=excerpt(starts[0]), sound=excerpt(sound))
        yield Problem(message, states=(starts[0], sound), key=f"start {starts[0]}")


def _like_markings(diagram: Diagram, markings: Mapping[str, Marking]) -> Iterator[Problem]:
    first: dict[object, str] = {}
    for state_id, marking in markings.items():
        label = diagram.state(state_id).label
        if (other := first.setdefault((marking, hidden_marks(label)), state_id)) != state_id:
            words = tr("states {first} and {second} have the same marking")
            message = words.format(first=excerpt(other), second=excerpt(state_id))
            yield Problem(message, states=(other, state_id), key=f"marking {other} {state_id}")


def _wrong_marks(diagram: Diagram, markings: Mapping[str, Marking]) -> Iterator[Problem]:
    """More failures cannot bring a system back."""
    failed = {
        i: {place for place, (_, down) in enumerate(marking) if down} for i, marking in markings.items()
    }
    operable = [state_id for state_id in markings if diagram.state(state_id).operable]
    for down in (state_id for state_id in markings if not diagram.state(state_id).operable):
        if (up := next((up for up in operable if failed[down] < failed[up]), None)) is not None:
            words = tr("state {down} is down, though state {up} has more failed units and is operable")
            message = words.format(down=excerpt(down), up=excerpt(up))
            yield Problem(message, states=(down, up), key=f"marks {down} {up}")


def _wrong_rates(diagram: Diagram, markings: Mapping[str, Marking]) -> Iterator[Problem]:
    """Only arcs on which one unit changes are judged, so those of a common cause are not."""
    events: dict[int, tuple[str, bool]] = {}
    for index, arc in enumerate(diagram.arcs):
        if arc.source in markings and arc.target in markings:
            before, after = failed_units(markings[arc.source]), failed_units(markings[arc.target])
            changed = (after - before) + (before - after)
            if changed.total() == 1:
                events[index] = next(iter(changed)), after.total() > before.total()
    ways = Counter((diagram.arcs[index].source, event) for index, event in events.items())
    for index, (unit, fails) in events.items():
        arc = diagram.arcs[index]
        marking = markings[arc.source]
        message = _wrong_symbol(diagram, arc, unit, fails, {name for name, _ in marking})
        working, name = marking.count((unit, False)), lone_name(arc.rate)
        if (
            not message
            and fails
            and working > 1
            and ways[arc.source, (unit, True)] == 1
            and _is_failure_rate(name)
        ):
            message = _missing_factor(diagram, arc, unit, working, name or "")
        if message:
            yield Problem(message, arcs=(index,), key=_key("rate", arc))


def _missing_factor(diagram: Diagram, arc: Arc, unit: str, count: int, name: str) -> str:
    """`name` is the arc's whole rate: that of a unit at work, or of a spare."""
    active = active_rate(name) or name
    spare = next((other for other in diagram.parameter_names if active_rate(other) == active), None)
    rate = display_name(active)
    fields = {"arc": arc_name(arc), "count": count, "unit": excerpt(unit), "rate": f"{count}{rate}"}
    if spare is None:
        return tr("{arc}: {count} units {unit} can fail; with no cold spare the rate is {rate}", **fields)
    words = tr("{arc}: {count} units {unit} can fail; the rate is {mixed} if one works, {rate} if all do")
    return words.format(mixed=f"{rate} + {count - 1 if count > 2 else ''}{display_name(spare)}", **fields)


def _wrong_symbol(diagram: Diagram, arc: Arc, unit: str, fails: bool, units: set[str]) -> str:
    """By the usual spelling: λ is a failure rate, μ a repair rate, and a subscript names a unit."""
    parts = [name_parts(name) for name in value_names(arc.rate, diagram.parameters)]
    rates = [part for part in parts if part.base in ("λ", "μ")]
    fields = {"arc": arc_name(arc), "unit": excerpt(unit), "rate": excerpt(arc.rate)}
    if {part.base for part in rates} == {"μ" if fails else "λ"}:
        if fails:
            return tr("{arc}: {unit} fails here, but {rate} is a repair rate", **fields)
        return tr("{arc}: {unit} is repaired here, but {rate} is a failure rate", **fields)
    owners = [units.intersection(part.subscripts) for part in rates]
    if owners and all(owner and unit not in owner for owner in owners):
        return tr("{arc}: it is {unit} that changes here, but {rate} is another unit's rate", **fields)
    return ""


def _is_failure_rate(name: str | None) -> bool:
    return name is not None and name_parts(name).base == "λ"


def _key(kind: str, arc: Arc) -> str:
    return f"{kind} {arc.source} {arc.target} {arc.rate}"
