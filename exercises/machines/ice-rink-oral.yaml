level: year-1
minutes: 40
skills: [balances, second-law, phase-changes]
title: {fr: Une patinoire qui chauffe une piscine, en: An ice rink that heats a pool}
statement:
  fr: |
    Une pompe à chaleur réversible, qui reçoit une puissance mécanique constante `P`, refroidit le
    volume `V_1` d’eau d’une patinoire et chauffe le volume `V_2` d’eau d’une piscine. Les deux
    bassins sont d’abord liquides, à la température `T_i`. On arrête la machine quand toute l’eau de
    la patinoire est devenue de la glace à `T_1` ; la piscine est alors à `T_2`.

    Chaque bassin a une température uniforme et n’échange d’énergie qu’avec la machine. L’eau
    liquide a une masse volumique `rho` et une capacité thermique massique `c`. La glace a une
    capacité thermique massique `c_g` et fond à `T_0`, avec une enthalpie massique de fusion `L`.
    Dans les formules, les températures sont absolues.
  en: |
    A reversible heat pump, driven by a constant mechanical power `P`, cools the volume `V_1` of
    water of an ice rink and heats the volume `V_2` of water of a swimming pool. Both start as
    liquid at the temperature `T_i`. The machine is stopped when all the water of the rink has
    become ice at `T_1`; the pool is then at `T_2`.

    Each body of water has a uniform temperature and exchanges energy with the machine alone. Liquid
    water has a density `rho` and a specific heat capacity `c`. Ice has a specific heat capacity
    `c_g` and melts at `T_0`, with a specific enthalpy of fusion `L`. In formulas, temperatures are
    absolute.
diagram:
  alt:
    fr: |
      La machine prend `Q_1` à la patinoire de volume `V_1`, reçoit le travail `W` et cède `Q_2` à
      la piscine de volume `V_2`.
    en: |
      The machine takes `Q_1` from the rink of volume `V_1`, receives the work `W` and gives `Q_2`
      to the pool of volume `V_2`.
  svg: |
    <svg viewBox="0 0 440 160" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <path d="M15 40h105v40H15z" fill="#eaf4fa" stroke="#222" stroke-width="1.4"/>
      <path d="M315 20h110v85H315z" fill="#a9cde4" stroke="#222" stroke-width="1.4"/>
      <circle cx="218" cy="60" r="34" fill="#eceff2" stroke="#222" stroke-width="1.4"/>
      <path d="M120 60H183" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M252 60H314" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M218 148V95" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M202 60a16 16 0 1 0 8 -14" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <text x="67" y="65">V<tspan dy="4" font-size="12" font-style="normal">1</tspan></text>
      <text x="370" y="67">V<tspan dy="4" font-size="12" font-style="normal">2</tspan></text>
      <text x="150" y="47">Q<tspan dy="4" font-size="12" font-style="normal">1</tspan></text>
      <text x="282" y="47">Q<tspan dy="4" font-size="12" font-style="normal">2</tspan></text>
      <text x="236" y="132">W</text>
    </svg>
data:
  V_1: 20 m^3 from 15 to 50 by 5
  V_2: 250 m^3 from 200 to 600 by 50
  T_i: 20 °C from 14 to 22
  T_1: -5 °C from -10 to -4
  T_0: 0 °C
  P: 20 kW from 10 to 40 by 5
  rho: 1000 kg/m^3
  c: 4.18 kJ/(kg*K)
  c_g: 2.1 kJ/(kg*K)
  L: 334 kJ/kg
variables:
  T_2: K
let:
  mass: body_mass(rho, V_1)
  pool: heat_capacity(rho, c, V_2)
constraints:
  - 8 <= V_2/V_1 <= 16
assume:
  - T_1 < T_0 < T_i
