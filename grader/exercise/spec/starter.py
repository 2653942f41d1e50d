"""The spec that a new exercise starts from."""

from grader.language import Lang, Text

_STARTER = Text(
    en="""\
title: Heat loss through a window
statement: A pane of area `S` and thickness `e` has its faces at `T_1` and `T_2`.
data:
  e: 4 mm from 3 to 8
  S: 1.5 m^2 from 0.8 to 3.0 by 0.1
  lambda: {value: 1.0 W/(m*K), label: conductivity of the glass}
  T_1: 12 °C from 10 to 15
  T_2: 8 °C from 4 to 9
questions:
  - prompt: Express the thermal resistance `R` of the pane.
    kind: formula+number
    expected: R = slab(e, lambda, S)
  - prompt: What power crosses the pane?
    kind: number
    expected: Phi = heat_flow(T_1, T_2, R)
    in: kW
""",
    fr="""\
title: Pertes à travers une vitre
statement: Une vitre d’aire `S` et d’épaisseur `e` a ses faces à `T_1` et `T_2`.
data:
  e: 4 mm from 3 to 8
  S: 1.5 m^2 from 0.8 to 3.0 by 0.1
  lambda: {value: 1.0 W/(m*K), label: conductivité du verre}
  T_1: 12 °C from 10 to 15
  T_2: 8 °C from 4 to 9
questions:
  - prompt: Exprimer la résistance thermique `R` de la vitre.
    kind: formula+number
    expected: R = slab(e, lambda, S)
  - prompt: Quelle puissance traverse la vitre ?
    kind: number
    expected: Phi = heat_flow(T_1, T_2, R)
    in: kW
""",
)


def starter(lang: Lang) -> str:
    """Return a complete, randomized exercise to edit."""
    return _STARTER.fr if lang == "fr" else _STARTER.en
