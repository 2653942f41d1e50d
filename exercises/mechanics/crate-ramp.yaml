level: year-1
minutes: 45
skills: [vectors, balances, sketching]
title: {fr: Caisse lancée sur une rampe, en: A crate sent up a ramp}
statement:
  fr: |
    À la date `t = 0`, une caisse de masse `m` est lancée à la vitesse `v_0` vers le haut d’une
    longue rampe, inclinée de l’angle `alpha` sur l’horizontale. La rampe est fixe dans un
    référentiel galiléen, où la pesanteur a l’intensité `g`.

    Le frottement suit les lois de Coulomb, avec un même coefficient `f` au repos et en glissement :
    quand la caisse glisse, la réaction tangentielle s’oppose à la vitesse, et sa norme vaut `f`
    fois celle de la réaction normale. Au repos, elle ne peut dépasser cette valeur.

    Le vecteur `u_x` suit la pente vers le haut. Le vecteur `u_y` lui est normal, dirigé de la rampe
    vers la caisse.
  en: |
    At the time `t = 0`, a crate of mass `m` is sent at the speed `v_0` up a long ramp, at the angle
    `alpha` to the horizontal. The ramp is fixed in an inertial frame, where gravity has the
    strength `g`.

    Friction follows Coulomb's laws, with one coefficient `f` at rest and in sliding: while the
    crate slides, friction opposes its velocity, and its norm is `f` times that of the normal force.
    At rest, it cannot exceed that value.

    The vector `u_x` points up the slope. The vector `u_y` is normal to it, from the ramp towards
    the crate.
diagram:
  alt:
    fr: >-
      Une caisse monte une rampe d’angle `alpha`. Le vecteur `u_x` suit la pente, et `u_y` lui est
      normal.
    en: >-
      A crate goes up a ramp of angle `alpha`. The vector `u_x` follows the slope, and `u_y` is
      normal to it.
  svg: |
    <svg viewBox="0 0 420 200" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M50 175 378.9 55.3 378.9 175z" fill="#d9dde2"/>
        <path d="M106.4 154.5 147.7 139.4 137.5 111.2 96.1 126.3z" fill="#ebbfaa"/>
        <path d="M142.6 125.3 195.2 106.2" marker-end="url(#tip)"/>
        <path d="M165.7 90.7h10m-3-2.5 3 2.5-3 2.5" stroke-width="0.9"/>
        <path d="M190 175A140 140 0 0 0 181.6 127.1" stroke-width="1"/>
        <path d="M258.6 75.7 300.9 60.3" marker-end="url(#tip)"/>
        <path d="M258.6 75.7 243.2 33.4" marker-end="url(#tip)"/>
        <path d="M307.3 41.3h10m-3-2.5 3 2.5-3 2.5" stroke-width="0.9"/>
        <path d="M222.4 36h10m-3-2.5 3 2.5-3 2.5" stroke-width="0.9"/>
        <path d="M50 30 50 70" marker-end="url(#tip)"/>
        <path d="M60 44h10m-3-2.5 3 2.5-3 2.5" stroke-width="0.9"/>
      </g>
      <text x="172.7" y="102.7">v<tspan dy="4" font-size="11">0</tspan></text>
      <text x="121.8" y="138.2">m</text>
      <text x="202" y="157">α</text>
      <text x="314.3" y="53.3">u<tspan dy="4" font-size="11">x</tspan></text>
      <text x="229.4" y="48">u<tspan dy="4" font-size="11">y</tspan></text>
      <text x="64" y="56">g</text>
    </svg>
basis: [u_x, u_y]
data:
  m: 12 kg from 8 to 20
  alpha: 25 ° from 20 to 35
  f: 0.25 from 0.16 to 0.40
  v_0: 4.0 m/s from 3.0 to 6.0
  g: 9.81 m/s^2
variables:
  t: s
let:
  rising: slope_acceleration(g, alpha, f)
  falling: slope_acceleration(g, alpha, -f)
  stop: -v_0/rising
assume:
  - alpha < pi/2
constraints:
  - 1.7*f < tan(alpha) < 2.3*f
