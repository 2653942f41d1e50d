level: year-2
minutes: 40
skills: [networks, differential-equations]
title: {fr: Flux à travers un vitrage simple ou double, en: Heat flow through one pane or two}
statement:
  fr: |
    Une fenêtre d’aire `S` est d’abord faite d’une seule vitre, d’épaisseur `e_v` et de conductivité
    thermique `lambda_v`. L’axe `x` lui est perpendiculaire : la face intérieure, en `x = 0`, est à
    la température `T_1`, et la face extérieure à `T_2`. On la remplace ensuite par deux vitres
    identiques à la première, séparées par une lame d’air immobile d’épaisseur `e_a` et de
    conductivité `lambda_a` ; les faces extrêmes restent à `T_1` et `T_2`.

    Le régime est stationnaire, et on ne tient compte que de la conduction selon `x`. Les flux sont
    comptés de l’intérieur vers l’extérieur, dans le sens des `x` croissants.
  en: |
    A window of area `S` starts as a single pane, of thickness `e_v` and thermal conductivity
    `lambda_v`. The `x` axis is at right angles to it: the inner face, at `x = 0`, is at the
    temperature `T_1`, and the outer face at `T_2`. It is then replaced with two panes like the
    first, around a gap of still air of thickness `e_a` and conductivity `lambda_a`; the outermost
    faces stay at `T_1` and `T_2`.

    The state is steady, and only conduction along `x` is considered. Flows are counted from the
    inside to the outside, towards increasing `x`.
diagram:
  alt:
    fr: |
      À gauche, une vitre d’épaisseur `e_v` entre `T_1` et `T_2`. À droite, deux vitres autour d’une
      lame d’air d’épaisseur `e_a`.
    en: |
      On the left, one pane of thickness `e_v` between `T_1` and `T_2`. On the right, two panes
      around an air gap of thickness `e_a`.
  svg: |
    <svg viewBox="0 0 460 195" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <path d="M70 30h36v120H70zM280 30h36v120h-36zM366 30h36v120h-36z" fill="#d5e8f3" stroke="#222" stroke-width="1.4"/>
      <path d="M316 30h50m-50 120h50M70 161v10" fill="none" stroke="#222" stroke-width="1.4"/>
      <path d="M50 166H165" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <text x="48" y="92">T<tspan dy="4" font-size="12" font-style="normal">1</tspan></text>
      <text x="128" y="92">T<tspan dy="4" font-size="12" font-style="normal">2</tspan></text>
      <text x="258" y="92">T<tspan dy="4" font-size="12" font-style="normal">1</tspan></text>
      <text x="424" y="92">T<tspan dy="4" font-size="12" font-style="normal">2</tspan></text>
      <text x="88" y="92">λ<tspan dy="4" font-size="12">v</tspan></text>
      <text x="298" y="92">λ<tspan dy="4" font-size="12">v</tspan></text>
      <text x="341" y="92">λ<tspan dy="4" font-size="12">a</tspan></text>
      <text x="384" y="92">λ<tspan dy="4" font-size="12">v</tspan></text>
      <text x="88" y="20">e<tspan dy="4" font-size="12">v</tspan></text>
      <text x="298" y="20">e<tspan dy="4" font-size="12">v</tspan></text>
      <text x="341" y="20">e<tspan dy="4" font-size="12">a</tspan></text>
      <text x="384" y="20">e<tspan dy="4" font-size="12">v</tspan></text>
      <text x="70" y="188" font-style="normal">0</text>
      <text x="177" y="171">x</text>
    </svg>
data:
  S: 1.0 m^2 from 0.8 to 3.0 by 0.2
  e_v: 5 mm from 3 to 8
  lambda_v: 1.2 W/(m*K) from 0.9 to 1.2
  e_a: 5 mm from 6 to 16 by 2
  lambda_a: 0.0265 W/(m*K) from 0.0240 to 0.0265 by 0.0005
  T_1: 17 °C from 15 to 21
  T_2: 0 °C from -8 to 6
variables:
  x: m
  j: {unit: W/m^2, domain: real}
  T: {unit: K, of: x}
constraints:
  - T_1 > T_2
  - 30 <= lambda_v/lambda_a <= 50
