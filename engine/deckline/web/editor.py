"""What the editor shows of a draft: its fields, what is wrong and where, and how the examples fare."""

from dataclasses import asdict, replace
from typing import Any

from flask import render_template

from deckline.analyse.diff import diff_rules
from deckline.analyse.examples import run_examples
from deckline.analyse.lint import lint
from deckline.files.problems import DecklineError, Problem
from deckline.rules.rulebook import Rulebook
from deckline.web import drafts, effects, views
from deckline.web.drafts import Draft
from deckline.web.folder import Folder


def reading(folder: Folder, draft: Draft) -> dict[str, Any]:
    """`draft` is what the browser should keep, and `text` is that with the edits in it, whether or not it loads."""
    edited, problems = draft, tuple[Problem, ...]()
    try:
        edited = drafts.with_edits(folder, draft)
        drafts.load(folder, edited)
        draft = edited
    except DecklineError as failure:
        problems = failure.problems
    answer = {"draft": asdict(draft), "text": edited.text, "loads": not problems}
    answer["problems"] = views.problems_html(problems)
    path = folder.writable(draft.file)
    own = {p: p.location.line for p in problems if p.location and p.location.source.path == path}
    answer["lines"] = list(own.values())
    if problems and not draft.edits:
        return answer | {"cards": render_template("unreadable.html", problems=answer["problems"])}

    starts = drafts.entry_lines(folder, edited)
    by_entry: dict[str, list[Problem]] = {}
    for problem in problems:
        # A fault that shows in another file was caused by what was typed last.
        above = [name for line, name in starts.items() if line <= own.get(problem, 0)]
        by_entry.setdefault(above[-1] if above and above[-1] else draft.edits[-1].name, []).append(problem)
    book, base = drafts.load(folder, draft), drafts.base_of(folder, draft)
    entries: dict[str, Any] = {**book.definitions, **book.tables}
    names = [name for name in drafts.entry_lines(folder, draft).values() if name in entries]
    cards = render_template(
        "cards.html",
        book=book,
        base=base,
        entries=[entries[name] for name in names if views.can_change(entries[name])],
        typed={(edit.name, edit.case or 0): edit.value for edit in draft.edits},
        problems=by_entry,
        files=drafts.table_files(folder, draft),
    )
    results = effects.shared_results([base, book]) if base else {}
    parts = diff_rules(base, book, ships=False).parts if base else ()
    touched = {name for part in parts for change in part.changes for name in (change.name, *change.downstream)}
    likely = next((name for name in results if name in touched), "")
    about = f"{book.title} · amends {base.id}" if base and base.id not in book.title else book.title
    return answer | {"cards": cards, "about": about, "base": base and base.id, "results": results, "likely": likely}


def review(folder: Folder, book: Rulebook, base: Rulebook | None) -> str:
    """The base's examples are run too: those that no longer hold show what the amendment changes."""
    catalogue = folder.catalogue()
    inherited = run_examples(replace(book, examples=base.examples), catalogue) if base and base.examples else None
    findings = [one for one in lint(book) if not (at := one.problem.location) or at.source.path == book.path]
    own = run_examples(book, catalogue)
    changes = [change for part in diff_rules(base, book, catalogue).parts for change in part.changes] if base else []
    return render_template(
        "review.html", book=book, base=base, own=own, inherited=inherited, findings=findings, changes=changes
    )
