"""The feasibility report, as HTML, Excel, CSV or Parquet."""

ENDINGS = (".html", ".xlsx", ".csv", ".parquet")
