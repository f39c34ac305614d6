"""Values that only routines can look into, such as a hull."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any


class Model(ABC):
    """A model never changes and can be hashed, so ships that share one share the work that is done on it."""

    @abstractmethod
    def __str__(self) -> str:
        """What a derivation shows and records of it. For a file, that includes its name and its hash."""


@dataclass(frozen=True)
class Several(Model):
    """What `together` gathers: models, or numbers in base units."""

    members: tuple[Any, ...] = ()

    def __add__(self, other: "Several") -> "Several":
        return Several(self.members + other.members)

    def __str__(self) -> str:
        return f"a set of {len(self.members)}"
