level: year-2
minutes: 40
skills: [balances, differential-equations, sketching]
title: {fr: Profil géothermique de la croûte, en: Geothermal profile of the crust}
statement:
  fr: |
    La croûte continentale est assimilée à une couche plane de conductivité thermique `lambda`. La
    profondeur `z` est comptée vers le bas, de la surface `z = 0`, à `T_0`, jusqu’au Moho `z = h`, à
    `T_M`. La radioactivité des roches y libère une puissance par unité de volume `p`, uniforme et
    inconnue. Le régime est stationnaire.

    Dans un forage, on relève `T_1` à la profondeur `z_1` et `T_2` à la profondeur `z_2`. Si près de
    la surface, le profil `T(z)` se confond avec sa tangente en `z = 0`.
  en: |
    The continental crust is treated as a plane layer of thermal conductivity `lambda`. The depth
    `z` is counted downwards, from the surface `z = 0`, at `T_0`, to the Moho `z = h`, at `T_M`.
    Radioactivity in the rock releases a uniform, unknown power per unit volume `p`. The state is
    steady.

    In a borehole, the temperature is `T_1` at the depth `z_1` and `T_2` at the depth `z_2`. This close to the surface, the profile `T(z)` cannot be told from its tangent at `z = 0`.
diagram:
  alt:
    fr: La croûte entre la surface `z = 0` et le Moho `z = h`, avec l’axe `z` vers le bas et un forage peu profond.
    en: The crust between the surface `z = 0` and the Moho `z = h`, with the `z` axis pointing down and a shallow borehole.
  svg: |
    <svg viewBox="0 0 420 200" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M80 30h270v125H80z" fill="#e6e1d8"/>
        <path d="M80 155h270v30H80z" fill="#ebbfaa"/>
        <path d="M127 30h6v46h-6z" fill="#ffffff"/>
        <path d="M133 48h8m-8 22h8"/>
        <path d="M50 30h10m-10 125h10"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M55 20v168" marker-end="url(#tip)"/>
      </g>
      <text x="38" y="35" font-style="normal">0</text>
      <text x="38" y="160">h</text>
      <text x="40" y="192">z</text>
      <text x="153" y="51">z<tspan dy="4" font-size="11" font-style="normal">1</tspan></text>
      <text x="153" y="73">z<tspan dy="4" font-size="11" font-style="normal">2</tspan></text>
      <text x="235" y="100">λ,p</text>
      <text x="372" y="34">T<tspan dy="4" font-size="11" font-style="normal">0</tspan></text>
      <text x="372" y="159">T<tspan dy="4" font-size="11">M</tspan></text>
    </svg>
data:
  h: 30 km from 28 to 40
  lambda: 3.0 W/(m*K) from 2.2 to 3.4 by 0.2
  T_0: 20 °C from 8 to 20
  T_M: 600 °C from 500 to 750 by 25
  slope: {value: 33 K/km from 24 to 36, hidden: true}
  z_1: 400 m from 200 to 500 by 100
  T_1: {value: 33 °C, formula: T_0 + slope*z_1}
  z_2: 1000 m from 900 to 1300 by 100
  T_2: {value: 53 °C, formula: T_0 + slope*z_2}
  t_a:
    value: 365 day
    label: {fr: durée d’une année, en: length of a year}
variables:
  z: m
  p: W/m^3
  T: {unit: K, of: z}
constraints:
  - z_1 < z_2
  - T_1 < T_2
  - T_0 + 0.55*gamma*h < T_M < T_0 + 0.75*gamma*h
questions:
  - id: 1
    prompt:
      fr: Établir l’équation différentielle vérifiée par `T(z)`.
      en: Find the differential equation that `T(z)` obeys.
    kind: equation
    points: 2
    expected: steady_equation(T, z, lambda, p)
    mistakes:
      - answer: steady_equation(T, z, lambda, -p)
        feedback:
          fr: "Vérifiez le signe : une tranche évacue par conduction ce qu’elle produit. Le sens de l’axe n’y change rien."
          en: "Check the sign: a slice conducts away what it produces. The direction of the axis makes no difference."
    working:
      lines: optional
      laws:
        - law: T(0) = T_0
          label: {fr: condition aux limites, en: boundary condition}
        - law: T(h) = T_M
          label: {fr: condition aux limites, en: boundary condition}
    solution:
      fr: >-
        En régime stationnaire, une couche d’aire `S` évacue tout ce qu’elle produit :
        `S*j_Q(z + dz) - S*j_Q(z) = p*S*dz`, soit `diff(j_Q, z) = p`. On y reporte la loi de
        Fourier, `j_Q = -lambda*diff(T, z)`.
      en: >-
        In a steady state, a layer of area `S` gives off all that it produces:
        `S*j_Q(z + dz) - S*j_Q(z) = p*S*dz`, that is `diff(j_Q, z) = p`. Put in Fourier's law,
        `j_Q = -lambda*diff(T, z)`.
  - id: 2
    prompt:
      fr: Déduire des deux mesures du forage le gradient de température `gamma` en surface, c’est-à-dire `diff(T, z)` en `z = 0`.
      en: From the two borehole readings, find the temperature gradient `gamma` at the surface, that is `diff(T, z)` at `z = 0`.
    kind: number
    expected: gamma = mean_gradient(z_1, T_1, z_2, T_2)
    in: K/km
    mistakes:
      - answer: mean_gradient(0, T_0, h, T_M)
        feedback:
          fr: C’est le gradient moyen de toute la croûte, où le profil n’est pas une droite.
          en: That is the mean gradient of the whole crust, where the profile is not straight.
    solution:
      fr: C’est la pente de la droite qui joint les deux points de mesure.
      en: It is the slope of the line through the two readings.
  - id: 3a
    prompt:
      fr: Exprimer `T(z)` dans toute la croûte, à l’aide de `T_0`, `gamma`, `p` et `lambda`.
      en: Express `T(z)` throughout the crust, using `T_0`, `gamma`, `p` and `lambda`.
    expected: T = source_profile(z, T_0, gamma, p, lambda)
    points: 2
    mistakes:
      - answer: source_profile(z, T_0, gamma, 2*p, lambda)
        feedback:
          fr: Un facteur s’est perdu dans la seconde intégration.
          en: A factor was lost in the second integration.
      - answer: source_profile(z, T_0, gamma, -p, lambda)
        feedback:
          fr: Vérifiez le signe du terme de source.
          en: Check the sign of the source term.
    working:
      lines: optional
      laws:
        - law: T(h) = T_M
          label: {fr: condition aux limites, en: boundary condition}
    solution:
      fr: >-
        On intègre une première fois : `diff(T, z) = A - p*z/lambda`. Le gradient en surface,
        `T'(0) = gamma`, donne `A = gamma`. Une seconde intégration conduit à
        `T = B + gamma*z - p*z^2/(2*lambda)`, et `T(0) = T_0` fixe `B = T_0`.
      en: >-
        Integrate once: `diff(T, z) = A - p*z/lambda`. The gradient at the surface, `T'(0) = gamma`,
        gives `A = gamma`. Integrating again leads to `T = B + gamma*z - p*z^2/(2*lambda)`, and
        `T(0) = T_0` fixes `B = T_0`.
    plots:
      - caption: {fr: Température dans la croûte, en: Temperature in the crust}
        x: z
        to: h
        x_in: km
        y: T
        in: °C
  - id: 3b
    prompt:
      fr: Décrire l’allure de la courbe `T(z)`.
      en: Describe the shape of the curve `T(z)`.
    kind: text
    expected:
      fr: "C’est un arc de parabole croissant et concave : il part de `T_0` avec la pente `gamma`, puis s’aplatit en profondeur."
      en: "It is a rising, concave arc of a parabola: it leaves `T_0` with the slope `gamma`, and flattens with depth."
  - id: 4
    prompt:
      fr: Déduire de la température du Moho l’expression de `p`.
      en: From the temperature of the Moho, express `p`.
    kind: formula+number
    expected: p = source_from_profile(h, T_0, gamma, T_M, lambda)
    in: µW/m^3
    tolerance: 3%
    mistakes:
      - answer: source_from_profile(h, T_0, gamma, T_M, lambda)/2
        feedback:
          fr: Reprenez le coefficient du terme en `z^2` du profil.
          en: Check the coefficient of the `z^2` term of the profile.
    solution:
      fr: "On écrit `T(h) = T_M`. Le résultat est une différence de termes voisins : il ne faut pas trop arrondir `gamma`."
      en: Write `T(h) = T_M`. The result is a difference of similar terms, so `gamma` must not be rounded much.
  - id: 5a
    prompt:
      fr: Exprimer la norme `j` de la densité de flux thermique en surface.
      en: Express the magnitude `j` of the heat flux density at the surface.
    kind: formula+number
    expected: j = -gradient_flux(gamma, lambda)
    mistakes:
      - answer: p*h
        only: number
        feedback:
          fr: "La croûte ne produit pas tout ce flux : une partie vient du manteau."
          en: "The crust does not produce all of this flux: some comes from the mantle."
    solution:
      fr: La loi de Fourier donne un flux dirigé vers le haut, puisque la température croît avec la profondeur.
      en: Fourier's law gives an upward flux, since the temperature rises with depth.
  - id: 5b
    prompt:
      fr: Calculer l’énergie `E` qui sort du sol en un an, par unité de surface.
      en: Calculate the energy `E` that leaves the ground in a year, per unit area.
    kind: number
    expected: E = delivered_energy(j, t_a)
    in: kWh/m^2
    solution:
      fr: Le flux est constant. C’est environ mille fois moins que ce qu’apporte le Soleil.
      en: The flux is constant. This is about a thousand times less than the Sun brings.
  - id: 6
    edition: 2
    prompt:
      fr: >-
        Tracer l’allure de `T(z)`, de la surface au Moho, en faisant bien apparaître sa courbure
        éventuelle.
      en: >-
        Sketch `T(z)` from the surface to the Moho. Make its curvature, if it has any, easy to see.
    points: 2
    sketch:
      x: z
      to: h
      x_in: km
      y: T
      in: °C
      levels: [T_0, T_M]
    solution:
      fr: >-
        La courbe joint `T_0`, à la surface, à `T_M`, au Moho. La chaleur remonte à toute
        profondeur, donc `T` croît avec `z`, sans maximum. Chaque tranche ajoute sa propre puissance
        à ce flux : la pente est la plus forte à la surface, et `diff(T, z, 2) = -p/lambda` est
        négative. C’est un arc de parabole concave.
      en: >-
        The curve joins `T_0`, at the surface, to `T_M`, at the Moho. Heat flows upwards at every
        depth, so `T` rises with `z` and has no maximum. Each slice adds its own power to that flow:
        the slope is steepest at the surface, and `diff(T, z, 2) = -p/lambda` is negative. The curve
        is a concave parabolic arc.
