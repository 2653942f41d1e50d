"""Saturated water and steam, from the triple point to 350 °C.

The correlations are Wagner and Pruss's, which IAPWS adopted for the saturation line. As in steam
tables, the liquid has zero energy and entropy at the triple point.
"""

import math

from grader.physics.registry import ModelError, numeric_model

# 0 °C is a hundredth of a kelvin below the triple point, and is let in for convenience.
T_LOWEST = 273.15
T_HIGHEST = 623.15

_T_CRITICAL = 647.096
_P_CRITICAL = 22.064e6
_DENSITY_CRITICAL = 322.0

# Each correlation is a sum of coefficient * variable**exponent.
Terms = tuple[tuple[float, float], ...]
_PRESSURE: Terms = (
    (-7.85951783, 1),
    (1.84408259, 1.5),
    (-11.7866497, 3),
    (22.6807411, 3.5),
    (-15.9618719, 4),
    (1.80122502, 7.5),
)
_LIQUID_DENSITY: Terms = (
    (1.99274064, 1 / 3),
    (1.09965342, 2 / 3),
    (-0.510839303, 5 / 3),
    (-1.75493479, 16 / 3),
    (-45.5170352, 43 / 3),
    (-6.74694450e5, 110 / 3),
)
_VAPOUR_DENSITY: Terms = (
    (-2.03150240, 2 / 6),
    (-2.68302940, 4 / 6),
    (-5.38626492, 8 / 6),
    (-17.2991605, 18 / 6),
    (-44.7586581, 37 / 6),
    (-63.9201063, 71 / 6),
)
# The part of the enthalpy that both phases share, in kJ/kg, is these plus a straight line.
_SHARED: Terms = ((-5.65134998e-8, -19), (127.287297, 4.5), (-135.003439, 5), (0.981825814, 54.5))
_SHARED_SLOPE = 2690.66631
_ENTHALPY_ORIGIN = -1135.905627715
_ENTROPY_ORIGIN = 2319.5246


@numeric_model("Pa", takes=("K",))
def water_saturation_pressure(T: float) -> float:
    """Pressure at which water boils at T.

    Assumes pure water between 0 and 350 °C.

    Sign: an absolute pressure.
    """
    return _P_CRITICAL * math.exp(_sum(_PRESSURE, _distance(T)) * _T_CRITICAL / T)


@numeric_model("K", takes=("Pa",))
def water_boiling_point(pressure: float) -> float:
    """Temperature at which water boils under a pressure.

    Assumes pure water between 612 Pa and 165 bar.

    Sign: an absolute temperature, from an absolute pressure.
    """
    low, high = T_LOWEST, T_HIGHEST
    if not water_saturation_pressure(low) <= pressure <= water_saturation_pressure(high):
        raise ModelError(f"the pressure must lie between 612 Pa and 165 bar, not {pressure:g} Pa.")
    while high - low > 1e-10:
        middle = (low + high) / 2
        if water_saturation_pressure(middle) < pressure:
            low = middle
        else:
            high = middle
    return low


@numeric_model("J/kg", takes=("K", "1"))
def water_enthalpy(T: float, fraction: float) -> float:
    """Specific enthalpy of saturated water; the vapour fraction is 0 for liquid, 1 for steam.

    Assumes liquid and vapour in equilibrium between 0 and 350 °C.

    Sign: counted from the liquid at the triple point, as in steam tables.
    """
    own = T * _volume(T, fraction) * _pressure_slope(T)
    reduced = T / _T_CRITICAL
    return own + 1000 * (_ENTHALPY_ORIGIN + _SHARED_SLOPE * reduced + _sum(_SHARED, reduced))


@numeric_model("J/(kg*K)", takes=("K", "1"))
def water_entropy(T: float, fraction: float) -> float:
    """Specific entropy of saturated water; the vapour fraction is 0 for liquid, 1 for steam.

    Assumes liquid and vapour in equilibrium between 0 and 350 °C.

    Sign: counted from the liquid at the triple point, as in steam tables.
    """
    own = _volume(T, fraction) * _pressure_slope(T)
    reduced = T / _T_CRITICAL
    integral = sum(c * n / (n - 1) * math.pow(reduced, n - 1) for c, n in _SHARED)
    shared = _ENTROPY_ORIGIN + _SHARED_SLOPE * math.log(reduced) + integral
    return own + 1000 * shared / _T_CRITICAL


@numeric_model("J/kg", takes=("K",))
def water_latent_heat(T: float) -> float:
    """Specific enthalpy of vaporisation of water at T.

    Assumes pure water between 0 and 350 °C.

    Sign: positive; it is received on boiling.
    """
    return water_enthalpy(T, 1) - water_enthalpy(T, 0)


def _sum(terms: Terms, variable: float) -> float:
    return sum(coefficient * math.pow(variable, exponent) for coefficient, exponent in terms)


def _distance(T: float) -> float:
    """Return the reduced distance to the critical point, refusing a T out of range."""
    if not T_LOWEST - 1e-9 <= T <= T_HIGHEST + 1e-9:
        raise ModelError(f"T must lie between {T_LOWEST} K and {T_HIGHEST} K, not {T:g} K.")
    return 1 - T / _T_CRITICAL


def _pressure_slope(T: float) -> float:
    distance, pressure = _distance(T), water_saturation_pressure(T)
    slope = sum(c * n * math.pow(distance, n - 1) for c, n in _PRESSURE)
    return -pressure / T * (math.log(pressure / _P_CRITICAL) + slope)


def _volume(T: float, fraction: float) -> float:
    if not 0 <= fraction <= 1:
        raise ModelError(f"the vapour fraction must lie between 0 and 1, not {fraction:g}.")
    distance = _distance(T)
    liquid = _DENSITY_CRITICAL * (1 + _sum(_LIQUID_DENSITY, distance))
    vapour = _DENSITY_CRITICAL * math.exp(_sum(_VAPOUR_DENSITY, distance))
    return (1 - fraction) / liquid + fraction / vapour
