"""Random block diagrams."""

from fractions import Fraction

from hypothesis import strategies as st

from solvers.blocks.structure import Copies, Group, Unit, structure_text, unit_counts
from solvers.model.diagram import Diagram

NAMES = "ABC"
# Of no simple ratio, so that sums of them are equal only when they are equal as symbols.
VALUES = {
    f"{kind}_{name}": Fraction(1009**row, 1013 + 6 * column**2 + 31 * column * row) / 1000**row
    for row, kind in enumerate(["f", "w", "r"])
    for column, name in enumerate(NAMES)
} | {
    f"{kind}_{name}": Fraction(7 + 10 * row + 3 * column, 53 + 14 * column + 6 * row)
    for row, kind in enumerate(["b", "c", "p", "v"])
    for column, name in enumerate(NAMES)
}
FEATURES = ("pool", "bridge", "same_unit", "common_cause", "coverage", "start_failure", "diagram")

# Their common period is 6.
TESTS = (
    [{"every": "2"}],
    [{"every": "3", "first": "1"}],
    [{"every": "2", "first": "7"}],
    [{"every": "6"}, {"every": "1", "finds": "0.6"}],
    [{"every": "2", "finds": "b_A"}, {"every": "3", "finds": "1"}],
)


def model(structure, components, **settings):
    section = {"structure": structure, "components": components, **settings}
    return Diagram(parameters={k: str(v) for k, v in VALUES.items()}, sections={"blocks": section})


@st.composite
def structures(draw, units, depth=0):
    if units == 1 or depth == 3 or (depth and draw(st.booleans())):
        return Unit(draw(st.sampled_from(NAMES)))
    parts = []
    while units and (len(parts) < 1 or draw(st.integers(0, 3))):
        times = draw(st.integers(1, min(3, units)))
        child = draw(structures(min(units // times, 4), depth + 1))
        parts.append(Copies(times, child))
        units -= times * unit_counts(child).total()
    kind = draw(st.sampled_from(["standby", "vote", "series", "parallel", "standby"]))
    votes = draw(st.integers(1, sum(part.times for part in parts))) if kind == "vote" else 0
    return Group(kind, tuple(parts), votes)


@st.composite
def models(draw, units=7):
    components = {
        name: {
            "failure": draw(st.sampled_from([f"f_{name}"] * 7 + ["0"])),
            "standby": draw(st.sampled_from([f"w_{name}", None, None, f"f_{name}"])),
            "repair": draw(st.sampled_from([f"r_{name}", f"r_{name}", None])),
        }
        for name in draw(st.permutations(NAMES))
    }
    return model(
        structure_text(draw(structures(units))),
        components,
        crews=draw(st.sampled_from([None, 1, 1, 2, 3, 0])),
        policy=draw(st.sampled_from(["priority", "shared"])),
        fail_while_down=draw(st.booleans()),
        merge=draw(st.sampled_from([True, True, False])),
    )


@st.composite
def redundant_structures(draw, units, features, depth=0):
    """The text of a structure, and how many units it mentions."""
    if units == 1 or depth == 3 or (depth and draw(st.booleans())):
        return draw(st.sampled_from(NAMES)), 1
    bridge = "bridge" in features and units >= 5 and draw(st.integers(0, 3)) == 3
    parts, size, left = [], 0, units
    while size < 5 if bridge else left and (size < 2 or draw(st.integers(0, 3))):
        times = draw(st.integers(1, 5 - size if bridge else min(3, left)))
        room = (left - (5 - size - times if bridge else 0)) // times
        child, count = draw(redundant_structures(min(room, 5), features, depth + 1))
        parts.append(f"{times}*{child}" if times > 1 else child)
        size, left = size + times, left - times * count
    kind = "bridge" if bridge else draw(st.sampled_from(["standby", "vote", "series", "parallel", "standby"]))
    numbers = []
    if kind == "vote" or (kind == "standby" and "pool" in features and draw(st.booleans())):
        numbers.append(draw(st.integers(1, size)))
        if kind == "standby" and draw(st.booleans()):
            numbers.append(draw(st.integers(numbers[0], size)))
    return f"{kind}({', '.join([*map(str, numbers), *parts])})", units - left


@st.composite
def unit_diagrams(draw, name):
    states = [
        {"id": "new"},
        {"id": "worn", "operable": draw(st.booleans())},
        {"id": "bad", "operable": False},
    ]
    ways = [("new", "worn", "f"), ("worn", "bad", "w"), ("bad", "new", "r"), ("worn", "new", "v")]
    ways = [way for way in [*ways, ("new", "bad", "b")] if way == ways[0] or draw(st.integers(0, 3)) < 3]
    arcs = [{"from": source, "to": target, "rate": f"{kind}_{name}"} for source, target, kind in ways]
    start = draw(st.sampled_from([{}, {}, {}, {"worn": "1"}, {"new": "2/3", "worn": "1/3"}]))
    for state in states:
        state |= {"initial": start[state["id"]]} if state["id"] in start else {}
    return {"states": states, "arcs": arcs}


@st.composite
def redundant_components(draw, name, features):
    def sometimes(feature, one_in=2):
        return feature in features and draw(st.integers(1, one_in)) == one_in

    def share(kind):
        return draw(st.sampled_from([f"{kind}_{name}"] * 8 + ["0", "1"]))

    same = {"same_unit": True} if sometimes("same_unit", 3) else {}
    if sometimes("diagram", 5):
        return same | {"diagram": draw(unit_diagrams(name))}
    component = same | {
        "failure": draw(st.sampled_from([f"f_{name}"] * 11 + ["0"])),
        "standby": draw(st.sampled_from([None, f"w_{name}", f"f_{name}"])),
        "repair": draw(st.sampled_from([f"r_{name}"] * 3 + [None])),
    }
    for feature, kind in [("common_cause", "b"), ("start_failure", "p"), ("coverage", "c")]:
        component |= {feature: share(kind)} if sometimes(feature) else {}
    if "coverage" in component and draw(st.booleans()):
        component["recovery"] = f"v_{name}"
    if sometimes("tests") or sometimes("tests"):
        component["tests"] = draw(st.sampled_from(TESTS))
        component |= {"detected": share("c")} if draw(st.booleans()) else {}
        component |= {"common_cause_detected": share("v")} if draw(st.booleans()) else {}
    return component


@st.composite
def redundant_models(draw, units=5, features=FEATURES):
    return model(
        draw(redundant_structures(units, features))[0],
        {name: draw(redundant_components(name, features)) for name in draw(st.permutations(NAMES))},
        crews=draw(st.sampled_from([None, 1, 1, 2, 3, 0])),
        policy=draw(st.sampled_from(["priority", "shared"])),
        fail_while_down=draw(st.booleans()),
        merge=draw(st.sampled_from([True, True, False])),
    )
