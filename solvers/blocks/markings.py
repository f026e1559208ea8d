"""A state's label: its operable and failed units, `A !A B B B`, kept short however many there are."""

from itertools import groupby

from solvers.blocks.conditions import Condition
from solvers.blocks.plan import Assembly, Leaf, Plan

_SPELLED_OUT = 3
_MOST_WORDS = 10


def markings(plan: Plan, conditions: list[Condition]) -> list[str]:
    names = [component.name for component in plan.components]
    words = _marking(plan.root, plan.root.intact, names, brief=False).split()
    brief = len(words) > _MOST_WORDS
    labels = [_marking(plan.root, condition, names, brief) for condition in conditions]
    first, last = (word.split("×")[-1].strip("()") for word in (words[0], words[-1]))
    return [f"{first} … {last}" if label == "…" else label for label in labels]


def _marking(assembly: Assembly, condition: Condition, names: list[str], brief: bool) -> str:
    """`brief` puts … for each stretch of children in which nothing has failed."""
    children: list[tuple[str, int]] = []
    for pool, entry in zip(assembly.pools, condition, strict=True):
        if isinstance(pool.member, Leaf):
            name = names[pool.member.component]
            children += [(name, pool.size - entry), ("!" + name, entry)]
            continue
        # Brackets are needed only to show where one of several like blocks ends.
        bracketed = pool.size > 1 or not assembly.recurring.isdisjoint(pool.member.components)
        for inner, count in reversed(entry):
            text = _marking(pool.member, inner, names, brief)
            children.append((f"({text})" if bracketed else text, count))
    shown = [("…" if brief and "!" not in text else text, count) for text, count in children if count]
    runs = groupby(shown, key=lambda child: child[0])
    return " ".join(_repeated(text, sum(count for _, count in run)) for text, run in runs).replace("… …", "…")


def _repeated(text: str, count: int) -> str:
    if text == "…":
        return text
    most = 2 if text.startswith("(") else _SPELLED_OUT
    return " ".join([text] * count) if count <= most else f"{count}×{text}"
