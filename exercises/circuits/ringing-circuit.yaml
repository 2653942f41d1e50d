level: year-1
minutes: 40
skills: [differential-equations, complex-numbers, balances]
title: {fr: Oscillations libres d’un circuit RLC, en: A ringing RLC circuit}
statement:
  fr: |
    Un condensateur de capacité `C` est chargé sous la tension `U_0`. À l’instant `t = 0`, on ferme
    l’interrupteur K : il se décharge dans une bobine idéale d’inductance `L`, en série avec une
    résistance `R`.

    Sa tension `u(t)` et l’intensité `i(t)` sont orientées comme sur la figure, en convention
    récepteur pour le condensateur.
  en: |
    A capacitor of capacitance `C` is charged to the voltage `U_0`. At the time `t = 0` the switch K
    is closed, and the capacitor discharges through an ideal coil of inductance `L`, in series with a
    resistance `R`.

    The voltage `u(t)` across the capacitor is positive when its upper plate is at the higher
    potential. The current `i(t)` is positive when it flows towards that plate, as in the figure.
diagram:
  alt:
    fr: Une maille formée de `R`, de l’interrupteur K, de `L` et de `C`. Le courant `i` arrive sur l’armature vers laquelle pointe la flèche de `u`.
    en: One loop made of `R`, the switch K, `L` and `C`. The current `i` reaches the plate at which the arrow of `u` points.
  svg: |
    <svg viewBox="0 0 420 170" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <g stroke="#222" stroke-width="1.4" fill="none" stroke-linejoin="round">
        <path d="M105 40H60V155H330V103M330 93V40H288M232 40H145M105 40l36-17"/>
        <circle cx="105" cy="40" r="2.2" fill="#222"/>
        <circle cx="145" cy="40" r="2.2" fill="#222"/>
        <path d="M51 74h18v48h-18z" fill="#fff"/>
        <path d="M232 40a7 8 0 0 1 14 0a7 8 0 0 1 14 0a7 8 0 0 1 14 0a7 8 0 0 1 14 0"/>
        <path d="M314 93h32m-32 10h32" stroke-width="2.2"/>
        <path d="M316 40L307.6 43.2L307.6 36.8z" fill="#222" stroke="none"/>
        <path d="M362 128L362 72" stroke-width="1"/>
        <path d="M362 68L365.2 76.4L358.8 76.4z" fill="#222" stroke="none"/>
      </g>
      <text x="120" y="19" font-style="normal">K</text>
      <text x="36" y="104">R</text>
      <text x="260" y="23">L</text>
      <text x="300" y="104">C</text>
      <text x="311" y="29">i</text>
      <text x="377" y="103">u</text>
    </svg>
data:
  U_0: 6.0 V from 4.0 to 12.0 by 0.5
  R: 120 Ω among 68 82 100 120 150 180 220
  L: 40 mH from 20 to 100 by 5
  C: 220 nF among 100 150 220 330 470
variables:
  t: s
  u: {unit: V, of: t}
  i: {unit: A, of: t, domain: real}
assume:
  - R^2*C < 4*L
constraints:
  - 2.5 < Q < 7
