level: year-2
minutes: 70
skills: [balances, differential-equations, phase-changes, estimates]
title: {fr: Un lac en hiver, en: A lake in winter}
statement:
  fr: |
    Un lac d’aire `S` et de profondeur `H` est tout entier à la température de fusion `T_e`. À
    partir de l’instant `t = 0`, l’air est à la température plus basse `T_a`, et il se forme une
    couche de glace d’épaisseur `l(t)`, nulle au départ. L’axe `x` descend depuis la face supérieure
    de la glace.

    Cette face, à la température `T_0`, variable, cède à l’air la puissance `h*(T_0 - T_a)` par
    unité de surface. On suppose le régime quasi stationnaire : la glace conduit à chaque instant
    comme en régime stationnaire. On donne à l’eau et à la glace la même masse volumique.
  en: |
    A lake of area `S` and depth `H` is at the melting point `T_e` throughout. From the time `t = 0`
    the air is at the lower temperature `T_a`, and a layer of ice forms, whose thickness `l(t)`
    starts from zero. The `x` axis points down from the top face of the ice.

    That face, at the changing temperature `T_0`, gives the air a power `h*(T_0 - T_a)` per unit
    area. The state is taken as quasi-steady: at each moment the ice conducts as in a steady state.
    Water and ice are given the same density.
