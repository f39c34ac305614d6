"""All that a report holds, whatever form it is written in."""

from dataclasses import dataclass, replace
from importlib.metadata import version

from deckline.evaluate.assessment import Assessment
from deckline.evaluate.record import record
from deckline.present.figures import Figure, figures_of
from deckline.present.report.calculation import Calculation
from deckline.present.report.findings import Findings, findings_of


@dataclass(frozen=True)
class Part:
    """The ship, or one of its loading conditions."""

    condition: str
    findings: Findings
    calculation: Calculation
    figures: list[Figure]


@dataclass(frozen=True)
class Report:
    """`facts` say what was assessed and how, each as a label and a text. The first of the `parts` governs."""

    title: str
    facts: list[tuple[str, str]]
    digests: list[tuple[str, str]]
    parts: list[Part]

    @property
    def figures(self) -> list[Figure]:
        """Those that are pictures."""
        return [figure for part in self.parts for figure in part.figures if figure.svg]


def report_of(assessment: Assessment) -> Report:
    book, chooser, conditions = assessment.book, assessment.chosen_by, assessment.conditions
    facts = [
        ("Rules", book.title),
        ("Rule set", f"{book.id} {book.version}, {book.status.replace('-', ' ')}"),
        ("Chosen by", f"{chooser.id} {chooser.version}, from the keel date" if chooser else ""),
        ("Governing condition" if conditions else "Condition", assessment.ship.condition),
        ("Program", f"Deckline {version('deckline')}"),
    ]
    parts = [
        _part(one, f"condition-{number}-" * (len(conditions) > 1))
        for number, one in enumerate(conditions or [assessment], 1)
    ]
    return Report(
        assessment.ship.name or "Unnamed ship",
        [fact for fact in facts if fact[1]],
        [("Rule set SHA-256", book.sha256), ("Record digest", record(assessment)["digest"])],
        sorted(parts, key=lambda part: part.calculation.assessment is not assessment),
    )


def _part(assessment: Assessment, prefix: str) -> Part:
    figures = [replace(figure, name=prefix + figure.name) for figure in figures_of(assessment)]
    calculation = Calculation(assessment, prefix, frozenset(item for figure in figures for item in figure.worst))
    return Part(assessment.ship.condition, findings_of(assessment), calculation, figures)
