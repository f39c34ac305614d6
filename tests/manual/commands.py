"""Runs the commands that the README and the manual show, with the `deckline` that is on the PATH.

Each page starts in a new folder, with a copy of docs/examples. Name pages to run only those.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

# A command in which one of these is found is not run.
SKIPPED = {
    r"^python3 -m venv .*pytest": "CI runs it first",
    r"python tests/benchmarks/": "a benchmark",
    r"\bRULES\b": "a pattern to fill in",
    r"^deckline serve|amendments/": "needs a browser",
    r"^deckline study|results/formula": "a study is slow",
    r"^deckline (solve|report) dds-079-1-damage": "slow, and `run` has worked the same damage cases",
}
# All others must end with status 0.
STATUSES = {
    "deckline batch icll-2005 fleet.csv -o results.xlsx": 1,
    "deckline run dds-079-2 frigate.yaml": 1,
    "deckline explain icll-2005 coaster.yaml summer_freeboard --sensitivity": 1,
    "deckline run roll-dead-ship cargo-ship.yaml": 1,
    "deckline report roll-dead-ship cargo-ship.yaml -o roll.html": 1,
    "deckline run icll coaster.yaml": 1,
    "deckline explain icll coaster.yaml required_freeboard --depth 1": 1,
    "deckline run icll-2005 ship.yaml": 3,
    "deckline run higher-bow.yaml coaster.yaml": 1,
}
# The file into which a guide has its reader type the YAML that it shows.
TYPED_INTO = {"tutorial.md": "higher-bow.yaml", "regulators.md": "joint-bow.yaml"}

INSTALL = "python3 -m venv .venv && .venv/bin/pip install -q -e . && "


def pages():
    return [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page):
    return re.findall(r"^```(\w*)\n(.*?)^```$", page.read_text(encoding="utf-8"), re.M | re.S)


def commands(block):
    lines = re.sub(r"\s*\\\n\s*", " ", block).splitlines()
    return [line.removeprefix(INSTALL).removeprefix(".venv/bin/") for line in lines if line and line[0] != "#"]


def why_skipped(command):
    return next((reason for pattern, reason in SKIPPED.items() if re.search(pattern, command)), None)


def type_into(path, block):
    """A block takes the place of the section that it starts with, or starts the file."""
    if path.exists():
        section = re.compile(rf"^{block.partition(':')[0]}:.*\n(?:(?: .*)?\n)*", re.M)
        block = section.sub(lambda _: block + "\n", path.read_text(encoding="utf-8"))
    path.write_text(block, encoding="utf-8")


def run(command, folder):
    """Whether it did as expected, and what to say of it."""
    if reason := why_skipped(command):
        return True, f"  skip          {command}  ({reason})"
    start, expected = time.monotonic(), STATUSES.get(command, 0)
    done = subprocess.run(
        ["bash", "-c", command], cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=300
    )
    # Python's own failure gives status 1 too.
    if done.returncode == expected and "Traceback" not in done.stderr:
        return True, f"  exit {expected} {time.monotonic() - start:4.1f} s {command}"
    return False, f"  FAILED        {command}\n    status {done.returncode}, not {expected}\n{done.stderr[-2000:]}"


def follow(page):
    outcomes = []
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(ROOT / "docs/examples", Path(folder, "docs/examples"))
        for language, block in blocks(page):
            if language == "sh":
                outcomes += [run(command, folder) for command in commands(block)]
            elif language == "yaml" and page.name in TYPED_INTO:
                type_into(Path(folder, TYPED_INTO[page.name]), block)
    return outcomes


def main(names):
    chosen, failed = [Path(name) for name in names] or pages(), 0
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for page, outcomes in zip(chosen, pool.map(follow, chosen), strict=True):
            if outcomes:
                print(page.name, *(line for _, line in outcomes), sep="\n", flush=True)
            failed += sum(not good for good, _ in outcomes)
    return f"{failed} of the manual's commands failed." if failed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
