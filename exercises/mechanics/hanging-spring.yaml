level: year-1
minutes: 40
skills: [differential-equations, vectors, sketching]
title: {fr: Masse suspendue à un ressort, en: A mass hanging from a spring}
statement:
  fr: |
    Un point de masse `m` est suspendu à un ressort sans masse, de raideur `k` et de longueur à vide
    `l_0`. L’autre extrémité, O, est fixe dans un référentiel galiléen, où la pesanteur a
    l’intensité `g`. Le mouvement est vertical et sans frottement.

    Le vecteur `u_x` est horizontal, et `u_z` est vertical et dirigé **vers le bas**. La position
    `z(t)` de la masse à la date `t` se compte depuis O selon `u_z` : c’est aussi la longueur du
    ressort.
  en: |
    A point of mass `m` hangs from a massless spring, of stiffness `k` and natural length `l_0`. The
    other end, O, is fixed in an inertial frame, where gravity has the strength `g`. The motion is
    vertical and without friction.

    The vector `u_x` is horizontal, and `u_z` is vertical and points **downwards**. The position
    `z(t)` of the mass at the time `t` is measured from O along `u_z`, so it is also the length of
    the spring.
diagram:
  alt:
    fr: >-
      Une masse pend à un ressort fixé au plafond. L’axe des `z` descend depuis le point d’attache
      O.
    en: >-
      A mass hangs from a spring fixed to the ceiling. The `z` axis runs down from the fixed point
      O.
  svg: |
    <svg viewBox="0 0 420 210" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M140 12h140v10H140z" fill="#d9dde2" stroke="none"/>
        <path d="M140 22h140"/>
        <path d="M230 22 230 32 221 35.1 239 41.2 221 47.3 239 53.4 221 59.6 239 65.7 221 71.8 239 77.9 221 84.1 239 90.2 221 96.3 239 102.4 221 108.6 239 114.7 221 120.8 239 126.9 230 130 230 140"/>
        <path d="M212 140h36v30h-36z" fill="#ebbfaa"/>
        <path d="M165 22 165 200" marker-end="url(#tip)"/>
        <path d="M160 140h52" stroke-dasharray="4 3" stroke-width="1"/>
        <path d="M85 60 85 100" marker-end="url(#tip)"/>
        <path d="M61 76h10m-3-2.5 3 2.5-3 2.5" stroke-width="0.9"/>
        <path d="M335 60 335 100" marker-end="url(#tip)"/>
        <path d="M345 74h10m-3-2.5 3 2.5-3 2.5" stroke-width="0.9"/>
      </g>
      <text x="230" y="160">m</text>
      <text x="268" y="84">k, l<tspan dy="4" font-size="11">0</tspan></text>
      <text x="152" y="40">O</text>
      <text x="142" y="145">z(t)</text>
      <text x="153" y="200">z</text>
      <text x="68" y="88">u<tspan dy="4" font-size="11">z</tspan></text>
      <text x="349" y="86">g</text>
    </svg>
basis: [u_x, u_z]
define:
  vec_g: g*u_z
data:
  m: 200 g from 150 to 300 by 10
  k: 16 N/m from 10 to 20
  l_0: 25 cm from 20 to 30
  b: 2.0 cm from 1.5 to 3.0 by 0.5
  v_0: 0.30 m/s from 0.20 to 0.40 by 0.05
  g: 9.81 m/s^2
variables:
  t: s
  z: {unit: m, of: t}
constraints:
  - Z < 0.8*m*g/k
  - 1.5 < v_0/(b*omega_0) < 2.5
