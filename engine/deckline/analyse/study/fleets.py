"""A fleet file as the table of a stage. A row that cannot be read stays, with its fault."""

from pathlib import Path

import numpy as np

from deckline.analyse.study.table import Column, Table
from deckline.evaluate.headings import read_headings
from deckline.files.problems import BadValueError, Location, Source, error
from deckline.formula.kinds import Kind
from deckline.rules.vocabulary import Vocabulary, is_blank, read_value


def fleet_table(path: Path, vocabulary: Vocabulary) -> tuple[Table, tuple[str, ...]]:
    """With what the user should know of how it was read."""
    # Polars is slow to import, and the workers have no use for it.
    from deckline.evaluate.fleet_table import shapes
    from deckline.files.fleet_file import read_pieces
    from deckline.files.fleet_rows import joined

    if path.is_dir():
        raise error(f"{path} is a folder", hint="A study's fleet is a CSV, xlsx or Parquet file.")
    piece = joined(list(read_pieces(path, shapes(vocabulary))))
    headings, warnings = read_headings(piece.table.columns, vocabulary, False)
    inputs = {one.text: one for one in headings}
    if not inputs or not piece.table.height:
        hint = "Head each column with a key of a ship file and its unit, and write one ship to a row."
        raise error("the fleet has no ships", Location(Source(path.name, "", path.absolute())), hint)
    faults, columns = np.array([piece.faults.get(row, "") for row in range(piece.table.height)], object), []
    for text in piece.table.columns:
        cells = ["" if cell is None else str(cell).strip() for cell in piece.table[text]]
        if not (heading := inputs.get(text)):
            columns.append(Column(text, Kind("text"), "fleet").holding(cells))
            continue
        column, values = Column(heading.key, heading.word.kind, "fleet"), list[object]()
        for row, cell in enumerate(cells):
            value: object = np.nan if column.is_number else ""
            try:
                if not is_blank(cell, column.kind):
                    value = str(path.absolute().parent / cell) if heading.word.may_name_file else cell
                    if column.is_number:
                        value = np.nan
                        value = read_value(cell, column.kind, heading.unit, piece.decimal)
            except BadValueError as fault:
                faults[row] = faults[row] or f"{text}: {fault.message}. {fault.hint}".strip()
            values.append(value)
        columns.append(column.holding(values))
    return Table(faults=faults).with_columns(*columns), (*piece.notes, *warnings)
