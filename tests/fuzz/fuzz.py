"""Fuzzes one reader with Atheris, which must be installed beside Deckline.

    nice python tests/fuzz/fuzz.py TARGET FOLDER [SECONDS]

FOLDER gets the corpus, and an input for each place that raised anything but a refusal. The run goes on past those, and
stops at an input that takes 20 s or 2 GB. Mend each finding, and add it to test_findings.py.
"""

import os
import sys
import traceback
import warnings
from pathlib import Path

import atheris


def main(name, folder, seconds="120"):
    corpus, scratch = Path(folder, name), Path(folder, "scratch")
    for one in (corpus, scratch):
        one.mkdir(parents=True, exist_ok=True)
    os.environ |= {"DECKLINE_CACHE": str(Path(folder, "cache")), "OPENBLAS_NUM_THREADS": "1"}
    # Deckline imports much of itself on first use, so the seeds run while imports are still instrumented.
    with atheris.instrument_imports(include=["deckline"]):
        from targets import feed, seeds

        for n, seed in enumerate(seeds(name)):
            (corpus / f"seed-{n}").write_bytes(seed)
            print(f"seed {n}: {feed(name, seed, scratch) or 'taken'}", flush=True)
    warnings.simplefilter("error", RuntimeWarning)

    def one_input(data):
        try:
            feed(name, data, scratch)
        except Exception as failure:
            own = [frame for frame in traceback.extract_tb(failure.__traceback__) if "deckline" in frame.filename]
            place = f"{Path(own[-1].filename).stem}-{own[-1].lineno}" if own else "harness"
            if not (path := Path(folder, f"found-{name}-{type(failure).__name__}-{place}")).exists():
                path.write_bytes(data)
                traceback.print_exception(failure, limit=-4)

    flags = [f"-max_total_time={seconds}", "-timeout=20", "-rss_limit_mb=2048", f"-artifact_prefix={folder}/{name}-"]
    atheris.Setup([sys.argv[0], str(corpus), *flags], one_input)
    atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
