"""How soon the workbench shows a new ranking after a field has changed, beside the same question on the command line.

Run as: python -m benchmarks.workbench. It needs Chromium on PATH.
"""

from __future__ import annotations

import shutil
import subprocess
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

from benchmarks.measuring import RAILBOOK, measure
from schemas.parts import carriages_in
from warehouse.figures import read_parts

CHANGES = 30
_TABLE = {"rails": 2, "carriages_per_rail": 2, "carriage_spacing": 150, "rail_spacing": 400, "load_above": 350}
_CYCLE = {"stroke": 900, "speed": 0.5, "acceleration": 10, "deceleration": 3, "cycles_per_minute": 6, "life_h": 15000}
DESIGNS = {
    "A load alone": {"mounting": "horizontal"},
    "A table on a wall, with a duty cycle": {"mounting": "lateral", "load_along": 120} | _TABLE | _CYCLE,
}
#: From the change of the load to the frame that shows the new ranking or the new advice, in ms.
_CHANGE = """([fields, awaited]) => new Promise(done => {
    const form = document.getElementById("design"), start = performance.now();
    const watcher = new MutationObserver(() => {
        watcher.disconnect();
        requestAnimationFrame(() => done(performance.now() - start));
    });
    watcher.observe(document.getElementById(awaited), {childList: true});
    for (const [name, value] of Object.entries(fields)) form.elements[name].value = value;
    form.elements.load.dispatchEvent(new Event("input", {bubbles: true}));
})"""

if __name__ == "__main__":
    with TemporaryDirectory() as folder, sync_playwright() as playwright:
        db = Path(folder, "demo.duckdb")
        measure(RAILBOOK, "demo", "--db", db, cwd=Path(folder))
        print(len(carriages_in(read_parts(db))), "carriages")
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        with subprocess.Popen([RAILBOOK, "ui", "--no-browser", "--db", db], stdout=subprocess.PIPE) as server:
            try:
                assert server.stdout
                page.goto(server.stdout.readline().decode().strip(), wait_until="networkidle")
                # It reads the parts meanwhile, as it does while a person fills in the form.
                page.wait_for_timeout(3000)
                for name, design in DESIGNS.items():
                    changed = [design | {"load": 400 + 10 * turn} for turn in range(CHANGES)]
                    times, advised = (
                        [page.evaluate(_CHANGE, [each, awaited]) for each in changed]
                        for awaited in ("ranking", "advice")
                    )
                    assert page.locator("[data-sheet]").count()
                    flags = [f"--{stem.replace('_', '-')}={value}" for stem, value in design.items()]
                    command = measure(RAILBOOK, "select", "--db", db, "--load=400", *flags, watch_memory=False)
                    print(
                        f"{name}: median {median(times):.0f} ms, slowest {max(times):.0f} ms; "
                        f"the advice, which waits for a pause in the typing, after {median(advised):.0f} ms; "
                        f"`railbook select` takes {1000 * command.wall:.0f} ms"
                    )
            finally:
                server.terminate()
