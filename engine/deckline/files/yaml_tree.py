"""YAML as text, lists and mappings that know where they stand. Nothing is read as a number, date or truth here."""

import re
from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise
from typing import Any

import yaml

from deckline.files.problems import Location, Problem, Source, error, lines_of, raise_if_many

MAX_DEPTH = 40
MAX_NODES = 250_000
QUICK_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
# An alias of a long text counts as one value for each so many characters.
_CHARACTERS_IN_VALUE = 100
_SPACING = re.compile(r"^[ \u00a0-]*(?:\w[^:\n]{0,200}:[ \u00a0]*)?", re.MULTILINE)


class Text(str):
    """A scalar exactly as typed."""

    location: Location

    def __new__(cls, value: str, location: Location) -> "Text":
        text = super().__new__(cls, value)
        text.location = location
        return text

    def __reduce__(self) -> tuple[Any, ...]:
        return Text, (str(self), self.location)

    def locate(self, offset: int) -> Location:
        """The place in the file of one character, allowing for quotes and folded lines."""
        source, line, column = self.location.source, self.location.line, self.location.column
        lines = lines_of(source.text)
        if not column or line > len(lines):
            return self.location
        raw = "\n".join([lines[line - 1][column - 1 :], *lines[line : line + len(self) + 1]])
        lead = re.match(r"""(&\S+\s+)?([>|].*\n|["'])?""", raw)
        at = (lead.end() if lead else 0) - 1
        for character in "".join(self[: offset + 1].split()):
            at = raw.find(character, at + 1)
            if at < 0:
                return self.location
        at = max(at + (offset >= len(self)), 0)
        breaks = raw.count("\n", 0, at)
        return Location(source, line + breaks, at - raw.rfind("\n", 0, at) if breaks else column + at)


class Seq(list[Any]):
    location: Location


class Map(dict[Text, Any]):
    location: Location

    def place_of(self, key: str) -> Location:
        return next((k.location for k in self if k == key), None) or self.location

    def field(self, key: str, default: Any = None) -> Any:
        return self.get(key, default)  # type: ignore[call-overload]


Node = Text | Seq | Map


def place(value: object) -> Location | None:
    """Where a value stands, if it came from a file."""
    return value.location if isinstance(value, Text | Seq | Map) else None


def read_yaml(source: Source, problems: list[Problem]) -> Node:
    """Parse one document. Faults that leave the rest readable go to `problems`; the others are raised."""
    if "\u00a0" in source.text:
        # Text pasted from a web page has no-break spaces where YAML needs plain ones.
        source = replace(source, text=_SPACING.sub(lambda lead: lead[0].replace("\u00a0", " "), source.text))
    try:
        events = _events(source, QUICK_LOADER)
    except yaml.YAMLError:
        # The slower parser words its errors better, and the same on every machine.
        try:
            events = _events(source, yaml.SafeLoader)
        except yaml.YAMLError as failure:
            raise _syntax_error(source, failure) from None
    return _Builder(source, events, problems).document()


def _events(source: Source, loader: Any) -> list[yaml.Event]:
    """The limits are applied as the parser goes, since it would spend minutes and gigabytes first."""
    events, depth, values = [], 0, 0
    for event in yaml.parse(source.text, loader):
        events.append(event)
        if isinstance(event, yaml.CollectionEndEvent):
            depth -= 1
        elif isinstance(event, yaml.NodeEvent):
            if depth > MAX_DEPTH:
                raise error(f"nested more than {MAX_DEPTH} levels deep", _start(source, event))
            if (values := values + 1) > MAX_NODES:
                hint = "Split it, or move long tables to CSV files."
                raise error(f"the file holds more than {MAX_NODES:,} values", _start(source, event), hint)
            depth += isinstance(event, yaml.CollectionStartEvent)
    return events


def _start(source: Source, event: Any) -> Location:
    return Location(source, event.start_mark.line + 1, event.start_mark.column + 1)


def _syntax_error(source: Source, failure: yaml.YAMLError) -> Exception:
    if not isinstance(failure, yaml.MarkedYAMLError) or failure.problem_mark is None:
        line = source.text.count("\n", 0, getattr(failure, "position", 0)) + 1
        return error("this line holds a control character", Location(source, line), "Type the line again.")
    mark, what = failure.problem_mark, failure.problem or ""
    hint = "Check that the lines of one block start in the same column, and that each key has a colon and a space."
    if "'\\t'" in what:
        what, hint = "a tab is used for spacing", "Use spaces."
    elif "mapping values" in what:
        what = "this colon starts a key where none can stand"
        hint = "Put quotes round a value that holds a colon, and check the indentation of this line and the one above."
    elif "cannot start any token" in what or "alias" in (failure.context or ""):
        what, hint = "a value cannot start with this character", "Put the value in quotes."
    elif failure.context_mark and ("stream" in what or "could not find" in what):
        mark, hint = failure.context_mark, "Close its bracket or quote, or give the key its colon and a space."
        what = "what starts here is never finished"
    elif "flow" in (failure.context or ""):
        hint = "Close the bracket, or write one key to a line: commas and brackets have a meaning inside { } and [ ]."
    elif "<scalar>" in what:
        what = "there is more text after the value has ended"
        hint = "If the value starts with a quote, put single quotes round all of it. Otherwise check the indentation."
    return error(f"not valid YAML: {what}", Location(source, mark.line + 1, mark.column + 1), hint)


