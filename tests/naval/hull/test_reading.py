import hashlib
import re

import numpy as np
import pytest
from pytest import approx

from deckline.files.disk import read_source
from deckline.files.problems import DecklineError
from deckline.files.units import parse_unit
from deckline.files.yaml_tree import read_yaml
from deckline.naval.hull import stl
from deckline.naval.hull.hydrostatics import depth_at, side_below
from deckline.naval.hull.mesh import Hull
from deckline.naval.hull.reading import read
from deckline.naval.hull.waterline import Waterline
from deckline.web.folder import Folder
from deckline.web.ships import check_files
from oracles.hulls import binary_stl, box, lumpy, text_stl

HEAD = "x [m],half_breadth [m],z [m]\n"
LONG = HEAD + "0,10,0\n0,10,10\n100,10,0\n100,10,4\n100,10,10\n"
GRID = "x [m],0,4,10\n0,10,10,10\n100,10,10,10\n"
BOX = box().triangles


@pytest.fixture
def offsets(tmp_path):
    def load(text, units=(), **keys):
        (tmp_path / "hull.csv").write_bytes(text.encode())
        return read({"file": "hull.csv", **keys}, {parse_unit(u).dimension: parse_unit(u) for u in units}, tmp_path)

    return load


@pytest.fixture
def mesh(tmp_path):
    def load(content, **keys):
        (tmp_path / "hull.stl").write_bytes(content if isinstance(content, bytes) else text_stl(content))
        return read({"file": "hull.stl", "unit": "m"} | keys, {}, tmp_path)

    return load


@pytest.mark.parametrize(
    "text",
    [
        LONG,
        GRID,
        "# note\nz_m,x_m,Half breadth (mm),remark\n10,100,10000,a\n0,100,10000,\n0,0,10000,\n10,0,10000,\n",
        "Offsets\nx [m];10 m;4000 [mm];0\n100,0;10,0;10,0;10,0\n0;10;10;10\n",
    ],
)
def test_offsets_of_a_box(offsets, text):
    hull = offsets(text)
    assert (hull.volume, *hull.centre) == approx((20000, 50, 0, 5))


def test_units_and_origin_of_offsets(offsets):
    bare = GRID.replace(" [m]", "")
    assert offsets(bare, ["ft"]).volume == offsets(bare, ["m"], unit="ft").volume == approx(20000 * 0.3048**3)
    assert offsets(GRID, aft_perpendicular="5 m", baseline="1 m").centre == approx((45, 0, 4))


@pytest.mark.parametrize("keel", [2, -2])
def test_a_keel_off_the_baseline_is_refused_unless_that_is_stated(offsets, keel):
    text = HEAD + "".join(f"{x},10,{keel}\n{x},10,{keel + 10}\n" for x in (0, 100))
    with pytest.raises(DecklineError, match=f"the keel lies at z = {keel} m"):
        offsets(text)
    assert offsets(text, baseline=f"{keel} m").centre == approx((50, 0, 5))


@pytest.mark.parametrize(
    ("text", "volume", "side"),
    [
        ("x [m],0,4,10\n0,10,10,10\n80,10,10,10\n100,,10,10\n", 20000 - 20 * 4 * 10, 1000 - 40),
        ("x [m],0,4,10\n0,10,10,10\n80,10,10,10\n100,,,10\n", 20000 - 20 * 10 * 10, 900),
        ("x [m],0,10\n0,10,10\n80,10,10\n100,0,0\n110,0,0\n", 18000, 1000),
        (HEAD + "".join(f"{x},0,2\n{x},4,2\n{x},4,0\n{x},10,0\n{x},10,10\n" for x in (0, 100)), 18400, 1000),
        (HEAD + "".join(f"{x},10,0\n{x},10,10\n{x},0,9\n" for x in (0, 100)), 19000, 1000),
    ],
    ids=["raked", "swim end", "pointed", "tunnel", "dished deck"],
)
def test_shapes_with_flat_sides_are_exact(offsets, text, volume, side):
    hull = offsets(text)
    assert (hull.volume, side_below(hull, Waterline(10)).area) == approx((volume, side))


def test_the_label_has_the_hash_whatever_the_line_ends(offsets, mesh):
    hull = offsets(LONG)
    assert str(hull) == f"hull.csv, SHA-256 {hashlib.sha256(LONG.encode()).hexdigest()}"
    assert offsets(LONG.replace("\n", "\r\n")) is hull
    assert offsets(GRID) != hull
    assert mesh(BOX) is mesh(text_stl(BOX).replace(b"\n", b"\r\n"))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (LONG.replace("100,10,4", "100,-1,4"), "hull.csv:5: a half breadth cannot be negative"),
        (LONG.replace("100,10,4", "100,,4"), "hull.csv:5: this row has an empty cell"),
        (LONG.replace("100,10,4", "10,10,4"), "hull.csv:5: this is its station's only point"),
        (LONG + "100,10,7\n", "hull.csv:7: this point is out of order"),
        (LONG + LONG.removeprefix(HEAD), "hull.csv:7: this point is out of order"),
        (LONG.replace(" [m]", ""), "has no unit"),
        (LONG.replace("z [m]", "z [t]"), "length"),
        (LONG.replace("z [m]", "w [m]"), "no column `z`"),
        (GRID.replace("100,10,10", "100,10,"), "hull.csv:3: this station has a gap"),
        (LONG.replace("100,10,4", "#REF!,10,4"), "hull.csv:5: `#REF!` is not a number"),
        ("x [m],0,4,10\n0,9,9,\n50,9,9,\n", "the waterline 10 has no half breadths"),
        (GRID + "100,1,1,1\n", "hull.csv:4: the station at 100 is given twice"),
        (GRID.replace("x [m]", "station"), "should be `x`"),
        (GRID.replace("100,", "100000,"), "Check its unit"),
        ("x [m],0,4\n0,0,0\n9,0,0\n", "no volume"),
        ("x [m],0,4\n0,1,1\n", "two stations"),
    ],
)
def test_bad_offsets(offsets, text, words):
    with pytest.raises(DecklineError, match=re.escape(words)):
        offsets(text)


