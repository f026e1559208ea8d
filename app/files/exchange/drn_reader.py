"""Reading Storm's explicit format, .drn."""

import re
from array import array
from collections import defaultdict
from dataclasses import replace
from itertools import count
from pathlib import Path

import numpy as np

from app.files.exchange.companions import label_name
from app.files.exchange.doubles import number_of, rate_of, usable_rates
from app.files.exchange.line_arrays import LONGEST, LineArrays
from app.files.exchange.line_blocks import not_a_ctmc, read_lines, state_place, whole_number
from app.files.exchange.listed_chain import Arcs, CodedTexts, Listing, check_size, diagram_of
from app.files.exchange.remarks import Tell
from solvers.common import limits
from solvers.common.errors import InputError, excerpt, place
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.expressions.parser import name_or_none
from solvers.expressions.tokens import DECIMAL
from solvers.model.chain import Flags, NumberedIds
from solvers.model.diagram import Diagram

# The exit rate is passed over: it is rounded, and the arcs give it exactly.
_STATE = re.compile(r"state\s+(\S+)\s*(?:!\s*\S+(?: ?[*/+] ?\S+| \(\S+)*)?\s*(.*)", re.IGNORECASE)
_ACTION = re.compile(r"action\s[^\[]*(.*)", re.IGNORECASE)
_REWARDS = re.compile(r"\s*(?:\[([^\]]*)\])?(.*)")
_LABEL = re.compile(r'"([^"]*)"|([^\s"]+)')
_RATE = re.compile(rf"[ \t]*:[ \t]*({DECIMAL.pattern})[ \t]*")
_LONGEST_MARKING = 60
_SECTION = re.compile(r"@(\w*)\s*:?\s*(.*)")
_WORD = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?|(\$?\w+)")
_BARE_ATOM = re.compile(r"(?<![\w)])\(([\w.]+)\)(?![\w(])")


def read_drn(path: Path, progress: Progress, tell: Tell) -> Diagram:
    reader = _Model()
    with place(str(path)):
        read_lines(path, progress, reader.take, ("#",), reader.take_block, b"state ")
        diagram = diagram_of(reader.listing(), tell)
    if len(names := reader.header.reward_models) > 1:
        tell(tr("Of the reward models only the first, “{name}”, is read.", name=excerpt(names[0])))
    return replace(diagram, parameters=dict.fromkeys(reader.header.parameters.values()))


class _Model:
    """What follows a state's number repeats a lot, so each distinct text is read once."""

    def __init__(self) -> None:
        self.header, self.arcs = _Header(), Arcs()
        self._kinds = array("i")
        self._kind_of: dict[str, int] = {}
        self._kinds_with: dict[str, list[int]] = defaultdict(list)
        self._rewards: list[str] = []
        self._costs = array("i")
        self._cost_of: dict[str, int] = {}
        self._cost_texts = [""]
        self._markings: dict[int, dict[str, str]] = {}
        self._has_action = False

    def take(self, line: str) -> None:
        current = len(self._kinds) - 1
        if line.startswith("//"):
            if 0 <= current < limits.DRAWN_STATES and line.startswith("//[") and len(line) < _LONGEST_MARKING:
                self._markings[current] = {"label": " ".join(line[3:].rstrip("]").replace("&", " ").split())}
        elif not self.header.ended:
            self.header.take(line)
        elif line[0].isdigit() and ":" in line and current >= 0:
            target, _, written = line.partition(":")
            rate = self.header.value(written.partition("//")[0].strip())
            self.arcs.add(current, state_place(target.strip(), 0, self.header.size), rate, rate_of(rate))
        elif state := _STATE.fullmatch(line):
            self._begin_state(state[1], state[2])
        elif (action := _ACTION.fullmatch(line)) and current >= 0:
            if self._has_action:
                raise InputError(tr("a state of a continuous-time chain has only one action"))
            self._has_action = True
            self._costs[current] = self._cost(action[1])
        else:
            raise InputError(
                tr("expected a state, an action or “target : rate”, found “{text}”", text=excerpt(line))
            )

    def take_block(self, block: str) -> bool:
        check_size(0, len(self.arcs))
        size = self.header.size or limits.STATES
        # A chain that is drawn keeps its markings and the texts of its rates.
        if not self._kinds or size <= limits.DRAWN_STATES or not block.startswith("state "):
            return False
        lines = LineArrays(block)
        said = ~(lines.begin_with("//") | lines.begin_with("#"))
        starts, ends = lines.starts[said], lines.ends[said]
        is_state, is_action = lines.begin_with("state ")[said], lines.begin_with("action ")[said]
        if (ends - starts).max() > LONGEST or is_state[-1] or (is_state[:-1] != is_action[1:]).any():
            return False
        begun, is_arc = len(self._kinds), ~(is_state | is_action)
        numbers, after = lines.whole_numbers(starts[is_state] + len("state "))
        is_apart = (lines.have_at(after, " ") & ~lines.have_at(after + 1, " ")) | (after == ends[is_state])
        if not (is_apart & (numbers == np.arange(begun, begun + len(numbers)))).all() or numbers[-1] >= size:
            return False
        has_exit = lines.have_at(after, " ") & lines.have_at(after + 1, "!")
        rests = np.where(has_exit, lines.word_ends(after + 1), after)
        targets, colons = lines.whole_numbers(starts[is_arc])
        if (has_exit & (rests <= after + 2)).any() or ((colons == starts[is_arc]) | (targets >= size)).any():
            return False
        rate_texts, rate_codes = lines.distinct(colons, ends[is_arc])
        rates = np.array(
            [float(found[1]) if (found := _RATE.fullmatch(text)) else 0 for text in rate_texts], float
        )
        if not usable_rates(rates):
            return False
        try:
            texts, codes = lines.distinct(starts[is_action], ends[is_action])
            costs = np.array([self._cost("".join(text.partition("[")[1:])) for text in texts], np.intc)[codes]
            texts, codes = lines.distinct(rests, ends[is_state])
            kinds = np.array([self._kind(text) for text in texts], np.intc)[codes]
        except InputError:
            return False
        self._kinds.frombytes(kinds.tobytes())
        self._costs.frombytes(costs.tobytes())
        self._has_action = True
        self.arcs.extend((np.cumsum(is_state) + begun - 1)[is_arc], targets, rates[rate_codes])
        return True

    def listing(self) -> Listing:
        check_size(0, len(self.arcs))
        size = len(self._kinds)
        if not self.header.ended:
            raise InputError(tr("the file has no @model section"))
        promised = self.header.size or int(self.arcs.targets.max(initial=size - 1)) + 1
        if size < promised:
            raise InputError(
                tr("the file ends after {found} of {promised} states", found=size, promised=promised)
            )
        check_size(size, labels=len(self._kinds_with))
        kinds = np.frombuffer(self._kinds, np.intc)
        labels: dict[str, Flags] = {name: np.isin(kinds, own) for name, own in self._kinds_with.items()}
        rewards = CodedTexts(self._rewards, kinds)
        costs = CodedTexts(self._cost_texts, np.frombuffer(self._costs, np.intc))
        return Listing(NumberedIds(size, 0), self.arcs, labels, {}, rewards, costs, self._markings)

    def _begin_state(self, number: str, rest: str) -> None:
        if whole_number(number) != len(self._kinds):
            raise InputError(tr("expected state {number} here", number=len(self._kinds)))
        state_place(number, 0, self.header.size)
        self._kinds.append(self._kind(rest))
        self._costs.append(0)
        self._has_action = False

    def _kind(self, rest: str) -> int:
        if rest not in self._kind_of:
            reward, labels = self._reward_and_rest(rest)
            self._kind_of[rest] = len(self._rewards)
            self._rewards.append(reward)
            for quoted, bare in _LABEL.findall(labels):
                self._kinds_with[label_name(quoted or bare)].append(self._kind_of[rest])
        return self._kind_of[rest]

    def _cost(self, text: str) -> int:
        if text not in self._cost_of:
            self._cost_texts.append(self._reward_and_rest(text)[0])
            self._cost_of[text] = len(self._cost_texts) - 1
        return self._cost_of[text]

    def _reward_and_rest(self, text: str) -> tuple[str, str]:
        found = _REWARDS.match(text)
        assert found
        if found[2].lstrip().startswith("["):
            raise InputError(tr("this bracket is never closed"))
        first = (found[1] or "").partition(",")[0].strip()
        reward = self.header.value(first) if first else "0"
        return "" if number_of(reward) == 0 else reward, found[2].partition(" //")[0]