questions:
  - id: 2a
    prompt:
      fr: |
        Exprimer la variation d’entropie `Delta_S_1` de l’eau de la patinoire, en fonction de ses
        propres données.
      en: Express the entropy change `Delta_S_1` of the water of the rink, in terms of its own data.
    kind: formula+number
    points: 2
    expected: Delta_S_1 = -melting_entropy(mass, c_g, L, c, T_1, T_0, T_i)
    symbols: [rho, V_1, c, c_g, L, T_i, T_0, T_1]
    in: MJ/K
    tolerance: 1%
    number: {points: 1}
    mistakes:
      - answer: -melting_entropy(mass, c_g, 0, c, T_1, T_0, T_i)
        feedback: &freezing {fr: Il manque la solidification., en: The freezing itself is missing.}
      - answer: -melting_entropy(mass, c_g, -L, c, T_1, T_0, T_i)
        feedback: &released
          fr: En gelant, l’eau perd de l’enthalpie et de l’entropie, comme en se refroidissant.
          en: Water loses enthalpy and entropy when it freezes, just as when it cools.
      - answer: -melting_entropy(mass, c, L, c, T_1, T_0, T_i)
        only: formula
        feedback: &ice
          fr: La glace n’a pas la capacité thermique de l’eau liquide.
          en: Ice does not have the heat capacity of liquid water.
    solution:
      fr: |
        On additionne trois étapes : le liquide se refroidit jusqu’à `T_0`, gèle à cette
        température, puis la glace se refroidit jusqu’à `T_1`.
      en: |
        Add up three steps: the liquid cools to `T_0`, it freezes at that temperature, and then the
        ice cools to `T_1`.
  - id: 2b
    prompt:
      fr: Exprimer la variation d’entropie `Delta_S_2` de la piscine en fonction de `T_2`.
      en: Express the entropy change `Delta_S_2` of the pool in terms of `T_2`.
    expected: Delta_S_2 = sensible_entropy(pool, T_i, T_2)
    symbols: [rho, V_2, c, T_i, T_2]
    mistakes:
      - answer: exchanged_entropy(sensible_heat(pool, T_i, T_2), T_2)
        feedback:
          fr: La piscine n’est pas un thermostat. Sa température varie pendant l’échange.
          en: The pool is not a thermostat. Its temperature changes during the exchange.
    solution:
      fr: |
        La piscine est une phase condensée, de capacité thermique `rho*V_2*c`, qui passe de `T_i` à
        `T_2`.
      en: The pool is a condensed phase of heat capacity `rho*V_2*c`, which goes from `T_i` to `T_2`.
  - id: 2c
    prompt:
      fr: Exprimer la température finale `T_2` de la piscine.
      en: Express the final temperature `T_2` of the pool.
    kind: formula+number
    expected: T_2 = temperature_after_entropy(pool, T_i, -Delta_S_1)
    in: °C
    tolerance: 0.2 K
    number:
      prompt:
        fr: Calculer `T_2`, au dixième de degré près.
        en: Calculate `T_2`, to a tenth of a degree.
    mistakes:
      - answer: temperature_after_entropy(pool, T_i, Delta_S_1)
        feedback:
          fr: Vérifiez le signe. La piscine doit se réchauffer.
          en: Check the sign. The pool must get warmer.
      - answer: T_i + temperature_rise(melting_heat(mass, c_g, L, c, T_1, T_0, T_i), pool)
        feedback:
          fr: La piscine reçoit aussi l’énergie apportée par le travail. Utilisez le second principe.
          en: The pool also receives the energy brought in as work. Use the second law.
    solution:
      fr: |
        La machine décrit des cycles réversibles : son entropie ne varie pas, et rien n’est créé.
        Donc `Delta_S_1 + Delta_S_2 = 0`.
      en: |
        The machine runs reversible cycles: its entropy does not change, and none is created. So
        `Delta_S_1 + Delta_S_2 = 0`.
  - id: 3a
    prompt:
      fr: Exprimer l’énergie thermique `Q_1` prise à la patinoire, comptée positivement.
      en: Express the heat `Q_1` taken from the rink, counted as positive.
    kind: formula+number
    expected: Q_1 = melting_heat(mass, c_g, L, c, T_1, T_0, T_i)
    in: GJ
    tolerance: 1%
    mistakes:
      - answer: melting_heat(mass, c_g, 0, c, T_1, T_0, T_i)
        feedback: *freezing
      - answer: melting_heat(mass, c_g, -L, c, T_1, T_0, T_i)
        feedback: *released
      - answer: melting_heat(mass, c, L, c, T_1, T_0, T_i)
        feedback: *ice
    solution:
      fr: |
        C’est la baisse d’enthalpie de la patinoire au cours des trois mêmes étapes. La
        solidification en fait l’essentiel.
      en: |
        This is the fall in the enthalpy of the rink over the same three steps. Freezing makes up
        most of it.
  - id: 3b
    prompt:
      fr: Exprimer l’énergie thermique `Q_2` cédée à la piscine, comptée positivement.
      en: Express the heat `Q_2` given to the pool, counted as positive.
    kind: formula+number
    expected: Q_2 = sensible_heat(pool, T_i, T_2)
    in: GJ
    mistakes:
      - answer: Q_1
        feedback:
          fr: |
            La machine cède plus d’énergie qu’elle n’en prend à la patinoire, car elle reçoit du
            travail.
          en: The machine gives out more heat than it takes from the rink, because it receives work.
    solution:
      fr: C’est la hausse d’enthalpie de la piscine.
      en: This is the rise in the enthalpy of the pool.
  - id: 3c
    prompt:
      fr: Exprimer le travail `W` reçu par la machine.
      en: Express the work `W` received by the machine.
    kind: formula+number
    expected: W = cycle_work(Q_2, Q_1)
    in: GJ
    tolerance: 3%
    number:
      prompt:
        fr: |
          Calculer `W`. Le résultat est très sensible aux arrondis : reprendre les calculs
          précédents, dont `T_2`, sans arrondir.
        en: |
          Calculate `W`. The result is very sensitive to rounding, so carry the earlier results,
          `T_2` included, unrounded.
    mistakes:
      - answer: Q_1 + Q_2
        feedback:
          fr: "`Q_1` et `Q_2` sont positives, mais la machine reçoit l’une et cède l’autre."
          en: "`Q_1` and `Q_2` are both positive, but the machine receives one and gives out the other."
    solution:
      fr: |
        Sur un nombre entier de cycles, l’énergie de la machine ne varie pas : elle cède à la
        piscine tout ce qu’elle reçoit.
      en: |
        Over a whole number of cycles the energy of the machine does not change, so it gives the
        pool all that it receives.
  - id: 4
    prompt:
      fr: Exprimer la durée de fonctionnement `tau`.
      en: Express the running time `tau`.
    kind: formula+number
    expected: tau = running_time(W, P)
    in: h
    tolerance: 3%
    mistakes:
      - answer: running_time(Q_1, P)
        feedback:
          fr: "`P` est la puissance mécanique reçue, et non la puissance prise à la patinoire."
          en: "`P` is the mechanical power received, not the power taken from the rink."
    solution:
      fr: Le travail est fourni à puissance constante.
      en: The work is supplied at a constant power.
  - id: 5
    prompt:
      fr: Exprimer l’efficacité globale `eta` de la machine, vue comme le réfrigérateur de la patinoire.
      en: |
        Express the overall coefficient of performance `eta` of the machine, seen as the
        refrigerator of the rink.
    kind: formula+number
    expected: eta = efficiency(Q_1, W)
    tolerance: 3%
    mistakes:
      - answer: efficiency(Q_2, W)
        feedback:
          fr: C’est l’efficacité en chauffage. Pour un réfrigérateur, l’effet utile est du côté froid.
          en: |
            That is the coefficient for heating. For a refrigerator, the useful effect is on the
            cold side.
      - answer: carnot_cooling_cop(T_2, T_1)
        feedback:
          fr: Cela ne vaut que pour le dernier cycle. Les températures des sources ont varié.
          en: That holds for the last cycle only. The temperatures of the sources have changed.
    solution:
      fr: |
        On rapporte l’effet utile, `Q_1`, à son coût, `W`. L’efficacité est grande, car la machine
        est idéale et ses sources restent proches en température.
      en: |
        Divide the useful effect, `Q_1`, by its cost, `W`. The coefficient is large, because the
        machine is ideal and its sources stay close in temperature.
