"""Acids, salts and assays in dilute water solutions. Equilibrium constants have no unit."""

from sympy import Expr

from grader.physics.calculus import power, root
from grader.physics.registry import model


@model
def acid_quotient(hydronium: Expr, base: Expr, acid: Expr, c_standard: Expr) -> Expr:
    """Reaction quotient of acid + water = base + hydronium, from the three concentrations.

    Assumes that each solute's activity is its concentration over the standard one.

    Sign: equal to the acidity constant at equilibrium.
    """
    return hydronium * base / (acid * c_standard)


@model
def weak_acid_hydronium(constant: Expr, concentration: Expr, c_standard: Expr) -> Expr:
    """Concentration of hydronium in a solution of one weak acid, however far it dissociates.

    Assumes that the ions from water itself are negligible, so a pH below 6.5.

    Sign: the positive root, which is below the concentration of acid put in.
    """
    scale = constant * c_standard
    return (root(scale**2 + 4 * scale * concentration) - scale) / 2


@model
def base_fraction(constant: Expr, hydronium: Expr, c_standard: Expr) -> Expr:
    """Share of an acid and its base that is in the basic form.

    Assumes equilibrium, and a single acidity.

    Sign: between 0 and 1, and one half where the pH equals the pKa.
    """
    return constant * c_standard / (constant * c_standard + hydronium)


@model
def buffer_hydronium(constant: Expr, acid: Expr, base: Expr, c_standard: Expr) -> Expr:
    """Concentration of hydronium beside an acid and its base, in given concentrations or amounts.

    Assumes that both far exceed the hydronium and hydroxide, if they are the amounts put in.

    Sign: positive, and lower with more base.
    """
    return constant * c_standard * acid / base


@model
def salt_solubility(constant: Expr, anions: Expr, c_standard: Expr) -> Expr:
    """Molar solubility in pure water of a salt of one cation and so many anions.

    Assumes that neither ion takes part in another reaction.

    Sign: positive.
    """
    return c_standard * power(constant / power(anions, anions), 1 / (anions + 1))


@model
def saturated_cation(constant: Expr, anions: Expr, c_anion: Expr, c_standard: Expr) -> Expr:
    """Concentration of the cation beside a solid salt of one cation and so many anions.

    Assumes equilibrium. It is the solubility when the anion is in large excess.

    Sign: positive, and lower with more anion.
    """
    return constant * power(c_standard, anions + 1) / power(c_anion, anions)


@model
def precipitation_threshold(constant: Expr, anions: Expr, c_cation: Expr, c_standard: Expr) -> Expr:
    """Concentration of anion at which a salt of one cation and so many anions starts to form.

    Assumes no supersaturation, and no other reaction of either ion.

    Sign: the solid exists above it.
    """
    return c_standard * power(constant * c_standard / c_cation, 1 / anions)


@model
def titrated_concentration(c_titrant: Expr, V_equivalence: Expr, V_sample: Expr) -> Expr:
    """Concentration of a sample, from the volume of titrant at the equivalence point.

    Assumes a complete reaction, mole for mole.

    Sign: positive.
    """
    return c_titrant * V_equivalence / V_sample


@model
def solution_absorbance(absorptivity: Expr, length: Expr, concentration: Expr) -> Expr:
    """Absorbance of a solution, from its molar absorption coefficient.

    Assumes the Beer-Lambert law: one dilute absorbing species, and light of one wavelength.

    Sign: positive, and zero for the solvent alone.
    """
    return absorptivity * length * concentration
