level: year-1
minutes: 25
skills: [differential-equations, equilibria]
title: {fr: Atmosphère à gradient de température, en: An atmosphere that cools with height}
statement:
  fr: |
    L’air est un gaz parfait de masse molaire `M`, au repos dans un champ de pesanteur uniforme `g`.
    L’axe `z` est vertical ascendant, et son origine est au sol, où la pression vaut `P_0`. La
    température absolue décroît avec l’altitude selon $T(z) = T_0 - kz$.

    On note `P(z)` la pression, `rho` la masse volumique de l’air à l’altitude `z`, et `R` la
    constante des gaz parfaits. On pourra poser `H = R*T_0/(M*g)`.
  en: |
    Air is an ideal gas of molar mass `M`, at rest in a uniform gravitational field `g`. The `z`
    axis points up from the ground, where the pressure is `P_0`. The absolute temperature falls with
    height as $T(z) = T_0 - kz$.

    The pressure is `P(z)`, the density of the air at the height `z` is `rho`, and `R` is the gas
    constant. You may use `H = R*T_0/(M*g)`.
data:
  T_0: 288 K from 273 to 303
  k: 6.0e-3 K/m from 4.0e-3 to 9.5e-3 by 0.5e-3
  P_0: 101.3 kPa from 99.0 to 103.0
  M: 29 g/mol
  g: 9.81 m/s^2
  R: 8.314 J/(mol*K)
  z:
    value: 5 km from 4 to 11
    label: {fr: altitude de l’application numérique, en: height for the numerical value}
variables:
  rho: kg/m^3
  P: {unit: Pa, of: z}
define:
  H: scale_height(M, g, R, T_0)
let:
  T: lapse_temperature(z, T_0, k)
constraints:
  - T > 200 K
assume:
  - k*z < T_0
questions:
  - id: a
    prompt:
      fr: Écrire la relation de la statique des fluides, qui lie `P(z)` à `rho`.
      en: Write the law of hydrostatics, which links `P(z)` to `rho`.
    kind: equation
    expected: hydrostatic_equation(P, z, rho, g)
    symbols: [P, z, rho, g]
    mistakes:
      - answer: hydrostatic_equation(P, z, rho, -g)
        feedback: &upwards
          fr: L’axe est ascendant. La pression doit diminuer quand on monte.
          en: The axis points up. The pressure must fall as you climb.
    solution:
      fr: |
        Une tranche d’air est en équilibre : la différence des forces de pression sur ses deux faces
        compense son poids.
      en: |
        A slice of air is in equilibrium: the difference between the pressure forces on its two
        faces balances its weight.
  - id: b
    prompt:
      fr: Exprimer `rho` en fonction de la pression `P`, de `z` et des données.
      en: Express `rho` in terms of the pressure `P`, of `z` and of the data.
    expected: rho = gas_density(P, M, R, lapse_temperature(z, T_0, k))
    mistakes:
      - answer: gas_density(P, M, R, T_0)
        feedback: &isothermal
          fr: La température n’est pas uniforme. Elle ne vaut `T_0` qu’au sol.
          en: The temperature is not uniform. It is `T_0` only at the ground.
    solution:
      fr: On écrit l’équation d’état du gaz parfait pour un petit volume d’air, à la température locale.
      en: Write the ideal gas law for a small volume of air, at the local temperature.
  - id: c
    prompt:
      fr: En déduire l’équation différentielle vérifiée par `P(z)`, où `rho` ne figure plus.
      en: Hence find the differential equation for `P(z)`, with `rho` eliminated.
    kind: equation
    expected: hydrostatic_equation(P, z, rho, g)
    symbols: [P, z, M, g, R, T_0, k, H]
    mistakes:
      - answer: hydrostatic_equation(P, z, gas_density(P, M, R, T_0), g)
        feedback: *isothermal
      - answer: hydrostatic_equation(P, z, gas_density(P, M, R, T), -g)
        feedback: *upwards
    solution:
      fr: |
        On reporte la masse volumique dans la relation de la statique. L’équation est à variables
        séparables.
      en: Put the density into the law of hydrostatics. The variables can then be separated.
  - id: d
    prompt:
      fr: Exprimer `P(z)`.
      en: Express `P(z)`.
    kind: formula+number
    points: 2
    expected: P = lapse_pressure(z, P_0, T_0, k, M, g, R)
    symbols: [z, P_0, T_0, k, M, g, R, H]
    in: kPa
    tolerance: 1%
    number:
      prompt:
        fr: Calculer la pression à l’altitude donnée, à 1 % près.
        en: Calculate the pressure at the given height, to within 1 %.
      points: 1
    mistakes:
      - answer: isothermal_pressure(z, P_0, H)
        feedback: *isothermal
      - answer: isothermal_pressure(z, P_0, scale_height(M, g, R, T))
        feedback:
          fr: La température dépend de `z`. On ne peut pas la sortir de l’intégrale.
          en: The temperature depends on `z`. It cannot be taken out of the integral.
      - answer: lapse_pressure(z, P_0, T_0, k, M, -g, R)
        feedback: *upwards
    working: optional
    solution:
      fr: >-
        La statique des fluides, `diff(P, z) = -rho*g`, et la loi des gaz parfaits,
        `rho = M*P/(R*(T_0 - k*z))`, donnent `dP/P = -M*g*dz/(R*(T_0 - k*z))`. On intègre depuis le
        sol, où `P(0) = P_0` : `ln(P/P_0) = M*g*ln(1 - k*z/T_0)/(R*k)`.
      en: >-
        Fluid statics, `diff(P, z) = -rho*g`, and the ideal gas law, `rho = M*P/(R*(T_0 - k*z))`,
        give `dP/P = -M*g*dz/(R*(T_0 - k*z))`. Integrate from the ground, where `P(0) = P_0`:
        `ln(P/P_0) = M*g*ln(1 - k*z/T_0)/(R*k)`.
    plots:
      - caption: {fr: Pression selon l’altitude, en: Pressure against height}
        x: z
        to: 11 km
        x_in: km
        y_name: P
        in: kPa
        y:
          - y: P
            label: {fr: avec gradient, en: cooling with height}
          - y: isothermal_pressure(z, P_0, H)
            label: {fr: isotherme, en: isothermal}
      - caption: {fr: Température selon l’altitude, en: Temperature against height}
        x: z
        to: 11 km
        x_in: km
        y: T
        y_name: T
        in: K
  - id: e
    prompt:
      fr: |
        Dans la basse atmosphère réelle, quelle est la valeur typique du coefficient `k` ?
      en: |
        In the real lower atmosphere, what is a typical value of the coefficient `k`?
    kind: number
    points: 0.5
    expected: 6 K/km
    also: [8 K/km]
    tolerance: 2 K/km
    in: K/km
    solution:
      fr: |
        En montagne, on perd environ 6 °C pour 1000 m de montée. Selon l’humidité de l’air, on
        observe de 4 à 10 K/km.
      en: |
        In the mountains it gets about 6 °C colder for every 1000 m climbed. Depending on how moist
        the air is, values run from 4 to 10 K/km.
