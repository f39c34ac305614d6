"""DDS 079-2 against its printed formulas, the Convention that it uses, and the amendment that the manual shows."""

import re
from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import deckline

DOCS = Path(__file__).parents[2] / "docs"
FOOT = 0.3048
HULL = {"length_bp": "800 ft", "draught": "28 ft", "displacement": "40000 LT", "freeboard_station_0": "60 ft"}


def example(name):
    return yaml.safe_load((DOCS / "examples" / f"{name}.yaml").read_text(encoding="utf-8"))


AUXILIARY = example("coaster") | {"naval_type": "auxiliary", "length_bp": "100 m", "keel_laid": "2012-03-01"}


@pytest.fixture(scope="module")
def rules():
    return deckline.load("dds-079-2")


@pytest.fixture
def with_figures(write):
    """The manual's amendment, over straight lines that are no reading of the real figures."""
    write("figure-3.csv", "length [ft],fair,good\n300,14,16\n500,10,12\n")
    write("figure-5.csv", "speed-length ratio,ratio\n0.5,0.04\n1.5,0.08\n")
    write("figure-6.csv", "station,length [ft],clearance [ft]\n5,700,24\n5,900,20\n15,700,14\n15,900,10\n")
    (amendment,) = re.findall(
        r"```yaml\n(.*?)```", (DOCS / "naval-freeboard.md").read_text(encoding="utf-8"), re.DOTALL
    )
    return deckline.load(write("our-figures.yaml", amendment))


@settings(max_examples=25)
@given(feet=st.floats(151, 1299), draught_ratio=st.floats(2.51, 5.19), fullness=st.floats(31, 119))
def test_a_metric_ship_gets_the_greater_of_the_printed_formulas(rules, feet, draught_ratio, fullness):
    metres = feet * FOOT
    found = rules.evaluate(
        {
            "naval_type": "destroyer",
            "length_bp": f"{metres:.9f} m",
            "draught": f"{metres * draught_ratio / 100:.9f} m",
            "displacement": f"{fullness * (feet / 100) ** 3 * 1.0160469088:.9f} t",
        }
    )
    bales = 10.5 + 0.045 * (metres - 150) - 0.00002 * (metres - 150) ** 2 - 0.2 * (100 / draught_ratio - 27.5)
    gale = (1.011827 * draught_ratio - 0.000636215 * feet + 2.780649) * feet / 100
    assert found["freeboard_bales"].value == pytest.approx(bales)
    assert found["freeboard_gale"].value == pytest.approx(gale)
    assert found["governing_freeboard"].value == pytest.approx(max(bales / FOOT, gale))


@pytest.mark.parametrize(
    ("naval_type", "methods"),
    [
        ("destroyer", {"gale"}),
        ("combatant", set()),
        ("carrier", {"gale", "hangar"}),
        ("amphibious", {"gale", "hangar"}),
        ("merchant", {"gale", "merchant", "load_line"}),
        ("tug", {"gale", "research", "load_line"}),
        ("trawler", {"gale", "research", "load_line"}),
        ("research", {"gale", "research", "load_line"}),
        ("auxiliary", {"gale", "load_line"}),
    ],
)
def test_each_type_takes_its_own_methods(rules, naval_type, methods):
    found = rules.evaluate(HULL | {"naval_type": naval_type, "use": "warship"})
    every = ("bales", "gale", "merchant", "research", "hangar", "load_line")
    assert {name for name in every if found[f"freeboard_{name}"].status != "not-applicable"} == {"bales", *methods}


@pytest.mark.parametrize("keel_laid", ["2004-12-31", "2005-01-01"])
def test_an_auxiliary_gets_the_freeboard_of_the_edition_that_icll_chooses(rules, keel_laid):
    ship = AUXILIARY | {"keel_laid": keel_laid}
    millimetres = rules.evaluate(ship | {"use": "warship"})["freeboard_load_line"].value * FOOT * 1000
    assert millimetres == pytest.approx(deckline.load("icll").evaluate(ship)["summer_freeboard"].value)


def test_the_convention_refuses_a_short_auxiliary_only_if_it_needs_a_load_line(rules, refusal):
    ship = {"naval_type": "auxiliary", "keel_laid": "2012-03-01", "length": "20 m"}
    assert "under 24 m" in refusal(rules.evaluate, ship)
    assert rules.evaluate(ship | {"needs_load_line": "no"})["freeboard_load_line"].status == "not-applicable"


def test_a_table_rates_the_flare_factor(with_figures):
    found = with_figures.evaluate(example("frigate"))
    assert found["flare_factor_good"].value == pytest.approx(16 - 4 * 108 / 200)
    assert found["wetness_rating"].value == "good"


def test_a_table_gives_the_merchant_freeboard_and_is_not_extrapolated(with_figures, refusal):
    ship = {"naval_type": "merchant", "waterline_length": "400 ft"}
    assert with_figures.evaluate(ship | {"speed": "20 kn"})["freeboard_merchant"].value == pytest.approx(0.06 * 400)
    assert "figure_5" in refusal(with_figures.evaluate, ship | {"speed": "8 kn"})


def test_a_table_gives_the_clearances_that_the_ship_does_not_state(with_figures):
    elevators = [{"station": 10, "depth": "8 ft"}, {"station": 5, "clearance": "12 ft", "depth": "8 ft"}]
    sponsons = [{"station": 15, "height": "11 ft"}]
    found = with_figures.evaluate(HULL | {"naval_type": "carrier", "elevators": elevators, "sponsons": sponsons})
    assert found["freeboard_hangar"].value == pytest.approx(17 + 8)
    assert found["sponson_margin[1]"].value == pytest.approx(11 - 12)


@pytest.mark.parametrize(
    "ship",
    [example("frigate"), AUXILIARY, AUXILIARY | {"superstructures": [{"kind": "poop", "length": "20 m"}]}],
    ids=["frigate", "auxiliary", "auxiliary that lacks a field"],
)
def test_the_record_verifies(cli, write, ship):
    path = write("ship.yaml", yaml.safe_dump(ship))
    record = write("record.json", cli("explain", "dds-079-2", path, "--json").stdout)
    verified = cli("verify", record, "--ship", path)
    assert verified.exit_code == 0, verified.stdout
