"""What a batch read, and how its ships fared."""

from rich.console import Group, RenderableType

from deckline.analyse.batch import Batch
from deckline.evaluate.steps import Step
from deckline.files.values import format_quantity, heading
from deckline.present.console import bullets, grid, section, status, text
from deckline.present.wording import count_text

_MOST_SHOWN = 6


def batch_view(batch: Batch) -> RenderableType:
    book = batch.book
    parts: list[RenderableType] = [text((f"{book.title} ({book.id} {book.version}, {book.status})", "bold"))]
    if batch.headings:
        parts += section("Columns", _columns(batch))
    if batch.notes:
        parts += section("Notes", bullets([text(note) for note in batch.notes]))
    if batch.overrides:
        more = ["More are in the column `overrides`."] * (len(batch.overrides) > _MOST_SHOWN)
        parts += section("Overrides", bullets([text(one) for one in [*batch.overrides][:_MOST_SHOWN] + more]))
    if batch.defaults:
        taken = dict.fromkeys(_default(key, step) for key, step in batch.defaults.values())
        parts += section("Defaults taken by a sample of the ships", text(", ".join(taken)))
    if batch.row_warnings:
        table = grid("right", "left")
        for warning, count in batch.row_warnings.most_common(_MOST_SHOWN):
            table.add_row(f"{count:,}", text(warning))
        parts += section("Warnings", table)
    if batch.reasons:
        parts += section("Commonest reasons", _reasons(batch))
    tally: list[str | tuple[str, str]] = [count_text(batch.size, "row" if batch.by_condition else "ship")]
    for verdict in ("pass", "fail", "undetermined", "error"):
        if batch.verdicts[verdict]:
            tally += [", " if tally[1:] else ": ", f"{batch.verdicts[verdict]:,} ", status(verdict)]
    return Group(*parts, text(), text(*tally))


def _columns(batch: Batch) -> RenderableType:
    table, plain, idle = grid("left", "left"), [], []
    for one in batch.headings:
        meaning = heading(one.key, one.unit.name if one.unit else "")
        if one.key != "name" and (one.item.list_word.key if one.item else one.key) not in batch.keys_read:
            idle.append(one.text)
        elif meaning == one.text:
            plain.append(one.text)
        else:
            table.add_row(text(one.text), text(f"read as {meaning}"))
    for label, names in (("Read as headed", plain), ("Not needed here", idle), ("Carried through", batch.carried)):
        if names:
            table.add_row(text((label, "dim")), text(", ".join(names)))
    return table


def _default(name: str, step: Step) -> str:
    """A default that rests on other inputs differs from ship to ship, so it is only named."""
    value = step.value
    if step.uses:
        return f"{name} ({str(value).partition(',')[0] if name == 'hull' else 'worked out'})"
    if isinstance(value, bool):
        value = "yes" if value else "no"
    elif isinstance(value, float):
        value = format_quantity(value, step.unit)
    return f"{name} = {value}"


def _reasons(batch: Batch) -> RenderableType:
    """Errors come first, since they are the user's to mend."""
    table, ranked = grid("right", "left", "left"), batch.reasons.most_common()
    for errors in (True, False):
        for key, count in [entry for entry in ranked if (entry[0][0] == "error") == errors][:_MOST_SHOWN]:
            where = f" ({'first in ' * (count > 1)}row {batch.first_rows[key]})"
            table.add_row(f"{count:,}", text(status(key[0])), text(key[1], (where, "dim")))
    return table
