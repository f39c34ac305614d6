"""The questions that the page asks. Each answer is JSON, most of it pieces of HTML."""

import threading
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any, TypeVar

import yaml
from flask import Blueprint, Response, abort, current_app, g, json, render_template, request

from deckline.evaluate.assessment import Assessment, assess, try_assess
from deckline.files.disk import read_source
from deckline.files.encodings import decode
from deckline.files.problems import DecklineError, Source, error, listening
from deckline.present.assessment.remarks import assumed
from deckline.present.template import inputs_of
from deckline.rules.catalogue import SUFFIXES, head_of
from deckline.rules.rulebook import Rulebook
from deckline.web import drafts, editor, effects, ships
from deckline.web.drafts import Draft, Edit
from deckline.web.folder import Folder, examples

routes = Blueprint("routes", __name__)
# What stands for the draft among the rule sets. No id can be written so.
DRAFT = "(draft)"
# Neither matplotlib's styles nor the evaluator's caches are made for threads, and a save must not race another.
_ENGINE = threading.Lock()
_T = TypeVar("_T")
Answer = dict[str, Any]


@routes.before_request
def _take_turn() -> None:
    if request.method == "POST":
        request.get_data(parse_form_data=True)
        g.has_turn = _ENGINE.acquire()


@routes.teardown_request
def _end_turn(failure: BaseException | None) -> None:
    if g.pop("has_turn", False):
        _ENGINE.release()


def _folder() -> Folder:
    folder: Folder = current_app.config["FOLDER"]
    return folder


def _given(key: str, kind: type[_T], within: Any = None) -> _T:
    """One part of the question. One that is left out is empty."""
    if within is None and "question" not in g:
        try:
            g.question = json.loads(request.form.get("question") or request.get_data())
            json.dumps(g.question, ensure_ascii=False).encode()
        except (ValueError, RecursionError):
            abort(400, "The question cannot be read.")
    within = g.question if within is None else within
    if not isinstance(within, dict) or not isinstance(value := within.get(key) or kind(), kind):
        abort(400, f"The question's `{key}` cannot be read.")
    return value


def _draft() -> Draft:
    def edit(given: Any) -> Edit:
        if isinstance(given, dict) and isinstance(rows := given.get("value"), list):
            if not all(isinstance(row, list) for row in rows):
                abort(400, "A table should be a list of rows.")
            return Edit(_given("name", str, given), [list(map(str, row)) for row in rows])
        return Edit(_given("name", str, given), _given("value", str, given), _given("case", int, given))

    given = _given("draft", dict)
    file, text, stamp = (_given(key, str, given) for key in ("file", "text", "stamp"))
    return Draft(file, text, stamp, tuple(map(edit, _given("edits", list, given))))


def _book(reference: str) -> Rulebook:
    if reference == DRAFT:
        return drafts.load(_folder(), drafts.with_edits(_folder(), _draft()))
    return _folder().open_rules(reference)


def _assessment() -> Assessment:
    book = _book(_given("rules", str))
    return assess(book, ships.ship_from_form(_folder(), _given("ship", dict), book.vocabulary))


def _side_by_side(books: list[Rulebook]) -> Answer:
    results = effects.shared_results(books)
    result = _given("result", str) if _given("result", str) in results else next(iter(results), None)
    if fleet := _given("fleet", str):
        html = effects.on_fleet(_folder(), books, result, fleet)
    else:
        html = effects.on_ship(_folder(), books, result, _given("ship", dict))
    return {"html": html, "results": results, "result": result}


@routes.get("/")
def page() -> str:
    return render_template("workbench.html")


@routes.get("/style.css")
def style() -> Response:
    return Response(render_template("page.css") + render_template("report/steps.css"), mimetype="text/css")


@routes.post("/api/contents")
def contents() -> Answer:
    folder = _folder()
    return {
        "folder": str(folder.path),
        "ruleSets": [
            head_of(one) | {"reference": reference, "file": folder.name_of(one.path)}
            for reference, one in folder.rule_sets().items()
        ],
        "ships": [name for name in examples() if name.endswith(SUFFIXES)],
        "fleets": list(folder.fleets()),
    }


