level: year-1
minutes: 35
skills: [vectors, balances]
title: {fr: Le principe de l’alternateur, en: How an alternator works}
statement:
  fr: |
    Une bobine plate de `N` spires, chacune d’aire `S`, tourne autour de l’axe Oz, contenu dans son
    plan. Un moteur maintient sa vitesse angulaire `omega` constante. Elle baigne dans un champ
    uniforme et constant $B\,\vec{u}_x$, avec `B > 0`. La base `u_x`, `u_y`, `u_z` est directe.

    À l’instant `t`, sa normale est $\vec{n} = \cos(\omega t)\,\vec{u}_x + \sin(\omega t)\,\vec{u}_y$.
    L’intensité et la force électromotrice sont orientées autour de $\vec{n}$ par la règle de la main
    droite. La bobine est fermée sur un circuit de résistance totale `R`, et on néglige son
    inductance propre.
  en: |
    A flat coil of `N` turns, each of area `S`, spins about the axis Oz, which lies in its plane. A
    motor keeps its angular velocity `omega` constant. It is in a uniform, steady field
    $B\,\vec{u}_x$, with `B > 0`. The unit vectors `u_x`, `u_y`, `u_z` are right-handed.

    At the time `t`, its normal is $\vec{n} = \cos(\omega t)\,\vec{u}_x + \sin(\omega t)\,\vec{u}_y$.
    The current and the electromotive force are oriented around $\vec{n}$ by the right-hand rule. The
    coil is part of a closed circuit of total resistance `R`, and its self-inductance is neglected.
diagram:
  alt:
    fr: La bobine vue par la tranche, depuis l’axe de rotation. Sa normale fait l’angle `omega*t` avec le champ, dirigé vers la droite.
    en: The coil seen edge on, along its axis of rotation. Its normal makes the angle `omega*t` with the field, which points to the right.
  svg: |
    <svg viewBox="0 0 400 210" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <g stroke="#222" stroke-width="1.4" fill="none" stroke-linejoin="round">
        <path d="M40 25L326 25" stroke-width="1" stroke="#2467a8"/>
        <path d="M330 25L321.6 28.2L321.6 21.8z" fill="#2467a8" stroke="none"/>
        <path d="M40 190L326 190" stroke-width="1" stroke="#2467a8"/>
        <path d="M330 190L321.6 193.2L321.6 186.8z" fill="#2467a8" stroke="none"/>
        <path d="M342 16h11m-3-2 3 2-3 2" stroke-width="0.9"/>
        <path d="M180 108H290" stroke-width="0.9" stroke-dasharray="5 4"/>
        <path d="M145 47.4L215 168.6" stroke-width="4" stroke="#b9652b"/>
        <circle cx="145" cy="47.4" r="8" fill="#fff"/>
        <circle cx="145" cy="47.4" r="2.2" fill="#222"/>
        <circle cx="215" cy="168.6" r="8" fill="#fff"/>
        <path d="M209.5 163.1l11 11m0-11-11 11"/>
        <path d="M180 108L254.5 65" stroke-width="1"/>
        <path d="M258 63L252.3 70.0L249.1 64.4z" fill="#222" stroke="none"/>
        <path d="M266 50h11m-3-2 3 2-3 2" stroke-width="0.9"/>
        <path d="M235.0 108.0A55 55 0 0 0 227.6 80.5" stroke-width="0.9"/>
        <path d="M227.6 80.5L234.6 86.2L229.1 89.4z" fill="#222" stroke="none"/>
        <circle cx="180" cy="108" r="2.2" fill="#222"/>
        <path d="M40 150L86 150" stroke-width="1"/>
        <path d="M90 150L81.6 153.2L81.6 146.8z" fill="#222" stroke="none"/>
        <path d="M98 144h11m-3-2 3 2-3 2" stroke-width="0.9"/>
        <path d="M40 150L40 104" stroke-width="1"/>
        <path d="M40 100L43.2 108.4L36.8 108.4z" fill="#222" stroke="none"/>
        <path d="M33 79h11m-3-2 3 2-3 2" stroke-width="0.9"/>
        <circle cx="40" cy="150" r="8" fill="#fff"/>
        <circle cx="40" cy="150" r="2.2" fill="#222"/>
        <path d="M13 156h11m-3-2 3 2-3 2" stroke-width="0.9"/>
      </g>
      <text x="346" y="32">B</text>
      <text x="127" y="54">i</text>
      <text x="270" y="62">n</text>
      <text x="255" y="97">ωt</text>
      <text x="105" y="156">u<tspan dy="4" font-size="12">x</tspan></text>
      <text x="40" y="91">u<tspan dy="4" font-size="12">y</tspan></text>
      <text x="20" y="168">u<tspan dy="4" font-size="12">z</tspan></text>
    </svg>
basis: [u_x, u_y, u_z]
data:
  N: {value: 120 from 80 to 200 by 10, domain: integer}
  S: 15 cm^2 from 10 to 25
  B: 0.20 T from 0.10 to 0.40 by 0.05
  omega: 250 rad/s from 150 to 350 by 10
  R: 15 Ω from 10 to 30
variables:
  t: s
define:
  n: cos(omega*t)*u_x + sin(omega*t)*u_y
