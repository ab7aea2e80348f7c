"""Sizes past which an input is refused. Each stands well above real use."""

MAX_FILE_BYTES = 2_000_000_000
MAX_TEXT_CATALOG_BYTES = 200_000_000
MAX_WORKBOOK_UNPACKED_BYTES = 2_000_000_000
MAX_DESIGN_ROWS = 20_000_000
