"""Asking a function its laws, and judging the answers."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

import numpy as np

from tests.sweeps.mechanics import accuracy
from tests.sweeps.mechanics.call import Call
from tests.sweeps.mechanics.exceptions import EXCEPTIONS
from tests.sweeps.mechanics.laws import LAWS, NEVER_HARMS, UNCHANGED, higher_is_safer
from tests.sweeps.mechanics.sites import draw


@dataclass(frozen=True)
class Comparison:
    """Two calls between which `what` differs, and the law that binds their results."""

    law: str
    what: str
    before: Call
    after: Call

    @property
    def calls(self):
        return self.before, self.after

    @cached_property
    def size(self):
        """By what fraction of the result the law is broken. None if a refusal leaves nothing to compare."""
        results = [call.result for call in self.calls if call.result is not None]
        if len(results) < 2:
            return math.inf if results and self.law in UNCHANGED else None
        first, second = np.abs(results) if self.before.function.mechanics.safer == "nearer zero" else results
        change = (second - first) / np.maximum(np.minimum(abs(first), abs(second)), accuracy.scale(self.before))
        if self.law not in NEVER_HARMS:
            return max(abs(change))
        return max(0.0, *(change if higher_is_safer(self.before) else -change))

    @cached_property
    def is_broken(self):
        if self.size <= accuracy.CLOSED_FORM or math.isinf(self.size):
            return math.isinf(self.size)
        return self.size > accuracy.allowed(self.law, self.what, *self.calls)

    @cached_property
    def exception(self):
        """The listed exception that explains a broken law, within its size."""
        return next((exception for exception in EXCEPTIONS if exception.explains(self)), None)

    @property
    def is_fault(self):
        return self.is_broken and not self.exception

    def __str__(self):
        size = "one is refused" if math.isinf(self.size) else f"{100 * self.size:.3g}%"
        return f"{self.law} ({self.what}): {size}\n    {self.before}\n    {self.after}"


def pairs_of(call, seed, law):
    """The pairs that a law makes of a call and that differ, in random order."""
    rng = np.random.default_rng([seed, *law.encode()])
    pairs = [(what, before, after) for what, before, after in LAWS[law](call, rng) if before.given != after.given]
    return [pairs[index] for index in rng.permutation(len(pairs))]


def ask(call, seed, laws):
    """The comparisons that the laws make of one call. A slow call makes one for each law, and none if it is refused."""
    slow = accuracy.is_slow(call)
    if slow and call.result is None:
        return
    for law in laws:
        comparisons = (Comparison(law, *pair) for pair in pairs_of(call, seed, law))
        answered = (comparison for comparison in comparisons if comparison.size is not None)
        yield from islice(answered, 1 if slow else None)


def sweep(function, seeds, slow_calls):
    """The comparisons on a call for each seed. Of the calls that are slow, only the first `slow_calls` are made."""
    for seed in seeds:
        call = draw(function, seed)
        slow_calls -= accuracy.is_slow(call)
        if slow_calls >= 0 or not accuracy.is_slow(call):
            yield from ask(call, seed, function.mechanics.laws.split())
