"""The immutable diagram: everything a model file holds.

Values stay as the text that was typed, readable or not, so a half-drawn diagram is a diagram too.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, wraps
from typing import TYPE_CHECKING, Any, TypeVar

from solvers.common import limits
from solvers.common.errors import InputError, excerpt
from solvers.common.translation import current_language, tr
from solvers.expressions.conversion import unit_spans, value_names
from solvers.expressions.law_text import law_text
from solvers.expressions.names import name_parts
from solvers.model.chain import Chain
from solvers.model.section_values import TIMELINE_KEYS, section_texts
from solvers.model.state_ids import no_such_state

if TYPE_CHECKING:
    import networkx

Value = TypeVar("Value")

# Decoded JSON that the diagram carries without reading it. Never changed in place.
Extra = Mapping[str, Any]


@dataclass(frozen=True)
class State:
    id: str
    label: str = ""
    operable: bool = True
    initial: str | None = None
    x: float | None = None
    y: float | None = None
    reward: str | None = None
    extra: Extra = field(default_factory=dict, hash=False)


@dataclass(frozen=True)
class Arc:
    """An arc is known by its index in `Diagram.arcs`."""

    source: str
    target: str
    rate: str  # an expression, or a law such as weibull(2, 200)
    cost: str | None = None
    bend: float | None = None  # None: chosen by the canvas
    label_at: float | None = None  # 0 at the source, 1 at the target; None: chosen by the canvas
    extra: Extra = field(default_factory=dict, hash=False)


@dataclass(frozen=True)
class Note:
    text: str
    x: float = 0.0
    y: float = 0.0
    extra: Extra = field(default_factory=dict, hash=False)


@dataclass(frozen=True)
class Inspection:
    """At each multiple of `every`, what is in a move's first state goes to its second."""

    every: str
    moves: tuple[tuple[str, str], ...] = ()
    extra: Extra = field(default_factory=dict, hash=False)


