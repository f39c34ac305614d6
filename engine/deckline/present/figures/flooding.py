"""A flooded ship in profile, beside a section through the damage."""

from itertools import pairwise
from typing import Any

import numpy as np

from deckline.naval.damage import views
from deckline.naval.damage.flooding import Flooded, plunges
from deckline.naval.damage.groups import group_aft, group_forward
from deckline.naval.damage.spaces import main_name
from deckline.naval.hull.waterline import Waterline, water_axes
from deckline.present.figures.canvas import LETTER, Canvas, Cell
from deckline.present.plot_style import COLOURS, INK, MUTED, RISE

_SECTION_SHARE, _GAP, _NAME_SIZE = 0.2, 10, 5.5
_FLOODED: dict[str, Any] = {"closed": True, "fill": RISE, "fill_opacity": 0.45}
_WATER: dict[str, Any] = {"stroke": COLOURS[1], "stroke_width": 1}


def draw_ship(canvas: Canvas, cell: Cell, ship: Flooded) -> None:
    water, wide = ship.waterline(ship.rest), cell.width * _SECTION_SHARE
    _profile(canvas, cell._replace(width=cell.width - wide - _GAP, height=cell.height - 9), ship, water)
    _section(canvas, cell._replace(left=cell.left + cell.width - wide, width=wide), ship, water)
    if not water:
        fate = "capsizes" if ship.floats else "plunges" if plunges(ship) else "sinks"
        canvas.text(
            cell.left + cell.width, cell.top - 5, f"The ship {fate}.", RISE, font_weight="bold", text_anchor="end"
        )


def _profile(canvas: Canvas, cell: Cell, ship: Flooded, water: Waterline | None) -> None:
    outline, (low, high) = views.profile(ship.hull), ship.hull.bounds[:, ::2]
    # The heights of a long ship are stretched, to twice their size at most.
    along = min(cell.width / (high[0] - low[0]), cell.height / (high[1] - low[1]))
    up = min(2 * along, cell.height / (high[1] - low[1]))

    def at(points: Any) -> tuple[Any, Any]:
        x, z = (np.reshape(points, (-1, 2)) - low).T
        return cell.left + along * x, (cell.top + cell.height - up * z).clip(cell.top - 3, cell.top + cell.height + 6)

    boxes = {(x, z) for one in ship.group.spaces for x, _, z in one.boxes}
    canvas.path(*(at(views.clipped(outline, *box)) for box in sorted(boxes)), **_FLOODED)
    bulkheads = (
        views.clipped(outline, (x - 1e-6, x + 1e-6), (low[1], high[1])) for x in ship.group.layout.bounds[1:-1]
    )
    canvas.path(*map(at, bulkheads), stroke=MUTED)
    canvas.path(at(outline), closed=True, stroke=INK)
    for n, (aft, forward) in enumerate(pairwise(ship.group.layout.bounds)):
        if along * (forward - aft) > LETTER * _NAME_SIZE * len(main_name(n)):
            middle, below = at(((aft + forward) / 2, low[1]))[0][0], cell.top + cell.height + 7
            canvas.text(middle, below, main_name(n), MUTED, text_anchor="middle", font_size=_NAME_SIZE)
    if water:
        xs = np.linspace(low[0], high[0], 41)
        canvas.path(at(np.column_stack([xs, water.draught_at(xs)])), **_WATER)


def _section(canvas: Canvas, cell: Cell, ship: Flooded, water: Waterline | None) -> None:
    x = _telling_place(ship)
    pieces, (low, high) = views.section(ship.hull, x), ship.hull.bounds[:, 1:]
    turn = water_axes(0.0, np.radians(water.heel if water else 0.0))[1:, 1:]
    corners = np.array([low, high, (low[0], high[1]), (high[0], low[1])]) - (low + high) / 2
    scale = min(np.array([cell.width, cell.height]) / np.ptp(corners @ turn.T, axis=0))

    def at(points: Any) -> tuple[Any, Any]:
        port, up = turn @ (np.reshape(points, (-1, 2)) - (low + high) / 2).T * scale
        return cell.left + cell.width / 2 - port, cell.top + cell.height / 2 - up

    def cuts(spaces: Any) -> list[tuple[Any, Any]]:
        boxes = [box[1:] for one in spaces for box in one.boxes if box[0][0] < x <= box[0][1]]
        return [at(views.clipped(piece, *box)) for box in boxes for piece in pieces]

    canvas.path(*cuts(ship.group.spaces), **_FLOODED)
    canvas.path(*cuts(one for one in ship.group.layout.spaces if one.listed), closed=True, stroke=MUTED)
    canvas.path(*map(at, pieces), closed=True, stroke=INK)
    if water and cell.top - 3 < (level := at((0.0, water.draught_at(x)))[1][0]) < cell.top + cell.height + 3:
        canvas.path(([cell.left, cell.left + cell.width], level), **_WATER)


def _telling_place(ship: Flooded) -> float:
    """Through a space in way of the damage that lies to one side, the low side first; or else near its middle."""
    aft, forward = group_aft(ship.group), group_forward(ship.group)
    boxes = [one.boxes[0] for one in ship.group.layout.between(aft, forward) if one.listed]
    if one_sided := [box for box in boxes if abs(sum(box[1])) > 1e-3]:
        return sum(min(one_sided, key=lambda box: ship.side * sum(box[1]))[0]) / 2
    return min((sum(one.ends) / 2 for one in ship.group.spaces), key=lambda x: abs(2 * x - aft - forward))
