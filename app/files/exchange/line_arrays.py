"""The lines of a block of text as arrays of places, to be read with no Python step for each."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from solvers.model.chain import Flags, Indices

LONGEST = 512  # bytes, of a piece that `distinct` can take
_DEEPEST_INDENT, _WORD_SEARCHED = 16, 48
_SPACE = 32
_SLOT_BITS = 16


class LineArrays:
    """`starts` and `ends` bound the lines that are not blank, without their indents."""

    def __init__(self, block: str) -> None:
        self._data = (block + "\n" + "~" * LONGEST).encode()
        self._bytes = np.frombuffer(self._data, np.uint8)
        # The eight bytes from each place on, as one number.
        self._words = np.ndarray(len(self._data) - 7, "<u8", self._data, strides=(1,))
        ends = np.flatnonzero(self._bytes == ord("\n"))
        starts = np.append(0, ends[:-1] + 1)
        for _ in range(_DEEPEST_INDENT):
            first = self._bytes[starts]
            if not (indented := (first == _SPACE) | (first == ord("\t"))).any():
                break
            starts += indented
        self.starts, self.ends = starts[starts < ends], ends[starts < ends]
        self._openings = self._words[self.starts]

    def begin_with(self, text: str) -> Flags:
        """For a text of at most eight bytes."""
        opening = text.encode()
        return np.asarray(self._openings & (256 ** len(opening) - 1) == int.from_bytes(opening, "little"))

    def have_at(self, places: Indices, letter: str) -> Flags:
        return np.asarray(self._bytes[places] == ord(letter))

    def whole_numbers(self, places: Indices) -> tuple[Indices, Indices]:
        """The number that up to eight digits from each place make, and the place after them."""
        digits = self._words[places] ^ 0x3030303030303030
        # A byte's top bit is set here unless it is 0 to 9; a carry can spoil only the bytes after such a one.
        others = ((digits + 0x7676767676767676) | digits) & 0x8080808080808080
        bits = np.bitwise_count((others - 1) & ~others) & 0x78
        digits <<= 64 - bits
        for mask, factor, shift in (
            (0x00FF00FF00FF00FF, 10, 8),
            (0x0000FFFF0000FFFF, 100, 16),
            (2**32 - 1, 10**4, 32),
        ):
            digits = (digits * factor + (digits >> shift)) & mask
        return digits.view(np.int64), places + (bits >> 3)

    def word_ends(self, places: Indices) -> Indices:
        """The first space or line end from each place on; the place itself if there is none near."""
        return np.asarray(
            places + (sliding_window_view(self._bytes, _WORD_SEARCHED)[places] <= _SPACE).argmax(axis=1)
        )

    def distinct(self, starts: Indices, ends: Indices) -> tuple[list[str], Indices]:
        """A list of texts with few repeats, and which of them each piece is."""
        lengths = ends - starts
        masks = np.array([256**count - 1 for count in range(9)], np.uint64)
        words = [
            self._words[starts + skipped] & masks.take(lengths - skipped, mode="clip")
            for skipped in range(0, int(lengths.max(initial=0)), 8)
        ]
        hashes = np.zeros(len(starts), np.uint64)
        for word in words:
            hashes = (hashes ^ word ^ (hashes >> 29)) * 0x9E3779B97F4A7C15
        # One piece stands for all that have its hash and its bytes. The few others stand for themselves.
        slots, own = (hashes >> 64 - _SLOT_BITS).view(np.int64), np.arange(len(starts))
        table = np.empty(2**_SLOT_BITS, np.int64)
        table[slots] = own
        chosen = table[slots]
        for word in words:
            np.copyto(chosen, own, where=word[chosen] != word)
        is_chosen = chosen == own
        bounds = zip(starts[is_chosen].tolist(), ends[is_chosen].tolist(), strict=True)
        return [self._data[start:end].decode() for start, end in bounds], (np.cumsum(is_chosen) - 1)[chosen]