questions:
  - id: 1
    prompt:
      fr: >-
        Exprimer le vecteur force `T` que le ressort exerce sur la masse, quand elle est à la
        position `z`.
      en: >-
        Express the force vector `T` that the spring exerts on the mass, when it is at the position
        `z`.
    kind: vector
    expected: T = -k*(z - l_0)*u_z
    mistakes:
      - answer: -k*z*u_z
        feedback:
          fr: La force est proportionnelle à l’allongement du ressort, et non à sa longueur.
          en: The force is proportional to the stretch of the spring, not to its length.
    solution:
      fr: >-
        L’allongement vaut `z - l_0`. Un ressort allongé tire la masse vers le haut, donc selon
        `-u_z`.
      en: The stretch is `z - l_0`. A stretched spring pulls the mass upwards, so along `-u_z`.
  - id: 2
    prompt:
      fr: Exprimer la position d’équilibre `z_eq`.
      en: Express the position of equilibrium `z_eq`.
    kind: formula+number
    expected: z_eq = hanging_length(m, g, k, l_0)
    in: cm
    mistakes:
      - answer: hanging_length(m, -g, k, l_0)
        feedback: {fr: Le poids allonge le ressort., en: The weight stretches the spring.}
      - answer: m*g/k
        feedback:
          fr: C’est l’allongement. La position se compte depuis O.
          en: That is the stretch. The position is measured from O.
    solution:
      fr: >-
        À l’équilibre, le ressort compense le poids : `m*g - k*(z_eq - l_0) = 0`.
      en: >-
        At equilibrium the spring balances the weight: `m*g - k*(z_eq - l_0) = 0`.
  - id: 3
    prompt:
      fr: Établir l’équation différentielle vérifiée par `z(t)`.
      en: Derive the differential equation that `z(t)` obeys.
    kind: equation
    expected: hanging_equation(z, t, m, g, k, l_0)
    points: 2
    working:
      lines: optional
      unknowns:
        a: {unit: m/s^2, vector: true, of: t, label: {fr: accélération, en: acceleration}}
        P: {unit: N, vector: true, label: {fr: poids, en: weight}}
      laws:
        - law: a = diff(z,t,2)*u_z
          label: {fr: accélération, en: acceleration}
        - law: P = m*vec_g
          label: {fr: poids, en: weight}
    mistakes:
      - answer: hanging_equation(z, t, m, -g, k, l_0)
        feedback:
          fr: L’axe est dirigé vers le bas, comme le poids.
          en: The axis points down, as the weight does.
      - answer: m*diff(z,t,2) + k*z = 0
        feedback:
          fr: Cette équation est celle de l’écart à l’équilibre, alors que `z` se compte depuis O.
          en: That is the equation of the offset from equilibrium, whereas `z` is measured from O.
    solution:
      fr: >-
        Selon l’axe, le ressort exerce `F = -k*(z - l_0)`, et le principe fondamental s’écrit
        `m*diff(z,t,2) = m*g + F`. On obtient un oscillateur harmonique :
        `m*diff(z,t,2) + k*z = k*z_eq`.
      en: >-
        Along the axis the spring exerts `F = -k*(z - l_0)`, and Newton's second law reads
        `m*diff(z,t,2) = m*g + F`. This is a harmonic oscillator: `m*diff(z,t,2) + k*z = k*z_eq`.
  - id: 4
    prompt:
      fr: Exprimer la pulsation propre `omega_0`.
      en: Express the natural angular frequency `omega_0`.
    kind: formula+number
    expected: omega_0 = spring_angular_frequency(m, k)
    in: rad/s
    mistakes:
      - answer: spring_angular_frequency(m, k)/(2*pi)
        feedback:
          fr: C’est la fréquence, et non la pulsation.
          en: That is the frequency, not the angular frequency.
    solution:
      fr: >-
        Une fois l’équation divisée par `m`, le coefficient de `z` est `omega_0^2`. La pesanteur
        déplace l’équilibre sans changer la période, qui vaut {spring_period(m, k) in s}.
      en: >-
        Once the equation is divided by `m`, the coefficient of `z` is `omega_0^2`. Gravity moves
        the equilibrium without changing the period, which is {spring_period(m, k) in s}.
  - id: 5
    prompt:
      fr: >-
        À `t = 0`, la masse est à la distance `b` sous sa position d’équilibre, et on la lance vers
        le bas à la vitesse `v_0`. Déterminer `z(t)`.
      en: >-
        At `t = 0`, the mass is at the distance `b` below its position of equilibrium, and is sent
        downwards at the speed `v_0`. Find `z(t)`.
    expected: z = harmonic_motion(t, omega_0, z_eq, b, v_0)
    points: 2
    working: optional
    mistakes:
      - answer: harmonic_motion(t, omega_0, 0, b, v_0)
        feedback:
          fr: >-
            Il manque la solution particulière : la masse n’oscille pas autour de O.
          en: >-
            The particular solution is missing: the mass does not oscillate about O.
      - answer: harmonic_motion(t, omega_0, z_eq, b, -v_0)
        feedback:
          fr: Une vitesse vers le bas est positive sur cet axe.
          en: A downward velocity is positive on this axis.
    solution:
      fr: >-
        La solution générale est `z = z_eq + A*cos(omega_0*t) + B*sin(omega_0*t)`. La position
        initiale donne `A = b`, et la vitesse initiale `B = v_0/omega_0`. Ainsi
        `z = z_eq + b*cos(omega_0*t) + v_0*sin(omega_0*t)/omega_0`.
      en: >-
        The general solution is `z = z_eq + A*cos(omega_0*t) + B*sin(omega_0*t)`. The initial
        position gives `A = b`, and the initial velocity `B = v_0/omega_0`. So
        `z = z_eq + b*cos(omega_0*t) + v_0*sin(omega_0*t)/omega_0`.
  - id: 6
    prompt:
      fr: Exprimer l’amplitude `Z` des oscillations autour de l’équilibre.
      en: Express the amplitude `Z` of the oscillations about equilibrium.
    kind: formula+number
    expected: Z = harmonic_amplitude(omega_0, b, v_0)
    in: cm
    mistakes:
      - answer: b + v_0/omega_0
        feedback:
          fr: Le cosinus et le sinus ne sont pas maximaux en même temps.
          en: The cosine and the sine do not peak together.
      - answer: b
        feedback:
          fr: >-
            La masse est lancée : elle dépasse sa position initiale.
          en: The mass is launched, so it goes beyond its initial position.
    solution:
      fr: >-
        Les deux termes sont en quadrature, donc les carrés de leurs amplitudes s’ajoutent.
        L’énergie donne le même résultat : `k*Z^2/2 = k*b^2/2 + m*v_0^2/2`.
      en: >-
        The two terms are in quadrature, so the squares of their amplitudes add. Energy gives the
        same result: `k*Z^2/2 = k*b^2/2 + m*v_0^2/2`.
  - id: 7
    prompt:
      fr: >-
        Tracer `z(t)` sur une période, à partir de `t = 0`. Sur le graphique, les valeurs de `z`
        croissent vers le haut.
      en: Sketch `z(t)` over one period, from `t = 0`. On the graph, the values of `z` grow upwards.
    points: 2
    sketch: {x: t, to: "spring_period(m, k)", x_in: s, y: z, in: cm}
    solution:
      fr: >-
        La courbe part de {z_eq + b in cm} en croissant, car la vitesse initiale est positive. Elle
        atteint {z_eq + Z in cm}, puis {z_eq - Z in cm} une demi-période plus tard, et revient à sa
        valeur de départ.
      en: >-
        The curve starts from {z_eq + b in cm} and rises, as the initial velocity is positive. It
        reaches {z_eq + Z in cm}, then {z_eq - Z in cm} half a period later, and comes back to its
        starting value.
