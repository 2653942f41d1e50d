level: year-1
minutes: 15
skills: [balances, phase-changes]
title: {fr: Enthalpie de fusion de la glace, en: Enthalpy of fusion of ice}
statement:
  fr: |
    Un calorimètre parfaitement isolé contient de l’eau chaude à la température `T_1`. La masse
    `m_1` compte à la fois cette eau et la valeur en eau du calorimètre. On y plonge un glaçon de
    masse `m`, sorti du congélateur à `T_2`. Il fond entièrement, et l’ensemble se stabilise à
    `T_f`.

    La pression est constante, et la glace fond à `T_0`. Les capacités thermiques massiques, `c_l`
    pour l’eau liquide et `c_g` pour la glace, sont constantes. On cherche l’enthalpie massique de
    fusion `L` de la glace.
  en: |
    A perfectly insulated calorimeter holds hot water at the temperature `T_1`. The mass `m_1`
    counts both this water and the water equivalent of the calorimeter. An ice cube of mass `m`,
    taken from a freezer at `T_2`, is dropped in. It melts completely, and everything settles at
    `T_f`.

    The pressure is constant, and ice melts at `T_0`. The specific heat capacities, `c_l` for liquid
    water and `c_g` for ice, are constant. The aim is to find the specific enthalpy of fusion `L` of
    ice.
data:
  m_1: 81.8 g from 80.0 to 160.0 by 0.2
  T_1: 80 °C from 50 to 85
  m: 26 g from 18 to 45
  T_2: -20 °C from -24 to -12
  T_f:
    value: 39 °C
    formula: melting_end_temperature(m_1, T_1, m, T_2, c_l, c_g, T_0, L_true) + reading_error
  T_0: 0 °C
  c_l: 4.18 kJ/(kg*K)
  c_g: 2.1 kJ/(kg*K)
  L_true: {value: 334 kJ/kg, hidden: true}
  # Without it every student would find the tabulated value, and could just quote it.
  reading_error: {value: 0.0 K from -0.7 to 0.7, hidden: true}
variables:
  L: J/kg
constraints:
  - T_f > 10 °C
assume:
  - T_2 < T_0 < T_f < T_1
questions:
  - id: a
    prompt:
      fr: |
        Écrire le bilan d’enthalpie de l’ensemble entre l’état initial et l’état final, sous la
        forme d’une équation où figure `L`.
      en: |
        Write the enthalpy balance of the whole system between the initial and final states, as an
        equation that contains `L`.
    kind: equation
    points: 2
    expected: calorimeter_balance(sensible_heat(m_1*c_l, T_1, T_f), melting_heat(m, c_g, L, c_l, T_2, T_0, T_f))
    mistakes:
      - answer: calorimeter_balance(sensible_heat(m_1*c_l, T_1, T_f), melting_heat(m, c_g, L, c_l, T_0, T_0, T_f))
        feedback: &cold-ice
          fr: Le glaçon doit se réchauffer jusqu’à `T_0` avant de fondre.
          en: The ice has to warm up to `T_0` before it can melt.
      - answer: calorimeter_balance(sensible_heat(m_1*c_l, T_1, T_f), melting_heat(m, c_g, L, c_l, T_2, T_0, T_0))
        feedback: &meltwater
          fr: L’eau de fonte ne reste pas à `T_0`. Elle se réchauffe elle aussi.
          en: The meltwater does not stay at `T_0`. It warms up too.
      - answer: calorimeter_balance(sensible_heat(m_1*c_l, T_1, T_f), melting_heat(m, c_l, L, c_l, T_2, T_0, T_f))
        feedback: &two-capacities
          fr: La glace n’a pas la capacité thermique de l’eau liquide.
          en: Ice does not have the heat capacity of liquid water.
      - answer: calorimeter_balance(sensible_heat(m_1*c_l, T_f, T_1), melting_heat(m, c_g, L, c_l, T_2, T_0, T_f))
        feedback: &cooling
          fr: L’eau chaude se refroidit, donc son enthalpie diminue.
          en: The hot water cools, so its enthalpy falls.
    solution:
      fr: |
        L’évolution est isobare et adiabatique : l’enthalpie totale se conserve. Comme c’est une
        fonction d’état, on choisit un chemin commode. L’eau chaude passe de `T_1` à `T_f` ; le
        glaçon se réchauffe jusqu’à `T_0`, fond, puis l’eau de fonte se réchauffe jusqu’à `T_f`.
      en: |
        The change is isobaric and adiabatic, so the total enthalpy is conserved. Since it is a
        state function, any convenient path will do. The hot water goes from `T_1` to `T_f`; the ice
        warms to `T_0` and melts, and then the meltwater warms to `T_f`.
  - id: b
    prompt:
      fr: En déduire l’expression de `L` en fonction des données.
      en: Hence express `L` in terms of the data.
    kind: formula+number
    expected: L = measured_latent_heat(m_1, T_1, m, T_2, c_l, c_g, T_0, T_f)
    in: kJ/kg
    tolerance: 1%
    number:
      prompt:
        fr: |
          Calculer la valeur de `L` que donnent ces mesures. Elle peut s’écarter un peu de celle des
          tables.
        en: |
          Calculate the value of `L` that these measurements give. It may differ a little from the
          tabulated one.
    mistakes:
      - answer: measured_latent_heat(m_1, T_1, m, T_0, c_l, c_g, T_0, T_f)
        feedback: *cold-ice
      - answer: measured_latent_heat(m_1, T_1, m, T_2, c_l, c_g, T_0, T_f) + sensible_heat(c_l, T_0, T_f)
        feedback: *meltwater
      - answer: measured_latent_heat(m_1, T_1, m, T_2, c_l, c_l, T_0, T_f)
        feedback: *two-capacities
      - answer: measured_latent_heat(-m_1, T_1, m, T_2, c_l, c_g, T_0, T_f)
        feedback: *cooling
    working: optional
    solution:
      fr: >-
        L’eau chaude et le calorimètre reçoivent `Q_1 = m_1*c_l*(T_f - T_1)`. Le glaçon se
        réchauffe, fond, puis son eau se réchauffe :
        `Q_2 = m*(c_g*(T_0 - T_2) + L + c_l*(T_f - T_0))`. L’ensemble est isolé, donc
        `Q_1 + Q_2 = 0`, d’où l’on tire `L`.
      en: >-
        The hot water and the calorimeter receive `Q_1 = m_1*c_l*(T_f - T_1)`. The ice warms up,
        melts, and then its water warms up: `Q_2 = m*(c_g*(T_0 - T_2) + L + c_l*(T_f - T_0))`. The
        whole is insulated, so `Q_1 + Q_2 = 0`, which is solved for `L`.
