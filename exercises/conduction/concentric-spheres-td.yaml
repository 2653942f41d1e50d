level: year-2
minutes: 25
skills: [balances, symmetry]
title:
  fr: Conduction entre deux sphères concentriques
  en: Conduction between two concentric spheres
statement:
  fr: |
    Un matériau homogène, de masse volumique `mu`, de capacité thermique massique `c` et de
    conductivité thermique `lambda`, remplit l’espace entre deux sphères concentriques de rayons `a`
    et `b`. Il ne contient aucune source de chaleur.

    La face interne `r = a` est maintenue à `T_1`, la face externe `r = b` à `T_2`. La température
    `T` ne dépend que de la distance `r` au centre et du temps `t`.
  en: |
    A uniform material, of density `mu`, specific heat capacity `c` and thermal conductivity
    `lambda`, fills the space between two concentric spheres of radii `a` and `b`. It holds no heat
    source.

    The inner face `r = a` is held at `T_1`, and the outer face `r = b` at `T_2`. The temperature
    `T` depends only on the distance `r` from the centre and on the time `t`.
diagram:
  alt:
    fr: Une coquille sphérique en coupe, de rayon `a` à `T_1` et de rayon `b` à `T_2`.
    en: Section of a spherical shell, with radius `a` at `T_1` and radius `b` at `T_2`.
  svg: |
    <svg viewBox="0 0 300 200" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round">
        <circle cx="150" cy="100" r="90" fill="#f6e7a8"/>
        <circle cx="150" cy="100" r="50" fill="#fff"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M150 100 115 65" marker-end="url(#tip)"/>
        <path d="M150 100 214 36" marker-end="url(#tip)"/>
      </g>
      <text x="124" y="95">a</text>
      <text x="205" y="67">b</text>
      <text x="150" y="140">T<tspan dy="4" font-size="12" font-style="normal">1</tspan></text>
      <text x="240" y="168">T<tspan dy="4" font-size="12" font-style="normal">2</tspan></text>
      <text x="150" y="176">λ</text>
    </svg>
data:
  a: 5.0 cm from 3.0 to 9.0 by 1.0
  b: 8.0 cm from 6.0 to 16.0 by 1.0
  lambda: 0.040 W/(m*K) from 0.030 to 0.060 by 0.005
  T_1: 80 °C from 50 to 95 by 5
  T_2: 20 °C from 10 to 25 by 5
variables:
  r: m
  t: s
  mu: kg/m^3
  c: J/(kg*K)
  T: {unit: K, of: [r, t]}
assume:
  - a < r < b
constraints:
  - b > a
  - T_1 > T_2
  - 1.3 <= b/a <= 3
  - b != 2*a
questions:
  - id: 1
    prompt:
      fr: >-
        Par un bilan d’énergie sur une coquille mince, établir l’équation aux dérivées partielles
        vérifiée par `T(r, t)`.
      en: >-
        From an energy balance on a thin shell, find the partial differential equation that
        `T(r, t)` obeys.
    kind: equation
    points: 2
    expected: heat_equation_spherical(T, r, t, mu, c, lambda, 0)
    mistakes:
      - answer: heat_equation(T, r, t, mu, c, lambda, 0)
        feedback:
          fr: C’est l’équation en géométrie plane. Ici, l’aire traversée dépend de `r`.
          en: That is the plane equation. Here the area crossed depends on `r`.
      - answer: heat_equation_cylindrical(T, r, t, mu, c, lambda, 0)
        feedback:
          fr: >-
            C’est l’équation en géométrie cylindrique. Comment l’aire d’une sphère dépend-elle de
            son rayon ?
          en: That is the cylindrical equation. How does the area of a sphere depend on its radius?
    working: optional
    solution:
      fr: >-
        La coquille mince stocke la différence des flux qui traversent ses deux faces :
        `mu*c*4*pi*r^2*dr*diff(T, t) = Phi(r, t) - Phi(r + dr, t)`. L’aire dépend du rayon et reste
        donc sous la dérivée : avec `Phi = 4*pi*r^2*j`, on obtient
        `mu*c*r^2*diff(T, t) = -diff(r^2*j, r)`. Enfin, d’après la loi de Fourier,
        `j = -lambda*diff(T, r)`.
      en: >-
        The thin shell stores the difference between the flows through its two faces:
        `mu*c*4*pi*r^2*dr*diff(T, t) = Phi(r, t) - Phi(r + dr, t)`. The area depends on the radius,
        so it stays under the derivative: with `Phi = 4*pi*r^2*j`, we get
        `mu*c*r^2*diff(T, t) = -diff(r^2*j, r)`. Lastly, by Fourier's law, `j = -lambda*diff(T, r)`.
  - id: 2a
    prompt:
      fr: Le régime est désormais stationnaire. Exprimer la température `T` en fonction de `r`.
      en: From now on the state is steady. Express the temperature `T` as a function of `r`.
    points: 2
    expected: T = sphere_profile(r, a, b, T_1, T_2)
    mistakes:
      - answer: slab_profile(r - a, b - a, T_1, T_2)
        feedback:
          fr: Un profil affine ne conserve pas le flux, car l’aire traversée augmente avec `r`.
          en: A straight profile does not conserve the flow, since the area crossed grows with `r`.
      - answer: sphere_profile(r, a, b, T_2, T_1)
        feedback:
          fr: C’est la face interne qui est à `T_1`.
          en: It is the inner face that is at `T_1`.
    working:
      lines: optional
      unknowns:
        j:
          unit: W/m^2
          of: r
          domain: real
          label: {fr: "densité de flux thermique, vers l’extérieur", en: "heat flux density, outwards"}
        Phi:
          unit: W
          domain: real
          label: {fr: "flux thermique, vers l’extérieur", en: "heat flow, outwards"}
      laws:
        - law: j = -lambda*diff(T, r)
          label: {fr: loi de Fourier, en: Fourier's law}
        - law: Phi = 4*pi*r^2*j
          label: {fr: flux et densité de flux, en: flow and flux density}
    solution:
      fr: >-
        En régime stationnaire, `diff(r^2*diff(T, r), r) = 0`. Deux intégrations donnent
        `T = A + B/r`. Les faces imposent `T(a) = T_1` et `T(b) = T_2`, d’où, par différence,
        `B = (T_1 - T_2)*a*b/(b - a)`, puis `A = T_1 - (T_1 - T_2)*b/(b - a)`.
      en: >-
        In a steady state, `diff(r^2*diff(T, r), r) = 0`. Integrating twice gives `T = A + B/r`. The
        faces require `T(a) = T_1` and `T(b) = T_2`, and so, by subtraction,
        `B = (T_1 - T_2)*a*b/(b - a)`, and then `A = T_1 - (T_1 - T_2)*b/(b - a)`.
    plots:
      - caption: {fr: Température dans la coquille, en: Temperature in the shell}
        x: r
        from: a
        to: b
        x_in: cm
        y: T
        in: °C
  - id: 2b
    prompt:
      fr: Exprimer la puissance `P_t` qui traverse la coquille sphérique entière, comptée vers l’extérieur.
      en: Express the power `P_t` that crosses the whole spherical shell, counted outwards.
    kind: formula+number
    expected: P_t = heat_flow(T_1, T_2, sphere_shell(a, b, lambda))
    mistakes:
      - answer: heat_flow(T_1, T_2, slab(b - a, lambda, sphere_area(a)))
        feedback: &flat
          fr: C’est le résultat d’un mur plan, qui ne vaut que pour une coquille très mince.
          en: That is the result for a plane wall, which holds only for a very thin shell.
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
        - law: P_t = 4*pi*r^2*j
          label: {fr: flux et densité de flux, en: flow and flux density}
    solution:
      fr: >-
        On dérive le profil : `diff(T, r) = -(T_1 - T_2)*a*b/((b - a)*r^2)`. La loi de Fourier donne
        `j = -lambda*diff(T, r)`, et la puissance vaut `P_t = 4*pi*r^2*j`. Elle ne dépend pas de
        `r`, comme l’exige le régime stationnaire.
      en: >-
        Differentiate the profile: `diff(T, r) = -(T_1 - T_2)*a*b/((b - a)*r^2)`. Fourier's law
        gives `j = -lambda*diff(T, r)`, and the power is `P_t = 4*pi*r^2*j`. It does not depend on
        `r`, as the steady state requires.
  - id: 2c
    prompt:
      fr: >-
        Exprimer la résistance thermique `R_t` de la coquille entière, en fonction de ses rayons et
        de `lambda`.
      en: Express the thermal resistance `R_t` of the whole shell, in terms of its radii and `lambda`.
    kind: formula+number
    expected: R_t = required_resistance(T_1, T_2, P_t)
    symbols: [a, b, lambda]
    mistakes:
      - {answer: "slab(b - a, lambda, sphere_area(a))", feedback: *flat}
    solution:
      fr: >-
        On divise l’écart de température par la puissance. Pour une coquille mince, on retrouve un
        mur plan d’aire `4*pi*a^2`.
      en: >-
        Divide the temperature difference by the power. A thin shell gives back a plane wall of area
        `4*pi*a^2`.
