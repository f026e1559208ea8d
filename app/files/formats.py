"""The table of file formats, and reading and writing a model by its file's extension or content.

The commands, the window's dialogs and menus, and `sojourn.load` take their lists from FORMATS.
"""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from enum import Enum, auto
from pathlib import Path
from pkgutil import resolve_name

from app.files.exchange.remarks import Part, Tell, left_out, logged
from app.files.foreign_files import ARCHIVE, Foreign, foreign_by_suffix, head_of, not_a_model, recognised
from solvers.common import limits
from solvers.common.errors import InputError, excerpt, place
from solvers.common.progress import Progress, silent
from solvers.common.translation import tr, translatable
from solvers.expressions.conversion import unit_spans
from solvers.expressions.parser import names_used
from solvers.model.diagram import Diagram
from solvers.model.edits import with_parameters
from solvers.model.model_units import in_model_units


class Kind(Enum):
    MODEL = auto()  # our own file
    TABLE = auto()
    CHAIN = auto()  # another tool's states and arcs
    BLOCKS = auto()  # another tool's structure of a system
    REPORT = auto()  # our own, with its model inside
    PICTURE = auto()


@dataclass(frozen=True)
class Format:
    """`reader` and `writer` name functions in `app.files`, which are imported on first use:

    read(path, progress, tell) -> Diagram, and for a table also `names`: see `load`
    write(diagram, path, progress, tell) -> None
    """

    suffixes: tuple[str, ...]
    name: str  # translatable; a format with no name is accepted but is in no list
    kind: Kind
    reader: str = ""
    writer: str = ""
    holds: Part = Part.NONE
    menu_title: str = ""  # translatable; its entry in File → Export
    companions: tuple[str, ...] = ()  # files of the same name that are read and written with it
    dialect: str = ""  # tells apart the writers of one suffix; the first is the default
    refusal: str = ""  # translatable, with {file}: why it has no reader, and what to do

    @property
    def suffix(self) -> str:
        return self.suffixes[0]


_READ_TABLE = "exchange.table_reader:read_rate_table"
_READ_TEXT = "exchange.text_reader:read_text_table"
_WRITE_PICTURE = "exchange.picture_writer:write_picture"
_TRA_COMPANIONS = (".lab", ".sta", ".srew", ".trew")

MODEL = Format(
    (".sojourn",),
    translatable("Sojourn model"),
    Kind.MODEL,
    "model_file:read_model",
    "model_file:write_model",
    Part.ALL,
)
REPORT = Format(
    (".pdf",), translatable("PDF report with its model"), Kind.REPORT, "carried_model:read_report"
)
FORMATS = (
    MODEL,
    Format(
        (".xlsx",),
        translatable("Excel workbook"),
        Kind.TABLE,
        _READ_TABLE,
        "exchange.table_writer:write_workbook",
        Part.INSPECTION,
        menu_title=translatable("Excel workbook (.xlsx)…"),
    ),
    Format(
        (".csv",),
        translatable("CSV table"),
        Kind.TABLE,
        _READ_TEXT,
        "exchange.table_writer:write_delimited",
        Part.INSPECTION,
        menu_title=translatable("List of arcs (.csv)…"),
    ),
    Format(
        (".tsv",),
        translatable("Tab-separated table"),
        Kind.TABLE,
        _READ_TEXT,
        "exchange.table_writer:write_delimited",
        Part.INSPECTION,
    ),
    Format((".ods",), translatable("OpenDocument spreadsheet"), Kind.TABLE, _READ_TABLE),
    Format((".xls",), translatable("Excel 97–2003 workbook"), Kind.TABLE, _READ_TABLE),
    Format((".docx",), translatable("Word report, or document with a table"), Kind.TABLE, _READ_TABLE),
    Format((".xlsm",), "", Kind.TABLE, _READ_TABLE),
    Format(
        (".txt", ".m", ".py", ".r", ".wl", ".tex", ".dat"),
        translatable("Matrix in code or text"),
        Kind.TABLE,
        _READ_TEXT,
    ),
    Format(
        (".drn",),
        translatable("Storm explicit model"),
        Kind.CHAIN,
        "exchange.drn_reader:read_drn",
        "exchange.explicit_writer:write_drn",
        menu_title=translatable("Storm model (.drn)…"),
    ),
    Format(
        (".tra",),
        translatable("PRISM or Storm transitions"),
        Kind.CHAIN,
        "exchange.tra_reader:read_tra",
        "exchange.explicit_writer:write_storm_tra",
        menu_title=translatable("Storm transitions (.tra)…"),
        companions=_TRA_COMPANIONS,
        dialect="storm",
    ),
    Format(
        (".tra",),
        translatable("PRISM or Storm transitions"),
        Kind.CHAIN,
        writer="exchange.explicit_writer:write_prism_tra",
        menu_title=translatable("PRISM transitions (.tra)…"),
        companions=_TRA_COMPANIONS,
        dialect="prism",
    ),
    Format((".pexp",), translatable("PRISM explicit model"), Kind.CHAIN, "exchange.tra_reader:read_tra"),
    Format(
        _TRA_COMPANIONS,
        "",
        Kind.CHAIN,
        refusal=translatable("{file} is read together with its .tra file: open that one"),
    ),
    Format(
        (".sm",),
        translatable("PRISM model"),
        Kind.CHAIN,
        writer="exchange.prism_language:write_prism",
        menu_title=translatable("PRISM language (.sm)…"),
    ),
    Format(
        (".dot",),
        translatable("Graphviz graph"),
        Kind.CHAIN,
        "exchange.dot_reader:read_dot",
        "exchange.graph_formats:write_dot",
        menu_title=translatable("Graphviz (.dot)…"),
    ),
    Format((".gv",), translatable("Graphviz graph"), Kind.CHAIN, "exchange.dot_reader:read_dot"),
    Format(
        (".graphml",),
        translatable("GraphML graph"),
        Kind.CHAIN,
        "exchange.graphml_reader:read_graphml",
        "exchange.graph_formats:write_graphml",
        menu_title=translatable("GraphML (.graphml)…"),
    ),
    Format((".dft",), translatable("Galileo fault tree"), Kind.BLOCKS, "fault_trees.reader:read_fault_tree"),
    REPORT,
    Format((".png",), translatable("PNG picture"), Kind.PICTURE, writer=_WRITE_PICTURE),
    Format((".svg",), translatable("SVG drawing"), Kind.PICTURE, writer=_WRITE_PICTURE),
    Format((".pdf",), translatable("PDF drawing"), Kind.PICTURE, writer=_WRITE_PICTURE),
    Format((".tikz",), translatable("TikZ code"), Kind.PICTURE, writer=_WRITE_PICTURE),
)
READ = tuple(each for each in FORMATS if each.name and each.reader)
WRITTEN = tuple(each for each in FORMATS if each.writer)
TABLES = tuple(each for each in WRITTEN if each.kind is Kind.TABLE)
PICTURES = tuple(each for each in WRITTEN if each.kind is Kind.PICTURE)


