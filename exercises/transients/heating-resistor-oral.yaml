level: year-1
minutes: 25
skills: [balances, differential-equations, sketching]
title: {fr: Échauffement d’une résistance, en: A resistor warms up}
statement:
  fr: |
    Une résistance électrique de capacité thermique `C` est d’abord à la température `T_0` de la
    pièce. À partir de l’instant `t = 0`, elle reçoit une puissance électrique constante `P`. Sa
    température `T(t)` reste uniforme, et elle cède à l’air de la pièce la puissance
    `a*C*(T - T_0)`, où `a` est une constante.
  en: |
    A resistor of heat capacity `C` starts at the temperature `T_0` of the room. From the time
    `t = 0` it receives a constant electrical power `P`. Its temperature `T(t)` stays uniform, and
    it gives the air of the room the power `a*C*(T - T_0)`, where `a` is a constant.
data:
  C: 50 J/K from 20 to 80 by 5
  a: 0.010 s^-1 from 0.004 to 0.020 by 0.001
  P: 20 W from 10 to 50 by 5
  T_0: 20 °C from 17 to 25
  t:
    value: 100 s from 40 to 300 by 20
    label: {fr: date de l’application numérique, en: time for the numerical value}
variables:
  T: {unit: K, of: t}
let:
  resistance: 1/(a*C)
constraints:
  - 20 K <= P*resistance <= 150 K
  - 0.3 <= a*t <= 3
questions:
  - id: a
    prompt:
      fr: Établir l’équation différentielle vérifiée par `T(t)`.
      en: Find the differential equation that `T(t)` obeys.
    kind: equation
    points: 2
    expected: lumped_equation(T, t, C, resistance, T_0, P)
    mistakes:
      - answer: lumped_equation(T, t, C, -resistance, T_0, P)
        feedback:
          fr: La puissance cédée à l’air fait baisser l’énergie de la résistance.
          en: The power given to the air lowers the energy of the resistor.
      - answer: lumped_equation(T, t, C, resistance, T_0, 0)
        feedback:
          fr: Il manque la puissance électrique reçue.
          en: The electrical power received is missing.
    working:
      lines: optional
      solution:
        - T = T_0 + P*(1 - exp(-a*t))/(a*C)
    solution:
      fr: >-
        Pendant $\mathrm{d}t$, le premier principe s’écrit `C*dT = P*dt - Phi*dt`, où la puissance
        cédée à l’air vaut `Phi = a*C*(T - T_0)`. On divise par `C*dt` :
        `diff(T, t) + a*(T - T_0) = P/C`.
      en: >-
        During $\mathrm{d}t$, the first law reads `C*dT = P*dt - Phi*dt`, where the power lost to
        the air is `Phi = a*C*(T - T_0)`. Divide by `C*dt`: `diff(T, t) + a*(T - T_0) = P/C`.
  - id: b
    prompt:
      fr: Exprimer la constante de temps `tau` de l’échauffement.
      en: Express the time constant `tau` of the warming.
    kind: formula+number
    expected: tau = lumped_time(C, resistance)
    solution:
      fr: |
        Une fois l’équation divisée par `C`, le facteur de `T` est l’inverse de la constante de
        temps. Celle-ci ne dépend pas de la puissance fournie.
      en: |
        Once the equation is divided by `C`, the factor of `T` is the inverse of the time constant.
        It does not depend on the power supplied.
  - id: c
    prompt:
      fr: Exprimer `T(t)`.
      en: Express `T(t)`.
    kind: formula+number
    points: 2
    expected: T = warming_curve(t, tau, T_0, P*resistance)
    in: °C
    number:
      prompt:
        fr: Calculer `T` à la date donnée.
        en: Calculate `T` at the given time.
      points: 1
    mistakes:
      - answer: upstream_temperature(T_0, P, resistance)
        feedback:
          fr: C’est la température finale, qui n’est pas encore atteinte.
          en: That is the final temperature, which has not been reached yet.
      - answer: T_0 + temperature_rise(delivered_energy(P, t), C)
        feedback:
          fr: Vous avez négligé les pertes vers l’air.
          en: You have neglected the losses to the air.
      - answer: relaxation(t, tau, upstream_temperature(T_0, P, resistance), T_0)
        feedback:
          fr: Cette courbe décrit un refroidissement. Vérifiez sa valeur à `t = 0`.
          en: That curve describes cooling. Check its value at `t = 0`.
    working: optional
    solution:
      fr: >-
        L’équation a une solution constante, à laquelle s’ajoute celle de l’équation homogène :
        `T = T_0 + P/(a*C) + A*exp(-t/tau)`. Au départ, `T(0) = T_0`, donc `A = -P/(a*C)`.
      en: >-
        The equation has a constant solution, to which that of the homogeneous equation is added:
        `T = T_0 + P/(a*C) + A*exp(-t/tau)`. At the start, `T(0) = T_0`, so `A = -P/(a*C)`.
    plots:
      - caption: {fr: Température de la résistance, en: Temperature of the resistor}
        x: t
        to: 5*tau
        y: T
        in: °C
  - id: d
    edition: 2
    prompt:
      fr: >-
        Tracer l’allure de `T(t)` sur plusieurs fois `tau`, en plaçant sa valeur initiale et son
        éventuelle limite.
      en: >-
        Sketch `T(t)` over several times `tau`. Place its starting value, and its limit if it has
        one.
    points: 2
    sketch: {x: t, to: 5*tau, y: T, in: °C}
    solution:
      fr: >-
        La résistance part de `T_0`, avec la pente `P/C`. Plus elle est chaude, plus elle cède à
        l’air : la pente diminue, et la courbe est concave. Elle tend vers la température où les
        pertes compensent `P`, soit {T_0 + P*resistance in °C}, sans la dépasser.
      en: >-
        The resistor starts from `T_0`, with the slope `P/C`. The warmer it is, the more it gives to
        the air: the slope lessens, and the curve is concave. It tends to the temperature at which
        the losses make up for `P`, that is {T_0 + P*resistance in °C}, and never passes it.
