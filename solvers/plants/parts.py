"""Blocks divided into parts that fail and are repaired independently of each other.

Units belong together when they stand in one standby, are one unit in several places, or have a common cause.
Scarce crews, and failures that stop while the system is down, tie all units together.

Up to the first failure the system is never down, so only crews matter then. But a first failure depends on
the path, so the parts must be in series, or never improve.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from solvers.blocks.plan import TooLarge
from solvers.blocks.section import Blocks, Component
from solvers.blocks.structure import Block, Copies, Group, Unit, unit_counts
from solvers.common import limits
from solvers.common.translation import tr

# Copies of so few units with a common cause stay together, where they are counted and not told apart.
_COUNTED_UNITS = 4
_POOL_NODES = 5_000


@dataclass(frozen=True)
class Part:
    """`blocks` has the part's own units. With several outputs, its structure is the series of them."""

    blocks: Blocks
    outputs: int = 1  # the blocks of it that the rest of the structure sees
    until_failure: bool = False  # it is in series with the rest, and is followed to its first failure only

    @property
    def can_stop(self) -> bool:
        """Whether an uncovered failure in it can take the system down, whatever its outputs are."""
        return not self.until_failure and any(c.coverage for c in self.blocks.components)


class Output(NamedTuple):
    part: int
    place: int  # among the part's outputs


class Gate(NamedTuple):
    """A group, with its copies written out."""

    needed: int | None  # how many children must be operable; None for a bridge
    children: tuple[Gate | Output, ...]


class Division(NamedTuple):
    parts: tuple[Part, ...]  # in order of first mention; like parts are one object
    structure: Gate | Output


def has_scarce_crews(blocks: Blocks, among: Block | None = None) -> bool:
    repaired = {c.name for c in blocks.components if c.repair}
    counts = unit_counts(among or blocks.structure)
    units = sum(1 if name in blocks.shared_names else counts[name] for name in repaired & counts.keys())
    return blocks.crews is not None and 0 < blocks.crews < units


def never_improves(blocks: Blocks) -> bool:
    """Then a failed system stays failed, and it is no matter what its units do afterwards."""
    return not any(_improves(component, blocks) for component in blocks.components)


@lru_cache(maxsize=8)
def independent_parts(blocks: Blocks) -> Division:
    """The finest parts, taking it that there are crews for all and that units fail while it is down."""
    divider = _Divider(blocks)
    return divider.division(divider.tree(blocks.structure))


@lru_cache(maxsize=8)
def first_life_parts(blocks: Blocks) -> Division:
    """Parts such that R(t) is the probability that the structure is operable at t."""
    divider, trees = _Divider(blocks), []
    for module in divider.modules():
        improving = any(_improves(divider.components[name], blocks) for name in unit_counts(module))
        is_whole = improving or divider.is_large_pool(module)
        trees.append(_Leaf(module, until_failure=True) if is_whole else divider.tree(module))
    return divider.division(_Branch(len(trees), trees))


def in_series(block: Block) -> Iterator[Block]:
    """The blocks that must all be operable, with copies written out."""
    if isinstance(block, Group) and block.kind in ("series", "vote") and block.needed == block.size:
        for times, child in block.parts:
            yield from [*in_series(child)] * times
    else:
        yield block


def _improves(component: Component, blocks: Blocks) -> bool:
    repaired = component.repair and blocks.crews != 0
    return bool(repaired or component.recovery or component.diagram or component.tests)


def _series(blocks: Iterable[Block]) -> Group:
    return Group("series", tuple(Copies(1, block) for block in blocks))


@dataclass(frozen=True, eq=False)
class _Leaf:
    block: Block
    until_failure: bool = False


class _Branch(NamedTuple):
    needed: int | None
    children: list[_Branch | _Leaf]


