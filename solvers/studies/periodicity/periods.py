"""Which periods to look at, when an inspected chain takes billions of them to settle."""

from collections.abc import Callable, Iterator

from flint import arb

_IN_A_ROW = 8  # twice this many periods are taken one by one; then the stride grows


def telling_periods(first: int, last: int, height: Callable[[int], arb]) -> Iterator[int]:
    """Ever sparser periods up to `last`, and those between them where `height` has a summit."""
    before = current = first
    yield first
    while current < last:
        following = min(last, current + max(1, (current - first) // _IN_A_ROW))
        if (
            following - before > 2
            and height(current) > height(before)
            and height(current) > height(following)
        ):
            yield from _summit(before, following, height)
        yield following
        before, current = current, following


def _summit(low: int, high: int, height: Callable[[int], arb]) -> range:
    while high - low > 2:
        third = (high - low) // 3
        if height(low + third).mid() < height(high - third).mid():
            low += third
        else:
            high -= third
    return range(max(low - 1, 0), high + 2)