questions:
  - id: 1a
    prompt:
      fr: |
        Écrire la loi de Fourier dans le verre, qui relie la densité de flux thermique `j` selon `x`
        à la température `T(x)`.
      en: |
        Write Fourier's law in the glass, which links the heat flux density `j` along `x` to the
        temperature `T(x)`.
    kind: equation
    expected: fourier_law(j, T, x, lambda_v)
    mistakes:
      - answer: fourier_law(j, T, x, -lambda_v)
        feedback:
          fr: La chaleur va vers les températures décroissantes.
          en: Heat flows towards lower temperatures.
    solution:
      fr: La densité de flux est proportionnelle au gradient de température, et de sens opposé.
      en: The flux density is proportional to the temperature gradient, and opposite to it.
  - id: 1a-bis
    prompt:
      fr: |
        Quelle est la dimension d’une conductivité thermique ? On note M une masse, L une longueur,
        T un temps et Θ une température.
      en: |
        What is the dimension of a thermal conductivity? M stands for mass, L for length, T for time
        and Θ for temperature.
    options:
      - {text: M L T⁻³ Θ⁻¹, right: true}
      - text: M L⁻¹ T⁻³ Θ⁻¹
        feedback:
          fr: Recomptez les longueurs dans la dimension d’une puissance.
          en: Count the lengths in the dimension of a power again.
      - text: M T⁻³ Θ⁻¹
        feedback:
          fr: C’est la dimension d’un coefficient d’échange de surface.
          en: That is the dimension of a surface exchange coefficient.
      - text: M L T⁻² Θ⁻¹
        feedback:
          fr: Un flux est une puissance, et non une énergie.
          en: A flow is a power, not an energy.
    solution:
      fr: |
        Une puissance a pour dimension M L² T⁻³. Une conductivité est une puissance divisée par une
        longueur et par une température.
      en: |
        A power has the dimension M L² T⁻³. A conductivity is a power divided by a length and by a
        temperature.
  - id: 1b
    prompt:
      fr: Exprimer `T(x)` dans le simple vitrage, en fonction des températures de ses faces.
      en: Express `T(x)` in the single pane, in terms of the temperatures of its faces.
    expected: T = slab_profile(x, e_v, T_1, T_2)
    symbols: [x, e_v, T_1, T_2]
    mistakes:
      - answer: slab_profile(x, e_v, T_2, T_1)
        feedback:
          fr: La face `x = 0` est la face intérieure.
          en: The face `x = 0` is the inner one.
    solution:
      fr: En régime stationnaire, `j` est uniforme, donc le profil est affine entre les deux faces.
      en: In a steady state `j` is uniform, so the profile is a straight line between the two faces.
    plots:
      - caption: {fr: Température dans le simple vitrage, en: Temperature through the single pane}
        x: x
        to: e_v
        x_in: mm
        y: T
        in: °C
  - id: 1c
    prompt:
      fr: Exprimer le flux thermique `Phi` à travers le simple vitrage, en fonction des données.
      en: Express the heat flow `Phi` through the single pane, in terms of the data.
    kind: formula+number
    expected: Phi = heat_flow(T_1, T_2, slab(e_v, lambda_v, S))
    symbols: [lambda_v, S, e_v, T_1, T_2]
    working:
      lines: optional
      model: false
      laws:
        - law: j = -lambda_v*diff(T, x)
          label: {fr: loi de Fourier, en: Fourier's law}
        - law: Phi = S*j
          label: {fr: flux et densité de flux, en: flow and flux density}
    solution:
      fr: >-
        Le profil affine a pour pente `diff(T, x) = (T_2 - T_1)/e_v`. La loi de Fourier donne
        `j = lambda_v*(T_1 - T_2)/e_v`, uniforme sur la vitre, donc `Phi = S*j`.
      en: >-
        The straight profile has the slope `diff(T, x) = (T_2 - T_1)/e_v`. Fourier's law gives
        `j = lambda_v*(T_1 - T_2)/e_v`, which is uniform over the pane, so `Phi = S*j`.
  - id: 1c-bis
    prompt:
      fr: En déduire la résistance thermique `R_th` de cette vitre.
      en: Deduce the thermal resistance `R_th` of this pane.
    kind: formula+number
    expected: R_th = required_resistance(T_1, T_2, Phi)
    in: K/W
    solution:
      fr: C’est le rapport de l’écart de température au flux, soit `slab(e_v, lambda_v, S)`.
      en: This is the temperature difference over the flow, that is `slab(e_v, lambda_v, S)`.
  - id: 2a
    prompt:
      fr: |
        Exprimer le flux `Phi_2` à travers le double vitrage. On peut noter `R_a` la résistance de la
        lame d’air, et `R_th` ou `R_v` celle d’une vitre.
      en: |
        Express the flow `Phi_2` through the double glazing. You may write `R_a` for the resistance
        of the air gap, and `R_th` or `R_v` for that of one pane.
    define:
      R_v: slab(e_v, lambda_v, S)
      R_a: slab(e_a, lambda_a, S)
    kind: formula+number
    points: 2
    expected: Phi_2 = heat_flow(T_1, T_2, series(2*R_th, R_a))
    tolerance: 1%
    number: {id: 2c, points: 1}
    mistakes:
      - answer: heat_flow(T_1, T_2, series(R_v, R_a))
        only: formula
        feedback: &two-panes
          fr: Il y a une vitre de chaque côté de la lame d’air.
          en: There is a pane on each side of the air gap.
      - answer: heat_flow(T_1, T_2, 2*R_v)
        feedback: &gap {fr: Il manque la lame d’air., en: The air gap is missing.}
      - answer: heat_flow(T_1, T_2, parallel(R_v/2, R_a))
        feedback:
          fr: Le même flux traverse les trois couches. Elles ne sont pas en parallèle.
          en: The same flow crosses all three layers. They are not in parallel.
    solution:
      fr: |
        Le même flux traverse les trois couches, dont les résistances s’ajoutent. Celle de la lame
        d’air est `slab(e_a, lambda_a, S)`, soit {R_a in K/W}.
      en: |
        The same flow crosses the three layers, so their resistances add. That of the air gap is
        `slab(e_a, lambda_a, S)`, or {R_a in K/W}.
    plots:
      - caption:
          fr: Température dans le double vitrage
          en: Temperature through the double glazing
        x: x
        to: 2*e_v + e_a
        x_in: mm
        y_name: T
        in: °C
        y:
          - y: slab_profile(x, e_v, T_1, downstream_temperature(T_1, Phi_2, R_v))
            to: e_v
          - y: slab_profile(x - e_v, e_a, downstream_temperature(T_1, Phi_2, R_v), upstream_temperature(T_2, Phi_2, R_v))
            from: e_v
            to: e_v + e_a
          - y: slab_profile(x - e_v - e_a, e_v, upstream_temperature(T_2, Phi_2, R_v), T_2)
            from: e_v + e_a
  - id: 2a-bis
    prompt:
      fr: Exprimer le rapport `q` du flux du double vitrage à celui du simple vitrage.
      en: Express the ratio `q` of the flow through the double glazing to that through the single pane.
    expected: q = Phi_2/Phi
    mistakes:
      - answer: R_v/series(R_v, R_a)
        feedback: *two-panes
      - answer: 1/2
        feedback: *gap
    solution:
      fr: |
        L’écart de température est le même, donc les flux sont en raison inverse des résistances :
        `q = 1/(2 + e_a*lambda_v/(e_v*lambda_a))`, soit {q in %}.
      en: |
        The temperature difference is the same, so the flows are in the inverse ratio of the
        resistances: `q = 1/(2 + e_a*lambda_v/(e_v*lambda_a))`, or {q in %}.
  - id: 2b
    prompt:
      fr: Expliquer d’où vient l’essentiel de l’écart entre les deux flux.
      en: Explain where most of the difference between the two flows comes from.
    kind: text
    expected:
      fr: |
        L’air immobile conduit la chaleur bien moins que le verre. La lame d’air porte donc presque
        toute la résistance, et presque toute la chute de température ; la seconde vitre, seule, ne
        ferait que diviser le flux par deux.
      en: |
        Still air conducts heat far less than glass. So the air gap holds nearly all of the
        resistance, and nearly all of the temperature drop; the second pane alone would only halve
        the flow.
