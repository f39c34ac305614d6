"""Parses each formula, finds what its words stand for, and puts the rules in an order that has no loop."""

import math
from dataclasses import dataclass, field
from graphlib import CycleError, TopologicalSorter

from deckline.files.problems import Problem, listing, raise_if_many, suggest
from deckline.files.yaml_tree import Text
from deckline.formula import tree
from deckline.formula.lower import BUILT_IN, CONSTANTS
from deckline.formula.parse import KEYWORDS, parse
from deckline.formula.tree import FormulaError, Node
from deckline.rules.assemble import Assembly
from deckline.rules.drafts import Draft, Scope
from deckline.rules.tables import Table

VALUED = ("inputs", "parameters", "rules", "checks", "limits", "assumptions")


@dataclass
class Parsed:
    """`needs` leaves out inputs that are only asked about as stated, since their fallbacks are never run for that."""

    tree: Node
    names: dict[str, str] = field(default_factory=dict)
    tables: dict[str, tuple[str, str]] = field(default_factory=dict)
    needs: list[str] = field(default_factory=list)


def formula_problem(fault: FormulaError, text: Text, draft: Draft) -> Problem:
    return Problem(
        fault.message, text.locate(fault.at), f"in {draft.cited}. {fault.hint}" if fault.hint else f"in {draft.cited}"
    )


