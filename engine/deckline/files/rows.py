"""What fleets, tables, curves, offsets and claims share: rows of cells, their header, units and decimal mark."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from deckline.files.problems import BadValueError, error
from deckline.files.units import parse_unit
from deckline.files.values import NOT_GIVEN, name_and_unit, split_heading

HEADER_WITHIN = 200
MAX_LINES_IN_ROW = 100
MAX_COLUMNS = 5000
# In any language: #REF!, #¡VALOR!, #NAME?, #N/A, #NV, and the hashes of a column that is too narrow.
SPREADSHEET_ERROR = re.compile(r"#(\S{1,20}[!?]|N/[A-Z]|NV|Н/Д|#{2,})")
_DELIMITERS = "\t;,|"
# Gives the shape of the input that a heading names ("number", "text", ...), or None if it names none.
ShapeOf = Callable[[str], str | None]


@dataclass(frozen=True)
class Row:
    line: int
    cells: list[str]
    fault: str = ""


def is_comment(cells: list[str]) -> bool:
    """A spreadsheet's error, such as `#REF!`, is a cell."""
    if not cells or not cells[0].startswith("#"):
        return False
    return not (len(cells) > 1 and (cells[0].strip() == "#" or SPREADSHEET_ERROR.fullmatch(cells[0].strip())))


def split_rows(lines: list[str], first: int, delimiter: str) -> Iterator[Row]:
    """A quote that is never closed spoils its own line only."""
    place = 0
    while place < len(lines):
        line, used, fault = lines[place], 1, ""
        cells = line.split(delimiter)
        if '"' in line:
            ahead = (lines[n] + "\n" for n in range(place, len(lines)))
            reader = csv.reader(
                islice(ahead, 1 if line.startswith("#") else MAX_LINES_IN_ROW),
                delimiter=delimiter,
                skipinitialspace=True,
                strict=True,
            )
            try:
                cells, used = next(reader), reader.line_num
            except csv.Error:
                if line.count('"') % 2 or len(line) > csv.field_size_limit():
                    fault = 'has a quote that is not closed. Close it, or write it twice ("") inside a quoted cell.'
                else:
                    cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
        yield Row(first + place, cells, fault)
        place += used


def _evenest(text: str) -> str:
    """The separator that Excel's `sep=` line names, or else the one that splits the first lines most evenly."""
    if match := re.match(r'"?sep=(.)', text):
        return match[1]
    lines = [line for line in re.sub(r'"[^"]*"', "", text[:65536]).split("\n")[:50] if line.strip()]

    def evenness(delimiter: str) -> int:
        counts = [line.count(delimiter) for line in lines if delimiter in line]
        return max(map(counts.count, counts), default=0)

    return max(_DELIMITERS, key=evenness) if any(map(evenness, _DELIMITERS)) else ","


def delimiter_of(lines: list[str], shape_of: ShapeOf | None) -> str:
    """The one under which the header names most inputs."""
    evenest = _evenest("\n".join(line for line in lines[:HEADER_WITHIN] if not line.startswith("#")))
    evenest = evenest if evenest.isascii() and evenest not in '"\0' else ","
    if shape_of is None:
        return evenest
    return max(
        dict.fromkeys(evenest + ",;\t|"),
        key=lambda one: header_place(list(split_rows(lines[:HEADER_WITHIN], 1, one)), shape_of)[0],
    )


def _decimal_mark(cells: list[str]) -> str | None:
    """The decimal mark, if some number can be read only one way and no other contradicts it."""
    sure = r"[+-]?(0M\d+|\d+M(\d\d?|\d{4,})|\d{4,}M\d+|\d{1,3}(G\d{3})+M\d+|\d{1,3}(G\d{3}){2,})(?![\d.,]).*"
    marks = [
        mark
        for mark, group in (".,", ",.")
        if any(map(re.compile(sure.replace("M", f"[{mark}]").replace("G", f"[{group}]")).fullmatch, cells))
    ]
    return marks[0] if len(marks) == 1 else None


