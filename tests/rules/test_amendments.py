"""Rule sets that rest on others: amendments, versions, editions and `uses`."""

import pytest

import deckline

BASE = """
    symbols: {L: length}
    parameters:
      rate: 10 mm/m
    tables:
      extra:
        rows: |
          length [m],extra [mm]
          0,0
          200,200
    rules:
      basic:
        title: Basic height
        clause: "3.10"
        unit: mm
        formula: L * rate
      total:
        unit: mm
        formula: basic + extra(L)
      spare:
        formula: 1
    checks:
      high_enough:
        require: total >= 1 m
    results: [total, spare]
"""
SHIP = {"length": "100 m"}


@pytest.fixture
def base(write_rules):
    return write_rules(BASE, "base", status="in-force")


@pytest.fixture
def amend(base, load_rules):
    return lambda body, id="trial", amends="base", **head: load_rules(body, id, amends=amends, **head)


@pytest.mark.parametrize(
    ("body", "total"),
    [
        ("", 1100),
        ("parameters: {rate: 20 mm/m}", 2100),
        ("rules: {basic: {formula: L / 50}}", 2100),
        ("rules: {rate: {unit: mm/m, formula: L / 1 m * 1 mm/m}}", 10100),
        ("rules: {basic: {cases: [{when: L > 50 m, formula: 5 m}, {otherwise: 0 m}]}}", 5100),
        ("rules: {bonus: {unit: m, formula: 3 m}, total: {formula: basic + bonus}}", 4000),
        ('tables: {extra: {rows: "length [m],extra [m]\\n0,1\\n200,3"}}', 3000),
    ],
)
def test_an_amendment_changes_what_it_writes_and_never_its_base(base, amend, body, total):
    before = deckline.load(base)
    record = before.evaluate(SHIP).record()
    assert amend(body).evaluate(SHIP)["total"].value == total
    assert before.evaluate(SHIP)["total"].value == 1100
    assert before.evaluate(SHIP).record() == deckline.load(base).evaluate(SHIP).record() == record


def test_each_step_remembers_who_wrote_it(amend):
    found = amend("rules: {basic: {formula: L / 50}}").evaluate(SHIP)
    assert (found["basic"].rule_set, found["basic"].file) == ("trial", "trial.yaml")
    assert (found["total"].rule_set, found["total"].file) == ("base", "base.yaml")
    assert (found["basic"].title, found["basic"].clause, found["basic"].unit) == ("Basic height", "3.10", "mm")


def test_removal(amend, refusal):
    found = amend("remove: [high_enough, spare]").evaluate(SHIP)
    assert (found.checks, "spare" in found, found["total"].value) == ({}, False, 1100)
    assert "`basic` has been removed" in refusal(amend, "remove: [basic]")


def test_a_second_amendment_keeps_the_first(amend):
    amend("parameters: {rate: 20 mm/m}\nremove: [high_enough]", "first")
    found = amend("rules: {total: {formula: 2 * basic}}", "second", amends="first").evaluate(SHIP)
    assert (found["total"].value, found.checks) == (4000, {})


def test_an_amendments_symbols_do_not_reach_its_base(amend):
    found = amend("symbols: {L: breadth}\nrules: {spare: {unit: m, formula: L}}").evaluate(SHIP | {"breadth": "9 m"})
    assert (found["total"].value, found["spare"].value) == (1100, 9)


def test_a_bundled_rule_set_can_be_amended_from_anywhere(load_rules):
    rules = load_rules("rules: {tabular_freeboard: {formula: 1234 mm}}", amends="icll-2005")
    assert rules.evaluate(SHIP)["tabular_freeboard"].value == 1234
    assert deckline.load("icll-2005").evaluate(SHIP | {"type": "B"})["tabular_freeboard"].value == 1271


def test_versions_sit_side_by_side(write_rules, load_rules, tmp_path, refusal):
    for n in (2, 9, 10):
        write_rules(f"rules: {{n: {{formula: {n}}}}}", "code", file=f"v{n}.yaml", version=f"1.{n}.0")

    def n_of(reference):
        return deckline.load(reference, folders=[tmp_path]).evaluate({})["n"].value

    assert (n_of("code"), n_of("code@1.9.0")) == (10, 9)
    assert load_rules(amends="code@1.2.0").evaluate({})["n"].value == 2
    assert "no version 3.0.0" in refusal(n_of, "code@3.0.0")
    write_rules("rules: {n: {formula: 0}}", "code", file="copy.yaml", version="1.10.0")
    assert "more than one file" in refusal(n_of, "code")


def test_a_users_file_cannot_pass_for_a_bundled_one(write_rules, tmp_path):
    genuine = deckline.load("icll-2005").sha256
    write_rules("rules: {n: {formula: 0}}", "icll-1966", version="9.0.0", status="in-force")
    assert deckline.load("icll-2005", folders=[tmp_path]).sha256 == genuine


