"""Sets one value in a YAML text, and leaves every other character, and so every comment, where it was."""

import json
import re
import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import yaml

from deckline.files.problems import error
from deckline.files.yaml_tree import QUICK_LOADER

_WIDTH = 118
# All beyond ASCII, but for the line ends and the byte order mark, which mean something to YAML.
_MASKED = re.compile(r"[^\x00-\x7f\x85\u2028\u2029\ufeff]")


class Lines(str):
    """Text whose line ends matter, such as CSV."""


@dataclass
class _Span:
    """Offsets in the text. `column` is that of the keys of a mapping, and `after_key` is where its own key ends."""

    start: int
    end: int
    flow: bool = False
    shared: bool = False
    column: int = 0
    key_start: int = 0
    after_key: int = 0
    parts: dict[str | int, "_Span"] = field(default_factory=dict)


def put(text: str, path: Sequence[str | int], value: Any, *, remark: str = "", before: str = "") -> str:
    """Keys that are lacking are added: at the end of their mapping, or at the top level ahead of the key `before`.

    `remark` is a comment for a key that is added. The text must be valid YAML.
    """
    text += "\n" * (not text.endswith("\n"))
    # Builds of the quick parser differ on whether an offset counts bytes or characters, so it is given ASCII only.
    masked = _MASKED.sub("x", text)
    parsed = yaml.parse(masked, QUICK_LOADER if masked.isascii() else yaml.SafeLoader)
    events = (event for event in parsed if isinstance(event, yaml.NodeEvent) or _ends(event))
    parent = span = _span(text, next(events), events)
    for depth, key in enumerate(path):
        if key not in span.parts:
            return _add(text, parent, span, path[depth:], value, remark, before * (not depth))
        parent, span = span, span.parts[key]
        if span.shared:
            raise error(f"`{key}` is shared through a YAML anchor", hint="Write it out in each place first.")
    written = f" {_flow(value)}" if parent.flow else _after_colon(value, parent.column)
    colon = text.index(":", span.after_key) + 1
    line_end = text.index("\n", span.end)
    # A comment on the key's line stays there, even if the value now runs over several lines.
    lead = re.match(r"[ \t]*(?:[|>][-+\d]*)?([ \t]+#.*)", text[colon : text.index("\n", colon)])
    first, *rest = written.split("\n")
    kept = lead[1] if lead and span.end > text.index("\n", colon) else ""
    return text[:colon] + "\n".join([first + kept + text[span.end : line_end], *rest]) + text[line_end:]


def _ends(event: yaml.Event) -> bool:
    return isinstance(event, yaml.CollectionEndEvent)


def _span(text: str, event: Any, events: Any) -> _Span:
    start, end = event.start_mark.index, event.end_mark.index
    span = _Span(start, start + len(text[start:end].rstrip()), shared=bool(event.anchor))
    if isinstance(event, yaml.CollectionStartEvent):
        span.flow = bool(event.flow_style)
        while not _ends(inner := next(events)):
            part, key = _span(text, inner, events), len(span.parts)
            if isinstance(event, yaml.MappingStartEvent):
                named, part, key = part, _span(text, next(events), events), getattr(inner, "value", key)
                if isinstance(inner, yaml.ScalarEvent) and _MASKED.search(written := text[named.start : named.end]):
                    key = yaml.load(written, yaml.BaseLoader)
                part.key_start, part.after_key, span.column = named.start, named.end, inner.start_mark.column
            span.parts.setdefault(key, part)
            span.end = part.end
        span.end = inner.end_mark.index if span.flow else span.end
    return span


