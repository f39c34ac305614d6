"""A check that is made for many items, in a few lines: how many pass, and which do not."""

from deckline.evaluate.steps import Step
from deckline.present.wording import item_text, margin_text

# Up to this many items are shown one by one.
FEW_ITEMS = 3


def digest(items: list[Step]) -> list[str]:
    """The items that fail are named, the worst first. If all pass, so is the one that comes nearest to failing."""
    ordered = sorted(items, key=_least_margin)
    lines = []
    for outcome, said in (("fail", "Fails"), ("undetermined", "Undetermined")):
        if found := [step for step in ordered if step.outcome == outcome]:
            lines += [f"{said} for {len(found)} of {len(items)}:", *(f"  {_line(step)}" for step in found[:FEW_ITEMS])]
            lines += [f"  and {len(found) - FEW_ITEMS} more"] * (len(found) > FEW_ITEMS)
    if lines:
        return lines
    nearest = ordered[0]
    return [f"All {len(items)} pass" + (f"; the nearest is {_line(nearest)}" if nearest.margins else "")]


def _least_margin(step: Step) -> float:
    # Mirror images differ only by rounding, which must not choose between them.
    return round(min((one.margin for one in step.margins if one.margin is not None), default=float("-inf")), 7)


def _line(step: Step) -> str:
    name = item_text(step)
    margins = "; ".join(margin_text(one) for one in step.margins if one.left is not None or one.left_bound)
    return f"{name}: {margins}" if margins else name
