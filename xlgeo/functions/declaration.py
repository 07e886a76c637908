"""The one declaration from which a function's callable, twin, VBA wrapper, help and reference page all come."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from xlgeo.functions.limits import MAX_ROWS, ROUNDING, SMALLEST
from xlgeo.functions.reading.cells import Grid
from xlgeo.functions.reading.fields import Argument, Choice, Number, Option, Range
from xlgeo.functions.wording import Text
from xlgeo.solver.outcome import Floats, Note

# Stands for kN, or for kN/m when `length` makes the footing a strip.
FORCE = "kN, kN/m"
# The rows of a steps table that a sheet looks for. No input or step may pass for one.
RESERVED_KEYS = frozenset({"key", "result", "note", "warning", "error"})
# The loosest repeatability that may be declared, so that a value that is 1% off never passes.
LOOSEST = 5e-3

LANG = Choice(
    "lang",
    Text("language of descriptions and messages", "язык описаний и сообщений"),
    {"en": ("english", "английский"), "ru": ("russian", "рус", "русский")},
    default="en",
)
GAMMA_W = Number("gamma_w", "kN/m³", Text("unit weight of water", "удельный вес воды"), SMALLEST).optional(9.81)
ROWS = Number(
    "rows",
    "",
    Text("pad a table with empty text to this height", "дополнить таблицу до этого числа строк"),
    0,
    MAX_ROWS,
    whole=True,
).optional(0)
SHARED_OPTIONS: tuple[Option, ...] = (LANG, GAMMA_W, ROWS)
# Every function that takes a table of soils has this option.
LIMIT_STATE = Choice(
    "limit_state",
    Text(
        "which values to read where a table of soils has both limit states; by default 1, but 2 for settlement",
        "какие значения читать, если в таблице грунтов есть обе группы предельных состояний; обычно 1, для осадки 2",
    ),
    {"1": ("I",), "2": ("II",)},
)

OPTIONS_HELP = Text(
    'a two-column range of keys and values, or text such as "lang=ru; rows=40"',
    'диапазон из двух столбцов (ключ, значение) или текст вида "lang=ru; rows=40"',
)


@dataclass(frozen=True)
class Step:
    """A row of the steps table: the attribute `key` of the solver's result. A term that is None is left out."""

    key: str
    unit: str
    en: str
    ru: str


@dataclass(frozen=True)
class Example:
    """A call whose answer is known from elsewhere. It serves the reference, the self-test and the tests."""

    arguments: tuple[Any, ...]
    expected: float
    source: str
    options: str = ""
    tolerance: float = 0.002
    # Row and column, from 0, of the expected value in a table. A negative row counts from the end.
    at: tuple[int, int] = (0, 0)
    # The arguments that follow the options.
    after: tuple[Any, ...] = ()


@dataclass(frozen=True)
class Mechanics:
    """What mechanics demands of a result. docs/mechanics.md states each law, and the sweep that asks them.

    `safer` is the way that the result moves as things get better; `side=passive` reverses it.
    `laws` names those that apply, of: sides mirror split strength weight water support load continuity.
    A table that only shows another function's result names it in `view_of`. `Mechanics()` says that no law applies.
    """

    safer: Literal["higher", "lower", "nearer zero"] | None = None
    laws: str = ""
    view_of: str = ""


@dataclass(frozen=True, kw_only=True)
class Function:
    """A worksheet function.

    `solve` takes the arguments and `options` by name and returns a result with `value` and `warnings`.
    `after_options` holds optional arguments that follow the options, where a released function can gain one.
    With `table`, the function returns that view of the result, and has no twin.
    With `columns` too, its numbers take ranges, and it returns that header over `table`'s row for each position.
    `doubts`, if given, takes the same and returns warnings that are too costly to look for outside the twin.
    `batch`, if given, is `solve` for arrays of numbers; it returns NaN where `solve` would refuse.
    `repeatability` is the share by which the result may differ on another processor. `working_repeatability` is that of
    the steps, or of a table's cells, where they repeat less closely: a least value is surer than the place of it.
    """

    name: str
    summary: Text
    arguments: tuple[Argument, ...]
    solve: Callable[..., Any]
    example: Example
    mechanics: Mechanics
    options: tuple[Option, ...] = ()
    after_options: tuple[Argument, ...] = ()
    unit: str = ""
    steps: tuple[Step, ...] = ()
    formula: Text | None = None
    doubts: Callable[..., tuple[Note, ...]] | None = None
    table: Callable[[Any], Grid] | None = None
    columns: tuple[str, ...] = ()
    batch: Callable[..., Floats] | None = None
    repeatability: float = ROUNDING
    working_repeatability: float = ROUNDING

    def __post_init__(self) -> None:
        if taken := RESERVED_KEYS.intersection(map(str.lower, self.keys)):
            raise ValueError(f"{self.name}: {', '.join(sorted(taken))} has its own meaning in a steps table")
        if self.working_share > LOOSEST:
            raise ValueError(f"{self.name}: a repeatability over {LOOSEST} would hide an edit; converge the solver")

    @property
    def all_arguments(self) -> tuple[Argument, ...]:
        return (*self.arguments, *self.after_options)

    @property
    def keys(self) -> list[str]:
        """The inputs and steps, as a steps table names them."""
        return [*map(self.key_of, (*self.all_arguments, *self.options)), *(step.key for step in self.steps)]

    def key_of(self, field: Argument | Option) -> str:
        """An input's key in the steps. Where a step tells what came of it, as `gap` does, the step keeps the name."""
        return field.name + "_asked" * any(step.key == field.name for step in self.steps)

    @property
    def working_share(self) -> float:
        """The repeatability of the steps or the table, which is no closer than the result's."""
        return max(self.repeatability, self.working_repeatability)

    @cached_property
    def all_options(self) -> tuple[Option, ...]:
        graded = any(isinstance(argument, Range) and argument.limit_state for argument in self.arguments)
        shared = (*SHARED_OPTIONS, LIMIT_STATE) if graded else SHARED_OPTIONS
        return self.options + tuple(option for option in shared if option not in self.options)


@dataclass(frozen=True)
class Entry:
    """A name that a formula can call: a function, or its _STEPS twin."""

    function: Function
    twin: bool = False

    @property
    def name(self) -> str:
        return self.function.name + "_STEPS" * self.twin

    @property
    def summary(self) -> Text:
        if not self.twin:
            return self.function.summary
        name = self.function.name
        return Text(
            f"The working of {name}: inputs, terms, result and warnings, or the reason for its error.",
            f"Ход расчёта {name}: исходные данные, слагаемые, результат и предупреждения либо причина ошибки.",
        )

    @property
    def parameters(self) -> list[tuple[str, bool]]:
        """Each parameter's name, and whether it is required. One that stands before a required one is too."""
        arguments = self.function.arguments
        last = max(index for index, argument in enumerate(arguments) if argument.required)
        names = (*(a.name for a in arguments), "options", *(a.name for a in self.function.after_options))
        return [(name, index <= last) for index, name in enumerate(names)]
