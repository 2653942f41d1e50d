level: year-1
minutes: 45
skills: [differential-equations, balances, sketching]
title: {fr: Décomposition du pentaoxyde de diazote, en: Decomposition of dinitrogen pentoxide}
statement:
  fr: |
    Le pentaoxyde de diazote \ce{N2O5} se décompose totalement en dioxyde d’azote \ce{NO2} et en
    dioxygène \ce{O2}. Tous sont des gaz parfaits. À la date `t = 0`, on l’introduit pur, sous la
    pression `P_0`, dans un réacteur fermé et rigide, maintenu à la température `T_1`. On note
    `c(t)` sa concentration, et `c_0` sa valeur initiale.

    L’équation de réaction est écrite pour **une** molécule de dioxygène formée : la vitesse
    volumique de réaction `v` est donc la vitesse d’apparition de \ce{O2}. La réaction est d’ordre
    1, avec `v = k_1*c` à cette température.
  en: |
    Dinitrogen pentoxide, \ce{N2O5}, decomposes completely into nitrogen dioxide, \ce{NO2}, and
    oxygen, \ce{O2}. All are ideal gases. At the time `t = 0` it is put, pure and at the pressure
    `P_0`, into a closed and rigid reactor kept at the temperature `T_1`. Its concentration is
    `c(t)`, with the initial value `c_0`.

    The equation of the reaction is written for **one** molecule of oxygen formed, so the rate of
    reaction per unit volume, `v`, is the rate at which \ce{O2} appears. The reaction is of order 1,
    with `v = k_1*c` at that temperature.
diagram:
  alt:
    fr: Un réacteur fermé, muni d’un manomètre, plonge dans un bain à la température `T_1`.
    en: A closed reactor with a pressure gauge stands in a bath at the temperature `T_1`.
  svg: |
    <svg viewBox="0 0 420 180" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M90 70v95h240V70"/>
        <path d="M91 85h238v79H91z" fill="#d5e8f3" stroke="none"/>
        <path d="M140 75h140v75H140z" fill="#fdf6ee" stroke-width="2.4"/>
        <path d="M210 75V50"/>
        <circle cx="210" cy="30" r="20" fill="#fff"/>
        <path d="M210 30 221 18" marker-end="url(#tip)"/>
      </g>
      <text x="255" y="35">P(t)</text>
      <text x="210" y="108" font-style="normal">N<tspan dy="4" font-size="11">2</tspan><tspan dy="-4">O</tspan><tspan dy="4" font-size="11">5</tspan></text>
      <text x="210" y="134" font-style="normal">NO<tspan dy="4" font-size="11">2</tspan><tspan dy="-4">, O</tspan><tspan dy="4" font-size="11">2</tspan></text>
      <text x="305" y="130">T<tspan dy="4" font-size="11">1</tspan></text>
    </svg>
data:
  P_0: 200 hPa from 120 to 400 by 20
  T_1: 318 K from 308 to 322
  T_2: 338 K from 332 to 345
  R: gas_constant
  k_ref: {value: 2.5e-4 s^-1, hidden: true}
  T_ref: {value: 318 K, hidden: true}
  E_ref: {value: 103 kJ/mol from 100 to 106, hidden: true}
  k_1:
    value: 2.50e-4 s^-1
    formula: arrhenius_constant(E_ref, R, k_ref, T_ref, T_1)
    figures: 3
  k_2:
    value: 2.51e-3 s^-1
    formula: arrhenius_constant(E_ref, R, k_ref, T_ref, T_2)
    figures: 3
variables:
  t: s
  c: {unit: mol/m^3, of: t, aliases: ["[N2O5]"]}
  v: {unit: mol/(m^3*s), of: t}
define:
  c_0: P_0/(R*T_1)
