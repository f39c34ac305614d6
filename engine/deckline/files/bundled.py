"""Where the grammar, regulations, tables and examples are: inside the wheel, or at the top of a checkout."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
ROOT = PACKAGE / "bundled" if (PACKAGE / "bundled").is_dir() else PACKAGE.parents[1]

GRAMMAR = ROOT / "grammar"
REGULATIONS = ROOT / "regulations"
TABLES = ROOT / "tables"
EXAMPLES = ROOT / "docs" / "examples"
STUDIES = ROOT / "studies"


def is_bundled(path: Path) -> bool:
    return path.is_relative_to(REGULATIONS) or path.is_relative_to(TABLES)


def bundled_examples() -> dict[str, Path]:
    """By name, all that `deckline example` can write."""
    return {path.stem: path for home in (EXAMPLES, STUDIES) for path in sorted(home.glob("*.*")) if path.is_file()}


def bundled_studies() -> dict[str, Path]:
    """By name, without the rule files that lie beside them."""
    paths = sorted(STUDIES.glob("*.yaml"))
    return {path.stem: path for path in paths if "\nstages:" in path.read_text(encoding="utf-8")}
