import gzip

import pytest

from app.files.exchange import line_blocks
from app.files.formats import load, save
from solvers.chains import chain_of
from solvers.common import limits
from solvers.common.errors import InputError
from solvers.model.diagram import Arc, Diagram, State

TRA = "# Transitions (CTMC)\n2 3\n0 1 1 a\n0 1 3 b\n1 0 2\n"
LAB = '# Labels\n0="init" 1="deadlock" 2="down"\n1: 0\n0: 2\n'
STA = "# States\n(k)\n0:(7)\n1:(8)\n"


def reward(name, kind, lines):
    return f"# Reward structure {name}\n# {kind} rewards\n2 {len(lines)}\n" + "\n".join(lines) + "\n"


def read(folder, files):
    for name, text in files.items():
        (folder / name).write_bytes(gzip.compress(text.encode()) if name.endswith(".gz") else text.encode())
    remarks = []
    return chain_of(load(folder / next(iter(files)), tell=remarks.append)), " ".join(remarks)


SREW, TREW = reward('"a"', "State", ["1 5"]), reward('"a"', "Transition", ["0 1 10", "0 1 30"])
OTHER = reward('"lost"', "State", ["0 9"])
UNNAMED = [reward("", "State", ["1 5"]), reward("", "State", ["0 9"]), TREW.replace('"a"', "")]


@pytest.mark.parametrize(
    ("files", "says"),
    [
        ({"m.pexp": "\n".join([TRA, STA, LAB, SREW, TREW])}, ""),
        ({"m.pexp.gz": "\n".join([TRA, STA, LAB, SREW, OTHER, TREW])}, "not: lost"),
        ({"m.pexp": "\n".join([TRA, LAB, *UNNAMED])}, "not: #2"),
        ({"m.tra": TRA, "m.lab": LAB, "m1.srew": SREW, "m1.trew": TREW, "m2.srew": OTHER}, "not: m2.srew"),
        ({"m.tra.gz": TRA, "m.lab.gz": LAB, "m.sta": STA, "m.srew.gz": SREW, "m.trew": TREW}, ""),
        ({"m.tra": TRA, "m.lab": LAB, "m.srew": SREW, "m.trew": "2 2\n0 1 30 b\n0 1 10 a\n"}, ""),
    ],
)
def test_every_packing_gives_the_same_model(tmp_path, files, says):
    chain, remarks = read(tmp_path, files)
    assert chain.rates.dense().tolist() == [[0, 4], [2, 0]]
    assert (chain.start.tolist(), chain.operable.tolist()) == ([0, 1], [False, True])
    assert chain.rewards.tolist() == [1 * 10 + 3 * 30, 5]
    assert says in remarks if says else not remarks


def test_a_long_combined_file_is_read_in_blocks(tmp_path, monkeypatch):
    monkeypatch.setattr(line_blocks, "_FIRST_BLOCK", 2**10)
    monkeypatch.setattr(line_blocks, "_BLOCK", 2**13)
    size = 2_000
    arcs = "".join(f"{n} {(n + 1) % size} 0.25\n" for n in range(size))
    costs = f"# Transition rewards\n{size} {size}\n" + arcs.replace("0.25", "8.00")
    chain, _ = read(tmp_path, {"m.pexp.gz": f"# Transitions (CTMC)\n{size} {size}\n{arcs}\n{costs}"})
    assert set(chain.rates.outflow()) == {0.25} and set(chain.rewards) == {2}


def test_the_rewards_of_another_model_are_left_alone(tmp_path):
    assert read(tmp_path, {"m.tra": TRA, "m1.tra": TRA, "m1.srew": SREW})[0].rewards is None


def test_start_lines(tmp_path):
    assert read(tmp_path, {"m.tra": TRA.replace("3\n", "3\n- 1 -\n", 1)})[0].start.tolist() == [0, 1]


@pytest.mark.parametrize(
    ("files", "says"),
    [
        ({"m.pexp": TRA.replace("CTMC", "DTMC")}, "DTMC"),
        ({"m.tra": "# Transitions (MDP)\n2 2 2\n"}, "MDP"),
        ({"m.tra": TRA + "- 0 -\n", "m.lab": LAB}, "different states"),
        ({"m.tra": TRA, "m.trew": "2 1\n0 1 10\n"}, "m.trew: from state 0 to state 1"),
        ({"m.tra": TRA, "m.trew": "2 1\n1 1 10\n"}, "number 0"),
        ({"m.tra": TRA, "m.srew": "2 2\n0 1\n"}, "promises 2 rewards"),
        ({"m.pexp": TRA + "# Reward structure\n2 0\n"}, "line 7"),
    ],
)
def test_faults_are_named(tmp_path, files, says):
    with pytest.raises(InputError, match=says):
        read(tmp_path, files)


@pytest.mark.parametrize(("head", "doubted"), [("2 3", True), ("ctmc", False), (TRA[:24], False)])
def test_rows_that_sum_to_one_are_doubted(tmp_path, head, doubted):
    _, remarks = read(tmp_path, {"m.tra": head + "\n0 0 0.9\n0 1 0.1\n1 0 1\n"})
    assert ("probabilities" in remarks) == doubted


@pytest.mark.parametrize("suffix", ["sojourn", "csv", "drn", "tra"])
def test_gzipped_files_and_their_limit(tmp_path, monkeypatch, suffix):
    plain, packed = tmp_path / f"m.{suffix}", tmp_path / f"m.{suffix}.gz"
    save(Diagram((State("1"), State("2")), (Arc("1", "2", "0.5"), Arc("2", "1", "4"))), plain)
    packed.write_bytes(gzip.compress(plain.read_bytes() + b"\n" * 5000))
    assert chain_of(load(packed)).rates.dense().tolist() == [[0, 0.5], [4, 0]]
    with monkeypatch.context() as patch:
        patch.setattr(limits, "MODEL_FILE_BYTES", 4000)
        patch.setattr(line_blocks, "MOST_BYTES", 4000)
        with pytest.raises(InputError, match="larger than"):
            load(packed)
    packed.write_bytes(packed.read_bytes()[:-12])
    with pytest.raises(InputError, match="cut short"):
        load(packed)


def test_exports_have_headers_and_no_keywords(tmp_path):
    states = (State("1", label="rate=1", reward="-2"), State("2", label="rate=0", extra={"tags": ["lts"]}))
    model = Diagram(states, (Arc("1", "2", "0.5"), Arc("2", "1", "4")))
    for name in ("m.tra", "m.sm", "m.drn"):
        assert "negative" in " ".join(save(model, tmp_path / name, dialect="prism"))
    heads = {file.suffix: file.read_text().split("\n")[:2] for file in tmp_path.iterdir()}
    assert heads[".tra"] == ["# Transitions (CTMC)", "2 2"]
    assert heads[".sta"] == ["# States", "(rate_)"]
    assert heads[".lab"] == ["# Labels", '0="init" 1="deadlock" 2="down" 3="lts_"']
    assert heads[".srew"] == ['# Reward structure "reward"', "# State rewards"]


def test_an_export_does_not_adopt_numbered_rewards(tmp_path):
    (tmp_path / "m1.srew").write_text(SREW)
    with pytest.raises(InputError, match=r"m1\.srew would be read"):
        save(Diagram((State("1"), State("2")), (Arc("1", "2", "1"),)), tmp_path / "m.tra")
