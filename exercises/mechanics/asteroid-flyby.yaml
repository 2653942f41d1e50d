level: year-1
minutes: 55
skills: [vectors, balances, sketching]
title: {fr: Un astéroïde approche de la Terre, en: An asteroid approaches the Earth}
statement:
  fr: |
    Un astéroïde A, de masse `m`, arrive de très loin à la vitesse `v_0`. S’il allait tout droit, il
    passerait à la distance `b` du centre O de la Terre, sphère de masse `M` et de rayon `R`. Il
    n’est soumis qu’à l’attraction terrestre. Le référentiel géocentrique est supposé galiléen, et
    l’énergie potentielle est prise nulle à l’infini.

    Dans le plan du mouvement, on le repère par ses coordonnées polaires `r` et `theta`, d’origine
    O. L’angle `theta` croît au cours du temps `t`, et la base `u_r`, `u_theta`, `u_z` est directe.
    Jusqu’à la question 5, on raisonne comme si toute la masse de la Terre était en O.
  en: |
    An asteroid A, of mass `m`, comes from very far away at the speed `v_0`. If it went straight on,
    it would pass at the distance `b` from the centre O of the Earth, a sphere of mass `M` and
    radius `R`. It is subject only to the pull of the Earth. The geocentric frame is taken as
    inertial, and the potential energy as zero at infinity.

    In the plane of the motion, it is located by its polar coordinates `r` and `theta`, with O as
    origin. The angle `theta` grows with the time `t`, and the basis `u_r`, `u_theta`, `u_z` is
    right-handed. Up to question 5, reason as if the whole mass of the Earth were at O.
diagram:
  alt:
    fr: >-
      La trajectoire part d’une droite située à la distance `b` de O, puis s’incurve vers la Terre.
    en: The path starts along a line at the distance `b` from O, then bends towards the Earth.
  svg: |
    <svg viewBox="0 0 420 185" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <circle cx="320" cy="45" r="30" fill="#d5e8f3"/>
        <path d="M20 45h300" stroke-dasharray="4 3" stroke-width="1"/>
        <path d="M20 135h370" stroke-dasharray="4 3" stroke-width="1"/>
        <path d="M30 134Q140 133 205 123" stroke-width="2" stroke="#b5532a"/>
        <path d="M30 150 85 150" marker-end="url(#tip)"/>
        <path d="M49 160h10m-3-2.5 3 2.5-3 2.5" stroke-width="0.9"/>
        <path d="M45 90 45 134" stroke-width="1" marker-end="url(#tip)"/>
        <path d="M45 90 45 45" stroke-width="1" marker-end="url(#tip)"/>
        <path d="M320 45 205 123" stroke-width="1"/>
        <path d="M255 45A65 65 0 0 0 266.2 81.5" stroke-width="1" marker-end="url(#tip)"/>
        <circle cx="205" cy="123" r="4" fill="#ebbfaa"/>
        <circle cx="320" cy="45" r="1.5" fill="#222"/>
      </g>
      <text x="56" y="173">v<tspan dy="4" font-size="11">0</tspan></text>
      <text x="33" y="95">b</text>
      <text x="252" y="110">r</text>
      <text x="245" y="71">θ</text>
      <text x="331" y="48">O</text>
      <text x="196" y="112">A</text>
      <text x="378" y="78">M, R</text>
    </svg>
basis: [u_r, u_theta, u_z]
data:
  G: gravitation
  M: 5.97e24 kg
  R: 6.38e3 km
  m: 2.0e8 kg from 1.0e8 to 9.0e8 by 0.5e8
  v_0: 6.0 km/s from 4.5 to 8.0
  b: 1.8e4 km from 0.9e4 to 2.2e4 by 0.1e4
  r_1: {value: 1.2e4 km, formula: 0.4*(b*v_0)^2/(G*M), figures: 2, listed: false}
  r_2: {value: 1.5e5 km, formula: 5*(b*v_0)^2/(G*M), figures: 2, listed: false}
variables:
  t: s
  r: m
let:
  well: (b*v_0)^2/(G*M)
constraints:
  - r_min > 1.15*R or r_min < 0.85*R
