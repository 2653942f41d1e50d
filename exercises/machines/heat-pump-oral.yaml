level: year-1
minutes: 30
skills: [balances, second-law]
title: {fr: Pompe à chaleur à trois étapes, en: A three-step heat pump}
statement:
  fr: |
    Une quantité `n` de gaz parfait, de rapport des capacités thermiques `gamma` constant, décrit un
    cycle réversible formé d’une isobare entre A et B, d’une adiabatique entre B et C, et d’une
    isotherme entre C et A. Les états A et C, de volumes `V_A` et `V_C`, sont à la température
    `T_A` ; l’état B est à `T_B`, plus basse.

    Travaux et transferts thermiques sont comptés positivement quand le gaz les reçoit. Chaque
    question précise dans quel sens l’étape est parcourue, qui n’est pas forcément celui de la
    pompe. On note `R` la constante des gaz parfaits, et on pourra poser `x = T_A/T_B`.
  en: |
    An amount `n` of ideal gas, with a constant ratio of heat capacities `gamma`, follows a
    reversible cycle made of an isobar between A and B, an adiabat between B and C, and an isotherm
    between C and A. The states A and C, of volumes `V_A` and `V_C`, are at the temperature `T_A`;
    the state B is at a lower `T_B`.

    Work and heat count as positive when the gas receives them. Each question says which way its
    step is travelled, which need not be the way the pump runs. The gas constant is `R`, and you may
    use `x = T_A/T_B`.
diagram:
  alt:
    fr: |
      Le cycle dans le plan du volume $V$ et de la pression $P$. B est à gauche de A, à la même
      pression ; C est en haut à gauche.
    en: |
      The cycle in the plane of volume $V$ and pressure $P$. B is left of A, at the same pressure; C
      is at the top left.
  svg: |
    <svg viewBox="0 0 380 230" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <path d="M40 205H355" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M40 205V14" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M310 165H220C160 150 125 105 105 39C135 118 205 150 310 165z" fill="#eceff2" stroke="#222" stroke-width="1.4"/>
      <g fill="#222"><circle cx="310" cy="165" r="3.5"/><circle cx="220" cy="165" r="3.5"/><circle cx="105" cy="39" r="3.5"/></g>
      <text x="325" y="170" font-style="normal">A</text>
      <text x="216" y="186" font-style="normal">B</text>
      <text x="105" y="28" font-style="normal">C</text>
      <text x="205" y="118">T<tspan dy="4" font-size="12">A</tspan></text>
      <text x="367" y="211">V</text>
      <text x="25" y="22">P</text>
    </svg>
data:
  n: 1.0 mol from 0.5 to 3.0 by 0.5
  gamma: 1.4 among 1.4 5/3
  T_A: {value: 300 K from 290 to 350 by 5, aliases: [T_C]}
  T_B: 200 K from 200 to 280 by 5
  R: 8.314 J/(mol*K)
variables:
  V_A: m^3
  V_C: m^3
define:
  x: T_A/T_B
constraints:
  - T_A > T_B
  - 1.2 <= x <= 1.6
assume:
  - gamma > 1
  - V_A > V_C
