
id: rod
title: A lagged rod
statement: A rod of length $L$ and section $S$ has a drop $D$ between its ends.
data:
  L: 50 cm from 20 to 99 by 1
  S: 2 cm^2 from 1.1 to 4.9 by 0.1
  lambda: 100 W/m/K
  D: 50 K from 21 to 89 by 1
questions:
  - prompt: Express the thermal resistance of the rod.
    expected: R = L/(lambda*S)
  - prompt: Compute this resistance numerically.
    kind: number
    expected: R
  - prompt: Find the heat flow along the rod.
    kind: number
    expected: P = D/R
  - {prompt: Why is it lagged?, kind: text, expected: To keep the flow along it.}
