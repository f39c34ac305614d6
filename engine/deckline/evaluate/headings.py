"""Which quantity each column of a fleet holds."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

from deckline.files.problems import BadValueError, Problem, raise_if_any
from deckline.files.units import Unit, convert, parse_unit
from deckline.files.values import name_and_unit, plain_word, split_heading
from deckline.rules.vocabulary import ItemField, Vocabulary, Word

# Each of these symbols stands for two keys, so it can be read as neither.
_COEFFICIENTS = {"cb": "block_coefficient", "cw": "waterplane_coefficient", "cwf": "forward_waterplane_coefficient"}


@dataclass(frozen=True)
class Heading:
    """`unit` is that of the column's bare numbers; with None they are errors. `item` is set for a flat name."""

    text: str
    word: Word
    unit: Unit | None
    item: ItemField | None = None

    @property
    def key(self) -> str:
        return self.item.label + self.word.key if self.item else self.word.key


def _find(name: str, vocabulary: Vocabulary) -> tuple[Word, ItemField | None] | None:
    if word := vocabulary.find(name):
        return word, None
    return (item.word, item) if (item := vocabulary.find_flat(name)) else None


def read_heading(text: str, vocabulary: Vocabulary, bare: bool) -> Heading | None:
    """None for a column that is not an input. With `bare`, a heading without a unit is in the vocabulary's."""
    name, stated = split_heading(text)
    found = _find(name, vocabulary)
    if found is None and stated is None:
        return _with_suffix(text, vocabulary)
    if found is None:
        return None
    word, item = found
    unit = word.kind.unit if bare or not word.kind.unit.name else None
    if stated is not None and word.kind.shape == "number":
        unit = parse_unit(stated)
        convert(1.0, unit, word.kind.unit)
    return Heading(text, word, unit, item)


def _with_suffix(text: str, vocabulary: Vocabulary) -> Heading | None:
    """`length_m` or `Length, m`."""
    name, suffix = name_and_unit(text)
    if not suffix or not (found := _find(name, vocabulary)) or not found[0].kind.unit.name:
        return None
    unit = parse_unit(suffix)
    return Heading(text, found[0], unit, found[1]) if unit.dimension == found[0].kind.unit.dimension else None


def read_headings(texts: Iterable[str], vocabulary: Vocabulary, bare: bool) -> tuple[list[Heading], list[str]]:
    """The columns that are inputs, and a warning for each other column that looks as if it was meant to be one."""
    headings: dict[str, Heading] = {}
    warnings, for_length, problems = [], [], []
    for text in texts:
        try:
            heading = read_heading(text, vocabulary, bare)
        except BadValueError as fault:
            problems.append(fault.at(None, f"column `{text}`"))
            continue
        if heading is None:
            if overall := not_the_length(text):
                for_length.append(f"Column `{text}` is not read as an input. {overall}")
            elif keys := _COEFFICIENTS.get(plain_word(text)):
                hint = f"Name it `{keys}_85` or `{keys}_at_draught`, by the draught at which it is taken."
                warnings += [f"Column `{text}` is not read as an input. {hint}"] * bool(vocabulary.find(f"{keys}_85"))
            elif near := _near(plain_word(split_heading(text)[0]), vocabulary) or _near(
                plain_word(name_and_unit(text)[0]), vocabulary
            ):
                warnings.append(f"Column `{text}` is not read as an input. Did you mean `{near}`?")
        elif (first := headings.setdefault(heading.key, heading)) is not heading:
            problems.append(Problem(f"columns `{first.text}` and `{text}` both hold {heading.key}", hint="Keep one."))
    raise_if_any(problems)
    has_length = "length" in headings or any("`length`?" in warning for warning in warnings)
    return list(headings.values()), warnings if has_length else warnings + for_length


def not_the_length(text: str) -> str:
    """What to say of `LOA`, for which the nearest spelling would be the worst advice."""
    is_overall = re.fullmatch(r"l(ength)?_?(o_?a|over_?all)|overall_length", plain_word(name_and_unit(text)[0]))
    return "The length overall is never taken for `length`, which is the load line length." if is_overall else ""


def _near(name: str, vocabulary: Vocabulary) -> str:
    return "".join(get_close_matches(name[:80], vocabulary.candidates(name), n=1, cutoff=0.8))
