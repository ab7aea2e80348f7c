"""The size of the HTML report on 10,000 designs, and how soon it opens, beside that on 10 designs.

Run as: python -m benchmarks.large_report WAREHOUSE. It needs Chromium on PATH.
"""

from __future__ import annotations

import shutil
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

from benchmarks.measuring import RAILBOOK, measure
from tests.calc.random_designs import random_designs

if __name__ == "__main__":
    with TemporaryDirectory() as folder, sync_playwright() as playwright:
        designs, report = Path(folder, "designs.csv"), Path(folder, "report.html")
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        for count in (10, 10_000):
            random_designs(count).round(3).to_csv(designs, index=False)
            run = measure(RAILBOOK, "report", designs, "-o", report, "--db", sys.argv[1])
            page, start = browser.new_page(), time.perf_counter()
            page.goto(report.as_uri())
            page.click("#matrix tbody a")
            page.wait_for_selector("#designs > details[open]")
            opened, size = time.perf_counter() - start, report.stat().st_size / 1e6
            print(
                f"{count:>6,} designs: written in {run.wall:.0f} s, {size:.1f} MB, a design open after {opened:.1f} s"
            )
