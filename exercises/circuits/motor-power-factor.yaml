level: year-2
minutes: 30
skills: [complex-numbers, networks]
title: {fr: Relever le facteur de puissance d’un moteur, en: Correcting the power factor of a motor}
statement:
  fr: |
    Un moteur est modélisé par une résistance `R` en série avec une inductance `L`. Le réseau lui
    impose la tension $u(t) = U\sqrt{2}\cos(\omega t)$, de valeur efficace `U` et de fréquence `f`,
    avec `omega = 2*pi*f`. Il est traversé, en convention récepteur, par le courant
    $i(t) = I\sqrt{2}\cos(\omega t + \varphi)$.

    En notation complexe, les signaux varient comme $e^{j\omega t}$, avec $j^2 = -1$. Le
    condensateur de la figure n’est branché qu’à partir de la question 5.
  en: |
    A motor is modelled as a resistance `R` in series with an inductance `L`. The mains apply to it
    the voltage $u(t) = U\sqrt{2}\cos(\omega t)$, of rms value `U` and frequency `f`, with
    `omega = 2*pi*f`. The current that enters it by its upper terminal is
    $i(t) = I\sqrt{2}\cos(\omega t + \varphi)$.

    In complex notation, signals vary as $e^{j\omega t}$, with $j^2 = -1$. The capacitor in the
    figure is connected only from question 5 on.
diagram:
  alt:
    fr: La source $u$ alimente le moteur, fait de `R` et `L` en série. Un condensateur `C`, en pointillés, peut être mis en parallèle.
    en: The source $u$ feeds the motor, made of `R` and `L` in series. A capacitor `C`, on dashed wires, can be put in parallel.
  svg: |
    <svg viewBox="0 0 420 200" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <path d="M292 40h76v132h-76z" fill="#eceff2"/>
      <g stroke="#222" stroke-width="1.4" fill="none" stroke-linejoin="round">
        <path d="M330 108V30H80V185H330V164"/>
        <path d="M210 30V102M210 112V185" stroke-width="0.9" stroke-dasharray="5 4"/>
        <path d="M194 102h32m-32 10h32" stroke-width="2.2"/>
        <circle cx="210" cy="30" r="2.2" fill="#222"/>
        <circle cx="210" cy="185" r="2.2" fill="#222"/>
        <circle cx="80" cy="107" r="17" fill="#fff"/>
        <path d="M70 107q5-11 10 0t10 0"/>
        <path d="M321 48h18v48h-18z" fill="#fff"/>
        <path d="M330 108a8 7 0 0 1 0 14a8 7 0 0 1 0 14a8 7 0 0 1 0 14a8 7 0 0 1 0 14"/>
        <path d="M50 132L50 86" stroke-width="1"/>
        <path d="M50 82L53.2 90.4L46.8 90.4z" fill="#222" stroke="none"/>
        <path d="M275 30L266.6 33.2L266.6 26.8z" fill="#222" stroke="none"/>
      </g>
      <text x="35" y="113">u</text>
      <text x="180" y="113">C</text>
      <text x="354" y="78">R</text>
      <text x="354" y="142">L</text>
      <text x="270" y="20">i</text>
    </svg>
data:
  U: 230 V
  f: 50 Hz
  R: 24 Ω from 15 to 40
  L: 95 mH from 50 to 160 by 5
define:
  omega: 2*pi*f
constraints:
  - 0.8 < L*omega/R < 1.6
  - abs(L*omega/R - 1) > 0.1
