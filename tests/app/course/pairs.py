"""A small course with closed forms: scheme 1 is two like units in parallel, and scheme 2 one unit."""

from app.course.sources import Sources, load_course

TABLE = "Scheme;Variant;λ_A;μ_A\n1;1;0,01;0,5\n1;2;0,02;0,25\n2;1;0,004;0,1"
RATES = {"1.1": (0.01, 0.5), "1.2": (0.02, 0.25), "2.1": (0.004, 0.1)}


def small_course(table=TABLE, **schemes):
    listed = {"1": "parallel(2*A)", "2": "A"} | {key[1:]: text for key, text in schemes.items()}
    return load_course(Sources(table, listed)).course


def closed_forms(key):
    """A and the MTTF, from the first start and from any operable state."""
    lam, mu = RATES[key]
    if key == "2.1":
        return [mu / (lam + mu), 1 / lam] * 2
    availability = 1 - (lam / (lam + mu)) ** 2
    return [availability, (3 * lam + mu) / (2 * lam**2), availability, (5 * lam + 2 * mu) / (4 * lam**2)]
