"""Results are the same wherever they wait, and whichever run of designs is asked for."""

import pickle
from itertools import pairwise

import numpy as np
import pandas as pd
import psutil
import pytest

from calc import cell_files, check
from calc.case_table import Wording
from calc.cell_files import CellFile
from calc.verdicts.clauses import Clause, cases_of, texts_of
from tests.calc.random_designs import random_designs


@pytest.fixture
def blocks_in(parts, monkeypatch):
    monkeypatch.setattr(check, "_CELLS_FOR_COHORTS", 200)
    monkeypatch.setattr(cell_files, "_FEW_CELLS", 10)
    return lambda file: check.check_in_blocks(random_designs(60, 8), parts, Wording.SHORT, file)


@pytest.mark.parametrize("folder", [".", "missing"])
def test_runs_of_designs_from_the_disk_equal_the_whole_from_memory(blocks_in, tmp_path, folder):
    blocks = pickle.loads(pickle.dumps(blocks_in(CellFile(tmp_path / folder))))
    assert len(list(tmp_path.iterdir())) == (folder == ".")
    assert max(len(block.carriages) for block in blocks.blocks) > 1
    runs = [blocks.frame(start, stop) for start, stop in pairwise([0, 1, 1, 3, 25, 60])]
    whole = blocks_in(None).frame()
    plain = dict.fromkeys(("design", "reason"), "str")
    pd.testing.assert_frame_equal(
        pd.concat(runs, ignore_index=True).astype(plain), whole.astype(plain), check_exact=True
    )
    for frame in (*runs, whole):
        assert sorted(frame["reason"].cat.categories) == sorted(set(frame["reason"]))
    blocks.file.discard()
    assert list(tmp_path.iterdir()) == []


def test_a_caller_may_change_any_cell(blocks_in):
    frame = blocks_in(None).frame()
    for name in frame:
        frame.loc[0, name] = frame.loc[len(frame) - 1, name]
    pd.testing.assert_series_equal(frame.iloc[0], frame.iloc[-1], check_names=False)


def test_a_file_that_was_cut_short_gives_no_results(blocks_in, tmp_path):
    blocks = blocks_in(CellFile(tmp_path))
    (path,) = tmp_path.iterdir()
    path.write_bytes(path.read_bytes()[:-1])
    with pytest.raises(OSError, match="cut short"):
        blocks.frame()
    assert str(path) not in [each.path for each in psutil.Process().open_files()]


def test_a_file_that_was_overwritten_gives_no_results(blocks_in, tmp_path):
    blocks = blocks_in(CellFile(tmp_path))
    (path,) = tmp_path.iterdir()
    path.write_bytes(b"\xff" * path.stat().st_size)
    with pytest.raises(IndexError):
        blocks.frame()


def test_each_cell_gets_its_own_clauses_however_many_there_are():
    random = np.random.default_rng(0)
    masks = np.tile(random.random((150, 1)) < 0.1, 300)
    masks[np.arange(150), np.arange(150)] ^= True
    clauses = [Clause(f"{at}.", mask) for at, mask in enumerate(masks)]
    cases = cases_of(clauses, np.zeros(300, dtype=int))
    said = texts_of(clauses, cases.chosen).joined().take(cases.of_cells).to_pylist()
    assert said == [" ".join(f"{at}." for at in np.flatnonzero(cell)) for cell in masks.T]
    assert len(cases.chosen) == 151
