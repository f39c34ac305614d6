"""Reads the hull that a ship names: a table of offsets, or an STL mesh."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from deckline.files.csv_rows import SHEET_FILES, sheet_source
from deckline.files.encodings import decode
from deckline.files.problems import BadValueError, DecklineError, Location, Source, error, listing, suggest, tell
from deckline.files.units import Dimension, Unit, convert, parse_unit
from deckline.files.values import parse_quantity, plain_word
from deckline.files.yaml_tree import place
from deckline.naval.hull.lofting import loft_uneven
from deckline.naval.hull.mesh import Hull
from deckline.naval.hull.offsets import read_offsets, shape_of
from deckline.naval.hull.stl import MAX_TRIANGLES, is_binary, read_stl

MAX_STL_BYTES = 64 * 2**20

_ORIGIN = ("aft_perpendicular", "centreline", "baseline")
_KEYS = ("file", "unit", "forward", "up", *_ORIGIN)
_AXES = {sign + name: (n, -1 if sign == "-" else 1) for n, name in enumerate("xyz") for sign in ("", "+", "-")}
# Metres. Outside this, a mistaken unit is likelier than a ship or a model of one.
_LENGTHS = (0.2, 1000.0)
# Greatest extent over least. Beyond it, one column of offsets is in another unit than its heading says.
_MOST_SLENDER = 250


@dataclass(frozen=True)
class _Frame:
    """How a file's numbers stand to the ship's axes. `origin` is in metres along the file's own axes."""

    unit: Unit | None
    forward: str | None
    up: str | None
    origin: tuple[float | None, ...]
    shown: str

    def placed(self, points: Any) -> Any:
        forward, up = (np.eye(3)[_AXES[name][0]] * _AXES[name][1] for name in (self.forward or "x", self.up or "z"))
        axes = np.array([forward, np.cross(up, forward), up])
        return points @ axes.T - axes.sum(axis=1) * [value or 0.0 for value in self.origin]


def read(stated: Any, units: Mapping[Dimension, Unit], folder: Path) -> Hull:
    """`stated` is a file's name, or a mapping of `file`, `unit`, `forward`, `up` and the origin's three keys.

    `units` are the ship file's for bare numbers, and the file is looked for from `folder`. Files of the same name
    and content give the same object.
    """
    if isinstance(stated, Hull):
        return stated
    at, keys = place(stated), _keys(stated)
    path = folder / str(keys["file"]).replace("\\", "/")
    is_mesh = path.suffix.lower() == ".stl"
    if is_mesh and "unit" not in keys:
        hint = f"Write `hull: {{file: {keys['file']}, unit: m}}`, with the unit that it was drawn in."
        raise error("an STL file does not say what unit it is in", at, hint)
    if not is_mesh and (key := next((key for key in ("forward", "up", "centreline") if key in keys), None)):
        raise error(f"`{key}` is for STL files only", place(keys[key]), "Offsets have x forward and z up.")
    if path.suffix.lower() not in (".stl", *SHEET_FILES):
        raise error(
            f"cannot read a hull from {path.name[:80]}", at, "Name offsets in a CSV or xlsx file, or an STL mesh."
        )
    frame = _frame(keys, units.get(parse_unit("m").dimension))
    if not is_mesh:
        source = sheet_source(path, path.name, at, shape_of)
        return _built(source, source.text, frame)
    content = _mesh_content(path, at)
    return _built(Source(path.name, content if isinstance(content, str) else "", path.absolute()), content, frame)


def _keys(stated: Any) -> dict[str, Any]:
    keys: dict[str, Any] = {}
    for written, value in stated.items() if isinstance(stated, Mapping) else [("file", stated)]:
        key = plain_word(str(written)).replace("centerline", "centreline")
        if key not in _KEYS or key in keys:
            hint = suggest(key, set(_KEYS) - set(keys), f"Its keys are {listing(_KEYS)}.")
            raise error(f"hull cannot have a key `{written}` here", place(written), hint)
        if not isinstance(value, str | Path | int | float) or "\0" in str(value):
            raise error(f"the hull's {key} should be a single value", place(value), "Write `hull: offsets.csv`.")
        keys[key] = value
    if "file" not in keys:
        raise error("hull names no file", place(stated), "Add `file:` with the name of the offsets or the mesh.")
    return keys


def _frame(keys: dict[str, Any], usual: Unit | None) -> _Frame:
    metre, key = parse_unit("m"), "unit"
    try:
        unit = parse_unit(str(keys[key])) if key in keys else usual
        convert(1.0, unit or metre, metre)
        axes: list[Any] = []
        for key in ("forward", "up"):
            axes.append(str(keys[key]).strip().lower() if key in keys else None)
            if key in keys and axes[-1] not in _AXES:
                raise BadValueError(f"`{str(keys[key])[:40]}` is not an axis", "Write x, y or z, or -x, -y or -z.")
        if (axes[0] or "x")[-1] == (axes[1] or "z")[-1]:
            key = "up" if "up" in keys else "forward"
            raise BadValueError("forward and up lie along the same axis", "State both `forward` and `up`.")
        origin = []
        for key in _ORIGIN:
            origin.append(parse_quantity(str(keys[key]), metre, unit) if key in keys else None)
    except BadValueError as fault:
        raise DecklineError(fault.at(place(keys[key]), f"hull, {key}")) from None
    shown = ", ".join(f"{key} {keys[key]}" for key in _KEYS[1:] if key in keys)
    return _Frame(unit, axes[0], axes[1], tuple(origin), f" ({shown})" if shown else "")