questions:
  - id: 1
    prompt:
      fr: Établir l’équation différentielle vérifiée par `u(t)` pour `t > 0`.
      en: Derive the differential equation for the voltage `u(t)`, once the switch is closed.
    kind: equation
    points: 2
    expected: rlc_equation(u, t, R, L, C, 0)
    mistakes:
      - answer: rlc_equation(u, t, -R, L, C, 0)
        feedback:
          fr: Avec ce signe, la résistance amplifierait les oscillations. Revoyez les orientations.
          en: With that sign the resistor would make the oscillations grow. Check the directions.
      - answer: rlc_equation(u, t, R, L, C, U_0)
        feedback:
          fr: La maille ne contient pas de source, et `U_0` n’est qu’une condition initiale.
          en: There is no source in the loop, and `U_0` is only an initial condition.
    working: optional
    solution:
      fr: >-
        La loi des mailles donne `u_R + u_L + u = 0`, avec `u_R = R*i` et `u_L = L*diff(i, t)`. On
        élimine l’intensité par `i = C*diff(u, t)`.
      en: >-
        The loop rule gives `u_R + u_L + u = 0`, with `u_R = R*i` and `u_L = L*diff(i, t)`. Remove
        the current with `i = C*diff(u, t)`.
  - id: 2a
    prompt:
      fr: >-
        On l’écrit `diff(u, t, 2) + (omega_0/Q)*diff(u, t) + omega_0^2*u = 0`. Exprimer la pulsation
        propre `omega_0`.
      en: >-
        It can be written `diff(u, t, 2) + (omega_0/Q)*diff(u, t) + omega_0^2*u = 0`. Express the
        natural angular frequency `omega_0`.
    kind: formula+number
    expected: omega_0 = lc_frequency(L, C)
    in: rad/s
    solution:
      fr: On divise l’équation par `L*C`. Le facteur de `u` est alors `omega_0^2`.
      en: Divide the equation by `L*C`. The factor of `u` is then `omega_0^2`.
  - id: 2b
    prompt:
      fr: Exprimer le facteur de qualité `Q`.
      en: Express the quality factor `Q`.
    kind: formula+number
    expected: Q = rlc_quality(R, L, C)
    mistakes:
      - answer: R*sqrt(C/L)
        feedback:
          fr: C’est celui d’un circuit parallèle. En série, une plus grande résistance amortit davantage.
          en: That is the one of a parallel circuit. In series, a larger resistance damps more.
    solution:
      fr: Le facteur de la dérivée première donne `omega_0/Q = R/L`. Comme `Q > 1/2`, le régime est pseudo-périodique.
      en: The factor of the first derivative gives `omega_0/Q = R/L`. Since `Q > 1/2`, the circuit rings.
  - id: 3
    prompt:
      fr: >-
        Les racines de l’équation caractéristique s’écrivent $-1/\tau \pm j\Omega$, avec $j^2 = -1$
        et `Omega > 0`. Exprimer `tau` en fonction de `omega_0` et `Q`.
      en: >-
        The roots of the characteristic equation are $-1/\tau \pm j\Omega$, with $j^2 = -1$ and
        `Omega > 0`. Express `tau` in terms of `omega_0` and `Q`.
    kind: formula+number
    expected: tau = 2*Q/omega_0
    in: ms
    mistakes:
      - answer: Q/omega_0
        feedback:
          fr: La partie réelle de chaque racine est la moitié de leur somme.
          en: The real part of each root is half of their sum.
    solution:
      fr: Les deux racines sont conjuguées, et leur somme vaut `-omega_0/Q = -2/tau`.
      en: The two roots are conjugate, and their sum is `-omega_0/Q = -2/tau`.
  - id: 4
    prompt:
      fr: Exprimer la pseudo-pulsation `Omega` en fonction de `omega_0` et `Q`.
      en: Express the angular frequency `Omega` of the ringing in terms of `omega_0` and `Q`.
    expected: Omega = ringing_angular_frequency(omega_0, Q)
    mistakes:
      - answer: omega_0
        feedback:
          fr: Ce n’est qu’une approximation, pour un amortissement faible.
          en: That is only an approximation, for weak damping.
      - answer: omega_0*sqrt(1 - 1/(2*Q^2))
        feedback:
          fr: C’est la pulsation de résonance en tension du régime forcé. Recalculez le discriminant.
          en: That is where the voltage of the driven circuit peaks. Work out the discriminant again.
    solution:
      fr: Le produit des racines vaut `omega_0^2 = 1/tau^2 + Omega^2`. Ici `Omega` vaut {Omega in rad/s}, à peine moins que `omega_0`.
      en: The product of the roots is `omega_0^2 = 1/tau^2 + Omega^2`. Here `Omega` is {Omega in rad/s}, barely less than `omega_0`.
  - id: 5
    prompt:
      fr: Exprimer `u(t)` sans approximation, en fonction de `U_0`, `tau` et `Omega`.
      en: Express `u(t)` with no approximation, in terms of `U_0`, `tau` and `Omega`.
    points: 3
    expected: u = ringing_voltage(t, U_0, tau, Omega)
    mistakes:
      - answer: U_0*exp(-t/tau)*cos(Omega*t)
        score: 0.5
        feedback:
          fr: Sa dérivée ne s’annule pas en `t = 0`, car l’exponentielle varie aussi. Or le courant dans la bobine est continu.
          en: Its derivative is not zero at `t = 0`, since the exponential varies too. Yet the current in the coil is continuous.
    working:
      lines: optional
      laws:
        - {law: "i = C*diff(u, t)", label: {fr: loi du condensateur, en: law of the capacitor}}
    solution:
      fr: >-
        La solution générale est `u = exp(-t/tau)*(A*cos(Omega*t) + B*sin(Omega*t))`. La tension du
        condensateur est continue, donc `A = U_0`. Le courant dans la bobine l’est aussi, donc
        `i(0) = 0`, ce qui donne `B = U_0/(Omega*tau)`.
      en: >-
        The general solution is `u = exp(-t/tau)*(A*cos(Omega*t) + B*sin(Omega*t))`. The voltage of
        the capacitor is continuous, so `A = U_0`. So is the current in the coil, so `i(0) = 0`,
        which gives `B = U_0/(Omega*tau)`.
    plots:
      - caption: {fr: La tension et son enveloppe, en: The voltage and its envelope}
        x: t
        to: 4*tau
        x_in: ms
        y_name: u
        in: V
        y:
          - {y: u, label: {fr: tension, en: voltage}}
          - {y: U_0*omega_0*exp(-t/tau)/Omega, label: {fr: enveloppe, en: envelope}}
  - id: 6
    prompt:
      fr: >-
        Calculer la fraction de l’énergie initiale que la résistance a dissipée au bout d’une
        pseudo-période, à `t = 2*pi/Omega`.
      en: >-
        Calculate the fraction of the initial energy that the resistor has dissipated after one
        oscillation, at `t = 2*pi/Omega`.
    kind: number
    expected: 1 - exp(-2*ringing_decrement(Q))
    in: "%"
    mistakes:
      - answer: 1 - exp(-ringing_decrement(Q))
        feedback:
          fr: C’est la baisse relative de la tension. L’énergie varie comme son carré.
          en: That is the relative fall of the voltage. The energy goes as its square.
      - answer: exp(-2*ringing_decrement(Q))
        feedback:
          fr: C’est la fraction qui reste dans le circuit.
          en: That is the fraction left in the circuit.
    solution:
      fr: >-
        À cet instant le courant est de nouveau nul, et toute l’énergie, `C*u^2/2`, est dans le
        condensateur. La tension a été multipliée par `exp(-2*pi/(Omega*tau))`, et l’énergie par le
        carré de ce facteur.
      en: >-
        At that time the current is zero again, and all the energy, `C*u^2/2`, is in the capacitor.
        The voltage has been multiplied by `exp(-2*pi/(Omega*tau))`, and the energy by the square of
        that factor.
