"""A commented ship file with just the inputs that a rule set reads."""

import re
import textwrap
from dataclasses import dataclass

from deckline.files.problems import listing
from deckline.files.values import heading
from deckline.formula import plan
from deckline.rules.load import with_hull
from deckline.rules.rulebook import Case, Definition, Formula, Rulebook
from deckline.rules.vocabulary import Word

_WIDTH = 110


@dataclass(frozen=True)
class Asked:
    """An input as a form would ask for it. It is `needed` if a result rests on it whatever the ship is like."""

    word: Word
    needed: bool
    default: str
    fallback: str
    fields: tuple["Asked", ...] = ()


def inputs_of(book: Rulebook) -> list[Asked]:
    """In the vocabulary's order, for the rule set and all its editions."""
    books = [book, *book.editions.values()]
    inputs = {(d.for_each, d.word.key): d for one in books for d in one.of_role("input") if d.word}
    needed = set().union(*map(_always_needed, books))

    def asked(word: Word, owner: str) -> Asked:
        found = inputs[owner, word.key]
        fields = tuple(asked(part, word.key) for part in word.fields or () if (word.key, part.key) in inputs)
        return Asked(
            word,
            found.name in needed and not found.default,
            _said(found.default, found),
            _said(found.cases, found),
            fields,
        )

    return [asked(word, "") for word in book.vocabulary if ("", word.key) in inputs]


def _said(cases: tuple[Case, ...], definition: Definition) -> str:
    if cases and definition.kind.shape == "list":
        counts = [case.formula.plan for case in cases]
        is_empty = all(isinstance(count, plan.Constant) and not count.value for count in counts)
        return "none" if is_empty else "the rules supply them"
    return "; ".join(
        _in_full(case.formula).strip('"') + (f" if {_in_full(case.when)}" if case.when else "") for case in cases
    )


def _in_full(formula: Formula) -> str:
    """Names in place of symbols, which whoever fills in a ship file has never seen. Texts and units stay."""
    pieces = r'"[^"]*"|(?<![\w.])\d[\d.]*\s*\w*|[\w.]+'
    return re.sub(pieces, lambda match: formula.names.get(match[0], match[0]), formula.text)


def _always_needed(book: Rulebook) -> set[str]:
    """What is reached without passing a gate or a later case, or is asked for in every case."""

    def certain(part: plan.Plan) -> set[str]:
        if isinstance(part, plan.Reference):
            return {part.name} if part.ask == "value" else set()
        parts = plan.parts(part)
        return set().union(*map(certain, parts[:1] if isinstance(part, plan.Logic) else parts))

    memo: dict[str, set[str]] = {}

    def beneath(names: set[str]) -> set[str]:
        return names.union(*map(below, names))

    def below(name: str) -> set[str]:
        if name not in memo:
            one = book.definitions[name]
            first = one.gates[0] if one.gates else one.cases[0].when if one.cases and not one.word else None
            bodies = [beneath(certain(case.formula.plan)) for case in one.cases if not one.word and not one.gates]
            memo[name] = (beneath(certain(first.plan)) if first else set()) | (
                set.intersection(*bodies) if bodies else set()
            )
            if one.default and not one.cases and not one.default[0].when:
                memo[name] |= beneath(certain(one.default[0].formula.plan))
        return memo[name]

    return beneath({*book.outputs, *(check.name for check in book.checks)})


def _bearing(book: Rulebook) -> set[str]:
    """The keys that bear on the rule set, less those that only a borrowed caveat for some kind of ship reads."""
    waiting = [*book.results, *book.working]
    for one in book.definitions.values():
        for_all = one.role == "limit" and len(one.gates) == one.borrowed_gates
        waiting += [one.name] * (for_all or "." not in one.name)
    found: set[str] = set()
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            waiting += [*book.definitions[name].needs, *filter(None, [book.definitions[name].for_each])]
    return {book.input_key(name) for name in found}


def ship_template(book: Rulebook) -> str:
    # What a value was stated for is noted as the file is read, so nobody need be asked.
    noted = {kept for word in book.vocabulary for _, kept in word.remembers}
    bearing = set().union(*map(_bearing, [book, *book.editions.values()]))
    inputs = [one for one in inputs_of(book) if one.word.key in bearing - noted]
    lines = [
        f"# A ship for {book.id}: {book.title}",
        "# Give each value with its unit, such as `length: 100 m` or `length: 328 ft`. A blank value is not given:",
        "# whatever needs it is undetermined, and `deckline run` names it.",
        *_hull_hint(book, inputs),
        "format: 1",
        "name:",
    ]
    for needed, title in ((True, "Needed for every ship"), (False, "Needed for some ships, or in place of a default")):
        if group := [one for one in inputs if one.needed == needed and one.word.key != "name"]:
            lines += ["", f"# ---- {title} ----"]
            lines += [line for one in group for line in _entry(one)]
    return "\n".join(lines) + "\n"


def _hull_hint(book: Rulebook, inputs: list[Asked]) -> list[str]:
    forms = with_hull(book).editions.values() or [with_hull(book)]
    if any(one.word.key == "hull" for one in inputs) or not any("hull" in form.definitions for form in forms):
        return []
    return ["# If you have the ship's lines, add `hull: FILE` (offsets or STL): it supplies some of these keys."]


def _about(one: Asked) -> str:
    word = one.word
    forms = {"flag": "Write yes or no.", "date": "Write it as 2015-06-30."}
    form = f"Write {listing(word.kind.choices, 'or')}." if word.kind.choices else forms.get(word.kind.shape, "")
    unit = f" [{word.kind.unit.name}]" if word.kind.unit.name else ""
    otherwise = [f"If blank: {one.fallback}." * bool(one.fallback), f"Default: {one.default}." * bool(one.default)]
    return " ".join(filter(None, [f"{word.title}{unit}.", word.meaning, form, *otherwise]))


def _entry(one: Asked) -> list[str]:
    lines = ["", *textwrap.wrap(_about(one), _WIDTH, initial_indent="# ", subsequent_indent="# "), f"{one.word.key}:"]
    if curve := one.word.curve:
        kind = one.word.kind
        units = [unit.name for unit in (kind.along, kind.unit) if unit]
        lines.insert(-1, "# Name a CSV file with these columns, or write them out:")
        lines += [f"#  {heading(name, unit)}: []" for name, unit in zip(curve.columns, units, strict=False)]
    for n, part in enumerate(one.fields):
        start = f"#  {'-' if not n else ' '} {part.word.key}:".ljust(30)
        lines += textwrap.wrap(
            _about(part), _WIDTH, initial_indent=f"{start}# ", subsequent_indent="#".ljust(30) + "# "
        )
    return lines
