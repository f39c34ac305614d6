"""Reads the `figures` section. Each formula in it is checked as a rule is, but kept apart from the rule set's own."""

from typing import Any

from deckline.files.problems import BadValueError, Location, Problem, listing, suggest
from deckline.files.units import parse_unit
from deckline.files.values import split_heading
from deckline.files.yaml_tree import Seq, Text
from deckline.formula import tree
from deckline.formula.kinds import model, number, several
from deckline.formula.plan import Constant
from deckline.formula.setting import Meaning
from deckline.rules.define import Definer
from deckline.rules.drafts import Draft, Scope
from deckline.rules.resolve import Resolver
from deckline.rules.rulebook import GRID_AXES, MARK_SIZES, Definition, FigurePart, FigurePlan

_MARK_UNIT = "mm"
_SIZES = ("centre", *MARK_SIZES)
_ANY_KIND = ("kind", "title", "clause", "note", "applies_when", "values")
# For each kind, the keys that it needs and the others that it may have.
_PLOT = ("x", "y", "lines"), ("variable", "from", "to", "points", "verticals", "areas")
_PER_ITEM = ("heading", "worst", "columns")
_KINDS = {
    "waterfall": (("y", "bars"), ()),
    "plot": (_PLOT[0], (*_PLOT[1], "for_each", *_PER_ITEM)),
    "mark": ((*_SIZES, "load_lines"), ()),
    "table": (("for_each", "columns"), ("heading", "worst")),
    "grid": ((*GRID_AXES.values(), *GRID_AXES), ()),
    "flooding": (("ship",), ("for_each", *_PER_ITEM, *_PLOT[0], *_PLOT[1])),
}
_LISTS = ("bars", "lines", "points", "verticals", "areas", "load_lines")
_SHIP = model("flooded ship")
_ONE_OF = {"bars": ("add", "total"), "lines": ("curve", "through")}
_WORDS = ("label", "clause", "side", "towards", "dots", "decimals", "for_each")
# What the formulas under each key give, in turn where there are several.
_GIVES: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(("applies_when", "worst"), ("flag",)),
    "heading": ("heading",),
    "value": ("cell",),
    "ship": ("ship",),
    **{key: (key,) for key in GRID_AXES},
    "values": ("name",),
    "through": ("x", "y"),
    **dict.fromkeys(("from", "to", "x"), ("x",)),
    **dict.fromkeys(("add", "total", "y", "below_deck_line", *_SIZES), ("y",)),
    **dict.fromkeys(("curve", "between"), ("curve",)),
}


def read_figures(
    resolver: Resolver, meanings: dict[str, Meaning], defined: dict[str, Definition | None], kept: set[str]
) -> dict[str, FigurePlan]:
    """`defined` holds what has been built so far, and `kept` names what the rulebook itself will hold."""
    drafts = [draft for draft in resolver.assembly.drafts.values() if draft.section == "figures"]
    plans = (_FigureReader(draft, resolver, meanings, defined, kept).plan() for draft in drafts if not draft.broken)
    return {plan.name: plan for plan in plans if plan}


