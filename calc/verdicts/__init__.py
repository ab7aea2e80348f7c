"""Checks go in, and a verdict comes out, with its reasons and what it assumed."""
