"""The structures of a model's phases. In one, the n-th mention of a name is the model's n-th unit of it."""

from collections import Counter
from collections.abc import Collection, Iterator
from itertools import count
from typing import NamedTuple

from solvers.blocks.structure import Block, Group, Unit, blocks_in, parse_structure, unit_counts
from solvers.common import limits
from solvers.common.errors import InputError, excerpt, place
from solvers.common.translation import tr
from solvers.model.diagram import Diagram
from solvers.model.timeline_section import phase_name, phases_of

# A component, and which of its units, from 0.
UnitKey = tuple[str, int]


class Placed(NamedTuple):
    """A group with its copies written out, and its units numbered."""

    group: Group
    children: "tuple[Placed | UnitKey, ...]"


def phase_structures(diagram: Diagram, own: Block, shared: Collection[str]) -> tuple[Block, ...]:
    """One for each phase, the model's `own` where it gives none. None at all if no phase gives one."""
    listed = diagram.sections.get("phases")
    entries = [each if isinstance(each, dict) else {} for each in listed] if isinstance(listed, list) else []
    texts = [str(entry.get("structure") or "").strip() for entry in entries[: limits.TIMELINE_ENTRIES]]
    if not any(texts):
        return ()
    units, found = unit_counts(own), []
    for index, text in enumerate(texts):
        with place(phase_name(str(entries[index].get("name") or ""), index)), place("structure"):
            found.append(parse_structure(text, units) if text else own)
            _check(unit_counts(found[-1]), units, shared)
    return tuple(found)


def _check(mentions: Counter[str], units: Counter[str], shared: Collection[str]) -> None:
    for name, times in mentions.items():
        if times > units[name] and name not in shared:
            words = tr("{name} stands here {count} times, but the model has only {units} of it")
            raise InputError(words.format(name=excerpt(name), count=times, units=units[name]))
    if mentions.total() > limits.PHASE_UNITS:
        raise InputError(tr("it may have at most {count} units", count=limits.PHASE_UNITS))


def standby_doubts(diagram: Diagram, own: Block, structures: Collection[Block]) -> Iterator[str]:
    """For each phase with a standby that the model's structure lacks."""
    for index, structure in enumerate(structures):
        standbys = {
            block for block in blocks_in(structure) if isinstance(block, Group) and block.kind == "standby"
        }
        if standbys - set(blocks_in(own)):
            words = tr(
                "{phase}: its standby says only when the system is down; which units wait follows "
                "the model's own structure"
            )
            yield words.format(phase=phase_name(phases_of(diagram)[index].name, index))


def placed(structure: Block, shared: Collection[str]) -> "Placed | UnitKey":
    numbers: Counter[str] = Counter()

    def numbered(block: Block) -> "Placed | UnitKey":
        if not isinstance(block, Unit):
            return Placed(block, tuple(map(numbered, block.children)))
        numbers[block.component] += 1
        return block.component, 0 if block.component in shared else numbers[block.component] - 1

    return numbered(structure)


def positions(structures: Collection[Block], shared: Collection[str]) -> dict[UnitKey, list[int]]:
    """The groups that each unit stands in. Units with equal lists can change places in every phase."""
    found: dict[UnitKey, list[int]] = {}
    labels = count()

    def visit(block: "Placed | UnitKey", label: int) -> Iterator[tuple[UnitKey, int]]:
        if not isinstance(block, Placed):
            yield block, label
            return
        own = next(labels)
        for child in block.children:
            yield from visit(child, next(labels) if block.group.kind == "bridge" else own)

    for structure in structures:
        for unit, label in visit(placed(structure, shared), next(labels)):
            found.setdefault(unit, []).append(label)
    return found
