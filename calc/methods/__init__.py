"""Designs and a guide go in, and the load and life checks of the guide's vendor or standard come out."""
