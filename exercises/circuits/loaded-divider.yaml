level: year-1
minutes: 30
skills: [networks, sketching]
title: {fr: Un diviseur de tension en charge, en: A voltage divider under load}
statement:
  fr: |
    Une source idéale de tension continue `E` alimente deux résistances `R_1` et `R_2` en série. On
    dispose ainsi, aux bornes A et B de `R_2`, d’une tension réduite $U = V_A - V_B$.

    On veut s’en servir pour alimenter un appareil de résistance `R_u`, la charge, que le courant
    d’intensité `I` traverse de A vers B.
  en: |
    An ideal source of direct voltage `E` feeds two resistors `R_1` and `R_2` in series. This gives
    a lower voltage $U = V_A - V_B$ between the terminals A and B of `R_2`.

    It is meant to power a device of resistance `R_u`, the load, through which the current `I` flows
    from A to B.
diagram:
  alt:
    fr: La source `E` alimente `R_1` puis `R_2`. La charge `R_u` est en parallèle sur `R_2`, entre A et B.
    en: The source `E` feeds `R_1` and then `R_2`. The load `R_u` is in parallel with `R_2`, between A and B.
  svg: |
    <svg viewBox="0 0 420 200" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <g stroke="#222" stroke-width="1.4" fill="none" stroke-linejoin="round">
        <path d="M80 20H200V185H80zM200 100H320V185H200"/>
        <circle cx="80" cy="102" r="17" fill="none"/>
        <path d="M191 34h18v48h-18z" fill="#fff"/>
        <path d="M191 119h18v48h-18z" fill="#fff"/>
        <path d="M311 119h18v48h-18z" fill="#fff"/>
        <circle cx="200" cy="100" r="2.2" fill="#222"/>
        <circle cx="200" cy="185" r="2.2" fill="#222"/>
        <circle cx="270" cy="100" r="2.2" fill="#222"/>
        <circle cx="270" cy="185" r="2.2" fill="#222"/>
        <path d="M50 127L50 81" stroke-width="1"/>
        <path d="M50 77L53.2 85.4L46.8 85.4z" fill="#222" stroke="none"/>
        <path d="M352 180L352 109" stroke-width="1"/>
        <path d="M352 105L355.2 113.4L348.8 113.4z" fill="#222" stroke="none"/>
        <path d="M305 100L296.6 103.2L296.6 96.8z" fill="#222" stroke="none"/>
      </g>
      <text x="34" y="108">E</text>
      <text x="172" y="63">R<tspan dy="4" font-size="12" font-style="normal">1</tspan></text>
      <text x="172" y="148">R<tspan dy="4" font-size="12" font-style="normal">2</tspan></text>
      <text x="294" y="148">R<tspan dy="4" font-size="12">u</tspan></text>
      <text x="368" y="148">U</text>
      <text x="270" y="91" font-style="normal">A</text>
      <text x="270" y="177" font-style="normal">B</text>
      <text x="301" y="90">I</text>
    </svg>
data:
  E: 12 V among 9 12 15 18 24
  R_1: 680 Ω among 330 390 470 560 680 820
  R_2: 470 Ω among 220 270 330 390 470 560
  R_u: 560 Ω among 330 390 470 560 680 820
variables:
  X: Ω
  I: A
constraints:
  - R_1 != R_2
  - R_u != R_2
  - R_u != R_1
