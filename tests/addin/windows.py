"""xlwings as it is on Windows, with stand-ins for pywin32. Importing this changes the process for good."""

import concurrent.futures  # noqa: F401 (xlwings uses it without importing it)
import ctypes
import datetime
import sys
from typing import NamedTuple
from unittest import mock

import xlwings

VT_ERROR = 10


class VARIANT(NamedTuple):
    varianttype: int
    value: int


for name in [
    "pythoncom",
    "pywintypes",
    "win32api",
    "win32con",
    "win32event",
    "win32gui",
    "win32process",
    "win32timezone",
    "win32com",
    "win32com.client",
    "win32com.server",
    "win32com.server.dispatcher",
    "win32com.server.policy",
    "win32com.server.util",
    "xlwings._win32patch",
]:
    sys.modules[name] = stand_in = mock.MagicMock(name=name, __file__=name)
    parent, _, child = name.rpartition(".")
    if parent:
        setattr(sys.modules[parent], child, stand_in)
sys.modules["pywintypes"].TimeType = datetime.datetime
sys.modules["win32com.client"].VARIANT = VARIANT
sys.modules["win32com.server.util"].unwrap.side_effect = ValueError

with mock.patch.multiple(ctypes, create=True, oledll=mock.MagicMock(), windll=mock.MagicMock(), PyDLL=mock.MagicMock()):
    from xlwings import _xlwindows, com_server, udfs

xlwings.engines.add(xlwings.Engine(impl=_xlwindows.engine))
xlwings.engines.active = xlwings.engines["excel"]
xlwings.func, xlwings.arg, xlwings.ret = udfs.xlfunc, udfs.xlarg, udfs.xlret
server = com_server.XLPython()
generate_vba_wrapper = udfs.generate_vba_wrapper
