"""The function reference, made from the declarations."""

from typing import Any

from xlgeo import language
from xlgeo.functions.call import call
from xlgeo.functions.declaration import SHARED_OPTIONS, Entry, Function
from xlgeo.functions.help import field_help, signature
from xlgeo.functions.reading.fields import nearest
from xlgeo.functions.registry import ENTRIES, SUBJECTS
from xlgeo.functions.wording import Text, unit_name

_ARGUMENTS, _OPTIONS = Text("Arguments", "Аргументы"), Text("Options", "Параметры (options)")
_STEPS, _COLUMNS = Text("Steps, after the inputs", "Ход расчёта, после исходных данных"), Text("Columns", "Столбцы")
_EXAMPLE, _GIVES, _UNIT = Text("Example", "Пример"), Text("gives about", "даёт примерно"), Text("Unit", "Единица")
_AS_ABOVE = Text("as for", "как у")
_REPEATS = Text(
    "Repeats on any machine to a relative {}", "Повторяется на любом компьютере с относительной точностью {}"
)
_STEPS_REPEAT = Text(", and its steps to {}", ", ход расчёта — {}")


def _constant(value: Any) -> str:
    if isinstance(value, list):
        return "{" + ";".join(",".join(map(_constant, row)) for row in value) + "}"
    return f'"{value}"' if isinstance(value, str) else repr(value)


def example_formula(entry: Entry) -> str:
    """A formula, without its "=", whose value is the example's expected one."""
    function, example = entry.function, entry.function.example
    arguments = [_constant(value) for value in example.arguments]
    if example.options or example.after:
        arguments += [""] * (len(function.arguments) - len(arguments)) + [_constant(example.options)]
        arguments += map(_constant, example.after)
    formula = f"{entry.name}({','.join(arguments)})"
    if entry.twin:
        return f'VLOOKUP("result",{formula},2,FALSE)'
    row = example.at[0] + 1 if example.at[0] >= 0 else f"ROWS({formula}){example.at[0] + 1:+}"
    return f"INDEX({formula},{row},{example.at[1] + 1})" if function.table else formula


def example_cells(function: Function) -> list[Any]:
    """The example's arguments and options, as `call` takes them."""
    example, skipped = function.example, len(function.arguments) - len(function.example.arguments)
    return [*example.arguments, *[None] * skipped, example.options, *example.after]


def header_of(function: Function) -> list[str]:
    """A table function's header; nothing if it has none."""
    table = call(Entry(function), example_cells(function)) if function.table else None
    return table[0] if isinstance(table, list) and isinstance(table[0][0], str) else []


def _repeatability(function: Function, lang: str) -> str:
    result = function.working_share if function.table else function.repeatability
    own, steps = (f"{share:.1e}".replace(".0", "").replace("e-0", "e-") for share in (result, function.working_share))
    return _REPEATS.say(lang).format(own) + _STEPS_REPEAT.say(lang).format(steps) * (steps != own) + "."


def describe(entry: Entry, lang: str = "en", earlier: tuple[Function, ...] = ()) -> str:
    """A function's page in Markdown. What it has in common with an `earlier` one is not repeated."""
    function = entry.function
    lines = [f"### {entry.name}", "", f"`{signature(entry)}`", "", entry.summary.say(lang)]
    if function.unit and not function.table:
        lines[-1] += f" {_UNIT.say(lang)}: {unit_name(function.unit).say(lang)}."

    def section(title: Text, part: str, items: list[str]) -> None:
        same = [
            f.name for f in earlier if getattr(f, part) == getattr(function, part) and (part != "steps" or not f.table)
        ]
        if items and same and len(items) > 2:
            lines.extend(["", f"{title.say(lang)}: {_AS_ABOVE.say(lang)} {same[0]}."])
        elif items:
            lines.extend(["", f"{title.say(lang)}:", "", *items])

    section(_ARGUMENTS, "all_arguments", [f"- `{a.name}`: {field_help(a, lang)}" for a in function.all_arguments])
    section(
        _OPTIONS,
        "options",
        [f"- `{o.name}`: {field_help(o, lang)}" for o in function.all_options if o not in SHARED_OPTIONS],
    )
    if header := header_of(function):
        lines += ["", f"{_COLUMNS.say(lang)}: {', '.join(f'`{name}`' for name in header)}."]
    if not function.table:
        section(_STEPS, "steps", [f"- `{step.key}`: {Text(step.en, step.ru).say(lang)}" for step in function.steps])
    gives = f"{_GIVES.say(lang)} {function.example.expected:.10g} ({function.example.source})"
    lines += [
        "",
        _repeatability(function, lang),
        "",
        f"{_EXAMPLE.say(lang)}: `={example_formula(entry)}` {gives}.",
    ]
    return "\n".join(lines)


def entry_page(name: str, lang: str) -> str:
    """The page of a function named in any case, with or without GEO_. Raises LookupError."""
    name = "GEO_" + name.upper().removeprefix("GEO_")
    if name not in ENTRIES:
        raise LookupError(
            language.say(
                "there is no function {name}; did you mean {nearest}?", name=name, nearest=nearest(name, ENTRIES)
            )
        )
    return describe(ENTRIES[name], lang)


def index(lang: str) -> str:
    lines = []
    for subject, functions in SUBJECTS.items():
        lines += ["", subject, *(f"  {function.name:<21} {function.summary.say(lang)}" for function in functions)]
    twins = Text(
        "Each function that returns one number has a twin NAME_STEPS.",
        "У каждой функции, возвращающей число, есть парная NAME_STEPS.",
    )
    return "\n".join([*lines[1:], "", twins.say(lang)])


def manual() -> str:
    """docs/functions.md"""
    lines = [
        "# Function reference",
        "",
        "Generated from the declarations; `xlgeo functions NAME` prints one entry. "
        "The [rules for all functions](input.md)",
        "cover units, options, errors, ranges and the `_STEPS` twins. Beside its own options, every function takes:",
        "",
        *(f"- `{option.name}`: {field_help(option, 'en')}" for option in SHARED_OPTIONS),
    ]
    earlier: tuple[Function, ...] = ()
    for subject, functions in SUBJECTS.items():
        lines += ["", f"## {subject}"]
        for function in functions:
            lines += ["", describe(Entry(function), "en", earlier)]
            earlier += (function,)
    return "\n".join(lines) + "\n"
