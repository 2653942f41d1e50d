"""The names of laws, and the quantities, that several subjects share."""

from dataclasses import replace

from grader.language import Text
from grader.physics.basis import Helper

FOURIER = Text("Fourier's law", "loi de Fourier")
NEWTON = Text("Newton's law of cooling", "loi de Newton")
FICK = Text("Fick's law", "loi de Fick")
STEFAN = Text("Stefan's law", "loi de Stefan")
OHM = Text("Ohm's law", "loi d’Ohm")
BALANCE = Text("energy balance", "bilan d’énergie")
FIRST_LAW = Text("first law", "premier principe")
SECOND_LAW = Text("second law", "second principe")
IDEAL_GAS = Text("ideal gas law", "loi des gaz parfaits")
STATICS = Text("law of fluid statics", "statique des fluides")
BOUNDARY = Text("boundary condition", "condition aux limites")
INITIAL = Text("initial condition", "condition initiale")
FINAL = Text("final state", "état final")
SYMMETRY = Text("symmetry", "symétrie")
EVOLUTION = Text("differential equation", "équation différentielle")
RESISTANCE = Text("thermal resistance", "résistance thermique")
HEAT = Text("heat received", "transfert thermique reçu")
ENTROPY = Text("entropy change", "variation d’entropie")
EXCHANGE = Text("entropy exchanged", "entropie échangée")
EFFICIENCY = Text("definition of the efficiency", "définition de l’efficacité")
JOULE = Text("Joule effect", "effet Joule")
STEADY = Text("steady heat equation", "équation de la chaleur en régime stationnaire")
FRONT = Text("balance at the freezing front", "bilan au front de solidification")
SCALING = Text("scaling law of diffusion", "loi d’échelle de la diffusion")
POWER = Text("definition of the power", "définition de la puissance")
LAPLACE = Text("Laplace's law", "loi de Laplace")
PRESSURE_WORK = Text("work of pressure forces", "travail des forces de pression")
GIBBS = Text("Gibbs energy of reaction", "enthalpie libre de réaction")
MASS_ACTION = Text("law of mass action", "loi d’action de masse")
WIRE = Text("resistance of a wire", "résistance d’un fil")
AFFINE = Text("affine law of the resistance", "loi affine de la résistance")
MODE = Text("heat equation, for one mode", "équation de la chaleur, pour un mode")

POSITION = Helper(("x", "z", "y"), "metre", Text("position", "abscisse"))
RADIUS = Helper(("r", "u"), "metre", Text("radial distance", "distance radiale"))
TIME = Helper(("t",), "second", Text("time", "temps"))
TEMPERATURE = Helper(("T", "theta"), "kelvin", Text("temperature", "température"), True)
SECTION = Helper(("S", "A"), "metre^2", Text("area of a section", "aire d’une section"))
HEIGHT = Helper(("L", "H", "h"), "metre", Text("length of the cylinder", "longueur du cylindre"))
FLUX = Helper(
    ("j", "j_Q", "j_th"),
    "conductivity*kelvin/metre",
    Text("heat flux density", "densité de flux thermique"),
    is_function=True,
    is_signed=True,
)
FLOW = Helper(
    ("Phi", "phi", "Phi_th"),
    "joule/second",
    Text("heat flow", "flux thermique"),
    is_signed=True,
)
LOCAL_FLOW = Helper(FLOW.names, "conductivity*kelvin*metre", FLOW.meaning, True, True)
_DIRECTIONS = {
    "x": Text("along the axis", "selon l’axe"),
    "r": Text("radially outwards", "dans le sens radial, vers l’extérieur"),
    "theta": Text("along the ring", "le long de l’anneau"),
}
LOSS = Helper(
    FLOW.names,
    "joule/second",
    Text("power lost to the outside", "puissance cédée à l’extérieur"),
    is_function=True,
    is_signed=True,
)


def towards(variable: str, flow: Helper) -> Helper:
    """Return a flow or its density, described as positive the way that a variable grows."""
    what, way = flow.meaning, _DIRECTIONS[variable]
    return replace(flow, meaning=Text(f"{what.en}, {way.en}", f"{what.fr}, {way.fr}"))


def signed(name: str, like: str, en: str, fr: str) -> Helper:
    """Return a constant of either sign."""
    return Helper((name,), like, Text(en, fr), is_signed=True)


def positive(name: str, like: str, en: str, fr: str) -> Helper:
    return Helper((name,), like, Text(en, fr))


def varying(name: str, like: str, en: str, fr: str) -> Helper:
    """Return a function of either sign."""
    return Helper((name,), like, Text(en, fr), is_function=True, is_signed=True)
