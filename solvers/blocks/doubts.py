"""What blocks say that can be read, and may well not be what was meant."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress

from solvers.blocks.section import Blocks, Component, blocks_of
from solvers.blocks.section_edits import is_stock
from solvers.blocks.structure import Block, Group, Unit, blocks_in, structure_text, unit_counts
from solvers.common.errors import InputError, excerpt
from solvers.common.json_values import value_text
from solvers.common.translation import tr
from solvers.model.checks import Part, Problem, listed
from solvers.model.diagram import Diagram, Extra
from solvers.model.drawing_json import drawing_from_json
from solvers.model.model_units import unit_diagram_name
from solvers.model.section_values import COMPONENT_VALUES, MEAN_TIMES, is_blank
from solvers.model.slips import dismissed
from solvers.model.values import values_of


def doubts(diagram: Diagram) -> Iterator[str]:
    """Names in several places, and keys that can have no effect. InputError if the blocks cannot be read."""
    blocks, entries = blocks_of(diagram), diagram.components
    mentions, waiting = unit_counts(blocks.structure), waiting_names(blocks)
    for name in blocks.undecided_names:
        words = tr(
            "{name} is written in several places, and is read as {count} separate units: "
            "set its “same_unit” to true if they are one unit, or to false if they are not"
        )
        yield words.format(name=excerpt(name), count=mentions[name])
    yield from _own_copies(blocks)
    for component in blocks.components:
        name, entry = component.name, entries[component.name]
        may_wait = name in waiting
        for key, reason in _idle_keys(component, entry, mentions[name], may_wait):
            words = tr("component {name}: “{key}” has no effect, as {reason}")
            yield words.format(name=excerpt(name), key=_title(key), reason=reason)
        if component.diagram:
            drawing = drawing_from_json(entry["diagram"])
            yield from (f"{unit_diagram_name(name)}: {text}" for text in _drawing_doubts(drawing))
            if may_wait:
                words = tr(
                    "{name} is a state diagram, so as a spare it is hot: it moves by its arcs while it waits"
                )
                yield words.format(name=excerpt(name))
    yield from unfound_doubts(diagram)
    yield from _test_doubts(blocks)
    if blocks.crews is not None and (drawn := [c.name for c in blocks.components if c.diagram]):
        words = tr("“crews” has no effect on {names}: a unit that is a diagram moves by its own arcs")
        yield words.format(names=listed(drawn))


def untested_doubts(diagram: Diagram) -> Iterator[str]:
    """For a safety function: the components that say nothing of tests or of undetected failures."""
    entries, untested = diagram.components, (c for c in blocks_of(diagram).components if not c.tests)
    if names := [c.name for c in untested if c.failure and is_blank(entries[c.name].get("detected"))]:
        words = tr("with no test period, every failure of {names} counts as found at once, and not in PFH")
        yield words.format(names=listed(names))


def left_out_problems(diagram: Diagram) -> Iterator[Problem]:
    """Components that have values and no unit, unless that is dismissed."""
    used = {component.name for component in blocks_of(diagram).components}
    entries = diagram.components.items()
    names = [name for name, entry in entries if name not in used and not is_stock(diagram, name, entry)]
    if names and (key := f"left out {' '.join(names)}") not in dismissed(diagram):
        words = tr("listed with values, but not in the structure, and so left out of the results: {names}")
        yield Problem(words.format(names=listed(names)), part=Part.BLOCKS, key=key)


def waiting_names(blocks: Blocks) -> set[str]:
    """The components with a unit that may wait in a standby while it is sound."""
    mentions, waiting = unit_counts(blocks.structure), _waiting_mentions(blocks.structure)
    shared = blocks.shared_names
    return {name for name, count in waiting.items() if count >= (mentions[name] if name in shared else 1)}


def unfound_doubts(diagram: Diagram) -> Iterator[str]:
    """Of the components with a diagnostic coverage that leaves some failures undetected, and no test."""

    def hides_some(share: object) -> bool:
        if is_blank(share):
            return False
        with suppress(InputError):
            return values_of(diagram).probability(value_text(share)) < 1
        return True

    entries, untested = diagram.components, (c for c in blocks_of(diagram).components if not c.tests)
    if names := [c.name for c in untested if c.failure and hides_some(entries[c.name].get("detected"))]:
        words = tr(
            "no test period is given for the undetected failures (λDU) of {names}: they count as found at "
            "once, so PFDavg, PFH and the SIL are too good"
        )
        yield words.format(names=listed(names))


def _test_doubts(blocks: Blocks) -> Iterator[str]:
    tested = [component for component in blocks.components if component.tests and component.failure]
    if tested and not blocks.fail_while_down:
        yield tr(
            "no unit fails while the system is down, even if nobody knows that it is: "
            "a safety function with tests needs “Units fail while the system is down” (fail_while_down)"
        )
    if names := [c.name for c in tested if all(test.finds != "1" for test in c.tests)]:
        words = tr(
            "no test of {names} finds everything, so in the long run a hidden failure stays for ever: "
            "add a full test at the overhaul, or at the end of the service life"
        )
        yield words.format(names=listed(names))
    if names := [c.name for c in tested if (c.detected or c.start_failure) and not c.repair]:
        words = tr("a known failure of {names} stays for ever, as there is no repair rate")
        yield words.format(names=listed(names))


def _own_copies(blocks: Blocks) -> Iterator[str]:
    """Groups that seem to hold several blocks where there is one. A series or a bridge may pass it twice."""
    for group in blocks_in(blocks.structure) if blocks.shared_names else ():
        if not isinstance(group, Group) or group.kind == "bridge":
            continue
        counts: Counter[Block] = Counter()
        for times, child in group.parts:
            counts[child] = max(counts[child], times) if group.kind == "series" else counts[child] + times
        for child, count in counts.items():
            if count > 1 and unit_counts(child).keys() <= blocks.shared_names:
                words = tr(
                    "{group} holds the same {block} {count} times, as “same_unit” makes it one unit: "
                    "a second unit needs a name of its own"
                )
                texts = {"group": structure_text(group), "block": structure_text(child)}
                yield words.format(count=count, **{key: excerpt(text) for key, text in texts.items()})


def _title(key: str) -> str:
    """As the table of components heads it."""
    if key in COMPONENT_VALUES:
        return tr(COMPONENT_VALUES[key].title)
    return tr("Test period") if key == "tests" else key.upper() if key in MEAN_TIMES else key


def _idle_keys(
    component: Component, entry: Extra, mentions: int, may_wait: bool
) -> Iterator[tuple[str, str]]:
    """Each with the reason."""
    given = [key for key in (*COMPONENT_VALUES, *MEAN_TIMES) if not is_blank(entry.get(key))]
    given += ["tests"] if entry.get("tests") else []
    if component.same_unit and mentions == 1:
        yield "same_unit", tr("the name stands in one place")
    if component.diagram:
        yield from ((key, tr("the unit follows its diagram")) for key in given)
        return
    if "recovery" in given and not component.coverage:
        yield "recovery", tr("no failure is uncovered without a “coverage” below 1")
    if not component.tests and "common_cause_detected" in given:
        yield "common_cause_detected", tr("with no test period every failure is known at once")
    elif component.tests and not component.detected and component.coverage:
        yield "coverage", tr("no failure is known at once without a diagnostic coverage")
    if component.start_failure and not may_wait:
        yield "start_failure", tr("the unit never waits in a standby")
    if not component.failure:
        shares = (key for key in ("common_cause", "coverage") if getattr(component, key))
        yield from ((key, tr("the failure rate is 0")) for key in shares)
    elif (
        component.common_cause
        and not (component.coverage or component.tests)
        and (mentions == 1 or component.same_unit)
    ):
        yield "common_cause", tr("the component has only one unit")


def _drawing_doubts(drawing: Diagram) -> Iterator[str]:
    if any(state.reward for state in drawing.states) or any(arc.cost for arc in drawing.arcs):
        yield tr("its rewards and costs have no effect on the system")
    if all(state.operable for state in drawing.states):
        yield tr("no state is marked as failed, so the unit never fails")


def _waiting_mentions(block: Block) -> Counter[str]:
    """By component, the mentions at which a sound unit may wait: in a spare, or in a block that is down."""
    if isinstance(block, Unit):
        return Counter()
    found: Counter[str] = Counter()
    first = 0
    for times, child in block.parts:
        spares = min(times, max(first + times - block.working, 0))
        # A block of a standby that is down is not at work, though some of its units may be sound.
        rests = block.kind == "standby" and unit_counts(child).total() > 1
        waiting = times if rests else spares
        found.update({name: waiting * count for name, count in unit_counts(child).items()})
        if waiting < times:
            found.update({name: (times - waiting) * n for name, n in _waiting_mentions(child).items()})
        first += times
    return found
