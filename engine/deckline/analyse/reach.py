"""What rests on what, tables included."""

from collections.abc import Collection, Iterable

from deckline.rules.rulebook import Definition, Rulebook


def tables_of(one: Definition) -> list[str]:
    return [table for formula in one.formulas() for table, _ in formula.tables.values()]


def users(book: Rulebook, name: str) -> list[str]:
    if name in book.tables:
        return [one.name for one in book.definitions.values() if name in tables_of(one)]
    return book.users.get(name, [])


def upstream(book: Rulebook, names: Iterable[str], stop: Collection[str] = ()) -> list[str]:
    """The names and all that they rest on, nearest first. A name in `stop` is listed but not followed."""
    found = list(dict.fromkeys(names))
    for name in found:
        found += [] if name in stop else [need for need in book.definitions[name].needs if need not in found]
    return found


def downstream(book: Rulebook, name: str, stop: Collection[str] = ()) -> list[str]:
    """All that rests on the name, nearest first. A name in `stop` is neither listed nor followed."""
    found, seen = [name], {name, *stop}
    for one in found:
        further = [user for user in users(book, one) if user not in seen]
        found += further
        seen.update(further)
    return found[1:]