class Resolver:
    def __init__(self, assembly: Assembly, tables: dict[str, Table], problems: list[Problem]) -> None:
        self.assembly, self.tables, self.problems = assembly, tables, problems
        self.drafts = {name: draft for name, draft in assembly.drafts.items() if draft.section in VALUED}
        self.parsed: dict[tuple[str, int], Parsed] = {}
        self.needs: dict[str, list[str]] = {name: [] for name in self.drafts}
        self.mentions: dict[str, list[str]] = {name: [] for name in self.drafts}
        known = {*self.drafts, *assembly.removed}
        for name, scope in assembly.symbols:
            raise_if_many(problems)
            table = self.assembly.drafts.get((scope.prefix + name).rpartition(".")[0])
            if table and table.section == "tables" and table.name not in tables:
                continue  # the table's own fault has been reported
            if self.full_name(name, scope) not in known and not self.column(name, scope):
                problems.append(
                    Problem(f"there is no input or rule `{name}`", name.location, suggest(name, self.drafts))
                )
        for draft in self.drafts.values():
            if draft.name in KEYWORDS:
                problems.append(
                    Problem(f"`{draft.name}` is a word of the formula language", draft.location, "Rename it.")
                )
            for text, scope in [] if draft.broken else draft.formulas():
                self.read(draft, text, scope)
                raise_if_many(problems)

    def full_name(self, name: str, scope: Scope) -> str:
        word = self.assembly.words.get(name)
        return name if word and word.fields else scope.prefix + name

    def read(self, draft: Draft, text: Text, scope: Scope) -> None:
        choices = (draft.word.kind.choices or ()) if draft.word else ()
        faults = []
        try:
            if text in choices:
                parsed = Parsed(tree.Literal(str(text)))
            elif draft.word and draft.word.fields and text == "none":
                parsed = Parsed(tree.Number("0"))
            else:
                parsed = Parsed(parse(str(text)))
                faults = self.find_words(parsed, scope, draft.variable)
        except FormulaError as fault:
            faults = [fault]
        self.problems += [formula_problem(fault, text, draft) for fault in faults if fault.message]
        if faults:
            draft.broken = True
            return
        self.parsed[draft.name, id(text)] = parsed
        self.needs[draft.name] += parsed.needs
        self.mentions[draft.name] += parsed.names.values()

    def find_words(self, parsed: Parsed, scope: Scope, variable: str) -> list[FormulaError]:
        faults, asked = [], set()
        for node in tree.walk(parsed.tree):
            try:
                if isinstance(node, tree.Call):
                    if curve := self.curve(node, scope):
                        parsed.names[node.word] = curve
                        parsed.needs.append(curve)
                    elif found := self.table(node, scope):
                        parsed.tables[node.word] = found
                    elif node.word in ("given", "stated"):
                        asked.add(id(node.arguments[0]))
                elif isinstance(node, tree.Name) and node.word != variable:
                    if found := self.column(scope.name_for(node.word, node.at), scope):
                        parsed.tables[node.word] = found
                    elif name := self.value(node, scope):
                        parsed.names[node.word] = name
                        parsed.needs += [name] * (id(node) not in asked)
            except FormulaError as fault:
                faults.append(fault)
        return faults

    def value(self, node: tree.Name, scope: Scope) -> str | None:
        name = self.full_name(scope.name_for(node.word, node.at), scope)
        if name in self.drafts and self.drafts[name].section not in ("limits", "assumptions"):
            return name
        if node.word in CONSTANTS:
            return None
        if name in self.assembly.removed:
            hint = f"{self.assembly.removed[name]} removes it. Keep it, or replace this formula too."
            raise FormulaError(f"`{node.word}` has been removed", node.at, hint)
        if name in self.assembly.drafts or node.word in BUILT_IN:
            section = self.assembly.drafts[name].section if name in self.assembly.drafts else ""
            hint = f"It stands under `{section}`. Name an input, a parameter or a rule."
            if section in ("tables", ""):
                hint = f"A {'table' if section else 'function'} needs brackets, as in {node.word}(length)."
            raise FormulaError(f"`{node.word}` is not a value", node.at, hint)
        if node.word in scope.symbols() and scope.name_for(node.word) != node.word:
            raise FormulaError("", node.at)  # the symbol's own fault has been reported
        near = [other.removeprefix(scope.prefix) for other in self.drafts if other.startswith(scope.prefix)]
        hint = suggest(
            node.word, [*near, *scope.symbols()], "Define it under `rules`, `parameters`, `inputs` or `symbols`."
        )
        if any(draft.word and node.word in (draft.word.kind.choices or ()) for draft in self.drafts.values()):
            hint = f'A choice needs quotes: "{node.word}".'
        raise FormulaError(f"unknown name `{node.word}`", node.at, hint)

    def column(self, word: str, scope: Scope) -> tuple[str, str] | None:
        """A table's column that is named without brackets."""
        table, _, column = (name := scope.prefix + word).rpartition(".")
        found = name not in self.drafts and table in self.tables and column in self.tables[table].columns
        return (table, column) if found else None

    def curve(self, node: tree.Call, scope: Scope) -> str | None:
        name = self.full_name(scope.name_for(node.word, node.at), scope)
        return name if name in self.drafts and self.drafts[name].variable else None

    def table(self, node: tree.Call, scope: Scope) -> tuple[str, str] | None:
        whole = scope.prefix + node.word
        for name, column in ((whole, ""), whole.rpartition(".")[::2]):
            if name in self.assembly.drafts and self.assembly.drafts[name].section == "tables":
                if name not in self.tables:
                    raise FormulaError("", node.at)  # the table's own fault has been reported
                columns = list(self.tables[name].grids)
                if column in columns or (not column and len(columns) == 1):
                    return name, column or columns[0]
                written = name.removeprefix(scope.prefix)
                hint = f"Write {listing((f'{written}.{other}' for other in columns), 'or')}."
                message = f"`{written}` has no column `{column}`" if column else f"`{written}` has several columns"
                raise FormulaError(message, node.at, hint)
        if node.word in BUILT_IN:
            return None
        hint = suggest(node.word, [*BUILT_IN, *self.tables], "Define a table under `tables`.")
        if self.full_name(scope.name_for(node.word, node.at), scope) in self.drafts:
            hint = f"To multiply, write `{node.word} * (...)`."
        elif node.word == "log":
            hint = "Write ln for the natural logarithm, or log10."
        elif node.word.lower() == "if":
            hint = "Write the alternatives under `cases:`, each with `when:` and `formula:`."
        raise FormulaError(f"unknown function or table `{node.word}`", node.at, hint)

    def order(self) -> list[str]:
        """Each name after all that it needs. Every loop is reported whole, and its members count as broken."""
        needs = {name: list(dict.fromkeys(needed)) for name, needed in self.needs.items()}
        while True:
            try:
                return list(TopologicalSorter(needs).static_order())
            except CycleError as cycle:
                loop = cycle.args[1][::-1][:-1]
            if offered := next((name for name in loop if "fallback" in self.drafts[name].offered), None):
                self.withdraw(self.drafts[offered])
                needs[offered] = list(dict.fromkeys(self.needs[offered]))
                continue
            start = max(
                loop, key=lambda name: (len(self.assembly.lineage) > 1 and self.amended(name), -loop.index(name))
            )
            loop = loop[loop.index(start) :] + loop[: loop.index(start)]
            steps = [f"{a} uses {b} ({self.drafts[a].location})" for a, b in zip(loop, [*loop[1:], start], strict=True)]
            hint = "\n".join([*steps, "Break the loop: one of them must be worked out without the others."])
            message = f"{' -> '.join([*loop, start])} is a loop"
            if len(loop) == 1:
                message = f"`{start}` is worked out from itself"
                hint = f"Take it out of its own formula. A formula is the right-hand side alone, with no `{start} =`."
            self.problems.append(Problem(message, self.drafts[start].location, hint))
            raise_if_many(self.problems)
            for name in loop:
                self.drafts[name].broken, needs[name] = True, []

    def withdraw(self, draft: Draft) -> None:
        """The vocabulary's fallback gives way where a rule set works the other way round."""
        del draft.fields["fallback"]
        draft.offered = tuple(key for key in draft.offered if key != "fallback")
        self.needs[draft.name], self.mentions[draft.name] = [], []
        for text, scope in draft.formulas():
            self.read(draft, text, scope)

    def amended(self, name: str) -> bool:
        return self.drafts[name].origin == self.assembly.lineage[-1]

    def in_regulation_order(self, keep: set[str]) -> list[str]:
        """As written, but with a rule that an amendment adds just before the first that uses it."""
        names = [name for name in self.drafts if name in keep]
        rules = [name for name in names if self.drafts[name].section == "rules"]
        users: dict[str, list[str]] = {}
        for user in rules:
            for name in self.needs[user]:
                users.setdefault(name, []).append(user)
        # A place ends in infinity, so there is always room just before it, and no other need move.
        places: dict[str, tuple[float, ...]] = {name: (n, math.inf) for n, name in enumerate(names)}
        for turn, name in enumerate(reversed(rules)):
            if (
                self.drafts[name].added
                and name in users
                and (first := min(places[u] for u in users[name])) < places[name]
            ):
                places[name] = (*first[:-1], turn, math.inf)
        return sorted(names, key=places.__getitem__)
