"""Notation as one line of plain Unicode text (a matrix takes several)."""

import re
from itertools import zip_longest

from solvers.common.translation import tr
from solvers.expressions.names import SUBSCRIPT_DIGITS
from solvers.expressions.tokens import SUPERSCRIPT_DIGITS
from solvers.notation import nodes as n

_LOWER = str.maketrans("0123456789", SUBSCRIPT_DIGITS)
_RAISE = str.maketrans("0123456789−T", SUPERSCRIPT_DIGITS + "⁻ᵀ")
_SPACED = "+−=≈→<>≤≥≠∈±≪"


def to_text(node: n.Math) -> str:
    match node:
        case n.Number(text) | n.Symbol(text) | n.Text(text) | n.Operator(text):
            return text
        case n.Row(items):
            return _row(items)
        case n.Ratio(above, below):
            return f"{_grouped(above, _is_sum(above))}/{_grouped(below, not _is_single(below))}"
        case n.Script(base, sub, sup):
            return to_text(base) + (_lowered(sub) if sub else "") + (_raised(sup) if sup else "")
        case n.Root(inside):
            return "√" + _grouped(inside, not _is_single(inside))
        case n.Brackets(inside, pair):
            return pair[0] + to_text(inside) + pair[1]
        case n.Tilde(inside):
            return to_text(inside) + "\u0303"
        case n.Overbar(inside):
            return "".join(letter + "\u0305" for letter in to_text(inside))
        case n.Matrix(rows):
            return _matrix(rows)
        case n.Struck(inside):
            return tr("[struck: {equation}]", equation=to_text(inside))
        case n.OfArc(inside):
            return to_text(inside)


def _row(items: tuple[n.Math, ...]) -> str:
    pieces: list[str] = []
    for before, item, after in zip((None, *items), items, (*items[1:], None), strict=False):
        text = to_text(item)
        if isinstance(item, n.Operator) and text in _SPACED and not _is_unary(text, before):
            text = f" {text} "
        elif isinstance(item, n.Operator) and text in ",;":
            text += " "
        elif isinstance(item, n.Ratio) and after and not isinstance(after, n.Operator):
            text = f"({text})"
        if isinstance(before, n.Script) and before.base == n.Operator("∫"):
            pieces.append(" ")
        elif pieces and _would_fuse(before, pieces[-1], item, text):
            pieces.append("·")
        pieces.append(text)
    return _side_by_side(pieces) if any(isinstance(item, n.Matrix) for item in items) else "".join(pieces)


def _is_unary(sign: str, before: n.Math | None) -> bool:
    return sign in "+−" and (before is None or (isinstance(before, n.Operator) and before.sign not in "∞…!′"))


def _would_fuse(before: n.Math | None, left: str, item: n.Math, right: str) -> bool:
    """`λ_A` and `P` side by side must not read as `λ_AP`, nor `2` and `1/3` as `21/3`."""
    if isinstance(before, n.Operator | n.Text) or isinstance(item, n.Operator | n.Text):
        return False
    open_index = re.search(r"[_^][^\W_]+$", left) is not None and right[:1].isalnum()
    return open_index or isinstance(item, n.Ratio)


def _is_sum(node: n.Math) -> bool:
    if isinstance(node, n.OfArc):
        return _is_sum(node.inside)
    if isinstance(node, n.Row):
        return any(item in (n.PLUS, n.MINUS) or _is_sum(item) for item in node.items)
    return isinstance(node, n.Ratio)


def _is_single(node: n.Math) -> bool:
    return _is_single(node.inside) if isinstance(node, n.OfArc) else not isinstance(node, n.Row | n.Ratio)


def _grouped(node: n.Math, needed: bool) -> str:
    return f"({to_text(node)})" if needed else to_text(node)


def _lowered(index: n.Math) -> str:
    text = to_text(index)
    if text.isascii() and text.isdigit():
        return text.translate(_LOWER)
    return f"_{text}" if re.fullmatch(r"\w+", text) else f"_{{{text}}}"


def _raised(index: n.Math) -> str:
    text = to_text(index)
    if re.fullmatch("−?[0-9]+|′", text) or index == n.Text("T"):
        return text.translate(_RAISE)
    return f"^{text}" if len(text) == 1 else f"^({text})"


def _matrix(rows: tuple[tuple[n.Math, ...], ...]) -> str:
    cells = [[to_text(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return "\n".join("[ " + "  ".join(map(str.center, row, widths)) + " ]" for row in cells)


def _side_by_side(pieces: list[str]) -> str:
    blocks = [piece.split("\n") for piece in pieces]
    height = max(map(len, blocks))
    centred = [[""] * ((height - len(block)) // 2) + block for block in blocks]
    widths = [max(map(len, block)) for block in blocks]
    return "\n".join(
        "".join(map(str.ljust, line, widths)).rstrip() for line in zip_longest(*centred, fillvalue="")
    )
