"""Gathers a rule set's chapters, lays it over the base that it amends, and brings in the rule sets that it uses."""

import re
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from deckline.files.problems import Location, Problem, error, raise_if_many, suggest
from deckline.files.yaml_tree import Map, Text
from deckline.rules.drafts import Draft, Scope
from deckline.rules.reader import SECTIONS, Document, Reader, defined_twice
from deckline.rules.vocabulary import Vocabulary, Word, read_word
from deckline.rules.vocabulary_files import read_vocabulary

MAX_CHAIN = 30
MAX_ENTRIES = 50_000
_BODIES = ("formula", "cases", "require", "value", "file", "rows")


@dataclass
class Assembly:
    head: Map
    words: dict[str, Word]
    drafts: dict[str, Draft] = field(default_factory=dict)
    inherited: dict[str, Any] = field(default_factory=dict)
    layers: tuple[dict[str, set[str]], ...] = ()
    lineage: tuple[str, ...] = ()
    proposals: tuple[str, ...] = ()
    symbols: list[tuple[Text, Scope]] = field(default_factory=list)
    removed: dict[str, str] = field(default_factory=dict)
    # The entries as the last file's base left them, and the names that the last file writes.
    base: dict[str, Draft] = field(default_factory=dict)
    written: dict[str, Text] = field(default_factory=dict)

    @property
    def lists(self) -> list[str]:
        return [word.key for word in self.words.values() if word.fields]


def assemble(reader: Reader, path: Path, prefix: str = "", chain: tuple[Path, ...] = ()) -> Assembly:
    assembly = _layered(reader, path, prefix, chain, None)
    for use in [draft for draft in assembly.drafts.values() if draft.section == "uses" and not draft.broken]:
        _bring_in(reader, assembly, use, (*chain, path))
    _draft_inputs(assembly, prefix)
    return assembly


def _layered(reader: Reader, path: Path, prefix: str, chain: tuple[Path, ...], named: Text | None) -> Assembly:
    document = reader.document(path, named_at=named.location if named else None)
    head = document.root
    if "amends" in head:
        base = head.field("amends")
        assembly = _layered(reader, _next_in_chain(reader, base, (*chain, path)), prefix, (*chain, path), base)
        _refuse_selector(assembly, base)
        refuse_proposal(reader, head, assembly, base)
        assembly.head = head
        assembly.base = {
            name: replace(draft, fields=dict(draft.fields), scopes=dict(draft.scopes))
            for name, draft in assembly.drafts.items()
        }
        if "vocabulary" in head:
            assembly.words |= read_vocabulary(reader, head)
    else:
        assembly = Assembly(head, read_vocabulary(reader, head))
    assembly.lineage += (str(head.field("id")),)
    assembly.proposals += assembly.lineage[-1:] * (head.field("status") == "proposed")

    chapters = [reader.document(reader.beside(name), "chapter", name.location) for name in head.field("include", ())]
    symbols: dict[str, set[str]] = {}
    assembly.layers = (symbols, *assembly.layers)
    written = assembly.written = {}
    overlays = []
    for chapter in (*chapters, document):
        overlay = reader.overlay(chapter.root)
        scope = Scope(assembly.lineage[-1], prefix, own_symbols(chapter.root) | own_symbols(overlay), assembly.layers)
        overlays.append((replace(chapter, root=overlay), scope))
        assembly.symbols += [(name, scope) for name in chapter.root.field("symbols", {}).values()]
        for symbol, name in scope.own.items():
            symbols.setdefault(symbol, set()).add(name)
        for name in chapter.root.field("remove", ()):
            _remove(reader, assembly, name, prefix)
        for section in (key for key in chapter.root if key in SECTIONS):
            for name, entry in chapter.root[section].items():
                if (first := written.setdefault(name, name)) is not name:
                    reader.problems.append(defined_twice(name, first))
                else:
                    _enter(reader, assembly, chapter, str(section), name, entry, scope)
    for chapter, scope in overlays:
        for name in chapter.root.field("remove", ()):
            _remove(reader, assembly, name, prefix)
        for section in (key for key in chapter.root if key in SECTIONS):
            for name, entry in chapter.root[section].items():
                _enter(reader, assembly, chapter, str(section), name, entry, scope)
    _check_size(assembly, head.location)
    assembly.inherited |= {
        key: head.field(key) for key in ("working", "results", "keel_laid", "per_condition") if key in head
    }
    return assembly


