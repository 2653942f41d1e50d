level: year-1
minutes: 30
skills: [rays, estimates]
title: {fr: Une lunette astronomique, en: An astronomical telescope}
statement:
  fr: |
    Une lunette est formée de deux lentilles minces convergentes de même axe : l’objectif $L_1$, de
    centre $O_1$, de distance focale image `f_1` et de diamètre `D`, puis l’oculaire $L_2$, de centre
    $O_2$ et de distance focale image `f_2`. Elle est afocale : d’un objet à l’infini, elle donne une
    image à l’infini.

    Les rayons issus d’un point de la Lune arrivent inclinés de `alpha` sur l’axe, et ressortent
    inclinés de `beta`. Ces angles sont petits, et comptés de l’axe vers le rayon dans le sens
    trigonométrique : sur la figure, `alpha < 0`. Les positions sont comptées positivement dans le
    sens de la lumière, et les hauteurs vers le haut.
  en: |
    A telescope is made of two thin converging lenses on one axis: the objective $L_1$, of centre
    $O_1$, focal length `f_1` and diameter `D`, and then the eyepiece $L_2$, of centre $O_2$ and focal
    length `f_2`. It is afocal: the image of an object at infinity is at infinity.

    The rays from a point of the Moon come in at the angle `alpha` to the axis, and leave at the
    angle `beta`. These angles are small, and counted anticlockwise from the axis to the ray: in the
    figure, `alpha < 0`. Positions are positive the way that light travels, and heights upwards.
diagram:
  alt:
    fr: Deux rayons parallèles descendants traversent l’objectif, se coupent sous l’axe, puis sortent de l’oculaire parallèles et montants.
    en: Two parallel rays slope down through the objective, meet below the axis, and leave the eyepiece parallel and sloping up.
  svg: |
    <svg viewBox="0 0 460 210" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <g stroke="#222" stroke-width="1.4" fill="none" stroke-linejoin="round">
        <path d="M10 100L448 100" stroke-width="1"/>
        <path d="M452 100L443.6 103.2L443.6 96.8z" fill="#222" stroke="none"/>
        <path d="M100 28v144m-7-9 7 9 7-9M93 37l7-9 7 9" stroke-width="1.8"/>
        <path d="M370 38v124m-7-9 7 9 7-9M363 47l7-9 7 9" stroke-width="1.8"/>
        <path d="M15 89.4L100 100L300 125L370 133.8L440 108.8" stroke="#c0392b"/>
        <path d="M165 108.2L156.3 110.3L157 103.9z" fill="#c0392b" stroke="none"/>
        <path d="M408.5 120L401.6 125.8L399.5 119.8z" fill="#c0392b" stroke="none"/>
        <path d="M15 49.4L100 60L300 125L370 147.8L440 122.8" stroke="#c0392b"/>
        <path d="M61.75 55.23L53.0 57.3L53.8 51.0z" fill="#c0392b" stroke="none"/>
        <path d="M408.5 134L401.6 139.8L399.5 133.8z" fill="#c0392b" stroke="none"/>
        <path d="M300 100L300 121" stroke-width="1"/>
        <path d="M300 125L296.8 116.6L303.2 116.6z" fill="#222" stroke="none"/>
        <path d="M300 125L440 75" stroke-width="0.9" stroke-dasharray="5 4"/>
        <path d="M205.0 100.0A105 105 0 0 1 204.2 113.0" stroke-width="0.9"/>
        <path d="M204.2 113L202.3 105.6L207.7 106.2z" fill="#222" stroke="none"/>
        <path d="M412.4 84.9L416.9 91L411.6 92.4z" fill="#222" stroke="none"/>
        <path d="M415.0 100.0A45 45 0 0 0 412.4 84.9" stroke-width="0.9"/>
        <path d="M100 185L366 185" stroke-width="1"/>
        <path d="M370 185L361.6 188.2L361.6 181.8z" fill="#222" stroke="none"/>
        <path d="M100 185L108.4 181.8L108.4 188.2z" fill="#222" stroke="none"/>
        <circle cx="300" cy="100" r="2.2" fill="#222"/>
      </g>
      <text x="313" y="117">h</text>
      <text x="226" y="113" font-style="normal">α</text>
      <text x="429" y="96" font-style="normal">β</text>
      <text x="100" y="19">L<tspan dy="4" font-size="12" font-style="normal">1</tspan></text>
      <text x="370" y="28">L<tspan dy="4" font-size="12" font-style="normal">2</tspan></text>
      <text x="87" y="119">O<tspan dy="4" font-size="12" font-style="normal">1</tspan></text>
      <text x="357" y="92">O<tspan dy="4" font-size="12" font-style="normal">2</tspan></text>
      <text x="235" y="204">d</text>
    </svg>
