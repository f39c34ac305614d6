"""What the workbench must refuse."""

import io
import json
import socket

import pytest
from click.testing import CliRunner

from deckline.cli import deckline
from deckline.files import bundled
from deckline.files.problems import DecklineError
from deckline.web.app import open_server
from deckline.web.folder import open_folder
from deckline.web.guards import MAX_UPLOAD_BYTES

CURVED = """
format: 1
id: curved
version: 1.0.0
title: Curved
status: proposed
inputs:
  arms: {title: Righting arms, columns: ["heel [deg]", "gz [m]"], also: [levers]}
rules:
  arm: {unit: m, formula: arms(10 deg)}
results: [arm]
"""
CURVE = "heel [deg],gz [m]\n0,0\n10,0.4321\n20,0.6\n"
MARKUP = "<img src=x onerror=alert(1)>"


def upload(client, route, name, data, **question):
    return client.post(f"/api/{route}", data={"file": (io.BytesIO(data), name), "question": json.dumps(question)})


def test_it_listens_on_loopback_and_each_run_has_its_own_token(folder):
    (one, first), (other, second) = (open_server(open_folder(folder), 0) for _ in range(2))
    with one, other:
        assert one.socket.getsockname()[0] == "127.0.0.1"
        assert first.partition("#token=")[2] != second.partition("#token=")[2]


def test_a_port_in_use_is_bad_input(folder):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        ran = CliRunner().invoke(
            deckline, ["serve", str(folder), "--no-browser", "--port", str(taken.getsockname()[1])]
        )
    assert ran.exit_code == 2
    assert "--port" in ran.stderr


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.invalid"},
        {"Host": "localhost.other.invalid"},
        {"Origin": "http://other.invalid"},
        {"Origin": "http://localhost:1"},
        {"Origin": "null"},
        {"X-Token": ""},
        {"X-Token": "wröng"},
    ],
)
def test_a_stranger_cannot_save(client, folder, draft, headers):
    token = client.environ_base.pop("HTTP_X_TOKEN")
    refused = client.post("/api/draft/save", json={"draft": draft}, headers={"X-Token": token} | headers)
    assert refused.status_code == 403
    assert not list(folder.iterdir())
    own = {"X-Token": token, "Origin": "http://localhost"}
    assert client.post("/api/draft/save", json={"draft": draft}, headers=own).status_code == 200


def test_the_page_holds_no_token_and_checks_the_host(client):
    page = client.get("/")
    assert client.environ_base["HTTP_X_TOKEN"] not in page.text
    assert "default-src 'self'" in page.headers["Content-Security-Policy"]
    assert client.get("/", headers={"Host": "other.invalid"}).status_code == 403


@pytest.mark.parametrize(
    "name",
    ["../out.yaml", "{outside}/out.yaml", "..\\out.yaml", "door/out.yaml", "link.yaml", "a.py", ".a.yaml", "a\0"],
)
def test_it_writes_only_rule_files_inside_its_folder(ask, folder, draft, name):
    (folder / "door").symlink_to(folder.parent)
    (folder / "link.yaml").symlink_to(folder.parent / "out.yaml")
    ask("draft/save", 422, draft=draft | {"file": name.format(outside=folder.parent)})
    assert [path.name for path in folder.parent.iterdir()] == ["own"]
    assert {path.name for path in folder.iterdir()} == {"door", "link.yaml"}


def test_bundled_rules_are_neither_written_nor_displaced(ask, draft):
    with pytest.raises(DecklineError, match="never changed"):
        open_folder(bundled.REGULATIONS)
    with pytest.raises(DecklineError, match="not a file of the workbench"):
        open_folder(bundled.ROOT).writable("regulations/ship.yaml")
    assert "taken" in ask("draft/start", 422, name="icll-2005", base="icll-1966")["problems"]
    text = draft["text"].replace("id: fuller-bow", "id: icll-2005").replace("0.1.0", "9.0.0")
    assert "taken" in ask("draft/save", 422, draft=draft | {"text": text})["problems"]


def test_a_file_that_changed_or_appeared_meanwhile_is_kept(ask, folder, draft):
    saved, path = ask("draft/save", draft=draft)["draft"], folder / "fuller-bow.yaml"
    assert "changed on disk" in ask("draft/save", 422, draft=draft)["problems"]
    path.write_text(theirs := saved["text"] + "# Another's remark\n")
    assert "changed on disk" in ask("draft/save", 422, draft=saved)["problems"]
    assert path.read_text() == theirs


def test_a_draft_that_does_not_load_is_not_saved(ask, folder, draft):
    ask("draft/save", 422, draft=draft | {"edits": [{"name": "form_block", "value": "0.6 m"}]})
    ask("draft/save", 422, draft=draft | {"text": draft["text"] + "rules: ["})
    assert not list(folder.iterdir())


