level: year-1
minutes: 55
skills: [differential-equations, complex-numbers, sketching]
title: {fr: Chariot amorti et résonance, en: A damped cart and its resonance}
statement:
  fr: |
    Un chariot de masse `m` roule sur un rail horizontal, fixe dans un référentiel galiléen. Un
    ressort de raideur `k` et un amortisseur le relient à un mur. On note `x(t)` son écart à la
    position d’équilibre O à la date `t`, compté selon `u_x`. Le vecteur `u_y` est vertical.

    L’amortisseur exerce la force $-h\,\dot x\,\vec u_x$, où `h` est une constante positive. On
    néglige tout autre frottement, et l’inertie des roues.
  en: |
    A cart of mass `m` rolls on a level rail, fixed in an inertial frame. A spring of stiffness `k`
    and a damper tie it to a wall. Its offset from the position of equilibrium O at the time `t` is
    `x(t)`, measured along `u_x`. The vector `u_y` is vertical.

    The damper exerts the force $-h\,\dot x\,\vec u_x$, where `h` is a positive constant. All other
    friction is neglected, and so is the inertia of the wheels.
diagram:
  alt:
    fr: Un ressort et un amortisseur, côte à côte, relient le chariot à un mur.
    en: A spring and a damper, side by side, tie the cart to a wall.
  svg: |
    <svg viewBox="0 0 420 175" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M30 20h10v105h350v10H30z" fill="#d9dde2" stroke="none"/>
        <path d="M40 20v105h350"/>
        <path d="M40 55 50 55 54.7 64 64.1 46 73.4 64 82.8 46 92.2 64 101.6 46 110.9 64 120.3 46 129.7 64 139.1 46 148.4 64 157.8 46 167.2 64 176.6 46 185.9 64 195.3 46 200 55 210 55"/>
        <path d="M40 95h70m35-10h-35v20h35m-17-17v14m0-7h82"/>
        <path d="M210 40h70v71h-70z" fill="#ebbfaa"/>
        <circle cx="225" cy="118" r="7" fill="#fff"/>
        <circle cx="265" cy="118" r="7" fill="#fff"/>
        <path d="M150 150 390 150" marker-end="url(#tip)"/>
        <path d="M195 145v10M245 145v10"/>
        <path d="M325 75 370 75" marker-end="url(#tip)"/>
        <path d="M341 50h10m-3-2.5 3 2.5-3 2.5" stroke-width="0.9"/>
      </g>
      <text x="245" y="80">m</text>
      <text x="125" y="36">k</text>
      <text x="92" y="88">h</text>
      <text x="195" y="171">O</text>
      <text x="245" y="171">x(t)</text>
      <text x="392" y="169">x</text>
      <text x="348" y="62">u<tspan dy="4" font-size="11">x</tspan></text>
    </svg>
basis: [u_x, u_y]
data:
  m: 500 g from 300 to 800 by 50
  k: 32 N/m from 20 to 50 by 2
  h: 2.4 kg/s from 1.2 to 3.6
  x_0: 5.0 cm from 3.0 to 8.0 by 0.5
  F_0: 0.80 N from 0.50 to 1.20 by 0.05
variables:
  t: s
  omega: rad/s
  x: {unit: m, of: t, domain: real}
assume:
  - h^2 < k*m
constraints:
  - 1.4 < Q < 2.2
