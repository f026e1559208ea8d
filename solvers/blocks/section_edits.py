"""Changes to a diagram's `blocks` section. They leave its states and arcs, and unknown keys, as they are."""

from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import chain, count
from string import ascii_uppercase
from typing import Any

from solvers.blocks.component_values import Typed, own_symbol, with_typed_values
from solvers.blocks.section import blocks_of
from solvers.blocks.structure import (
    Block,
    Copies,
    Group,
    Unit,
    is_component_name,
    parse_structure,
    plain_name,
    structure_text,
    unit_counts,
)
from solvers.blocks.structure_edits import renamed
from solvers.common.errors import InputError, excerpt
from solvers.common.translation import tr
from solvers.expressions.conversion import value_names
from solvers.expressions.parser import lone_name
from solvers.model.diagram import Diagram, Extra
from solvers.model.edits import rename_parameter
from solvers.model.section_values import COMPONENT_VALUES, MEAN_TIMES, listed_tests
from solvers.model.standby_names import active_rate
from solvers.model.taken_variant import taken_variant
from solvers.model.timeline_section import phase_name, phases_of, with_phases


def section_of(diagram: Diagram) -> dict[str, Any]:
    section = diagram.sections.get("blocks")
    return section if isinstance(section, dict) else {}


def written_structure(diagram: Diagram) -> str:
    """The structure as it was typed, readable or not."""
    return str(section_of(diagram).get("structure", ""))


def with_settings(diagram: Diagram, **settings: Any) -> Diagram:
    return diagram.with_section("blocks", section_of(diagram) | settings)


def with_structure(diagram: Diagram, structure: Block) -> Diagram:
    """New components get λ and μ of their own. One that is no longer used goes, unless it was changed.

    Whether a name is one unit is said of its several places, and is forgotten when it has one.
    """
    spellings = {plain_name(name): name for name in diagram.components}
    names = dict.fromkeys(spellings.get(plain_name(name), name) for name in unit_counts(structure))
    listed = _without_idle_answers(diagram, structure).items()
    components = {
        name: entry for name, entry in listed if name in names or not is_stock(diagram, name, entry)
    }
    components |= {name: _symbols(name, ("failure", "repair")) for name in names if name not in components}
    before: list[str] = []
    with suppress(InputError):
        before = standby_components(parse_structure(written_structure(diagram), diagram.components))
    for name in _warm_by_variant(diagram, structure).difference(before) & components.keys():
        if not components[name].keys() & {"standby", "diagram"}:
            components[name] = {**components[name], **_symbols(name, ["standby"])}
    return _with_structure_of(diagram, structure, components)


def standby_components(block: Block) -> list[str]:
    """Those that have a unit in some standby."""
    if not isinstance(block, Group):
        return []
    if block.kind == "standby":
        return list(unit_counts(block))
    return [name for _, child in block.parts for name in standby_components(child)]


def left_cold(diagram: Diagram) -> list[str]:
    """The components in standby that have no standby rate, though the taken variant gives one."""
    try:
        warm = _warm_by_variant(diagram, blocks_of(diagram).structure)
    except InputError:
        return []
    return [
        n
        for n, entry in diagram.components.items()
        if n in warm and not entry.keys() & {"standby", "diagram"}
    ]


def _warm_by_variant(diagram: Diagram, structure: Block) -> set[str]:
    """The components that `structure` puts in standby, and whose standby rate the variant gives."""
    if (taken := taken_variant(diagram)) is None:
        return set()
    given = {active.casefold() for name in taken.values if (active := active_rate(name))}
    lone = "lambda" in given and len(unit_counts(structure)) == 1
    spares = standby_components(structure)
    return {name for name in spares if lone or own_symbol(name, "failure").casefold() in given}


def without_removed_components(before: Diagram, after: Diagram) -> Diagram:
    """`after` without the components whose last units were deleted from the structure, values and all."""
    old, new = (unit_counts(parse_structure(written_structure(d), d.components)) for d in (before, after))
    gone = old.keys() - new.keys() if new.total() < old.total() else set()
    return without_components(after, gone) if gone else after


def with_listed_components(diagram: Diagram, names: Iterable[str], values: Iterable[Typed]) -> Diagram:
    """Components that are new get λ and nothing else of their own; then all get `values`."""
    old = diagram.components
    new = {name: _symbols(name, ["failure"]) for name in names if name not in old}
    return with_typed_values(with_settings(diagram, components={**old, **new}), values, True)


