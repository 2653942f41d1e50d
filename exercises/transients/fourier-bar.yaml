level: year-2
minutes: 50
skills: [balances, differential-equations, estimates]
title: {fr: Conduction le long d’une barre calorifugée, en: Conduction along an insulated bar}
statement:
  fr: |
    Une barre fine en {metal}, de section d’aire `S`, a une masse volumique `rho`, une capacité
    thermique massique `c` et une conductivité thermique `lambda`. Sa surface latérale est
    calorifugée, et elle ne contient aucune source de chaleur.

    Sa température `T(x, t)` ne dépend que de l’abscisse `x` le long de la barre et du temps `t`. On
    note `j` la densité de flux thermique, comptée dans le sens des `x` croissants.
  en: |
    A thin bar of {metal}, of cross-sectional area `S`, has a density `rho`, a specific heat
    capacity `c` and a thermal conductivity `lambda`. Its side is insulated, and it holds no heat
    source.

    Its temperature `T(x, t)` depends only on the position `x` along the bar and on the time `t`.
    Let `j` be the heat flux density, counted along increasing `x`.
diagram:
  alt:
    fr: Une barre calorifugée le long de l’axe `x`, et une tranche mince traversée par `j`.
    en: An insulated bar along the `x` axis, with a thin slice crossed by `j`.
  svg: |
    <svg viewBox="0 0 440 125" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round">
        <path d="M20 25h370v44H20z" fill="#d9dde2"/>
        <path d="M20 15h370v10H20zm0 54h370v10H20z" fill="#f6e7a8"/>
        <path d="M190 25h45v44h-45z" fill="#f3d3c4"/>
        <path d="M190 90v10m45-10v10" fill="none"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M20 95h385" marker-end="url(#tip)"/>
        <path d="M145 47h42" marker-end="url(#tip)"/>
        <path d="M238 47h42" marker-end="url(#tip)"/>
      </g>
      <text x="134" y="52">j</text>
      <text x="60" y="53">S</text>
      <text x="340" y="53">λ, ρ, c</text>
      <text x="188" y="117">x</text>
      <text x="242" y="117">x + dx</text>
      <text x="417" y="100">x</text>
    </svg>
data:
  rho: 7860 kg/m^3
  c: 400 J/(kg*K)
  lambda: 81 W/(m*K)
  d_1: 10 cm from 4 to 20 by 2
  d_2: 50 cm from 40 to 100 by 10
together:
  metal:
    - {label: {fr: fer, en: iron}, rho: 7860, c: 400, lambda: 81}
    - {label: {fr: acier, en: steel}, rho: 7850, c: 470, lambda: 50}
    - {label: {fr: bronze, en: bronze}, rho: 8800, c: 380, lambda: 60}
    - {label: {fr: laiton, en: brass}, rho: 8500, c: 380, lambda: 120}
    - {label: {fr: cuivre, en: copper}, rho: 8960, c: 385, lambda: 390}
variables:
  x: m
  t: s
  d: m
  S: m^2
  j: {unit: W/m^2, of: [x, t], domain: real}
  T: {unit: K, of: [x, t]}
constraints:
  - d_2 > 2.2*d_1
questions:
  - id: 1a
    prompt: {fr: Écrire la loi de Fourier dans la barre., en: Write Fourier's law in the bar.}
    kind: equation
    expected: fourier_law(j, T, x, lambda)
    mistakes:
      - answer: fourier_law(j, T, x, -lambda)
        feedback:
          fr: Dans quel sens la chaleur va-t-elle quand la température croît avec `x` ?
          en: Which way does heat go when the temperature rises with `x`?
    solution:
      fr: La densité de flux est proportionnelle au gradient de température, et de sens opposé.
      en: The flux density is proportional to the temperature gradient, and opposite to it.
  - id: 1b
    prompt: {fr: Donner l’unité SI de chaque grandeur., en: Give the SI unit of each quantity.}
    each: {options: [W·m⁻², W·m⁻¹·K⁻¹, K·m⁻¹, W, W·m⁻²·K⁻¹, K·s⁻¹]}
    cells:
      - label: {fr: densité de flux thermique, en: heat flux density}
        expected: 1
      - label: {fr: conductivité thermique, en: thermal conductivity}
        expected: 2
      - label: {fr: gradient de température, en: temperature gradient}
        expected: 3
    solution:
      fr: >-
        Une densité de flux est une puissance par unité de surface, et un gradient une variation par
        unité de longueur. Leur quotient donne l’unité de la conductivité.
      en: >-
        A flux density is a power per unit area, and a gradient is a change per unit length. Their
        ratio gives the unit of conductivity.
  - id: 2
    prompt:
      fr: Qu’est-ce qui, dans cette loi, traduit le second principe ?
      en: What in this law reflects the second law of thermodynamics?
    options:
      - text:
          fr: Son signe, la conductivité étant positive.
          en: Its sign, given that the conductivity is positive.
        right: true
      - text: {fr: Sa linéarité., en: Its linearity.}
        feedback:
          fr: La linéarité est une approximation, valable pour des gradients modérés.
          en: Linearity is an approximation, valid for moderate gradients.
      - text:
          fr: Le fait que la conductivité dépende du matériau.
          en: The fact that the conductivity depends on the material.
        feedback:
          fr: Le second principe fixe le sens d’un transfert, pas sa rapidité.
          en: The second law sets the direction of a transfer, not its rate.
      - text: {fr: Le fait qu’elle conserve l’énergie., en: The fact that it conserves energy.}
        feedback:
          fr: La conservation de l’énergie est le premier principe.
          en: Conservation of energy is the first law.
    solution:
      fr: >-
        Le signe moins envoie la chaleur du chaud vers le froid, seul sens spontané que permette le
        second principe.
      en: >-
        The minus sign sends heat from hot to cold, the only spontaneous direction that the second
        law allows.
  - id: 3
    prompt:
      fr: La loi d’Ohm locale a la même forme. Donner l’analogue électrique de chaque grandeur.
      en: The local form of Ohm's law looks the same. Give the electrical counterpart of each quantity.
    points: 2
    each:
      options:
        - {fr: potentiel, en: potential}
        - {fr: densité de courant, en: current density}
        - {fr: conductivité électrique, en: electrical conductivity}
        - {fr: intensité, en: current}
        - {fr: champ électrique, en: electric field}
        - {fr: charge, en: charge}
        - {fr: résistivité, en: resistivity}
    cells:
      - label: {fr: température, en: temperature}
        expected: 1
      - label: {fr: densité de flux thermique, en: heat flux density}
        expected: 2
      - label: {fr: conductivité thermique, en: thermal conductivity}
        expected: 3
      - label: {fr: flux thermique à travers une section, en: heat flow through a section}
        expected: 4
      - label: {fr: opposé du gradient de température, en: minus the temperature gradient}
        expected: 5
    solution:
      fr: >-
        La loi d’Ohm s’écrit $\vec{j} = \gamma \vec{E} = -\gamma \nabla V$. La charge descend les
        potentiels comme l’énergie descend les températures, et l’intensité est le flux de la
        densité de courant.
      en: >-
        Ohm's law reads $\vec{j} = \gamma \vec{E} = -\gamma \nabla V$. Charge runs down the
        potential as energy runs down the temperature, and the current is the flux of the current
        density.
  - id: 4
    prompt:
      fr: >-
        Par un bilan d’enthalpie sur une tranche, établir l’équation aux dérivées partielles
        vérifiée par `T(x, t)` seule.
      en: From an enthalpy balance on a slice, find the partial differential equation for `T(x, t)` alone.
    kind: equation
    points: 2
    expected: heat_equation(T, x, t, rho, c, lambda, 0)
    mistakes:
      - answer: heat_equation(T, x, t, rho, c, -lambda, 0)
        feedback:
          fr: Avec ce signe, un point plus chaud que ses voisins s’échaufferait encore.
          en: With that sign, a point warmer than its neighbours would get warmer still.
      - answer: rho*c*diff(T, t) = -diff(j, x)
        score: 0.5
        feedback:
          fr: Le bilan est juste. Il reste à éliminer `j`.
          en: The balance is right. You still have to eliminate `j`.
    working: optional
    solution:
      fr: >-
        Pendant $\mathrm{d}t$, l’enthalpie de la tranche varie de ce qui entre en `x`, moins ce qui
        sort par l’autre face : `rho*c*S*dx*dT = (j(x, t) - j(x + dx, t))*S*dt`. Au premier ordre,
        `rho*c*diff(T, t) = -diff(j, x)`. Il reste à dériver la loi de Fourier,
        `j = -lambda*diff(T, x)`.
      en: >-
        During $\mathrm{d}t$, the enthalpy of the slice changes by what enters at `x`, less what
        leaves by the other face: `rho*c*S*dx*dT = (j(x, t) - j(x + dx, t))*S*dt`. To first order,
        `rho*c*diff(T, t) = -diff(j, x)`. It remains to differentiate Fourier's law,
        `j = -lambda*diff(T, x)`.
  - id: 5a
    prompt:
      fr: >-
        Par analyse dimensionnelle, exprimer la durée caractéristique `tau_d` de la diffusion sur
        une distance `d`.
      en: >-
        By dimensional analysis, express the typical time `tau_d` that heat takes to diffuse over a
        distance `d`.
    expected: tau_d = diffusion_time(d, diffusivity(lambda, rho, c))
    up_to: factor
    solution:
      fr: >-
        En ordre de grandeur, dériver par rapport au temps revient à diviser par `tau_d`, et dériver
        deux fois par rapport à `x` à diviser par `d^2`.
      en: >-
        In order of magnitude, a time derivative divides by `tau_d`, and a second derivative along
        `x` divides by `d^2`.
  - id: 5b
    prompt:
      fr: Calculer cette durée pour la distance `d_1`, en prenant le facteur numérique égal à 1.
      en: Work out this time for the distance `d_1`, taking the numerical factor as 1.
    kind: number
    expected: tau_d
    at: {d: d_1}
    in: min
    solution:
      fr: La diffusivité du métal vaut {diffusivity(lambda, rho, c) in m^2/s}.
      en: The diffusivity of the metal is {diffusivity(lambda, rho, c) in m^2/s}.
  - id: 5c
    prompt: {fr: La calculer pour la distance `d_2`., en: Work it out for the distance `d_2`.}
    kind: number
    expected: tau_d
    at: {d: d_2}
    in: h
    mistakes:
      - answer: diffusion_time(d_1, diffusivity(lambda, rho, c))*d_2/d_1
        feedback: &no-speed
          fr: La diffusion n’avance pas à vitesse constante.
          en: Diffusion does not advance at a constant speed.
    solution:
      fr: Même dans un métal, la diffusion est lente sur de telles distances.
      en: Even in a metal, diffusion is slow over such distances.
  - id: 5d
    prompt:
      fr: Pour diffuser cinq fois plus loin, combien de temps faut-il ?
      en: How long does heat take to diffuse five times as far?
    shuffle: false
    options:
      - text:
          fr: $\sqrt{5}$ fois plus
          en: $\sqrt{5}$ times as long
        feedback:
          fr: C’est la distance qui croît comme la racine du temps.
          en: It is the distance that grows as the square root of time.
      - text: {fr: 5 fois plus, en: 5 times as long}
        feedback: *no-speed
      - text: {fr: 25 fois plus, en: 25 times as long}
        right: true
      - text: {fr: 125 fois plus, en: 125 times as long}
        feedback:
          fr: Comptez les dérivées par rapport à `x` dans l’équation.
          en: Count the derivatives along `x` in the equation.
    solution:
      fr: La durée croît comme le carré de la distance, contrairement à celle d’une propagation.
      en: The time grows as the square of the distance, unlike that of a travelling wave.
  - id: 6
    edition: 2
    prompt:
      fr: >-
        Un courant électrique libère maintenant dans la barre une puissance `p` par unité de volume.
        Par un bilan sur une tranche, établir la nouvelle équation vérifiée par `T(x, t)`. Écrire
        chaque loi utilisée sur sa propre ligne.
      en: >-
        An electric current now releases a power `p` per unit volume in the bar. From a balance on a
        slice, derive the new equation that `T(x, t)` obeys. Write each law that you use on a line
        of its own.
    variables: {p: W/m^3}
    kind: equation
    expected: heat_equation(T, x, t, rho, c, lambda, p)
    points: 2
    working: required
    solution:
      fr: >-
        Aux échanges par les deux faces s’ajoute ce que libère le volume de la tranche :
        `rho*c*S*dx*diff(T, t) = S*j(x, t) - S*j(x + dx, t) + p*S*dx`. On divise par ce volume :
        `rho*c*diff(T, t) = p - diff(j, x)`. La loi de Fourier, `j = -lambda*diff(T, x)`, élimine
        `j`.
      en: >-
        What the volume of the slice releases adds to the exchanges through its two faces:
        `rho*c*S*dx*diff(T, t) = S*j(x, t) - S*j(x + dx, t) + p*S*dx`. Divide by that volume:
        `rho*c*diff(T, t) = p - diff(j, x)`. Fourier's law, `j = -lambda*diff(T, x)`, eliminates
        `j`.
