level: year-2
minutes: 35
skills: [balances, differential-equations]
title: {fr: Température dans un réacteur piston, en: Temperature along a plug-flow reactor}
statement:
  fr: |
    Un liquide de capacité thermique massique `c` s’écoule avec le débit massique `D_m` dans un tube
    de rayon `a` et de longueur `L`. Il entre en `x = 0` à la température `T_e`. Une réaction y
    libère une puissance par unité de volume `p`, uniforme.

    La paroi est refroidie par un bain à `T_0`, auquel le liquide cède la puissance `h*(T - T_0)`
    par unité de surface. Le régime est stationnaire, la température `T(x)` est uniforme dans chaque
    section, et on néglige la conduction le long du tube.
  en: |
    A liquid of specific heat capacity `c` flows at a mass rate `D_m` through a tube of radius `a` and
    length `L`. It enters at `x = 0` at the temperature `T_e`. A reaction in it releases a uniform
    power per unit volume `p`.

    The wall is cooled by a bath at `T_0`, to which the liquid gives a power `h*(T - T_0)` per unit
    area. The state is steady, the temperature `T(x)` is uniform over each section, and conduction
    along the tube is ignored.
diagram:
  alt:
    fr: Un tube de rayon `a`, parcouru de `x = 0` à `x = L`, dans un bain à `T_0`.
    en: A tube of radius `a`, with a flow from `x = 0` to `x = L`, in a bath at `T_0`.
  svg: |
    <svg viewBox="0 0 460 190" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M80 15h300v130H80z" fill="#d5e8f3"/>
        <path d="M80 55h300v50H80z" fill="#f3d3c4"/>
        <path d="M80 80h300" stroke-dasharray="4 3"/>
        <path d="M80 160v10m300-10v10"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M20 80h50" marker-end="url(#tip)"/>
        <path d="M390 80h45" marker-end="url(#tip)"/>
        <path d="M60 165h365" marker-end="url(#tip)"/>
        <path d="M330 80V56" marker-end="url(#tip)"/>
        <path d="M180 55V28" marker-end="url(#tip)"/>
      </g>
      <text x="42" y="68">D<tspan dy="4" font-size="11">m</tspan></text>
      <text x="42" y="103">T<tspan dy="4" font-size="11">e</tspan></text>
      <text x="230" y="73">p</text>
      <text x="342" y="73">a</text>
      <text x="194" y="42">h</text>
      <text x="230" y="130">T<tspan dy="4" font-size="11" font-style="normal">0</tspan></text>
      <text x="80" y="186" font-style="normal">0</text>
      <text x="380" y="186">L</text>
      <text x="437" y="170">x</text>
    </svg>
data:
  a: 2 cm from 1.0 to 3.0 by 0.5
  L: 3 m from 2 to 8
  D_m: 0.020 kg/s from 0.010 to 0.050 by 0.005
  c: 4180 J/(kg*K)
  p: 2.0e6 W/m^3 from 1.0e6 to 3.0e6 by 0.5e6
  h: 500 W/(m^2*K) from 300 to 800 by 50
  T_0: 20 °C from 10 to 20
  T_e: 25 °C from 22 to 30
  T_max:
    value: 70 °C from 60 to 90 by 5
    label: {fr: température à ne pas dépasser, en: temperature not to be exceeded}
variables:
  x: m
  T: {unit: K, of: x}
constraints:
  - T_max > T_0
  - T_inf - T_e >= 15 K
  - T_inf < 95 °C
  - delta < L < 3*delta
questions:
  - id: 1
    prompt:
      fr: Par un bilan d’enthalpie sur une tranche du tube, établir l’équation différentielle vérifiée par `T(x)`.
      en: From an enthalpy balance on a slice of the tube, find the differential equation that `T(x)` obeys.
    kind: equation
    points: 2
    expected: tube_equation(T, x, D_m, c, a, p, h, T_0)
    mistakes:
      - answer: tube_equation(T, x, D_m, c, a, p, -h, T_0)
        feedback:
          fr: "Vérifiez le signe de l’échange : un liquide plus chaud que le bain lui cède de l’énergie."
          en: "Check the sign of the exchange: a liquid warmer than the bath loses energy to it."
      - answer: tube_equation(T, x, D_m, c, a, 0, h, T_0)
        feedback:
          fr: Il manque la puissance libérée par la réaction.
          en: The power released by the reaction is missing.
    working:
      lines: optional
      solution:
        - T = relaxation(x, tube_length(D_m, c, a, h), T_e, tube_limit_temperature(a, p, h, T_0))
    solution:
      fr: >-
        Le liquide qui traverse une tranche gagne l’énergie de la réaction et perd celle qui passe
        la paroi : `D_m*c*(T(x + dx) - T(x)) = p*pi*a^2*dx - q*2*pi*a*dx`. La loi de Newton donne
        `q = h*(T - T_0)`, et il reste à diviser par $\mathrm{d}x$.
      en: >-
        The liquid that crosses a slice gains the energy of the reaction and loses what goes through
        the wall: `D_m*c*(T(x + dx) - T(x)) = p*pi*a^2*dx - q*2*pi*a*dx`. Newton's law gives
        `q = h*(T - T_0)`, and it remains to divide by $\mathrm{d}x$.
  - id: 2
    prompt:
      fr: Exprimer la longueur `delta` sur laquelle l’écart entre `T` et sa valeur limite est divisé par $\mathrm{e}$.
      en: Express the length `delta` over which the gap between `T` and its limiting value is divided by $\mathrm{e}$.
    kind: formula+number
    expected: delta = tube_length(D_m, c, a, h)
    mistakes:
      - answer: tube_length(D_m, c, a/2, h)
        feedback:
          fr: "Vérifiez le périmètre du tube : `a` est son rayon, pas son diamètre."
          en: "Check the perimeter of the tube: `a` is its radius, not its diameter."
    solution:
      fr: On met l’équation sous la forme `delta*diff(T, x) + T = T_inf`. Un fort débit emporte le liquide plus loin avant qu’il ne s’adapte.
      en: Put the equation in the form `delta*diff(T, x) + T = T_inf`. A large flow carries the liquid further before it adjusts.
  - id: 3
    prompt:
      fr: Exprimer la température limite `T_inf` qu’atteindrait le liquide dans un tube très long.
      en: Express the limiting temperature `T_inf` that the liquid would reach in a very long tube.
    kind: formula+number
    expected: T_inf = tube_limit_temperature(a, p, h, T_0)
    in: °C
    mistakes:
      - answer: tube_limit_temperature(a, p, h, T_e)
        feedback:
          fr: Loin de l’entrée, le liquide a oublié sa température initiale. C’est avec le bain qu’il échange.
          en: Far from the inlet the liquid has forgotten how it came in. It is with the bath that it exchanges heat.
      - answer: tube_limit_temperature(2*a, p, h, T_0)
        feedback:
          fr: Revoyez le rapport du volume d’une tranche à l’aire de sa paroi.
          en: Check the ratio of the volume of a slice to the area of its wall.
    solution:
      fr: Quand `T` ne varie plus, la paroi évacue exactement ce que la réaction libère.
      en: Once `T` stops changing, the wall removes exactly what the reaction releases.
  - id: 4
    prompt:
      fr: Exprimer `T(x)`.
      en: Express `T(x)`.
    expected: T = relaxation(x, delta, T_e, T_inf)
    points: 2
    mistakes:
      - answer: relaxation(x, delta, T_0, T_inf)
        feedback:
          fr: Le liquide n’entre pas à la température du bain.
          en: The liquid does not enter at the temperature of the bath.
      - answer: T_inf + T_e*exp(-x/delta)
        feedback:
          fr: Vérifiez la valeur en `x = 0`.
          en: Check the value at `x = 0`.
    working: optional
    solution:
      fr: >-
        L’équation se met sous la forme `diff(T, x) + (T - T_inf)/delta = 0`. Sa solution générale
        est `T = T_inf + A*exp(-x/delta)`. À l’entrée, `T(0) = T_e`, donc `A = T_e - T_inf`.
      en: >-
        The equation can be written `diff(T, x) + (T - T_inf)/delta = 0`. Its general solution is
        `T = T_inf + A*exp(-x/delta)`. At the inlet, `T(0) = T_e`, so `A = T_e - T_inf`.
    plots:
      - caption: {fr: Température le long du réacteur, en: Temperature along the reactor}
        x: x
        to: L
        y: T
        in: °C
  - id: 5
    prompt:
      fr: Calculer la température de sortie `T_L`.
      en: Calculate the outlet temperature `T_L`.
    kind: number
    expected: T_L = T
    at: {x: L}
    in: °C
    tolerance: 0.6 K
    mistakes:
      - answer: T_inf
        feedback:
          fr: Le tube n’est pas assez long pour que la limite soit atteinte.
          en: The tube is not long enough for the limit to be reached.
    solution:
      fr: "Le tube mesure {L/delta} fois `delta` : le liquide sort avant d’avoir atteint sa température limite."
      en: The tube is {L/delta} times `delta` long, so the liquid leaves before it reaches its limiting temperature.
  - id: 6
    prompt:
      fr: Quelle inégalité le coefficient `h` doit-il vérifier pour que la température limite reste inférieure à `T_max` ?
      en: What inequality must the coefficient `h` satisfy for the limiting temperature to stay below `T_max`?
    kind: inequality
    expected: h > tube_least_coefficient(a, p, T_0, T_max)
    mistakes:
      - answer: h < tube_least_coefficient(a, p, T_0, T_max)
        feedback:
          fr: "Un meilleur échange refroidit le liquide : revoyez le sens de l’inégalité."
          en: "A better exchange cools the liquid: check the direction of the inequality."
    solution:
      fr: On écrit `T_inf < T_max` et on isole `h`. Il faut ici au moins {tube_least_coefficient(a, p, T_0, T_max) in W/(m^2*K)}.
      en: Write `T_inf < T_max` and solve for `h`. Here it takes at least {tube_least_coefficient(a, p, T_0, T_max) in W/(m^2*K)}.
  - id: 7
    edition: 2
    prompt:
      fr: >-
        On ne néglige plus la conduction le long du tube, dans un liquide de conductivité `lambda`.
        Par un bilan sur une tranche, établir la nouvelle équation vérifiée par `T(x)`. Écrire
        chaque loi utilisée sur sa propre ligne.
      en: >-
        Conduction along the tube, in a liquid of conductivity `lambda`, is no longer neglected.
        From a balance on a slice, derive the new equation that `T(x)` obeys. Write each law that
        you use on a line of its own.
    variables: {lambda: W/(m*K)}
    kind: equation
    expected: D_m*c*diff(T, x) = pi*a^2*(lambda*diff(T, x, 2) + p) - 2*pi*a*h*(T - T_0)
    points: 2
    working:
      lines: required
      unknowns:
        j:
          unit: W/m^2
          of: x
          domain: real
          label: {fr: "densité de flux thermique, selon l’axe", en: "heat flux density, along the axis"}
        Phi:
          unit: W
          of: x
          domain: real
          label: {fr: "flux de conduction, selon l’axe", en: "heat flow by conduction, along the axis"}
        q:
          unit: W/m^2
          of: x
          domain: real
          label: {fr: puissance surfacique cédée au bain, en: "power lost to the bath, per unit area"}
      laws:
        - law: D_m*c*diff(T, x) = pi*a^2*(p - diff(j, x)) - 2*pi*a*q
          label: {fr: premier principe, en: first law}
        - law: j = -lambda*diff(T, x)
          label: {fr: loi de Fourier, en: Fourier's law}
        - law: q = h*(T - T_0)
          label: {fr: loi de Newton, en: Newton's law of cooling}
      solution:
        - Phi = pi*a^2*j
    solution:
      fr: >-
        La tranche reçoit en plus la différence des flux de conduction à travers ses faces :
        `D_m*c*dT = pi*a^2*(j(x) - j(x + dx)) + p*pi*a^2*dx - q*2*pi*a*dx`. On divise par
        $\mathrm{d}x$, puis on utilise les lois de Fourier, `j = -lambda*diff(T, x)`, et de Newton,
        `q = h*(T - T_0)`.
      en: >-
        The slice also receives the difference between the flows conducted through its faces:
        `D_m*c*dT = pi*a^2*(j(x) - j(x + dx)) + p*pi*a^2*dx - q*2*pi*a*dx`. Divide by $\mathrm{d}x$,
        then use Fourier's law, `j = -lambda*diff(T, x)`, and Newton's, `q = h*(T - T_0)`.
