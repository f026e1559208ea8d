"""Carrying what the user added to a drawing over to the one that takes its place."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from graph_editor.geometry.layout import starting_states, with_positions
from solvers.blocks.heirs import Heirs, Markings, brief_markings, failures_of, unit_name, words_of
from solvers.blocks.inside_doubts import INSIDE
from solvers.blocks.tested_drawing import drawn_inspections, made_by_tests, with_made_inspections
from solvers.common.errors import excerpt
from solvers.common.translation import tr
from solvers.model.diagram import Arc, Diagram, State
from solvers.model.forgotten_units import UNIT
from solvers.model.phase_slips import PHASE
from solvers.model.slips import DISMISSED, dismissed
from solvers.model.state_ids import ANY_OPERABLE
from solvers.studies.arguments import FAILED

_LISTED = 6
_LONGEST_LABEL = 32
# So many new states can always be fitted in among those that the user has placed.
_FEW_STATES = 8
Moves = dict[str, str]


class Carried(NamedTuple):
    diagram: Diagram
    lost: tuple[str, ...] = ()  # sentences on what could not be carried
    remarks: tuple[str, ...] = ()  # and on what was carried, but should be looked at


class Origin(NamedTuple):
    """What is known of how the old drawing came about."""

    markings: Markings  # a label that differs from its marking is the user's own
    placed_by_hand: bool
    usual_start: bool


def carried(old: Diagram, fresh: Diagram, heirs: Heirs, origin: Origin) -> Carried:
    """`old` with the states and arcs of `fresh`."""
    return _Carrier(old, fresh, heirs, origin).result()


class _Carrier:
    def __init__(self, old: Diagram, fresh: Diagram, heirs: Heirs, origin: Origin) -> None:
        self.old, self.fresh, self.heirs, self.origin = old, fresh, heirs, origin
        self.lost: list[str] = []
        self.remarks: list[str] = []
        self.parents: dict[str, State] = {}
        # Of states that merge, one with something of the user's stands for all.
        for state in sorted(old.states, key=lambda state: self._additions(state) == State("")):
            self.parents = dict.fromkeys(heirs.get(state.id, ()), state) | self.parents
        self.added = [state.id for state in fresh.states if state.id not in self.parents]
        room = max(len(heirs), _FEW_STATES)
        self.keeps_places = origin.placed_by_hand and len(fresh.states) - len(heirs) <= room

    def result(self) -> Carried:
        old, starts = self.old, self._starts()
        states = tuple(self._state(state, starts) for state in self.fresh.states)
        self._check_states()
        inspection = old.inspection and replace(
            old.inspection, moves=tuple(self._moves(dict(old.inspection.moves)).items())
        )
        if old.inspection and not states:
            inspection = None
            self.lost.append(tr("The inspection is removed: it needs a diagram small enough to draw."))
        start = old.start if old.start == ANY_OPERABLE else None
        new = replace(old, states=states, arcs=self._arcs(), inspection=inspection, start=start, undrawn=None)
        new = with_made_inspections(new, made_by_tests(self.fresh), self._inspections())
        if isinstance(phases := old.sections.get("phases"), list):
            new = new.with_section("phases", list(map(self._phase, phases)))
        if isinstance(study := old.sections.get("study"), dict):
            new = new.with_section("study", self._study(study))
        if dismissed(old):
            new = new.with_section(DISMISSED, [*self._dismissed()] or None)
        return Carried(with_positions(new), tuple(self.lost), tuple(self.remarks))

    def _additions(self, state: State) -> State:
        """Its own label, its reward, and all else that the blocks and the layout do not give."""
        label = "" if state.label == self.origin.markings.get(state.id) else state.label
        return replace(state, id="", label=label, operable=True, initial=None, x=None, y=None)

    def _state(self, new: State, starts: dict[str, str] | None) -> State:
        initial, parent = new.initial if starts is None else starts.get(new.id), self.parents.get(new.id)
        x, y = (None, None) if self.keeps_places else (new.x, new.y)
        if parent and self.keeps_places and self.heirs[parent.id][0] == new.id:
            x, y = parent.x, parent.y
        own = self._additions(parent) if parent else new
        return replace(
            own, id=new.id, label=own.label or new.label, operable=new.operable, initial=initial, x=x, y=y
        )

    def _check_states(self) -> None:
        marked = [state for state in self.old.states if self._additions(state) != State("")]
        gone, turned = [], []
        for state in marked:
            heirs = self.heirs.get(state.id, [])
            if not heirs or self._additions(self.parents[heirs[0]]) != self._additions(state):
                gone.append(state.id)
            else:
                turned += [heir for heir in heirs if self.fresh.state(heir).operable != state.operable]
        if gone:
            words = tr("The labels, colours and rewards of these former states are lost: {states}.")
            self.lost.append(words.format(states=self._former(gone)))
        if turned:
            words = tr(
                "Check the labels, colours and rewards of states that turned operable or failed: {states}."
            )
            self.remarks.append(words.format(states=_listed(turned)))
        if self.added and any(state.reward for state in marked):
            self.remarks.append(tr("The new states have no reward: {states}.", states=_listed(self.added)))
        if self.origin.placed_by_hand and self.fresh.states and not self.keeps_places:
            self.lost.append(tr("Most states are new, so all are laid out anew."))

    def _starts(self) -> dict[str, str] | None:
        """None for the start that the blocks give."""
        old = self.old
        if old.start == ANY_OPERABLE or (old.start is None and self.origin.usual_start):
            return None
        given = starting_states(old) if old.states else {old.start or "": "1"}
        if gone := [state for state in given if state not in self.heirs]:
            words = tr("The start is in state 1, as these former states are gone: {states}.")
            self.lost.append(words.format(states=self._former(gone)))
            return None
        starts: dict[str, str] = {}
        for state, share in given.items():
            heir = self.heirs[state][0]
            starts[heir] = f"{starts[heir]} + {share}" if heir in starts else share
        has_own = any(entry.get("diagram") is not None for entry in old.components.values())
        if has_own and self.fresh.states and starts != starting_states(self.fresh):
            words = tr("The start stays in {states}, and does not follow the starts inside the blocks.")
            self.remarks.append(words.format(states=_listed([*starts])))
        return starts

    def _arcs(self) -> tuple[Arc, ...]:
        olds = {(arc.source, arc.target): arc for arc in self.old.arcs}
        arcs, used, costless = [], set(), []
        for new in self.fresh.arcs:
            source, target = self.parents.get(new.source), self.parents.get(new.target)
            if source and target and (old := olds.get((source.id, target.id))):
                used.add(old)
                own = old if self.keeps_places else replace(old, bend=None, label_at=None)
                arcs.append(replace(own, source=new.source, target=new.target, rate=new.rate))
            else:
                costless.append(f"{new.source} → {new.target}")
                arcs.append(new)
        unused = (replace(arc, bend=None, label_at=None) for arc in self.old.arcs if arc not in used)
        if gone := [f"{a.source} → {a.target}" for a in unused if a != Arc(a.source, a.target, a.rate)]:
            self.lost.append(
                tr("The costs and colours of these former arcs are lost: {arcs}.", arcs=_listed(gone))
            )
        if costless and any(arc.cost for arc in self.old.arcs):
            self.remarks.append(tr("The new arcs have no cost: {arcs}.", arcs=_listed(costless)))
        return tuple(arcs)

    def _inspections(self) -> list[Any]:
        """The user's own entries of `inspections`. Those of the tests come with the new drawing."""
        entries = drawn_inspections(self.old)
        if entries and not self.fresh.states:
            self.lost.append(tr("The inspection is removed: it needs a diagram small enough to draw."))
            return []
        return [
            entry | {"moves": self._partial_moves(entry["moves"])}
            if isinstance(entry, dict) and isinstance(entry.get("moves"), dict)
            else entry
            for entry in entries
        ]

    def _phase(self, phase: Any) -> Any:
        """A phase that names its failed states names their heirs."""
        if not (isinstance(phase, dict) and isinstance(phase.get("down"), list) and self.old.states):
            return phase
        listed = list(map(str, phase["down"]))
        down = [heir for state in listed for heir in self.heirs.get(state, ())]
        if not self._is_one_to_one():
            down = self._same_class(listed) or self._extended(listed, down)
            said = tr("Check which states the phases count as failed: the states have changed.")
            self.remarks += [said] * (said not in self.remarks)
        return phase | {"down": list(dict.fromkeys(down))}

    def _extended(self, listed: list[str], heirs: list[str]) -> list[str]:
        """The heirs of a phase's failed states, and the states that are failed by the rules that those keep.

        One rule is that the model's failed states are failed. The other is that more failures never help.
        """
        down = set(heirs)
        if listed and set(_classes(self.old)[0]) <= set(listed):
            down.update(_classes(self.fresh)[0])
        if _no_better(self.origin.markings, listed) == set(listed):
            worse = _no_better({state.id: state.label for state in self.fresh.states}, heirs)
            down.update(worse.intersection(self.added))
        return [state for state in self.fresh.index if state in down]

    def _partial_moves(self, old: dict[str, Any]) -> dict[str, Any]:
        ways = {state: move if isinstance(move, dict) else {str(move): "1"} for state, move in old.items()}
        known = {state: shares for state, shares in ways.items() if {state, *shares} <= self.old.index.keys()}
        if known == ways and not any(isinstance(move, dict) for move in old.values()):
            return self._moves({state: str(move) for state, move in old.items()})
        moves: dict[str, dict[str, Any]] = {}
        for source, parent in self.parents.items():
            for target, share in known.get(parent.id, {}).items():
                if target in self.heirs:
                    own, heir = moves.setdefault(source, {}), self.heirs[target][0]
                    own[heir] = f"{own[heir]} + {share}" if heir in own else share
        if gone := [state for state, shares in ways.items() if not {state, *shares} <= self.heirs.keys()]:
            words = tr("The inspection's moves from these former states are lost: {states}.")
            self.lost.append(words.format(states=self._former(gone)))
        if self.added:
            words = tr("The inspection does nothing in the new states: {states}.")
            self.remarks.append(words.format(states=_listed(self.added)))
        return {source: moves[source] for source in self.fresh.index if source in moves}

    def _moves(self, old: Moves) -> Moves:
        """By the rule that the old moves follow, where they follow one, and otherwise state by state."""
        if not old or not self.fresh.states:
            return {}
        moves = {
            source: self.heirs[old[parent.id]][0]
            for source in self.fresh.index
            if (parent := self.parents.get(source)) and old.get(parent.id) in self.heirs
        }
        if self._is_one_to_one():
            return moves
        by_rule = self._moves_of_a_class(old) or self._restoring_moves(old)
        ruled = by_rule or moves
        # A rule is whole without the states that are gone.
        if gone := [
            source
            for source, target in old.items()
            if source != target
            and (source in self.heirs or not by_rule)
            and not any(ruled.get(heir) in self.heirs.get(target, ()) for heir in self.heirs.get(source, ()))
        ]:
            words = tr("The inspection's moves from these former states are lost: {states}.")
            self.lost.append(words.format(states=self._former(gone)))
        if more := [source for source in ruled if source not in moves]:
            self.remarks.append(tr("The inspection is extended to states {states}.", states=_listed(more)))
        elif self.added:
            words = tr("The inspection does nothing in the new states: {states}.")
            self.remarks.append(words.format(states=_listed(self.added)))
        return ruled

    def _is_one_to_one(self) -> bool:
        """Whether the states are the same ones, and as operable as they were."""
        same = all(self.fresh.state(new).operable == old.operable for new, old in self.parents.items())
        return same and len(self.heirs) == len(self.old.states) == len(self.parents) == len(self.fresh.states)

    def _moves_of_a_class(self, old: Moves) -> Moves:
        """Of an inspection that renews the system whenever anything has failed, or whenever it is down."""
        if set(old.values()) != {self.old.states[0].id} or self.old.states[0].id not in self.heirs:
            return {}
        sources = self._same_class([source for source, target in old.items() if source != target], whole=True)
        return dict.fromkeys(sources or (), self.heirs[self.old.states[0].id][0])

    def _restoring_moves(self, old: Moves) -> Moves:
        """Of an inspection that restores all the units of some components."""
        failures = failures_of(self.origin.markings)
        if len(failures) < len(self.old.states):
            return {}
        names = {unit_name(word) for a, b in old.items() for word, _ in failures[a] ^ failures[b]}
        if _restoring(self.origin.markings, names) != {a: b for a, b in old.items() if a != b}:
            return {}
        return _restoring({state.id: state.label for state in self.fresh.states}, names)

    def _same_class(self, states: Collection[str], whole: bool = False) -> list[str] | None:
        """Where `states` are all the old ones of a kind, such as the failed ones, all the new ones of it."""
        pairs = list(zip(_classes(self.old), _classes(self.fresh), strict=True))
        # With one failed state and no other but the first, a study means failure and an inspection any fault.
        for before, after in reversed(pairs) if whole else pairs:
            if before and set(before) == set(states):
                return after
        return None

    def _study(self, study: dict[str, Any]) -> dict[str, Any]:
        sets = {
            key: self._state_set([str(state) for state in listed])
            for key, listed in study.items()
            if key.endswith("states") and isinstance(listed, list)
        }
        compare = study.get("compare")
        if isinstance(compare, dict) and isinstance(compare.get("cases"), list):
            study = study | {"compare": compare | {"cases": [*self._cases(compare["cases"])]}}
        return study | sets

    def _state_set(self, listed: list[str]) -> list[str]:
        if not self._is_one_to_one() and (same := self._same_class(listed)):
            return same
        kept = [state for state in listed if state in (ANY_OPERABLE, FAILED)]
        if gone := [state for state in listed if state not in self.heirs and state not in kept]:
            words = tr("A study no longer counts these former states: {states}.")
            self.lost.append(words.format(states=self._former(gone)))
        return list(dict.fromkeys([*kept, *(heir for state in listed for heir in self.heirs.get(state, ()))]))

    def _cases(self, cases: list[Any]) -> Iterator[Any]:
        for case in cases:
            start = case.get("start") if isinstance(case, dict) and case.get("model") is None else None
            if start in (None, ANY_OPERABLE):
                yield case
            elif str(start) in self.heirs:
                yield case | {"start": self.heirs[str(start)][0]}
            else:
                words = tr("The comparison loses its case that starts in the former state {state}.")
                self.lost.append(words.format(state=self._former([str(start)])))

    def _dismissed(self) -> Iterator[str]:
        """A key is a kind of warning and two states. One that is dropped only lets its warning show again."""
        for key in dismissed(self.old):
            kind, *rest = str(key).split(" ", 3)
            if kind in (INSIDE, UNIT) or (kind == PHASE and self._is_one_to_one()):
                yield key
            elif len(rest) >= 2 and all(state in self.heirs for state in rest[:2]):
                yield " ".join([kind, *(self.heirs[state][0] for state in rest[:2]), *rest[2:]])

    def _former(self, states: Iterable[str]) -> str:
        labels = {state.id: state.label for state in self.old.states if state.label}
        if max(map(len, labels.values()), default=0) > _LONGEST_LABEL:
            names = {unit_name(word) for word in words_of(next(iter(self.origin.markings.values()), ""))}
            briefs = brief_markings(labels, names | self.old.components.keys())
            labels |= {state: brief for state, brief in briefs.items() if brief}
        labels = {state: excerpt(label, _LONGEST_LABEL) for state, label in labels.items()}
        return _listed([f"{state} ({labels[state]})" if state in labels else state for state in states])


