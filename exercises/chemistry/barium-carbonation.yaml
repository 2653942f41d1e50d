level: year-2
minutes: 50
skills: [equilibria]
title: {fr: Carbonatation de l’oxyde de baryum, en: Carbonation of barium oxide}
statement:
  fr: |
    L’oxyde de baryum BaO, solide, peut fixer le dioxyde de carbone gazeux CO₂ en donnant du
    carbonate de baryum BaCO₃, solide. On étudie cette carbonatation à la température `T`.

    Les solides sont purs et non miscibles, et le gaz est parfait. On suppose l’enthalpie et
    l’entropie standard de réaction indépendantes de la température.
  en: |
    Solid barium oxide, BaO, can take up gaseous carbon dioxide, CO₂, to give solid barium
    carbonate, BaCO₃. We study this carbonation at the temperature `T`.

    The solids are pure and do not mix, and the gas is ideal. The standard enthalpy and entropy of
    reaction are taken as independent of temperature.
data:
  T: 298 K from 300 to 900 by 10
  H_1:
    value: -553 kJ/mol
    label: {fr: enthalpie standard de formation de BaO(s), en: standard enthalpy of formation of BaO(s)}
  H_2:
    value: -393 kJ/mol
    label: {fr: enthalpie standard de formation de CO₂(g), en: standard enthalpy of formation of CO₂(g)}
  H_3:
    value: -1216 kJ/mol
    label: {fr: enthalpie standard de formation de BaCO₃(s), en: standard enthalpy of formation of BaCO₃(s)}
  S_1:
    value: 70 J/(mol*K)
    label: {fr: entropie molaire standard de BaO(s), en: standard molar entropy of BaO(s)}
  S_2:
    value: 213 J/(mol*K)
    label: {fr: entropie molaire standard de CO₂(g), en: standard molar entropy of CO₂(g)}
  S_3:
    value: 112 J/(mol*K)
    label: {fr: entropie molaire standard de BaCO₃(s), en: standard molar entropy of BaCO₃(s)}
  R:
    value: 8.314 J/(mol*K)
    label: {fr: constante des gaz parfaits, en: gas constant}
  P_0:
    value: 1 bar
    label: {fr: pression standard, en: standard pressure}
  P_air:
    value: 4e-4 bar
    label: {fr: pression partielle de CO₂ dans l’air, en: partial pressure of CO₂ in air}
  n_0:
    value: 1 mol among 0.2 0.5 1 1.5 2 3
    label: {fr: quantité de BaCO₃ introduite dans l’enceinte, en: amount of BaCO₃ put in the vessel}
together:
  tables:
    - {H_1: -553, H_2: -393, H_3: -1216, S_1: 70, S_2: 213, S_3: 112}
    - {H_1: -548, H_2: -394, H_3: -1213, S_1: 72, S_2: 214, S_3: 112}
    - {H_1: -554, H_2: -394, H_3: -1216, S_1: 70, S_2: 214, S_3: 112}
variables:
  V: m^3
  n: mol
