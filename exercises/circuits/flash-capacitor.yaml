level: year-1
minutes: 30
skills: [differential-equations, balances, sketching]
title: {fr: La recharge d’un flash, en: Recharging a flash}
statement:
  fr: |
    Un flash d’appareil photo puise son énergie dans un condensateur de capacité `C`. Un éclair
    vient de le décharger en partie, et le laisse sous la tension `U_0`.

    À l’instant `t = 0`, on ferme l’interrupteur K : une source idéale de tension continue `E`
    recharge le condensateur à travers une résistance `R`. La tension `u(t)` et l’intensité `i(t)`
    sont orientées comme sur la figure, en convention récepteur pour le condensateur.
  en: |
    A camera flash draws its energy from a capacitor of capacitance `C`. It has just fired, which
    leaves the capacitor partly charged, at the voltage `U_0`.

    At the time `t = 0` the switch K is closed: an ideal source of direct voltage `E` recharges the
    capacitor through a resistance `R`. The voltage `u(t)` is that of the upper plate less that of
    the lower one, and the current `i(t)` is counted towards the upper plate.
diagram:
  alt:
    fr: Une maille formée de la source `E`, de l’interrupteur K, de `R` et de `C`. Les flèches de `E` et de `u` pointent vers le haut.
    en: One loop made of the source `E`, the switch K, `R` and `C`. The arrows of `E` and `u` point upwards.
  svg: |
    <svg viewBox="0 0 420 170" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <g stroke="#222" stroke-width="1.4" fill="none" stroke-linejoin="round">
        <path d="M125 40H80V155H320V103M320 93V40H165M125 40l36-17"/>
        <circle cx="125" cy="40" r="2.2" fill="#222"/>
        <circle cx="165" cy="40" r="2.2" fill="#222"/>
        <circle cx="80" cy="98" r="17" fill="none"/>
        <path d="M211 31h48v18h-48z" fill="#fff"/>
        <path d="M304 93h32m-32 10h32" stroke-width="2.2"/>
        <path d="M50 123L50 77" stroke-width="1"/>
        <path d="M50 73L53.2 81.4L46.8 81.4z" fill="#222" stroke="none"/>
        <path d="M298 40L289.6 43.2L289.6 36.8z" fill="#222" stroke="none"/>
        <path d="M352 128L352 72" stroke-width="1"/>
        <path d="M352 68L355.2 76.4L348.8 76.4z" fill="#222" stroke="none"/>
      </g>
      <text x="34" y="104">E</text>
      <text x="140" y="19" font-style="normal">K</text>
      <text x="235" y="23">R</text>
      <text x="290" y="104">C</text>
      <text x="293" y="29">i</text>
      <text x="367" y="103">u</text>
    </svg>
data:
  E: 330 V from 280 to 360 by 10
  U_0: 60 V from 50 to 90 by 5
  R: 10 kΩ among 5.6 6.8 8.2 10 12 15
  C: 150 µF among 100 120 150 180 220 270
  U_1: {value: 290 V from 240 to 330 by 10, label: {fr: seuil du voyant, en: threshold of the lamp}}
variables:
  t: s
  u: {unit: V, of: t}
  i: {unit: A, of: t, domain: real}
assume:
  - U_0 < U_1 < E
constraints:
  - 0.8 < U_1/E < 0.94