def with_units_in_series(diagram: Diagram, counts: Mapping[str, int]) -> Diagram:
    """With so many units of each of these components after the present structure, if there is one."""
    parts: list[Copies] = []
    if written_structure(diagram).strip():
        present = parse_structure(written_structure(diagram), diagram.components)
        parts += (
            present.parts if isinstance(present, Group) and present.kind == "series" else [Copies(1, present)]
        )
    parts += [Copies(times, Unit(name)) for name, times in counts.items() if times]
    if not parts:
        raise InputError(tr("the list has no units"))
    series = Group("series", tuple(parts))
    return _with_structure_of(diagram, series if series.size > 1 else parts[0].block, diagram.components)


def without_components(diagram: Diagram, names: Collection[str]) -> Diagram:
    """Without them and their units, and with no blocks if no unit is left."""
    structure = _pruned(parse_structure(written_structure(diagram), diagram.components), set(names))
    if structure is None:
        _keep_for_phases(diagram, ())
        return diagram.with_section("blocks", None)
    components = {name: entry for name, entry in diagram.components.items() if name not in names}
    return _with_structure_of(diagram, structure, components)


def without_lost_symbols(before: Diagram, after: Diagram) -> Diagram:
    """`after` without the own parameters of the components that have gone, unless something uses them."""
    kept = after.components
    gone = (name for name in before.components if name not in kept and is_component_name(name))
    lost = {symbol for name in gone for symbol in _symbols(name, COMPONENT_VALUES).values()}
    if lost := lost & after.parameters.keys():
        lost -= {name for text in after.value_texts() for name in value_names(text, after.parameters)}
    if not lost:
        return after
    marked = after.failure_rates
    return replace(
        after,
        parameters={name: text for name, text in after.parameters.items() if name not in lost},
        failure_rates=marked and tuple(name for name in marked if name not in lost),
    )


def with_reserve(diagram: Diagram, names: Iterable[str], reserve: str) -> Diagram:
    """Make components `hot`, `warm` or `cold` in standby."""
    wanted = set(names)
    for component in blocks_of(diagram).components:
        if component.name in wanted and component.reserve != reserve and component.diagram is None:
            rate = {"hot": component.failure, "warm": own_symbol(component.name, "standby")}.get(reserve)
            entry = {k: v for k, v in diagram.components[component.name].items() if k != "standby"}
            diagram = _with_entry(diagram, component.name, entry | ({"standby": rate} if rate else {}))
    return diagram


def with_first_tests(before: Diagram, after: Diagram) -> tuple[Diagram, tuple[str, ...]]:
    """`after`, whose units fail while it is down if it has its first tests, and the sentence that says so."""
    had, has = (any(map(listed_tests, each.components.values())) for each in (before, after))
    if had or not has or section_of(after).get("fail_while_down") is True:
        return after, ()
    words = tr("Units now fail while the system is down, since a hidden failure stops nothing.")
    return with_settings(after, fail_while_down=True), (words,)


def with_same_unit(diagram: Diagram, name: str, same: bool | None) -> Diagram:
    """Whether every mention of a component is the one unit; None leaves it unsaid."""
    entry = {key: value for key, value in diagram.components[name].items() if key != "same_unit"}
    return _with_entry(diagram, name, entry if same is None else entry | {"same_unit": same})


def with_unit_diagram(diagram: Diagram, name: str, inside: Extra | None) -> Diagram:
    """Make a component the state diagram `inside`, as its `diagram` key holds it, in place of its values.

    None makes it a plain unit with λ and μ of its own.
    """
    replaced = {*COMPONENT_VALUES, *MEAN_TIMES, "tests", "diagram"}
    present = diagram.components[name]
    if inside is None and "diagram" not in present:
        return diagram
    own: Extra = _symbols(name, ("failure", "repair")) if inside is None else {"diagram": inside}
    return _with_entry(diagram, name, {**own, **{k: v for k, v in present.items() if k not in replaced}})


