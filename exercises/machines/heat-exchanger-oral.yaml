level: year-2
minutes: 40
skills: [balances, second-law]
title: {fr: Échangeur air-eau, en: An air-water heat exchanger}
statement:
  fr: |
    Dans un échangeur à contre-courant, isolé de l’extérieur, de l’air chaud réchauffe de l’eau sans
    s’y mélanger. L’air, gaz parfait de débit massique `D_a` et de capacité thermique massique à
    pression constante `c_p`, entre à `T_1` et sort à `T_0`. L’eau, liquide incompressible de débit
    massique `D_w` et de capacité thermique massique `c`, entre à `theta_e` et sort à `theta_s`.

    Les écoulements sont stationnaires et isobares, sans pièce mobile, et on néglige les variations
    d’énergie cinétique et potentielle. Dans les formules, les quatre températures sont absolues.
  en: |
    In a counterflow exchanger, insulated from the outside, hot air warms water without mixing with
    it. The air is an ideal gas of mass flow `D_a` and specific heat capacity at constant pressure
    `c_p`; it enters at `T_1` and leaves at `T_0`. The water is an incompressible liquid of mass
    flow `D_w` and specific heat capacity `c`; it enters at `theta_e` and leaves at `theta_s`.

    Both flows are steady and isobaric, with no moving part, and changes in kinetic and potential
    energy are neglected. In formulas, all four temperatures are absolute.
diagram:
  alt:
    fr: |
      Deux conduites accolées dans une enceinte isolée. L’air va de `T_1` à `T_0` ; l’eau circule en
      sens inverse, de `theta_e` à `theta_s`.
    en: |
      Two pipes side by side in an insulated box. The air goes from `T_1` to `T_0`; the water runs
      the other way, from `theta_e` to `theta_s`.
  svg: |
    <svg viewBox="0 0 460 150" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <path d="M115 15h230v120H115z" fill="#f6e7a8" stroke="#222" stroke-width="1.4"/>
      <path d="M95 35h270v40H95z" fill="#f3d3c4" stroke="#222" stroke-width="1.4"/>
      <path d="M95 75h270v40H95z" fill="#d5e8f3" stroke="#222" stroke-width="1.4"/>
      <path d="M50 55H110" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M350 55H410" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M410 95H350" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M110 95H50" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <text x="30" y="60">T<tspan dy="4" font-size="12" font-style="normal">1</tspan></text>
      <text x="430" y="60">T<tspan dy="4" font-size="12" font-style="normal">0</tspan></text>
      <text x="430" y="100">θ<tspan dy="4" font-size="12">e</tspan></text>
      <text x="30" y="100">θ<tspan dy="4" font-size="12">s</tspan></text>
      <text x="205" y="60">D<tspan dy="4" font-size="12">a</tspan></text>
      <text x="255" y="60">c<tspan dy="4" font-size="12">p</tspan></text>
      <text x="205" y="100">D<tspan dy="4" font-size="12">w</tspan></text>
      <text x="255" y="100">c</text>
    </svg>
data:
  D_a: 13 g/s from 10 to 30
  c_p: 1.00 kJ/(kg*K)
  T_1: 400 K from 370 to 500 by 10
  T_0: 300 K from 300 to 330 by 5
  D_w: 100 g/s from 40 to 120 by 10
  c: 4.18 kJ/(kg*K)
  theta_e: 12 °C from 8 to 18
variables:
  theta_s: K
constraints:
  - theta_s - theta_e >= 3 K
assume:
  - theta_e < T_0 < T_1