def names(formats: Iterable[Format]) -> dict[str, str]:
    """The translated name for each suffix, as file dialogs take them."""
    return {suffix: tr(each.name) for each in formats for suffix in each.suffixes}


def suffix_list(formats: Iterable[Format]) -> str:
    return ", ".join(names(formats))


def format_of(path: Path) -> Format:
    """The format that a file's name gives. An unknown extension is taken for a model file."""
    return _with_suffix(unpacked_name(path).suffix) or MODEL


def _with_suffix(suffix: str) -> Format | None:
    return next((each for each in FORMATS if suffix.lower() in each.suffixes), None)


def _format_to_read(path: Path) -> Format:
    """What the content shows, or else what the name says. What is not read is refused by its name."""
    suffix, head = unpacked_name(path).suffix.lower(), head_of(path)
    named, shown, foreign = _with_suffix(suffix), recognised(head), foreign_by_suffix(suffix)
    if is_report(path):
        return REPORT
    # Many formats are archives inside.
    if shown is ARCHIVE or shown == ".xlsx":
        shown = foreign or ("" if named and named.reader == _READ_TABLE else shown)
    if isinstance(shown, Foreign):
        raise shown.error(path)
    # The window saves a model over such a file.
    if named is MODEL and shown not in ("", MODEL.suffix):
        raise InputError(f"{path}: {not_a_model(shown)}")
    if found := _with_suffix(shown):
        return found
    if foreign and (head or path.is_file()):
        raise foreign.error(path)
    if named and named.refusal:
        raise InputError(tr(named.refusal, file=path))
    if named and named.reader:
        return named
    is_text = head.strip() and not re.match(rb"\s*\{(?!\s*\{)", head)
    return (is_text and _with_suffix(".txt")) or MODEL


def is_report(path: Path) -> bool:
    """Whether it is a PDF or a DOCX that carries a model. The window would save over one named as a model."""
    if is_model_file(path) or not head_of(path).startswith((b"%PDF-", b"PK\x03\x04")):
        return False
    from app.files.carried_model import carries_model

    return carries_model(path)


def unpacked_name(path: Path) -> Path:
    """NAME.ext for NAME.ext.gz."""
    return path.with_suffix("") if path.suffix.lower() == ".gz" else path


