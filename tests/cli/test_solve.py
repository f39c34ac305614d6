"""`solve`, on rule sets whose limits have closed forms."""

import csv
import json
from math import cos, radians, sin

import pytest

from deckline.files.bundled import EXAMPLES

PLAIN = """
vocabulary: none
inputs:
  x: {title: Size, unit: m, range: [0, 100]}
  y: {title: Other size, unit: m}
  n: {title: Count, whole: yes, range: [0, 500]}
rules:
  square: {unit: m2, formula: x^2}
  stepped: {unit: m, formula: "2 * floor(x, 1 m)"}
results: [square]
limits:
  too_big: {require: x <= 90 m, refuse: Too big.}
checks:
  first: {require: "%s"}
  second: {require: "%s"}
"""
# GZ = a sin 2θ - KG sin θ, where a falls evenly from 3 m at 1,000 t to 2 m at 2,000 t.
STABILITY = """
vocabulary: none
per_condition: yes
inputs:
  kn_curve: {title: Cross curves, columns: ["heel [deg]", "kn [m]", "displacement [t]"], symmetry: odd}
  kg: {title: KG, unit: m, range: [0, 20]}
  displacement: {title: Displacement, unit: t, range: [1, 100000]}
  least_gm: {title: Least GM, unit: m, default: 1.2 m}
rules:
  gz: {along: "heel [deg]", unit: m, formula: "kn_curve(heel, displacement) - kg * sin(heel)"}
  gm: {unit: m, formula: "slope(gz, 0 deg) * 1 rad"}
  to_40: {unit: m rad, formula: "area(gz, 0 deg, 40 deg)"}
results: [gm, to_40]
checks:
  enough_gm: {require: gm >= least_gm}
  enough_area: {require: to_40 >= 0.13 m rad}
"""


def limiting_kg(displacement, least_gm=1.2):
    a = 4 - displacement / 1000
    by_area = (a * (1 - cos(radians(80))) / 2 - 0.13) / (1 - cos(radians(40)))
    return min((2 * a - least_gm, "enough_gm"), (by_area, "enough_area"))


@pytest.fixture
def solve(cli, write_rules, write):
    def solve(first, second="x >= 0 m", *more, key="x"):
        files = write_rules(PLAIN % (first, second)), write("ship.yaml", "x: 10 m\nn: 3")
        done = cli("solve", *files, "--for", key, "--json", *more)
        return done.exit_code, json.loads(done.stdout) if done.stdout else done.stderr

    return solve


@pytest.fixture
def stability(write, write_rules):
    rows = [f"{w},{h},{a * sin(radians(2 * h)):.12f}" for w, a in ((1000, 3), (2000, 2)) for h in range(0, 91, 2)]
    write("kn.csv", "\n".join(["displacement [t],heel [deg],kn [m]", *rows]))
    ship = """
        kn_curve: kn.csv
        conditions:
          - {name: light, kg: 4.6 m, displacement: 1000 t}
          - {name: deep, kg: 2 m, displacement: 2000 t}
    """
    return write_rules(STABILITY), write("ship.yaml", ship)


def limits(found):
    return [(one["value"], one["bound"], *one["beyond"]["names"]) for one in found["answers"][0]["limits"]]


def test_limits_are_rounded_to_the_safe_side_and_name_their_check(solve):
    status, found = solve("square >= 2 m2", "square <= 7 m2")  # 1.4142135... and 2.6457513...
    assert (status, limits(found)) == (0, [(1.41422, "least", "first"), (2.64575, "greatest", "second")])
    assert all(one["confirmed"] for one in found["answers"][0]["limits"])
    assert found["answers"][0]["margin"] == pytest.approx(2.64575 - 10)


def test_a_strict_limit_is_not_reached_and_a_refusal_is_named(solve):
    assert limits(solve("x > 5 m")[1]) == [(5.00001, "least", "first"), (90, "greatest", "too_big")]


def test_a_window_narrower_than_the_grid_is_found_between_two_checks(solve):
    assert [one[0] for one in limits(solve("x >= 71.2345 m", "x <= 71.2347 m")[1])] == [71.2345, 71.2347]


def test_rounding_gives_several_intervals(solve):
    # The rounded part steps from 10 m to 10.001 m at x = 50.0025 m.
    found = solve("x - round(0.2 * x, 1 mm) >= 40.0022 m")[1]
    assert [one[0] for one in limits(found)] == [50.0022, 50.0024, 50.0032, 90]


def test_no_solution_and_no_limit(solve):
    status, found = solve("x > 50 m", "x < 40 m")
    assert (status, found["outcome"], limits(found)) == (1, "no-solution", [])
    status, found = solve("x < 50 m", "x >= 0 m", "--between", "1:20")
    assert (status, found["outcome"], limits(found)) == (0, "no-limit", [])


