level: year-2
minutes: 65
skills: [balances, differential-equations, sketching, estimates]
title: {fr: Température d’une pastille de combustible, en: Temperature in a nuclear fuel pellet}
statement:
  fr: |
    Une pastille de combustible nucléaire est un disque mince, de rayon `R`, d’épaisseur `2*e` et de
    conductivité thermique `lambda`. Les fissions y libèrent une puissance `P` par unité de volume,
    uniforme. L’axe `x` est celui du disque, dont les faces sont en `x = -e` et `x = e`.

    La pastille baigne dans de l’eau sous pression à `T_0`. Une face à la température `T` lui cède
    la puissance surfacique `h*(T - T_0)`. Le régime est stationnaire.
  en: |
    A nuclear fuel pellet is a thin disc of radius `R`, thickness `2*e` and thermal conductivity
    `lambda`. Fission releases in it a uniform power `P` per unit volume. The `x` axis is that of
    the disc, whose faces are at `x = -e` and `x = e`.

    The pellet sits in pressurised water at `T_0`. A face at the temperature `T` gives the water a
    power per unit area `h*(T - T_0)`. The state is steady.
diagram:
  alt:
    fr: La pastille en coupe, entre `-e` et `e`, avec de l’eau à `T_0` des deux côtés.
    en: Section of the pellet, from `-e` to `e`, with water at `T_0` on both sides.
  svg: |
    <svg viewBox="0 0 360 200" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round">
        <path d="M145 10h60v180h-60z" fill="#f3d3c4"/>
        <path d="M175 96v8" fill="none"/>
        <path d="M100 10h45" fill="none" stroke-dasharray="4 3" stroke-width="1"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M40 100h285" marker-end="url(#tip)"/>
        <path d="M108 100V10" marker-end="url(#tip)"/>
        <path d="M210 150h40" marker-end="url(#tip)"/>
        <path d="M140 150h-40" marker-end="url(#tip)"/>
      </g>
      <text x="338" y="105">x</text>
      <text x="130" y="118">−e</text>
      <text x="175" y="120" font-style="normal">0</text>
      <text x="214" y="118">e</text>
      <text x="96" y="60">R</text>
      <text x="175" y="55">P, λ</text>
      <text x="285" y="50">T<tspan dy="4" font-size="12" font-style="normal">0</tspan></text>
      <text x="45" y="50">T<tspan dy="4" font-size="12" font-style="normal">0</tspan></text>
      <text x="230" y="172">h</text>
      <text x="120" y="172">h</text>
    </svg>
data:
  R: 5 mm from 5 to 9
  e: 0.5 mm from 0.4 to 0.8
  lambda: 8 W/(m*K) from 3 to 8
  P: 750 MW/m^3 from 400 to 900 by 50
  h: 1000 W/(m^2*K) from 800 to 2000 by 200
  T_0: 600 K from 560 to 600 by 10
variables:
  x: {unit: m, domain: real}
  A: {unit: K/m, domain: real}
  B: {unit: K, domain: real}
  T: {unit: K, of: x}
constraints:
  - 2*e/R <= 0.2
  - T_c - T_s > 8 K
  - T_c < 2500 K
questions:
  - id: 1
    prompt:
      fr: Exprimer le rapport de l’aire de la tranche (le bord du disque) à l’aire totale des deux faces.
      en: Express the ratio of the area of the rim of the disc to the total area of its two faces.
    kind: formula+number
    expected: ratio = cylinder_area(R, 2*e)/(2*disc_area(R))
    mistakes:
      - answer: cylinder_area(R, e)/(2*disc_area(R))
        feedback:
          fr: L’épaisseur du disque est le double de `e`.
          en: The thickness of the disc is twice `e`.
      - answer: cylinder_area(R, 2*e)/disc_area(R)
        feedback: {fr: Le disque a deux faces., en: The disc has two faces.}
    solution:
      fr: >-
        Le bord a pour aire `4*pi*R*e`, et les faces `2*pi*R^2`. Le rapport est assez petit pour
        négliger le bord en première approche ; on surestime ainsi un peu la température.
      en: >-
        The rim has the area `4*pi*R*e`, and the faces `2*pi*R^2`. The ratio is small enough to
        ignore the rim at first, which overestimates the temperature a little.
  - id: 2
    prompt:
      fr: On néglige désormais les échanges par le bord. Justifier que la température ne dépend que de `x`.
      en: From now on the rim exchanges no heat. Explain why the temperature depends on `x` alone.
    kind: text
    expected:
      fr: >-
        Rien ne sort par le bord, et la source comme le refroidissement des faces sont uniformes.
        Rien ne crée donc de flux radial ni ne distingue deux points de même abscisse. Le régime
        stationnaire élimine le temps.
      en: >-
        Nothing leaves through the rim, and both the source and the cooling of the faces are
        uniform. So nothing drives a radial flow or tells apart two points at the same `x`. The
        steady state removes time.
  - id: 3
    prompt:
      fr: Établir l’équation différentielle vérifiée par `T(x)`.
      en: Find the differential equation that `T(x)` obeys.
    kind: equation
    points: 2
    expected: steady_equation(T, x, lambda, P)
    mistakes:
      - answer: steady_equation(T, x, lambda, -P)
        feedback:
          fr: Vérifiez le signe. Une tranche qui produit de l’énergie en évacue plus qu’elle n’en reçoit.
          en: Check the sign. A slice that produces energy conducts away more than it takes in.
      - answer: steady_equation(T, x, lambda, 0)
        feedback:
          fr: Le bilan doit compter la puissance des fissions.
          en: The balance must include the power released by fission.
    working:
      lines: optional
      laws:
        - law: S = pi*R^2
          label: {fr: aire, en: area}
      solution:
        - j = P*x
    solution:
      fr: >-
        Une tranche du disque évacue par ses faces toute la puissance des fissions :
        `S*j(x + dx) - S*j(x) = P*S*dx`, soit `diff(j, x) = P`. On y reporte la loi de Fourier,
        `j = -lambda*diff(T, x)`.
      en: >-
        A slice of the disc gives off all the power of the fissions through its faces:
        `S*j(x + dx) - S*j(x) = P*S*dx`, that is `diff(j, x) = P`. Put in Fourier's law,
        `j = -lambda*diff(T, x)`.
  - id: 4a
    prompt:
      fr: Donner sa solution générale, avec deux constantes d’intégration, `A` (en K/m) et `B` (en K).
      en: Give its general solution, with two constants of integration, `A` (in K/m) and `B` (in K).
    expected: T = source_profile(x, B, A, P, lambda)
    constants: [A, B]
    mistakes:
      - answer: source_profile(x, B, A, 2*P, lambda)
        feedback:
          fr: Dérivez deux fois votre réponse pour vérifier le facteur numérique.
          en: Differentiate your answer twice to check its numeric factor.
    solution:
      fr: La dérivée seconde est constante. On intègre deux fois.
      en: The second derivative is constant. Integrate twice.
  - id: 4b
    prompt:
      fr: Simplifier cette solution grâce à la symétrie du problème, en ne gardant qu’une constante.
      en: Use the symmetry of the problem to simplify this solution, keeping one constant only.
    expected: T = value_at(T, A, 0)
    constants: [B]
    solution:
      fr: >-
        Les deux faces sont refroidies de la même façon. La température est donc paire, et le terme
        impair disparaît.
      en: Both faces are cooled alike. So the temperature is even, and the odd term vanishes.
  - id: 5a
    prompt:
      fr: Écrire la condition que vérifie `diff(T, x)` en `x = 0`, sans noter le point dans la réponse.
      en: Write the condition on `diff(T, x)` at `x = 0`, leaving the point out of your answer.
    kind: equation
    expected: insulated_boundary(T, x)
    solution:
      fr: Aucun flux ne traverse un plan de symétrie.
      en: No heat crosses a plane of symmetry.
  - id: 5b
    prompt:
      fr: >-
        Écrire la condition en `x = e`, en notant simplement `T` et `diff(T, x)` les valeurs sur
        cette face.
      en: Write the condition at `x = e`, with plain `T` and `diff(T, x)` for the values on that face.
    kind: equation
    expected: newton_boundary(T, x, lambda, h, T_0)
    mistakes:
      - answer: newton_boundary(T, x, lambda, -h, T_0)
        feedback:
          fr: Ce signe vaut pour l’autre face. Ici, la chaleur sort dans le sens de l’axe.
          en: That sign belongs to the other face. Here heat leaves along the axis.
      - answer: T = T_0
        feedback:
          fr: La face doit être plus chaude que l’eau pour lui céder de l’énergie.
          en: The face must be hotter than the water to give it energy.
    solution:
      fr: >-
        Le flux est continu : ce que la conduction amène à la face passe dans l’eau. Le signe est
        opposé en `x = -e`.
      en: >-
        The flux is continuous: what conduction brings to the face goes into the water. The sign is
        opposite at `x = -e`.
  - id: 5c
    prompt:
      fr: Exprimer la température `T_s` des faces.
      en: Express the temperature `T_s` of the faces.
    kind: formula+number
    number:
      prompt:
        fr: Calculer `T_s`, au kelvin près.
        en: Work out `T_s`, to the nearest kelvin.
    expected: T_s = cooled_surface_temperature(slab_source_flux(e, P), h, T_0)
    temperature: absolute
    tolerance: 1 K
    mistakes:
      - answer: cooled_surface_temperature(slab_source_flux(2*e, P), h, T_0)
        feedback:
          fr: Chaque face n’évacue que la puissance d’une moitié de la pastille.
          en: Each face sheds the power of only half the pellet.
    solution:
      fr: Chaque face évacue `P*e` par unité de surface. La loi de Newton donne alors son écart à l’eau.
      en: Each face sheds `P*e` per unit area. Newton's law then gives its excess over the water.
  - id: 5d
    prompt:
      fr: Exprimer `T(x)`, sans constante d’intégration.
      en: Express `T(x)`, with no constant of integration.
    points: 2
    expected: T = heated_slab_profile(x, e, P, lambda, T_s)
    mistakes:
      - answer: heated_slab_profile(x, e, P, lambda, T_0)
        feedback: &film
          fr: Les faces ne sont pas à la température de l’eau.
          en: The faces are not at the temperature of the water.
    solution:
      fr: La condition `T(e) = T_s` fixe la dernière constante.
      en: The condition `T(e) = T_s` fixes the last constant.
  - id: 5e
    prompt:
      fr: Calculer la température `T_c` au centre, au kelvin près.
      en: Work out the temperature `T_c` at the centre, to the nearest kelvin.
    kind: number
    expected: T_c = T
    at: {x: 0}
    temperature: absolute
    tolerance: 1 K
    mistakes:
      - answer: T_s
        feedback:
          fr: C’est la température des faces. Le centre est plus chaud.
          en: That is the temperature of the faces. The centre is hotter.
      - {answer: "heated_slab_profile(0, e, P, lambda, T_0)", feedback: *film}
    solution:
      fr: >-
        Le centre ne dépasse les faces que de {T_c - T_s}. C’est l’échange avec l’eau qui limite le
        refroidissement.
      en: >-
        The centre is only {T_c - T_s} above the faces. It is the exchange with the water that
        limits the cooling.
  - id: 5f
    prompt:
      fr: Quelle est l’allure de la température le long de l’axe, eau comprise ?
      en: What does the temperature look like along the axis, water included?
    options:
      - text:
          fr: Un dôme arrondi, avec une chute brusque sur chaque face.
          en: A rounded dome, with a sharp drop at each face.
        right: true
      - text:
          fr: Un dôme arrondi, qui rejoint sans saut la température de l’eau.
          en: A rounded dome that meets the temperature of the water with no jump.
        feedback: *film
      - text:
          fr: Deux segments formant une pointe, avec une chute brusque sur chaque face.
          en: Two straight lines that form a peak, with a sharp drop at each face.
        feedback:
          fr: Une pointe signalerait une source concentrée dans le plan médian.
          en: A sharp peak would mean a source concentrated in the mid-plane.
      - text:
          fr: Une cuvette, avec une chute brusque sur chaque face.
          en: A bowl, with a sharp drop at each face.
        feedback:
          fr: La chaleur irait alors vers le centre.
          en: Heat would then flow towards the centre.
    solution:
      fr: >-
        Le profil est une parabole, maximale au centre. Le saut sur les faces représente la mince
        couche d’eau que décrit la loi de Newton.
      en: >-
        The profile is a parabola that peaks at the centre. The jump at each face stands for the
        thin layer of water that Newton's law describes.
    plots:
      - caption: {fr: Température dans la pastille, en: Temperature in the pellet}
        x: x
        from: -e
        to: e
        x_in: mm
        y: T
        in: K
  - id: 6
    edition: 2
    prompt:
      fr: >-
        Tracer l’allure de la température le long de l’axe, dans la pastille et dans l’eau qui la
        borde. L’échelle verticale est libre : exagérez les variations dans la pastille.
      en: >-
        Sketch the temperature along the axis, in the pellet and in the water on each side. The
        vertical scale is free: exaggerate what happens inside the pellet.
    points: 2
    sketch:
      x: x
      from: -2*e
      to: 2*e
      x_in: mm
      y_name: T
      graduated: false
      levels: [T_0, T_s]
      y:
        - {y: T_0, to: -e}
        - {y: T_s + (T - T_s)*(T_s - T_0)/(T_c - T_s), from: -e, to: e}
        - {y: T_0, from: e}
    solution:
      fr: >-
        L’eau est à `T_0` partout. La loi de Newton exige un écart de température pour évacuer la
        puissance produite : la courbe saute de `T_0` à `T_s` sur chaque face. Dans la pastille,
        `diff(T, x, 2) = -P/lambda` est une constante négative : c’est une parabole concave, dont le
        sommet est en `x = 0` par symétrie. Le dessin l’exagère : elle ne s’élève que de
        {T_c - T_s in K}, pour un saut de {T_s - T_0 in K}.
      en: >-
        The water is at `T_0` throughout. Newton's law needs a temperature difference to remove the
        power released, so the curve jumps from `T_0` to `T_s` at each face. In the pellet,
        `diff(T, x, 2) = -P/lambda` is a negative constant: the curve is a concave parabola, whose
        top is at `x = 0` by symmetry. The drawing exaggerates it: it rises by only
        {T_c - T_s in K}, for a jump of {T_s - T_0 in K}.
  - id: 7
    edition: 2
    prompt:
      fr: >-
        Dans un crayon de combustible, les pastilles sont empilées en un long cylindre, et la
        chaleur ne sort que par le côté, à `T_b`. Montrer par un bilan d’énergie qu’à la distance
        `r` de l’axe, `T = T_b + P*(R^2 - r^2)/(4*lambda)`.
      en: >-
        In a fuel rod the pellets are stacked into a long cylinder, and heat leaves only through the
        side, which is at `T_b`. From an energy balance, show that at the distance `r` from the
        axis, `T = T_b + P*(R^2 - r^2)/(4*lambda)`.
    variables: {r: m, T_b: K, T: {unit: K, of: r}}
    expected: T = heated_cylinder_profile(r, R, P, lambda, T_b)
    show: true
    points: 2
    working: required
    solution:
      fr: >-
        Un cylindre de rayon `r` et de longueur `L` évacue ce qu’il produit :
        `2*pi*r*L*j = P*pi*r^2*L`. La loi de Fourier, `j = -lambda*diff(T, r)`, donne
        `diff(T, r) = -P*r/(2*lambda)`, d’où `T = K - P*r^2/(4*lambda)`. Sur le côté, `T(R) = T_b`,
        donc `K = T_b + P*R^2/(4*lambda)`.
      en: >-
        A cylinder of radius `r` and length `L` gives off what it produces:
        `2*pi*r*L*j = P*pi*r^2*L`. Fourier's law, `j = -lambda*diff(T, r)`, gives
        `diff(T, r) = -P*r/(2*lambda)`, hence `T = K - P*r^2/(4*lambda)`. On the side, `T(R) = T_b`,
        so `K = T_b + P*R^2/(4*lambda)`.
