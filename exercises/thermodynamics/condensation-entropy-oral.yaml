level: year-1
minutes: 25
skills: [second-law, phase-changes]
title: {fr: Bilan d’entropie d’une condensation, en: Entropy balance of a condensing vapour}
statement:
  fr: |
    Un cylindre fermé par un piston contient de la vapeur d’eau saturante, sans liquide, à la
    température `T_1`. On le met en contact avec un thermostat à `T_0`, plus froid. À pression
    constante, la vapeur se liquéfie entièrement, puis le liquide se refroidit jusqu’à `T_0`.

    Le système est l’eau. Pour tout l’échantillon, on note `L` l’enthalpie de vaporisation à `T_1`
    et `C` la capacité thermique du liquide, constante. Les échanges sont comptés positivement quand
    l’eau les reçoit ; dans les formules, les températures sont absolues.
  en: |
    A cylinder closed by a piston holds saturated steam, with no liquid, at the temperature `T_1`.
    It is put in contact with a colder thermostat at `T_0`. At constant pressure, all the steam
    condenses, and then the liquid cools to `T_0`.

    The system is the water. For the whole sample, `L` is the enthalpy of vaporisation at `T_1` and
    `C` is the constant heat capacity of the liquid. Exchanges count as positive when the water
    receives them, and temperatures in formulas are absolute.
data:
  T_1: 100 °C from 80 to 130 by 5
  T_0: 20 °C from 10 to 30
  L: {value: 2.26 MJ, formula: "phase_change_heat(m, water_latent_heat(T_1))", figures: 3}
  C: {value: 4.18 kJ/K, formula: m*c_water, figures: 3}
  m: {value: 1.0 kg from 0.4 to 2.0, hidden: true}
  c_water: {value: 4.18 kJ/(kg*K), hidden: true}
constraints:
  - T_1 > T_0
questions:
  - id: a
    prompt:
      fr: Exprimer la variation d’entropie `Delta_S` de l’eau.
      en: Express the entropy change `Delta_S` of the water.
    kind: formula+number
    expected: Delta_S = condensation_entropy(L, C, T_1, T_0)
    in: kJ/K
    tolerance: 1%
    mistakes:
      - answer: condensation_entropy(-L, C, T_1, T_0)
        feedback: &released
          fr: "`L` est l’enthalpie de vaporisation. Ici, l’eau subit la transformation inverse."
          en: "`L` is the enthalpy of vaporisation. Here the water undergoes the reverse change."
      - answer: exchanged_entropy(-L, T_1)
        feedback: &liquid
          fr: Il manque le refroidissement du liquide.
          en: The cooling of the liquid is missing.
      - answer: exchanged_entropy(-L, T_0) + sensible_entropy(C, T_1, T_0)
        feedback:
          fr: Le changement d’état a lieu à la température de la vapeur, et non à celle du thermostat.
          en: |
            The change of state takes place at the temperature of the vapour, not at that of the
            thermostat.
    solution:
      fr: |
        L’entropie est une fonction d’état. On additionne sa variation pendant la liquéfaction, à
        `T_1` constante, et celle du liquide qui passe de `T_1` à `T_0`. Toutes deux sont négatives.
      en: |
        Entropy is a state function. Add its change during condensation, at a constant `T_1`, to
        that of the liquid as it goes from `T_1` to `T_0`. Both are negative.
  - id: b
    prompt:
      fr: Exprimer le transfert thermique `Q` reçu par l’eau.
      en: Express the heat `Q` received by the water.
    expected: Q = condensation_heat(L, C, T_1, T_0)
    mistakes:
      - answer: condensation_heat(-L, C, T_1, T_0)
        feedback: *released
      - answer: -L
        feedback: *liquid
    solution:
      fr: |
        À pression constante, le transfert thermique reçu est la variation d’enthalpie. Il vaut ici
        {Q in MJ}.
      en: At constant pressure the heat received is the change in enthalpy. Here it is {Q in MJ}.
  - id: c
    prompt:
      fr: Exprimer l’entropie échangée `S_e`, reçue par l’eau.
      en: Express the exchanged entropy `S_e` that the water receives.
    kind: formula+number
    expected: S_e = exchanged_entropy(Q, T_0)
    in: kJ/K
    tolerance: 1%
    mistakes:
      - answer: exchanged_entropy(Q, T_1)
        feedback:
          fr: L’entropie échangée se calcule avec la température de la source.
          en: Exchanged entropy is worked out with the temperature of the source.
      - answer: Delta_S
        feedback:
          fr: C’est la variation d’entropie de l’eau. Rien ne dit qu’elle est tout entière échangée.
          en: That is the entropy change of the water. Nothing says that all of it is exchanged.
    solution:
      fr: Tout le transfert thermique se fait avec le thermostat, dont la température reste `T_0`.
      en: All the heat is exchanged with the thermostat, whose temperature stays at `T_0`.
  - id: d
    prompt:
      fr: Exprimer l’entropie créée `S_c`.
      en: Express the entropy created, `S_c`.
    kind: formula+number
    expected: S_c = created_entropy(Delta_S, S_e)
    in: kJ/K
    number:
      prompt:
        fr: Calculer `S_c`, en gardant quatre chiffres dans les résultats intermédiaires.
        en: Calculate `S_c`, keeping four figures in intermediate results.
    mistakes:
      - answer: Delta_S + S_e
        feedback:
          fr: La variation d’entropie est la somme de l’entropie échangée et de l’entropie créée.
          en: The entropy change is the sum of the entropy exchanged and the entropy created.
    solution:
      fr: Le second principe s’écrit `Delta_S = S_e + S_c`.
      en: The second law reads `Delta_S = S_e + S_c`.
  - id: e
    prompt:
      fr: Que dire du signe de `S_c`, et qu’en conclure ?
      en: What is the sign of `S_c`, and what follows from it?
    options:
      - text:
          fr: "Positif : la transformation est irréversible"
          en: Positive, so the change is irreversible
        right: true
      - text:
          fr: "Positif : la transformation est réversible"
          en: Positive, so the change is reversible
        feedback:
          fr: Une transformation réversible ne crée pas d’entropie.
          en: A reversible change creates no entropy.
      - text:
          fr: "Nul : un changement d’état est toujours réversible"
          en: Zero, since a change of state is always reversible
        feedback:
          fr: Il ne le serait qu’avec un thermostat à la température de la vapeur.
          en: It would be only with a thermostat at the temperature of the vapour.
      - text:
          fr: "Négatif : le liquide est plus ordonné que la vapeur"
          en: Negative, since the liquid is more ordered than the vapour
        feedback:
          fr: Ne confondez pas l’entropie créée et la variation d’entropie de l’eau.
          en: Do not confuse the entropy created with the entropy change of the water.
    solution:
      fr: |
        Avec $u = T_1/T_0$, on a $S_c = L\,(1/T_0 - 1/T_1) + C\,(u - 1 - \ln u)$, somme de deux
        termes positifs. L’irréversibilité vient de l’écart de température entre l’eau et le
        thermostat.
      en: |
        With $u = T_1/T_0$, we have $S_c = L\,(1/T_0 - 1/T_1) + C\,(u - 1 - \ln u)$, a sum of two
        positive terms. The irreversibility comes from the temperature gap between the water and the
        thermostat.
