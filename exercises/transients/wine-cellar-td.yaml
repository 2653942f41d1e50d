level: year-2
minutes: 25
skills: [differential-equations, waves, complex-numbers]
title: {fr: Profondeur d’une cave à vin, en: Depth of a wine cellar}
statement:
  fr: |
    On veut creuser une cave dont la température varie au plus de `Delta_T` au cours de l’année,
    entre son minimum et son maximum. Elle est à la température du sol qui l’entoure.

    Le sol, homogène, occupe le demi-espace `z > 0`, l’axe `z` étant dirigé vers le bas. Sa masse
    volumique est `rho`, sa capacité thermique massique `c` et sa conductivité thermique `lambda`.
    Les saisons imposent à sa surface la température `T_m + A*cos(omega*t)`, de période `t_a` et de
    pulsation `omega`. On note `T(z, t)` la température du sol, en régime périodique établi.
  en: |
    A cellar is to be dug so that its temperature varies by at most `Delta_T` over the year, from
    its lowest to its highest. It is at the temperature of the soil around it.

    The soil is uniform and fills the half-space `z > 0`, with the `z` axis pointing down. Its
    density is `rho`, its specific heat capacity `c` and its thermal conductivity `lambda`. The
    seasons hold its surface at `T_m + A*cos(omega*t)`, of period `t_a` and angular frequency
    `omega`. Let `T(z, t)` be the temperature of the soil, once it has become periodic.
