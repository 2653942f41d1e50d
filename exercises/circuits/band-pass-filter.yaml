level: year-1
minutes: 40
skills: [complex-numbers, networks, sketching]
title: {fr: Un filtre RLC et son diagramme de Bode, en: An RLC filter and its Bode plot}
statement:
  fr: |
    Une bobine idéale d’inductance `L`, un condensateur de capacité `C` et une résistance `R` sont
    en série sous la tension sinusoïdale $u_e$, de pulsation `omega`. La sortie $u_s$, prise aux
    bornes de `R`, ne débite aucun courant.

    En notation complexe, les signaux varient comme $e^{j\omega t}$, avec $j^2 = -1$. La fonction de
    transfert est $H = \underline{u}_s/\underline{u}_e$, et le gain en décibels $G = 20\log_{10}|H|$.
  en: |
    An ideal coil of inductance `L`, a capacitor of capacitance `C` and a resistance `R` are in
    series under the sinusoidal voltage $u_e$, of angular frequency `omega`. The output $u_s$ is
    taken across `R`, and no current is drawn from it.

    In complex notation, signals vary as $e^{j\omega t}$, with $j^2 = -1$. The transfer function is
    $H = \underline{u}_s/\underline{u}_e$, and the gain in decibels is $G = 20\log_{10}|H|$.
diagram:
  alt:
    fr: La tension $u_e$ alimente `L`, `C` et `R` en série. La tension $u_s$ est aux bornes de `R`.
    en: The voltage $u_e$ feeds `L`, `C` and `R` in series. The voltage $u_s$ is across `R`.
  svg: |
    <svg viewBox="0 0 420 170" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <g stroke="#222" stroke-width="1.4" fill="none" stroke-linejoin="round">
        <path d="M60 40H102M158 40H215M225 40H360M60 155H360M290 40V155"/>
        <path d="M102 40a7 8 0 0 1 14 0a7 8 0 0 1 14 0a7 8 0 0 1 14 0a7 8 0 0 1 14 0"/>
        <path d="M215 24v32m10-32v32" stroke-width="2.2"/>
        <path d="M281 74h18v48h-18z" fill="#fff"/>
        <circle cx="290" cy="40" r="2.2" fill="#222"/>
        <circle cx="290" cy="155" r="2.2" fill="#222"/>
        <circle cx="60" cy="40" r="3" fill="#fff"/>
        <circle cx="60" cy="155" r="3" fill="#fff"/>
        <path d="M60 145L60 54" stroke-width="1"/>
        <path d="M60 50L63.2 58.4L56.8 58.4z" fill="#222" stroke="none"/>
        <circle cx="360" cy="40" r="3" fill="#fff"/>
        <circle cx="360" cy="155" r="3" fill="#fff"/>
        <path d="M360 145L360 54" stroke-width="1"/>
        <path d="M360 50L363.2 58.4L356.8 58.4z" fill="#222" stroke="none"/>
      </g>
      <text x="42" y="102">u<tspan dy="4" font-size="12">e</tspan></text>
      <text x="379" y="102">u<tspan dy="4" font-size="12">s</tspan></text>
      <text x="130" y="23">L</text>
      <text x="220" y="17">C</text>
      <text x="266" y="104">R</text>
    </svg>
data:
  R: 330 Ω among 220 270 330 390 470 560
  L: 50 mH from 20 to 100 by 5
  C: 100 nF among 47 68 100 150 220
  f_1: {value: 3.5 kHz from 1.5 to 8.0, label: {fr: fréquence d’essai, en: test frequency}}
variables:
  omega: rad/s
  f: Hz
  X: {unit: "1", domain: real}
constraints:
  - 2.1 < Q < 3.5
  - 1.3 < f_1/f_0 < 2.2
