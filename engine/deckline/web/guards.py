"""Keeps out requests that do not come from the workbench's own page."""

import re
import secrets

from flask import Flask, Response, abort, request

MAX_UPLOAD_BYTES = 16 * 2**20
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:[0-9]{1,5})?")
_POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'self'"


def guard(app: Flask, token: str) -> None:
    app.config.update(MAX_CONTENT_LENGTH=MAX_UPLOAD_BYTES, MAX_FORM_MEMORY_SIZE=MAX_UPLOAD_BYTES)

    @app.before_request
    def admit() -> None:
        # Another site's name can be made to point at this machine, but it cannot change the Host that is sent.
        host = request.headers.get("Host", "")
        if not _OWN_HOST.fullmatch(host):
            abort(403, "The workbench answers only at 127.0.0.1 or localhost.")
        if request.headers.get("Origin", f"http://{host}") != f"http://{host}":
            abort(403, "The workbench answers only its own page.")
        # The page and its scripts hold nothing of the user's. All that does is asked for by POST.
        if request.method not in ("GET", "HEAD"):
            given = request.headers.get("X-Token") or request.form.get("token", "")
            if not secrets.compare_digest(given.encode(errors="replace"), token.encode()):
                abort(403, "Open the whole address that `deckline serve` printed. Your draft is kept.")

    @app.after_request
    def restrict(response: Response) -> Response:
        # A report carries a policy of its own, which lets its one script run.
        is_report = request.endpoint == "routes.report" and response.status_code == 200
        response.headers["Content-Security-Policy"] = "frame-ancestors 'none'" + f"; {_POLICY}" * (not is_report)
        response.headers["X-Content-Type-Options"] = "nosniff"
        response.headers["Referrer-Policy"] = "same-origin"
        response.headers["Cache-Control"] = "no-store"
        return response
