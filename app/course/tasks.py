"""A course's tasks and their points: the one list that sheets print and marking scores."""

import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from app.files.tables import Line, read_sheets
from solvers.common import limits
from solvers.common.errors import InputError, excerpt, place
from solvers.common.translation import tr, translatable
from solvers.expressions.conversion import Wanted
from solvers.model.values import Values

TASKS_FILE = "tasks.csv"
FOLLOW_THROUGH = "follow-through"
MOST_POINTS = 1_000
_TOTALS = ("total", "sum", "итого", "всего", "разом", "усього")
_LABEL = re.compile(r"(?:\(\w{1,2}\)|\w\)|\d{1,2}[.)]|\w\.)\s")
# Each task's letter on a sheet, short title, usual text and usual points.
_USUAL = {
    "diagram": (
        "a",
        translatable("State diagram"),
        translatable(
            "(a) Draw the state diagram. Mark each state with its operable and its failed components."
        ),
        4,
    ),
    "equations": (
        "b",
        translatable("Equations"),
        translatable(
            "(b) Write the system of equations for the Laplace transforms of the state probabilities."
        ),
        1,
    ),
    "plot": ("c", translatable("Plot"), translatable("(c) Plot the point availability PA(t)."), 1),
    "availability": (
        "d",
        translatable("Availability"),
        translatable("(d) Find the steady-state availability A to 6 decimals."),
        1,
    ),
    "mttf": ("e", translatable("MTTF"), translatable("(e) Find the mean time to failure."), 1),
    "second_start": (
        "2",
        translatable("Second start"),
        translatable("Then repeat (b)–(e) with the start equally likely in any operable state."),
        2,
    ),
}


@dataclass(frozen=True)
class Task:
    key: str
    points: float
    own_text: str = ""  # empty: the usual text, in the current language

    @property
    def title(self) -> str:
        return tr(_USUAL[self.key][1])

    @property
    def text(self) -> str:
        return self.own_text or tr(_USUAL[self.key][2])

    @property
    def letter(self) -> str:
        """With its brackets, as in the homework report. The second start has none."""
        found = _LABEL.match(tr(_USUAL[self.key][2]))
        return found[0].strip() if found else ""


@dataclass(frozen=True)
class Tasks:
    """Iterating gives the tasks that are set: those with points.

    `follow_through` is the share of its points that a step earns by following from a faulty diagram.
    """

    listed: tuple[Task, ...] = tuple(Task(key, usual[3]) for key, usual in _USUAL.items())
    follow_through: float = 1.0

    def __iter__(self) -> Iterator[Task]:
        return (task for task in self.listed if task.points)

    @property
    def total(self) -> float:
        return sum(task.points for task in self.listed)

    def wording(self, task: Task) -> str:
        """With its letter, unless it has its own, and naming only tasks that are set."""
        if task.own_text:
            return task.text if _LABEL.match(task.text) else f"{task.letter} {task.text}".strip()
        repeated = {each.key: each.letter for each in self if each.letter and each.key != "diagram"}
        if task.key != "second_start" or repeated.keys() >= {"equations", "plot", "availability", "mttf"}:
            return task.text
        if repeated.keys() >= {"availability", "mttf"}:
            words = tr("Then repeat {parts} with the start equally likely in any operable state.")
            return words.format(parts=", ".join(repeated.values()))
        return tr("Find A and the MTTF with the start equally likely in any operable state.")

    def with_points(self, typed: Mapping[str, str]) -> "Tasks":
        """By a task's key or letter, or FOLLOW_THROUGH. Raises InputError."""
        points, share = {task.key: task.points for task in self.listed}, self.follow_through
        for name, text in typed.items():
            key = _key(name)
            with place(key):
                if key == FOLLOW_THROUGH:
                    share = float(Values({}, "h").probability(text))
                else:
                    points[key] = _points(text)
        if not any(points.values()):
            raise InputError(tr("at least one task must have points"))
        return Tasks(tuple(replace(task, points=points[task.key]) for task in self.listed), share)

    def with_text(self, name: str, text: str) -> "Tasks":
        if len(text) > limits.TEXT_LENGTH:
            raise InputError(tr("a text may have at most {count} characters", count=limits.TEXT_LENGTH))
        key = _key(name)
        listed = (replace(task, own_text=text.strip()) if task.key == key else task for task in self.listed)
        return replace(self, listed=tuple(listed))


def tasks_beside(table_path: Path) -> Tasks:
    """Those of TASKS_FILE in the table's folder, or else the usual ones."""
    path = table_path.with_name(TASKS_FILE)
    return read_tasks(path) if path != table_path and os.access(path, os.F_OK) else Tasks()


def read_tasks(path: Path) -> Tasks:
    rows = next(iter(read_sheets(path).values()))
    with place(path.name):
        return tasks_from_rows(rows)


def tasks_from_rows(rows: list[list[str]]) -> Tasks:
    """Each row is a task, its points and its text. What is not given stays as usual."""
    tasks, points = Tasks(), dict[str, str]()
    filled = [(number, [*row, "", ""]) for number, row in enumerate(rows, 1) if any(row)]
    for number, (name, worth, *words) in filled:
        is_heading = not points and not _known(name) and not worth[:1].isdigit()
        if is_heading or name.casefold().strip(" :") in _TOTALS:
            continue
        with place(tr("row {number}", number=number)):
            if _key(name) in points:
                raise InputError(tr("the task {name} is given twice", name=_key(name)))
            if any(words[1:]):
                raise InputError(tr("expected three cells: the task, its points and its text"))
            points[_key(name)], tasks = worth, tasks.with_text(name, words[0])
    if not points:
        raise InputError(tr("expected three cells: the task, its points and its text"))
    return tasks.with_points({key: worth for key, worth in points.items() if worth})


def task_rows(tasks: Tasks) -> list[Line]:
    """`tasks_from_rows` reads them back."""
    rows: list[Line] = [[task.key, task.points, task.own_text] for task in tasks.listed]
    return [["Task", "Points", "Text"], *rows, [FOLLOW_THROUGH, tasks.follow_through, ""]]


def _known(name: str) -> str | None:
    word = "_".join(name.casefold().strip("(). ").replace("-", " ").split())
    names = {spelling: key for key, usual in _USUAL.items() for spelling in (key, usual[0])}
    return (names | {"follow_through": FOLLOW_THROUGH}).get(word)


def _key(name: str) -> str:
    if key := _known(name):
        return key
    known = ", ".join([*_USUAL, FOLLOW_THROUGH])
    raise InputError(tr("“{name}” is not one of: {known}", name=excerpt(name), known=known))


def _points(text: str) -> float:
    value = Values({}).of(text, Wanted.NUMBER)
    if not 0 <= value <= MOST_POINTS:
        raise InputError(tr("points must be from 0 to {most}", most=MOST_POINTS))
    return float(value)
