"""Geotechnical calculations as Excel functions.

The public Python interface is `xlgeo.udfs` and the names exported here; every other module is internal.
"""

from xlgeo.errors import CellError, InputError

__all__ = ["CellError", "InputError", "__version__"]
__version__ = "0.3.0.dev0"
