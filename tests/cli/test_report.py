"""The report as a file: what it says, and that names stay text. A browser tries it in `test_report_in_browser`."""

import json
import re
from html import unescape
from math import cos, radians, sin
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt

import deckline
from deckline.files.bundled import EXAMPLES

SHIP = EXAMPLES / "container-ship.yaml"
CURVES = """
vocabulary: none
per_condition: yes
inputs:
  gz_curve: {title: Righting arms, columns: ["heel [deg]", "gz [m]"], symmetry: odd}
  rise: {title: Rise of the centre of gravity, unit: m, default: 0 m}
rules:
  gz: {title: Righting arm, along: "heel [deg]", unit: m, formula: gz_curve - rise * sin(heel)}
  to_30: {title: Area to 30 degrees, unit: m rad, formula: "area(gz, 0 deg, 30 deg)"}
  top: {title: Greatest arm, unit: m, formula: "maximum(gz, 0 deg, 90 deg)"}
results: [to_30, top]
checks:
  enough: {title: The area is enough, require: to_30 >= 0.2 m rad}
"""


def words(html):
    html = re.sub(r"<(style|script|svg).*?</\1>", "", html, flags=re.DOTALL)
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", html)).split())


@pytest.fixture(params=["html", "md"])
def report(request, cli, tmp_path):
    """Gives the exit status, and the report as a reader's program would show it."""

    def report(*args):
        status = cli("report", *args, "-o", f"report.{request.param}").exit_code
        text = (tmp_path / f"report.{request.param}").read_text(encoding="utf-8")
        return status, MarkdownIt().enable("table").render(text) if request.param == "md" else text

    return report


def assert_links_hold(html):
    anchors = re.findall(r' id="([^"]*)"', html)
    assert len(anchors) == len(set(anchors))
    assert set(re.findall(r'<a href="#([^"]*)"', html)) <= set(anchors)


def test_it_holds_the_record_and_every_step(report, cli, tmp_path):
    options = "icll-2005", SHIP, "--set", "sheer_correction=900 mm"
    record = json.loads(cli("explain", *options, "--json").stdout)
    status, html = report(*options)
    first_page = words(html).partition("Signature")[0]
    assert status == 1
    for said in (record["digest"], record["rules"]["sha256"], "Verdict: fail", "900 mm; set on the command line"):
        assert said in first_page
    assert all(one["text"] in first_page for one in record["assumptions"])
    assert "rudder_stock" not in first_page
    assert all(f'id="step-{step["name"].partition("[")[0]}"' in html for step in record["steps"])
    assert_links_hold(html)
    # Table B at 245 m and 246 m.
    assert "interpolated between these rows" in html
    assert "245 3949 246 3965" in words(html)
    order = [html.index(f'id="step-{name}"') for name in ("recess_correction", "required_bow_area", "summer_freeboard")]
    assert order == sorted(order)
    assert html.index("Steps that do not apply") < html.index('id="step-timber_summer_freeboard"')
    assert str(EXAMPLES) not in html
    assert report(*options) == (status, html)


def test_every_condition_is_shown_with_its_curves_and_bounds(report, write_rules, write):
    heels = list(range(0, 41, 2))
    ship = {"gz_curve": {"heel [deg]": heels, "gz [m]": [round(sin(radians(2 * heel)), 9) for heel in heels]}}
    ship["conditions"] = [{"name": "deep"}, {"name": "light", "rise": "0.5 m"}]
    status, html = report(write_rules(CURVES), write("ship.json", json.dumps(ship)))
    said = words(html)
    light, deep = said.split("Condition: ")[1:]
    assert (status, light[:5], deep[:4]) == (1, "light", "deep")
    assert "Governing condition" in said
    assert "Verdict: pass" in deep
    for part, area in ((deep, 0.25), (light, 0.25 - 0.5 * (1 - cos(radians(30))))):
        shown = re.search(r"Area to 30 degrees[^:]*?:? ([\d.]+) m rad", part)
        assert float(shown[1]) == pytest.approx(area, rel=1e-5)
        assert "The 21 stated points" in part
    assert f"at least {sin(radians(80)):.7f} m" in deep
    assert "Only bounded, for want of gz_curve beyond 40 deg" in deep
    assert_links_hold(html)


@pytest.mark.parametrize("name", ["<script>alert(1)</script>", "=1+1", "*a* | [b](c) `d` _e_ &amp; ![f](g) #"])
def test_a_name_stays_text(report, write_rules, write, name):
    ship = {"name": name, "conditions": [{"name": name}, {"name": "other"}]}
    status, html = report(write_rules(CURVES, title=json.dumps(name)), write("ship.json", json.dumps(ship)))
    assert status == 3
    assert unescape(re.search("<h1>([^<]*)</h1>", html)[1]) == name
    assert f"Condition: {name}" in words(html)
    assert not re.search("<script>alert|<em>|<img", html)


def test_pictures_are_written_as_files(cli, tmp_path):
    (tmp_path / "out").mkdir()
    cli("report", "icll-2005", SHIP, "-o", "out/a report.md", "--figures", "the pictures")
    linked = re.findall(r"!\[.*\]\(\.\./the%20pictures/(.*)\)", (tmp_path / "out/a report.md").read_text("utf-8"))
    assert "load_line_mark.svg" in linked
    for name in linked:
        assert ElementTree.parse(tmp_path / "the pictures" / name).getroot().tag == "{http://www.w3.org/2000/svg}svg"


@pytest.mark.parametrize(
    ("output", "said"), [("report.pdf", "print the HTML from a browser"), ("no/r.html", "Make the folder")]
)
def test_a_bad_output_is_refused(cli, tmp_path, output, said):
    ran = cli("report", "bow-height-1966", SHIP, "-o", output)
    assert (ran.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert said in ran.stderr


def test_rules_ships_and_fleets_show_themselves_in_a_notebook():
    rules = deckline.load("bow-height-1966")
    ship = {"name": "<script>", "length": "100 m", "block_coefficient_85": 0.6}
    shown = rules.evaluate(ship)._repr_html_()
    assert "4480 mm" in words(shown)
    assert not re.search("<script| id=|href=", shown)
    assert "minimum_bow_height" in rules._repr_html_()
    fleet = words(rules.evaluate_fleet({"length": [100, -1] * 6, "block_coefficient_85": [0.6] * 12})._repr_html_())
    assert "12 ships: 6 pass, 6 error" in fleet
    assert fleet.count("4480 mm") == 5
