"""One result over a fleet, as a function of some parameters."""

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np

from deckline.analyse.fit.derivatives import Derivatives
from deckline.analyse.reach import downstream
from deckline.analyse.unrounded import unrounded
from deckline.evaluate.fleet import FleetRun
from deckline.evaluate.fleet_input import FleetInput
from deckline.evaluate.frame import Facts, Frame
from deckline.evaluate.runners import new_frame, watching
from deckline.rules.rulebook import Rulebook


class Trial(FleetRun):
    """The fleet with some parameters set anew."""

    def __init__(self, book: Rulebook, ships: FleetInput, result: str, values: Mapping[str, float]) -> None:
        super().__init__(book, ships, [result], {name: np.full(ships.size, value) for name, value in values.items()})
        self.values = self.column(result).filled(np.nan)


class Response:
    """The result without its rounding, which has no slope. What rests on no parameter is worked out only once."""

    def __init__(self, trial: Trial, result: str, parameters: list[str], start: Any) -> None:
        self.result, self.parameters, self.size = result, parameters, trial.size
        self.differenced: set[str] = set()
        self._sizes = np.where(start == 0, 1.0, abs(start))
        self._parts = []
        for rows, frame, mine in trial.frames():
            if result in frame.book.definitions:
                with watching():
                    frame.get(result)
                moving = {name for one in parameters for name in (one, *downstream(frame.book, one))}
                self._parts.append((rows, mine, moving, partial(self._frame, frame, unrounded(frame.book), moving)))

    def _frame(self, first: Frame, smooth: Rulebook, moving: set[str], values: Any) -> Frame:
        forced = {(name, None): np.float64(value) for name, value in zip(self.parameters, values, strict=True)}
        frame = new_frame(
            smooth, Facts(first.facts.values, first.facts.lists, first.facts.overrides | forced), first.gaps
        )
        frame.memo |= {key: column for key, column in first.memo.items() if key[0] not in moving}
        return frame

    def values(self, at: Any) -> Any:
        found = np.full(self.size, np.nan)
        for rows, mine, _, frame_at in self._parts:
            with watching():
                value, gap = frame_at(at).get(self.result)
            if value is not None:
                np.copyto(found[rows], value, where=mine & (gap == 0))
        return found

    def jacobian(self, at: Any) -> Any:
        found = np.zeros((len(at), self.size))
        for rows, mine, moving, frame_at in self._parts:
            derivatives = Derivatives(frame_at, self.parameters, at, moving, self._sizes)
            np.copyto(found[:, rows], derivatives.of(self.result), where=mine)
            self.differenced |= derivatives.differenced
        return found.T
