"""Storage, views, reconciliation and edition diffs."""
