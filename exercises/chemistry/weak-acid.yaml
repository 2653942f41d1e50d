level: year-1
minutes: 45
skills: [equilibria, balances, sketching]
title: {fr: D’un acide faible à une solution tampon, en: From a weak acid to a buffer}
statement:
  fr: |
    On prépare un volume `V` d’une solution aqueuse d’acide {acid}, noté \ce{AH}, à la concentration
    apportée `c`. Sa base conjuguée est \ce{A-}, et la constante d’acidité du couple, sans
    dimension, est `K_a = 10^(-pK_a)`.

    L’activité d’un soluté est le quotient de sa concentration par la concentration standard `c°`,
    que l’on gardera dans les formules pour qu’elles soient homogènes. On néglige l’autoprotolyse de
    l’eau.
  en: |
    A volume `V` of a solution of {acid} acid, written \ce{AH}, is made up in water at the total
    concentration `c`. Its conjugate base is \ce{A-}, and the acidity constant of the pair, which
    has no dimension, is `K_a = 10^(-pK_a)`.

    The activity of a solute is its concentration divided by the standard concentration `c°`. Keep
    the latter in your formulas, so that they are homogeneous. The self-ionisation of water is
    neglected.
diagram:
  alt:
    fr: L’électrode d’un pH-mètre plonge dans la solution d’acide.
    en: The electrode of a pH meter dips into the solution of acid.
  svg: |
    <svg viewBox="0 0 420 170" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M90 80h160v80H90z" fill="#d5e8f3" stroke="none"/>
        <path d="M85 51l5 4v105h160v-105l5-4"/>
        <path d="M225 40h10v85h-10z" fill="#d9dde2"/>
        <path d="M230 40V22h70v28"/>
        <path d="M270 50h60v36h-60z" fill="#fff"/>
      </g>
      <text x="300" y="74" font-style="normal">pH</text>
      <text x="155" y="112" font-style="normal">AH</text>
      <text x="155" y="140">c, V</text>
    </svg>
data:
  pK_a: 4.76
  c: 10.0 mmol/L from 6.0 to 20.0 by 0.5
  V: 500 mL
  n_b: 3.5 mmol from 1.0 to 7.5
  c°: 1 mol/L
together:
  acid:
    - {label: {fr: éthanoïque, en: ethanoic}, pK_a: 4.76}
    - {label: {fr: benzoïque, en: benzoic}, pK_a: 4.20}
    - {label: {fr: propanoïque, en: propanoic}, pK_a: 4.87}
variables:
  "[AH]": mol/L
  "[A-]": mol/L
  "[H3O+]": mol/L
define:
  K_a: 10^(-pK_a)
let:
  share: n_b/(c*V)
constraints:
  - 0.25 < share < 0.4 or 0.6 < share < 0.8
  - n_b/V > 40*buffer_hydronium(K_a, c*V - n_b, n_b, c°)
