"""What is said of a sketch. Each sentence names a feature, and none says what it should be."""

from grader.language import Text

MISSED = {
    "variation": Text(
        "The sense of variation is wrong{where}: work out where the quantity rises and falls.",
        "Le sens de variation est faux{where} : cherchez où la grandeur croît et où elle décroît.",
    ),
    "flat": Text(
        "The curve is too flat{where}: between which values does the quantity vary?",
        "La courbe est trop plate{where} : entre quelles valeurs la grandeur varie-t-elle ?",
    ),
    "start": Text(
        "The value at the left end is wrong: use the condition that holds there.",
        "La valeur à l’extrémité gauche est fausse : utilisez la condition qui y est imposée.",
    ),
    "end": Text(
        "The value at the right end is wrong: work it out, and place it on the axis.",
        "La valeur à l’extrémité droite est fausse : déterminez-la, puis placez-la sur l’axe.",
    ),
    "beside": Text(
        "A value is wrong on one side of {joint}.", "Une valeur est fausse d’un côté de {joint}."
    ),
    "joint": Text(
        "Check the continuity at {joint}: can the quantity jump there, and if so which way?",
        "Revoyez la continuité en {joint} : la grandeur peut-elle y sauter, et dans quel sens ?",
    ),
    "extremum": Text(
        "An extremum is missing or misplaced{where}: look for where the slope is zero.",
        "Un extremum manque ou est mal placé{where} : cherchez où la pente s’annule.",
    ),
    "far": Text(
        "The asymptotic behaviour is wrong: what becomes of the slope far along the axis?",
        "Le comportement asymptotique est faux : que devient la pente loin sur l’axe ?",
    ),
    "limit": Text(
        "The curve does not tend to the right limit.", "La courbe ne tend pas vers la bonne limite."
    ),
    "curvature": Text(
        "The curvature is wrong{where}: is the second derivative positive, negative or zero?",
        "La courbure est fausse{where} : la dérivée seconde est-elle positive, négative ou nulle ?",
    ),
    "first_slope": Text(
        "The curve starts in the wrong way: work out its slope at the left end.",
        "Le départ de la courbe est faux : déterminez sa pente à l’extrémité gauche.",
    ),
    "corner": Text(
        "The curve has a corner{where}: can its slope jump? If you typed points, give more.",
        "La courbe a un point anguleux{where} : sa pente peut-elle sauter ? Si vous avez saisi "
        "des points, donnez-en davantage.",
    ),
    "steeper": Text(
        "Compare the slopes on each side of {joint}: which must be the steeper?",
        "Comparez les pentes de part et d’autre de {joint} : laquelle doit être la plus forte ?",
    ),
    "knee": Text(
        "The curve does not bend at the right place: work out where its asymptotes meet.",
        "La courbe ne change pas de pente au bon endroit : cherchez où ses asymptotes se coupent.",
    ),
    "step": Text(
        "The curve does not change level at the right place: work out where it is halfway.",
        "La courbe ne change pas de palier au bon endroit : cherchez où elle est à mi-hauteur.",
    ),
    "arm_in": Text(
        "The slope before the bend is wrong: work out the asymptote on the left.",
        "La pente avant le coude est fausse : déterminez l’asymptote de gauche.",
    ),
    "arm_out": Text(
        "The slope after the bend is wrong: work out the asymptote on the right.",
        "La pente après le coude est fausse : déterminez l’asymptote de droite.",
    ),
    "scale": Text(
        "The curve is not to scale{where}: compute a few points, and go through them.",
        "La courbe n’est pas à l’échelle{where} : calculez quelques points, et passez par eux.",
    ),
}
WHERE = Text(" between {start} and {end}", " entre {start} et {end}")
FEATURES_RIGHT = Text(
    "Features right: {right} of {total}.", "Caractéristiques justes : {right} sur {total}."
)
TOO_CLOSE = Text(
    "This sketch is too close to call: your teacher will mark it.",
    "Ce tracé est trop difficile à départager : votre professeur le notera.",
)
