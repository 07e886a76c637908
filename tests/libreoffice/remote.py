"""Drives one office for the tests. It runs in the Python that comes with the office: one line of JSON each way."""

import json
import sys
import time

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException


def connect(pipe):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    for _ in range(1200):
        try:
            return resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
        except NoConnectException:
            time.sleep(0.1)
    raise TimeoutError("the office did not start")


class Commands:
    def __init__(self, context):
        self.service = lambda name: context.ServiceManager.createInstanceWithContext(f"com.sun.star.{name}", context)
        self.desktop, self.document = self.service("frame.Desktop"), None

    def _cells(self, place):
        """A defined name, or an address on the first sheet."""
        names = self.document.NamedRanges
        if names.hasByName(place):
            return names.getByName(place).getReferredCells()
        return self.document.Sheets[0].getCellRangeByName(place)

    def open(self, url="private:factory/scalc"):
        if self.document:
            self.document.close(True)
        self.document = self.desktop.loadComponentFromURL(url, "_blank", 0, ())

    def read(self, place):
        """Rows of values, with an error as [its text]."""
        cells = self._cells(place)
        return [
            [[cells.getCellByPosition(j, i).getString()] if value is None else value for j, value in enumerate(row)]
            for i, row in enumerate(cells.getDataArray())
        ]

    def write(self, place, rows):
        self._cells(place).setDataArray(rows)

    def enter(self, place, formula):
        cells = self._cells(place)
        cells.setArrayFormula(formula) if ":" in place else cells.setFormula(formula)

    def type(self, place, text):
        self._cells(place).FormulaLocal = text

    def insert(self, sheet, axis, before, count):
        """`axis` is Rows or Columns; a negative count deletes."""
        lines = getattr(self.document.Sheets[sheet], axis)
        (lines.insertByIndex if count > 0 else lines.removeByIndex)(before - 1, abs(count))

    def rename(self, sheet, title):
        self.document.Sheets[sheet].Name = title

    def recalculate(self):
        self.document.calculateAll()

    def modified(self):
        return self.document.isModified()

    def read_only(self):
        return self.document.isReadonly()

    def warned(self):
        return self.document.CurrentController.hasInfobar("xlgeo")

    def save(self, url, kind="Calc MS Excel 2007 XML"):
        self.document.storeToURL(url, (PropertyValue(Name="FilterName", Value=kind),))

    def use_locale(self, locale):
        """From the office's next start."""
        path = (PropertyValue(Name="nodepath", Value="/org.openoffice.Setup/L10N"),)
        provider = self.service("configuration.ConfigurationProvider")
        settings = provider.createInstanceWithArguments("com.sun.star.configuration.ConfigurationUpdateAccess", path)
        settings.ooSetupSystemLocale = locale
        settings.commitChanges()

    def store_basic(self):
        self.service("script.ApplicationScriptLibraryContainer").storeLibraries()

    def quit(self):
        if self.document:
            self.document.close(True)
        self.desktop.terminate()


if __name__ == "__main__":
    commands = Commands(connect(sys.argv[1]))
    for line in sys.stdin:
        name, *arguments = json.loads(line)
        try:
            print(json.dumps({"value": getattr(commands, name)(*arguments)}), flush=True)
        except Exception as error:
            print(json.dumps({"fault": repr(error)}), flush=True)
