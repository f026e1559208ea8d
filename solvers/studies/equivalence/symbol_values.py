"""Deciding whether two expressions are the same function of their symbols.

Both are evaluated exactly with each symbol at a point of its own, 128 bits taken from its name.
Different rational functions of degree d agree there with probability at most d / 2¹²⁸ (the
Schwartz–Zippel lemma), and nothing has to be expanded.

Reference: Schwartz, "Fast probabilistic algorithms for verification of polynomial identities",
J. ACM 27 (1980).
"""

import hashlib
from collections.abc import Collection, Mapping
from fractions import Fraction

from solvers.common.errors import InputError
from solvers.expressions.conversion import with_dependencies
from solvers.expressions.parser import names_used
from solvers.model.diagram import Diagram
from solvers.model.values import Values

Weight = Fraction | int
_SCALE = 10**15 * 3**4 * 7 * 73


class Symbols:
    """The weights of one diagram's expressions. `shared` names stay symbols, however they are defined."""

    def __init__(self, diagram: Diagram, shared: Collection[str], synonyms: Mapping[str, str]) -> None:
        texts = {name: str(point(synonyms.get(name, name))) for name in diagram.parameter_names}
        texts |= {name: text for name, text in abbreviations(diagram).items() if name not in shared}
        self._values = Values(texts)
        self._weights: dict[str, Weight] = {}
        self._rates: dict[str, Weight] = {}

    def rate(self, text: str) -> Weight:
        """The weight times one large number, so that usual numbers are whole, and add far faster."""
        if text not in self._rates:
            value = self.weight(text) * _SCALE
            self._rates[text] = value.numerator if value.denominator == 1 else value
        return self._rates[text]

    def weight(self, text: str) -> Weight:
        """Equal for equal expressions. One that cannot be read equals no readable one."""
        if text not in self._weights:
            try:
                value = self._values.of(text)
            except InputError:
                value = Fraction(point(f"unreadable {text}"))
            self._weights[text] = value.numerator if value.denominator == 1 else value
        return self._weights[text]


def point(name: str) -> int:
    return int.from_bytes(hashlib.blake2b(name.encode(errors="replace"), digest_size=16).digest())


def abbreviations(diagram: Diagram) -> dict[str, str]:
    """The parameters that stand for an expression in others, like Λ = λ_A + λ_B."""
    return {name: text for name, text in diagram.parameters.items() if text and names_used(text)}


def rate_names(diagram: Diagram) -> list[str]:
    """The symbols that the rates are written in, and those that these abbreviate."""
    names = (name for arc in diagram.arcs for name in names_used(arc.rate))
    return with_dependencies(names, diagram.parameters)


def abbreviated_in_both(first: Diagram, second: Diagram, shared: Collection[str]) -> set[str]:
    """Names that both define by shared symbols. L = 3λ is not L = 2λ, so the definitions are compared."""
    definitions = abbreviations(first), abbreviations(second)
    return {
        name
        for name in shared
        if all(name in own and set(names_used(own[name])) <= set(shared) for own in definitions)
    }
