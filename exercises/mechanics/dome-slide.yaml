level: year-1
minutes: 45
skills: [vectors, balances, sketching]
title: {fr: Palet sur un dôme de glace, en: A puck on a dome of ice}
statement:
  fr: |
    Un palet M, assimilé à un point de masse `m`, est lancé horizontalement à la vitesse `v_0` du
    sommet d’un dôme hémisphérique de centre O et de rayon `R`. Il y glisse sans frottement. Le dôme
    est fixe dans un référentiel galiléen, où la pesanteur a l’intensité `g`.

    On repère le palet par l’angle `theta` entre la verticale ascendante et OM. Le vecteur `u_r` est
    dirigé de O vers M, et `u_theta` est tangent au dôme, dans le sens du mouvement.
  en: |
    A puck M, treated as a point of mass `m`, is sent horizontally at the speed `v_0` from the top
    of a hemispherical dome of centre O and radius `R`. It slides on it without friction. The dome
    is fixed in an inertial frame, where gravity has the strength `g`.

    The puck is located by the angle `theta` between the upward vertical and OM. The vector `u_r`
    points from O to M, and `u_theta` is tangent to the dome, in the direction of motion.
diagram:
  alt:
    fr: >-
      Le palet est sur le dôme, à l’angle `theta` de la verticale, avec les vecteurs `u_r` et
      `u_theta`.
    en: >-
      The puck is on the dome, at the angle `theta` from the vertical, with the vectors `u_r` and
      `u_theta`.
  svg: |
    <svg viewBox="0 0 420 210" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M70 185a120 120 0 0 1 240 0z" fill="#d5e8f3"/>
        <path d="M40 185h320"/>
        <path d="M190 185V65" stroke-dasharray="4 3" stroke-width="1"/>
        <path d="M190 185 262.3 81.8" stroke-dasharray="4 3" stroke-width="1"/>
        <path d="M190 140A45 45 0 0 1 215.8 148.1" stroke-width="1"/>
        <path d="M262.3 81.8 289.8 42.5" marker-end="url(#tip)"/>
        <path d="M262.3 81.8 301.6 109.3" marker-end="url(#tip)"/>
        <circle cx="262.3" cy="81.8" r="6" fill="#ebbfaa"/>
        <path d="M297 30h10m-3-2.5 3 2.5-3 2.5" stroke-width="0.9"/>
        <path d="M311 104h10m-3-2.5 3 2.5-3 2.5" stroke-width="0.9"/>
        <circle cx="190" cy="59" r="6" stroke-dasharray="4 3" stroke-width="1"/>
        <path d="M196 59 236 59" marker-end="url(#tip)"/>
        <path d="M209 34h10m-3-2.5 3 2.5-3 2.5" stroke-width="0.9"/>
        <path d="M138 155 86.1 125" stroke-width="1" marker-end="url(#tip)"/>
        <path d="M138 155 190 185" stroke-width="1" marker-end="url(#tip)"/>
        <path d="M50 40 50 80" marker-end="url(#tip)"/>
        <path d="M60 54h10m-3-2.5 3 2.5-3 2.5" stroke-width="0.9"/>
      </g>
      <text x="207" y="134">θ</text>
      <text x="304" y="42">u<tspan dy="4" font-size="11">r</tspan></text>
      <text x="318" y="116">u<tspan dy="4" font-size="11">θ</tspan></text>
      <text x="260" y="68">M</text>
      <text x="190" y="203">O</text>
      <text x="216" y="46">v<tspan dy="4" font-size="11">0</tspan></text>
      <text x="140" y="146">R</text>
      <text x="64" y="66">g</text>
    </svg>
basis: [u_r, u_theta]
data:
  m: 160 g from 120 to 200 by 10
  R: 2.0 m from 1.5 to 3.0
  v_0: 2.0 m/s from 1.5 to 3.0
  g: 9.81 m/s^2
variables:
  t: s
  theta: {unit: rad, range: [0, 1.5]}
constraints:
  - 0.12 < v_0^2/(g*R) < 0.45
