"""Finds English words in what should be Russian or Ukrainian."""

import re

from app.files.model_file import model_text

_PROGRAMS_AND_FORMATS = """Sojourn Excel Word Python MATLAB Mathematica PRISM Storm LaTeX TikZ MathML GraphML
    Graphviz DOT ASCII UTF CSV TSV XLSX DOCX HTML JSON PDF PNG SVG MIT
    ODS OpenDocument RTF JANI UMB Galileo gzip numpy Moodle XML ZIP IEC"""
_SYMBOLS = "MTTF MTTR FIT MTBF MUT MDT PA PFD PFDavg PFH SIL DC DD DU RAW RRW GTH CTMC op res"
_KEYS = "Ctrl Shift Alt Enter Esc Tab Insert Delete Del Backspace Home Return"
_TYPED = """series parallel vote standby bridge lambda mu priority shared true false null year ctmc init
    strict id long weibull fixed sigma DOCTYPE"""
# The way back for someone who chose a language that they cannot read.
_LANGUAGE_MENU = "Language English"
_NAMES = set(f"{_PROGRAMS_AND_FORMATS} {_SYMBOLS} {_KEYS} {_TYPED} {_LANGUAGE_MENU}".split())

_WORD = re.compile(r"[A-Za-z]{2,}")
_MARKUP_OR_EXTENSION = re.compile(r"<[^<>]*>|&\w+;|&|\.[a-z]{2,}\b")
_PATH_OR_COLUMN = re.compile(r"\S*[/\\]\S+\.sojourn|[λμ]_\w+(, 1/h)?")
# Messages about a file quote its keys and values.
_KEYWORD = re.compile(r"«[a-z\\]+»|(@|--)[a-z]+|[a-z]+_\w+|from, to [иі] rate|Restoration: .*minimal")
# What is typed in other programs, or stands in their files.
_COMMAND = re.compile(
    r"«(?:storm|prism|format long|# State rewards|# Transition rewards)[^«»]*»|NAME\.\w+|byrow = TRUE"
    r"|(?:writematrix|numpy\.savetxt)\(.*\)|write\.csv"
)
_HOURS = re.compile(r"(?:[,\d/] ?|^ ?)h\b")
_JSON_KEY = re.compile(r'"(?:title|time_unit|states|arcs|from|to|rate|label|operable|start|parameters)":')


def english_words(text, model=None):
    """Words that are neither names nor the model's own."""
    plain = _MARKUP_OR_EXTENSION.sub("", _KEYWORD.sub("", _PATH_OR_COLUMN.sub("", _COMMAND.sub("", text))))
    found = set(_WORD.findall(plain)) - _NAMES
    if found and model:
        found -= set(_WORD.findall(_JSON_KEY.sub("", model_text(model).replace(model.title, ""))))
    return sorted(found) + _HOURS.findall(plain)
