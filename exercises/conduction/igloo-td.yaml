level: year-2
minutes: 30
skills: [balances, symmetry]
title: {fr: Épaisseur des murs d’un igloo, en: Wall thickness of an igloo}
statement:
  fr: |
    On étudie d’abord une coquille sphérique entière, de rayons intérieur `a` et extérieur `b`,
    faite de neige légère de masse volumique `rho`, de capacité thermique massique `c` et de
    conductivité thermique `lambda`. Sa face interne est à `T_1`, sa face externe à `T_2`. La
    température `T` ne dépend que de la distance `r` au centre et du temps `t`.

    Un igloo est la moitié d’une telle coquille, posée sur un sol parfaitement isolant. Ses
    occupants dégagent en tout la puissance `P`. On confond la température de chaque face avec celle
    de l’air voisin, et l’on ignore la fonte de la neige et le renouvellement de l’air.
  en: |
    Consider first a whole spherical shell, of inner radius `a` and outer radius `b`, made of light
    snow of density `rho`, specific heat capacity `c` and thermal conductivity `lambda`. Its inner
    face is at `T_1` and its outer face at `T_2`. The temperature `T` depends only on the distance
    `r` from the centre and on the time `t`.

    An igloo is half of such a shell, standing on a perfectly insulating floor. Its occupants give
    off a total power `P`. Each face is taken to be at the temperature of the air next to it;
    melting and air renewal are ignored.
diagram:
  alt:
    fr: L’igloo en coupe, de rayons `a` et `b` et d’épaisseur `e`, à `T_1` dedans et `T_2` dehors.
    en: Section of the igloo, of radii `a` and `b` and thickness `e`, at `T_1` inside and `T_2` outside.
  svg: |
    <svg viewBox="0 0 360 195" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round">
        <path d="M40 155a140 140 0 0 1 280 0h-30a110 110 0 0 0-220 0z" fill="#e3f0f7"/>
        <path d="M15 155h330v10H15z" fill="#d9dde2"/>
        <path d="M290 168v8m0-4h30m0-4v8" fill="none"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M180 155 102 77" marker-end="url(#tip)"/>
        <path d="M180 155 279 56" marker-end="url(#tip)"/>
      </g>
      <text x="130" y="125">a</text>
      <text x="232" y="124">b</text>
      <text x="180" y="80">T<tspan dy="4" font-size="12" font-style="normal">1</tspan></text>
      <text x="320" y="45">T<tspan dy="4" font-size="12" font-style="normal">2</tspan></text>
      <text x="180" y="36">λ</text>
      <text x="305" y="189">e</text>
      <text x="180" y="128">P</text>
    </svg>
data:
  a: 1.0 m from 1.1 to 1.8
  lambda: 0.05 W/(m*K) from 0.05 to 0.12
  P: 100 W from 100 to 300 by 20
  T_1: 10 °C from 0 to 10 by 2
  T_2: -20 °C from -35 to -15 by 5
variables:
  r: m
  t: s
  b: m
  rho: kg/m^3
  c: J/(kg*K)
  T: {unit: K, of: [r, t]}
assume:
  - a < r < b
  - a < b
  - P > 2*pi*lambda*a*(T_1 - T_2)
constraints:
  - T_1 > T_2
  - 3 <= P/(2*pi*lambda*a*(T_1 - T_2)) <= 12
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
    expected: heat_equation_spherical(T, r, t, rho, c, lambda, 0)
    mistakes:
      - answer: heat_equation(T, r, t, rho, c, lambda, 0)
        feedback:
          fr: C’est l’équation en géométrie plane. Ici, l’aire traversée dépend de `r`.
          en: That is the plane equation. Here the area crossed depends on `r`.
      - answer: heat_equation_cylindrical(T, r, t, rho, c, lambda, 0)
        feedback:
          fr: >-
            C’est l’équation en géométrie cylindrique. Comment l’aire d’une sphère dépend-elle de
            son rayon ?
          en: That is the cylindrical equation. How does the area of a sphere depend on its radius?
    working: optional
    solution:
      fr: >-
        Entre deux sphères voisines, la neige stocke ce qui entre, moins ce qui sort :
        `rho*c*4*pi*r^2*dr*diff(T, t) = Phi(r, t) - Phi(r + dr, t)`. Le flux vaut
        `Phi = 4*pi*r^2*j`, avec `j = -lambda*diff(T, r)`. Donc
        `rho*c*r^2*diff(T, t) = lambda*diff(r^2*diff(T, r), r)`.
      en: >-
        Between two neighbouring spheres, the snow stores what enters less what leaves:
        `rho*c*4*pi*r^2*dr*diff(T, t) = Phi(r, t) - Phi(r + dr, t)`. The flow is `Phi = 4*pi*r^2*j`,
        with `j = -lambda*diff(T, r)`. So `rho*c*r^2*diff(T, t) = lambda*diff(r^2*diff(T, r), r)`.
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
  - id: 2b
    prompt:
      fr: Exprimer la puissance `P_t` qui traverse la coquille sphérique entière, comptée vers l’extérieur.
      en: Express the power `P_t` that crosses the whole spherical shell, counted outwards.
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
  - id: 3a
    prompt:
      fr: >-
        Calculer la résistance thermique minimale `R_min` de l’igloo pour que ses occupants y
        maintiennent `T_1`.
      en: >-
        Work out the least thermal resistance `R_min` that the igloo needs for its occupants to keep
        it at `T_1`.
    kind: number
    expected: R_min = required_resistance(T_1, T_2, P)
    solution:
      fr: En régime stationnaire, toute la puissance des occupants traverse le mur.
      en: In a steady state all the power of the occupants crosses the wall.
  - id: 3b
    prompt:
      fr: >-
        Exprimer l’épaisseur minimale `e` du mur de l’igloo, de rayon intérieur `a`, sans la
        supposer petite.
      en: >-
        Express the least thickness `e` of the wall of the igloo, whose inner radius is `a`, without
        assuming that it is small.
    kind: formula+number
    number: {id: 3c}
    points: 2
    expected: e = hemisphere_thickness(R_min, a, lambda)
    in: cm
    mistakes:
      - answer: hemisphere_thickness(2*R_min, a, lambda)
        feedback:
          fr: L’igloo n’est qu’une demi-coquille, et rien ne passe par le sol.
          en: The igloo is only half a shell, and nothing goes through the floor.
      - {answer: "slab_thickness(R_min, lambda, sphere_area(a)/2)", feedback: *flat}
      - answer: a + hemisphere_thickness(R_min, a, lambda)
        feedback:
          fr: C’est le rayon extérieur. On demande l’épaisseur.
          en: That is the outer radius. The thickness is asked for.
    solution:
      fr: >-
        Une demi-coquille laisse passer la moitié du flux, donc sa résistance est `2*R_t`. On
        l’égale à `R_min`, avec `b = a + e`, puis on isole `e`.
      en: >-
        Half a shell lets half the flow through, so its resistance is `2*R_t`. Set this equal to
        `R_min`, with `b = a + e`, and solve for `e`.
    plots:
      - caption:
          fr: Température dans le mur de l’igloo
          en: Temperature in the wall of the igloo
        x: r
        from: a
        to: a + e
        y: sphere_profile(r, a, a + e, T_1, T_2)
        y_name: T
        in: °C
