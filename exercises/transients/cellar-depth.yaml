level: year-2
minutes: 55
skills: [differential-equations, waves, complex-numbers]
title: {fr: Onde des saisons et profondeur d’une cave, en: The seasonal wave and the depth of a cellar}
statement:
  fr: |
    Une cave est creusée dans {rock}. La roche occupe le demi-espace `x > 0`, où `x` est la
    profondeur. La température de sa surface varie sinusoïdalement entre `T_min` et `T_max`, avec la
    période `t_a` d’une année. L’origine `t = 0` est prise au moment le plus froid en surface. On
    étudie la température `T(x, t)` en régime sinusoïdal forcé.

    La cave suit la température de la roche à sa profondeur. On y mesure un écart `A_c` entre le
    maximum et le minimum de l’année, et un retard `t_r` sur la surface.
  en: |
    A cellar is dug in {rock}. The rock fills the half-space `x > 0`, where `x` is the depth. The
    temperature of its surface varies sinusoidally between `T_min` and `T_max`, with the period
    `t_a` of one year. The origin `t = 0` is the coldest moment at the surface. We study the
    temperature `T(x, t)` once it has become periodic.

    The cellar follows the temperature of the rock at its depth. In it, the year's maximum and
    minimum differ by `A_c`, and they lag those of the surface by `t_r`.
