level: year-2
minutes: 50
skills: [balances, differential-equations, estimates]
title: {fr: L’anneau de Fourier en régime stationnaire, en: Fourier's ring in the steady state}
statement:
  fr: |
    Pour éprouver sa théorie, Joseph Fourier chauffait un anneau métallique en un point. Notre
    anneau, en {metal}, a un rayon moyen `R` et une section carrée de côté `l`, petit devant `R`. Sa
    masse volumique est `rho`, sa capacité thermique massique `c` et sa conductivité thermique
    `lambda`. Sa température `T(theta, t)`, uniforme dans chaque section, dépend de l’angle `theta`
    et du temps `t`.

    La section `theta = 0` est maintenue à `T_c`. Les quatre faces cèdent à l’air, à `T_e`, la
    puissance surfacique `h*(T - T_e)`.

    Trois thermomètres sont placés en `pi - 2*Delta_theta`, `pi - Delta_theta` et `pi`. Après deux
    heures de chauffage, ils indiquent respectivement `T_1`, `T_2` et `T_3`.
  en: |
    To test his theory, Joseph Fourier heated a metal ring at one point. Our ring, made of {metal},
    has a mean radius `R` and a square section of side `l`, much smaller than `R`. Its density is `rho`,
    its specific heat capacity `c` and its thermal conductivity `lambda`. Its temperature
    `T(theta, t)` is uniform over each section, and depends on the angle `theta` and the time `t`.

    The section `theta = 0` is held at `T_c`. All four faces give the air, at `T_e`, a power per
    unit area `h*(T - T_e)`.

    Three thermometers stand at `pi - 2*Delta_theta`, `pi - Delta_theta` and `pi`. After two hours
    of heating they read `T_1`, `T_2` and `T_3` respectively.
diagram:
  alt:
    fr: >-
      L’anneau vu de dessus, chauffé en `theta = 0`, ses trois thermomètres espacés de
      `Delta_theta`, et sa section carrée.
    en: >-
      The ring from above, heated at `theta = 0`, with its three thermometers `Delta_theta` apart,
      and its square section.
  svg: |
    <svg viewBox="0 0 420 240" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round">
        <circle cx="150" cy="130" r="100" fill="#d9dde2"/>
        <circle cx="150" cy="130" r="82" fill="#fff"/>
        <path d="M232 122h18v16h-18z" fill="#e0765a"/>
        <path d="M59 130h173M150 130V39m0 91L86 66m64 64 64-64" fill="none" stroke-dasharray="4 3" stroke-width="1"/>
        <circle cx="150" cy="39" r="4" fill="#222"/>
        <circle cx="86" cy="66" r="4" fill="#222"/>
        <circle cx="59" cy="130" r="4" fill="#222"/>
        <path d="M345 110h40v40h-40z" fill="#d9dde2"/>
        <path d="M116 130a34 34 0 0 1 10-24" fill="none"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M150 130 104 209" marker-end="url(#tip)"/>
        <path d="M188 130a38 38 0 0 0-11-27" marker-end="url(#tip)"/>
      </g>
      <text x="268" y="135">T<tspan dy="4" font-size="12">c</tspan></text>
      <text x="150" y="19">T<tspan dy="4" font-size="12" font-style="normal">1</tspan></text>
      <text x="66" y="50">T<tspan dy="4" font-size="12" font-style="normal">2</tspan></text>
      <text x="33" y="135">T<tspan dy="4" font-size="12" font-style="normal">3</tspan></text>
      <text x="198" y="116">θ</text>
      <text x="101" y="116">Δθ</text>
      <text x="139" y="180">R</text>
      <text x="280" y="45">T<tspan dy="4" font-size="12">e</tspan></text>
      <text x="365" y="169">l</text>
      <text x="395" y="135">l</text>
    </svg>
data:
  R: 16.0 cm from 14.0 to 20.0 by 1.0
  l: 3.30 cm from 2.00 to 3.60 by 0.20
  rho: 7860 kg/m^3
  c: 400 J/(kg*K)
  lambda: 81 W/(m*K)
  h: 10 W/(m^2*K) from 8 to 14
  Delta_theta: pi/4 among pi/4 pi/3
  T_e: 17.67 °C from 16.00 to 22.00 by 0.50
  T_hot: {value: 120 °C from 110 to 170 by 10, hidden: true}
  # A reading error on the middle thermometer keeps the measured ratio apart from the predicted one.
  bias: {value: 0.99 among 0.98 0.985 1.015 1.02, hidden: true}
  T_1: {value: 66.00 °C, formula: "ring_profile(pi - 2*Delta_theta, R, a, T_hot, T_e)"}
  T_2: {value: 50.67 °C, formula: "T_e + bias*(ring_profile(pi - Delta_theta, R, a, T_hot, T_e) - T_e)"}
  T_3: {value: 44.00 °C, formula: "ring_profile(pi, R, a, T_hot, T_e)"}
together:
  metal:
    - {label: {fr: fer, en: iron}, rho: 7860, c: 400, lambda: 81}
    - {label: {fr: acier, en: steel}, rho: 7850, c: 470, lambda: 50}
    - {label: {fr: bronze, en: bronze}, rho: 8800, c: 380, lambda: 60}
    - {label: {fr: laiton, en: brass}, rho: 8500, c: 380, lambda: 120}
define:
  a: fin_length(lambda, h, l^2, rectangle_perimeter(l, l))
variables:
  theta: {range: [0, 3.14]}
  t: s
  T_c: K
  T: {unit: K, of: [theta, t]}
assume:
  - T_c > T_e
constraints:
  - 4*l <= R
  - biot_number(h, l, lambda) < 0.05
  - 0.4 <= R*Delta_theta/a <= 1.5
  - T_3 - T_e >= 15 K
questions:
  - id: 6
    prompt:
      fr: >-
        Par un bilan d’énergie sur un petit tronçon d’anneau, hors du point chauffé, établir
        l’équation aux dérivées partielles vérifiée par `T(theta, t)`.
      en: >-
        From an energy balance on a short piece of the ring, away from the heated point, find the
        partial differential equation that `T(theta, t)` obeys.
    kind: equation
    points: 3
    expected: ring_equation(T, theta, t, R, rho, c, lambda, h, l^2, rectangle_perimeter(l, l), T_e)
    mistakes:
      - answer: ring_equation(T, theta, t, R, rho, c, lambda, h, l^2, l, T_e)
        feedback: &four-faces
          fr: L’air touche les quatre faces du tronçon.
          en: The air touches all four faces of the piece.
      - answer: ring_equation(T, theta, t, R, rho, c, lambda, -h, l^2, rectangle_perimeter(l, l), T_e)
        feedback:
          fr: Vérifiez le signe de l’échange latéral. L’air refroidit un tronçon plus chaud que lui.
          en: Check the sign of the side exchange. The air cools a piece that is warmer than itself.
      - answer: insulated_ring_equation(T, theta, t, R, rho, c, lambda)
        feedback: {fr: Il manque les pertes vers l’air., en: The loss to the air is missing.}
    working:
      lines: optional
      names: {q: j_s}
    solution:
      fr: >-
        Le tronçon a pour longueur `R` fois son angle. Il stocke la différence des flux de
        conduction, moins ce que perdent ses quatre faces :
        `rho*c*l^2*R*diff(T, t) = -l^2*diff(j, theta) - 4*l*R*j_s`, par unité d’angle. Le long de
        l’anneau, la loi de Fourier s’écrit `j = -lambda*diff(T, theta)/R`, et celle de Newton
        `j_s = h*(T - T_e)`.
      en: >-
        The length of the piece is `R` times its angle. It stores the difference between the
        conducted flows, less what its four sides lose:
        `rho*c*l^2*R*diff(T, t) = -l^2*diff(j, theta) - 4*l*R*j_s`, per unit angle. Along the ring,
        Fourier's law reads `j = -lambda*diff(T, theta)/R`, and Newton's `j_s = h*(T - T_e)`.
  - id: 7a
    prompt:
      fr: >-
        Le régime est désormais stationnaire, et l’on pose `a = sqrt(l*lambda/(4*h))`. Quelle est la
        dimension de `a` ?
      en: >-
        From now on the state is steady, and we write `a = sqrt(l*lambda/(4*h))`. What is the
        dimension of `a`?
    points: 0.5
    options:
      - text: {fr: une longueur, en: a length}
        right: true
      - text: {fr: une aire, en: an area}
        feedback: {fr: N’oubliez pas la racine carrée., en: Do not forget the square root.}
      - text: {fr: l’inverse d’une longueur, en: an inverse length}
      - text: {fr: aucune, en: none}
        feedback:
          fr: Comparez les unités de `lambda` et de `h`.
          en: Compare the units of `lambda` and `h`.
    solution:
      fr: >-
        Le quotient `lambda/h` est une longueur, donc la racine porte sur une aire. C’est la
        distance sur laquelle l’écart à l’air s’amortit.
      en: >-
        The ratio `lambda/h` is a length, so the root is that of an area. It is the distance over
        which the excess over the air fades.
  - id: 7b
    prompt:
      fr: Justifier que `diff(T, theta)` s’annule en `theta = pi`.
      en: Explain why `diff(T, theta)` vanishes at `theta = pi`.
    kind: text
    expected:
      fr: >-
        L’anneau est symétrique par rapport au diamètre qui passe par le point chauffé : les pentes
        sont opposées de part et d’autre du point opposé. Comme il n’y a là aucune source, le flux y
        est continu. Il est donc nul, et la pente aussi.
      en: >-
        The ring is symmetric about the diameter through the heated point, so the slopes on either
        side of the far point are opposite. There is no source there, so the flow is continuous. It
        is therefore zero, and so is the slope.
  - id: 7c
    prompt:
      fr: Exprimer la température stationnaire `T` pour `0 <= theta <= pi`, à l’aide de `T_c`.
      en: Express the steady temperature `T` for `0 <= theta <= pi`, using `T_c`.
    points: 2
    expected: T = ring_profile(theta, R, a, T_c, T_e)
    mistakes:
      - answer: fin_profile(R*theta, a, T_c, T_e)
        feedback:
          fr: C’est le profil d’une barre infinie. Sa pente ne s’annule pas en `theta = pi`.
          en: That is the profile of an infinite bar. Its slope does not vanish at `theta = pi`.
      - answer: ring_profile(pi - theta, R, a, T_c, T_e)
        feedback:
          fr: Le point chauffé est en `theta = 0`.
          en: The heated point is at `theta = 0`.
    working: optional
    solution:
      fr: >-
        En régime stationnaire, `diff(T, theta, 2) = R^2*(T - T_e)/a^2`. On centre la solution sur
        le point opposé au chauffage :
        `T = T_e + A*cosh(R*(pi - theta)/a) + B*sinh(R*(pi - theta)/a)`. La symétrie, `T'(pi) = 0`,
        impose `B = 0`. Enfin, `T(0) = T_c` donne `A = (T_c - T_e)/cosh(pi*R/a)`.
      en: >-
        In a steady state, `diff(T, theta, 2) = R^2*(T - T_e)/a^2`. Centre the solution on the point
        opposite the heater: `T = T_e + A*cosh(R*(pi - theta)/a) + B*sinh(R*(pi - theta)/a)`.
        Symmetry, `T'(pi) = 0`, requires `B = 0`. Lastly, `T(0) = T_c` gives
        `A = (T_c - T_e)/cosh(pi*R/a)`.
    plots:
      - caption:
          fr: Écart à l’air autour de l’anneau, rapporté à celui du point chauffé
          en: Excess over the air round the ring, relative to that of the heated point
        x: theta
        to: 2*pi
        y: ring_profile(theta, R, a, 1, 0)
        y_name: (T - T_e)/(T_c - T_e)
  - id: 8
    prompt:
      fr: >-
        On note $\Delta T_1$, $\Delta T_2$ et $\Delta T_3$ les excès de température des trois
        thermomètres sur l’air. Exprimer le rapport $q = (\Delta T_1 + \Delta T_3)/\Delta T_2$ que
        prévoit le modèle, sans y laisser de température.
      en: >-
        Let $\Delta T_1$, $\Delta T_2$ and $\Delta T_3$ be the excess temperatures of the three
        thermometers over the air. Express the ratio $q = (\Delta T_1 + \Delta T_3)/\Delta T_2$ that
        the model predicts, leaving no temperature in it.
    points: 2
    expected: q = ring_ratio(R, Delta_theta, a)
    mistakes:
      - answer: ring_ratio(R, 2*Delta_theta, a)
        feedback:
          fr: L’angle qui intervient est celui de deux thermomètres voisins.
          en: The angle that matters is that between two neighbouring thermometers.
    working:
      lines: optional
      model: false
      unknowns:
        DeltaT_1:
          unit: K
          domain: real
          label: {fr: "excès du premier thermomètre, selon le modèle", en: "excess of the first thermometer, in the model"}
        DeltaT_2:
          unit: K
          domain: real
          label: {fr: excès du deuxième, en: excess of the second}
        DeltaT_3:
          unit: K
          domain: real
          label: {fr: excès du troisième, en: excess of the third}
      laws:
        - law: DeltaT_1 = value_at(T, theta, pi - 2*Delta_theta) - T_e
          label: {fr: profil de température, en: temperature profile}
        - law: DeltaT_2 = value_at(T, theta, pi - Delta_theta) - T_e
          label: {fr: profil de température, en: temperature profile}
        - law: DeltaT_3 = value_at(T, theta, pi) - T_e
          label: {fr: profil de température, en: temperature profile}
        - law: q = (DeltaT_1 + DeltaT_3)/DeltaT_2
          label: {fr: relation de définition, en: defining relation}
        - law: DeltaT_1 = T_1 - T_e
          label: {fr: relation de définition, en: defining relation}
        - law: DeltaT_2 = T_2 - T_e
          label: {fr: relation de définition, en: defining relation}
        - law: DeltaT_3 = T_3 - T_e
          label: {fr: relation de définition, en: defining relation}
    solution:
      fr: >-
        Le profil donne `DeltaT_1 = DeltaT_3*cosh(2*R*Delta_theta/a)` et
        `DeltaT_2 = DeltaT_3*cosh(R*Delta_theta/a)`, donc
        `q = (cosh(2*R*Delta_theta/a) + 1)/cosh(R*Delta_theta/a)`. Or
        `cosh(2*R*Delta_theta/a) + 1 = 2*cosh(R*Delta_theta/a)^2`. Le rapport ne dépend pas de la
        température du point chauffé.
      en: >-
        The profile gives `DeltaT_1 = DeltaT_3*cosh(2*R*Delta_theta/a)` and
        `DeltaT_2 = DeltaT_3*cosh(R*Delta_theta/a)`, so
        `q = (cosh(2*R*Delta_theta/a) + 1)/cosh(R*Delta_theta/a)`. Now
        `cosh(2*R*Delta_theta/a) + 1 = 2*cosh(R*Delta_theta/a)^2`. The ratio does not depend on the
        temperature of the heated point.
  - id: 9a
    prompt: {fr: Calculer `a`., en: Work out `a`.}
    kind: number
    points: 0.5
    expected: a
    in: cm
    solution:
      fr: >-
        Cette longueur est comparable à la demi-circonférence, {pi*R in cm}. Le point opposé au
        chauffage reste donc nettement plus chaud que l’air.
      en: >-
        This length is comparable to half the circumference, {pi*R in cm}. So the point opposite the
        heater stays well above the air temperature.
  - id: 9b
    prompt:
      fr: Calculer la valeur prévue de `q`, avec quatre chiffres significatifs.
      en: Work out the predicted value of `q`, to four significant figures.
    kind: number
    expected: q
    tolerance: 0.5%
    mistakes:
      - answer: measured_ring_ratio(T_1, T_2, T_3, T_e)
        feedback:
          fr: C’est la valeur mesurée. On demande ici celle du modèle.
          en: That is the measured value. The one from the model is asked for here.
      - answer: 2*cos(R*Delta_theta/a)
        feedback: {fr: Le cosinus est hyperbolique., en: The cosine is a hyperbolic one.}
    solution:
      fr: Le rapport dépasse 2, car le profil est convexe.
      en: The ratio is above 2, because the profile is convex.
  - id: 10a
    prompt:
      fr: >-
        Estimer la durée de diffusion du point chauffé au point opposé, le long de l’anneau. On
        prendra égal à 1 le facteur numérique de la loi d’échelle.
      en: >-
        Estimate the diffusion time from the heated point to the opposite one, along the ring. Take
        the numerical factor of the scaling law as 1.
    kind: number
    expected: tau = diffusion_time(pi*R, diffusivity(lambda, rho, c))
    in: h
    mistakes:
      - answer: diffusion_time(2*R, diffusivity(lambda, rho, c))
        feedback:
          fr: La chaleur suit le métal, pas le diamètre.
          en: Heat follows the metal, not the diameter.
      - answer: diffusion_time(2*pi*R, diffusivity(lambda, rho, c))
        feedback:
          fr: Le point opposé n’est qu’à un demi-tour.
          en: The opposite point is only half a turn away.
    solution:
      fr: On divise le carré de la distance `pi*R` par la diffusivité.
      en: Divide the square of the distance `pi*R` by the diffusivity.
  - id: 10b
    prompt:
      fr: Calculer les trois excès de température mesurés, à 0,1 K près.
      en: Work out the three measured excess temperatures, to within 0.1 K.
    each: {kind: number, temperature: difference, tolerance: 0.1 K}
    cells:
      - {label: $\Delta T_1$, expected: T_1 - T_e}
      - {label: $\Delta T_2$, expected: T_2 - T_e}
      - {label: $\Delta T_3$, expected: T_3 - T_e}
    solution:
      fr: On retranche la température de l’air. Un écart a la même valeur en kelvins et en degrés Celsius.
      en: >-
        Subtract the temperature of the air. A difference has the same value in kelvins and in
        degrees Celsius.
  - id: 10c
    prompt:
      fr: En déduire la valeur mesurée `q_m` du rapport, avec quatre chiffres significatifs.
      en: Deduce the measured value `q_m` of the ratio, to four significant figures.
    kind: number
    expected: q_m = measured_ring_ratio(T_1, T_2, T_3, T_e)
    tolerance: 0.5%
    mistakes:
      - answer: ring_ratio(R, Delta_theta, a)
        feedback:
          fr: C’est la valeur prévue. Utilisez les lectures des thermomètres.
          en: That is the predicted value. Use the thermometer readings.
      - answer: measured_ring_ratio(T_1, T_2, T_3, 0)
        feedback:
          fr: Le rapport porte sur les écarts à l’air, pas sur les températures.
          en: The ratio is one of excesses over the air, not of temperatures.
    solution:
      fr: "Il suffit des quatre températures : aucune propriété du métal n’intervient."
      en: "The four temperatures are enough: no property of the metal comes in."
  - id: 10d
    prompt:
      fr: Les deux heures d’attente étaient-elles suffisantes ? La mesure confirme-t-elle le modèle ?
      en: Was the two-hour wait long enough? Does the measurement support the model?
    kind: text
    expected:
      fr: >-
        La durée de diffusion, {tau in h}, est du même ordre que l’attente. On peut donc douter que
        le régime soit stationnaire, ou remarquer que cette estimation est large, les pertes vers
        l’air hâtant la relaxation ; les deux avis se défendent. Les deux rapports ne diffèrent que
        de {abs(q_m/q - 1) in %}, ce qui conforte le modèle.
      en: >-
        The diffusion time, {tau in h}, is of the same order as the wait. One may therefore doubt
        that the state is steady, or note that this estimate is generous, since the loss to the air
        speeds up the relaxation; either view is sound. The two ratios differ by only
        {abs(q_m/q - 1) in %}, which supports the model.