questions:
  - id: 1
    prompt:
      fr: Établir l’équation différentielle vérifiée par `u(t)` pour `t > 0`.
      en: Derive the differential equation that `u(t)` obeys for `t > 0`.
    kind: equation
    points: 2
    expected: rc_equation(u, t, R, C, E)
    mistakes:
      - answer: rc_equation(u, t, -R, C, E)
        feedback:
          fr: Avec ces orientations, une intensité positive fait croître `u`.
          en: With these directions, a positive current makes `u` rise.
      - answer: rc_equation(u, t, R, C, 0)
        feedback:
          fr: La source fait partie de la maille.
          en: The source is part of the loop.
    working:
      lines: optional
      laws:
        - {law: u(0) = U_0, label: {fr: condition initiale, en: initial condition}}
    solution:
      fr: >-
        La loi des mailles s’écrit `E = u_R + u`. On y reporte la loi d’Ohm, `u_R = R*i`, puis celle
        du condensateur, `i = C*diff(u, t)`.
      en: >-
        The loop rule reads `E = u_R + u`. Put in Ohm's law, `u_R = R*i`, and then that of the
        capacitor, `i = C*diff(u, t)`.
  - id: 2
    prompt:
      fr: Exprimer la constante de temps `tau` du circuit.
      en: Express the time constant `tau` of the circuit.
    kind: formula+number
    expected: tau = rc_time(R, C)
    solution:
      fr: On identifie l’équation à la forme canonique `tau*diff(u, t) + u = E`.
      en: Match the equation with the standard form `tau*diff(u, t) + u = E`.
  - id: 3
    prompt:
      fr: Exprimer `u(t)` pour `t > 0`.
      en: Express `u(t)` for `t > 0`.
    points: 2
    expected: u = charging_voltage(t, tau, U_0, E)
    mistakes:
      - answer: E*(1 - exp(-t/tau))
        feedback:
          fr: Le condensateur n’est pas déchargé à l’instant initial.
          en: The capacitor is not empty at the start.
      - answer: U_0 + E*(1 - exp(-t/tau))
        feedback:
          fr: Vérifiez la limite aux temps longs, quand le courant s’annule.
          en: Check the limit after a long time, when the current has died out.
    working:
      lines: optional
      laws:
        - {law: "i = C*diff(u, t)", label: {fr: loi du condensateur, en: law of the capacitor}}
    solution:
      fr: >-
        La solution générale est `u = E + A*exp(-t/tau)`. La tension d’un condensateur est continue,
        donc `u(0) = U_0`, d’où `A = U_0 - E`.
      en: >-
        The general solution is `u = E + A*exp(-t/tau)`. The voltage of a capacitor is continuous,
        so `u(0) = U_0`, hence `A = U_0 - E`.
  - id: 4
    prompt:
      fr: Tracer l’allure de `u(t)`. L’axe couvre plusieurs fois `tau`.
      en: Sketch `u(t)`. The axis covers several times `tau`.
    points: 2
    sketch: {x: t, to: 5*tau, x_in: s, y: u, in: V, levels: [U_0, E]}
    solution:
      fr: >-
        La courbe part de `U_0` avec sa plus forte pente, car le courant est alors maximal. Elle est
        croissante et concave, et rejoint son asymptote `E` au bout de quelques `tau`.
      en: >-
        The curve starts from `U_0` with its steepest slope, since the current is then greatest. It
        rises, is concave, and meets its asymptote `E` after a few `tau`.
  - id: 5
    prompt:
      fr: Un voyant s’allume quand `u` atteint `U_1`. Exprimer l’instant `t_1` où il s’allume.
      en: A ready light comes on when `u` reaches `U_1`. Express the time `t_1` at which it does.
    kind: formula+number
    expected: t_1 = charging_duration(tau, U_0, E, U_1)
    mistakes:
      - answer: tau*ln(E/(E - U_1))
        feedback:
          fr: C’est la durée pour un condensateur initialement déchargé.
          en: That is the time for a capacitor that starts empty.
    solution:
      fr: L’écart à `E` décroît exponentiellement. On résout `E - U_1 = (E - U_0)*exp(-t_1/tau)`.
      en: The gap to `E` decays exponentially. Solve `E - U_1 = (E - U_0)*exp(-t_1/tau)`.
  - id: 6
    prompt:
      fr: >-
        On laisse la charge aller à son terme. Exprimer l’énergie `W_g` fournie par la source depuis
        `t = 0`.
      en: >-
        The charge is left to run to its end. Express the energy `W_g` that the source has given
        since `t = 0`.
    kind: formula+number
    expected: W_g = charging_work(C, E, U_0, E)
    mistakes:
      - answer: capacitor_energy(C, E) - capacitor_energy(C, U_0)
        feedback:
          fr: C’est l’énergie gagnée par le condensateur. La source chauffe aussi la résistance.
          en: That is the energy that the capacitor gains. The source heats the resistor too.
      - answer: C*E^2
        feedback:
          fr: Le condensateur portait déjà une charge à l’instant initial.
          en: The capacitor already held a charge at the start.
    solution:
      fr: >-
        La source fournit la puissance `E*i`. Or l’intégrale de `i` est la charge reçue par le
        condensateur, `C*(E - U_0)`.
      en: >-
        The source gives the power `E*i`, and the integral of `i` is the charge that the capacitor
        receives, `C*(E - U_0)`.
  - id: 7
    prompt:
      fr: Exprimer l’énergie `W_J` dissipée dans la résistance au cours de cette charge complète.
      en: Express the energy `W_J` dissipated in the resistor during this full charge.
    kind: formula+number
    expected: W_J = W_g - C*(E^2 - U_0^2)/2
    mistakes:
      - answer: charging_work(C, E, U_0, E)/2
        feedback:
          fr: Le partage en deux moitiés ne vaut que pour un condensateur initialement déchargé.
          en: The energy splits into two halves only for a capacitor that starts empty.
    solution:
      fr: >-
        L’énergie du condensateur passe de `C*U_0^2/2` à `C*E^2/2`. Le reste de `W_g` est dissipé,
        soit `C*(E - U_0)^2/2`. La résistance fixe la durée de la charge, mais pas ses pertes.
      en: >-
        The energy of the capacitor goes from `C*U_0^2/2` to `C*E^2/2`. The rest of `W_g` is
        dissipated, that is `C*(E - U_0)^2/2`. The resistance sets how long the charge takes, but
        not what it wastes.
