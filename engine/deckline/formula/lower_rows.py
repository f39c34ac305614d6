"""The part of lowering that concerns totals over the rows of a table, whose columns are named without brackets."""

from dataclasses import replace

from deckline.formula import plan, terms, tree
from deckline.formula.kinds import FLAG, NUMBER, Kind, several
from deckline.formula.lower_curves import Lower, check_spreads, fitted
from deckline.formula.setting import Setting
from deckline.formula.terms import Term
from deckline.formula.tree import FormulaError


def tables_named(node: tree.Call, setting: Setting) -> set[str]:
    words = (part.word for part in tree.walk(node) if isinstance(part, tree.Name))
    return {setting.tables[word].table for word in words if word in setting.tables}


def as_member(term: Term) -> Term:
    """`together` gathers numbers in base units, so that a routine knows what it gets."""
    return term if term.kind.shape == "model" else terms.in_unit(terms.need(term, "number"), term.unit.base())


def over_rows(node: tree.Call, setting: Setting, lower: Lower) -> tuple[plan.OverRows, Kind]:
    tables, word = tables_named(node, setting), node.word
    if len(tables) != 1 or word == "count":
        hint = "Name the columns of one table inside it, as in sum(sea.count where sea.height > 4 m)."
        raise FormulaError(f"cannot tell which rows {word} runs over", node.at, hint)
    if len(node.arguments) != (3 if word == "quantile" else 1):
        raise FormulaError(f"{word} has the wrong number of values", node.at, "Write quantile(x, weight, share).")
    inside = replace(setting, rows_of=tables.pop())
    wanted = "flag" if word in ("any", "all") else "number"
    fits = (
        lambda term: as_member(terms.need(term, wanted)) if word == "together" else terms.need(term, wanted),
        lambda term: terms.need(term, "number"),
        fitted(NUMBER, word),
    )
    lowered = [lower(one, inside, fit) for one, fit in zip(node.arguments, fits, strict=False)]
    where = lower(node.where, inside, lambda term: terms.need(term, "flag"))[0] if node.where else None
    whole = plan.OverRows(word, inside.rows_of, tuple(one for one, _ in lowered), where)
    if plan.walk_varying(where or plan.Constant(True)) or (word == "together" and plan.walk_varying(whole)):
        raise FormulaError("the choice of rows cannot depend on the curve's variable", node.at, "Use min or max in it.")
    if word == "quantile" and plan.walk_on_rows(whole.terms[2]):
        raise FormulaError("the share cannot differ from row to row", node.arguments[2].at, "Give one number.")
    for part in plan.parts(whole):
        check_spreads(part, plan.walk_on_rows, "the table's row", node)
    kind = lowered[0][1]
    return whole, several(kind) if word == "together" else FLAG if wanted == "flag" else kind
