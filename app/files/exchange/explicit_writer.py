"""Writing .tra with its companions, and .drn."""

import itertools
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np

from app.files.atomic import write_together
from app.files.exchange.arc_text import Texts, batches, formatted, joined, label_texts, texts
from app.files.exchange.companions import HEADERS, reward_files
from app.files.exchange.identifiers import expression_code, identifiers
from app.files.exchange.prism_language import has_negative_rewards, negative_rewards
from app.files.exchange.remarks import Tell
from app.files.exchange.state_labels import DOWN, START, labels_of, start_labels
from app.files.formats import files_of, unpacked_name
from solvers.chains import chain_of
from solvers.common.errors import InputError
from solvers.common.progress import Progress
from solvers.common.translation import tr
from solvers.expressions.parser import names_used, read
from solvers.model.chain import Chain, Flags, NumberedIds, Rates
from solvers.model.diagram import Diagram
from solvers.model.timeline_section import without_timeline
from solvers.model.values import MissingValue, Values, drawn_chain, start_probabilities, values_of

_VALUATION = re.compile(r"([A-Za-z_]\w*)=(-?[0-9]+|true|false)", re.ASCII)


def write_drn(diagram: Diagram, path: Path, progress: Progress, tell: Tell) -> None:
    write_together({path: _drn_text(diagram, progress, tell)})


def _write_tra(diagram: Diagram, path: Path, progress: Progress, tell: Tell, prism: bool) -> None:
    by_suffix = _tra_texts(diagram, prism, progress, tell)
    files = {file: by_suffix.get(file.suffix.lower()) for file in files_of(path)}
    # Rewards of the plain name are read in preference to numbered ones, and plain files to gzipped ones.
    found = next(reward_files(path), {})
    if by_suffix.get(".srew"):
        found = {
            s: file for s, file in found.items() if s == ".trew" and unpacked_name(file).stem == path.stem
        }
    if stale := next(iter(found.values()), None):
        message = tr(
            "{file} would be read as the rewards of this model: remove it, or choose another name", file=stale
        )
        raise InputError(message)
    write_together({file: text for file, text in files.items() if text is not None})


write_storm_tra, write_prism_tra = partial(_write_tra, prism=False), partial(_write_tra, prism=True)


def _tra_texts(diagram: Diagram, prism: bool, progress: Progress, tell: Tell) -> dict[str, Iterable[str]]:
    """The text of each file by its suffix, in PRISM's dialect or in Storm's."""
    chain = chain_of(without_timeline(diagram), progress)
    labels = _labels(diagram, chain, tell)
    _tell_losses(diagram, chain, tell)
    numbers = texts(map(str, range(chain.size)))
    files = {
        ".tra": _transitions(chain, numbers, prism, progress),
        ".lab": _label_lines(labels, numbers, prism),
        ".sta": _variables(diagram, chain, numbers),
    }
    if chain.rewards is not None:
        earning = np.flatnonzero(chain.rewards) if chain.rewards.any() else np.arange(1)
        header = f"{chain.size} {len(earning)}\n" * prism
        files[".srew"] = [header, joined(numbers[earning], formatted(chain.rewards[earning], " {}\n"))]
    if prism:
        # Without its header PRISM takes the chain for a discrete-time one.
        heads = {suffix: f"# {header}\n" for suffix, header in HEADERS.items()}
        heads[".tra"] = "# Transitions (CTMC)\n"
        heads[".srew"] = '# Reward structure "reward"\n' + heads[".srew"]
        return {suffix: itertools.chain([heads[suffix]], text) for suffix, text in files.items()}
    return files


def _drn_text(diagram: Diagram, progress: Progress, tell: Tell) -> Iterator[str]:
    """Parameters that have no value stay parameters; all others are replaced by their values."""
    try:
        chain, symbols = chain_of(without_timeline(diagram), progress), None
    except MissingValue:
        if not diagram.states:
            raise
        chain, symbols = _parametric(diagram)
    heads = _state_heads(chain, symbols, _labels(diagram, chain, tell))
    _tell_losses(diagram, chain, tell)
    if symbols and has_negative_rewards(diagram):
        tell(negative_rewards())
    yield f"@type: CTMC\n@parameters\n{' '.join(symbols.names) if symbols else ''}\n"
    yield f"@reward_models\n{'' if chain.rewards is None else 'reward'}\n"
    yield f"@nr_states\n{chain.size}\n@nr_choices\n{chain.size}\n@model\n"
    starts = texts(f"\t\t{number} : " for number in range(chain.size))
    for sources, targets, rates in batches(chain.rates, progress, loops=True):
        firsts = np.where(np.diff(sources, prepend=-1), heads[sources], "")
        if symbols:
            pairs = zip(sources.tolist(), targets.tolist(), strict=True)
            ends = texts(symbols.rates.get(pair, "1") + "\n" for pair in pairs)
        else:
            ends = formatted(rates, "{}\n")
        yield joined(firsts, starts[targets], ends)


class _Symbols(NamedTuple):
    names: list[str]
    rates: Mapping[tuple[int, int], str]
    exits: list[str]
    rewards: list[str]


def _state_heads(chain: Chain, symbols: _Symbols | None, labels: Mapping[str, Flags]) -> Texts:
    outflow = chain.rates.outflow()
    exits = texts(symbols.exits) if symbols else formatted(np.where(outflow > 0, outflow, 1))
    tails = label_texts(labels, chain.size, _spaced)
    if chain.rewards is not None:
        tails = " [" + (texts(symbols.rewards) if symbols else formatted(chain.rewards)) + "]" + tails
    return texts(map("state {} !{}{}\n\taction 0\n".format, range(chain.size), exits, tails))


