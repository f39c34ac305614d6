"""Watertight spaces, and a hull that is divided into them."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import combinations, islice, pairwise, product
from typing import Any

import numpy as np
from scipy.sparse.csgraph import connected_components

from deckline.naval.answers import NoAnswerError
from deckline.naval.hull.clipping import Span, cut
from deckline.naval.hull.mesh import Hull, Solid
from deckline.naval.models import Model, Several

Box = tuple[Span, Span, Span]

# Metres. Limits that are closer than this are one.
TOUCH = 1e-6
MAX_BULKHEADS, MAX_SPACES, MAX_BOXES = 100, 500, 5000
_LEAST_VOLUME = 1e-6


@dataclass(frozen=True)
class Space(Model):
    """What lies within the hull of some boxes that do not overlap. One that is not `listed` is what others left."""

    name: str
    boxes: tuple[Box, ...]
    permeability: float
    listed: bool = True

    @property
    def ends(self) -> Span:
        return min(box[0][0] for box in self.boxes), max(box[0][1] for box in self.boxes)

    def above(self, height: float) -> "Space":
        return replace(self, boxes=tuple((x, y, (max(z[0], height), z[1])) for x, y, z in self.boxes if z[1] > height))

    def __str__(self) -> str:
        return f"{self.name}, from {self.ends[0]:.6g} m to {self.ends[1]:.6g} m, permeability {self.permeability:.4g}"


@dataclass(frozen=True)
class Cell:
    """A piece of one space, between two neighbouring x at which anything ends. `reach` bounds the hull within it."""

    box: Box
    reach: Box
    space: Space


@dataclass(frozen=True)
class Subdivision(Model):
    """`bounds` are the hull's ends and the main bulkheads, from aft."""

    hull: Hull
    bounds: tuple[float, ...]
    spaces: tuple[Space, ...]
    cells: tuple[Cell, ...] = field(compare=False, repr=False)

    def between(self, aft: float, forward: float) -> list[Space]:
        return [one for one in self.spaces if one.ends[0] < forward - TOUCH and one.ends[1] > aft + TOUCH]

    def main_compartments(self) -> dict[str, list[Space]]:
        return {main_name(n): self.between(*ends) for n, ends in enumerate(pairwise(self.bounds))}

    def __str__(self) -> str:
        return f"{len(self.bounds) - 1} main compartments (C1 is aftmost), with {len(self.spaces)} spaces in all"


def main_name(index: int) -> str:
    return f"C{index + 1}"


def space(
    name: str, aft: float, forward: float, port: float, starboard: float, bottom: float, top: float, permeability: float
) -> Space:
    if aft >= forward or port >= starboard or bottom >= top:
        raise NoAnswerError(f"the space {name} has no size: its limits must rise from aft, from port and from below")
    check_permeability(permeability)
    x, y, z = ((round(a, 6) + 0.0, round(b, 6) + 0.0) for a, b in ((aft, forward), (-starboard, -port), (bottom, top)))
    return Space(name, ((x, y, z),), permeability)


def check_permeability(permeability: float) -> None:
    if not 0 <= permeability <= 1:
        raise NoAnswerError(f"a permeability lies between 0 and 1, and {permeability:.6g} does not")


@lru_cache(maxsize=1024)
def part(hull: Hull, box: Box) -> Solid:
    return cut(_slice(hull, box[0]), y=box[1], z=box[2])


@lru_cache(maxsize=256)
def _slice(hull: Hull, x: Span) -> Solid:
    return cut(hull, x=x)


