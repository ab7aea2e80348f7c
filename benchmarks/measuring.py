"""Runs a command and measures all its processes together. It needs Linux or macOS."""

from __future__ import annotations

import os
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from statistics import median
from typing import NamedTuple

import psutil

RAILBOOK = str(Path(sys.executable).with_name("railbook"))
_SAMPLE_SECONDS = 0.2


class Run(NamedTuple):
    wall: float
    cpu: float
    peak_mb: int
    output: str


def measure(
    *command: object,
    cores: int | None = None,
    cwd: Path | None = None,
    watch_memory: bool = True,
    code: Path | None = None,
) -> Run:
    """`code` is a folder with another version of Railbook, which then takes the place of the installed one."""
    environment = os.environ | ({"PYTHONPATH": str(code), "PYTHONSAFEPATH": "1"} if code else {})
    cpu, start, peak = _children_cpu(), time.perf_counter(), 0
    with tempfile.TemporaryFile("w+") as output:
        with subprocess.Popen(list(map(str, command)), stdout=output, cwd=cwd, env=environment) as process:
            if cores and hasattr(os, "sched_setaffinity"):
                os.sched_setaffinity(process.pid, sorted(os.sched_getaffinity(0))[:cores])
            # Waiting with a timeout polls, which would blur a run of a tenth of a second.
            while watch_memory and process.poll() is None:
                peak = max(peak, _resident_bytes(process.pid))
                with suppress(subprocess.TimeoutExpired):
                    process.wait(_SAMPLE_SECONDS)
        wall = time.perf_counter() - start
        if process.returncode:
            sys.exit(f"{command[0]} failed, as shown above")
        output.seek(0)
        return Run(wall, _children_cpu() - cpu, peak // 10**6, output.read().strip())


def compare(job: str, target: float | None, rounds: int, then: Callable[[], Run], now: Callable[[], Run]) -> None:
    compare_each({job: now}, target, rounds, then)


def compare_each(
    jobs: Mapping[str, Callable[[], Run]], target: float | None, rounds: int, then: Callable[[], Run]
) -> None:
    # In turns, so that a slow spell of the machine falls on all alike.
    turns = [(then(), {job: now() for job, now in jobs.items()}) for _ in range(rounds)]
    for job in jobs:
        _print_ratio(job, target, [(baseline, runs[job]) for baseline, runs in turns])


def _print_ratio(job: str, target: float | None, runs: list[tuple[Run, Run]]) -> None:
    ratios = sorted(new.wall / old.wall for old, new in runs)
    spread = f"the rounds gave {ratios[0]:.2f} to {ratios[-1]:.2f}"
    print(f"{job}: {median(ratios):.2f} times as long (target {target}); {spread}")
    for version, own in zip(("baseline", "now"), zip(*runs, strict=True), strict=True):
        wall, cpu = median(run.wall for run in own), median(run.cpu for run in own)
        print(f"  {version:>8}: {wall:.1f} s, {cpu:.1f} s CPU, at most {max(run.peak_mb for run in own)} MB")


def _children_cpu() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def _resident_bytes(pid: int) -> int:
    with suppress(psutil.Error):
        parent = psutil.Process(pid)
        return sum(process.memory_info().rss for process in (parent, *parent.children(recursive=True)))
    return 0
