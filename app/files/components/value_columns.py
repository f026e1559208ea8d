"""The columns that hold a component's values, in the window's table and in a list alike."""

from typing import NamedTuple

from solvers.blocks.typed_tests import DETECTED, TEST_KINDS, UNDETECTED
from solvers.common.translation import tr, translatable
from solvers.model.section_values import COMPONENT_SHARES, COMPONENT_VALUES

# By the key in a test: the title for the first test and for a later one, and the definition.
_OF_TESTS = {
    "every": (
        translatable("Test period"),
        translatable("Test {number}: period"),
        translatable(
            "The time between proof tests, such as 1 y, or a parameter. With tests, a failure that is not "
            "detected at once stays hidden until one finds it."
        ),
    ),
    "finds": (
        translatable("Test coverage"),
        translatable("Test {number}: coverage"),
        translatable("The share of the hidden failures that this test finds, such as 90 %."),
    ),
    "first": (
        translatable("First test"),
        translatable("Test {number}: first time"),
        translatable("When this test first falls, such as 6 mo. Use it to stagger tests."),
    ),
}
_SPLIT_TITLES = {UNDETECTED: "λDU", DETECTED: "λDD"}


class ValueColumn(NamedTuple):
    """The words are shown through `tr`."""

    kind: str  # one of COMPONENT_VALUES, TEST_KINDS or SPLIT_KINDS
    definition: str
    time_title: str = ""  # of a column that holds the mean time in place of the rate

    @property
    def title(self) -> str:
        """Translated."""
        if self.kind in TEST_KINDS:
            at, key = TEST_KINDS[self.kind]
            return tr(_OF_TESTS[key][1], number=at + 1) if at else tr(_OF_TESTS[key][0])
        return _SPLIT_TITLES.get(self.kind) or tr(self.time_title or COMPONENT_VALUES[self.kind].title)

    @property
    def test(self) -> int:
        """The number of the test that it belongs to, or 0."""
        return TEST_KINDS[self.kind][0] + 1 if self.kind in TEST_KINDS else 0

    @property
    def holds_times(self) -> bool:
        """Mean times, or the times of a test."""
        return self.is_time or bool(self.test and not self.is_share)

    @property
    def is_time(self) -> bool:
        return bool(self.time_title)

    @property
    def is_share(self) -> bool:
        return self.kind in COMPONENT_SHARES or self.kind.endswith("_finds")


# In the table's order. A column of rates has the key of its kind.
VALUE_COLUMNS = {
    "failure": ValueColumn("failure", translatable("λ: the rate at which one unit fails at work.")),
    "mtbf": ValueColumn(
        "failure",
        translatable("The mean time that one unit works until it fails, 1/λ, such as 50000 h or 6 y."),
        translatable("MTBF"),
    ),
    UNDETECTED: ValueColumn(
        UNDETECTED,
        translatable("The rate of dangerous undetected failures, (1 − DC)λ. Typing it sets λ and DC."),
    ),
    DETECTED: ValueColumn(
        DETECTED, translatable("The rate of dangerous detected failures, DC·λ. Typing it sets λ and DC.")
    ),
    "standby": ValueColumn("standby", translatable("λ̃: the rate at which a spare fails while it waits.")),
    "repair": ValueColumn("repair", translatable("μ: the rate at which one crew repairs one unit.")),
    "mttr": ValueColumn(
        "repair",
        translatable("The mean time that one crew takes to repair one unit, 1/μ, such as 4 h."),
        translatable("MTTR"),
    ),
    "common_cause": ValueColumn(
        "common_cause",
        translatable(
            "β: the share of the failure rate that fails all sound units of the component at once, such as "
            "2 %. A unit fails by itself at (1 − β)λ."
        ),
    ),
    "coverage": ValueColumn(
        "coverage",
        translatable(
            "c: the probability that the system rides through a unit's own failure at work, such as 99 %. "
            "Otherwise the system is down until the unit is recovered or repaired."
        ),
    ),
    "recovery": ValueColumn(
        "recovery",
        translatable(
            "δ: the rate at which an uncovered failure becomes a plain one, with no crew. "
            "A time, such as 10 min, is its mean."
        ),
    ),
    "recovery_time": ValueColumn(
        "recovery",
        translatable("The mean time until an uncovered failure becomes a plain one, 1/δ, such as 10 min."),
        translatable("Recovery time"),
    ),
    "start_failure": ValueColumn(
        "start_failure",
        translatable("q: the probability that a waiting unit fails when it is called, such as 1 %."),
    ),
    "detected": ValueColumn(
        "detected",
        translatable(
            "DC: the share of the failures that are known at once, such as 90 %. The rest stay hidden until "
            "a test finds them."
        ),
    ),
    "common_cause_detected": ValueColumn(
        "common_cause_detected",
        translatable(
            "β_D: the common cause share of the failures that are known at once. The hidden ones have β."
        ),
    ),
    **{kind: ValueColumn(kind, _OF_TESTS[key][2]) for kind, (_, key) in TEST_KINDS.items()},
}


def time_column(kind: str) -> str | None:
    """The key of the column that gives this rate as a mean time, if there is one."""
    return next(
        (key for key, column in VALUE_COLUMNS.items() if column.kind == kind and column.is_time), None
    )
