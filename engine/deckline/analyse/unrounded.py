"""A rulebook that does not round, for telling the effect of a rule from that of rounding."""

import re
from dataclasses import replace

from deckline.formula.plan import Aggregate, Kernel, Plan
from deckline.rules.rulebook import Case, Rulebook

ROUNDING = ("nearest", "floor", "ceiling")
# Kernel code holds only generated names, so these can be nothing but the rounding operations.
_CALLS = re.compile(rf"\b({'|'.join(ROUNDING)})\(")


def unrounded(book: Rulebook) -> Rulebook:
    """Values pass through rounding unchanged. Conditions and table keys round as before."""

    def case(one: Case) -> Case:
        return replace(one, formula=replace(one.formula, plan=_plan(one.formula.plan)))

    return replace(
        book, definitions={name: replace(d, cases=tuple(map(case, d.cases))) for name, d in book.definitions.items()}
    )


def _plan(plan: Plan) -> Plan:
    match plan:
        case Kernel():
            return replace(plan, code=_CALLS.sub("(", plan.code), arguments=tuple(map(_plan, plan.arguments)))
        case Aggregate():
            return replace(plan, term=_plan(plan.term))
    return plan