questions:
  - id: 1
    prompt:
      fr: Exprimer le poids `P` de la caisse sur les vecteurs `u_x` et `u_y`.
      en: Express the weight `P` of the crate on the vectors `u_x` and `u_y`.
    kind: vector
    expected: P = -m*g*sin(alpha)*u_x - m*g*cos(alpha)*u_y
    mistakes:
      - answer: -m*g*cos(alpha)*u_x - m*g*sin(alpha)*u_y
        feedback:
          fr: Vérifiez vos projections sur une rampe horizontale, où le poids est normal à la rampe.
          en: Check your projections on a level ramp, where the weight is normal to the ramp.
      - answer: m*g*sin(alpha)*u_x - m*g*cos(alpha)*u_y
        feedback:
          fr: Le poids tire la caisse vers le bas de la pente.
          en: The weight pulls the crate down the slope.
    solution:
      fr: >-
        La verticale descendante fait l’angle `alpha` avec `-u_y`. Les deux composantes sont
        négatives : le poids plaque la caisse sur la rampe et la tire vers le bas.
      en: >-
        The downward vertical makes the angle `alpha` with `-u_y`. Both components are negative: the
        weight presses the crate on the ramp and pulls it down the slope.
  - id: 2
    prompt:
      fr: >-
        Établir l’expression de la composante `a_1` de l’accélération selon `u_x`, pendant la
        montée.
      en: Derive the component `a_1` of the acceleration along `u_x`, on the way up.
    kind: formula+number
    expected: a_1 = slope_acceleration(g, alpha, f)
    points: 2
    working:
      lines: optional
      unknowns:
        a: {unit: m/s^2, vector: true, label: {fr: accélération, en: acceleration}}
        R: {unit: N, vector: true, label: {fr: réaction totale de la rampe, en: whole force of the ramp}}
        vec_N: {unit: N, vector: true, label: {fr: sa partie normale, en: its normal part}}
        vec_T: {unit: N, vector: true, label: {fr: sa partie tangentielle, en: its tangential part}}
        x: {unit: m, of: t, domain: real, label: {fr: abscisse de la caisse, en: abscissa of the crate}}
      laws:
        - law: a_1 = diff(x,t,2)
          label: {fr: accélération, en: acceleration}
        - law: a = a_1*u_x
          label: {fr: accélération, en: acceleration}
        - law: vec_N = N*u_y
          label: {fr: réaction de la rampe, en: force of the ramp}
        - law: vec_T = -T*u_x
          label: {fr: réaction de la rampe, en: force of the ramp}
        - law: R = vec_N + vec_T
          label: {fr: réaction de la rampe, en: force of the ramp}
    mistakes:
      - answer: slope_acceleration(g, alpha, -f)
        feedback:
          fr: À la montée, le frottement est dirigé vers le bas de la pente.
          en: On the way up, friction points down the slope.
      - answer: -g*(sin(alpha) + f)
        only: formula
        feedback:
          fr: Sur une pente, la réaction normale ne compense qu’une composante du poids.
          en: On a slope, the normal force balances only one component of the weight.
    solution:
      fr: >-
        La caisse ne quitte pas la rampe, donc `N = m*g*cos(alpha)`. Elle glisse vers le haut : le
        frottement, dirigé vers le bas, vaut `T = f*N`. Selon la pente,
        `m*a_1 = -m*g*sin(alpha) - T`, d’où `a_1 = -g*(sin(alpha) + f*cos(alpha))`.
      en: >-
        The crate stays on the ramp, so `N = m*g*cos(alpha)`. It slides upwards, so friction points
        down and is `T = f*N`. Along the slope, `m*a_1 = -m*g*sin(alpha) - T`, whence
        `a_1 = -g*(sin(alpha) + f*cos(alpha))`.
  - id: 3
    prompt:
      fr: Exprimer la distance `d` que la caisse parcourt sur la rampe avant de s’arrêter.
      en: Express the distance `d` that the crate covers along the ramp before it stops.
    kind: formula+number
    expected: d = stopping_distance(v_0, -a_1)
    mistakes:
      - answer: stopping_distance(v_0, g*sin(alpha))
        feedback:
          fr: >-
            Le frottement travaille : l’énergie mécanique ne se conserve pas.
          en: Friction does work, so mechanical energy is not conserved.
      - answer: -v_0^2/a_1
        feedback:
          fr: La caisse ne garde pas sa vitesse initiale pendant toute la montée.
          en: The crate does not keep its initial speed all the way up.
    solution:
      fr: >-
        La résultante des forces est constante. Entre le lancer et l’arrêt, le théorème de l’énergie
        cinétique s’écrit `-m*v_0^2/2 = m*a_1*d`.
      en: >-
        The net force is constant. From the launch to the stop, the work-energy theorem reads
        `-m*v_0^2/2 = m*a_1*d`.
  - id: 4
    prompt:
      fr: >-
        Quelle inégalité `f` et `alpha` doivent-ils vérifier pour que la caisse redescende après son
        arrêt ?
      en: What inequality must `f` and `alpha` satisfy for the crate to slide back after it stops?
    kind: inequality
    expected: f < tan(alpha)
    mistakes:
      - answer: f > tan(alpha)
        feedback:
          fr: C’est la condition pour que la caisse reste immobile.
          en: That is the condition for the crate to stay at rest.
      - answer: f < sin(alpha)
        feedback:
          fr: Le frottement maximal est proportionnel à la réaction normale, et non au poids.
          en: The greatest friction is proportional to the normal force, not to the weight.
    solution:
      fr: >-
        Pour retenir la caisse, il faudrait un frottement de norme `m*g*sin(alpha)`. Or il ne peut
        dépasser `f*m*g*cos(alpha)`. Ici la tangente de l’angle vaut {tan(alpha)}, donc la caisse
        redescend.
      en: >-
        To hold the crate, friction would need the norm `m*g*sin(alpha)`. But it cannot exceed
        `f*m*g*cos(alpha)`. Here the tangent of the angle is {tan(alpha)}, so the crate slides back.
  - id: 5
    define:
      t_1: -v_0/a_1
    prompt:
      fr: >-
        La caisse s’arrête à la date `t_1`, puis redescend. Exprimer la composante `v_x` de sa
        vitesse selon `u_x` à la date `t`, en distinguant les cas `t < t_1` et `t > t_1`.
      en: >-
        The crate stops at the time `t_1`, then slides back. Express the component `v_x` of its
        velocity along `u_x` at the time `t`, in the two cases `t < t_1` and `t > t_1`.
    expected: v_x = accelerated_speed(t, a_1, v_0) if t < t_1; falling*(t - t_1) otherwise
    points: 2
    solution:
      fr: >-
        À la montée, on intègre `a_1` à partir de `v_0`. À la descente, le frottement change de
        sens, et l’accélération devient `-g*(sin(alpha) - f*cos(alpha))`, soit {falling in m/s^2}.
        On l’intègre à partir d’une vitesse nulle, à la date {t_1 in s}.
      en: >-
        On the way up, integrate `a_1` from `v_0`. On the way down friction is reversed, and the
        acceleration becomes `-g*(sin(alpha) - f*cos(alpha))`, that is {falling in m/s^2}. Integrate
        it from rest, at the time {t_1 in s}.
  - id: 6
    prompt:
      fr: >-
        Tracer cette composante de la vitesse en fonction du temps, de la date 0 à la date `2*t_1`.
      en: Sketch that component of the velocity against time, from the time 0 to the time `2*t_1`.
    points: 2
    sketch:
      x: t
      to: 2*stop
      x_in: s
      y:
        - {y: "accelerated_speed(t, rising, v_0)", to: stop}
        - {y: falling*(t - stop), from: stop}
      y_name: v_x
      levels: [v_0, -v_0]
      in: m/s
    solution:
      fr: >-
        Ce sont deux segments décroissants, qui se rejoignent à vitesse nulle. Le second est moins
        incliné : le frottement s’ajoutait à l’effet du poids, et il s’en retranche à la descente.
      en: >-
        There are two falling straight lines, which meet at zero velocity. The second is less steep:
        friction added to the effect of the weight on the way up, and works against it on the way
        down.
