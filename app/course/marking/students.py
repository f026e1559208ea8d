"""Matching each file to its student and its variant."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import PurePosixPath

from app.course.class_list import Copy
from app.course.marking.file_names import (
    is_group,
    is_login,
    own_parts,
    sender,
    sender_key,
    stated_variant,
    student_in,
    variant_named,
    variant_of_file,
)
from app.course.marking.roster import listed_as, same_person
from app.course.marking.submissions import Submission
from app.course.variants import Variant, VariantTable
from solvers.common.errors import excerpt
from solvers.common.translation import tr
from solvers.model.taken_variant import taken_variant

_LONGEST_NAME = 200
# With more different names of files than this, a folder is a group's.
_MOST_OWN_NAMES = 3


@dataclass(frozen=True)
class Identity:
    """`owner` is the same for all the files of one student, however each of them names its author."""

    student: str
    owner: str
    variant: Variant | None
    fault: str = ""  # why there is no variant
    flags: tuple[str, ...] = ()


def identities(
    submissions: Sequence[Submission], table: VariantTable, dealt: Sequence[Copy] = ()
) -> list[Identity]:
    """`dealt` is the class list, if there is one."""
    stated = [_identity(submission, table) for submission in submissions]
    folders = _student_folders(submissions, stated)
    found = [_named(submission, each, folders) for submission, each in zip(submissions, stated, strict=True)]
    owners: dict[str, set[str]] = {}
    for each in found:
        owners.setdefault(each.student.casefold(), set()).add(each.owner)
    for place, (submission, own) in enumerate(zip(submissions, stated, strict=True)):
        shared = bool(own.student) and len(owners[own.student.casefold()]) > 1
        each = _with_sender(found[place], submission.name, own.student, shared)
        found[place] = _with_listed(each, dealt) if dealt else each
    variants: dict[str, dict[str, Variant]] = {}
    for each in found:
        if each.variant:
            variants.setdefault(each.owner, {})[each.variant.key] = each.variant
    return [_settled(each, list(variants.get(each.owner, {}).values()), table) for each in found]


def _flagged(identity: Identity, flag: str) -> Identity:
    return replace(identity, flags=(*identity.flags, flag))


def _with_sender(identity: Identity, name: PurePosixPath, author: str, shared: bool) -> Identity:
    """The work is its sender's. A user name says little, so it gives way to an author whom nobody shares."""
    filed = sender(name)
    if filed and author and not same_person(filed, author) and (shared or not is_login(name)):
        flag = tr("the file names {author} as its author", author=excerpt(author))
        return _flagged(replace(identity, student=filed), flag)
    identity = replace(identity, student=filed) if filed and not is_login(name) else identity
    return _flagged(identity, tr("another student's file names the same author")) if shared else identity


def _with_listed(identity: Identity, dealt: Sequence[Copy]) -> Identity:
    named = listed_as(identity.student, dealt)
    if not named:
        return _flagged(identity, tr("the student is not in the class list"))
    if len(named) == 1 and identity.owner == identity.student.casefold():
        identity = replace(identity, owner=named[0].student.casefold())
    given = {copy.variant.key: copy.variant for copy in named}
    if identity.variant and identity.variant.key not in given:
        words = tr("the work is on variant {key}, but {dealt} was dealt")
        return _flagged(identity, words.format(key=identity.variant.key, dealt=", ".join(given)))
    if identity.variant or len(given) > 1:
        return identity
    identity = _flagged(identity, identity.fault) if identity.fault else identity
    return replace(identity, variant=named[0].variant, fault="")


def _settled(identity: Identity, own: Sequence[Variant], table: VariantTable) -> Identity:
    """`own` are the variants of all the student's files."""
    if len(own) > 1:
        keys = excerpt(", ".join(variant.key for variant in own))
        identity = _flagged(identity, tr("the student's files are on different variants: {keys}", keys=keys))
    if identity.variant or identity.fault:
        return identity
    known = own or table.variants
    fault = tr("the variant is not known: put it in the file's name, as in “{key}”", key=known[0].key)
    return replace(identity, variant=known[0]) if len(known) == 1 else replace(identity, fault=fault)


def _report_text(submission: Submission, key: str) -> str:
    """A damaged `report` section must not stop the marking, so it is read leniently."""
    section = submission.diagram.sections.get("report") if submission.diagram else None
    value = section.get(key) if isinstance(section, dict) else None
    return " ".join(str(value).split())[:_LONGEST_NAME] if isinstance(value, str | int | float) else ""


def _identity(submission: Submission, table: VariantTable) -> Identity:
    """By what the file itself says."""
    author, stated = _report_text(submission, "author"), _report_text(submission, "variant")
    taken = submission.diagram and taken_variant(submission.diagram)
    named = variant_of_file(submission.name, table)
    if not stated:
        variant = named or (variant_named(taken.variant, table) if taken else None)
        written = "" if variant else stated_variant(submission.name, table)
        if written and not variant_named(written, table):
            return Identity(author, "", None, tr("the table has no variant “{key}”", key=excerpt(written)))
        return Identity(author, "", variant)
    variant, unknown = (
        variant_named(stated, table),
        tr("the table has no variant “{key}”", key=excerpt(stated)),
    )
    if variant is None:
        return Identity(author, "", named, flags=(unknown,)) if named else Identity(author, "", None, unknown)
    if named and named.key != variant.key:
        flag = tr("the file says variant {key}, and its name says {other}", key=variant.key, other=named.key)
        return Identity(author, "", variant, flags=(flag,))
    return Identity(author, "", variant)


def _student_folders(submissions: Sequence[Submission], found: Sequence[Identity]) -> set[PurePosixPath]:
    """Those that hold one student's work: one author, one variant, and not the whole class."""
    inside: dict[PurePosixPath, list[Identity]] = {}
    names: dict[PurePosixPath, set[str]] = {}
    for submission, each in zip(submissions, found, strict=True):
        for folder in submission.name.parents[:-1]:
            inside.setdefault(folder, []).append(each)
            names.setdefault(folder, set()).add(student_in(own_parts(submission.name)[-1]).casefold())
    return {
        folder
        for folder, held in inside.items()
        if len({each.student.casefold() for each in held} - {""}) <= 1
        if len({each.variant.key for each in held if each.variant}) <= 1
        if len(names[folder] - {""}) <= _MOST_OWN_NAMES
        if len(held) < len(found) or len(found) == 1
        if student_in(own_parts(folder)[-1]) and not is_group(folder.name)
    }


def _named(submission: Submission, identity: Identity, folders: set[PurePosixPath]) -> Identity:
    name = submission.name
    folder = next((folder for folder in reversed(name.parents) if folder in folders), None)
    filed = sender(name) or (student_in(folder.name.removesuffix(".zip")) if folder else "")
    student = identity.student or filed or student_in(own_parts(name)[-1]) or name.stem
    owner = sender_key(name)
    if not owner and not folder and not identity.student and not student_in(own_parts(name)[-1]):
        owner = str(name.with_suffix(""))
    owner = owner or (str(folder) if folder else student.casefold())
    return replace(identity, student=student, owner=owner)
