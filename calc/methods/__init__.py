"""The calculation methods that a profile can name. Each module lists its groups of checks in GROUPS."""