questions:
  - id: 1
    prompt:
      fr: Établir l’équation différentielle vérifiée par `x(t)`.
      en: Derive the differential equation that `x(t)` obeys.
    kind: equation
    expected: damped_spring_equation(x, t, m, h, k, 0)
    points: 2
    working:
      lines: optional
      unknowns:
        a: {unit: m/s^2, vector: true, of: t, label: {fr: accélération, en: acceleration}}
      laws:
        - law: a = diff(x,t,2)*u_x
          label: {fr: accélération, en: acceleration}
    mistakes:
      - answer: damped_spring_equation(x, t, m, -h, k, 0)
        feedback:
          fr: Avec ce signe, l’amortisseur fournirait de l’énergie au chariot.
          en: With that sign, the damper would give energy to the cart.
      - answer: damped_spring_equation(x, t, m, h, -k, 0)
        feedback:
          fr: Le ressort ramène le chariot vers O.
          en: The spring draws the cart back to O.
    solution:
      fr: >-
        Le poids et la réaction du rail se compensent. Selon le rail, le ressort exerce `F = -k*x`
        et l’amortisseur `F_d = -h*diff(x,t)`. Le principe fondamental, `m*diff(x,t,2) = F + F_d`,
        donne `m*diff(x,t,2) + h*diff(x,t) + k*x = 0`.
      en: >-
        The weight and the force of the rail cancel. Along the rail, the spring exerts `F = -k*x`
        and the damper `F_d = -h*diff(x,t)`. Newton's second law, `m*diff(x,t,2) = F + F_d`, gives
        `m*diff(x,t,2) + h*diff(x,t) + k*x = 0`.
  - id: 2
    define:
      omega_0: spring_angular_frequency(m, k)
    prompt:
      fr: >-
        On pose `omega_0 = sqrt(k/m)`, et on note $\omega_0/Q$ le quotient du coefficient de $\dot x$
        par celui de $\ddot x$ dans cette équation. Exprimer le facteur de qualité `Q`.
      en: >-
        Let `omega_0 = sqrt(k/m)`, and let $\omega_0/Q$ be the coefficient of $\dot x$ in that
        equation, divided by that of $\ddot x$. Express the quality factor `Q`.
    kind: formula+number
    expected: Q = spring_quality(m, h, k)
    mistakes:
      - answer: 1/spring_quality(m, h, k)
        feedback:
          fr: Le facteur de qualité est d’autant plus grand que l’amortissement est faible.
          en: The weaker the damping, the higher the quality factor.
    solution:
      fr: >-
        On divise l’équation par `m` et on identifie `omega_0/Q = h/m`, avec {omega_0 in rad/s} pour
        la pulsation propre. Comme `Q > 1/2`, le régime est pseudo-périodique.
      en: >-
        Divide the equation by `m` and match `omega_0/Q = h/m`, the natural angular frequency being
        {omega_0 in rad/s}. Since `Q > 1/2`, the motion is underdamped.
  - id: 3
    prompt:
      fr: >-
        Exprimer les deux racines complexes `r` de l’équation caractéristique, à l’aide de `omega_0`
        et de `Q`. On note $j$ le nombre dont le carré vaut −1.
      en: >-
        Express the two complex roots `r` of the characteristic equation, in terms of `omega_0` and
        `Q`. The number whose square is −1 is written $j$.
    kind: set
    expected: r = -omega_0/(2*Q) ± j*ringing_angular_frequency(omega_0, Q)
    mistakes:
      - answer: -omega_0/(2*Q) ± j*omega_0
        feedback:
          fr: L’amortissement change aussi la partie imaginaire.
          en: Damping changes the imaginary part too.
    solution:
      fr: >-
        L’équation `r^2 + omega_0*r/Q + omega_0^2 = 0` a pour discriminant `omega_0^2*(1/Q^2 - 4)`,
        qui est négatif. La partie réelle des racines fixe la décroissance, et leur partie
        imaginaire la pseudo-pulsation.
      en: >-
        The equation `r^2 + omega_0*r/Q + omega_0^2 = 0` has the discriminant
        `omega_0^2*(1/Q^2 - 4)`, which is negative. The real part of the roots sets the decay, and
        their imaginary part the angular frequency of the oscillations.
  - id: 4
    define:
      Omega: ringing_angular_frequency(omega_0, Q)
    prompt:
      fr: >-
        On note `Omega` la pseudo-pulsation, partie imaginaire positive de ces racines. À `t = 0`,
        on lâche le chariot sans vitesse en `x = x_0`. Déterminer `x(t)`.
      en: >-
        Let `Omega` be the positive imaginary part of those roots. At `t = 0`, the cart is let go
        from rest at `x = x_0`. Find `x(t)`.
    expected: x = x_0*exp(-omega_0*t/(2*Q))*(cos(Omega*t) + omega_0*sin(Omega*t)/(2*Q*Omega))
    points: 2
    mistakes:
      - answer: x_0*exp(-omega_0*t/(2*Q))*cos(Omega*t)
        feedback:
          fr: Cette fonction n’a pas une dérivée nulle à `t = 0`. Dérivez aussi l’exponentielle.
          en: That function does not start with a zero slope. Differentiate the exponential too.
    solution:
      fr: >-
        La solution générale est $e^{-\omega_0 t/2Q}(A\cos\Omega t + B\sin\Omega t)$. La position
        initiale donne $A = x_0$. La vitesse initiale, $B\Omega - A\omega_0/2Q$, est nulle, ce qui
        donne $B$.
      en: >-
        The general solution is $e^{-\omega_0 t/2Q}(A\cos\Omega t + B\sin\Omega t)$. The initial
        position gives $A = x_0$. The initial velocity, $B\Omega - A\omega_0/2Q$, is zero, which
        gives $B$.
    plots:
      - caption: {fr: Retour à l’équilibre, en: Return to equilibrium}
        x: t
        to: 6*pi/Omega
        x_in: s
        y: damped_release(t, omega_0, Q, x_0)
        y_name: x
        in: cm
  - id: 5
    prompt:
      fr: >-
        On applique en plus au chariot la force $F_0\cos(\omega t)\,\vec u_x$. Exprimer l’amplitude
        `X` de ses oscillations en régime sinusoïdal forcé, en fonction de la pulsation `omega`.
      en: >-
        The force $F_0\cos(\omega t)\,\vec u_x$ is also applied to the cart. Express the amplitude
        `X` of its steady oscillations, as a function of the angular frequency `omega`.
    expected: X = driven_amplitude(omega, omega_0, Q, F_0/k)
    points: 2
    mistakes:
      - answer: F_0/abs(k - m*omega^2)
        feedback:
          fr: Sans l’amortisseur, l’amplitude serait infinie à la pulsation propre.
          en: Without the damper, the amplitude would be infinite at the natural frequency.
      - answer: F_0/sqrt((k + m*omega^2)^2 + h^2*omega^2)
        feedback:
          fr: Dériver deux fois multiplie l’amplitude complexe par `-omega^2`.
          en: Differentiating twice multiplies the complex amplitude by `-omega^2`.
    solution:
      fr: >-
        En notation complexe, chaque dérivation multiplie par $j\omega$, donc
        $(k - m\omega^2 + jh\omega)\,\underline{X} = F_0$. On prend le module, puis on met `k` en
        facteur.
      en: >-
        In complex notation each derivative multiplies by $j\omega$, so
        $(k - m\omega^2 + jh\omega)\,\underline{X} = F_0$. Take the modulus, then factor out `k`.
  - id: 6
    prompt:
      fr: Exprimer la pulsation `omega_r` pour laquelle cette amplitude est maximale.
      en: Express the angular frequency `omega_r` at which that amplitude is greatest.
    kind: formula+number
    expected: omega_r = driven_peak(omega_0, Q)
    in: rad/s
    tolerance: 1%
    mistakes:
      - answer: omega_0
        feedback:
          fr: C’est la vitesse qui résonne à la pulsation propre, et non l’élongation.
          en: It is the velocity that peaks at the natural frequency, not the displacement.
      - answer: Omega
        feedback:
          fr: C’est la pseudo-pulsation du régime libre.
          en: That is the angular frequency of the free oscillations.
    solution:
      fr: >-
        Avec $u = \omega^2/\omega_0^2$, on cherche le minimum de $(1 - u)^2 + u/Q^2$. Sa dérivée
        s’annule en $u = 1 - 1/(2Q^2)$, qui est bien positif ici.
      en: >-
        With $u = \omega^2/\omega_0^2$, look for the minimum of $(1 - u)^2 + u/Q^2$. Its derivative
        is zero at $u = 1 - 1/(2Q^2)$, which is indeed positive here.
  - id: 7
    prompt:
      fr: Tracer l’amplitude `X` en fonction de `omega`, à partir d’une pulsation nulle.
      en: Sketch the amplitude `X` against `omega`, from an angular frequency of zero.
    points: 2
    sketch:
      x: omega
      to: 2*omega_0
      x_in: rad/s
      y: X
      in: cm
      features: [variation, ends, extrema]
      positive: true
    solution:
      fr: >-
        À basse pulsation, le ressort équilibre la force : l’amplitude vaut `F_0/k`, soit
        {F_0/k in cm}. Elle culmine à {value_at(X, omega, omega_r) in cm} pour `omega_r`, puis tend
        vers zéro, car l’inertie empêche le chariot de suivre.
      en: >-
        At low frequency the spring balances the force: the amplitude is `F_0/k`, that is
        {F_0/k in cm}. It peaks at {value_at(X, omega, omega_r) in cm} for `omega_r`, then tends to
        zero, as inertia keeps the cart from following.
