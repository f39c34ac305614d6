"""What fuzzing has found, cut down to the least that shows it."""

import pytest

from fuzz.targets import HEAD, INPUTS, TARGETS, feed, seeds

FINDINGS = [
    ("rules", HEAD + INPUTS + "parameters:\n  k:\n", "`k` has no value"),
]


@pytest.mark.parametrize(("target", "data", "message"), FINDINGS)
def test_refused(target, data, message, tmp_path):
    assert message in feed(target, data.encode() if isinstance(data, str) else data, tmp_path)


@pytest.mark.parametrize("target", TARGETS)
def test_the_seeds_are_sound(target, tmp_path):
    """From seeds that are refused, the fuzzer would reach little."""
    assert {feed(target, seed, tmp_path) for seed in seeds(target)} == {""}
