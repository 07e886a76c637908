"""The part of xlgeo that runs in the office's own Python, which may be old and has only the standard library.

Basic starts it and hands it each call. Everything is calculated in a child process, one line of JSON
each way. The child's command was fixed at installation.
"""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any, ClassVar

import unohelper
from com.sun.star.document import XDocumentEventListener
from com.sun.star.task import XJob
from xlgeo_cells import from_calc, to_calc
from xlgeo_child import Child
from xlgeo_formulas import calls_us, rebind, zero_or_skipped
from xlgeo_stored import show_as_stored

MODULE = "xlgeo"
_FOLDER = Path(__file__).parent
_SETTINGS = json.loads((_FOLDER / "settings.json").read_text("utf-8"))
_WARNING_BAR = 2


class Bridge(unohelper.Base, XJob, XDocumentEventListener):  # type: ignore[misc]
    child, told = Child(_SETTINGS["command"], _SETTINGS["ready"]), False
    # The documents that call us and have no window yet, and whether each was calculated.
    opening: ClassVar[dict[str, bool]] = {}
    loading: ClassVar[list[Any]] = []

    def __init__(self, context: Any) -> None:
        self._context = context

    def _service(self, name: str) -> Any:
        return self._context.ServiceManager.createInstanceWithContext("com.sun.star." + name, self._context)

    def execute(self, arguments: Any) -> Any:
        """One call of a function; or, with none, the office's start."""
        if arguments:
            return self._call(arguments[0].Name, arguments[0].Value)
        self._set_wrappers(True)
        events = self._context.getValueByName("/singletons/com.sun.star.frame.theGlobalEventBroadcaster")
        return events.addDocumentEventListener(self)

    def disposing(self, event: Any) -> None:
        """The office is closing."""

    def documentEventOccured(self, event: Any) -> None:
        name, document = event.EventName, event.Source
        if name == "OnCloseApp":
            self._set_wrappers(False)
        elif name == "OnLoadFinished" and calls_us(document):
            Bridge.opening[document.RuntimeUID] = working = self.child.start()
            if working:
                rebind(document, _SETTINGS["names"])
                # Without this, what depends on an imported array formula keeps its stored value after an edit.
                Bridge.loading = [document]
                try:
                    document.calculateAll()
                finally:
                    Bridge.loading = []
            else:
                show_as_stored(document)
        elif name == "OnLoad" and getattr(document, "RuntimeUID", None) in Bridge.opening:
            charts = [chart.EmbeddedObject for sheet in document.Sheets for chart in sheet.Charts]
            for part in filter(None, (*charts, document)):
                part.setModified(False)
            if not Bridge.opening.pop(document.RuntimeUID):
                self._tell(document)

    def _set_wrappers(self, present: bool) -> None:
        """A cell finds a Basic function only in the library Standard."""
        libraries = self._service("script.ApplicationScriptLibraryContainer")
        libraries.loadLibrary("Standard")
        standard = libraries.getByName("Standard")
        if standard.hasByName(MODULE):
            standard.removeByName(MODULE)
        if present:
            standard.insertByName(MODULE, (_FOLDER / "calls.bas").read_text("utf-8"))

    def _call(self, name: str, arguments: Any) -> Any:
        cells = [from_calc(argument) for argument in arguments]
        for number in _SETTINGS["zero_matters"].get(name, ()):
            if cells[number] == 0:
                documents = Bridge.loading or list(self._service("frame.Desktop").Components)
                cells[number] = zero_or_skipped(documents, name, number)
        answer = self.child.ask([name, cells])
        if answer is None and self.child.fault and not Bridge.told:
            self._tell(self._service("frame.Desktop").getCurrentComponent())
        return to_calc({"error": "#N/A"} if answer is None else answer)

    def _tell(self, document: Any) -> None:
        """In a bar over the sheet: a dialog in the middle of a calculation could hang the office."""
        view, text = getattr(document, "CurrentController", None), f"{_SETTINGS['no_python']} ({self.child.fault})"
        if view and hasattr(view, "appendInfobar") and not view.hasInfobar(MODULE):
            view.appendInfobar(MODULE, "xlgeo", text, _WARNING_BAR, (), True)
            Bridge.told = True


g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(Bridge, "xlgeo.Bridge", ("xlgeo.Bridge",))
