"""Spells out what a console's encoding lacks, so that two Greek letters never both become a question mark."""

import codecs
import re
import sys
import unicodedata

_HANDLER = "deckline-spell"
_LETTER = r"GREEK \w+ LETTER (\w+)|LATIN \w+ LETTER (\w\w?)(?: WITH .*)?"
_BY_NAME = {
    "MINUS SIGN": "-",
    "EN DASH": "-",
    "EM DASH": "-",
    "LEFT SINGLE QUOTATION MARK": "'",
    "RIGHT SINGLE QUOTATION MARK": "'",
    "PRIME": "'",
    "LEFT DOUBLE QUOTATION MARK": '"',
    "RIGHT DOUBLE QUOTATION MARK": '"',
    "DOUBLE PRIME": '"',
    "MULTIPLICATION SIGN": "*",
    "MIDDLE DOT": "*",
    "DOT OPERATOR": "*",
    "DIVISION SIGN": "/",
    "FRACTION SLASH": "/",
    "PLUS-MINUS SIGN": "+/-",
    "LESS-THAN OR EQUAL TO": "<=",
    "GREATER-THAN OR EQUAL TO": ">=",
    "NOT EQUAL TO": "!=",
    "RIGHTWARDS ARROW": "->",
    "DEGREE SIGN": " deg",
    "REPLACEMENT CHARACTER": "?",
}


def _spelt(letter: str) -> str:
    name = unicodedata.name(letter, "")
    if letter.isascii() or name in _BY_NAME:
        return _BY_NAME.get(name, letter)
    if found := re.fullmatch(_LETTER, name):
        word = (found[1] or found[2]).replace("LAMDA", "LAMBDA")
        return word.lower() if "SMALL" in name else word.capitalize()
    if (plain := unicodedata.normalize("NFKC", letter)) != letter:
        # A bare digit in place of a superscript would make another number of it.
        return "^" * name.startswith("SUPERSCRIPT") + " " * ("FRACTION" in name) + "".join(map(_spelt, plain))
    return letter.encode("ascii", "backslashreplace").decode()


def _spell(fault: UnicodeError) -> tuple[str, int]:
    assert isinstance(fault, UnicodeEncodeError)
    spelt = "".join(map(_spelt, fault.object[fault.start : fault.end]))
    return re.sub(r"(?<=\^[-\d])\^", "", spelt), fault.end


def spell_on_consoles() -> None:
    codecs.register_error(_HANDLER, _spell)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors=_HANDLER)


def as_printed(text: str) -> str:
    """What standard output will make of it, which a table must know before it sets its columns."""
    if text.isascii() or getattr(sys.stdout, "errors", None) != _HANDLER:
        return text
    return text.encode(sys.stdout.encoding, _HANDLER).decode(sys.stdout.encoding)
