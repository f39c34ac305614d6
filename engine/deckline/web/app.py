"""Puts the workbench together, and serves it to this computer alone."""

import logging
import secrets
import socket
from typing import Any

from flask import Flask, Response, jsonify, render_template, request
from jinja2 import FileSystemLoader, StrictUndefined
from werkzeug.exceptions import HTTPException
from werkzeug.serving import BaseWSGIServer, make_server

from deckline.files.problems import DecklineError, Problem, error
from deckline.present.page import TEMPLATES
from deckline.web import views
from deckline.web.folder import Folder
from deckline.web.guards import MAX_UPLOAD_BYTES, guard
from deckline.web.routes import routes

LOOPBACK = "127.0.0.1"
_WORDING = {
    413: f"That is larger than the limit of {MAX_UPLOAD_BYTES >> 20} MB. `deckline compare` takes any fleet.",
    500: "Deckline has gone wrong; the terminal has the details. Your draft is kept.",
}


def create_app(folder: Folder, token: str) -> Flask:
    app = Flask(__name__)
    app.config["FOLDER"] = folder
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.jinja_loader = FileSystemLoader([f"{app.root_path}/templates", TEMPLATES])
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.globals.update(views.HELPERS)
    guard(app, token)
    app.register_blueprint(routes)

    @app.errorhandler(DecklineError)
    def bad_input(failure: DecklineError) -> tuple[Any, int]:
        return _refusal(failure.problems), 422

    @app.errorhandler(OSError)
    def bad_file(failure: OSError) -> tuple[Any, int]:
        return _refusal((Problem(f"cannot go on: {failure.strerror or failure}"),)), 422

    @app.errorhandler(HTTPException)
    def bad_request(failure: HTTPException) -> tuple[Any, int]:
        code = failure.code or 500
        return _refusal((Problem(_WORDING.get(code, failure.description or "")),)), code

    return app


def _refusal(problems: tuple[Problem, ...]) -> Response | str:
    html = views.problems_html(problems)
    if request.endpoint == "routes.report":
        return render_template("refused.html", problems=html)
    return jsonify(problems=html, fields=views.fields_of(problems))


def open_server(folder: Folder, port: int) -> tuple[BaseWSGIServer, str]:
    """The address holds the token after `#`, a part that browsers never send."""
    token = secrets.token_urlsafe(24)
    logging.getLogger("werkzeug").setLevel(logging.WARNING)
    try:
        # Left to bind for itself, werkzeug would end the program with status 1.
        listener = socket.create_server((LOOPBACK, port))
    except OSError:
        hint = "The workbench may be open already. If not, choose another with --port."
        raise error(f"cannot listen on port {port}", hint=hint) from None
    with listener:
        port = listener.getsockname()[1]
        server = make_server(LOOPBACK, port, create_app(folder, token), threaded=True, fd=listener.fileno())
    return server, f"http://{LOOPBACK}:{port}/#token={token}"
