import json
import os
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def _server(_private_environment):
    if sys.platform != "linux":
        pytest.skip("the caps are those of Linux")
    words = [sys.executable, "-B", Path(__file__).with_name("capped.py")]
    settings = os.environ | {"OPENBLAS_NUM_THREADS": "1", "POLARS_MAX_THREADS": "2"}
    with subprocess.Popen(words, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, env=settings) as server:
        yield server


@pytest.fixture
def capped(_server, tmp_path):
    """`capped("run a.yaml b.yaml")` runs in the test's folder, in 1 GB and 10 s. It gives the status and the errors."""

    def capped(command, mishap=""):
        print(json.dumps([str(tmp_path), command.split(), mishap]), file=_server.stdin, flush=True)
        status, said = json.loads(_server.stdout.readline())
        assert "Traceback" not in said
        return status, " ".join(said.split())

    return capped
