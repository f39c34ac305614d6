"""Reads a study file. Every stage is checked here, so that a slip in the last does not wait for the first to run."""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from deckline.analyse.study.curves import check_curves
from deckline.analyse.study.layout import Names, named_ship, read_layout
from deckline.analyse.study.limits import GOVERNED_BY, read_sought
from deckline.analyse.study.plan import Layout, Stage, Study
from deckline.analyse.study.table import Column
from deckline.files.bundled import bundled_studies
from deckline.files.confinement import Bounds
from deckline.files.disk import read_source
from deckline.files.problems import BadValueError, DecklineError, Problem, error, listing, raise_if_any, suggest
from deckline.files.schema import schema_faults
from deckline.files.units import parse_unit
from deckline.files.yaml_tree import Map, Text, read_yaml
from deckline.formula.kinds import NUMBER, Kind, number
from deckline.rules.catalogue import is_path
from deckline.rules.load import load_rulebook
from deckline.rules.reader import check_format
from deckline.rules.rulebook import Rulebook

MAX_STAGES = 100
# A stage's CSV file ends with these.
OWN_COLUMNS = ("verdict", "reason", "warnings", "fitted", "residual")


def find_study(reference: str) -> Path:
    if is_path(reference):
        return Path(reference)
    if reference not in (known := bundled_studies()):
        hint = f"The bundled studies are {listing(known)}. A study file is named by its path."
        raise error(f"there is no study `{reference}`", hint=suggest(reference, known, hint))
    return known[reference]


@contextmanager
def placed(node: Any) -> Iterator[None]:
    """Point to this part of the study file for any fault that has no place of its own."""
    try:
        yield
    except BadValueError as fault:
        raise DecklineError(fault.at(node.location)) from None
    except DecklineError as failure:
        problems = (replace(one, location=one.location or node.location) for one in failure.problems)
        raise DecklineError(*problems) from None


def read_study(path: Path, folders: Sequence[Path] = (), fleet: Path | None = None) -> Study:
    """`fleet` takes the place of the fleet file that the study names."""
    problems: list[Problem] = []
    root = read_yaml(source := read_source(path), problems)
    if isinstance(root, Map):
        check_format(root)
        if "stages" not in root and "id" in root:
            raise error("this is a rule file, not a study", root.location, "A study lists `stages`.")
    raise_if_any(problems + [problem for _, problem in schema_faults(root, "study")])
    assert isinstance(root, Map)
    variables = {str(name): _kind(text) for name, text in root.field("variables", {}).items()}
    entries, folder = root.field("stages"), path.resolve().parent
    if len(entries) > MAX_STAGES:
        raise error(f"the study has more than {MAX_STAGES} stages", root.place_of("stages"), "Split it in two.")
    bounds = Bounds((folder, *(one.resolve() for one in folders)), "study")
    fleets = {entry["ships"]["fleet"] for entry in entries if "fleet" in entry["ships"]}
    if fleet and len(fleets) != 1:
        hint = "Name each under `fleet` in a copy of the study."
        raise error(f"--fleet replaces a study's one fleet file, and this study has {len(fleets)}", hint=hint)
    stages: dict[str, Stage] = {}
    for entry in entries:
        if (name := entry["name"]) in stages:
            raise error(f"two stages are named `{name}`", name.location, "Rename one.")
        book, rules_from = _rules(entry["rules"], stages, bounds, folders)
        names = Names(book, variables)
        layout = read_layout(entry["ships"], names, stages, bounds, fleet)
        keep, results = _kept(entry, names, layout)
        title, note = words(entry.get("title", name)), words(entry.get("note", ""))
        stage = _solving(Stage(str(name), title, note, book, rules_from, layout, keep, results, entry), names)
        _check_fitting(stage, names, bounds)
        if "curves" in entry:
            check_curves(entry["curves"], stage.columns, {key: one.columns for key, one in stages.items()})
        stages[stage.name] = stage
    named = [*fleets, *(entry["rules"] for entry in entries), *(entry["ships"].get("base") for entry in entries)]
    inputs = [path, *filter(None, [fleet]), *(folder / name for name in named if isinstance(name, str))]
    return Study(
        path,
        hashlib.sha256(source.text.encode()).hexdigest(),
        words(root.field("title")),
        words(root.field("source", "")),
        words(root.field("note", "")),
        tuple(map(words, root.field("assumed", ()))),
        tuple(stages.values()),
        tuple(folders),
        frozenset(one.resolve() for one in inputs),
    )


def words(text: str) -> str:
    return " ".join(text.split())