class _FigureReader:
    def __init__(
        self,
        draft: Draft,
        resolver: Resolver,
        meanings: dict[str, Meaning],
        defined: dict[str, Definition | None],
        kept: set[str],
    ) -> None:
        self.draft, self.resolver, self.meanings, self.defined, self.kept = draft, resolver, meanings, defined, kept
        self.units = {"x": "", "y": _MARK_UNIT}
        self.definitions: dict[str, Definition] = {}

    def report(self, message: str, location: Location | None, hint: str) -> None:
        self.resolver.problems.append(Problem(message, location, f"in {self.draft.cited}. {hint}"))

    def plan(self) -> FigurePlan | None:
        draft, before = self.draft, len(self.resolver.problems)
        self.check_keys()
        axes = {key: self.axis(key) for key in GRID_AXES.values() if key in draft.fields}
        if len(self.resolver.problems) > before:
            return None
        own = {key: value for key, value in draft.fields.items() if key not in axes}
        whole = self.part(draft.name, own, draft.scopes)
        parts = {key: self.parts(key) for key in (*_LISTS, "columns") if key in (*_LISTS, *draft.fields)}
        self.check_sizes(whole)
        self.add_needs()
        used = {table for one in self.definitions.values() for f in one.formulas() for table, _ in f.tables.values()}
        return FigurePlan(
            name=draft.name,
            kind=draft.text("kind"),
            title=draft.text("title") or draft.name.replace("_", " ").capitalize(),
            note=draft.text("note"),
            axes=axes,
            whole=whole,
            parts=parts,
            definitions=self.definitions,
            tables={name: self.resolver.tables[name] for name in sorted(used)},
        )

    def check_keys(self) -> None:
        draft, kind = self.draft, self.draft.text("kind")
        if not kind:
            others = [d.name for d in self.resolver.assembly.drafts.values() if d.section == "figures" and d != draft]
            hint = suggest(draft.name, others, f"Use {listing(_KINDS, 'or')}.")
            self.report(f"`{draft.name}` has no `kind`", draft.location, hint)
            return
        needed, optional = _KINDS[kind]
        hint = f"A {kind} has {listing((*needed, *optional))}."
        if kind == "flooding" and any(key in draft.fields for keys in _PLOT for key in keys):
            needed = (*needed, *_PLOT[0])
        if any(key in draft.fields for key in _PER_ITEM if key in optional):
            needed = tuple(dict.fromkeys((*needed, "for_each")))
        lists = self.resolver.assembly.lists
        if (listed := draft.fields.get("for_each")) and listed not in lists:
            self.report(f"`{listed}` is not a list", listed.location, suggest(listed, lists, "Name a list."))
        if lacking := [f"`{key}`" for key in needed if key not in draft.fields]:
            self.report(f"`{draft.name}` lacks {listing(lacking)}", draft.location, hint)
        for key, value in draft.fields.items():
            if key not in (*_ANY_KIND, *needed, *optional):
                self.report(f"a {kind} cannot have `{key}`", value.location, hint)
        for key, choices in _ONE_OF.items():
            for entry in draft.fields.get(key, ()):
                if sum(choice in entry for choice in choices) != 1:
                    self.report(f"this needs either `{choices[0]}` or `{choices[1]}`", entry.location, "Give one.")
        if (bars := draft.fields.get("bars")) and not ("total" in bars[0] and "total" in bars[-1]):
            self.report("a waterfall starts and ends with a `total`", bars.location, "Put the changes between two.")

    def check_sizes(self, whole: FigurePart) -> None:
        for key in (key for key in MARK_SIZES if key in whole.formulas):
            if found := self.definitions.get(whole.formulas[key][0]):
                plan = found.cases[0].formula.plan
                if isinstance(plan, Constant) and isinstance(plan.value, float) and plan.value <= 0:
                    self.report(f"`{key}` must be more than zero", found.location, "Give its size on the hull.")

    def axis(self, key: str) -> tuple[str, str]:
        text = self.draft.fields[key]
        title, unit = split_heading(text)
        try:
            self.units[key] = parse_unit(unit).name if unit else ""
        except BadValueError as fault:
            self.report(fault.message, text.location, fault.hint)
        return title, self.units[key]

    def parts(self, key: str) -> tuple[FigurePart, ...]:
        return tuple(
            self.part(f"{self.draft.name}.{key}[{n}]", entry, dict.fromkeys(entry, self.draft.scopes[key]))
            for n, entry in enumerate(self.draft.fields.get(key, ()), 1)
        )

    def part(self, path: str, entry: Any, scopes: dict[str, Scope]) -> FigurePart:
        formulas: dict[str, tuple[str, ...]] = {}
        for key in (str(key) for key in entry if key in _GIVES):
            texts, gives = _flat(entry[key]), _GIVES[key]
            formulas[key] = tuple(f"{path}.{key}" + f"[{n + 1}]" * (len(texts) > 1) for n in range(len(texts)))
            for n, (name, text) in enumerate(zip(formulas[key], texts, strict=True)):
                unit = split_heading(entry["label"])[1] if key == "value" else None
                self.define(name, text, scopes[key], gives[n % len(gives)], unit or "")
        return FigurePart({key: " ".join(entry[key].split()) for key in _WORDS if key in entry}, formulas)

    def define(self, name: str, text: Text, scope: Scope, gives: str, unit: str) -> None:
        section, key = ("checks", "require") if gives == "flag" else ("rules", "formula")
        fields: dict[str, Any] = {key: text, "clause": self.draft.text("clause")}
        if "for_each" in self.draft.fields and gives != "name":
            fields["for_each"] = self.draft.fields["for_each"]
        if unit:
            fields["unit"] = Text(unit, text.location)
        if gives == "curve":
            # With no `variable`, a word that no formula can hold stands in.
            fields["along"] = Text(f"{self.draft.text('variable') or '?'} [{self.units['x']}]", text.location)
        draft = Draft(name, section, text.location, scope.origin, fields, {key: scope})
        self.resolver.needs[name], self.resolver.mentions[name] = [], []
        self.resolver.read(draft, text, scope)
        if draft.broken:
            return
        parsed = self.resolver.parsed[name, id(text)]
        if gives == "name" or (gives == "heading" and isinstance(parsed.tree, tree.Name)):
            if not isinstance(parsed.tree, tree.Name) or not parsed.names:
                self.report(f"`{text}` is not a name", text.location, "List inputs or rules under `values`.")
                return
            if (named := self.definition(parsed.names[parsed.tree.word])) is None:
                return
            if named.kind.shape == "number":
                fields["unit"] = Text(named.kind.unit.name, text.location)
        elif gives in GRID_AXES and not (isinstance(parsed.tree, tree.Call) and parsed.tree.word == "together"):
            self.report(f"`{gives}` must be `together(...)`", text.location, "It needs a value for each row.")
            return
        elif gives in ("x", "y", "curve"):
            fields["unit"] = Text(self.units["x" if gives == "x" else "y"], text.location)
        if found := Definer(draft, self.resolver, self.meanings).definition():
            self.definitions[name] = found
            if (gives == "ship" and found.kind != _SHIP) or (gives in ("cell", "heading") and not found.kind.fits_cell):
                wanted = _SHIP.describe() if gives == "ship" else "a number, a text, or yes or no"
                self.report(f"this gives {found.kind.describe()}", text.location, f"It must give {wanted}.")
            if gives in GRID_AXES and found.kind != several(cell := number(parse_unit(self.units[GRID_AXES[gives]]))):
                hint = f"It must be `together(...)` of {cell.describe()}, to suit `{GRID_AXES[gives]}`."
                self.report(f"this gives {found.kind.describe()}", text.location, hint)

    def definition(self, name: str) -> Definition | None:
        if name not in self.defined:
            self.defined[name] = Definer(self.resolver.drafts[name], self.resolver, self.meanings).definition()
        return self.defined[name]

    def add_needs(self) -> None:
        """An input that only a figure reads stays with the figure, so that no ship is ever asked for it."""
        waiting = list(self.definitions.values())
        for one in waiting:
            for name in filter(None, (*one.needs, one.for_each)):
                if name not in self.kept and name not in self.definitions and (found := self.definition(name)):
                    self.definitions[name] = found
                    waiting.append(found)


def _flat(value: Any) -> list[Text]:
    return [text for inner in value for text in _flat(inner)] if isinstance(value, Seq) else [value]
