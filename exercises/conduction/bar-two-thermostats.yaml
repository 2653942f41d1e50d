level: year-2
minutes: 50
skills: [differential-equations, second-law, sketching, estimates]
title: {fr: Barre entre deux thermostats, en: A bar between two thermostats}
statement:
  fr: |
    Une barre en {metal}, de longueur `L` et de section `S`, est calorifugée sur sa surface
    latérale. À partir de l’instant `t = 0`, un thermostat maintient son extrémité `x = 0` à `T_1`,
    et un autre son extrémité `x = L` à `T_2`. La température `T(x, t)` est uniforme dans chaque
    section.
  en: |
    A bar of {metal}, of length `L` and cross-section `S`, is insulated along its side. From the time
    `t = 0`, one thermostat holds its end `x = 0` at `T_1`, and another holds its end `x = L` at
    `T_2`. The temperature `T(x, t)` is uniform over each section.
diagram:
  alt:
    fr: Une barre calorifugée relie un thermostat à `T_1`, en `x = 0`, à un thermostat à `T_2`, en `x = L`.
    en: An insulated bar joins a thermostat at `T_1`, at `x = 0`, to one at `T_2`, at `x = L`.
  svg: |
    <svg viewBox="0 0 460 160" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M20 15h60v100H20zm350 0h60v100h-60z" fill="#e6e1d8"/>
        <path d="M80 38h290v54H80z" fill="#f6e7a8"/>
        <path d="M80 50h290v30H80z" fill="#d9dde2"/>
        <path d="M80 128v10m290-10v10"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M60 133h365" marker-end="url(#tip)"/>
        <path d="M250 65h50" marker-end="url(#tip)"/>
      </g>
      <text x="50" y="70">T<tspan dy="4" font-size="11" font-style="normal">1</tspan></text>
      <text x="400" y="70">T<tspan dy="4" font-size="11" font-style="normal">2</tspan></text>
      <text x="150" y="70">κ,ρ,c</text>
      <text x="238" y="70">φ</text>
      <text x="80" y="155" font-style="normal">0</text>
      <text x="370" y="155">L</text>
      <text x="437" y="138">x</text>
    </svg>
data:
  L: 0.50 m from 0.30 to 0.80 by 0.05
  S: 2.0 cm^2 from 1.0 to 5.0 by 0.5
  kappa:
    value: 390 W/(m*K)
    label: {fr: conductivité thermique, en: thermal conductivity}
  rho:
    value: 8900 kg/m^3
    label: {fr: masse volumique, en: density}
  c:
    value: 385 J/(kg*K)
    label: {fr: capacité thermique massique, en: specific heat capacity}
  T_1: 80 °C from 10 to 95 by 5
  T_2: 20 °C from 5 to 70 by 5
together:
  metal:
    - {label: {fr: cuivre, en: copper}, kappa: 390, rho: 8900, c: 385}
    - {label: {fr: aluminium, en: aluminium}, kappa: 237, rho: 2700, c: 900}
    - {label: {fr: laiton, en: brass}, kappa: 120, rho: 8500, c: 380}
    - {label: {fr: fer, en: iron}, kappa: 80, rho: 7870, c: 450}
variables:
  x: m
  t: s
  T: {unit: K, of: [x, t]}
constraints:
  - T_1 - T_2 >= 25 K or T_2 - T_1 >= 25 K
  - L > 15*sqrt(S)
questions:
  - id: 1a
    prompt:
      fr: Établir l’équation aux dérivées partielles vérifiée par `T(x, t)`.
      en: Find the partial differential equation that `T(x, t)` obeys.
    kind: equation
    points: 2
    expected: heat_equation(T, x, t, rho, c, kappa, 0)
    working: optional
    mistakes:
      - answer: heat_equation(T, x, t, rho, c, -kappa, 0)
        feedback:
          fr: "Vérifiez le signe : la chaleur va du chaud vers le froid, et un point plus froid que ses voisins se réchauffe."
          en: "Check the sign: heat runs from hot to cold, and a point colder than its neighbours warms up."
    solution:
      fr: >-
        L’énergie d’une tranche varie de ce qui y entre, moins ce qui en sort :
        `rho*c*S*dx*diff(T, t) = S*j(x, t) - S*j(x + dx, t)`, soit `rho*c*diff(T, t) = -diff(j, x)`.
        On y reporte la loi de Fourier, `j = -kappa*diff(T, x)`.
      en: >-
        The energy of a slice changes by what enters it less what leaves:
        `rho*c*S*dx*diff(T, t) = S*j(x, t) - S*j(x + dx, t)`, that is `rho*c*diff(T, t) = -diff(j, x)`.
        Put in Fourier's law, `j = -kappa*diff(T, x)`.
  - id: 1b
    prompt:
      fr: Exprimer la diffusivité thermique `D` du métal.
      en: Express the thermal diffusivity `D` of the metal.
    kind: formula+number
    expected: D = diffusivity(kappa, rho, c)
    solution:
      fr: C’est le coefficient de l’équation mise sous la forme `diff(T, t) = D*diff(T, x, 2)`.
      en: It is the coefficient of the equation once written `diff(T, t) = D*diff(T, x, 2)`.
  - id: 2a
    prompt:
      fr: Estimer en ordre de grandeur la durée `tau` du régime transitoire. Pour sa valeur, prendre le facteur numérique égal à 1.
      en: Estimate the order of magnitude `tau` of the duration of the transient. For its value, take the numerical factor as 1.
    kind: formula+number
    expected: tau = diffusion_time(L, D)
    up_to: factor
    solution:
      fr: On remplace chaque dérivée par un rapport d’échelles. Une barre deux fois plus longue met quatre fois plus de temps.
      en: Replace each derivative by a ratio of scales. A bar twice as long takes four times as long.
  - id: 2b
    prompt:
      fr: Cette durée dépend-elle des températures des thermostats ?
      en: Does this duration depend on the temperatures of the thermostats?
    options:
      - text: {fr: Non, en: No}
        right: true
      - text: {fr: "Oui, elle augmente avec leur écart", en: "Yes, it grows with their difference"}
      - text:
          fr: Oui, elle diminue quand leur écart augmente
          en: Yes, it falls as their difference grows
    solution:
      fr: "L’équation est linéaire : doubler les écarts double à la fois l’énergie à transporter et le flux qui la transporte."
      en: "The equation is linear: doubling the differences doubles both the energy to be moved and the flow that moves it."
  - id: 3
    prompt:
      fr: Le régime stationnaire est désormais atteint. Exprimer la température `T` à l’abscisse `x`.
      en: From now on the state is steady. Express the temperature `T` at the position `x`.
    expected: T = slab_profile(x, L, T_1, T_2)
    mistakes:
      - answer: slab_profile(x, L, T_2, T_1)
        feedback:
          fr: Les deux extrémités sont échangées.
          en: The two ends are swapped.
    solution:
      fr: "La dérivée seconde est nulle : le profil est affine, et les deux thermostats fixent ses constantes."
      en: The second derivative vanishes, so the profile is a straight line, fixed by the two thermostats.
    plots:
      - caption: {fr: Profil stationnaire, en: Steady profile}
        x: x
        to: L
        x_in: cm
        y: T
        in: °C
  - id: 4a
    prompt:
      fr: Exprimer le flux thermique `phi` à travers une section, compté positivement vers les `x` croissants.
      en: Express the heat flow `phi` through a section, counted as positive towards increasing `x`.
    kind: formula+number
    expected: phi = heat_flow(T_1, T_2, slab(L, kappa, S))
    mistakes:
      - answer: heat_flow(T_2, T_1, slab(L, kappa, S))
        feedback:
          fr: Le flux est positif quand l’extrémité `x = 0` est la plus chaude.
          en: The flow is positive when the end `x = 0` is the warmer.
    solution:
      fr: On multiplie par la section la densité de flux que donne la loi de Fourier. Le résultat ne dépend pas de `x`.
      en: Multiply the flux density from Fourier's law by the section. The result does not depend on `x`.
  - id: 4b
    prompt:
      fr: Exprimer la résistance thermique `R_th` de la barre.
      en: Express the thermal resistance `R_th` of the bar.
    kind: formula+number
    expected: R_th = slab(L, kappa, S)
    symbols: [L, S, kappa, rho, c, T_1, T_2]
    working: optional
    solution:
      fr: >-
        La loi de Fourier donne `phi = -kappa*S*diff(T, x)`, et le flux est le même dans toutes les
        sections. On intègre d’un bout à l’autre : `T_2 - T_1 = -phi*L/(kappa*S)`. Or, par
        définition, `T_1 - T_2 = R_th*phi`.
      en: >-
        Fourier's law gives `phi = -kappa*S*diff(T, x)`, and the flow is the same in every section.
        Integrate from one end to the other: `T_2 - T_1 = -phi*L/(kappa*S)`. By definition,
        `T_1 - T_2 = R_th*phi`.
  - id: 5a
    prompt:
      fr: Exprimer l’entropie `sigma_c` créée dans la barre par unité de temps.
      en: Express the entropy `sigma_c` created in the bar per unit time.
    kind: formula+number
    expected: sigma_c = conduction_entropy_creation(T_1, T_2, R_th)
    points: 2
    mistakes:
      - answer: -conduction_entropy_creation(T_1, T_2, R_th)
        feedback:
          fr: C’est l’entropie échangée par unité de temps, et non l’entropie créée.
          en: That is the entropy exchanged per unit time, not the entropy created.
      - answer: small_gap_entropy_creation(T_1 - T_2, T_1, R_th)
        feedback:
          fr: Chaque extrémité échange à la température de son propre thermostat.
          en: Each end exchanges heat at the temperature of its own thermostat.
    solution:
      fr: |
        L’entropie de la barre est constante. La création compense donc l’échange, qui vaut
        `phi/T_1 - phi/T_2` par unité de temps, avec des températures en kelvins.
      en: |
        The entropy of the bar is constant. So creation makes up for the exchange, which is
        `phi/T_1 - phi/T_2` per unit time, with temperatures in kelvins.
  - id: 5b
    prompt:
      fr: Commenter le signe de `sigma_c`.
      en: Comment on the sign of `sigma_c`.
    kind: text
    expected:
      fr: "Il est positif dès que `T_1` et `T_2` diffèrent, quelle que soit la plus grande : la conduction est irréversible. Le second principe impose ainsi une résistance positive."
      en: "It is positive whenever `T_1` and `T_2` differ, whichever is the larger: conduction is irreversible. The second law thus requires a positive resistance."
  - id: 6
    edition: 2
    prompt:
      fr: >-
        Tracer le profil de température stationnaire dans la barre.
      en: >-
        Draw the steady temperature profile along the bar.
    points: 1
    sketch: {x: x, to: L, x_in: cm, y: T, in: °C}
    solution:
      fr: >-
        Rien ne sort par le côté, donc le même flux traverse toutes les sections. D’après la loi de
        Fourier, la pente est alors uniforme : le profil est le segment qui joint `T_1`, en `x = 0`,
        à `T_2`, en `x = L`.
      en: >-
        Nothing leaves through the side, so the same flow crosses every section. By Fourier's law
        the slope is then uniform: the profile is the straight line from `T_1`, at `x = 0`, to
        `T_2`, at `x = L`.
