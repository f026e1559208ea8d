"""The states, arcs and labels that a reader collects, and the diagram made from them."""

from array import array
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from app.files.exchange.doubles import double_text, number_of
from app.files.exchange.remarks import Tell
from app.files.exchange.rounded_figures import scaled_start
from app.files.exchange.state_labels import DOWN, START, TAGS, start_shares, tags_by_state
from solvers.common import limits
from solvers.common.errors import InputError
from solvers.common.translation import tr
from solvers.model.chain import Chain, Flags, Floats, Indices, Rates
from solvers.model.diagram import Arc, Diagram, State
from solvers.notation.numbers import rounded

# Arcs with parameters are objects, some hundred bytes each.
MOST_SYMBOLIC_ARCS = 2_000_000
_MOST_LABEL_BYTES = 2**30
# Enough for every arc of a chain that is drawn.
_TEXTS_KEPT = 250_000


class Arcs:
    """A small chain keeps its rates' texts. A rate with a parameter is NaN, and always keeps its text."""

    def __init__(self) -> None:
        self._sources, self._targets, self._rates = array("i"), array("i"), array("d")
        self._texts: dict[int, str] = {}
        self.costs: dict[int, str] = {}

    def __len__(self) -> int:
        return len(self._sources)

    def add(self, source: int, target: int, text: str, number: float) -> None:
        if len(self._rates) < _TEXTS_KEPT or number != number:
            self._texts[len(self._rates)] = text
        self._sources.append(source)
        self._targets.append(target)
        self._rates.append(number)

    def extend(self, sources: Indices, targets: Indices, numbers: Floats) -> None:
        self._sources.frombytes(sources.astype(np.intc).tobytes())
        self._targets.frombytes(targets.astype(np.intc).tobytes())
        self._rates.frombytes(numbers.tobytes())

    def rate_text(self, position: int) -> str:
        return self._texts.get(position) or double_text(self._rates[position])

    @property
    def rates(self) -> Floats:
        return np.frombuffer(self._rates)

    @property
    def sources(self) -> Indices:
        return np.frombuffer(self._sources, np.intc)

    @property
    def targets(self) -> Indices:
        return np.frombuffer(self._targets, np.intc)


class CodedTexts(Mapping[int, str]):
    """A text for each place, as its number in a short list. A place whose text is empty is absent."""

    def __init__(self, texts: Sequence[str], codes: Indices) -> None:
        self.texts, self.codes = texts, codes
        self._places = np.flatnonzero(np.array([bool(text) for text in texts], bool)[codes])

    def __getitem__(self, place: int) -> str:
        if not (0 <= place < len(self.codes) and (text := self.texts[self.codes[place]])):
            raise KeyError(place)
        return text

    def __iter__(self) -> Iterator[int]:
        return iter(self._places.tolist())

    def __len__(self) -> int:
        return len(self._places)


@dataclass
class Listing:
    """The mappings go by a state's place, and hold only the states that have the thing."""

    ids: Sequence[str]
    arcs: Arcs
    labels: dict[str, Flags] = field(default_factory=dict)
    start: Mapping[int, str] = field(default_factory=dict)
    rewards: Mapping[int, str] = field(default_factory=dict)
    # Paid whenever the state is left, by any arc.
    exit_costs: Mapping[int, str] = field(default_factory=dict)
    # Further fields of State, which only a drawn chain keeps.
    details: Mapping[int, Mapping[str, Any]] = field(default_factory=dict)
    # Loops and zero rates, which the explicit formats use as padding.
    keeps_idle_arcs: bool = False


def check_size(states: int, arcs: int = 0, labels: int = 0) -> None:
    if states > limits.STATES:
        message = tr("{count} states are more than the limit of {limit}", count=states, limit=limits.STATES)
        raise InputError(message)
    if arcs > limits.ARCS:
        raise InputError(tr("{count} arcs are more than the limit of {limit}", count=arcs, limit=limits.ARCS))
    if states * labels > _MOST_LABEL_BYTES:
        raise InputError(tr("{count} labels are too many for a chain of this size", count=labels))