diagram:
  alt:
    fr: Une cave dans la roche, sous la surface `x = 0`. L’axe `x` est dirigé vers le bas.
    en: A cellar in the rock, below the surface `x = 0`. The `x` axis points down.
  svg: |
    <svg viewBox="0 0 420 190" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M80 35h310v140H80z" fill="#e6e1d8"/>
        <path d="M230 140v-20a40 22 0 0 1 80 0v20z" fill="#ffffff"/>
        <path d="M50 35h10"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M55 22v155" marker-end="url(#tip)"/>
      </g>
      <text x="38" y="40" font-style="normal">0</text>
      <text x="40" y="178">x</text>
      <text x="235" y="23">T<tspan dy="4" font-size="11">s</tspan></text>
      <text x="150" y="85">λ,ρ,c</text>
    </svg>
data:
  t_a: 365 day
  T_max: 40 °C from 22 to 36
  T_min: -15 °C from -10 to 2
  lambda:
    value: 0.41 W/(m*K)
    label: {fr: conductivité thermique de la roche, en: thermal conductivity of the rock}
  rho:
    value: 1310 kg/m^3
    label: {fr: masse volumique, en: density}
  c:
    value: 1000 J/(kg*K)
    label: {fr: capacité thermique massique, en: specific heat capacity}
  depth: {value: 2.5 m from 2.0 to 6.0, hidden: true}
  A_c:
    value: 13 K
    formula: wave_swing(depth, wave_amplitude(T_max, T_min), skin)
    figures: 2
  t_r:
    value: 80 day
    formula: wave_lag(depth, angular_frequency(t_a), skin)
together:
  rock:
    - {label: {fr: du tuffeau, en: tuffeau}, lambda: 0.41, rho: 1310, c: 1000}
    - {label: {fr: de la craie, en: chalk}, lambda: 0.90, rho: 1700, c: 900}
    - {label: {fr: du calcaire, en: limestone}, lambda: 1.4, rho: 2100, c: 900}
    - {label: {fr: du grès, en: sandstone}, lambda: 2.0, rho: 2300, c: 850}
variables:
  x: m
  t: s
  T: {unit: K, of: [x, t]}
  f: {unit: K, of: x, domain: complex}
let:
  skin: penetration_depth(diffusivity(lambda, rho, c), angular_frequency(t_a))
constraints:
  - T_min < T_max
  - 8 °C <= T_0 <= 16 °C
  - A_c < T_1
  - t_r < 0.45*t_a
questions:
  - id: 1a
    prompt:
      fr: Établir l’équation aux dérivées partielles vérifiée par `T(x, t)`.
      en: Find the partial differential equation that `T(x, t)` obeys.
    kind: equation
    points: 2
    expected: heat_equation(T, x, t, rho, c, lambda, 0)
    mistakes:
      - answer: heat_equation(T, x, t, rho, c, -lambda, 0)
        feedback:
          fr: Vérifiez le signe de la loi de Fourier.
          en: Check the sign in Fourier's law.
    working: optional
    solution:
      fr: >-
        On isole une couche de roche horizontale, d’aire `S`. Son énergie ne varie que par
        conduction : `rho*c*S*dx*diff(T, t) = S*j(x, t) - S*j(x + dx, t)`, d’où
        `rho*c*diff(T, t) = -diff(j, x)`. On y reporte la loi de Fourier, `j = -lambda*diff(T, x)`.
      en: >-
        Take a horizontal layer of rock, of area `S`. Its energy changes by conduction alone:
        `rho*c*S*dx*diff(T, t) = S*j(x, t) - S*j(x + dx, t)`, hence
        `rho*c*diff(T, t) = -diff(j, x)`. Put in Fourier's law, `j = -lambda*diff(T, x)`.
  - id: 1b
    prompt:
      fr: Exprimer la diffusivité thermique `D` de la roche.
      en: Express the thermal diffusivity `D` of the rock.
    kind: formula+number
    expected: D = diffusivity(lambda, rho, c)
    solution:
      fr: L’équation s’écrit `diff(T, t) = D*diff(T, x, 2)`.
      en: The equation reads `diff(T, t) = D*diff(T, x, 2)`.
  - id: 2a
    prompt:
      fr: Calculer la température moyenne `T_0` de la surface.
      en: Calculate the mean temperature `T_0` of the surface.
    kind: number
    expected: T_0 = wave_mean(T_max, T_min)
    in: °C
    solution:
      fr: Une sinusoïde oscille symétriquement autour de sa moyenne.
      en: A sinusoid swings evenly about its mean.
  - id: 2b
    prompt:
      fr: Calculer l’amplitude `T_1`, positive, de l’oscillation en surface.
      en: Calculate the amplitude `T_1`, taken as positive, of the oscillation at the surface.
    kind: number
    expected: T_1 = wave_amplitude(T_max, T_min)
    temperature: difference
    mistakes:
      - answer: T_max - T_min
        feedback:
          fr: C’est l’écart crête à crête. L’amplitude se compte à partir de la moyenne.
          en: That is the peak-to-peak swing. The amplitude is counted from the mean.
    solution:
      fr: "C’est un écart de température : il a la même valeur en kelvins et en degrés Celsius."
      en: It is a temperature difference, so it has the same value in kelvins and in degrees Celsius.
  - id: 2c
    prompt:
      fr: Exprimer la pulsation `omega` de cette oscillation.
      en: Express the angular frequency `omega` of this oscillation.
    expected: omega = angular_frequency(t_a)
    mistakes:
      - answer: 1/t_a
        feedback:
          fr: C’est la fréquence, et non la pulsation.
          en: That is the frequency, not the angular frequency.
    solution:
      fr: La phase fait un tour complet en un an.
      en: The phase makes one full turn in a year.
  - id: 2d
    prompt:
      fr: Exprimer la température `T_s` de la surface à l’instant `t`.
      en: Express the temperature `T_s` of the surface at the time `t`.
    expected: T_s = thermal_wave(0, t, T_0, -T_1, omega, skin)
    mistakes:
      - answer: thermal_wave(0, t, T_0, T_1, omega, skin)
        feedback:
          fr: L’instant `t = 0` est le plus froid, et non le plus chaud.
          en: The time `t = 0` is the coldest, not the warmest.
    solution:
      fr: La sinusoïde passe par son minimum en `t = 0`.
      en: The sinusoid is at its minimum at `t = 0`.
  - id: 3a
    prompt:
      fr: |
        On cherche `T - T_0` comme la partie réelle de $f(x)\,\mathrm{e}^{i \omega t}$, où
        $i^2 = -1$. Établir l’équation différentielle vérifiée par l’amplitude complexe `f(x)`.
      en: |
        We seek `T - T_0` as the real part of $f(x)\,\mathrm{e}^{i \omega t}$, where $i^2 = -1$.
        Find the differential equation that the complex amplitude `f(x)` obeys.
    kind: equation
    points: 2
    expected: wave_amplitude_equation(f, x, omega, D)
    mistakes:
      - answer: wave_amplitude_equation(f, x, -omega, D)
        feedback:
          fr: Vérifiez le signe de la dérivée temporelle, avec la convention de l’énoncé.
          en: Check the sign of the time derivative, with the convention given.
    working:
      lines: optional
      model: false
      unknowns:
        theta:
          unit: K
          of: [x, t]
          domain: complex
          label: {fr: écart complexe à la température moyenne, en: complex excess over the mean temperature}
      laws:
        - law: diff(theta, t) = D*diff(theta, x, 2)
          label: {fr: équation de la chaleur, en: heat equation}
        - law: theta = f*exp(i*omega*t)
          label: {fr: notation complexe, en: complex notation}
    solution:
      fr: >-
        L’équation est linéaire, donc l’écart complexe `theta = f*exp(i*omega*t)` la vérifie aussi :
        `diff(theta, t) = D*diff(theta, x, 2)`. Dériver par rapport au temps revient à multiplier :
        `diff(theta, t) = i*omega*theta`. Il reste à simplifier par l’exponentielle.
      en: >-
        The equation is linear, so the complex excess `theta = f*exp(i*omega*t)` obeys it too:
        `diff(theta, t) = D*diff(theta, x, 2)`. Differentiating in time amounts to multiplying:
        `diff(theta, t) = i*omega*theta`. It remains to cancel the exponential.
  - id: 3b
    prompt:
      fr: Exprimer la profondeur `delta` à laquelle l’amplitude de l’oscillation est divisée par $\mathrm{e}$.
      en: Express the depth `delta` at which the amplitude of the oscillation is divided by $\mathrm{e}$.
    kind: formula+number
    expected: delta = penetration_depth(D, omega)
    mistakes:
      - answer: diffusion_length(1/omega, D)
        feedback:
          fr: C’est le bon ordre de grandeur, mais la partie réelle d’une racine carrée de l’unité imaginaire ne vaut pas 1.
          en: The order of magnitude is right, but the real part of a square root of the imaginary unit is not 1.
    solution:
      fr: Les racines de l’équation caractéristique sont $\pm (1 + i)/\delta$. Leur partie réelle donne l’amortissement.
      en: The roots of the characteristic equation are $\pm (1 + i)/\delta$. Their real part gives the damping.
  - id: 3c
    prompt:
      fr: Exprimer la température réelle `T(x, t)`.
      en: Express the real temperature `T(x, t)`.
    expected: T = thermal_wave(x, t, T_0, -T_1, omega, delta)
    points: 2
    mistakes:
      - answer: thermal_wave(x, t, T_0, T_1, omega, delta)
        feedback:
          fr: En surface, l’instant `t = 0` doit être le plus froid.
          en: At the surface, the time `t = 0` must be the coldest.
      - answer: T_0 - T_1*exp(-x/delta)*cos(omega*t)
        feedback:
          fr: "L’onde n’est pas seulement amortie : elle prend aussi du retard."
          en: "The wave is not only damped: it is delayed too."
      - answer: thermal_wave(x, -t, T_0, -T_1, omega, delta)
        feedback:
          fr: Cette onde remonte vers la surface. La profondeur doit être en retard, pas en avance.
          en: This wave travels up to the surface. The depths must lag, not lead.
    solution:
      fr: On écarte la solution qui diverge en profondeur, on impose `f(0) = -T_1`, puis on prend la partie réelle.
      en: Discard the solution that grows with depth, impose `f(0) = -T_1`, and take the real part.
    plots:
      - caption: {fr: Température au fil de l’année, en: Temperature through the year}
        x: t
        to: t_a
        x_in: day
        in: °C
        y_name: T
        y:
          - {y: T, at: {x: 0}, label: "`x = 0`"}
          - {y: T, at: {x: h_1}, label: "`x = h_1`"}
  - id: 4a
    prompt:
      fr: Exprimer la profondeur `h_1` de la cave, déduite de l’écart `A_c`.
      en: Express the depth `h_1` of the cellar, as found from the swing `A_c`.
    kind: formula+number
    expected: h_1 = depth_from_swing(A_c, T_1, delta)
    mistakes:
      - answer: depth_from_swing(2*A_c, T_1, delta)
        feedback:
          fr: L’écart `A_c` est mesuré crête à crête, alors que `T_1` est une amplitude.
          en: The swing `A_c` is from peak to peak, whereas `T_1` is an amplitude.
    solution:
      fr: L’écart crête à crête vaut `2*T_1` en surface, et décroît comme `exp(-x/delta)`.
      en: The peak-to-peak swing is `2*T_1` at the surface, and decays as `exp(-x/delta)`.
  - id: 4b
    prompt:
      fr: Exprimer la profondeur `h_2` de la cave, déduite du retard `t_r`.
      en: Express the depth `h_2` of the cellar, as found from the lag `t_r`.
    kind: formula+number
    expected: h_2 = depth_from_lag(t_r, omega, delta)
    mistakes:
      - answer: depth_from_lag(t_r, 1/t_a, delta)
        feedback:
          fr: Un retard d’une période correspond à un déphasage d’un tour, et non d’un radian.
          en: A lag of one period is a phase shift of one turn, not of one radian.
    solution:
      fr: Le déphasage `x/delta` vaut `omega*t_r`. Cette estimation est proche de {h_1=}, ce qui conforte le modèle.
      en: The phase shift `x/delta` equals `omega*t_r`. This estimate is close to {h_1=}, which supports the model.
  - id: 5
    prompt:
      fr: Citer un phénomène analogue en électromagnétisme. Pourquoi les bonnes caves sont-elles profondes ?
      en: Name a similar phenomenon in electromagnetism. Why are good cellars deep?
    kind: text
    expected:
      fr: C’est l’effet de peau dans un conducteur. À plusieurs fois `delta` sous la surface, les saisons ne se font plus sentir et la température reste voisine de `T_0`.
      en: It is the skin effect in a conductor. Several times `delta` below the surface, the seasons are no longer felt and the temperature stays near `T_0`.
