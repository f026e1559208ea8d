"""Numbers as the window shows them."""

import math

from solvers.model.translation import decimal_mark

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def number_text(value: float | None, digits: int = 6) -> str:
    """So many significant digits; `∞` for infinity and a dash for what does not exist."""
    if value is None or math.isnan(value):
        return "—"
    mantissa, _, exponent = f"{value + 0.0:.{digits}g}".replace("inf", "∞").partition("e")
    power = "·10" + str(int(exponent)).translate(_RAISED) if exponent else ""
    return mantissa.replace("-", "−").replace(".", decimal_mark()) + power


def probability_text(value: float, complement: float) -> str:
    """Six decimals, and more where six would round a probability below 1 up to 1."""
    decimals = 6
    if 0 < complement < 5e-7:
        decimals = 1 - math.floor(math.log10(complement))
    if decimals > 14:
        return f"1 − {number_text(complement, 3)}"
    return number_text(value) if 0 < value < 5e-7 else f"{value:.{decimals}f}".replace(".", decimal_mark())


def copied_text(value: float) -> str:
    """Every digit, as a spreadsheet in this language reads it."""
    return "" if math.isnan(value) else f"{value:.15g}".replace(".", decimal_mark())
