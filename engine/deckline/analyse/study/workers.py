"""Shares ships among processes. Each keeps to a run of similar ships, so that it finds their hulls in its caches."""

import multiprocessing
import os
import signal
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from multiprocessing.connection import wait
from typing import Any

from deckline.analyse.study.table import Table
from deckline.analyse.study.work import Answer, Task, answers
from deckline.files.problems import DecklineError, error

# Seconds of work that a worker is given at a time, which is about the most that an interruption loses of it.
PORTION = 2.0
_FIRST_PORTION, _MOST_GROWTH = 4, 4
_THREADS = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def similar_together(table: Table, rows: list[int]) -> list[int]:
    """Ships that agree in all that is varied and has no unit differ only in scale. Their order is otherwise kept."""
    shapes = [one.values for one in table.columns.values() if one.origin == "varied" and not one.kind.unit.name]
    families: dict[tuple[Any, ...], list[int]] = {}
    for row in rows:
        families.setdefault(tuple(values[row] for values in shapes), []).append(row)
    return [row for family in families.values() for row in family]


@dataclass
class _Share:
    """The rows that wait for one worker, and those that it has in hand."""

    waiting: list[int]
    in_hand: list[int] = field(default_factory=list)
    since: float = 0.0

    def take(self) -> list[int]:
        count = _FIRST_PORTION
        if self.in_hand:
            growth = min(PORTION / max(time.monotonic() - self.since, 1e-6), _MOST_GROWTH)
            count = max(int(len(self.in_hand) * growth), 1)
        self.in_hand, self.waiting, self.since = self.waiting[:count], self.waiting[count:], time.monotonic()
        return self.in_hand

    def relieve(self, other: "_Share") -> None:
        """Take over the far half of another's rows."""
        half = len(other.waiting) // 2
        other.waiting, self.waiting = other.waiting[:half], other.waiting[half:]


class Workers:
    """They start when first needed, and last from stage to stage. With one job the work stays in this process."""

    def __init__(self, jobs: int) -> None:
        self.jobs = jobs
        self._processes: dict[Any, Any] = {}

    def close(self) -> None:
        for process in self._processes.values():
            process.kill()
        for pipe, process in self._processes.items():
            process.join()
            pipe.close()

    def work(self, task: Task, rows: list[int]) -> Iterator[tuple[list[int], list[Answer]]]:
        """Portions of the rows, as they are finished."""
        if (count := min(self.jobs, len(rows))) < 2:
            share = _Share(rows)
            while share.take():
                yield share.in_hand, answers(task.of_rows(share.in_hand))
            return
        self._start(count)
        cuts = [len(rows) * number // count for number in range(count + 1)]
        shares = {pipe: _Share(rows[cuts[n] : cuts[n + 1]]) for n, pipe in enumerate(list(self._processes)[:count])}
        with _watching():
            for pipe, share in shares.items():
                pipe.send(task.of_rows(share.take()))
        while busy := [pipe for pipe, share in shares.items() if share.in_hand]:
            for pipe in wait(busy):
                yield self._exchange(task, pipe, shares)

    def _exchange(self, task: Task, pipe: Any, shares: dict[Any, _Share]) -> tuple[list[int], list[Answer]]:
        share = shares[pipe]
        with _watching():
            done, found = share.in_hand, pipe.recv()
            if isinstance(found, DecklineError):
                raise found
            if not share.waiting:
                share.relieve(max(shares.values(), key=lambda other: len(other.waiting)))
            if share.take():
                pipe.send(task.of_rows(share.in_hand))
        return done, found

    def _start(self, count: int) -> None:
        # A fork would copy the locks of this process's threads, in whatever state they are.
        context = multiprocessing.get_context("spawn")
        while len(self._processes) < count:
            mine, theirs = context.Pipe()
            process = context.Process(target=_serve, args=(theirs,), daemon=True)
            with _as_workers_inherit():
                process.start()
                self._processes[mine] = process
            theirs.close()


@contextmanager
def _watching() -> Iterator[None]:
    try:
        yield
    except (EOFError, ConnectionError):
        hint = "The finished ships are kept. Run the study again, with fewer --jobs if memory is short."
        raise error("a worker stopped before it had finished", hint=hint) from None


@contextmanager
def _as_workers_inherit() -> Iterator[None]:
    """One thread for linear algebra, and deaf to Ctrl-C from the first import on: the main process ends them."""
    before = {name: os.environ.get(name) for name in _THREADS}
    os.environ.update(dict.fromkeys(_THREADS, "1"))
    is_main = threading.current_thread() is threading.main_thread()
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN) if is_main else None
    try:
        yield
    finally:
        if is_main:
            signal.signal(signal.SIGINT, handler)
        for name, value in before.items():
            if value is None:
                del os.environ[name]
            else:
                os.environ[name] = value


def _serve(pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(EOFError, ConnectionError):
        while True:
            task = pipe.recv()
            try:
                pipe.send(answers(task))
            except DecklineError as failure:
                pipe.send(failure)