def _parametric(diagram: Diagram) -> tuple[Chain, _Symbols]:
    """The chain's shape, with every rate 1, and the expressions that go in their place."""
    free = identifiers(n for n in diagram.parameter_names if not (diagram.parameters.get(n) or "").strip())
    values, known = values_of(diagram), dict(free)

    def code(text: str) -> str:
        for name in names_used(text):
            if name not in known:
                known[name] = f"({code(diagram.parameters[name] or '')})"
        return expression_code(read(text), known.__getitem__, "({}^{})")

    start_probabilities(diagram, values)
    # Made-up values show up a fault in any expression, or a circle of parameters.
    made_up = {name: f"1/{7 + 2 * position}" for position, name in enumerate(free)}
    trial = Values({**diagram.parameters, **made_up})
    for text in filter(None, replace(diagram, sections={}, inspection=None).value_texts()):
        trial.of(text)
    terms, exits = defaultdict(list), defaultdict(list)
    rewards = [[code(state.reward)] if state.reward else [] for state in diagram.states]
    for arc in diagram.arcs:
        source, target = diagram.index[arc.source], diagram.index[arc.target]
        rewards[source] += [f"({code(arc.rate)})*({code(arc.cost)})"] if arc.cost else []
        if source != target:
            terms[source, target].append(code(arc.rate))
            exits[source].append(code(arc.rate))
    size = len(diagram.states)
    bare = tuple(replace(state, reward=None) for state in diagram.states)
    chain = replace(
        drawn_chain(replace(diagram, states=bare, arcs=())),
        rates=Rates.from_arcs(size, [s for s, _ in terms], [t for _, t in terms], np.ones(len(terms))),
        rewards=np.zeros(size) if any(rewards) else None,
    )
    return chain, _Symbols(
        list(free.values()),
        {pair: "+".join(parts) for pair, parts in terms.items()},
        ["+".join(exits[state]) or "1" for state in range(size)],
        ["+".join(parts) or "0" for parts in rewards],
    )


def _labels(diagram: Diagram, chain: Chain, tell: Tell) -> dict[str, Flags]:
    own = {**start_labels(chain.start, tell), DOWN: ~chain.operable}
    brought = {name: flags for name, flags in labels_of(diagram).items() if name not in (START, DOWN)}
    names = identifiers([name for name in brought if name != "deadlock"], own)
    return own | {names.get(name, name): flags for name, flags in brought.items()}


def _tell_losses(diagram: Diagram, chain: Chain, tell: Tell) -> None:
    if any(diagram.parameters.values()):
        tell(tr("Parameters are replaced by their values."))
    if any(arc.cost for arc in diagram.arcs):
        tell(tr("The cost of each arc, times its rate, is added to the reward of the state that it leaves."))
    if chain.rewards is not None and (chain.rewards < 0).any():
        tell(negative_rewards())
    if any(_VALUATION.sub("", state.label).strip() for state in diagram.states):
        tell(tr("The markings of the states are left out."))
    if any(state_id != str(position) for position, state_id in enumerate(chain.ids)):
        tell(tr("The states are numbered from 0, in their order: state {id} is now 0.", id=chain.ids[0]))


def _transitions(chain: Chain, numbers: Texts, prism: bool, progress: Progress) -> Iterator[str]:
    yield f"{chain.size} {len(chain.rates.values)}\n" if prism else "ctmc\n"
    spaced = numbers + " "
    for sources, targets, rates in batches(chain.rates, progress, loops=not prism):
        yield joined(spaced[sources], spaced[targets], formatted(rates, "{}\n"))


def _label_lines(labels: Mapping[str, Flags], numbers: Texts, prism: bool) -> Iterator[str]:
    if prism:
        labels = {START: labels[START], "deadlock": np.zeros(len(numbers), bool), **labels}
        yield " ".join(f'{key}="{name}"' for key, name in enumerate(labels)) + "\n"
        labels = {str(key): flags for key, flags in enumerate(labels.values())}
    else:
        yield f"#DECLARATION\n{' '.join(labels)}\n#END\n"
    listed = label_texts(labels, len(numbers), _spaced)
    labelled = listed != ""
    yield joined(numbers[labelled], ":" * prism, listed[labelled], "\n")


def _spaced(names: list[str]) -> str:
    return " ".join(["", *names])


def _variables(diagram: Diagram, chain: Chain, numbers: Texts) -> list[str]:
    """The variables that the states were read with; failing those, their ids or their numbers."""
    found = [dict(_VALUATION.findall(state.label)) for state in diagram.states]
    distinct = len({tuple(each.values()) for each in found}) == chain.size
    if distinct and found[0] and all(list(each) == list(found[0]) for each in found):
        names, values = (
            ",".join(identifiers(found[0]).values()),
            texts(",".join(each.values()) for each in found),
        )
    elif isinstance(chain.ids, NumberedIds) or all(re.fullmatch("0|[1-9][0-9]{0,8}", i) for i in chain.ids):
        names, values = "s", texts(chain.ids[:])
    else:
        names, values = "s", numbers
    return [f"({names})\n", joined(numbers, ":(", values, ")\n")]
