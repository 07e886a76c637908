"""Which results an upgrade has changed, and why."""

from collections.abc import Iterator, Mapping

from xlgeo.language import say
from xlgeo.templates import catalog
from xlgeo.workbook.audit import checking
from xlgeo.workbook.files import formulas
from xlgeo.workbook.files.addresses import Key, label
from xlgeo.workbook.files.document import Document, Scalar, same
from xlgeo.workbook.recalculation.evaluation import Evaluation, evaluate
from xlgeo.workbook.recalculation.reporting import shown

_HEADLINES = ("result", "utilisation", "verdict")
# Closer than this, a search may differ by the processor alone.
_NOTABLE = 1e-3
# The functions whose results have been corrected since the first release, and in what.
_CORRECTED = {
    "KST_MIN CRITICAL_SURFACE KST_POLYLINE SLICES": say(
        "searches find minima that they missed and pass over slivers, rigorous methods no longer take a "
        "false root, and a pile gives no more than its socket holds"
    ),
    "KST_LIMIT KST_MECHANISM THRUST_LIMIT": say(
        "the mesh now suits rough ground, so the bounds may move within their gap"
    ),
    "TWOLAYER_PU TWOLAYER_DEPTH": say(
        "the capacity is now limited by a rigorous bound, as the source's method was unsafe, most of all "
        "on a thin layer; a pad is taken across its shorter side, and gains less from a squeezed layer"
    ),
    "THRUST PRESSURES": say(
        "cohesion with a rough or leaning back or sloping fill is now taken by wedges, and passive thrust"
        " allows for a weak soil or water below; water fills a crack under a cover of sand too"
    ),
    "KST_DEEP DEEP_SLICES": say("the lever arm of the load in deep rotation has been corrected"),
    "NU_TWOSIDED": say("the two-sided diagram was unsafe"),
    "NU NU_EC7": say("the shape factor of a pad on soil with next to no friction has been corrected"),
    "PLASTIC_CURVE": say("the arctangent fit is now converged"),
}


def _reasons(old: Document) -> Iterator[str]:
    """Each function whose stored value today's xlgeo does not give."""
    differences = checking.stale_values(old, catalog.earlier_steps(old))
    if any(difference.kind == checking.UNCALCULATED for difference in differences):
        yield say("the workbook was saved without calculated values")
        return
    stale, called = {difference.cell for difference in differences if difference.kind == "value"}, set()
    for title, sheet in old.sheets.items():
        for anchor, formula in sheet.formulas.items() if stale else ():
            if "GEO_" in formula.text and any(label((title, at)) in stale for at in sheet.covered(anchor).positions()):
                called |= {formulas.called(token).removesuffix("_STEPS") for token in formulas.tokens(formula.text)}
    for names, reason in _CORRECTED.items():
        if found := sorted(called & {f"GEO_{name}" for name in names.split()}):
            yield f"{', '.join(found)}: {reason}"
    if stale:
        yield say("or the workbook was not recalculated after its last edit")


def _differs(before: Scalar, after: Scalar) -> bool:
    if isinstance(before, float) and isinstance(after, float):
        return abs(after - before) > _NOTABLE * abs(before)
    return not same(before, "" if after is None else after)


def changes(old: Document, new: Document, done: Evaluation, news: str) -> Iterator[str]:
    """`news` says what the template checks that it did not before."""
    found = []
    for name in _HEADLINES:
        before, after = old.resolve(name, ""), new.resolve(name, "")
        if before and after:
            was, now = before[0].values.get(before[1][:2]), done.values.get((after[0].name, after[1][:2]))
            found += [say("{name} was {was} and is {now}.", name=name, was=shown(was), now=shown(now))] * _differs(
                was, now
            )
    reasons = list(_reasons(old))
    yield from found or [say("The result, the utilisation and the verdict are as they were.")]
    if found:
        reasons += filter(None, [news])
    if reasons:
        yield say("Why:") if found else say("Other values have changed:")
        yield from (f"  {reason}" for reason in reasons)


def users_cells(old: Document, done: Evaluation, places: Mapping[Key, Key]) -> Iterator[str]:
    """Each cell of the user's formulas whose value has changed. `places` takes those formulas to the new workbook.

    A cell counts if it is notably not what was stored, or not what the old workbook gives today.
    """
    if not places:
        return
    before = evaluate(old).values
    for (title, anchor), (target, start) in places.items():
        for at in old.sheets[title].covered(anchor).positions():
            cell = target, (at[0] - anchor[0] + start[0], at[1] - anchor[1] + start[1])
            stored, now = old.sheets[title].values.get(at), done.values.get(cell)
            was = stored if stored is not None and _differs(stored, now) else before.get((title, at))
            if cell in done.values and not same(was, now):
                yield say("{cell} was {was} and is {now}.", cell=label(cell), was=shown(was), now=shown(now))
