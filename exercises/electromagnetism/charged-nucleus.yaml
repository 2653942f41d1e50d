level: year-2
minutes: 40
skills: [symmetry, vectors, sketching]
title: {fr: Le champ électrique d’un noyau, en: The electric field of a nucleus}
statement:
  fr: |
    Un noyau de {element} est modélisé par une boule de centre O et de rayon `R`, dont la charge `Q`
    est répartie uniformément en volume. La permittivité est partout celle du vide, `epsilon_0`.

    Un point M est repéré par ses coordonnées sphériques $(r, \theta, \varphi)$, dans la base `u_r`,
    `u_theta`, `u_phi`. Le potentiel est pris nul à l’infini.
  en: |
    A nucleus of {element} is modelled as a ball of centre O and radius `R`, whose charge `Q` is
    spread evenly through its volume. The permittivity is everywhere that of a vacuum, `epsilon_0`.

    A point M has the spherical coordinates $(r, \theta, \varphi)$, with the unit vectors `u_r`,
    `u_theta` and `u_phi`. The potential is taken as zero at infinity.
diagram:
  alt:
    fr: Une boule de rayon `R` et de charge `Q`, et la base sphérique en un point M à la distance `r` du centre.
    en: A ball of radius `R` and charge `Q`, and the spherical unit vectors at a point M, at the distance `r` from the centre.
  svg: |
    <svg viewBox="0 0 360 200" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <g stroke="#222" stroke-width="1.4" fill="none" stroke-linejoin="round">
        <circle cx="130" cy="110" r="65" fill="#f8e4da"/>
        <circle cx="130" cy="110" r="2.2" fill="#222"/>
        <path d="M130 110L86.83 153.2" stroke-width="1"/>
        <path d="M84 156L87.7 147.8L92.2 152.3z" fill="#222" stroke="none"/>
        <path d="M130 110L250 66" stroke-width="0.9" stroke-dasharray="5 4"/>
        <circle cx="250" cy="66" r="2.2" fill="#222"/>
        <path d="M250 66L293.2 50.36" stroke-width="1"/>
        <path d="M297 49L290.2 54.9L288.0 48.9z" fill="#222" stroke="none"/>
        <path d="M305 38h11m-3-2 3 2-3 2" stroke-width="0.9"/>
        <path d="M250 66L265.6 109.2" stroke-width="1"/>
        <path d="M267 113L261.1 106.2L267.1 104.0z" fill="#222" stroke="none"/>
        <path d="M276 110h11m-3-2 3 2-3 2" stroke-width="0.9"/>
        <circle cx="280" cy="165" r="8" fill="none"/>
        <path d="M274.5 159.5l11 11m0-11-11 11"/>
        <path d="M296 159h11m-3-2 3 2-3 2" stroke-width="0.9"/>
        <path d="M130 110L130 16" stroke-width="1"/>
        <path d="M130 12L133.2 20.4L126.8 20.4z" fill="#222" stroke="none"/>
      </g>
      <text x="120" y="106" font-style="normal">O</text>
      <text x="115" y="146">R</text>
      <text x="108" y="78">Q</text>
      <text x="243" y="57" font-style="normal">M</text>
      <text x="218" y="70">r</text>
      <text x="312" y="50">u<tspan dy="4" font-size="12">r</tspan></text>
      <text x="283" y="122">u<tspan dy="4" font-size="12">θ</tspan></text>
      <text x="303" y="171">u<tspan dy="4" font-size="12">φ</tspan></text>
      <text x="119" y="20">z</text>
    </svg>
basis: [u_r, u_theta, u_phi]
data:
  Z: {value: 82, hidden: true}
  A: {value: 208, hidden: true}
  r_0: {value: 1.20 fm from 1.14 to 1.28 by 0.02, hidden: true}
  e: {value: 1.602e-19 C, hidden: true}
  Q: {value: 1.31e-17 C, formula: Z*e, figures: 3}
  R: {value: 7.11 fm, formula: r_0*A^(1/3)}
  epsilon_0: vacuum_permittivity
together:
  element:
    - {label: {fr: plomb, en: lead}, Z: 82, A: 208}
    - {label: {fr: calcium, en: calcium}, Z: 20, A: 40}
    - {label: {fr: fer, en: iron}, Z: 26, A: 56}
    - {label: {fr: zinc, en: zinc}, Z: 30, A: 64}
    - {label: {fr: zirconium, en: zirconium}, Z: 40, A: 90}
    - {label: {fr: baryum, en: barium}, Z: 56, A: 138}
    - {label: {fr: tungstène, en: tungsten}, Z: 74, A: 184}
    - {label: {fr: thorium, en: thorium}, Z: 90, A: 232}
