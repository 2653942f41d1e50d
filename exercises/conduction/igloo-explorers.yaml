level: year-2
minutes: 35
skills: [balances, symmetry]
title: {fr: Des explorateurs dans un igloo, en: Explorers in an igloo}
statement:
  fr: |
    Un igloo est une demi-coquille sphérique de neige, de rayon intérieur `R`, d’épaisseur `e` et de
    conductivité thermique `lambda`. Il abrite `N` explorateurs, qui dégagent chacun la puissance
    `P`.

    Le régime est stationnaire et rien ne se perd par le sol. Dans la neige, la température `T(r)`
    ne dépend que de la distance `r` au centre. La face intérieure est à la température `T_int` de
    l’air de l’igloo, la face extérieure à celle du dehors, `T_ext`.
  en: |
    An igloo is half a spherical shell of snow, of inner radius `R`, thickness `e` and thermal
    conductivity `lambda`. It shelters `N` explorers, who each give off a power `P`.

    The state is steady, and nothing is lost through the floor. In the snow, the temperature `T(r)`
    depends only on the distance `r` from the centre. The inner face is at the temperature `T_int`
    of the air in the igloo, and the outer face at that of the outside, `T_ext`.
diagram:
  alt:
    fr: Coupe de l’igloo, de rayon intérieur `R` et d’épaisseur `e`, avec une demi-sphère de rayon `r` dans la neige.
    en: Section of the igloo, of inner radius `R` and thickness `e`, with a hemisphere of radius `r` in the snow.
  svg: |
    <svg viewBox="0 0 420 200" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M55 170a155 155 0 0 1 310 0h-45a110 110 0 0 0-220 0z" fill="#e8f2f8"/>
        <path d="M80 170a130 130 0 0 1 260 0" stroke-dasharray="4 3"/>
        <path d="M20 170h380"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M210 170 305 115" marker-end="url(#tip)"/>
        <path d="M210 170 145 58" marker-end="url(#tip)"/>
      </g>
      <text x="268" y="155">R</text>
      <text x="188" y="110">r</text>
      <text x="343" y="189">e</text>
      <text x="240" y="105">T<tspan dy="4" font-size="11">int</tspan></text>
      <text x="365" y="45">T<tspan dy="4" font-size="11">ext</tspan></text>
      <text x="210" y="34">λ</text>
    </svg>
data:
  N: {value: 4 from 2 to 5, domain: integer}
  P: 50 W from 50 to 90 by 5
  R: 1.5 m from 1.3 to 2.2
  e: 35 cm from 20 to 45 by 5
  lambda: 0.13 W/(m*K) from 0.12 to 0.25
  T_ext: -20 °C from -40 to -15
variables:
  r: m
  T: {unit: K, of: r}
constraints:
  - e/R >= 0.12
  - T_int <= 0 °C
  - T_int - T_ext >= 10 K
questions:
  - id: 1
    prompt:
      fr: Exprimer le flux thermique `Phi` qui sort à travers une demi-sphère de rayon `r` prise dans la neige.
      en: Express the heat flow `Phi` that goes out through a hemisphere of radius `r` within the snow.
    kind: formula+number
    expected: Phi = N*P
    mistakes:
      - answer: P
        feedback:
          fr: Chaque explorateur dégage cette puissance.
          en: Each explorer gives off that power.
    solution:
      fr: "En régime stationnaire, rien ne s’accumule : toute la puissance dégagée traverse chaque demi-sphère, quel que soit son rayon."
      en: "In a steady state nothing builds up: all the power released crosses every hemisphere, whatever its radius."
  - id: 2a
    prompt:
      fr: En déduire l’équation différentielle du premier ordre vérifiée par `T(r)`.
      en: Deduce the first-order differential equation that `T(r)` obeys.
    kind: equation
    points: 2
    expected: fourier_flow(Phi, T, r, lambda, sphere_area(r)/2)
    mistakes:
      - answer: fourier_flow(Phi, T, r, lambda, sphere_area(r))
        feedback:
          fr: L’igloo n’est qu’une demi-sphère.
          en: The igloo is only half a sphere.
      - answer: fourier_flow(-Phi, T, r, lambda, sphere_area(r)/2)
        feedback:
          fr: La chaleur sort, donc la température décroît vers l’extérieur.
          en: Heat goes out, so the temperature falls outwards.
    solution:
      fr: Le flux est le produit de la densité de flux, donnée par la loi de Fourier, par l’aire `2*pi*r^2` de la demi-sphère.
      en: The flow is the flux density, from Fourier's law, times the area `2*pi*r^2` of the hemisphere.
  - id: 2b
    prompt:
      fr: Exprimer la résistance thermique `R_th` de l’igloo.
      en: Express the thermal resistance `R_th` of the igloo.
    kind: formula+number
    expected: R_th = hemisphere_shell(R, R + e, lambda)
    points: 2
    tolerance: 1%
    mistakes:
      - answer: sphere_shell(R, R + e, lambda)
        feedback:
          fr: C’est la résistance d’une coquille entière.
          en: That is the resistance of a whole shell.
      - answer: slab(e, lambda, sphere_area(R)/2)
        feedback:
          fr: "La paroi est trop épaisse pour être plane : l’aire traversée croît avec `r`."
          en: "The wall is too thick to be plane: the area crossed grows with `r`."
    working:
      lines: optional
      names: {T_1: T_int, T_2: T_ext, Phi: Phi}
      unknowns:
        T_int:
          unit: K
          label: {fr: température de la face intérieure, en: temperature of the inner face}
      laws:
        - law: Phi = N*P
          label: {fr: bilan d’énergie, en: energy balance}
    solution:
      fr: >-
        Le même flux traverse toutes les demi-sphères : `Phi = -2*pi*r^2*lambda*diff(T, r)`. On
        intègre d’une face à l’autre : `T_int - T_ext = Phi*(1/R - 1/(R + e))/(2*pi*lambda)`. Or,
        par définition, `T_int - T_ext = R_th*Phi`.
      en: >-
        The same flow crosses every hemisphere: `Phi = -2*pi*r^2*lambda*diff(T, r)`. Integrate from
        one face to the other: `T_int - T_ext = Phi*(1/R - 1/(R + e))/(2*pi*lambda)`. By definition,
        `T_int - T_ext = R_th*Phi`.
  - id: 3
    prompt:
      fr: À épaisseur de neige et nombre d’occupants fixés, dans quel igloo fait-il le plus chaud ?
      en: For the same thickness of snow and the same occupants, which igloo is the warmer?
    options:
      - text: {fr: Un petit, en: A small one}
        right: true
      - text: {fr: Un grand, en: A large one}
      - text: {fr: La taille ne change rien, en: Size makes no difference}
    solution:
      fr: "Un petit igloo offre moins de surface : sa résistance est plus grande, et le même flux y crée un plus grand écart."
      en: "A small igloo has less area: its resistance is larger, and the same flow sets up a larger difference."
  - id: 4
    prompt:
      fr: Exprimer la température intérieure `T_int` que prévoit ce modèle.
      en: Express the inside temperature `T_int` that this model predicts.
    kind: formula+number
    expected: T_int = upstream_temperature(T_ext, Phi, R_th)
    in: °C
    tolerance: 0.6 K
    mistakes:
      - answer: upstream_temperature(T_ext, P, R_th)
        feedback:
          fr: Tous les explorateurs chauffent l’igloo.
          en: All the explorers warm the igloo.
      - answer: downstream_temperature(T_ext, Phi, R_th)
        feedback:
          fr: "La chaleur sort : il fait plus chaud dedans que dehors."
          en: Heat goes out, so it is warmer inside than outside.
    solution:
      fr: |
        On applique la loi d’Ohm thermique à la paroi. Un résultat supérieur à 0 °C signifierait que
        la face intérieure fond, et que le modèle atteint sa limite.
      en: |
        Apply the thermal Ohm's law to the wall. A result above 0 °C would mean that the inner face
        melts, and that the model has reached its limit.
    plots:
      - caption: {fr: Température dans la neige, en: Temperature in the snow}
        x: r
        from: R
        to: R + e
        y: sphere_profile(r, R, R + e, T_int, T_ext)
        y_name: T
        in: °C
  - id: 5
    edition: 2
    prompt:
      fr: >-
        Les explorateurs viennent d’entrer. L’intérieur, de capacité thermique `C`, a une
        température uniforme `theta(t)`, et la neige se comporte comme la résistance `R_th`. Par un
        bilan d’énergie, établir l’équation différentielle vérifiée par `theta(t)`. Rédiger le
        calcul, en exprimant d’abord le flux `Phi` qui traverse la neige.
      en: >-
        The explorers have just come in. The inside, of heat capacity `C`, has a uniform temperature
        `theta(t)`, and the snow acts as the resistance `R_th`. From an energy balance, derive the
        differential equation that `theta(t)` obeys. Show your working, and start by expressing the
        flow `Phi` through the snow.
    variables:
      t: s
      C: J/K
      theta: {unit: K, of: t}
      Phi: {unit: W, of: t, domain: real}
    kind: equation
    expected: lumped_equation(theta, t, C, R_th, T_ext, N*P)
    points: 2
    working: required
    solution:
      fr: >-
        L’intérieur stocke ce que dégagent les explorateurs, moins ce qui traverse la neige :
        `C*diff(theta, t) = N*P - Phi`. Ce flux n’est plus égal à leur puissance, mais il suit
        l’écart de température : `Phi = (theta - T_ext)/R_th`.
      en: >-
        The inside stores what the explorers give off, less what goes through the snow:
        `C*diff(theta, t) = N*P - Phi`. That flow no longer equals their power, but follows the
        temperature difference: `Phi = (theta - T_ext)/R_th`.
