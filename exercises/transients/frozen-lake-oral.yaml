level: year-2
minutes: 40
skills: [balances, differential-equations, phase-changes]
title: {fr: Gel d’un lac, en: A lake freezes over}
statement:
  fr: |
    L’eau d’un lac est à sa température de solidification `T_e`. À partir de l’instant `t = 0`,
    l’air est à `T_a`, plus froid, et une couche de glace d’épaisseur `l(t)` se forme, avec
    `l(0) = 0`. L’axe `x` est vertical descendant : la glace s’étend de `x = 0` à `x = l`, et sa
    température est `T(x, t)`.

    La face supérieure de la glace, d’aire `S`, est à la température `T_s`, qui évolue lentement ;
    elle cède à l’air la puissance `alpha*S*(T_s - T_a)`. La glace a une conductivité thermique
    `lambda`, une masse volumique `rho`, une capacité thermique massique `c` et une enthalpie
    massique de fusion `L`. L’eau liquide ne lui apporte d’énergie qu’en gelant.
  en: |
    The water of a lake is at its freezing point `T_e`. From the time `t = 0` the air is at a colder
    `T_a`, and a layer of ice of thickness `l(t)` forms, with `l(0) = 0`. The `x` axis points down:
    the ice runs from `x = 0` to `x = l`, and its temperature is `T(x, t)`.

    The top face of the ice, of area `S`, is at a slowly changing temperature `T_s`, and gives the
    air the power `alpha*S*(T_s - T_a)`. The ice has a thermal conductivity `lambda`, a density
    `rho`, a specific heat capacity `c` and a specific enthalpy of fusion `L`. The liquid water
    brings it energy only by freezing.
diagram:
  alt:
    fr: |
      Une couche de glace entre l’air à `T_a`, au-dessus, et l’eau à `T_e`. L’axe `x` descend de la
      surface, à `T_s`, jusqu’à la profondeur `l`.
    en: |
      A layer of ice between the air at `T_a`, above, and the water at `T_e`. The `x` axis runs down
      from the surface, at `T_s`, to the depth `l`.
  svg: |
    <svg viewBox="0 0 400 200" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <path d="M80 120h270v70H80z" fill="#a9cde4"/>
      <path d="M80 60h270v60H80z" fill="#eaf4fa" stroke="#222" stroke-width="1.4"/>
      <path d="M60 40V185" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M290 58V22" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M54 60h12M54 120h12" fill="none" stroke="#222" stroke-width="1.4"/>
      <text x="42" y="66" font-style="normal">0</text>
      <text x="36" y="126">l(t)</text>
      <text x="44" y="190">x</text>
      <text x="130" y="28">T<tspan dy="4" font-size="12">a</tspan></text>
      <text x="205" y="51">T<tspan dy="4" font-size="12">s</tspan></text>
      <text x="215" y="96">λ, ρ, c</text>
      <text x="215" y="162">T<tspan dy="4" font-size="12">e</tspan></text>
      <text x="306" y="42">α</text>
    </svg>
data:
  T_e: 0 °C
  T_a: -10 °C from -20 to -5
  alpha: 42 W/(m^2*K) from 20 to 50 by 2
  lambda: 2.1 W/(m*K)
  rho: 917 kg/m^3
  L: 334 kJ/kg
  t:
    value: 24 h from 12 to 72 by 6
    label: {fr: date des applications numériques, en: time for the numerical values}
variables:
  x: m
  S: m^2
  c: J/(kg*K)
  T_s: K
  l: {unit: m, of: t}
  T: {unit: K, of: [x, t]}
define:
  D: diffusivity(lambda, rho, c)
let:
  film_length: ice_film_length(lambda, alpha)
  speed: ice_initial_speed(alpha, rho, L, T_e, T_a)
constraints:
  - 1 <= t/ice_growth_time(film_length, speed) <= 50
assume:
  - T_a < T_s < T_e
  - T_a < T_e
