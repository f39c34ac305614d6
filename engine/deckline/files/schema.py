"""Checks a file against its JSON Schema in `grammar/`, and words the faults for someone who is no programmer."""

import json
from collections.abc import Iterator
from functools import cache
from typing import Any

from deckline.files.bundled import GRAMMAR
from deckline.files.problems import Problem, listing, suggest
from deckline.files.yaml_tree import Map, Node

_SHAPES = {"object": "keys with values", "array": "a list", "string": "one value"}


@cache
def _validator(schema: str, part: str) -> Any:
    from jsonschema import Draft202012Validator

    whole = json.loads((GRAMMAR / f"{schema}.schema.json").read_text(encoding="utf-8"))
    return Draft202012Validator({"$defs": whole["$defs"], **whole["$defs"][part]} if part else whole)


def schema_faults(root: Node, schema: str, part: str = "") -> Iterator[tuple[tuple[str | int, ...], Problem]]:
    """Each fault, with the path to the value that it spoils."""
    for fault in _validator(schema, part).iter_errors(root):
        path, node, rule = tuple(fault.absolute_path), fault.instance, fault.validator_value
        subject = next((f"`{step}`" for step in reversed(path) if isinstance(step, str)), "the file")
        hint = fault.schema.get("description", "")
        if fault.validator == "additionalProperties":
            known = fault.schema.get("properties", {})
            for key in node:
                if key not in known:
                    advice = suggest(key, known, f"Check its indentation. The keys here are {listing(known)}.")
                    yield (*path, key), Problem(f"unknown key `{key}` in {subject}", key.location, advice)
            continue
        if fault.validator == "required":
            lacking = listing(f"`{key}`" for key in rule if key not in node)
            yield path, Problem(f"{subject} lacks {lacking}", _start(root, path), hint)
            continue
        if fault.validator == "type":
            shapes = [_SHAPES[name] for name in _SHAPES if name in ([rule] if isinstance(rule, str) else rule)]
            message = f"{subject} should hold {listing(shapes, 'or')}"
            if path and path[-1] in fault.schema.get("properties", {}):
                message, hint = f"{subject} is at the wrong level", "Indent it as far as the keys of the entry above."
                yield path, Problem(message, _start(root, path), hint)
                continue
        elif fault.validator == "enum":
            choices = list(dict.fromkeys(map(str, rule)))
            message, hint = (
                f"{subject} cannot be `{node}`",
                suggest(str(node), choices, f"Use {listing(choices, 'or')}."),
            )
        elif fault.validator in ("minLength", "minItems", "minProperties"):
            message = f"{subject} is empty"
        elif "propertyNames" in fault.absolute_schema_path:
            message, path = f"`{node}` cannot be a name", (*path, node)
        else:
            message = f"{subject} cannot be `{node}`"
        yield path, Problem(message, node.location, hint)


def _start(root: Any, path: tuple[str | int, ...]) -> Any:
    """Where the key of an entry stands, which reads better than where its body starts."""
    for step in path[:-1]:
        root = root[step]
    if not path:
        return root.location
    return root.place_of(str(path[-1])) if isinstance(root, Map) else root[path[-1]].location
