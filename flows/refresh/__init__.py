"""Catalog files go in, and a refreshed warehouse comes out: `plan` says what is new, and `flow` reads and loads it."""
