level: year-1
minutes: 45
skills: [measurements, balances]
title: {fr: Titrage d’un vinaigre par toute une classe, en: A whole class titrates a vinegar}
statement:
  fr: |
    Un vinaigre balsamique contient de l’acide éthanoïque \ce{CH3COOH}, de masse molaire `M`, à la
    concentration `c`. On le dilue d’un facteur `F`. Dix binômes titrent chacun un volume `V_0` de
    la solution diluée par une même solution d’hydroxyde de sodium, de concentration `c_b`. Ils
    relèvent les volumes équivalents `V_i`.

    Les valeurs qui suivent un signe ± sont des incertitudes-types, indépendantes les unes des
    autres. Elles sont communes à tous les binômes, qui partagent une seule pipette : faire une
    moyenne ne les réduit pas. Les autres données sont tenues pour exactes.
  en: |
    A balsamic vinegar holds ethanoic acid, \ce{CH3COOH}, of molar mass `M`, at the concentration
    `c`. It is diluted by a factor `F`. Ten pairs of students each titrate a volume `V_0` of the
    dilute solution with the same solution of sodium hydroxide, of concentration `c_b`. They read
    the volumes `V_i` at the equivalence point.

    The values after a ± sign are standard uncertainties, independent of one another. They are
    common to all the pairs, who share one pipette, so taking a mean does not reduce them. The other
    data are taken as exact.
diagram:
  alt:
    fr: Une burette de soude surmonte un erlenmeyer qui contient le vinaigre dilué.
    en: A burette of sodium hydroxide stands above a flask of the dilute vinegar.
  svg: |
    <svg viewBox="0 0 420 230" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M202 30h16v85l-8 16-8-16z" fill="#d5e8f3" stroke="none"/>
        <path d="M202 8v107l8 16v14m0-14 8-16V8M200 134h20M202 30h7M202 47h7M202 64h7M202 81h7M202 98h7"/>
        <path d="M181 192h58l16 28h-90z" fill="#f8e4da" stroke="none"/>
        <path d="M198 148v16l-33 56h90l-33-56v-16"/>
      </g>
      <text x="275" y="60" font-style="normal">Na<tspan dy="-6" font-size="11">+</tspan><tspan dy="6">, HO</tspan><tspan dy="-6" font-size="11">−</tspan></text>
      <text x="275" y="84">c<tspan dy="4" font-size="11">b</tspan></text>
      <text x="310" y="194" font-style="normal">CH<tspan dy="4" font-size="11">3</tspan><tspan dy="-4">COOH</tspan></text>
      <text x="310" y="216">V<tspan dy="4" font-size="11">0</tspan></text>
    </svg>
data:
  F: 10
  V_0: 10.00 ± 0.04 mL
  c_b: 0.1000 ± 0.0005 mol/L from 0.0900 to 0.1100 by 0.0020
  c_true: {value: 1.35 mol/L from 1.00 to 1.40, hidden: true}
  V_i:
    value: 13.4; 13.7; 13.5; 13.2; 13.6; 13.8; 13.5; 13.3; 13.6; 13.4 mL
    formula: c_true*V_0/(F*c_b)
    noise: 0.22 mL
  M: 60.05 g/mol
  m_v: {value: 100 g, listed: false}
  rho:
    value: 1.120 ± 0.008 kg/L
    label: {fr: masse volumique du vinaigre, en: density of the vinegar}
variables:
  V_E: m^3
let:
  scatter: uncertainty(mean(V_i))/mean(V_i)
  water: 1 kg/L
  pipette: uncertainty(V_0)/V_0
  titrant: uncertainty(c_b)/c_b
constraints:
  - scatter > 1.15*titrant or scatter < 0.85*titrant
  - 0.0033 < scatter < 0.007