def decimal_of(cells: list[str]) -> tuple[str | None, tuple[str, ...]]:
    """The decimal mark that the cells vouch for, and what to say of it. A comma is never taken for one silently."""
    mark = _decimal_mark(cells)
    if mark == ",":
        sure = next(cell for cell in cells if _decimal_mark([cell]))
        return mark, (f"Commas are read as decimal marks and points as thousands, because of `{sure[:40]}`.",)
    if mark and (grouped := next((cell for cell in cells if re.match(r"[+-]?[1-9]\d{0,2},\d{3}(?!\d)", cell)), "")):
        return mark, (f"The comma in `{grouped[:40]}` is read as thousands, because other numbers have points.",)
    return None, ()


def doubtful_point(cells: list[str]) -> str | None:
    """A number such as `3.765`, unless another shows that points mark decimals."""
    found = next((cell for cell in cells if re.match(r"[-−+]?[1-9]\d{0,2}\.\d{3}(?![\d.,eE])", cell)), None)
    return found if found and all(_decimal_mark([cell]) != "." for cell in cells) else None


def header_place(rows: Sequence[Row], shape_of: ShapeOf) -> tuple[int, int]:
    """How many inputs the likeliest header names, and its place. Titles and comments may stand above it."""
    for with_comments in (False, True):
        best, known = 0, list[int]()
        for place, row in enumerate(rows[:HEADER_WITHIN]):
            cells = row.cells
            if sum(map(bool, cells)) > MAX_COLUMNS:
                raise error(f"line {row.line} has more than {MAX_COLUMNS:,} columns", hint="Take out those not needed.")
            if is_comment(cells) and not with_comments:
                continue
            # Once figures stand under it, a ship that is called Barge or Tanker cannot take its place.
            if any(cells[n].strip()[:1].isdigit() and shape_of(rows[best].cells[n]) for n in known if n < len(cells)):
                break
            if len(named := [n for n, cell in enumerate(cells) if shape_of(cell)]) > len(known):
                best, known = place, named
        if known:
            break
    return len(known), best


def headings_at(rows: Sequence[Row], place: int, shape_of: ShapeOf) -> tuple[list[str], int]:
    """The headings in that row, with the units from a row under it, and the place of the row after them."""
    names = [" ".join(cell.split()) for cell in rows[place].cells]
    below = next((n for n in range(place + 1, len(rows)) if "".join(rows[n].cells).strip()), None)
    if below is not None and (with_units := _with_units(names, rows[below].cells, shape_of)):
        return with_units, below + 1
    return names, place + 1


def _with_units(names: list[str], cells: list[str], shape_of: ShapeOf) -> list[str] | None:
    """The headings with their units, if `cells` is a row of units."""
    units = [cell.strip().strip("[]()").strip() for cell in cells] + [""] * len(names)
    stated = {
        n: units[n] for n, name in enumerate(names) if shape_of(name) == "number" and units[n].lower() not in NOT_GIVEN
    }
    if not any(map(is_unit, stated.values())) or any(unit[0].isdigit() and unit != "1" for unit in stated.values()):
        return None

    def headed(n: int, name: str) -> str:
        wanted = n in stated or (name and not shape_of(name) and is_unit(units[n]))
        return f"{name} [{units[n]}]" if wanted and split_heading(name)[1] != units[n] else name

    headings = [headed(n, name) for n, name in enumerate(names)]
    for n in stated:
        if not shape_of(headings[n]) or split_heading(names[n])[1] is not None:
            headings[n] = _agreed(names[n], units[n])
    return headings


def _agreed(name: str, unit: str) -> str:
    """A heading that has a unit of its own, such as `length_m`, above a row of units."""
    own = name_and_unit(name)[1] or ""
    if own.lower() == unit.lower() or (is_unit(own) and is_unit(unit) and parse_unit(own) == parse_unit(unit)):
        return name
    raise error(f"the column `{name}` has the unit `{unit}` under it", hint="State its unit once.")


def is_unit(text: str) -> bool:
    try:
        return not text[:1].isdigit() and bool(parse_unit(text).name)
    except BadValueError:
        return False