def written_format(path: Path, dialect: str | None = None) -> Format:
    found = [each for each in WRITTEN if path.suffix.lower() in each.suffixes]
    if not found:
        message = tr(
            "the extension “{extension}” is not one of: {known}",
            extension=excerpt(path.suffix),
            known=suffix_list(WRITTEN),
        )
        raise InputError(f"{path}: {message}")
    return next((each for each in found if each.dialect == dialect), found[0])


def is_model_file(path: Path) -> bool:
    return path.suffix.lower() in MODEL.suffixes


def files_of(path: Path) -> list[Path]:
    """The file, and those beside it that are read or written with it."""
    return [path, *(companion(path, suffix) for suffix in format_of(path).companions)]


def companion(path: Path, suffix: str) -> Path:
    """NAME.lab, or NAME.LAB where only that exists."""
    lower, upper = path.with_suffix(suffix), path.with_suffix(suffix.upper())
    return upper if not lower.exists() and upper.exists() else lower


def load(
    path: Path,
    down: str | None = None,
    up: str | None = None,
    progress: Progress = silent,
    tell: Tell = logged,
    parameters: Collection[str] = (),
    headings: Mapping[str, str] | None = None,
) -> Diagram:
    """The model in a file, with its states generated when it has only blocks.

    `down` or `up` names the failed or the operable states: labels or ids, with commas. `tell` gets a
    remark for whatever had to be assumed or passed over. `parameters` are names that will be given values,
    so that a table does not take them for units. `headings` are read in place of a table's own, by column.
    """
    found, remarks = _format_to_read(path), list[str]()
    options: dict[str, object] = {"names": parameters} if found.kind is Kind.TABLE else {}
    if headings and found.kind is not Kind.TABLE:
        raise InputError(tr("{file} is not a table, so it has no headings to replace", file=path))
    options |= {"headings": headings} if headings else {}
    diagram = resolve_name(f"app.files.{found.reader}")(path, progress, remarks.append, **options)
    diagram = _generated(path, _with_declared(diagram, parameters))
    if down is not None or up is not None:
        diagram = _marked(diagram, path, down, up)
    elif found.kind not in (Kind.MODEL, Kind.REPORT, Kind.BLOCKS):
        from app.files.exchange.state_labels import operable_flags, unmarked_remark

        remarks += [unmarked_remark(diagram)] if operable_flags(diagram).all() else []
    if found.kind is Kind.TABLE or found.suffix in (".dot", ".gv", ".graphml"):
        from app.files.exchange.table_start import with_operable_start

        diagram = with_operable_start(diagram, remarks.append)
    for remark in remarks:
        tell(f"{path.name}: {remark}")
    return diagram


def save(diagram: Diagram, path: Path, progress: Progress = silent, dialect: str | None = None) -> list[str]:
    """Write the model, and return a remark for whatever the format could not hold.

    A failure changes no file.
    """
    found, remarks = written_format(path, dialect), list[str]()
    if diagram.has_laws and found.kind not in (Kind.MODEL, Kind.PICTURE):
        words = tr("a {suffix} file holds only constant rates, and this model has laws: save it as .sojourn")
        raise InputError(words.format(suffix=found.suffix))
    # Other tools know nothing of units.
    written = in_model_units(diagram) if found.kind is Kind.CHAIN else diagram
    resolve_name(f"app.files.{found.writer}")(written, path, progress, remarks.append)
    return remarks if found.kind is Kind.PICTURE else [*remarks, *left_out(diagram, ~found.holds)]


def laid_out(diagram: Diagram) -> Diagram:
    """Positions for the states that lack one, unless they are too many to draw."""
    from graph_editor.geometry.layout import with_positions

    return diagram if len(diagram.states) > limits.DRAWN_STATES else with_positions(diagram)


def _with_declared(diagram: Diagram, names: Collection[str]) -> Diagram:
    """A word that is about to get a value is no unit."""
    if not (new := [name for name in names if name not in diagram.parameters]):
        return diagram
    words = {
        name
        for text in set(diagram.value_texts())
        for span in unit_spans(text)
        for name in names_used(span.word)
    }
    return with_parameters(diagram, {name: None for name in new if name in words})


def _generated(path: Path, diagram: Diagram) -> Diagram:
    if diagram.states or "blocks" not in diagram.sections:
        return diagram
    from solvers.blocks.generation import with_states

    with place(str(path)):
        return with_states(diagram)


def _marked(diagram: Diagram, path: Path, down: str | None, up: str | None) -> Diagram:
    from app.files.exchange.state_labels import marked

    with place(str(path)):
        if down is not None and up is not None:
            raise InputError(tr("name either the failed states or the operable ones"))
        return marked(diagram, down or up or "", operable=down is None)
