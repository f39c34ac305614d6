"""From files to a rulebook: its hash, the folders that it may read, and the cache."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import deckline
from deckline.rules import build

SHIP = {"length": "15 m"}


@pytest.fixture
def main(write, write_rules):
    """A rule set in five files, which gives 2 * 150 mm + 5 mm."""
    write("set/t.csv", "length [m],value [mm]\n10,100\n20,200\n")
    write("set/words.yaml", "format: 1\ninputs:\n  length: {title: Length, unit: m}\n")
    write("set/chapter.yaml", "tables: {t: {file: t.csv}}\nrules: {basic: {unit: mm, formula: 2 * t(length)}}\n")
    write_rules(
        "include: [chapter.yaml]\nparameters: {extra: 5 mm}\n", "base", file="set/base.yaml", vocabulary="words.yaml"
    )
    return write_rules("rules: {total: {unit: mm, formula: basic + extra}}\n", file="set/main.yaml", amends="base")


def total(path):
    return deckline.load(path).evaluate(SHIP)["total"].value


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


EDITS = [
    ("main.yaml", "basic + extra", "basic - extra", 295),
    ("base.yaml", "5 mm", "6 mm", 306),
    ("chapter.yaml", "2 *", "3 *", 455),
    ("chapter.yaml", "file: t.csv", "file: t.csv, lookup: step", 205),
    ("t.csv", "20,200", "20,300", 405),
    ("t.csv", "[mm]", "[cm]", 3005),
]


@pytest.mark.parametrize(("name", "old", "new", "expected"), EDITS)
def test_an_edit_to_any_file_takes_effect_at_once_and_moves_the_hash(main, name, old, new, expected):
    before = deckline.load(main).sha256
    assert total(main) == 305
    edit(main.with_name(name), old, new)
    assert total(main) == expected
    assert deckline.load(main).sha256 != before


def test_the_hash_ignores_line_ends_comments_and_location(main, tmp_path):
    copy = Path(shutil.copytree(main.parent, tmp_path / "elsewhere"))
    for path in copy.iterdir():
        path.write_bytes(b"\xef\xbb\xbf# a comment\r\n" + path.read_bytes().replace(b"\n", b"\r\n"))
    renamed = (copy / "main.yaml").rename(copy / "other.yaml")
    assert deckline.load(renamed).sha256 == deckline.load(main).sha256


def test_every_mistake_is_reported_in_one_pass(write, load_rules):
    write("t.csv", "length [m],value [mm]\n10,1OO\n20,200\n")
    write("chapter.yaml", "rules:\n  far: {formula: 1 +}\n")
    with pytest.raises(deckline.DecklineError) as caught:
        load_rules("""
            include: [chapter.yaml]
            tables: {t: {file: t.csv}}
            rules:
              unknown: {unit: m, formula: lenght}
              clash: {unit: m, formula: length + 1 t}
              hen: {formula: egg}
              egg: {formula: hen}
              twice: {formula: 1, formula: 2}
              misspelt: {formla: 1}
              innocent: {unit: m, formula: unknown + clash + t(length) * hen * far * misspelt}
        """)
    places = sorted((problem.location.source.label, problem.location.line) for problem in caught.value.problems)
    assert places == [("chapter.yaml", 2), ("t.csv", 2), *(("trial.yaml", line) for line in (9, 10, 11, 13, 14))]


class TestConfinement:
    @pytest.mark.parametrize(
        "body", ["tables: {{t: {{file: {}}}}}", "include: [{}]", "amends: {}", "vocabulary: {}", "editions: [{}]"]
    )
    @pytest.mark.parametrize("route", ["dots", "absolute", "link", "linked folder"])
    def test_a_rule_file_reads_nothing_outside_its_folder(self, write, write_rules, tmp_path, refusal, body, route):
        outside = write("private/notes.yaml", "confidential: 1\n")
        (tmp_path / "set").mkdir()
        (tmp_path / "set/link.yaml").symlink_to(outside)
        (tmp_path / "set/folder").symlink_to(outside.parent)
        name = {"dots": "../private/notes.yaml", "absolute": outside, "link": "link.yaml"}.get(
            route, "folder/notes.yaml"
        )
        message = refusal(deckline.load, write_rules(body.format(name), file="set/main.yaml"))
        assert "lies outside the folder" in message
        assert "confidential" not in message

    def test_a_chapter_may_reach_up_within_its_rule_set(self, main, write):
        write("set/part/chapter.yaml", main.with_name("chapter.yaml").read_text().replace("t.csv", "../t.csv"))
        edit(main.with_name("base.yaml"), "chapter.yaml", "part/chapter.yaml")
        assert total(main) == 305

    def test_a_file_that_becomes_a_link_is_not_served_from_the_cache(self, main, tmp_path, refusal):
        assert total(main) == 305
        table = main.with_name("t.csv")
        table.symlink_to(table.rename(tmp_path / "t.csv"))
        assert "lies outside the folder" in refusal(total, main)


class TestCache:
    @pytest.fixture
    def folder(self, tmp_path, monkeypatch):
        monkeypatch.setenv("DECKLINE_CACHE", str(tmp_path / "not" / "there"))
        return tmp_path / "not" / "there"

    @pytest.fixture
    def builds(self, monkeypatch):
        calls, real = [], build.build_rulebook
        monkeypatch.setattr(build, "build_rulebook", lambda *args: calls.append(args) or real(*args))
        return calls

    def test_a_missing_cache_is_made_and_gives_the_same_record(self, main, folder, builds):
        cold, warm = (deckline.load(main).evaluate(SHIP).record() for _ in range(2))
        assert (len(builds), len(list(folder.iterdir()))) == (1, 1)
        assert cold == warm

    @pytest.mark.parametrize(
        "spoil",
        [lambda data: b"", lambda data: data[: len(data) // 2], lambda data: data.replace(b"extra", b"extrb")],
        ids=["empty", "cut short", "altered"],
    )
    def test_a_corrupt_entry_is_built_anew(self, main, folder, builds, spoil):
        total(main)
        (entry,) = folder.iterdir()
        entry.write_bytes(spoil(entry.read_bytes()))
        assert (total(main), total(main), len(builds)) == (305, 305, 2)

    def test_an_entry_that_others_could_write_is_not_opened(self, main, folder, builds):
        total(main)
        next(folder.iterdir()).chmod(0o666)
        assert (total(main), len(builds)) == (305, 2)

    def test_a_read_only_cache_never_serves_stale_rules(self, main, folder):
        total(main)
        folder.chmod(0o500)
        try:
            edit(main.with_name("base.yaml"), "5 mm", "6 mm")
            assert total(main) == 306
        finally:
            folder.chmod(0o700)

    def test_a_cache_that_cannot_be_made(self, main, folder):
        folder.parent.write_text("a file where the folder should be")
        assert total(main) == 305

    def test_an_edit_to_the_vocabulary_is_seen(self, main, refusal):
        total(main)
        edit(main.with_name("words.yaml"), "unit: m", "unit: m, range: [50, 60]")
        assert "not plausible" in refusal(total, main)

    def test_a_newer_version_of_the_base_is_seen(self, main):
        total(main)
        newer = Path(shutil.copy(main.with_name("base.yaml"), main.with_name("base-2.yaml")))
        edit(newer, "1.0.0", "2.0.0")
        edit(newer, "5 mm", "7 mm")
        assert total(main) == 307

    def test_what_is_in_use_is_the_last_to_go(self, write_rules, tmp_path, monkeypatch):
        monkeypatch.setenv("DECKLINE_CACHE", str(tmp_path / "kept"))
        monkeypatch.setattr("deckline.rules.cache._MOST_KEPT", 2)
        used, idle, new = (write_rules("rules: {x: {formula: 1}}", id, vocabulary="none") for id in "abc")
        deckline.load(used)
        (entry,) = (tmp_path / "kept").iterdir()
        deckline.load(idle)
        for one in (tmp_path / "kept").iterdir():
            os.utime(one, (0, 1 if one == entry else 2))
        deckline.load(used)
        deckline.load(new)
        assert entry.exists()
        assert len(list((tmp_path / "kept").iterdir())) == 2

    def test_a_warm_run_imports_no_compiler(self, cli, tmp_path):
        cli("example", "container-ship", "-o", "ship.yaml")
        expected = cli("run", "icll-2005", "ship.yaml", "--json").stdout
        command = [sys.executable, "-X", "importtime", "-m", "deckline", "run", "icll-2005", "ship.yaml", "--json"]
        done = subprocess.run(command, capture_output=True, text=True, check=True)
        imported = {line.rpartition("|")[2].strip().partition(".")[0] for line in done.stderr.splitlines()}
        assert done.stdout == expected
        assert "numpy" in imported
        assert not imported & {"sympy", "lark", "jsonschema"}
