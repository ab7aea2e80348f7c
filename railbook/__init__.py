"""Linear-guide catalogs in one traceable warehouse, and load checks against every part in it.

This package is Railbook's only public Python.
"""

from railbook.clashes import require_our_own

require_our_own("schemas")

from railbook.api import Warehouse, confirm, open_warehouse, prices, refresh
from schemas.errors import InputError
from schemas.version import __version__

__all__ = ["InputError", "Warehouse", "__version__", "confirm", "open_warehouse", "prices", "refresh"]
