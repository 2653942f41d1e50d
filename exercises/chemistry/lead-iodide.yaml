level: year-1
minutes: 50
skills: [equilibria, balances, sketching]
title: {fr: Solubilité de l’iodure de plomb, en: Solubility of lead iodide}
statement:
  fr: |
    L’iodure de plomb \ce{PbI2} est un solide jaune, peu soluble dans l’eau, où il donne les ions
    \ce{Pb^2+} et \ce{I-}. Son produit de solubilité, sans dimension, vaut `K_s` à la température de
    l’expérience. Ces ions ne prennent part à aucune autre réaction.

    L’activité d’un soluté est le quotient de sa concentration par la concentration standard `c°`,
    que l’on gardera dans les formules pour qu’elles soient homogènes.
  en: |
    Lead iodide, \ce{PbI2}, is a yellow solid that is sparingly soluble in water, where it gives the
    ions \ce{Pb^2+} and \ce{I-}. Its solubility product, which has no dimension, is `K_s` at the
    temperature of the experiment. These ions take part in no other reaction.

    The activity of a solute is its concentration divided by the standard concentration `c°`. Keep
    the latter in your formulas, so that they are homogeneous.
diagram:
  alt:
    fr: Au fond d’un bécher, le solide est en équilibre avec ses ions dissous.
    en: At the bottom of a beaker, the solid is in equilibrium with its dissolved ions.
  svg: |
    <svg viewBox="0 0 420 170" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M120 40h180v120H120z" fill="#d5e8f3" stroke="none"/>
        <path d="M115 11l5 4v145h180v-145l5-4"/>
        <path d="M145 160q15-26 65-26t65 26z" fill="#f6e7b2"/>
        <path d="M204 126 204 88" marker-end="url(#tip)"/>
        <path d="M216 88 216 126" marker-end="url(#tip)"/>
      </g>
      <text x="210" y="154" font-style="normal">PbI<tspan dy="4" font-size="11">2</tspan></text>
      <text x="170" y="75" font-style="normal">Pb<tspan dy="-6" font-size="11">2+</tspan></text>
      <text x="255" y="75" font-style="normal">I<tspan dy="-6" font-size="11">−</tspan></text>
    </svg>
data:
  K_s: 8.0e-9 from 6.0e-9 to 9.8e-9 by 0.2e-9
  c_1: 50 mmol/L from 40 to 90 by 5
  c_0: 10 mmol/L from 5 to 20
  c_2: 4.0 mmol/L from 1.0 to 5.0 by 0.2
  c°: 1 mol/L
let:
  edge: -log10(precipitation_threshold(K_s, 2, c_0, c°)/c°)
constraints:
  - Q_r > 1.4*K_s or Q_r < 0.7*K_s
