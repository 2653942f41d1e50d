level: school
minutes: 10
skills: [balances]
title: {fr: Mur plan, en: A plane wall}
statement:
  fr: |
    Un mur homogène d’épaisseur `e`, d’aire `S` et de conductivité thermique `lambda` sépare une
    pièce de l’extérieur. Sa face intérieure est à la température `T_i`, sa face extérieure à `T_e`.
    Le régime est stationnaire, et le transfert se fait par conduction, perpendiculairement au mur.
  en: |
    A uniform wall of thickness `e`, area `S` and thermal conductivity `lambda` separates a room
    from the outside. Its inner face is at the temperature `T_i` and its outer face at `T_e`. The
    state is steady, and heat is conducted straight through the wall.
diagram:
  alt:
    fr: Coupe du mur, d’épaisseur `e`. Le flux `Phi` va de la face à `T_i` vers la face à `T_e`.
    en: Section of the wall, of thickness `e`. The flow `Phi` goes from the face at `T_i` to the face at `T_e`.
  svg: |
    <svg viewBox="0 0 360 190" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="6" markerHeight="6" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#b4451f"/>
        </marker>
      </defs>
      <rect x="135" y="12" width="90" height="135" fill="#e6e1d8" stroke="#222" stroke-width="1.5"/>
      <path d="M80 92H285" stroke="#b4451f" stroke-width="2" marker-end="url(#tip)"/>
      <path d="M135 154v12m0-6h90m0-6v12" stroke="#222" fill="none"/>
      <text x="180" y="180">e</text>
      <text x="180" y="55">λ, S</text>
      <text x="115" y="42">T<tspan dy="4" font-size="12">i</tspan></text>
      <text x="245" y="42">T<tspan dy="4" font-size="12">e</tspan></text>
      <text x="302" y="98" fill="#b4451f" font-style="normal">Φ</text>
    </svg>
data:
  e: 20 cm from 12 to 40 by 2
  lambda: 1.0 W/(m*K) from 0.6 to 1.8 by 0.1
  S: 10 m^2 from 8 to 25
  T_i: 20 °C from 17 to 22
  T_e: 0 °C from -8 to 8
variables:
  x: m
questions:
  - id: 1
    prompt:
      fr: Exprimer la résistance thermique `R` du mur.
      en: Express the thermal resistance `R` of the wall.
    kind: formula+number
    expected: R = slab(e, lambda, S)
    symbols: [e, lambda, S]
    number:
      id: 2
      prompt: {fr: Calculer `R`., en: Calculate `R`.}
    solution:
      fr: |
        En régime stationnaire, le même flux traverse chaque plan parallèle aux faces : la
        température varie linéairement. La loi de Fourier donne `Phi = lambda*S*(T_i - T_e)/e`, et
        la résistance est le rapport de l’écart de température au flux.
      en: |
        In a steady state the same flow crosses every plane parallel to the faces, so the
        temperature varies linearly. Fourier's law gives `Phi = lambda*S*(T_i - T_e)/e`, and the
        resistance is the temperature difference over the flow.
  - id: 3
    prompt:
      fr: Calculer le flux thermique `Phi` qui traverse le mur, compté de l’intérieur vers l’extérieur.
      en: Calculate the heat flow `Phi` through the wall, counted from the inside to the outside.
    kind: number
    expected: Phi = heat_flow(T_i, T_e, R)
    solution:
      fr: C’est la loi d’Ohm thermique. Un écart de température a la même valeur en kelvins et en degrés Celsius.
      en: This is Ohm's law for heat. A temperature difference is the same in kelvins and in degrees Celsius.
    plots:
      - caption: {fr: Température dans le mur, en: Temperature through the wall}
        x: x
        to: e
        x_in: cm
        y: slab_profile(x, e, T_i, T_e)
        y_name: T
        in: °C
