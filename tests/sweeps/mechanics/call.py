"""A call of a worksheet function, as a user would make it."""

from copy import deepcopy
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tests.helpers import steps
from xlgeo import InputError, udfs
from xlgeo.functions.declaration import Function


@dataclass(frozen=True)
class Call:
    """`given` holds arguments and options by name, and a table as a list of rows by header.

    A path leads to one number: ("phi",), or ("soils", 0, "phi") in a table. `site` is footing, wall or section.
    """

    function: Function
    site: str
    given: dict

    def get(self, name, default=None):
        value = self.given.get(name)
        return default if value is None else value

    def takes(self, name):
        return any(field.name == name for field in (*self.function.all_arguments, *self.function.options))

    def with_(self, **changes):
        """The call with those of the changes that its function takes."""
        taken = {name: value for name, value in changes.items() if self.takes(name)}
        return Call(self.function, self.site, self.given | taken)

    def paths(self, names=None):
        """The paths to all its numbers, or to those of these names."""
        found = []
        for name, value in self.given.items():
            if isinstance(value, list):
                found += [(name, index, column) for index, row in enumerate(value) for column in row]
            else:
                found.append((name,))
        numbers = [path for path in found if isinstance(self.at(path), float)]
        return [path for path in numbers if names is None or path[-1] in names.split()]

    def holder(self, path):
        """The row, or else the arguments, in which a number stands."""
        return self.given if len(path) == 1 else self.given[path[0]][path[1]]

    def at(self, path):
        return self.holder(path)[path[-1]]

    def put(self, numbers):
        """The call with other numbers at some paths."""
        changed = Call(self.function, self.site, deepcopy(self.given))
        for path, number in numbers.items():
            changed.holder(path)[path[-1]] = float(number)
        return changed

    def scaled(self, paths, factor):
        return self.put({path: factor * self.at(path) for path in paths})

    @property
    def cells(self):
        """The keyword arguments of the function in `xlgeo.udfs`."""
        cells = {field.name: _cells(self.get(field.name)) for field in self.function.all_arguments}
        options = {name: value for name, value in self.given.items() if name not in cells and value is not None}
        return cells | {"options": options or None}

    @cached_property
    def result(self):
        """Its numbers: one, a row of factors, or the first column under a header. None if the call is refused."""
        try:
            value = getattr(udfs, self.function.name)(**self.cells)
        except InputError:
            return None
        if self.function.columns:
            value = value[1][0]
        if isinstance(value, str):
            return None
        numbers = np.ravel(value).astype(float)
        assert np.isfinite(numbers).all(), self.typed
        return numbers

    @cached_property
    def steps(self):
        return steps(self.function.name, **self.cells)

    @property
    def typed(self):
        """The call in Python, with every digit, since a jump may lie in the last."""
        listed = ", ".join(f"{name}={value!r}" for name, value in self.cells.items() if value is not None)
        return f"{self.function.name}({listed})"

    def __str__(self):
        shown = "refused" if self.result is None else ", ".join(f"{number:.7g}" for number in self.result)
        return f"{self.typed} = {shown}"


def _cells(value):
    if not isinstance(value, list):
        return value
    return [list(value[0]), *([row[column] for column in value[0]] for row in value)] if value else None
