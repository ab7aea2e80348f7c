import pint
import pytest

from schemas.units import DESIGN_UNITS, UNITS, find_design_unit, find_unit, units_spelled

REGISTRY = pint.UnitRegistry()


@pytest.mark.parametrize("unit", UNITS + DESIGN_UNITS, ids=lambda unit: unit.name)
def test_every_factor_is_pints(unit):
    assert unit.to_base(37.0) == pytest.approx(REGISTRY.Quantity(37.0, unit.name).to(unit.base).magnitude, rel=1e-10)


@pytest.mark.parametrize(
    ("spelling", "base", "name"),
    [("ft lbs", "N*m", "ft*lbf"), ("Nm", "N*m", "N*m"), ("mm ⁴", "mm^4", "mm^4"), ("° F", "degC", "degF")],
)
def test_spellings(spelling, base, name):
    assert find_unit(spelling, base).name == name


def test_a_conversion_leaves_no_binary_noise():
    assert (find_unit("kN", "N").to_base(1.1), find_unit("°F", "degC").to_base(194)) == (1100, 90)


@pytest.mark.parametrize("letter", ["t", "T"])
def test_only_designs_have_the_tonne(letter):
    assert find_design_unit(letter, "kg").to_base(2) == 2000
    assert (find_unit(letter, "kg"), units_spelled(letter)) == (None, ())
