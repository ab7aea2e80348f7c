"""The feasibility report as one HTML file."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import pandas as pd
from jinja2 import Environment, PackageLoader


def write_html(results: pd.DataFrame, editions: list[dict[str, Any]], path: Path) -> None:
    ordered = results.sort_values(["design_row", "verdict"], kind="stable").astype(object)
    designs = [rows.to_dict("records") for _, rows in ordered.where(ordered.notna(), None).groupby("design_row")]
    feasible = sum(rows[0]["verdict"] == "pass" for rows in designs)
    template = Environment(loader=PackageLoader("reports"), autoescape=True).get_template("report.html")
    path.write_text(template.render(designs=designs, feasible=feasible, editions=editions), encoding="utf-8")
