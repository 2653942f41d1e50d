level: year-1
minutes: 30
skills: [rays, estimates]
title: {fr: Une fibre à saut d’indice, en: A step-index fibre}
statement:
  fr: |
    Une fibre optique en plastique, rectiligne et de longueur `L`, est formée d’un cœur d’indice `n_1`
    entouré d’une gaine d’indice `n_2 < n_1`. Sa face d’entrée est perpendiculaire à son axe.

    Un rayon venant de l’air, d’indice 1, y entre au point O de l’axe sous l’incidence `theta`. Dans
    le cœur, il fait l’angle `r` avec l’axe, puis atteint la gaine sous l’incidence `i`. Tous les
    angles sont comptés positivement, et `c` est la vitesse de la lumière dans le vide.
  en: |
    A straight plastic optical fibre of length `L` has a core of index `n_1`, inside a cladding of
    index `n_2 < n_1`. Its entrance face is normal to its axis.

    A ray from the air, of index 1, enters at the point O of the axis with the angle of incidence
    `theta`. In the core it makes the angle `r` with the axis, and then meets the cladding with the
    angle of incidence `i`. All angles are positive, and `c` is the speed of light in a vacuum.
diagram:
  alt:
    fr: Un rayon entre en O sous l’angle `theta`, se rapproche de l’axe, puis se réfléchit sur la gaine sous l’incidence `i`.
    en: A ray enters at O at the angle `theta`, bends towards the axis, and is reflected by the cladding at the incidence `i`.
  svg: |
    <svg viewBox="0 0 460 190" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <path d="M110 25H440V155H110z" fill="#d9dde2"/>
      <path d="M110 50H440V130H110z" fill="#eaf4fb"/>
      <g stroke="#222" stroke-width="1.4" fill="none" stroke-linejoin="round">
        <path d="M440 25H110V155H440M110 50H440M110 130H440"/>
        <path d="M15 90H450M205 32V100" stroke-width="0.9" stroke-dasharray="5 4"/>
        <path d="M35 143L110 90L205 50L395 130L440 111" stroke="#c0392b"/>
        <path d="M76.25 113.8L71.2 121.3L67.5 116.1z" fill="#c0392b" stroke="none"/>
        <path d="M309.5 94L300.5 93.7L303.0 87.8z" fill="#c0392b" stroke="none"/>
        <path d="M68.0 90.0A42 42 0 0 0 75.6 114.1" stroke-width="0.9"/>
        <path d="M156.0 90.0A46 46 0 0 0 152.4 72.2" stroke-width="0.9"/>
        <path d="M187.5 57.4A19 19 0 0 0 205.0 69.0" stroke-width="0.9"/>
        <path d="M110 170L436 170" stroke-width="1"/>
        <path d="M440 170L431.6 173.2L431.6 166.8z" fill="#222" stroke="none"/>
        <path d="M110 170L118.4 166.8L118.4 173.2z" fill="#222" stroke="none"/>
      </g>
      <text x="56" y="111">θ</text>
      <text x="167" y="85">r</text>
      <text x="191" y="83">i</text>
      <text x="400" y="75">n<tspan dy="4" font-size="12" font-style="normal">1</tspan></text>
      <text x="400" y="42">n<tspan dy="4" font-size="12" font-style="normal">2</tspan></text>
      <text x="101" y="81" font-style="normal">O</text>
      <text x="275" y="187">L</text>
    </svg>
data:
  n_1: 1.490 from 1.460 to 1.520 by 0.005
  n_2: 1.400 from 1.360 to 1.420 by 0.005
  L: 60 m from 20 to 120 by 5
  c: speed_of_light
variables:
  theta: {unit: "1", range: [0.05, 1.2]}
  i: {unit: "1", range: [0.5, 1.5]}
assume:
  - 1 < n_2 < n_1
  - n_1^2 < n_2^2 + 1
constraints:
  - 0.078 < n_1 - n_2 < 0.122
