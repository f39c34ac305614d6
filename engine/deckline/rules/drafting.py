"""Notes what a rule set's files do that leaves no mark on its rules, such as repeating the base."""

import re
from typing import Any

from deckline.formula.tree import FormulaError
from deckline.rules.assemble import Assembly
from deckline.rules.drafts import Draft
from deckline.rules.rulebook import Drafting


def drafting_of(assembly: Assembly, read: set[str]) -> Drafting:
    """`read` holds the names that the rules and figures lead to."""
    drafts, base = assembly.drafts, assembly.base
    written = {str(name): text.location for name, text in assembly.written.items() if name in drafts}
    restated = {name: at for name, at in written.items() if name in base and _same(base[name], drafts[name])}
    amends = "amends" in assembly.head
    # Every word of the vocabulary is an input of the base, though the base may not write it.
    added = {name for name in written if amends and name not in base and not (drafts[name].word and name in read)}
    return Drafting(
        head={str(key): key.location for key in assembly.head},
        symbols=frozenset(symbol for layer in assembly.layers for symbol in layer),
        unread_inputs={name: at for name, at in written.items() if drafts[name].word and name not in read},
        meant_unused=frozenset(name for name, draft in drafts.items() if "unused" in draft.fields),
        added=frozenset(added),
        changed=frozenset((written.keys() - added - restated.keys()) | (base.keys() - drafts.keys()) if amends else ()),
        restated=restated,
    )


def _same(old: Draft, new: Draft) -> bool:
    """A note that falls away with a repeated formula is no change. The same words may name other things."""
    keys = (old.fields.keys() - {"note"}) | new.fields.keys()
    if old.section != new.section or any(_plain(old.fields.get(key)) != _plain(new.fields.get(key)) for key in keys):
        return False
    if "file" in keys:
        return old.fields["file"] is new.fields["file"]
    try:
        return _meanings(old) == _meanings(new)
    except FormulaError:
        return False


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {str(key): _plain(inner) for key, inner in value.items()}
    if isinstance(value, list):
        return list(map(_plain, value))
    return value and "".join(value.split())


def _meanings(draft: Draft) -> list[str]:
    return [scope.name_for(word) for text, scope in draft.formulas() for word in re.findall(r"[\w.]+", text)]
