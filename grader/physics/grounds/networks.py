"""Networks of thermal resistances, and electrical ones."""

from collections.abc import Callable
from dataclasses import replace

from grader.language import Text
from grader.physics.basis import Basis
from grader.physics.grounds.common import (
    FLOW,
    JOULE,
    NEWTON,
    OHM,
    RESISTANCE,
    positive,
    signed,
)

_DROP = signed(
    "DeltaT", "kelvin", "temperature drop across the whole", "écart total de température"
)
_DROPS_ADD = Text("temperature drops add up", "additivité des écarts de température")
_FLOWS_ADD = Text("flows add up", "additivité des flux")


def _series(count: int) -> Basis:
    ranks = range(1, count + 1)
    drops = [
        signed(f"DeltaT_{n}", "kelvin", f"drop across element {n}", f"écart sur l’élément {n}")
        for n in ranks
    ]
    return Basis(
        [
            *((RESISTANCE, f"DeltaT_{n} = resistances_{n}*Phi") for n in ranks),
            (_DROPS_ADD, "DeltaT = " + " + ".join(drop.name for drop in drops)),
            (RESISTANCE, "Y*Phi = DeltaT"),
        ],
        [FLOW.sized("kelvin/Y"), *drops, _DROP],
    )


def _parallel(count: int) -> Basis:
    ranks = range(1, count + 1)
    flows = [
        signed(f"Phi_{n}", "kelvin/Y", f"flow in branch {n}", f"flux dans la branche {n}")
        for n in ranks
    ]
    return Basis(
        [
            *((RESISTANCE, f"Phi_{n} = DeltaT/resistances_{n}") for n in ranks),
            (_FLOWS_ADD, "Phi = " + " + ".join(flow.name for flow in flows)),
            (RESISTANCE, "Y*Phi = DeltaT"),
        ],
        [_DROP, *flows, FLOW.sized("kelvin/Y")],
    )


FOR_ANY_COUNT: dict[str, Callable[[int], Basis]] = {"series": _series, "parallel": _parallel}
"""The models that take any number of arguments, which are numbered from 1."""

BASES = {
    "junction_temperature": Basis(
        [
            (RESISTANCE, "Phi = (T_1 - Y)/resistance_1"),
            (RESISTANCE, "Phi = (Y - T_2)/resistance_2"),
        ],
        [
            replace(
                FLOW.sized("kelvin/resistance_1"),
                meaning=Text(
                    "heat flow, from the first side to the second",
                    "flux thermique, du premier côté vers le second",
                ),
            )
        ],
    ),
    "upstream_temperature": Basis([(RESISTANCE, "Y - T_to = resistance*flow")]),
    "downstream_temperature": Basis([(RESISTANCE, "T_from - Y = resistance*flow")]),
    "required_resistance": Basis([(RESISTANCE, "T_from - T_to = Y*flow")]),
    "cooled_surface_temperature": Basis([(NEWTON, "flux = coefficient*(Y - T_fluid)")]),
    "ice_top_temperature": Basis(
        [
            (
                Text("continuity of the flux", "continuité du flux"),
                "(T_melt - Y)/thickness = (Y - T_air)/film_length",
            )
        ]
    ),
    "voltage_power": Basis(
        [(OHM, "I = voltage/resistance"), (JOULE, "Y = voltage*I")],
        [positive("I", "voltage/resistance", "current", "intensité")],
    ),
    "joule_power": Basis(
        [(OHM, "U = resistance*current"), (JOULE, "Y = U*current")],
        [positive("U", "resistance*current", "voltage", "tension")],
    ),
    "joule_density": Basis(
        [(OHM, "E = current_density/electrical_conductivity"), (JOULE, "Y = current_density*E")],
        [
            positive(
                "E", "current_density/electrical_conductivity", "electric field", "champ électrique"
            )
        ],
    ),
    "current_for_power": Basis([(JOULE, "power = resistance*Y^2")]),
    "rated_resistance": Basis([(JOULE, "power = voltage^2/Y")]),
}
