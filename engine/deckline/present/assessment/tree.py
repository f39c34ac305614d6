"""What `explain` prints: the derivation as a tree in which each step is opened once."""

from collections import deque
from collections.abc import Container

from rich.console import Group
from rich.text import Text
from rich.tree import Tree

from deckline.evaluate.assessment import Assessment
from deckline.evaluate.steps import Step, Worked
from deckline.present.assessment.summary import heading
from deckline.present.console import STYLES, status, text
from deckline.present.wording import empirical_text, lookup_text, margin_text, place_text, step_value

# Deeper than this, a step starts a tree of its own, so that there is room left for its formula.
_DEEPEST_INDENT = 6


def derivation_tree(assessment: Assessment, name: str | None, depth: int | None) -> Group:
    """Of one result, or of all the main results and checks. `depth` is how many levels below them to show."""
    book = assessment.book
    if name is None:
        roots = [assessment.step(one) for one in (*book.results, *assessment.checks)]
        roots = [step for step in roots if step.status != "not-applicable"]
    else:
        roots = [assessment.step(one) for one in assessment.each_item(name)]
    parents, levels = places(assessment, roots, depth)
    waiting, parts = deque(roots), heading(assessment)

    def grow(tree: Tree, step: Step, indent: int) -> Tree:
        if depth is not None and levels[step.name] >= depth:
            return tree
        for used in map(assessment.step, step.uses):
            if _is_leaf(used):
                tree.add(_leaf(used))
            elif parents[used.name] != step.name:
                tree.add(_brief(used, "worked elsewhere"))
            elif indent >= _DEEPEST_INDENT:
                tree.add(_brief(used, "worked below"))
                waiting.append(used)
            else:
                grow(tree.add(_label(used)), used, indent + 1)
        return tree

    while waiting:
        step = waiting.popleft()
        parts += [text(), grow(Tree(_leaf(step) if _is_leaf(step) else _label(step), guide_style="dim"), step, 0)]
    return Group(*parts)


def places(
    assessment: Assessment, roots: list[Step], depth: int | None, without: Container[str] = ()
) -> tuple[dict[str, str], dict[str, int]]:
    """Under which step each one is opened, and how deep: as near to the top as it is used."""
    parents, levels = {step.name: "" for step in roots}, {step.name: 0 for step in roots}
    waiting = deque(roots)
    while waiting:
        step = waiting.popleft()
        for name in step.uses if depth is None or levels[step.name] < depth else ():
            if name not in parents and name not in without:
                parents[name], levels[name] = step.name, levels[step.name] + 1
                waiting.append(assessment.step(name))
    return parents, levels


def _is_leaf(step: Step) -> bool:
    return step.role == "parameter" or (step.role == "input" and not step.uses and step.source != "fallback")


def _named(step: Step) -> list[tuple[str, str]]:
    word = step.outcome if step.role in ("check", "limit") else step.status
    symbol = f" ({step.symbol})" if step.symbol else ""
    return [
        (step.name, "cyan"),
        (f"{symbol} = " if step.value is not None else f"{symbol}: ", ""),
        (step_value(step), STYLES.get(word, "bold")),
    ]


def _brief(step: Step, remark: str) -> Text:
    return text(*_named(step), (f"  {remark}", "dim"))


def _leaf(step: Step) -> Text:
    typed = f" as {step.typed}" if step.typed != step_value(step) else ""
    how = {
        "stated": f"stated{typed}",
        "default": "assumed by default",
        "missing": "not given",
        "override": f"OVERRIDDEN: {step.reason}",
    }
    place = place_text(step) if step.source != "missing" else ""
    return _brief(
        step,
        ", ".join(filter(None, [how.get(step.source, "parameter"), step.clause * (step.role == "parameter"), place])),
    )


def _condition(word: str, worked: Worked) -> list[str | tuple[str, str]]:
    same = worked.substituted in (worked.formula, worked.outcome)
    return [
        (f"\n{word} ", "dim"),
        worked.formula,
        ("" if same else f"  [{worked.substituted}]", "dim"),
        ": ",
        status(worked.outcome),
    ]


def _label(step: Step) -> Text:
    about = ", ".join(filter(None, [step.title, step.item, step.clause]))
    parts: list[str | tuple[str, str]] = [*_named(step), (f"  {about}", "dim")]
    if step.source == "override":
        return text(*parts, (f"\nOVERRIDDEN: {step.reason}", "bold magenta"))
    if step.role == "input":
        parts.append(
            (
                {"fallback": "\nnot stated, so worked out", "default": "\nassumed by default"}.get(
                    step.source, "\nnot given"
                ),
                "yellow",
            )
        )
    for word, conditions in (("applies if", step.applies_when), ("when", step.cases)):
        parts += [part for worked in conditions for part in _condition(word, worked)]
    if working := step.working:
        if step.cases and step.cases[-1].outcome == "no":
            parts.append(("\notherwise", "dim"))
        lead = "needs" if step.role in ("check", "limit") else "="
        parts += [f"\n{lead} {working.formula}", (f"  with {empirical_text(step)}" * bool(empirical_text(step)), "dim")]
        if working.substituted not in (working.formula, step_value(step)) and not step.margins:
            parts.append(f"\n{'has' if lead == 'needs' else '='} {working.substituted}")
    parts += [f"\n{margin_text(margin, 8)}" for margin in step.margins]
    for use in step.lookups:
        parts += [
            f"\n{lookup_text(use)}",
            (f"  {use.file}:{use.lines[0]}", "dim"),
            (f"\n{use.note}" * bool(use.note), "italic"),
        ]
    parts.append((f"\nlacks {', '.join(step.missing)}" * bool(step.missing and step.role != "input"), "yellow"))
    parts += [(f"\n{step.fault}" * bool(step.fault), "red"), (f"\n{step.note}" * bool(step.note), "italic")]
    return text(*parts, (f"\n{place_text(step)}" * bool(step.file), "dim"))
