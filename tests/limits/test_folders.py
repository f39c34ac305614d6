"""A rule file, its examples and a study keep to their folders. Each file outside is sound, and is taken from inside."""

import os
import shutil

import pytest

HEAD = "format: 1\nid: {}\nversion: 1.0.0\ntitle: T\nstatus: proposed\nvocabulary: words.yaml\n"
WORDS = """\
format: 1
inputs:
  length: {title: L, unit: m}
  hull: {title: Hull, type: hull}
  gz_curve: &gz {title: GZ, columns: ["heel [deg]", "gz [m]"]}
  damage_cases: {title: Cases, item: damage_case, fields: {gz_curve: *gz}}
"""
BODY = "rules:\n  y: {unit: m, formula: length}\n"
EXAMPLE = "examples:\n- {name: a, origin: b, expect: {y: [9, m, 0]}, ship: %s}\n"
SOUND = EXAMPLE % "{length: 9 m}"
FILES = {
    "base.yaml": HEAD.format("base") + BODY,
    "chapter.yaml": "rules:\n  z: {formula: '1'}\n",
    "words.yaml": WORDS,
    "examples.yaml": "format: 1\n" + SOUND,
    "ship.yaml": "length: 9 m\n",
    "fleet.csv": "length [m]\n9\n",
    "gz.csv": "heel [deg],gz [m]\n0,0\n10,0.2\n20,0.3\n",
    "box.csv": "x_m,half_breadth_m,z_m\n" + "".join(f"{x},5,{z}\n" for x in (0, 20, 40) for z in (0, 6)),
}
SHIPS = [
    "@/ship.yaml",
    "{length: 9 m, gz_curve: @/gz.csv}",
    "{length: 9 m, hull: @/box.csv}",
    "{length: 9 m, hull: {File: @/box.csv}}",
    "{length: 9 m, damage_cases: [{gz_curve: @/gz.csv}]}",
    "naming-ship.yaml",
]
RULES = [
    "amends: @/base.yaml\n" + SOUND,
    "include: [@/chapter.yaml]\n" + SOUND,
    "vocabulary: @/words.yaml\n" + SOUND,
    "uses: {other: {rules: @/base.yaml}}\n" + SOUND,
    "tables: {t: {file: @/gz.csv}}\n" + SOUND,
    "examples: [@/examples.yaml]\n",
    *(EXAMPLE % ship for ship in [*SHIPS, "{length: 9 m, conditions: [{name: a, gz_curve: @/gz.csv}]}"]),
]
STAGES = [
    "rules: @/base.yaml, ships: {set: {length: 9 m}}",
    "rules: trial.yaml, ships: {fleet: @/fleet.csv}",
    "rules: trial.yaml, ships: {fleet: naming-fleet.csv}",
    "rules: trial.yaml, ships: {set: {length: 9 m, gz_curve: @/gz.csv}}",
    *(f"rules: trial.yaml, ships: {{base: {ship}}}" for ship in (*SHIPS[:3], SHIPS[-1])),
]


@pytest.fixture
def tried(write, cli, tmp_path):
    for name, text in FILES.items():
        write(f"outside/{name}", text)
    shutil.copytree(tmp_path / "outside", tmp_path / "own/inside")
    (tmp_path / "own/link").symlink_to(tmp_path / "outside")
    write("own/words.yaml", WORDS)
    write("own/trial.yaml", HEAD.format("trial") + BODY)

    def tried(name, text, *command):
        for way in ("inside", "../outside", "link", str(tmp_path / "outside")):
            write("own/naming-ship.yaml", f"length: 9 m\ngz_curve: {way}/gz.csv\n")
            write("own/naming-fleet.csv", f"length [m],gz_curve\n9,{way}/gz.csv\n")
            done = cli(command[0], write(name, text.replace("@", way)), *command[1:])
            refused = "lies outside the folder" in " ".join(done.output.split())
            assert (refused, bool(done.exit_code)) == (way != "inside",) * 2, done.output

    return tried


@pytest.mark.parametrize("text", RULES)
def test_a_rule_file(text, tried):
    head = HEAD.partition("vocabulary")[0] if text.startswith("vocabulary") else HEAD
    tried("own/trial.yaml", head.format("trial") + BODY + text, "test")


@pytest.mark.parametrize("stage", STAGES)
def test_a_study(stage, tried):
    tried("own/study.yaml", f"format: 1\ntitle: T\nstages:\n- {{name: a, {stage}}}\n", "study", "-oout", "--jobs=1")


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="there are no named pipes here")
def test_a_named_pipe_is_not_waited_for(load_rules, refusal, tmp_path):
    os.mkfifo(tmp_path / "pipe.csv")
    assert "not an ordinary file" in refusal(load_rules, "tables: {t: {file: pipe.csv}}\n" + BODY)
