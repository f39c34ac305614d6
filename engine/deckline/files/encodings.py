"""Bytes as text. A code page cannot be told from a few names, so one that the file does not state is never silent."""

import codecs
import re

from deckline.files.problems import Location, Source, error, tell

_STATED = re.compile(r'^"?# ?(?:en)?coding ?[:=] ?([\w-]{1,30})', re.IGNORECASE | re.MULTILINE)
_STATED_WITHIN = 1000
_NOT_UTF8 = re.compile("[\udc80-\udcff]+")
# Bytes that Windows-1252 lacks or hardly uses, or more accented letters together than a Western word has.
_NOT_WESTERN = re.compile(rb"[\x81\x83\x8d\x8f\x90\x9d]|([\xa1-\xff])(?!\1\1)[\xa1-\xff]{3}")
_MEND = "save the file as UTF-8, or state its code page in a first line such as `# encoding: windows-1251`."


def wide_encoding(data: bytes) -> str | None:
    """The form of UTF-16 or UTF-32 that a file starts in, if any."""
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    start = data[:200]
    if len(start) > 3 and start.count(0) > len(start) / 3:
        return "utf-16-le" if start[1] == 0 else "utf-16-be"
    return None


def stated_code_page(start: bytes) -> str | None:
    found = _STATED.search(start[:_STATED_WITHIN].removeprefix(codecs.BOM_UTF8).decode("latin-1").replace("\r", "\n"))
    return found[1] if found else None


def from_code_page(data: bytes, stated: str | None, source: Source) -> tuple[str, tuple[str, ...]]:
    """Text from bytes that are not UTF-8, and what should be said of a guess."""
    if stated:
        try:
            # The other codecs, such as those for escapes, are not ways in which a file is saved.
            if "a,\\u0041+-\n".encode(stated) != b"a,\\u0041+-\n" or "escape" in stated.lower():
                raise LookupError
            return data.decode(stated), ()
        except (LookupError, UnicodeError):
            raise error(f"the text cannot be read as `{stated}`", Location(source), f"Either {_MEND}") from None
    text = data.decode(errors="surrogateescape")
    first = _NOT_UTF8.search(text)
    assert first is not None
    # Only the bytes that did not decode, so that one stray byte does not spoil every accent in the file.
    western = re.sub(r"[^\x00-\x7f]+", lambda run: _western(run[0], source), text)
    before = re.split(r'[\s,;"|]', western[max(first.start() - 20, 0) : first.start()])[-1]
    word = before + re.split(r'[\r\n\t ,;"|]', western[first.start() : first.start() + 20])[0]
    return western, (f"Text that is not UTF-8 is read as Windows-1252, as in `{word}`. If that is wrong, {_MEND}",)


def _western(run: str, source: Source) -> str:
    if not _NOT_UTF8.search(run):
        return run
    data = run.encode(errors="surrogateescape")
    if _NOT_WESTERN.search(data):
        raise error("the text is neither UTF-8 nor Windows-1252", Location(source), f"Either {_MEND}")
    return data.decode("cp1252")


def decode(data: bytes, source: Source | None = None) -> str:
    """Text with plain line ends. Without a `source` to speak of, what cannot be read is marked as such."""
    if wide := wide_encoding(data):
        text = data.decode(wide, errors="replace")
    elif source is None or b"\0" in data:
        text = data.decode("utf-8-sig", errors="replace")
    else:
        try:
            text = data.decode("utf-8-sig")
        except UnicodeDecodeError:
            text, notes = from_code_page(data.removeprefix(codecs.BOM_UTF8), stated_code_page(data), source)
            tell(source, *notes)
    return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
