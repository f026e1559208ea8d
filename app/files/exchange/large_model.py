"""Reading and writing a model file straight to and from arrays, for a chain too large to draw."""

import json
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from app.files.exchange.arc_text import batches, formatted, joined, label_texts, texts
from app.files.exchange.doubles import double_text, number_of, rate_of
from app.files.exchange.listed_chain import Arcs, Listing, check_size, diagram_of, flags_of
from app.files.exchange.state_labels import DOWN, TAGS
from solvers.common.errors import InputError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.expressions.tokens import DECIMAL
from solvers.model.chain import Chain

# A smaller file is read the usual way, which keeps its equations and formulas within reach.
_FEWEST_STATES = 3_000
_STATE_KEYS = {"id", "operable", "initial", "reward", TAGS}
_OTHER_KEYS = {"format", "title", "time_unit", "start", "study", "report", "states", "arcs"}
_OTHER_KEYS |= {"inspection", "inspections", "phases", "repeat_phases"}
_LISTED = object()


def entries(chain: Chain, progress: Progress) -> Iterator[str]:
    """The keys `states` and `arcs`, each after a comma."""
    ids = texts(json.dumps(i, ensure_ascii=False) if not i.isdigit() else f'"{i}"' for i in chain.ids)
    columns = [np.where(chain.operable, "", ', "operable": false').astype(object)]
    for key, values in (("initial", chain.start), ("reward", chain.rewards)):
        if values is not None:
            columns.append(np.where(values != 0, formatted(values, f', "{key}": "{{}}"'), ""))
    columns.append(label_texts(chain.labels, chain.size, _tags))
    yield ',\n  "states": [' + joined(',\n    {"id": ', ids, *columns, "}")[1:]
    yield '\n  ],\n  "arcs": ['
    froms, tos, begun = ',\n    {"from": ' + ids, ', "to": ' + ids, False
    for sources, targets, rates in batches(chain.rates, progress, loops=False):
        text = joined(froms[sources], tos[targets], formatted(rates, ', "rate": "{}"}}'))
        yield text if begun else text[1:]
        begun = begun or bool(text)
    yield "\n  ]"


def _tags(names: list[str]) -> str:
    return f', "{TAGS}": {json.dumps(names, ensure_ascii=False)}' if names else ""


def split_off_chain(text: str, progress: Progress) -> tuple[dict[str, Any], Chain] | None:
    """The file's other keys and its chain; None unless it is large and a chain can hold all that it says."""
    if text.count('"id"') <= _FEWEST_STATES or '"parameters"' in text:
        return None
    reader = _Entries(progress, text.count("{"))
    try:
        document = json.loads(text, object_pairs_hook=reader.take)
    except (ValueError, TypeError, KeyError, RecursionError):
        return None  # the usual reader will say what is wrong, or cope with it
    if not isinstance(document, dict) or document.keys() - _OTHER_KEYS or len(reader.index) <= _FEWEST_STATES:
        return None
    for key, count in (("states", len(reader.index)), ("arcs", len(reader.arcs))):
        if document.pop(key, []) != [_LISTED] * count:
            return None
    return document, reader.chain()


class _Entries:
    def __init__(self, progress: Progress, expected: int) -> None:
        self.index: dict[str, int] = {}
        self.arcs = Arcs()
        self._members: dict[str, list[int]] = {DOWN: []}
        self._values: dict[str, dict[int, str]] = {"initial": {}, "reward": {}}
        self._progress, self._expected, self._count = progress, expected, 0
        self._rates: dict[str, float] = {}

    def take(self, pairs: list[tuple[str, Any]]) -> Any:
        self._count += 1
        if not self._count % 50_000:
            self._progress(tr("Reading the states and arcs"), self._count / self._expected)
        entry = dict(pairs)
        if len(entry) != len(pairs):
            raise ValueError
        if "from" in entry and len(entry) == 3:
            written = entry["rate"]
            rate = self._rates.get(written) or self._rates.setdefault(written, rate_of(_double(written)))
            self.arcs.add(self.index[str(entry["from"])], self.index[str(entry["to"])], "", rate)
        elif "id" in entry:
            self._state(entry)
        else:
            return entry
        return _LISTED

    def chain(self) -> Chain:
        size = len(self.index)
        check_size(size, len(self.arcs), len(self._members))
        labels = {name: flags_of(size, members) for name, members in self._members.items()}
        start = self._values["initial"] or {0: "1"}
        listing = Listing(
            tuple(self.index), self.arcs, {DOWN: labels.pop(DOWN)}, start, self._values["reward"]
        )
        chain = diagram_of(listing, lambda remark: None).undrawn
        assert chain is not None
        return replace(chain, labels=labels)

    def _state(self, entry: dict[str, Any]) -> None:
        position, state_id = len(self.index), str(entry["id"])
        operable, tags = entry.get("operable", True), entry.get(TAGS, [])
        plain = type(entry["id"]) in (str, int) and state_id and state_id == state_id.strip()
        if not plain or state_id in self.index or entry.keys() - _STATE_KEYS or type(operable) is not bool:
            raise ValueError
        if not isinstance(tags, list) or not all(isinstance(tag, str) and tag != DOWN for tag in tags):
            raise ValueError
        self.index[state_id] = position
        for tag in tags if operable else [*tags, DOWN]:
            self._members.setdefault(tag, []).append(position)
        for key, values in self._values.items():
            if key in entry:
                values[position] = _double(entry[key])


def _double(value: Any) -> str:
    """A value that loses nothing as a double."""
    text = str(value)
    if not DECIMAL.fullmatch(text) or (len(text) > 16 and double_text(number_of(text)) != text):
        raise InputError(text)
    return text
