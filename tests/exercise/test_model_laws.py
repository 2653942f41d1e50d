"""Every model that has laws becomes a derivation with one key, and its result follows from them."""

import json

import pytest

from grader.exercise import parse_exercise
from grader.physics import models
from grader.physics.grounds import BASES, parameters_of

# The unit of each parameter, by its name or else by what comes before its first underscore.
PARAMETERS = {
    "1": "theta scale count gamma volume_ratio radius_ratio critical_ratio angle_step",
    "m": "x r z thickness half length radius perimeter diameter decay film scale_height"
    " depth step penetration mode_length",
    "m^3": "volume",
    "mol": "amount",
    "1/mol": "avogadro",
    "J/mol": "enthalpy",
    "m^2": "area section",
    "s": "t time duration lag growth mode_time",
    "kg": "m mass",
    "K": "T rise gap amplitude swing",
    "K/m": "gradient lapse",
    "K/W": "resistance",
    "W": "power flow other output",
    "W/m^2": "flux",
    "W/m^3": "source",
    "W/(m*K)": "conductivity",
    "W/(m^2*K)": "coefficient",
    "W/(m^2*K^4)": "stefan",
    "J": "heat total energy",
    "J/K": "capacity entropy exchanged",
    "J/kg": "latent specific_work h mixture liquid vapour",
    "J/(kg*K)": "specific c",
    "J/(mol*K)": "gas",
    "kg/m^3": "density fluid particle",
    "kg/s": "mass_flow drag",
    "kg/mol": "molar",
    "m/s": "speed initial terminal sinking",
    "m/s^2": "gravity",
    "m^2/s": "diffusivity",
    "1/m^3": "n concentration density_gap",
    "1/s": "outflow omega renewal",
    "Pa": "pressure ground standard",
    "V": "voltage",
    "A": "current",
    "A/m^2": "current_density",
    "S/m": "electrical",
}
UNITS = {name: unit for unit, names in PARAMETERS.items() for name in names.split()}
ELECTRICAL = {"voltage_power", "joule_power", "current_for_power"}
# Names that mean something else in mechanics or in chemistry, or that only they use.
MECHANICS = {
    "1": "angle friction quality",
    "m": "drop natural centre offset semi impact",
    "s": "period",
    "1/s": "omega",
    "m/s": "v",
    "m/s^2": "acceleration deceleration",
    "kg": "central",
    "kg/s": "damping",
    "N": "force",
    "N/m": "stiffness",
    "m^3/(kg*s^2)": "G",
}
CHEMISTRY = {
    "1": "coefficient constant",
    "mol/m^3": "c concentration hydronium acid base",
    "m^3": "V",
    "1/s": "k",
    "m^3/(mol*s)": "rate",
    "J/mol": "energy",
}
ELECTROMAGNETISM = {
    "1": "turns",
    "m": "width",
    "V": "u emf",
    "ohm": "resistance internal",
    "F": "capacitance",
    "H": "inductance",
    "C": "charge",
    "T": "field",
    "N": "force",
    "F/m": "permittivity",
    "H/m": "permeability",
}
OPTICS = {
    "1": "incidence index core cladding",
    "m": "object objective eyepiece focal distance wavelength separation extra",
    "m/s": "light",
}
BY_SUBJECT = dict.fromkeys(["motion", "oscillators", "orbits"], MECHANICS)
BY_SUBJECT |= dict.fromkeys(["rays", "interference"], OPTICS)
BY_SUBJECT |= dict.fromkeys(
    ["circuits", "electrostatics", "magnetostatics", "induction"], ELECTROMAGNETISM
)
BY_SUBJECT |= {"reactions": {"J/(mol*K)": "entropy", "1": "constant"}}
BY_SUBJECT |= {"electricity": {"ohm": "resistance", "ohm/K": "slope"}}
BY_SUBJECT |= dict.fromkeys(["kinetics", "solutions"], CHEMISTRY)
# A power of a concentration has a dimension only if its exponent is a number.
EXPONENTS = {"order": "2", "anions": "2"}


def spec_of(name):
    model, basis = models()[name], BASES[name]
    parameters = parameters_of(model, len(model.parameters))
    units = UNITS | ({"resistance": "ohm"} if name in ELECTRICAL else {})
    own = BY_SUBJECT.get(model.subject, {})
    units |= {one: unit for unit, names in own.items() for one in names.split()}
    units |= {"rate": "1/s"} if name.startswith("first_order") else {}
    symbols = {one: EXPONENTS.get(one, f"a_{rank}") for rank, one in enumerate(parameters)}
    variables = {
        symbols[one]: {"unit": units.get(one) or units[one.partition("_")[0]]}
        | ({"of": [symbols[x] for x in basis.along]} if one in basis.functions else {})
        for one in parameters
        if one not in EXPONENTS
    }
    call = f"{name}({', '.join(symbols.values())})"
    asked = (
        {"kind": "equation", "expected": call} if model.relation else {"expected": f"Z = {call}"}
    )
    question = {"prompt": "Derive it.", "working": "required", **asked}
    return json.dumps(
        {"title": name, "statement": "…", "variables": variables, "questions": [question]}
    )


@pytest.mark.parametrize("name", BASES)
def test_the_checker_goes_from_the_laws_to_the_result(name):
    key = parse_exercise(spec_of(name)).compiled.steps["1"].key
    assert len(key.law_texts) == len(BASES[name].laws)
    assert key.derivation().result_follows()
    verdict = key.derivation().check("\n".join([*key.law_texts, key.expected]))
    # One law that is the result rearranged cannot be told from a copy: the teacher is asked.
    assert verdict.code == "ok" or (verdict.code, len(key.law_texts)) == ("needs_teacher", 1)