@lru_cache(maxsize=16)
def subdivision(hull: Hull, bulkheads: Several, spaces: Several, permeability: float) -> Subdivision:
    check_permeability(permeability)
    if len(bulkheads.members) > MAX_BULKHEADS or len(spaces.members) > MAX_SPACES:
        raise NoAnswerError(f"a subdivision may have {MAX_BULKHEADS} bulkheads and {MAX_SPACES} spaces at most")
    x, y, z = _extent(hull)
    for place in bulkheads.members:
        if not x[0] - TOUCH <= place <= x[1] + TOUCH:
            raise NoAnswerError(f"the bulkhead at {place:.6g} m is off the hull, from {x[0]:.6g} m to {x[1]:.6g} m")
    inner = {round(float(place), 6) for place in bulkheads.members if x[0] + TOUCH < place < x[1] - TOUCH}
    bounds = (x[0], *sorted(inner), x[1])
    listed = [_within(hull, one, (x, y, z)) for one in spaces.members]
    if sum(1 for _ in islice(_boxes(bounds, y, z, listed), MAX_BOXES + 1)) > MAX_BOXES:
        raise NoAnswerError(f"the spaces cut the hull into more than {MAX_BOXES:,} boxes; line up their limits")
    for one, other in combinations(listed, 2):
        if (shared := _shared(one.boxes[0], other.boxes[0])) and part(hull, shared).volume > _LEAST_VOLUME:
            raise NoAnswerError(f"the spaces {one.name} and {other.name} overlap; end one where the other begins")
    cells = [
        cell
        for n, ends in enumerate(pairwise(bounds))
        for cell in _cells(hull, (ends, y, z), listed, Space(main_name(n), (), permeability, listed=False))
    ]
    found = tuple(dict.fromkeys(cell.space for cell in cells))
    names = [one.name for one in found]
    if twice := [name for name in names if names.count(name) > 1]:
        raise NoAnswerError(
            f"two spaces are named {twice[0]}; give each a name of its own, other than C1, C2 and so on"
        )
    return Subdivision(hull, bounds, found, tuple(cells))


def _extent(solid: Solid) -> Box:
    x, y, z = ((float(low), float(high)) for low, high in solid.bounds.T)
    return x, y, z


def _shared(one: Box, other: Box) -> Box | None:
    x, y, z = ((max(a[0], b[0]), min(a[1], b[1])) for a, b in zip(one, other, strict=True))
    return (x, y, z) if all(high - low > TOUCH for low, high in (x, y, z)) else None


def _within(hull: Hull, one: Space, whole: Box) -> Space:
    if (box := _shared(one.boxes[0], whole)) is None or part(hull, box).volume <= _LEAST_VOLUME:
        raise NoAnswerError(f"the space {one.name} lies outside the hull")
    return replace(one, boxes=(box,))


def _spans(whole: Box, spaces: list[Space], axis: int) -> list[Span]:
    low, high = whole[axis]
    limits = {at for one in spaces for at in one.boxes[0][axis] if low + TOUCH < at < high - TOUCH}
    return list(pairwise([low, *sorted(limits), high]))


def _boxes(bounds: tuple[float, ...], y: Span, z: Span, listed: list[Space]) -> Iterator[tuple[Box, list[Space]]]:
    """What the limits of the spaces cut the main compartments into, each with the spaces that are abreast of it."""
    for main in ((ends, y, z) for ends in pairwise(bounds)):
        for x in _spans(main, listed, 0):
            here = [one for one in listed if _shared(one.boxes[0], (x, y, z))]
            yield from (((x, *rest), here) for rest in product(_spans(main, here, 1), _spans(main, here, 2)))


def _cells(hull: Hull, main: Box, listed: list[Space], rest: Space) -> list[Cell]:
    """Those of one main compartment. What is not listed makes one space for each piece that hangs together."""
    cells = []
    for box, here in _boxes(*main, listed):
        if (solid := part(hull, box)).volume > _LEAST_VOLUME:
            owner = next((one for one in here if _shared(one.boxes[0], box)), rest)
            cells.append(Cell(box, _extent(solid), owner))
    if not (left := [cell for cell in cells if cell.space is rest]):
        return cells
    reach = np.array([cell.reach for cell in left])
    common = np.minimum(reach[:, None, :, 1], reach[:, :, 1]) - np.maximum(reach[:, None, :, 0], reach[:, :, 0])
    count, pieces = connected_components((common > -TOUCH).all(axis=2) & ((common > TOUCH).sum(axis=2) >= 2))
    cells = [cell for cell in cells if cell.space is not rest]
    name = rest.name + " rest" * bool(cells or count > 1)
    for n in range(count):
        own = [cell for cell, piece in zip(left, pieces, strict=True) if piece == n]
        whole = replace(rest, name=name + f" {n + 1}" * (count > 1), boxes=merged([cell.box for cell in own]))
        cells += [replace(cell, space=whole) for cell in own]
    return cells


def merged(boxes: list[Any]) -> tuple[Box, ...]:
    """Neighbours that make a box are joined, since each cut adds triangles."""
    for axis in (2, 1, 0):
        joined: list[Any] = []
        for *across, span in sorted((*box[:axis], *box[axis + 1 :], box[axis]) for box in boxes):
            if joined and joined[-1][0] == across and joined[-1][1][1] == span[0]:
                span = (joined.pop()[1][0], span[1])
            joined.append((across, span))
        boxes = [(*across[:axis], span, *across[axis:]) for across, span in joined]
    return tuple(boxes)
