"""Railbook."""