diagram:
  alt:
    fr: Le sol sous la surface `z = 0`, et une cave à la profondeur `z_min`.
    en: The soil below the surface `z = 0`, with a cellar at the depth `z_min`.
  svg: |
    <svg viewBox="0 0 380 200" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round">
        <path d="M70 35h295v150H70z" fill="#e6d8c3"/>
        <path d="M170 150v-15a35 20 0 0 1 70 0v15z" fill="#fff"/>
        <path d="M50 135h120" fill="none" stroke-dasharray="4 3" stroke-width="1"/>
        <path d="M50 35h20" fill="none"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M55 20V185" marker-end="url(#tip)"/>
      </g>
      <text x="40" y="41" font-style="normal">0</text>
      <text x="26" y="138">z<tspan dy="4" font-size="12" font-style="normal">min</tspan></text>
      <text x="40" y="188">z</text>
      <text x="310" y="90">λ, ρ, c</text>
      <text x="170" y="24">T<tspan dy="4" font-size="12">m</tspan></text>
      <text x="226" y="24">+ A cos(ωt)</text>
    </svg>
data:
  rho: 1500 kg/m^3 from 1400 to 1900 by 100
  c: 1350 J/(kg*K) from 1000 to 1500 by 50
  lambda: 1.0 W/(m*K) from 0.5 to 2.0
  T_m: 12 °C from 10 to 14
  A: 10 K from 8 to 14
  Delta_T: 2 K from 1 to 3
  t_a: {value: 365.25 day, aliases: [period]}
define:
  omega: angular_frequency(t_a)
variables:
  z: m
  t: s
  T: {unit: K, of: [z, t]}
assume:
  - 2*A > Delta_T
questions:
  - id: a
    prompt:
      fr: Écrire l’équation aux dérivées partielles vérifiée par `T(z, t)`.
      en: Write the partial differential equation that `T(z, t)` obeys.
    kind: equation
    expected: heat_equation(T, z, t, rho, c, lambda, 0)
    mistakes:
      - answer: steady_equation(T, z, lambda, 0)
        feedback:
          fr: Un régime périodique n’est pas stationnaire. Le sol stocke de l’énergie, puis la restitue.
          en: A periodic state is not a steady one. The soil stores energy, then gives it back.
    working: optional
    solution:
      fr: >-
        Le bilan d’une couche de sol d’aire `S` s’écrit
        `rho*c*S*dz*diff(T, t) = S*j(z, t) - S*j(z + dz, t)`, soit `rho*c*diff(T, t) = -diff(j, z)`.
        La loi de Fourier, `j = -lambda*diff(T, z)`, conduit à l’équation de la diffusion.
      en: >-
        The balance of a layer of soil of area `S` reads
        `rho*c*S*dz*diff(T, t) = S*j(z, t) - S*j(z + dz, t)`, that is
        `rho*c*diff(T, t) = -diff(j, z)`. Fourier's law, `j = -lambda*diff(T, z)`, leads to the
        diffusion equation.
  - id: b
    prompt:
      fr: Calculer la diffusivité thermique `D` du sol.
      en: Work out the thermal diffusivity `D` of the soil.
    kind: number
    expected: D = diffusivity(lambda, rho, c)
    in: m^2/s
    solution:
      fr: La diffusivité compare l’aptitude à conduire la chaleur à l’aptitude à la stocker.
      en: The diffusivity compares how well heat is conducted with how well it is stored.
  - id: c
    prompt:
      fr: >-
        Exprimer la profondeur `delta` sur laquelle l’amplitude des oscillations est divisée par
        $\mathrm{e} \approx 2{,}718$.
      en: >-
        Express the depth `delta` over which the amplitude of the oscillation is divided by
        $\mathrm{e} \approx 2.718$.
    kind: formula+number
    points: 2
    expected: delta = penetration_depth(D, omega)
    mistakes:
      - answer: diffusion_length(1/omega, D)
        feedback:
          fr: >-
            C’est le bon ordre de grandeur, mais il manque le facteur qui vient de la racine carrée
            d’un imaginaire pur.
          en: >-
            The order of magnitude is right, but the factor that comes from the square root of an
            imaginary number is missing.
      - answer: penetration_depth(D, 1/t_a)
        feedback:
          fr: Ne confondez pas pulsation et fréquence.
          en: Do not confuse angular frequency with frequency.
    solution:
      fr: >-
        En notation complexe, une onde $\exp(i\omega t - kz)$ est solution si $k^2 = i\omega/D$. La
        racine qui s’amortit en profondeur est $k = (1 + i)/\delta$.
      en: >-
        In complex notation, a wave $\exp(i\omega t - kz)$ is a solution if $k^2 = i\omega/D$. The
        root that fades with depth is $k = (1 + i)/\delta$.
  - id: d
    prompt:
      fr: Exprimer `T(z, t)`, en notation réelle.
      en: Express `T(z, t)`, in real notation.
    points: 2
    expected: T = thermal_wave(z, t, T_m, A, omega, delta)
    mistakes:
      - answer: T_m + A*exp(-z/delta)*cos(omega*t)
        feedback:
          fr: L’onde n’est pas seulement amortie. Elle prend aussi du retard.
          en: The wave is not only damped. It also lags.
      - answer: T_m + A*exp(-z/delta)*cos(omega*t + z/delta)
        feedback:
          fr: Le sous-sol doit être en retard sur la surface, pas en avance.
          en: The ground below must lag behind the surface, not lead it.
    solution:
      fr: >-
        La partie réelle de $k$ amortit l’onde, et sa partie imaginaire la retarde. La moyenne est
        la même à toute profondeur.
      en: >-
        The real part of $k$ damps the wave, and its imaginary part delays it. The mean is the same
        at every depth.
    plots:
      - caption: {fr: Température du sol à trois saisons, en: Soil temperature in three seasons}
        x: z
        to: 4*delta
        in: °C
        y_name: T
        y:
          - {y: T, at: {t: 0}, label: {fr: été, en: summer}}
          - {y: T, at: {t: t_a/4}, label: {fr: automne, en: autumn}}
          - {y: T, at: {t: t_a/2}, label: {fr: hiver, en: winter}}
  - id: e
    prompt:
      fr: Exprimer la profondeur minimale `z_min` de la cave.
      en: Express the least depth `z_min` of the cellar.
    kind: formula+number
    number: {id: f}
    expected: z_min = depth_from_swing(Delta_T, A, delta)
    mistakes:
      - answer: depth_from_swing(2*Delta_T, A, delta)
        feedback:
          fr: La limite porte sur l’écart entre minimum et maximum, et non sur l’amplitude.
          en: The limit is on the gap between the lowest and highest values, not on the amplitude.
    solution:
      fr: >-
        Du minimum au maximum, la température varie de `2*A*exp(-z/delta)`. On égale cet écart à
        `Delta_T`.
      en: >-
        From lowest to highest, the temperature changes by `2*A*exp(-z/delta)`. Set this equal to
        `Delta_T`.
