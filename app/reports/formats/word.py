"""A document as DOCX, with native equations."""

from collections.abc import Sequence
from datetime import UTC, datetime
from io import BytesIO
from typing import Any
from xml.sax.saxutils import escape

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.shared import Pt
from docx.text.paragraph import Paragraph as WordParagraph

from app.files.carried_model import NAMESPACE, model_part
from app.files.figures.export import png_bytes
from app.files.figures.extent import extent
from app.files.figures.figure import bounds
from app.files.figures.typesetter import printable
from app.reports import document as doc
from app.reports import page_fit
from app.reports.formats.omml import to_omml
from app.reports.formats.word_styles import blank_document, borders, element
from app.reports.line_breaks import INDENT
from solvers.common.translation import with_decimal_mark
from solvers.notation.nodes import Math, Number, Row, Text
from solvers.notation.plain_text import to_text

# LibreOffice sets equations at 12 points whatever the text around them, and never breaks one.
_EM = 12.0
_TABLE_EMS, _EQUATION_EMS = page_fit.TEXT_WIDTH / _EM, page_fit.NARROWEST_PAGE
# Where its own font is missing, it takes one whose digits are a third wider.
_WIDE_DIGITS = 0.35
_PROPERTY_LENGTH = 255
_ROWS_KEPT_TOGETHER, _LINES_KEPT_TOGETHER = 12, 14
_FRAME = 5.0  # points that a frame stands outside its paragraph
_MODEL_PROPERTIES = (
    '<ds:datastoreItem ds:itemID="{5B0E7A52-3C41-4F0D-9A67-D1E8C2B4A790}"'
    ' xmlns:ds="http://schemas.openxmlformats.org/officeDocument/2006/customXml">'
    f'<ds:schemaRefs><ds:schemaRef ds:uri="{NAMESPACE}"/></ds:schemaRefs></ds:datastoreItem>'
)


def docx_bytes(document: doc.Document) -> bytes:
    writer = _Writer()
    writer.head(document)
    for block, leads in doc.with_leads(document.blocks):
        writer.block(block, leads)
    if document.model:
        _carry(writer.word.part, document.model)
    content = BytesIO()
    writer.word.save(content)
    return content.getvalue()


def _carry(main: Any, model: str) -> None:
    """Editors keep a custom part only if it has a part of properties."""
    name = main.package.next_partname("/customXml/item%d.xml")
    item = Part(name, CONTENT_TYPE.XML, model_part(model), main.package)
    properties = Part(
        PackURI(name.replace("item", "itemProps")),
        CONTENT_TYPE.OFC_CUSTOM_XML_PROPERTIES,
        _MODEL_PROPERTIES.encode(),
        main.package,
    )
    item.relate_to(properties, RELATIONSHIP_TYPE.CUSTOM_XML_PROPS)
    main.relate_to(item, RELATIONSHIP_TYPE.CUSTOM_XML)