class _Header:
    """The @ sections, with the parameters and placeholders that they declare."""

    def __init__(self) -> None:
        self.ended = False
        self.size: int | None = None
        # Storm's spelling to Sojourn's.
        self.parameters: dict[str, str] = {}
        self.reward_models: list[str] = []
        self._placeholders: dict[str, str] = {}
        self._section = ""
        self._has_type = False

    def take(self, line: str) -> None:
        if section := _SECTION.fullmatch(line):
            self._section, line = section[1].lower(), section[2]
            self.ended = self._section == "model"
            if self.ended and not self._has_type:
                raise InputError(tr("the file does not give its @type"))
        if line:
            self._content(line)

    def value(self, text: str) -> str:
        """A value as an expression of Sojourn's."""
        if DECIMAL.fullmatch(text):
            return text
        if text in self._placeholders:
            return self._placeholders[text]
        # Storm writes λ as (λ)/(1).
        return _BARE_ATOM.sub(r"\1", _WORD.sub(self._respelled, text)).removesuffix("/1")

    def _content(self, line: str) -> None:
        match self._section:
            case "type":
                if line.lower() != "ctmc":
                    raise not_a_ctmc(line)
                self._has_type = True
            case "value_type" if "interval" in line.lower():
                raise not_a_ctmc(line)
            case "parameters":
                for name in line.split():
                    self.parameters[name] = self.parameters.get(name) or self._free_name(name)
            case "placeholders":
                name, _, text = line.partition(":")
                self._placeholders[name.strip()] = self.value(text.strip())
            case "reward_models":
                self.reward_models += line.split()
            case "nr_states":
                self.size = whole_number(line)
                check_size(self.size)
            case "":
                raise InputError(tr("expected a section such as @type, found “{text}”", text=excerpt(line)))

    def _respelled(self, word: re.Match[str]) -> str:
        if not word[1]:
            return word[0]
        if word[1] in self._placeholders:
            return f"({self._placeholders[word[1]]})"
        if word[1] not in self.parameters:
            raise InputError(
                tr("“{name}” is neither a number nor one of the @parameters", name=excerpt(word[1]))
            )
        return self.parameters[word[1]]

    def _free_name(self, name: str) -> str:
        """Sojourn reserves s and t, and reads mu1 and mu_1 as one name."""
        letters = "".join(c for c in name[:100] if c.isascii() and c.isalnum()) or "0"
        taken = set(self.parameters.values())
        for spelling in (name, name.rstrip("_"), f"p_{letters}"):
            if (found := name_or_none(spelling)) and found not in taken:
                return found
        return next(free for n in count(len(taken)) if (free := f"p_{letters}_{n}") not in taken)
