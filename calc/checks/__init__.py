"""Designs and a guide go in, and the checks that every carriage must meet come out: fit, limits, drive and clamps."""
