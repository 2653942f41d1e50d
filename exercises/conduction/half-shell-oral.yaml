level: year-2
minutes: 35
skills: [balances, symmetry]
title: {fr: Conduction dans une coque hémisphérique, en: Conduction through a hemispherical shell}
statement:
  fr: |
    La paroi d’un abri est une demi-coque sphérique de rayons intérieur `R_1` et extérieur `R_2`.
    Son matériau a une conductivité thermique `lambda`, une masse volumique `rho` et une capacité
    thermique massique `c`. Sa face intérieure est à la température `T_1`, sa face extérieure à
    `T_2`.

    Aucune chaleur ne traverse la base plane, et la paroi ne contient pas de source. Sa température
    `T(r, t)` ne dépend que de la distance `r` au centre et du temps `t`. On note `j` la composante
    radiale de la densité de flux thermique, comptée vers l’extérieur.
  en: |
    The wall of a shelter is half a spherical shell, of inner radius `R_1` and outer radius `R_2`.
    Its material has a thermal conductivity `lambda`, a density `rho` and a specific heat capacity
    `c`. Its inner face is at the temperature `T_1` and its outer face at `T_2`.

    No heat crosses the flat base, and the wall holds no source. Its temperature `T(r, t)` depends
    only on the distance `r` from the centre and on the time `t`. The radial component of the heat
    flux density, counted outwards, is `j`.
diagram:
  alt:
    fr: |
      Coupe d’une demi-coque posée sur le sol, de rayons `R_1` et `R_2`, à `T_1` dedans et `T_2`
      dehors.
    en: |
      Section of a half shell on the ground, of radii `R_1` and `R_2`, at `T_1` inside and `T_2`
      outside.
  svg: |
    <svg viewBox="0 0 400 190" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <path d="M55 170a145 145 0 0 1 290 0h-35a110 110 0 0 0 -220 0z" fill="#eaf4fa" stroke="#222" stroke-width="1.4"/>
      <path d="M20 170H380" fill="none" stroke="#222" stroke-width="1.4"/>
      <path d="M200 170 110 107" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M200 170 319 87" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <text x="142" y="152">R<tspan dy="4" font-size="12" font-style="normal">1</tspan></text>
      <text x="265" y="148">R<tspan dy="4" font-size="12" font-style="normal">2</tspan></text>
      <text x="200" y="82">T<tspan dy="4" font-size="12" font-style="normal">1</tspan></text>
      <text x="200" y="17">T<tspan dy="4" font-size="12" font-style="normal">2</tspan></text>
      <text x="140" y="65">λ</text>
    </svg>
data:
  R_1: 1.5 m from 1.0 to 2.0
  R_2: 1.8 m from 1.2 to 2.6
  lambda: 0.05 W/(m*K) from 0.05 to 0.20
  T_1: 10 °C from -4 to 10
  T_2: -20 °C from -40 to -15
variables:
  r: m
  t: s
  rho: kg/m^3
  c: J/(kg*K)
  j: {unit: W/m^2, domain: real, of: [r, t]}
  T: {unit: K, of: [r, t]}
define:
  D: diffusivity(lambda, rho, c)
constraints:
  - 1.2 <= R_2/R_1 <= 1.5
assume:
  - R_1 < r < R_2
  - R_1 < R_2
  - T_2 < T_1