questions:
  - id: 1
    prompt:
      fr: Écrire l’équation de la réaction de l’acide avec l’eau, en le notant \ce{AH}.
      en: Write the equation of the reaction of the acid with water. Write the acid as \ce{AH}.
    kind: reaction
    expected: AH + H2O = A^- + H3O^+
    mistakes:
      - answer: AH = A^- + H^+
        score: 0.5
        feedback:
          fr: C’est la demi-équation du couple. Faites apparaître l’eau, qui capte le proton.
          en: That is the half-equation of the pair. Show the water, which takes the proton.
    solution:
      fr: >-
        L’acide cède un proton à l’eau. La constante d’équilibre de cette réaction est, par
        définition, `K_a`.
      en: >-
        The acid gives a proton to water. The equilibrium constant of this reaction is, by
        definition, `K_a`.
  - id: 2
    prompt:
      fr: >-
        Exprimer son quotient de réaction `Q_r` à l’aide des concentrations `[AH]`, `[A-]` et
        `[H3O+]`, et de `c°`.
      en: >-
        Express its reaction quotient `Q_r` in terms of the concentrations `[AH]`, `[A-]` and
        `[H3O+]`, and of `c°`.
    expected: Q_r = acid_quotient([H3O+], [A-], [AH], c°)
    shorthand: false
    mistakes:
      - answer: 1/acid_quotient([H3O+], [A-], [AH], c°)
        feedback: {fr: Les produits sont au numérateur., en: The products go in the numerator.}
    solution:
      fr: >-
        L’eau est le solvant, et son activité vaut 1. Il y a deux activités au numérateur et une au
        dénominateur, donc il reste un facteur `c°`.
      en: >-
        Water is the solvent, and its activity is 1. There are two activities above the bar and one
        below, so one factor `c°` is left.
  - id: 3
    prompt:
      fr: >-
        Sans supposer l’acide peu dissocié, établir l’expression de la concentration `h` des ions
        \ce{H3O+} à l’équilibre.
      en: >-
        Without assuming that little of the acid dissociates, derive the concentration `h` of
        \ce{H3O+} at equilibrium.
    kind: formula+number
    expected: h = weak_acid_hydronium(K_a, c, c°)
    in: mol/L
    tolerance: 0.8%
    number:
      prompt:
        fr: Faire l’application numérique, avec trois chiffres.
        en: Give its numerical value, to three figures.
    points: 2
    working:
      lines: optional
      names: {c_a: "[AH]", c_b: "[A-]"}
      unknowns:
        x: {unit: mol/L, label: {fr: avancement volumique, en: extent per unit volume}}
      laws:
        - law: "[H3O+] = h"
          label: {fr: bilan de matière, en: balance of matter}
        - law: x = h
          label: {fr: bilan de matière, en: balance of matter}
    mistakes:
      - answer: sqrt(K_a*c*c°)
        feedback:
          fr: >-
            Ce résultat suppose l’acide peu dissocié. Gardez l’avancement dans la concentration
            d’acide restant.
          en: >-
            That result assumes little dissociation. Keep the extent in the concentration of the
            acid that is left.
      - answer: c
        feedback:
          fr: Seul un acide fort est totalement dissocié.
          en: Only a strong acid dissociates completely.
    solution:
      fr: >-
        La réaction forme autant de base que d’ions oxonium : `[A-] = h` et `[AH] = c - h`. À
        l’équilibre, `K_a = h^2/((c - h)*c°)`, soit `h^2 + K_a*c°*h - K_a*c°*c = 0`. On garde la
        racine positive.
      en: >-
        The reaction forms as much base as hydronium: `[A-] = h` and `[AH] = c - h`. At equilibrium
        `K_a = h^2/((c - h)*c°)`, that is `h^2 + K_a*c°*h - K_a*c°*c = 0`. Keep the positive root.
  - id: 4
    prompt:
      fr: Calculer le pH de la solution, avec deux décimales.
      en: Calculate the pH of the solution, to two decimal places.
    kind: number
    expected: pH_1 = -log10(h/c°)
    aliases: [pH]
    scale: log
    figures: [3, 4]
    mistakes:
      - answer: -ln(h/c°)
        feedback:
          fr: Le pH est défini avec le logarithme décimal.
          en: The pH is defined with the decimal logarithm.
      - answer: -log10(c/c°)
        feedback:
          fr: C’est le pH d’un acide fort de même concentration.
          en: That is the pH of a strong acid of the same concentration.
    solution:
      fr: >-
        Le pH est l’opposé du logarithme décimal de l’activité des ions oxonium. Il est bien
        inférieur à 6,5, ce qui justifie de négliger l’autoprotolyse. L’acide est dissocié à
        {h/c in %}.
      en: >-
        The pH is minus the decimal logarithm of the activity of hydronium. It is well below 6.5,
        which justifies neglecting the self-ionisation. The share of the acid that dissociates is
        {h/c in %}.
  - id: 5
    prompt:
      fr: >-
        On dissout dans cette solution la quantité `n_b` d’hydroxyde de sodium, sans changer son
        volume. On admet que la réaction totale de \ce{HO-} avec \ce{AH} fixe à elle seule les
        quantités d’acide et de base. Calculer le nouveau pH, avec deux décimales.
      en: >-
        The amount `n_b` of sodium hydroxide is dissolved in that solution, with no change of
        volume. Take it that the complete reaction of \ce{HO-} with \ce{AH} alone sets the amounts
        of acid and base. Calculate the new pH, to two decimal places.
    kind: number
    expected: pH_2 = -log10(buffer_hydronium(K_a, c*V - n_b, n_b, c°)/c°)
    scale: log
    figures: [3, 4]
    points: 2
    mistakes:
      - answer: pK_a + log10(share)
        feedback:
          fr: La base formée a consommé autant d’acide.
          en: Forming the base has used up as much acid.
      - answer: pK_a - log10(share/(1 - share))
        feedback:
          fr: >-
            Le rapport est inversé : plus il y a de base, plus le pH est élevé.
          en: >-
            The ratio is upside down: the more base there is, the higher the pH.
    solution:
      fr: >-
        L’hydroxyde est limitant. Il se forme {n_b} de base, et il reste {c*V - n_b in mmol}
        d’acide. Le pH vaut alors `pK_a + log10(n_b/(c*V - n_b))`. Il est proche de `pK_a` : c’est
        une solution tampon.
      en: >-
        Hydroxide is the limiting reactant. It forms {n_b} of base, and leaves {c*V - n_b in mmol}
        of acid. The pH is then `pK_a + log10(n_b/(c*V - n_b))`. It is close to `pK_a`: this is a
        buffer.
  - id: 6
    variables:
      pH: {unit: "1", range: [1, 8]}
    prompt:
      fr: >-
        On impose le `pH` de la solution. Exprimer, en fonction de `pH` et de `pK_a`, la fraction
        `x_b` du couple qui est sous la forme \ce{A-}, comprise entre 0 et 1.
      en: >-
        The `pH` of the solution is set from outside. In terms of `pH` and `pK_a`, express the
        fraction `x_b` of the pair that is in the form \ce{A-}, between 0 and 1.
    expected: x_b = 1/(1 + 10^(pK_a - pH))
    mistakes:
      - answer: 1/(1 + 10^(pH - pK_a))
        feedback:
          fr: C’est la fraction de la forme acide.
          en: That is the fraction of the acid form.
      - answer: 10^(pH - pK_a)
        feedback:
          fr: C’est le rapport de la base à l’acide, et non au total.
          en: That is the ratio of the base to the acid, not to the total.
    solution:
      fr: >-
        La loi d’action de masse donne `[AH]/[A-] = 10^(pK_a - pH)`. On reporte ce rapport dans
        `[A-]/([AH] + [A-])`.
      en: >-
        The law of mass action gives `[AH]/[A-] = 10^(pK_a - pH)`. Put that ratio into
        `[A-]/([AH] + [A-])`.
  - id: 7
    prompt:
      fr: Tracer cette fraction en fonction du pH, à l’échelle. Placer le point où elle vaut 1/2.
      en: Sketch that fraction against the pH, to scale. Place the point where it is 1/2.
    points: 2
    sketch: {x: pH, from: 2, to: 7, y: x_b, to_scale: true, positive: true}
    solution:
      fr: >-
        La courbe monte en S de 0 à 1, et passe par 1/2 pour `pH = pK_a`. Une unité de pH plus bas,
        la base ne fait que 9 % du total. Une unité plus haut, elle en fait 91 %.
      en: >-
        The curve rises in an S from 0 to 1, and passes 1/2 at `pH = pK_a`. One pH unit lower, the
        base is only 9 % of the total. One unit higher, it is 91 %.
