"""Files to tables, and tables to observations."""
