level: year-2
minutes: 30
skills: [balances, differential-equations, symmetry]
title: {fr: Séchage d’une éponge, en: A sponge dries out}
statement:
  fr: |
    Une éponge sphérique de rayon `R_0`, gorgée d’eau à l’instant `t = 0`, sèche à la température
    uniforme et constante `T`. À l’instant `t`, seul un cœur de rayon `R(t)` est encore mouillé. On
    l’assimile à de l’eau liquide, de masse volumique `rho` et de masse molaire `M`, qui compte `n`
    molécules par unité de volume.

    La vapeur d’eau, gaz parfait, diffuse à travers la couche sèche avec un coefficient `D`. Sa
    pression partielle est la pression de vapeur saturante `p_s` en `r = R`, et vaut `p_e`, plus
    faible, en `r = R_0` ; `r` est la distance au centre. On note `phi` le nombre de molécules qui
    quittent le cœur par unité de temps, `k_B` la constante de Boltzmann et `N_A` celle d’Avogadro.
  en: |
    A spherical sponge of radius `R_0`, soaked through at the time `t = 0`, dries at a uniform,
    constant temperature `T`. At the time `t`, only a core of radius `R(t)` is still wet. The core
    is treated as liquid water, of density `rho` and molar mass `M`, with `n` molecules per unit
    volume.

    Water vapour, an ideal gas, diffuses through the dry layer with a coefficient `D`. Its partial
    pressure is the saturation pressure `p_s` at `r = R`, and a lower `p_e` at `r = R_0`, where `r`
    is the distance from the centre. The number of molecules that leave the core per unit time is
    `phi`; `k_B` is the Boltzmann constant and `N_A` the Avogadro constant.
diagram:
  alt:
    fr: |
      Un cœur mouillé de rayon `R` au centre d’une éponge de rayon `R_0`. Le flux `phi` traverse la
      couche sèche, de `p_s` vers `p_e`.
    en: |
      A wet core of radius `R` in the middle of a sponge of radius `R_0`. The flow `phi` crosses the
      dry layer, from `p_s` to `p_e`.
  svg: |
    <svg viewBox="0 0 340 220" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <circle cx="150" cy="110" r="98" fill="#f6e7a8" stroke="#222" stroke-width="1.4"/>
      <circle cx="150" cy="110" r="52" fill="#a9cde4" stroke="#222" stroke-width="1.4"/>
      <path d="M150 110 113 73" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M150 110 81 179" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M202 110H295" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <text x="145" y="88">R</text>
      <text x="110" y="176">R<tspan dy="4" font-size="12" font-style="normal">0</tspan></text>
      <text x="308" y="115">φ</text>
      <text x="203" y="72">p<tspan dy="4" font-size="12">s</tspan></text>
      <text x="243" y="45">p<tspan dy="4" font-size="12">e</tspan></text>
    </svg>
data:
  R_0: 10 cm from 3 to 10
  T: 298 K from 288 to 308
  p_s: {value: 3.17 kPa, formula: water_saturation_pressure(T)}
  p_e: 0.80 kPa from 0.60 to 2.00 by 0.10
  D: 2.5e-5 m^2/s from 1.5e-5 to 2.5e-5
  rho: 1000 kg/m^3
  M: 18 g/mol
  k_B: 1.381e-23 J/K
  N_A: 6.022e23 mol^-1
variables:
  r: m
  t: s
  n: m^-3
  phi: s^-1
  R: {unit: m, of: t}
let:
  n_s: gas_number_density(p_s, k_B, T)
  n_e: gas_number_density(p_e, k_B, T)
  gap: gas_number_density(p_s - p_e, k_B, T)
constraints:
  - p_e < p_s
  - 0.2 < p_e/p_s < 0.7
assume:
  - R < r < R_0
  - R < R_0
