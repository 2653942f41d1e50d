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
    solution:
      fr: >-
        Le flux sortant d’une sphère de rayon `r` vaut `-4*pi*r^2*lambda*diff(T, r)`. La différence
        entre ce qui entre dans une coquille mince et ce qui en sort l’échauffe ; on divise ce bilan
        par son volume.
      en: >-
        The flow out of a sphere of radius `r` is `-4*pi*r^2*lambda*diff(T, r)`. The difference
        between what enters a thin shell and what leaves it warms it; divide this balance by its
        volume.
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
    solution:
      fr: >-
        Le produit `r^2*diff(T, r)` est constant, donc la température est une fonction affine de
        `1/r`. Les températures des deux faces fixent les deux constantes.
      en: >-
        The product `r^2*diff(T, r)` is constant, so the temperature is an affine function of `1/r`.
        The temperatures of the two faces fix the two constants.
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
    solution:
      fr: >-
        On multiplie la densité de flux de Fourier par l’aire `4*pi*r^2`. Le résultat ne dépend pas
        de `r`, puisque rien ne s’accumule.
      en: >-
        Multiply Fourier's flux density by the area `4*pi*r^2`. The result does not depend on `r`,
        since nothing builds up.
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