def with_component_renamed(diagram: Diagram, old: str, typed: str) -> Diagram:
    """Its own symbols are renamed with it, where the new ones are free."""
    new = component_name(typed)
    if any(plain_name(name) == plain_name(new) for name in diagram.components if name != old):
        raise InputError(tr("there is a component {name} already", name=excerpt(new)))
    structure, own_structures = renamed(blocks_of(diagram).structure, old, new), blocks_of(diagram).phases
    for kind in COMPONENT_VALUES:
        if lone_name(str(diagram.components[old].get(kind) or "")) == own_symbol(old, kind):
            with suppress(InputError):
                diagram = rename_parameter(diagram, own_symbol(old, kind), own_symbol(new, kind))
    if own_structures:
        phases = (
            replace(phase, structure=phase.structure and structure_text(renamed(block, old, new)))
            for phase, block in zip(phases_of(diagram), own_structures, strict=True)
        )
        diagram = with_phases(diagram, phases)
    components = {new if name == old else name: rates for name, rates in diagram.components.items()}
    return with_settings(diagram, structure=structure_text(structure), components=components)


def with_components_swapped(diagram: Diagram, first: str, second: str) -> Diagram:
    """Their order is the order of priority for repair."""
    entries = diagram.components
    names = [{first: second, second: first}.get(name, name) for name in entries]
    return with_settings(diagram, components={name: entries[name] for name in names})


def component_name(typed: str) -> str:
    name = plain_name(typed)
    if not is_component_name(name):
        raise InputError(tr("a component's name is one word that begins with a letter, such as A or pump2"))
    return name


def free_component_name(taken: Collection[str]) -> str:
    plain = {plain_name(name) for name in taken}
    return next(name for name in chain(ascii_uppercase, (f"U{n}" for n in count(1))) if name not in plain)


def _without_idle_answers(diagram: Diagram, structure: Block) -> Mapping[str, Extra]:
    entries = dict(diagram.components)
    counts = [*unit_counts(structure).items()]
    with suppress(InputError):
        counts += unit_counts(blocks_of(diagram).structure).items()
    for name in {name for name, mentions in counts if mentions == 1} & entries.keys():
        entries[name] = {key: value for key, value in entries[name].items() if key != "same_unit"}
    return entries


def is_stock(diagram: Diagram, name: str, entry: Extra) -> bool:
    """Whether it has only its own symbols, and none of them has a value."""
    own = list(_symbols(name, COMPONENT_VALUES).values()) if is_component_name(name) else []
    return all(value in own and not diagram.parameters.get(value) for value in entry.values())


def _pruned(block: Block, names: set[str]) -> Block | None:
    """A vote, a pool or a bridge with fewer children would be another rule, which is the user's to choose."""
    if isinstance(block, Unit):
        return None if block.component in names else block
    parts = tuple(Copies(times, kept) for times, child in block.parts if (kept := _pruned(child, names)))
    group = replace(block, parts=parts)
    if not parts or group.size == block.size:
        return group if parts else None
    if block.kind not in ("series", "parallel") and (
        block.needed > 1 or block.at_work or block.kind == "bridge"
    ):
        raise InputError(tr("first take it out of {group}", group=excerpt(structure_text(block))))
    return group if group.size > 1 else parts[0].block


def _with_structure_of(diagram: Diagram, structure: Block, components: Mapping[str, Extra]) -> Diagram:
    # Reading it back applies the limits on size, and the spellings.
    read = parse_structure(structure_text(structure), components)
    _keep_for_phases(diagram, unit_counts(read))
    return with_settings(diagram, structure=structure_text(read), components=dict(components))


def _keep_for_phases(diagram: Diagram, kept: Collection[str]) -> None:
    """Refuse to lose a component that a phase's own structure names."""
    own: list[tuple[str, Block]] = []
    with suppress(InputError):  # What is faulty already may be changed in any way.
        pairs = enumerate(zip(phases_of(diagram), blocks_of(diagram).phases, strict=False))
        own = [(phase_name(phase.name, at), block) for at, (phase, block) in pairs if phase.structure]
    for phase, block in own:
        if name := next((name for name in unit_counts(block) if name not in kept), None):
            words = tr("{phase} uses {name}: first take it out of that phase's structure")
            raise InputError(words.format(phase=phase, name=excerpt(name)))


def _with_entry(diagram: Diagram, name: str, entry: Extra) -> Diagram:
    return with_settings(diagram, components={**diagram.components, name: entry})


def _symbols(name: str, kinds: Iterable[str]) -> dict[str, str]:
    return {kind: own_symbol(name, kind) for kind in kinds}
