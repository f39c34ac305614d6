"""`compare` as its user meets it. The fleet's figures are worked by hand from the two small rule sets."""

import csv
import json
import re
import shutil
from xml.etree import ElementTree

import pytest

from deckline.files.bundled import EXAMPLES

SHIP = EXAMPLES / "container-ship.yaml"
FLEET = """
    name,yard,length [m],draught [m]
    <script>alert(1)</script>,$x^$,50,4
    =1+1,North,100,4
    Long,North,200,16
    Longer,South,300,4
    Blank,South,,4
    Slip,South,long,4
"""


@pytest.fixture
def pair(write_rules):
    """Heights are 5, 10, 20 and 30 m under the old, and 7.5, 10, 15 and 20 m under the new."""
    check = "checks:\n  high_enough: {require: draught <= height}\n"
    old = "rules:\n  height: {unit: m, formula: length / 10}\n"
    new = "parameters:\n  least: {value: 5 m}\nrules:\n  height: {unit: mm, formula: length / 20 + least}\n"
    return [write_rules(f"results: [height]\n{body}{check}", id=id) for id, body in (("old", old), ("new", new))]


@pytest.fixture
def on_fleet(cli, pair, write):
    return lambda *more: cli("compare", *pair, write("fleet.csv", FLEET), *more)


def test_one_ship_in_the_terminal(cli):
    ran = cli("compare", "icll-roh-2017", "icll-2005", SHIP)
    assert ran.exit_code == 0
    for line in ("Tabular freeboard .* \\+184.3", "for depth .* -187.7", "for sheer .* -66.9", "3076 +3006 +-70"):
        assert re.search(line, ran.stdout)


def test_a_rule_set_that_refuses_the_ship_gives_no_figure(cli):
    ran = cli("compare", "icll-2005", "icll-roh-2017", EXAMPLES / "coaster.yaml", "--json", "-o", "page.html")
    found = json.loads(ran.stdout)
    assert (ran.exit_code, found["values"]["icll-roh-2017"], found["changes"][0]["change"]) == (3, None, None)
    assert "only for Type B ships of 240 to 250 m" in found["runs"]["icll-roh-2017"]["errors"][0]


def test_the_figures_of_a_fleet(on_fleet):
    found = json.loads(on_fleet("--json").stdout)
    change = found["changes"][0]
    assert found["values"] == {"old": [5, 10, 20, 30, None, None], "new": [7.5, 10, 15, 20, None, None]}
    assert [change[key] for key in ("compared", "higher", "lower", "same")] == [4, 1, 2, 1]
    assert [change[key] for key in ("mean", "least", "median", "greatest")] == [-3.125, -10, -2.5, 2.5]
    assert change["deviation"] == pytest.approx(((2.5**2 + 5**2 + 10**2) / 4 - 3.125**2) ** 0.5)
    assert change["verdict_changes"] == [{"from": "pass", "to": "fail", "count": 1}]
    assert [ship["row"] for ship in change["most_affected"]] == [4, 3, 1]
    left_out = {tuple(one["rows"]): one["reason"] for one in found["left_out"]}
    assert left_out.keys() == {(5,), (6,)}
    assert left_out[5,] == "lacks length"
    assert "`long` is not a number" in left_out[6,]


@pytest.mark.parametrize(
    ("by", "means"),
    [
        ("yard", {"$x^$": 2.5, "North": -2.5, "South": -10}),
        ("length=100,300", {"under 100": 2.5, "100 to under 300": -2.5, "300 and over": -10}),
        ("high_enough", {"yes": -3.125}),
    ],
)
def test_a_fleet_is_broken_down(on_fleet, by, means):
    groups = json.loads(on_fleet("--json", "--by", by).stdout)["changes"][0]["groups"]
    assert {group["group"]: group["mean"] for group in groups} == means


def test_a_parameter_is_set_only_where_it_exists_and_is_announced(on_fleet, tmp_path):
    found = json.loads(on_fleet("--json", "--set", "least=0 m", "-o", "plot.svg").stdout)
    assert (found["values"]["old"][0], found["values"]["new"][0]) == (5, 2.5)
    assert "Under new: Overridden: least = 0 m" in " ".join(found["notices"])
    assert "Overridden: least" in (tmp_path / "plot.svg").read_text()