questions:
  - id: 1
    prompt:
      fr: D’après son comportement à très basse et à très haute fréquence, quelle est la nature de ce filtre ?
      en: From its behaviour at very low and very high frequencies, what kind of filter is it?
    shuffle: false
    options:
      - text: {fr: Passe-bas, en: Low-pass}
        feedback:
          fr: À basse fréquence, le condensateur se comporte comme un interrupteur ouvert.
          en: At low frequencies the capacitor acts as an open switch.
      - text: {fr: Passe-haut, en: High-pass}
        feedback:
          fr: À haute fréquence, la bobine se comporte comme un interrupteur ouvert.
          en: At high frequencies the coil acts as an open switch.
      - {text: {fr: Passe-bande, en: Band-pass}, right: true}
      - text: {fr: Coupe-bande, en: Band-stop}
        feedback:
          fr: Ce serait le cas aux bornes de l’ensemble formé par `L` et `C`.
          en: That would be so across `L` and `C` together.
    solution:
      fr: Le condensateur bloque le courant à basse fréquence, et la bobine à haute fréquence. Dans les deux cas, la tension de `R` est nulle.
      en: The capacitor blocks the current at low frequencies, and the coil at high ones. In both cases there is no voltage across `R`.
  - id: 2
    prompt:
      fr: Exprimer `H` en fonction de `R`, `L`, `C` et `omega`.
      en: Express `H` in terms of `R`, `L`, `C` and `omega`.
    points: 2
    expected: H = rlc_transfer(omega, R, L, C)
    mistakes:
      - answer: R/(R + j*L*omega + j/(C*omega))
        feedback:
          fr: Vérifiez le signe de l’impédance du condensateur, sachant que `1/j = -j`.
          en: Check the sign of the capacitor's impedance, given that `1/j = -j`.
      - answer: 1/(1 + j*R*C*omega - L*C*omega^2)
        feedback:
          fr: C’est la fonction de transfert aux bornes du condensateur.
          en: That is the transfer function across the capacitor.
    working:
      lines: optional
      model: false
      unknowns:
        u_e: {unit: V, domain: complex, label: {fr: amplitude complexe de l’entrée, en: complex amplitude of the input}}
        u_s: {unit: V, domain: complex, label: {fr: amplitude complexe de la sortie, en: complex amplitude of the output}}
        i: {unit: A, domain: complex, aliases: [I], label: {fr: "amplitude complexe du courant, descendant dans la résistance", en: "complex amplitude of the current, down through the resistor"}}
      laws:
        - {law: u_e = (j*L*omega + 1/(j*C*omega))*i + u_s, label: {fr: loi des mailles, en: loop rule}}
        - {law: u_s = R*i, label: {fr: loi d’Ohm, en: Ohm's law}}
        - {law: H = u_s/u_e, label: {fr: fonction de transfert, en: transfer function}}
    solution:
      fr: >-
        La sortie ne débite pas, donc le même courant traverse les trois dipôles, dont les impédances
        s’ajoutent : `u_e = (R + j*L*omega + 1/(j*C*omega))*i`. Avec `u_s = R*i`, on forme `H = u_s/u_e`.
      en: >-
        No current leaves by the output, so one current crosses the three components, whose
        impedances add: `u_e = (R + j*L*omega + 1/(j*C*omega))*i`. With `u_s = R*i`, we form `H = u_s/u_e`.
  - id: 3a
    prompt:
      fr: On note `f = omega/(2*pi)` la fréquence. Exprimer sa valeur `f_0` pour laquelle la sortie est en phase avec l’entrée.
      en: The frequency is `f = omega/(2*pi)`. Express its value `f_0` at which the output is in phase with the input.
    kind: formula+number
    expected: f_0 = lc_frequency(L, C)/(2*pi)
    in: kHz
    mistakes:
      - answer: lc_frequency(L, C)
        feedback:
          fr: C’est la pulsation propre, et on demande une fréquence.
          en: That is the natural angular frequency, and a frequency is asked for.
    solution:
      fr: À la fréquence `f_0`, `H` est réelle. Les impédances de la bobine et du condensateur se compensent alors, soit `L*omega = 1/(C*omega)`.
      en: At the frequency `f_0`, `H` is real. The impedances of the coil and the capacitor then cancel, so `L*omega = 1/(C*omega)`.
  - id: 3b
    prompt:
      fr: À la fréquence `f_0`, la tension du condensateur a une amplitude `Q` fois plus grande que l’entrée. Exprimer ce facteur de qualité `Q`.
      en: At the frequency `f_0`, the voltage across the capacitor has `Q` times the amplitude of the input. Express this quality factor `Q`.
    kind: formula+number
    expected: Q = rlc_quality(R, L, C)
    mistakes:
      - answer: R*sqrt(C/L)
        feedback:
          fr: C’est l’inverse. En série, une petite résistance rend le filtre plus sélectif.
          en: That is the inverse. In series, a small resistance makes the filter more selective.
    solution:
      fr: >-
        Le courant vaut alors $\underline{u}_e/R$, donc `Q = 1/(2*pi*f_0*R*C)`. La fonction de
        transfert prend la forme $H = \dfrac{1}{1 + jQ\,(f/f_0 - f_0/f)}$.
      en: >-
        The current is then $\underline{u}_e/R$, so `Q = 1/(2*pi*f_0*R*C)`. The transfer function
        takes the form $H = \dfrac{1}{1 + jQ\,(f/f_0 - f_0/f)}$.
  - id: 4
    let:
      gain: 20*log10(band_pass_gain(f/f_0, Q))
    prompt:
      fr: Tracer à l’échelle le diagramme de Bode en gain, c’est-à-dire de $G$ en fonction de `X = log10(f/f_0)`.
      en: Draw the Bode plot of the gain to scale, that is $G$ against `X = log10(f/f_0)`.
    points: 2
    sketch:
      x: X
      from: -2
      to: 2
      y: 20*log10(band_pass_gain(10^X, Q))
      y_name: G
      in: dB
      features: [variation, ends, extrema]
      to_scale: true
    solution:
      fr: >-
        Loin de `f_0`, le module de `H` vaut `f/(Q*f_0)` à gauche et `f_0/(Q*f)` à droite. Les
        asymptotes ont donc des pentes de +20 et −20 dB par décade, et se coupent en `X = 0`, à
        `-20*log10(Q)`. La courbe passe au-dessus d’elles, et culmine à 0 dB.
      en: >-
        Far from `f_0`, the modulus of `H` is `f/(Q*f_0)` on the left and `f_0/(Q*f)` on the right.
        So the asymptotes have slopes of +20 and −20 dB per decade, and meet at `X = 0`, at
        `-20*log10(Q)`. The curve passes above them, and peaks at 0 dB.
    plots:
      - caption: {fr: Diagramme de Bode en gain, en: Bode plot of the gain}
        x: f
        from: f_0/100
        to: 100*f_0
        x_in: Hz
        x_scale: log
        y_name: G
        in: dB
        y:
          - {y: gain, label: {fr: gain, en: gain}}
          - {y: 20*log10(f/(Q*f_0)), to: f_0, label: {fr: asymptotes, en: asymptotes}}
          - {y: 20*log10(f_0/(Q*f)), from: f_0, label: {fr: asymptotes, en: asymptotes}}
  - id: 5
    prompt:
      fr: Calculer toute fréquence de coupure, pour laquelle `abs(H) = 1/sqrt(2)`.
      en: Calculate every cut-off frequency, at which `abs(H) = 1/sqrt(2)`.
    kind: set
    each: number
    points: 2
    expected: f = f_0*(sqrt(1 + 4*Q^2) - 1)/(2*Q); f_0*(sqrt(1 + 4*Q^2) + 1)/(2*Q)
    in: kHz
    solution:
      fr: >-
        Il faut que `Q*(f/f_0 - f_0/f)` vaille 1 ou −1. Chacune de ces deux équations du second degré
        a une seule racine positive. Leur écart, la bande passante, vaut `f_0/Q`, soit
        {band_pass_width(f_0, Q) in kHz}.
      en: >-
        `Q*(f/f_0 - f_0/f)` must be 1 or −1. Each of these two quadratic equations has one positive
        root. The gap between them, the bandwidth, is `f_0/Q`, or {band_pass_width(f_0, Q) in kHz}.
  - id: 6
    prompt:
      fr: L’entrée a la fréquence `f_1`. Calculer le gain $G$ et le déphasage `arg(H)` de la sortie sur l’entrée.
      en: The input has the frequency `f_1`. Calculate the gain $G$ and the phase shift `arg(H)` of the output from the input.
    points: 2
    each: {kind: number}
    cells:
      - label: {fr: "gain, en dB", en: "gain, in dB"}
        expected: 20*log10(band_pass_gain(f_1/f_0, Q))
        in: dB
        mistakes:
          - answer: 10*log10(band_pass_gain(f_1/f_0, Q))
            feedback:
              fr: Pour un rapport de tensions, le logarithme est multiplié par 20.
              en: For a ratio of voltages, the logarithm is multiplied by 20.
      - label: {fr: déphasage, en: phase shift}
        expected: arg(band_pass_transfer(f_1/f_0, Q))
        in: °
        modulo: 360 °
    solution:
      fr: >-
        Le dénominateur de `H` a pour partie réelle 1 et pour partie imaginaire
        {Q*(f_1/f_0 - f_0/f_1)}. On en prend le module et l’argument. Au-dessus de `f_0`, la bobine
        l’emporte et la sortie est en retard.
      en: >-
        The denominator of `H` has a real part of 1 and an imaginary part of
        {Q*(f_1/f_0 - f_0/f_1)}. Take its modulus and its argument. Above `f_0` the coil prevails,
        and the output lags.
    plots:
      - caption: {fr: Diagramme de Bode en phase, en: Bode plot of the phase}
        x: f
        from: f_0/100
        to: 100*f_0
        x_in: Hz
        x_scale: log
        y: arg(band_pass_transfer(f/f_0, Q))
        y_name: phi
        in: °
