"""Help for a function's arguments and options, as Excel's wizard and the reference show it."""

from xlgeo.functions.declaration import OPTIONS_HELP, Entry
from xlgeo.functions.reading.fields import Argument, Range
from xlgeo.functions.wording import MAX_TEXT, Text, say, shorten, show, unit_name

_DEFAULT = Text("default", "по умолчанию")
_OPTIONAL = Text("optional", "необязательно")
_KEYS = Text("Keys", "Ключи")


def field_help(field: Argument, lang: str) -> str:
    """What an input is, what it may be, and its default."""
    parts = [field.help.say(lang)]
    if not isinstance(field, Range):
        allowed = field.allowed()
        parts.append(unit_name(field.unit).say(lang) if allowed.code == "any_number" else say(allowed, lang))
    if not field.required:
        default = None if isinstance(field, Range) else field.default
        parts.append(_OPTIONAL.say(lang) if default is None else f"{_DEFAULT.say(lang)} {show(default)}")
    return "; ".join(filter(None, parts))


def parameter_help(entry: Entry, lang: str) -> list[str]:
    """One text for each parameter, short enough for Excel."""
    keys = ", ".join(option.name for option in entry.function.all_options)
    texts = [field_help(argument, lang) for argument in entry.function.all_arguments]
    listed = f"{_KEYS.say(lang)}: {keys}"
    explained = f"{OPTIONS_HELP.say(lang)}. {listed}"
    pointer = f"{OPTIONS_HELP.say(lang)}. {_KEYS.say(lang)}: xlgeo functions {entry.function.name}"
    fitting = next(text for text in (explained, listed, pointer) if len(text) <= MAX_TEXT)
    texts.insert(len(entry.function.arguments), fitting)
    return [shorten(text) for text in texts]


def signature(entry: Entry) -> str:
    return f"{entry.name}({', '.join(name if required else f'[{name}]' for name, required in entry.parameters)})"
