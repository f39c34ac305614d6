"""The tables of Regs 27, 28, 33, 37 and 45. The short ones are typed out, so that they check the CSV files too."""

import csv
from fractions import Fraction as F
from itertools import pairwise
from pathlib import Path

FOLDER = Path(__file__).parents[3] / "tables" / "icll"


def read(name):
    with (FOLDER / name).open(newline="") as file:
        return [(F(x), F(y)) for x, y in list(csv.reader(file))[1:]]


def pairs(xs, ys):
    return list(zip(map(F, xs.split()), map(F, ys.split()), strict=True))


def interpolate(rows, x):
    """Linear between rows, and level beyond the first and the last."""
    if x <= rows[0][0]:
        return rows[0][1]
    for (x0, y0), (x1, y1) in pairwise(rows):
        if x <= x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return rows[-1][1]


TABLE_A = read("table-a.csv")
TABLE_B = read("table-b.csv")
COVER_INCREASE = read("portable-cover-increase.csv")

QUARTERDECK_HEIGHT = pairs("30 75 125", "0.9 1.2 1.8")
OTHER_HEIGHT = pairs("75 125", "1.8 2.3")
FULL_DEDUCTION = pairs("24 85 122", "350 860 1070")

TENTHS = "0 0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9 1"
PERCENTAGE = pairs(TENTHS, "0 7 14 21 31 41 52 63 75.3 87.7 100")
LINE_I = pairs(TENTHS, "0 5 10 15 23.5 32 46 63 75.3 87.7 100")
LINE_II = pairs(TENTHS, "0 6.3 12.7 19 27.5 36 46 63 75.3 87.7 100")
TIMBER_PERCENTAGE = pairs(TENTHS, "20 31 42 53 64 70 76 82 88 94 100")


def type_a(length):
    if length >= 400:
        return F(3460)
    if length > 365:
        return 221 + F("16.10") * length - F("0.02") * length**2
    return interpolate(TABLE_A, length)


def type_b(length):
    if length >= 400:
        return F(5605)
    if length > 365:
        return -587 + 23 * length - F("0.0188") * length**2
    return interpolate(TABLE_B, length)
