"""The French of what the checker and the models say to programs in English, and lint relays."""

import re

from grader.checking import QuestionError
from grader.checking.analysis.homogeneity import NotHomogeneous
from grader.checking.vector_messages import MISUSE
from grader.notation.errors import NotationError

# Each {} stands for a name or a number, which is kept. The first row that fits is taken.
_FRENCH = {
    "holds at most {} entries.": "compte au plus {} éléments.",
    "holds at most {} characters.": "compte au plus {} caractères.",
    "is nested too deeply.": "a trop de niveaux d’imbrication.",
    "must have the dimension of the reference.": "doit avoir la dimension de la réponse.",
    "is not a unit of the reference.": "n’est pas une unité de la réponse.",
    "must list declared symbols.": "doit lister des symboles déclarés.",
    "must list other declared symbols.": "doit lister d’autres symboles déclarés.",
    "is not balanced in {}.": "n’est pas équilibrée en {}.",
    "has the same species on both sides.": "a les mêmes espèces des deux côtés.",
    'an order of magnitude is written like "x3".': 'un ordre de grandeur s’écrit comme "x3".',
    'must be a percentage under 100, like "5%".': 'doit être un pourcentage sous 100, comme "5%".',
    "must be positive, and have the dimension of the reference.": (
        "doit être positive, et avoir la dimension de la réponse."
    ),
    "cannot be negative.": "ne peut pas être négative.",
    "must be a percentage, or have the reference's dimension.": (
        "doit être un pourcentage, ou avoir la dimension de la réponse."
    ),
    "must be a count from 1 to 30, or a range like [2, 3].": (
        "doit être un nombre de 1 à 30, ou un intervalle comme [2, 3]."
    ),
    "has two sides that are equal whatever the values.": (
        "a deux membres égaux quelles que soient les valeurs."
    ),
    "sets no limit on any real symbol.": "ne borne aucun symbole réel.",
    "must relate some symbols.": "doit relier des symboles.",
    "has a value almost nowhere that the domains, ranges and assumptions allow.": (
        "n’a de valeur presque nulle part dans les domaines, intervalles et hypothèses donnés."
    ),
    '"{}" must be declared in "symbols".': '"{}" doit être déclaré dans "variables".',
    '"{}" is defined by itself.': '"{}" est défini par lui-même.',
    "contradict each other, the solution or the result, within the domains and assumptions.": (
        "se contredisent, ou contredisent la solution ou le résultat, dans les domaines et "
        "hypothèses donnés."
    ),
    'cannot use "{}": it is too long, or differentiates by what is no variable.': (
        'impossible d’utiliser "{}" : c’est trop long, ou dérivé par rapport à une constante.'
    ),
    "are too many or too long to be solved.": "sont trop nombreuses ou trop longues à résoudre.",
    "holds no positive value.": "ne contient aucune valeur positive.",
    '"{}" needs a lone symbol on one side.': '"{}" doit avoir un symbole seul d’un côté.',
    "is in {}, where {} is needed.": "est en {}, alors qu’il faut des {}.",
    '"{}" is not a name like x, T_1 or lambda_v.': '"{}" n’est pas un nom comme x ou T_1.',
    "must be [low, high], two numbers in order.": "doit être [min, max], dans cet ordre.",
    "has at most {} pieces.": "compte au plus {} morceaux.",
    "must go from left to right.": "doit aller de gauche à droite.",
    "must have positive abscissas, on a logarithmic axis.": (
        "doit avoir des abscisses positives, sur un axe logarithmique."
    ),
    "each piece must start where the last one stops.": (
        "chaque morceau doit commencer où finit le précédent."
    ),
    "a piece under a tenth of the width cannot be drawn.": (
        "un morceau de moins d’un dixième de la largeur ne peut pas être tracé."
    ),
    "the curve has none of these. Remove the list.": (
        "la courbe n’a aucune de ces caractéristiques. Retirez la liste."
    ),
    'is not in the form "{}".': 'n’est pas sous la forme "{}".',
    "must be one of {}.": "doit valoir l’une de ces valeurs : {}.",
    "has components of different dimensions.": "a des composantes de dimensions différentes.",
    'as a vector, needs "define" and no domain.': "est un vecteur : il lui faut une définition.",
    **{said.en: said.fr for said in MISUSE.values()},
    "must list from 1 to {} members.": "doit compter de 1 à {} éléments.",
    '"{}" cannot be a member of a set.': '"{}" ne peut pas être un élément d’un ensemble.',
    "has members of different dimensions.": "a des éléments de dimensions différentes.",
    "must be positive, and have the reference's dimension.": (
        "doit être positif, et avoir la dimension de la réponse."
    ),
    'must have a unit, and be under half of "modulo".': (
        'doit avoir une unité, et rester sous la moitié de "modulo".'
    ),
    "is too wide.": "est trop large.",
    "{} takes at least {}, not {}.": "{} prend au moins {}, et non {}.",
    "{} takes {}, not {}.": "{} prend {}, et non {}.",
    "{}: it is undefined for these arguments. Is one of them zero?": (
        "{} n’est pas défini pour ces arguments. L’un d’eux est-il nul ?"
    ),
    "{}: argument {} must be a formula.": "{} : l’argument {} doit être une formule.",
    "{}: give a coefficient and a value for each species.": (
        "{} : donnez un coefficient et une valeur pour chaque espèce."
    ),
    '{}: it differentiates with respect to "{}", which is not a symbol.': (
        '{} dérive par rapport à "{}", qui n’est pas un symbole.'
    ),
    '{}: "{}" does not depend on "{}". Declare the unknown function with "of: [{}]".': (
        '{} : "{}" ne dépend pas de "{}". Déclarez la fonction inconnue avec "of: [{}]".'
    ),
}


def translated(message: str | Exception) -> str:
    """Return a message in French, or else as it is."""
    if not isinstance(message, QuestionError):
        return _looked_up(str(message))
    cause = message.__context__
    if isinstance(cause, NotationError | NotHomogeneous):
        return f"{message.field} : {cause.explain('fr')}"
    return f"{message.field} : {_looked_up(message.problem)}"


def _looked_up(english: str) -> str:
    for known, french in _FRENCH.items():
        if found := re.fullmatch("(.+?)".join(map(re.escape, known.split("{}"))), english):
            return french.format(*found.groups())
    return english
