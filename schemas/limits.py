"""Sizes past which an input is refused. Each stands well above real use."""

MAX_FILE_BYTES = 2_000_000_000
MAX_TEXT_CATALOG_BYTES = 200_000_000
MAX_WORKBOOK_UNPACKED_BYTES = 2_000_000_000
MAX_DESIGN_ROWS = 20_000_000
MAX_LOAD_ROWS = 3_000_000
MAX_PRICE_ROWS = 500_000
MAX_LOADS_PER_DESIGN = 50
MAX_MOVES_PER_DESIGN = 50

MAX_PDF_PAGES = 20_000
MAX_PAGE_OBJECTS = 500_000
MAX_PAGE_CHARACTERS = 200_000
MAX_PAGE_SECONDS = 30
MAX_OCR_PAGE_SECONDS = 600
#: The resident memory of a process that reads pages.
MAX_WORKER_BYTES = 3_000_000_000
#: Nothing is refused for this one: the files that were used longest ago leave the cache.
MAX_PAGE_CACHE_BYTES = 500_000_000
MAX_PICTURE_PIXELS = 80_000_000
MAX_PICTURE_FRAMES = 50

#: Nor for this one. Loading libraries and checking designs make many objects and next to no cycles to collect.
OBJECTS_BETWEEN_COLLECTIONS = 100_000
