import re
import sys
import tomllib
from importlib.metadata import packages_distributions
from pathlib import Path

ROOT = Path(__file__).parents[1]
IMPORT = re.compile(r"^ *(?:import (\w+)[\w.]*(?: as \w+)?(?:  #.*)?$|from (\w+)[\w.]* import )", re.MULTILINE)


def plain(requirement):
    return re.match(r"[\w.-]+", requirement)[0].lower().replace("_", "-")


def test_every_package_that_is_imported_is_declared():
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    project, own = settings["project"], settings["tool"]["hatch"]["build"]["targets"]["wheel"]["packages"]
    extras = project["optional-dependencies"]
    declared = set(map(plain, [*project["dependencies"], *extras["dask"], *extras["ocr"]]))
    sources = (file.read_text("utf-8") for package in own for file in (ROOT / package).rglob("*.py"))
    imported = {"".join(names) for source in sources for names in IMPORT.findall(source)}
    providers, foreign = packages_distributions(), imported - {*own, *sys.stdlib_module_names}
    assert {name for name in foreign if not declared & set(map(plain, providers.get(name, [name])))} == set()
