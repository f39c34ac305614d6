"""Measures Wigley III's heave and pitch at 30 frequencies beside Capytaine, and then a series of 1,980 hulls.

python tests/benchmarks/motions.py [FOLDER]

The peer is under the GPL, so it is installed only in a virtual environment of its own in FOLDER, which is
`.venv/capytaine` unless named.
"""

import itertools
import json
import os
import subprocess
import sys
import time
import venv
from pathlib import Path

import numpy as np

LENGTH, DRAUGHT, GYRADIUS, KG, GRAVITY = 3.0, 0.1875, 0.75, 0.17, 9.81
FREQUENCIES = np.sqrt(2 * np.pi * GRAVITY / LENGTH / np.linspace(0.85, 3, 30))


def deckline_job():
    sys.path.insert(0, str(Path(__file__).parents[1]))
    from deckline.naval.hull.mesh import Hull
    from deckline.naval.seakeeping import equations, responses, sections, strips
    from oracles.hulls import wigley

    triangles = wigley().triangles

    def job():
        for cached in (responses.motions, strips.cut, equations.solved, equations.strips_of, sections._section):
            cached.cache_clear()
        ship = responses.motions(Hull(triangles, "fresh"), DRAUGHT, 0.0, GYRADIUS)
        return responses.heave_response(ship)(FREQUENCIES), np.radians(responses.pitch_response(ship)(FREQUENCIES))

    return job


def capytaine_job():
    import capytaine
    import xarray

    xs, zs = np.meshgrid(np.linspace(-1, 1, 41), np.linspace(-1, 0, 9), indexing="ij")
    ys = LENGTH / 20 * (1 - zs**2) * (1 - xs**2) * (1 + 0.2 * xs**2)
    port = np.stack([xs * LENGTH / 2, ys, zs * DRAUGHT], axis=-1).reshape(-1, 3)
    at = np.arange(len(port)).reshape(xs.shape)
    faces = np.stack([at[:-1, :-1], at[:-1, 1:], at[1:, 1:], at[1:, :-1]], axis=-1).reshape(-1, 4)
    mesh = capytaine.Mesh(np.vstack([port, port * (1, -1, 1)]), np.vstack([faces, faces[:, ::-1] + len(port)]))
    assert mesh.nb_faces == 640
    centre = (0, 0, KG - DRAUGHT)
    dofs = capytaine.rigid_body_dofs(only=["Heave", "Pitch"], rotation_center=centre)
    body = capytaine.FloatingBody(mesh, dofs, center_of_mass=centre)
    body.inertia_matrix = body.add_dofs_labels_to_matrix(1000 * body.volume * np.diag([1, GYRADIUS**2]))
    body.hydrostatic_stiffness = body.compute_hydrostatic_stiffness()
    cases = xarray.Dataset(coords={"omega": FREQUENCIES, "wave_direction": [np.pi], "radiating_dof": list(dofs)})

    def job():
        found = capytaine.post_pro.rao(capytaine.BEMSolver().fill_dataset(cases, body, progress_bar=False))
        return [np.abs(found.sel(omega=FREQUENCIES, radiating_dof=name).values.ravel()) for name in ("Heave", "Pitch")]

    return job


def timed(job):
    times = []
    for _ in range(3):
        clock = time.process_time()
        heave, pitch = job()
        times.append(time.process_time() - clock)
    return {"shares": [*heave, *(pitch * GRAVITY / FREQUENCIES**2)], "time": min(times)}


def series():
    """Every ship has an L/B of its own, so only the sections are shared."""
    from deckline.naval.hull.generator import fair_hull
    from deckline.naval.seakeeping.responses import motions, relative_response
    from deckline.naval.spectra import spectral_moment

    clock = time.process_time()
    for block, ratio, band, length in itertools.product(
        np.linspace(0.55, 0.85, 15).tolist(), (2, 3, 4, 6), (4, 5, 6), np.linspace(24, 500, 11).tolist()
    ):
        breadth = length / (band + length / 220)
        draught = breadth / ratio
        hull = fair_hull(length, breadth, draught, 2 * draught, block, block + 0.1, block)
        for froude in (0, 0.1):
            ship = motions(hull, draught, froude * (GRAVITY * length) ** 0.5, length / 4)
            spectral_moment(relative_response(ship, length), 1.0, np.linspace(5, 19, 11))
    return time.process_time() - clock


def side(python, name):
    one_thread = {**os.environ, "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    run = subprocess.run([python, __file__, "--side", name], check=True, stdout=subprocess.PIPE, env=one_thread)
    return json.loads(run.stdout.splitlines()[-1])


def main():
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parents[2] / ".venv" / "capytaine"
    if not (peer := folder / "bin" / "python").exists():
        venv.create(folder, with_pip=True)
        subprocess.run([peer, "-m", "pip", "install", "-q", "capytaine==3.0.0"], check=True)
    before, theirs, after = side(sys.executable, "deckline"), side(peer, "capytaine"), side(sys.executable, "deckline")
    ours = min(before["time"], after["time"])
    print(f"The responses differ by at most {np.abs(np.subtract(after['shares'], theirs['shares'])).max():.3f}")
    print(f"Deckline {ours * 1000:.0f} ms, Capytaine {theirs['time']:.2f} s, ratio {theirs['time'] / ours:.0f}")
    print(f"1,980 hulls at two speeds: {side(sys.executable, 'series'):.0f} s")


if __name__ == "__main__":
    if sys.argv[1:2] == ["--side"]:
        jobs = {"deckline": deckline_job, "capytaine": capytaine_job}
        print(json.dumps(timed(jobs[sys.argv[2]]()) if sys.argv[2] in jobs else series()))
    else:
        main()
