"""`deckline batch` from CSV to CSV, beside Polars' own read and write of the same data, and its peak memory.

    python tests/benchmarks/csv_to_csv.py [--rows N] [--large N]

Both sides are whole processes, run in turn. Polars reads the fleet with its types and writes it with as many further
columns as the results have, so both write nearly the same bytes. Needs a Unix, and 2 GB of temporary disk space.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

RULES = ("bow-height-1966", "bow-height-joint-d1")
POLARS = """
import sys, polars as pl
fleet = pl.read_csv(sys.argv[1])
height = pl.col("length [m]") * 37.123456789
fleet.with_columns(result=height, verdict=pl.lit("pass"), reason=None).write_csv(sys.argv[2])
"""


def write_fleet(path, size):
    """Named ships, with figures rounded as a register would give them."""
    import polars as pl
    from workload import bow_fleet

    units = {"length": "length [m]", "moulded_depth": "moulded_depth [m]"}
    piece = pl.DataFrame(bow_fleet(min(size, 1_000_000))).select(pl.all().round(3)).rename(units)
    with Path(path).open("wb") as stream:
        for start in range(0, size, piece.height):
            names = pl.format("Ship {}", pl.int_range(pl.len()) + start + 1).alias("name")
            piece.head(size - start).select(names, pl.all()).write_csv(stream, include_header=not start)


def measure(*words):
    """Seconds by the clock, seconds of processor time, and the peak resident memory in MB."""
    start = time.perf_counter()
    process = subprocess.Popen([sys.executable, *map(str, words)], stderr=subprocess.DEVNULL)
    _, status, used = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{words} failed")
    peak = used.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
    return time.perf_counter() - start, used.ru_utime + used.ru_stime, peak


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--rows", type=int, default=1_000_000, help="ships in the run that is repeated")
    parser.add_argument("--large", type=int, default=10_000_000, help="ships in the single large run; 0 skips it")
    parser.add_argument("--write", help=argparse.SUPPRESS)
    given = parser.parse_args()
    if given.write:
        return write_fleet(given.write, given.rows)
    with tempfile.TemporaryDirectory() as folder:
        fleet, results = Path(folder, "fleet.csv"), Path(folder, "results.csv")
        sides = {"Polars": ("-c", POLARS, fleet, results)}
        sides |= {rules: ("-m", "deckline", "batch", rules, fleet, "-o", results) for rules in RULES}
        for size, repeats in [(given.rows, 3), (given.large, 1)][: 1 + bool(given.large)]:
            # In a process of its own, since a child inherits its parent's peak memory.
            measure(__file__, "--write", fleet, "--rows", size)
            print(f"{size:,} ships, {fleet.stat().st_size / 1e6:.0f} MB, best of {repeats}")
            runs, written = {name: [] for name in sides}, {}
            for _ in range(repeats):
                for name, words in sides.items():
                    runs[name].append(measure(*words))
                    written[name] = results.stat().st_size / 1e6
                    results.unlink()
            best = {name: [min(figures) for figures in zip(*found, strict=True)] for name, found in runs.items()}
            for name, (clock, processor, _) in best.items():
                print(
                    f"  {name:20} clock {clock:6.2f} s ({clock / best['Polars'][0]:.2f}x)"
                    f"  processor {processor:6.2f} s ({processor / best['Polars'][1]:.2f}x)"
                    f"  peak {max(run[2] for run in runs[name]):5.0f} MB  wrote {written[name]:.0f} MB"
                )
    return None


if __name__ == "__main__":
    main()
