"""Runs `deckline` under caps, once for each line of JSON that it reads. Each run is a fork, to spare the imports."""

import gc
import json
import os
import pkgutil
import resource
import signal
import sys
import traceback
from importlib import import_module

MEMORY, SECONDS = 2**30, 10


def _interrupt(event, details):
    """At the worst moment: the output is written, and about to get its name."""
    if event == "os.rename" and os.path.realpath(details[0]).startswith(os.getcwd()):  # noqa: PTH109
        signal.raise_signal(signal.SIGINT)


def _run(folder, words, mishap, errors):
    os.chdir(folder)
    os.dup2(errors, 2)
    sys.stderr = os.fdopen(2, "w", buffering=1)
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY, MEMORY))
    resource.setrlimit(resource.RLIMIT_CPU, (SECONDS, SECONDS))
    os.dup2(os.open("/dev/full" if mishap == "full output" else os.devnull, os.O_WRONLY), 1)
    if mishap == "closed pipe":
        reading, writing = os.pipe()
        os.close(reading)
        os.dup2(writing, 1)
    elif mishap == "full disk":
        resource.setrlimit(resource.RLIMIT_FSIZE, (50, 50))
    elif mishap == "interrupt":
        signal.signal(signal.SIGINT, signal.default_int_handler)
        sys.addaudithook(_interrupt)
    sys.argv = ["deckline", *words]
    try:
        import_module("deckline.cli").main()
    except SystemExit as end:
        sys.stdout.flush()
        return end.code or 0


if __name__ == "__main__":
    for found in pkgutil.walk_packages(import_module("deckline").__path__, "deckline."):
        if not found.name.endswith("__main__"):
            import_module(found.name)
    for name in ("jsonschema", "scipy.interpolate", "xlsxwriter"):
        import_module(name)
    import_module("deckline.formula.parse").parse("1")
    gc.freeze()
    for line in sys.stdin:
        reading, writing = os.pipe()
        if not (child := os.fork()):
            status = 99
            try:
                status = _run(*json.loads(line), writing)
            except BaseException:
                traceback.print_exc()
            finally:
                os._exit(status)
        os.close(writing)
        with os.fdopen(reading) as stream:
            said = stream.read()
        print(json.dumps([os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), said]), flush=True)
