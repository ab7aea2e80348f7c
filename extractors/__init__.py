"""Files to tables, and tables to observations.

file -> pages -> tables -> observations
"""
