"""Entries of rule files before their formulas are read, and the symbols that each can see."""

from dataclasses import dataclass, field
from typing import Any

from deckline.files.problems import Location, listing
from deckline.files.values import split_heading
from deckline.files.yaml_tree import Seq, Text
from deckline.formula.tree import FormulaError
from deckline.rules.vocabulary import Word


@dataclass(frozen=True)
class Scope:
    """Symbols of one file, then of its rule set, then of each base. An amendment's symbols never reach its base.

    `prefix` goes before every name of a rule set that another one uses.
    """

    origin: str
    prefix: str = ""
    own: dict[str, str] = field(default_factory=dict)
    layers: tuple[dict[str, set[str]], ...] = ()

    def name_for(self, word: str, at: int = 0) -> str:
        if word in self.own:
            return self.own[word]
        for symbols in self.layers:
            if len(names := symbols.get(word, set())) > 1:
                hint = f"It is used for {listing(sorted(names))}. Write the name, or define it under `symbols` here."
                raise FormulaError(f"the symbol `{word}` has more than one meaning", at, hint)
            if names:
                return next(iter(names))
        return word

    def symbols(self) -> list[str]:
        return [*self.own, *(symbol for symbols in self.layers for symbol in symbols)]


@dataclass
class Draft:
    """`scopes` says, for each field, which file wrote it, since an amendment may change one and leave the rest."""

    name: str
    section: str
    location: Location | None
    origin: str
    fields: dict[str, Any] = field(default_factory=dict)
    scopes: dict[str, Scope] = field(default_factory=dict)
    word: Word | None = None
    for_each: str = ""
    outer_gates: list[tuple[Text, Scope]] = field(default_factory=list)
    added: bool = False
    broken: bool = False
    # The fields that come from the vocabulary, and not from a rule file.
    offered: tuple[str, ...] = ()

    def text(self, key: str) -> str:
        value = self.fields.get(key, "")
        return " ".join(value.split()) if isinstance(value, str) else ""

    @property
    def written(self) -> bool:
        return len(self.fields) > len(self.offered)

    @property
    def cited(self) -> str:
        return f"{self.name} ({self.text('clause')})" if self.text("clause") else self.name

    @property
    def variable(self) -> str:
        """What a curve's formulas call the quantity that it runs along. It is empty for anything but a curve."""
        return self.word.curve.columns[0] if self.word and self.word.curve else split_heading(self.text("along"))[0]

    def formulas(self) -> list[tuple[Text, Scope]]:
        found = list(self.outer_gates)
        for key in ("applies_when", "formula", "require", "value", "cases", "fallback", "default"):
            value = self.fields.get(key)
            cases: list[Any] = value if isinstance(value, Seq) else [{key: value}]
            texts = [case.get(k) for case in cases for k in (key, "when", "formula", "otherwise") if case.get(k)]
            found += [(text, self.scopes[key]) for text in {id(text): text for text in texts}.values()]
        return found