questions:
  - id: 1a
    prompt:
      fr: Exprimer l’impédance complexe `Z` du moteur.
      en: Express the complex impedance `Z` of the motor.
    expected: Z = coil_impedance(R, L, omega)
    mistakes:
      - answer: R + L*omega
        feedback:
          fr: La tension d’une bobine est en quadrature avec le courant, donc son impédance est imaginaire.
          en: The voltage of a coil is a quarter of a period ahead of the current, so its impedance is imaginary.
      - answer: coil_impedance(R, L, f)
        feedback:
          fr: L’impédance d’une bobine fait intervenir la pulsation, et non la fréquence.
          en: The impedance of a coil holds the angular frequency, not the frequency.
    solution:
      fr: Dériver revient à multiplier par `j*omega`, donc la bobine a l’impédance `j*L*omega`. En série, les impédances s’ajoutent.
      en: A derivative becomes a factor `j*omega`, so the coil has the impedance `j*L*omega`. In series, impedances add.
  - id: 1b
    prompt:
      fr: Calculer `Z`, sous forme algébrique ou exponentielle.
      en: Calculate `Z`, in Cartesian or polar form.
    kind: number
    complex: true
    expected: Z
    in: Ω
    solution:
      fr: La pulsation vaut {omega in rad/s}, et la partie imaginaire est la réactance `L*omega`.
      en: The angular frequency is {omega in rad/s}, and the imaginary part is the reactance `L*omega`.
  - id: 2
    prompt:
      fr: Exprimer l’intensité efficace `I`.
      en: Express the rms current `I`.
    kind: formula+number
    expected: I = coil_current(U, R, L, omega)
    mistakes:
      - answer: U/(R + L*omega)
        feedback:
          fr: Les tensions de `R` et de `L` sont en quadrature, et leurs valeurs efficaces ne s’ajoutent pas.
          en: The voltages of `R` and `L` are a quarter of a period apart, so their rms values do not add.
      - answer: coil_current(U, R, L, omega)/sqrt(2)
        feedback:
          fr: La donnée `U` est déjà une valeur efficace.
          en: The given `U` is an rms value already.
    solution:
      fr: On prend le module de $\underline{u} = Z\,\underline{i}$, ce qui donne `U = abs(Z)*I`, avec `abs(Z)` égal à {abs(Z)}.
      en: Take the modulus of $\underline{u} = Z\,\underline{i}$, which gives `U = abs(Z)*I`, where `abs(Z)` is {abs(Z)}.
  - id: 3
    prompt:
      fr: Calculer la phase $\varphi$ du courant, avec son signe.
      en: Calculate the phase $\varphi$ of the current, with its sign.
    kind: number
    expected: phi = -arg(Z)
    in: °
    modulo: 360 °
    mistakes:
      - answer: arg(Z)
        feedback:
          fr: C’est l’avance de la tension sur le courant. Dans une bobine, le courant est en retard.
          en: That is the lead of the voltage over the current. In a coil, the current lags.
    solution:
      fr: On prend l’argument de $\underline{i} = \underline{u}/Z$. Comme `R > 0`, celui de `Z` vaut `atan(L*omega/R)`.
      en: Take the argument of $\underline{i} = \underline{u}/Z$. Since `R > 0`, that of `Z` is `atan(L*omega/R)`.
  - id: 4
    prompt:
      fr: Calculer la puissance moyenne `P` reçue par le moteur.
      en: Calculate the mean power `P` that the motor receives.
    kind: number
    expected: P = joule_power(R, I)
    in: W
    mistakes:
      - answer: U*I
        feedback:
          fr: C’est la puissance apparente. Il manque le facteur de puissance.
          en: That is the apparent power. The power factor is missing.
      - answer: R*I^2/2
        feedback:
          fr: Le facteur 1/2 va avec les amplitudes, pas avec les valeurs efficaces.
          en: The factor 1/2 goes with amplitudes, not with rms values.
    solution:
      fr: >-
        En moyenne, la bobine ne reçoit rien : seule compte la résistance. On retrouve le même
        résultat par $UI\cos\varphi$, avec un facteur de puissance de {cos(phi)}.
      en: >-
        On average the coil receives nothing, and only the resistance counts. The same result comes
        from $UI\cos\varphi$, with a power factor of {cos(phi)}.
  - id: 5
    variables: {C: F}
    prompt:
      fr: >-
        On branche un condensateur de capacité `C` en parallèle sur le moteur. Exprimer l’admittance
        complexe `Y` de l’ensemble.
      en: >-
        A capacitor of capacitance `C` is connected in parallel with the motor. Express the complex
        admittance `Y` of the whole.
    expected: Y = 1/Z + j*C*omega
    mistakes:
      - answer: 1/(Z + capacitor_impedance(C, omega))
        feedback:
          fr: Le condensateur est en parallèle, et non en série.
          en: The capacitor is in parallel, not in series.
    solution:
      fr: En parallèle, les admittances s’ajoutent. Celle du condensateur vaut `j*C*omega`.
      en: In parallel, admittances add. That of the capacitor is `j*C*omega`.
  - id: 6
    prompt:
      fr: Exprimer la valeur `C_0` de `C` qui met le courant fourni par le réseau en phase avec $u$.
      en: Express the value `C_0` of `C` that puts the current drawn from the mains in phase with $u$.
    kind: formula+number
    points: 2
    expected: C_0 = compensating_capacitance(R, L, omega)
    in: µF
    mistakes:
      - answer: 1/(L*omega^2)
        feedback:
          fr: C’est la condition de résonance en série. Annulez la partie imaginaire de `Y`.
          en: That is the condition for resonance in series. Cancel the imaginary part of `Y`.
    solution:
      fr: >-
        Il faut que `Y` soit réelle. Or `1/Z = (R - j*L*omega)/(R^2 + L^2*omega^2)`, donc la partie
        imaginaire de `Y` est `C*omega - L*omega/(R^2 + L^2*omega^2)`, que l’on annule.
      en: >-
        `Y` must be real. Since `1/Z = (R - j*L*omega)/(R^2 + L^2*omega^2)`, the imaginary part of
        `Y` is `C*omega - L*omega/(R^2 + L^2*omega^2)`, which we set to zero.
  - id: 7
    prompt:
      fr: Avec ce condensateur, calculer l’intensité efficace `I_r` fournie par le réseau.
      en: With this capacitor, calculate the rms current `I_r` drawn from the mains.
    kind: number
    expected: I_r = P/U
    mistakes:
      - answer: U/R
        feedback:
          fr: Le condensateur ne change ni la tension du moteur ni la puissance qu’il reçoit.
          en: The capacitor changes neither the voltage of the motor nor the power that it receives.
    solution:
      fr: >-
        Le condensateur ne consomme rien en moyenne. Le réseau fournit donc toujours `P`, avec un
        facteur de puissance égal à 1. Les pertes par effet Joule dans la ligne sont divisées par
        {(I/I_r)^2}.
      en: >-
        The capacitor takes no mean power. So the mains still supply `P`, with a power factor of 1.
        The Joule losses in the line are divided by {(I/I_r)^2}.
