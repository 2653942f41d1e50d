"""Feedback on vectors. No sentence here holds any part of the reference."""

from grader.language import Text

MISUSE = {
    "scalar": Text(
        "This is a scalar, and a vector is asked for: give its direction with the unit vectors.",
        "Ceci est un scalaire, or on demande un vecteur : donnez sa direction avec les vecteurs "
        "unitaires.",
    ),
    "vector": Text(
        "This is a vector, and a scalar is asked for.",
        "Ceci est un vecteur, or on demande un scalaire.",
    ),
    "sum": Text(
        "A scalar can be neither added to a vector nor equal to one.",
        "Un scalaire ne peut ni s’ajouter à un vecteur, ni lui être égal.",
    ),
    "product": Text(
        "Two vectors are multiplied: write · for their dot product, or × for their cross product.",
        "Deux vecteurs sont multipliés : écrivez · pour leur produit scalaire, ou ∧ pour leur "
        "produit vectoriel.",
    ),
    "division": Text(
        "Nothing can be divided by a vector. Did you mean its norm?",
        "On ne divise pas par un vecteur. Pensiez-vous à sa norme ?",
    ),
    "scalar_product": Text(
        "A dot or cross product needs a vector on each side.",
        "Un produit scalaire ou vectoriel demande un vecteur de chaque côté.",
    ),
    "function": Text(
        "This function or power takes a scalar, and not a vector. Did you mean its norm?",
        "Cette fonction ou cette puissance porte sur un scalaire, et non sur un vecteur. "
        "Pensiez-vous à sa norme ?",
    ),
}
VECTOR = {
    "direction": Text(
        "The norm is right, but not the direction: check each projection and its sign.",
        "La norme est juste, mais pas la direction : vérifiez chaque projection et son signe.",
    ),
    "component": Text(
        "Only some of the components are right: project on each unit vector again.",
        "Seule une partie des composantes est juste : reprenez la projection sur chaque vecteur "
        "unitaire.",
    ),
}
PROJECT = Text(
    "The vector is right, but its components were asked for: write it with the unit vectors of "
    "the basis alone, and no product of vectors.",
    "Le vecteur est juste, mais on demandait ses composantes : écrivez-le avec les seuls vecteurs "
    "de la base, sans produit de vecteurs.",
)


def code_of(reason: str) -> str:
    """Return the code of a verdict on a misuse."""
    return "not_a_scalar" if reason == "vector" else "not_a_vector"
