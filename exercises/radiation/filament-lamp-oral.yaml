level: year-2
minutes: 80
skills: [balances]
title: {fr: Filament d’une lampe à incandescence, en: The filament of a light bulb}
statement:
  fr: |
    Le filament d’une lampe est un fil de tungstène cylindrique, de diamètre `D` et de longueur `l`,
    dans une ampoule remplie d’un gaz inerte. Sous la tension constante `U`, il consomme en régime
    permanent la puissance `P`, et sa température est `T`. Éteint, il est à la température ambiante
    `T_0`, où sa conductivité électrique vaut `gamma_0`.

    La masse volumique `rho` du tungstène, sa capacité thermique massique `c` et sa conductivité
    thermique `lambda` sont supposées constantes, et on néglige sa dilatation. Un corps noir à la
    température `T` émet la puissance surfacique `sigma*T^4`. Toutes les températures sont en
    kelvins.
  en: |
    The filament of a lamp is a cylindrical tungsten wire, of diameter `D` and length `l`, in a bulb
    filled with an inert gas. Under the constant voltage `U` it draws, in steady operation, the
    power `P`, and its temperature is `T`. When off, it is at the room temperature `T_0`, where its
    electrical conductivity is `gamma_0`.

    The density `rho` of tungsten, its specific heat capacity `c` and its thermal conductivity
    `lambda` are taken as constant, and its expansion is neglected. A black body at the temperature
    `T` emits the power `sigma*T^4` per unit area. All temperatures are in kelvins.
diagram:
  alt:
    fr: Le filament déroulé, de longueur `l` et de diamètre `D`, branché sur une source de tension `U`.
    en: The filament, uncoiled, of length `l` and diameter `D`, connected to a voltage source `U`.
  svg: |
    <svg viewBox="0 0 400 180" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <path d="M90 50h220v18H90z" fill="#f6c98a" stroke="#222" stroke-width="1.4"/>
      <path d="M90 59H50v85h300V59h-40M90 20v12m0-6h220m0-6v12" fill="none" stroke="#222" stroke-width="1.4"/>
      <circle cx="200" cy="144" r="17" fill="none" stroke="#222" stroke-width="1.4"/>
      <path d="M270 92V69" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M270 36V49" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M228 118H172" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <text x="200" y="19">l</text>
      <text x="284" y="92">D</text>
      <text x="150" y="90">T</text>
      <text x="200" y="111">U</text>
    </svg>
data:
  U: 230 V
  P: 100 W among 40 60 75 100 150
  T: 2700 K from 2400 to 3100 by 50
  D: 40 µm from 20 to 56 by 2
  T_0: 293 K from 288 to 298 by 5
  gamma_0: 8.9e6 S/m
  rho: 19300 kg/m^3
  c: 130 J/(kg*K)
  lambda: 174 W/(m*K)
  sigma: 5.67e-8 W/(m^2*K^4)
variables:
  t: s
  tau: s
  theta: K
let:
  section: disc_area(D/2)
constraints:
  - T > T_0
  - 15 <= gamma_0/gamma <= 25
