"""Numbers with names, so that a result can say which item of a list is the worst."""

from dataclasses import dataclass

from deckline.naval.answers import Bound, limits
from deckline.naval.models import Model, Several

_NAMED = 3
# Mirror images differ only by rounding, which must not choose between them.
_DECIMALS = 7


@dataclass(frozen=True)
class Labelled(Model):
    name: str
    number: float

    def __str__(self) -> str:
        return f"{self.name}: {self.number:.4g}"


def labelled(name: str, number: float | Bound) -> Labelled:
    return Labelled(name, round(limits(number).low, _DECIMALS) + 0.0)


def _names(numbers: Several) -> list[str]:
    return [one.name for one in sorted(numbers.members, key=lambda one: one.number)]


def least_label(numbers: Several) -> str | None:
    return next(iter(_names(numbers)), None)


def label_list(numbers: Several) -> str | None:
    names = _names(numbers)
    rest = [f"and {len(names) - _NAMED} more"] * (len(names) > _NAMED)
    return "; ".join(names[:_NAMED] + rest) or None
