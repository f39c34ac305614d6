"""How time and memory grow from a usual size to ten times it, for rules, rows and triangles.

    python tests/benchmarks/growth.py [WORK ...]

Each measurement is a process of its own, which first does the work at a small size, so that imports are not counted.
Time is processor time, and memory is what the work adds to the peak. Needs Linux.
"""

import gc
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HEAD = "format: 1\nid: {}\nversion: 1.0.0\ntitle: Trial\nstatus: proposed\n"


def _rule(name, n, uses):
    return f"  {name}: {{title: Rule {n}, symbol: S{name}, unit: m, formula: '{uses} + {n} mm'}}\n"


def _base(folder, size):
    """A tree of rules, each with a symbol."""
    rules = "".join(_rule(f"r{n}", n, f"r{n // 2}" if n else "length") for n in range(size))
    (path := folder / "base.yaml").write_text(HEAD.format("base") + "rules:\n" + rules)
    return path


def _amendment(folder, size):
    """It adds two rules for each that it replaces, and nothing uses one of them."""
    _base(folder, size // 2)
    added = "".join(_rule(f"{name}{n}", n, "length") for n in range(size // 4) for name in ("new", "spare"))
    added += "".join(f"  r{n}: {{formula: new{n}}}\n" for n in range(size // 4))
    (path := folder / "amendment.yaml").write_text(HEAD.format("amendment") + "amends: base.yaml\nrules:\n" + added)
    return path


def _command(*words):
    from click.testing import CliRunner

    from deckline.cli import deckline

    def work():
        done = CliRunner().invoke(deckline, list(map(str, words)), catch_exceptions=False)
        assert done.exit_code != 2, done.stderr

    return work


def load(folder, size):
    import deckline

    path = _base(folder, size)
    return lambda: deckline.load(path)


def amend(folder, size):
    import deckline

    path = _amendment(folder, size)
    return lambda: deckline.load(path)


def explain(folder, size):
    load(folder, size)()
    (folder / "ship.yaml").write_text("length: 100 m\n")
    return _command("explain", folder / "base.yaml", folder / "ship.yaml", "--json")


def copy(folder, size):
    """The last rule of a base into an amendment that has a tenth of its rules already."""
    from deckline.rules.editing import start_amendment, with_entry
    from deckline.rules.load import load_rulebook

    book = load_rulebook(_base(folder, size))
    text = start_amendment("draft", book) + "rules:\n"
    text += "".join(f"  r{n}:\n    formula: {n} m\n" for n in range(size // 10))
    return lambda: with_entry(text, book, f"r{size - 1}")


def batch(folder, size):
    from csv_to_csv import write_fleet

    write_fleet(folder / "fleet.csv", size)
    return _command("batch", "bow-height-joint-d1", folder / "fleet.csv", "-o", folder / "results.csv")


def table(folder, size):
    import deckline

    (folder / "table.csv").write_text("length [m],height [mm]\n" + "".join(f"{n},{3 * n}\n" for n in range(size)))
    body = "tables:\n  t: {file: table.csv, lookup: linear}\nrules:\n  h: {unit: mm, formula: t(length)}\n"
    (path := folder / "rules.yaml").write_text(HEAD.format("rules") + body)
    return lambda: deckline.load(path)


def mesh(folder, size):
    """An ellipsoid, read from STL and mended, and its righting arms."""
    import numpy as np

    n = round((size / 2) ** 0.5)
    u, v = np.meshgrid(np.linspace(0, np.pi, n + 1), np.linspace(0, 2 * np.pi, n + 1), indexing="ij")
    p = np.stack([50 - 50 * np.cos(u), 8 * np.sin(u) * np.cos(v), 6 + 6 * np.sin(u) * np.sin(v)], -1).round(5)
    a, b, c, d = p[:-1, :-1], p[1:, :-1], p[1:, 1:], p[:-1, 1:]
    facets = np.zeros(2 * n * n, [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
    facets["corners"] = np.concatenate([np.stack(one, 2).reshape(-1, 3, 3) for one in ((a, b, c), (a, c, d))])
    (folder / "hull.stl").write_bytes(bytes(80) + len(facets).to_bytes(4, "little") + facets.tobytes())
    (folder / "ship.yaml").write_text("hull: {file: hull.stl, unit: m}\ndraught: 5 m\nkg: 5 m\n")
    return _command("run", "is-code-2008", folder / "ship.yaml")


USUAL = {load: 500, amend: 500, explain: 500, copy: 500, batch: 100_000, table: 5000, mesh: 15_000}


def measure(name, size):
    prepare = globals()[name]
    # As the command sets it.
    gc.set_threshold(200_000)
    with tempfile.TemporaryDirectory() as top:
        os.environ |= {"DECKLINE_CACHE": f"{top}/cache", "OPENBLAS_NUM_THREADS": "1"}
        for one in (USUAL[prepare] // 20, size):
            (folder := Path(top, str(one))).mkdir()
            work = prepare(folder, one)
            Path("/proc/self/clear_refs").write_text("5")
            before, start = _peak(), time.process_time()
            work()
        return time.process_time() - start, _peak() - before


def _peak():
    return int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]) / 1024


def main(names):
    for prepare, usual in USUAL.items():
        if prepare.__name__ in names or not names:
            words = [sys.executable, __file__, "--one", prepare.__name__]
            small, large = (json.loads(subprocess.check_output([*words, str(size)])) for size in (usual, 10 * usual))
            print(
                f"{prepare.__name__:8}{usual:8,}: {small[0]:6.2f} s {small[1]:4.0f} MB"
                f"   ten times: {large[0]:6.2f} s {large[1]:4.0f} MB   time x{large[0] / small[0]:.1f}",
                flush=True,
            )


if __name__ == "__main__":
    if sys.argv[1:2] == ["--one"]:
        print(json.dumps(measure(sys.argv[2], int(sys.argv[3]))))
    else:
        main(sys.argv[1:])