questions:
  - id: 1
    prompt: {fr: Écrire l’équation de la réaction., en: Write the equation of the reaction.}
    kind: reaction
    exact: true
    expected: 2 N2O5 = 4 NO2 + O2
    solution:
      fr: >-
        Chaque \ce{N2O5} donne deux \ce{NO2} et laisse un atome d’oxygène. Il en faut donc deux pour
        former un \ce{O2}.
      en: >-
        Each \ce{N2O5} gives two \ce{NO2} and leaves one atom of oxygen. So it takes two to form one
        \ce{O2}.
  - id: 2
    prompt:
      fr: Écrire l’équation différentielle vérifiée par `c(t)`, sans y laisser `v`.
      en: Write the differential equation that `c(t)` obeys, with no `v` left in it.
    kind: equation
    expected: rate_equation(c, t, 2, k_1, 1)
    mistakes:
      - answer: rate_equation(c, t, 1, k_1, 1)
        feedback:
          fr: >-
            La vitesse de disparition du réactif n’est pas la vitesse de réaction : pensez à son
            coefficient stœchiométrique.
          en: >-
            The rate at which the reactant disappears is not the rate of reaction: remember its
            stoichiometric coefficient.
      - answer: rate_equation(c, t, 2, -k_1, 1)
        feedback:
          fr: La concentration d’un réactif décroît.
          en: The concentration of a reactant falls.
    solution:
      fr: >-
        Deux molécules disparaissent quand une de dioxygène apparaît, donc `diff(c,t) = -2*v`. On y
        reporte la loi de vitesse.
      en: >-
        Two molecules disappear for each one of oxygen that appears, so `diff(c,t) = -2*v`. Put the
        rate law into it.
  - id: 3
    prompt: {fr: En déduire `c(t)`., en: Deduce `c(t)`.}
    expected: c = first_order_decay(t, 2, k_1, c_0)
    working: optional
    mistakes:
      - answer: first_order_decay(t, 1, k_1, c_0)
        feedback:
          fr: Il manque le coefficient stœchiométrique du réactif.
          en: The stoichiometric coefficient of the reactant is missing.
    solution:
      fr: >-
        De `v = k_1*c` et `diff(c,t) = -2*v`, on tire `c = A*exp(-2*k_1*t)`. La condition initiale
        donne `A = c_0`, donc `c = c_0*exp(-2*k_1*t)`.
      en: >-
        From `v = k_1*c` and `diff(c,t) = -2*v` we get `c = A*exp(-2*k_1*t)`. The initial condition
        gives `A = c_0`, so `c = c_0*exp(-2*k_1*t)`.
  - id: 4
    prompt:
      fr: Exprimer le temps de demi-réaction `t_h`.
      en: Express the half-life `t_h` of the reaction.
    kind: formula+number
    expected: t_h = first_order_half_life(2, k_1)
    in: min
    mistakes:
      - answer: first_order_half_life(1, k_1)
        feedback:
          fr: Le réactif disparaît deux fois plus vite que le dioxygène n’apparaît.
          en: The reactant disappears twice as fast as oxygen appears.
      - answer: 1/(2*k_1)
        feedback:
          fr: C’est la constante de temps, au bout de laquelle il reste 37 % du réactif.
          en: That is the time constant, after which 37 % of the reactant is left.
    solution:
      fr: >-
        On résout `exp(-2*k_1*t_h) = 1/2`. Le résultat ne dépend pas de la concentration initiale,
        ce qui caractérise l’ordre 1.
      en: >-
        Solve `exp(-2*k_1*t_h) = 1/2`. The result does not depend on the initial concentration,
        which is the mark of order 1.
  - id: 5
    prompt:
      fr: >-
        Exprimer la pression totale `P` dans le réacteur à la date `t`, à l’aide de `P_0` et de
        `k_1`.
      en: >-
        Express the total pressure `P` in the reactor at the time `t`, in terms of `P_0` and `k_1`.
    expected: P = P_0*(5 - 3*c/c_0)/2
    symbols: [P_0, k_1, t]
    points: 2
    mistakes:
      - answer: P_0*exp(-2*k_1*t)
        feedback:
          fr: C’est la pression partielle du réactif. Les produits sont aussi des gaz.
          en: That is the partial pressure of the reactant. The products are gases too.
      - answer: 5*P_0*(1 - exp(-2*k_1*t))/2
        feedback: {fr: Il manque le réactif qui reste., en: The reactant that is left is missing.}
    solution:
      fr: >-
        Pour un avancement volumique $x$, les concentrations sont $c_0 - 2x$, $4x$ et $x$. Leur
        somme vaut $c_0 + 3x$, avec $x = (c_0 - c)/2$. À volume et température fixés, la pression
        lui est proportionnelle.
      en: >-
        For an extent per unit volume $x$, the concentrations are $c_0 - 2x$, $4x$ and $x$. Their
        sum is $c_0 + 3x$, with $x = (c_0 - c)/2$. At a fixed volume and temperature, the pressure
        is proportional to it.
  - id: 6
    prompt:
      fr: >-
        Tracer cette pression en fonction du temps, à l’échelle. Placer sa valeur initiale, sa
        valeur à la date `t_h` et sa limite.
      en: >-
        Sketch that pressure against time, to scale. Place its initial value, its value at the time
        `t_h` and its limit.
    points: 2
    sketch: {x: t, to: 2.5/k_1, x_in: min, y: P, in: hPa, to_scale: true}
    solution:
      fr: >-
        La pression part de `P_0` et croît de moins en moins vite, à mesure que le réactif s’épuise.
        Deux moles de gaz en donnent cinq, donc elle tend vers {5*P_0/2 in hPa}.
      en: >-
        The pressure starts from `P_0` and rises more and more slowly, as the reactant runs out. Two
        moles of gas give five, so it tends to {5*P_0/2 in hPa}.
  - id: 7
    prompt:
      fr: >-
        À la température `T_2`, la constante de vitesse vaut `k_2`. Établir l’expression de
        l’énergie d’activation molaire `E_a`, supposée constante.
      en: >-
        At the temperature `T_2`, the rate constant is `k_2`. Derive the molar activation energy
        `E_a`, taken as constant.
    kind: formula+number
    expected: E_a = activation_energy(R, k_1, T_1, k_2, T_2)
    in: kJ/mol
    points: 2
    working: optional
    mistakes:
      - answer: activation_energy(R, k_1, T_1, k_2, T_2)/ln(10)
        feedback:
          fr: La loi d’Arrhenius s’inverse avec un logarithme népérien.
          en: Arrhenius's law is inverted with a natural logarithm.
    solution:
      fr: >-
        La loi d’Arrhenius donne `k_1 = A*exp(-E_a/(R*T_1))` et `k_2 = A*exp(-E_a/(R*T_2))`. Leur
        rapport élimine le facteur préexponentiel : `ln(k_2/k_1) = E_a*(1/T_1 - 1/T_2)/R`.
      en: >-
        Arrhenius's law gives `k_1 = A*exp(-E_a/(R*T_1))` and `k_2 = A*exp(-E_a/(R*T_2))`. Their
        ratio eliminates the pre-exponential factor: `ln(k_2/k_1) = E_a*(1/T_1 - 1/T_2)/R`.
