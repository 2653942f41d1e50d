level: year-2
minutes: 50
skills: [balances, second-law, phase-changes]
title: {fr: Cycle d’une machine à vapeur, en: The cycle of a steam engine}
statement:
  fr: |
    Dans une machine à vapeur, l’eau décrit en écoulement stationnaire le cycle suivant. De 1 à 2,
    dans la chaudière, le liquide saturant se transforme en vapeur saturante sèche, à la température
    `T_C`. De 2 à 3, la vapeur se détend dans une turbine jusqu’à la température `T_F`. De 3 à 4,
    elle se condense en partie, à pression constante. De 4 à 1, un compresseur ramène le mélange à
    son état de départ.

    La turbine et le compresseur sont adiabatiques et réversibles, et on néglige les énergies
    cinétique et potentielle. La machine fournit la puissance mécanique nette `P` ; l’air ambiant
    est à `T_0`. La table donne la pression de saturation, puis l’enthalpie et l’entropie massiques
    du liquide (l) et de la vapeur (v) saturants.

    | | à `T_C` | à `T_F` |
    | --- | --- | --- |
    | $p_{\mathrm{sat}}$ | {p_C} | {p_F} |
    | $h_l$ | {h_lC} | {h_lF} |
    | $h_v$ | {h_vC} | {h_vF} |
    | $s_l$ | {s_lC} | {s_lF} |
    | $s_v$ | {s_vC} | {s_vF} |
  en: |
    In a steam engine, water flows steadily round the following cycle. From 1 to 2, in the boiler,
    saturated liquid is turned into dry saturated vapour at the temperature `T_C`. From 2 to 3, the
    steam expands in a turbine down to the temperature `T_F`. From 3 to 4, it partly condenses at
    constant pressure. From 4 to 1, a compressor brings the mixture back to its starting state.

    The turbine and the compressor are adiabatic and reversible, and kinetic and potential energies
    are neglected. The engine delivers the net mechanical power `P`, and the surrounding air is at
    `T_0`. The table gives the saturation pressure, then the specific enthalpy and entropy of the
    saturated liquid (l) and vapour (v).

    | | at `T_C` | at `T_F` |
    | --- | --- | --- |
    | $p_{\mathrm{sat}}$ | {p_C} | {p_F} |
    | $h_l$ | {h_lC} | {h_lF} |
    | $h_v$ | {h_vC} | {h_vF} |
    | $s_l$ | {s_lC} | {s_lF} |
    | $s_v$ | {s_vC} | {s_vF} |
diagram:
  alt:
    fr: |
      Le circuit de l’eau. La chaudière à `T_C` mène de 1 à 2, la turbine de 2 à 3, le condenseur à
      `T_F` de 3 à 4, et le compresseur de 4 à 1.
    en: |
      The circuit of the water. The boiler at `T_C` leads from 1 to 2, the turbine from 2 to 3, the
      condenser at `T_F` from 3 to 4, and the compressor from 4 to 1.
  svg: |
    <svg viewBox="0 0 420 220" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <path d="M155 15h110v44H155z" fill="#f3d3c4" stroke="#222" stroke-width="1.4"/>
      <path d="M155 161h110v44H155z" fill="#d5e8f3" stroke="#222" stroke-width="1.4"/>
      <path d="M328 85h24l18 50h-60zM68 85h24l18 50H50z" fill="#d9dde2" stroke="#222" stroke-width="1.4"/>
      <path d="M80 85V37H154" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M265 37H340V84" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M340 135V183H266" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M155 183H80V136" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <text x="210" y="42">T<tspan dy="4" font-size="12">C</tspan></text>
      <text x="210" y="188">T<tspan dy="4" font-size="12">F</tspan></text>
      <text x="66" y="36" font-style="normal">1</text>
      <text x="354" y="36" font-style="normal">2</text>
      <text x="354" y="196" font-style="normal">3</text>
      <text x="66" y="196" font-style="normal">4</text>
    </svg>
