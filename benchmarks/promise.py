"""A promise at 95 % confidence, on chains of 8 to 8,192 states."""

import time

import sojourn
from solvers.chains import chain_of

STRUCTURES = (
    "series(parallel(A, B), C)",
    "series(parallel(A, B), parallel(C, D), parallel(E, F), G)",
    "series(parallel(A, B), parallel(C, D), parallel(E, F), parallel(G, H), I, J)",
    "series(parallel(A, B), parallel(C, D), parallel(E, F), parallel(G, H), parallel(I, J), K, L, M)",
)
# By their name, the hours that each repair takes longer than the one before, and the unit that has none.
REPAIRS = {
    "about 1 h": (0.03, None),
    "1 to 25 h": (2, None),
    "none for one of a pair": (2, 0),
    "none for a lone unit": (2, -1),
}


def plant(structure: str, step: float, never: int | None) -> sojourn.Diagram:
    names = sorted(filter(str.isupper, structure))
    rates = {
        name: {"failure": f"{10 + place}e-5", "repair": f"1/{1 + step * place:.2f}"}
        for place, name in enumerate(names)
    }
    if never is not None:
        del rates[names[never]]["repair"]
    return sojourn.from_blocks(structure, rates, fail_while_down=True)


def main() -> None:
    print("| States | Repairs | A month, s | A year, s | `absolute_error` in a year |")
    for structure in STRUCTURES:
        for name, repairs in REPAIRS.items():
            model, seconds = plant(structure, *repairs), []
            for period in ("1 month", "1 year"):
                begun = time.process_time()
                found = sojourn.promise(model, period, confidence="0.95")
                seconds.append(f"{time.process_time() - begun:.1f}")
            row = [f"{chain_of(model).size:,}", name, *seconds, f"{found.absolute_error:.0e}"]
            print("|", " | ".join(row), "|", flush=True)


if __name__ == "__main__":
    main()
