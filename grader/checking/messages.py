"""What a teacher would write in the margin. No sentence here holds any part of the reference."""

from grader.language import Text

CORRECT = Text("Correct.", "C’est juste.")
NEEDS_TEACHER = Text(
    "Your teacher will read and mark this answer.", "Votre professeur lira et notera cette réponse."
)
OTHER_READING = Text(
    "This can be read in more than one way, so your teacher will mark it. Brackets would remove "
    "the doubt.",
    "Cela peut se lire de plusieurs façons : votre professeur notera cette réponse. Des "
    "parenthèses lèveraient le doute.",
)
KNOWN_MISTAKE = Text("This is a common mistake.", "C’est une erreur classique.")

IN_UNIT = Text("is in {unit}", "s’exprime en {unit}")
NO_DIMENSION = Text("has no dimension", "est sans dimension")
ODD_DIMENSION = Text(
    "has a dimension that depends on an exponent", "a une dimension qui dépend d’un exposant"
)
NOT_HOMOGENEOUS = {
    "sum": Text(
        "Not homogeneous: {first} {first_unit} but {second} {second_unit}, so they cannot be "
        "added.",
        "Non homogène : {first} {first_unit} alors que {second} {second_unit} ; on ne peut pas les "
        "additionner.",
    ),
    "sides": Text(
        "Not homogeneous: {first} {first_unit} but {second} {second_unit}, so they cannot be "
        "compared.",
        "Non homogène : {first} {first_unit} alors que {second} {second_unit} ; on ne peut pas les "
        "comparer.",
    ),
    "argument": Text(
        "Not homogeneous: {first} {first_unit}, but the argument of {function} must have no "
        "dimension.",
        "Non homogène : {first} {first_unit}, or l’argument de {function} doit être sans "
        "dimension.",
    ),
    "exponent": Text(
        "Not homogeneous: {first} {first_unit}, but an exponent must have no dimension.",
        "Non homogène : {first} {first_unit}, or un exposant doit être sans dimension.",
    ),
}
WHOLE_EXPONENT = Text(
    "If the exponent goes on, put it all in brackets.",
    "Si l’exposant continue, mettez-le en entier entre parenthèses.",
)
WRONG_DIMENSION = Text(
    "Check the dimension: your formula {found}, whereas the quantity asked for {wanted}.",
    "Vérifiez la dimension : votre expression {found}, alors que la grandeur demandée {wanted}.",
)
CIRCULAR = Text(
    "Your answer uses {name}, which is the very thing asked for.",
    "Votre réponse fait intervenir {name}, qui est justement la grandeur demandée.",
)

_INVERSE = Text(
    "This is upside down: check what goes above and below the bar.",
    "Le rapport est à l’envers : vérifiez ce qui va au numérateur et au dénominateur.",
)
_SIGN = Text(
    "Check the sign: which way is the quantity counted as positive?",
    "Attention au signe : dans quel sens la grandeur est-elle comptée positivement ?",
)
FORMULA = {
    "inverse": _INVERSE,
    "sign": _SIGN,
    "power_of_ten": Text(
        "The symbols are in the right places, but a power of ten is wrong. A formula needs no "
        "conversion of units.",
        "Les symboles sont bien placés, mais une puissance de dix est fausse. Une expression "
        "littérale ne demande aucune conversion d’unité.",
    ),
    "factor": Text(
        "The symbols are in the right places, but the numerical factor is wrong.",
        "Les symboles sont bien placés, mais le facteur numérique est faux.",
    ),
    "swapped_symbols": Text(
        "Two symbols are mixed up: check what each one stands for.",
        "Deux symboles ont été confondus : vérifiez ce que chacun désigne.",
    ),
    "wrong": Text(
        "This is not the right expression, though its dimension is right. Try it on a "
        "limiting case.",
        "Ce n’est pas la bonne expression, même si sa dimension convient. Testez-la sur un "
        "cas limite.",
    ),
}
NO_REAL_VALUE = Text(
    "Your expression has no real value for some allowed values of the symbols: check the signs "
    "under roots and logarithms.",
    "Votre expression n’a pas de valeur réelle pour certaines valeurs permises des symboles : "
    "vérifiez les signes sous les racines et les logarithmes.",
)
NO_SUCH_ANGLE = Text(
    "Your expression has no real value for some allowed values of the symbols: a sine or a cosine "
    "lies between −1 and 1.",
    "Votre expression n’a pas de valeur réelle pour certaines valeurs permises des symboles : un "
    "sinus ou un cosinus est compris entre −1 et 1.",
)
WRONG_FAMILY = Text(
    "This is not the general solution: put it back into the equation, and count the free "
    "constants.",
    "Ce n’est pas la solution générale : reportez-la dans l’équation et comptez les "
    "constantes libres.",
)

WRONG_EQUATION = Text(
    "This equation is homogeneous, but it is not the one asked for. Go over the balance term "
    "by term.",
    "Cette équation est homogène, mais ce n’est pas celle qui est demandée. Reprenez le "
    "bilan terme "
    "à terme.",
)
ALWAYS_TRUE = Text(
    "This holds whatever the values, so it says nothing about the problem.",
    "Cette égalité est toujours vraie : elle n’apprend rien sur le problème.",
)
TERM_SIGN = Text(
    "One term has the wrong sign: check what is gained and what is lost.",
    "Un terme n’a pas le bon signe : vérifiez ce qui est reçu et ce qui est cédé.",
)
EXTRA_SOLUTIONS = Text(
    "This equation has solutions that the problem does not: a factor in it can be zero.",
    "Cette équation admet des solutions étrangères au problème : l’un de ses facteurs peut "
    "s’annuler.",
)
WRONG_INEQUALITY = Text(
    "This condition is homogeneous, but it does not set the right limit.",
    "Cette condition est homogène, mais elle ne fixe pas la bonne limite.",
)
WRONG_DIRECTION = Text(
    "Check the direction of the inequality on an extreme case.",
    "Vérifiez le sens de l’inégalité sur un cas extrême.",
)
WRONG_STRICTNESS = Text("Think about the case of equality.", "Réfléchissez au cas d’égalité.")
MUCH_LESS = Text(
    "“Smaller than” (<) and “negligible beside” (≪) are different conditions: which is meant here?",
    "« Inférieur à » (<) et « négligeable devant » (≪) sont deux conditions différentes : laquelle "
    "convient ici ?",
)