data:
  T_C: 523 K from 473 to 573 by 5
  T_F: 373 K from 333 to 393 by 5
  T_0: 293 K from 283 to 303 by 5
  P: 1.0 MW from 0.5 to 5.0 by 0.5
  p_C: {value: 39.8 bar, formula: water_saturation_pressure(T_C), figures: 3, listed: false}
  p_F: {value: 1.00 bar, formula: water_saturation_pressure(T_F), figures: 3, listed: false}
  h_lC: {value: 1086 kJ/kg, formula: "water_enthalpy(T_C, 0)", listed: false}
  h_vC: {value: 2801 kJ/kg, formula: "water_enthalpy(T_C, 1)", listed: false}
  h_lF: {value: 417 kJ/kg, formula: "water_enthalpy(T_F, 0)", listed: false}
  h_vF: {value: 2675 kJ/kg, formula: "water_enthalpy(T_F, 1)", listed: false}
  s_lC: {value: 2.794 kJ/(kg*K), formula: "water_entropy(T_C, 0)", listed: false}
  s_vC: {value: 6.072 kJ/(kg*K), formula: "water_entropy(T_C, 1)", listed: false}
  s_lF: {value: 1.303 kJ/(kg*K), formula: "water_entropy(T_F, 0)", listed: false}
  s_vF: {value: 7.359 kJ/(kg*K), formula: "water_entropy(T_F, 1)", listed: false}
  # Chart readings: the true enthalpies, to two figures.
  h_1: {value: 1100 kJ/kg, formula: h_lC, figures: 2, listed: false}
  h_2: {value: 2800 kJ/kg, formula: h_vC, figures: 2, listed: false}
  h_3: {value: 2200 kJ/kg, formula: exact_3, figures: 2, listed: false}
  h_4: {value: 930 kJ/kg, formula: exact_4, figures: 2, listed: false}
let:
  x_3: vapour_fraction(s_vC, s_lF, s_vF)
  x_4: vapour_fraction(s_lC, s_lF, s_vF)
  exact_3: mixture_value(x_3, h_lF, h_vF)
  exact_4: mixture_value(x_4, h_lF, h_vF)
constraints:
  # The readings must not beat Carnot, nor pass for the calculated enthalpies of states 3 and 4.
  - 0.88*eta_C < eta < 0.97*eta_C
  - abs(h_3/exact_3 - 1) > 0.006
  - abs(h_4/exact_4 - 1) > 0.006
assume:
  - T_0 < T_F < T_C
  - h_4 < h_1 < h_3 < h_2
