"""Models that are hard on a report."""

from dataclasses import replace

from solvers.model.diagram import Arc, Diagram, Inspection, Note, State
from tests.models import diagram

MARKUP = r'#panic("x") $x^2$ \input{a} <b>&amp;</b> 50% *a* _b_ ~ @ref `q` [[ // "'
CYRILLIC = "Надёжность ґанку їх: λ, Ω"


def marked_up():
    """Markup in every text that a user can type."""
    odd = r"$#\}<i>&%_"
    states = (State("1", "!А Б"), State(odd, MARKUP), State("*[", CYRILLIC, operable=False))
    arcs = (Arc("1", odd, "λ_Ж"), Arc(odd, "1", "mu"), Arc(odd, "*[", "λ_Ж"), Arc("*[", odd, "mu"))
    return Diagram(
        states,
        arcs,
        {"lambda_Ж": "0.01", "mu": "0.5"},
        title=f"{CYRILLIC} {MARKUP}",
        time_unit="ч}%",
        notes=(Note(f"{MARKUP}\n\x07é þ ą ά ₂ 漢 🙂", 0, 90),),
    )


def birth_death(count):
    arcs = (f"{i} {i + 1} {count - i}λ; {i + 1} {i} {i}μ" for i in range(1, count))
    return diagram("; ".join(arcs), down=f"{count - 1} {count}", **{"lambda": "0.02", "mu": "0.1"})


def inspected():
    hidden = diagram("1 2 λ; 2 3 2λ; 3 1 μ", down="3", **{"lambda": "0.002", "mu": "0.1"})
    return replace(hidden, inspection=Inspection("200", (("2", "1"),)))
