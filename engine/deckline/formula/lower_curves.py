"""The part of lowering that concerns curves and routines.

While a curve is being built, the bare name of another curve means its value at the same place.
"""

from collections.abc import Callable
from dataclasses import replace

from deckline.files.units import Unit
from deckline.formula import plan, terms, tree
from deckline.formula.kinds import Kind, number
from deckline.formula.plan import Plan
from deckline.formula.routines import ROUTINES
from deckline.formula.setting import Setting
from deckline.formula.terms import Term
from deckline.formula.tree import FormulaError, Node

Fit = Callable[[Term], Term]
Lower = Callable[[Node, Setting, Fit], tuple[Plan, Kind]]


def check_spreads(body: Plan, varying: Callable[[Plan], list[Plan]], what: str, node: Node) -> None:
    """Only what can be worked on whole arrays may vary along a curve, or over the rows of a table."""
    for part in varying(body):
        if isinstance(part, plan.Routine) and not part.name:
            fixed = (part.arguments[0], *part.arguments[2:])
        elif isinstance(part, plan.Routine) and ROUTINES[part.name].spreads:
            fixed = tuple(one for one in part.arguments if isinstance(one, plan.CurveOf))
        elif isinstance(part, plan.Kernel | plan.Lookup | plan.OverRows | plan.Logic):
            fixed = ()
        else:
            fixed = plan.parts(part)
        if any(varying(inner) for inner in fixed):
            hint = "Arithmetic, functions, tables and other curves can; work the rest out in a rule of its own."
            raise FormulaError(f"part of this cannot depend on {what}", node.at, hint)


def as_curve(body: Plan, node: Node) -> Plan:
    """The curve that a formula in the variable describes."""
    check_spreads(body, plan.walk_varying, "the curve's variable", node)
    if isinstance(body, plan.Routine) and not body.name and body.arguments[1:] == (plan.Variable(),):
        return body.arguments[0]
    return plan.CurveOf(body)


def fitted(wanted: Kind, purpose: str) -> Fit:
    def fit(term: Term) -> Term:
        if (term.kind.shape, term.kind.sort, term.unit.dimension) != (wanted.shape, wanted.sort, wanted.unit.dimension):
            message = f"{purpose} needs {wanted.describe()} here, but `{term.text}` is {term.kind.describe()}"
            raise FormulaError(message, term.node.at, "Check the order of the values, and their units.")
        return terms.in_unit(term, wanted.unit) if wanted.shape == "number" else term

    return fit


def reading(
    curve: Plan, kind: Kind, word: str, given: tuple[Node, ...], at: int, setting: Setting, lower: Lower
) -> Plan:
    """The value of a curve at the `given` place, or with none given, at the variable."""
    assert kind.along is not None
    if not given and not setting.along:
        hint = f"Read it somewhere, as in {word}(30 {kind.along.name}), or use area, maximum or crossing_up on it."
        raise FormulaError(f"`{word}` is a curve, where a number is needed", at, hint)
    wanted = [number(unit) for unit in (kind.along, kind.family) if unit]
    given = given or (tree.Name(setting.variable, at=at),)
    if len(given) != len(wanted):
        hint = f"It is read by {' and '.join(one.describe() for one in wanted)}."
        raise FormulaError(f"`{word}` has the wrong number of values", at, hint)
    keys = (lower(node, setting, fitted(one, f"`{word}`"))[0] for node, one in zip(given, wanted, strict=True))
    return plan.Routine("", (curve, *keys))


def routine(node: tree.Call, setting: Setting, lower: Lower) -> tuple[Plan, Kind]:
    found, arguments = ROUTINES[node.word], []
    if len(node.arguments) != len(found.takes):
        raise FormulaError(f"{node.word} has the wrong number of values", node.at, f"Write {found.usage}.")
    units: dict[str, Unit] = {}
    for given, wanted in zip(node.arguments, found.takes, strict=True):
        if wanted == "curve" or (isinstance(wanted, Kind) and wanted.along):
            stated = wanted if isinstance(wanted, Kind) else None
            x = stated.along if stated and stated.along else _along(given, node.word, setting)
            fit = fitted(number(stated.unit), node.word) if stated else lambda term: terms.need(term, "number")
            body, kind = lower(given, replace(setting, variable="", along=x), fit)
            units = {"x": x, "y": kind.unit, "x y": x * kind.unit, "y/x": kind.unit * x**-1}
            arguments.append(as_curve(body, given))
        else:
            kind = wanted if isinstance(wanted, Kind) else number(units[wanted])
            arguments.append(lower(given, setting, fitted(kind, node.word))[0])
    gives = found.gives if isinstance(found.gives, Kind) else number(units[found.gives])
    return plan.Routine(node.word, tuple(arguments)), gives


def _along(node: Node, word: str, setting: Setting) -> Unit:
    names = (part.word for part in tree.walk(node) if isinstance(part, tree.Name) and part.word in setting.names)
    for along in (setting.names[name].kind.along for name in names):
        if along:
            return along
    hint = "Name a curve without brackets, as in `gz` or `gz - wind_arm`."
    raise FormulaError(f"{word} needs a curve", node.at, hint)
