"""The work that every engine is given, and the way it is timed. It needs numpy alone, so the peers can import it."""

import time

import numpy as np

ONE_SHIP = {
    "length": 150.0,
    "moulded_depth": 12.0,
    "block_coefficient_85": 0.72,
    "forward_waterplane_coefficient_85": 0.80,
}


def bow_fleet(size):
    random = np.random.default_rng(1966)
    length = random.uniform(24, 400, size)
    block = random.uniform(0.55, 0.88, size)
    return {
        "length": length,
        "moulded_depth": length / random.uniform(10, 14, size),
        "block_coefficient_85": block,
        "forward_waterplane_coefficient_85": block + random.uniform(0.04, 0.10, size),
    }


def whole_fleet(size):
    """Three types and two sheer profiles in random order; a forecastle on all, a poop on half, a bridge on a fifth."""
    random, fleet = np.random.default_rng(2005), bow_fleet(size)
    length, depth = fleet["length"], fleet["moulded_depth"] + 1.5
    kinds = np.where((length > 100) & (random.random(size) < 0.2), "B-60", random.choice(["A", "B", "B"], size))
    fleet |= {
        "moulded_depth": depth,
        "type": kinds,
        "breadth": length / random.uniform(5.5, 7.5, size),
        "deck_thickness": random.uniform(0.008, 0.02, size),
        "draught": depth * random.uniform(0.6, 0.8, size),
        "bow_area": length * random.uniform(0.3, 1.5, size),
        "sheer": random.choice(["none", "standard"], size),
        "bridge_aft_end": 0.4 * length,
    }
    for kind, share in (("forecastle", 1), ("poop", 0.5), ("bridge", 0.2)):
        fleet[f"{kind}_length"] = length * random.uniform(0.05, 0.2, size) * (random.random(size) < share)
        fleet[f"{kind}_height"] = random.uniform(1.8, 2.8, size)
    return fleet


def height_1966(length, block):
    return np.where(length < 250, 56 * length * (1 - length / 500), 7000) * 1.36 / (np.maximum(block, 0.68) + 0.68)


def best_time(work, repeats, calls=1):
    """Seconds of processor time for one call: the least of several tries, since the machine may be shared."""
    work()
    times = []
    for _ in range(repeats):
        start = time.process_time()
        for _ in range(calls):
            work()
        times.append((time.process_time() - start) / calls)
    return min(times)


def size_factor(length):
    x = np.minimum(length, 300) / 100
    return 1000 * (6.081 * x - 1.958 * x**2 + 0.223 * x**3)


def form_factor(length, depth, block, waterplane):
    return 2.080 + 0.609 * block - 1.603 * waterplane - 0.0129 * length / (0.85 * depth)


def by_hand(fleet):
    """The 1966 and the joint d1 bow height in plain numpy, with no validation."""
    length, depth, block, waterplane = (fleet[key] for key in ONE_SHIP)
    return height_1966(length, block), size_factor(length) * form_factor(length, depth, block, waterplane)
