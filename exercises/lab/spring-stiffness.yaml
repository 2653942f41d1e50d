level: year-1
minutes: 50
skills: [measurements]
title: {fr: Deux mesures de la raideur d’un ressort, en: Two measurements of a spring's stiffness}
statement:
  fr: |
    On suspend une masse `m` à un ressort de raideur `k`, et on mesure la période `T` de ses
    oscillations verticales, sans amortissement. Le ressort a lui-même une inertie : tout se passe
    comme s’il était sans masse et portait `m + m_0`, où `m_0` est une constante.

    Le tableau donne les périodes `T_i` mesurées pour six masses `m_i`, tenues pour exactes. Les
    valeurs qui suivent un signe ± sont des incertitudes-types, indépendantes les unes des autres.
  en: |
    A mass `m` is hung from a spring of stiffness `k`, and the period `T` of its undamped vertical
    oscillations is measured. The spring has inertia of its own: it behaves as if it were massless
    and carried `m + m_0`, where `m_0` is a constant.

    The table gives the periods `T_i` measured for six masses `m_i`, which are taken as exact. The
    values after a ± sign are standard uncertainties, independent of one another.
diagram:
  alt:
    fr: Une masse `m` oscille verticalement au bout d’un ressort.
    en: A mass `m` oscillates vertically at the end of a spring.
  svg: |
    <svg viewBox="0 0 420 190" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M140 12h140v10H140z" fill="#d9dde2" stroke="none"/>
        <path d="M140 22h140"/>
        <path d="M210 22 210 32 201 34.6 219 39.8 201 45 219 50.2 201 55.3 219 60.5 201 65.7 219 70.9 201 76.1 219 81.3 201 86.5 219 91.7 201 96.8 219 102 201 107.2 219 112.4 210 115 210 125"/>
        <path d="M190 125h40v36h-40zM190 137h40M190 149h40" fill="#ebbfaa"/>
        <path d="M255 143 255 171" stroke-width="1" marker-end="url(#tip)"/>
        <path d="M255 143 255 115" stroke-width="1" marker-end="url(#tip)"/>
        <path d="M100 60 100 100" marker-end="url(#tip)"/>
        <path d="M110 74h10m-3-2.5 3 2.5-3 2.5" stroke-width="0.9"/>
      </g>
      <text x="174" y="149">m</text>
      <text x="250" y="76">k, m<tspan dy="4" font-size="11">0</tspan></text>
      <text x="114" y="86">g</text>
    </svg>
data:
  k_true: {value: 15.0 N/m from 10.0 to 20.0, hidden: true}
  m_true: {value: 25 g from 20 to 35, hidden: true}
  drift: {value: 1.00 among 0.90 0.99 1.00 1.01 1.10, hidden: true}
  m_i: 100; 150; 200; 250; 300; 350 g
  T_i:
    value: 0.577; 0.675; 0.772; 0.847; 0.929; 0.992 s
    formula: spring_period(m_i + m_true, k_true)
    noise: 0.004 s
  M: 200 ± 2 g
  g: 9.81 m/s^2
  Delta_l:
    value: 13.0 ± 0.2 cm
    formula: drift*M*g/k_true
variables:
  m: kg
  m_0: kg
  k: N/m
let:
  dynamic: 4*pi^2/slope(m_i, T_i^2)
  gap: dynamic - M*g/Delta_l
  score: abs(gap)/uncertainty(gap)
constraints:
  - score < 1.2 or score > 3.2
  - uncertainty(dynamic) > 0.005*dynamic
questions:
  - id: 1
    prompt: {fr: Exprimer la période `T`., en: Express the period `T`.}
    expected: T = spring_period(m + m_0, k)
    mistakes:
      - answer: spring_period(m, k)
        feedback: {fr: Il manque l’inertie du ressort., en: The inertia of the spring is missing.}
      - answer: sqrt((m + m_0)/k)
        feedback:
          fr: C’est l’inverse de la pulsation, et non la période.
          en: That is the inverse of the angular frequency, not the period.
    solution:
      fr: >-
        C’est un oscillateur harmonique, de pulsation `sqrt(k/(m + m_0))`. Le carré de sa période
        est donc une fonction affine de `m`.
      en: >-
        This is a harmonic oscillator, of angular frequency `sqrt(k/(m + m_0))`. So the square of
        its period is a straight line in `m`.
  - id: 2
    prompt:
      fr: >-
        On ajuste aux mesures, par les moindres carrés, la droite $T^2 = a\,m + b$. Calculer sa
        pente `a`, avec quatre chiffres.
      en: >-
        The line $T^2 = a\,m + b$ is fitted to the readings by least squares. Calculate its slope
        `a`, to four figures.
    kind: number
    expected: a = slope(m_i, T_i^2)
    in: s^2/kg
    tolerance: 0.5%
    mistakes:
      - answer: mean(T_i^2)/mean(m_i)
        feedback:
          fr: La droite ne passe pas par l’origine.
          en: The line does not pass through the origin.
    solution:
      fr: >-
        On élève chaque période au carré, on convertit les masses en kilogrammes, puis on fait la
        régression. Les points se répartissent de part et d’autre de la droite.
      en: >-
        Square each period, convert the masses to kilograms, then run the regression. The points
        fall on either side of the line.
    plots:
      - caption:
          fr: Carré de la période, et droite de régression
          en: Square of the period, and the fitted line
        x: m
        to: 400 g
        x_in: g
        y: a*m + intercept(m_i, T_i^2)
        y_name: T^2
        in: s^2
        readings: [m_i, T_i^2]
  - id: 3
    prompt: {fr: Déduire de cette droite la masse `m_0`., en: Deduce the mass `m_0` from that line.}
    kind: number
    expected: m_0 = intercept(m_i, T_i^2)/a
    in: g
    tolerance: 4%
    mistakes:
      - answer: -intercept(m_i, T_i^2)/a
        feedback:
          fr: C’est l’abscisse où la droite coupe l’axe, donc l’opposé de la masse cherchée.
          en: That is where the line cuts the axis, so the opposite of the mass sought.
    solution:
      fr: >-
        On identifie `a = 4*pi^2/k` et l’ordonnée à l’origine `4*pi^2*m_0/k`, qui vaut
        {intercept(m_i, T_i^2) in s^2}. Leur rapport élimine la raideur.
      en: >-
        Match `a = 4*pi^2/k` and the intercept `4*pi^2*m_0/k`, which is
        {intercept(m_i, T_i^2) in s^2}. Their ratio eliminates the stiffness.
  - id: 4
    prompt:
      fr: >-
        La dispersion des points autour de la droite donne à la pente une incertitude-type de
        {uncertainty(a) in s^2/kg}. Donner la raideur `k`, avec son incertitude-type.
      en: >-
        The scatter of the points about the line gives the slope a standard uncertainty of
        {uncertainty(a) in s^2/kg}. Give the stiffness `k`, with its standard uncertainty.
    kind: measurement
    expected: k = 4*pi^2/a
    in: N/m
    uncertainty_tolerance: 5%
    points: 2
    mistakes:
      - answer: 2*pi/a
        feedback:
          fr: Le facteur `2*pi` est lui aussi élevé au carré.
          en: The factor `2*pi` is squared too.
    solution:
      fr: >-
        La raideur est `4*pi^2/a`. Une grandeur et son inverse ont la même incertitude relative, ici
        {uncertainty(a)/a in %}.
      en: >-
        The stiffness is `4*pi^2/a`. A quantity and its inverse have the same relative uncertainty,
        here {uncertainty(a)/a in %}.
  - id: 5
    prompt:
      fr: >-
        À l’équilibre, ajouter une masse `M` allonge le ressort de `Delta_l`, dans la pesanteur `g`
        tenue pour exacte. Donner la raideur `k_s` qu’on en déduit, avec son incertitude-type.
      en: >-
        At rest, adding a mass `M` stretches the spring by `Delta_l`, under the gravity `g`, which
        is taken as exact. Give the stiffness `k_s` that follows, with its standard uncertainty.
    kind: measurement
    expected: k_s = M*g/Delta_l
    in: N/m
    uncertainty_tolerance: 5%
    uncertainty_mistakes:
      - answer: g*(uncertainty(M) + M*uncertainty(Delta_l)/Delta_l)/Delta_l
        feedback:
          fr: Des incertitudes indépendantes s’ajoutent en quadrature.
          en: Independent uncertainties add in quadrature.
      - answer: M*g*uncertainty(Delta_l)/Delta_l^2
        feedback:
          fr: Il manque l’incertitude de la masse.
          en: The uncertainty of the mass is missing.
    points: 2
    mistakes:
      - answer: (M + m_0)*g/Delta_l
        feedback:
          fr: Le ressort portait déjà son propre poids avant l’ajout de la masse.
          en: The spring already bore its own weight before the mass was added.
    solution:
      fr: >-
        Le supplément de tension compense le poids ajouté : `k_s*Delta_l = M*g`. Les incertitudes
        relatives s’ajoutent en quadrature : {uncertainty(Delta_l)/Delta_l in %} pour l’allongement,
        et {uncertainty(M)/M in %} pour la masse.
      en: >-
        The extra tension balances the added weight: `k_s*Delta_l = M*g`. The relative uncertainties
        add in quadrature: {uncertainty(Delta_l)/Delta_l in %} for the stretch, and
        {uncertainty(M)/M in %} for the mass.
  - id: 6
    prompt:
      fr: >-
        Deux valeurs sont dites compatibles si leur écart est inférieur à deux fois son
        incertitude-type. Les deux mesures de la raideur sont-elles compatibles ?
      en: >-
        Two values are said to agree if their difference is less than twice its standard
        uncertainty. Do the two measurements of the stiffness agree?
    shuffle: false
    options:
      - text:
          fr: Oui, elles sont compatibles
          en: Yes, they agree
        right: score < 2
      - text:
          fr: Non, elles sont incompatibles
          en: No, they disagree
        right: score > 2
    solution:
      fr: >-
        Les deux mesures sont indépendantes, donc leurs incertitudes s’ajoutent en quadrature :
        celle de l’écart vaut {uncertainty(gap) in N/m}. Le rapport de l’écart à cette incertitude
        vaut {score}, à comparer à 2.
      en: >-
        The two measurements are independent, so their uncertainties add in quadrature: that of the
        difference is {uncertainty(gap) in N/m}. The difference is {score} times that, to be
        compared with 2.