questions:
  - id: 1
    prompt:
      fr: Exprimer le flux total `Phi` du champ à travers la bobine, à l’instant `t`.
      en: Express the total flux `Phi` of the field through the coil, at the time `t`.
    expected: Phi = turning_coil_flux(t, N, B, S, omega)
    mistakes:
      - answer: turning_coil_flux(t, 1, B, S, omega)
        feedback:
          fr: C’est le flux à travers une seule spire.
          en: That is the flux through a single turn.
      - answer: N*B*S*sin(omega*t)
        feedback:
          fr: À l’instant initial, la normale est parallèle au champ et le flux est maximal.
          en: At the start the normal is along the field, and the flux is greatest.
    solution:
      fr: Le champ est uniforme, donc le flux à travers chaque spire vaut $BS\,\vec{u}_x\cdot\vec{n}$. Les flux des `N` spires s’ajoutent.
      en: The field is uniform, so the flux through each turn is $BS\,\vec{u}_x\cdot\vec{n}$. The fluxes of the `N` turns add.
  - id: 2
    prompt:
      fr: Exprimer la force électromotrice induite `e`.
      en: Express the induced electromotive force `e`.
    points: 2
    expected: e = turning_coil_emf(t, N, B, S, omega)
    mistakes:
      - answer: -turning_coil_emf(t, N, B, S, omega)
        feedback:
          fr: Il y a deux signes moins, celui de la loi de Faraday et celui de la dérivée du cosinus.
          en: There are two minus signs, one from Faraday's law and one from the derivative of the cosine.
    working: optional
    solution:
      fr: La loi de Faraday s’écrit `e = -diff(Phi, t)`, avec `Phi = N*B*S*cos(omega*t)`.
      en: Faraday's law reads `e = -diff(Phi, t)`, with `Phi = N*B*S*cos(omega*t)`.
    plots:
      - caption: {fr: Force électromotrice sur deux tours, en: Electromotive force over two turns}
        x: t
        to: 4*pi/omega
        x_in: ms
        y: e
        in: V
  - id: 3
    prompt:
      fr: Calculer la valeur efficace `E` de cette force électromotrice.
      en: Calculate the rms value `E` of this electromotive force.
    kind: number
    expected: E = value_at(e, t, pi/(2*omega))/sqrt(2)
    in: V
    mistakes:
      - answer: N*B*S*omega
        feedback:
          fr: C’est son amplitude.
          en: That is its amplitude.
    solution:
      fr: Le carré d’un sinus vaut 1/2 en moyenne. La valeur efficace est donc l’amplitude divisée par `sqrt(2)`.
      en: The square of a sine averages 1/2. So the rms value is the amplitude divided by `sqrt(2)`.
  - id: 4
    prompt:
      fr: Exprimer le moment magnétique $\vec{M}$ de la bobine, dû au courant induit.
      en: Express the magnetic moment $\vec{M}$ that the induced current gives to the coil.
    kind: vector
    expected: M = N*S*e*n/R
    mistakes:
      - answer: S*e*n/R
        feedback:
          fr: Le courant parcourt chacune des `N` spires.
          en: The current runs through each of the `N` turns.
    solution:
      fr: L’intensité vaut `e/R`. Chaque spire a pour moment le produit de cette intensité par $S\,\vec{n}$.
      en: The current is `e/R`. The moment of each turn is that current times $S\,\vec{n}$.
  - id: 5
    prompt:
      fr: Exprimer le couple $\vec{\Gamma}$ que le champ exerce sur la bobine, dans la base `u_x`, `u_y`, `u_z`.
      en: Express the torque $\vec{\Gamma}$ of the field on the coil, with the unit vectors `u_x`, `u_y`, `u_z`.
    kind: vector
    points: 2
    expected: Gamma = cross(M, B*u_x)
    mistakes:
      - answer: cross(B*u_x, M)
        feedback:
          fr: D’après la loi de Lenz, le couple s’oppose à la rotation. Vérifiez l’ordre du produit vectoriel.
          en: By Lenz's law, the torque opposes the rotation. Check the order of the cross product.
    solution:
      fr: >-
        Le couple est $\vec{M} \wedge B\,\vec{u}_x$, et $\vec{n} \wedge \vec{u}_x = -\sin(\omega t)\,\vec{u}_z$.
        Sa composante varie comme `-sin(omega*t)^2` : il n’est jamais moteur.
      en: >-
        The torque is $\vec{M} \times B\,\vec{u}_x$, and $\vec{n} \times \vec{u}_x = -\sin(\omega t)\,\vec{u}_z$.
        Its component goes as `-sin(omega*t)^2`, so it never helps the rotation.
  - id: 6
    prompt:
      fr: Exprimer la puissance moyenne `P` que le moteur doit fournir, en l’absence de frottement.
      en: Express the mean power `P` that the motor must supply, if there is no friction.
    kind: formula+number
    points: 2
    expected: P = voltage_power(E, R)
    in: W
    mistakes:
      - answer: 2*alternator_power(N, B, S, omega, R)
        feedback:
          fr: C’est la puissance maximale. Prenez la moyenne sur un tour.
          en: That is the peak power. Take the mean over one turn.
    solution:
      fr: >-
        À vitesse constante, le moteur compense le couple du champ. Il fournit
        `(N*B*S*omega*sin(omega*t))^2/R`, qui est à chaque instant la puissance `e^2/R` dissipée dans
        le circuit. On en prend la moyenne.
      en: >-
        At a constant speed the motor balances the torque of the field. It supplies
        `(N*B*S*omega*sin(omega*t))^2/R`, which at each instant is the power `e^2/R` dissipated in
        the circuit. Take its mean.
