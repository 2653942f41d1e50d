level: year-1
minutes: 35
skills: [differential-equations, vectors, balances, sketching]
title: {fr: Freinage par induction sur des rails, en: Braking by induction on rails}
statement:
  fr: |
    Une barre conductrice de masse `m` glisse sans frottement sur deux rails horizontaux, parallèles
    à `u_x` et distants de `a`. Une résistance `R` ferme le circuit, dont on néglige les autres
    résistances et l’inductance propre. Il règne un champ uniforme et constant $B\,\vec{u}_z$,
    vertical, avec `B > 0`. La base `u_x`, `u_y`, `u_z` est directe.

    La barre a la vitesse $v(t)\,\vec{u}_x$. On la lance à `t = 0` avec `v = v_0`, en l’éloignant de
    la résistance. Le circuit est orienté comme sur la figure : l’intensité `i` et la force
    électromotrice sont comptées positivement selon `u_y` dans la barre.
  en: |
    A conducting bar of mass `m` slides with no friction on two horizontal rails, which are parallel
    to `u_x` and a distance `a` apart. A resistor `R` closes the circuit, whose other resistances and
    self-inductance are neglected. There is a uniform, steady, vertical field $B\,\vec{u}_z$, with
    `B > 0`. The unit vectors `u_x`, `u_y`, `u_z` are right-handed.

    The bar has the velocity $v(t)\,\vec{u}_x$. It is launched at `t = 0` with `v = v_0`, away from
    the resistor. The circuit is oriented as in the figure: the current `i` and the electromotive
    force are positive along `u_y` in the bar.
diagram:
  alt:
    fr: Vue de dessus. La résistance est à gauche et la barre, à droite, s’en éloigne. Le champ sort de la figure, et le circuit est orienté dans le sens trigonométrique.
    en: Seen from above. The resistor is on the left, and the bar, on the right, moves away from it. The field comes out of the page, and the circuit is oriented anticlockwise.
  svg: |
    <svg viewBox="0 0 460 212" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <g stroke="#222" stroke-width="1.4" fill="none" stroke-linejoin="round">
        <path d="M420 35H70V145H420"/>
        <path d="M61 66h18v48h-18z" fill="#fff"/>
        <path d="M260 22V158" stroke-width="5" stroke="#777"/>
        <path d="M160 35L168.4 31.8L168.4 38.2z" fill="#222" stroke="none"/>
        <path d="M170 145L161.6 148.2L161.6 141.8z" fill="#222" stroke="none"/>
        <circle cx="160" cy="90" r="8" fill="#fff"/>
        <circle cx="160" cy="90" r="2.2" fill="#222"/>
        <path d="M178 80h11m-3-2 3 2-3 2" stroke-width="0.9"/>
        <path d="M264 90L316 90" stroke-width="1"/>
        <path d="M320 90L311.6 93.2L311.6 86.8z" fill="#222" stroke="none"/>
        <path d="M296 68h11m-3-2 3 2-3 2" stroke-width="0.9"/>
        <path d="M395 35L395 141" stroke-width="1"/>
        <path d="M395 145L391.8 136.6L398.2 136.6z" fill="#222" stroke="none"/>
        <path d="M395 35L398.2 43.4L391.8 43.4z" fill="#222" stroke="none"/>
        <path d="M25 175L71 175" stroke-width="1"/>
        <path d="M75 175L66.6 178.2L66.6 171.8z" fill="#222" stroke="none"/>
        <path d="M83 169h11m-3-2 3 2-3 2" stroke-width="0.9"/>
        <path d="M25 175L25 129" stroke-width="1"/>
        <path d="M25 125L28.2 133.4L21.8 133.4z" fill="#222" stroke="none"/>
        <path d="M18 104h11m-3-2 3 2-3 2" stroke-width="0.9"/>
        <circle cx="25" cy="175" r="8" fill="#fff"/>
        <circle cx="25" cy="175" r="2.2" fill="#222"/>
        <path d="M18 190h11m-3-2 3 2-3 2" stroke-width="0.9"/>
      </g>
      <text x="46" y="96">R</text>
      <text x="164" y="25">i</text>
      <text x="182" y="96">B</text>
      <text x="300" y="80">v</text>
      <text x="408" y="96">a</text>
      <text x="90" y="181">u<tspan dy="4" font-size="12">x</tspan></text>
      <text x="25" y="116">u<tspan dy="4" font-size="12">y</tspan></text>
      <text x="25" y="202">u<tspan dy="4" font-size="12">z</tspan></text>
    </svg>
