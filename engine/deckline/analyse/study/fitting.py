"""A stage's fit or choice, and the amendment that comes of it."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from deckline.analyse.fit.outcome import Constraint, Fit, Target
from deckline.analyse.study.plan import Stage, Study, ship_named
from deckline.analyse.study.table import Table
from deckline.analyse.study.work import fleet_input, task_for
from deckline.files.bundled import is_bundled
from deckline.files.disk import write_text
from deckline.rules.catalogue import Catalogue, is_path
from deckline.rules.load import load_rulebook
from deckline.rules.reader import Reader
from deckline.rules.rulebook import Rulebook


@dataclass(frozen=True)
class Fitted:
    """`file` is the name of the amendment."""

    fit: Fit
    file: str


def amendment_file(stage: Stage) -> str:
    return f"{stage.name}.yaml"


def fit_stage(study: Study, stage: Stage, book: Rulebook, table: Table, folder: Path, stand_ins: bool) -> Fitted:
    # These need sympy and scipy, which are slow to import.
    from deckline.analyse.fit import amendment, choose, fit

    asked, home = stage.fitting, study.path.resolve().parent
    assert asked
    if is_path(stage.entry.field("rules")) and not is_bundled(book.path):
        book = _copied(book, folder / f"{stage.name}-base")
    ships, column = fleet_input(task_for(book, table, {}, ()), book), table.columns[asked.field("target")]
    target = Target(
        np.where(table.faults == "", column.values, np.nan),
        column.kind.unit.name,
        column.name,
        names=[table.name_of(row) for row in range(table.size)],
        computed=column.origin != "fleet",
    )
    if "choose" in stage.entry:
        found = choose(book, ships, asked.field("result"), asked.field("parameter"), asked.field("among"), target)
    else:
        constraints = [
            Constraint(one["rule"], one["value"], ship_named(one["ship"], home))
            for one in asked.field("constraints", ())
        ]
        names, start = asked.field("parameters"), asked.field("start", {})
        found = fit(book, ships, asked.field("result"), names, target, constraints=constraints, start=start)
    said = [f'From the study "{study.title}".', "Its hulls were generated stand-ins." * stand_ins, study.note]
    note = " ".join(filter(None, [*said, *(f"Assumed: {one}" for one in study.assumed)]))
    text = amendment(found, str(asked.field("id", stage.name)), title=stage.title, note=note, folder=folder)
    write_text(folder / amendment_file(stage), text)
    return Fitted(found, amendment_file(stage))


def _copied(book: Rulebook, folder: Path) -> Rulebook:
    """An amendment reads no file outside its own folder, so a base that has only a path goes along with it."""
    from deckline.rules.build import build_rulebook

    for with_hull in {False, "hull" in book.vocabulary.words}:
        reader = Reader(book.path, Catalogue(book.folders), {}, with_hull)
        build_rulebook(reader, book.path)
        for path in reader.files:
            if path.is_file() and path.is_relative_to(book.path.parent) and not is_bundled(path):
                (copy := folder / path.relative_to(book.path.parent)).parent.mkdir(parents=True, exist_ok=True)
                copy.write_bytes(path.read_bytes())
    return load_rulebook(folder / book.path.name, book.folders)