def has_usual_start(diagram: Diagram, generated: Diagram | None) -> bool:
    """Whether it starts as `generated` does, or without that in its first state."""
    usual = starting_states(generated) if generated else dict.fromkeys(list(diagram.index)[:1], "1")
    return starting_states(replace(diagram, start=None)) == usual


def _classes(diagram: Diagram) -> list[list[str]]:
    """The failed states, the operable ones but the first, and all but the first."""
    later = diagram.states[1:]
    return [
        [state.id for state in diagram.states if not state.operable],
        [state.id for state in later if state.operable],
        [state.id for state in later],
    ]


def _no_better(markings: Markings, states: Collection[str]) -> set[str]:
    """The states that have all the failures of one of these."""
    failures = {state: Counter(dict(found)) for state, found in failures_of(markings).items()}
    least = [failures[state] for state in states if state in failures]
    return {state for state, own in failures.items() if any(each <= own for each in least)}


def _restoring(markings: Markings, names: Collection[str]) -> Moves:
    """The moves that make the units of these components sound; none if one of them is in doubt."""
    failures, states = failures_of(markings), dict[object, list[str]]()
    for state, failed in failures.items():
        states.setdefault(failed, []).append(state)
    moves = {}
    for state, failed in failures.items():
        if (left := frozenset(entry for entry in failed if unit_name(entry[0]) not in names)) != failed:
            if len(states.get(left, ())) != 1:
                return {}
            moves[state] = states[left][0]
    return moves


def _listed(names: list[str]) -> str:
    more = [tr("{count} more", count=len(names) - _LISTED)] if len(names) > _LISTED else []
    return ", ".join([*map(excerpt, names[:_LISTED]), *more])