questions:
  - id: 1
    prompt:
      fr: >-
        Tant que le palet reste sur le dôme, exprimer son vecteur accélération `a` à l’aide de `R`
        et des dérivées de `theta` par rapport au temps `t`.
      en: >-
        While the puck stays on the dome, express its acceleration vector `a` in terms of `R` and
        the derivatives of `theta` with respect to the time `t`.
    variables:
      theta: {unit: rad, of: t}
    kind: vector
    expected: a = -R*diff(theta,t)^2*u_r + R*diff(theta,t,2)*u_theta
    shorthand: false
    mistakes:
      - answer: R*diff(theta,t,2)*u_theta
        feedback:
          fr: >-
            Le vecteur `u_theta` tourne avec le palet : il faut le dériver lui aussi.
          en: The vector `u_theta` turns with the puck, so it has a derivative too.
      - answer: R*diff(theta,t)^2*u_r + R*diff(theta,t,2)*u_theta
        feedback:
          fr: L’accélération normale est dirigée vers le centre du cercle.
          en: The normal acceleration points to the centre of the circle.
    solution:
      fr: >-
        La vitesse est $R\dot\theta\,\vec u_\theta$. On la dérive, avec
        $\mathrm{d}\vec u_\theta/\mathrm{d}t = -\dot\theta\,\vec u_r$.
      en: >-
        The velocity is $R\dot\theta\,\vec u_\theta$. Differentiate it, with
        $\mathrm{d}\vec u_\theta/\mathrm{d}t = -\dot\theta\,\vec u_r$.
  - id: 2
    prompt:
      fr: Exprimer le poids `P` du palet sur les vecteurs `u_r` et `u_theta`.
      en: Express the weight `P` of the puck on the vectors `u_r` and `u_theta`.
    kind: vector
    expected: P = -m*g*cos(theta)*u_r + m*g*sin(theta)*u_theta
    mistakes:
      - answer: -m*g*sin(theta)*u_r + m*g*cos(theta)*u_theta
        feedback:
          fr: >-
            L’angle est compté depuis la verticale : au sommet, le poids est radial.
          en: >-
            The angle is measured from the vertical: at the top, the weight is radial.
      - answer: -m*g*cos(theta)*u_r - m*g*sin(theta)*u_theta
        feedback:
          fr: Le poids entraîne le palet dans le sens du mouvement.
          en: The weight draws the puck along in the direction of motion.
    solution:
      fr: >-
        Le poids fait l’angle `theta` avec `-u_r`. Sa composante tangentielle est positive,
        puisqu’il accélère le palet.
      en: >-
        The weight makes the angle `theta` with `-u_r`. Its tangential component is positive, since
        it speeds the puck up.
  - id: 3
    prompt:
      fr: >-
        Par une méthode énergétique, établir l’expression de la norme `v` de la vitesse en fonction
        de `theta`.
      en: By an energy method, derive the speed `v` as a function of `theta`.
    expected: v = speed_after_drop(g, R*(1 - cos(theta)), v_0)
    points: 2
    working: optional
    mistakes:
      - answer: speed_after_drop(g, R*cos(theta), v_0)
        feedback:
          fr: >-
            Le travail du poids dépend de la hauteur perdue depuis le sommet, et non de l’altitude.
          en: >-
            The work of the weight depends on the height lost since the top, not on the height
            itself.
      - answer: v_0 + sqrt(2*g*R*(1 - cos(theta)))
        feedback:
          fr: Ce sont les énergies qui s’ajoutent, pas les vitesses.
          en: Energies add up, and speeds do not.
    solution:
      fr: >-
        La réaction, normale au dôme, ne travaille pas. Le poids fournit
        `W = m*g*R*(1 - cos(theta))`. Le théorème de l’énergie cinétique, `m*v^2/2 - m*v_0^2/2 = W`,
        donne `v = sqrt(v_0^2 + 2*g*R*(1 - cos(theta)))`.
      en: >-
        The force of the dome is normal to it, and does no work. The weight does
        `W = m*g*R*(1 - cos(theta))`. The work-energy theorem, `m*v^2/2 - m*v_0^2/2 = W`, gives
        `v = sqrt(v_0^2 + 2*g*R*(1 - cos(theta)))`.
  - id: 4
    let: {speed: v}
    prompt:
      fr: >-
        La réaction du dôme sur le palet s’écrit $N\,\vec u_r$. Établir l’expression de `N` en
        fonction de `theta`.
      en: The force of the dome on the puck is $N\,\vec u_r$. Derive `N` as a function of `theta`.
    expected: N = dome_reaction(m, g, R, theta, v)
    symbols: [m, g, R, v_0, theta]
    points: 2
    working:
      lines: optional
      model: false
      unknowns:
        a: {unit: m/s^2, vector: true, of: t, label: {fr: accélération, en: acceleration}}
        theta: {unit: rad, of: t, range: [0, 1.5], label: {fr: angle du palet, en: angle of the puck}}
        v: {unit: m/s, of: t, label: {fr: norme de la vitesse, en: speed}}
      laws:
        - law: v = speed
          label: {fr: résultat de la question 3, en: result of question 3}
        - law: v = R*diff(theta,t)
          label: {fr: vitesse d’un mouvement circulaire, en: speed on a circle}
        - law: a_r = -v^2/R
          label: {fr: accélération d’un mouvement circulaire, en: acceleration on a circle}
        - law: m*a = P + N*u_r
          label: {fr: principe fondamental de la dynamique, en: Newton's second law}
    mistakes:
      - answer: m*g*cos(theta)
        feedback:
          fr: >-
            La trajectoire est courbe : l’accélération radiale n’est pas nulle.
          en: The path is curved, so the radial acceleration is not zero.
      - answer: m*g*cos(theta) + m*v^2/R
        feedback:
          fr: L’accélération radiale est dirigée vers O, à l’opposé de la réaction.
          en: The radial acceleration points to O, against the force of the dome.
    solution:
      fr: >-
        L’accélération radiale vaut `a_r = -v^2/R`. Le principe fondamental, projeté sur le rayon,
        donne `m*a_r = N - m*g*cos(theta)`. Avec la vitesse trouvée plus haut,
        `N = m*g*(3*cos(theta) - 2) - m*v_0^2/R`.
      en: >-
        The radial acceleration is `a_r = -v^2/R`. Newton's second law along the radius gives
        `m*a_r = N - m*g*cos(theta)`. With the speed found above,
        `N = m*g*(3*cos(theta) - 2) - m*v_0^2/R`.
  - id: 5
    prompt:
      fr: >-
        Tracer la valeur de `N` que donne cette expression, pour `theta` allant de 0 à 60°, même là
        où elle est négative.
      en: >-
        Sketch the value of `N` that this expression gives, for `theta` from 0 to 60°, even where it
        is negative.
    points: 2
    sketch: {x: theta, to: 60 °, x_in: °, y: N, in: N}
    solution:
      fr: >-
        La courbe part de {m*g - m*v_0^2/R in N} avec une tangente horizontale, puis décroît de plus
        en plus vite, comme un cosinus. Sa partie négative n’est pas parcourue : le dôme peut
        repousser le palet, mais pas le retenir.
      en: >-
        The curve starts level at {m*g - m*v_0^2/R in N}, then falls faster and faster, like a
        cosine. Its negative part is never reached: the dome can push the puck, but cannot hold it
        back.
  - id: 6
    prompt:
      fr: Calculer l’angle `theta_d` auquel le palet quitte le dôme.
      en: Calculate the angle `theta_d` at which the puck leaves the dome.
    kind: number
    expected: theta_d = acos(2/3 + v_0^2/(3*g*R))
    in: °
    mistakes:
      - answer: acos(2/3)
        feedback:
          fr: C’est l’angle pour un palet parti sans vitesse.
          en: That is the angle for a puck that starts from rest.
    solution:
      fr: >-
        Le contact cesse quand la réaction s’annule, soit pour `cos(theta_d) = 2/3 + v_0^2/(3*g*R)`.
        Cet angle ne dépend pas de la masse.
      en: >-
        Contact ends when the force of the dome falls to zero, that is when
        `cos(theta_d) = 2/3 + v_0^2/(3*g*R)`. That angle does not depend on the mass.
  - id: 7
    prompt:
      fr: >-
        Exprimer la plus petite vitesse de lancer `v_min` pour laquelle le palet quitterait le dôme
        dès le sommet.
      en: >-
        Express the least launch speed `v_min` at which the puck would leave the dome at the very
        top.
    kind: formula+number
    expected: v_min = sqrt(g*R)
    mistakes:
      - answer: sqrt(2*g*R)
        feedback:
          fr: >-
            C’est la vitesse acquise en tombant de la hauteur `R`. Cherchez plutôt quand la réaction
            s’annule.
          en: >-
            That is the speed gained in a fall from the height `R`. Look instead for when the force
            of the dome is zero.
    solution:
      fr: >-
        Au sommet, la réaction vaut `m*g - m*v_0^2/R`. Elle s’annule quand le poids suffit tout
        juste à courber la trajectoire avec le rayon `R`.
      en: >-
        At the top, the force of the dome is `m*g - m*v_0^2/R`. It is zero when the weight is only
        just enough to bend the path to the radius `R`.
