level: year-1
minutes: 45
skills: [measurements, balances]
title: {fr: Viscosimètre à chute de bille, en: A falling-ball viscometer}
statement:
  fr: |
    Une bille d’acier, de rayon `r` et de masse volumique `rho`, tombe dans une large éprouvette de
    glycérol, de masse volumique `rho_f` et de viscosité `eta`. Elle subit son poids, la poussée
    d’Archimède et un frottement de norme `6*pi*eta*r*v`, où `v` est sa vitesse. La pesanteur a
    l’intensité `g`.

    Sa vitesse est déjà constante quand elle passe entre deux repères distants de `L`. On
    chronomètre huit fois ce trajet, ce qui donne les durées `t_i`.

    Les valeurs qui suivent un signe ± sont des incertitudes-types, indépendantes les unes des
    autres. Les autres données sont tenues pour exactes, et seule la dispersion des durées compte
    dans leur incertitude.
  en: |
    A steel ball, of radius `r` and density `rho`, sinks in a wide cylinder of glycerol, of density
    `rho_f` and viscosity `eta`. It is subject to its weight, to buoyancy and to a drag of norm
    `6*pi*eta*r*v`, where `v` is its speed. Gravity has the strength `g`.

    Its speed is already constant when it passes between two marks a distance `L` apart. That trip
    is timed eight times, which gives the durations `t_i`.

    The values after a ± sign are standard uncertainties, independent of one another. The other data
    are taken as exact, and only the scatter of the durations counts in their uncertainty.
diagram:
  alt:
    fr: Une bille descend dans une éprouvette, entre deux repères distants de `L`.
    en: A ball sinks in a cylinder, between two marks a distance `L` apart.
  svg: |
    <svg viewBox="0 0 420 220" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M170 37h80v175H170z" fill="#f6e7b2" stroke="none"/>
        <path d="M165 8l5 4v200h80v-200l5-4"/>
        <path d="M170 80h115M170 185h115" stroke-dasharray="4 3" stroke-width="1"/>
        <path d="M275 132.5 275 185" stroke-width="1" marker-end="url(#tip)"/>
        <path d="M275 132.5 275 80" stroke-width="1" marker-end="url(#tip)"/>
        <circle cx="210" cy="110" r="6" fill="#888"/>
        <path d="M210 116 210 155" marker-end="url(#tip)"/>
        <path d="M220 134h10m-3-2.5 3 2.5-3 2.5" stroke-width="0.9"/>
        <path d="M110 60 110 100" marker-end="url(#tip)"/>
        <path d="M120 74h10m-3-2.5 3 2.5-3 2.5" stroke-width="0.9"/>
      </g>
      <text x="289" y="138">L</text>
      <text x="224" y="146">v</text>
      <text x="210" y="98">r, ρ</text>
      <text x="210" y="62">η, ρ<tspan dy="4" font-size="11">f</tspan></text>
      <text x="124" y="86">g</text>
    </svg>
data:
  r: 1.000 ± 0.004 mm among 0.800 1.000 1.200
  L: 20.0 ± 0.1 cm from 18.0 to 26.0 by 1.0
  rho: 7800 kg/m^3
  rho_f: 1260 kg/m^3
  g: 9.81 m/s^2
  eta_true: {value: 1.10 Pa*s from 0.90 to 1.40, hidden: true}
  drift: {value: 1.00 among 0.88 0.99 1.00 1.01 1.12, hidden: true}
  t_i:
    value: 15.21; 15.68; 15.37; 15.90; 15.12; 15.55; 15.29; 15.46 s
    formula: L*eta_true/(2*g*r^2*(rho - rho_f)/9)
    noise: 1.5 %
  eta_ref:
    value: 1.11 Pa*s
    formula: eta_true*drift
    label: {fr: viscosité annoncée par le fournisseur, en: viscosity stated by the supplier}
variables:
  v: m/s
let:
  ruler: uncertainty(L)/L
  timing: uncertainty(mean(t_i))/mean(t_i)
  timed: L/mean(t_i)
  found: stokes_viscosity(g, r, rho, rho_f, timed)
  score: abs(found - eta_ref)/uncertainty(found)
assume:
  - rho > rho_f
constraints:
  - score < 1.2 or score > 3.5
  - 0.7*ruler < timing < 1.4*ruler
