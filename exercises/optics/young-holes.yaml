level: year-2
minutes: 35
skills: [waves, sketching]
title: {fr: Trous d’Young et lame de verre, en: Young's holes and a glass plate}
statement:
  fr: |
    Une source ponctuelle S, monochromatique de longueur d’onde `lambda`, éclaire deux petits trous
    identiques, à égale distance d’elle : $S_1$ en $x = a/2$ et $S_2$ en $x = -a/2$, séparés de `a`.
    L’air a pour indice 1.

    On observe un point M d’abscisse `x` sur un écran parallèle au plan des trous, à la distance `D`,
    très grande devant `a` et `abs(x)`. Chaque trou y donnerait à lui seul l’intensité uniforme
    `I_0`. La différence de marche est $\delta = (SS_2M) - (SS_1M)$.
  en: |
    A point source S, of a single wavelength `lambda`, lights two small identical holes at equal
    distances from it: $S_1$ at $x = a/2$ and $S_2$ at $x = -a/2$, a distance `a` apart. The index of
    air is 1.

    We look at a point M at `x` on a screen parallel to the plane of the holes, at a distance `D`
    much larger than `a` and `abs(x)`. Each hole alone would give there the uniform intensity `I_0`.
    The path difference $\delta$ is the optical path through $S_2$ less that through $S_1$.
diagram:
  alt:
    fr: Deux rayons vont de S à M, l’un par le trou du haut, $S_1$, l’autre par celui du bas, $S_2$. L’axe `x` de l’écran pointe vers le haut.
    en: Two rays go from S to M, one through the upper hole, $S_1$, and one through the lower, $S_2$. The `x` axis of the screen points up.
  svg: |
    <svg viewBox="0 0 460 210" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <g stroke="#222" stroke-width="1.4" fill="none" stroke-linejoin="round">
        <path d="M30 100H400" stroke-width="0.9" stroke-dasharray="5 4"/>
        <path d="M130 25V66M130 74V126M130 134V175" stroke-width="3"/>
        <path d="M400 178V30" stroke-width="2"/>
        <path d="M400 40L400 14" stroke-width="1"/>
        <path d="M400 10L403.2 18.4L396.8 18.4z" fill="#222" stroke="none"/>
        <path d="M30 100L130 70L400 52" stroke="#c0392b"/>
        <path d="M85 83.5L77.9 89.0L76.0 82.9z" fill="#c0392b" stroke="none"/>
        <path d="M278.5 60.1L270.3 63.8L269.9 57.5z" fill="#c0392b" stroke="none"/>
        <path d="M30 100L130 130L400 52" stroke="#c0392b"/>
        <path d="M85 116.5L76.0 117.1L77.9 111.0z" fill="#c0392b" stroke="none"/>
        <path d="M278.5 87.1L271.3 92.5L269.5 86.4z" fill="#c0392b" stroke="none"/>
        <circle cx="30" cy="100" r="2.2" fill="#222"/>
        <circle cx="400" cy="52" r="2.2" fill="#222"/>
        <path d="M150 72L150 118" stroke-width="1"/>
        <path d="M150 122L146.8 113.6L153.2 113.6z" fill="#222" stroke="none"/>
        <path d="M150 72L153.2 80.4L146.8 80.4z" fill="#222" stroke="none"/>
        <path d="M130 190L396 190" stroke-width="1"/>
        <path d="M400 190L391.6 193.2L391.6 186.8z" fill="#222" stroke="none"/>
        <path d="M130 190L138.4 186.8L138.4 193.2z" fill="#222" stroke="none"/>
      </g>
      <text x="413" y="20">x</text>
      <text x="20" y="105" font-style="normal">S</text>
      <text x="146" y="60">S<tspan dy="4" font-size="12" font-style="normal">1</tspan></text>
      <text x="146" y="150">S<tspan dy="4" font-size="12" font-style="normal">2</tspan></text>
      <text x="416" y="57" font-style="normal">M</text>
      <text x="414" y="106" font-style="normal">O</text>
      <text x="161" y="94">a</text>
      <text x="265" y="207">D</text>
    </svg>
data:
  lambda: 633 nm among 450 532 589 633 650
  a: 0.40 mm from 0.20 to 0.60 by 0.05
  D: 1.50 m from 1.00 to 2.50 by 0.10
  n: {value: 1.52 from 1.46 to 1.62 by 0.02, label: {fr: indice de la lame, en: index of the plate}}
  thickness: {value: 12 µm from 6 to 20, hidden: true}
  x_1: {value: 23.4 mm, formula: "fringe_shift(plate_extra_path(n, thickness), a, D)", label: {fr: déplacement des franges, en: shift of the fringes}}
variables:
  x: {unit: m, domain: real}
  I_0: W/m^2
  e: m
assume:
  - n > 1
constraints:
  - x_1 < D/40
questions:
  - id: 1
    prompt:
      fr: Exprimer `delta` en fonction de `x`, à l’ordre le plus bas.
      en: Express `delta` in terms of `x`, to the lowest order.
    points: 2
    expected: delta = young_path_difference(x, a, D)
    mistakes:
      - answer: -a*x/D
        feedback:
          fr: Pour `x > 0`, le chemin par le trou du bas est le plus long.
          en: For `x > 0`, the path through the lower hole is the longer one.
      - answer: 2*a*x/D
        feedback:
          fr: Le développement de la racine carrée apporte un facteur 1/2.
          en: Expanding the square root brings a factor 1/2.
    solution:
      fr: |
        Les chemins de S aux deux trous sont égaux. Ensuite,
        $$S_2M = \sqrt{D^2 + (x + a/2)^2} \simeq D + \frac{(x + a/2)^2}{2D}$$
        et de même pour $S_1M$, avec $x - a/2$. Dans la différence, seuls restent les doubles produits.
      en: |
        The paths from S to the two holes are equal. After them,
        $$S_2M = \sqrt{D^2 + (x + a/2)^2} \simeq D + \frac{(x + a/2)^2}{2D}$$
        and likewise for $S_1M$, with $x - a/2$. In the difference, only the cross terms are left.
  - id: 2
    prompt:
      fr: Exprimer l’intensité `I` au point M.
      en: Express the intensity `I` at the point M.
    expected: I = two_wave_intensity(delta, lambda, I_0)
    mistakes:
      - answer: 2*I_0
        feedback:
          fr: Les deux ondes sont cohérentes. Ce sont leurs amplitudes qui s’ajoutent.
          en: The two waves are coherent. It is their amplitudes that add.
      - answer: two_wave_intensity(delta, lambda, I_0)/2
        feedback:
          fr: En moyenne sur l’écran, on doit retrouver la somme des deux intensités.
          en: Averaged over the screen, it must be the sum of the two intensities.
    solution:
      fr: >-
        Les deux ondes viennent de la même source, et sont déphasées de `2*pi*delta/lambda`. Le carré
        du module de la somme de leurs amplitudes donne la formule de Fresnel.
      en: >-
        The two waves come from one source, and differ in phase by `2*pi*delta/lambda`. The intensity
        is the squared modulus of the sum of their amplitudes.
  - id: 3
    prompt:
      fr: Exprimer l’interfrange `i`, distance entre deux franges brillantes voisines.
      en: Express the fringe spacing `i`, the distance from one bright fringe to the next.
    kind: formula+number
    expected: i = fringe_spacing(lambda, a, D)
    in: mm
    mistakes:
      - answer: fringe_spacing(lambda, a, D)/2
        feedback:
          fr: C’est la distance d’une frange brillante à la frange sombre voisine.
          en: That is the distance from a bright fringe to the next dark one.
    solution:
      fr: D’une frange brillante à la suivante, `delta` augmente d’une longueur d’onde, donc `a*i/D = lambda`.
      en: From one bright fringe to the next, `delta` grows by one wavelength, so `a*i/D = lambda`.
  - id: 4
    prompt:
      fr: Tracer à l’échelle le rapport $Y = I/I_0$ en fonction de `X = x/i`.
      en: Draw the ratio $Y = I/I_0$ against `X = x/i`, to scale.
    points: 2
    variables:
      X: {unit: "1", domain: real}
    sketch:
      x: X
      to: 2
      y: two_wave_intensity(X, 1, 1)
      y_name: Y
      features: [variation, ends, extrema]
      to_scale: true
    solution:
      fr: >-
        En O, les deux ondes sont en phase : l’amplitude double et l’intensité vaut `4*I_0`. Elle
        varie ensuite sinusoïdalement, s’annule pour `X` demi-entier, et retrouve son maximum pour
        `X` entier.
      en: >-
        At O the two waves are in phase: the amplitude doubles, and the intensity is `4*I_0`. It then
        varies as a cosine, is zero where `X` is half an odd number, and peaks again where `X` is whole.
  - id: 5
    prompt:
      fr: >-
        On couvre $S_1$ d’une lame de verre d’indice `n` et d’épaisseur `e`, traversée sous incidence
        normale. Exprimer la nouvelle différence de marche `delta_1` en M.
      en: >-
        The hole $S_1$ is covered with a glass plate of index `n` and thickness `e`, which light
        crosses at normal incidence. Express the new path difference `delta_1` at M.
    points: 2
    expected: delta_1 = delta - plate_extra_path(n, e)
    mistakes:
      - answer: delta + plate_extra_path(n, e)
        feedback:
          fr: La lame allonge le chemin que l’on retranche.
          en: The plate lengthens the path that is subtracted.
      - answer: delta - n*e
        feedback:
          fr: Le verre prend la place d’une même épaisseur d’air.
          en: The glass takes the place of the same thickness of air.
    solution:
      fr: Sur l’épaisseur `e`, l’indice passe de 1 à `n`. Le chemin optique par $S_1$ augmente donc de `(n - 1)*e`.
      en: Over the thickness `e` the index goes from 1 to `n`. So the optical path through $S_1$ grows by `(n - 1)*e`.
  - id: 6
    prompt:
      fr: >-
        En lumière blanche, on repère la frange de différence de marche nulle : la lame l’a déplacée
        de O jusqu’à l’abscisse `x_1`. Exprimer l’épaisseur `e`. On néglige la dispersion du verre.
      en: >-
        White light shows where the path difference is zero: the plate has moved that fringe from O
        to `x_1`. Express the thickness `e`. Neglect the dispersion of the glass.
    kind: formula+number
    expected: e = young_path_difference(x_1, a, D)/(n - 1)
    in: µm
    mistakes:
      - answer: young_path_difference(x_1, a, D)/n
        feedback:
          fr: Le verre prend la place d’une même épaisseur d’air.
          en: The glass takes the place of the same thickness of air.
    solution:
      fr: >-
        On annule `delta_1` en `x_1`, soit `a*x_1/D = (n - 1)*e`. Les franges se sont déplacées du
        côté de la lame, de {x_1/i} interfranges. Avec une seule longueur d’onde, on ne verrait que
        la partie fractionnaire de ce nombre.
      en: >-
        Set `delta_1` to zero at `x_1`, so `a*x_1/D = (n - 1)*e`. The fringes have moved towards the
        plate, by {x_1/i} spacings. With a single wavelength, only the fractional part of that number
        could be seen.