questions:
  - id: 1a
    prompt:
      fr: |
        Exprimer la puissance thermique algébrique `P_a` reçue par l’air, en fonction de ses
        températures d’entrée et de sortie.
      en: |
        Express the signed thermal power `P_a` received by the air, in terms of its inlet and outlet
        temperatures.
    expected: P_a = stream_power(D_a, c_p, T_1, T_0)
    symbols: [D_a, c_p, T_1, T_0]
    mistakes:
      - answer: stream_power(D_a, c_p, T_0, T_1)
        feedback:
          fr: C’est la puissance que l’air cède. On demande celle qu’il reçoit, avec son signe.
          en: |
            That is the power that the air gives up. The power it receives is asked for, with its
            sign.
    solution:
      fr: |
        Sans travail utile, le premier principe en écoulement donne la puissance reçue : le débit
        multiplié par la variation d’enthalpie massique entre l’entrée et la sortie. Elle vaut ici
        {P_a in kW}.
      en: |
        With no shaft work, the steady-flow first law gives the power received: the mass flow times
        the change in specific enthalpy from inlet to outlet. Here it is {P_a in kW}.
  - id: 1b
    prompt:
      fr: Exprimer de même la puissance `P_w` reçue par l’eau, en fonction de ses propres températures.
      en: Likewise, express the power `P_w` received by the water, in terms of its own temperatures.
    expected: P_w = stream_power(D_w, c, theta_e, theta_s)
    symbols: [D_w, c, theta_e, theta_s]
    solution:
      fr: Le même principe s’applique à l’eau, dont l’enthalpie massique varie de `c` par kelvin.
      en: The same law applies to the water, whose specific enthalpy changes by `c` per kelvin.
  - id: 2
    prompt:
      fr: Écrire le bilan d’énergie de l’échangeur entier.
      en: Write the energy balance of the whole exchanger.
    kind: equation
    expected: exchanger_balance(P_a, P_w)
    mistakes:
      - answer: P_a = P_w
        feedback: &opposite
          fr: Ce que l’un des fluides reçoit, l’autre le cède. Vérifiez les signes.
          en: What one fluid receives, the other gives up. Check the signs.
    solution:
      fr: "L’échangeur est isolé et ne stocke rien : toute la puissance cédée par l’air va à l’eau."
      en: |
        The exchanger is insulated and stores nothing, so all the power given up by the air goes to
        the water.
  - id: 3
    prompt:
      fr: Exprimer la température de sortie `theta_s` de l’eau.
      en: Express the outlet temperature `theta_s` of the water.
    kind: formula+number
    expected: theta_s = exchanger_outlet(D_w, c, theta_e, P_a)
    in: °C
    tolerance: 0.2 K
    number:
      prompt:
        fr: Calculer `theta_s`, au dixième de degré près.
        en: Calculate `theta_s`, to a tenth of a degree.
    mistakes:
      - answer: exchanger_outlet(D_w, c, theta_e, -P_a)
        feedback: *opposite
      - answer: exchanger_outlet(D_w, c_p, theta_e, P_a)
        feedback:
          fr: L’air et l’eau n’ont pas la même capacité thermique massique.
          en: Air and water do not have the same specific heat capacity.
    working:
      lines: optional
      model: false
      unknowns:
        P_w:
          unit: W
          domain: real
          label: {fr: puissance reçue par l’eau, en: power received by the water}
      laws:
        - law: P_a + P_w = 0
          label: {fr: premier principe, en: first law}
        - law: P_w = D_w*c*(theta_s - theta_e)
          label: {fr: premier principe pour l’eau, en: first law for the water}
    solution:
      fr: >-
        L’échangeur est isolé, donc l’eau reçoit ce que perd l’air : `P_a + P_w = 0`. On y reporte
        les deux puissances : `D_w*c*(theta_s - theta_e) = D_a*c_p*(T_1 - T_0)`, d’où l’on tire
        `theta_s`.
      en: >-
        The exchanger is insulated, so the water receives what the air loses: `P_a + P_w = 0`. Put
        in the two powers: `D_w*c*(theta_s - theta_e) = D_a*c_p*(T_1 - T_0)`, which is solved for
        `theta_s`.
  - id: 4
    prompt:
      fr: |
        Faire, en quelques phrases, le bilan d’entropie de chaque fluide, puis de l’échangeur
        entier. Que deviennent les termes d’échange ?
      en: |
        In a few sentences, give the entropy balance of each fluid, then of the whole exchanger.
        What becomes of the exchange terms?
    kind: text
    expected:
      fr: |
        Pour chaque fluide, le débit d’entropie sortant moins le débit entrant est la somme d’un
        terme d’échange et d’un terme de création. L’entropie que l’un cède à travers la paroi
        commune est reçue par l’autre, et rien ne vient de l’extérieur : les deux termes d’échange
        se compensent. L’entropie créée par unité de temps est donc l’entropie nette emportée par
        les deux écoulements.
      en: |
        For each fluid, the entropy flowing out less that flowing in is an exchange term plus a
        creation term. The entropy that one gives up through the shared wall is received by the
        other, and none comes from outside, so the two exchange terms cancel. The entropy created
        per unit time is therefore the net entropy carried out by the two flows.
  - id: 5
    prompt:
      fr: Exprimer l’entropie `s` créée par unité de temps dans l’échangeur.
      en: Express the entropy `s` created per unit time in the exchanger.
    kind: formula+number
    points: 2
    expected: s = stream_entropy(D_w, c, theta_e, theta_s) + stream_entropy(D_a, c_p, T_1, T_0)
    in: W/K
    tolerance: 3%
    number:
      prompt:
        fr: "Calculer `s`. C’est une différence de termes voisins : ne pas arrondir `theta_s`."
        en: Calculate `s`. It is a difference of close terms, so do not round `theta_s`.
      points: 1
    mistakes:
      - answer: stream_entropy(D_w, c, theta_e, theta_s)
        feedback:
          fr: L’entropie de l’air varie elle aussi.
          en: The entropy of the air changes too.
      - answer: stream_entropy(D_w, c, theta_e, theta_s) + stream_entropy(D_a, c_p, T_0, T_1)
        feedback:
          fr: L’air se refroidit, donc son entropie diminue.
          en: The air cools, so its entropy falls.
      - answer: stream_entropy(D_w, c, theta_e - T_ice, theta_s - T_ice) + stream_entropy(D_a, c_p, T_1, T_0)
        only: number
        feedback:
          fr: Dans un logarithme, les températures doivent être en kelvins.
          en: Inside a logarithm, temperatures must be in kelvins.
    let:
      T_ice: 273.15 K
    solution:
      fr: |
        À pression constante, l’entropie massique de chaque fluide varie comme le logarithme de sa
        température absolue. L’eau gagne {stream_entropy(D_w, c, theta_e, theta_s) in W/K}, plus que
        l’air ne perd : le transfert sous un écart de température est irréversible.
      en: |
        At constant pressure, the specific entropy of each fluid goes as the logarithm of its
        absolute temperature. The water gains {stream_entropy(D_w, c, theta_e, theta_s) in W/K},
        more than the air loses: heat transfer across a temperature gap is irreversible.
  - id: 6
    edition: 2
    prompt:
      fr: >-
        L’axe `x` suit l’air, et l’eau coule en sens inverse. À l’abscisse `x`, l’air, à `T(x)`,
        cède à l’eau, à `theta(x)`, la puissance `G*(T - theta)` par unité de longueur. Par un bilan
        sur une tranche de chaque fluide, montrer que
        `diff(T, x) - diff(theta, x) = G*(1/(D_w*c) - 1/(D_a*c_p))*(T - theta)`.
      en: >-
        The axis `x` follows the air, and the water flows the other way. At the position `x` the
        air, at `T(x)`, gives the water, at `theta(x)`, the power `G*(T - theta)` per unit length.
        From a balance on a slice of each fluid, show that
        `diff(T, x) - diff(theta, x) = G*(1/(D_w*c) - 1/(D_a*c_p))*(T - theta)`.
    variables:
      x: m
      G: W/(m*K)
      T: {unit: K, of: x}
      theta: {unit: K, of: x}
    kind: equation
    expected: diff(T, x) - diff(theta, x) = G*(1/(D_w*c) - 1/(D_a*c_p))*(T - theta)
    show: true
    points: 2
    working:
      lines: required
      laws:
        - law: D_a*c_p*diff(T, x) = -G*(T - theta)
          label: {fr: bilan sur l’air, en: balance of the air}
        - law: D_w*c*diff(theta, x) = -G*(T - theta)
          label: {fr: bilan sur l’eau, en: balance of the water}
    solution:
      fr: >-
        L’air entre dans la tranche en `x` et s’y refroidit :
        `D_a*c_p*(T(x + dx) - T(x)) = -G*(T - theta)*dx`. L’eau en sort en `x`, réchauffée :
        `D_w*c*(theta(x) - theta(x + dx)) = G*(T - theta)*dx`. Ainsi
        `diff(T, x) = -G*(T - theta)/(D_a*c_p)` et `diff(theta, x) = -G*(T - theta)/(D_w*c)`, qu’il
        reste à soustraire.
      en: >-
        The air enters the slice at `x` and cools in it:
        `D_a*c_p*(T(x + dx) - T(x)) = -G*(T - theta)*dx`. The water leaves it at `x`, warmer:
        `D_w*c*(theta(x) - theta(x + dx)) = G*(T - theta)*dx`. So
        `diff(T, x) = -G*(T - theta)/(D_a*c_p)` and `diff(theta, x) = -G*(T - theta)/(D_w*c)`, and
        it remains to subtract them.