questions:
  - id: 1a
    prompt:
      fr: |
        Établir l’équation aux dérivées partielles vérifiée par `T(x, t)` dans la glace, sans
        négliger `c`. On peut noter `D` la diffusivité thermique.
      en: |
        Find the partial differential equation that `T(x, t)` obeys in the ice, without neglecting
        `c`. You may write `D` for the thermal diffusivity.
    kind: equation
    expected: heat_equation(T, x, t, rho, c, lambda, 0)
    symbols: [T, x, t, rho, c, lambda, D]
    mistakes:
      - answer: heat_equation(T, x, t, rho, c, -lambda, 0)
        feedback:
          fr: Vérifiez le signe de la loi de Fourier. La chaleur va du chaud vers le froid.
          en: Check the sign in Fourier's law. Heat flows from hot to cold.
    working: optional
    solution:
      fr: >-
        Une tranche de glace stocke la différence des flux qui traversent ses faces :
        `rho*c*S*dx*diff(T, t) = S*j(x, t) - S*j(x + dx, t)`, soit `rho*c*diff(T, t) = -diff(j, x)`.
        Avec la loi de Fourier, `j = -lambda*diff(T, x)`, il vient `diff(T, t) = D*diff(T, x, 2)`.
      en: >-
        A slice of ice stores the difference between the flows through its faces:
        `rho*c*S*dx*diff(T, t) = S*j(x, t) - S*j(x + dx, t)`, that is
        `rho*c*diff(T, t) = -diff(j, x)`. With Fourier's law, `j = -lambda*diff(T, x)`, this gives
        `diff(T, t) = D*diff(T, x, 2)`.
  - id: 1b
    prompt:
      fr: |
        On néglige désormais la capacité thermique de la glace (régime quasi stationnaire). Exprimer
        `T` en fonction de `x`, `l`, `T_s` et `T_e`.
      en: |
        From now on the heat capacity of the ice is neglected (quasi-steady state). Express `T` in
        terms of `x`, `l`, `T_s` and `T_e`.
    expected: T = slab_profile(x, l, T_s, T_e)
    symbols: [x, l, T_s, T_e]
    mistakes:
      - answer: slab_profile(x, l, T_e, T_s)
        feedback:
          fr: L’axe descend, et `x = 0` est la face en contact avec l’air.
          en: The axis points down, and `x = 0` is the face that touches the air.
      - answer: slab_profile(x, l, T_a, T_e)
        feedback: &surface
          fr: La surface de la glace n’est pas à la température de l’air.
          en: The surface of the ice is not at the temperature of the air.
    solution:
      fr: |
        La dérivée seconde est nulle, donc le profil est affine. Il vaut `T_s` en haut, et `T_e` au
        contact de l’eau.
      en: |
        The second derivative is zero, so the profile is a straight line, from `T_s` at the top to
        `T_e` where the ice meets the water.
  - id: 1c
    prompt:
      fr: |
        Exprimer, en fonction notamment de `T_s` et `l`, le flux thermique `Phi` à travers l’aire
        `S` de glace, compté dans le sens des `x` croissants.
      en: |
        Using `T_s` and `l`, express the heat flow `Phi` through the area `S` of ice, counted
        towards increasing `x`.
    expected: Phi = heat_flow(T_s, T_e, slab(l, lambda, S))
    also: ["-newton_flow(alpha, S, T_s, T_a)"]
    mistakes:
      - answer: heat_flow(T_e, T_s, slab(l, lambda, S))
        feedback:
          fr: La chaleur monte, alors que l’axe descend.
          en: The heat flows up, whereas the axis points down.
    solution:
      fr: |
        On applique la loi de Fourier au profil affine. Le flux est négatif, car la chaleur monte de
        l’eau vers l’air.
      en: |
        Apply Fourier's law to the straight profile. The flow is negative, because heat rises from
        the water to the air.
  - id: 2a
    prompt:
      fr: Par un bilan d’énergie sur l’eau qui gèle en `x = l`, relier `diff(l, t)` à `l` et `T_s`.
      en: |
        From an energy balance on the water that freezes at `x = l`, relate `diff(l, t)` to `l` and
        `T_s`.
    kind: equation
    points: 2
    expected: freezing_power(l, t, rho, L, S) = -Phi
    symbols: [l, t, rho, L, lambda, T_e, T_s, S, Phi]
    mistakes:
      - answer: stefan_equation(l, t, rho, -L, lambda, T_e, T_s)
        feedback:
          fr: En gelant, l’eau libère de l’énergie. Votre équation ferait fondre la glace.
          en: Water releases energy as it freezes. Your equation would make the ice melt.
      - answer: stefan_equation(l, t, rho, L, lambda, T_e, T_a)
        feedback: *surface
    working:
      lines: optional
      unknowns:
        j:
          unit: W/m^2
          of: t
          domain: real
          label: {fr: "densité de flux thermique, vers le bas", en: "heat flux density, downwards"}
        T_s:
          unit: K
          of: t
          label: {fr: température de la face supérieure, en: temperature of the top face}
      laws:
        - law: rho*L*diff(l, t) = -j
          label: {fr: bilan au front de solidification, en: balance at the freezing front}
        - law: j = -lambda*(T_e - T_s)/l
          label: {fr: loi de Fourier, en: Fourier's law}
        - law: j = -alpha*(T_s - T_a)
          label: {fr: loi de Newton, en: Newton's law of cooling}
    solution:
      fr: >-
        Pendant un court instant, une mince couche d’eau gèle. L’énergie qu’elle libère remonte à
        travers la glace, à l’opposé de l’axe : `rho*L*S*dl = -Phi*dt`. Le profil étant affine,
        `Phi = -lambda*S*(T_e - T_s)/l`.
      en: >-
        In a short time, a thin layer of water freezes. The energy it releases rises through the
        ice, against the axis: `rho*L*S*dl = -Phi*dt`. Since the profile is straight,
        `Phi = -lambda*S*(T_e - T_s)/l`.
  - id: 2b
    prompt:
      fr: Exprimer `T_s` en fonction de `l` et des données. On pourra poser `l_0 = lambda/alpha`.
      en: Express `T_s` in terms of `l` and the data. You may use `l_0 = lambda/alpha`.
    define:
      l_0: ice_film_length(lambda, alpha)
    expected: T_s = ice_top_temperature(l, l_0, T_e, T_a)
    symbols: [l, l_0, lambda, alpha, T_e, T_a]
    mistakes:
      - answer: ice_top_temperature(l, l_0, T_a, T_e)
        feedback:
          fr: Testez une glace très mince. Sa surface doit être presque à la température de l’eau.
          en: Try very thin ice. Its surface should be almost at the temperature of the water.
    working:
      lines: optional
      model: false
      laws:
        - law: Phi = -alpha*S*(T_s - T_a)
          label: {fr: continuité du flux, en: continuity of the flow}
        - law: rho*L*S*diff(l, t) = -Phi
          label: {fr: bilan au front de solidification, en: balance at the freezing front}
    solution:
      fr: >-
        La face supérieure ne stocke rien : elle cède à l’air ce que lui apporte la conduction,
        `lambda*(T_e - T_s)/l = alpha*(T_s - T_a)`. Ainsi `l_0*(T_e - T_s) = l*(T_s - T_a)`, d’où
        l’on tire `T_s`.
      en: >-
        The top face stores nothing: it gives the air what conduction brings it,
        `lambda*(T_e - T_s)/l = alpha*(T_s - T_a)`. So `l_0*(T_e - T_s) = l*(T_s - T_a)`, which is
        solved for `T_s`.
  - id: 2c
    prompt:
      fr: En déduire l’équation différentielle vérifiée par `l(t)`, où `T_s` ne figure plus.
      en: Hence find the differential equation for `l(t)`, with `T_s` eliminated.
    kind: equation
    expected: stefan_equation(l, t, rho, L, lambda, T_e, T_s)
    symbols: [l, t, rho, L, lambda, alpha, l_0, T_e, T_a]
    mistakes:
      - answer: stefan_equation(l, t, rho, L, lambda, T_e, T_a)
        feedback: &film
          fr: Vous avez oublié la résistance de l’échange avec l’air, en série avec celle de la glace.
          en: |
            You have left out the resistance of the exchange with the air, in series with that of
            the ice.
    solution:
      fr: |
        On reporte `T_s` dans le bilan précédent. L’écart `T_e - T_a` s’applique à la glace et à
        l’échange de surface, en série, et il reste
        `rho*L*(l + l_0)*diff(l, t) = lambda*(T_e - T_a)`.
      en: |
        Put `T_s` into the balance at the front. The difference `T_e - T_a` acts across the ice and
        the surface exchange in series, which leaves `rho*L*(l + l_0)*diff(l, t) = lambda*(T_e - T_a)`.
  - id: 2d
    prompt:
      fr: Exprimer `l(t)`. On pourra poser `tau = rho*lambda*L/(2*alpha^2*(T_e - T_a))`.
      en: Express `l(t)`. You may use `tau = rho*lambda*L/(2*alpha^2*(T_e - T_a))`.
    define:
      tau: ice_growth_time(film_length, speed)
    kind: formula+number
    points: 2
    expected: l = ice_thickness(t, film_length, speed)
    symbols: [t, l_0, tau, lambda, alpha, rho, L, T_e, T_a]
    in: cm
    number: {points: 1}
    mistakes:
      - answer: stefan_thickness(t, rho, L, lambda, T_e, T_a)
        feedback: *film
      - answer: speed*t
        feedback:
          fr: Cela ne vaut qu’au tout début. La glace déjà formée isole l’eau et ralentit le gel.
          en: |
            That holds only at the very start. The ice already formed insulates the water and slows
            the freezing.
      - answer: ice_thickness(t, film_length, speed) + l_0
        feedback:
          fr: Vérifiez l’épaisseur à `t = 0`.
          en: Check the thickness at `t = 0`.
    solution:
      fr: |
        On sépare les variables et on intègre depuis `l(0) = 0`, ce qui donne
        `l^2 + 2*l_0*l = l_0^2*t/tau`, dont on garde la racine positive. La croissance est d’abord
        linéaire ; bien après `tau`, qui vaut {tau in h}, elle suit la racine du temps.
      en: |
        Separate the variables and integrate from `l(0) = 0`. This gives
        `l^2 + 2*l_0*l = l_0^2*t/tau`, whose positive root is kept. Growth is linear at first, and
        goes as the square root of time well after `tau`, which is {tau in h}.
    plots:
      - caption: {fr: Épaisseur de la glace, en: Thickness of the ice}
        x: t
        to: 72 h
        x_in: h
        y: l
        in: cm
  - id: 2e
    prompt:
      fr: Exprimer `T_s` en fonction de `t`, sans faire apparaître `l`.
      en: Express `T_s` in terms of `t`, with `l` eliminated.
    kind: formula+number
    expected: T_s = ice_top_temperature(l, l_0, T_e, T_a)
    symbols: [t, tau, l_0, lambda, alpha, rho, L, T_e, T_a]
    in: °C
    tolerance: 0.2 K
    number:
      prompt:
        fr: Calculer `T_s` à la date donnée, au dixième de degré près.
        en: Calculate `T_s` at the given time, to a tenth of a degree.
    mistakes:
      - answer: T_a
        feedback: *surface
    solution:
      fr: |
        On reporte `l(t)` dans l’expression de `T_s`, d’où
        `T_s = T_a + (T_e - T_a)/sqrt(1 + t/tau)`. Plus la glace est épaisse, plus sa surface est
        proche de la température de l’air.
      en: |
        Putting `l(t)` into the expression for `T_s` gives
        `T_s = T_a + (T_e - T_a)/sqrt(1 + t/tau)`. The thicker the ice, the closer its surface is to
        the temperature of the air.
    plots:
      - caption: {fr: Température de la surface, en: Temperature of the surface}
        x: t
        to: 72 h
        x_in: h
        y: T_s
        in: °C
      - caption:
          fr: Température dans la glace à la date donnée
          en: Temperature through the ice at the given time
        x: x
        to: l
        x_in: cm
        y: slab_profile(x, l, T_s, T_e)
        y_name: T
        in: °C
