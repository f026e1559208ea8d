"""Stand-ins for the characters that stop pdflatex. XeTeX and LuaTeX need none."""

import re
import unicodedata

from solvers.equations.latex import escape

# What the T2A, T1 and TS1 encodings hold, or can build with an accent.
_KNOWN = re.compile("[\x00-\x7f\xa0-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-žЁ-ЌЎ-яё-ќўџҐґ–—‘’“”„…†‡•€№™]")
_LIKE_LATIN = str.maketrans("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEZHIKMNOPTYXo")
_OWN = {"ς": r"\ensuremath{\varsigma}", "\u0303": r"\textasciitilde{}", "ʼ": "'", "←": r"\ensuremath{\gets}"}
_SCRIPTS = {"<sub>": r"\textsubscript", "<super>": r"\textsuperscript"}


def declarations(source: str) -> list[str]:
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