basis: [u_x, u_y, u_z]
data:
  m: 20 g from 10 to 40 by 5
  a: 12 cm from 8 to 20
  R: 0.10 Ω from 0.05 to 0.20
  B: 0.50 T from 0.30 to 0.80 by 0.05
  v_0: 1.5 m/s from 0.8 to 2.4
variables:
  t: s
  v: {unit: m/s, of: t}
  i: {unit: A, of: t, domain: real}
constraints:
  - 0.2 m < d < 1.5 m
questions:
  - id: 1
    prompt:
      fr: Exprimer la force électromotrice induite `e` en fonction de `v`.
      en: Express the induced electromotive force `e` in terms of `v`.
    expected: e = rail_emf(v, B, a)
    mistakes:
      - answer: B*a*v
        feedback:
          fr: Avec cette orientation, le flux est positif et augmente. N’oubliez pas le signe de la loi de Faraday.
          en: With this orientation the flux is positive and grows. Mind the sign in Faraday's law.
    solution:
      fr: >-
        La normale au circuit est `u_z`. Si la barre est à la distance $x$ de la résistance, le flux
        vaut $\Phi = Bax$, et la loi de Faraday donne $e = -\mathrm{d}\Phi/\mathrm{d}t$.
      en: >-
        The normal to the circuit is `u_z`. With the bar at the distance $x$ from the resistor, the
        flux is $\Phi = Bax$, and Faraday's law gives $e = -\mathrm{d}\Phi/\mathrm{d}t$.
  - id: 2
    prompt:
      fr: Exprimer la force de Laplace $\vec{F}$ sur la barre, en fonction de `e` ou de `v`, sans `i`.
      en: Express the magnetic (Laplace) force $\vec{F}$ on the bar, in terms of `e` or `v`, without `i`.
    kind: vector
    points: 2
    expected: F = rail_force(e/R, B, a)*u_x
    symbols: [a, R, B, v, e]
    mistakes:
      - answer: B^2*a^2*v*u_x/R
        feedback:
          fr: D’après la loi de Lenz, la force s’oppose au mouvement qui lui donne naissance.
          en: By Lenz's law, the force opposes the motion that causes it.
    solution:
      fr: >-
        La loi d’Ohm donne `i = e/R`, qui est négatif. La force vaut
        $i\,a\,\vec{u}_y \wedge B\,\vec{u}_z = i\,aB\,\vec{u}_x = -\frac{B^2a^2v}{R}\,\vec{u}_x$ : elle freine la barre.
      en: >-
        Ohm's law gives `i = e/R`, which is negative. The force is
        $i\,a\,\vec{u}_y \times B\,\vec{u}_z = i\,aB\,\vec{u}_x = -\frac{B^2a^2v}{R}\,\vec{u}_x$, so it slows the bar.
  - id: 3
    prompt:
      fr: Établir l’équation différentielle vérifiée par `v(t)`.
      en: Derive the differential equation that `v(t)` obeys.
    kind: equation
    points: 2
    expected: rail_equation(v, t, m, B, a, R, 0)
    mistakes:
      - answer: rail_equation(v, t, m, B, a, -R, 0)
        feedback:
          fr: Avec ce signe, la barre accélérerait toute seule.
          en: With that sign the bar would speed up by itself.
    working:
      lines: optional
      model: false
      unknowns:
        x: {unit: m, of: t, label: {fr: distance de la barre à la résistance, en: distance from the resistor to the bar}}
        Phi: {unit: Wb, of: t, label: {fr: flux du champ à travers le circuit, en: flux of the field through the circuit}}
      laws:
        - {law: "v = diff(x, t)", label: {fr: définition de la vitesse, en: definition of the velocity}}
        - {law: Phi = B*a*x, label: {fr: flux magnétique, en: magnetic flux}}
        - {law: R*i = e, label: {fr: loi d’Ohm, en: Ohm's law}}
        - law: m*diff(v, t)*u_x = cross(i*a*u_y, B*u_z)
          label: {fr: principe fondamental de la dynamique, en: Newton's second law}
        - {law: v(0) = v_0, label: {fr: condition initiale, en: initial condition}}
    solution:
      fr: >-
        Le poids et la réaction des rails sont verticaux. Selon les rails, il reste
        `m*diff(v, t) = i*a*B`. L’équation électrique est `R*i = -B*a*v`.
      en: >-
        The weight and the reaction of the rails are vertical. Along the rails this leaves
        `m*diff(v, t) = i*a*B`. The electrical equation is `R*i = -B*a*v`.
  - id: 4
    prompt:
      fr: La solution est de la forme `v = v_0*exp(-t/tau)`. Exprimer `tau`.
      en: The solution has the form `v = v_0*exp(-t/tau)`. Express `tau`.
    kind: formula+number
    expected: tau = rail_time(m, B, a, R)
    solution:
      fr: On identifie l’équation à `diff(v, t) + v/tau = 0`. Le freinage est d’autant plus vif que la résistance est faible.
      en: Match the equation with `diff(v, t) + v/tau = 0`. The lower the resistance, the sharper the braking.
  - id: 5
    prompt:
      fr: Les rails sont assez longs. Exprimer la distance totale `d` que parcourt la barre.
      en: The rails are long enough. Express the total distance `d` that the bar covers.
    kind: formula+number
    expected: d = v_0*tau
    in: cm
    mistakes:
      - answer: v_0*tau/2
        feedback:
          fr: La décélération n’est pas constante. Intégrez la vitesse.
          en: The deceleration is not constant. Integrate the speed.
    solution:
      fr: On intègre la vitesse de 0 à l’infini. La distance est finie, bien que la vitesse ne s’annule jamais tout à fait.
      en: Integrate the speed from 0 to infinity. The distance is finite, although the speed never quite reaches zero.
  - id: 6
    prompt:
      fr: Tracer l’allure de l’intensité `i(t)`, avec son signe. L’axe couvre plusieurs fois `tau`.
      en: Sketch the current `i(t)`, with its sign. The axis covers several times `tau`.
    points: 2
    sketch: {x: t, to: 5*tau, x_in: s, y: "rail_emf(v_0*exp(-t/tau), B, a)/R", y_name: i, in: A, both_signs: true}
    solution:
      fr: >-
        L’intensité est proportionnelle à la vitesse, et de signe opposé. Elle part de
        {-B*a*v_0/R in A}, puis remonte exponentiellement vers zéro.
      en: >-
        The current is proportional to the speed, with the opposite sign. It starts from
        {-B*a*v_0/R in A}, and then rises exponentially towards zero.
  - id: 7
    prompt:
      fr: Exprimer l’énergie `W_J` dissipée dans la résistance pendant tout le freinage.
      en: Express the energy `W_J` dissipated in the resistor over the whole of the braking.
    kind: formula+number
    expected: W_J = kinetic_energy(m, v_0)
    show_symbols: false
    in: mJ
    mistakes:
      - answer: m*v_0^2
        feedback:
          fr: La puissance varie comme le carré du courant, et décroît donc deux fois plus vite que lui.
          en: The power goes as the square of the current, so it decays twice as fast.
    solution:
      fr: >-
        La puissance de la force de Laplace, `i*a*B*v`, vaut `-R*i^2`. Toute l’énergie cinétique
        initiale est donc dissipée par effet Joule, quels que soient `B` et `R`.
      en: >-
        The power of the magnetic force, `i*a*B*v`, equals `-R*i^2`. So all the initial kinetic
        energy is dissipated in the resistor, whatever `B` and `R` are.