def _kind(text: Text) -> Kind:
    if text in ("text", "number"):
        return Kind("text") if text == "text" else NUMBER
    try:
        return number(parse_unit(text))
    except BadValueError as fault:
        raise error(fault.message, text.location, f"Write `text`, `number` or a unit. {fault.hint}") from None


def _rules(text: Text, stages: Mapping[str, Stage], bounds: Bounds, folders: Sequence[Path]) -> tuple[Rulebook, str]:
    if text in stages:
        if not stages[text].fitting:
            hint = "Name a rule set, or a stage that has `fit` or `choose`."
            raise error(f"the stage `{text}` writes no amendment", text.location, hint)
        return stages[text].book, str(text)
    path = bounds.file(bounds.folders[0], text, text.location) if is_path(text) else None
    if path:
        read_source(path, named_at=text.location)
    with placed(text):
        return load_rulebook(path or str(text), folders), ""


def _kept(entry: Map, names: Names, layout: Layout) -> tuple[dict[str, str], tuple[Column, ...]]:
    """Without `keep`, the main results, unless the stage is there to fit."""
    listed = entry.field("keep")
    if listed is None:
        mains = () if "fit" in entry or "choose" in entry else names.main_results
        listed = [Text(name, entry.location) for name in mains]
    keep, results = {}, []
    for new, name in (pair for one in listed for pair in (one.items() if isinstance(one, Map) else [(one, one)])):
        kind = names.result(name).kind
        if new in keep or new in OWN_COLUMNS or new in layout.columns:
            hint = f"Keep it under another name, as in `keep: [new_name: {name}]`."
            raise error(f"the ships have a column `{new}` already", new.location, hint)
        keep[str(new)] = str(name)
        results.append(Column(str(new), kind, "result"))
    return keep, tuple(results)


def _solving(stage: Stage, names: Names) -> Stage:
    if not (asked := stage.entry.field("solve")):
        return stage
    if stage.fitting:
        raise error("a stage cannot both solve and fit", stage.entry.place_of("solve"), "Give each its own stage.")
    sought, layout = read_sought(asked, names), stage.layout
    name, at = sought.column.name, asked["for"].location
    if taken := [one for one in (name, GOVERNED_BY.name) if one in stage.keep]:
        raise error(f"a stage that solves has a column `{taken[0]}` of its own", at, "Take it out of `keep`.")
    if name in [tie.name for tie in layout.ties] + [one.name for axis in layout.axes for one in axis]:
        raise error(f"`{name}` is solved for, and given too", at, "Take it out of set, vary and tie.")
    if tied := [tie.name for tie in layout.ties if name in tie.needs]:
        raise error(f"`{tied[0]}` is tied to `{name}`, and would not move with it", at, "Solve without that tie.")
    return replace(stage, results=(*stage.results, sought.column, GOVERNED_BY), sought=sought)


def _check_fitting(stage: Stage, names: Names, bounds: Bounds) -> None:
    if not (asked := stage.fitting):
        return
    if "fit" in stage.entry and "choose" in stage.entry:
        raise error("a stage cannot both fit and choose", stage.entry.place_of("choose"), "Give each its own stage.")
    columns = stage.columns
    numbers = [name for name, one in columns.items() if one.is_number]
    for name in (target := asked.field("target"), *asked.field("against", ())):
        if name not in numbers:
            hint = suggest(name, numbers, f"Their columns of numbers are {listing(numbers) or 'none'}.")
            raise error(f"the ships have no column of numbers `{name}`", name.location, hint)
    kind, given = names.result(result := asked.field("result")).kind, columns[target].kind
    if kind.shape != "number" or kind.unit.dimension != given.unit.dimension:
        message = f"`{result}` is {kind.describe()}, but the target is {given.describe()}"
        raise error(message, target.location, "Name a target of the same kind.")
    parameters = [name for name, one in names.definitions.items() if one.role == "parameter"]
    for name in asked.field("parameters") or [asked.field("parameter")]:
        if name not in parameters:
            hint = suggest(name, parameters, f"`deckline show {stage.book.id}` lists them.")
            raise error(f"{stage.book.id} has no parameter `{name}`", name.location, hint)
    if forced := [name for name, one in stage.layout.columns.items() if names.is_forced(one)]:
        hint = "Change it in an amendment and name that under `rules`, so that the fitted rules have it too."
        raise error(f"a stage that fits cannot override `{forced[0]}`", stage.entry.place_of("ships"), hint)
    for constraint in asked.field("constraints", ()):
        names.result(constraint["rule"])
        with placed(ship := constraint["ship"]):
            named_ship(ship, stage.book, bounds)
