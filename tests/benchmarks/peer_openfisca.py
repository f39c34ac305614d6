"""The two bow heights as four OpenFisca formulas. With `cold`, it works one ship and exits."""

import json
import sys

import workload
from openfisca_core.entities import build_entity
from openfisca_core.periods import DateUnit
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable

YEAR = "2020"
SHIP = build_entity(key="ship", plural="ships", label="Ship", is_person=True)
FORMULAS = {
    "height_1966": lambda ship, year: workload.height_1966(ship("length", year), ship("block_coefficient_85", year)),
    "size_factor": lambda ship, year: workload.size_factor(ship("length", year)),
    "form_factor": lambda ship, year: workload.form_factor(*(ship(key, year) for key in workload.ONE_SHIP)),
    "height_joint": lambda ship, year: ship("size_factor", year) * ship("form_factor", year),
}

system = TaxBenefitSystem([SHIP])
for name in (*workload.ONE_SHIP, *FORMULAS):
    formula = {"formula": FORMULAS[name]} if name in FORMULAS else {}
    system.add_variable(
        type(name, (Variable,), {"value_type": float, "entity": SHIP, "definition_period": DateUnit.YEAR, **formula})
    )


def heights(columns, trace=False):
    simulation = SimulationBuilder().build_default_simulation(system, count=len(columns["length"]))
    simulation.trace = trace
    for key, values in columns.items():
        simulation.set_input(key, YEAR, values)
    return simulation.calculate("height_1966", YEAR), simulation.calculate("height_joint", YEAR)


one = {key: [value] for key, value in workload.ONE_SHIP.items()}
found = {"heights": [float(height[0]) for height in heights(one)]}
if sys.argv[1] != "cold":
    fleet = workload.bow_fleet(int(sys.argv[1]))
    found["fleet"] = workload.best_time(lambda: heights(fleet), 9)
    found["traced"] = workload.best_time(lambda: heights(one, trace=True), 9, 200)
print(json.dumps(found))
