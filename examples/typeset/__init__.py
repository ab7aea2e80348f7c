"""Typesets the bundled sample catalogs: `python -m examples.typeset`. The tests make later editions with it too."""
