"""Reference values by textbook linear algebra, in exact rationals and in 300 digits."""

from fractions import Fraction

import flint
import mpmath
import networkx as nx


def _solve(rows, right):
    def matrix(table):
        return flint.fmpq_mat(
            [[flint.fmpq(x.numerator, x.denominator) for x in map(Fraction, r)] for r in table]
        )

    solution = matrix(rows).solve(matrix([[x] for x in right]))
    return [Fraction(int(x.p), int(x.q)) for x in solution.entries()]


def generator(size, rates):
    """`rates` maps (source, target) to a Fraction."""
    q = [[rates.get((i, j), Fraction()) if i != j else Fraction() for j in range(size)] for i in range(size)]
    for i in range(size):
        q[i][i] = -sum(q[i])
    return q


def _graph(q):
    graph = nx.DiGraph((i, j) for i, row in enumerate(q) for j, rate in enumerate(row) if rate > 0)
    graph.add_nodes_from(range(len(q)))
    return graph


def _times(q, start, states):
    if not states:
        return {}
    found = _solve([[-q[i][j] for i in states] for j in states], [start[j] for j in states])
    return dict(zip(states, found, strict=True))


def limit(q, start):
    closed = [sorted(members) for members in nx.attracting_components(_graph(q))]
    times = _times(q, start, [i for i in range(len(q)) if not any(i in members for members in closed)])
    result = [Fraction()] * len(q)
    for members in closed:
        weight = sum(start[j] + sum(time * q[i][j] for i, time in times.items()) for j in members)
        rows = [[q[i][j] for i in members] for j in members[1:]] + [[1] * len(members)]
        for state, share in zip(members, _solve(rows, [0] * (len(members) - 1) + [1]), strict=True):
            result[state] = weight * share
    return result


def until_failure(q, operable):
    return [row if up else [Fraction()] * len(q) for row, up in zip(q, operable, strict=True)]


def sojourn_times(q, start, operable):
    q = until_failure(q, operable)
    lasting = set().union(*nx.attracting_components(_graph(q)))
    times, ends = _times(q, start, [i for i in range(len(q)) if i not in lasting]), limit(q, start)
    return [times.get(i, float("inf") if ends[i] and operable[i] else 0) for i in range(len(q))]


def course(q, start, time):
    """The probabilities at `time`, and their means over 0…time."""
    size = len(q)
    with mpmath.workdps(300):
        augmented = mpmath.zeros(size + 1)
        for i in range(size):
            augmented[i, size] = mpmath.mpf(start[i].numerator) / start[i].denominator
            for j in range(size):
                augmented[j, i] = mpmath.mpf(q[i][j].numerator) / q[i][j].denominator * time
        whole = mpmath.expm(augmented)
        now = whole[:size, :size] * augmented[:size, size]
        return [float(x) for x in now], [float(x) for x in whole[:size, size]]
