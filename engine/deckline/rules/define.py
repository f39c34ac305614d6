"""Turns one draft into a definition, checking the kind and dimension of each formula."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from deckline.files.problems import BadValueError, Location, Problem, listing, suggest
from deckline.files.units import PLAIN, Unit, parse_unit
from deckline.files.values import split_heading
from deckline.files.yaml_tree import Map, Seq, Text
from deckline.formula import terms, tree
from deckline.formula.kinds import FLAG, NUMBER, Kind, number
from deckline.formula.lower import links, lower
from deckline.formula.lower_curves import as_curve
from deckline.formula.plan import Constant
from deckline.formula.printing import to_text
from deckline.formula.setting import Meaning, Setting, TableColumn
from deckline.formula.terms import Term
from deckline.formula.tree import FormulaError
from deckline.rules.drafts import Draft
from deckline.rules.resolve import Resolver, formula_problem
from deckline.rules.rulebook import Case, Comparison, Definition, Formula, Role

_ROLES: dict[str, Role] = {
    "inputs": "input",
    "parameters": "parameter",
    "rules": "rule",
    "checks": "check",
    "limits": "limit",
    "assumptions": "assumption",
}


class _ReportedError(Exception):
    """The fault is in the list of problems already, perhaps as another rule's."""


class Definer:
    """`meanings` gains the draft's kind as soon as that is known, so one fault does not hide those after it."""

    def __init__(self, draft: Draft, resolver: Resolver, meanings: dict[str, Meaning]) -> None:
        self.draft, self.resolver, self.meanings = draft, resolver, meanings
        self.fields = draft.fields
        self.for_each = draft.for_each
        self.empirical: dict[str, Unit] = {}
        self.kind: Kind | None = draft.word.kind if draft.word else None
        self.inferred = False
        self.failed = False

    def definition(self) -> Definition | None:
        try:
            self.declare()
            return None if self.draft.broken else self.build()
        except _ReportedError:
            return None

    def fail(self, message: str, location: Location | None, hint: str) -> Exception:
        self.resolver.problems.append(Problem(message, location, f"in {self.draft.cited}. {hint}"))
        return _ReportedError()

    def unit(self, text: Text) -> Unit:
        try:
            return parse_unit(text)
        except BadValueError as fault:
            raise self.fail(fault.message, text.location, fault.hint) from None

    def declare(self) -> None:
        if listed := self.fields.get("for_each"):
            lists = self.resolver.assembly.lists
            if listed not in lists:
                raise self.fail(
                    f"`{listed}` is not a list",
                    listed.location,
                    suggest(listed, lists, "Name a list of the vocabulary."),
                )
            self.for_each = str(listed)
        if self.draft.section in ("checks", "limits", "assumptions"):
            self.kind = FLAG
        elif self.draft.section == "rules" and "unit" in self.fields:
            self.kind = number(self.unit(self.fields["unit"]))
        if along := self.fields.get("along") if self.draft.section == "rules" else None:
            if (unit := split_heading(along)[1]) is None:
                raise self.fail("`along` needs a name and a unit", along.location, "Write such as `along: heel [deg]`.")
            self.kind = Kind("curve", (self.kind or NUMBER).unit, along=self.unit(Text(unit, along.location)))
        self.publish()
        self.empirical = {str(name): self.unit(unit) for name, unit in self.fields.get("empirical", {}).items()}

    def publish(self) -> None:
        if self.kind:
            name = self.draft.name
            self.meanings[name] = Meaning(name, self.kind, self.for_each, self.draft.section == "inputs")

    def build(self) -> Definition:
        draft, fields = self.draft, self.fields
        gate_texts = [*(text for text, _ in draft.outer_gates), *filter(None, [fields.get("applies_when")])]
        gates = [self.formula(text, _condition, empirical=False) for text in gate_texts]
        cases, default = self.body(), self.cases("default")
        self.check_empirical()
        if self.failed or self.kind is None:
            raise _ReportedError
        self.publish()
        if draft.section == "limits" and ("refuse" in fields) == ("warn" in fields):
            raise self.fail(
                "a limit needs either `refuse` or `warn`", draft.location, "Give one, with the message to show."
            )
        return Definition(
            name=draft.name,
            role=_ROLES[draft.section],
            kind=self.kind,
            title=draft.word.title if draft.word else draft.text("title") or draft.name.replace("_", " ").capitalize(),
            location=draft.location,
            origin=draft.origin,
            clause=draft.text("clause"),
            symbol=draft.text("symbol"),
            note=draft.text("note"),
            for_each=self.for_each,
            empirical=self.empirical,
            gates=tuple(filter(None, gates)),
            cases=cases,
            default=default,
            word=draft.word if draft.section == "inputs" else None,
            comparisons=self.comparisons(cases[0].formula) if "require" in fields else (),
            refuses="refuse" in fields,
            variable=draft.variable,
            borrowed_gates=len(draft.outer_gates),
            message=draft.text("refuse") or draft.text("warn"),
        )

    def body(self) -> tuple[Case, ...]:
        draft = self.draft
        if draft.section == "inputs":
            return self.cases("fallback")
        if draft.section == "assumptions":
            assert draft.location is not None
            return (
                Case(None, Formula("yes", tree.Literal(True), Constant(True), {}, {}, draft.location), draft.origin),
            )
        keys = {"rules": ["formula", "cases"], "parameters": ["value"]}.get(draft.section, ["require"])
        given = [key for key in keys if key in self.fields]
        if len(given) > 1:
            raise self.fail(
                "this rule has both `formula` and `cases`",
                draft.location,
                "Make the formula the last case, with `otherwise`.",
            )
        if not given:
            others = [
                name
                for name, other in self.resolver.drafts.items()
                if other.section == draft.section and other is not draft
            ]
            hint = suggest(draft.name, others) if draft.added else ""
            raise self.fail(
                f"`{draft.name}` has no {listing((f'`{key}`' for key in keys), 'or')}",
                draft.location,
                hint or "Give it one.",
            )
        cases = self.cases(given[0])
        if given == ["value"] and cases and not isinstance(cases[0].formula.plan, Constant):
            raise self.fail("a parameter is one value", self.fields["value"].location, "Put a formula under `rules`.")
        return cases

    def cases(self, key: str) -> tuple[Case, ...]:
        if key not in self.fields:
            return ()
        stated, origin = self.fields[key], self.draft.scopes[key].origin
        if stated == "":
            raise self.fail(f"`{self.draft.name}` has no {key}", stated.location, "Write it after the colon.")
        entries: list[Any] = stated if isinstance(stated, Seq) else [{"otherwise": stated}]
        cases = []
        for entry in entries:
            written = {"when", "formula", "otherwise"} & set(entry)
            if written not in ({"when", "formula"}, {"otherwise"}):
                hint = "Write `- when:` with `formula:` under it, or `- otherwise:` with the formula after it."
                raise self.fail("this case is not complete", entry.location, hint)
            if "otherwise" in entry and entry is not entries[-1]:
                raise self.fail(
                    "`otherwise` must be the last case", entry.location, "The cases after it could never apply."
                )
            when = self.formula(entry["when"], _condition) if "when" in entry else None
            if formula := self.formula(entry.get("formula") or entry["otherwise"], self.fit):
                words = {part: " ".join(entry.get(part, "").split()) for part in ("clause", "note", "jump", "overlap")}
                cases.append(Case(when, formula, origin, **words))
        return tuple(cases)

    def setting(self, text: Text, empirical: bool = True) -> Setting:
        parsed = self.resolver.parsed[self.draft.name, id(text)]
        names = {}
        for word, name in parsed.names.items():
            other = self.resolver.drafts[name]
            if name not in self.meanings and not other.word:
                raise _ReportedError
            names[word] = (
                Meaning(name, other.word.kind, other.for_each, other.section == "inputs")
                if other.word
                else self.meanings[name]
            )
        tables = {}
        for word, (name, column) in parsed.tables.items():
            table = self.resolver.tables[name]
            tables[word] = TableColumn(name, column, table.key_kinds, table.columns[column])
        for word, unit in self.empirical.items() if empirical else ():
            if word in names and (names[word].kind.shape, names[word].kind.unit.dimension) != (
                "number",
                unit.dimension,
            ):
                message = f"`{word}` is {names[word].kind.describe()}, so it cannot be read in {unit.name or 'no unit'}"
                raise self.fail(
                    message, self.fields["empirical"][word].location, "Give the unit that the formula was fitted in."
                )
        return Setting(names, tables, self.for_each, self.empirical if empirical else {})

    def formula(self, text: Text, fit: Callable[[Term], Term], empirical: bool = True) -> Formula | None:
        parsed = self.resolver.parsed[self.draft.name, id(text)]
        try:
            setting = self.setting(text, empirical)
            if fit is not _condition and self.kind and self.kind.along:
                setting = replace(setting, variable=self.draft.variable, along=self.kind.along)
            plan, _ = lower(parsed.tree, setting, fit)
            plan = as_curve(plan, parsed.tree) if setting.along else plan
        except FormulaError as fault:
            self.resolver.problems.append(formula_problem(fault, text, self.draft))
            self.failed = True
            return None
        written = to_text(parsed.tree) if isinstance(parsed.tree, tree.Literal) else " ".join(text.split())
        return Formula(written, parsed.tree, plan, parsed.names, parsed.tables, text.location)

    def fit(self, term: Term) -> Term:
        """Put a formula's value in the rule's unit. A rule with no unit takes its kind from its first formula."""
        if self.kind is None:
            is_number = term.kind.shape == "number"
            self.inferred = True
            self.kind = NUMBER if is_number else term.kind
            if is_number and self.draft.section == "parameters":
                self.kind = number(term.unit if term.unit.name else term.unit.base())
        kind = number(self.kind.unit) if self.kind.shape in ("list", "curve") else self.kind
        if (term.kind.shape, term.kind.sort) != (kind.shape, kind.sort):
            hint = "Compare it with something, as in `x >= 0 m`." if kind == FLAG else "Check the formula."
            hint = "All its formulas must give the same kind of value." if self.inferred else hint
            raise FormulaError(f"this gives {term.kind.describe()}, where {kind.describe()} is needed", 0, hint)
        if kind.shape == "text":
            self.fit_choices(kind, term)
        if kind.shape != "number":
            return term
        is_read_plain = "empirical" in self.fields if kind.unit.dimension else self.empirical and term.unit == PLAIN
        if is_read_plain and not term.unit.dimension:
            return replace(terms.in_unit(term, PLAIN), kind=kind)
        if term.unit.dimension != kind.unit.dimension:
            if not kind.unit.name:
                hint = f"Add `unit: {term.unit.name or term.unit.base().name}`, or check the formula."
            elif term.unit.dimension:
                hint = "Check the formula and the unit."
            else:
                hint = (
                    f"Give the number a unit, as in `{term.text if term.exact is not None else 0} {kind.unit.name}`"
                    + ("." if self.draft.word else ", or mark the rule `empirical`.")
                )
            wanted = f"is in {kind.unit.name}" if kind.unit.name else "has no unit"
            raise FormulaError(f"this gives {term.kind.describe()}, but {self.draft.name} {wanted}", 0, hint)
        return terms.in_unit(term, kind.unit)

    def fit_choices(self, kind: Kind, term: Term) -> None:
        if self.inferred:
            both = (
                None
                if None in (kind.choices, term.kind.choices)
                else (*(kind.choices or ()), *(term.kind.choices or ()))
            )
            self.kind = replace(kind, choices=both and tuple(dict.fromkeys(both)))
        elif kind.choices and (stray := [text for text in term.kind.choices or () if text not in kind.choices]):
            raise FormulaError(f'"{stray[0]}" is not one of the choices', 0, f"They are {listing(kind.choices)}.")

    def check_empirical(self) -> None:
        parsed = [self.resolver.parsed[self.draft.name, id(text)] for text, _ in self.draft.formulas()]
        written = {word for one in parsed for word in (*one.names, *one.tables)} | {self.draft.variable}
        for word in self.fields.get("empirical", Map()):
            if word not in written:
                hint = suggest(word, written, "Write each name as the formula writes it.")
                raise self.fail(f"`{word}` is under `empirical` but in none of the formulas", word.location, hint)

    def comparisons(self, formula: Formula) -> tuple[Comparison, ...]:
        """Each comparison of numbers that the requirement cannot do without."""
        setting, found = self.setting(self.fields["require"]), []
        preferred = [self.unit(self.fields["unit"])] if "unit" in self.fields else []
        parts = tree.conjuncts(tree.ungrouped(formula.tree))
        for link in (
            link for part in map(tree.ungrouped, parts) if isinstance(part, tree.Compare) for link in links(part)
        ):
            kinds = [lower(side, setting)[1] for side in link.operands]
            if kinds[0].shape == "number":
                units = [*preferred, *(kind.unit for kind in kinds)]
                unit = next(
                    (u for u in units if u.name and u.dimension == kinds[0].unit.dimension), kinds[0].unit.base()
                )
                left, right = (lower(side, setting, partial(terms.in_unit, unit=unit))[0] for side in link.operands)
                found.append(Comparison(to_text(link), left, link.operators[0], right, unit))
        return tuple(found)


def _condition(term: Term) -> Term:
    return terms.need(term, "flag")
