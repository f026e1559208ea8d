"""The probability that a block structure is operable, from those of its independent units.

A series multiplies probabilities, and a parallel group their complements. A vote among like children is a
binomial tail, given by the incomplete beta function (NIST Digital Library of Mathematical Functions, section
8.17). Among unlike ones, the law of the number operable is built up one child at a time. Only positive terms
are added, so the only error is rounding. Each mention of a name is independent of the others.
"""

import itertools
from collections.abc import Mapping

import numpy as np
from scipy import special

from solvers.blocks.structure import BRIDGE_PATHS, Block, Copies, Group, Unit
from solvers.common.errors import InputError
from solvers.common.translation import tr
from solvers.life.elements import Product
from solvers.life.law import log_complement
from solvers.model.chain import Floats

_LARGEST_MIXED_VOTE = 5000


def product_readiness(product: Product, log_readiness: Mapping[str, Floats]) -> Floats:
    """From ln K of one element of each group. A name stands for its `count` elements in series."""
    return np.exp(log_product_readiness(product, log_readiness))


def log_product_readiness(product: Product, log_readiness: Mapping[str, Floats]) -> Floats:
    groups = {name: element.count * log_readiness[name] for name, element in product.elements}
    in_series = Group("series", tuple(Copies(1, Unit(name)) for name in groups))
    return _log_operable(product.structure or in_series, groups)


def _log_operable(block: Block, units: Mapping[str, Floats]) -> Floats:
    if isinstance(block, Unit):
        return units[block.component]
    parts = [(times, _log_operable(child, units)) for times, child in block.parts]
    if block.kind == "bridge":
        return _log_bridge([up for times, up in parts for _ in range(times)])
    if block.needed == block.size:
        return np.sum([times * up for times, up in parts], axis=0)
    if block.needed == 1:
        return log_complement(np.sum([times * log_complement(up) for times, up in parts], axis=0))
    enough, too_few = _vote(block, parts)
    return np.where(enough < 0.5, np.log(enough), np.log1p(-too_few))


def _log_bridge(log_up: list[Floats]) -> Floats:
    """A sum over the 32 ways for the children to be operable or not."""
    sides = [(-np.expm1(each), np.exp(each)) for each in log_up]
    totals = np.zeros((2, len(log_up[0])))
    for way in itertools.product((0, 1), repeat=len(sides)):
        operable = any(all(way[child] for child in path) for path in BRIDGE_PATHS)
        totals[int(operable)] += np.prod([side[up] for side, up in zip(sides, way, strict=True)], axis=0)
    down, up = totals
    return np.where(up < 0.5, np.log(up), np.log1p(-down))


def _vote(block: Group, parts: list[tuple[int, Floats]]) -> tuple[Floats, Floats]:
    """The probabilities of enough operable children and of too few; neither is found by subtraction."""
    needed, spare = block.needed, block.size - block.needed
    if len(parts) == 1:
        up = parts[0][1]
        enough = special.betainc(needed, spare + 1, np.exp(up))
        return enough, special.betainc(spare + 1, needed, -np.expm1(up))
    if block.size > _LARGEST_MIXED_VOTE:
        message = tr("a vote among unlike blocks may have at most {count} of them", count=_LARGEST_MIXED_VOTE)
        raise InputError("structure: " + message)
    counts = np.zeros((block.size + 1, len(parts[0][1])))
    counts[0] = 1
    for times, log_up in parts:
        up, down = np.exp(log_up), -np.expm1(log_up)
        for _ in range(times):
            counts = counts * down + np.roll(counts, 1, axis=0) * up
    return counts[needed:].sum(axis=0), counts[:needed].sum(axis=0)
