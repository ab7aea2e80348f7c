"""Takes the README's two pictures from a fresh demo: `python -m docs.make_screenshots`. It needs Chromium on PATH."""

from __future__ import annotations

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

IMAGES = Path(__file__).parent / "images"

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        for command in ("demo", "review"):
            subprocess.run([sys.executable, "-m", "railbook", command, "--db", "demo.duckdb"], cwd=folder, check=True)
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.set_viewport_size({"width": 1280, "height": 1165})
        for name, is_ready in (("report", "#matrix table"), ("review", "#conflicts")):
            page.goto((Path(folder) / f"railbook-{name}.html").as_uri())
            page.wait_for_selector(is_ready)
            page.screenshot(path=IMAGES / f"{name}.png")
