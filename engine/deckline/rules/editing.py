"""Drafts an amendment as text: starts one, copies an entry of the base into it, and sets one value.

`book` is the amendment's base, or the amendment itself as it last loaded; only the second knows of chapters that the
amendment includes. `folders` are the user's folders of rules, in which the base of `book` may lie.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from deckline.files.problems import Source, error, listing, suggest
from deckline.files.yaml_edit import Lines, put
from deckline.files.yaml_tree import Map, Seq, read_yaml
from deckline.formula import tree
from deckline.formula.parse import parse
from deckline.formula.tree import FormulaError
from deckline.rules.assemble import Assembly, assemble, own_symbols
from deckline.rules.catalogue import catalogue_for, is_path
from deckline.rules.drafts import Draft, Scope
from deckline.rules.reader import FORMAT, Reader
from deckline.rules.rulebook import Rulebook

# The keys that hold what an entry says, for each section that can be copied.
_BODIES = {
    "inputs": ("fallback", "default"),
    "parameters": ("value",),
    "tables": ("rows", "file"),
    "rules": ("formula", "cases"),
    "checks": ("require",),
    "limits": ("require",),
    "assumptions": ("title",),
}
_WORD = re.compile(r'"[^"]*"|[\w.]+')
_FORMULAS = ("applies_when", "formula", "cases", "require", "fallback", "default")
_IN_CASE = ("when", "formula", "otherwise")
_FIRST = ("title", "clause", "note", "unit", "for_each", "along", "applies_when", "empirical")


def start_head(id: str, title: str) -> str:
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_.-]*", id) or is_path(id):
        raise error(f"`{id}` cannot be the id of a rule set", hint="Use letters, digits and hyphens, as in lower-bow.")
    text = f"format: {FORMAT}\n"
    for key, value in {"id": id, "version": "0.1.0", "title": title, "status": "proposed"}.items():
        text = put(text, [key], value)
    return text


def start_amendment(id: str, base: Rulebook) -> str:
    """An amendment that changes nothing yet."""
    if base.editions:
        hint = f"Amend one of them: {listing(base.editions, 'or')}."
        raise error(f"`{base.id}` only chooses an edition", hint=hint)
    if id in base.lineage:
        raise error(f"the id `{id}` is taken", hint="Give the amendment an id of its own.")
    return put(start_head(id, f"Amendment to {base.id}"), ["amends"], base.id)


def with_entry(text: str, book: Rulebook, name: str, *, folders: Sequence[Path] = ()) -> str:
    """The amendment with the base's entry written out in it. What it says of that entry already is kept."""
    root = _root(text)
    section, written = _written(root, name)
    if section and section != "inputs" and any(key in written for key in _BODIES[section]):
        return text
    assembly, scope = _assembled(text, root, book, folders)
    draft = _draft(assembly, book, name, root)
    words = _Words(assembly, scope, root)
    fields = _copy(draft, book, words)
    if draft.section == "inputs" and not {*fields, *written} & {*_BODIES["inputs"]}:
        raise error(f"the input `{name}` has no default or fallback to copy", hint="Write one under `inputs`.")
    wanted = {key: value for key, value in fields.items() if key not in written}
    if not wanted:
        return text
    for symbol, meaning in words.added.items():
        text = put(text, ["symbols", symbol], meaning, before=next((key for key in root if key in _BODIES), "examples"))
    if not written:
        legend = "; ".join(f"{word} is {meaning}" for word, meaning in words.legend.items())
        return put(text, [draft.section, name], wanted, remark=legend and f"Here {legend}.", before="examples")
    for key, value in wanted.items():
        text = put(text, [section, name, key], value)
    return text