questions:
  - id: 1
    prompt:
      fr: Établir l’expression de `eta` en fonction de la vitesse constante `v`.
      en: Derive `eta` as a function of the constant speed `v`.
    expected: eta = stokes_viscosity(g, r, rho, rho_f, v)
    points: 2
    working: optional
    mistakes:
      - answer: stokes_viscosity(g, r, rho, 0, v)
        feedback: {fr: Il manque la poussée d’Archimède., en: Buoyancy is missing.}
      - answer: stokes_viscosity(g, r, rho, -rho_f, v)
        feedback: {fr: La poussée d’Archimède s’oppose au poids., en: Buoyancy opposes the weight.}
    solution:
      fr: >-
        À vitesse constante, les forces se compensent : `P = F_A + F`. Le poids vaut
        `P = 4*pi*r^3*rho*g/3`, la poussée `F_A = 4*pi*r^3*rho_f*g/3` et le frottement
        `F = 6*pi*eta*r*v`. D’où `eta = 2*g*r^2*(rho - rho_f)/(9*v)`.
      en: >-
        At a constant speed the forces balance: `P = F_A + F`. The weight is `P = 4*pi*r^3*rho*g/3`,
        the buoyancy `F_A = 4*pi*r^3*rho_f*g/3` and the drag `F = 6*pi*eta*r*v`. So
        `eta = 2*g*r^2*(rho - rho_f)/(9*v)`.
  - id: 2
    prompt:
      fr: >-
        Calculer l’écart-type expérimental `s_t` des durées, celui qui se calcule avec $n - 1$ pour
        $n$ mesures.
      en: >-
        Calculate the sample standard deviation `s_t` of the durations, the one that uses $n - 1$
        for $n$ readings.
    kind: number
    expected: s_t = std(t_i)
    in: s
    tolerance: 3%
    mistakes:
      - answer: std(t_i)*sqrt(7/8)
        feedback:
          fr: Vous avez divisé la somme des carrés par le nombre de mesures. Il faut en retirer une.
          en: >-
            You divided the sum of the squares by the number of readings. Take one off that number.
      - answer: uncertainty(mean(t_i))
        feedback:
          fr: C’est l’incertitude-type de la moyenne, et non la dispersion d’une mesure.
          en: That is the standard uncertainty of the mean, not the scatter of one reading.
    solution:
      fr: >-
        La moyenne vaut {mean(t_i) in s}. La somme des carrés des écarts à cette moyenne vaut
        {7*std(t_i)^2 in s^2}. On la divise par 7, puis on prend la racine.
      en: >-
        The mean is {mean(t_i) in s}. The squares of the deviations from it add up to
        {7*std(t_i)^2 in s^2}. Divide by 7, then take the root.
  - id: 3
    prompt:
      fr: Donner la durée moyenne `t_m`, avec son incertitude-type.
      en: Give the mean duration `t_m`, with its standard uncertainty.
    kind: measurement
    expected: t_m = mean(t_i)
    in: s
    uncertainty_tolerance: 5%
    uncertainty_mistakes:
      - answer: std(t_i)
        feedback:
          fr: C’est la dispersion d’une seule mesure. Une moyenne est plus précise.
          en: That is the scatter of one reading. A mean is more precise.
    solution:
      fr: >-
        L’incertitude-type d’une moyenne de huit mesures est `s_t/sqrt(8)`. On en garde deux
        chiffres au plus, et on arrondit la moyenne à la même décimale.
      en: >-
        The standard uncertainty of a mean of eight readings is `s_t/sqrt(8)`. Keep two figures of
        it at most, and round the mean to the same place.
  - id: 4
    prompt:
      fr: Donner la vitesse mesurée `v_m`, avec son incertitude-type.
      en: Give the measured speed `v_m`, with its standard uncertainty.
    kind: measurement
    expected: v_m = L/t_m
    in: mm/s
    uncertainty_tolerance: 5%
    uncertainty_mistakes:
      - answer: timed*(ruler + timing)
        feedback:
          fr: Des incertitudes indépendantes s’ajoutent en quadrature.
          en: Independent uncertainties add in quadrature.
      - answer: timed*ruler
        feedback:
          fr: Il manque l’incertitude de la durée.
          en: The uncertainty of the duration is missing.
      - answer: timed*timing
        feedback:
          fr: Il manque l’incertitude de la distance.
          en: The uncertainty of the distance is missing.
    solution:
      fr: >-
        La vitesse est le quotient `L/t_m`. Les incertitudes relatives, {uncertainty(L)/L in %} sur
        la distance et {uncertainty(t_m)/t_m in %} sur la durée, s’ajoutent en quadrature.
      en: >-
        The speed is the quotient `L/t_m`. The relative uncertainties, {uncertainty(L)/L in %} on
        the distance and {uncertainty(t_m)/t_m in %} on the duration, add in quadrature.
  - id: 5
    prompt:
      fr: Donner la viscosité `eta`, avec son incertitude-type.
      en: Give the viscosity `eta`, with its standard uncertainty.
    kind: measurement
    expected: eta = value_at(eta, v, v_m)
    in: Pa*s
    uncertainty_tolerance: 5%
    uncertainty_mistakes:
      - answer: found*sqrt(ruler^2 + timing^2 + (uncertainty(r)/r)^2)
        feedback:
          fr: Le rayon intervient au carré, et son incertitude pèse d’autant plus.
          en: The radius is squared, so its uncertainty weighs more.
      - answer: found*(uncertainty(timed)/timed + 2*uncertainty(r)/r)
        feedback:
          fr: Des incertitudes indépendantes s’ajoutent en quadrature.
          en: Independent uncertainties add in quadrature.
    points: 2
    mistakes:
      - answer: stokes_viscosity(g, r, rho, 0, v_m)
        feedback: {fr: Il manque la poussée d’Archimède., en: Buoyancy is missing.}
    solution:
      fr: >-
        Le rayon intervient au carré, donc son incertitude relative compte double, soit
        {2*uncertainty(r)/r in %}. On l’ajoute en quadrature à celle de la vitesse,
        {uncertainty(v_m)/v_m in %}.
      en: >-
        The radius is squared, so its relative uncertainty counts twice, that is
        {2*uncertainty(r)/r in %}. Add it in quadrature to that of the speed,
        {uncertainty(v_m)/v_m in %}.
  - id: 6
    prompt:
      fr: >-
        Deux valeurs sont dites compatibles si leur écart est inférieur à deux fois son
        incertitude-type. La mesure est-elle compatible avec `eta_ref`, tenue pour exacte ?
      en: >-
        Two values are said to agree if their difference is less than twice its standard
        uncertainty. Does the measurement agree with `eta_ref`, taken as exact?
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
        L’écart, divisé par l’incertitude-type de la mesure, vaut {score}. Au-delà de 2, il faut
        chercher une cause : la viscosité du glycérol varie beaucoup avec sa température et sa
        teneur en eau.
      en: >-
        The difference, divided by the standard uncertainty of the measurement, is {score}. Beyond
        2, a cause must be sought: the viscosity of glycerol changes a great deal with its
        temperature and its water content.
