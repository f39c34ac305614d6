"""The limit curve: a line through the limits, with a mark at each for what governs there."""

from itertools import pairwise
from typing import Any

from matplotlib.figure import Figure

from deckline.analyse.solve.solving import Answer, Solution, Stretch
from deckline.files.values import heading
from deckline.present.plot_style import COLOURS, INK, MARKS, MUTED, label, series
from deckline.present.solution.view import answer_text, governing, notices, subject, title


def draw(found: Solution, alone: bool, figure: Figure) -> None:
    """A plot that stands `alone` carries the notices too."""
    plot, (along, *others) = figure.subplots(), found.axes
    lines: dict[str, list[Answer]] = {}
    marks: dict[str, list[tuple[float, float]]] = {}
    blanks: dict[str, list[float]] = {}
    for answer in found.answers:
        name = ", ".join(filter(None, [answer.condition, *(axis.text(answer.point[axis.name]) for axis in others)]))
        lines.setdefault(name, []).append(answer)
        for limit in answer.limits:
            marks.setdefault(governing(limit), []).append((answer.point[along.name], limit.value))
        if not answer.limits:
            blanks.setdefault(f"{name}: " * bool(name) + answer_text(found, answer), []).append(
                answer.point[along.name]
            )
    for n, (name, answers) in enumerate(lines.items()):
        plot.plot([], [], label=label(name), **series(n))
        for a, b in pairwise(answers):
            for one, other in _matched(a, b):
                for here, there in zip(one.limits, other.limits, strict=True):
                    plot.plot([a.point[along.name], b.point[along.name]], [here.value, there.value], **series(n))
    for n, (name, points) in enumerate(marks.items()):
        style: dict[str, Any] = {"marker": MARKS[n % len(MARKS)], "color": COLOURS[1 + n % (len(COLOURS) - 1)]}
        plot.plot(*zip(*points, strict=True), linestyle="none", label=label(name), **style)
    for n, (name, places) in enumerate(blanks.items()):
        style = {"marker": "x+1234"[n % 6], "color": INK, "transform": plot.get_xaxis_transform()}
        plot.plot(places, [0.02 + 0.03 * (n % 6)] * len(places), linestyle="none", label=label(name), **style)
    if len(lines) == 1 and marks:
        _shade(plot, found)
    if not marks:
        plot.set_yticks([])
    plot.set_xlabel(label(heading(along.title, along.kind.unit.name)))
    plot.set_ylabel(label(heading(found.unknown.title, found.unknown.unit.name)))
    plot.set_title(f"{label(title(found), 90)}\n{label(subject(found), 90)}")
    figure.legend(loc="outside right upper")
    figure.set_figheight(5)
    if alone and (said := notices(found)):
        figure.supxlabel("\n".join(label(one, 150) for one in said[:6]), x=0.01, ha="left", size=8, color=MUTED)


def _shade(plot: Any, found: Solution) -> None:
    """The side that meets the goal."""
    plot.set_ylim(plot.get_ylim())
    name, legend = found.axes[0].name, label(found.goal.text)
    for a, b in pairwise(found.answers):
        for here, there in _matched(a, b):
            x, low, high = (a.point[name], b.point[name]), (here.low, there.low), (here.high, there.high)
            plot.fill_between(x, low, high, color="#e3f3ed", linewidth=0, antialiased=False, zorder=0, label=legend)
            legend = ""


def _matched(a: Answer, b: Answer) -> list[tuple[Stretch, Stretch]]:
    """The intervals to join between two points: like with like, and only the widest if their numbers differ."""
    sides = [a.passing, b.passing]
    if len(a.passing) != len(b.passing):
        sides = [sorted(side, key=lambda one: one.low - one.high)[:1] for side in sides]
    return [
        (here, there)
        for here, there in zip(*sides, strict=False)
        if [limit.bound for limit in here.limits] == [limit.bound for limit in there.limits]
    ]
