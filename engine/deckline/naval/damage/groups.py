"""The groups of spaces that are flooded together, and every group that an opening in the side can reach."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import pairwise, product

from deckline.files.problems import suggest
from deckline.naval.answers import NoAnswerError
from deckline.naval.damage.spaces import TOUCH, Cell, Space, Subdivision, main_name
from deckline.naval.hull.mesh import Hull
from deckline.naval.models import Model, Several

MAX_GROUPS = 2000
_NAMED_IN_FULL = 3


@dataclass(frozen=True)
class Group(Model):
    name: str
    spaces: tuple[Space, ...]
    layout: Subdivision = field(hash=False, repr=False)

    def __str__(self) -> str:
        return f"{self.name}, from {group_aft(self):.6g} m to {group_forward(self):.6g} m"


def check_hull(group: Group, hull: Hull) -> None:
    if group.layout.hull != hull:
        raise NoAnswerError("the group of spaces belongs to another hull")


def group_name(group: Group) -> str:
    return group.name


def group_aft(group: Group) -> float:
    return min(one.ends[0] for one in group.spaces)


def group_forward(group: Group) -> float:
    return max(one.ends[1] for one in group.spaces)


def group_count(groups: Several) -> float:
    return float(len(groups.members))


def group_at(groups: Several, position: float) -> Group:
    if position not in range(1, len(groups.members) + 1):
        raise NoAnswerError(f"a set of {len(groups.members)} groups has none at position {position:g}")
    return groups.members[int(position) - 1]  # type: ignore[no-any-return]


def groups_joined(first: Several, second: Several) -> Several:
    return _distinct([*first.members, *second.members])


def group_with(first: Group, second: Group) -> Group:
    if first.layout != second.layout:
        raise NoAnswerError("groups of different subdivisions cannot be flooded together")
    # Of a space that is in both, whole and above an inner bottom, the deeper counts.
    both = sorted([*first.spaces, *second.spaces], key=lambda one: -min(box[2][0] for box in one.boxes))
    return replace(_group(first.layout, {one.name: one for one in both}.values()), name=f"{first.name} + {second.name}")


def group_named(layout: Subdivision, name: str, spaces: str) -> Group:
    """The name of a main compartment stands for all that is in it."""
    known = layout.main_compartments() | {one.name: [one] for one in layout.spaces}
    names = [spaces] if spaces in known else [word.strip() for word in spaces.split(",")]
    for word in names:
        if word not in known:
            hint = suggest(word, known, "Name spaces or main compartments, with commas between them.")
            raise NoAnswerError(f"there is no space `{word}` ({hint.rstrip('.')})")
    return replace(_group(layout, (one for word in names for one in known[word])), name=name)


@lru_cache(maxsize=1024)
def group_between(layout: Subdivision, aft: float, forward: float) -> Group:
    if aft >= forward or not (spaces := layout.between(aft, forward)):
        raise NoAnswerError(f"no space lies from {aft:.6g} m forward to {forward:.6g} m")
    return _group(layout, spaces)


@lru_cache(maxsize=32)
def groups_by_length(layout: Subdivision, length: float, penetration: float, inner_bottom: float) -> Several:
    """To flood the spaces on both sides of a compartment, the opening must be longer than it."""
    if length <= 0:
        raise NoAnswerError("an opening needs a length")
    return _reached(layout, lambda first, last: last[0] - first[1] < length - TOUCH, penetration, inner_bottom)


@lru_cache(maxsize=32)
def groups_by_count(layout: Subdivision, count: float, penetration: float, inner_bottom: float) -> Several:
    if count < 1 or count != round(count):
        raise NoAnswerError(f"an opening reaches a whole number of compartments, and not {count:g}")

    def within(first: tuple[float, float], last: tuple[float, float]) -> bool:
        return bisect_right(layout.bounds, last[0]) - bisect_right(layout.bounds, first[0]) < count

    return _reached(layout, within, penetration, inner_bottom)


def _reached(layout: Subdivision, spans: Callable[..., bool], penetration: float, inner_bottom: float) -> Several:
    """`spans` says whether one opening can reach two slices of the ship."""
    if penetration <= 0:
        raise NoAnswerError("an opening needs a penetration")
    slices: dict[tuple[float, float], list[Cell]] = {}
    for cell in sorted(layout.cells, key=lambda cell: cell.box[0]):
        slices.setdefault(cell.box[0], []).append(cell)
    places = list(slices)
    low = {cell.space for cell in layout.cells if not cell.space.listed and cell.reach[2][0] < inner_bottom - TOUCH}
    found: dict[frozenset[Space], None] = {}
    for start, side in product(range(len(places)), (-1, 1)):
        run: list[tuple[float, Cell]] = []
        for place in places[start:]:
            if not spans(places[start], place):
                break
            run += _exposed(layout, slices[place], side, penetration)
            found |= dict.fromkeys(_lesser_extents(run, inner_bottom, low))
            _check_count(len(found))
    return _distinct(_group(layout, spaces) for spaces in found if spaces)


def _exposed(layout: Subdivision, cells: list[Cell], side: int, penetration: float) -> list[tuple[float, Cell]]:
    """The cells within reach, each with how far in it begins. That is measured from the slice's widest point.

    Where the hull narrows, an opening passes the centreline no farther than it would at the greatest breadth.
    """
    outer = [max(side * y for y in cell.reach[1]) for cell in cells]
    widest = max(side * float(y) for y in layout.hull.bounds[:, 1])
    # A stated breadth and a mesh's may differ a little, and that must not breach a bulkhead on the centreline.
    past = widest - penetration if penetration > 1.02 * widest else 0.0
    limit = max(max(outer) - penetration, past)
    return [(max(outer) - y, cell) for y, cell in zip(outer, cells, strict=True) if y > limit + TOUCH]


def _lesser_extents(run: list[tuple[float, Cell]], inner_bottom: float, low: set[Space]) -> Iterator[frozenset[Space]]:
    """For each depth and each deck that may hold. The inner bottom is taken to divide the spaces that are `low`."""
    decks = {cell.box[2][1] for _, cell in run if cell.box[2][1] <= inner_bottom + TOUCH}
    for depth in sorted({depth for depth, _ in run}):
        cells = [cell for begins, cell in run if begins <= depth + TOUCH]
        yield frozenset(cell.space for cell in cells)
        for deck in sorted(decks | ({round(inner_bottom, 6)} if inner_bottom > 0 else set())):
            above = {cell.space for cell in cells if cell.reach[2][1] > deck + TOUCH}
            yield frozenset(one.above(deck) if one in low and deck > inner_bottom - TOUCH else one for one in above)


def _check_count(count: int) -> None:
    if count > MAX_GROUPS:
        raise NoAnswerError(f"a set may have {MAX_GROUPS:,} groups at most; list fewer spaces, or shorten the opening")


def _distinct(groups: Iterable[Group]) -> Several:
    found = {group.spaces: group for group in groups}.values()
    _check_count(len(found))
    return Several(tuple(sorted(found, key=lambda one: (group_aft(one), group_forward(one), one.name))))


def _group(layout: Subdivision, spaces: Iterable[Space]) -> Group:
    order = {one.name: n for n, one in enumerate(layout.spaces)}
    group = Group("", tuple(sorted(set(spaces), key=lambda one: order[one.name])), layout)
    names = [one.name for one in group.spaces]
    aft, forward = group_aft(group), group_forward(group)
    mains = [n for n, (a, b) in enumerate(pairwise(layout.bounds)) if a < forward - TOUCH and b > aft + TOUCH]
    whole = layout.between(layout.bounds[mains[0]], layout.bounds[mains[-1] + 1])
    dry = [one.name for one in whole if one.name not in names]
    if len(dry) >= len(names) or (len(names) <= _NAMED_IN_FULL and len(names) == len(mains)):
        name = " + ".join(names)
    else:
        name = " to ".join(dict.fromkeys(map(main_name, (mains[0], mains[-1]))))
        name += f" except {' and '.join(dry)}" * bool(dry)
    return replace(group, name=name + " (inner bottom intact)" * (not set(group.spaces) <= set(layout.spaces)))