def test_csv_keeps_every_row_and_the_users_columns(on_fleet, tmp_path):
    on_fleet("-o", "out.csv")
    rows = list(csv.DictReader((tmp_path / "out.csv").read_text().splitlines()))
    assert list(rows[0])[:4] == ["name", "yard", "length [m]", "draught [m]"]
    assert [row["new change [m]"] for row in rows] == ["2.5", "0.0", "-5.0", "-10.0", "", ""]
    assert (rows[1]["name"], rows[4]["new left out"]) == ("'=1+1", "lacks length")


def test_pictures_and_pages_are_the_same_each_time(on_fleet, tmp_path):
    for name in "ab":
        on_fleet("--by", "yard", *(word for form in ("html", "svg", "png") for word in ("-o", f"{name}.{form}")))
    for form in ("html", "svg", "png"):
        assert (tmp_path / f"a.{form}").read_bytes() == (tmp_path / f"b.{form}").read_bytes()
    assert ElementTree.parse(tmp_path / "a.svg").getroot().tag.endswith("svg")


@pytest.mark.skipif(not shutil.which("chromium"), reason="needs Chromium")
def test_a_page_fetches_nothing_and_names_stay_text(cli, tmp_path):
    playwright = pytest.importorskip("playwright.sync_api")
    name = "--><script>document.title='x'</script> $x^$"
    cli("compare", "icll-roh-2017", "icll-2005", SHIP, "--set", f"name={name}", "-o", "page.html")
    with playwright.sync_playwright() as driver:
        page, asked = driver.chromium.launch(executable_path=shutil.which("chromium")).new_page(), []
        page.on("request", lambda request: asked.append(request.url))
        page.goto(address := (tmp_path / "page.html").as_uri())
        assert page.inner_text("h1").endswith(name)
        assert (page.locator("script").count(), page.locator("figure svg").count(), asked) == (0, 1, [address])


def test_a_sweep_finds_where_the_curves_cross(cli, pair):
    ran = cli("compare", *pair, "--vary", "length=24:400:7", "--vary", "draught = length / 20", "--json", "-o", "s.png")
    (crossing,) = json.loads(ran.stdout)["crossings"]
    assert (crossing["at"], crossing["value"], crossing["higher_before"]) == (100, 10, "new")


def test_a_sweep_that_lacks_an_input_names_it(cli):
    ran = cli("compare", "bow-height-1966", "bow-height-2005", "--vary", "length=24:400:2", "-o", "page.html")
    assert ran.exit_code == 3
    assert "lacks block_coefficient_85" in ran.stdout


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["icll-2005", SHIP], "at least two rule sets"),
        (["icll-2005", "icll-1966"], "nothing to compare"),
        (["icll-2005", "icll-196", "--vary", "length=30,40"], "icll-1966"),
        (["icll-2005", "icll-2005", SHIP], "named twice"),
        (["icll-2005", "icll-1966", "nowhere.yaml"], "there is no file"),
        (["icll-2005", "icll-1966", SHIP, "--result", "summer_freebord"], "Did you mean `summer_freeboard`?"),
        (["icll-2005", "icll-1966", SHIP, "--result", "governing_requirement"], "cannot be compared"),
        (["icll-2005", "icll-1966", SHIP, "-o", "out.pdf"], "cannot tell what to write"),
        (["icll-2005", "icll-1966", SHIP, "--by", "type"], "cannot be broken down"),
        (["icll-2005", "icll-1966", EXAMPLES / "small-fleet.csv", "--by", "tipe"], "Did you mean `type`?"),
        (["icll-2005", "icll-1966", EXAMPLES / "small-fleet.csv", "--vary", "length=30,40"], "cannot be swept"),
    ],
)
def test_a_slip_is_refused(cli, words, said):
    ran = cli("compare", *words)
    assert (ran.exit_code, ran.stdout) == (2, "")
    assert said in ran.stderr


def test_the_fleet_is_never_written_over(on_fleet, tmp_path):
    assert on_fleet("-o", "fleet.csv").exit_code == 2
    assert (tmp_path / "fleet.csv").read_text().startswith("name,yard,length [m],draught [m]\n")