diagram:
  alt:
    fr: L’air à `T_a`, la glace de `x = 0` à `x = l`, puis l’eau à `T_e`.
    en: The air at `T_a`, the ice from `x = 0` to `x = l`, and the water at `T_e`.
  svg: |
    <svg viewBox="0 0 420 190" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M80 50h270v55H80z" fill="#f2f8fb"/>
        <path d="M80 105h270v70H80z" fill="#b9d7ea"/>
        <path d="M55 50h10m-10 55h10"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M60 35v142" marker-end="url(#tip)"/>
        <path d="M290 50V18" marker-end="url(#tip)"/>
      </g>
      <text x="43" y="55" font-style="normal">0</text>
      <text x="36" y="110">l(t)</text>
      <text x="45" y="178">x</text>
      <text x="200" y="28">T<tspan dy="4" font-size="11">a</tspan></text>
      <text x="303" y="36">h</text>
      <text x="370" y="54">T<tspan dy="4" font-size="11" font-style="normal">0</tspan></text>
      <text x="200" y="83">λ</text>
      <text x="200" y="145">T<tspan dy="4" font-size="11">e</tspan></text>
    </svg>
data:
  S: 10 km^2 from 2 to 20
  H: 30 m from 10 to 60 by 5
  mu:
    value: 1000 kg/m^3
    label: {fr: masse volumique, en: density}
  q:
    value: 335 kJ/kg
    label: {fr: enthalpie massique de fusion, en: specific enthalpy of fusion}
  lambda:
    value: 2.1 W/(m*K) from 2.1 to 2.3
    label: {fr: conductivité thermique de la glace, en: thermal conductivity of ice}
  c_g:
    value: 2060 J/(kg*K)
    label: {fr: capacité thermique massique de la glace, en: specific heat capacity of ice}
  h: 42 W/(m^2*K) from 16 to 50 by 2
  T_e: 0 °C
  T_a: -8 °C from -14 to -4
  m_1:
    value: 1 kg from 1 to 5
    label: {fr: masse d’un échantillon d’eau, en: mass of a sample of water}
variables:
  x: m
  t: s
  l: {unit: m, of: t}
  T_0: K
  P_1: {unit: W, of: t}
constraints:
  - T_a < T_e
  - tau_d < tau/5
questions:
  - id: 1
    prompt:
      fr: Exprimer l’épaisseur de glace `l_0` qui a la même résistance thermique que l’interface entre la glace et l’air.
      en: Express the thickness of ice `l_0` that has the same thermal resistance as the interface between ice and air.
    kind: formula+number
    expected: l_0 = ice_film_length(lambda, h)
    in: cm
    solution:
      fr: On égale `slab(l_0, lambda, S)` et `film(h, S)`. Une glace plus mince que `l_0` freine moins le flux que l’interface.
      en: Set `slab(l_0, lambda, S)` equal to `film(h, S)`. Ice thinner than `l_0` holds the flow back less than the interface does.
  - id: 2
    prompt:
      fr: Calculer l’énergie `Q_1` que libère la masse `m_1` d’eau en gelant à `T_e`.
      en: Calculate the energy `Q_1` that the mass `m_1` of water releases as it freezes at `T_e`.
    kind: number
    expected: Q_1 = phase_change_heat(m_1, q)
    in: kJ
    solution:
      fr: La solidification libère autant d’énergie que la fusion en demande.
      en: Freezing releases as much energy as melting takes.
  - id: 3a
    prompt:
      fr: Calculer la masse `m` de l’eau du lac.
      en: Calculate the mass `m` of the water in the lake.
    kind: number
    expected: m = body_mass(mu, H*S)
    solution:
      fr: Le volume est `H*S`, et un kilomètre carré vaut un million de mètres carrés.
      en: The volume is `H*S`, and a square kilometre is a million square metres.
  - id: 3b
    prompt:
      fr: Calculer l’énergie `Q` que libérerait le lac en gelant entièrement à `T_e`.
      en: Calculate the energy `Q` that the lake would release if it all froze at `T_e`.
    kind: number
    expected: Q = phase_change_heat(m, q)
    solution:
      fr: "Cette énergie énorme devrait sortir par la surface : un lac profond ne gèle pas jusqu’au fond."
      en: "This huge energy would have to leave through the surface: a deep lake does not freeze to the bottom."
  - id: 4
    prompt:
      fr: Exprimer la température `T` dans la glace à la profondeur `x`, à l’aide de `T_0` et de `l`.
      en: Express the temperature `T` in the ice at the depth `x`, using `T_0` and `l`.
    expected: T = slab_profile(x, l, T_0, T_e)
    mistakes:
      - answer: slab_profile(x, l, T_e, T_0)
        feedback:
          fr: L’origine des `x` est en haut de la glace.
          en: The origin of `x` is at the top of the ice.
      - answer: slab_profile(x, l, T_a, T_e)
        feedback:
          fr: La face supérieure n’est pas à la température de l’air.
          en: The top face is not at the temperature of the air.
    solution:
      fr: En régime quasi stationnaire, le profil est affine entre les températures des deux faces.
      en: In a quasi-steady state the profile is a straight line between the temperatures of the two faces.
    plots:
      - caption: {fr: Température dans une glace d’épaisseur `l_0`, en: Temperature in ice of thickness `l_0`}
        x: x
        to: l_0
        x_in: cm
        y: slab_profile(x, l_0, ice_top_temperature(l_0, l_0, T_e, T_a), T_e)
        y_name: T
        in: °C
  - id: 5
    prompt:
      fr: Écrire la relation entre la puissance `P_1` que libère la solidification dans tout le lac et la dérivée de `l(t)`.
      en: Write the relation between the power `P_1` released by freezing over the whole lake and the derivative of `l(t)`.
    kind: equation
    expected: P_1 = freezing_power(l, t, mu, q, S)
    mistakes:
      - answer: P_1 = -freezing_power(l, t, mu, q, S)
        feedback:
          fr: La puissance libérée est positive quand la glace s’épaissit.
          en: The power released is positive when the ice thickens.
    solution:
      fr: La masse qui gèle par unité de temps est `mu*S*diff(l, t)`.
      en: The mass that freezes per unit time is `mu*S*diff(l, t)`.
  - id: 6
    prompt:
      fr: Exprimer la puissance `P_2` qui monte par conduction à travers la glace, à l’aide de `T_0` et de `l`.
      en: Express the power `P_2` conducted upwards through the ice, using `T_0` and `l`.
    expected: P_2 = heat_flow(T_e, T_0, slab(l, lambda, S))
    mistakes:
      - answer: heat_flow(T_e, T_a, slab(l, lambda, S))
        feedback:
          fr: La face supérieure n’est pas à la température de l’air.
          en: The top face is not at the temperature of the air.
    solution:
      fr: La couche de glace est une paroi plane entre `T_e` et `T_0`.
      en: The layer of ice is a plane wall between `T_e` and `T_0`.
  - id: 7
    prompt:
      fr: Exprimer `T_0` à l’aide de `l`, `l_0`, `T_a` et `T_e`.
      en: Express `T_0` using `l`, `l_0`, `T_a` and `T_e`.
    expected: T_0 = ice_top_temperature(l, l_0, T_e, T_a)
    points: 2
    mistakes:
      - answer: ice_top_temperature(l, l_0, T_a, T_e)
        feedback:
          fr: "Testez une glace très mince : sa face supérieure doit être à la température de l’eau."
          en: "Try very thin ice: its top face must be at the temperature of the water."
    solution:
      fr: Le flux est continu en `x = 0`. La glace et l’interface forment un diviseur de tension, de résistances proportionnelles à `l` et `l_0`.
      en: The flow is continuous at `x = 0`. The ice and the interface form a voltage divider, with resistances in proportion to `l` and `l_0`.
  - id: 8a
    prompt:
      fr: Exprimer la vitesse `v_0` à laquelle la glace s’épaissit à l’instant `t = 0`.
      en: Express the speed `v_0` at which the ice thickens at the time `t = 0`.
    kind: formula+number
    expected: v_0 = ice_initial_speed(h, mu, q, T_e, T_a)
    solution:
      fr: Au départ, la surface est à `T_e`, et seul l’échange avec l’air limite l’évacuation de `P_1`.
      en: At first the surface is at `T_e`, and only the exchange with the air limits how fast `P_1` is removed.
  - id: 8b
    prompt:
      fr: Établir l’équation différentielle vérifiée par `l(t)`, à l’aide de `l_0` et `v_0`.
      en: Find the differential equation that `l(t)` obeys, using `l_0` and `v_0`.
    kind: equation
    points: 2
    expected: ice_growth_equation(l, t, l_0, v_0)
    mistakes:
      - answer: l*diff(l, t) = l_0*v_0
        feedback:
          fr: Vous avez mis la face supérieure à la température de l’air. La vitesse initiale serait infinie.
          en: You have put the top face at the temperature of the air. The initial speed would be infinite.
    working:
      lines: optional
      model: false
      laws:
        - law: P_1 = P_2
          label: {fr: bilan au front de solidification, en: balance at the freezing front}
        - law: P_1 = mu*q*S*diff(l, t)
          label: {fr: chaleur latente, en: latent heat}
    solution:
      fr: >-
        La glace conduit toute la puissance de la solidification : `P_1 = P_2`, soit
        `mu*q*diff(l, t) = lambda*(T_e - T_0)/l`. L’expression de `T_0` donne
        `T_e - T_0 = (T_e - T_a)*l/(l + l_0)`, donc
        `mu*q*(l + l_0)*diff(l, t) = lambda*(T_e - T_a)`. On reconnaît
        `l_0*v_0 = lambda*(T_e - T_a)/(mu*q)`.
      en: >-
        The ice conducts all the power of freezing: `P_1 = P_2`, that is
        `mu*q*diff(l, t) = lambda*(T_e - T_0)/l`. The expression for `T_0` gives
        `T_e - T_0 = (T_e - T_a)*l/(l + l_0)`, so `mu*q*(l + l_0)*diff(l, t) = lambda*(T_e - T_a)`.
        Recognise `l_0*v_0 = lambda*(T_e - T_a)/(mu*q)`.
  - id: 9
    prompt:
      fr: Intégrer cette équation pour obtenir une relation polynomiale entre `l` et `t`.
      en: Integrate this equation to get a polynomial relation between `l` and `t`.
    kind: equation
    expected: ice_growth_integral(l, t, l_0, v_0)
    mistakes:
      - answer: l^2 + l_0*l = l_0*v_0*t
        feedback:
          fr: Un facteur s’est perdu en intégrant `l*diff(l, t)`.
          en: A factor was lost in integrating `l*diff(l, t)`.
    solution:
      fr: Les variables sont séparées. La constante est nulle, puisque `l(0) = 0`.
      en: The variables are separate. The constant is zero, since `l(0) = 0`.
  - id: 10
    prompt:
      fr: En déduire `l(t)`.
      en: Deduce `l(t)`.
    expected: l = ice_thickness(t, l_0, v_0)
    mistakes:
      - answer: sqrt(2*l_0*v_0*t)
        feedback:
          fr: Cette loi ne vaut que pour une glace bien plus épaisse que `l_0`.
          en: This law holds only for ice much thicker than `l_0`.
      - answer: ice_thickness(t, l_0, v_0) + l_0
        feedback:
          fr: Vérifiez l’épaisseur à l’instant `t = 0`.
          en: Check the thickness at the time `t = 0`.
    solution:
      fr: On garde la racine positive du trinôme. La croissance est d’abord linéaire, puis en `sqrt(t)`.
      en: Keep the positive root of the quadratic. Growth is linear at first, then goes as `sqrt(t)`.
    plots:
      - caption: {fr: Épaisseur de la glace, en: Thickness of the ice}
        x: t
        to: 15*tau
        x_in: h
        y: l
        in: cm
  - id: 11a
    prompt:
      fr: Exprimer l’instant `tau` auquel la vitesse de croissance n’est plus que `v_0/sqrt(2)`.
      en: Express the time `tau` at which the speed of growth is down to `v_0/sqrt(2)`.
    kind: formula+number
    expected: tau = ice_growth_time(l_0, v_0)
    in: h
    mistakes:
      - answer: l_0/v_0
        feedback:
          fr: C’est la durée qu’il faudrait pour atteindre `l_0` à la vitesse initiale. Dérivez `l(t)`.
          en: That is the time it would take to reach `l_0` at the initial speed. Differentiate `l(t)`.
    solution:
      fr: Avec cette durée, l’épaisseur s’écrit `l_0*(sqrt(1 + t/tau) - 1)`, et la vitesse `v_0/sqrt(1 + t/tau)`.
      en: With this time, the thickness reads `l_0*(sqrt(1 + t/tau) - 1)`, and the speed `v_0/sqrt(1 + t/tau)`.
  - id: 11b
    prompt:
      fr: Exprimer l’épaisseur `l_1` à l’instant `tau`.
      en: Express the thickness `l_1` at the time `tau`.
    kind: formula+number
    expected: l_1 = ice_thickness(ice_growth_time(l_0, v_0), l_0, v_0)
    in: cm
    mistakes:
      - answer: v_0*tau
        feedback:
          fr: La glace ne garde pas sa vitesse initiale.
          en: The ice does not keep its initial speed.
    solution:
      fr: On reporte `t = tau` dans l’épaisseur.
      en: Put `t = tau` in the thickness.
  - id: 12a
    prompt:
      fr: Estimer la durée `tau_d` de la diffusion thermique à travers une épaisseur `l_0` de glace. Pour sa valeur, prendre le facteur numérique égal à 1.
      en: Estimate the time `tau_d` of heat diffusion through a thickness `l_0` of ice. For its value, take the numerical factor as 1.
    kind: formula+number
    expected: tau_d = diffusion_time(l_0, diffusivity(lambda, mu, c_g))
    up_to: factor
    solution:
      fr: C’est le carré de la distance divisé par la diffusivité de la glace.
      en: It is the square of the distance over the diffusivity of ice.
  - id: 12b
    prompt:
      fr: L’hypothèse d’un régime quasi stationnaire est-elle justifiée ?
      en: Is the quasi-steady assumption justified?
    options:
      - text:
          fr: Oui, car `tau_d` est nettement plus petit que `tau`
          en: Yes, since `tau_d` is well below `tau`
        right: tau_d < tau/3
      - text:
          fr: Non, car `tau_d` n’est pas petit devant `tau`
          en: No, since `tau_d` is not small compared with `tau`
        right: tau_d >= tau/3
      - text:
          fr: Oui, car `tau_d` est nettement plus grand que `tau`
          en: Yes, since `tau_d` is well above `tau`
    solution:
      fr: |
        Le rapport `tau_d/tau` vaut {tau_d/tau} : le profil s’ajuste bien plus vite que l’épaisseur
        ne change. Cela reste vrai pour une glace épaisse, car sa croissance ralentit aussi.
      en: |
        The ratio `tau_d/tau` is {tau_d/tau}: the profile adjusts much faster than the thickness
        changes. This stays true for thick ice, because its growth slows too.