def _mesh_content(path: Path, at: Location | None) -> bytes | str:
    shown = Source.unread(path).shown
    try:
        if not path.is_file():
            raise error(f"there is no file {shown}", at, "Check its name and folder.")
        with path.open("rb") as stream:
            data = stream.read(MAX_STL_BYTES + 1)
    except OSError as failure:
        raise error(f"cannot read {shown}: {failure.strerror}", at) from None
    if len(data) > MAX_STL_BYTES:
        hint = "Export it as binary STL, or with a coarser mesh."
        raise error(f"{shown} is larger than the limit of {MAX_STL_BYTES >> 20} MB", at, hint)
    return data if is_binary(data) else decode(data)


@lru_cache(maxsize=32)
def _built(source: Source, content: bytes | str, frame: _Frame) -> Hull:
    digest = hashlib.sha256(content if isinstance(content, bytes) else content.encode()).hexdigest()
    try:
        if source.label.lower().endswith(".stl"):
            from deckline.naval.hull.mending import mended

            assert frame.unit is not None
            points = frame.placed(convert(read_stl(content, source), frame.unit, parse_unit("m")))
            _check_size(points, source)
            triangles = mended(points)
            _check_axes(triangles, frame)
        else:
            stations = [frame.placed(points) for points in read_offsets(source, frame.unit)]
            _check_size(np.concatenate([*stations, *(points * (1, -1, 1) for points in stations)]), source)
            triangles = loft_uneven(stations)
        hull = Hull(triangles, f"{source.label}{frame.shown}, SHA-256 {digest}")
        if len(triangles) > 2 * MAX_TRIANGLES:
            raise BadValueError(f"the hull needs more than {2 * MAX_TRIANGLES:,} triangles", "Give fewer offsets.")
        if hull.volume <= 1e-9:
            raise BadValueError("the hull encloses no volume", "Check that it has breadth and depth.")
        if frame.origin[2] is None:
            _check_baseline(triangles)
    except BadValueError as fault:
        raise DecklineError(fault.at(Location(source))) from None
    return hull


def _check_size(points: Any, source: Source) -> None:
    extents = np.ptp(points.reshape(-1, 3), axis=0)
    size, (length, breadth, depth) = extents.max(), extents
    if not _LENGTHS[0] <= size <= _LENGTHS[1]:
        hint = f"Check its unit. A hull may measure from {_LENGTHS[0]:g} m to {_LENGTHS[1]:g} m."
        raise BadValueError(f"the hull measures {size:.6g} m", hint)
    if 0 < extents.min() < size / _MOST_SLENDER or 0 < length < breadth / _MOST_SLENDER * 10:
        message = f"the hull's points span {length:.4g} m in x, {breadth:.4g} m in y and {depth:.4g} m in z"
        raise BadValueError(message, "Check the unit of each column, and which way each axis points.")
    if size < 1:
        tell(source, f"The hull measures only {size:.3g} m. If it is not a model, check its unit.")


def _check_axes(triangles: Any, frame: _Frame) -> None:
    """Where the usual frame is only assumed, a hull that does not look to be in it is refused."""
    low, high = triangles.min(axis=(0, 1)), triangles.max(axis=(0, 1))
    (length, breadth, depth), middle = high - low, (high + low) / 2
    if frame.forward is None and length < max(breadth, depth):
        hint = "State the file's axes under `hull`, as in `forward: y` and `up: z`."
        raise BadValueError(f"the hull is {length:.4g} m long, {breadth:.4g} m wide and {depth:.4g} m deep", hint)
    if frame.origin[1] is None and abs(middle[1]) > breadth / 100:
        hint = "State `centreline` under `hull`, or `up` if z is not up. The mesh needs both sides of the ship."
        raise BadValueError(f"the middle of the hull lies {abs(middle[1]):.4g} m off the centreline", hint)
    if frame.origin[0] is None and abs(low[0]) > length / 4:
        hint = "State `aft_perpendicular` under `hull`: where it lies in the file."
        raise BadValueError(f"the stern lies at x = {low[0]:.4g} m, far from the aft perpendicular", hint)


def _check_baseline(triangles: Any) -> None:
    """A dome or a raked keel may reach below the baseline, so a keel that is too low is looked for amidships."""
    x, z = triangles[..., 0], triangles[..., 2]
    middle, slack = (x.min() + x.max()) / 2, np.ptp(z) / 50
    amidships = z[(x.min(axis=1) <= middle) & (middle <= x.max(axis=1))]
    keel = z.min() if z.min() > 0 else amidships.min(initial=0.0)
    if abs(keel) > slack:
        hint = "Draughts and KG are measured from z = 0. State `baseline` under `hull`: where it lies in the file."
        raise BadValueError(f"the keel lies at z = {keel:.4g} m, off the baseline", hint)