def flags_of(size: int, members: Sequence[int]) -> Flags:
    flags = np.zeros(size, bool)
    flags[members] = True
    return flags


def diagram_of(listing: Listing, tell: Tell, drawn: bool = False) -> Diagram:
    """Above the drawn size the chain stays in arrays, unless it has parameters or `drawn` is asked for."""
    if not listing.ids:
        raise InputError(tr("the file has no states"))
    labels = dict(listing.labels)
    down = labels.pop(DOWN, np.zeros(len(listing.ids), bool))
    start = scaled_start(listing.start, tell) or start_shares(labels, tell)
    labels.pop(START, None)
    if len(listing.ids) > limits.DRAWN_STATES and not drawn and not _has_parameters(listing):
        return Diagram(undrawn=_chain(listing, ~down, start, labels))
    if max(len(listing.arcs), len(listing.ids)) > MOST_SYMBOLIC_ARCS:
        raise InputError(
            tr("a chain with parameters may have at most {count} arcs", count=MOST_SYMBOLIC_ARCS)
        )
    ids, tags = list(listing.ids), tags_by_state(labels)
    states = (
        State(
            state_id,
            operable=not down[i],
            initial=start.get(i),
            reward=listing.rewards.get(i),
            extra={TAGS: tags[i]} if i in tags else {},
            **listing.details.get(i, {}),
        )
        for i, state_id in enumerate(ids)
    )
    return Diagram(tuple(states), _drawn_arcs(listing, ids))


def _has_parameters(listing: Listing) -> bool:
    parts = (listing.start, listing.rewards, listing.exit_costs, listing.arcs.costs)
    texts = (part.texts if isinstance(part, CodedTexts) else part.values() for part in parts)
    others = [number_of(text) for each in texts for text in set(each) if text]
    return bool(np.isnan(listing.arcs.rates).any() or np.isnan(others).any())


def _drawn_arcs(listing: Listing, ids: list[str]) -> tuple[Arc, ...]:
    arcs, found = listing.arcs, []
    rows = zip(arcs.sources.tolist(), arcs.targets.tolist(), arcs.rates.tolist(), strict=True)
    for i, (source, target, rate) in enumerate(rows):
        cost = arcs.costs.get(i) or listing.exit_costs.get(source)
        if listing.keeps_idle_arcs or (rate != 0 and (source != target or cost)):
            found.append(Arc(ids[source], ids[target], arcs.rate_text(i), cost))
    return tuple(found)


def _chain(listing: Listing, operable: Flags, start: Mapping[int, str], labels: dict[str, Flags]) -> Chain:
    size, arcs = len(listing.ids), listing.arcs
    shares = _numbers(start or {0: "1"}, size)
    if shares.min() < 0:
        raise InputError(tr("the start probability {text} is negative", text=rounded(shares.min()).plain))
    if abs(shares.sum() - 1) > 1e-12:
        raise InputError(
            tr("the start probabilities sum to {total}, not 1", total=rounded(shares.sum(), 15).plain)
        )
    rates = Rates.from_arcs(size, arcs.sources, arcs.targets, arcs.rates)
    return Chain(listing.ids, rates, operable, shares / shares.sum(), _rewards(listing), labels=labels)


def _rewards(listing: Listing) -> Floats | None:
    size, arcs = len(listing.ids), listing.arcs
    if not (listing.exit_costs or arcs.costs):
        return _numbers(listing.rewards, size) if listing.rewards else None
    costs = _numbers(arcs.costs, len(arcs)) + _numbers(listing.exit_costs, size)[arcs.sources]
    return _numbers(listing.rewards, size) + np.bincount(arcs.sources, costs * arcs.rates, size)


def _numbers(texts: Mapping[int, str], size: int) -> Floats:
    if isinstance(texts, CodedTexts):
        return np.array([number_of(text or "0") for text in texts.texts])[texts.codes]
    numbers = np.zeros(size)
    numbers[list(texts)] = list(map(number_of, texts.values()))
    return numbers