data:
  f_1: {value: 700 mm from 400 to 900 by 50, aliases: ["f_1'"]}
  f_2: {value: 25 mm among 20 25 32 40, aliases: ["f_2'"]}
  D: 70 mm from 60 to 100 by 10
  d_L: {value: 3.84e5 km, label: {fr: distance de la Lune, en: distance to the Moon}}
  epsilon: {value: 3.0e-4 rad, label: {fr: plus petit angle que l’œil sépare, en: smallest angle that the eye resolves}}
variables:
  alpha: {unit: "1", domain: real}
  beta: {unit: "1", domain: real}
constraints:
  - 13 < f_1/f_2 < 36
  - D*f_2/f_1 < 6 mm
questions:
  - id: 1
    prompt:
      fr: Exprimer la distance `d` entre les deux lentilles.
      en: Express the distance `d` between the two lenses.
    expected: d = f_1 + f_2
    mistakes:
      - answer: f_1 - f_2
        feedback:
          fr: L’oculaire est convergent, donc son foyer objet est avant lui.
          en: The eyepiece is converging, so its front focus is before it.
    solution:
      fr: >-
        L’objectif forme l’image dans son plan focal image. Pour que l’oculaire la renvoie à
        l’infini, ce plan doit être son plan focal objet. Ici {d=}.
      en: >-
        The objective forms the image in its back focal plane. For the eyepiece to send it to
        infinity, that plane must be its front focal plane. Here {d=}.
  - id: 2
    prompt:
      fr: Exprimer la hauteur algébrique `h` de l’image intermédiaire de ce point, en fonction de `alpha`, au premier ordre.
      en: Express the signed height `h` of the intermediate image of this point, in terms of `alpha`, to the first order.
    expected: h = f_1*alpha
    also: [f_1*tan(alpha)]
    mistakes:
      - answer: -f_1*alpha
        feedback:
          fr: Sur la figure, l’angle et la hauteur sont tous deux négatifs.
          en: In the figure, the angle and the height are both negative.
    solution:
      fr: Le rayon qui passe par $O_1$ n’est pas dévié. Il garde la pente `alpha` jusqu’au plan focal, à la distance `f_1`.
      en: The ray through $O_1$ is not bent. It keeps the slope `alpha` as far as the focal plane, at the distance `f_1`.
  - id: 3
    prompt:
      fr: Exprimer le grossissement `G = beta/alpha`, avec son signe, en fonction des distances focales.
      en: Express the angular magnification `G = beta/alpha`, with its sign, in terms of the focal lengths.
    kind: formula+number
    points: 2
    expected: G = telescope_magnification(f_1, f_2)
    working: optional
    mistakes:
      - answer: f_1/f_2
        feedback:
          fr: Les rayons entrent en descendant et sortent en montant, donc les deux angles sont de signes opposés.
          en: The rays come in sloping down and leave sloping up, so the two angles have opposite signs.
      - answer: -f_2/f_1
        feedback:
          fr: C’est le rapport des largeurs des faisceaux. Celui des angles est inverse.
          en: That is the ratio of the widths of the beams. That of the angles is its inverse.
    solution:
      fr: >-
        Les rayons sortent parallèlement à la droite qui joint l’image intermédiaire à $O_2$, de
        pente `beta = -h/f_2`. Avec `h = f_1*alpha`, on forme `G = beta/alpha`. L’image est renversée.
      en: >-
        The rays leave parallel to the line from the intermediate image to $O_2$, whose slope is
        `beta = -h/f_2`. With `h = f_1*alpha`, we form `G = beta/alpha`. The image is inverted.
  - id: 4
    prompt:
      fr: >-
        On place l’œil au cercle oculaire, qui est l’image de l’objectif par l’oculaire. Exprimer sa
        position `p`, comptée à partir de $O_2$.
      en: >-
        The eye is placed at the exit pupil, which is the image of the objective through the
        eyepiece. Express its position `p`, counted from $O_2$.
    kind: formula+number
    points: 2
    expected: p = image_position(-d, f_2)
    in: mm
    tolerance: 1%
    mistakes:
      - answer: image_position(d, f_2)
        feedback:
          fr: L’objectif est avant l’oculaire, donc sa position algébrique est négative.
          en: The objective is before the eyepiece, so its signed position is negative.
      - answer: f_2
        feedback:
          fr: C’est une approximation, car l’objectif n’est pas à l’infini.
          en: That is an approximation, since the objective is not at infinity.
    working:
      lines: optional
      unknowns:
        p: {unit: m, aliases: ["O_2A'", "OA'"]}
        O_2A:
          unit: m
          domain: real
          aliases: [OA, O_2O_1]
          label: {fr: position algébrique de l’objet, en: signed position of the object}
      laws:
        - {law: O_2A = -d, label: {fr: géométrie, en: geometry}}
    solution:
      fr: >-
        Pour l’oculaire, l’objet est en `-d`. La relation de conjugaison s’écrit `1/p + 1/d = 1/f_2`,
        d’où `p = f_2*(f_1 + f_2)/f_1`, juste après le foyer image.
      en: >-
        For the eyepiece, the object is at `-d`. The lens equation reads `1/p + 1/d = 1/f_2`, hence
        `p = f_2*(f_1 + f_2)/f_1`, just past the back focus.
  - id: 5
    prompt:
      fr: Exprimer le diamètre `D_c` du cercle oculaire.
      en: Express the diameter `D_c` of the exit pupil.
    kind: formula+number
    expected: D_c = D*p/d
    in: mm
    mistakes:
      - answer: D*f_1/f_2
        feedback:
          fr: La lunette agrandit les angles, mais rétrécit le faisceau.
          en: The telescope makes angles larger, but the beam narrower.
    solution:
      fr: >-
        Le grandissement de l’oculaire vaut `-p/d`, soit `-f_2/f_1`. Toute la lumière collectée passe
        par ce cercle, plus petit que la pupille de l’œil dans l’obscurité.
      en: >-
        The magnification of the eyepiece is `-p/d`, that is `-f_2/f_1`. All the light that is
        collected goes through this disc, which is smaller than the pupil of an eye in the dark.
  - id: 6
    prompt:
      fr: >-
        L’œil sépare deux points s’il les voit sous un angle d’au moins `epsilon`. Calculer la taille
        `a` du plus petit détail qu’il distingue sur la Lune, à la distance `d_L`, à travers la
        lunette. On néglige la diffraction et la turbulence.
      en: >-
        The eye tells two points apart if it sees them at an angle of at least `epsilon`. Calculate
        the size `a` of the smallest detail that it makes out on the Moon, at the distance `d_L`,
        through the telescope. Neglect diffraction and turbulence.
    kind: number
    expected: a = epsilon*d_L/abs(G)
    in: km
    mistakes:
      - answer: epsilon*d_L
        feedback:
          fr: C’est la limite à l’œil nu.
          en: That is the limit for the naked eye.
    solution:
      fr: Le détail est vu à l’œil nu sous l’angle `a/d_L`, que la lunette multiplie par `abs(G)`. À la limite, le produit vaut `epsilon`.
      en: The naked eye sees the detail at the angle `a/d_L`, which the telescope multiplies by `abs(G)`. At the limit, the product is `epsilon`.
