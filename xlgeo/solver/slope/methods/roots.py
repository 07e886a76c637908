"""The K and the tilt at which a rigorous method balances both forces and moments.

For each tilt, one K balances the forces. The moment that is then left over rises with the tilt and falls again, so it
has two roots or none. At a root that tilts backward, each slice lifts the one ahead: the shear between slices drives
the slide, where friction can only resist it, and K can be any amount too low. So roots are sought only forward of
zero tilt, which is Janbu's solution.
"""

import numpy as np

from xlgeo.solver.outcome import Bools, Floats
from xlgeo.solver.slope.methods.rigorous import Balance

FALLING, RISING = -1, 1
_NEWTON_STEPS = 25
# The error after a Newton step is about the square of the step.
_LAST_STEP = 1e-5
_LAST_RETREAT = 2e-3


def find_root(balance: Balance, k: Floats, tilt: Floats, side: int) -> Floats:
    """Rows of K and tilt at the forward root where the moment is `FALLING` or `RISING`; NaN where there is none.

    Newton's method starts from `k` and `tilt`. On a hump it closes in on a root from outside, so a point beyond the
    top with the moment still negative shows that there is no root.
    """
    found, rows = np.full((2, len(k)), np.nan), np.arange(len(k))
    inverse, stride, steepest = 1 / k, balance.rule.STRIDE, balance.rule.STEEPEST
    # The last point with positive denominators, and whether one has lain outside the root.
    sound_inverse, sound_tilt, outside = 0.5 * inverse, np.zeros_like(k), np.full(len(k), side == RISING)
    for _ in range(_NEWTON_STEPS):
        (force, moment), (force_by_k, moment_by_k), (force_by_tilt, moment_by_tilt) = balance.linearised(inverse, tilt)
        # The moment and its slope with the forces kept in balance.
        height = moment - moment_by_k * force / force_by_k
        slope = moment_by_tilt - moment_by_k * force_by_tilt / force_by_k
        sound, on_side = force_by_k < 0, side * slope > 0
        turn = np.where(on_side, np.clip(-height / slope, -stride, stride), -side * stride)
        gain = -(force + force_by_tilt * turn) / force_by_k
        solved = sound & on_side & (np.maximum(np.abs(turn), np.abs(gain)) < _LAST_STEP) & (tilt + turn > -_LAST_STEP)
        found[:, rows[solved]] = 1 / (inverse * (1 + gain))[solved], (tilt + turn)[solved]

        turn = np.clip(turn, -tilt, steepest - tilt)
        gain = -(force + force_by_tilt * turn) / force_by_k
        share = 0.5 / np.maximum(np.abs(gain), 0.5)
        moving = np.maximum(np.abs(turn), np.abs(gain)) >= _LAST_STEP
        retreating = np.abs(tilt - sound_tilt) + np.abs(sound_inverse / inverse - 1) > _LAST_RETREAT
        going: Bools = np.where(sound, moving & (on_side | ~outside | (height > 0)), retreating)
        if not going.any():
            break
        outside = outside | (sound & on_side & (height < 0))
        ahead = np.where(
            sound,
            (inverse * (1 + share * gain), tilt + share * turn, inverse, tilt),
            ((inverse + sound_inverse) / 2, (tilt + sound_tilt) / 2, sound_inverse, sound_tilt),
        )
        if not going.all():
            balance, rows, ahead, outside = balance.take(going), rows[going], ahead[:, going], outside[going]
        inverse, tilt, sound_inverse, sound_tilt = ahead
    return found
