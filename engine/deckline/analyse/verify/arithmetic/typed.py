"""Reads again what was typed for an input or an override, which checks the conversion of its unit."""

from typing import Any

from deckline.analyse.verify.arithmetic import curves
from deckline.analyse.verify.arithmetic.amounts import WrongError, agrees, amount, in_unit
from deckline.analyse.verify.arithmetic.sheet import Json
from deckline.files.problems import BadValueError
from deckline.files.values import parse_date, parse_flag, plain_word, split_quantity


def typed_value(step: Json) -> Any:
    typed, value = step["typed"], step.get("value")
    if len(typed) > 10_000:
        raise WrongError("what was typed for it is too long")
    match step["kind"]:
        case "flag":
            return parse_flag(typed)
        case "date":
            return parse_date(typed)
        case "text":
            spellings = {plain_word(text).replace("_", "") for text in (typed, str(value))}
            return value if len(spellings) == 1 else typed
        case "model":
            return typed
        case "list":
            return amount(0 if typed == "none" else int(typed.removesuffix(" listed")))
        case "curve":
            if typed.split()[:2] != [str(len(step["value"]["points"])), "points"]:
                raise WrongError(f"it does not hold {typed}")
            return curves.stated(step)
    return _quantity(typed, step.get("unit", ""), value)


def _quantity(typed: str, unit: str, recorded: Any) -> Any:
    """A fleet's other cells may have shown which decimal mark it uses, so either reading of `1,250` will do."""
    readings = []
    for mark in (".", ","):
        try:
            number, written = split_quantity(typed, mark)
        except BadValueError:
            continue
        readings.append(amount(number, written.name if written else unit))
        if agrees(recorded, (found := in_unit(readings[-1], unit)).low, found.noise):
            return readings[-1]
    if not readings:
        raise WrongError(f"`{typed}` is not a number")
    return readings[0]