questions:
  - id: 1
    prompt:
      fr: Écrire l’équation de la dissolution d’une mole de solide.
      en: Write the equation for the dissolution of one mole of the solid.
    kind: reaction
    exact: true
    expected: PbI2 = Pb^2+ + 2 I^-
    solution:
      fr: >-
        Le solide est neutre : il libère deux ions iodure pour un ion plomb. La constante de cette
        réaction est `K_s`.
      en: >-
        The solid is neutral: it releases two iodide ions for each lead ion. The constant of this
        reaction is `K_s`.
  - id: 2
    prompt:
      fr: Établir l’expression de sa solubilité molaire `s` dans l’eau pure.
      en: Derive its molar solubility `s` in pure water.
    kind: formula+number
    expected: s = salt_solubility(K_s, 2, c°)
    in: mol/L
    points: 2
    working:
      lines: optional
      names: {c_M: "[Pb2+]", c_X: "[I-]"}
    mistakes:
      - answer: c°*K_s^(1/3)
        feedback:
          fr: Chaque mole dissoute libère deux moles d’ions iodure.
          en: Each mole that dissolves releases two moles of iodide.
      - answer: c°*(K_s/2)^(1/3)
        feedback:
          fr: Toute la concentration en iodure est élevée au carré, facteur 2 compris.
          en: The whole concentration of iodide is squared, its factor 2 included.
      - answer: c°*sqrt(K_s)
        feedback:
          fr: Ce résultat vaut pour un sel qui ne libère que deux ions.
          en: That result holds for a salt that releases only two ions.
    solution:
      fr: >-
        Dans la solution saturée, `[Pb2+] = s` et `[I-] = 2*s`. Le solide a une activité de 1, donc
        `K_s = [Pb2+]*[I-]^2/c°^3`. Ainsi `K_s = 4*s^3/c°^3`.
      en: >-
        In the saturated solution, `[Pb2+] = s` and `[I-] = 2*s`. The solid has an activity of 1, so
        `K_s = [Pb2+]*[I-]^2/c°^3`. Thus `K_s = 4*s^3/c°^3`.
  - id: 3
    prompt:
      fr: >-
        Exprimer sa solubilité `s_1` dans une solution d’iodure de potassium de concentration `c_1`.
        On négligera les ions iodure que libère le solide.
      en: >-
        Express its solubility `s_1` in a solution of potassium iodide of concentration `c_1`.
        Neglect the iodide that the solid releases.
    kind: formula+number
    expected: s_1 = saturated_cation(K_s, 2, c_1, c°)
    in: mol/L
    mistakes:
      - answer: saturated_cation(K_s, 2, 2*c_1, c°)
        feedback:
          fr: L’iodure de potassium n’apporte qu’un ion iodure par mole.
          en: Potassium iodide brings only one iodide ion per mole.
      - answer: saturated_cation(K_s, 1, c_1, c°)
        feedback:
          fr: L’activité des ions iodure intervient au carré.
          en: The activity of iodide is squared.
    solution:
      fr: >-
        La concentration en iodure reste `c_1`, donc `K_s = s_1*c_1^2/c°^3`. Le résultat est bien
        négligeable devant `c_1`. L’ion commun divise la solubilité par {s/s_1}.
      en: >-
        The concentration of iodide stays `c_1`, so `K_s = s_1*c_1^2/c°^3`. The result is indeed
        negligible beside `c_1`. The common ion divides the solubility by {s/s_1}.
  - id: 4
    prompt:
      fr: >-
        On mélange des volumes égaux de deux solutions, l’une d’ions plomb à la concentration `c_0`,
        l’autre d’ions iodure à la concentration `c_2`. Calculer le quotient de réaction `Q_r` de la
        dissolution dans le mélange, avant toute réaction.
      en: >-
        Equal volumes of two solutions are mixed, one of lead ions at the concentration `c_0`, the
        other of iodide at the concentration `c_2`. Calculate the reaction quotient `Q_r` of the
        dissolution in the mixture, before any reaction.
    kind: number
    expected: Q_r = c_0*c_2^2/(8*c°^3)
    mistakes:
      - answer: c_0*c_2^2/c°^3
        feedback:
          fr: Le mélange dilue chacune des deux solutions.
          en: Mixing dilutes each of the two solutions.
    solution:
      fr: >-
        Le volume double, donc les concentrations deviennent `c_0/2` et `c_2/2`. On les exprime en
        mol/L, et on élève la seconde au carré.
      en: >-
        The volume doubles, so the concentrations become `c_0/2` and `c_2/2`. Express them in mol/L,
        and square the second.
  - id: 5
    prompt:
      fr: Un précipité apparaît-il dans ce mélange ?
      en: Does a precipitate appear in that mixture?
    shuffle: false
    options:
      - text:
          fr: Oui, car `Q_r > K_s`
          en: Yes, since `Q_r > K_s`
        right: Q_r > K_s
      - text:
          fr: Oui, car `Q_r < K_s`
          en: Yes, since `Q_r < K_s`
      - text:
          fr: Non, car `Q_r > K_s`
          en: No, since `Q_r > K_s`
      - text:
          fr: Non, car `Q_r < K_s`
          en: No, since `Q_r < K_s`
        right: Q_r < K_s
    solution:
      fr: >-
        Le solide se forme si le quotient dépasse `K_s`, car la dissolution évolue alors en sens
        inverse. Ici, leur rapport vaut {Q_r/K_s}.
      en: >-
        The solid forms if the quotient exceeds `K_s`, as the dissolution then runs backwards. Here
        their ratio is {Q_r/K_s}.
  - id: 6
    variables:
      x: mol/L
    prompt:
      fr: >-
        On reprend la solution d’ions plomb à la concentration `c_0`, et on y ajoute de l’iodure
        sans la diluer. On note `x` la concentration des ions iodure dissous à l’équilibre. Exprimer
        la concentration `y` des ions plomb dissous en fonction de `x`, en distinguant deux cas et
        en donnant la condition sur `x` de chacun.
      en: >-
        Go back to the solution of lead ions at the concentration `c_0`, and add iodide without
        diluting it. Let `x` be the concentration of dissolved iodide at equilibrium. Express the
        concentration `y` of dissolved lead ions as a function of `x`, in two cases, each with its
        condition on `x`.
    expected: y = c_0 if x < precipitation_threshold(K_s, 2, c_0, c°); saturated_cation(K_s, 2, x, c°) otherwise
    points: 2
    solution:
      fr: >-
        Tant qu’il n’y a pas de solide, tout le plomb reste dissous. Le premier grain apparaît quand
        `c_0*x^2 = K_s*c°^3`, soit pour {precipitation_threshold(K_s, 2, c_0, c°) in mmol/L}
        d’iodure. Au-delà, l’équilibre impose `y*x^2 = K_s*c°^3`.
      en: >-
        As long as there is no solid, all the lead stays dissolved. The first grain appears when
        `c_0*x^2 = K_s*c°^3`, that is at {precipitation_threshold(K_s, 2, c_0, c°) in mmol/L} of
        iodide. Beyond that, equilibrium requires `y*x^2 = K_s*c°^3`.
  - id: 7
    variables:
      pI: "1"
      pPb: "1"
    prompt:
      fr: >-
        On pose `pI = -log10(x/c°)` et `pPb = -log10(y/c°)`. Tracer `pPb` en fonction de `pI`, à
        l’échelle.
      en: Let `pI = -log10(x/c°)` and `pPb = -log10(y/c°)`. Sketch `pPb` against `pI`, to scale.
    points: 2
    sketch:
      x: pI
      from: 1
      to: 5
      y: max(-log10(K_s) - 2*pI, -log10(c_0/c°))
      y_name: pPb
      features: [variation, ends]
      to_scale: true
    solution:
      fr: >-
        À gauche, l’iodure abonde et le solide existe : `pPb = -log10(K_s) - 2*pI`, une droite de
        pente −2. À partir de l’abscisse {edge}, il n’y a plus de solide, et la courbe reste à
        l’ordonnée {-log10(c_0/c°)}. Le point anguleux marque la rupture d’équilibre.
      en: >-
        On the left iodide is plentiful and the solid exists: `pPb = -log10(K_s) - 2*pI`, a line of
        slope −2. From the abscissa {edge} there is no solid, and the curve stays at the height
        {-log10(c_0/c°)}. The corner marks the loss of equilibrium.