class _Divider:
    def __init__(self, blocks: Blocks) -> None:
        self.blocks, counts = blocks, unit_counts(blocks.structure)
        if counts.total() > limits.PLANT_UNITS:
            raise TooLarge(tr("at most {count} units can be solved by parts", count=limits.PLANT_UNITS))
        self.components = {c.name: c for c in blocks.components}
        self.priority = {name: place for place, name in enumerate(self.components)}
        self.shared = {name: _Leaf(Unit(name)) for name in blocks.shared_names}
        self.struck = {c.name for c in blocks.components if c.has_common_cause and counts[c.name] > 1}
        self.struck -= self.shared.keys()
        self.links = self.struck | self.shared.keys()

    def tree(self, block: Block) -> _Branch | _Leaf:
        if isinstance(block, Unit):
            return self.shared.get(block.component) or _Leaf(block)
        if block.kind == "standby" and not all(map(self._is_indifferent, unit_counts(block))):
            return _Leaf(block)
        if self.is_large_pool(block):
            return _Leaf(block)
        counted = [copies for copies in block.parts if self._is_counted(copies)]
        if counted and (len(block.parts) == 1 or block.kind not in ("series", "parallel")):
            return _Leaf(block)
        children: list[_Branch | _Leaf] = []
        for copies in block.parts:
            if copies in counted:
                children.append(_Leaf(replace(block, parts=(copies,))))
            else:
                children += (self.tree(copies.block) for _ in range(copies.times))
        return _Branch({"series": len(children), "bridge": None}.get(block.kind, block.needed), children)

    def is_large_pool(self, block: Block) -> bool:
        """Whether it is a vote among so many like units that they are best counted in one chain."""
        if isinstance(block, Unit) or len(block.parts) > 1 or block.size >= limits.PART_STATES:
            return False
        child = block.parts[0].block
        if not isinstance(child, Unit) or child.component in self.links:
            return False
        component = self.components[child.component]
        nodes = min(block.needed, block.size - block.needed + 1) * block.size
        return nodes > _POOL_NODES + block.size and not (
            component.coverage or component.diagram or component.tests
        )

    def modules(self) -> Iterator[Block]:
        """Blocks in series that share nothing, not even a crew, before the system first fails."""
        members = list(in_series(self.blocks.structure))
        # A lone unit in series needs a crew only when the system has failed.
        queuing = [m for m in members if isinstance(m, Group) and self._is_repaired(m)]
        scarce = bool(queuing) and has_scarce_crews(self.blocks, _series(queuing))
        tied = {id(member) for member in queuing} if scarce else set()
        ties = [self._links(member) + [""] * (id(member) in tied) for member in members]
        for group in _connected(ties):
            yield members[group[0]] if len(group) == 1 else _series(members[place] for place in group)

    def division(self, tree: _Branch | _Leaf) -> Division:
        leaves = list(dict.fromkeys(_leaves(tree)))
        like: dict[Part, Part] = {}
        parts: list[Part] = []
        outputs: dict[_Leaf, Output] = {}
        for group in _connected([self._links(leaf.block) for leaf in leaves]):
            outputs |= {leaves[leaf]: Output(len(parts), place) for place, leaf in enumerate(group)}
            part = self._part([leaves[leaf] for leaf in group])
            parts.append(like.setdefault(part, part))

        def gate(node: _Branch | _Leaf) -> Gate | Output:
            return (
                outputs[node] if isinstance(node, _Leaf) else Gate(node.needed, (*map(gate, node.children),))
            )

        return Division(tuple(parts), gate(tree))

    def _part(self, leaves: list[_Leaf]) -> Part:
        final = leaves[0].until_failure
        structure = leaves[0].block if len(leaves) == 1 else _series(leaf.block for leaf in leaves)
        names = sorted(unit_counts(structure), key=self.priority.__getitem__)
        blocks = replace(
            self.blocks,
            structure=structure,
            components=tuple(self.components[name] for name in names),
            crews=self.blocks.crews if final or self.blocks.crews == 0 else None,
            fail_while_down=not final,
            merge=len(leaves) == 1,
        )
        return Part(blocks, len(leaves), final)

    def _links(self, block: Block) -> list[str]:
        return [name for name in unit_counts(block) if name in self.links] if self.links else []

    def _is_repaired(self, block: Block) -> bool:
        return any(self.components[name].repair for name in unit_counts(block))

    def _is_indifferent(self, name: str) -> bool:
        """Whether waiting and working are the same to its units."""
        component = self.components[name]
        return component.hot and not (
            component.has_common_cause or component.coverage or component.start_failure
        )

    def _is_counted(self, copies: Copies) -> bool:
        if copies.times == 1 or not self.struck:
            return False
        counts = unit_counts(copies.block)
        return not self.struck.isdisjoint(counts) and counts.total() <= _COUNTED_UNITS


def _leaves(tree: _Branch | _Leaf) -> Iterator[_Leaf]:
    if isinstance(tree, _Leaf):
        yield tree
    else:
        for child in tree.children:
            yield from _leaves(child)


def _connected(ties: list[list[str]]) -> list[list[int]]:
    """The places of the items in groups, in order; items with a tie in common are in one group."""
    if not any(ties):
        return [[place] for place in range(len(ties))]
    from networkx.utils import UnionFind

    sets = UnionFind(range(len(ties)))
    firsts: dict[str, int] = {}
    for place, names in enumerate(ties):
        sets.union(place, *(firsts.setdefault(name, place) for name in names))
    return sorted(map(sorted, sets.to_sets()))
