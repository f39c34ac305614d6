"""Hypothesis strategies for ships that no limit on the inputs refuses.

Positions are whole percentages of the length, so that ships often fall exactly on a threshold such as 0.07 L.
"""

from decimal import Decimal
from itertools import pairwise

from hypothesis import strategies as st

THRESHOLD_LENGTHS = (24, 75, 100, 108, 120, 125, 150, 200, 250, 365, 400)
THRESHOLD_PLACES = (20, 40, 50, 60, 80, 85, 93)
STATIONS = ("ap", "aft_sixth", "aft_third", "forward_third", "forward_sixth", "fp")
STANDARD_SHEER = (25, 11.1, 2.8, 5.6, 22.2, 50)


class Draft:
    """A ship being drawn, with shorthands for the draws."""

    def __init__(self, draw):
        self.draw = draw
        if self.one_in(4):
            self.length = Decimal(self.pick(*THRESHOLD_LENGTHS))
        else:
            self.length = self.between(24, self.pick(100, 200, 420), step="0.1")
        self.breadth = round(self.length / self.between(5, 8, step="0.5"), 1)

    def pick(self, *choices):
        return self.draw(st.sampled_from(choices))

    def one_in(self, n):
        return self.draw(st.integers(1, n)) == n

    def between(self, low, high, step="0.01"):
        low, high, step = Decimal(str(low)), Decimal(str(high)), Decimal(step)
        return low + step * self.draw(st.integers(0, int((high - low) / step)))

    def structure(self, kind, start, end, tier=1):
        length = self.length * (end - start) / 100
        height = self.pick(Decimal("1.8"), Decimal("2.3")) if self.one_in(4) else self.between(0.7, 3.2, step="0.05")
        item = {"kind": kind, "length": f"{length} m", "height": f"{height} m"}
        if tier > 1:
            item["tier"] = tier
        if kind in ("bridge", "trunk"):
            item["aft_end"] = f"{self.length * start / 100} m"
        if kind == "trunk":
            return item | self.trunk_details()
        if self.one_in(6):
            item["enclosed"] = False
        if kind == "raised_quarterdeck":
            item["intact_front"] = not self.one_in(3)
            item["deckhouse_height"] = f"{self.pick(0, 1, 2)} m"
        if kind != "bridge" and self.one_in(3):
            item["end_height"] = f"{height + self.between(0, 0.8)} m"
        if self.one_in(4):
            hull = self.breadth * self.between(0.8, 1)
            item["ship_breadth"] = f"{hull} m"
            item["breadth"] = f"{hull - self.breadth * self.between(0, 0.08)} m"
            item["set_in_length"] = f"{length * self.pick(1, Decimal('0.4'))} m"
        if end - start < 100 and self.one_in(5):
            item["curved_end_extent"] = f"{self.breadth * self.between(0.05, 0.6)} m"
        if self.one_in(6):
            item["bulkhead_recess_area"] = f"{self.between(1, 20)} m2"
        return item

    def trunk_details(self):
        details = {"breadth": f"{self.breadth * self.between(0.55, 0.9, step='0.05')} m"}
        if self.one_in(2):
            coaming = self.between(0, 0.6, step="0.1")
            details |= {"coaming_height": f"{coaming} m", "coaming_shortfall": f"{(Decimal('0.6') - coaming) / 2} m"}
        if self.one_in(3):
            details |= {"continuous_hatchway": True, "stringer_drop": f"{self.between(0.2, 1)} m"}
        return details

    def superstructures(self):
        if self.one_in(6):
            items = [self.structure(self.pick("full", "full", "trunk", "forecastle", "poop"), 0, 100)]
            if items[0]["kind"] == "full" and self.one_in(2):
                items += [self.structure("poop", 0, 20, tier=2), self.structure("forecastle", 90, 100, tier=2)]
            return items
        places = st.sampled_from(THRESHOLD_PLACES) | st.integers(3, 97)
        cuts = [0, *sorted(self.draw(st.sets(places, min_size=2, max_size=3))), 100]
        items = []
        for start, end in pairwise(cuts):
            if self.one_in(4):
                continue
            if end == 100:
                items.append(self.structure("forecastle", start, end))
                if self.one_in(4):
                    items.append(self.structure("forecastle", max(start, self.pick(80, 93, 95)), end, tier=2))
            else:
                kinds = ("poop", "raised_quarterdeck") if start == 0 else ("bridge", "trunk")
                items.append(self.structure(self.pick(*kinds), start, end))
        return items

    def hull(self):
        depth = round(self.length / self.between(9, 17, step="0.5") + self.pick(0, 1), 2)
        ship = {
            "length": f"{self.length} m",
            "breadth": f"{self.breadth} m",
            "moulded_depth": f"{depth} m",
            "deck_thickness": f"{self.between(0, 25, step='1')} mm",
            "draught": f"{depth * self.between(0.5, 0.9)} m",
            "block_coefficient_85": float(self.between(0.55, 1.03)),
            "forward_waterplane_coefficient_85": float(self.between(0.65, 0.98)),
            "credited_bow_deck_height": f"{self.between(0, 2)} m",
            "bow_area": f"{self.length**2 * self.between(0.002, 0.008, step='0.001')} m2",
        }
        if self.one_in(4):
            ship["least_moulded_depth"] = f"{depth - self.between(0, 0.2)} m"
        if self.one_in(4):
            ship["sheathing_thickness"] = f"{self.between(40, 80, step='5')} mm"
        if self.one_in(4):
            ship["deck_line_offset"] = f"{self.between(-300, 300, step='1')} mm"
        if self.one_in(4):
            ship["trim"] = f"{self.between(-0.5, 1)} m"
        if self.one_in(4):
            area = self.length * self.breadth * Decimal("0.85")
            ship |= {"waterplane_area_85": f"{area} m2", "recess_volume": f"{area * self.between(0.01, 0.4)} m3"}
            if self.one_in(2):
                ship["recess_bottom_freeboard"] = f"{depth * self.between(0.1, 0.35)} m"
        for displacement, prefix in (("summer_displacement", ""), ("timber_displacement", "timber_")):
            if self.one_in(3):
                rate = self.length * self.breadth * Decimal("0.009")
                ship[f"{prefix}tonnes_per_cm"] = f"{rate} t/cm"
                ship[displacement] = f"{rate * depth * self.between(50, 75, step='1')} t"
        return ship

    def sheer(self):
        ship = {"sheer": self.pick("measured", "measured", "none", "standard")}
        if ship["sheer"] == "measured":
            unit = float(self.length) / 3 + 10
            aft, forward = float(self.between(-0.1, 1.6, step="0.1")), float(self.between(-0.1, 1.8, step="0.1"))
            for station, standard, share in zip(STATIONS, STANDARD_SHEER, [aft] * 3 + [forward] * 3, strict=True):
                ship[f"sheer_{station}"] = f"{round(standard * unit * share)} mm"
            ship["sheer_counted_as_height"] = self.one_in(2)
        if self.one_in(4):
            ship["forward_sheer_length"] = f"{self.length * self.between(0.1, 0.2, step='0.05')} m"
        return ship

    def trade(self):
        ship = {"type": self.pick("B", "B", "A", *(("B-60", "B-100") if self.length > 100 else ()))}
        ship["timber"] = ship["type"] != "A" and self.one_in(3)
        ship["tanker"] = not ship["timber"] and self.one_in(6)
        if self.one_in(5):
            ship["barge"] = True
            ship |= {key: not self.one_in(3) for key in ("unmanned", "small_deck_openings_only")}
            ship["deck_cargo"] = self.one_in(2)
        if ship["type"] == "B" and not ship.get("small_deck_openings_only"):
            ship["hatch_covers"] = self.pick("weathertight", "ungasketed", "pontoon", "portable")
            if self.length > 200:
                ship["assigned_cover_increase"] = f"{self.between(358, 450, step='1')} mm"
        return ship


@st.composite
def ships(draw):
    draft = Draft(draw)
    return draft.trade() | draft.hull() | draft.sheer() | {"superstructures": draft.superstructures()}
