"""Measures Deckline beside hand-written numpy, OpenFisca and zen-engine, on the same work in one run.

python tests/benchmarks/speed.py [FOLDER]

The peers are installed in a virtual environment of their own in FOLDER, which is `.venv/peers` unless named.
"""

import compileall
import json
import subprocess
import sys
import time
import venv
from pathlib import Path

import numpy as np
import workload

import deckline

HERE = Path(__file__).parent
SIZE = 1_000_000


def peer_python(folder):
    python = folder / "bin" / "python"
    if not python.exists():
        venv.create(folder, with_pip=True)
        subprocess.run([python, "-m", "pip", "install", "-q", "openfisca-core", "zen-engine"], check=True)
    return python


def output(*command):
    return subprocess.run(command, check=True, capture_output=True).stdout


def cold_times(*commands):
    """Least time on the clock for each command. They take turns, so that all meet the same load."""
    times = np.zeros((20, len(commands)))
    for turn, n in np.ndindex(times.shape):
        start = time.perf_counter()
        output(*commands[n])
        times[turn, n] = time.perf_counter() - start
    return times.min(axis=0)


def main():
    python = peer_python(Path(sys.argv[1]) if len(sys.argv) > 1 else HERE.parents[1] / ".venv" / "peers")
    both = [deckline.load(name) for name in ("bow-height-1966", "bow-height-joint-d1")]
    convention = deckline.load("icll-2005")
    fleet, whole = workload.bow_fleet(SIZE), workload.whole_fleet(SIZE)
    ship = {key: f"{value} m" if value > 1 else value for key, value in workload.ONE_SHIP.items()}

    def heights():
        return [rules.evaluate_fleet(fleet)["minimum_bow_height"] for rules in both]

    def traced():
        return [rules.evaluate(ship)["minimum_bow_height"].value for rules in both]

    def peer(name):
        return json.loads(output(python, HERE / f"peer_{name}.py", str(SIZE)))

    zen = peer("zen")
    np.testing.assert_allclose([height.filled() for height in heights()], workload.by_hand(fleet), rtol=1e-12)
    np.testing.assert_allclose([peer("openfisca")["heights"], zen["heights"]], [traced()] * 2, rtol=1e-6)
    assert convention.evaluate_fleet(whole)["summer_freeboard"].count() == SIZE

    def one_round():
        fisca = peer("openfisca")
        return [
            fisca["fleet"],
            fisca["traced"],
            workload.best_time(traced, 9, 200),
            workload.best_time(heights, 9),
            workload.best_time(lambda: workload.by_hand(fleet), 9),
            workload.best_time(lambda: convention.evaluate_fleet(whole)["summer_freeboard"], 1),
        ]

    # The engines take turns, so that a busy spell on the machine cannot fall on one alone.
    fisca, fisca_one, one, ours, by_hand, all_rules = np.min([one_round() for _ in range(4)], axis=0)
    example = HERE.parents[1] / "docs" / "examples" / "container-ship.yaml"
    # pip has compiled the peers, but does not compile an editable install.
    compileall.compile_dir(Path(deckline.__file__).parent, quiet=1)
    cold, fisca_cold, zen_cold = cold_times(
        [Path(sys.executable).with_name("deckline"), "run", "icll-2005", example],
        [python, HERE / "peer_openfisca.py", "cold"],
        [python, HERE / "peer_zen.py", "cold"],
    )

    rates = {"Deckline": ours, "numpy": by_hand, "OpenFisca": fisca, "zen-engine": zen["fleet"]}
    for name, seconds in (rates | {"Deckline, whole Convention": all_rules}).items():
        print(f"{name:28}{SIZE / seconds / 1e6:8.3f} million ships a second")
    print(f"One traced ship: Deckline {one * 1e6:.0f} µs, OpenFisca {fisca_one * 1e6:.0f} µs")
    print(f"Cold start: Deckline {cold:.3f} s, OpenFisca {fisca_cold:.3f} s, zen-engine {zen_cold:.3f} s\n")
    for name, ratio, least, most in (
        ("fleet rate over OpenFisca's", fisca / ours, 2, None),
        ("fleet rate over numpy's", by_hand / ours, 0.5, None),
        ("traced time over OpenFisca's", one / fisca_one, None, 1),
        ("cold start over OpenFisca's", cold / fisca_cold, None, 0.8),
        ("whole Convention's rate over the bow height rate", ours / all_rules, 0.05, None),
    ):
        verdict = "met" if (ratio >= least if least else ratio <= most) else "MISSED"
        print(f"{name:50}{ratio:7.3f}   target {f'at least {least}' if least else f'at most {most}'}: {verdict}")


if __name__ == "__main__":
    main()
