"""What is wrong with the spec of a sketch, each with its mend."""

from grader.exercise.spec.said import Said

NO_CURVE = (
    Said('"sketch" is missing here.', 'Il manque "sketch" ici.'),
    Said(
        'Name the curve: "sketch: {x: x, to: L, y: T}".',
        'Nommez la courbe : "sketch: {x: x, to: L, y: T}".',
    ),
)
RESULT_ON_AXIS = (
    Said(
        "The axis would show a result that is asked for.", "L’axe montrerait un résultat demandé."
    ),
    Said(
        'Only the last "to" may name a result: write the other bounds with the data.',
        'Seul le dernier "to" peut nommer un résultat : écrivez le reste avec les données.',
    ),
)
RESULT_AS_LEVEL = (
    Said(
        "A level that is a result would show its value on the axis.",
        "Un niveau qui est un résultat montrerait sa valeur sur l’axe.",
    ),
    Said('Add "graduated: false", or remove it.', 'Ajoutez "graduated: false", ou retirez-le.'),
)
NO_SCALE = (
    Said("A drawing to scale needs a graduated axis.", "Un tracé à l’échelle exige un axe gradué."),
    Said('Remove "graduated: false".', 'Retirez "graduated: false".'),
)
BACKWARDS = (
    Said('"from" must be less than "to".', '"from" doit être inférieur à "to".'),
    Said("List the pieces from left to right.", "Listez les morceaux de gauche à droite."),
)
TOO_SLOW = (
    Said("This curve takes too long.", "Cette courbe prend trop de temps."),
    Said("Ask less of its models.", "Demandez moins à ses modèles."),
)
UNDEFINED = (
    Said("This curve is undefined in places.", "Cette courbe n’est pas définie partout."),
    Said("Narrow its range.", "Réduisez son intervalle."),
)
