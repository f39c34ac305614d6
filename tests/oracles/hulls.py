"""Shapes whose properties are known in closed form, and the published hulls that are kept outside the project."""

import os
import struct
from pathlib import Path

import numpy as np
import pytest

from deckline.naval.hull.mesh import Hull


def published(name):
    path = Path(__file__).parents[2] / os.environ.get("DECKLINE_BENCHMARK_HULLS", "no folder") / name
    if not path.is_file():
        pytest.skip(f"{name} is not ours to ship: name its folder in DECKLINE_BENCHMARK_HULLS")
    return path


def box(length=100.0, breadth=20.0, depth=10.0):
    return Hull.from_sections([0, length], [[breadth / 2] * 2] * 2, [0, depth], "box")


def lumpy(seed):
    """An unfair hull with hollows and sheer, 60 m long."""
    random = np.random.default_rng(seed)
    heights = np.linspace(0, 1, 5) * random.uniform(7, 8, (6, 1))
    return Hull.from_sections(np.linspace(0, 60, 6), random.uniform(2, 6, (6, 5)), heights, f"lumpy {seed}")


def text_stl(triangles):
    loops = ("".join(f"vertex {x!r} {y!r} {z!r}\n" for x, y, z in corners) for corners in triangles.tolist())
    facets = "".join(f"facet normal 0 0 0\nouter loop\n{loop}endloop\nendfacet\n" for loop in loops)
    return f"solid hull\n{facets}endsolid hull\n".encode()


def binary_stl(triangles):
    facets = b"".join(struct.pack("<12fH", 0, 0, 0, *corners.ravel(), 0) for corners in triangles)
    return b"solid, though binary".ljust(80) + struct.pack("<I", len(triangles)) + facets


def wigley(length=3.0, stations=41, points=21):
    """Journée's Wigley III up to its waterline, at a draught of a sixteenth of its length."""
    xs, zs = np.linspace(-1, 1, stations)[:, None], np.linspace(-1, 0, points)
    half_breadths = length / 20 * (1 - zs**2) * (1 - xs**2) * (1 + 0.2 * xs**2)
    return Hull.from_sections((xs[:, 0] + 1) * length / 2, half_breadths, (zs + 1) * length / 16, "Wigley III")


def columns(path):
    """A CSV file of numbers, by the names in its heading."""
    lines = [line for line in Path(path).read_text().splitlines() if not line.startswith("#")]
    return np.genfromtxt(lines, delimiter=",", names=True)
