level: year-2
minutes: 30
skills: [balances, differential-equations, symmetry]
title: {fr: Température dans un fusible, en: Temperature inside a fuse wire}
statement:
  fr: |
    Un fusible est un fil cylindrique en {metal}, de rayon `R` très petit devant sa longueur, de
    conductivité électrique `sigma` et de conductivité thermique `lambda`. Il est parcouru par un
    courant continu d’intensité `I`, réparti uniformément dans sa section.

    Sa surface latérale est maintenue à la température `T_0`. Le régime est stationnaire, et la
    température `T(r)` ne dépend que de la distance `r` à l’axe.
  en: |
    A fuse is a cylindrical wire of {metal}, whose radius `R` is far smaller than its length. Its
    electrical conductivity is `sigma` and its thermal conductivity `lambda`. It carries a direct
    current `I`, spread evenly over its section.

    Its side is held at the temperature `T_0`. The state is steady, and the temperature `T(r)`
    depends only on the distance `r` from the axis.
diagram:
  alt:
    fr: Le fil, parcouru par le courant `I`, et sa section de rayon `R`, où `r` est la distance à l’axe.
    en: |
      The wire, carrying the current `I`, and its section of radius `R`, in which `r` is the
      distance from the axis.
  svg: |
    <svg viewBox="0 0 460 160" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <path d="M60 55h190a10 25 0 0 1 0 50H60z" fill="#d9dde2" stroke="#222" stroke-width="1.4"/>
      <ellipse cx="60" cy="80" rx="10" ry="25" fill="#eceff2" stroke="#222" stroke-width="1.4"/>
      <circle cx="370" cy="80" r="60" fill="#eceff2" stroke="#222" stroke-width="1.4"/>
      <circle cx="370" cy="80" r="36" fill="none" stroke="#222" stroke-dasharray="4 3"/>
      <path d="M10 80H60" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M370 80 412 38" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M370 80H334" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <text x="26" y="71">I</text>
      <text x="160" y="86">σ, λ</text>
      <text x="160" y="43">T<tspan dy="4" font-size="12" font-style="normal">0</tspan></text>
      <text x="412" y="64">R</text>
      <text x="354" y="97">r</text>
      <text x="438" y="32">T<tspan dy="4" font-size="12" font-style="normal">0</tspan></text>
    </svg>
data:
  I: 16 A among 10 12 16 20 25 32
  R: 0.25 mm from 0.20 to 0.50 by 0.01
  sigma: 4.8e6 S/m
  lambda: 35 W/(m*K)
together:
  metal:
    - {label: {fr: plomb, en: lead}, sigma: 4.8e6, lambda: 35}
    - {label: {fr: étain, en: tin}, sigma: 8.7e6, lambda: 67}
    - {label: {fr: zinc, en: zinc}, sigma: 1.7e7, lambda: 116}
variables:
  r: m
  T_0: K
  T: {unit: K, of: r}
constraints:
  - 4e7 A/m^2 <= j <= 1.5e8 A/m^2
assume:
  - r < R
