"""Observations to specs and conflicts. The rules are general: none names a part."""