questions:
  - id: 1
    prompt:
      fr: >-
        Exprimer le vecteur moment cinétique `L_O` de l’astéroïde par rapport à O, à l’aide de `m`,
        des coordonnées polaires et de leurs dérivées.
      en: >-
        Express the angular momentum vector `L_O` of the asteroid about O, in terms of `m`, the
        polar coordinates and their derivatives.
    variables:
      r: {unit: m, of: t}
      theta: {unit: rad, of: t}
    kind: vector
    expected: L_O = m*r^2*diff(theta,t)*u_z
    shorthand: false
    mistakes:
      - answer: m*r^2*diff(theta,t)*u_theta
        feedback:
          fr: Un produit vectoriel est normal à ses deux facteurs, donc au plan du mouvement.
          en: A cross product is normal to both its factors, so to the plane of the motion.
    solution:
      fr: >-
        On calcule $r\,\vec u_r \wedge m(\dot r\,\vec u_r + r\dot\theta\,\vec u_\theta)$. Seule la
        vitesse orthoradiale contribue. La force passe par O : son moment est nul, donc ce vecteur
        se conserve.
      en: >-
        Work out $r\,\vec u_r \times m(\dot r\,\vec u_r + r\dot\theta\,\vec u_\theta)$. Only the
        transverse velocity contributes. The force passes through O, so it has no moment and this
        vector is conserved.
  - id: 2
    prompt:
      fr: À l’aide des conditions initiales, exprimer la norme `L` de ce moment cinétique.
      en: From the initial conditions, express the norm `L` of that angular momentum.
    expected: L = m*b*v_0
    mistakes:
      - answer: m*R*v_0
        feedback:
          fr: Le bras de levier est la distance de O à la droite que suit l’astéroïde au départ.
          en: The lever arm is the distance from O to the line that the asteroid first follows.
    solution:
      fr: >-
        Très loin, la quantité de mouvement a la norme `m*v_0`, et sa droite d’action passe à la
        distance `b` de O : c’est le bras de levier.
      en: >-
        Far away, the momentum has the norm `m*v_0`, and its line passes at the distance `b` from O,
        which is the lever arm.
  - id: 3
    prompt:
      fr: >-
        On écrit l’énergie mécanique sous la forme $\frac12 m\dot r^2 + E_\text{eff}(r)$. Exprimer
        l’énergie potentielle effective `E_eff` en fonction de `r`.
      en: >-
        The mechanical energy is written as $\frac12 m\dot r^2 + E_\text{eff}(r)$. Express the
        effective potential energy `E_eff` as a function of `r`.
    expected: E_eff = effective_energy(G, M, m, L, r)
    points: 2
    mistakes:
      - answer: effective_energy(G, -M, m, L, r)
        feedback:
          fr: L’énergie potentielle d’une force attractive, nulle à l’infini, est négative.
          en: The potential energy of an attraction, zero at infinity, is negative.
      - answer: gravity_energy(G, M, m, r)
        feedback:
          fr: Il manque l’énergie cinétique du mouvement orthoradial.
          en: The kinetic energy of the transverse motion is missing.
    solution:
      fr: >-
        L’énergie cinétique vaut $\frac12 m(\dot r^2 + r^2\dot\theta^2)$. On y remplace $\dot\theta$
        par $L/(mr^2)$, puis on ajoute l’énergie potentielle de gravitation, `-G*M*m/r`.
      en: >-
        The kinetic energy is $\frac12 m(\dot r^2 + r^2\dot\theta^2)$. Replace $\dot\theta$ in it by
        $L/(mr^2)$, then add the gravitational potential energy, `-G*M*m/r`.
  - id: 4
    prompt:
      fr: >-
        Tracer `E_eff` pour `r` allant de {r_1} à {r_2}, en plaçant son extremum et ses valeurs aux
        deux bouts. On rappelle que 1 PJ vaut $10^{15}$ J.
      en: >-
        Sketch `E_eff` for `r` from {r_1} to {r_2}. Place its extremum, and its values at both ends.
        Recall that 1 PJ is $10^{15}$ J.
    points: 2
    sketch: {x: r, from: r_1, to: r_2, x_in: km, y: E_eff, in: PJ, features: [variation, ends, extrema]}
    solution:
      fr: >-
        Près de O, le terme en `1/r^2` l’emporte et forme une barrière. Au loin, l’attraction
        l’emporte, et la courbe tend vers zéro par valeurs négatives. Le minimum est en
        `L^2/(G*M*m^2)`, soit {well in km}. L’énergie mécanique, `m*v_0^2/2`, est positive :
        l’astéroïde n’est pas lié à la Terre.
      en: >-
        Near O the term in `1/r^2` wins, and makes a barrier. Far away the attraction wins, and the
        curve tends to zero from below. The minimum is at `L^2/(G*M*m^2)`, that is {well in km}. The
        mechanical energy, `m*v_0^2/2`, is positive: the asteroid is not bound to the Earth.
  - id: 5
    prompt:
      fr: Établir l’expression de la plus petite distance `r_min` entre l’astéroïde et O.
      en: Derive the least distance `r_min` between the asteroid and O.
    kind: formula+number
    expected: r_min = closest_approach(G, M, v_0, b)
    in: km
    points: 2
    working: optional
    mistakes:
      - answer: closest_approach(G, -M, v_0, b)
        feedback:
          fr: Cette distance dépasse `b`, comme si la Terre repoussait l’astéroïde.
          en: That distance exceeds `b`, as if the Earth repelled the asteroid.
    solution:
      fr: >-
        Au plus près, la vitesse est normale au rayon. Le moment cinétique donne
        `m*r_min*v_P = m*b*v_0`, et l’énergie `m*v_0^2/2 = m*v_P^2/2 - G*M*m/r_min`. On élimine la
        vitesse : `r_min^2 + 2*G*M*r_min/v_0^2 - b^2 = 0`. La racine positive est
        `r_min = sqrt((G*M/v_0^2)^2 + b^2) - G*M/v_0^2`.
      en: >-
        At the nearest point, the velocity is normal to the radius. Angular momentum gives
        `m*r_min*v_P = m*b*v_0`, and energy `m*v_0^2/2 = m*v_P^2/2 - G*M*m/r_min`. Eliminate the
        speed: `r_min^2 + 2*G*M*r_min/v_0^2 - b^2 = 0`. The positive root is
        `r_min = sqrt((G*M/v_0^2)^2 + b^2) - G*M/v_0^2`.
  - id: 6
    prompt:
      fr: >-
        On tient compte du rayon de la Terre, mais pas de son atmosphère. Exprimer la valeur `b_c`
        de `b` en dessous de laquelle l’astéroïde la heurte.
      en: >-
        Take the radius of the Earth into account, but not its atmosphere. Express the value `b_c`
        of `b` below which the asteroid hits it.
    kind: formula+number
    expected: b_c = grazing_parameter(G, M, v_0, R)
    in: km
    mistakes:
      - answer: R
        feedback:
          fr: L’attraction courbe la trajectoire vers la Terre.
          en: The attraction bends the path towards the Earth.
      - answer: grazing_parameter(G, M/2, v_0, R)
        feedback:
          fr: Il manque le facteur 2 qui vient de l’énergie cinétique.
          en: The factor 2 that comes from the kinetic energy is missing.
    solution:
      fr: >-
        À la limite, la distance minimale est `R`. L’équation de la question précédente donne alors
        `b_c^2 = R^2 + 2*G*M*R/v_0^2`.
      en: >-
        In the limiting case, the least distance is `R`. The equation of the last question then
        gives `b_c^2 = R^2 + 2*G*M*R/v_0^2`.
  - id: 7
    prompt:
      fr: Que devient cet astéroïde ?
      en: What becomes of this asteroid?
    options:
      - text: {fr: Il heurte la Terre, en: It hits the Earth}
        right: b < b_c
      - text: {fr: Il repart à l’infini, en: It goes back to infinity}
        right: b > b_c
      - text: {fr: Il se met en orbite autour de la Terre, en: It goes into orbit round the Earth}
        feedback:
          fr: Son énergie mécanique est positive et se conserve.
          en: Its mechanical energy is positive, and is conserved.
    solution:
      fr: >-
        On compare {b=} à {b_c in km}. En dessous, il y a collision. Au-dessus, l’astéroïde suit une
        branche d’hyperbole et repart, car son énergie est positive.
      en: >-
        Compare {b=} with {b_c in km}. Below it there is a collision. Above it the asteroid follows
        a branch of a hyperbola and leaves, as its energy is positive.