@pytest.mark.parametrize("write", [text_stl, binary_stl])
@pytest.mark.parametrize("seed", range(4))
def test_flipped_and_repeated_triangles_are_mended(mesh, write, seed):
    hull, random = lumpy(seed), np.random.default_rng(seed)
    triangles = random.permutation(hull.triangles)
    flipped = random.random(len(triangles)) < seed / 3
    triangles[flipped] = triangles[flipped, ::-1]
    assert mesh(write(np.concatenate([triangles, triangles[:3]]))).volume == approx(hull.volume)


def test_a_mesh_in_other_axes(mesh):
    hull = lumpy(0)
    x, y, z = np.moveaxis(hull.triangles * 1000, 2, 0)
    drawn = np.stack([500 - y, z - 2000, 30000 - x], axis=2)
    keys = {"forward": "-z", "up": "y", "aft_perpendicular": "30 m", "baseline": -2000, "centreline": 500}
    found = mesh(drawn, unit="mm", **keys)
    assert (found.volume, *found.centre) == approx((hull.volume, *hull.centre), abs=1e-6)


def test_an_open_deck_is_closed_along_its_sheer(mesh):
    hull = Hull.from_sections([0, 30, 70, 100], [[9, 9]] * 4, [[0, 12], [0, 10], [0, 10], [0, 14]], "sheer")
    found = mesh(hull.triangles[hull.areas[:, 2] <= 0])
    assert (found.volume, depth_at(found, 50)) == approx((18 * 1090, 10))


def test_a_corner_on_its_neighbours_edge_is_no_leak(mesh):
    a, b, c = BOX[0]
    assert mesh(np.concatenate([BOX[1:], [[a, (a + b) / 2, c], [(a + b) / 2, b, c]]])).volume == approx(20000)


def test_patches_that_were_meshed_apart_are_stitched(mesh, offsets):
    rows = [(x, 2 + z**0.5, z) for x, count in ((0, 3), (20, 4), (40, 6), (60, 8)) for z in np.linspace(0, 9, count)]
    hull = offsets(HEAD + "".join(f"{x},{y},{z}\n" for x, y, z in rows))
    assert mesh(binary_stl(hull.triangles)).volume == approx(hull.volume)


def test_each_of_twin_hulls_is_turned_outward(mesh):
    assert mesh(np.concatenate([BOX + np.array([0, 15, 0]), BOX[:, ::-1] - (0, 15, 0)])).volume == approx(40000)


def without(*faces):
    return BOX[~np.any([(BOX[:, :, axis] == at).all(axis=1) for axis, at in faces], axis=0)]


@pytest.mark.parametrize(
    ("content", "keys", "words"),
    [
        (without((0, 0)), {}, "leaks below its deck, at x = 0 m, y = -10 to 10 m, z = 0 to 10 m"),
        (without((2, 0)), {}, "leaks below its deck, at x = 0 to 100 m, y = -10 to 10 m, z = 0 m"),
        (without((0, 0), (2, 10)), {}, "leaks"),
        (BOX[BOX[:, :, 1].min(axis=1) >= 0], {}, "leaks"),
        (BOX[:1], {}, "leaks"),
        (np.concatenate([BOX, BOX / 2 + (1, 0, 8)]), {}, "overlap"),
        (BOX[:, :, [1, 0, 2]], {}, "State the file's axes"),
        (BOX[:, :, [0, 2, 1]], {}, "off the centreline"),
        (BOX - (50, 0, 0), {}, "State `aft_perpendicular`"),
        (BOX * 1000, {}, "Check its unit"),
        (binary_stl(BOX)[:-20], {}, "cut short"),
        (text_stl(BOX)[:-20], {}, "cut short"),
        (text_stl(BOX).replace(b"vertex 0.0", b"vertex 0,0", 1), {}, "hull.stl:3: this facet"),
        (binary_stl(BOX * np.nan), {}, "not a number"),
        (BOX, {"unit": "t"}, "hull, unit"),
        (BOX, {"up": "x"}, "same axis"),
        (BOX, {"units": "m"}, "cannot have a key `units`"),
        (BOX, {"file": "other.stl"}, "there is no file"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_meshes(mesh, content, keys, words):
    with pytest.raises(DecklineError, match=re.escape(words)):
        mesh(content, **keys)


def test_a_mesh_needs_its_unit_and_has_a_limit(mesh, tmp_path, monkeypatch):
    with pytest.raises(DecklineError, match="what unit"):
        read("hull.stl", {}, tmp_path)
    monkeypatch.setattr(stl, "MAX_TRIANGLES", 10)
    with pytest.raises(DecklineError, match="the limit is 10"):
        mesh(BOX)


@pytest.mark.parametrize("stated", ["../hull.csv", "{file: ../hull.stl, unit: m}", "{File: ..\\hull.stl, unit: m}"])
def test_the_workbench_keeps_a_hull_within_its_folder(tmp_path, stated):
    (tmp_path / "ship.yaml").write_text(f"hull: {stated}\n")
    with pytest.raises(DecklineError, match="outside the workbench's folder"):
        check_files(Folder(tmp_path), read_yaml(read_source(tmp_path / "ship.yaml"), []), None)
