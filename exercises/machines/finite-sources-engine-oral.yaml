level: year-1
minutes: 40
skills: [balances, second-law]
title: {fr: Moteur entre deux sources finies, en: An engine between two finite bodies}
statement:
  fr: |
    Un moteur ditherme réversible fonctionne entre deux réservoirs d’eau liquide, de même capacité
    thermique constante `C`, qui n’échangent d’énergie qu’avec lui. Leurs températures absolues sont
    `T_c(t)` pour le chaud et `T_f(t)` pour le froid ; elles valent au départ `T_1` et `T_2`.

    Elles varient très peu au cours d’un cycle. On laisse tourner le moteur tant qu’il peut fournir
    du travail.
  en: |
    A reversible heat engine runs between two tanks of liquid water. They have the same constant
    heat capacity `C`, and exchange energy with the engine alone. Their absolute temperatures are
    `T_c(t)` for the hot one and `T_f(t)` for the cold one, and start at `T_1` and `T_2`.

    They change very little during one cycle. The engine is left to run for as long as it can
    deliver work.
diagram:
  alt:
    fr: |
      Le moteur reçoit de la chaleur du réservoir à `T_c`, en cède au réservoir à `T_f`, et fournit
      le travail `W`.
    en: |
      The engine takes heat from the tank at `T_c`, gives some to the tank at `T_f`, and delivers
      the work `W`.
  svg: |
    <svg viewBox="0 0 420 160" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <path d="M15 25h100v70H15z" fill="#f3d3c4" stroke="#222" stroke-width="1.4"/>
      <path d="M305 25h100v70H305z" fill="#d5e8f3" stroke="#222" stroke-width="1.4"/>
      <circle cx="210" cy="60" r="34" fill="#eceff2" stroke="#222" stroke-width="1.4"/>
      <path d="M115 60H175" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M244 60H304" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M210 94V148" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M226 60a16 16 0 1 1 -8 -14" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <text x="65" y="53">T<tspan dy="4" font-size="12">c</tspan></text>
      <text x="65" y="82">C</text>
      <text x="355" y="53">T<tspan dy="4" font-size="12">f</tspan></text>
      <text x="355" y="82">C</text>
      <text x="228" y="132">W</text>
    </svg>
data:
  T_1: 373 K from 343 to 373
  T_2: 283 K from 276 to 295
  C: 4.0 MJ/K from 1.0 to 8.0 by 0.5
variables:
  t: s
  T_c: {unit: K, of: t}
  T_f: {unit: K, of: t}
constraints:
  - T_1 > T_2
  - T_1 - T_2 >= 60 K
