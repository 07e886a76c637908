"""The office's child: one line of JSON in, `[name, arguments]`, and one line out, until its input closes."""

import datetime
import json
import os
import sys
from typing import Any

from xlgeo.errors import NAME, CellError
from xlgeo.functions.call import call_guarded
from xlgeo.functions.registry import ENTRIES

READY = "xlgeo is ready"
_DAY_ZERO, _DAYS = datetime.datetime(1899, 12, 30), (-600_000, 2_900_000)


def _date(cell: dict[str, float]) -> datetime.datetime:
    return _DAY_ZERO + datetime.timedelta(min(max(cell["date"], _DAYS[0]), _DAYS[1]))


def _for_calc(value: Any) -> Any:
    if isinstance(value, list):
        return [_for_calc(item) for item in value]
    if isinstance(value, CellError):
        return {"error": str(value)}
    return value if isinstance(value, str) else float(value)


def answer(line: str, lang: str = "en") -> str:
    """
    >>> answer('["GEO_KA", [[[0.0, 95.0]]]]')
    '[[1.0, {"error": "#NUM!"}]]'
    """
    name, cells = json.loads(line, object_hook=_date)
    if not (entry := ENTRIES.get(name)):
        return json.dumps(_for_calc(CellError(NAME)))
    cells = [None if cell == "" else cell for cell in cells]
    return json.dumps(_for_calc(call_guarded(entry, cells, lang=lang)))


def main(lang: str = "en") -> None:
    # Whatever a library prints must not pass for an answer.
    with open(os.dup(1), "w", buffering=1, encoding="ascii") as answers, open(os.devnull, "wb") as nowhere:
        for stream in (1, 2):
            os.dup2(nowhere.fileno(), stream)
        print(READY, file=answers)
        for line in sys.stdin:
            print(answer(line, lang), file=answers)


if __name__ == "__main__":
    main(*sys.argv[1:])
