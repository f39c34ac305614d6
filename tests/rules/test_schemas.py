"""An editor checks files against the schemas after loading them as plain YAML, where 1 is a number and no is false."""

import json

import pytest
import yaml
from jsonschema import Draft202012Validator

from deckline.files.bundled import EXAMPLES, GRAMMAR, REGULATIONS


def as_an_editor_reads(path):
    loaded = yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return json.loads(json.dumps(loaded, default=str))


def faults(data, name, part=""):
    schema = json.loads((GRAMMAR / f"{name}.schema.json").read_text(encoding="utf-8"))
    schema = {"$defs": schema["$defs"], "$ref": f"#/$defs/{part}"} if part else schema
    return [f"{fault.json_path}: {fault.message}" for fault in Draft202012Validator(schema).iter_errors(data)]


@pytest.mark.parametrize("path", sorted(GRAMMAR.glob("*.schema.json")), ids=lambda path: path.name)
def test_each_schema_is_valid(path):
    Draft202012Validator.check_schema(json.loads(path.read_text(encoding="utf-8")))


@pytest.mark.parametrize(
    "path", sorted(REGULATIONS.rglob("*.yaml")), ids=lambda path: path.relative_to(REGULATIONS).as_posix()
)
def test_bundled_rule_files_fit_the_schema(path):
    data = as_an_editor_reads(path)
    part = "" if "id" in data else "examples" if "examples" in data else "vocabulary" if "format" in data else "chapter"
    assert faults(data, "rules", part) == []


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.name)
def test_example_files_fit_the_schema(path):
    data = as_an_editor_reads(path)
    assert faults(data, "rules" if "id" in data else "ship") == []


def test_the_schemas_can_refuse():
    assert faults({"rules": {"a": {"formla": "1"}}}, "rules", "chapter")
    assert faults({"overrides": {"a": {"value": "1 m"}}}, "ship")
