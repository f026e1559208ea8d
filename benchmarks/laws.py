"""Laws on arcs: the CPU time of every measure, in the long run and at one time, and the estimated error."""

import random
import time

import sojourn

_REPAIRS = ("lognormal({mu:.2f}, 0.5)", "normal({mean}, 20)")


def ladder(states: int, with_fixed_times: bool, seed: int) -> sojourn.Diagram:
    """Wear leads one state up, and a repair up to three down. Nearly every arc has a law of its own."""
    chance, arcs = random.Random(seed), []
    for state in range(states - 1):
        shape, scale = chance.choice([1.5, 2, 2.5]), chance.randint(100, 400)
        arcs.append(
            (
                state,
                state + 1,
                chance.choice([f"weibull({shape}, {scale})", f"gamma(2, {scale / 2})", "0.004"]),
            )
        )
        repair = chance.choice([*_REPAIRS, *["fixed({time})"] * with_fixed_times])
        values = {
            "mu": chance.uniform(3, 5),
            "mean": chance.randint(50, 150),
            "time": chance.choice([24, 48, 100]),
        }
        arcs.append((state + 1, chance.randint(max(0, state - 2), state), repair.format(**values)))
    return sojourn.from_arcs(arcs, down=[states // 2, states - 1])


def main() -> None:
    sojourn.solve(ladder(4, True, 0), at=[1])  # loads the libraries
    for states, with_fixed_times in ((3, False), (3, True), (30, False), (30, True)):
        model, seconds = ladder(states, with_fixed_times, states + with_fixed_times), []
        for times in ([], *[[1000]] * 3):
            begun = time.process_time()
            found = sojourn.solve(model, at=times)
            seconds.append(time.process_time() - begun)
        print(
            f"{states} states, fixed times {with_fixed_times}: long run {seconds[0]:.2f} s, "
            f"t = 1000 {min(seconds[1:]):.2f} s, error {found.relative_error:.0e}"
        )


if __name__ == "__main__":
    main()
