"""Times the whole Dutch study on two cores, with no finished ship and no rule set in the cache."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path


def time_study(name, aim):
    with tempfile.TemporaryDirectory() as folder:
        command = [
            sys.executable,
            "-m",
            "deckline",
            "study",
            name,
            "-o",
            Path(folder, "out"),
            "--jobs=2",
        ]
        start = time.monotonic()
        subprocess.run(command, env=os.environ | {"DECKLINE_CACHE": folder}, stdout=subprocess.DEVNULL, check=True)
        clock, used = time.monotonic() - start, os.times()
    print(f"{clock:.0f} s on the clock, {used.children_user + used.children_system:.0f} s of processor time")
    print(f"The aim is under {aim} s: {'met' if clock < aim else 'not met'}.")


if __name__ == "__main__":
    time_study("netherlands-study", 180)
