level: year-1
minutes: 50
skills: [vectors, balances]
title: {fr: Transfert vers l’orbite stationnaire, en: Transfer to the stationary orbit}
statement:
  fr: |
    Un satellite de masse `m` tourne autour de {planet}, astre sphérique de centre O, de masse `M`
    et de rayon `R`, qui fait un tour sur lui-même en un jour sidéral `T`. On travaille dans le
    référentiel galiléen centré sur O, aux axes dirigés vers des étoiles lointaines. Le vecteur
    `u_r` est dirigé de O vers le satellite, et `u_theta` lui est normal, dans le plan de l’orbite.

    Le satellite décrit d’abord une orbite circulaire équatoriale à l’altitude `h`, de rayon
    `r_1 = R + h`. On veut l’amener sur l’orbite stationnaire, de rayon `r_2`, où il reste à la
    verticale d’un même point du sol. L’énergie potentielle est prise nulle à l’infini.
  en: |
    A satellite of mass `m` circles {planet}, a spherical body of centre O, mass `M` and radius `R`,
    which spins once in a sidereal day `T`. We work in the inertial frame centred on O, whose axes
    point to distant stars. The vector `u_r` points from O to the satellite, and `u_theta` is normal
    to it, in the plane of the orbit.

    The satellite is first on a circular equatorial orbit at the altitude `h`, of radius
    `r_1 = R + h`. It is to be taken to the stationary orbit, of radius `r_2`, where it stays above
    one point of the ground. The potential energy is taken as zero at infinity.
diagram:
  alt:
    fr: Une demi-ellipse va du point P de l’orbite basse au point opposé A de l’orbite stationnaire.
    en: >-
      Half an ellipse runs from the point P of the low orbit to the opposite point A of the
      stationary orbit.
  svg: |
    <svg viewBox="0 0 420 250" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <circle cx="210" cy="125" r="112" stroke-dasharray="4 3" stroke-width="1"/>
        <circle cx="210" cy="125" r="42" stroke-dasharray="4 3" stroke-width="1"/>
        <circle cx="210" cy="125" r="27" fill="#d5e8f3"/>
        <path d="M252 125A77 68.6 0 0 0 98 125" stroke-width="2" stroke="#b5532a"/>
        <circle cx="252" cy="125" r="3" fill="#222"/>
        <circle cx="98" cy="125" r="3" fill="#222"/>
        <circle cx="210" cy="125" r="1.5" fill="#222"/>
        <path d="M210 125 282 210.8" marker-end="url(#tip)"/>
        <path d="M210 125 185.9 159.4" marker-end="url(#tip)"/>
        <path d="M311.5 77.7 347.8 60.8" marker-end="url(#tip)"/>
        <path d="M311.5 77.7 294.6 41.4" marker-end="url(#tip)"/>
        <path d="M355 50h10m-3-2.5 3 2.5-3 2.5" stroke-width="0.9"/>
        <path d="M302 24h10m-3-2.5 3 2.5-3 2.5" stroke-width="0.9"/>
      </g>
      <text x="263" y="130">P</text>
      <text x="86" y="130">A</text>
      <text x="206" y="119">O</text>
      <text x="267" y="180">r<tspan dy="4" font-size="11">2</tspan></text>
      <text x="178" y="176">r<tspan dy="4" font-size="11">1</tspan></text>
      <text x="362" y="62">u<tspan dy="4" font-size="11">r</tspan></text>
      <text x="309" y="36">u<tspan dy="4" font-size="11">θ</tspan></text>
    </svg>
basis: [u_r, u_theta]
data:
  G: gravitation
  M: 5.972e24 kg
  R: 6378 km
  T: 86164 s
  h: 500 km from 400 to 900 by 10
  m: 1500 kg from 800 to 3000 by 100
together:
  planet:
    - {label: {fr: la Terre, en: the Earth}, M: 5.972e24, R: 6378, T: 86164}
    - {label: {fr: Mars, en: Mars}, M: 6.417e23, R: 3396, T: 88643}
variables:
  r: m
define:
  r_1: R + h