def _next_in_chain(reader: Reader, reference: Text, chain: tuple[Path, ...]) -> Path:
    path = reader.rule_file(reference)
    if path in chain:
        loop = " -> ".join(step.name for step in (*chain[chain.index(path) :], path))
        raise error(f"these rule files rest on each other: {loop}", reference.location, "Break the loop.")
    if len(chain) >= MAX_CHAIN:
        raise error(f"the chain of amendments is longer than {MAX_CHAIN}", reference.location, "Merge some of them.")
    return path


def _refuse_selector(other: Assembly, reference: Text) -> None:
    if editions := other.head.field("editions"):
        raise error(f"`{reference}` only chooses an edition", reference.location, f"Name one, such as {editions[-1]}.")


def refuse_proposal(reader: Reader, head: Map, other: Assembly, reference: Text) -> None:
    if other.proposals and head.field("status") in ("in-force", "superseded"):
        message = f"a regulation that is {head.field('status')} cannot rest on the proposal `{other.proposals[-1]}`"
        reader.problems.append(Problem(message, reference.location, "Set this file's `status` to proposed."))


def own_symbols(root: Map) -> dict[str, str]:
    symbols = {str(symbol): str(name) for symbol, name in root.field("symbols", {}).items()}
    for section in ("inputs", "parameters", "rules"):
        for name, entry in root.field(section, {}).items():
            if isinstance(entry, Map) and isinstance(symbol := entry.field("symbol"), str):
                symbols[str(symbol)] = str(name)
    return symbols


def _remove(reader: Reader, assembly: Assembly, name: Text, prefix: str) -> None:
    if assembly.drafts.pop(prefix + name, None) is None:
        hint = suggest(name, assembly.drafts, "Only what the base defines can be removed.")
        reader.problems.append(Problem(f"there is no `{name}` to remove", name.location, hint))
        raise_if_many(reader.problems)
        return
    assembly.removed[prefix + name] = assembly.lineage[-1]
    for key in ("working", "results"):
        if key in assembly.inherited:
            assembly.inherited[key] = [kept for kept in assembly.inherited[key] if kept != name]


def _enter(
    reader: Reader, assembly: Assembly, chapter: Document, section: str, name: Text, entry: Any, scope: Scope
) -> None:
    """Add an entry, or change the one of that name. What an amendment does not write stays as it was."""
    full = scope.prefix + name
    draft = assembly.drafts.get(full)
    if draft is None or draft.section != section:
        if draft and {draft.section, section} - {"parameters", "rules", "inputs"}:
            hint = f"The base has it under `{draft.section}`. Write it there, or choose another name."
            reader.problems.append(Problem(f"`{name}` does not belong under `{section}`", name.location, hint))
            return
        kept: dict[str, Any] = (
            {key: draft.fields[key] for key in ("title", "symbol") if key in draft.fields} if draft else {}
        )
        draft = Draft(full, section, name.location, scope.origin, kept, added=not draft and len(assembly.lineage) > 1)
        assembly.drafts[full] = draft
    if (section, name) in chapter.broken:
        draft.broken = True
        return
    fields = {str(key): value for key, value in entry.items()} if isinstance(entry, Map) else {"value": entry}
    # A percentage has no dimension, so nothing else would notice that 0.9 had come to mean 90 %.
    value = fields.get("value", "")
    if draft.text("value").endswith("%") and re.fullmatch(r"-?[0.]*[1-9][0-9.]*", value):
        hint = f"The base has {draft.text('value')}, and a bare 1 would mean 100 %. Write it with the % sign."
        reader.problems.append(Problem(f"`{name}` has lost its % sign", value.location, hint))
    if any(key in fields for key in _BODIES):
        for key in (*_BODIES, "note", "empirical", "irregular"):
            draft.fields.pop(key, None)
    if "refuse" in fields or "warn" in fields:
        draft.fields.pop("refuse", None), draft.fields.pop("warn", None)
    if any(key in fields for key in (*_BODIES, "default", "fallback", "applies_when")):
        draft.location, draft.origin = name.location, scope.origin
    draft.fields |= fields
    draft.scopes |= dict.fromkeys(fields, scope)
    if section == "inputs":
        _declare(reader, assembly, name, entry, draft)


