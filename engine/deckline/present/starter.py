"""The first text of a rule file, as `new` writes it."""

from collections.abc import Sequence
from pathlib import Path

from deckline.analyse.examples import TO_FILL
from deckline.analyse.reach import downstream, upstream
from deckline.files.yaml_edit import put
from deckline.present.template import inputs_of
from deckline.rules.editing import start_amendment, start_head, with_entry
from deckline.rules.rulebook import Definition, Rulebook

SCHEMA_FILE = "deckline-rules.schema.json"
# A path relative to the file works offline, and on whatever machine the folder is copied to.
_SCHEMA_LINE = f"# yaml-language-server: $schema=./{SCHEMA_FILE}\n"
_FEW_INPUTS = 8
_OWN_RULES = """
# These entries only show the form. Replace them with your own.
symbols: {T: draught}

inputs:
  water_depth: {title: Depth of water at the berth, unit: m, range: [1, 50]}

parameters:
  least_clearance:
    title: Least keel clearance
    clause: Rule 1
    value: 0.5 m

rules:
  required_clearance:
    title: Required keel clearance
    clause: Rule 2
    unit: m
    formula: max(least_clearance, 0.1 * T)

checks:
  keel_clearance:
    title: The keel clears the bottom
    clause: Rule 3
    require: water_depth - T >= required_clearance

results: [required_clearance]
"""


def own_rules_text(id: str) -> str:
    head = start_head(id, "My own rules")
    return (
        _SCHEMA_LINE
        + head
        + _OWN_RULES
        + _example({"draught": "m", "water_depth": "m"}, [f"required_clearance: [{TO_FILL}, m, 0.001]"])
    )


def amendment_text(id: str, base: Rulebook, amends: str, names: Sequence[str], folders: Sequence[Path] = ()) -> str:
    """`amends` is how the new file finds its base."""
    text = start_amendment(id, base)
    for name in names:
        text = with_entry(text, base, name, folders=folders)
    if not names:
        text += f"\n# Write what changes under `rules`, `parameters` or `tables`. See `deckline show {base.id}`.\n"
    tested = {one.name: one for name in names if (one := _shows_effect(base, name))}
    tested = tested or {name: base.definitions[name] for name in base.results[:1] or [base.checks[0].name]}
    example = _example(_ship_for(base, list(tested)), list(map(_expectation, tested.values())))
    return _SCHEMA_LINE + put(text, ["amends"], amends) + example


def _ship_for(book: Rulebook, names: list[str]) -> dict[str, str]:
    """The inputs that they read, with units. If those are many, just the ones that every ship needs."""
    stated = {name for name, one in book.definitions.items() if one.word and not one.default}
    beneath = upstream(book, names, stop=stated)
    asked = [one for one in inputs_of(book) if one.word.key in beneath and not one.default and not one.fields]
    return {one.word.key: one.word.kind.unit.name for one in asked if one.needed or len(asked) <= _FEW_INPUTS}


def _shows_effect(book: Rulebook, name: str) -> Definition | None:
    """The entry, or the nearest that rests on it, that works out one value for the whole ship."""
    onward = (book.definitions[found] for found in (name, *downstream(book, name)) if found in book.definitions)
    plain = (one for one in onward if not one.for_each and one.kind.fits_cell)
    return next((one for one in plain if one.role in ("rule", "check", "limit")), None)


def _expectation(one: Definition) -> str:
    if one.kind.shape != "number":
        forms = "yes or no" if one.kind.shape == "flag" else " or ".join(one.kind.choices or [one.kind.shape])
        return f"{one.name}: {TO_FILL}  # {forms}"
    unit = one.kind.unit.name
    written = unit if unit.isalnum() else f'"{unit}"'
    return f"{one.name}: [{TO_FILL}, {written}, {0.5 if unit == 'mm' else 0.001}]  # value, unit, tolerance"


def _example(ship: dict[str, str], expected: list[str]) -> str:
    lines = [
        "",
        "# Work this example out without Deckline. `deckline test` fails until it is filled in and agrees.",
        "examples:",
        "  - name: First example",
        f"    origin: {TO_FILL}  # where the expected value comes from",
        "    ship:",
        *(
            f"      {key}:" + f"  # with a unit, such as {unit}" * bool(unit)
            for key, unit in (ship or {"name": ""}).items()
        ),
        "    expect:",
        *(f"      {line}" for line in expected),
    ]
    return "\n".join(lines) + "\n"
