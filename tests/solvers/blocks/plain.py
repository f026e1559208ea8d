"""Random block diagrams, and their expansion by the letter of the rules: a state is a set of failed units."""

from collections import Counter
from fractions import Fraction

from hypothesis import strategies as st

from solvers.blocks.structure import Copies, Group, Unit, parse_structure, structure_text, unit_counts
from solvers.model.diagram import Diagram

NAMES = "ABC"
# Of no simple ratio, so that sums of them are equal only when they are equal as symbols.
VALUES = {
    f"{kind}_{name}": Fraction(1009**row, 1013 + 6 * column**2 + 31 * column * row) / 1000**row
    for row, kind in enumerate(["f", "w", "r"])
    for column, name in enumerate(NAMES)
}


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


def expansion(diagram):
    """{set of failed units: (operable, {next set: rate})} for all that is reachable."""
    section = diagram.sections["blocks"]
    types = []

    def numbered(block):
        if isinstance(block, Unit):
            types.append(block.component)
            return len(types) - 1
        return block, [numbered(child) for times, child in block.parts for _ in range(times)]

    def up(node, failed):
        if isinstance(node, int):
            return node not in failed
        good = [up(child, failed) for child in node[1]]
        return {"series": all(good), "vote": sum(good) >= node[0].votes}.get(node[0].kind, any(good))

    def roles(node, failed, role):
        if isinstance(node, int):
            return {node: role}
        active = next((child for child in node[1] if up(child, failed)), None)
        spare = [node[0].kind == "standby" and child != active for child in node[1]]
        found = [roles(c, failed, "standby" if s else role) for c, s in zip(node[1], spare, strict=True)]
        return {unit: role for part in found for unit, role in part.items()}

    def rate(unit, kind):
        return VALUES.get(section["components"][types[unit]].get(kind), 0)

    def share(unit, failed):
        crews, broken = section.get("crews"), Counter(types[u] for u in failed if rate(u, "repair"))
        if crews is None or not rate(unit, "repair"):
            return 1
        if section.get("policy") == "shared":
            return min(1, Fraction(crews, broken.total()))
        listed = list(section["components"])
        ahead = sum(broken[name] for name in listed[: listed.index(types[unit])])
        return min(1, Fraction(max(crews - ahead, 0), broken[types[unit]]))

    root = numbered(parse_structure(section["structure"]))
    states, waiting = {}, [frozenset()]
    while waiting:
        failed = waiting.pop()
        if failed in states:
            continue
        arcs = {failed - {unit}: rate(unit, "repair") * share(unit, failed) for unit in failed}
        if up(root, failed) or section.get("fail_while_down"):
            working = roles(root, failed, "failure")
            arcs |= {
                failed | {unit}: rate(unit, role) for unit, role in working.items() if unit not in failed
            }
        states[failed] = (up(root, failed), {target: value for target, value in arcs.items() if value})
        waiting += states[failed][1]
    return states


def behaviours(states):
    """A number for each state, equal for those that no observer of up and down can tell apart."""
    classes = {state: int(operable) for state, (operable, _) in states.items()}
    while True:
        signatures = {}
        for state, (_, arcs) in states.items():
            flows = Counter()
            for target, value in arcs.items():
                flows[classes[target]] += value
            signatures[state] = (classes[state], frozenset(flows.items()))
        numbers = {signature: number for number, signature in enumerate(set(signatures.values()))}
        if len(numbers) == len(set(classes.values())):
            return classes
        classes = {state: numbers[signature] for state, signature in signatures.items()}
