level: year-1
minutes: 45
skills: [differential-equations, measurements]
title: {fr: Saponification d’un ester, en: Saponification of an ester}
statement:
  fr: |
    L’éthanoate d’éthyle \ce{CH3COOC2H5} réagit totalement avec l’ion hydroxyde \ce{HO-}, en donnant
    l’ion éthanoate \ce{CH3COO-} et l’éthanol \ce{C2H5OH}. La réaction est d’ordre 1 par rapport à
    chaque réactif, avec la constante de vitesse `k`. Le volume et la température sont constants.

    À la date `t = 0`, les deux réactifs ont dans le mélange la même concentration `c_0`. On note
    `c(t)` celle de l’ester. Un suivi conductimétrique en donne les valeurs `c_i` aux dates `t_i`.
  en: |
    Ethyl ethanoate, \ce{CH3COOC2H5}, reacts completely with the hydroxide ion, \ce{HO-}, to give
    the ethanoate ion, \ce{CH3COO-}, and ethanol, \ce{C2H5OH}. The reaction is of order 1 in each
    reactant, with the rate constant `k`. The volume and the temperature are constant.

    At the time `t = 0`, both reactants have the same concentration `c_0` in the mixture. That of
    the ester is `c(t)`. Conductivity readings give its values `c_i` at the times `t_i`.
diagram:
  alt:
    fr: Une cellule de conductimétrie plonge dans le mélange d’ester et de soude.
    en: A conductivity cell dips into the mixture of ester and sodium hydroxide.
  svg: |
    <svg viewBox="0 0 420 170" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M60 80h200v80H60z" fill="#d5e8f3" stroke="none"/>
        <path d="M55 51l5 4v105h200v-105l5-4"/>
        <path d="M235 40h10v85h-10z" fill="#d9dde2"/>
        <path d="M240 40V22h70v28"/>
        <path d="M280 50h60v36h-60z" fill="#fff"/>
      </g>
      <text x="310" y="74">σ</text>
      <text x="145" y="112" font-style="normal">CH<tspan dy="4" font-size="11">3</tspan><tspan dy="-4">COOC</tspan><tspan dy="4" font-size="11">2</tspan><tspan dy="-4">H</tspan><tspan dy="4" font-size="11">5</tspan></text>
      <text x="145" y="142" font-style="normal">Na<tspan dy="-6" font-size="11">+</tspan><tspan dy="6">, HO</tspan><tspan dy="-6" font-size="11">−</tspan></text>
    </svg>
data:
  c_0: 20.0 mmol/L from 15.0 to 25.0 by 1.0
  k_ref: {value: 0.110 L/(mol*s) from 0.080 to 0.140 by 0.002, hidden: true}
  t_i: 2; 4; 6; 9; 12; 15; 20 min
  c_i:
    value: 15.85; 13.03; 11.19; 9.11; 7.76; 6.69; 5.50 mmol/L
    formula: second_order_decay(t_i, 1, k_ref, c_0)
    noise: 0.4 %
  c_b: 0.50 mol/L from 0.50 to 0.90 by 0.05
variables:
  t: s
  k: L/(mol*s)
  c: {unit: mol/L, of: t}
