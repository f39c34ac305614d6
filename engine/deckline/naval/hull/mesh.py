"""Closed solids made of triangles, and the hull as one."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from deckline.naval.hull import outlines
from deckline.naval.hull.lofting import loft
from deckline.naval.hull.triangles import area_vectors, mean_products
from deckline.naval.models import Model


@dataclass(frozen=True, eq=False, repr=False)
class Solid:
    """`triangles` is (n, 3 corners, xyz), anticlockwise from outside. Each counts `weights` times in every integral."""

    triangles: Any
    weights: Any = 1.0

    def __post_init__(self) -> None:
        triangles = np.array(self.triangles, float).reshape(-1, 3, 3)
        triangles.flags.writeable = False
        object.__setattr__(self, "triangles", triangles)
        object.__setattr__(self, "weights", np.broadcast_to(np.array(self.weights, float), len(triangles)))

    @cached_property
    def corners(self) -> Any:
        """The triangles as (xyz, 3 corners, n), which is quicker to sweep."""
        return np.ascontiguousarray(self.triangles.T)

    @cached_property
    def areas(self) -> Any:
        """Each triangle's outward normal, times its area and its weight."""
        return np.asfortranarray(area_vectors(self.triangles) * self.weights[:, None])

    @cached_property
    def products(self) -> Any:
        return mean_products(self.triangles)

    @cached_property
    def distinct_products(self) -> Any:
        """The 10 of the 16 that differ, as (10, n), which is less to read at each sweep."""
        return np.ascontiguousarray(mean_products(self.triangles).T[np.triu(np.ones((4, 4), bool)).ravel()])

    @cached_property
    def volume(self) -> float:
        return float(self.areas[:, 2] @ self.triangles[:, :, 2].mean(axis=1))

    @cached_property
    def centre(self) -> tuple[float, float, float]:
        """The centre of the volume, or the origin if there is none."""
        x, y, z = self.areas[:, 2] @ self.products[:, 8:11] / self.volume if self.volume else np.zeros(3)
        return float(x), float(y), float(z / 2)

    @cached_property
    def bounds(self) -> Any:
        """The least and the greatest x, y and z, as (2, 3). An empty solid has none."""
        return np.array([self.corners.min(axis=(1, 2)), self.corners.max(axis=(1, 2))])


class _Sum(Solid):
    """What is known of its parts is not worked out again."""

    def __init__(self, parts: list[tuple[float, Solid]]) -> None:
        super().__init__(
            np.concatenate([solid.triangles for _, solid in parts]),
            np.concatenate([weight * solid.weights for weight, solid in parts]),
        )
        self.parts = parts

    @cached_property
    def areas(self) -> Any:
        return np.asfortranarray(np.concatenate([weight * solid.areas for weight, solid in self.parts]))

    @cached_property
    def distinct_products(self) -> Any:
        return np.concatenate([solid.distinct_products for _, solid in self.parts], axis=1)


def weighted(parts: Iterable[tuple[float, Solid]]) -> Solid:
    """A sum of solids. A flooded ship is `weighted([(1, hull), (-permeability, compartment)])`."""
    return _Sum(list(parts))


@dataclass(frozen=True, eq=False, repr=False, init=False)
class Hull(Solid, Model):
    """The watertight body. `label` is what a derivation shows. Hulls of the same label and triangles are equal."""

    label: str = ""

    def __init__(self, triangles: Any, label: str) -> None:
        super().__init__(triangles)
        object.__setattr__(self, "label", label)

    @classmethod
    def from_sections(cls, xs: Any, half_breadths: Any, heights: Any, label: str) -> "Hull":
        """A symmetrical hull from stations at rising `xs`, each given as points from the keel up and round.

        Arrays of (stations, points) are joined point to point. Each station is closed level to the centreline at
        both ends, and the first and last stations are closed flat.
        """
        ys, zs = np.broadcast_arrays(np.asarray(half_breadths, float), np.asarray(heights, float))
        ys, zs = np.pad(ys, ((0, 0), (1, 1))), np.pad(zs, ((0, 0), (1, 1)), mode="edge")
        points = np.stack([np.broadcast_to(np.asarray(xs, float)[:, None], ys.shape), ys, zs], axis=-1)
        return cls(loft(list(pairwise(points))), label)

    def __str__(self) -> str:
        return self.label

    def __repr__(self) -> str:
        return f"Hull({self.label!r})"

    def __hash__(self) -> int:
        return hash(self.label)

    def __eq__(self, other: object) -> bool:
        return self is other or (isinstance(other, Hull) and (self.label, self._digest) == (other.label, other._digest))

    @cached_property
    def _digest(self) -> bytes:
        return hashlib.sha256(self.triangles.tobytes()).digest()

    def section(self, x: float) -> Any:
        """The cut at `x` as segments in no order, (n, 2 ends, yz), which run anticlockwise with y to the right.

        At a step it is the section just aft, and at the very stern the one just forward. Off the hull it is empty.
        """
        return outlines.section(self.corners, x, forward=x <= self.bounds[0, 0])

    def half_section(self, x: float) -> list[Any]:
        """The port half at `x` as lines of points, (n, yz), from the keel up and round, the lowest line first.

        There is more than one where the cut is in pieces, as through a bulb and the flare above it.
        """
        return outlines.port_lines(self.section(x))

    @cached_property
    def deck_edge(self) -> Any:
        """The deck at side, as (2 sides, n, xyz): starboard and then port, each from aft forward."""
        return outlines.deck_edge(self.corners, self.areas)

    @cached_property
    def hidden_sides(self) -> Any:
        """Strips of side that lie behind another side, as with twin hulls: rows of x, width, lower z and upper z."""
        return outlines.hidden_sides(self.corners)
