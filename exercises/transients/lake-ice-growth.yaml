level: year-2
minutes: 45
skills: [balances, differential-equations, phase-changes, sketching]
title: {fr: Croissance de la glace sur un lac, en: Ice growing on a lake}
statement:
  fr: |
    L’eau d’un lac est à sa température de fusion `T_f`. À partir de l’instant `t = 0`, la surface
    est maintenue à la température plus basse `T_s`, et il se forme une couche de glace d’épaisseur
    `e(t)`, nulle au départ.

    La croissance est assez lente pour que la conduction dans la glace soit à chaque instant celle
    d’un régime stationnaire. L’eau liquide n’apporte pas d’autre énergie que celle de sa
    solidification.
  en: |
    The water of a lake is at its melting point `T_f`. From the time `t = 0` the surface is held at
    the lower temperature `T_s`, and a layer of ice forms, whose thickness `e(t)` starts from zero.

    It grows slowly enough for conduction in the ice to be that of a steady state at each moment.
    The liquid water brings no energy but that of its freezing.
diagram:
  alt:
    fr: Une couche de glace d’épaisseur `e`, entre sa surface à `T_s` et l’eau à `T_f`. Le flux est compté vers le haut.
    en: A layer of ice of thickness `e`, between its surface at `T_s` and water at `T_f`. The flux is counted upwards.
  svg: |
    <svg viewBox="0 0 420 170" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M70 35h290v60H70z" fill="#f2f8fb"/>
        <path d="M70 95h290v60H70z" fill="#b9d7ea"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M55 65V35" marker-end="url(#tip)"/>
        <path d="M55 65v30" marker-end="url(#tip)"/>
        <path d="M290 87V44" marker-end="url(#tip)"/>
      </g>
      <text x="32" y="70">e(t)</text>
      <text x="200" y="24">T<tspan dy="4" font-size="11">s</tspan></text>
      <text x="200" y="130">T<tspan dy="4" font-size="11">f</tspan></text>
      <text x="170" y="70">λ,μ</text>
      <text x="306" y="70">j<tspan dy="4" font-size="11">Q</tspan></text>
    </svg>
data:
  lambda:
    value: 2.1 W/(m*K) from 2.1 to 2.3
    label: {fr: conductivité thermique de la glace, en: thermal conductivity of ice}
  mu:
    value: 917 kg/m^3
    label: {fr: masse volumique de la glace, en: density of ice}
  l:
    value: 334 kJ/kg
    label: {fr: enthalpie massique de fusion, en: specific enthalpy of fusion}
  T_f: 0 °C
  T_s: -10 °C from -25 to -3 by 0.5
variables:
  t: s
  e: {unit: m, of: t}
constraints:
  - T_s < T_f
questions:
  - id: 1
    prompt:
      fr: Exprimer la densité de flux thermique `j_Q` dans la glace, comptée vers le haut, quand l’épaisseur vaut `e`.
      en: Express the heat flux density `j_Q` in the ice, counted upwards, when the thickness is `e`.
    expected: j_Q = heat_flow(T_f, T_s, slab(e, lambda, 1))
    mistakes:
      - answer: heat_flow(T_s, T_f, slab(e, lambda, 1))
        feedback:
          fr: "La chaleur monte de l’eau vers la surface, plus froide : ce flux est positif."
          en: Heat rises from the water to the colder surface, so this flux is positive.
    solution:
      fr: Le profil de température est affine dans la glace, et la loi de Fourier donne un flux uniforme.
      en: The temperature profile in the ice is straight, and Fourier's law gives a uniform flux.
  - id: 2
    prompt:
      fr: Par un bilan d’énergie sous la glace, établir l’équation différentielle vérifiée par `e(t)`.
      en: From an energy balance at the bottom of the ice, find the differential equation that `e(t)` obeys.
    kind: equation
    points: 2
    expected: freezing_power(e, t, mu, l, 1) = j_Q
    symbols: [e, t, mu, l, lambda, T_f, T_s, j_Q]
    mistakes:
      - answer: stefan_equation(e, t, mu, l, lambda, T_s, T_f)
        feedback:
          fr: Avec ce signe, la glace fondrait. La solidification libère de l’énergie.
          en: With this sign the ice would melt. Freezing releases energy.
    working:
      lines: optional
      unknowns:
        S:
          unit: m^2
          label: {fr: aire de glace considérée, en: area of ice considered}
      laws:
        - law: mu*l*diff(e, t) = j_Q
          label: {fr: bilan au front de solidification, en: balance at the freezing front}
    solution:
      fr: >-
        Sous une aire `S`, l’eau qui gèle pendant $\mathrm{d}t$ libère une énergie que la glace
        conduit vers le haut : `mu*l*S*de = j_Q*S*dt`. Avec `j_Q = lambda*(T_f - T_s)/e`, il vient
        `mu*l*e*diff(e, t) = lambda*(T_f - T_s)`.
      en: >-
        Under an area `S`, the water that freezes during $\mathrm{d}t$ releases energy that the ice
        conducts upwards: `mu*l*S*de = j_Q*S*dt`. With `j_Q = lambda*(T_f - T_s)/e`, this gives
        `mu*l*e*diff(e, t) = lambda*(T_f - T_s)`.
  - id: 3a
    prompt:
      fr: Exprimer `e(t)`.
      en: Express `e(t)`.
    expected: e = stefan_thickness(t, mu, l, lambda, T_f, T_s)
    points: 2
    mistakes:
      - answer: stefan_thickness(t/2, mu, l, lambda, T_f, T_s)
        feedback:
          fr: Un facteur s’est perdu en intégrant `e*diff(e, t)`.
          en: A factor was lost in integrating `e*diff(e, t)`.
    working:
      lines: optional
      unknowns:
        j_Q:
          unit: W/m^2
          of: t
          label: {fr: "densité de flux dans la glace, vers le haut", en: "heat flux density in the ice, upwards"}
      solution:
        - j_Q = lambda*(T_f - T_s)/e
    solution:
      fr: >-
        On sépare les variables : `mu*l*e*de = lambda*(T_f - T_s)*dt`. L’épaisseur étant nulle au
        départ, l’intégration donne `mu*l*e^2/2 = lambda*(T_f - T_s)*t` : son carré croît
        proportionnellement au temps.
      en: >-
        Separate the variables: `mu*l*e*de = lambda*(T_f - T_s)*dt`. The thickness starts from
        zero, so integrating gives `mu*l*e^2/2 = lambda*(T_f - T_s)*t`: its square grows in
        proportion to time.
    plots:
      - caption: {fr: Épaisseur de la glace, en: Thickness of the ice}
        x: t
        to: 30 day
        x_in: day
        y: e
        in: cm
  - id: 3b
    prompt:
      fr: Calculer l’épaisseur `e_1` au bout d’un jour.
      en: Calculate the thickness `e_1` after one day.
    kind: number
    expected: e_1 = e
    at: {t: 1 day}
    in: cm
    solution:
      fr: On convertit la durée en secondes, et `l` en J/kg.
      en: Convert the time to seconds, and `l` to J/kg.
  - id: 3c
    prompt:
      fr: Calculer l’épaisseur `e_7` au bout d’une semaine.
      en: Calculate the thickness `e_7` after one week.
    kind: number
    expected: e_7 = e
    at: {t: 7 day}
    in: cm
    mistakes:
      - answer: 7*e_1
        feedback:
          fr: L’épaisseur n’est pas proportionnelle au temps.
          en: The thickness is not proportional to time.
    solution:
      fr: En sept fois plus de temps, l’épaisseur n’est multipliée que par `sqrt(7)`.
      en: In seven times as long, the thickness is only multiplied by `sqrt(7)`.
  - id: 3d
    prompt:
      fr: Calculer l’épaisseur `e_30` au bout de 30 jours.
      en: Calculate the thickness `e_30` after 30 days.
    kind: number
    expected: e_30 = e
    at: {t: 30 day}
    in: cm
    mistakes:
      - answer: 30*e_1
        feedback:
          fr: L’épaisseur n’est pas proportionnelle au temps.
          en: The thickness is not proportional to time.
    solution:
      fr: Il faut environ quatre semaines pour doubler l’épaisseur de la première.
      en: It takes about four weeks to double the thickness of the first.
  - id: 3e
    prompt:
      fr: Comment la vitesse de croissance évolue-t-elle, et pour quelle raison physique ?
      en: How does the rate of growth change, and for what physical reason?
    kind: text
    expected:
      fr: "Elle diminue : en s’épaississant, la glace isole de mieux en mieux l’eau de la surface froide, et évacue moins vite l’énergie de solidification."
      en: "It falls: as the ice thickens it insulates the water better from the cold surface, and removes the heat of freezing more slowly."
  - id: 4
    edition: 2
    prompt:
      fr: >-
        Tracer `e(t)` à l’échelle sur les 30 premiers jours.
      en: >-
        Draw `e(t)` to scale over the first 30 days.
    points: 2
    sketch: {x: t, to: 30 day, x_in: day, y: e, in: cm, to_scale: true}
    solution:
      fr: >-
        L’épaisseur croît comme la racine carrée du temps. La courbe part de l’origine avec une
        tangente verticale, puis passe par `e_1`, `e_7` et `e_30`. Elle est concave, car la glace
        formée freine le transfert, mais n’a pas d’asymptote : il faut quatre fois plus de temps
        pour doubler l’épaisseur.
      en: >-
        The thickness grows as the square root of time. The curve leaves the origin with a vertical
        tangent, then goes through `e_1`, `e_7` and `e_30`. It is concave, because the ice already
        formed slows the transfer, but it has no asymptote: doubling the thickness takes four times
        as long.
  - id: 5
    edition: 2
    prompt:
      fr: >-
        Un courant apporte maintenant sous la glace une puissance constante `j_w` par unité de
        surface. Par un bilan d’énergie, établir la nouvelle équation différentielle vérifiée par
        `e(t)`. Rédiger le calcul, en exprimant d’abord `j_Q`.
      en: >-
        A current now brings a constant power `j_w` per unit area to the underside of the ice. From
        an energy balance, derive the new differential equation that `e(t)` obeys. Show your
        working, and start by expressing `j_Q`.
    variables: {j_w: W/m^2, j_Q: {unit: W/m^2, of: t}}
    kind: equation
    expected: mu*l*diff(e, t) = lambda*(T_f - T_s)/e - j_w
    points: 2
    working:
      lines: required
      unknowns:
        S:
          unit: m^2
          label: {fr: aire de glace considérée, en: area of ice considered}
        j_Q:
          unit: W/m^2
          of: t
          domain: real
          label: {fr: "densité de flux dans la glace, vers le haut", en: "heat flux density in the ice, upwards"}
      laws:
        - law: mu*l*diff(e, t) + j_w = j_Q
          label: {fr: bilan au front de solidification, en: balance at the freezing front}
        - law: j_Q = lambda*(T_f - T_s)/e
          label: {fr: loi de Fourier, en: Fourier's law}
    solution:
      fr: >-
        La glace doit évacuer à la fois l’énergie de la solidification et celle qu’apporte le
        courant : `mu*l*S*de + j_w*S*dt = j_Q*S*dt`. La conduction donne toujours
        `j_Q = lambda*(T_f - T_s)/e`. La croissance cesse quand les deux flux se compensent.
      en: >-
        The ice must carry off both the energy of freezing and that which the current brings:
        `mu*l*S*de + j_w*S*dt = j_Q*S*dt`. Conduction still gives `j_Q = lambda*(T_f - T_s)/e`.
        Growth stops when the two fluxes are equal.