@pytest.mark.parametrize("through", ["proposal", "advice"])
@pytest.mark.parametrize("body", ["amends: {}", "uses: {{other: {{rules: {}}}}}", "editions: [{}]"])
def test_a_regulation_in_force_never_rests_on_a_proposal(write_rules, load_rules, refusal, body, through):
    write_rules("rules: {n: {formula: 1}}", "proposal", keel_laid="{from: 2030-01-01}")
    write_rules("", "advice", amends="proposal", status="guidance")
    assert "proposal" in refusal(load_rules, body.format(through), status="in-force")


def test_rule_files_cannot_amend_each_other(write_rules, load_rules, refusal):
    write_rules("", "first", amends="second")
    assert "second.yaml -> first.yaml -> second.yaml" in refusal(load_rules, "", "second", amends="first")


class TestEditions:
    @pytest.fixture
    def code(self, write_rules, load_rules):
        write_rules("rules: {n: {formula: 1}}", "old", keel_laid="{from: 1970-01-01, until: 2004-12-31}")
        write_rules("rules: {n: {formula: 2}}", "new", amends="old", keel_laid="{from: 2005-01-01}")
        return load_rules(editions="[old, new]")

    @pytest.mark.parametrize(("day", "edition", "n"), [("2004-12-31", "old", 1), ("2005-01-01", "new", 2)])
    def test_the_keel_date_chooses(self, code, day, edition, n):
        found = code.evaluate({"keel_laid": day})
        rules = found.summary()["rules"]
        assert (found["n"].value, rules["id"], rules["chosen_by"]["id"]) == (n, edition, "trial")

    def test_no_date_is_no_guess(self, code):
        found = code.evaluate({})
        assert (found.verdict, found.missing, found.summary()["results"]) == ("undetermined", ["keel_laid"], {})

    def test_a_date_that_none_serves(self, code, refusal):
        assert "no edition of trial serves this keel date" in refusal(code.evaluate, {"keel_laid": "1950-01-01"})

    def test_an_edition_named_outright_warns_of_the_date(self, code, tmp_path):
        old = deckline.load(tmp_path / "old.yaml")
        assert "keel date is outside" in old.evaluate({"keel_laid": "2010-01-01"}).warnings[0]
        assert old.evaluate({}).warnings == []

    def test_dates_may_not_overlap(self, code, write_rules, load_rules, refusal):
        write_rules("", "new", amends="old", keel_laid="{from: 2004-12-31}")
        assert "overlap" in refusal(load_rules, editions="[old, new]")


@pytest.mark.usefixtures("base")
class TestUses:
    def test_the_same_rule_set_twice_with_other_inputs(self, load_rules):
        rules = load_rules("""
            uses:
              plain: {rules: base}
              half: {rules: base, with: {length: length / 2}}
            rules:
              total: {unit: mm, formula: plain.total - half.total}
        """)
        found = rules.evaluate(SHIP)
        assert [found[name].value for name in ("plain.total", "half.total", "total")] == [1100, 550, 550]
        assert (found.checks, found.verdict) == ({}, "pass")
        assert rules.evaluate({}).missing == ["length"]

    def test_applies_when_gates_its_rules_and_its_limits(self, write_rules, load_rules, refusal):
        write_rules("limits: {long: {require: length > 24 m, refuse: Too short.}}", "strict", amends="base")
        rules = load_rules("""
            uses:
              other: {rules: strict, applies_when: tanker}
            rules:
              total:
                unit: mm
                cases:
                  - when: applies(other.total)
                    formula: other.total
                  - otherwise: 0 mm
        """)
        assert rules.evaluate(SHIP | {"tanker": True})["total"].value == 1100
        exempt = rules.evaluate({"length": "10 m", "tanker": False})
        assert (exempt["total"].value, exempt["other.total"].status) == (0, "not-applicable")
        assert rules.evaluate(SHIP).missing == ["tanker"]
        assert "Too short." in refusal(rules.evaluate, {"length": "10 m", "tanker": True})

    def test_each_keeps_its_own_defaults(self, write_rules, load_rules):
        write_rules("inputs: {length: {default: 100 m}}", "lenient", amends="base")
        found = load_rules("""
            uses: {other: {rules: lenient}}
            rules:
              theirs: {unit: mm, formula: other.total}
              ours: {unit: m, formula: length}
        """).evaluate({})
        assert (found["theirs"].value, found["ours"].status) == (1100, "undetermined")

    def test_with_is_checked(self, load_rules, refusal):
        assert "Did you mean `length`?" in refusal(load_rules, "uses: {o: {rules: base, with: {lenght: 1 m}}}")
        assert "gives a mass" in refusal(load_rules, "uses: {o: {rules: base, with: {length: 1 t}}}")


def test_an_amended_percentage_must_keep_its_sign(load_rules):
    amendment = "amends: wetness-jpcm\nparameters:\n  encounter_probability: "
    with pytest.raises(deckline.DecklineError, match="has lost its % sign"):
        load_rules(amendment + "0.9")
    assert load_rules(amendment + "0.9 %").evaluate({})["encounter_probability"].value == 0.9
