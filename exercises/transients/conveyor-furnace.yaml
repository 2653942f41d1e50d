level: year-1
minutes: 55
skills: [balances, differential-equations, sketching, estimates]
title: {fr: Des pièces dans un four à tapis, en: Parts on a furnace belt}
statement:
  fr: |
    Des cubes en {metal}, d’arête `a`, traversent un four de longueur `L` sur un tapis grillagé qui
    avance à vitesse constante. Un cube entre à l’instant `t = 0` à la température `T_0`, et doit
    ressortir à `T_c`.

    Le gaz du four est à `T_a`. Il fournit à chacune des six faces la puissance `h*(T_a - T)` par
    unité de surface. On suppose d’abord la température `T(t)` uniforme dans le cube.
  en: |
    Cubes of {metal}, of side `a`, cross a furnace of length `L` on a mesh belt that moves at a
    constant speed. A cube goes in at the time `t = 0` at the temperature `T_0`, and must come out
    at `T_c`.

    The gas in the furnace is at `T_a`. It gives each of the six faces a power `h*(T_a - T)` per
    unit area. At first, the temperature `T(t)` is taken as uniform within the cube.
diagram:
  alt:
    fr: Des cubes avancent à la vitesse `V_0` sur un tapis, à travers un four de longueur `L` à `T_a`.
    en: Cubes move at the speed `V_0` on a belt, through a furnace of length `L` at `T_a`.
  svg: |
    <svg viewBox="0 0 460 170" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M90 15h280v110H90z" fill="#f8e4da"/>
        <path d="M15 105h430"/>
        <path d="M40 79h26v26H40zm160 0h26v26h-26zm195 0h26v26h-26z" fill="#d9dde2"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M232 92h45" marker-end="url(#tip)"/>
        <path d="M230 143H90" marker-end="url(#tip)"/>
        <path d="M230 143h140" marker-end="url(#tip)"/>
      </g>
      <text x="53" y="68">T<tspan dy="4" font-size="11" font-style="normal">0</tspan></text>
      <text x="408" y="68">T<tspan dy="4" font-size="11">c</tspan></text>
      <text x="230" y="42">T<tspan dy="4" font-size="11">a</tspan></text>
      <text x="188" y="97">a</text>
      <text x="256" y="81">V<tspan dy="4" font-size="11" font-style="normal">0</tspan></text>
      <text x="230" y="162">L</text>
    </svg>
data:
  a: 2.0 cm from 1.0 to 3.0 by 0.5
  rho:
    value: 7800 kg/m^3
    label: {fr: masse volumique, en: density}
  c_p:
    value: 460 J/(kg*K)
    label: {fr: capacité thermique massique, en: specific heat capacity}
  lambda:
    value: 45 W/(m*K)
    label: {fr: conductivité thermique, en: thermal conductivity}
  h: 50 W/(m^2*K) from 30 to 90 by 10
  L: 10 m from 6 to 15
  T_0: 20 °C from 15 to 30 by 5
  T_c: 600 °C from 450 to 700 by 25
  T_a: 800 °C from 700 to 900 by 25
together:
  metal:
    - {label: {fr: acier, en: steel}, rho: 7800, c_p: 460, lambda: 45}
    - {label: {fr: laiton, en: brass}, rho: 8500, c_p: 380, lambda: 120}
    - {label: {fr: nickel, en: nickel}, rho: 8900, c_p: 440, lambda: 90}
variables:
  t: s
  T: {unit: K, of: t}
let:
  capacity: heat_capacity(rho, c_p, a^3)
assume:
  - T_0 < T_c < T_a
constraints:
  - T_a - T_c >= 75 K
  - tau_d < tau_c/10
  - tau_c > 1.1*tau
questions:
  - id: 1a
    prompt:
      fr: Établir l’équation différentielle vérifiée par `T(t)`.
      en: Find the differential equation that `T(t)` obeys.
    kind: equation
    points: 2
    expected: lumped_equation(T, t, capacity, film(h, 6*a^2), T_a, 0)
    mistakes:
      - answer: lumped_equation(T, t, capacity, film(h, a^2), T_a, 0)
        feedback:
          fr: Le gaz chauffe toutes les faces du cube.
          en: The gas heats every face of the cube.
      - answer: lumped_equation(T, t, capacity, film(-h, 6*a^2), T_a, 0)
        feedback:
          fr: "Vérifiez le signe : un cube plus froid que le gaz se réchauffe."
          en: "Check the sign: a cube colder than the gas warms up."
    working:
      lines: optional
      names: {Phi: P_s}
      solution:
        - T = T_a + (T_0 - T_a)*exp(-6*h*t/(rho*c_p*a))
    solution:
      fr: >-
        Le premier principe appliqué au cube s’écrit `rho*c_p*a^3*dT = -P_s*dt`. La puissance cédée
        par les six faces, négative ici, vaut `P_s = 6*a^2*h*(T - T_a)`. Donc
        `rho*c_p*a*diff(T, t) = 6*h*(T_a - T)`.
      en: >-
        The first law applied to the cube reads `rho*c_p*a^3*dT = -P_s*dt`. The power lost through
        the six faces, negative here, is `P_s = 6*a^2*h*(T - T_a)`. So
        `rho*c_p*a*diff(T, t) = 6*h*(T_a - T)`.
  - id: 1b
    prompt:
      fr: Exprimer la constante de temps `tau` de cette équation.
      en: Express the time constant `tau` of this equation.
    kind: formula+number
    expected: tau = lumped_time(capacity, film(h, 6*a^2))
    mistakes:
      - answer: lumped_time(capacity, film(h, a^2))
        feedback:
          fr: Le gaz chauffe toutes les faces du cube.
          en: The gas heats every face of the cube.
    solution:
      fr: Comme dans un circuit RC, c’est le produit de la capacité du cube par la résistance de sa surface.
      en: As in an RC circuit, it is the heat capacity of the cube times the resistance of its surface.
  - id: 1c
    prompt:
      fr: Exprimer `T(t)`.
      en: Express `T(t)`.
    expected: T = relaxation(t, tau, T_0, T_a)
    mistakes:
      - answer: relaxation(t, tau, T_0, T_c)
        feedback:
          fr: S’il restait dans le four, le cube ne s’arrêterait pas à `T_c`.
          en: If it stayed in the furnace, the cube would not stop at `T_c`.
      - answer: relaxation(t, tau, T_a, T_0)
        feedback:
          fr: Les températures initiale et finale sont échangées.
          en: The starting and final temperatures are swapped.
    working: optional
    solution:
      fr: >-
        L’équation `tau*diff(T, t) + T = T_a` a pour solution générale `T = T_a + A*exp(-t/tau)`. À
        l’entrée du four, `T(0) = T_0`, donc `A = T_0 - T_a`.
      en: >-
        The equation `tau*diff(T, t) + T = T_a` has the general solution `T = T_a + A*exp(-t/tau)`.
        On entering the furnace, `T(0) = T_0`, so `A = T_0 - T_a`.
    plots:
      - caption: {fr: Chauffage d’un cube laissé dans le four, en: Heating of a cube left in the furnace}
        x: t
        to: 4*tau
        x_in: min
        y: T
        in: °C
  - id: 2a
    prompt:
      fr: Exprimer la durée `tau_c` que le cube doit passer dans le four.
      en: Express the time `tau_c` that the cube must spend in the furnace.
    kind: formula+number
    expected: tau_c = relaxation_duration(tau, T_0, T_a, T_c)
    mistakes:
      - answer: tau*(T_c - T_0)/(T_a - T_0)
        feedback:
          fr: "Le chauffage ne garde pas sa vitesse initiale : il ralentit."
          en: "The heating does not keep its initial rate: it slows down."
    working:
      lines: optional
      model: false
      laws:
        - law: T_c = value_at(T, t, tau_c)
          label: {fr: état final, en: final state}
    solution:
      fr: >-
        Le cube doit atteindre `T_c` à la sortie : `T_c = T_a + (T_0 - T_a)*exp(-tau_c/tau)`. On
        isole l’exponentielle, `exp(tau_c/tau) = (T_a - T_0)/(T_a - T_c)`, puis on prend le
        logarithme.
      en: >-
        The cube must reach `T_c` at the exit: `T_c = T_a + (T_0 - T_a)*exp(-tau_c/tau)`. Isolate
        the exponential, `exp(tau_c/tau) = (T_a - T_0)/(T_a - T_c)`, then take the logarithm.
  - id: 2b
    prompt:
      fr: Exprimer la vitesse `V_0` à donner au tapis.
      en: Express the speed `V_0` that the belt must have.
    kind: formula+number
    expected: V_0 = L/tau_c
    in: cm/s
    mistakes:
      - answer: L/tau
        feedback:
          fr: Au bout d’une constante de temps, le cube n’est pas à la température voulue.
          en: After one time constant, the cube is not at the temperature wanted.
    solution:
      fr: Le cube doit parcourir le four pendant la durée `tau_c`.
      en: The cube must travel the length of the furnace in the time `tau_c`.
  - id: 3a
    prompt:
      fr: |
        On examine l’hypothèse d’une température uniforme. Écrire l’équation aux dérivées partielles
        vérifiée par `T(x, t)` dans le métal, pour une conduction selon un seul axe `x`.
      en: |
        We now test the assumption of a uniform temperature. Write the partial differential equation
        for `T(x, t)` in the metal, with conduction along a single axis `x`.
    variables:
      x: m
      T: {unit: K, of: [x, t]}
    kind: equation
    points: 2
    expected: heat_equation(T, x, t, rho, c_p, lambda, 0)
    mistakes:
      - answer: heat_equation(T, x, t, rho, c_p, -lambda, 0)
        feedback:
          fr: Vérifiez le signe de la loi de Fourier.
          en: Check the sign in Fourier's law.
    solution:
      fr: On combine le bilan d’énergie d’une tranche et la loi de Fourier. L’échange avec le gaz n’intervient qu’aux limites.
      en: Combine the energy balance of a slice with Fourier's law. The exchange with the gas enters only at the boundaries.
  - id: 3b
    prompt:
      fr: Estimer la durée `tau_d` de la diffusion sur la distance `a`. Pour sa valeur, prendre le facteur numérique égal à 1.
      en: Estimate the time `tau_d` of diffusion over the distance `a`. For its value, take the numerical factor as 1.
    kind: formula+number
    expected: tau_d = diffusion_time(a, diffusivity(lambda, rho, c_p))
    up_to: factor
    solution:
      fr: On remplace chaque dérivée de l’équation par un rapport d’échelles.
      en: Replace each derivative in the equation by a ratio of scales.
  - id: 4
    prompt:
      fr: |
        En comparant `tau_d` à la durée du séjour dans le four, donner la condition sur `a` pour que
        le cube reste de température uniforme, en gardant l’influence des températures. Répondre
        avec ≪ ou ≫ (tapés << et >>).
      en: |
        By comparing `tau_d` with the time spent in the furnace, give the condition on `a` for the
        cube to stay uniform in temperature, keeping the effect of the three temperatures. Answer
        with ≪ or ≫ (typed << and >>).
    kind: inequality
    up_to: factor
    expected: a << uniform_cube_limit(lambda, h, T_0, T_a, T_c)
    mistakes:
      - answer: a << lambda/h
        score: 0.5
        feedback:
          fr: C’est le bon ordre de grandeur, mais la durée du séjour dépend aussi des températures.
          en: That is the right order of magnitude, but the time in the furnace also depends on the temperatures.
    solution:
      fr: |
        Il faut `tau_d << tau_c`. La première durée croît comme `a^2`, la seconde comme `a` : le
        cube doit être petit devant {uniform_cube_limit(lambda, h, T_0, T_a, T_c) in cm}.
      en: |
        We need `tau_d << tau_c`. The first time grows as `a^2` and the second as `a`, so the cube
        must be much smaller than {uniform_cube_limit(lambda, h, T_0, T_a, T_c) in cm}.
  - id: 5
    edition: 2
    prompt:
      fr: >-
        Un cube reste bloqué dans le four. Tracer l’allure de sa température `T(t)` depuis son
        entrée, sur plusieurs fois `tau`.
      en: >-
        A cube gets stuck in the furnace. Sketch its temperature `T(t)` from the moment it goes in,
        over several times `tau`.
    points: 2
    sketch: {x: t, to: 5*tau, x_in: min, y: T, in: °C, levels: [T_0, T_c, T_a]}
    solution:
      fr: >-
        Le cube part de `T_0`. Il reçoit une puissance proportionnelle à `T_a - T`, qui diminue à
        mesure qu’il chauffe : la courbe est croissante et concave. Elle franchit `T_c` à la date
        `tau_c`, puis tend vers l’asymptote `T_a`, où le transfert cesse.
      en: >-
        The cube starts from `T_0`. It receives a power proportional to `T_a - T`, which lessens as
        it warms: the curve rises and is concave. It crosses `T_c` at the time `tau_c`, then tends
        to the asymptote `T_a`, where the transfer stops.
  - id: 6
    edition: 2
    prompt:
      fr: >-
        On remplace les cubes par des billes de rayon `b`, faites du même métal. Par un bilan
        d’énergie, établir l’équation différentielle vérifiée par la température uniforme `T(t)`
        d’une bille. Rédiger le calcul, en exprimant d’abord la puissance `P_s` qu’elle cède au gaz.
      en: >-
        The cubes are replaced by balls of radius `b`, made of the same metal. From an energy
        balance, derive the differential equation that the uniform temperature `T(t)` of a ball
        obeys. Show your working, and start by expressing the power `P_s` that it loses to the gas.
    variables: {b: m}
    kind: equation
    expected: lumped_equation(T, t, heat_capacity(rho, c_p, sphere_volume(b)), film(h, sphere_area(b)), T_a, 0)
    points: 2
    working:
      lines: required
      names: {Phi: P_s}
      solution:
        - T = T_a + (T_0 - T_a)*exp(-3*h*t/(rho*c_p*b))
    solution:
      fr: >-
        La bille stocke l’énergie dans son volume, `rho*c_p*4*pi*b^3/3*dT = -P_s*dt`, et l’échange
        par sa surface, `P_s = 4*pi*b^2*h*(T - T_a)`. Donc `rho*c_p*b*diff(T, t) = 3*h*(T_a - T)` :
        une bille chauffe comme le cube dont l’arête est son diamètre.
      en: >-
        The ball stores energy in its volume, `rho*c_p*4*pi*b^3/3*dT = -P_s*dt`, and exchanges it
        through its surface, `P_s = 4*pi*b^2*h*(T - T_a)`. So
        `rho*c_p*b*diff(T, t) = 3*h*(T_a - T)`: a ball heats up like the cube whose edge is its
        diameter.
