"""What is said of a text that cannot be read, in both languages."""

from grader.language import Text
from grader.notation.limits import (
    MAX_DEPTH,
    MAX_LENGTH,
    MAX_LINES,
    MAX_OWN_NAMES,
    MAX_SLOW_CALLS,
    MAX_WORD,
    MAX_WORKING,
)

# reason -> (the verdict's code, the sentence)
REASONS: dict[str, tuple[str, Text]] = {
    "empty": ("empty", Text("No answer was given.", "Aucune réponse n’a été donnée.")),
    "character": (
        "syntax",
        Text("“{text}” has no meaning here.", "« {text} » n’a pas de sens à cet endroit."),
    ),
    "unfinished": (
        "syntax",
        Text("A term is missing here.", "Il manque un terme à cet endroit."),
    ),
    "unclosed": (
        "syntax",
        Text("This “{text}” is never closed.", "Ce signe « {text} » n’est jamais refermé."),
    ),
    "unopened": (
        "syntax",
        Text("This “{text}” closes nothing.", "Ce signe « {text} » ne referme rien."),
    ),
    "operator": (
        "syntax",
        Text(
            "An operator is missing before this number.", "Il manque un opérateur avant ce nombre."
        ),
    ),
    "parallel": (
        "syntax",
        Text(
            "“//” stands only between resistances or impedances in parallel. Put them in brackets "
            "of their own, as in (R1 // R2). To divide, type one slash.",
            "« // » ne s’écrit qu’entre des résistances ou des impédances en parallèle. Mettez-les "
            "seules entre parenthèses, comme dans (R1 // R2). Pour diviser, une barre suffit.",
        ),
    ),
    "arguments": (
        "syntax",
        Text(
            "“{name}” does not take this number of arguments.",
            "« {name} » ne prend pas ce nombre d’arguments.",
        ),
    ),
    "derivative": (
        "syntax",
        Text(
            "This derivative cannot be read. Write it like dT/dx, d²T/dx² or diff(T,x,2).",
            "Cette dérivée est illisible. Écrivez-la comme dT/dx, d²T/dx² ou diff(T,x,2).",
        ),
    ),
    "value_at": (
        "syntax",
        Text(
            "Write “{name}” without the point where it is taken, or put * before the bracket.",
            "Écrivez « {name} » sans préciser en quel point, ou mettez * avant la parenthèse.",
        ),
    ),
    "other_point": (
        "ambiguous",
        Text(
            "The point where a derivative is taken cannot be checked here. Your teacher will mark "
            "this answer.",
            "Le point où une dérivée est prise ne peut pas être vérifié ici. Votre professeur "
            "notera cette réponse.",
        ),
    ),
    "uncertainty": (
        "syntax",
        Text(
            "This uncertainty cannot be read. Write it like (1.25 ± 0.02) m.",
            "Cette incertitude est illisible. Écrivez-la comme (1,25 ± 0,02) m.",
        ),
    ),
    "components": (
        "syntax",
        Text(
            "List the {count} components in brackets, with “;” between them.",
            "Donnez les {count} composantes entre parenthèses, séparées par « ; ».",
        ),
    ),
    "set_wanted": (
        "wrong_kind",
        Text(
            "A list of values is expected, such as {{a ; b}} or “a or b”.",
            "On attend une liste de valeurs, comme {{a ; b}} ou « a ou b ».",
        ),
    ),
    "two_signs": (
        "ambiguous",
        Text(
            "With ± twice, it is not clear which signs go together. Write the values out.",
            "Avec deux ±, on ne sait pas quels signes vont ensemble. Écrivez chaque valeur.",
        ),
    ),
    "pieces": (
        "ambiguous",
        Text(
            "Give each case with its condition, like “a if r < R; b otherwise”.",
            "Donnez chaque cas avec sa condition, comme dans « a si r < R ; b sinon ».",
        ),
    ),
    "interval": (
        "syntax",
        Text(
            "This interval cannot be read. Write it like x ∈ [a ; b] or a < x < b.",
            "Cet intervalle est illisible. Écrivez-le comme x ∈ [a ; b] ou a < x < b.",
        ),
    ),
    "other_grouping": (
        "ambiguous",
        Text(
            "“{formula}” may or may not be the species asked for. Your teacher will mark this.",
            "« {formula} » n’est peut-être pas l’espèce demandée. Votre professeur en jugera.",
        ),
    ),
    "bare_vector": (
        "ambiguous",
        Text(
            "With or without its arrow, “{name}” is a vector here. Write ‖{name}‖ for its norm.",
            "Avec ou sans flèche, « {name} » est ici un vecteur. Écrivez ‖{name}‖ pour sa norme.",
        ),
    ),
    "double_cross": (
        "ambiguous",
        Text(
            "Put brackets round the cross product that is done first.",
            "Mettez entre parenthèses le produit vectoriel à effectuer en premier.",
        ),
    ),
    "turning_basis": (
        "ambiguous",
        Text(
            "This basis may turn, so work out the derivative of the vector yourself.",
            "Cette base peut tourner : calculez vous-même la dérivée du vecteur.",
        ),
    ),
    "many_products": (
        "too_large",
        Text("This vector is too long to work out.", "Ce vecteur est trop long à calculer."),
    ),
    "held": (
        "syntax",
        Text(
            "The subscript of a partial derivative must list the function’s other variables.",
            "L’indice d’une dérivée partielle doit donner les autres variables de la fonction.",
        ),
    ),
    "unknown_symbol": (
        "unknown_symbol",
        Text(
            "“{name}” is not a symbol of this question.",
            "« {name} » n’est pas un symbole de cette question.",
        ),
    ),
    "unknown_unit": (
        "unknown_unit",
        Text("“{name}” is not a known unit.", "« {name} » n’est pas une unité connue."),
    ),
    "two_readings": (
        "ambiguous",
        Text(
            "This can be read as {first} or as {second}.{more} Add brackets to say which you mean.",
            "Cela peut se lire {first} ou {second}.{more} Ajoutez des parenthèses pour trancher.",
        ),
    ),
    "two_values": (
        "ambiguous",
        Text(
            "This can be read as {first} or as {second}. Write the one you mean.",
            "Cela peut se lire {first} ou {second}. Écrivez la forme voulue.",
        ),
    ),
    "many_readings": (
        "ambiguous",
        Text(
            "This can be read in too many ways. Put brackets round denominators and arguments.",
            "Il y a trop de lectures possibles. Mettez les dénominateurs et les arguments entre "
            "parenthèses.",
        ),
    ),
    "which_variable": (
        "ambiguous",
        Text(
            "“{name}” depends on several variables: write the derivative like ∂{name}/∂{variable}.",
            "« {name} » dépend de plusieurs variables : écrivez la dérivée comme "
            "∂{name}/∂{variable}.",
        ),
    ),
    "formula_wanted": (
        "wrong_kind",
        Text(
            "A formula is expected: give the quantity asked for in terms of the symbols.",
            "On attend une expression littérale : exprimez la grandeur demandée à l’aide des "
            "symboles.",
        ),
    ),
    "number_wanted": (
        "wrong_kind",
        Text(
            "A number is expected, followed by its unit if it has one.",
            "On attend une valeur numérique, suivie de son unité s’il y en a une.",
        ),
    ),
    "equation_wanted": (
        "wrong_kind",
        Text(
            "An equation is expected: two sides and one “=”.",
            "On attend une équation : deux membres et un seul « = ».",
        ),
    ),
    "inequality_wanted": (
        "wrong_kind",
        Text(
            "An inequality is expected: two sides and one of <, ≤, ≪, >, ≥, ≫.",
            "On attend une inégalité : deux membres et un seul des signes <, ≤, ≪, >, ≥, ≫.",
        ),
    ),
    "undefined": (
        "undefined",
        Text(
            "This has no value: look for a division by zero, or a function outside its domain.",
            "Cette expression n’a pas de valeur : cherchez une division par zéro, ou une fonction "
            "hors de son domaine.",
        ),
    ),
    "too_long": (
        "too_large",
        Text(
            f"An answer holds at most {MAX_LENGTH} characters.",
            f"Une réponse compte au plus {MAX_LENGTH} caractères.",
        ),
    ),
    "long_working": (
        "too_large",
        Text(
            f"A derivation holds at most {MAX_LINES} lines and {MAX_WORKING} characters.",
            f"Une démonstration compte au plus {MAX_LINES} lignes et {MAX_WORKING} caractères.",
        ),
    ),
    "many_names": (
        "too_large",
        Text(
            f"A derivation brings in at most {MAX_OWN_NAMES} names of its own.",
            f"Une démonstration introduit au plus {MAX_OWN_NAMES} notations.",
        ),
    ),
    "whole_point": (
        "syntax",
        Text(
            "Give “{name}” one value for each of its variables.",
            "Donnez à « {name} » une valeur pour chacune de ses variables.",
        ),
    ),
    "many_statements": (
        "too_large",
        Text(
            "This answer has too many statements or definitions.",
            "Cette réponse compte trop d’énoncés ou de définitions.",
        ),
    ),
    "two_answers": (
        "ambiguous",
        Text(
            "Both “{first}” and “{second}” could be your answer. Keep only one.",
            "« {first} » et « {second} » peuvent tous deux être votre réponse. N’en gardez qu’un.",
        ),
    ),
    "question_number": (
        "ambiguous",
        Text(
            "“{number}” may be the question’s number or part of your answer. Leave out the "
            "question’s number, or write the calculation without a space.",
            "« {number} » peut être le numéro de la question ou faire partie de la réponse. "
            "Retirez le numéro, ou écrivez le calcul sans espace.",
        ),
    ),
    "unit_or_word": (
        "ambiguous",
        Text(
            "“{word}” may be part of the unit or a comment. Give the number and its unit alone.",
            "« {word} » peut faire partie de l’unité ou être un commentaire. Donnez le nombre et "
            "son unité seuls.",
        ),
    ),
    "ratio_in_words": (
        "ambiguous",
        Text(
            "“{ratio}” may be a quotient. Work it out, and give one number with its unit.",
            "« {ratio} » peut être un quotient. Calculez-le, et donnez un seul nombre avec son "
            "unité.",
        ),
    ),
    "left_side": (
        "ambiguous",
        Text(
            "“{left}” may not be the quantity asked for. End with “{name} = …”.",
            "« {left} » n’est peut-être pas la grandeur demandée. Terminez par « {name} = … ».",
        ),
    ),
    "colon": (
        "ambiguous",
        Text(
            "The colon in “{text}” may be a division. Write / to divide, or else begin a new line.",
            "Les deux-points de « {text} » peuvent être une division. Écrivez / pour diviser, "
            "sinon passez à la ligne.",
        ),
    ),
    "weighty_remark": (
        "ambiguous",
        Text(
            "“{remark}” may change or contradict your answer. Give the answer alone.",
            "« {remark} » peut modifier ou contredire votre réponse. Donnez la réponse seule.",
        ),
    ),
    "unclear_definition": (
        "ambiguous",
        Text(
            "It is not clear what “{name}” stands for. Write your answer without defining it.",
            "On ne sait pas ce que désigne « {name} ». Écrivez votre réponse sans le définir.",
        ),
    ),
    "too_deep": (
        "too_large",
        Text(
            f"An answer holds at most {MAX_DEPTH} levels of nesting.",
            f"Une réponse compte au plus {MAX_DEPTH} niveaux d’imbrication.",
        ),
    ),
    "long_word": (
        "too_large",
        Text(
            f"Put a space or an operator at least every {MAX_WORD} letters.",
            f"Mettez une espace ou un opérateur au moins toutes les {MAX_WORD} lettres.",
        ),
    ),
    "huge_number": (
        "too_large",
        Text(
            "A number is too large or too small to compute with.",
            "Un nombre est trop grand ou trop petit pour être calculé.",
        ),
    ),
    "huge_derivative": (
        "too_large",
        Text(
            "This derivative is too long to work out.", "Cette dérivée est trop longue à calculer."
        ),
    ),
    "slow_calls": (
        "too_large",
        Text(
            f"An answer holds at most {MAX_SLOW_CALLS} factorials and error functions.",
            f"Une réponse compte au plus {MAX_SLOW_CALLS} factorielles et fonctions d’erreur.",
        ),
    ),
    "no_option": (
        "syntax",
        Text(
            "Answer with the letter of an option, from A to {last}.",
            "Répondez par la lettre d’une proposition, de A à {last}.",
        ),
    ),
    "one_option": (
        "wrong_kind",
        Text("Choose a single option.", "Choisissez une seule proposition."),
    ),
    "cell_count": (
        "syntax",
        Text(
            "{wanted} cells are expected, separated by “;”, and there are {found}.",
            "On attend {wanted} cases séparées par « ; », et il y en a {found}.",
        ),
    ),
    "not_a_point": (
        "syntax",
        Text(
            "“{text}” is not a point. Give two numbers for each, with no unit: 0 20; 1.5 12; 3 8.",
            "« {text} » n’est pas un point. Donnez deux nombres par point, sans unité : "
            "0 20 ; 1,5 12 ; 3 8.",
        ),
    ),
    "few_points": (
        "wrong_kind",
        Text("A curve needs at least two points.", "Il faut au moins deux points pour une courbe."),
    ),
    "off_the_axes": (
        "wrong_kind",
        Text(
            "The point “{text}” is off the axes. Use their units, and give the abscissa first.",
            "Le point « {text} » sort du repère. Prenez les unités des axes, l’abscisse d’abord.",
        ),
    ),
    "several_curves": (
        "ambiguous",
        Text(
            "This drawing has several heights for one abscissa. Draw a single curve.",
            "Ce tracé a plusieurs ordonnées pour une même abscisse. Tracez une seule courbe.",
        ),
    ),
    "curve_unfinished": (
        "wrong_kind",
        Text(
            "The curve must go from one end of the horizontal axis to the other.",
            "La courbe doit aller d’un bout à l’autre de l’axe horizontal.",
        ),
    ),
    "reaction_wanted": (
        "wrong_kind",
        Text(
            "A reaction is expected: reactants, “=” or “→”, then products.",
            "On attend une équation de réaction : les réactifs, « = » ou « → », puis les produits.",
        ),
    ),
    "species": (
        "syntax",
        Text(
            "“{text}” is not a chemical formula. Write it like 2 CO2(g) or Fe^3+(aq).",
            "« {text} » n’est pas une formule chimique. Écrivez par exemple 2 CO2(g) ou Fe^3+(aq).",
        ),
    ),
    "element": (
        "unknown_symbol",
        Text("“{name}” is not a chemical element.", "« {name} » n’est pas un élément chimique."),
    ),
}