def with_value(
    text: str, book: Rulebook, name: str, value: str, case: int | None = None, *, folders: Sequence[Path] = ()
) -> str:
    """Set a formula, a parameter's value or a table's rows. Whatever `value` is, the result is valid YAML.

    `case` counts from 0; for an input it runs through the cases of the fallback, then those of the default.
    """
    formula = re.sub(r"\s*[\r\n\t]\s*", " ", value.strip())
    known, (section, written) = book.definitions.get(name), _written(_root(text), name)
    bare = known and known.role == "input" and not (known.cases or known.default)
    if bare and section in ("", "inputs") and not {*written} & {*_BODIES["inputs"]}:
        return put(text, ["inputs", name, "default"], formula, before="examples")
    before, text = text, with_entry(text, book, name, folders=folders)
    root = _root(text)
    section, written = _written(root, name)
    if known and text != before:
        # The value was typed against the base's formula, so a symbol that the copy writes in full goes the same way.
        names = {word: meant for one in known.formulas() for word, meant in one.names.items()}
        kept = _formula_words(root.field(section)[name])
        formula = _WORD.sub(lambda m: m[0] if m[0] in kept else names.get(m[0], m[0]), formula)
    if section == "assumptions":
        raise error(f"`{name}` is an assumption, and has no formula")
    if section == "tables":
        if "file" in written:
            raise error(f"the rows of `{name}` are in {written['file']}", written["file"].location, "Edit that file.")
        return put(text, [section, name, "rows"], Lines(value.strip("\r\n")))
    places: list[list[str | int]] = []
    for key in (key for key in _BODIES[section] if key in written):
        if isinstance(cases := written[key], Seq):
            places += [[key, n, "otherwise" if "otherwise" in one else "formula"] for n, one in enumerate(cases)]
        else:
            places.append([key] if isinstance(root.field(section)[name], Map) else [])
    if (case is None and len(places) != 1) or not 0 <= (case or 0) < len(places):
        raise error(f"say which formula of `{name}` to set", hint=f"It has {len(places)}, counted from 0.")
    return put(text, [section, name, *places[case or 0]], formula)


def _root(text: str) -> Map:
    root = read_yaml(Source("the amendment", text), [])
    if not isinstance(root, Map):
        raise error("this file should hold keys with values", root.location, "Write one `key: value` to a line.")
    for section in [key for key in root if key in (*_BODIES, "symbols") and not isinstance(root[key], Map)]:
        if root.pop(section):
            raise error(f"`{section}` should hold names with their entries", section.location, "Set them in below it.")
    return root


def _written(root: Map, name: str) -> tuple[str, dict[Any, Any]]:
    """The section in which the amendment has the name, and what it says there."""
    for section in _BODIES:
        if isinstance(entries := root.field(section), Map) and name in entries:
            entry = entries.field(name)
            return section, entry if isinstance(entry, Map) else {"value": entry} if section == "parameters" else {}
    return "", {}


def _assembled(text: str, root: Map, book: Rulebook, folders: Sequence[Path]) -> tuple[Assembly, Scope]:
    """The entries that the amendment inherits, and the symbols that its formulas see."""
    amends = str(root.field("amends", ""))
    is_base = amends.partition("@")[0] == book.id or (is_path(amends) and root.field("id") != book.id)
    assembly = assemble(Reader(book.path, catalogue_for(folders), {} if is_base else {book.path: text}), book.path)
    return assembly, Scope("", "", own_symbols(root), assembly.layers)


def _draft(assembly: Assembly, book: Rulebook, name: str, root: Map) -> Draft:
    drafts = {key: draft for key, draft in assembly.drafts.items() if draft.section in _BODIES}
    if name not in drafts or name in root.field("remove", ()):
        hint = suggest(name, drafts.keys() - {name}, f"`deckline show {book.id}` lists them.")
        hint = next((f"That is the symbol of `{d.name}`." for d in drafts.values() if d.text("symbol") == name), hint)
        raise error(f"{book.id} has no rule, parameter or table `{name}` to copy", hint=hint)
    draft = drafts[name]
    if (use := assembly.drafts.get(name.partition(".")[0])) and use.section == "uses":
        raise error(f"`{name}` belongs to {use.text('rules')}", hint="Amend that rule set, and use the amendment.")
    if draft.location and draft.origin == root.field("id") and not _written(root, name)[0]:
        raise error(f"`{name}` is written in a chapter of this rule set", draft.location, "Edit it there.")
    return draft