questions:
  - id: 1
    prompt:
      fr: >-
        Exprimer le vecteur force `F_g` que l’astre exerce sur le satellite, à la distance `r` de O.
      en: >-
        Express the force vector `F_g` that the planet exerts on the satellite, at the distance `r`
        from O.
    kind: vector
    expected: F_g = gravity_force(G, M, m, r)*u_r
    mistakes:
      - answer: -gravity_force(G, M, m, r)*u_r
        feedback:
          fr: La gravitation est attractive, et `u_r` s’éloigne de O.
          en: Gravity attracts, and `u_r` points away from O.
    solution:
      fr: >-
        Un astre sphérique attire comme un point de même masse placé en son centre. La force est
        dirigée vers O, et décroît comme l’inverse du carré de la distance.
      en: >-
        A spherical body attracts like a point of the same mass at its centre. The force points to
        O, and falls as the inverse square of the distance.
  - id: 2
    prompt:
      fr: Établir l’expression de la vitesse `v_1` du satellite sur l’orbite basse.
      en: Derive the speed `v_1` of the satellite on the low orbit.
    kind: formula+number
    expected: v_1 = orbit_speed(G, M, r_1)
    in: km/s
    tolerance: 1%
    points: 2
    working:
      lines: optional
      unknowns:
        a: {unit: m/s^2, vector: true, label: {fr: accélération, en: acceleration}}
      laws:
        - law: a = -v_1^2*u_r/r_1
          label: {fr: accélération d’un mouvement circulaire, en: acceleration on a circle}
    mistakes:
      - answer: orbit_speed(G, M, h)
        feedback:
          fr: Le rayon de l’orbite se compte depuis le centre de l’astre, et non depuis le sol.
          en: >-
            The radius of the orbit is measured from the centre of the planet, not from the ground.
      - answer: escape_speed(G, M, r_1)
        feedback: {fr: C’est la vitesse de libération., en: That is the escape speed.}
    solution:
      fr: >-
        La force est radiale, donc le mouvement circulaire est uniforme. Sa norme,
        `F = G*M*m/r_1^2`, fournit l’accélération centripète : `m*v_1^2/r_1 = F`. D’où
        `v_1 = sqrt(G*M/r_1)`.
      en: >-
        The force is radial, so the circular motion is uniform. Its norm, `F = G*M*m/r_1^2`,
        provides the centripetal acceleration: `m*v_1^2/r_1 = F`. So `v_1 = sqrt(G*M/r_1)`.
  - id: 3
    prompt:
      fr: Établir l’expression du rayon `r_2` de l’orbite stationnaire.
      en: Derive the radius `r_2` of the stationary orbit.
    kind: formula+number
    expected: r_2 = orbit_radius(G, M, T)
    in: km
    points: 2
    working: optional
    mistakes:
      - answer: orbit_radius(G, M, T) - R
        feedback:
          fr: C’est l’altitude. On demande le rayon.
          en: That is the altitude. The radius is asked for.
      - answer: (G*M*T^2/(2*pi))^(1/3)
        feedback:
          fr: En élevant la vitesse au carré, n’oubliez pas le facteur `2*pi`.
          en: When you square the speed, do not forget the factor `2*pi`.
    solution:
      fr: >-
        Le satellite fait un tour en un jour sidéral, donc `v = 2*pi*r_2/T`. Comme sur toute orbite
        circulaire, `F = G*M*m/r_2^2` et `m*v^2/r_2 = F`. On élimine la vitesse :
        `r_2^3 = G*M*T^2/(4*pi^2)`, qui est la troisième loi de Kepler.
      en: >-
        The satellite goes round once in a sidereal day, so `v = 2*pi*r_2/T`. As on any circular
        orbit, `F = G*M*m/r_2^2` and `m*v^2/r_2 = F`. Eliminating the speed gives
        `r_2^3 = G*M*T^2/(4*pi^2)`, which is Kepler's third law.
  - id: 4
    prompt:
      fr: >-
        Au point P de l’orbite basse, une brève poussée place le satellite sur une ellipse, dont P
        est le point le plus proche de O. Le plus éloigné, A, est sur l’orbite stationnaire. La
        masse ne change pas. Exprimer l’énergie mécanique `E_t` du satellite sur cette ellipse.
      en: >-
        At the point P of the low orbit, a brief thrust puts the satellite on an ellipse, of which P
        is the nearest point to O. The farthest, A, is on the stationary orbit. The mass does not
        change. Express the mechanical energy `E_t` of the satellite on that ellipse.
    kind: formula+number
    expected: E_t = orbit_energy(G, M, m, (r_1 + r_2)/2)
    in: GJ
    mistakes:
      - answer: orbit_energy(G, M, m, r_1 + r_2)
        feedback:
          fr: La distance de P à A est le grand axe, et non le demi-grand axe.
          en: The distance from P to A is the major axis, not the semi-major axis.
    solution:
      fr: >-
        Sur une ellipse de demi-grand axe $a$, l’énergie mécanique vaut $-GMm/(2a)$. Ici, le grand
        axe est `r_1 + r_2`.
      en: >-
        On an ellipse of semi-major axis $a$, the mechanical energy is $-GMm/(2a)$. Here the major
        axis is `r_1 + r_2`.
  - id: 5
    let:
      launch: sqrt(2*(E_t - gravity_energy(G, M, m, r_1))/m)
    prompt:
      fr: Calculer l’augmentation de vitesse `Delta_v` que doit donner cette poussée.
      en: Calculate the increase in speed `Delta_v` that this thrust must give.
    kind: number
    expected: Delta_v = launch - v_1
    in: km/s
    points: 2
    mistakes:
      - answer: launch
        feedback:
          fr: C’est la vitesse juste après la poussée. Le satellite avait déjà la vitesse `v_1`.
          en: That is the speed just after the thrust. The satellite already had the speed `v_1`.
      - answer: sqrt(launch^2 - v_1^2)
        feedback:
          fr: >-
            Le gain d’énergie cinétique est une différence de carrés, et non le carré d’une
            différence.
          en: The gain in kinetic energy is a difference of squares, not the square of a difference.
    solution:
      fr: >-
        La poussée ne change pas la position. Juste après, l’énergie cinétique vaut donc
        `E_t + G*M*m/r_1`, ce qui correspond à une vitesse de
        {ellipse_speed(G, M, r_1, (r_1 + r_2)/2) in km/s}. On en retranche `v_1`.
      en: >-
        The thrust does not change the position. So just after it the kinetic energy is
        `E_t + G*M*m/r_1`, which means a speed of {ellipse_speed(G, M, r_1, (r_1 + r_2)/2) in km/s}.
        Subtract `v_1` from it.
  - id: 6
    prompt:
      fr: Exprimer la durée `tau` du trajet de P à A.
      en: Express the time `tau` that the trip from P to A takes.
    kind: formula+number
    expected: tau = orbit_period(G, M, (r_1 + r_2)/2)/2
    in: h
    mistakes:
      - answer: orbit_period(G, M, (r_1 + r_2)/2)
        feedback:
          fr: Le satellite ne parcourt que la moitié de l’ellipse.
          en: The satellite covers only half of the ellipse.
    solution:
      fr: >-
        La troisième loi de Kepler vaut pour une ellipse, en remplaçant le rayon par le demi-grand
        axe, ici {(r_1 + r_2)/2 in km}. Le trajet dure une demi-période.
      en: >-
        Kepler's third law holds for an ellipse, with the semi-major axis, here
        {(r_1 + r_2)/2 in km}, in place of the radius. The trip takes half a period.
  - id: 7
    prompt:
      fr: Que faut-il faire en A pour que le satellite reste sur l’orbite stationnaire ?
      en: What must be done at A for the satellite to stay on the stationary orbit?
    options:
      - text: {fr: Augmenter sa vitesse, en: Increase its speed}
        right: true
      - text: {fr: Diminuer sa vitesse, en: Reduce its speed}
        feedback:
          fr: >-
            Comparez les énergies mécaniques de l’ellipse et du cercle, qui ont en A la même énergie
            potentielle.
          en: >-
            Compare the mechanical energies of the ellipse and the circle, which have the same
            potential energy at A.
      - text:
          fr: Rien, il est déjà à la bonne distance
          en: Nothing, as it is already at the right distance
        feedback:
          fr: Sans poussée, il reste sur l’ellipse et revient en P.
          en: With no thrust, it stays on the ellipse and returns to P.
    solution:
      fr: >-
        Le cercle a un plus grand axe que l’ellipse, donc une plus grande énergie. Le satellite
        arrive en A à {ellipse_speed(G, M, r_2, (r_1 + r_2)/2) in km/s}, et il lui faut
        {orbit_speed(G, M, r_2) in km/s}.
      en: >-
        The circle has a longer major axis than the ellipse, so more energy. The satellite reaches A
        at {ellipse_speed(G, M, r_2, (r_1 + r_2)/2) in km/s}, and needs
        {orbit_speed(G, M, r_2) in km/s}.
