"""What is to be solved, as plain data that can be sent to another process."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple


class Given(NamedTuple):
    """An expression of the model, and its exact value."""

    text: str
    value: Fraction


@dataclass(frozen=True)
class Statement:
    ids: tuple[str, ...]
    operable: tuple[bool, ...]
    arcs: tuple[tuple[int, int, Given], ...]
    start: tuple[Given, ...]
    # The parameters that the rates and the start name, in the order in which formulas list them.
    values: Mapping[str, Fraction]
    # Parameters with no value. Stand-ins take their place above, so no number may then be shown.
    missing: tuple[str, ...]
    failure_rates: tuple[str, ...]