def _refuse_decimal_commas(items: Seq) -> None:
    """`[0,6, 0,8]` is four values to YAML, and two to whoever typed it. Only the uneven spacing shows that."""
    split, spaced = None, False
    for left, right in pairwise(items):
        if isinstance(left, Text) and isinstance(right, Text) and left.location.line == right.location.line:
            gap = right.location.column - left.location.column - len(left)
            spaced = spaced or gap > 1
            if gap == 1 and not split and re.fullmatch(r"[-+]?\d+,\d+( .*)?", f"{left},{right}"):
                split = left, right
    if split and spaced:
        hint = "Write decimals with a point, and no thousands mark. Between two values, put a space after the comma."
        raise error(f"`{split[0]},{split[1]}` could be one number or two", split[0].location, hint)


class _Builder:
    def __init__(self, source: Source, events: Iterable[yaml.Event], problems: list[Problem]) -> None:
        self.source, self.events, self.problems = source, iter(events), problems
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        # Both count what the aliases stand for.
        self.size = self.deepest = 0

    def document(self) -> Node:
        roots = [self.node(next(self.events), 0) for e in self.events if isinstance(e, yaml.DocumentStartEvent)]
        roots = [root for root in roots if root != ""]
        if not roots:
            raise error("the file is empty", Location(self.source), "Write one `key: value` to a line.")
        if len(roots) > 1:
            raise error("a second document starts here", roots[1].location, "Take out the `---`, or split the file.")
        return roots[0]

    def node(self, event: Any, depth: int) -> Node:
        at, before, deepest = _start(self.source, event), self.size, self.deepest
        self.size, self.deepest = before + 1, depth
        node: Node
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise error(f"no anchor `&{event.anchor}` stands before this alias", at, "Put a leading * in quotes.")
            node, size, height = self.anchors[event.anchor or ""]
            if depth + height > MAX_DEPTH:
                raise error(f"nested more than {MAX_DEPTH} levels deep", at)
            self.size, self.deepest = self.size + size, max(deepest, depth + height)
            if self.size > MAX_NODES:
                raise error(f"the aliases expand to more than {MAX_NODES:,} values", at)
            return node
        if isinstance(event, yaml.ScalarEvent):
            blank = not event.style and event.value in ("~", "null")
            value = "" if blank else event.value.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
            node = Text(value, at)
            self.size += len(value) // _CHARACTERS_IN_VALUE
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Seq()
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                node.append(self.node(item, depth + 1))
            if event.flow_style:
                _refuse_decimal_commas(node)
        else:
            node = self.mapping(bool(event.flow_style), depth)
        node.location = at
        if event.anchor:
            self.anchors[event.anchor] = node, self.size - before, self.deepest - depth
        self.deepest = max(deepest, self.deepest)
        return node

    def mapping(self, flow: bool, depth: int) -> Map:
        found, merged = Map(), Map()
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key, value = self.node(event, depth + 1), self.node(next(self.events), depth + 1)
            if not isinstance(key, Text):
                raise error("a key must be a plain word", key.location, "Put quotes round a value that holds brackets.")
            if key == "<<":
                for base in reversed(value) if isinstance(value, Seq) else [value]:
                    if not isinstance(base, Map):
                        raise error("`<<` needs a mapping to take keys from", key.location)
                    merged.update(base)
            elif flow and value == "" and found and not self.has_colon(key):
                hint = "Inside { } a comma ends the value. Write one key to a line (block style), or use quotes."
                raise error("a comma has split this value in two", key.location, hint)
            elif key in found:
                hint = f"It also stands on line {found.place_of(key).line}. Keep one."
                self.problems.append(Problem(f"`{key}` is given twice", key.location, hint))
                raise_if_many(self.problems)
            else:
                found[key] = value
        found.update({key: value for key, value in merged.items() if key not in found})
        return found

    def has_colon(self, key: Text) -> bool:
        end = key.locate(len(key))
        return "".join(lines_of(self.source.text)[end.line - 1 : end.line])[end.column - 1 :].lstrip("\"' ")[:1] == ":"
