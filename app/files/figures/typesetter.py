"""Running Typst, which sets every PDF, SVG and PNG."""

import re
from collections.abc import Mapping
from functools import cache
from typing import TYPE_CHECKING, Literal

import resources

if TYPE_CHECKING:
    import typst

# XML and TeX refuse these, and no font draws them.
_UNPRINTABLE = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")
_ESCAPED_CONTROL = re.compile(r"\\u\{(?:[0-9b-f]|[189][0-9a-f]|7f)\}")
_BEYOND_BUILT_IN_FONTS = re.compile("[^\x00-\u045f\u0490\u0491\u2000-\u22ff]")


def printable(text: str) -> str:
    """The text with a space for each control character but the line feed."""
    return _UNPRINTABLE.sub(" ", text)


@cache
def template(name: str) -> str:
    return (resources.FOLDER / "templates" / name).read_text(encoding="utf-8")


def typeset(source: str, kind: Literal["pdf", "svg", "png"], pixels_per_inch: float | None = None) -> bytes:
    """The source as a file; an SVG or a PNG holds one page."""
    [content] = typeset_pages(source, kind, pixels_per_inch)
    return content


def typeset_pages(
    source: str,
    kind: Literal["pdf", "svg", "png"],
    pixels_per_inch: float | None = None,
    inputs: Mapping[str, str] | None = None,
) -> list[bytes]:
    """An SVG or a PNG for each page, or the one PDF. `inputs` reach `sys.inputs` unchanged."""
    import typst

    fonts = _fonts(system=_BEYOND_BUILT_IN_FONTS.search(source) is not None)
    compiler = typst.Compiler(
        _ESCAPED_CONTROL.sub(" ", printable(source)).encode(),
        root=resources.FOLDER / "templates",
        font_paths=fonts,
        sys_inputs=dict(inputs or {}),
    )
    result = compiler.compile(format=kind, ppi=pixels_per_inch)
    assert result is not None
    return [result] if isinstance(result, bytes) else list(result)


@cache
def _fonts(system: bool) -> "typst.Fonts":
    # Listing the system's fonts takes longer than setting a whole report.
    import typst

    return typst.Fonts(include_system_fonts=system)
