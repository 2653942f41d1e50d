level: year-1
minutes: 40
skills: [vectors, differential-equations, sketching]
title: {fr: Lancer du poids, en: Putting the shot}
statement:
  fr: |
    À la date `t = 0`, une athlète lâche un poids de masse `m` à la hauteur `h` au-dessus du sol
    horizontal, avec une vitesse de norme `v_0` inclinée de l’angle `alpha` au-dessus de
    l’horizontale. On assimile le poids à un point M, soumis à la seule pesanteur, d’intensité `g`.
    Le référentiel du stade est galiléen.

    L’origine O est au sol, à la verticale du point de lâcher. L’abscisse `x` se compte selon `u_x`,
    horizontal et dans le sens du lancer, et l’altitude `z` selon `u_z`, vertical et vers le haut.
  en: |
    At the time `t = 0`, an athlete releases a shot of mass `m` at the height `h` above level
    ground, with a speed `v_0` and at the angle `alpha` above the horizontal. The shot is treated as
    a point M, subject only to gravity, of strength `g`. The frame of the stadium is inertial.

    The origin O is on the ground, straight below the point of release. The abscissa `x` runs along
    `u_x`, horizontal and in the direction of the throw, and the height `z` along `u_z`, vertical
    and upwards.
diagram:
  alt:
    fr: Le poids part de la hauteur `h`, sous l’angle `alpha`, et retombe au sol à l’abscisse `D`.
    en: The shot leaves from the height `h`, at the angle `alpha`, and lands at the abscissa `D`.
  svg: |
    <svg viewBox="0 0 420 200" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M30 170h360v8H30z" fill="#d9dde2" stroke="none"/>
        <path d="M60 170 405 170" marker-end="url(#tip)"/>
        <path d="M60 170 60 15" marker-end="url(#tip)"/>
        <path d="M60 120Q210 -6 370 170" stroke-dasharray="4 3" stroke-width="1"/>
        <path d="M60 120h70" stroke-dasharray="4 3" stroke-width="1"/>
        <path d="M60 120 121.3 68.6" marker-end="url(#tip)"/>
        <path d="M102 120A42 42 0 0 0 92.2 93" stroke-width="1"/>
        <circle cx="60" cy="120" r="5" fill="#ebbfaa"/>
        <path d="M42 145 42 170" stroke-width="1" marker-end="url(#tip)"/>
        <path d="M42 145 42 120" stroke-width="1" marker-end="url(#tip)"/>
        <path d="M97 50h10m-3-2.5 3 2.5-3 2.5" stroke-width="0.9"/>
        <path d="M370 25 370 65" marker-end="url(#tip)"/>
        <path d="M380 39h10m-3-2.5 3 2.5-3 2.5" stroke-width="0.9"/>
      </g>
      <text x="30" y="150">h</text>
      <text x="113" y="108">α</text>
      <text x="104" y="62">v<tspan dy="4" font-size="11">0</tspan></text>
      <text x="56" y="194">O</text>
      <text x="402" y="190">x</text>
      <text x="47" y="22">z</text>
      <text x="370" y="195">D</text>
      <text x="384" y="51">g</text>
    </svg>
basis: [u_x, u_z]
data:
  m: 4.00 kg
  v_0: 12.0 m/s from 10.0 to 13.5
  alpha: 38 ° from 30 to 42
  h: 2.00 m from 1.80 to 2.20 by 0.05
  H: 3.0 m from 2.6 to 3.4
  g: 9.81 m/s^2
variables:
  t: s
  x: m
  z: {unit: m, domain: real}
define:
  vec_g: -g*u_z
let:
  climb: v_0*sin(alpha)
  energy: kinetic_energy(m, v_0) - m*g*accelerated_position(t, -g, climb, 0)
assume:
  - alpha < pi/2
constraints:
  - z_S - H > 50 cm