def _copy(draft: Draft, book: Rulebook, words: "_Words") -> dict[str, Any]:
    # A symbol is inherited. Written again, it could change what the amendment's other formulas mean.
    keys = [key for key in dict.fromkeys([*_FIRST, *draft.fields]) if key not in ("symbol", "file", "rows")]
    if draft.section == "inputs":
        # A title would define the input anew.
        keys = ["clause", "note", "empirical", "fallback", "default"]
    fields: dict[str, Any] = {}
    renamed: dict[str, str] = {}
    for key in (key for key in keys if key in draft.fields):
        fields[key] = _plain(draft.fields[key])
        if key in _FORMULAS and not (draft.word and draft.word.fields):
            fields[key] = words.carry(fields[key], draft, draft.scopes[key], {} if key == "applies_when" else renamed)
    if "empirical" in fields:
        fields["empirical"] = {renamed.get(word, word): unit for word, unit in fields["empirical"].items()}
    if draft.section == "tables":
        if draft.name not in book.tables:
            raise error(f"{book.id} has no table `{draft.name}` to copy")
        fields["rows"] = Lines(book.tables[draft.name].source.text.strip("\n"))
    return fields


def _plain(value: Any) -> Any:
    if isinstance(value, Map):
        return {str(key): _plain(part) for key, part in value.items()}
    return list(map(_plain, value)) if isinstance(value, Seq) else re.sub(r"\s*\n\s*", " ", value.strip())


@dataclass
class _Words:
    """Keeps the meaning of each word of a formula that moves from the base's file to the amendment's.

    A symbol that would mean something else is `added` to the amendment's own or, if that is not safe, written in full.
    """

    assembly: Assembly
    scope: Scope
    root: Map
    added: dict[str, str] = field(default_factory=dict)
    legend: dict[str, str] = field(default_factory=dict)

    def carry(self, stated: Any, draft: Draft, home: Scope, renamed: dict[str, str]) -> Any:
        if isinstance(stated, list):
            return [
                {k: self.carry(v, draft, home, renamed) if k in _IN_CASE else v for k, v in case.items()}
                for case in stated
            ]
        if draft.word and stated in (draft.word.kind.choices or ()):
            return stated
        try:
            nodes = [node for node in tree.walk(parse(stated)) if isinstance(node, tree.Name | tree.Call)]
            meant = [(node, home.name_for(node.word)) for node in nodes if node.word != draft.variable]
        except FormulaError as fault:
            raise error(fault.message, draft.location, f"Mend `{draft.name}` first.") from None
        moved = {}
        for node, name in meant:
            other = self.assembly.drafts.get(name)
            if other and (isinstance(node, tree.Name) or other.variable) and not self.keeps(node.word, name):
                if self.meaning(name) != name:
                    raise error(f"the amendment uses `{name}` as a symbol for something else", hint="Rename it.")
                moved[node.word] = name
        renamed |= moved
        starts = {node.at for node in nodes if node.word in moved}
        return _WORD.sub(lambda m: moved[m[0]] if m.start() in starts else m[0], stated)

    def meaning(self, word: str) -> str | None:
        try:
            return replace(self.scope, own=self.scope.own | self.added).name_for(word)
        except FormulaError:
            return None

    def keeps(self, word: str, name: str) -> bool:
        if self.meaning(word) != name:
            taken = word in self.scope.own or word in self.legend or "include" in self.root
            if taken or word in _formula_words(self.root):
                return False
            self.added[word] = name
        if word != name:
            self.legend[word] = name
        return True


def _formula_words(node: Any) -> set[str]:
    """Every word that could be in a formula. One too many does no harm."""
    if isinstance(node, Map):
        node = [part for key, part in node.items() if key not in ("title", "clause", "note", "examples")]
    return set(re.findall(r"\w+", node)) if isinstance(node, str) else set().union(*map(_formula_words, node))