class _Writer:
    def __init__(self) -> None:
        self.word: Any = blank_document()
        # python-docx searches all styles each time that one is set by name.
        self.style_ids = {style.name: style.style_id for style in self.word.styles}
        self.end = self.word.element.body.sectPr

    def head(self, document: doc.Document) -> None:
        properties = self.word.core_properties
        properties.title = printable(document.title)[:_PROPERTY_LENGTH]
        properties.author = properties.last_modified_by = printable(document.author)[:_PROPERTY_LENGTH]
        properties.created = properties.modified = datetime.now(UTC)
        properties.comments = ""
        self.paragraph(document.title, "Title")
        for line in document.byline:
            self.paragraph(line, "Subtitle")

    def block(self, block: doc.Block, leads: bool) -> None:
        match block:
            case doc.Heading(text, level):
                self.paragraph(text, f"Heading {level}", leads=True)
            case doc.Paragraph(text):
                self.paragraph(tuple(map(_as_words, doc.pieces_of(text))), "Normal", leads)
            case doc.Remark(text):
                self.paragraph(text, "Remark", leads)
            case doc.Formula(answer=True):
                self.answer(block)
            case doc.Formula() | doc.Equations():
                self.equations(block, leads and isinstance(block, doc.Equations))
            case doc.Table():
                self.table(block)
            case doc.Picture():
                self.picture(block)

    def paragraph(self, text: doc.Inline, style: str, leads: bool = False) -> Any:
        return self.add(self.markup(_runs(text), style, leads))

    def markup(self, content: str, style: str, leads: bool, layout: str = "") -> Any:
        """A paragraph, parsed whole: building it property by property takes several times as long."""
        keep = "<w:keepNext/>" * leads
        properties = f'<w:pPr><w:pStyle w:val="{self.style_ids[style]}"/>{keep}{layout}</w:pPr>'
        return element("p", printable(properties + content))

    def add(self, paragraph: Any) -> Any:
        self.end.addprevious(paragraph)
        return paragraph

    def equations(self, block: doc.Formula | doc.Equations, leads: bool) -> None:
        equations = _equation_lines(block)
        whole = sum(map(len, equations)) <= _LINES_KEPT_TOGETHER
        for place, lines in enumerate(equations, 1):
            centred = isinstance(block, doc.Formula) and len(lines) == 1
            for number, line in enumerate(lines):
                left = 0 if centred else page_fit.FONT_SIZE * (1 + INDENT * bool(number))
                last = (place, number + 1) == (len(equations), len(lines))
                # No first or last equation of a system stands alone on a page.
                held = whole or place in (1, len(equations) - 1) or (number == 0 and len(lines) > 1)
                self.display(line, "Equation", centred, leads if last else held, (left, 0))

    def answer(self, formula: doc.Formula) -> None:
        # The frame is the paragraphs' own: LibreOffice draws none that is part of an equation.
        [lines] = _equation_lines(formula)
        widest = max(extent(line).width * _spread(line) for line in lines)
        margin = max(page_fit.TEXT_WIDTH - _EM * (1.1 * widest + 2), 2 * _FRAME) / 2
        for number, line in enumerate(lines, 1):
            leads = number < len(lines) <= _ROWS_KEPT_TOGETHER
            self.display(line, "Answer", len(lines) == 1, leads, (margin, margin))

    def display(
        self, math: Math, style: str, centred: bool, leads: bool, margins: tuple[float, float]
    ) -> None:
        left, right = (Pt(margin).twips for margin in margins)
        place = f'<m:oMathParaPr><m:jc m:val="{"center" if centred else "left"}"/></m:oMathParaPr>'
        equation = f"<m:oMathPara>{place}{to_omml(math)}</m:oMathPara>"
        self.add(self.markup(equation, style, leads, f'<w:ind w:left="{left}" w:right="{right}"/>'))

    def picture(self, picture: doc.Picture) -> None:
        scale = page_fit.picture_scale(picture)
        image, width = BytesIO(png_bytes(picture.figure, scale)), Pt(bounds(picture.figure).width * scale)
        holder = self.paragraph((), "Picture", leads=bool(picture.caption))
        WordParagraph(holder, self.word).add_run().add_picture(image, width)
        if picture.caption:
            self.paragraph(picture.caption, "Caption")

    def table(self, table: doc.Table) -> None:
        if table.caption:
            self.paragraph(table.caption, "Caption", leads=True)
        for grid in page_fit.grids(table, _TABLE_EMS):
            self.grid(grid)
            # Word joins tables that touch.
            self.add(self.markup("", "Cell", False, '<w:spacing w:line="80" w:lineRule="exact"/>'))

    def grid(self, grid: page_fit.Grid) -> None:
        table = self.word.add_table(0, len(grid.widths))
        table.alignment, table.autofit = 1, False
        table._tbl.tblPr.xpath("w:tblLayout")[0].addprevious(element("tblBorders", borders("top", "bottom")))
        for column, width in zip(table.columns, grid.widths, strict=True):
            column.width = Pt((width + page_fit.CELL_PADDING) * _EM)
        if grid.header:
            self.row(table, grid.header, leads=True, header=True)
        for number, cells in enumerate(grid.rows, 1):
            self.row(table, cells, leads=number < len(grid.rows) <= _ROWS_KEPT_TOGETHER)

    def row(self, table: Any, cells: Sequence[page_fit.Cell], leads: bool, header: bool = False) -> None:
        row = table.add_row()
        row._tr.get_or_add_trPr().extend([element("cantSplit"), *[element("tblHeader")] * header])
        for box, cell in zip(row.cells, cells, strict=True):
            if header:
                box._tc.get_or_add_tcPr().append(element("tcBorders", borders("bottom", eighths=4)))
            box.vertical_alignment = 1
            # An equation alone in a paragraph would be centred as a display.
            lines = (_runs((*map(_as_words, doc.pieces_of(line)), "\u200b"), header) for line in cell or [""])
            box._tc[-1:] = [self.markup(line, "Cell", leads) for line in lines]


def _equation_lines(block: doc.Formula | doc.Equations) -> list[list[Math]]:
    if isinstance(block, doc.Formula):
        return page_fit.equation_lines(block, _room(block.math) - block.answer)
    each = (page_fit.equation_lines(doc.Equations([math]), _room(math)) for math in block.lines)
    return [lines for equations in each for lines in equations]


def _room(math: Math) -> float:
    return min(_EQUATION_EMS, _TABLE_EMS / _spread(math))


def _spread(math: Math) -> float:
    """How much wider than its estimate an equation is in a font with wide digits."""
    text = to_text(math)
    return 1 + _WIDE_DIGITS * sum(map(str.isdecimal, text)) / max(len(text), 1)


def _as_words(piece: str | Math) -> str | Math:
    """A plain number, a name or `4 h` needs no equation, whose font may be wider than the text's."""
    if isinstance(piece, Number):
        return with_decimal_mark(piece.digits)
    if isinstance(piece, Row) and all(isinstance(item, Number | Text) for item in piece.items):
        return "".join(str(_as_words(item)) for item in piece.items).replace(" ", "\u00a0")
    return piece.text if isinstance(piece, Text) else piece


def _runs(text: doc.Inline, bold: bool = False) -> str:
    return "".join(_run(p, bold) if isinstance(p, str) else to_omml(p) for p in doc.pieces_of(text))


def _run(words: str, bold: bool) -> str:
    lines = (f'<w:t xml:space="preserve">{escape(line)}</w:t>' for line in words.split("\n"))
    return f"<w:r>{'<w:rPr><w:b/></w:rPr>' * bold}{'<w:br/>'.join(lines)}</w:r>"
