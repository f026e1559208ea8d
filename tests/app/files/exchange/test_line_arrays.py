"""The array path of the .drn reader against the line-by-line path."""

import numpy as np
import pytest

from app.files.exchange import drn_reader
from app.files.exchange.line_arrays import LineArrays
from app.files.formats import load
from solvers.common.errors import InputError

SIZE = 1_200


def test_numbers_of_every_length():
    words = ["0 ", "7:", "0042\t", "1234567", "99999999 ", "123456789", "x1", "5é", "8/"]
    lines = LineArrays("\n\n \t".join(words))
    numbers, after = lines.whole_numbers(lines.starts)
    assert numbers.tolist() == [0, 7, 42, 1234567, 99999999, 12345678, 0, 5, 8]
    assert (after - lines.starts).tolist() == [1, 1, 4, 7, 8, 8, 0, 1, 1]


def test_texts_that_share_a_slot_stay_apart():
    words = [f"{k % 5_000 / 7}" for k in range(12_000)]
    lines = LineArrays("\n".join(words))
    texts, codes = lines.distinct(lines.starts, lines.ends)
    assert [texts[code] for code in codes] == words
    assert len(texts) < 6_000


def outcome(path):
    try:
        chain = load(path).undrawn
    except InputError as error:
        return str(error)
    arrays = chain.rates.row_starts, chain.rates.targets, chain.rates.values, chain.rewards, chain.start
    return [each.tolist() for each in arrays], {
        name: np.flatnonzero(on).tolist() for name, on in chain.labels.items()
    }


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("", ""),
        ("state 900 !9", "\n// remark\nstate 900"),
        ("state 900 !9", "state 900  !9"),
        ("state 900 !9", "state 901 !9"),
        ("\t901 : ", "\t901 : -"),
        ("\t901 : ", "\t9010 : "),
        ("\t901 : ", "\t901.5 : "),
        ("\t901 : ", "\t901 : 1/"),
        ("\t901 : ", "\taction 1\n901 : "),
    ],
)
def test_both_paths_agree(tmp_path, monkeypatch, old, new):
    states = (
        f"state {k} !9 [{k % 3}] {'init' * (k == 700)} {'réparé' * (k % 7 == 0)}\n\taction 0 [{k % 2}]\n"
        f"\t\t{(k + 1) % SIZE} : {1 + k / 7}\n\t\t{k // 2} : 1e-3\n"
        for k in range(SIZE)
    )
    head = f"@type: CTMC\n@reward_models\nr\n@nr_states\n{SIZE}\n@model\n"
    path = tmp_path / "m.drn"
    path.write_text(head + "".join(states).replace(old, new), "utf-8")
    taken, take_block = [], drn_reader._Model.take_block
    monkeypatch.setattr(
        drn_reader._Model, "take_block", lambda *call: taken.append(take_block(*call)) or taken[-1]
    )
    quick = outcome(path)
    assert any(taken) or old
    monkeypatch.setattr(drn_reader._Model, "take_block", lambda *call: False)
    assert quick == outcome(path)