questions:
  - id: 1
    prompt:
      fr: Établir l’expression du vecteur vitesse `v` du poids à la date `t`.
      en: Derive the velocity vector `v` of the shot at the time `t`.
    kind: vector
    expected: v = v_0*cos(alpha)*u_x + accelerated_speed(t, -g, climb)*u_z
    points: 2
    working:
      lines: optional
      unknowns:
        a: {unit: m/s^2, vector: true, of: t, label: {fr: accélération, en: acceleration}}
        v: {unit: m/s, vector: true, of: t, label: {fr: vitesse, en: velocity}}
      laws:
        - law: m*a = m*vec_g
          label: {fr: principe fondamental de la dynamique, en: Newton's second law}
        - law: a = diff(v,t)
          label: {fr: accélération, en: acceleration}
        - law: v_x(0) = v_0*cos(alpha)
          label: {fr: condition initiale, en: initial condition}
        - law: v_z(0) = v_0*sin(alpha)
          label: {fr: condition initiale, en: initial condition}
    mistakes:
      - answer: v_0*sin(alpha)*u_x + accelerated_speed(t, -g, v_0*cos(alpha))*u_z
        feedback:
          fr: >-
            L’angle est compté depuis l’horizontale : vérifiez vos projections pour un angle nul.
          en: >-
            The angle is measured from the horizontal: check your projections with an angle of zero.
      - answer: v_0*cos(alpha)*u_x + accelerated_speed(t, g, climb)*u_z
        feedback:
          fr: L’axe vertical est dirigé vers le haut, et la pesanteur vers le bas.
          en: The vertical axis points up, and gravity points down.
    solution:
      fr: >-
        Le principe fondamental s’écrit `m*a = m*vec_g`, donc `a = -g*u_z`, quelle que soit la
        masse. On intègre chaque composante depuis sa valeur initiale : `v_x = v_0*cos(alpha)` et
        `v_z = v_0*sin(alpha) - g*t`.
      en: >-
        Newton's second law reads `m*a = m*vec_g`, so `a = -g*u_z`, whatever the mass. Integrate
        each component from its initial value: `v_x = v_0*cos(alpha)` and
        `v_z = v_0*sin(alpha) - g*t`.
  - id: 2
    prompt:
      fr: Exprimer l’altitude maximale `z_S` du poids.
      en: Express the greatest height `z_S` of the shot.
    kind: formula+number
    expected: z_S = projectile_apex(g, v_0, alpha, h)
    working: optional
    mistakes:
      - answer: projectile_apex(g, v_0, alpha, 0)
        feedback: {fr: Le poids ne part pas du sol., en: The shot does not start from the ground.}
      - answer: h + v_0^2/(2*g)
        feedback:
          fr: Au sommet, seule la composante verticale de la vitesse s’annule.
          en: At the top, only the vertical component of the velocity is zero.
    solution:
      fr: >-
        Une seconde intégration donne `z = h + v_0*t*sin(alpha) - g*t^2/2`. Au sommet, la vitesse
        verticale s’annule : c’est à la date `v_0*sin(alpha)/g`, que l’on reporte dans l’altitude.
      en: >-
        Integrating again gives `z = h + v_0*t*sin(alpha) - g*t^2/2`. At the top the vertical
        velocity is zero, which happens at the time `v_0*sin(alpha)/g`. Put that time into the
        height.
  - id: 3
    prompt:
      fr: Calculer toutes les dates auxquelles le poids passe à l’altitude `H`.
      en: Calculate all the times at which the shot is at the height `H`.
    kind: set
    each: number
    expected: (climb ± speed_after_drop(g, h - H, climb))/g
    in: s
    solution:
      fr: >-
        On résout l’équation du second degré `g*t^2/2 - v_0*t*sin(alpha) + H - h = 0`. Ses deux
        racines sont positives : le poids passe à cette altitude en montant, puis en descendant.
      en: >-
        Solve the quadratic `g*t^2/2 - v_0*t*sin(alpha) + H - h = 0`. Both roots are positive: the
        shot passes that height on the way up, then on the way down.
  - id: 4
    prompt:
      fr: Donner l’équation de la trajectoire, c’est-à-dire l’altitude `z` en fonction de `x`.
      en: Give the equation of the path, that is the height `z` as a function of `x`.
    expected: z = projectile_height(x, g, v_0, alpha, h)
    mistakes:
      - answer: h + x*tan(alpha) - g*x^2/(2*v_0^2)
        feedback:
          fr: L’abscisse croît à la vitesse horizontale, qui n’est pas `v_0`.
          en: The abscissa grows at the horizontal velocity, which is not `v_0`.
      - answer: projectile_height(x, g, v_0, alpha, 0)
        feedback:
          fr: L’origine des altitudes est au sol, et non au point de lâcher.
          en: Heights are counted from the ground, not from the point of release.
    solution:
      fr: >-
        Le mouvement horizontal est uniforme, donc `t = x/(v_0*cos(alpha))`. On reporte cette date
        dans l’altitude, ce qui donne un arc de parabole.
      en: >-
        The horizontal motion is uniform, so `t = x/(v_0*cos(alpha))`. Putting that time into the
        height gives an arc of a parabola.
    plots:
      - caption: {fr: Trajectoire du poids, en: Path of the shot}
        x: x
        to: projectile_range(g, v_0, alpha, h)
        y: projectile_height(x, g, v_0, alpha, h)
        y_name: z
  - id: 5
    prompt:
      fr: Calculer l’abscisse `D` du point où le poids touche le sol.
      en: Calculate the abscissa `D` of the point where the shot lands.
    kind: number
    expected: D = projectile_range(g, v_0, alpha, h)
    points: 2
    mistakes:
      - answer: v_0^2*sin(2*alpha)/g
        feedback:
          fr: À cette abscisse, le poids repasse à la hauteur du lâcher. Il n’est pas encore au sol.
          en: At that abscissa the shot is back at its height of release. It has not landed yet.
    solution:
      fr: >-
        On cherche la racine positive de `h + v_0*t*sin(alpha) - g*t^2/2 = 0`. Le vol dure
        {D/(v_0*cos(alpha)) in s}, à la vitesse horizontale de {v_0*cos(alpha) in m/s}.
      en: >-
        Take the positive root of `h + v_0*t*sin(alpha) - g*t^2/2 = 0`. The flight lasts
        {D/(v_0*cos(alpha)) in s}, at a horizontal velocity of {v_0*cos(alpha) in m/s}.
  - id: 6
    prompt:
      fr: >-
        Tracer l’énergie cinétique `E_c` du poids en fonction du temps, du lâcher à son retour à la
        hauteur `h`.
      en: >-
        Sketch the kinetic energy `E_c` of the shot against time, from its release until it is back
        at the height `h`.
    variables: {E_c: J}
    points: 2
    sketch: {x: t, to: 2*climb/g, x_in: s, y: energy, y_name: E_c, in: J}
    solution:
      fr: >-
        L’énergie mécanique se conserve : l’énergie cinétique baisse quand le poids monte, puis
        revient à sa valeur initiale, {kinetic_energy(m, v_0) in J}. La courbe est une parabole. Son
        minimum, au sommet, n’est pas nul : la vitesse horizontale laisse
        {kinetic_energy(m, v_0*cos(alpha)) in J}.
      en: >-
        Mechanical energy is conserved: the kinetic energy falls as the shot rises, then returns to
        its initial value, {kinetic_energy(m, v_0) in J}. The curve is a parabola. Its minimum, at
        the top, is not zero: the horizontal velocity leaves
        {kinetic_energy(m, v_0*cos(alpha)) in J}.