questions:
  - id: a
    prompt:
      fr: Exprimer la densité de courant électrique `j` dans le fil.
      en: Express the electric current density `j` in the wire.
    kind: formula+number
    expected: j = current_density(I, disc_area(R))
    in: A/m^2
    mistakes:
      - answer: current_density(I, disc_area(R/2))
        feedback:
          fr: "`R` est le rayon du fil, et non son diamètre."
          en: "`R` is the radius of the wire, not its diameter."
    solution:
      fr: "Le courant est uniforme : on divise l’intensité par l’aire de la section."
      en: The current is uniform, so divide it by the area of the section.
  - id: b
    prompt:
      fr: |
        Exprimer la densité de flux thermique `j_th` à la distance `r` de l’axe, comptée vers
        l’extérieur.
      en: Express the heat flux density `j_th` at the distance `r` from the axis, counted outwards.
    let:
      source: joule_density(j, sigma)
    points: 2
    expected: j_th = cylinder_source_flux(r, source)
    symbols: [j, I, R, r, sigma]
    mistakes:
      - answer: slab_source_flux(r, source)
        feedback: &cylinder
          fr: C’est le résultat d’une plaque. Ici, la surface traversée grandit avec `r`.
          en: That is the result for a flat plate. Here the area crossed grows with `r`.
      - answer: cylinder_source_flux(R, source)*R/r
        feedback:
          fr: Seule la puissance dissipée à l’intérieur du rayon `r` traverse ce cylindre.
          en: Only the power released within the radius `r` crosses that cylinder.
    solution:
      fr: |
        L’effet Joule dégage `j^2/sigma` par unité de volume. En régime stationnaire, ce que produit
        le cylindre de rayon `r` sort par sa surface latérale : par unité de longueur,
        `2*pi*r*j_th = pi*r^2*j^2/sigma`.
      en: |
        Joule heating releases `j^2/sigma` per unit volume. In a steady state, what the cylinder of
        radius `r` produces leaves through its side: per unit length,
        `2*pi*r*j_th = pi*r^2*j^2/sigma`.
  - id: c
    prompt:
      fr: |
        Écrire l’équation de la chaleur dans le fil, sous la forme d’une équation différentielle du
        second ordre en `T(r)`.
      en: Write the heat equation in the wire, as a second-order differential equation for `T(r)`.
    kind: equation
    expected: steady_equation_cylindrical(T, r, lambda, source)
    mistakes:
      - answer: steady_equation(T, r, lambda, source)
        feedback: *cylinder
      - answer: steady_equation_cylindrical(T, r, lambda, -source)
        feedback:
          fr: L’effet Joule apporte de l’énergie au fil. Vérifiez son signe.
          en: Joule heating brings energy to the wire. Check its sign.
      - answer: fourier_law(j_th, T, r, lambda)
        score: 0.5
        feedback:
          fr: |
            Cette relation est juste, mais c’est une intégrale première. On demande l’équation du
            second ordre.
          en: This relation is true, but it is a first integral. The second-order equation is asked for.
    working:
      lines: optional
      names: {j: j_th}
      laws:
        - law: j_th = cylinder_source_flux(r, source)
          label: {fr: bilan d’énergie, en: energy balance}
    solution:
      fr: >-
        Une couche cylindrique de longueur `L` évacue la puissance qu’y dissipe le courant :
        `Phi(r + dr) - Phi(r) = j^2/sigma*2*pi*r*L*dr`. La loi de Fourier donne
        `Phi = -2*pi*r*L*lambda*diff(T, r)`, d’où `lambda*diff(r*diff(T, r), r) = -r*j^2/sigma`.
      en: >-
        A cylindrical layer of length `L` gives off the power that the current dissipates in it:
        `Phi(r + dr) - Phi(r) = j^2/sigma*2*pi*r*L*dr`. Fourier's law gives
        `Phi = -2*pi*r*L*lambda*diff(T, r)`, hence `lambda*diff(r*diff(T, r), r) = -r*j^2/sigma`.
  - id: d
    prompt:
      fr: Exprimer `T(r)`.
      en: Express `T(r)`.
    points: 2
    expected: T = heated_cylinder_profile(r, R, source, lambda, T_0)
    mistakes:
      - answer: heated_slab_profile(r, R, source, lambda, T_0)
        feedback: *cylinder
      - answer: heated_cylinder_profile(r, 0, source, lambda, T_0)
        feedback:
          fr: "`T_0` est la température en `r = R`."
          en: "`T_0` is the temperature at `r = R`."
    working: optional
    solution:
      fr: >-
        La loi de Fourier, `j_th = -lambda*diff(T, r)`, donne
        `diff(T, r) = -j^2*r/(2*sigma*lambda)`. On intègre : `T = A - j^2*r^2/(4*sigma*lambda)`. En
        surface, `T(R) = T_0`, donc `A = T_0 + j^2*R^2/(4*sigma*lambda)`.
      en: >-
        Fourier's law, `j_th = -lambda*diff(T, r)`, gives `diff(T, r) = -j^2*r/(2*sigma*lambda)`.
        Integrate: `T = A - j^2*r^2/(4*sigma*lambda)`. At the surface, `T(R) = T_0`, so
        `A = T_0 + j^2*R^2/(4*sigma*lambda)`.
    plots:
      - caption: {fr: Écart à la température de la surface, en: Excess over the surface temperature}
        x: r
        to: R
        x_in: mm
        y: heated_cylinder_profile(r, R, source, lambda, 0)
        y_name: Delta_T
        in: K
  - id: e
    prompt:
      fr: Exprimer la température maximale `T_max` dans le fil.
      en: Express the highest temperature `T_max` in the wire.
    expected: T_max = value_at(T, r, 0)
    mistakes:
      - answer: heated_slab_profile(0, R, source, lambda, T_0)
        feedback: *cylinder
    solution:
      fr: "Le profil est une parabole décroissante : son maximum est en `r = 0`."
      en: The profile is a falling parabola, so its maximum is at `r = 0`.
  - id: e-num
    prompt:
      fr: Calculer l’écart `Delta_T = T_max - T_0`.
      en: Calculate the difference `Delta_T = T_max - T_0`.
    kind: number
    expected: Delta_T = T_max - T_0
    at: {T_0: 20 °C}
    temperature: difference
    solution:
      fr: |
        L’écart est faible, car un métal conduit bien la chaleur. Un fusible fond parce que sa
        surface évacue mal la puissance, et non à cause de ce gradient interne.
      en: |
        The difference is small, because a metal conducts heat well. A fuse melts because its
        surface sheds the power poorly, not because of this inner gradient.
  - id: f
    prompt:
      fr: Où le fil est-il le plus chaud ?
      en: Where is the wire hottest?
    options:
      - text: {fr: Sur l’axe, en: On the axis}
        right: true
      - text: {fr: À la surface, en: At the surface}
        feedback:
          fr: La chaleur sort du fil, et elle va du chaud vers le froid.
          en: Heat leaves the wire, and it flows from hot to cold.
      - text: {fr: À mi-rayon, en: Halfway to the surface}
      - text: {fr: Sa température est exactement uniforme, en: Its temperature is exactly uniform}
        feedback:
          fr: Sans gradient de température, la puissance Joule ne pourrait pas sortir.
          en: With no temperature gradient, the Joule power could not get out.
    solution:
      fr: |
        Le flux est partout dirigé vers l’extérieur, donc la température décroît de l’axe à la
        surface.
      en: The flow points outwards everywhere, so the temperature falls from the axis to the surface.
