"""A class's files, marked."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from app.course.class_list import Copy, Student, copies
from app.course.course import Course
from app.course.grading import by_numbers
from app.course.marking.file_names import sender
from app.course.marking.flags import is_generated, revision_flags, same_drawing_flags
from app.course.marking.older_table import older_table_flags
from app.course.marking.roster import absent
from app.course.marking.scores import Credit, Numbers, credits
from app.course.marking.students import Identity, identities
from app.course.marking.submissions import HandedIn, Submission, handed_in, not_homework
from app.course.marking.variant_check import Key, check_work
from app.course.tasks import Tasks
from app.course.variants import Variant
from solvers.common.errors import InputError, excerpt
from solvers.common.progress import Progress, fixed_progress, silent
from solvers.common.translation import tr, translatable
from solvers.model.diagram import Diagram
from solvers.studies.equivalence.finding import Finding

RIGHT, DIFFERS = translatable("right"), translatable("differs")
NOT_DRAWN, UNREADABLE = translatable("not drawn"), translatable("unreadable")
MOST_STATES, MOST_ARCS = 500, 5_000
_MOST_OTHER_VARIANTS = 100


@dataclass(frozen=True)
class Mark:
    """One file. An unreadable one has the reason as its finding."""

    submission: Submission
    identity: Identity
    verdict: str
    findings: tuple[Finding, ...] = ()
    flags: tuple[str, ...] = ()
    misconceptions: tuple[str, ...] = ()
    credits: Mapping[str, Credit] = field(default_factory=dict, hash=False)  # by task
    points: Mapping[str, float] = field(default_factory=dict, hash=False)
    score: float = 0.0
    numbers: Numbers | None = field(default=None, hash=False)
    key_names: tuple[str, ...] = ()  # the key's parameters, which findings may use

    @property
    def file(self) -> str:
        return str(self.submission.name)


@dataclass(frozen=True)
class Grade:
    """A mark as plain data, for the command and for Python. `points` are by task."""

    file: str
    student: str
    scheme: str | None
    variant: str | None
    verdict: str
    score: float
    findings: tuple[str, ...]
    flags: tuple[str, ...]
    misconceptions: tuple[str, ...]
    points: Mapping[str, float] = field(hash=False)


@dataclass(frozen=True)
class MarkedClass:
    marks: tuple[Mark, ...]
    tasks: Tasks
    notes: tuple[str, ...] = ()
    absent: tuple[Copy, ...] = ()  # listed, but with no file

    @property
    def grades(self) -> list[Grade]:
        return [_grade(mark) for mark in self.marks]

    @property
    def by_student(self) -> list[list[Mark]]:
        """Each student's files with the one that counts first: the best, and of equals the last by name."""
        files: dict[str, list[Mark]] = {}
        for mark in reversed(self.marks):
            files.setdefault(mark.identity.owner, []).append(mark)
        ranked = (sorted(own, key=lambda m: (-m.score, m.verdict == UNREADABLE)) for own in files.values())
        return sorted(ranked, key=lambda own: (own[0].identity.student.casefold(), own[0].file))


def mark_class(
    source: Path,
    course: Course,
    progress: Progress = silent,
    skipped: Collection[Path] = (),
    students: Sequence[Student] = (),
) -> MarkedClass:
    """`source` is a folder, a zip or a file. `skipped` are files and folders in it that are not work."""
    dealt = copies(course, students, any_scheme=True) if students and course.variants else []
    found = _with_empty_handed(handed_in(source, progress, skipped))
    if not found.submissions:
        raise InputError(tr("{folder}: there are no .sojourn, PDF or DOCX files to mark", folder=source))
    keys, marks, generated = _Keys(course), list[Mark](), list[bool]()
    for submission, identity in zip(
        found.submissions, identities(found.submissions, course.table, dealt), strict=True
    ):
        report = fixed_progress(progress, submission.name.name, len(marks) / len(found.submissions))
        marks.append(_mark(submission, identity, keys, report))
        scheme = course.schemes.get(identity.variant.scheme) if identity.variant else None
        drawn = submission.diagram
        generated.append(bool(drawn and drawn.states and is_generated(drawn, scheme)))
    files = [
        (m.file, m.identity.owner, m.submission.diagram, g) for m, g in zip(marks, generated, strict=True)
    ]
    for place, alike in enumerate(same_drawing_flags(files)):
        flags = [*marks[place].flags, *([tr("the diagram is just as it was generated")] * generated[place])]
        flags += revision_flags(marks[place].submission.diagram)
        marks[place] = replace(marks[place], flags=(*flags, *alike, *marks[place].identity.flags))
    names = excerpt(", ".join(sorted(map(str, found.passed_over))), 300)
    note = tr(
        "Files passed over, as they hold no model: {count} ({names})",
        count=len(found.passed_over),
        names=names,
    )
    marked = MarkedClass(tuple(marks), course.tasks, (note,) if found.passed_over else ())
    missing = absent(dealt, [(own[0].identity.student, own[0].identity.variant) for own in marked.by_student])
    names = excerpt(", ".join(copy.student for copy in missing), 300)
    note = tr("Students who sent nothing: {count} ({names})", count=len(missing), names=names)
    return replace(marked, notes=(*marked.notes, note), absent=tuple(missing)) if missing else marked


