"""Deckline applies regulations kept as data to ships, and shows how every figure was reached."""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from deckline.api import DecklineError, Derivation, Fleet, RuleSet, Step, load

__all__ = ["DecklineError", "Derivation", "Fleet", "RuleSet", "Step", "load"]


def __getattr__(name: str) -> Any:
    # Not imported at once, so that `deckline --help` need not wait for numpy.
    if name in __all__:
        from deckline import api

        return getattr(api, name)
    raise AttributeError(f"module 'deckline' has no attribute {name!r}")


def __dir__() -> list[str]:
    return list(__all__)