questions:
  - id: 2
    prompt:
      fr: |
        Dans le plan où $V$ est en abscisse et $P$ en ordonnée, dans quel sens tourne le cycle d’une
        pompe à chaleur ?
      en: |
        With $V$ along the horizontal axis and $P$ up the vertical one, which way does the cycle of
        a heat pump turn?
    options:
      - text: {fr: Dans le sens trigonométrique (antihoraire), en: Anticlockwise}
        right: true
      - text: {fr: Dans le sens horaire, en: Clockwise}
        feedback:
          fr: Le gaz se détendrait à plus haute pression qu’il n’est comprimé. Il fournirait du travail.
          en: The gas would expand at a higher pressure than it is compressed. It would deliver work.
      - text:
          fr: Dans un sens ou dans l’autre, puisqu’il est réversible
          en: Either way, since it is reversible
        feedback:
          fr: Inverser le sens change le signe de tous les échanges.
          en: Reversing the direction changes the sign of every exchange.
    solution:
      fr: |
        Une pompe à chaleur reçoit du travail : le gaz est comprimé à plus haute pression qu’il ne
        se détend. Elle parcourt donc A, C, B, A.
      en: |
        A heat pump receives work, so the gas is compressed at a higher pressure than it expands. It
        therefore runs A, C, B, A.
  - id: 3a
    prompt:
      fr: |
        Exprimer, en fonction de `V_A` et `V_C`, le travail `W_CA` reçu par le gaz quand il va de C
        à A.
      en: |
        In terms of `V_A` and `V_C`, express the work `W_CA` received by the gas as it goes from C
        to A.
    expected: W_CA = isothermal_work(n, R, T_A, V_A/V_C)
    symbols: [n, R, T_A, V_A, V_C]
    mistakes:
      - answer: -isothermal_work(n, R, T_A, V_A/V_C)
        feedback:
          fr: De C à A, le gaz se détend. Reçoit-il du travail, ou en fournit-il ?
          en: From C to A the gas expands. Does it receive work, or deliver it?
      - answer: -gas_pressure(n, R, T_A, V_A)*(V_A - V_C)
        feedback:
          fr: La pression varie le long de l’isotherme.
          en: The pressure changes along the isotherm.
    solution:
      fr: |
        On intègre $-P\,\mathrm{d}V$ avec $P = nRT_A/V$. Le gaz se détend, donc le travail reçu est
        négatif.
      en: |
        Integrate $-P\,\mathrm{d}V$ with $P = nRT_A/V$. The gas expands, so the work received is
        negative.
  - id: 3b
    prompt:
      fr: Exprimer le rapport `a = V_A/V_C` en fonction des températures et de `gamma`.
      en: Express the ratio `a = V_A/V_C` in terms of the temperatures and `gamma`.
    kind: formula+number
    points: 2
    expected: a = three_step_volume_ratio(T_A, T_B, gamma)
    symbols: [T_A, T_B, x, gamma]
    number: {points: 1}
    mistakes:
      - answer: adiabatic_volume_ratio(T_A, T_B, gamma)
        feedback:
          fr: |
            C’est le rapport des volumes aux deux bouts de l’adiabatique. Le volume change aussi sur
            l’isobare.
          en: |
            That is the ratio of the volumes at the two ends of the adiabat. The volume changes on
            the isobar too.
    solution:
      fr: |
        Sur l’isobare, $V_A/V_B = x$. Sur l’adiabatique réversible, la loi de Laplace donne
        $V_B/V_C = x^{1/(\gamma - 1)}$. On multiplie ces deux rapports.
      en: |
        On the isobar, $V_A/V_B = x$. On the reversible adiabat, Laplace's law gives
        $V_B/V_C = x^{1/(\gamma - 1)}$. Multiply the two ratios.
  - id: 3c
    prompt:
      fr: |
        Exprimer la variation d’entropie `S_CA` du gaz de C à A, en fonction de `a` ou des
        températures.
      en: |
        Express the entropy change `S_CA` of the gas from C to A, in terms of `a` or of the
        temperatures.
    kind: formula+number
    expected: S_CA = isothermal_entropy(n, R, a)
    symbols: [n, R, a, gamma, T_A, T_B, x]
    in: J/K
    mistakes:
      - answer: -isothermal_entropy(n, R, a)
        feedback:
          fr: L’entropie d’un gaz augmente quand il se détend à température constante.
          en: The entropy of a gas rises when it expands at a constant temperature.
      - answer: isothermal_entropy(n, R, x)
        feedback:
          fr: Le rapport des volumes de A et C n’est pas celui des températures de A et B.
          en: The ratio of the volumes at A and C is not that of the temperatures at A and B.
    solution:
      fr: |
        L’énergie interne ne varie pas sur l’isotherme, donc le gaz reçoit le transfert thermique
        `-W_CA`. L’étape est réversible : toute la variation d’entropie est échangée, et vaut
        `-W_CA/T_A`.
      en: |
        The internal energy does not change on the isotherm, so the gas receives the heat `-W_CA`.
        The step is reversible: all of the entropy change is exchanged, and it equals `-W_CA/T_A`.
  - id: 4a
    prompt:
      fr: |
        Exprimer, en fonction des températures, le transfert thermique `Q_AB` reçu par le gaz quand
        il va de A à B.
      en: |
        In terms of the temperatures, express the heat `Q_AB` received by the gas as it goes from A
        to B.
    expected: Q_AB = isobaric_heat(n, R, gamma, T_A, T_B)
    symbols: [n, R, gamma, T_A, T_B, x]
    mistakes:
      - answer: isobaric_heat(n, R, gamma, T_A, T_B)/gamma
        feedback:
          fr: |
            C’est la variation d’énergie interne. L’étape se fait à pression constante, et non à
            volume constant.
          en: |
            That is the change in internal energy. The step is at constant pressure, not at constant
            volume.
    solution:
      fr: |
        Sur une isobare, le transfert thermique est la variation d’enthalpie, avec la capacité
        `gamma*n*R/(gamma - 1)`.
      en: |
        On an isobar the heat is the change in enthalpy, with the heat capacity
        `gamma*n*R/(gamma - 1)`.
  - id: 4b
    prompt:
      fr: |
        Le cycle est parcouru dans le sens d’une pompe à chaleur. Son efficacité `eta` est le
        rapport de la chaleur cédée sur l’isotherme au travail reçu sur un cycle. L’exprimer en
        fonction des températures ou des résultats précédents.
      en: |
        The cycle is run as a heat pump. Its coefficient of performance `eta` is the heat given out
        on the isotherm over the work received in one cycle. Express it in terms of the temperatures
        or of earlier results.
    kind: formula+number
    points: 2
    expected: eta = efficiency(T_A*S_CA, cycle_work(T_A*S_CA, -Q_AB))
    symbols: [T_A, T_B, x, S_CA, Q_AB, a, n, R, gamma]
    number:
      prompt:
        fr: Calculer `eta`, en gardant cinq chiffres dans les résultats intermédiaires.
        en: Calculate `eta`, keeping five figures in intermediate results.
      points: 1
    mistakes:
      - answer: carnot_heating_cop(T_A, T_B)
        feedback:
          fr: |
            Ce n’est pas un cycle de Carnot. La température du gaz varie pendant qu’il reçoit de la
            chaleur.
          en: This is not a Carnot cycle. The temperature of the gas changes while it takes in heat.
      - answer: three_step_cop(T_A, T_B) - 1
        feedback:
          fr: |
            C’est l’efficacité d’un réfrigérateur. L’effet utile est ici la chaleur cédée sur
            l’isotherme.
          en: |
            That is the coefficient of a refrigerator. Here the useful effect is the heat given out
            on the isotherm.
    solution:
      fr: |
        Dans le sens de la pompe, le gaz cède `T_A*S_CA` sur l’isotherme et reçoit `-Q_AB` sur
        l’isobare ; le travail reçu est la différence. Il reste `three_step_cop(T_A, T_B)`. Cela
        dépasse l’efficacité de Carnot entre `T_A` et `T_B` sans rien contredire, car la chaleur est
        prise à toutes les températures de `T_B` à `T_A`.
      en: |
        Run as a pump, the gas gives out `T_A*S_CA` on the isotherm and takes in `-Q_AB` on the
        isobar; the work received is the difference. What remains is `three_step_cop(T_A, T_B)`.
        This exceeds the Carnot value between `T_A` and `T_B` with no contradiction, because heat is
        taken in at every temperature from `T_B` to `T_A`.
  - id: 5
    edition: 2
    prompt:
      fr: >-
        Une autre pompe à chaleur, réversible, n’échange de chaleur qu’avec deux thermostats, à
        `T_A` et à `T_B`. Montrer que son efficacité vaut `e_C = T_A/(T_A - T_B)`.
      en: >-
        Another heat pump, a reversible one, exchanges heat with two thermostats only, at `T_A` and
        `T_B`. Show that its coefficient of performance is `e_C = T_A/(T_A - T_B)`.
    expected: e_C = carnot_heating_cop(T_A, T_B)
    show: true
    points: 2
    working: required
    solution:
      fr: >-
        Sur un cycle, l’énergie et l’entropie du fluide ne varient pas : `W + Q_c + Q_f = 0` et,
        sans création d’entropie, `Q_c/T_A + Q_f/T_B = 0`. On élimine `Q_f` :
        `W = -Q_c*(1 - T_B/T_A)`. L’efficacité est le rapport de la chaleur fournie au travail
        reçu : `e_C = -Q_c/W`.
      en: >-
        Over a cycle, the energy and the entropy of the fluid do not change: `W + Q_c + Q_f = 0`
        and, with no entropy created, `Q_c/T_A + Q_f/T_B = 0`. Eliminate `Q_f`:
        `W = -Q_c*(1 - T_B/T_A)`. The coefficient is the ratio of the heat delivered to the work
        received: `e_C = -Q_c/W`.