NUMBER = {
    "inverse": _INVERSE,
    "sign": _SIGN,
    "power_of_ten": Text(
        "The order of magnitude is wrong: check the powers of ten and the conversions of units.",
        "L’ordre de grandeur est faux : vérifiez les puissances de dix et les conversions "
        "d’unités.",
    ),
    "factor": Text(
        "A simple factor is missing or extra: check your formula's coefficients, which data you "
        "put in it, and their units.",
        "Un facteur simple manque ou est en trop : vérifiez les coefficients de votre formule, les "
        "données que vous y reportez et leurs unités.",
    ),
    "celsius_kelvin": Text(
        "Degrees Celsius and kelvins are mixed up. A temperature changes by 273.15 from one to the "
        "other; a difference of temperatures does not.",
        "Degrés Celsius et kelvins sont confondus. Une température change de 273,15 de l’un à "
        "l’autre ; un écart de température ne change pas.",
    ),
    "unit_missing": Text(
        "The unit is missing: a value means nothing without it.",
        "Il manque l’unité : une valeur n’a pas de sens sans elle.",
    ),
    "unit_required": Text(
        "The value is right, but it was asked for in {unit}.",
        "La valeur est juste, mais elle était demandée en {unit}.",
    ),
    "figures": Text(
        "The value is right, but it should be written with {figures} significant figures.",
        "La valeur est juste, mais il faut l’écrire avec {figures} chiffres significatifs.",
    ),
    "wrong_dimension": Text(
        "{unit} is not a unit of the quantity asked for.",
        "{unit} n’est pas une unité de la grandeur demandée.",
    ),
    "wrong": Text(
        "This is not the right value. Check the formula, then the data and their units.",
        "Ce n’est pas la bonne valeur. Vérifiez la formule, puis les données et leurs unités.",
    ),
}
ONE_FIGURE = Text(
    "The value is right, but it should be written with a single significant figure.",
    "La valeur est juste, mais il faut l’écrire avec un seul chiffre significatif.",
)
FIGURE_RANGE = Text("{low} to {high}", "{low} à {high}")
TOO_ROUNDED = Text(
    "This is rounded too much to be checked: give at least two significant figures.",
    "C’est trop arrondi pour être vérifié : donnez au moins deux chiffres significatifs.",
)
HERTZ_OR_RADIANS = Text(
    "A frequency (Hz) and an angular frequency (rad/s) are different quantities.",
    "Une fréquence (Hz) et une pulsation (rad/s) sont deux grandeurs différentes.",
)
MIXED_UNITS = Text(
    "Not homogeneous: the components do not all have the same dimension.",
    "Non homogène : les composantes n’ont pas toutes la même dimension.",
)
THOUSANDS = Text(
    "In English, {typed} is read as {whole}. If you mean {decimal}, write it with a point.",
    "En anglais, {typed} se lit {whole}. Pour {decimal}, écrivez un point.",
)
NO_UNIT_NO_SIZE = Text(
    "The unit is missing, and the power of ten depends on it. Give the unit, and check both.",
    "Il manque l’unité, dont dépend la puissance de dix. Donnez l’unité, et vérifiez les deux.",
)
ALSO_NO_UNIT = Text("The unit is missing too.", "Il manque aussi l’unité.")

WRONG_CHOICE = Text("This is not the right choice.", "Ce n’est pas le bon choix.")
WRONG_SELECTION = Text(
    "This is not the right selection: go through the options one by one.",
    "Ce n’est pas la bonne sélection : reprenez les propositions une à une.",
)
CELLS_RIGHT = Text("Cells right: {right} of {total}.", "Cases justes : {right} sur {total}.")
CELL = Text("Cell {number}", "Case {number}")
LABELLED = Text("{label}: {feedback}", "{label} : {feedback}")

REACTION = {
    "unbalanced": Text(
        "This is not balanced: count {what} on each side.",
        "L’équation n’est pas ajustée : comptez {what} de chaque côté.",
    ),
    "wrong_species": Text(
        "These are not the right reactants and products.",
        "Ce ne sont pas les bons réactifs et produits.",
    ),
    "reversed": Text(
        "Check which species are used up and which are formed.",
        "Vérifiez quelles espèces sont consommées et lesquelles sont formées.",
    ),
    "states": Text(
        "Give the right physical state of each species: (s), (l), (g) or (aq).",
        "Précisez le bon état physique de chaque espèce : (s), (l), (g) ou (aq).",
    ),
    "factor": Text(
        "This is balanced, but not for the amounts that the question fixes.",
        "L’équation est ajustée, mais pas pour les quantités que fixe l’énoncé.",
    ),
    "wrong": Text(
        "This is balanced, but the proportions are not those of this reaction.",
        "L’équation est ajustée, mais les proportions ne sont pas celles de cette réaction.",
    ),
}
ATOMS_OF = Text("the atoms of {element}", "les atomes de {element}")
CHARGES = Text("the charges", "les charges")
