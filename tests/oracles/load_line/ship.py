"""A ship file's values as exact numbers, with the definitions of Reg. 3."""

from fractions import Fraction as F

from . import tables

UNITS = {"m": 1, "mm": F(1, 1000), "m2": 1, "m3": 1, "t": 1, "t/cm": 1}


def number(data, key, default=None):
    if key not in data:
        return default
    figure, _, unit = str(data[key]).partition(" ")
    return F(figure) * (UNITS[unit] if unit else 1)


class Structure:
    def __init__(self, data, ship):
        self.data = data
        self.kind = data["kind"]
        self.length = self.get("length")
        self.height = self.get("height")
        self.end_height = self.get("end_height", self.height)
        self.tier = data.get("tier", 1)
        self.enclosed = data.get("enclosed", True)
        self.hull_breadth = self.get("ship_breadth", ship.breadth)
        self.breadth = self.get("breadth", self.hull_breadth)

        usual_place = {"poop": 0, "raised_quarterdeck": 0, "full": 0, "forecastle": ship.length - self.length}
        self.aft = self.get("aft_end", usual_place.get(self.kind))
        self.fore = None if self.aft is None else self.aft + self.length

        # Reg. 35(4): without an intact front, a raised quarterdeck is a poop.
        self.role = self.kind
        if self.kind == "raised_quarterdeck" and not data.get("intact_front", True):
            self.role = "poop"
        self.standard_height = ship.standard_height
        if self.role == "raised_quarterdeck":
            self.standard_height = tables.interpolate(tables.QUARTERDECK_HEIGHT, ship.length)
        if self.kind != "trunk" and self.tier == 1 and self.length == ship.length:
            self.role = "full"

    def get(self, key, default=None):
        return number(self.data, key, default)


class Ship:
    def __init__(self, edition, data):
        self.data = data
        self.revised = edition != "1966"
        self.lecture = edition == "roh-2017"

        self.length = self.get("length")
        if self.length is None:
            self.length = F("0.96") * self.get("waterline_length_85")
            if not self.revised or data.get("rudder_stock", True):
                self.length = max(self.length, self.get("stem_to_rudder_stock"))
        self.breadth = self.get("breadth")
        self.d1 = F("0.85") * self.get("least_moulded_depth", self.get("moulded_depth"))
        self.cb = self.get("block_coefficient_85") or self.get("volume_85") / (self.length * self.breadth * self.d1)
        self.cwf = self.get("forward_waterplane_coefficient_85")
        if self.cwf is None and "forward_waterplane_area_85" in data:
            self.cwf = 2 * self.get("forward_waterplane_area_85") / (self.length * self.breadth)

        self.type = "B" if self.flag("barge") and self.flag("deck_cargo") else data["type"]
        self.covers = data.get("hatch_covers", "weathertight")
        self.unmanned_barge = self.flag("barge") and self.flag("unmanned")

        self.standard_height = tables.interpolate(tables.OTHER_HEIGHT, self.length)
        self.structures = [Structure(item, self) for item in data["superstructures"]]
        self.superstructures = [s for s in self.structures if s.tier == 1 and s.kind != "trunk"]
        self.enclosed = [s for s in self.superstructures if s.enclosed]

    def get(self, key, default=None):
        return number(self.data, key, default)

    def flag(self, key):
        return self.data.get(key, False)