questions:
  - id: 1
    prompt:
      fr: >-
        Écrire l’équation de la réaction de titrage, sans les ions spectateurs. La base conjuguée
        s’écrit \ce{CH3COO-}.
      en: >-
        Write the equation of the titration reaction, without spectator ions. The conjugate base is
        written \ce{CH3COO-}.
    kind: reaction
    expected: CH3COOH + HO^- = CH3COO^- + H2O
    solution:
      fr: >-
        L’acide cède son proton à l’ion hydroxyde. La réaction est totale et rapide, comme il le
        faut pour un titrage.
      en: >-
        The acid gives its proton to the hydroxide ion. The reaction is complete and fast, as a
        titration requires.
  - id: 2
    prompt:
      fr: >-
        Exprimer la concentration `c` du vinaigre non dilué en fonction du volume équivalent `V_E`.
      en: >-
        Express the concentration `c` of the undiluted vinegar as a function of the volume `V_E` at
        the equivalence point.
    expected: c = F*titrated_concentration(c_b, V_E, V_0)
    mistakes:
      - answer: titrated_concentration(c_b, V_E, V_0)
        feedback:
          fr: C’est la concentration de la solution diluée.
          en: That is the concentration of the dilute solution.
      - answer: F*titrated_concentration(c_b, V_0, V_E)
        feedback:
          fr: Plus le vinaigre est concentré, plus il faut verser de soude.
          en: The stronger the vinegar, the more sodium hydroxide it takes.
    solution:
      fr: >-
        À l’équivalence, on a versé autant d’ions hydroxyde que la prise d’essai contenait d’acide :
        `c_b*V_E = c*V_0/F`.
      en: >-
        At the equivalence point, as much hydroxide has been added as there was acid in the sample:
        `c_b*V_E = c*V_0/F`.
  - id: 3
    prompt:
      fr: >-
        Calculer l’écart-type expérimental `s_V` des volumes relevés, celui qui se calcule avec
        $n - 1$ pour $n$ mesures.
      en: >-
        Calculate the sample standard deviation `s_V` of the volumes read, the one that uses $n - 1$
        for $n$ readings.
    kind: number
    expected: s_V = std(V_i)
    in: mL
    mistakes:
      - answer: std(V_i)*sqrt(9/10)
        feedback:
          fr: Vous avez divisé la somme des carrés par le nombre de mesures. Il faut en retirer une.
          en: >-
            You divided the sum of the squares by the number of readings. Take one off that number.
      - answer: uncertainty(mean(V_i))
        feedback:
          fr: C’est l’incertitude-type de la moyenne, et non la dispersion d’une mesure.
          en: That is the standard uncertainty of the mean, not the scatter of one reading.
    solution:
      fr: >-
        La moyenne vaut {mean(V_i) in mL}. On somme les carrés des écarts à cette moyenne, on divise
        par 9 et on prend la racine. C’est l’incertitude-type du résultat d’un seul binôme.
      en: >-
        The mean is {mean(V_i) in mL}. Add the squares of the deviations from it, divide by 9 and
        take the root. This is the standard uncertainty of a single pair's result.
  - id: 4
    prompt:
      fr: >-
        On prend pour volume équivalent la moyenne `V_m` de la classe. La donner, avec
        l’incertitude-type due à la dispersion.
      en: >-
        The mean `V_m` of the class is taken as the volume at equivalence. Give it, with the
        standard uncertainty due to the scatter.
    kind: measurement
    expected: V_m = mean(V_i)
    in: mL
    uncertainty_tolerance: 5%
    uncertainty_mistakes:
      - answer: std(V_i)
        feedback:
          fr: C’est la dispersion d’une seule mesure. Une moyenne est plus précise.
          en: That is the scatter of one reading. A mean is more precise.
    solution:
      fr: Pour dix mesures indépendantes, l’incertitude-type de la moyenne est `s_V/sqrt(10)`.
      en: For ten independent readings, the standard uncertainty of the mean is `s_V/sqrt(10)`.
  - id: 5
    prompt:
      fr: Donner la concentration `c`, avec son incertitude-type.
      en: Give the concentration `c`, with its standard uncertainty.
    kind: measurement
    expected: c = value_at(c, V_E, V_m)
    in: mol/L
    uncertainty_tolerance: 5%
    uncertainty_mistakes:
      - answer: value_at(c, V_E, V_m)*(scatter + titrant + pipette)
        feedback:
          fr: Des incertitudes indépendantes s’ajoutent en quadrature.
          en: Independent uncertainties add in quadrature.
      - answer: value_at(c, V_E, V_m)*scatter
        feedback:
          fr: La soude et la pipette ont aussi une incertitude.
          en: The sodium hydroxide and the pipette have an uncertainty too.
    points: 2
    mistakes:
      - answer: titrated_concentration(c_b, V_m, V_0)
        feedback:
          fr: C’est la concentration de la solution diluée.
          en: That is the concentration of the dilute solution.
    solution:
      fr: >-
        Pour un produit ou un quotient, les incertitudes relatives s’ajoutent en quadrature. Elles
        valent {scatter in %} pour le volume équivalent, {titrant in %} pour la soude et
        {uncertainty(V_0)/V_0 in %} pour la pipette.
      en: >-
        In a product or a quotient, relative uncertainties add in quadrature. They are
        {scatter in %} for the volume at equivalence, {titrant in %} for the sodium hydroxide and
        {uncertainty(V_0)/V_0 in %} for the pipette.
  - id: 6
    prompt:
      fr: Quelle source pèse le plus dans cette incertitude ?
      en: Which source weighs most in that uncertainty?
    options:
      - text:
          fr: La dispersion des volumes équivalents
          en: The scatter of the volumes at equivalence
        right: scatter > titrant
      - text: {fr: La concentration de la soude, en: The concentration of the sodium hydroxide}
        right: scatter < titrant
      - text: {fr: Le volume de la pipette, en: The volume of the pipette}
    solution:
      fr: >-
        On compare les incertitudes relatives de la question précédente. Celle de la soude ne baisse
        pas quand on répète le titrage : une fois qu’elle domine, mieux vaut étalonner la soude.
      en: >-
        Compare the relative uncertainties of the last question. That of the sodium hydroxide does
        not fall when the titration is repeated: once it dominates, it is better to standardise the
        titrant.
  - id: 7
    prompt:
      fr: >-
        Donner la masse d’acide `m_a` contenue dans {m_v} de vinaigre, avec son incertitude-type. En
        grammes, c’est le degré d’acidité de l’étiquette.
      en: >-
        Give the mass of acid `m_a` in {m_v} of vinegar, with its standard uncertainty. In grams, it
        is the acidity shown on the label.
    kind: measurement
    expected: m_a = c*M*m_v/rho
    in: g
    mistakes:
      - answer: c*M*m_v/water
        feedback:
          fr: Ce vinaigre est plus dense que l’eau.
          en: This vinegar is denser than water.
    uncertainty_tolerance: 5%
    uncertainty_mistakes:
      - answer: uncertainty(c)*M*m_v/rho
        feedback:
          fr: Il manque l’incertitude de la masse volumique.
          en: The uncertainty of the density is missing.
    solution:
      fr: >-
        Cette masse de vinaigre occupe {m_v/rho in mL}. On multiplie ce volume par `c*M`.
        L’incertitude relative de la masse volumique, {uncertainty(rho)/rho in %}, s’ajoute en
        quadrature à celle de la concentration, {uncertainty(c)/c in %}.
      en: >-
        That mass of vinegar takes up {m_v/rho in mL}. Multiply this volume by `c*M`. The relative
        uncertainty of the density, {uncertainty(rho)/rho in %}, adds in quadrature to that of the
        concentration, {uncertainty(c)/c in %}.