def findings_now(edited: Diagram, mark: Mark, course: Course, progress: Progress = silent) -> list[Finding]:
    """Of a marked file that has been opened, and may have been changed. Raises InputError."""
    again = _mark(replace(mark.submission, diagram=edited), mark.identity, _Keys(course), progress)
    if again.verdict == UNREADABLE:
        raise InputError(again.findings[-1].message)
    return list(again.findings)


def _with_empty_handed(found: HandedIn) -> HandedIn:
    """A student who has sent only a photograph must not vanish from the list."""
    senders = {sender(submission.name) for submission in found.submissions} | {""}
    alone = [name for name in found.passed_over if sender(name) not in senders]
    submissions = [*found.submissions, *(Submission(name, fault=not_homework()) for name in alone)]
    submissions.sort(key=lambda submission: by_numbers(submission.name))
    return HandedIn(submissions, [name for name in found.passed_over if name not in alone])


class _Keys:
    def __init__(self, course: Course) -> None:
        self.course, self._known = course, dict[str, Key]()

    def of(self, variant: Variant) -> Key:
        if variant.scheme not in self.course.schemes:
            raise InputError(tr("the course has no model for scheme {scheme}", scheme=variant.scheme))
        if variant.key not in self._known:
            self._known[variant.key] = Key(self.course.model(variant), variant)
        return self._known[variant.key]

    def others(self, variant: Variant) -> Iterator[Key]:
        same = [each for each in self.course.variants if each.scheme == variant.scheme and each != variant]
        for other in same[:_MOST_OTHER_VARIANTS]:
            with suppress(InputError):
                yield self.of(other)


def _mark(submission: Submission, identity: Identity, keys: _Keys, progress: Progress) -> Mark:
    drawn, variant, tasks = submission.diagram, identity.variant, keys.course.tasks
    nothing = {task.key: 0.0 for task in tasks}
    mark = Mark(submission, identity, UNREADABLE, points=nothing)
    if drawn is None:
        return replace(mark, findings=(Finding(submission.fault),))
    if not drawn.states and drawn.undrawn is None:
        only_blocks = drawn.sections.get("blocks") is not None
        message = (
            tr("there are blocks, but no state diagram") if only_blocks else tr("the diagram has no states")
        )
        mark = replace(mark, verdict=NOT_DRAWN, findings=(Finding(message),), flags=(tr("nothing is drawn"),))
    try:
        if variant is None:
            raise InputError(identity.fault)
        if drawn.undrawn or len(drawn.states) > MOST_STATES or len(drawn.arcs) > MOST_ARCS:
            words = tr("a diagram to be marked may have at most {states} states and {arcs} arcs")
            raise InputError(words.format(states=MOST_STATES, arcs=MOST_ARCS))
        key = keys.of(variant)
        check = check_work(drawn, key, keys.others(variant), progress) if drawn.states else None
        earned, mistyped, numbers = credits(drawn, check, key, tasks)
    except InputError as error:
        return replace(mark, findings=(*mark.findings, Finding(str(error))))
    if check:
        flags = (tr("the states have no markings"),) * check.unmarked
        if check.unread:
            words = tr("markings in words were not checked, in the states {states}")
            flags += (words.format(states=excerpt(", ".join(check.unread))),)
        verdict = DIFFERS if check.findings or mistyped else RIGHT
        mark = replace(
            mark, verdict=verdict, findings=check.findings, flags=flags, misconceptions=check.misconceptions
        )
    mark = replace(mark, flags=(*older_table_flags(drawn, key), *mark.flags))
    mark = replace(mark, key_names=tuple(key.reference.parameter_names))
    points = {task.key: round(task.points * earned[task.key].share, 6) for task in tasks}
    score = round(sum(task.points * earned[task.key].share for task in tasks) / tasks.total, 6)
    return replace(
        mark,
        findings=(*mark.findings, *mistyped),
        credits=earned,
        points=points,
        score=score,
        numbers=numbers,
    )


def _grade(mark: Mark) -> Grade:
    variant = mark.identity.variant
    return Grade(
        mark.file,
        mark.identity.student,
        variant.scheme if variant else None,
        variant.number if variant else None,
        mark.verdict,
        mark.score,
        tuple(finding.message for finding in mark.findings),
        mark.flags,
        mark.misconceptions,
        mark.points,
    )
