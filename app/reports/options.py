"""What a report holds, and how that is remembered in a model file."""

from dataclasses import dataclass, field, replace
from typing import Any

from app.studies.settings import studies_of
from solvers.common.errors import InputError, excerpt, place
from solvers.common.json_values import flag, mapping, plain_text, sequence
from solvers.common.translation import LANGUAGES, tr, translatable
from solvers.model.diagram import Diagram, read_once
from solvers.model.exercise_section import EXERCISE, exercise_of
from solvers.symbolic.forms import METHODS

PRESETS = {
    "full": translatable("Full solution"),
    "homework": translatable("Homework: parts (a)–(e), from two starts"),
    "review": translatable("Design review: results first"),
}
SECTIONS = {
    "blocks": translatable("Block diagram"),
    "diagram": translatable("State diagram"),
    "states": translatable("Table of states"),
    "rates": translatable("Rates"),
    "difference": translatable("Difference equations"),
    "kolmogorov": translatable("Kolmogorov equations"),
    "laplace": translatable("Laplace system"),
    "time": translatable("Solution in time"),
    "plots": translatable("Plots"),
    "steady": translatable("Steady state"),
    "mttf": translatable("Mean time to failure"),
    "studies": translatable("Studies"),
    "life": translatable("Residual life"),
    "answers": translatable("Answers"),
    "importance": translatable("What matters most"),
    "comparison": translatable("Comparison"),
    "long": translatable("Long formulas and tables"),
}
# The homework holds these only when they are asked for.
BEYOND_HOMEWORK = frozenset({"difference", "kolmogorov", "time", "studies", "life"})
OF_REVIEW = frozenset({"importance", "comparison"})
_BY_NAME_ONLY = OF_REVIEW | {"long"}
# What each preset holds only when it is asked for.
UNASKED = {
    "full": _BY_NAME_ONLY,
    "homework": BEYOND_HOMEWORK | _BY_NAME_ONLY,
    "review": (BEYOND_HOMEWORK - {"studies"}) | {"states", "laplace", "steady", "mttf", "long"},
}


@dataclass(frozen=True)
class ReportOptions:
    title: str = ""  # empty: the model's own
    author: str = ""
    variant: str = ""
    preset: str = "full"
    without: frozenset[str] = frozenset()  # keys of SECTIONS
    language: str | None = None  # None: the current one
    added: frozenset[str] = frozenset()  # keys of SECTIONS, held although the preset leaves them out
    target: str = ""  # as typed; empty: the model's goal, in a review
    # Other designs for the comparison, or why they cannot be compared, with their names. They are not saved.
    others: tuple[tuple[str, Diagram | InputError], ...] = field(default=(), compare=False)
    with_model: bool = True  # a PDF or a DOCX carries the model
    method: str = ""  # a key of METHODS, which asks for the solution in time; empty: Laplace's, unasked
    second_start: bool = True  # the homework has its part 2; not saved

    def __post_init__(self) -> None:
        _check(tr("preset"), [self.preset], PRESETS)
        _check(tr("section"), sorted(self.without | self.added), SECTIONS)
        _check(tr("method"), [self.method] if self.method else [], METHODS)
        _check(tr("language"), [self.language] if self.language else [], LANGUAGES)

    @property
    def is_homework(self) -> bool:
        return self.preset == "homework"

    @property
    def is_review(self) -> bool:
        return self.preset == "review"

    def holds(self, section: str) -> bool:
        """To leave out all that the preset has is to ask for the rest."""
        if section in self.without:
            return False
        unasked = UNASKED[self.preset]
        if section not in unasked - self.added or (section == "time" and self.method):
            return True
        return section not in _BY_NAME_ONLY and self.without >= SECTIONS.keys() - unasked


def _check(kind: str, names: list[str], known: dict[str, str]) -> None:
    for name in names:
        if name not in known:
            message = tr("“{name}” is not one of: {known}", name=excerpt(name), known=", ".join(known))
            raise InputError(f"{kind}: {message}")


def has_section(diagram: Diagram, name: str, options: ReportOptions | None = None) -> bool:
    """Whether a model with a chain has anything for this one of the SECTIONS."""
    if options and options.others and name in ("studies", "comparison"):
        return True
    if name == "studies":
        return "study" in diagram.sections or diagram.has_timeline
    if name == "comparison":
        saved = studies_of(diagram).compare
        return saved.present and saved.report is not False and bool(saved.faults or len(saved.cases) > 1)
    if name == "blocks" and exercise_of(diagram):
        given = diagram.sections[EXERCISE]["given"]
        return name in diagram.sections or (isinstance(given, dict) and name in given)
    return name in diagram.sections or name not in ("blocks", "life")


def default_title(diagram: Diagram) -> str:
    return diagram.title.strip() or tr("Reliability of a repairable system")


@read_once
def saved_options(diagram: Diagram) -> ReportOptions:
    """The options in the diagram's `report` section."""
    with place("report"):
        section = {k: v for k, v in mapping(diagram.sections.get("report") or {}).items() if v is not None}
        fields: dict[str, Any] = {}
        for key in section.keys() & {"title", "author", "variant", "preset", "method", "language", "target"}:
            with place(key):
                fields[key] = plain_text(section[key])
        for key, name in (("without", "without"), ("with", "added")):
            with place(key):
                # A section that this version does not know is off anyway.
                fields[name] = frozenset(SECTIONS).intersection(
                    map(plain_text, sequence(section.get(key, [])))
                )
        with place("model"):
            fields["with_model"] = flag(section.get("model", True))
        return ReportOptions(**fields)


def offered_options(diagram: Diagram) -> ReportOptions:
    """What the dialog starts from."""
    saved = saved_options(diagram)
    return (
        saved if _section(diagram).get("preset") else replace(saved, preset=_offered_preset(diagram, saved))
    )


def _offered_preset(diagram: Diagram, options: ReportOptions) -> str:
    """Until another is chosen, a model with a variant is a homework, and any other from blocks a review."""
    if options.variant:
        return "homework"
    return "full" if diagram.sections.get("blocks") is None else "review"


def _section(diagram: Diagram) -> dict[str, Any]:
    found = diagram.sections.get("report")
    return found if isinstance(found, dict) else {}


def with_method(diagram: Diagram, method: str) -> Diagram:
    """The default is left out."""
    section = {key: value for key, value in _section(diagram).items() if key != "method"}
    return diagram.with_section(
        "report", (section if method == "laplace" else section | {"method": method}) or None
    )


def with_options(diagram: Diagram, options: ReportOptions, chosen: bool = False) -> Diagram:
    """The diagram with the options remembered; defaults are left out, unknown keys are kept.

    `chosen` says that the user has seen the preset and taken it.
    """
    old = _section(diagram)
    # Beside a variant or blocks, `full` is a choice: see `offered_options`.
    is_choice = _offered_preset(diagram, options) != "full" and (chosen or old.get("preset") == "full")
    plain = options.preset == "full" and not is_choice
    ours = {
        "title": options.title,
        "author": options.author,
        "variant": options.variant,
        "preset": "" if plain else options.preset,
        "without": [name for name in SECTIONS if name in options.without],
        "with": [name for name in SECTIONS if name in options.added],
        "method": options.method,
        "language": options.language,
        "target": options.target,
    }
    merged = {k: v for k, v in (old | ours).items() if (v or k not in ours) and k != "model"}
    return diagram.with_section("report", merged | ({} if options.with_model else {"model": False}) or None)
