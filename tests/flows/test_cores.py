import os
import time
from functools import partial
from itertools import count, islice

import psutil
import pytest

from flows.workers import cores
from flows.workers.cores import helpers_started, on_all_cores


@pytest.fixture(autouse=True)
def one_helper(monkeypatch):
    monkeypatch.setattr(cores, "helper_count", lambda: 1)


def in_python(source):
    """A function that a helper can load without importing this file."""
    return partial(eval, source)


def until_the_helper_has_worked(folder, in_helper):
    """Each item is a namespace for eval. The caller waits until the helper has left a mark."""
    source = (
        f"(n, __import__('os').getpid(), __import__('os').getpid() == {os.getpid()} or "
        f"(open({str(folder / 'mark')!r}, 'w').close(), {in_helper}))"
    )
    found, end = [], time.monotonic() + 60
    for result in on_all_cores(in_python(source), ({"n": n} for n in count())):
        found.append(result)
        time.sleep(0.01)
        if (folder / "mark").exists():
            end = min(end, time.monotonic() + 0.2)
        if time.monotonic() > end:
            break
    assert (folder / "mark").exists()
    assert [n for n, *_ in found] == list(range(len(found)))
    return {pid for _, pid, _ in found}


def test_results_keep_their_order_and_no_helper_is_left(tmp_path):
    processes = until_the_helper_has_worked(tmp_path, "print('noise')")
    (helper,) = processes - {os.getpid()}
    assert not psutil.pid_exists(helper)


@pytest.mark.parametrize("mishap", ["1 / 0", "__import__('os')._exit(9)"])
def test_what_a_helper_fails_at_is_done_again(tmp_path, mishap):
    assert until_the_helper_has_worked(tmp_path, mishap) == {os.getpid()}


def test_an_error_is_raised_as_without_helpers():
    with pytest.raises(ZeroDivisionError):
        list(on_all_cores(in_python("1 / n"), [{"n": 1}, {"n": 0}, {"n": 2}]))


def test_only_a_few_items_are_taken_ahead():
    items = count()
    assert list(islice(on_all_cores(abs, items), 3)) == [0, 1, 2]
    assert next(items) < 10


def test_a_helper_that_was_started_ahead_is_the_one_that_works(tmp_path):
    before = set(psutil.Process().children())
    with helpers_started("json"):
        (started,) = set(psutil.Process().children()) - before
        assert list(on_all_cores(abs, [-1])) == [1]
        assert until_the_helper_has_worked(tmp_path, "0") - {os.getpid()} == {started.pid}


def test_a_helper_that_was_not_needed_is_ended():
    before = set(psutil.Process().children())
    with helpers_started("json"):
        assert list(on_all_cores(abs, [-1])) == [1]
    assert set(psutil.Process().children()) <= before