questions:
  - id: 1
    prompt:
      fr: La charge n’est pas encore branchée. Exprimer la tension à vide `U_0` entre A et B.
      en: The load is not connected yet. Express the open-circuit voltage `U_0` between A and B.
    kind: formula+number
    expected: U_0 = divider_voltage(E, R_1, R_2)
    mistakes:
      - answer: divider_voltage(E, R_2, R_1)
        feedback:
          fr: C’est la tension aux bornes de `R_1`.
          en: That is the voltage across `R_1`.
    working: {lines: optional, names: {I: I_0}}
    solution:
      fr: >-
        Le même courant traverse les deux résistances. La loi des mailles donne
        `E = R_1*I_0 + R_2*I_0`, et la loi d’Ohm `U_0 = R_2*I_0`.
      en: >-
        The same current crosses both resistors. The loop rule gives `E = R_1*I_0 + R_2*I_0`, and
        Ohm's law `U_0 = R_2*I_0`.
  - id: 2
    prompt:
      fr: On branche la charge. Exprimer la tension `U`.
      en: The load is connected. Express the voltage `U`.
    kind: formula+number
    points: 2
    expected: U = R_2*R_u*E/(R_1*R_2 + R_1*R_u + R_2*R_u)
    mistakes:
      - answer: divider_voltage(E, R_1, R_2)
        feedback:
          fr: La charge prélève du courant, si bien que `R_1` et `R_2` ne sont plus en série.
          en: The load draws a current, so `R_1` and `R_2` are not in series any more.
      - answer: divider_voltage(E, R_1, R_2 + R_u)
        feedback:
          fr: La charge est en parallèle sur `R_2`, et non en série.
          en: The load is in parallel with `R_2`, not in series.
    solution:
      fr: >-
        Entre A et B, `R_2` et `R_u` sont en parallèle et équivalent à `R_2*R_u/(R_2 + R_u)`, soit
        {parallel_resistors(R_2, R_u)}. Cet ensemble est en série avec `R_1` : on lui applique la
        formule du diviseur, puis on multiplie haut et bas par `R_2 + R_u`.
      en: >-
        Between A and B, `R_2` and `R_u` are in parallel and amount to `R_2*R_u/(R_2 + R_u)`, or
        {parallel_resistors(R_2, R_u)}. This pair is in series with `R_1`: apply the divider formula
        to it, then multiply above and below by `R_2 + R_u`.
  - id: 3
    prompt:
      fr: >-
        Quelle que soit la charge, on a `U = U_0 - r*I` : vu de A et B, le montage est un générateur
        de Thévenin. Exprimer sa résistance interne `r` en fonction de `R_1` et `R_2`.
      en: >-
        Whatever the load, `U = U_0 - r*I`: seen from A and B, the circuit is a Thévenin source.
        Express its internal resistance `r` in terms of `R_1` and `R_2`.
    kind: formula+number
    expected: r = parallel_resistors(R_1, R_2)
    mistakes:
      - answer: R_1 + R_2
        feedback:
          fr: C’est la résistance que voit la source à vide. Regardez le montage depuis A et B.
          en: That is the resistance that the source sees with no load. Look at the circuit from A and B.
    solution:
      fr: >-
        La loi des nœuds en A s’écrit `(E - U)/R_1 = U/R_2 + I`, soit
        `U*(1/R_1 + 1/R_2) = E/R_1 - I`. On isole `U` et on lit le facteur de `I` : c’est la
        résistance de `R_1` et `R_2` en parallèle.
      en: >-
        The junction rule at A reads `(E - U)/R_1 = U/R_2 + I`, that is
        `U*(1/R_1 + 1/R_2) = E/R_1 - I`. Isolate `U` and read off the factor of `I`: it is the
        resistance of `R_1` and `R_2` in parallel.
  - id: 4
    prompt:
      fr: Calculer la plus petite résistance de charge `R_min` pour laquelle `U` atteint 95 % de `U_0`.
      en: Calculate the smallest load resistance `R_min` for which `U` reaches 95 % of `U_0`.
    kind: number
    expected: R_min = 19*r
    in: kΩ
    solution:
      fr: >-
        La charge forme un diviseur avec `r` : on veut `R_min/(R_min + r) = 19/20`. Un diviseur ne
        tient sa tension que si la charge est grande devant sa résistance interne.
      en: >-
        The load makes a divider with `r`, so we need `R_min/(R_min + r) = 19/20`. A divider keeps
        its voltage only if the load is large beside its internal resistance.
  - id: 5
    prompt:
      fr: >-
        On remplace la charge par une résistance réglable `X`. Exprimer la puissance `P` qu’elle
        reçoit, en fonction de `U_0`, `r` et `X`.
      en: >-
        The load is replaced by an adjustable resistance `X`. Express the power `P` that it
        receives, in terms of `U_0`, `r` and `X`.
    expected: P = load_power(U_0, r, X)
    mistakes:
      - answer: U_0^2/(r + X)
        feedback:
          fr: Une partie de cette puissance est dissipée dans `r`.
          en: Part of that power is dissipated in `r`.
      - answer: U_0^2/X
        feedback:
          fr: La tension aux bornes de la charge est inférieure à `U_0`.
          en: The voltage across the load is less than `U_0`.
    solution:
      fr: L’intensité vaut `I = U_0/(r + X)`, et la charge reçoit `X*I^2`.
      en: The current is `I = U_0/(r + X)`, and the load receives `X*I^2`.
  - id: 6
    prompt:
      fr: Tracer `P` en fonction de `X`, à l’échelle, en plaçant son maximum.
      en: Draw `P` against `X` to scale, with its maximum in the right place.
    points: 2
    sketch: {x: X, to: 6*r, x_in: kΩ, y: P, in: mW, features: [variation, ends, extrema], to_scale: true}
    solution:
      fr: >-
        La puissance est nulle en court-circuit, et tend vers zéro en circuit ouvert. Sa dérivée a
        le signe de `r - X` : elle est maximale pour `X = r`, où elle vaut {U_0^2/(4*r) in mW}. On
        dit que la charge est adaptée.
      en: >-
        The power is zero for a short circuit, and tends to zero for an open one. Its derivative has
        the sign of `r - X`: it is greatest at `X = r`, where it is {U_0^2/(4*r) in mW}. The load is
        then said to be matched.
  - id: 7
    prompt:
      fr: Calculer toutes les valeurs de `X` pour lesquelles `P` vaut la moitié de son maximum.
      en: Calculate all the values of `X` for which `P` is half of its maximum.
    kind: set
    each: number
    points: 2
    expected: X = (3 - 2*sqrt(2))*r; (3 + 2*sqrt(2))*r
    in: Ω
    solution:
      fr: >-
        Le maximum vaut `U_0^2/(4*r)`. La condition `X/(r + X)^2 = 1/(8*r)` donne
        `X^2 - 6*r*X + r^2 = 0`, dont les deux racines sont positives et encadrent `r`.
      en: >-
        The maximum is `U_0^2/(4*r)`. The condition `X/(r + X)^2 = 1/(8*r)` gives
        `X^2 - 6*r*X + r^2 = 0`, whose two roots are positive and lie on either side of `r`.
