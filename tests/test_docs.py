import re
from pathlib import Path

import pytest

from docs.make_reference import PAGE, reference
from tests.support import query

ROOT = Path(__file__).parents[1]
RECIPES = re.findall(r"^## (.+)\n(?s:.*?)```sql\n((?s:.*?))```", (ROOT / "docs/sql.md").read_text("utf-8"), re.M)


@pytest.mark.parametrize("sql", [sql for _, sql in RECIPES], ids=[title for title, _ in RECIPES])
def test_each_recipe_finds_something_in_the_samples(samples_db, sql):
    assert query(samples_db, sql)


def test_the_schema_reference_is_current():
    assert PAGE.read_text("utf-8") == reference(), "run python -m docs.make_reference"
