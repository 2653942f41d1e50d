level: year-2
minutes: 35
skills: [balances, differential-equations, symmetry]
title: {fr: Bilan thermique d’un astéroïde, en: Heat balance of an asteroid}
statement:
  fr: |
    Un astéroïde est une boule homogène de rayon `R` et de conductivité thermique `lambda`. La
    radioactivité y libère une puissance par unité de volume `P`, uniforme. Loin de toute étoile, il
    ne reçoit aucun rayonnement. Sa surface, à la température `T_s`, rayonne comme un corps noir la
    puissance `sigma*T_s^4` par unité de surface.

    Le régime est stationnaire. On note `T` la température en un point, repéré par ses coordonnées
    sphériques $(r, \theta, \psi)$ ayant pour origine le centre.
  en: |
    An asteroid is a uniform ball of radius `R` and thermal conductivity `lambda`. Radioactivity in
    it releases a uniform power per unit volume `P`. Far from any star, it receives no radiation.
    Its surface, at the temperature `T_s`, radiates as a black body a power `sigma*T_s^4` per unit
    area.

    The state is steady. `T` is the temperature at a point, located by its spherical coordinates
    $(r, \theta, \psi)$ about the centre.
diagram:
  alt:
    fr: Une boule de rayon `R` qui rayonne, et une sphère intérieure de rayon `r`.
    en: A radiating ball of radius `R`, and an inner sphere of radius `r`.
  svg: |
    <svg viewBox="0 0 380 210" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <circle cx="190" cy="105" r="85" fill="#e6e1d8"/>
        <circle cx="190" cy="105" r="48" stroke-dasharray="4 3"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M190 105 264 147" marker-end="url(#tip)"/>
        <path d="M190 105 214 64" marker-end="url(#tip)"/>
        <path d="M280 105h35" marker-end="url(#tip)"/>
        <path d="M100 105H65" marker-end="url(#tip)"/>
        <path d="M254 41l25-25" marker-end="url(#tip)"/>
        <path d="M126 41l-25-25" marker-end="url(#tip)"/>
        <path d="M126 169l-25 25" marker-end="url(#tip)"/>
      </g>
      <text x="243" y="153">R</text>
      <text x="192" y="83">r</text>
      <text x="175" y="176">λ,P</text>
      <text x="291" y="72">T<tspan dy="4" font-size="11">s</tspan></text>
    </svg>
data:
  R: 100 km from 60 to 260 by 10
  P: 1.0e-7 W/m^3 from 0.2e-7 to 2.0e-7 by 0.1e-7
  lambda: 2.0 W/(m*K) from 1.5 to 3.5 by 0.5
  sigma:
    value: 5.67e-8 W/(m^2*K^4)
    label: {fr: constante de Stefan, en: Stefan constant}
variables:
  r: m
  T: {unit: K, of: r}
  phi: {unit: W, of: r}
  T_0: K
assume:
  - r < R
constraints:
  - T_s > 10 K
  - 2*T_s < T_0
  - T_0 < 400 K
questions:
  - id: 1
    prompt:
      fr: De quelles coordonnées la température dépend-elle ?
      en: On which coordinates does the temperature depend?
    options:
      - text: {fr: De `r` seulement, en: On `r` only}
        right: true
      - text: {fr: De `r` et de $\theta$, en: On `r` and $\theta$}
      - text: {fr: Des trois coordonnées, en: On all three coordinates}
      - text: {fr: "D’aucune, car la source est uniforme", en: "On none, since the source is uniform"}
    solution:
      fr: Le problème est invariant par toute rotation autour du centre. La température n’est pas uniforme pour autant, car la chaleur doit sortir.
      en: The problem is unchanged by any rotation about the centre. Yet the temperature is not uniform, since the heat must get out.
  - id: 2
    prompt:
      fr: Écrire la relation entre la puissance `phi` qui sort par conduction de la sphère de rayon `r` et une dérivée de `T`.
      en: Write the relation between the power `phi` conducted out of the sphere of radius `r` and a derivative of `T`.
    kind: equation
    expected: fourier_flow(phi, T, r, lambda, sphere_area(r))
    mistakes:
      - answer: fourier_flow(-phi, T, r, lambda, sphere_area(r))
        feedback:
          fr: La puissance sortante est positive quand la température décroît vers l’extérieur.
          en: The outgoing power is positive when the temperature falls outwards.
      - answer: fourier_flow(phi, T, r, lambda, disc_area(r))
        feedback:
          fr: La chaleur traverse une sphère, et non un disque.
          en: The heat crosses a sphere, not a disc.
    solution:
      fr: La densité de flux, radiale, est donnée par la loi de Fourier. Elle est la même sur toute la sphère.
      en: The flux density is radial and given by Fourier's law. It is the same all over the sphere.
  - id: 3
    prompt:
      fr: Exprimer la puissance `P_rad` que la radioactivité libère à l’intérieur de cette sphère.
      en: Express the power `P_rad` that radioactivity releases inside this sphere.
    expected: P_rad = P*sphere_volume(r)
    mistakes:
      - answer: P*sphere_volume(R)
        feedback:
          fr: C’est la puissance libérée dans tout l’astéroïde.
          en: That is the power released in the whole asteroid.
    solution:
      fr: "La source est uniforme : on la multiplie par le volume de la boule."
      en: The source is uniform, so multiply it by the volume of the ball.
  - id: 4
    prompt:
      fr: En déduire l’équation différentielle du premier ordre vérifiée par `T`, sans y laisser `phi`.
      en: Deduce the first-order differential equation that `T` obeys, leaving no `phi` in it.
    kind: equation
    points: 2
    expected: fourier_law(P_rad/sphere_area(r), T, r, lambda)
    mistakes:
      - answer: fourier_law(slab_source_flux(r, P), T, r, lambda)
        feedback:
          fr: C’est le bilan d’une plaque. Revoyez le rapport du volume d’une boule à son aire.
          en: That is the balance of a slab. Check the ratio of the volume of a ball to its area.
    working:
      lines: optional
      model: false
      unknowns:
        j:
          unit: W/m^2
          of: r
          domain: real
          label: {fr: "densité de flux thermique, vers l’extérieur", en: "heat flux density, outwards"}
      laws:
        - law: phi = P_rad
          label: {fr: bilan d’énergie, en: energy balance}
        - law: phi = 4*pi*r^2*j
          label: {fr: flux et densité de flux, en: flow and flux density}
        - law: j = -lambda*diff(T, r)
          label: {fr: loi de Fourier, en: Fourier's law}
    solution:
      fr: >-
        En régime stationnaire, la boule de rayon `r` évacue tout ce qu’elle produit :
        `phi = P_rad`. Avec les deux résultats précédents,
        `-4*pi*r^2*lambda*diff(T, r) = 4*pi*r^3*P/3`, soit `diff(T, r) = -P*r/(3*lambda)`.
      en: >-
        In a steady state, the ball of radius `r` gives off all that it produces: `phi = P_rad`.
        With the two previous results, `-4*pi*r^2*lambda*diff(T, r) = 4*pi*r^3*P/3`, that is
        `diff(T, r) = -P*r/(3*lambda)`.
  - id: 5
    prompt:
      fr: Exprimer `T` en un point de l’astéroïde, à l’aide de la température `T_0` du centre.
      en: Express `T` at a point of the asteroid, using the temperature `T_0` of the centre.
    expected: T = heated_sphere_from_centre(r, P_rad/sphere_volume(r), lambda, T_0)
    symbols: [P, lambda, r, T_0]
    mistakes:
      - answer: heated_sphere_from_centre(r, 2*P, lambda, T_0)
        feedback:
          fr: Un facteur s’est perdu dans l’intégration.
          en: A factor was lost in the integration.
      - answer: heated_sphere_from_centre(r, -P, lambda, T_0)
        feedback:
          fr: "La chaleur sort : le centre est le point le plus chaud."
          en: Heat flows out, so the centre is the hottest point.
    solution:
      fr: On intègre l’équation à partir du centre.
      en: Integrate the equation from the centre.
    plots:
      - caption: {fr: Température dans l’astéroïde, en: Temperature in the asteroid}
        x: r
        to: R
        x_in: km
        y: T
        in: K
  - id: 6a
    prompt:
      fr: Par un bilan sur tout l’astéroïde, exprimer `T_s` en fonction des données.
      en: From a balance on the whole asteroid, express `T_s` in terms of the data.
    kind: formula+number
    expected: T_s = radiating_temperature(sphere_source_flux(R, P), sigma)
    temperature: absolute
    mistakes:
      - answer: radiating_temperature(slab_source_flux(R, P), sigma)
        feedback:
          fr: Revoyez le rapport du volume d’une boule à son aire.
          en: Check the ratio of the volume of a ball to its area.
    working:
      lines: optional
      model: false
      unknowns:
        j:
          unit: W/m^2
          label: {fr: puissance rayonnée par unité de surface, en: power radiated per unit area}
        Phi:
          unit: W
          label: {fr: puissance totale rayonnée, en: total power radiated}
      laws:
        - law: Phi = P*sphere_volume(R)
          label: {fr: bilan d’énergie, en: energy balance}
        - law: Phi = 4*pi*R^2*j
          label: {fr: flux et densité de flux, en: flow and flux density}
        - law: j = sigma*T_s^4
          label: {fr: loi de Stefan, en: Stefan's law}
        - law: T_s = value_at(T, r, R)
          label: {fr: condition aux limites, en: boundary condition}
    solution:
      fr: >-
        L’astéroïde rayonne tout ce que libère son volume : `Phi = 4*pi*R^3*P/3`. D’après la loi de
        Stefan, `Phi = 4*pi*R^2*sigma*T_s^4`. Donc `T_s^4 = P*R/(3*sigma)`.
      en: >-
        The asteroid radiates all that its volume releases: `Phi = 4*pi*R^3*P/3`. By Stefan's law,
        `Phi = 4*pi*R^2*sigma*T_s^4`. So `T_s^4 = P*R/(3*sigma)`.
  - id: 6b
    prompt:
      fr: En déduire la température `T_0` du centre.
      en: Deduce the temperature `T_0` of the centre.
    kind: formula+number
    expected: T_0 = T_s - value_at(value_at(T, r, R), T_0, 0)
    temperature: absolute
    tolerance: 1.5 K
    mistakes:
      - answer: heated_sphere_profile(0, R, P, lambda, T_s) - T_s
        feedback:
          fr: C’est l’écart entre le centre et la surface, qui n’est pas à 0 K.
          en: That is the difference between the centre and the surface, which is not at 0 K.
    solution:
      fr: Le profil doit redonner `T_s` en `r = R`.
      en: The profile must give `T_s` at `r = R`.
