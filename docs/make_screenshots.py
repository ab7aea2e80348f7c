"""Takes the README's pictures from a fresh demo: `python -m docs.make_screenshots`. It needs Chromium on PATH."""

from __future__ import annotations

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

IMAGES = Path(__file__).parent / "images"
RAILBOOK = [sys.executable, "-m", "railbook"]
DESIGN = "Transfer table"


def _workbench(page: Page, folder: Path) -> None:
    command = [*RAILBOOK, "ui", "--no-browser", "--db", "demo.duckdb"]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            page.set_viewport_size({"width": 1280, "height": 900})
            page.goto(server.stdout.readline().strip())
            page.wait_for_selector("#design-list option", state="attached")
            for group in ("Rails and carriages", "Where the load and the drive act", "Duty, life and safety"):
                page.get_by_text(group).click()
            page.select_option("[name=rails]", "2")
            page.select_option("[name=carriages_per_rail]", "2")
            fields = {"design": DESIGN, "carriage_spacing": "200", "rail_spacing": "12 in", "load_along": "60"}
            for name, text in (
                fields | {"load_across": "40", "load_above": "90", "life": "20000", "load": "350 kg"}
            ).items():
                page.fill(f"[name={name}]", text)
            page.get_by_text("Where the load and the drive act").click()
            page.get_by_text("Duty, life and safety").click()
            page.wait_for_selector("#advice:not(.stale) .sketch")
            page.evaluate("scrollTo(0, 0)")
            page.screenshot(path=IMAGES / "workbench.png")
        finally:
            server.terminate()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        for command in ("demo", "review"):
            subprocess.run([*RAILBOOK, command, "--db", "demo.duckdb"], cwd=folder, check=True)
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.set_viewport_size({"width": 1280, "height": 1165})
        for name, is_ready in (("report", "#matrix table"), ("review", "#conflicts")):
            page.goto((Path(folder) / f"railbook-{name}.html").as_uri())
            page.wait_for_selector(is_ready)
            page.screenshot(path=IMAGES / f"{name}.png")
        _workbench(page, Path(folder))
