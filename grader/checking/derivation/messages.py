"""What is said of a derivation. No sentence holds any part of a law or of the result."""

from grader.language import Text

AT_LINE = Text("Line {line}: {feedback}", "Ligne {line} : {feedback}")
FALSE = Text(
    "The dimensions agree, but this equality does not hold in this problem.",
    "Les dimensions concordent, mais cette égalité n’est pas vérifiée dans ce problème.",
)
NO_CONSTANT = Text(
    "No constant makes this hold everywhere: put it back into the equation that it comes from.",
    "Aucune constante ne rend cette égalité vraie partout : reportez-la dans l’équation dont elle "
    "provient.",
)
NO_SOLUTION = {
    "homogeneous": Text(
        "This is not a solution of the homogeneous equation: put it back into that equation.",
        "Ce n’est pas une solution de l’équation homogène : reportez-la dans cette équation.",
    ),
    "particular": Text(
        "This is not a particular solution: put it back into the equation.",
        "Ce n’est pas une solution particulière : reportez-la dans l’équation.",
    ),
}
THROUGH_A_NAME = Text(
    "This fails with {name} as you define it on line {other}: the slip is on line {other} or on "
    "line {line}.",
    "Cette égalité est fausse avec {name} tel que vous le définissez ligne {other} : l’erreur est "
    "ligne {other} ou ligne {line}.",
)
OTHERWISE_RIGHT = Text(
    "The result is right, and no other line is false.",
    "Le résultat est juste, et aucune autre ligne n’est fausse.",
)
TERM_SIGN = Text("One term has the wrong sign.", "Un terme n’a pas le bon signe.")
FACTOR = Text("A numerical factor is wrong.", "Un facteur numérique est faux.")
REACHED_ANYWAY = Text(
    "The result is right, but not the way to it.",
    "Le résultat est juste, mais pas le raisonnement qui y mène.",
)
UNFINISHED = Text(
    "No line is false, but the result is not reached.",
    "Aucune ligne n’est fausse, mais le résultat n’est pas atteint.",
)
NAMES_LEFT = Text(
    "No line is false, but the result must be written without {names}.",
    "Aucune ligne n’est fausse, mais le résultat doit être exprimé sans {names}.",
)
ON_BOTH_SIDES = Text(
    "No line is false, but the equation is still to be solved for {name}.",
    "Aucune ligne n’est fausse, mais il reste à isoler {name}.",
)
NOT_SOLVED = Text(
    "This is true, but it is not solved for {name}, so your teacher will mark this answer.",
    "Cette ligne est juste, mais {name} n’y est pas isolé : votre professeur notera cette réponse.",
)
NOT_COMBINED = Text(
    "No line is false, but they are not combined into one equation, so your teacher will mark "
    "this answer.",
    "Aucune ligne n’est fausse, mais elles ne sont pas réunies en une seule équation : votre "
    "professeur notera cette réponse.",
)
NO_WORKING = Text(
    "The result alone is not enough: show how it comes from the laws.",
    "Le résultat seul ne suffit pas : montrez comment il découle des lois.",
)
STEP_MISSING = Text(
    "No line is false, but a step seems to be missing. Your teacher will mark this answer.",
    "Aucune ligne n’est fausse, mais il semble manquer une étape. Votre professeur notera cette "
    "réponse.",
)
UNDECIDED = Text(
    "This could not be checked, so your teacher will mark this answer.",
    "Cette ligne n’a pas pu être vérifiée : votre professeur notera cette réponse.",
)
VECTORS_TOO_HARD = Text(
    "These vectors could not be projected on the basis.",
    "Ces vecteurs n’ont pas pu être projetés sur la base.",
)
INTEGRAL = Text(
    "An integral is checked only if it has both bounds, and is of a simple, known function.",
    "Une intégrale n’est vérifiée que si elle a ses deux bornes et porte sur une fonction simple "
    "et connue.",
)
LIMIT = Text(
    "A limit is checked only if it is that of a known function at infinity.",
    "Une limite n’est vérifiée que si c’est celle d’une fonction connue à l’infini.",
)
SEGMENT = Text(
    "A length named by its two ends is checked only once it is given in the question's symbols.",
    "Une longueur nommée par ses extrémités n’est vérifiée que si elle est d’abord exprimée avec "
    "les symboles de l’énoncé.",
)
OTHER_SENSE = Text(
    "A letter of the question seems to stand for something else here.",
    "Une lettre de l’énoncé semble désigner ici une autre grandeur.",
)
UNUSUAL_ENERGY = Text(
    "This is not the usual expression of this energy, and no other line uses it.",
    "Ce n’est pas l’expression habituelle de cette énergie, et aucune autre ligne ne l’utilise.",
)
UNUSED = Text(
    "The definitions of {names} are never used, so they were not checked.",
    "Les définitions de {names} ne sont pas utilisées : elles n’ont donc pas été vérifiées.",
)
ONE_UNUSED = Text(
    "The definition of {names} is never used, so it was not checked.",
    "La définition de {names} n’est pas utilisée : elle n’a donc pas été vérifiée.",
)
UNCHECKED_MEMBER = Text(
    "The result is right, but a step before it could not be checked, so your teacher will mark "
    "this answer.",
    "Le résultat est juste, mais une étape qui le précède n’a pas pu être vérifiée : votre "
    "professeur notera cette réponse.",
)
OTHER_NAME = Text(
    "This is not a name of the question, so your teacher will mark this answer.",
    "Cette notation n’est pas celle de l’énoncé : votre professeur notera cette réponse.",
)