def test_a_write_that_fails_leaves_the_old_file(ask, folder, draft, monkeypatch):
    saved = ask("draft/save", draft=draft)["draft"]

    def half(path, text, **_):
        path.write_bytes(text[:20].encode())
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("pathlib.Path.write_text", half)
    assert "No space" in ask("draft/save", 422, draft=saved | {"text": saved["text"] + "# more\n"})["problems"]
    assert [path.read_text() for path in folder.iterdir()] == [saved["text"]]


def test_an_upload_is_bounded_stays_inside_and_replaces_nothing(client, folder):
    assert upload(client, "fleet/upload", "big.csv", b"x" * (MAX_UPLOAD_BYTES + 1)).status_code == 413
    assert upload(client, "fleet/upload", "rules.yaml", b"x").status_code == 422
    names = [upload(client, "fleet/upload", "../a.csv", data).json["fleet"] for data in (b"1", b"2", b"1")]
    assert names == ["a.csv", "a-2.csv", "a.csv"]
    assert {path.name: path.read_text() for path in folder.iterdir()} == {"a.csv": "1", "a-2.csv": "2"}


@pytest.mark.parametrize("name", ["own.csv", "../out.csv", "..\\out.csv", "{outside}/out.csv", "link.csv"])
def test_a_curve_is_read_only_from_the_folder(client, folder, name):
    name = name.format(outside=folder.parent)
    for path in (folder / "own.csv", folder.parent / "out.csv"):
        path.write_text(CURVE)
    (folder / "link.csv").symlink_to(folder.parent / "out.csv")
    (folder / "curved.yaml").write_text(CURVED)
    upload(client, "fleet/upload", "fleet.csv", f"name,arms\nOne,{name}\n".encode())
    draft = {"file": "other.yaml", "text": CURVED.replace("id: curved", "id: other")}
    example = f"examples:\n  - {{name: One, origin: here, ship: {{arms: '{name}'}}, verdict: pass}}\n"
    ships = [{"arms": name}, {"levers": name}, {"arms": "own.csv", "conditions": [{"arms": name}]}]
    answers = [client.post("/api/ship/run", json={"rules": "curved", "ship": ship}) for ship in ships]
    assert ("0.4321" in answers[0].text) == (name == "own.csv")
    answers += [
        upload(client, "ship/open", "ship.yaml", f"arms: {name}".encode(), rules="curved"),
        client.post("/api/compare", json={"rules": ["curved", "(draft)"], "draft": draft, "fleet": "fleet.csv"}),
        client.post("/api/draft/review", json={"draft": draft | {"text": draft["text"] + example}}),
    ]
    for answer in answers:
        assert answer.status_code == 200 if name == "own.csv" else "lies outside" in answer.json["problems"]


def test_rules_and_fleets_cannot_be_named_by_path(ask, folder, draft):
    (outside := folder.parent / "curved.yaml").write_text(CURVED)
    (folder.parent / "fleet.csv").write_text("length [m]\n100\n")
    ask("rules", 422, rules=str(outside))
    ask("draft/open", 422, file="../curved.yaml")
    ask("draft/effect", 422, draft=draft, fleet="../fleet.csv")
    text = draft["text"].replace("amends: bow-height-joint-d1", "amends: ../curved.yaml")
    assert "lies outside" in ask("draft/read", draft=draft | {"text": text})["problems"]


def test_names_stay_text(ask, client, draft):
    draft["text"] += f'parameters:\n  form_block: {{title: "{MARKUP}", value: 0.7}}\n'
    upload(
        client,
        "fleet/upload",
        "a.csv",
        (bundled.EXAMPLES / "small-fleet.csv").read_bytes().replace(b"Coaster", MARKUP.encode()),
    )
    ship = ask("ship/open", example="example:coaster.yaml", rules="icll-2005")["ship"] | {"name": MARKUP}
    question = {"rules": "(draft)", "draft": draft, "ship": ship}
    pages = [ask(route, **question)["html"] for route in ("rules", "ship/form", "ship/run", "draft/effect")]
    pages += [ask("draft/read", **question)["cards"], ask("draft/effect", fleet="a.csv", **question)["html"]]
    pages += [ask("rules", 422, rules=MARKUP)["problems"]]
    for page in pages:
        assert "&lt;img" in page
        assert "<img" not in page


@pytest.mark.parametrize(
    "body", ["", "[]", '{"draft": 3}', '{"draft": {"edits": [3]}}', '{"draft": {"text": "\\ud800"}}']
)
def test_a_garbled_question_is_refused(client, body):
    assert client.post("/api/draft/read", data=body).status_code == 400