questions:
  - id: 1
    prompt:
      fr: Exprimer l’angle `r` en fonction de `theta` et `n_1`.
      en: Express the angle `r` in terms of `theta` and `n_1`.
    expected: r = refraction_angle(theta, 1, n_1)
    mistakes:
      - answer: theta/n_1
        feedback:
          fr: Cela ne vaut que pour les petits angles. La loi de la réfraction porte sur les sinus.
          en: That holds only for small angles. The law of refraction is about sines.
    solution:
      fr: La normale à la face d’entrée est l’axe. La loi de Snell-Descartes s’y écrit `sin(theta) = n_1*sin(r)`.
      en: The normal to the entrance face is the axis. Snell's law there reads `sin(theta) = n_1*sin(r)`.
  - id: 2
    prompt:
      fr: Exprimer l’incidence limite `i_c` au-delà de laquelle le rayon est totalement réfléchi par la gaine.
      en: Express the critical angle `i_c` beyond which the cladding reflects the ray totally.
    kind: formula+number
    expected: i_c = critical_angle(n_1, n_2)
    in: °
    mistakes:
      - answer: acos(n_2/n_1)
        feedback:
          fr: C’est l’angle avec l’axe. L’incidence se mesure à partir de la normale.
          en: That is the angle with the axis. An incidence is measured from the normal.
    solution:
      fr: À la limite, le rayon réfracté rase l’interface. Le sinus de son angle vaut 1, d’où `n_1*sin(i_c) = n_2`.
      en: At the limit the refracted ray grazes the interface. The sine of its angle is 1, so `n_1*sin(i_c) = n_2`.
  - id: 3
    prompt:
      fr: >-
        Le rayon est guidé tant que `theta` reste inférieur à un angle `theta_m`. Exprimer `theta_m`
        en fonction des deux indices.
      en: >-
        The ray is guided as long as `theta` stays below an angle `theta_m`. Express `theta_m` in
        terms of the two indices.
    kind: formula+number
    points: 2
    expected: theta_m = asin(fibre_aperture(n_1, n_2))
    in: °
    mistakes:
      - answer: acos(n_2/n_1)
        feedback:
          fr: C’est l’angle dans le cœur. Il reste à tenir compte de la réfraction à l’entrée.
          en: That is the angle in the core. The refraction at the entrance is still to be counted.
      - answer: fibre_aperture(n_1, n_2)
        feedback:
          fr: C’est l’ouverture numérique, c’est-à-dire le sinus de l’angle cherché.
          en: That is the numerical aperture, which is the sine of the angle asked for.
    solution:
      fr: >-
        Les deux normales sont perpendiculaires, donc `r = pi/2 - i`. À la limite,
        `sin(theta_m) = n_1*cos(i_c)`, avec `cos(i_c)^2 = 1 - n_2^2/n_1^2`. Ce sinus est l’ouverture
        numérique de la fibre, ici {fibre_aperture(n_1, n_2)}.
      en: >-
        The two normals are at right angles, so `r = pi/2 - i`. At the limit,
        `sin(theta_m) = n_1*cos(i_c)`, with `cos(i_c)^2 = 1 - n_2^2/n_1^2`. This sine is the
        numerical aperture of the fibre, here {fibre_aperture(n_1, n_2)}.
  - id: 4
    prompt:
      fr: Exprimer la durée `t_1` du trajet le plus rapide d’un bout à l’autre de la fibre.
      en: Express the time `t_1` of the fastest path from one end of the fibre to the other.
    kind: formula+number
    expected: t_1 = travel_time(L, n_1, c)
    in: ns
    mistakes:
      - answer: L/c
        feedback:
          fr: La lumière va moins vite dans le cœur que dans le vide.
          en: Light is slower in the core than in a vacuum.
      - answer: L/(n_1*c)
        feedback:
          fr: L’indice divise la vitesse de la lumière.
          en: The index divides the speed of light.
    solution:
      fr: Le rayon qui suit l’axe parcourt la longueur `L` à la vitesse `c/n_1`.
      en: The ray along the axis covers the length `L` at the speed `c/n_1`.
  - id: 5
    prompt:
      fr: >-
        Exprimer le retard `tau` du rayon guidé le plus incliné sur le rayon le plus rapide, à la
        sortie de la fibre.
      en: >-
        Express the delay `tau` of the most slanted guided ray behind the fastest one, at the far
        end of the fibre.
    kind: formula+number
    points: 2
    expected: tau = fibre_delay(L, n_1, n_2, c)
    in: ns
    mistakes:
      - answer: n_1^2*L/(n_2*c)
        feedback:
          fr: C’est la durée de son trajet. On demande l’écart avec le rayon axial.
          en: That is its travel time. The gap with the ray along the axis is asked for.
      - answer: L*(n_1/n_2 - 1)/c
        feedback:
          fr: Le surplus de chemin est parcouru dans le cœur, pas dans le vide.
          en: The extra length is covered in the core, not in a vacuum.
    working: optional
    solution:
      fr: >-
        Tous les segments de ce rayon font le même angle avec l’axe, donc sa longueur est
        `d = L/sin(i_c)`, soit `d = L*n_1/n_2`. Il met la durée `t_2 = n_1*d/c`, contre
        `t_1 = n_1*L/c` pour le rayon axial, et `tau = t_2 - t_1`.
      en: >-
        All the segments of this ray make the same angle with the axis, so its length is
        `d = L/sin(i_c)`, that is `d = L*n_1/n_2`. It takes the time `t_2 = n_1*d/c`, against
        `t_1 = n_1*L/c` along the axis, and `tau = t_2 - t_1`.
  - id: 6
    prompt:
      fr: >-
        On envoie des impulsions très brèves, qui remplissent tout le cône d’acceptance. Calculer la
        plus grande fréquence `f_m` à laquelle on peut les répéter sans qu’elles se recouvrent à la
        sortie.
      en: >-
        Very short pulses are sent in, at all the angles that the fibre accepts. Calculate the
        highest frequency `f_m` at which they can be repeated without overlapping at the far end.
    kind: number
    expected: f_m = 1/tau
    in: MHz
    mistakes:
      - answer: 1/t_1
        feedback:
          fr: Plusieurs impulsions peuvent voyager à la fois dans la fibre. Seul compte leur étalement.
          en: Several pulses can be in the fibre at once. Only their spreading matters.
    solution:
      fr: >-
        Chaque impulsion ressort étalée sur la durée `tau`, qui doit rester inférieure à la période.
        Ce débit décroît avec la longueur : les longues liaisons utilisent des fibres monomodes.
      en: >-
        Each pulse comes out spread over the time `tau`, which must stay below the period. This rate
        falls with the length, which is why long links use single-mode fibres.
