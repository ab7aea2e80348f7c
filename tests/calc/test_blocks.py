"""Results are the same wherever they wait, and whichever run of designs is asked for."""

import pickle
from itertools import pairwise

import numpy as np
import pandas as pd
import psutil
import pytest

from calc.bulk import blocks, cohorts
from calc.bulk.results import Results, Wording
from calc.bulk.short_reasons import _numbered
from tests.calc.random_designs import random_designs


@pytest.fixture
def results_in(parts, monkeypatch):
    monkeypatch.setattr(cohorts, "_PAIRS_FOR_COHORTS", 2_000)
    monkeypatch.setattr(blocks, "_FEW_VALUES", 10)
    return lambda file: Results(random_designs(60, 8), parts, Wording.SHORT, file)


@pytest.mark.parametrize("folder", [".", "missing"])
def test_runs_of_designs_from_the_disk_equal_the_whole_from_memory(results_in, tmp_path, folder):
    results = pickle.loads(pickle.dumps(results_in(tmp_path / folder / "results")))
    assert len(list(tmp_path.iterdir())) == (folder == ".")
    runs = [results.frame(start, stop) for start, stop in pairwise([0, 1, 1, 3, 25, 60])]
    whole, plain = results_in(None).frame(), dict.fromkeys(("design", "reason"), "str")
    pd.testing.assert_frame_equal(
        pd.concat(runs, ignore_index=True).astype(plain), whole.astype(plain), check_exact=True
    )
    assert sorted(whole["reason"].cat.categories) == sorted(set(whole["reason"]))


def test_a_caller_may_change_any_cell(results_in):
    frame = results_in(None).frame()
    for name in frame:
        frame.loc[0, name] = frame.loc[len(frame) - 1, name]
    pd.testing.assert_series_equal(frame.iloc[0], frame.iloc[-1], check_names=False)


@pytest.mark.parametrize("damage", [lambda path: path.write_bytes(path.read_bytes()[:-1]), lambda path: path.unlink()])
def test_a_file_that_was_cut_short_or_removed_gives_no_results(results_in, tmp_path, damage):
    results = results_in(path := tmp_path / "results")
    damage(path)
    with pytest.raises(OSError, match="cut short"):
        results.frame()
    assert str(path) not in [each.path for each in psutil.Process().open_files()]


def test_a_file_that_was_overwritten_gives_no_results(results_in, tmp_path):
    results = results_in(path := tmp_path / "results")
    path.write_bytes(b"\xff" * path.stat().st_size)
    with pytest.raises(ValueError, match="codes"):
        results.frame()


def test_results_share_a_reason_only_if_they_have_the_same_clauses_however_many_there_are():
    masks = np.tile(np.random.default_rng(0).random((150, 1)) < 0.1, 300)
    masks[np.arange(150), np.arange(150)] ^= True
    assert _numbered(np.zeros(300, dtype=int), list(masks)).tolist() == [*range(150), *[150] * 150]