def _add(text: str, parent: _Span, span: _Span, path: Sequence[Any], value: Any, remark: str, before: str) -> str:
    if not span.parts and text[span.start : span.end] not in ("", "~", "null") and text[span.start] != "{":
        raise error(f"`{path[0]}` cannot go under `{text[span.start : span.end][:40]}`", hint="Mend that line first.")
    if span.flow or parent.flow:
        for key in reversed(path):
            value = {key: value}
        if not span.flow:
            return f"{text[: span.start]} {_flow(value)}{text[span.end :]}"
        at = max((part.end for part in span.parts.values()), default=span.start + 1)
        return text[:at] + ", " * bool(span.parts) + _flow(value)[1:-1] + text[at:]
    column = span.column if span.parts else parent.column + 2
    lines = [" " * (column + 2 * depth) + f"{_scalar(key)}:" for depth, key in enumerate(path)]
    last = column + 2 * (len(path) - 1)
    lines[-1] += _after_colon(value, last)
    lines[-1:-1] = [" " * last + f"# {line}" for line in textwrap.wrap(remark, _WIDTH - last)]
    if before in span.parts:
        # The comments just above a key belong to it.
        above = text[: span.parts[before].key_start].split("\n")[:-1]
        while above and above[-1].startswith("#"):
            above.pop()
        at = sum(len(line) + 1 for line in above)
        return text[:at] + "\n".join(lines) + "\n\n" + text[at:]
    if not span.parts:
        text, span.end = text[: span.start] + text[span.end :], span.start
    at = text.index("\n", span.end) + 1
    # So do the comments below it that are set further in.
    at += len(re.match(rf"(?: {{{column + 1},}}#.*\n)*", text[at:])[0])  # type: ignore[index]
    apart = bool(span.parts) and (len(path) > 1 or isinstance(value, Mapping | list)) and column <= 2
    return text[:at] + "\n" * apart + "\n".join(lines) + "\n" + text[at:]


def _after_colon(value: Any, column: int) -> str:
    """What follows a key that stands in `column`."""
    inside = "\n" + " " * (column + 2)
    if isinstance(value, Lines):
        lines = ["".join(c if c.isprintable() or c in "\t\xa0" else "?" for c in line) for line in value.splitlines()]
        return " |" + "2" * value[:1].isspace() + "".join(inside + line for line in lines) if value.strip() else " ''"
    if isinstance(value, Mapping) and value:
        return "".join(f"{inside}{_scalar(key)}:{_after_colon(part, column + 2)}" for key, part in value.items())
    if isinstance(value, list) and value and all(isinstance(item, Mapping) for item in value):
        return "".join(f"{inside}- {_after_colon(item, column + 2).lstrip()}" for item in value)
    if not isinstance(value, str):
        return f" {_flow(value)}"
    if column + len(value) + 12 > _WIDTH and value.isprintable() and value == " ".join(value.split()):
        return " >-" + "".join(inside + line for line in _folded(value, max(_WIDTH - column, 40)))
    return f" {_scalar(value)}"


def _folded(value: str, width: int) -> list[str]:
    """A line ends neither after an operator nor inside brackets that would fit on one."""
    value, opened = re.sub(r"(?<= [-+*/]) ", "\0", value), []
    for at, character in enumerate(value):
        if character == "(":
            opened.append(at)
        elif character == ")" and opened and at - (start := opened.pop()) < width - 4:
            value = value[:start] + value[start:at].replace(" ", "\0") + value[at:]
    lines = textwrap.wrap(value, width, break_long_words=False, break_on_hyphens=False)
    return [line.replace("\0", " ") for line in lines]


def _flow(value: Any) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(part)}" for key, part in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_flow, value))}]"
    return _scalar(value, quoted=bool(re.search(r"[][{},?:]", value)))


def _scalar(value: str, quoted: bool = False) -> str:
    """Bare if YAML reads it back as it is."""
    if not value.isprintable():
        return '"' + "".join(json.dumps(c)[1:-1] if c != "\x7f" else r"\x7f" for c in value) + '"'
    try:
        events = [e for e in yaml.parse(f"k: {value}\n", QUICK_LOADER) if isinstance(e, yaml.NodeEvent)]
    except yaml.YAMLError:
        events = []
    bare = [getattr(event, "value", None) for event in events] == [None, "k", value] and value not in ("", "~", "null")
    return value if bare and not quoted else "'" + value.replace("'", "''") + "'"