questions:
  - id: 1
    prompt:
      fr: Donner la température, la pression et le titre massique en vapeur $x$ de chaque état.
      en: Give the temperature, the pressure and the vapour mass fraction $x$ of each state.
    points: 3
    rows: ["1", "2", "3", "4"]
    columns: ["$T$", "$p$", "$x$"]
    each: {kind: number}
    cells:
      - &hot {expected: T_C, in: °C, tolerance: 1 K}
      - &high {expected: p_C, in: bar}
      - {expected: "0", tolerance: "0.01"}
      - *hot
      - *high
      - {expected: "1", tolerance: "0.01"}
      - &cold {expected: T_F, in: °C, tolerance: 1 K}
      - &low {expected: p_F, in: bar}
      - {expected: x_3, tolerance: "0.01"}
      - *cold
      - *low
      - {expected: x_4, tolerance: "0.01"}
    solution:
      fr: |
        Les quatre états sont saturés, donc leur température fixe leur pression. La turbine et le
        compresseur conservent l’entropie : l’état 3 a celle de la vapeur saturée à `T_C`, et l’état
        4 celle du liquide. La règle des moments à `T_F`, $x = (s - s_l)/(s_v - s_l)$, donne leurs
        titres.
      en: |
        All four states are saturated, so their temperature sets their pressure. The turbine and the
        compressor keep the entropy constant: state 3 has that of the saturated vapour at `T_C`, and
        state 4 that of the liquid. The lever rule at `T_F`, $x = (s - s_l)/(s_v - s_l)$, gives
        their vapour fractions.
  - id: 2a
    prompt:
      fr: |
        À l’aide de la table, déterminer l’enthalpie massique de chaque état à 0,5 % près, en
        gardant trois décimales aux titres.
      en: |
        From the table, find the specific enthalpy of each state to within 0.5 %, keeping three
        decimals in the fractions.
    points: 2
    each: {kind: number, in: kJ/kg, tolerance: 0.5%}
    cells:
      - {label: {fr: état 1, en: state 1}, expected: h_lC}
      - {label: {fr: état 2, en: state 2}, expected: h_vC}
      - {label: {fr: état 3, en: state 3}, expected: "mixture_value(x_3, h_lF, h_vF)"}
      - {label: {fr: état 4, en: state 4}, expected: "mixture_value(x_4, h_lF, h_vF)"}
    solution:
      fr: |
        Les états 1 et 2 se lisent dans la table. Pour les mélanges 3 et 4, on pondère les
        enthalpies à `T_F` par les titres : $h = (1 - x)\,h_l + x\,h_v$.
      en: |
        States 1 and 2 are read from the table. For the mixtures 3 and 4, weight the enthalpies at
        `T_F` by the fractions: $h = (1 - x)\,h_l + x\,h_v$.
  - id: 2b
    prompt:
      fr: |
        Dans toute la suite, on utilise à la place de ces résultats des valeurs grossières, lues sur
        un diagramme : {h_1=}, {h_2=}, {h_3=} et {h_4=}. Exprimer, en fonction de ces enthalpies, le
        travail massique net `w` fourni par la machine, compté positivement.
      en: |
        From now on, use these rough chart readings in place of your results: {h_1=}, {h_2=}, {h_3=}
        and {h_4=}. In terms of these enthalpies, express the net specific work `w` that the engine
        delivers, counted as positive.
    kind: formula+number
    expected: w = steam_cycle_work(h_1, h_2, h_3, h_4)
    symbols: [h_1, h_2, h_3, h_4]
    in: kJ/kg
    mistakes:
      - answer: h_2 - h_3
        feedback: &compressor
          fr: Une partie du travail de la turbine sert à entraîner le compresseur.
          en: Part of the work of the turbine goes to drive the compressor.
      - answer: steam_cycle_work(h_4, h_2, h_3, h_1)
        feedback:
          fr: Le compresseur consomme du travail. Il n’en fournit pas.
          en: The compressor uses work. It does not deliver any.
    solution:
      fr: |
        Dans une machine adiabatique, le travail utile reçu est la variation d’enthalpie. La turbine
        fournit `h_2 - h_3`, et le compresseur consomme `h_1 - h_4`.
      en: |
        In an adiabatic machine, the shaft work received is the change in enthalpy. The turbine
        delivers `h_2 - h_3`, and the compressor uses `h_1 - h_4`.
  - id: 2c
    prompt:
      fr: Exprimer le transfert thermique massique `q` reçu par l’eau dans la chaudière.
      en: Express the heat per unit mass `q` that the water receives in the boiler.
    expected: q = boiler_heat(h_1, h_2)
    symbols: [h_1, h_2, h_3, h_4]
    mistakes:
      - answer: boiler_heat(h_4, h_2)
        feedback:
          fr: De 4 à 1, l’eau reçoit du travail, et non de la chaleur.
          en: From 4 to 1 the water receives work, not heat.
    solution:
      fr: |
        La chaudière n’a pas de pièce mobile : toute la hausse d’enthalpie vient du transfert
        thermique.
      en: The boiler has no moving part, so all of the rise in enthalpy comes from heat.
  - id: 2d
    prompt:
      fr: Exprimer le rendement `eta` du cycle, à partir des enthalpies lues.
      en: Express the efficiency `eta` of the cycle, from the enthalpies read.
    kind: formula+number
    expected: eta = efficiency(w, q)
    symbols: [w, q, h_1, h_2, h_3, h_4]
    mistakes:
      - answer: efficiency(h_2 - h_3, q)
        feedback: *compressor
    solution:
      fr: On rapporte le travail net à la chaleur fournie par la chaudière.
      en: Divide the net work by the heat supplied in the boiler.
  - id: 2e
    prompt:
      fr: Exprimer le rendement de Carnot `eta_C` entre `T_C` et `T_F`.
      en: Express the Carnot efficiency `eta_C` between `T_C` and `T_F`.
    kind: formula+number
    expected: eta_C = carnot_efficiency(T_C, T_F)
    symbols: [T_C, T_F]
    mistakes:
      - answer: 1/carnot_cooling_cop(T_C, T_F)
        feedback:
          fr: Le travail se rapporte à la chaleur prise à la source chaude.
          en: The work is compared with the heat taken from the hot source.
    solution:
      fr: C’est le rendement d’un moteur ditherme réversible, avec des températures en kelvins.
      en: |
        This is the efficiency of a reversible engine between two thermostats, with temperatures in
        kelvins.
  - id: 3a
    prompt:
      fr: |
        Exprimer le rendement maximal `eta_0` d’un moteur qui aurait la même source chaude, et l’air
        ambiant pour source froide.
      en: |
        Express the highest efficiency `eta_0` of an engine with the same hot source, and the
        surrounding air as its cold source.
    kind: formula+number
    expected: eta_0 = carnot_efficiency(T_C, T_0)
    mistakes:
      - answer: carnot_efficiency(T_F, T_0)
        feedback:
          fr: La source chaude est celle de la chaudière.
          en: The hot source is that of the boiler.
    solution:
      fr: Le théorème de Carnot s’applique cette fois entre `T_C` et `T_0`.
      en: This time Carnot's theorem applies between `T_C` and `T_0`.
  - id: 3b
    prompt:
      fr: Comparer `eta`, `eta_C` et `eta_0`, et expliquer les écarts.
      en: Compare `eta`, `eta_C` and `eta_0`, and explain the differences.
    kind: text
    expected:
      fr: |
        Formé de deux isothermes et de deux isentropiques, le cycle est un cycle de Carnot entre
        `T_C` et `T_F` : `eta` ne diffère de `eta_C` que par l’imprécision des lectures. Il reste
        nettement sous `eta_0`, car le condenseur rejette sa chaleur bien au-dessus de la
        température ambiante, sans en tirer de travail.
      en: |
        With two isotherms and two isentropes, this is a Carnot cycle between `T_C` and `T_F`, so
        `eta` differs from `eta_C` only because the readings are rough. It stays well below `eta_0`,
        because the condenser rejects its heat far above the ambient temperature, and gets no work
        from it.
  - id: 4
    prompt:
      fr: Exprimer le débit massique d’eau `D` nécessaire pour fournir la puissance `P`.
      en: Express the mass flow of water `D` needed to deliver the power `P`.
    kind: formula+number
    expected: D = mass_flow_for_power(P, w)
    symbols: [P, w, q, eta, h_1, h_2, h_3, h_4]
    in: kg/s
    mistakes:
      - answer: mass_flow_for_power(P, q)
        feedback:
          fr: "`P` est la puissance mécanique, et non celle de la chaudière."
          en: "`P` is the mechanical power, not that of the boiler."
      - answer: mass_flow_for_power(P, h_2 - h_3)
        feedback: *compressor
    solution:
      fr: Chaque kilogramme d’eau qui fait le tour du circuit fournit le travail `w`.
      en: Each kilogram of water that goes round the circuit delivers the work `w`.
