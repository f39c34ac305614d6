"""Rule sets side by side, on a ship or a fleet, as `deckline compare` finds them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from flask import render_template

from deckline.analyse.compare.contenders import contenders
from deckline.analyse.compare.fleet import FleetComparison, compare_fleet
from deckline.analyse.compare.ship import ShipComparison, compare_ship
from deckline.analyse.rule_sets import alike, definitions_of, results_of, shared_vocabulary
from deckline.present.comparison.view import View
from deckline.rules.rulebook import Rulebook
from deckline.web.folder import EXAMPLE, Folder
from deckline.web.ships import open_fleet, ship_from_form

# A flat plot is easily taken to mean that an amendment is harmless.
_UNMOVED = "This result changes for none of these ships. Other results, or other ships, may still change."


def shared_results(books: Sequence[Rulebook]) -> dict[str, str]:
    """The titles of the main results and working that can be compared, by name."""
    known = [definitions_of(book) for book in books]
    names = [name for book in books for name in results_of(book)] + [name for book in books for name in book.working]
    shared = [known[0][n] for n in names if n in known[0] and all(alike(known[0][n], one.get(n)) for one in known)]
    return {one.name: one.title for one in shared if one.kind.shape == "number" and not one.for_each}


def on_ship(folder: Folder, books: Sequence[Rulebook], result: str | None, ship: Mapping[str, Any]) -> str:
    from deckline.present.comparison.ship import ship_view

    found = compare_ship(contenders(books, result), ship_from_form(folder, ship, shared_vocabulary(books)))
    moved = any(account.causes for account in found.accounts.values())
    return _shown(ship_view(found), found if moved else None, "ship-plot")


def on_fleet(folder: Folder, books: Sequence[Rulebook], result: str | None, name: str) -> str:
    from deckline.present.comparison.fleet import fleet_view

    rules = contenders(books, result)
    fleet = open_fleet(folder, name, shared_vocabulary(books))
    runs = [fleet.run(book, [rules.result.name]) for book in books]
    found = compare_fleet(rules, runs, fleet.table.to_dict(), lambda row: fleet.names[row])
    view = fleet_view(found, name.removeprefix(EXAMPLE), fleet.warnings)
    if all(0 < one.overall.same == one.overall.compared for one in found.effects):
        view = replace(view, notices=[*view.notices, _UNMOVED])
    return _shown(view, found, "fleet-plot")


def _shown(view: View, found: ShipComparison | FleetComparison | None, name: str) -> str:
    from deckline.present.comparison.plots import draw
    from deckline.present.plot_style import inline_svg

    def narrower(figure: Any) -> None:
        # The plot shares the screen with the editor, and its labels must stay legible.
        figure.set_size_inches(8, 3.6)
        assert found is not None
        draw(found, (), figure)

    plot = inline_svg(narrower, f"Plot of {view.title}", name) if found else ""
    return render_template("effect.html", view=view, plot=plot)