def _declare(reader: Reader, assembly: Assembly, name: Text, entry: Map, draft: Draft) -> None:
    """An input with a title is a new word. It wins over the vocabulary's, which may gain that key later."""
    item, _, key = name.rpartition(".")
    owner = next((word for word in assembly.words.values() if item and word.item == item and word.fields), None)
    words = dict(owner.fields.words) if owner and owner.fields else {} if item else assembly.words
    if "title" in entry and (owner or not item):
        words[key] = read_word(Text(key, name.location), entry, reader.problems)
        if owner:
            assembly.words[owner.key] = replace(owner, fields=Vocabulary(words))
    elif key not in words:
        hint = suggest(key, words, "To add it to the vocabulary, give it a `title` and a `unit`.")
        reader.problems.append(Problem(f"the vocabulary has no input `{name}`", name.location, hint))
        raise_if_many(reader.problems)
        draft.broken = True
    elif stray := [k for k in ("unit", "type", "choices", "range", "whole", "fields", "also", "meaning") if k in entry]:
        hint = "Take it out, or give the input a `title` to define it anew."
        reader.problems.append(
            Problem(f"the vocabulary sets the `{stray[0]}` of `{name}`", entry.place_of(stray[0]), hint)
        )


def _draft_inputs(assembly: Assembly, prefix: str) -> None:
    """Every word is an input, unless a rule has its name. Lists are shared by all the rule sets in play."""
    inputs: dict[str, Draft] = {}
    redefined = {
        name.removeprefix(prefix)
        for name, draft in assembly.drafts.items()
        if draft.section != "inputs" or "title" in draft.fields
    }
    for word in assembly.words.values():
        named = [(word.key if word.fields else prefix + word.key, word, "")]
        named += [(f"{prefix}{word.item}.{part.key}", part, word.key) for part in word.fields or ()]
        for name, part, for_each in named:
            draft = assembly.drafts.get(name) or Draft(name, "inputs", None, "")
            if draft.section == "inputs":
                draft.word, draft.for_each, inputs[name] = part, for_each, draft
                _offer(draft, part, Scope("", prefix), redefined)
    assembly.drafts = inputs | assembly.drafts


def _offer(draft: Draft, word: Word, scope: Scope, redefined: set[str]) -> None:
    """The vocabulary's fallback and default serve a rule set that has none, and that means the same by their words."""
    for key, stated in word.if_silent:
        texts = [stated] if isinstance(stated, str) else [text for case in stated for text in case.values()]
        if key not in draft.fields and not redefined & {w for text in texts for w in re.findall(r"[\w.]+", text)}:
            draft.fields[key], draft.scopes[key] = stated, scope
            draft.location, draft.offered = draft.location or stated.location, (*draft.offered, key)


def _bring_in(reader: Reader, assembly: Assembly, use: Draft, chain: tuple[Path, ...]) -> None:
    reference = use.fields["rules"]
    other = assemble(reader, _next_in_chain(reader, reference, chain), f"{use.name}.", chain)
    _refuse_selector(other, reference)
    refuse_proposal(reader, assembly.head, other, reference)
    for name, formula in use.fields.get("with", {}).items():
        supplied = other.drafts.get(f"{use.name}.{name}")
        if supplied is None or supplied.word is None:
            hint = suggest(name, other.words)
            reader.problems.append(Problem(f"`{reference}` has no input `{name}`", name.location, hint))
            continue
        fields, scope = {"formula": formula, "title": supplied.word.title}, use.scopes["with"]
        other.drafts[supplied.name] = Draft(
            supplied.name, "rules", name.location, scope.origin, fields, {"formula": scope}, supplied.word
        )
    drafts = {name: draft for name, draft in other.drafts.items() if draft.section not in ("checks", "figures")}
    for draft in drafts.values():
        if "applies_when" in use.fields and draft.section in ("rules", "limits", "assumptions"):
            draft.outer_gates.insert(0, (use.fields["applies_when"], use.scopes["applies_when"]))
    assembly.drafts = drafts | assembly.drafts
    assembly.words = other.words | assembly.words
    assembly.proposals += other.proposals
    _check_size(assembly, reference.location)


def _check_size(assembly: Assembly, at: Location) -> None:
    if len(assembly.drafts) > MAX_ENTRIES:
        raise error(f"the rule sets in use hold more than {MAX_ENTRIES:,} entries", at)
