"""A law of a time as it is typed on an arc: `weibull(2, 200)`, `fixed(24 h)`.

Such a text is no expression, and the parser refuses it. So whatever needs a constant rate refuses a law.
"""

import re
from collections.abc import Callable, Container
from functools import lru_cache
from typing import NamedTuple

from solvers.common import limits
from solvers.common.translation import tr, translatable

LAW_FIELDS = {
    "exponential": ("rate",),
    "normal": ("mean", "sd"),
    "weibull": ("shape", "scale"),
    "gamma": ("shape", "scale"),
    "lognormal": ("mu", "sigma"),
}
FIXED = "fixed"
ARC_LAW_FIELDS = {**LAW_FIELDS, FIXED: ("time",)}
# The power of time in each field's unit.
FIELD_POWERS = {"rate": -1, "scale": 1, "mean": 1, "sd": 1, "time": 1, "shape": 0, "sigma": 0, "mu": 0}

_CALL = re.compile(rf"\s*({'|'.join(ARC_LAW_FIELDS)}|γ)\s*\((.*)\)\s*", re.IGNORECASE | re.DOTALL)
# A comma between two digits is a decimal mark.
_SEPARATOR = re.compile(r"(?<!\\);|(?<![\d\\{]),|(?<=\d),(?!\d)")


ALONE = translatable("a law stands alone on its arc: enter one, then draw the arc again for each other clock")
# What other programs and books call the laws. A name with no law here leads to the list.
_GUESSES = {
    "normal": "n norm gauss gaussian",
    "gamma": "erlang erl",
    "weibull": "w wb wbl weib weibul wiebull",
    "lognormal": "ln logn lnorm lognorm log_normal",
    "exponential": "exp expo expon",
    FIXED: "fixed fix const constant det deterministic dirac delay",
    "": "u unif uniform triangular triangle rayleigh pareto",
}
_GUESSED = re.compile(r"\s*([a-z_]+)(?:\s*\((.*)\)\s*|\s+\d.*)", re.IGNORECASE)


class LawText(NamedTuple):
    name: str
    arguments: tuple[str, ...]  # as typed, however many

    def __str__(self) -> str:
        return f"{self.name}({', '.join(self.arguments)})"

    @property
    def fields(self) -> tuple[str, ...]:
        return ARC_LAW_FIELDS[self.name]

    def rewritten(self, rewrite: Callable[[str, str], str]) -> "LawText":
        """With `rewrite(argument, field)` in place of each argument. Any that are too many stay."""
        new = map(rewrite, self.arguments, self.fields)
        return self._replace(arguments=(*new, *self.arguments[len(self.fields) :]))


@lru_cache(maxsize=16_384)
def law_text(text: str) -> LawText | None:
    """None for any other text. `gamma(1 − c)` and `gamma(2,5)` are products with the parameter γ."""
    found = len(text) <= limits.EXPRESSION_LENGTH and _CALL.fullmatch(text)
    if not found or not _is_balanced(found[2]):
        return None
    name, arguments = found[1].lower().replace("γ", "gamma"), _SEPARATOR.split(found[2])
    if len(arguments) == 1 and name == "gamma":
        return None
    if len(arguments) < len(ARC_LAW_FIELDS[name]) and found[2].count(",") == 1:
        arguments = found[2].split(",")  # weibull(2,200)
    return LawText(name, tuple(argument.strip() for argument in arguments))


def typed_law(text: str, declared: Container[str]) -> LawText | None:
    """As `law_text`, but where the model has no γ, `gamma(2,5)` is a law too."""
    if "gamma" not in declared and text.count(",") == 1:
        return law_text(text) or law_text(text.replace(",", ", "))
    return law_text(text)


def unfinished_law(text: str) -> str | None:
    """The name of the law whose bracket has been opened."""
    found = re.match(rf"\s*({'|'.join(ARC_LAW_FIELDS)}|γ(?=\s*\([^()]*[,;] ?))\s*\(", text, re.IGNORECASE)
    return found[1].lower().replace("γ", "gamma") if found and text.count("(") > text.count(")") else None


def holds_law(text: str) -> bool:
    """Whether a law's name stands before a bracket. γ does so in plain products."""
    names = "|".join(name for name in ARC_LAW_FIELDS if name != "gamma")
    return bool(re.search(rf"(?<![^\W\d])(?:{names})\s*\(", text, re.IGNORECASE))


def law_pointer(text: str) -> str:
    """How to write the law that a text such as `N(100, 15)` or `fixed 8` seems to mean; else empty."""
    if len(text) > limits.EXPRESSION_LENGTH or law_text(text) or not (found := _GUESSED.fullmatch(text)):
        return ""
    word, has_two = found[1].lower(), bool(_SEPARATOR.search(found[2] or ""))
    name = next((name for name, words in _GUESSES.items() if word in words.split()), None)
    if word in ARC_LAW_FIELDS and word != "gamma":
        name = word
    if not has_two and (name is None or len(word) < 3):
        return ""  # n(1 − c) is a product
    if name:
        return tr("if a law is meant, write {form}", form=LawText(name, ARC_LAW_FIELDS[name]))
    return tr("the laws that an arc can have are {names}", names=", ".join(ARC_LAW_FIELDS))


def _is_balanced(text: str) -> bool:
    depth = 0
    for character in text:
        depth += (character == "(") - (character == ")")
        if depth < 0:
            return False
    return depth == 0