questions:
  - id: 1a
    prompt:
      fr: |
        Le rayon `R` varie. À quelle condition peut-on pourtant traiter la diffusion comme
        stationnaire dans la couche sèche, et pourquoi est-ce plausible ?
      en: |
        The radius `R` changes. On what condition can diffusion in the dry layer still be treated as
        steady, and why is that plausible?
    kind: text
    expected:
      fr: |
        Il faut que le front mouillé bouge très peu pendant le temps de diffusion à travers la
        couche sèche, de l’ordre de `R_0^2/D` au plus. C’est le cas, car le liquide est bien plus
        dense que la vapeur : il faut évacuer un très grand volume de vapeur pour faire reculer le
        front.
      en: |
        The wet front must move very little during the diffusion time across the dry layer, which
        is at most about `R_0^2/D`. It does, because the liquid is far denser than the vapour: a
        very large volume of vapour has to leave for the front to move back.
  - id: 1b
    prompt:
      fr: |
        Dans ce régime, exprimer le nombre `n_v` de molécules de vapeur par unité de volume à la
        distance `r`, dans la couche sèche. On utilisera `phi` et la condition en `r = R`.
      en: |
        In this regime, express the number `n_v` of vapour molecules per unit volume at the distance
        `r`, in the dry layer. Use `phi` and the condition at `r = R`.
    points: 2
    expected: n_v = vapour_profile(r, R, n_s, phi, D)
    also:
      - vapour_profile(r, R_0, n_e, phi, D)
      - sphere_profile(r, R, R_0, n_s, n_e)
    mistakes:
      - answer: vapour_profile(r, R, n_s, -phi, D)
        feedback:
          fr: La vapeur diffuse vers l’extérieur, donc sa densité décroît avec `r`.
          en: The vapour diffuses outwards, so its density falls with `r`.
      - answer: vapour_profile(r, R, n, phi, D)
        feedback:
          fr: "`n` est la densité du liquide. Celle de la vapeur à son contact découle de `p_s`."
          en: "`n` is the density of the liquid. That of the vapour next to it follows from `p_s`."
    solution:
      fr: |
        Le même flux traverse chaque sphère : d’après la loi de Fick,
        $\phi = -4\pi r^2 D\,\mathrm{d}n_v/\mathrm{d}r$. On intègre depuis `r = R`, où la loi des
        gaz parfaits donne la densité `p_s/(k_B*T)`.
      en: |
        The same flow crosses every sphere: by Fick's law,
        $\phi = -4\pi r^2 D\,\mathrm{d}n_v/\mathrm{d}r$. Integrate from `r = R`, where the ideal gas
        law gives the density `p_s/(k_B*T)`.
    plots:
      - caption:
          fr: Pression de la vapeur quand le rayon du cœur a diminué de moitié
          en: Vapour pressure once the radius of the core has halved
        x: r
        from: R_0/2
        to: R_0
        x_in: cm
        y: sphere_profile(r, R_0/2, R_0, p_s, p_e)
        y_name: p
        in: kPa
  - id: 1c
    prompt:
      fr: Exprimer `phi` en fonction de `R` et des données.
      en: Express `phi` in terms of `R` and the data.
    expected: phi = vapour_outflow(R, R_0, gap, D)
    symbols: [R, R_0, D, p_s, p_e, k_B, T]
    mistakes:
      - answer: vapour_outflow(R, R_0, n_s, D)
        feedback: &humid
          fr: L’air extérieur contient déjà de la vapeur.
          en: The outside air already holds some vapour.
      - answer: D*sphere_area(R)*gap/(R_0 - R)
        feedback:
          fr: La couche sèche n’est pas plane. La surface traversée grandit avec `r`.
          en: The dry layer is not flat. The area crossed grows with `r`.
    solution:
      fr: On impose au profil la densité `p_e/(k_B*T)` en `r = R_0`.
      en: Make the profile take the density `p_e/(k_B*T)` at `r = R_0`.
  - id: 1d
    prompt:
      fr: |
        Par un bilan de molécules sur le cœur, établir l’équation différentielle vérifiée par
        `R(t)`. On gardera la notation `n`.
      en: |
        From a balance of molecules on the core, find the differential equation that `R(t)` obeys.
        Keep the symbol `n`.
    kind: equation
    points: 2
    expected: n*sphere_area(R)*diff(R, t) = -phi
    symbols: [R, t, R_0, D, p_s, p_e, k_B, T, n, phi]
    mistakes:
      - answer: drying_equation(R, t, R_0, -gap, D, n)
        feedback:
          fr: Le cœur perd des molécules, donc son rayon diminue.
          en: The core loses molecules, so its radius shrinks.
    working:
      lines: optional
      laws:
        - law: n*4*pi*R^2*diff(R, t) = -phi
          label: {fr: bilan de particules, en: particle balance}
    solution:
      fr: >-
        Le cœur contient `n` molécules par unité de volume, et en perd `phi` par unité de temps :
        `diff(n*4*pi*R^3/3, t) = -phi`, soit `4*pi*n*R^2*diff(R, t) = -phi`. Avec l’expression de
        `phi`, `n*R*(R_0 - R)*diff(R, t) = -D*R_0*(p_s - p_e)/(k_B*T)`.
      en: >-
        The core holds `n` molecules per unit volume, and loses `phi` of them per unit time:
        `diff(n*4*pi*R^3/3, t) = -phi`, that is `4*pi*n*R^2*diff(R, t) = -phi`. With the expression
        for `phi`, `n*R*(R_0 - R)*diff(R, t) = -D*R_0*(p_s - p_e)/(k_B*T)`.
  - id: 1e
    prompt:
      fr: Exprimer la durée `tau` du séchage complet, en gardant la notation `n`.
      en: Express the time `tau` that the sponge takes to dry completely, keeping the symbol `n`.
    points: 2
    expected: tau = drying_time(R_0, gap, D, n)
    symbols: [R_0, D, p_s, p_e, k_B, T, n]
    mistakes:
      - answer: drying_time(R_0, n_s, D, n)
        feedback: *humid
    solution:
      fr: On sépare les variables. L’intégrale de `R*(R_0 - R)` entre 0 et `R_0` vaut `R_0^3/6`.
      en: Separate the variables. The integral of `R*(R_0 - R)` from 0 to `R_0` is `R_0^3/6`.
  - id: 2a
    prompt:
      fr: Exprimer `n` à l’aide des caractéristiques de l’eau liquide.
      en: Express `n` from the properties of liquid water.
    kind: formula+number
    expected: n = number_density(rho, N_A, M)
    symbols: [rho, N_A, M]
    in: m^-3
    mistakes:
      - answer: n_s
        feedback:
          fr: La loi des gaz parfaits ne s’applique pas au liquide.
          en: The ideal gas law does not apply to the liquid.
    solution:
      fr: Une molécule a la masse `M/N_A`, où `M` doit être en kg/mol.
      en: One molecule has the mass `M/N_A`, with `M` in kg/mol.
  - id: 2b
    prompt:
      fr: Calculer la durée `tau` du séchage.
      en: Calculate the drying time `tau`.
    kind: number
    expected: tau
    in: day
    mistakes:
      - answer: drying_time(R_0, n_s, D, n)
        feedback: *humid
    solution:
      fr: |
        Cette durée est très grande devant le temps de diffusion, {diffusion_time(R_0, D) in s}, ce
        qui justifie le régime quasi stationnaire. Une vraie éponge sèche plus vite, car la
        capillarité ramène l’eau vers sa surface.
      en: |
        This is far longer than the diffusion time, {diffusion_time(R_0, D) in s}, which justifies
        the quasi-steady treatment. A real sponge dries faster, because capillarity draws the water
        to its surface.