questions:
  - id: 1
    prompt:
      fr: Écrire l’équation de la carbonatation pour une mole d’oxyde, avec les états physiques.
      en: Write the equation of the carbonation for one mole of oxide, with the physical states.
    kind: reaction
    exact: true
    expected: BaO(s) + CO2(g) = BaCO3(s)
    solution:
      fr: Le baryum, le carbone et l’oxygène se conservent avec des coefficients tous égaux à 1.
      en: Barium, carbon and oxygen all balance with every coefficient equal to 1.
  - id: 2
    prompt:
      fr: Calculer l’enthalpie standard de réaction $\Delta_r H^\circ$, notée `DrH` dans les formules.
      en: Calculate the standard enthalpy of reaction $\Delta_r H^\circ$, written `DrH` in formulas.
    kind: number
    expected: DrH = reaction_quantity(-1, H_1, -1, H_2, 1, H_3)
    aliases: [Delta_rH]
    in: kJ/mol
    tolerance: 0.5%
    mistakes:
      - answer: reaction_quantity(-1, H_1, 1, H_3)
        feedback:
          fr: "Le dioxyde de carbone n’est pas un corps simple : son enthalpie de formation compte."
          en: "Carbon dioxide is not an element: its enthalpy of formation counts."
      - answer: reaction_quantity(1, H_1, 1, H_2, -1, H_3)
        feedback:
          fr: On compte les produits moins les réactifs.
          en: Count the products less the reactants.
    solution:
      fr: "On applique la loi de Hess. Le résultat est négatif : la réaction est exothermique."
      en: Apply Hess's law. The result is negative, so the reaction is exothermic.
  - id: 3a
    prompt:
      fr: Sans calcul, quel signe prévoir pour l’entropie standard de réaction ?
      en: Without calculating, what sign do you expect for the standard entropy of reaction?
    options:
      - text: {fr: "Négatif, car du gaz est consommé", en: "Negative, as gas is used up"}
        right: true
      - text: {fr: "Positif, car l’entropie ne peut que croître", en: "Positive, as entropy can only grow"}
      - text: {fr: "Positif, car du gaz est consommé", en: "Positive, as gas is used up"}
      - text:
          fr: Négatif, car toute réaction exothermique diminue l’entropie
          en: Negative, as every exothermic reaction lowers entropy
    solution:
      fr: "Un gaz a une entropie molaire bien plus grande qu’un solide : c’est la variation de la quantité de gaz qui fixe le signe."
      en: A gas has far more molar entropy than a solid, so the change in the amount of gas sets the sign.
  - id: 3b
    prompt:
      fr: Calculer l’entropie standard de réaction $\Delta_r S^\circ$, notée `DrS` dans les formules.
      en: Calculate the standard entropy of reaction $\Delta_r S^\circ$, written `DrS` in formulas.
    kind: number
    expected: DrS = reaction_quantity(-1, S_1, -1, S_2, 1, S_3)
    aliases: [Delta_rS]
    in: J/(mol*K)
    tolerance: 0.5%
    mistakes:
      - answer: -S_2
        feedback:
          fr: Les solides ont eux aussi une entropie.
          en: The solids have an entropy too.
    solution:
      fr: On somme les entropies molaires, pondérées par les coefficients stœchiométriques algébriques.
      en: Add the molar entropies, weighted by the signed stoichiometric coefficients.
  - id: 4
    prompt:
      fr: Exprimer la constante d’équilibre `K` à la température `T`.
      en: Express the equilibrium constant `K` at the temperature `T`.
    kind: formula+number
    expected: K = equilibrium_constant(DrH, DrS, R, T)
    points: 2
    tolerance: 10%
    number:
      prompt:
        fr: Calculer `K`, sans arrondir l’argument de l’exponentielle.
        en: Calculate `K`, without rounding the argument of the exponential.
    mistakes:
      - answer: equilibrium_constant(DrH, 0, R, T)
        feedback:
          fr: Il manque le terme entropique de l’enthalpie libre de réaction.
          en: The entropy term of the Gibbs energy of reaction is missing.
      - answer: equilibrium_constant(DrH, -DrS, R, T)
        feedback:
          fr: Vérifiez le signe du terme entropique.
          en: Check the sign of the entropy term.
    solution:
      fr: L’enthalpie libre standard de réaction vaut {reaction_gibbs_energy(DrH, DrS, T) in kJ/mol}, et elle est égale à `-R*T*ln(K)`.
      en: The standard Gibbs energy of reaction is {reaction_gibbs_energy(DrH, DrS, T) in kJ/mol}, and it equals `-R*T*ln(K)`.
  - id: 5
    prompt:
      fr: Exprimer la pression `P_eq` de CO₂ en équilibre avec les deux solides.
      en: Express the pressure `P_eq` of CO₂ in equilibrium with both solids.
    kind: formula+number
    expected: P_eq = uptake_pressure(K, P_0)
    in: bar
    tolerance: 10%
    mistakes:
      - answer: P_0*K
        feedback:
          fr: "Le gaz est un réactif : son activité est au dénominateur."
          en: The gas is a reactant, so its activity is in the denominator.
    solution:
      fr: L’activité de chaque solide vaut 1, et celle du gaz `P_eq/P_0`. On applique la loi d’action de masse.
      en: Each solid has an activity of 1, and the gas one of `P_eq/P_0`. Apply the law of mass action.
  - id: 6
    prompt:
      fr: À cette température, l’oxyde de baryum se conserve-t-il à l’air libre ?
      en: At this temperature, does barium oxide keep in the open air?
    options:
      - text:
          fr: Non, il se carbonate, car `P_air > P_eq`
          en: No, it turns to carbonate, since `P_air > P_eq`
        right: P_air > P_eq
      - text: {fr: "Oui, car `P_air < P_eq`", en: "Yes, since `P_air < P_eq`"}
        right: P_air < P_eq
      - text: {fr: "Oui, car `P_air > P_eq`", en: "Yes, since `P_air > P_eq`"}
      - text:
          fr: Non, il se carbonate, car `P_air < P_eq`
          en: No, it turns to carbonate, since `P_air < P_eq`
    solution:
      fr: |
        L’air impose un quotient de réaction inférieur à `K` : la réaction avance jusqu’à épuiser
        l’oxyde. Il ne se conserverait qu’au-dessus de
        {uptake_temperature(DrH, DrS, R, P_air, P_0) in K}.
      en: |
        The air holds the reaction quotient below `K`, so the reaction runs until the oxide is gone.
        It would keep only above {uptake_temperature(DrH, DrS, R, P_air, P_0) in K}.
  - id: 7a
    prompt:
      fr: |
        On introduit la quantité `n_0` de BaCO₃ dans une enceinte vide de volume `V`, à la
        température `T`. Exprimer le quotient de réaction `Q_r` de la carbonatation quand l’enceinte
        contient les deux solides et une quantité `n` de CO₂.
      en: |
        The amount `n_0` of BaCO₃ is put in an empty vessel of volume `V`, at the temperature `T`.
        Express the reaction quotient `Q_r` of the carbonation when the vessel holds both solids and
        an amount `n` of CO₂.
    expected: Q_r = uptake_quotient(gas_pressure(n, R, T, V), P_0)
    mistakes:
      - answer: gas_pressure(n, R, T, V)/P_0
        feedback:
          fr: C’est le quotient de la décomposition, et non de la carbonatation.
          en: That is the quotient of the decomposition, not of the carbonation.
    solution:
      fr: La loi des gaz parfaits donne la pression de CO₂, seul constituant dont l’activité diffère de 1.
      en: The ideal gas law gives the pressure of CO₂, the only species whose activity is not 1.
  - id: 7b
    prompt:
      fr: L’équilibre étant atteint, on augmente un peu `V` à température constante. Que se passe-t-il ?
      en: Once equilibrium is reached, `V` is increased a little at constant temperature. What happens?
    options:
      - text: {fr: Du BaCO₃ se décompose, en: Some BaCO₃ decomposes}
        right: true
      - text: {fr: Du BaCO₃ se forme, en: Some BaCO₃ forms}
      - text: {fr: "Rien, car `K` ne change pas", en: "Nothing, since `K` does not change"}
    solution:
      fr: Le quotient dépasse alors `K`. La réaction recule et libère du gaz, jusqu’à rétablir la pression `P_eq`.
      en: The quotient then exceeds `K`. The reaction runs backwards and releases gas, until the pressure is `P_eq` again.
  - id: 8a
    prompt:
      fr: Quelle inégalité le volume `V` doit-il vérifier pour que l’équilibre chimique puisse s’établir ?
      en: What inequality must the volume `V` satisfy for chemical equilibrium to be possible?
    kind: inequality
    expected: V < gas_volume(n_0, R, T, P_eq)
    mistakes:
      - answer: V > gas_volume(n_0, R, T, P_eq)
        feedback:
          fr: Plus l’enceinte est grande, plus il faut de gaz pour y atteindre `P_eq`.
          en: The larger the vessel, the more gas it takes to reach `P_eq`.
    solution:
      fr: "L’équilibre exige les deux solides : la quantité de gaz à la pression `P_eq` doit rester inférieure à `n_0`."
      en: Equilibrium needs both solids, so the amount of gas at the pressure `P_eq` must stay below `n_0`.
  - id: 8b
    prompt:
      fr: Exprimer le volume limite `V_max`.
      en: Express the limiting volume `V_max`.
    kind: formula+number
    expected: V_max = gas_volume(n_0, R, T, P_eq)
    tolerance: 10%
    mistakes:
      - answer: gas_volume(n_0, R, T, P_0)
        feedback:
          fr: Le gaz est à la pression d’équilibre, pas à la pression standard.
          en: The gas is at the equilibrium pressure, not at the standard pressure.
    solution:
      fr: Le dernier grain de carbonate disparaît pour ce volume. La pression doit être convertie en pascals.
      en: The last grain of carbonate goes at this volume. The pressure must be converted to pascals.
  - id: 8c
    prompt:
      fr: Exprimer à l’aide de `n_0` les quantités de matière dans l’état final, pour `V > V_max`.
      en: In terms of `n_0`, express the amounts in the final state, for `V > V_max`.
    cells:
      - {label: CO₂, expected: n_0}
      - {label: BaO, expected: n_0}
      - {label: BaCO₃, expected: 0}
    solution:
      fr: "Il y a rupture d’équilibre : tout le carbonate s’est décomposé, mole pour mole, en oxyde et en gaz."
      en: "Equilibrium is lost: all the carbonate has decomposed, mole for mole, into oxide and gas."