questions:
  - id: 1
    prompt:
      fr: Écrire l’équation de la réaction, avec les formules de l’énoncé.
      en: Write the equation of the reaction, with the formulas of the statement.
    kind: reaction
    expected: CH3COOC2H5 + HO^- = CH3COO^- + C2H5OH
    solution:
      fr: >-
        Les atomes et la charge se conservent avec des coefficients tous égaux à 1. Les deux
        réactifs gardent donc la même concentration.
      en: >-
        Atoms and charge balance with every coefficient equal to 1. So the two reactants keep the
        same concentration.
  - id: 2
    prompt: {fr: Établir l’expression de `c(t)`., en: Derive `c(t)`.}
    expected: c = second_order_decay(t, 1, k, c_0)
    points: 2
    working: optional
    mistakes:
      - answer: first_order_decay(t, 1, k*c_0, c_0)
        feedback:
          fr: >-
            La concentration en ions hydroxyde n’est pas constante : elle baisse comme celle de
            l’ester.
          en: >-
            The concentration of hydroxide is not constant: it falls like that of the ester.
      - answer: second_order_decay(t, 2, k, c_0)
        feedback:
          fr: Le coefficient stœchiométrique de l’ester vaut 1, même si l’ordre global vaut 2.
          en: The stoichiometric coefficient of the ester is 1, even though the overall order is 2.
    solution:
      fr: >-
        Les deux concentrations restent égales, donc `v = k*c^2`, avec `v = -diff(c,t)`. On sépare
        les variables et on intègre depuis la date 0 : `1/c - 1/c_0 = k*t`. Ainsi
        `c = c_0/(1 + k*c_0*t)`.
      en: >-
        The two concentrations stay equal, so `v = k*c^2`, with `v = -diff(c,t)`. Separate the
        variables and integrate from the time 0: `1/c - 1/c_0 = k*t`. So `c = c_0/(1 + k*c_0*t)`.
  - id: 3
    prompt:
      fr: Quelle grandeur faut-il porter en fonction du temps pour obtenir une droite ?
      en: Which quantity must be plotted against time to give a straight line?
    options:
      - text: {fr: L’inverse de la concentration, en: The inverse of the concentration}
        right: true
      - text: {fr: Le logarithme de la concentration, en: The logarithm of the concentration}
        feedback:
          fr: Ce tracé teste un ordre global égal à 1.
          en: That plot tests for an overall order of 1.
      - text: {fr: La concentration elle-même, en: The concentration itself}
        feedback:
          fr: Ce tracé teste un ordre global nul.
          en: That plot tests for an overall order of 0.
      - text: {fr: Le carré de la concentration, en: The square of the concentration}
    solution:
      fr: >-
        La loi intégrée s’écrit `1/c = 1/c_0 + k*t` : c’est une fonction affine du temps, de pente
        `k`.
      en: The integrated law reads `1/c = 1/c_0 + k*t`, a straight line in time with the slope `k`.
  - id: 4
    prompt:
      fr: Calculer `k` par une régression linéaire sur les mesures du tableau.
      en: Calculate `k` by a linear regression on the readings of the table.
    kind: number
    expected: k = slope(t_i, 1/c_i)
    in: L/(mol*s)
    points: 2
    mistakes:
      - answer: 60*slope(t_i, 1/c_i)
        feedback:
          fr: Les dates du tableau sont en minutes.
          en: The times of the table are in minutes.
    solution:
      fr: >-
        Les points s’alignent sans courbure, ce qui confirme l’ordre 2. La pente vaut
        {k in L/(mol*min)}. L’ordonnée à l’origine, {intercept(t_i, 1/c_i) in L/mol}, est bien
        proche de `1/c_0`.
      en: >-
        The points line up with no curvature, which confirms order 2. The slope is
        {k in L/(mol*min)}. The intercept, {intercept(t_i, 1/c_i) in L/mol}, is indeed close to
        `1/c_0`.
    plots:
      - caption:
          fr: Inverse de la concentration, et droite de régression
          en: Inverse of the concentration, and the fitted line
        x: t
        to: 22 min
        x_in: min
        y: intercept(t_i, 1/c_i) + k*t
        y_name: 1/c
        in: L/mol
        readings: [t_i, 1/c_i]
  - id: 5
    prompt:
      fr: En déduire le temps de demi-réaction `t_h` de cette expérience.
      en: Deduce the half-life `t_h` of this experiment.
    kind: number
    expected: t_h = second_order_half_life(1, k, c_0)
    in: min
    tolerance: 3%
    mistakes:
      - answer: first_order_half_life(1, k*c_0)
        feedback:
          fr: Le facteur `ln(2)` est propre à l’ordre 1.
          en: The factor `ln(2)` belongs to order 1.
    solution:
      fr: >-
        La concentration est divisée par deux quand `k*c_0*t_h = 1`. On le vérifie dans le tableau.
      en: The concentration is halved when `k*c_0*t_h = 1`. The table bears it out.
  - id: 6
    prompt:
      fr: >-
        On recommence à la même température, avec la même concentration initiale d’ester. Celle des
        ions hydroxyde vaut `c_b`, si grande qu’on la suppose constante. Calculer la durée `t_99` au
        bout de laquelle 99 % de l’ester a disparu.
      en: >-
        The experiment is repeated at the same temperature, with the same initial concentration of
        ester. That of hydroxide is `c_b`, so large that it is taken as constant. Calculate the time
        `t_99` after which 99 % of the ester is gone.
    kind: number
    expected: t_99 = ln(100)/(k*c_b)
    in: s
    tolerance: 3%
    points: 2
    mistakes:
      - answer: 99/(k*c_b)
        feedback:
          fr: Avec un réactif en large excès, l’ordre apparent n’est plus 2.
          en: With one reactant in large excess, the apparent order is not 2.
      - answer: -ln(0.99)/(k*c_b)
        feedback:
          fr: Il doit rester 1 % de l’ester, et non 99 %.
          en: There must be 1 % of the ester left, not 99 %.
    solution:
      fr: >-
        Il y a dégénérescence de l’ordre : la loi devient d’ordre 1, avec la constante apparente
        `k*c_b`, soit {k*c_b in s^-1}. On résout `exp(-k*c_b*t_99) = 1/100`.
      en: >-
        The law becomes of pseudo-first order, with the apparent constant `k*c_b`, that is
        {k*c_b in s^-1}. Solve `exp(-k*c_b*t_99) = 1/100`.