@dataclass(frozen=True)
class Diagram:
    states: tuple[State, ...] = ()
    arcs: tuple[Arc, ...] = ()
    # Canonical name to value; None for a name with no value yet.
    parameters: Mapping[str, str | None] = field(default_factory=dict, hash=False)
    title: str = ""
    time_unit: str = "h"
    # None: the states' own `initial`. Otherwise ANY_OPERABLE, or a state of a chain that is not drawn.
    start: str | None = None
    inspection: Inspection | None = None
    notes: tuple[Note, ...] = ()
    # The parameters that are failure rates; None: those named λ.
    failure_rates: tuple[str, ...] | None = None
    # The file's other keys: `blocks`, `phases`, `life` and so on, and any that this version does not know.
    sections: Extra = field(default_factory=dict, hash=False)
    # An imported chain too large to draw; `states` and `arcs` are then empty.
    undrawn: Chain | None = None

    def __post_init__(self) -> None:
        if len(self.index) != len(self.states):
            twice = next(s.id for i, s in enumerate(self.states) if self.index[s.id] != i)
            raise InputError(tr("two states have the id “{id}”", id=excerpt(twice)))
        for arc in self.arcs:
            if arc.source not in self.index or arc.target not in self.index:
                raise self._no_state(arc_name(arc), arc.source, arc.target)
        for move in self.inspection.moves if self.inspection and self.states else ():
            if not all(end in self.index for end in move):
                raise self._no_state(tr("inspection"), *move)
        self._check_lengths()

    def _check_lengths(self) -> None:
        texts = [self.title, self.time_unit, *(note.text for note in self.notes)]
        longest = max([*texts, *self.index, *(state.label for state in self.states)], key=len)
        if len(longest) > limits.TEXT_LENGTH:
            message = tr("a text may have at most {count} characters", count=limits.TEXT_LENGTH)
            raise InputError(f"“{excerpt(longest)}”: {message}")

    def _no_state(self, where: str, *ends: str) -> InputError:
        missing = next(end for end in ends if end not in self.index)
        return InputError(f"{where}: {no_such_state(missing)}")

    @cached_property
    def index(self) -> Mapping[str, int]:
        """Each state's place in `states`."""
        return {state.id: position for position, state in enumerate(self.states)}

    def state(self, state_id: str) -> State:
        if state_id not in self.index:
            raise no_such_state(state_id)
        return self.states[self.index[state_id]]

    @cached_property
    def graph(self) -> networkx.MultiDiGraph:
        """A frozen networkx graph: nodes are state ids, and an edge's key is its arc's index."""
        import networkx

        graph = networkx.MultiDiGraph()
        graph.add_nodes_from((s.id, {"label": s.label, "operable": s.operable}) for s in self.states)
        graph.add_edges_from((a.source, a.target, key, {"rate": a.rate}) for key, a in enumerate(self.arcs))
        return networkx.freeze(graph)

    @cached_property
    def parameter_names(self) -> tuple[str, ...]:
        """The declared parameters, then every other name that a value uses."""
        used = (name for text in self.value_texts() for name in value_names(text, self.parameters))
        return tuple(dict.fromkeys([*self.parameters, *used]))

    def value_texts(self) -> Iterator[str]:
        """Every expression in the diagram."""
        texts = [text for arc in self.arcs for text in (arc.rate, arc.cost)]
        texts += [text for state in self.states for text in (state.initial, state.reward)]
        texts += [self.inspection.every if self.inspection else None, *self.parameters.values()]
        return (text for text in (*texts, *section_texts(self.sections)) if text is not None)

    @property
    def has_chain(self) -> bool:
        """Whether there are states: drawn, imported, or to be generated from blocks."""
        return bool(self.states) or self.undrawn is not None or "blocks" in self.sections

    @cached_property
    def has_laws(self) -> bool:
        """Whether any arc has a law in place of a constant rate."""
        return any(map(law_text, {arc.rate for arc in self.arcs}))

    @property
    def has_tests(self) -> bool:
        return any(component.get("tests") for component in self.components.values())

    @property
    def has_phases(self) -> bool:
        return bool(self.sections.get("phases"))

    @property
    def has_inspections(self) -> bool:
        return self.inspection is not None or bool(self.sections.get("inspections"))

    @property
    def has_timeline(self) -> bool:
        """Whether anything happens by the clock, so that the states and arcs are not the whole model."""
        return self.has_inspections or self.has_phases or (self.has_tests and not self.states)

    @cached_property
    def failure_rate_names(self) -> tuple[str, ...]:
        if self.failure_rates is not None:
            return self.failure_rates
        return tuple(name for name in self.parameter_names if name_parts(name).base == "λ")

    @cached_property
    def components(self) -> Mapping[str, Extra]:
        """The well-formed component types of the `blocks` section."""
        blocks = self.sections.get("blocks")
        listed = blocks.get("components") if isinstance(blocks, dict) else None
        return {k: v for k, v in listed.items() if isinstance(v, dict)} if isinstance(listed, dict) else {}

    @cached_property
    def substance(self) -> tuple[object, ...]:
        """What results and problems depend on: equal for diagrams that differ only in their drawing."""
        checked = repr([self.sections.get(key) for key in ("blocks", "life", "dismissed", "course")])
        return self.structure, tuple(self.parameters.items()), tuple(s.label for s in self.states), checked

    @cached_property
    def structure(self) -> tuple[object, ...]:
        """What the equations depend on."""
        timed = any(unit_spans(text or "", self.parameters) for text in self.parameters.values())
        return (
            tuple((s.id, s.operable, s.initial, s.reward) for s in self.states),
            tuple((a.source, a.target, a.rate, a.cost) for a in self.arcs),
            (self.start, self.inspection, self.failure_rates, self.undrawn),
            repr([self.sections.get(key) for key in TIMELINE_KEYS]),
            # Which words are units, and what they come to.
            (self.time_unit, tuple(self.parameters.items() if timed else self.parameters)),
            None if self.states else repr(self.sections.get("blocks")),
        )

    @cached_property
    def _sections_read(self) -> dict[tuple[str, ...], Any]:
        return {}

    def with_section(self, key: str, content: Any) -> Diagram:
        """A copy with one section set, or removed when `content` is None."""
        sections = {**self.sections, key: content}
        if content is None:
            del sections[key]
        return replace(self, sections=sections)


def arc_name(arc: Arc) -> str:
    return tr("arc {source} → {target}", source=excerpt(arc.source), target=excerpt(arc.target))


def read_once(read: Callable[[Diagram], Value]) -> Callable[[Diagram], Value]:
    """Make a section's reader keep its value with the diagram. The value must be immutable.

    It is kept for each language, as it may hold warnings. A fault is not kept, and is raised anew.
    """

    @wraps(read)
    def kept(diagram: Diagram) -> Value:
        key = read.__module__, read.__qualname__, current_language()
        if key not in diagram._sections_read:
            diagram._sections_read[key] = read(diagram)
        return diagram._sections_read[key]

    return kept