variables:
  r: m
questions:
  - id: 1
    prompt:
      fr: Quelles affirmations sont vraies, pour un point M distinct de O ?
      en: Which statements are true, for a point M other than O?
    multiple: true
    options:
      - text: {fr: Tout plan contenant O et M est un plan de symétrie des charges, en: Every plane through O and M is a plane of symmetry of the charges}
        right: true
      - text: {fr: La norme du champ ne dépend que de `r`, en: The norm of the field depends on `r` alone}
        right: true
      - text: {fr: Le champ en M est perpendiculaire aux plans de symétrie qui passent par M, en: The field at M is normal to the planes of symmetry through M}
        feedback:
          fr: C’est la règle du champ magnétique. Le champ électrique est contenu dans ces plans.
          en: That is the rule for a magnetic field. An electric field lies in those planes.
      - text: {fr: Le champ est nul dans toute la boule, en: The field is zero throughout the ball}
        feedback:
          fr: Ce serait le cas si la charge était en surface, comme sur un conducteur.
          en: That would be so if the charge were on the surface, as on a conductor.
    solution:
      fr: >-
        Le champ appartient à tous les plans qui contiennent O et M, donc il est radial. Les charges
        sont invariantes par rotation autour de O, donc sa composante ne dépend que de `r`.
      en: >-
        The field lies in all the planes through O and M, so it is radial. No rotation about O
        changes the charges, so its component depends on `r` alone.
  - id: 2
    prompt:
      fr: Par le théorème de Gauss, exprimer la composante radiale `E_i` du champ à l’intérieur du noyau, pour `r < R`.
      en: From Gauss's law, express the radial component `E_i` of the field inside the nucleus, for `r < R`.
    points: 2
    expected: E_i = charged_ball_field(r, Q, R, epsilon_0)
    mistakes:
      - answer: point_charge_field(r, Q, epsilon_0)
        feedback:
          fr: La sphère de Gauss ne renferme qu’une partie de la charge.
          en: The Gaussian sphere encloses only part of the charge.
      - answer: point_charge_field(R, Q, epsilon_0)
        feedback:
          fr: La charge intérieure est proportionnelle au volume de la sphère de Gauss, pas à son aire.
          en: The enclosed charge goes as the volume of the Gaussian sphere, not as its area.
    working: optional
    solution:
      fr: >-
        Sur la sphère de rayon `r`, le champ est normal et uniforme, donc `Phi = 4*pi*r^2*E_i`. Elle
        renferme la charge `Q_int = Q*r^3/R^3`, et le théorème de Gauss s’écrit `Phi = Q_int/epsilon_0`.
      en: >-
        On the sphere of radius `r` the field is normal and uniform, so `Phi = 4*pi*r^2*E_i`. It
        encloses the charge `Q_int = Q*r^3/R^3`, and Gauss's law reads `Phi = Q_int/epsilon_0`.
  - id: 3
    prompt:
      fr: Exprimer le vecteur champ électrique $\vec{E}$ dans tout l’espace, en distinguant les cas `r < R` et `r > R`.
      en: Express the electric field vector $\vec{E}$ everywhere, with one case for `r < R` and one for `r > R`.
    kind: vector
    points: 2
    expected: E = E_i*u_r if r < R; point_charge_field(r, Q, epsilon_0)*u_r otherwise
    solution:
      fr: >-
        Pour `r > R`, la sphère de Gauss renferme toute la charge `Q`. Le champ est celui d’une
        charge ponctuelle placée en O. Les deux expressions coïncident en `r = R`.
      en: >-
        For `r > R`, the Gaussian sphere encloses the whole charge `Q`. The field is that of a point
        charge at O. The two expressions agree at `r = R`.
  - id: 4
    prompt:
      fr: On note $E_s$ la norme du champ à la surface. Tracer l’allure de $Y = \|\vec{E}\|/E_s$ en fonction de `X = r/R`.
      en: Let $E_s$ be the norm of the field at the surface. Sketch $Y = \|\vec{E}\|/E_s$ against `X = r/R`.
    points: 2
    variables: {X: "1"}
    sketch:
      x: X
      to: 2
      y_name: Y
      y:
        - {y: X, to: 1}
        - {y: 1/X^2, from: 1}
      features: [variation, ends, continuity, curvature]
    solution:
      fr: >-
        Le champ est nul au centre et croît linéairement jusqu’à la surface, où il atteint
        {point_charge_field(R, Q, epsilon_0) in V/m}. Il y est continu, faute de charge surfacique,
        puis décroît comme `1/r^2`.
      en: >-
        The field is zero at the centre and grows linearly up to the surface, where it reaches
        {point_charge_field(R, Q, epsilon_0) in V/m}. It is continuous there, as there is no surface
        charge, and then falls as `1/r^2`.
  - id: 5
    prompt:
      fr: Exprimer le potentiel `V_s` à la surface du noyau.
      en: Express the potential `V_s` at the surface of the nucleus.
    kind: formula+number
    expected: V_s = point_charge_potential(R, Q, epsilon_0)
    in: MV
    mistakes:
      - answer: -point_charge_potential(R, Q, epsilon_0)
        feedback:
          fr: Le champ est dirigé vers les potentiels décroissants.
          en: The field points towards lower potentials.
    solution:
      fr: Le potentiel est nul à l’infini. Il vaut donc la circulation du champ extérieur, de `r = R` jusqu’à l’infini.
      en: The potential is zero at infinity. So it is the integral of the outer field, from `r = R` to infinity.
  - id: 6
    prompt:
      fr: Exprimer le potentiel `V` à l’intérieur du noyau, en fonction de `r`.
      en: Express the potential `V` inside the nucleus, in terms of `r`.
    points: 2
    expected: V = charged_ball_potential(r, Q, R, epsilon_0)
    mistakes:
      - answer: -Q*r^2/(8*pi*epsilon_0*R^3)
        feedback:
          fr: Il manque la constante d’intégration, que fixe la continuité à la surface.
          en: The constant of integration is missing. Continuity at the surface sets it.
      - answer: Q*(R^2 + r^2)/(8*pi*epsilon_0*R^3)
        feedback:
          fr: Le champ est l’opposé du gradient du potentiel.
          en: The field is minus the gradient of the potential.
    working: {lines: optional, names: {E: E_i}}
    solution:
      fr: >-
        On intègre `diff(V, r) = -Q*r/(4*pi*epsilon_0*R^3)`, d’où `V = K - Q*r^2/(8*pi*epsilon_0*R^3)`.
        Le potentiel est continu, donc `V(R) = V_s`, et `K = 3*V_s/2`.
      en: >-
        Integrating `diff(V, r) = -Q*r/(4*pi*epsilon_0*R^3)` gives `V = K - Q*r^2/(8*pi*epsilon_0*R^3)`.
        The potential is continuous, so `V(R) = V_s`, and `K = 3*V_s/2`.
  - id: 7
    prompt:
      fr: >-
        Exprimer l’énergie électrostatique `W` du noyau, c’est-à-dire le travail à fournir pour
        amener toute sa charge depuis l’infini.
      en: >-
        Express the electrostatic energy `W` of the nucleus, which is the work needed to bring all
        its charge from infinity.
    kind: formula+number
    points: 2
    expected: W = charged_ball_energy(Q, R, epsilon_0)
    in: MeV
    mistakes:
      - answer: Q*V_s/2
        feedback:
          fr: C’est l’énergie d’une sphère chargée en surface. Le champ intérieur en porte aussi.
          en: That is the energy of a sphere charged on its surface. The inner field holds energy too.
      - answer: Q*V_s
        feedback:
          fr: Les premières charges arrivent dans un potentiel encore faible.
          en: The first charges arrive while the potential is still low.
    solution:
      fr: |
        On construit la boule couche par couche. Au rayon `r`, elle porte $q = Qr^3/R^3$, et la couche
        suivante apporte $\mathrm{d}q = 3Qr^2\,\mathrm{d}r/R^3$ au potentiel $q/(4\pi\varepsilon_0 r)$ :
        $$W = \int_0^R \frac{3Q^2 r^4}{4\pi\varepsilon_0 R^6}\,\mathrm{d}r$$
      en: |
        Build the ball shell by shell. At the radius `r` it holds $q = Qr^3/R^3$, and the next shell
        brings $\mathrm{d}q = 3Qr^2\,\mathrm{d}r/R^3$ to the potential $q/(4\pi\varepsilon_0 r)$:
        $$W = \int_0^R \frac{3Q^2 r^4}{4\pi\varepsilon_0 R^6}\,\mathrm{d}r$$
