"""Reads the triangles of an STL file, binary or text."""

import re
from typing import Any

import numpy as np

from deckline.files.problems import Location, Source, error

MAX_TRIANGLES = 200_000

_HEADER = 84
FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
_NUMBER = r"[ \t]+([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)"
_LOOP = re.compile(r"outer\s+loop" + rf"\s+vertex{_NUMBER * 3}" * 3 + r"\s+endloop", re.IGNORECASE)
_AGAIN = "Export the hull again as STL."


def is_binary(data: bytes) -> bool:
    """Many binary files start with `solid` too, so the size tells."""
    return len(data) >= _HEADER and 0 <= len(data) - _HEADER - FACET.itemsize * _count(data) < FACET.itemsize


def _count(data: bytes) -> int:
    return int.from_bytes(data[80:_HEADER], "little")


def read_stl(content: bytes | str, source: Source) -> Any:
    """Triangles in the file's own unit and axes. Its normals are not trusted, so they are not read."""
    if isinstance(content, bytes):
        triangles = np.frombuffer(content, FACET, _count(content), _HEADER)["corners"]
    else:
        triangles = _from_text(content, source)
    if len(triangles) > MAX_TRIANGLES:
        message = f"the mesh has {len(triangles):,} triangles, and the limit is {MAX_TRIANGLES:,}"
        raise error(message, Location(source), "Export it with a coarser mesh.")
    if not len(triangles):
        raise error("the mesh has no triangles", Location(source), _AGAIN)
    if not np.isfinite(triangles).all():
        raise error("the mesh has a corner that is not a number", Location(source), _AGAIN)
    return triangles.astype(float)


def _from_text(text: str, source: Source) -> Any:
    if "\0" in text or not re.search(r"^\s{0,80}solid", text[:1000], re.IGNORECASE | re.MULTILINE):
        raise error("this is not an STL file, or it is cut short", Location(source), _AGAIN)
    numbers = []
    for start in re.finditer(r"outer\s+loop", text, re.IGNORECASE):
        if not (loop := _LOOP.match(text, start.start())):
            at = Location(source, text.count("\n", 0, start.start()) + 1)
            raise error("this facet should have three lines of `vertex` and three numbers", at, _AGAIN)
        numbers.append([float(number) for number in loop.groups()])
    if "endsolid" not in text[-1000:].lower():
        raise error("the file is cut short: it has no `endsolid`", Location(source, text.count("\n")), _AGAIN)
    return np.array(numbers).reshape(-1, 3, 3)
