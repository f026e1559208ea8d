"""A small course, and diagrams as its students draw them."""

from dataclasses import replace

import sojourn
from tests.models import diagram

TABLE = "Scheme;Variant;λ_A;μ_A;λ_B;μ_B\n" + "".join(
    f"{scheme};1;0,001;0,02;0,003;0,05\n;2;0,004;0,02;0,003;0,07\n" for scheme in (1, 2, 3, 4)
)
STRUCTURES = {"1": "parallel(A, B)", "2": "parallel(2*A)", "3": "standby(2*A)", "4": "series(A, B)"}
VALUES = {"λ_A": "0.001", "μ_A": "0.02", "λ_B": "0.003", "μ_B": "0.05"}
UNLIKE = "1 2 λ_A; 2 1 μ_A; 1 3 λ_B; 3 1 μ_B; 2 4 λ_B; 4 2 μ_B; 3 4 λ_A; 4 3 μ_A"
UNLIKE_MARKS = "A B, !A B, A !B, !A !B"
LIKE, LIKE_MARKS = "1 2 2λ_A; 2 1 μ_A; 2 3 λ_A; 3 2 2μ_A", "A A, A !A, !A !A"


def write_course(folder):
    (folder / "variants.csv").write_text(TABLE, "utf-8")
    for scheme, structure in STRUCTURES.items():
        rates = {n: {"failure": f"λ_{n}", "repair": f"μ_{n}"} for n in "AB" if n in structure}
        sojourn.save(sojourn.from_blocks(structure, rates), folder / f"scheme-{scheme}.sojourn")
    return folder / "variants.csv"


def work(arcs=UNLIKE, marks=UNLIKE_MARKS, variant="1.1", author="", down=None, values=VALUES, **sections):
    """The last state is down, unless `down` names others."""
    labels = [label.strip() for label in marks.split(",")]
    drawn = diagram(arcs, down or str(len(labels)), **values)
    states = tuple(replace(state, label=label) for state, label in zip(drawn.states, labels, strict=True))
    report = {key: text for key, text in (("variant", variant), ("author", author)) if text}
    return replace(drawn, states=states, sections={"report": report, **sections})


def spelt(arcs, **texts):
    for name, text in texts.items():
        arcs = arcs.replace(name, text)
    return arcs
