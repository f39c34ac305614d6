"""What a routine gives when it has no plain number to give."""

import math
from typing import NamedTuple


class Bound(NamedTuple):
    """A value that is known only to lie between two limits, for want of what `lacks` names."""

    low: float = -math.inf
    high: float = math.inf
    lacks: frozenset[str] = frozenset()


class NoAnswerError(Exception):
    """The question has no answer for these values. The message goes before the name of the rule."""


class LacksError(Exception):
    """The data stop short of what is asked. The message names what is wanted, as a missing input is named."""


def limits(value: float | Bound) -> Bound:
    return value if isinstance(value, Bound) else Bound(value, value)