questions:
  - id: 1a
    prompt:
      fr: Écrire la loi de Fourier, qui relie `j` à `T`.
      en: Write Fourier's law, which links `j` to `T`.
    kind: equation
    expected: fourier_law(j, T, r, lambda)
    mistakes:
      - answer: fourier_law(j, T, r, -lambda)
        feedback:
          fr: La chaleur va vers les températures décroissantes.
          en: Heat flows towards lower temperatures.
    solution:
      fr: |
        La densité de flux est proportionnelle au gradient de température, et de sens opposé. Ce
        gradient est ici radial.
      en: |
        The flux density is proportional to the temperature gradient, and opposite to it. Here that
        gradient is radial.
  - id: 1b
    prompt:
      fr: Quelles sont les unités de `j` et de `lambda`, dans cet ordre ?
      en: What are the units of `j` and `lambda`, in that order?
    options:
      - text: {fr: W/m² et W/(m·K), en: W/m² and W/(m·K)}
        right: true
      - text: {fr: W et W/(m·K), en: W and W/(m·K)}
        feedback:
          fr: Le watt est l’unité du flux total, et non de sa densité.
          en: The watt is the unit of the whole flow, not of its density.
      - text: {fr: J/m² et W/(m·K), en: J/m² and W/(m·K)}
        feedback:
          fr: Un flux est une énergie par unité de temps.
          en: A flow is an energy per unit time.
      - text: {fr: W/m³ et W/(m·K), en: W/m³ and W/(m·K)}
        feedback: {fr: Un flux traverse une surface., en: A flow crosses a surface.}
      - text: {fr: W/m² et W/(m²·K), en: W/m² and W/(m²·K)}
        feedback:
          fr: La seconde unité est celle d’un coefficient d’échange de surface.
          en: The second unit is that of a surface exchange coefficient.
    solution:
      fr: |
        `j` est une puissance par unité de surface. En la divisant par un gradient, en K/m, on
        obtient l’unité de `lambda`.
      en: "`j` is a power per unit area. Dividing it by a gradient, in K/m, gives the unit of `lambda`."
  - id: 2
    prompt:
      fr: |
        Par un bilan sur une couche mince, établir l’équation aux dérivées partielles vérifiée par
        `T(r, t)` seule. On peut noter `D` la diffusivité thermique.
      en: |
        From a balance on a thin shell, find the partial differential equation for `T(r, t)` alone.
        You may write `D` for the thermal diffusivity.
    kind: equation
    points: 2
    expected: heat_equation_spherical(T, r, t, rho, c, lambda, 0)
    symbols: [T, r, t, rho, c, lambda, D]
    mistakes:
      - answer: heat_equation(T, r, t, rho, c, lambda, 0)
        feedback: &flat
          fr: C’est le résultat d’une paroi plane. Ici, la surface traversée grandit avec `r`.
          en: That is the result for a flat wall. Here the area crossed grows with `r`.
      - answer: heat_equation_cylindrical(T, r, t, rho, c, lambda, 0)
        feedback:
          fr: C’est l’équation d’un cylindre. Comment l’aire d’une demi-sphère dépend-elle de `r` ?
          en: That is the equation for a cylinder. How does the area of a hemisphere depend on `r`?
    working:
      lines: optional
      model: false
      unknowns:
        Phi:
          unit: W
          of: [r, t]
          domain: real
          label: {fr: flux sortant d’une demi-sphère de rayon r, en: heat flow out of a hemisphere of radius r}
      laws:
        - law: rho*c*2*pi*r^2*diff(T, t) = -diff(Phi, r)
          label: {fr: bilan d’énergie, en: energy balance}
        - law: Phi = 2*pi*r^2*j
          label: {fr: flux et densité de flux, en: flow and flux density}
        - law: j = -lambda*diff(T, r)
          label: {fr: loi de Fourier, en: Fourier's law}
    solution:
      fr: >-
        Une couche mince a pour volume l’aire d’une demi-sphère fois son épaisseur. Son bilan
        s’écrit `rho*c*2*pi*r^2*dr*diff(T, t) = Phi(r, t) - Phi(r + dr, t)`, avec `Phi = 2*pi*r^2*j`
        et `j = -lambda*diff(T, r)`. Le facteur `2*pi` se simplifie, et l’équation est celle d’une
        sphère entière : `r^2*diff(T, t) = D*diff(r^2*diff(T, r), r)`.
      en: >-
        The volume of a thin layer is the area of a hemisphere times its thickness. Its balance
        reads `rho*c*2*pi*r^2*dr*diff(T, t) = Phi(r, t) - Phi(r + dr, t)`, with `Phi = 2*pi*r^2*j`
        and `j = -lambda*diff(T, r)`. The factor `2*pi` cancels, and the equation is that of a whole
        sphere: `r^2*diff(T, t) = D*diff(r^2*diff(T, r), r)`.
  - id: 3
    prompt:
      fr: Le régime est désormais stationnaire. Exprimer `T` en fonction de `r`.
      en: From now on the state is steady. Express `T` as a function of `r`.
    points: 2
    expected: T = sphere_profile(r, R_1, R_2, T_1, T_2)
    mistakes:
      - answer: slab_profile(r - R_1, R_2 - R_1, T_1, T_2)
        feedback: *flat
      - answer: sphere_profile(r, R_1, R_2, T_2, T_1)
        feedback:
          fr: Vérifiez les températures en `r = R_1` et en `r = R_2`.
          en: Check the temperatures at `r = R_1` and `r = R_2`.
    solution:
      fr: |
        Le produit `r^2*diff(T, r)` est constant, donc `T` est une fonction affine de `1/r`. Les
        températures des deux faces fixent les constantes.
      en: |
        The product `r^2*diff(T, r)` is constant, so `T` is linear in `1/r`. The temperatures of the
        two faces fix the constants.
    plots:
      - caption: {fr: Température dans la paroi, en: Temperature through the wall}
        x: r
        from: R_1
        to: R_2
        y: T
        in: °C
  - id: 4a
    prompt:
      fr: Exprimer le flux thermique `Phi` qui sort par la paroi, en fonction des données.
      en: Express the heat flow `Phi` that leaves through the wall, in terms of the data.
    kind: formula+number
    expected: Phi = heat_flow(T_1, T_2, hemisphere_shell(R_1, R_2, lambda))
    symbols: [lambda, R_1, R_2, T_1, T_2]
    mistakes:
      - answer: heat_flow(T_1, T_2, sphere_shell(R_1, R_2, lambda))
        feedback: &half
          fr: La paroi n’est qu’une demi-sphère.
          en: The wall is only half a sphere.
      - answer: heat_flow(T_1, T_2, slab(R_2 - R_1, lambda, sphere_area(R_1)/2))
        feedback: *flat
      - answer: heat_flow(T_1, T_2, slab(R_2 - R_1, lambda, sphere_area(R_2)/2))
        feedback: *flat
    working:
      lines: optional
      model: false
      unknowns:
        j:
          unit: W/m^2
          of: r
          domain: real
          label: {fr: "densité de flux thermique, vers l’extérieur", en: "heat flux density, outwards"}
      laws:
        - law: j = -lambda*diff(T, r)
          label: {fr: loi de Fourier, en: Fourier's law}
        - law: Phi = 2*pi*r^2*j
          label: {fr: flux et densité de flux, en: flow and flux density}
    solution:
      fr: >-
        On dérive le profil : `diff(T, r) = -(T_1 - T_2)*R_1*R_2/((R_2 - R_1)*r^2)`. La loi de
        Fourier donne `j = -lambda*diff(T, r)`, que l’on multiplie par l’aire d’une demi-sphère :
        `Phi = 2*pi*r^2*j`. Le résultat ne dépend pas de `r`.
      en: >-
        Differentiate the profile: `diff(T, r) = -(T_1 - T_2)*R_1*R_2/((R_2 - R_1)*r^2)`. Fourier's
        law gives `j = -lambda*diff(T, r)`, which is multiplied by the area of a hemisphere:
        `Phi = 2*pi*r^2*j`. The result does not depend on `r`.
  - id: 4b
    prompt:
      fr: En déduire la résistance thermique `R_th` de la paroi.
      en: Deduce the thermal resistance `R_th` of the wall.
    kind: formula+number
    expected: R_th = required_resistance(T_1, T_2, Phi)
    in: K/W
    mistakes:
      - answer: sphere_shell(R_1, R_2, lambda)
        feedback: *half
      - answer: slab(R_2 - R_1, lambda, sphere_area(R_1)/2)
        feedback: *flat
    solution:
      fr: |
        C’est le rapport de l’écart de température au flux, soit
        `hemisphere_shell(R_1, R_2, lambda)` : le double de la résistance d’une coque entière.
      en: |
        This is the temperature difference over the flow, that is
        `hemisphere_shell(R_1, R_2, lambda)`: twice the resistance of a whole shell.
