level: year-1
minutes: 50
skills: [balances, differential-equations, networks, sketching]
title: {fr: Hypothermie et combinaison de plongée, en: Hypothermia and a wetsuit}
statement:
  fr: |
    À l’instant `t = 0`, un nageur à la température `T_0` entre dans une mer à `T_mer`. On
    l’assimile à un corps de masse `m`, de capacité thermique massique `c` et de température
    uniforme `T(t)`, dont le métabolisme fournit la puissance constante `P`. L’hypothermie commence
    à `T_hypo`.

    La chaleur traverse sa peau, de résistance thermique `R_peau`, puis passe dans l’eau à travers
    l’aire `S`, selon la loi de Newton, avec un coefficient d’échange `alpha`.
  en: |
    At the time `t = 0`, a swimmer at the temperature `T_0` enters a sea at `T_mer`. He is treated
    as a body of mass `m`, specific heat capacity `c` and uniform temperature `T(t)`, whose metabolism
    supplies the constant power `P`. Hypothermia sets in at `T_hypo`.

    Heat crosses his skin, of thermal resistance `R_peau`, then passes to the water through the area
    `S`, by Newton's law with an exchange coefficient `alpha`.
diagram:
  alt:
    fr: Du corps vers la mer, la peau, l’éventuelle combinaison d’épaisseur `e`, puis l’échange avec l’eau.
    en: From the body to the sea, the skin, the wetsuit of thickness `e` if there is one, and the exchange with the water.
  svg: |
    <svg viewBox="0 0 420 170" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M30 30h130v110H30z" fill="#f8e4da"/>
        <path d="M160 30h22v110h-22z" fill="#ebbfaa"/>
        <path d="M222 30h168v110H222z" fill="#d5e8f3"/>
        <path d="M182 30h40v110h-40z" fill="#d9dde2" stroke-dasharray="4 3"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M228 90h45" marker-end="url(#tip)"/>
      </g>
      <text x="95" y="75">T(t)</text>
      <text x="95" y="105">m,c,P</text>
      <text x="168" y="19">R<tspan dy="4" font-size="11">peau</tspan></text>
      <text x="202" y="90">λ</text>
      <text x="202" y="159">e</text>
      <text x="248" y="80">α</text>
      <text x="335" y="90">T<tspan dy="4" font-size="11">mer</tspan></text>
    </svg>
data:
  m: 70 kg from 55 to 90 by 5
  c: 3470 J/(kg*K)
  S: 2 m^2 among 1.6 1.7 1.8 1.9 2
  alpha: 10 W/(m^2*K) among 10 12 15 20 25
  R_peau: 0.03 K/W from 0.025 to 0.045 by 0.005
  P: 100 W from 90 to 140 by 10
  T_0: 37 °C
  T_hypo: 35 °C
  T_mer: 17 °C from 12 to 21
  lambda:
    value: 0.050 W/(m*K) from 0.045 to 0.060 by 0.005
    label: {fr: conductivité thermique du néoprène, en: thermal conductivity of neoprene}
variables:
  t: s
  e: m
  T: {unit: K, of: t}
let:
  settled: upstream_temperature(T_mer, P, series(R_peau, film(alpha, S)))
assume:
  - T_mer < T_hypo < T_0
constraints:
  - T_hypo - settled >= 5 K
  - t_2 > 1.06*t_1
  - 3 mm <= e_min <= 10 mm
questions:
  - id: 1a
    prompt:
      fr: Le nageur n’a pas de combinaison. Exprimer la résistance thermique `R_tot` entre son corps et la mer.
      en: The swimmer has no wetsuit. Express the thermal resistance `R_tot` between his body and the sea.
    kind: formula+number
    expected: R_tot = series(R_peau, film(alpha, S))
    mistakes:
      - answer: parallel(R_peau, film(alpha, S))
        feedback:
          fr: Le même flux traverse la peau, puis passe dans l’eau. Ces étapes ne sont pas en parallèle.
          en: The same flow crosses the skin and then passes to the water. These steps are not in parallel.
      - answer: film(alpha, S)
        feedback:
          fr: Il manque la peau.
          en: The skin is missing.
    solution:
      fr: La peau et l’interface avec l’eau sont en série.
      en: The skin and the interface with the water are in series.
  - id: 1b
    prompt:
      fr: Établir l’équation différentielle vérifiée par `T(t)`.
      en: Find the differential equation that `T(t)` obeys.
    kind: equation
    points: 2
    expected: lumped_equation(T, t, m*c, R_tot, T_mer, P)
    mistakes:
      - answer: lumped_equation(T, t, m*c, R_tot, T_mer, 0)
        feedback:
          fr: Il manque la puissance du métabolisme.
          en: The power of the metabolism is missing.
      - answer: lumped_equation(T, t, m*c, -R_tot, T_mer, P)
        feedback:
          fr: "Vérifiez le signe : une mer plus froide prend de l’énergie au nageur."
          en: "Check the sign: a colder sea takes energy from the swimmer."
    working:
      lines: optional
      solution:
        - T = relaxation(t, m*c*R_tot, T_0, T_mer + P*R_tot)
    solution:
      fr: >-
        Le corps stocke ce que fournit le métabolisme, moins ce qu’il cède à la mer :
        `m*c*dT = P*dt - Phi*dt`. Ce flux traverse les deux résistances en série :
        `Phi = (T - T_mer)/R_tot`.
      en: >-
        The body stores what its metabolism supplies, less what it loses to the sea:
        `m*c*dT = P*dt - Phi*dt`. That flow crosses the two resistances in series:
        `Phi = (T - T_mer)/R_tot`.
  - id: 1c
    prompt:
      fr: Estimer la durée `t_1` avant l’hypothermie, en supposant que le flux cédé à la mer garde sa valeur initiale.
      en: Estimate the time `t_1` before hypothermia, supposing that the flow lost to the sea keeps its initial value.
    kind: formula+number
    expected: t_1 = constant_power_duration(m*c, T_hypo, T_0, heat_flow(T_0, T_mer, R_tot) - P)
    in: min
    mistakes:
      - answer: constant_power_duration(m*c, T_hypo, T_0, heat_flow(T_0, T_mer, R_tot))
        feedback:
          fr: Le métabolisme compense une partie des pertes.
          en: The metabolism makes up for part of the loss.
    solution:
      fr: On divise l’énergie que le corps peut perdre par la perte nette initiale, {heat_flow(T_0, T_mer, R_tot) - P in W}.
      en: Divide the energy that the body can afford to lose by the initial net loss, {heat_flow(T_0, T_mer, R_tot) - P in W}.
  - id: 1d
    prompt:
      fr: Exprimer la durée exacte `t_2` avant l’hypothermie, en résolvant l’équation différentielle.
      en: Express the exact time `t_2` before hypothermia, by solving the differential equation.
    kind: formula+number
    expected: t_2 = relaxation_duration(lumped_time(m*c, R_tot), T_0, upstream_temperature(T_mer, P, R_tot), T_hypo)
    points: 2
    in: min
    tolerance: 3%
    mistakes:
      - answer: relaxation_duration(lumped_time(m*c, R_tot), T_0, T_mer, T_hypo)
        feedback:
          fr: Avec le métabolisme, le corps ne tend pas vers la température de la mer.
          en: With the metabolism, the body does not tend to the temperature of the sea.
      - answer: t_1
        feedback:
          fr: C’est l’estimation à flux constant. Or les pertes diminuent quand le corps refroidit.
          en: That is the estimate at constant flow. But the loss falls as the body cools.
    solution:
      fr: La température tend exponentiellement vers {settled in °C}, avec la constante de temps `m*c*R_tot`. Les pertes diminuent en chemin, d’où `t_2 > t_1`.
      en: The temperature tends exponentially to {settled in °C}, with the time constant `m*c*R_tot`. The loss falls on the way, so `t_2 > t_1`.
    plots:
      - caption: {fr: Température du nageur sans combinaison, en: Temperature of the swimmer with no wetsuit}
        x: t
        to: 4*t_2
        x_in: min
        y: relaxation(t, lumped_time(m*c, R_tot), T_0, settled)
        y_name: T
        in: °C
  - id: 2a
    prompt:
      fr: |
        Il enfile une combinaison de néoprène, assimilée à une paroi plane d’aire `S` et d’épaisseur
        `e`. Les autres résistances sont inchangées. Exprimer la température `T_inf` vers laquelle
        tend son corps.
      en: |
        He puts on a neoprene wetsuit, treated as a plane wall of area `S` and thickness `e`. The
        other resistances are unchanged. Express the temperature `T_inf` to which his body tends.
    expected: T_inf = upstream_temperature(T_mer, P, series(R_tot, slab(e, lambda, S)))
    mistakes:
      - answer: upstream_temperature(T_mer, P, slab(e, lambda, S))
        feedback:
          fr: La peau et l’interface avec l’eau résistent toujours.
          en: The skin and the interface with the water still resist.
    solution:
      fr: En régime stationnaire, toute la puissance `P` traverse les trois résistances en série.
      en: In a steady state, the whole power `P` crosses the three resistances in series.
  - id: 2b
    prompt:
      fr: Quelle inégalité l’épaisseur `e` doit-elle vérifier pour que l’hypothermie ne survienne jamais ?
      en: What inequality must the thickness `e` satisfy for hypothermia never to set in?
    kind: inequality
    expected: e > slab_thickness(required_resistance(T_hypo, T_mer, P) - R_tot, lambda, S)
    mistakes:
      - answer: e > slab_thickness(required_resistance(T_0, T_mer, P) - R_tot, lambda, S)
        feedback:
          fr: "Le corps peut se refroidir un peu : il suffit qu’il reste au-dessus du seuil."
          en: "The body may cool a little: it need only stay above the threshold."
    solution:
      fr: "La température évolue de façon monotone vers sa limite : il suffit que `T_inf > T_hypo`."
      en: The temperature moves steadily towards its limit, so `T_inf > T_hypo` is enough.
  - id: 2c
    prompt:
      fr: Calculer l’épaisseur minimale `e_min`.
      en: Calculate the least thickness `e_min`.
    kind: number
    expected: e_min = slab_thickness(required_resistance(T_hypo, T_mer, P) - R_tot, lambda, S)
    in: mm
    mistakes:
      - answer: slab_thickness(required_resistance(T_hypo, T_mer, P), lambda, S)
        feedback:
          fr: La peau et l’interface fournissent déjà une partie de la résistance nécessaire.
          en: The skin and the interface already give part of the resistance needed.
    solution:
      fr: Le néoprène complète `R_tot` jusqu’à {required_resistance(T_hypo, T_mer, P) in K/W}.
      en: The neoprene tops `R_tot` up to {required_resistance(T_hypo, T_mer, P) in K/W}.
  - id: 3
    edition: 2
    prompt:
      fr: >-
        Tracer l’allure de la température `T(t)` que prévoit le modèle pour le nageur sans
        combinaison, jusqu’aux temps longs. Placer sa limite.
      en: >-
        Sketch the temperature `T(t)` that the model predicts for the swimmer with no wetsuit, up to
        long times. Place its limit.
    points: 2
    sketch:
      x: t
      to: 5*lumped_time(m*c, R_tot)
      x_in: h
      y: relaxation(t, lumped_time(m*c, R_tot), T_0, settled)
      y_name: T
      in: °C
      levels: [T_0, T_mer]
    solution:
      fr: >-
        Le nageur part de `T_0` et perd plus qu’il ne produit : la courbe décroît. Les pertes
        diminuent avec l’écart à la mer, donc elle est convexe. Elle ne tend pas vers `T_mer`, mais
        vers la température où les pertes égalent `P`, soit {settled in °C}. Le modèle ne vaut plus
        bien avant : l’hypothermie commence à la date `t_2`.
      en: >-
        The swimmer starts from `T_0` and loses more than he produces, so the curve falls. The
        losses lessen with the difference from the sea, so it is convex. It does not tend to
        `T_mer`, but to the temperature at which the losses equal `P`, that is {settled in °C}. The
        model fails long before that: hypothermia sets in at the time `t_2`.
