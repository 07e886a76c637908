"""Every function, by subject and by name."""

from xlgeo.functions.catalog import MODULES, entries_of, functions_of

SUBJECTS = {
    subject: tuple(function for module in modules for function in functions_of(module))
    for subject, modules in MODULES.items()
}
FUNCTIONS = tuple(function for functions in SUBJECTS.values() for function in functions)
ENTRIES = {
    name: entry for modules in MODULES.values() for module in modules for name, entry in entries_of(module).items()
}