questions:
  - id: 1
    prompt:
      fr: |
        Que devient la puissance électrique reçue par le filament ? Préciser ce qui domine, et le
        domaine spectral concerné.
      en: |
        What becomes of the electrical power that the filament receives? Say what dominates, and in
        which part of the spectrum.
    kind: text
    expected:
      fr: |
        L’effet Joule la dissipe dans le filament, qui la rayonne presque toute, surtout dans
        l’infrarouge : le visible n’en représente qu’une faible fraction. Une petite part passe au
        gaz de l’ampoule, par conduction et convection.
      en: |
        Joule heating releases it in the filament, which radiates nearly all of it, mostly in the
        infrared: visible light is only a small fraction. A small share goes to the gas in the bulb,
        by conduction and convection.
  - id: 2
    prompt:
      fr: |
        On assimile désormais le filament à un corps noir, et on néglige tout autre échange
        thermique, ainsi que le rayonnement qu’il reçoit. Exprimer sa longueur `l`.
      en: |
        From now on the filament is a black body; all other heat exchanges are neglected, and so is
        the radiation that it receives. Express its length `l`.
    kind: formula+number
    expected: l = filament_length(P, D, sigma, T)
    mistakes:
      - answer: filament_length(P, 2*D, sigma, T)
        feedback: &diameter
          fr: "`D` est le diamètre du fil, et non son rayon."
          en: "`D` is the diameter of the wire, not its radius."
    solution:
      fr: |
        En régime permanent, toute la puissance `P` est rayonnée par la surface latérale, d’aire
        `pi*D*l`.
      en: In steady operation, all of the power `P` is radiated by the side, of area `pi*D*l`.
  - id: 3
    prompt:
      fr: Exprimer la conductivité électrique `gamma` du tungstène à la température `T`.
      en: Express the electrical conductivity `gamma` of tungsten at the temperature `T`.
    kind: formula+number
    expected: gamma = wire_conductivity(rated_resistance(U, P), l, section)
    in: S/m
    mistakes:
      - answer: wire_conductivity(rated_resistance(U, P), l, disc_area(D))
        feedback: *diameter
    solution:
      fr: |
        La résistance du fil est `4*l/(gamma*pi*D^2)`, et elle dissipe `P` sous la tension `U`. Un
        métal conduit bien moins à chaud qu’à froid.
      en: |
        The resistance of the wire is `4*l/(gamma*pi*D^2)`, and it releases `P` under the voltage
        `U`. A metal conducts far less when hot than when cold.
  - id: 4a
    prompt:
      fr: Exprimer la résistance électrique `R` du filament allumé.
      en: Express the electrical resistance `R` of the lit filament.
    kind: formula+number
    expected: R = rated_resistance(U, P)
    in: ohm
    mistakes:
      - answer: wire_resistance(1/gamma_0, l, section)
        feedback:
          fr: "`gamma_0` est la conductivité à froid."
          en: "`gamma_0` is the conductivity when cold."
    solution:
      fr: La puissance Joule est `P = U^2/R`.
      en: The Joule power is `P = U^2/R`.
  - id: 4b
    prompt:
      fr: Exprimer sa résistance `R_0` à la température ambiante.
      en: Express its resistance `R_0` at room temperature.
    kind: formula+number
    expected: R_0 = wire_resistance(1/gamma_0, l, section)
    in: ohm
    mistakes:
      - answer: wire_resistance(1/gamma_0, l, disc_area(D))
        feedback: *diameter
    solution:
      fr: La géométrie est la même ; seule la conductivité change.
      en: The geometry is the same; only the conductivity changes.
  - id: 4c
    prompt:
      fr: |
        Entre ces deux états, on suppose la résistance affine : à une température absolue `theta`,
        elle vaut $a + b\theta$. Exprimer `b`.
      en: |
        Between these two states the resistance is taken to be linear: at an absolute temperature
        `theta` it is $a + b\theta$. Express `b`.
    kind: formula+number
    expected: b = resistance_slope(T_0, R_0, T, R)
    in: ohm/K
    mistakes:
      - answer: R/T
        feedback:
          fr: La droite ne passe pas par l’origine. Utilisez les deux points connus.
          en: The line does not pass through the origin. Use both known points.
    solution:
      fr: C’est la pente de la droite qui joint l’état froid à l’état chaud.
      en: This is the slope of the line from the cold state to the hot one.
  - id: 4d
    prompt:
      fr: Exprimer `a`.
      en: Express `a`.
    kind: formula+number
    expected: a = resistance_intercept(T_0, R_0, b)
    in: ohm
    tolerance: 3%
    let:
      T_ice: 273.15 K
    mistakes:
      - answer: R_0
        feedback:
          fr: "`a` est la valeur de la loi affine à 0 K, et non à `T_0`."
          en: "`a` is the value of the linear law at 0 K, not at `T_0`."
      - answer: resistance_intercept(T_0 - T_ice, R_0, b)
        only: number
        feedback:
          fr: Dans cette loi, la température est en kelvins.
          en: In this law the temperature is in kelvins.
    solution:
      fr: |
        La droite passe par l’état froid. Que `a` soit négatif montre seulement que la loi ne vaut
        plus bien au-dessous de `T_0`.
      en: |
        The line passes through the cold state. A negative `a` only shows that the law fails well
        below `T_0`.
  - id: 5
    prompt:
      fr: |
        La tension étant fixée, expliquer pourquoi le filament se stabilise à une température bien
        définie. Quelle précaution impose le choix de `U` ?
      en: |
        For a fixed voltage, explain why the filament settles at one definite temperature. What care
        must be taken in choosing `U`?
    kind: text
    expected:
      fr: |
        Quand la température monte, la résistance augmente et la puissance Joule diminue, tandis que
        la puissance rayonnée croît. Les deux courbes se coupent une seule fois, en un point
        stable : au-dessous le filament s’échauffe, au-dessus il se refroidit. Ce point monte avec
        `U`, et doit rester sous la température de fusion du tungstène.
      en: |
        As the temperature rises, the resistance grows and the Joule power falls, while the radiated
        power rises. The two curves cross just once, at a stable point: below it the filament warms,
        and above it the filament cools. This point rises with `U`, and must stay below the melting
        point of tungsten.
    plots:
      - caption:
          fr: Puissances selon la température du filament
          en: Powers against the temperature of the filament
        x: theta
        from: T/2
        to: 1.2*T
        y_name: P
        y:
          - y: voltage_power(U, affine_resistance(theta, a, b))
            label: {fr: effet Joule, en: Joule heating}
          - y: radiated_power(sigma, cylinder_area(D/2, l), theta)
            label: {fr: rayonnement, en: radiation}
  - id: 6a
    prompt:
      fr: Exprimer la diffusivité thermique `D_th` du tungstène.
      en: Express the thermal diffusivity `D_th` of tungsten.
    kind: formula+number
    expected: D_th = diffusivity(lambda, rho, c)
    in: m^2/s
    solution:
      fr: |
        C’est le coefficient de l’équation de la chaleur : la conductivité divisée par la capacité
        thermique volumique.
      en: |
        This is the coefficient of the heat equation: the conductivity over the heat capacity per
        unit volume.
  - id: 6b
    prompt:
      fr: |
        Exprimer le temps caractéristique `tau_D` de diffusion thermique sur une distance égale au
        rayon du fil, en prenant le facteur numérique de la loi d’échelle égal à 1.
      en: |
        Express the time scale `tau_D` of heat diffusion over a distance equal to the radius of the
        wire, taking the numerical factor of the scaling law as 1.
    kind: formula+number
    expected: tau_D = diffusion_time(D/2, D_th)
    in: µs
    mistakes:
      - answer: diffusion_time(D, D_th)
        feedback: *diameter
    solution:
      fr: Un temps de diffusion est le carré de la distance, ici `D/2`, divisé par la diffusivité.
      en: A diffusion time is the square of the distance, here `D/2`, over the diffusivity.
  - id: 6c
    prompt:
      fr: |
        À l’allumage, le filament met une durée `tau` à s’échauffer. À quelle condition sur `tau` sa
        température reste-t-elle uniforme dans une section ? Répondre avec ≪ ou ≫ (tapés << et >>).
      en: |
        When switched on, the filament takes a time `tau` to warm up. On what condition on `tau`
        does its temperature stay uniform over a section? Answer with ≪ or ≫ (typed << and >>).
    kind: inequality
    expected: tau_D << tau
    up_to: factor
    mistakes:
      - answer: tau << tau_D
        feedback:
          fr: La diffusion doit avoir le temps d’égaliser la température pendant l’échauffement.
          en: Diffusion must have time to even out the temperature during the warming.
    solution:
      fr: |
        La diffusion doit effacer les écarts de température bien plus vite que l’échauffement ne les
        crée.
      en: Diffusion must smooth out temperature differences much faster than the warming creates them.
  - id: 7a
    prompt:
      fr: Exprimer la masse `m` du filament.
      en: Express the mass `m` of the filament.
    kind: formula+number
    expected: m = body_mass(rho, cylinder_volume(D/2, l))
    in: mg
    mistakes:
      - answer: body_mass(rho, cylinder_volume(D, l))
        feedback: *diameter
    solution:
      fr: On multiplie le volume du cylindre par la masse volumique.
      en: Multiply the volume of the cylinder by the density.
  - id: 7b
    prompt:
      fr: |
        Dans cette question seulement, `T(t)` désigne la température du filament pendant l’allumage,
        supposée uniforme. Établir son équation différentielle, à l’aide de `m`, `a`, `b` et `l`. On
        peut noter `A` l’aire latérale du fil.
      en: |
        In this question only, `T(t)` is the temperature of the filament while it warms up, taken as
        uniform. Find its differential equation, using `m`, `a`, `b` and `l`. You may write `A` for
        the area of the side of the wire.
    kind: equation
    points: 2
    variables:
      T: {unit: K, of: t}
    define:
      A: cylinder_area(D/2, l)
    expected: radiating_body_equation(T, t, m*c, voltage_power(U, affine_resistance(T, a, b)), sigma, cylinder_area(D/2, l))
    also:
      - radiating_body_equation(T, t, m*c, voltage_power(U, affine_resistance(T, a, b)), sigma, A)
      - radiating_body_equation(T, t, heat_capacity(rho, c, cylinder_volume(D/2, l)), voltage_power(U, affine_resistance(T, a, b)), sigma, cylinder_area(D/2, l))
      - radiating_body_equation(T, t, heat_capacity(rho, c, cylinder_volume(D/2, l)), voltage_power(U, affine_resistance(T, a, b)), sigma, A)
    symbols: [T, t, m, c, U, a, b, sigma, D, l, A, rho]
    mistakes:
      - answer: radiating_body_equation(T, t, m*c, P, sigma, A)
        feedback:
          fr: |
            La puissance électrique ne vaut `P` qu’en régime permanent. La résistance varie pendant
            l’allumage.
          en: |
            The electrical power is `P` only in steady operation. The resistance changes during the
            warm-up.
      - answer: radiating_body_equation(T, t, m*c, voltage_power(U, affine_resistance(T, a, b)), -sigma, A)
        feedback: {fr: Le rayonnement émis est une perte., en: The radiation emitted is a loss.}
    working: optional
    solution:
      fr: >-
        Le filament stocke la puissance électrique, moins celle qu’il rayonne :
        `m*c*diff(T, t) = U^2/(a + b*T) - Phi`. Sa surface latérale émet comme un corps noir :
        `Phi = sigma*pi*D*l*T^4`.
      en: >-
        The filament stores the electrical power, less what it radiates:
        `m*c*diff(T, t) = U^2/(a + b*T) - Phi`. Its side emits like a black body:
        `Phi = sigma*pi*D*l*T^4`.
  - id: 7c
    prompt:
      fr: |
        Sans résoudre cette équation, minorer la durée `tau` du passage de `T_0` à la température de
        régime `T` : on négligera les pertes, et on gardera à la puissance électrique sa plus grande
        valeur. Répondre par une inégalité.
      en: |
        Without solving this equation, find a lower bound on the time `tau` taken to go from `T_0`
        to the working temperature `T`: neglect the losses, and hold the electrical power at its
        largest value. Answer with an inequality.
    kind: inequality
    let:
      shortest: constant_power_duration(m*c, T_0, T, voltage_power(U, R_0))
    expected: tau > shortest
    mistakes:
      - answer: tau > constant_power_duration(m*c, T_0, T, P)
        feedback: &cold-start
          fr: La puissance électrique est la plus grande quand la résistance est la plus faible.
          en: The electrical power is largest when the resistance is lowest.
    solution:
      fr: |
        Il faut fournir l’énergie `m*c*(T - T_0)`, et la puissance nette ne dépasse jamais
        `U^2/R_0`, puissance Joule du filament froid.
      en: |
        The energy `m*c*(T - T_0)` has to be supplied, and the net power never exceeds `U^2/R_0`,
        the Joule power of the cold filament.
  - id: 7c-num
    prompt:
      fr: Calculer ce minorant `tau_min`.
      en: Calculate this lower bound `tau_min`.
    kind: number
    expected: tau_min = shortest
    in: ms
    tolerance: 3%
    mistakes:
      - answer: constant_power_duration(m*c, T_0, T, P)
        feedback: *cold-start
    solution:
      fr: |
        La durée réelle est nettement plus longue, car la puissance Joule chute dès que le filament
        s’échauffe.
      en: |
        The real time is a good deal longer, because the Joule power drops as soon as the filament
        warms.
  - id: 7d
    prompt:
      fr: Peut-on considérer la température comme uniforme dans une section pendant l’allumage ?
      en: Can the temperature be taken as uniform over a section during the warm-up?
    shuffle: false
    options:
      - text: {fr: Oui, en: Yes}
        right: tau_min >= 10*tau_D
      - text: {fr: Non, en: No}
      - text: {fr: Ce minorant ne permet pas de conclure, en: This bound does not settle it}
        right: tau_min < 10*tau_D
    solution:
      fr: |
        Le minorant vaut déjà {tau_min/tau_D} fois le temps de diffusion, et la durée réelle est
        plus longue encore.
      en: |
        The bound is already {tau_min/tau_D} times the diffusion time, and the real time is longer
        still.
  - id: 8
    edition: 2
    prompt:
      fr: >-
        On éteint la lampe à `t = 0`. Le filament, de masse `m` et d’aire latérale `A`, refroidit
        par son seul rayonnement. Montrer que sa température `T_e(t)`, qui vaut `T` au départ, est
        `T_e = T/(1 + 3*sigma*A*T^3*t/(m*c))^(1/3)`.
      en: >-
        The lamp is switched off at `t = 0`. The filament, of mass `m` and side area `A`, cools by
        its radiation alone. Show that its temperature `T_e(t)`, which starts at `T`, is
        `T_e = T/(1 + 3*sigma*A*T^3*t/(m*c))^(1/3)`.
    variables: {T_e: {unit: K, of: t}}
    expected: T_e = T/(1 + 3*sigma*A*T^3*t/(m*c))^(1/3)
    show: true
    points: 2
    working:
      lines: required
      unknowns:
        Phi:
          unit: W
          of: t
          label: {fr: puissance rayonnée, en: power radiated}
      laws:
        - law: m*c*diff(T_e, t) = -Phi
          label: {fr: premier principe, en: first law}
        - law: Phi = sigma*A*T_e^4
          label: {fr: loi de Stefan, en: Stefan's law}
      solution:
        - T_e = T/(1 + 3*sigma*A*T^3*t/(m*c))^(1/3)
    solution:
      fr: >-
        Le premier principe, `m*c*diff(T_e, t) = -Phi`, et la loi de Stefan, `Phi = sigma*A*T_e^4`,
        donnent une équation à variables séparables. On l’intègre :
        `1/(3*T_e^3) = sigma*A*t/(m*c) + K`. Au départ, `T_e(0) = T`, donc `K = 1/(3*T^3)`.
      en: >-
        The first law, `m*c*diff(T_e, t) = -Phi`, and Stefan's law, `Phi = sigma*A*T_e^4`, give an
        equation whose variables separate. Integrate it: `1/(3*T_e^3) = sigma*A*t/(m*c) + K`. At the
        start, `T_e(0) = T`, so `K = 1/(3*T^3)`.
