"""Where the warehouse is when nobody says."""

import os
from pathlib import Path

DEFAULT_DB = Path("railbook.duckdb")
DB_VARIABLE = "RAILBOOK_DB"


def usual_warehouse() -> Path:
    return Path(os.environ.get(DB_VARIABLE) or DEFAULT_DB)
