level: year-2
minutes: 55
skills: [balances, networks, symmetry]
title: {fr: Courant maximal dans un câble gainé, en: Largest current in a sheathed cable}
statement:
  fr: |
    Un câble rectiligne de longueur `L` est formé d’une âme de cuivre, de rayon `r_i` et de
    résistivité électrique `rho`, et d’une gaine de plastique, de rayon extérieur `r_e` et de
    conductivité thermique `lambda`. La gaine ne doit nulle part dépasser la température `T_f`.

    Un courant continu parcourt l’âme, dont la température `T_i` est uniforme et égale à celle de la
    face interne de la gaine. L’air est à `T_a` ; il reçoit de la face externe une puissance
    surfacique égale à `h` fois leur écart de température. On note `r` la distance à l’axe, `T` la
    température dans la gaine, et `Phi` le flux thermique qui la traverse sur la longueur `L`,
    compté vers l’extérieur.
  en: |
    A straight cable of length `L` has a copper core, of radius `r_i` and electrical resistivity
    `rho`, inside a plastic sheath of outer radius `r_e` and thermal conductivity `lambda`. No part
    of the sheath may exceed the temperature `T_f`.

    A direct current runs through the core, whose temperature `T_i` is uniform and equal to that of
    the inner face of the sheath. The air is at `T_a`; the outer face gives it a power per unit area
    of `h` times their temperature difference. Let `r` be the distance from the axis, `T` the
    temperature in the sheath, and `Phi` the heat flow through it over the length `L`, counted
    outwards.
