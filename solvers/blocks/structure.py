"""The structure of a block diagram, as a tree and as text: `series(standby(2*A), vote(2, 3*B))`."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from solvers.common import limits
from solvers.common.errors import ExpressionError, excerpt
from solvers.common.translation import tr

Kind = Literal["series", "parallel", "vote", "standby", "bridge"]
KINDS: tuple[Kind, ...] = ("series", "parallel", "vote", "standby", "bridge")
# Of bridge(A, B, C, D, E): A–D, B–E, A–C–E and B–C–D.
BRIDGE_PATHS = ((0, 3), (1, 4), (0, 2, 4), (1, 2, 3))
BRIDGE_SIZE = 5
MOST_UNITS = 10_000_000
LONGEST_TEXT = 500_000

# A component may be called Bridge: that word is a group only before a bracket.
_RESERVED = ("series", "parallel", "vote", "standby")
_TOKEN = re.compile(r"(?P<number>[0-9]+)|(?P<name>[^\W\d_]\w*)|[^\s\u200b\ufeff\u2060]")
_OUT_OF = re.compile(r"(?:oo|оо|of)([0-9]+)d?", re.IGNORECASE)
_SIGNS = {"·": "*", "×": "*", "⋅": "*", "∗": "*", ";": ","}
_LOOKALIKES = str.maketrans("АВСЕНІКМОРТХасеіорху", "ABCEHIKMOPTXaceiopxy")


@dataclass(frozen=True)
class Unit:
    component: str


class Copies(NamedTuple):
    """`3*X`: so many children of a group, one after another, each with units of its own."""

    times: int
    block: Block


@dataclass(frozen=True)
class Group:
    kind: Kind
    parts: tuple[Copies, ...]
    votes: int = 0  # the k of `vote(k, …)` and of `standby(k, …)`; 0 in a standby that needs one
    at_work: int = 0  # the w of `standby(k, w, …)`; 0 when it is k

    @cached_property
    def size(self) -> int:
        """The number of children, copies included."""
        return sum(part.times for part in self.parts)

    @property
    def needed(self) -> int:
        """How many children must be operable for the group to be. A bridge also asks which they are."""
        return {"series": self.size, "bridge": 2}.get(self.kind, self.votes or 1)

    @property
    def working(self) -> int:
        """How many operable children are kept at work."""
        return max(self.at_work, self.needed) if self.kind == "standby" else self.size

    @property
    def children(self) -> tuple[Block, ...]:
        """With copies written out, so only for a group that is known to be small."""
        return tuple(child for times, child in self.parts for _ in range(times))


Block = Unit | Group


def standby_group(parts: tuple[Copies, ...], needed: int = 1, working: int = 0) -> Group:
    """`standby(needed, working, …)` in the one form that the parser gives."""
    return Group("standby", parts, needed if needed > 1 else 0, working if working > needed else 0)


def parse_structure(text: str, components: Collection[str] | None = None) -> Block:
    """Read a structure, or raise ExpressionError with the position of the fault.

    With `components`, every unit must be one of them, and is spelled as it is there.
    """
    if len(text) > LONGEST_TEXT:
        raise ExpressionError(tr("a structure may have at most {count} characters", count=LONGEST_TEXT))
    return _Parser(text, components).whole()


def structure_text(block: Block) -> str:
    """The text that reads back as `block`."""
    if isinstance(block, Unit):
        return block.component
    parts = [(f"{times}*" if times > 1 else "") + structure_text(child) for times, child in block.parts]
    numbers = [block.needed, block.at_work] if block.at_work else [block.votes] if block.votes else []
    return f"{block.kind}({', '.join([*map(str, numbers), *parts])})"


def spares_of(standby: Group) -> list[Copies]:
    """The children that wait while nothing has failed."""
    spares, first = [], 0
    for times, child in standby.parts:
        if (count := min(times, first + times - standby.working)) > 0:
            spares.append(Copies(count, child))
        first += times
    return spares


def blocks_in(block: Block) -> Iterator[Block]:
    """The block and all inside it, as they are written: `3*A` gives A once."""
    yield block
    for _, child in block.parts if isinstance(block, Group) else ():
        yield from blocks_in(child)


def repeated_names(block: Block) -> list[str]:
    """The names that are written in more than one place. `2*A` is one place."""
    places = Counter(inner.component for inner in blocks_in(block) if isinstance(inner, Unit))
    return [name for name, count in places.items() if count > 1]


def unit_counts(block: Block) -> Counter[str]:
    """How many mentions each component has, copies included, in order of first mention."""
    counts: Counter[str] = Counter()

    def add(inner: Block, copies: int) -> None:
        if isinstance(inner, Unit):
            counts[inner.component] += copies
            return
        for times, child in inner.parts:
            add(child, copies * times)

    add(block, 1)
    return counts


def plain_name(name: str) -> str:
    """The spelling by which names are compared: Cyrillic А is Latin A, unless in a Cyrillic word."""
    name = unicodedata.normalize("NFKC", name).strip()
    latin = name.translate(_LOOKALIKES)
    return latin if latin.isascii() else name


def is_component_name(text: str) -> bool:
    token = _TOKEN.fullmatch(text)
    return token is not None and token.lastgroup == "name" and text.lower() not in _RESERVED


class _Token(NamedTuple):
    kind: str  # "number", "name", "end", or the sign itself
    text: str
    start: int


class _Parser:
    def __init__(self, text: str, components: Collection[str] | None) -> None:
        self.components = components
        self.spellings = {plain_name(name): name for name in components or ()}
        found = (
            _Token(m.lastgroup or _SIGNS.get(m[0], m[0]), m[0], m.start()) for m in _TOKEN.finditer(text)
        )
        self.waiting = [_Token("end", "", len(text)), *reversed(list(found))]

    @property
    def next(self) -> _Token:
        return self.waiting[-1]

    def skip(self, kind: str) -> bool:
        return self.next.kind == kind and bool(self.waiting.pop())

    def fault(self, cause: str, token: _Token | None = None) -> ExpressionError:
        position = (token or self.next).start
        message = tr("at character {position}: {cause}", position=position + 1, cause=cause)
        return ExpressionError(message, position)

    def out_of_place(self) -> ExpressionError:
        return self.fault(tr("“{text}” is out of place", text=excerpt(self.next.text)))

    def whole(self) -> Block:
        first = self.next
        if first.kind == "end":
            raise ExpressionError(tr("nothing is written"))
        times, block = self.copies(depth=0)
        if self.next.kind != "end":
            raise self.out_of_place()
        if times * unit_counts(block).total() > MOST_UNITS:
            raise ExpressionError(_too_many_units())
        if times > 1:
            copies = excerpt(f"{times}*{structure_text(block)}", 30)
            cause = tr("say how the copies are joined: series({copies}) or parallel({copies})", copies=copies)
            raise self.fault(cause, first)
        return block

    def number(self) -> int:
        token = self.next
        if token.kind != "number":
            raise self.fault(tr("a whole number is expected"))
        digits = self.waiting.pop().text.lstrip("0")
        if not digits:
            raise self.fault(tr("the number must be at least 1"), token)
        if len(digits) > len(str(MOST_UNITS)):
            raise self.fault(_too_many_units(), token)
        return int(digits)

    def copies(self, depth: int) -> Copies:
        times = 1
        self.refuse_vote_name()
        while self.next.kind == "number":
            times = min(times * self.number(), MOST_UNITS + 1)
            self.skip("*")
        block = self.block(depth)
        return Copies(times * self.number() if self.skip("*") else times, block)

    def refuse_vote_name(self) -> None:
        """`2oo3(PT)` would read as two copies of a group called oo3."""
        ahead = self.waiting[:-6:-1]
        kinds, texts = [token.kind for token in ahead], [token.text for token in ahead]
        if kinds[:3] == ["number", "name", "("] and (size := _OUT_OF.fullmatch(texts[1])):
            units = f"{size[1]}*{texts[3]}" if kinds[3:] == ["name", ")"] else "…"
            meant = excerpt(f"vote({texts[0]}, {units})")
            raise self.fault(tr("{vote} is written {meant}", vote=excerpt(texts[0] + texts[1]), meant=meant))

    def block(self, depth: int) -> Block:
        if self.next.kind != "name":
            raise self.fault(tr("a component or a block is expected"))
        name = self.waiting.pop()
        word = plain_name(name.text).lower()
        if not self.skip("("):
            return self.unit(name)
        if word not in KINDS:
            cause = tr("“{text}” is not series, parallel, vote, standby or bridge", text=excerpt(name.text))
            raise self.fault(cause, name)
        if depth >= limits.NESTING:
            raise self.fault(tr("brackets may nest at most {count} deep", count=limits.NESTING), name)
        return self.group(word, depth + 1)

    def unit(self, name: _Token) -> Unit:
        plain = plain_name(name.text)
        if self.components is not None and name.text in self.components:
            return Unit(name.text)
        if plain in self.spellings:
            return Unit(self.spellings[plain])
        if plain.lower() in _RESERVED:
            raise self.fault(tr("an opening bracket is expected after “{text}”", text=name.text))
        if self.components is not None:
            raise self.fault(tr("there is no component “{name}”", name=excerpt(name.text)), name)
        return Unit(plain if is_component_name(plain) else name.text)

    def group(self, kind: Kind, depth: int) -> Group:
        first = self.next
        votes = self.votes() if kind == "vote" else self.leading_number() if kind == "standby" else 0
        second = self.next
        working = self.leading_number() if kind == "standby" else 0
        parts = [self.copies(depth)]
        while self.skip(",") and self.next.kind != ")":
            parts.append(self.copies(depth))
        if not self.skip(")"):
            unclosed = self.next.kind == "end"
            raise self.fault(tr("a closing bracket is missing")) if unclosed else self.out_of_place()
        group = Group(kind, tuple(parts), votes)
        if kind == "standby":
            self.check_pool(votes or 1, working, group.size, second if working else first)
            return standby_group(group.parts, votes or 1, working)
        if kind == "bridge" and group.size != BRIDGE_SIZE:
            cause = tr("a bridge has 5 blocks, as in bridge(A, B, C, D, E), and not {size}", size=group.size)
            raise self.fault(cause, first)
        if votes > group.size:
            cause = tr("the vote needs {needed} operable, out of only {size}", needed=votes, size=group.size)
            raise self.fault(cause, first)
        return group

    def check_pool(self, needed: int, working: int, size: int, token: _Token) -> None:
        if needed > size:
            cause = tr("the standby needs {needed} operable, out of only {size}", needed=needed, size=size)
        elif working > size:
            cause = tr("the standby keeps {working} at work, out of only {size}", working=working, size=size)
        elif 0 < working < needed:
            words = tr("the standby needs {needed} at work, but keeps only {working}")
            cause = words.format(needed=needed, working=working)
        else:
            return
        raise self.fault(cause, token)

    def votes(self) -> int:
        if not (votes := self.leading_number()):
            raise self.fault(tr("a vote begins with how many must be operable, as in vote(2, 3*A)"))
        return votes

    def leading_number(self) -> int:
        """A number that stands alone before the children; 0 if there is none."""
        if self.next.kind != "number" or self.waiting[-2].kind != ",":
            return 0
        number = self.number()
        self.skip(",")
        return number


def _too_many_units() -> str:
    return tr("a structure may have at most {count} units", count=MOST_UNITS)
