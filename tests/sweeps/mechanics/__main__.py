"""python -m tests.sweeps.mechanics [count] [first seed] [function names]

Prints the worst case of each function and law, and exits with 1 on a fault. A function that is named meets every seed;
otherwise slow calls are made for one seed in twenty.
"""

import sys
from collections import defaultdict

from tests.sweeps.mechanics.sweep import sweep
from xlgeo.functions.registry import ENTRIES, FUNCTIONS

SEEDS_PER_SLOW_CALL = 20


def _verdict(comparison):
    if not comparison.is_broken:
        return "holds"
    return f"exception: {comparison.exception.name}" if comparison.exception else "FAULT"


def report(function, comparisons):
    groups = defaultdict(list)
    for comparison in comparisons:
        groups[comparison.law, _verdict(comparison)].append(comparison)
    for law in function.mechanics.laws.split():
        if not any(asked == law for asked, _ in groups):
            print(f"{function.name}, {law}: no call was compared")
    for (law, verdict), group in sorted(groups.items()):
        worst = max(group, key=lambda comparison: comparison.size)
        shown = worst if worst.size else law
        print(f"{function.name}, {len(group)} × {verdict}, {shown}", flush=True)


def main(*words):
    numbers = [int(word) for word in words if word.isdigit()]
    named = [ENTRIES[word].function for word in words if not word.isdigit()]
    count = numbers[0] if numbers else 100
    first = numbers[1] if numbers[1:] else 0
    slow_calls = count if named else count // SEEDS_PER_SLOW_CALL
    compared = 0
    faults = 0
    for function in named or FUNCTIONS:
        comparisons = list(sweep(function, range(first, first + count), slow_calls))
        report(function, comparisons)
        compared += len(comparisons)
        faults += sum(comparison.is_fault for comparison in comparisons)
    print(f"{count} seeds, {compared} comparisons, {faults} faults")
    return int(faults > 0)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
