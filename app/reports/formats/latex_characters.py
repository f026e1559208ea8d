"""What pdflatex needs for the characters of a text. XeTeX and LuaTeX need none of it."""

import re
import unicodedata

from solvers.equations.latex import escape

# What the T2A, T1 and TS1 encodings hold, or can build with an accent.
_KNOWN = re.compile("[\x00-\x7f\xa0-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-žЁ-ЌЎ-яё-ќўџҐґ–—‘’“”„…†‡•€№™]")
_CYRILLIC = re.compile("[Ѐ-ӿ]")
_T1_LETTERS = dict(zip("ÐðĐđŊŋÞþ", ("DH", "dh", "DJ", "dj", "NG", "ng", "TH", "th"), strict=True))
_LIKE_LATIN = str.maketrans("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEZHIKMNOPTYXo")
_OWN = {"ς": r"\ensuremath{\varsigma}", "\u0303": r"\textasciitilde{}", "ʼ": "'", "←": r"\ensuremath{\gets}"}
_SCRIPTS = {"<sub>": r"\textsubscript", "<super>": r"\textsuperscript"}


def declarations(source: str) -> list[str]:
    """Lines for the preamble: the fonts, and a stand-in for each character that they lack."""
    return [*_fonts(source), *_stand_ins(source)]


def _fonts(source: str) -> list[str]:
    # Many installations have no Cyrillic fonts, so they are asked for only when needed.
    if not _CYRILLIC.search(source):
        return [r"\usepackage[T1]{fontenc}", r"\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}"]
    borrowed = (name for letter, name in _T1_LETTERS.items() if letter in source)
    return [r"\usepackage[T1,T2A]{fontenc}", *(rf"\DeclareTextSymbolDefault{{\{n}}}{{T1}}" for n in borrowed)]


def _stand_ins(source: str) -> list[str]:
    unknown = sorted(character for character in set(source) if not _KNOWN.match(character))
    return [rf"\DeclareUnicodeCharacter{{{ord(c):04X}}}{{{_stand_in(c)}}}" for c in unknown]


def _stand_in(character: str) -> str:
    if character in _OWN:
        return _OWN[character]
    parts = unicodedata.normalize("NFKD", character)
    plain = escape("".join(part for part in parts if not unicodedata.combining(part)).translate(_LIKE_LATIN))
    if not all(map(_KNOWN.match, plain)):
        return f"{{[}}U+{ord(character):04X}{{]}}"
    kind = unicodedata.decomposition(character).partition(" ")[0]
    return f"{_SCRIPTS[kind]}{{{plain}}}" if kind in _SCRIPTS else plain