@routes.post("/api/rules")
def rules() -> Answer:
    book = _book(_given("rules", str))
    return {"html": render_template("rules.html", book=book, file=_folder().name_of(book.path))}


@routes.post("/api/ship/form")
def ship_form() -> Answer:
    book, ship = _book(_given("rules", str)), _given("ship", dict)
    inputs = inputs_of(book)
    first = {*ship, *(one.word.key for one in inputs if one.needed)}
    with suppress(DecklineError):
        first |= {*try_assess(book, ships.ship_from_form(_folder(), ship, book.vocabulary)).missing}
    return {"html": render_template("form.html", inputs=inputs, ship=ship, first=first)}


@routes.post("/api/ship/open")
def open_ship() -> Answer:
    if upload := request.files.get("file"):
        name = Path(upload.filename or "").name or "ship.yaml"
        with listening() as guesses:
            source = Source(name, decode(upload.read(), Source(name)), _folder().path / name)
    elif path := examples().get(_given("example", str)):
        source, guesses = read_source(path), []
    else:
        raise error("there is no such example")
    ship = ships.form_from_file(_folder(), source, _book(_given("rules", str)).vocabulary)
    return {"ship": ship, "guesses": render_template("guesses.html", guesses=guesses)}


@routes.post("/api/ship/text")
def ship_text() -> Answer:
    stated = ships.with_units(_folder(), _given("ship", dict), _book(_given("rules", str)).vocabulary)
    return {"text": yaml.safe_dump({"format": 1} | stated, sort_keys=False, allow_unicode=True)}


@routes.post("/api/ship/run")
def run_ship() -> Answer:
    with listening() as heard:
        found = _assessment()
    guesses = dict.fromkeys([*found.book.guesses, *heard])
    # In the order of the form's fields.
    places = {key: place for place, key in enumerate(found.book.vocabulary.words)}
    missing = sorted(found.missing, key=lambda label: places.get(label.partition("[")[0], len(places)))
    html = render_template("results.html", found=found, missing=missing, assumed=assumed(found), guesses=guesses)
    return {"html": html, "missing": missing}


@routes.post("/report")
def report() -> str:
    from deckline.present.report.contents import report_of
    from deckline.present.report.html import report_html

    return report_html(report_of(_assessment()))


@routes.post("/api/fleet/upload")
def upload_fleet() -> Answer:
    upload = request.files["file"]
    return {"fleet": _folder().keep_fleet(upload.filename or "", upload.read()).name}


@routes.post("/api/compare")
def compare() -> Answer:
    books = [_book(str(reference)) for reference in _given("rules", list)]
    if len(books) < 2:
        raise error("a comparison needs at least two rule sets", hint="Tick one to set against the baseline.")
    return _side_by_side(books)


@routes.post("/api/draft/start")
def start_draft() -> Answer:
    return {"draft": asdict(drafts.start(_folder(), _given("name", str), _given("base", str)))}


@routes.post("/api/draft/open")
def open_draft() -> Answer:
    return {"draft": asdict(drafts.reopen(_folder(), _given("file", str)))}


@routes.post("/api/draft/add")
def add_to_draft() -> Answer:
    return {"draft": asdict(drafts.with_entry(_folder(), _draft(), _given("name", str)))}


@routes.post("/api/draft/read")
def read_draft() -> Answer:
    return editor.reading(_folder(), _draft())


@routes.post("/api/draft/effect")
def draft_effect() -> Answer:
    book, base = _book(DRAFT), drafts.base_of(_folder(), _draft())
    if base is None:
        raise error("this rule set amends no other", hint="Set it beside another under Compare.")
    return _side_by_side([base, book])


@routes.post("/api/draft/review")
def review_draft() -> Answer:
    return {"html": editor.review(_folder(), _book(DRAFT), drafts.base_of(_folder(), _draft()))}


@routes.post("/api/draft/save")
def save_draft() -> Answer:
    return {"draft": asdict(drafts.save(_folder(), _draft()))}