def test_an_undetermined_check_never_passes(solve):
    status, found = solve("x <= 5 m", "y > 1 m")
    assert (status, limits(found)) == (3, [])
    assert "second is undetermined whatever the x is" in found["notices"][0]
    assert found["answers"][0]["stretches"][0]["reason"] == "lacks y"
    assert limits(solve("x <= 5 m", "y > 1 m", "--check", "first")[1]) == [(5, "greatest", "first")]
    status, found = solve("x <= 5 m or y > 1 m")
    assert (status, found["answers"][0]["limits"][0]["beyond"]["status"]) == (3, "undetermined")


def test_targets_at_a_crossing_on_a_plateau_and_in_a_jump(solve):
    def target(text):
        return solve("x > 0 m", "x > 0 m", "--target", text)

    assert limits(target("square=2 m2")[1]) == [(1.41421, "only", "square")]
    assert limits(target("square=4 m2")[1]) == [(2, "only", "square")]
    assert limits(target("square<=2 m2")[1]) == [(1.41421, "greatest", "square")]
    assert [one[0] for one in limits(target("stepped=6 m")[1])] == [3, 3.99999]
    status, found = target("stepped=7 m")
    assert (status, limits(found)) == (1, [])
    assert "from 6 m to 8 m, between 3.99999 m and 4 m" in found["notices"][0]


def test_whole_numbers_other_units_and_ties(solve):
    assert limits(solve("7 * n <= 100", key="n")[1]) == [(14, "greatest", "first")]
    assert limits(solve("x <= 5 m", "x >= 0 m", "--between", "1:30 ft")[1])[0][0] == 16.4041  # 16.40419...
    assert limits(solve("x + y <= 9 m", "x >= 0 m", "--vary", "y = 2 * x")[1])[0][0] == 3


def test_an_input_that_bears_on_nothing_is_said_to(solve):
    status, found = solve("x > 1 m", key="n")
    assert (status, found["notices"]) == (0, ["For this ship, n has no bearing on these checks."])


@pytest.mark.parametrize(
    ("key", "more", "message"),
    [
        ("xx", [], "no such input"),
        ("y", [], "--between FROM:TO"),
        ("x", ["--between", "9:1"], "does not run upward"),
        ("x", ["--between", "1:9 t"], "a length is needed"),
        ("x", ["--between", "200:300"], "no plausible x"),
        ("x", ["--between", "95:99"], "refused whatever"),
        ("x", ["--check", "frist"], "Did you mean `first`"),
        ("x", ["--target", "square=2"], "unit"),
        ("x", ["--vary", "x=1:2:1"], "varied twice"),
        ("x", ["-o", "a.png"], "no curve to plot"),
    ],
)
def test_bad_requests(solve, key, more, message):
    status, said = solve("x > 1 m", "x > 1 m", *more, key=key)
    assert status == 2
    assert message in said


def test_the_shortest_forecastle_is_seven_hundredths_of_the_length(cli):
    asked = "--for", "forecastle_length", "--set", "draught=5.5 m"
    done = cli("solve", "icll-2005", EXAMPLES / "coaster.yaml", *asked)
    assert "from 7 m to 80 m" in done.stdout  # Reg. 39(2); beyond 80 m it would overlap the 20 m poop


def test_each_condition_is_solved_and_the_least_margin_governs(cli, stability):
    found = json.loads(cli("solve", *stability, "--for", "kg", "--json").stdout)
    assert found["condition"] == "light"
    for answer, displacement in zip(found["answers"], (1000, 2000), strict=True):
        (limit,), (kg, check) = answer["limits"], limiting_kg(displacement)
        assert (limit["value"], limit["beyond"]["names"]) == (pytest.approx(kg, abs=2e-5), [check])
        assert limit["results"]["gm"]["value"] == pytest.approx(8 - displacement / 500 - kg, abs=2e-5)


def test_the_limit_curve(cli, stability, tmp_path):
    asked = "--condition", "deep", "--vary", "displacement=1000:2250:250", "--vary", "least_gm = 1.2 m"
    outputs = [word for form in ("csv", "html", "svg") for word in ("-o", f"limit.{form}")]
    done = cli("solve", *stability, "--for", "kg", *asked, *outputs)
    *rows, beyond = csv.DictReader((tmp_path / "limit.csv").read_text().splitlines())
    assert {row["governing"] for row in rows} == {"enough_gm", "enough_area"}
    for row in rows:
        kg, check = limiting_kg(float(row["displacement [t]"]))
        assert (float(row["kg [m]"]), row["governing"]) == (pytest.approx(kg, abs=2e-5), check)
    assert (done.exit_code, beyond["outcome"], beyond["kg [m]"]) == (3, "undetermined", "")
    assert "lacks kn_curve at 2250 t" in done.stdout
    assert "<svg" in (tmp_path / "limit.html").read_text()
