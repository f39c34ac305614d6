"""Formulas that tie one input of a sweep to others. They are parsed, checked and run as rules are."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from graphlib import CycleError, TopologicalSorter
from typing import Any

import numpy as np

from deckline.evaluate.columns import Gaps
from deckline.evaluate.formulas import prepare
from deckline.evaluate.frame import Facts, Run
from deckline.evaluate.runners import new_frame, watching
from deckline.files.problems import Location, Source, error, listing, suggest
from deckline.files.yaml_tree import Text
from deckline.files.yaml_tree import place as yaml_place
from deckline.formula import tree
from deckline.formula.kinds import Kind
from deckline.formula.plan import Plan
from deckline.rules.rulebook import Definition, Rulebook


@dataclass(frozen=True)
class Tie:
    """`book` defines nothing but the names that the formula may use."""

    name: str
    formula: str
    kind: Kind
    needs: tuple[str, ...]
    run: Run
    book: Rulebook


def read_ties(formulas: Mapping[str, tuple[str, Kind]], known: Mapping[str, Kind], like: Rulebook) -> tuple[Tie, ...]:
    """`known` holds what is varied or stated. Each tie comes after those that it needs.

    A formula is from the command line, unless it is a `Text` from a file.
    """
    kinds = {**known, **{name: kind for name, (_, kind) in formulas.items()}}
    names = {name: Definition(name, "parameter", kind, name, None, "") for name, kind in kinds.items()}
    book = replace(like, definitions=names, tables={}, editions={})
    ties = {}
    for name, (text, kind) in formulas.items():
        try:
            plan, needs = _checked(name, text, kinds)
        except tree.FormulaError as fault:
            typed = f"{name} = {text}"
            place = Location(Source("--vary", typed), 1, len(typed) - len(text) + fault.at + 1)
            place = text.locate(fault.at) if isinstance(text, Text) else place
            # A tie has no `empirical` to offer as a way out.
            raise error(fault.message, place, re.sub(r", or [^.]*`empirical`", "", fault.hint)) from None
        ties[name] = Tie(name, text, kind, needs, prepare(plan, name, book), book)
    try:
        order = list(TopologicalSorter({name: tie.needs for name, tie in ties.items()}).static_order())
    except CycleError as loop:
        hint, at = "Give one of them a range or a list.", yaml_place(formulas[loop.args[1][0]][0])
        raise error(f"the formulas for {listing(loop.args[1][1:])} go round in a loop", at, hint) from None
    return tuple(ties[name] for name in order if name in ties)


def _checked(name: str, text: str, kinds: Mapping[str, Kind]) -> tuple[Plan, tuple[str, ...]]:
    # sympy and lark are slow to import, and most sweeps have no formula.
    from deckline.formula import terms
    from deckline.formula.functions import FUNCTIONS
    from deckline.formula.lower import CONSTANTS, lower
    from deckline.formula.parse import parse
    from deckline.formula.setting import Meaning, Setting

    root, wanted, needs = parse(text), kinds[name], {}
    for node in tree.walk(root):
        if isinstance(node, tree.Call) and node.word not in FUNCTIONS:
            hint = suggest(node.word, FUNCTIONS, f"The functions are {listing(sorted(FUNCTIONS))}.")
            raise tree.FormulaError(f"there is no function `{node.word}` here", node.at, hint)
        if isinstance(node, tree.Name) and node.word in kinds:
            needs[node.word] = Meaning(node.word, kinds[node.word])
        elif isinstance(node, tree.Name) and node.word not in CONSTANTS:
            how = "under `set`" if isinstance(text, Text) else "with --set"
            hint = suggest(node.word, kinds, f"Vary it too, or give it {how}.")
            raise tree.FormulaError(f"`{node.word}` is neither varied nor stated", node.at, hint)

    def fit(term: terms.Term) -> terms.Term:
        if wanted.shape == "flag":
            return terms.need(term, "flag")
        if terms.need(term, "number").unit.dimension != wanted.unit.dimension:
            message = f"the formula gives {term.kind.describe()}, but {name} is {wanted.describe()}"
            raise tree.FormulaError(message, 0, "Give each constant its unit, as in `length / 14 + 0.5 m`.")
        return terms.in_unit(term, wanted.unit)

    return lower(root, Setting(needs), fit)[0], tuple(needs)


def tied_values(
    ties: tuple[Tie, ...], known: Mapping[str, Any], size: int, place: Callable[[int], str]
) -> dict[str, Any]:
    """A formula that fails at any point is an error, since a blank would let the base ship's value stand in."""
    facts = Facts(overrides={(name, None): value for name, value in known.items()})
    frame, columns = new_frame(ties[0].book, facts, Gaps()), {}
    for tie in ties:
        with watching():
            value, gap = frame.memo[tie.name, None] = tie.run(frame, None, None)
        if np.any(gap):
            gaps = np.broadcast_to(gap, size)
            row = int(np.flatnonzero(gaps)[0])
            at, fault = yaml_place(tie.formula), frame.gaps.table[gaps[row]].fault
            raise error(
                "--vary " * (not at) + f"{tie.name} = {tie.formula}: {fault}, at {place(row)}",
                at,
                hint="Mend the formula, or leave that point out of the sweep.",
            )
        columns[tie.name] = np.broadcast_to(value, size).astype(float)
    return columns