questions:
  - id: 2a
    prompt:
      fr: Quand le moteur s’arrête-t-il ?
      en: When does the engine stop?
    options:
      - text:
          fr: Quand les deux réservoirs sont à la même température
          en: When the two tanks are at the same temperature
        right: true
      - text:
          fr: Quand le réservoir chaud atteint `T_2`
          en: When the hot tank reaches `T_2`
        feedback:
          fr: Le réservoir froid se réchauffe pendant ce temps.
          en: The cold tank warms up in the meantime.
      - text:
          fr: Quand le réservoir froid atteint `T_1`
          en: When the cold tank reaches `T_1`
        feedback:
          fr: Le réservoir chaud se refroidit pendant ce temps.
          en: The hot tank cools down in the meantime.
      - text:
          fr: Jamais, puisqu’il est réversible
          en: Never, since it is reversible
        feedback:
          fr: Les réservoirs ne sont pas des thermostats.
          en: The tanks are not thermostats.
    solution:
      fr: |
        Le réservoir chaud se refroidit et le froid se réchauffe. Quand leurs températures se
        rejoignent, il ne reste qu’une source, et un cycle monotherme ne peut pas fournir de
        travail.
      en: |
        The hot tank cools and the cold one warms. When their temperatures meet there is only one
        source left, and no cycle can deliver work from a single temperature.
  - id: 2b
    prompt:
      fr: |
        Déduire du second principe une relation entre `T_c`, `T_f` et leurs dérivées `diff(T_c, t)`
        et `diff(T_f, t)`.
      en: |
        From the second law, find a relation between `T_c`, `T_f` and their derivatives
        `diff(T_c, t)` and `diff(T_f, t)`.
    kind: equation
    points: 2
    expected: finite_sources_equation(T_c, T_f, t)
    also: [T_c*T_f = T_1*T_2]
    mistakes:
      - answer: diff(T_c, t) + diff(T_f, t) = 0
        feedback: &no-work
          fr: |
            Cela suppose que le réservoir froid reçoit toute l’énergie cédée par le chaud. Une
            partie devient du travail.
          en: |
            That assumes the cold tank gets all the energy that the hot one gives up. Some of it
            becomes work.
      - answer: diff(T_c, t)/T_c = diff(T_f, t)/T_f
        feedback:
          fr: L’un des réservoirs se refroidit pendant que l’autre se réchauffe. Vérifiez les signes.
          en: One tank cools while the other warms. Check the signs.
    working:
      lines: optional
      solution:
        - T_f = T_1*T_2/T_c
    solution:
      fr: >-
        Le moteur reçoit ce que perd chaque réservoir : `P_c = -C*diff(T_c, t)` et
        `P_f = -C*diff(T_f, t)`. Sur un cycle réversible, il ne gagne ni ne crée d’entropie :
        `P_c/T_c + P_f/T_f = 0`. Le produit des deux températures reste donc constant.
      en: >-
        The engine receives what each reservoir loses: `P_c = -C*diff(T_c, t)` and
        `P_f = -C*diff(T_f, t)`. Over a reversible cycle it neither gains nor creates entropy:
        `P_c/T_c + P_f/T_f = 0`. So the product of the two temperatures stays constant.
  - id: 2c
    prompt:
      fr: Exprimer la température `T_e` du réservoir chaud à l’arrêt du moteur.
      en: Express the temperature `T_e` of the hot tank when the engine stops.
    kind: formula+number
    expected: T_e = finite_sources_temperature(T_1, T_2)
    symbols: [T_1, T_2]
    temperature: absolute
    tolerance: 0.6 K
    mistakes:
      - answer: mixing_temperature(C, T_1, C, T_2)
        feedback: *no-work
    solution:
      fr: |
        La relation précédente s’intègre en `T_c*T_f = T_1*T_2`. À l’arrêt, les deux températures
        valent `T_e`.
      en: |
        The previous relation integrates to `T_c*T_f = T_1*T_2`. When the engine stops, both
        temperatures are `T_e`.
  - id: 3
    prompt:
      fr: Exprimer le travail total `W` fourni par le moteur, compté positivement.
      en: Express the total work `W` that the engine delivers, counted as positive.
    kind: formula+number
    let:
      hot_heat: sensible_heat(C, T_e, T_1)
    expected: W = cycle_work(hot_heat, sensible_heat(C, T_2, T_e))
    in: MJ
    tolerance: 5%
    number:
      prompt:
        fr: "Calculer `W`. Le résultat est très sensible à `T_e` : en garder cinq chiffres."
        en: Calculate `W`. The result is very sensitive to `T_e`, so keep five figures of it.
    mistakes:
      - answer: hot_heat
        feedback:
          fr: C’est l’énergie cédée par le réservoir chaud. Le réservoir froid en reçoit une partie.
          en: That is the energy given up by the hot tank. The cold tank receives part of it.
      - answer: carnot_efficiency(T_1, T_2)*hot_heat
        feedback: &not-thermostats
          fr: Les sources ne restent pas à leurs températures de départ.
          en: The sources do not stay at their starting temperatures.
    solution:
      fr: |
        D’après le premier principe, le travail est la différence entre ce que cède le réservoir
        chaud, {hot_heat in MJ}, et ce que reçoit le froid.
      en: |
        By the first law, the work is the difference between what the hot tank gives up,
        {hot_heat in MJ}, and what the cold one receives.
  - id: 4a
    prompt:
      fr: |
        Exprimer le rendement global `eta`, rapport de `W` à l’énergie totale cédée par le réservoir
        chaud.
      en: |
        Express the overall efficiency `eta`, the ratio of `W` to all the energy given up by the hot
        tank.
    kind: formula+number
    expected: eta = efficiency(W, hot_heat)
    in: "%"
    tolerance: 5%
    mistakes:
      - answer: carnot_efficiency(T_1, T_2)
        feedback: *not-thermostats
      - answer: efficiency(W, sensible_heat(C, T_2, T_1))
        feedback:
          fr: Le réservoir chaud ne descend pas jusqu’à `T_2`.
          en: The hot tank does not cool all the way to `T_2`.
    solution:
      fr: En remplaçant `W` et `T_e`, ce rapport se simplifie en `finite_sources_efficiency(T_1, T_2)`.
      en: |
        With `W` and `T_e` written out, this ratio simplifies to
        `finite_sources_efficiency(T_1, T_2)`.
  - id: 4b
    prompt:
      fr: Exprimer le rendement `eta_C` d’un moteur réversible entre deux thermostats à `T_1` et `T_2`.
      en: |
        Express the efficiency `eta_C` of a reversible engine between two thermostats at `T_1` and
        `T_2`.
    kind: formula+number
    expected: eta_C = carnot_efficiency(T_1, T_2)
    in: "%"
    mistakes:
      - answer: 1/carnot_cooling_cop(T_1, T_2)
        feedback:
          fr: |
            Le travail se rapporte à la chaleur prise à la source chaude, et non à celle que reçoit
            la froide.
          en: |
            The work is compared with the heat taken from the hot source, not with the heat given to
            the cold one.
    solution:
      fr: C’est le rendement de Carnot, qui découle des deux principes écrits sur un cycle.
      en: This is the Carnot efficiency, which follows from the two laws over one cycle.
  - id: 4c
    prompt:
      fr: Les deux moteurs sont réversibles. Comparer `eta` et `eta_C`, et expliquer l’écart.
      en: Both engines are reversible. Compare `eta` with `eta_C`, and explain the difference.
    kind: text
    expected:
      fr: |
        Le rendement global est plus faible. Chaque cycle a le rendement de Carnot des températures
        du moment ; or leur écart se réduit à mesure que le moteur tourne. Seul le premier cycle
        atteint `eta_C`, et les derniers ont un rendement presque nul.
      en: |
        The overall efficiency is lower. Each cycle has the Carnot efficiency for the temperatures
        at that moment, and the gap between them closes as the engine runs. Only the first cycle
        reaches `eta_C`, and the last ones have almost no efficiency.
  - id: 5
    edition: 2
    prompt:
      fr: >-
        On recommence avec un réservoir chaud deux fois plus gros, de capacité `2*C`. Par un bilan
        d’entropie, établir la température commune `T_b` des réservoirs à l’arrêt du moteur. Rédiger
        le calcul, en exprimant d’abord `DeltaS_c` et `DeltaS_f`.
      en: >-
        Start again with a hot reservoir twice as large, of heat capacity `2*C`. From an entropy
        balance, derive the common temperature `T_b` of the reservoirs when the engine stops. Show
        your working, and start by expressing `DeltaS_c` and `DeltaS_f`.
    expected: T_b = (T_1^2*T_2)^(1/3)
    symbols: [T_1, T_2, C]
    points: 2
    working:
      lines: required
      unknowns:
        DeltaS_c:
          unit: J/K
          domain: real
          label: {fr: variation d’entropie du réservoir chaud, en: entropy change of the hot reservoir}
        DeltaS_f:
          unit: J/K
          domain: real
          label: {fr: variation d’entropie du réservoir froid, en: entropy change of the cold reservoir}
        T_c:
          unit: K
          of: t
          label: {fr: température du réservoir chaud, en: temperature of the hot reservoir}
        T_f:
          unit: K
          of: t
          label: {fr: température du réservoir froid, en: temperature of the cold reservoir}
      laws:
        - law: DeltaS_c = 2*C*ln(T_b/T_1)
          label: {fr: variation d’entropie, en: entropy change}
        - law: DeltaS_f = C*ln(T_b/T_2)
          label: {fr: variation d’entropie, en: entropy change}
        - law: DeltaS_c + DeltaS_f = 0
          label: {fr: second principe, en: second law}
      solution:
        - T_f = T_1^2*T_2/T_c^2
    solution:
      fr: >-
        L’entropie des réservoirs varie de `DeltaS_c = 2*C*ln(T_b/T_1)` et
        `DeltaS_f = C*ln(T_b/T_2)`. Le moteur décrit des cycles réversibles et l’ensemble est
        calorifugé, donc `DeltaS_c + DeltaS_f = 0`. On regroupe les logarithmes :
        `T_b^3 = T_1^2*T_2`.
      en: >-
        The entropy of the reservoirs changes by `DeltaS_c = 2*C*ln(T_b/T_1)` and
        `DeltaS_f = C*ln(T_b/T_2)`. The engine runs reversible cycles and the whole is insulated, so
        `DeltaS_c + DeltaS_f = 0`. Gather the logarithms: `T_b^3 = T_1^2*T_2`.
