"""What all tests share: a private cache, quick and repeatable Hypothesis runs, and short ways to rules and commands."""

import gc
import os
from textwrap import dedent

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

import deckline
from deckline.cli import deckline as command
from deckline.rules import cache

settings.register_profile(
    "deckline", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("deckline")


def pytest_configure():
    # The workers of xdist start after this, and each has a core to itself.
    for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS"):
        os.environ.setdefault(name, "1")
    # As the command does. With sympy and the rule sets in memory, frequent collections are dear.
    gc.set_threshold(200_000)


def pytest_collection_finish():
    gc.freeze()


@pytest.fixture(scope="session", autouse=True)
def _private_environment(tmp_path_factory):
    """Neither the user's cache nor their folders of rules may bear on a test."""
    with pytest.MonkeyPatch.context() as patch:
        # The workers share one cache, in which trial rule sets must not crowd out the bundled ones.
        folder = tmp_path_factory.getbasetemp()
        patch.setenv(
            "DECKLINE_CACHE", str((folder.parent if "PYTEST_XDIST_WORKER" in os.environ else folder) / "cache")
        )
        patch.setattr(cache, "_MOST_KEPT", 10_000)
        patch.setenv("COLUMNS", "120")
        for name in ("DECKLINE_RULES", "FORCE_COLOR"):
            patch.delenv(name, raising=False)
        yield


@pytest.fixture
def write(tmp_path):
    """`write(name, text)` puts dedented text in the test's folder and gives its path."""

    def write(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(dedent(text).lstrip("\n"), encoding="utf-8", newline="\n")
        return path

    return write


@pytest.fixture
def write_rules(write):
    """`write_rules(body, id="trial", **head)` writes `<id>.yaml`, or `file`, with its head filled in."""

    def write_rules(body="", id="trial", *, file=None, **head):
        head = {"format": 1, "id": id, "version": "1.0.0", "title": "Trial rules", "status": "proposed", **head}
        lines = "".join(f"{key}: {value}\n" for key, value in head.items())
        return write(file or f"{id}.yaml", lines + dedent(body).lstrip("\n"))

    return write_rules


@pytest.fixture
def load_rules(write_rules):
    """Takes what `write_rules` takes, and gives the loaded rule set."""
    return lambda *args, **head: deckline.load(write_rules(*args, **head))


@pytest.fixture
def cli(tmp_path, monkeypatch):
    """`cli("run", rules, ship)` runs in the test's folder, and gives `exit_code`, `stdout` and `stderr`."""
    monkeypatch.chdir(tmp_path)

    def cli(*args):
        words = [os.fspath(arg) if isinstance(arg, os.PathLike) else str(arg) for arg in args]
        return CliRunner().invoke(command, words, prog_name="deckline", catch_exceptions=False)

    return cli


@pytest.fixture
def refusal():
    """`refusal(function, *args)` gives the whole message of the DecklineError that the call must raise."""

    def refusal(function, *args, **keywords):
        with pytest.raises(deckline.DecklineError) as caught:
            function(*args, **keywords)
        return str(caught.value)

    return refusal


@pytest.fixture
def calculate(load_rules):
    """`calculate(formula, unit, **inputs)` gives the step of one formula in the numbers x and y, the lengths a and b,
    and the flags p and q."""

    def calculate(formula, unit="", **inputs):
        body = f"""
            inputs:
              x: {{title: x}}
              y: {{title: y}}
              a: {{title: a, unit: m}}
              b: {{title: b, unit: cm}}
              p: {{title: p, type: flag}}
              q: {{title: q, type: flag}}
            rules:
              answer:
                {f"unit: '{unit}'" if unit else ""}
                formula: |-
                  {formula}
        """
        return load_rules(body, vocabulary="none").evaluate(inputs)["answer"]

    return calculate
