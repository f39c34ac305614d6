"""Measures DTMB 5415's righting arms with free trim beside navaltoolbox, on the same mesh in one run.

DECKLINE_BENCHMARK_HULLS=HULLS python tests/benchmarks/righting_arms.py [FOLDER]

The peer is under the AGPL, so it is installed only in a virtual environment of its own in FOLDER, which is
`.venv/navaltoolbox` unless named.
"""

import json
import os
import subprocess
import sys
import time
import venv
from pathlib import Path

HEELS = [5.0 * n for n in range(17)]
TONNES, LCG, KG = 8635, 71.67, 7.555


def deckline_job(path):
    from deckline.naval.hull.equilibrium import Loading
    from deckline.naval.hull.mesh import Hull
    from deckline.naval.hull.reading import read
    from deckline.naval.hull.righting import righting_arms

    triangles = read({"file": path, "unit": "m"}, {}, Path()).triangles
    return lambda: righting_arms(Hull(triangles, "fresh"), Loading(TONNES, LCG, KG, 1.025), HEELS).tolist()


def navaltoolbox_job(path):
    from navaltoolbox import Hull, StabilityCalculator, Vessel

    calculator = StabilityCalculator(Vessel(Hull(path)), 1025.0)
    return lambda: calculator.gz_curve(TONNES * 1000.0, (LCG, 0.0, KG), HEELS).values()


def timed(job):
    times = []
    for _ in range(5):
        clock, processor = time.perf_counter(), time.process_time()
        arms = job()
        times.append((time.perf_counter() - clock, time.process_time() - processor))
    return {"arms": arms, "times": times}


def main():
    if "DECKLINE_BENCHMARK_HULLS" not in os.environ:
        sys.exit("Name the folder that holds dtmb5415.stl in DECKLINE_BENCHMARK_HULLS.")
    path = Path(os.environ["DECKLINE_BENCHMARK_HULLS"]) / "dtmb5415.stl"
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parents[2] / ".venv" / "navaltoolbox"
    if not (peer := folder / "bin" / "python").exists():
        venv.create(folder, with_pip=True)
        subprocess.run([peer, "-m", "pip", "install", "-q", "navaltoolbox==0.9.3"], check=True)
    pythons = {"deckline": sys.executable, "navaltoolbox": peer}
    times, arms = {name: [] for name in pythons}, {}
    # They take turns, so that both meet the same load.
    for name in [*pythons] * 4:
        run = subprocess.run([pythons[name], __file__, "--side", name, path], check=True, capture_output=True)
        result = json.loads(run.stdout)
        times[name] += result["times"]
        arms[name] = result["arms"]
    print(f"The arms differ by at most {max(abs(a - b) for a, b in zip(*arms.values(), strict=True)):.3f} m")
    for n, kind in enumerate(("Clock", "Processor")):
        ours, theirs = (min(pair[n] for pair in times[name]) for name in pythons)
        print(f"{kind}: Deckline {ours * 1000:.1f} ms, navaltoolbox {theirs * 1000:.0f} ms, ratio {theirs / ours:.1f}")


if __name__ == "__main__":
    if sys.argv[1:2] == ["--side"]:
        print(json.dumps(timed({"deckline": deckline_job, "navaltoolbox": navaltoolbox_job}[sys.argv[2]](sys.argv[3]))))
    else:
        main()
