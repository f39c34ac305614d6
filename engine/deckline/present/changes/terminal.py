"""A diff in the terminal."""

from collections.abc import Iterator
from dataclasses import replace

from rich.console import Group, RenderableType
from rich.padding import Padding

from deckline.analyse.diff.changes import Change, Diff, Part
from deckline.files.problems import listing
from deckline.present.changes import contents
from deckline.present.console import grid, section, text
from deckline.present.sheets import sheet_view
from deckline.present.wording import count_text

_MOST_ROWS = 12


def diff_view(diff: Diff) -> Group:
    shown: list[RenderableType] = [
        text((f"{side}  ", "dim"), (f"{book.id} {book.version}", "bold"), f"  {book.title}")
        for side, book in (("old", diff.old), ("new", diff.new))
    ]
    shown.append(text((contents.summary(diff), "bold")))
    for part in diff.parts:
        if title := contents.part_title(part):
            shown += [text(), text((title + ": no change" * (not part.changes), "bold underline"))]
        for outcome, changes in contents.groups_of(part).items():
            if outcome == "wording":
                pieces: list[RenderableType] = [_reworded(change) for change in changes]
            else:
                pieces = [piece for change in changes for piece in (text(), *_change(change, part))][1:]
            shown += section(contents.HEADINGS[outcome], Group(*pieces))
    return Group(*shown)


def _reworded(change: Change) -> RenderableType:
    name = change.title if change.kind == "head" else change.name
    return text(f"{name}: ", (change.remark or listing([one.field for one in change.wording]), "dim"))


def _change(change: Change, part: Part) -> Iterator[RenderableType]:
    about = ", ".join(filter(None, [change.kind, change.clause]))
    yield text((change.name, "bold"), f"  {change.title}", (f" ({about})", "dim"))
    lines = grid("left", "left")
    for passage in contents.passages(change):
        for sign, style, some in ((" ", "", passage.kept), ("-", "red", passage.old), ("+", "green", passage.new)):
            for line in some:
                lines.add_row(
                    text((f"{sign} {line.label}", style or "dim")), text((" ".join(line.said.split()), style))
                )
    body: list[RenderableType] = [lines] if lines.row_count else []
    if sheet := contents.cells_of(change, part):
        more = len(sheet.rows) - _MOST_ROWS
        notes = [f"And {count_text(more, 'more row')}: --json and the page have them all."] if more > 0 else []
        body += sheet_view(replace(sheet, rows=sheet.rows[:_MOST_ROWS], notes=notes))[1:]
    if said := contents.finding(change):
        body.append(text((said, "yellow" * (change.outcome == "unproved"))))
    if change.witness:
        body.append(Padding(text((contents.ship_text(change.witness.ship), "dim")), (0, 0, 0, 2)))
    if change.downstream:
        first = contents.same_reach(change, part)
        body.append(text(("Downstream: ", "dim"), f"as for {first.name}" if first else ", ".join(change.downstream)))
    if change.wording:
        body.append(text(("Also reworded: ", "dim"), listing([one.field for one in change.wording])))
    yield Padding(Group(*body), (0, 0, 0, 2), expand=False)