diagram:
  alt:
    fr: Section du câble, avec l’âme de rayon `r_i` et la gaine de rayon `r_e`, dans l’air à `T_a`.
    en: Section of the cable, with the core of radius `r_i` and the sheath of radius `r_e`, in air at `T_a`.
  svg: |
    <svg viewBox="0 0 340 200" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round">
        <circle cx="160" cy="100" r="88" fill="#d9dde2"/>
        <circle cx="160" cy="100" r="52" fill="#f3c9a8"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M160 100 123 63" marker-end="url(#tip)"/>
        <path d="M160 100 222 38" marker-end="url(#tip)"/>
        <path d="M252 100h50" marker-end="url(#tip)"/>
      </g>
      <text x="132" y="95">r<tspan dy="4" font-size="12">i</tspan></text>
      <text x="213" y="70">r<tspan dy="4" font-size="12">e</tspan></text>
      <text x="160" y="132">T<tspan dy="4" font-size="12">i</tspan></text>
      <text x="160" y="176">λ</text>
      <text x="278" y="90">Φ</text>
      <text x="250" y="165">h</text>
      <text x="40" y="40">T<tspan dy="4" font-size="12">a</tspan></text>
    </svg>
data:
  r_i: 4.0 mm from 1.5 to 5.0 by 0.5
  r_e: 5.5 mm from 2.5 to 8.0 by 0.5
  L: 1.0 m from 1.5 to 5.0 by 0.5
  lambda: 0.2 W/(m*K) among 0.15 0.17 0.2 0.25
  h: 5.0 W/(m^2*K) from 5.0 to 15.0 by 1.0
  rho: 1.7e-8 ohm*m
  T_a: 293 K from 288 to 303 by 5
  T_f: 350 K from 340 to 365 by 5
variables:
  r: m
  Phi: W
  T_i: K
  T: {unit: K, of: r}
assume:
  - r_i < r < r_e
constraints:
  - r_e > r_i
  - T_f > T_a
  - 1.2 <= r_e/r_i <= 3
questions:
  - id: 1a
    prompt:
      fr: Décrire les conversions et les transferts d’énergie, de l’âme jusqu’à l’air.
      en: Describe how energy is converted and carried, from the core to the air.
    kind: text
    expected:
      fr: >-
        L’effet Joule convertit le travail électrique en énergie interne dans le cuivre. Cette
        énergie traverse la gaine par conduction, puis passe à l’air par conducto-convection. Le
        câble s’échauffe jusqu’à évacuer autant qu’il reçoit.
      en: >-
        The Joule effect turns electrical work into internal energy in the copper. That energy is
        conducted across the sheath, then carried off by convection in the air. The cable warms up
        until it sheds as much as it receives.
  - id: 1b
    prompt:
      fr: Quelles hypothèses permettent de dire que `T` ne dépend que de `r` ? On les adopte ensuite.
      en: Which assumptions make `T` depend on `r` alone? They hold from then on.
    multiple: true
    options:
      - text: {fr: Le régime est stationnaire., en: The state is steady.}
        right: true
      - text:
          fr: Le câble est très long devant son rayon.
          en: The cable is much longer than its radius.
        right: true
      - text:
          fr: Le milieu extérieur est le même tout autour du câble.
          en: The surroundings are the same all round the cable.
        right: true
      - text:
          fr: La gaine est très mince devant le rayon de l’âme.
          en: The sheath is much thinner than the radius of the core.
        feedback:
          fr: Les symétries ne dépendent pas de l’épaisseur de la gaine.
          en: The symmetries do not depend on the thickness of the sheath.
      - text:
          fr: La face externe est à la température de l’air.
          en: The outer face is at the temperature of the air.
        feedback:
          fr: Elle ne lui céderait alors plus rien.
          en: It would then give the air no heat.
    solution:
      fr: >-
        Chaque hypothèse élimine une variable : le temps, la position le long de l’axe, et l’angle
        autour de lui.
      en: "Each assumption removes one variable: time, position along the axis, and the angle around it."
  - id: 2a
    prompt:
      fr: Écrire la relation entre `Phi` et `diff(T, r)` dans la gaine.
      en: Write the relation between `Phi` and `diff(T, r)` in the sheath.
    kind: equation
    expected: fourier_flow(Phi, T, r, lambda, cylinder_area(r, L))
    mistakes:
      - answer: fourier_flow(Phi, T, r, lambda, disc_area(r))
        feedback:
          fr: Le flux est radial. Il traverse la surface latérale d’un cylindre, pas sa section.
          en: The flow is radial. It crosses the side of a cylinder, not its cross-section.
      - answer: fourier_flow(-Phi, T, r, lambda, cylinder_area(r, L))
        feedback:
          fr: Un flux sortant va avec une température qui décroît vers l’extérieur.
          en: An outward flow goes with a temperature that falls outwards.
    working:
      lines: optional
      unknowns:
        j:
          unit: W/m^2
          of: r
          domain: real
          label: {fr: "densité de flux thermique, vers l’extérieur", en: "heat flux density, outwards"}
      laws:
        - law: j = -lambda*diff(T, r)
          label: {fr: loi de Fourier, en: Fourier's law}
        - law: Phi = 2*pi*r*L*j
          label: {fr: flux et densité de flux, en: flow and flux density}
    solution:
      fr: >-
        Le flux traverse la surface latérale d’un cylindre de rayon `r`, où sa densité est
        uniforme : `Phi = 2*pi*r*L*j`. La loi de Fourier donne `j = -lambda*diff(T, r)`, donc
        `diff(T, r) = -Phi/(2*pi*lambda*L*r)`.
      en: >-
        The flow crosses the side of a cylinder of radius `r`, over which its density is uniform:
        `Phi = 2*pi*r*L*j`. Fourier's law gives `j = -lambda*diff(T, r)`, so
        `diff(T, r) = -Phi/(2*pi*lambda*L*r)`.
  - id: 2a-bis
    prompt:
      fr: En déduire l’équation différentielle du second ordre vérifiée par `T(r)`, où `Phi` ne figure plus.
      en: Deduce the second-order differential equation for `T(r)`, in which `Phi` no longer appears.
    kind: equation
    expected: steady_equation_cylindrical(T, r, lambda, 0)
    mistakes:
      - answer: steady_equation(T, r, lambda, 0)
        feedback:
          fr: C’est l’équation d’un mur plan. Ici, l’aire traversée augmente avec `r`.
          en: That is the equation of a plane wall. Here the area crossed grows with `r`.
      - answer: steady_equation_spherical(T, r, lambda, 0)
        feedback:
          fr: La géométrie est cylindrique, pas sphérique.
          en: The geometry is cylindrical, not spherical.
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
        - law: Phi = 2*pi*r*L*j
          label: {fr: flux et densité de flux, en: flow and flux density}
    solution:
      fr: >-
        La loi de Fourier donne `r*diff(T, r) = -Phi/(2*pi*lambda*L)`. Sans source et en régime
        stationnaire, le flux ne dépend pas de `r`. Le second membre est donc constant :
        `diff(r*diff(T, r), r) = 0`.
      en: >-
        Fourier's law gives `r*diff(T, r) = -Phi/(2*pi*lambda*L)`. With no source and in a steady
        state, the flow does not depend on `r`. So the right-hand side is constant:
        `diff(r*diff(T, r), r) = 0`.
  - id: 2b
    prompt:
      fr: Exprimer `T(r)` dans la gaine, à l’aide de `T_i` et de `Phi`.
      en: Express `T(r)` in the sheath, using `T_i` and `Phi`.
    points: 2
    expected: T = cylinder_profile(r, r_i, T_i, Phi, lambda, L)
    mistakes:
      - answer: cylinder_profile(r, r_i, T_i, -Phi, lambda, L)
        feedback:
          fr: La température doit décroître vers l’extérieur.
          en: The temperature must fall outwards.
      - answer: cylinder_profile(r, r_e, T_i, Phi, lambda, L)
        feedback:
          fr: C’est la face interne qui est à `T_i`.
          en: It is the inner face that is at `T_i`.
    working:
      lines: optional
      unknowns:
        j:
          unit: W/m^2
          of: r
          domain: real
          label: {fr: "densité de flux thermique, vers l’extérieur", en: "heat flux density, outwards"}
      laws:
        - law: Phi = 2*pi*r*L*j
          label: {fr: flux et densité de flux, en: flow and flux density}
    solution:
      fr: >-
        Le flux ne dépend pas de `r`, et l’on sépare les variables :
        `dT = -Phi*dr/(2*pi*lambda*L*r)`. On intègre depuis la face interne :
        `T - T(r_i) = -Phi*ln(r/r_i)/(2*pi*lambda*L)`, avec `T(r_i) = T_i`.
      en: >-
        The flow does not depend on `r`, so the variables separate:
        `dT = -Phi*dr/(2*pi*lambda*L*r)`. Integrate from the inner face:
        `T - T(r_i) = -Phi*ln(r/r_i)/(2*pi*lambda*L)`, with `T(r_i) = T_i`.
  - id: 3a
    prompt:
      fr: Exprimer la résistance thermique `R_th` de la gaine seule.
      en: Express the thermal resistance `R_th` of the sheath alone.
    kind: formula+number
    expected: R_th = cylinder_shell(r_i, r_e, lambda, L)
    mistakes:
      - answer: slab(r_e - r_i, lambda, cylinder_area(r_i, L))
        feedback:
          fr: La gaine est trop épaisse pour être traitée comme un mur plan.
          en: The sheath is too thick to be treated as a plane wall.
    working:
      lines: optional
      names: {T_1: T_i, T_2: T_s}
    solution:
      fr: >-
        Le flux est le même à travers tous les cylindres : `Phi = -2*pi*r*L*lambda*diff(T, r)`. On
        intègre d’une face à l’autre : `T_i - T_s = Phi*ln(r_e/r_i)/(2*pi*lambda*L)`. Or, par
        définition, `T_i - T_s = R_th*Phi`.
      en: >-
        The flow is the same through every cylinder: `Phi = -2*pi*r*L*lambda*diff(T, r)`. Integrate
        from one face to the other: `T_i - T_s = Phi*ln(r_e/r_i)/(2*pi*lambda*L)`. By definition,
        `T_i - T_s = R_th*Phi`.
  - id: 3b
    prompt:
      fr: Exprimer la résistance `R_cv` de l’échange entre la gaine et l’air.
      en: Express the resistance `R_cv` of the film between the sheath and the air.
    kind: formula+number
    expected: R_cv = film(h, cylinder_area(r_e, L))
    mistakes:
      - answer: film(h, cylinder_area(r_i, L))
        feedback:
          fr: L’air touche la face externe de la gaine.
          en: The air touches the outer face of the sheath.
    solution:
      fr: La conductance est le produit de `h` par l’aire de la face externe.
      en: The conductance is `h` times the area of the outer face.
  - id: 3c
    prompt:
      fr: Exprimer `T_i` à l’aide de `T_a` et de `Phi`.
      en: Express `T_i` using `T_a` and `Phi`.
    expected: T_i = upstream_temperature(T_a, Phi, series(R_th, R_cv))
    mistakes:
      - answer: upstream_temperature(T_a, Phi, parallel(R_th, R_cv))
        feedback:
          fr: Le même flux traverse la gaine, puis passe à l’air. Les résistances ne sont pas en parallèle.
          en: The same flow crosses the sheath, then enters the air. The resistances are not in parallel.
      - answer: upstream_temperature(T_a, Phi, R_th)
        feedback: &warm-face
          fr: La face externe est plus chaude que l’air. Il manque la résistance de cet échange.
          en: The outer face is warmer than the air. The resistance of that film is missing.
    solution:
      fr: Les deux résistances sont en série entre l’âme et l’air.
      en: The two resistances are in series between the core and the air.
  - id: 4a
    prompt:
      fr: Calculer la résistance électrique `R` de l’âme.
      en: Work out the electrical resistance `R` of the core.
    kind: number
    expected: R = wire_resistance(rho, L, disc_area(r_i))
    in: ohm
    mistakes:
      - answer: wire_resistance(rho, L, disc_area(r_e))
        feedback:
          fr: Le courant ne passe que dans le cuivre.
          en: The current runs only in the copper.
    solution:
      fr: Le courant circule le long de l’axe, à travers la section du cuivre.
      en: The current runs along the axis, through the cross-section of the copper.
  - id: 4b
    prompt:
      fr: Exprimer l’intensité maximale `I_max` que supporte le câble.
      en: Express the largest current `I_max` that the cable can carry.
    kind: formula+number
    number: {id: 4c}
    points: 2
    expected: I_max = current_for_power(heat_flow(T_f, T_a, series(R_th, R_cv)), R)
    in: A
    tolerance: 1%
    mistakes:
      - {answer: "current_for_power(heat_flow(T_f, T_a, R_th), R)", feedback: *warm-face}
      - answer: current_for_power(heat_flow(T_f, T_a, R_cv), R)
        feedback:
          fr: Le point le plus chaud de la gaine est sa face interne, pas sa face externe.
          en: The hottest part of the sheath is its inner face, not its outer one.
    solution:
      fr: >-
        Toute la puissance Joule traverse la gaine, dont la face interne atteint `T_f` la première.
        Comme `r_e` est inférieur au rayon critique `lambda/h`, une gaine un peu plus épaisse
        refroidirait mieux l’âme.
      en: >-
        All the Joule power crosses the sheath, whose inner face reaches `T_f` first. Since `r_e` is
        below the critical radius `lambda/h`, a slightly thicker sheath would cool the core better.
    plots:
      - caption:
          fr: Température du câble au courant maximal
          en: Temperature in the cable at the largest current
        x: r
        to: r_e
        x_in: mm
        in: K
        y_name: T
        y:
          - {y: T_f, to: r_i}
          - {y: "cylinder_profile(r, r_i, T_f, joule_power(R, I_max), lambda, L)", from: r_i}
  - id: 5
    edition: 2
    prompt:
      fr: >-
        Juste après la mise sous tension, la température `T(r, t)` de la gaine dépend du temps. Le
        plastique a une masse volumique `mu` et une capacité thermique massique `c`. Par un bilan
        sur une couche mince, établir l’équation vérifiée par `T(r, t)`. Écrire chaque loi utilisée
        sur sa propre ligne.
      en: >-
        Just after the current is switched on, the temperature `T(r, t)` of the sheath depends on
        time. The plastic has a density `mu` and a specific heat capacity `c`. From a balance on a
        thin layer, derive the equation that `T(r, t)` obeys. Write each law that you use on a line
        of its own.
    variables:
      t: s
      mu: kg/m^3
      c: J/(kg*K)
      T: {unit: K, of: [r, t]}
      Phi: {unit: W, of: [r, t], domain: real}
    kind: equation
    expected: heat_equation_cylindrical(T, r, t, mu, c, lambda, 0)
    points: 2
    working: required
    solution:
      fr: >-
        Le flux dépend maintenant du rayon, car la couche stocke de l’énergie :
        `mu*c*2*pi*r*L*dr*diff(T, t) = Phi(r, t) - Phi(r + dr, t)`. Avec `Phi = 2*pi*r*L*j`, il
        vient `mu*c*r*diff(T, t) = -diff(r*j, r)`. On y reporte la loi de Fourier,
        `j = -lambda*diff(T, r)`.
      en: >-
        The flow now depends on the radius, because the layer stores energy:
        `mu*c*2*pi*r*L*dr*diff(T, t) = Phi(r, t) - Phi(r + dr, t)`. With `Phi = 2*pi*r*L*j`, this
        gives `mu*c*r*diff(T, t) = -diff(r*j, r)`. Put in Fourier's law, `j = -lambda*diff(T, r)`.
