import json
import subprocess
import sys

import pytest
from PIL import Image

from extractors.pdf.picture import BODY, HEADER, OUTLINE
from tests.extractors.sheet import PARTS


@pytest.fixture
def tables(sheet, tmp_path):
    sheet.text(50, 50, "Cover")
    sheet.next_page()
    sheet.table(PARTS)
    command = [sys.executable, "-m", "railbook", "tables", sheet.save()]
    return lambda *options: subprocess.run([*command, *options], cwd=tmp_path, capture_output=True, text=True)


def marks(path, box=None):
    with Image.open(path) as picture:
        return {colour for _, colour in picture.crop(box).getcolors(1 << 20)} & {OUTLINE, HEADER, BODY}


def test_with_no_value_every_page_goes_into_a_folder(tables, tmp_path):
    result = tables("--picture", "--format", "json", "--jobs", "1")
    assert len(json.loads(result.stdout)["tables"]) == 1
    assert "sheet-tables" in result.stderr
    assert marks(tmp_path / "sheet-tables/sheet-1.png") == set()
    assert marks(tmp_path / "sheet-tables/sheet-2.png") == {OUTLINE, HEADER, BODY}


def test_one_page_goes_into_the_named_file(tables, tmp_path):
    assert "found.png" in tables("--picture", "found.png", "--pages", "2").stderr
    assert marks(tmp_path / "found.png", (110, 204, 200, 226)) == {HEADER}
    assert marks(tmp_path / "found.png", (110, 230, 200, 280)) == {BODY}


@pytest.mark.parametrize(
    ("options", "code", "message"),
    [(["other.pdf"], 2, "one file"), (["--picture", "sheet.pdf/inside"], 1, "cannot be written")],
)
def test_a_wrong_target(tables, options, code, message):
    result = tables(*options)
    assert (result.returncode, message in result.stderr, "Traceback" in result.stderr) == (code, True, False)
