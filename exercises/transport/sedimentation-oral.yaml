level: year-2
minutes: 55
skills: [balances, differential-equations, equilibria]
title: {fr: Équilibre de sédimentation, en: Sedimentation equilibrium}
statement:
  fr: |
    Un récipient cylindrique de section `S` contient, sur une hauteur `L`, un liquide au repos de
    masse volumique `rho`. On y disperse `N` particules identiques, de masse `m` et de masse
    volumique `rho_p` plus grande que `rho`, assez diluées pour ne pas interagir. L’axe `z` est
    vertical ascendant, et son origine est au fond.

    On note `v(t)` la vitesse d’une particule, comptée positivement **vers le bas**. Dans le champ
    de pesanteur `g`, le liquide exerce sur elle la poussée d’Archimède et une force de frottement
    opposée à la vitesse, de norme `alpha*v`. On note `C(z)` le nombre de particules par unité de
    volume, et `D` leur coefficient de diffusion.
  en: |
    A cylindrical vessel of cross-section `S` is filled to a height `L` with a still liquid of density
    `rho`. In it are `N` identical particles, of mass `m` and of density `rho_p` greater than `rho`,
    dilute enough not to interact. The `z` axis points up from the bottom.

    The velocity of a particle, counted as positive **downwards**, is `v(t)`. In the gravitational field `g`,
    the liquid exerts on it a buoyant force and a drag of magnitude `alpha*v` against its motion. The
    number of particles per unit volume is `C(z)`, and their diffusion coefficient is `D`.
diagram:
  alt:
    fr: |
      Un récipient de section `S`, rempli de `z = 0` à `z = L`. Une particule descend à la vitesse
      `v`.
    en: A vessel of section `S`, filled from `z = 0` to `z = L`. A particle sinks at the speed `v`.
  svg: |
    <svg viewBox="0 0 320 210" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <path d="M100 45h130v135H100z" fill="#d5e8f3"/>
      <path d="M100 22v158h130V22M64 45h12M64 180h12" fill="none" stroke="#222" stroke-width="1.4"/>
      <circle cx="165" cy="90" r="6" fill="#b4451f"/>
      <path d="M70 180V14" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M165 96V140" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <path d="M275 70V120" stroke="#222" stroke-width="1.2" fill="none" marker-end="url(#tip)"/>
      <text x="54" y="20">z</text>
      <text x="52" y="51">L</text>
      <text x="52" y="186" font-style="normal">0</text>
      <text x="179" y="128">v</text>
      <text x="148" y="86">m</text>
      <text x="212" y="68">ρ</text>
      <text x="289" y="100">g</text>
      <text x="165" y="201">S</text>
    </svg>
data:
  m: 5.0e-17 kg from 2.0e-17 to 9.0e-17 by 0.5e-17
  rho_p: 1200 kg/m^3 from 1100 to 1500 by 50
  rho: 1000 kg/m^3
  alpha:
    value: 4.0e-9 kg/s
    formula: 6*pi*viscosity*(m/(rho_p*sphere_volume(1)))^(1/3)
  D:
    value: 1.0e-12 m^2/s
    formula: einstein_diffusivity(k_B, T_room, alpha)
    figures: 2
  g: 9.81 m/s^2
  viscosity: {value: 1.0e-3 Pa*s, hidden: true}
  k_B: {value: 1.38e-23 J/K, hidden: true}
  T_room: {value: 293 K, hidden: true}
variables:
  t: s
  z: m
  S: m^2
  L: m
  N: "1"
  v: {unit: m/s, of: t}
  C: {unit: m^-3, of: z}
constraints:
  - rho_p > rho
assume:
  - z < L
questions:
  - id: 1
    prompt:
      fr: Établir l’équation différentielle vérifiée par `v(t)`.
      en: Find the differential equation that `v(t)` obeys.
    kind: equation
    points: 2
    expected: settling_equation(v, t, m, alpha, g, rho, rho_p)
    mistakes:
      - answer: settling_equation(v, t, m, alpha, g, 0, rho_p)
        feedback: &buoyancy
          fr: Il manque la poussée d’Archimède.
          en: The buoyant force is missing.
      - answer: settling_equation(v, t, m, alpha, -g, rho, rho_p)
        feedback:
          fr: La vitesse `v` est comptée vers le bas, dans le sens du poids.
          en: The velocity `v` is counted downwards, along the weight.
      - answer: settling_equation(v, t, m, -alpha, g, rho, rho_p)
        feedback: {fr: Le frottement s’oppose au mouvement., en: The drag opposes the motion.}
    working:
      lines: optional
      unknowns:
        a:
          unit: m/s^2
          of: t
          domain: real
          label: {fr: "accélération, vers le bas", en: "acceleration, downwards"}
      laws:
        - law: a = diff(v, t)
          label: {fr: relation de définition, en: defining relation}
    solution:
      fr: >-
        Vers le bas, la particule subit son poids `P = m*g`. Vers le haut agissent le frottement et
        la poussée d’Archimède, poids du liquide déplacé : `F_A = rho*g*m/rho_p`. Le principe
        fondamental de la dynamique s’écrit `m*diff(v, t) = P - F_A - alpha*v`.
      en: >-
        Downwards, the particle feels its weight `P = m*g`. Upwards act the drag and the buoyancy,
        the weight of the liquid displaced: `F_A = rho*g*m/rho_p`. Newton's second law reads
        `m*diff(v, t) = P - F_A - alpha*v`.
  - id: 2a
    prompt:
      fr: Exprimer la constante de temps `tau` du mouvement.
      en: Express the time constant `tau` of the motion.
    expected: tau = settling_time(m, alpha)
    solution:
      fr: |
        On la lit sur l’équation mise sous forme canonique. Elle vaut {tau in ns} : le régime
        transitoire est inobservable.
      en: |
        Read it from the equation in standard form. It is {tau in ns}, so the transient cannot be
        seen.
  - id: 2b
    prompt:
      fr: Exprimer `v(t)` pour une particule immobile à `t = 0`.
      en: Express `v(t)` for a particle at rest at `t = 0`.
    expected: v = settling_speed(t, tau, terminal_speed(m, alpha, g, rho, rho_p))
    mistakes:
      - answer: settling_speed(t, tau, terminal_speed(m, alpha, g, 0, rho_p))
        feedback: *buoyancy
      - answer: relaxation(t, tau, terminal_speed(m, alpha, g, rho, rho_p), 0)
        feedback:
          fr: Vérifiez la vitesse à `t = 0`.
          en: Check the speed at `t = 0`.
    solution:
      fr: |
        On ajoute à la solution particulière constante une exponentielle décroissante, qui annule la
        vitesse à `t = 0`.
      en: |
        To the constant particular solution, add a decaying exponential that makes the speed zero at
        `t = 0`.
    plots:
      - caption: {fr: Vitesse de chute, en: Sinking speed}
        x: t
        to: 5*tau
        x_in: ns
        y: v
        in: nm/s
  - id: 2c
    prompt:
      fr: Exprimer la vitesse limite `v_lim`.
      en: Express the terminal speed `v_lim`.
    kind: formula+number
    expected: v_lim = terminal_speed(m, alpha, g, rho, rho_p)
    in: m/s
    mistakes:
      - answer: terminal_speed(m, alpha, g, 0, rho_p)
        feedback: *buoyancy
      - answer: terminal_speed(m, alpha, g, rho, rho_p)*rho_p/rho
        feedback:
          fr: Le volume d’une particule se calcule avec sa propre masse volumique.
          en: The volume of a particle is found from its own density.
    solution:
      fr: À la vitesse limite, le frottement compense le poids diminué de la poussée d’Archimède.
      en: At the terminal speed, the drag balances the weight less the buoyant force.
  - id: 3
    prompt:
      fr: |
        Toutes les particules tombent à leur vitesse limite. Exprimer, en fonction de `C`, la
        densité de flux de particules `j_s` due à cette chute, comptée dans le sens des `z`
        croissants.
      en: |
        All the particles sink at their terminal speed. In terms of `C`, express the particle flux
        density `j_s` due to this sinking, counted towards increasing `z`.
    expected: j_s = drift_flux(C, v_lim)
    mistakes:
      - answer: drift_flux(C, -v_lim)
        feedback:
          fr: Les particules descendent, alors que l’axe monte.
          en: The particles move down, whereas the axis points up.
    solution:
      fr: |
        Une densité de flux est le produit de la densité de particules par leur vitesse, qui vaut
        `-v_lim` selon l’axe.
      en: A flux density is the number density times the velocity, which is `-v_lim` along the axis.
  - id: 4
    prompt:
      fr: |
        Expliquer pourquoi la chute fait naître un second flux de particules. Préciser son sens et
        la loi qu’il suit.
      en: |
        Explain why the sinking gives rise to a second flux of particles. State its direction and
        the law that it follows.
    kind: text
    expected:
      fr: |
        Les particules s’accumulent au fond, et leur densité cesse d’être uniforme. Ce gradient crée
        un flux de diffusion vers les régions les moins peuplées, donc vers le haut. D’après la loi
        de Fick, sa densité vaut `-D*diff(C, z)`.
      en: |
        The particles gather at the bottom, so their density is no longer uniform. This gradient
        drives a diffusive flux towards the emptier regions, that is, upwards. By Fick's law its
        density is `-D*diff(C, z)`.
  - id: 5
    prompt:
      fr: Établir l’équation différentielle du premier ordre vérifiée par `C(z)` à l’équilibre.
      en: Find the first-order differential equation that `C(z)` obeys at equilibrium.
    kind: equation
    points: 2
    expected: sedimentation_equation(C, z, v_lim, D)
    mistakes:
      - answer: sedimentation_equation(C, z, -v_lim, D)
        feedback: &bottom
          fr: Avec ce signe, les particules s’accumuleraient en haut.
          en: With that sign, the particles would gather at the top.
    working: optional
    solution:
      fr: >-
        La chute produit le flux `j_s = -C*v_lim`, et la diffusion, d’après la loi de Fick
        `j_d = -D*diff(C, z)`. À l’équilibre, aucune particule ne traverse en moyenne un plan
        horizontal : `j_s + j_d = 0`.
      en: >-
        The fall gives the flux `j_s = -C*v_lim`, and diffusion, by Fick's law, gives
        `j_d = -D*diff(C, z)`. At equilibrium no particle crosses a horizontal plane on average:
        `j_s + j_d = 0`.
  - id: 6a
    prompt:
      fr: Exprimer la hauteur `H` sur laquelle `C` est divisée par $\mathrm{e} \approx 2{,}718$.
      en: Express the height `H` over which `C` falls by a factor $\mathrm{e} \approx 2.718$.
    kind: formula+number
    expected: H = sedimentation_height(v_lim, D)
    in: µm
    mistakes:
      - answer: sedimentation_height(terminal_speed(m, alpha, g, 0, rho_p), D)
        feedback: *buoyancy
    solution:
      fr: L’équation s’écrit `diff(C, z) + C/H = 0`. La diffusion étale la couche, et la chute la tasse.
      en: |
        The equation reads `diff(C, z) + C/H = 0`. Diffusion spreads the layer, and sinking packs it
        down.
  - id: 6b
    prompt:
      fr: |
        Exprimer la densité de particules au fond, `C_0`, en fonction de `N`, `S`, `L` et `H`, sans
        supposer `L` grande devant `H`.
      en: |
        Express the number density at the bottom, `C_0`, in terms of `N`, `S`, `L` and `H`, without
        taking `L` to be much larger than `H`.
    expected: C_0 = sedimentation_profile(0, N, S, L, H)
    mistakes:
      - answer: N/(S*H)
        feedback:
          fr: Le liquide s’arrête en `z = L`. N’intégrez pas jusqu’à l’infini.
          en: The liquid ends at `z = L`. Do not integrate to infinity.
      - answer: N/(S*L)
        feedback:
          fr: C’est la densité moyenne. Elle n’est pas uniforme.
          en: That is the mean density. It is not uniform.
    solution:
      fr: "Le nombre de particules se conserve : l’intégrale de `S*C(z)` entre 0 et `L` vaut `N`."
      en: "The number of particles is conserved: the integral of `S*C(z)` from 0 to `L` is `N`."
  - id: 6c
    prompt:
      fr: Exprimer `C(z)`.
      en: Express `C(z)`.
    expected: C = relaxation(z, H, C_0, 0)
    mistakes:
      - answer: relaxation(-z, H, C_0, 0)
        feedback: *bottom
    solution:
      fr: |
        La densité décroît exponentiellement depuis le fond, comme la pression dans une atmosphère
        isotherme.
      en: |
        The density falls exponentially from the bottom, like the pressure in an isothermal
        atmosphere.
    plots:
      - caption:
          fr: Densité rapportée à sa valeur au fond
          en: Density over its value at the bottom
        x: z
        to: 3*H
        x_in: µm
        y: relaxation(z, H, 1, 0)
  - id: 7
    edition: 2
    prompt:
      fr: >-
        Avant l’équilibre, la densité `C(z, t)` dépend du temps. Par un bilan de particules sur une
        tranche, établir l’équation aux dérivées partielles qu’elle vérifie. Écrire chaque loi
        utilisée sur sa propre ligne.
      en: >-
        Before equilibrium, the density `C(z, t)` depends on time. From a balance of particles on a
        slice, derive the partial differential equation that it obeys. Write each law that you use
        on a line of its own.
    variables:
      C: {unit: m^-3, of: [z, t]}
      j_s: {unit: 1/(m^2*s), of: [z, t], domain: real}
    kind: equation
    expected: diff(C, t) = D*diff(C, z, 2) + v_lim*diff(C, z)
    points: 2
    working:
      lines: required
      unknowns:
        j:
          unit: 1/(m^2*s)
          of: [z, t]
          domain: real
          label: {fr: "densité de flux totale, vers le haut", en: "total flux density, upwards"}
        j_s:
          unit: 1/(m^2*s)
          of: [z, t]
          domain: real
          label: {fr: "densité de flux de chute, vers le haut", en: "flux density of the fall, upwards"}
        j_d:
          unit: 1/(m^2*s)
          of: [z, t]
          domain: real
          label: {fr: "densité de flux de diffusion, vers le haut", en: "flux density of diffusion, upwards"}
        S:
          unit: m^2
          label: {fr: section du récipient, en: section of the vessel}
      laws:
        - law: diff(C, t) = -diff(j_s + j_d, z)
          label: {fr: bilan de particules, en: particle balance}
        - law: j_s = -C*v_lim
          label: {fr: flux de dérive, en: drift flux}
        - law: j_d = -D*diff(C, z)
          label: {fr: loi de Fick, en: Fick's law}
      solution:
        - j = j_s + j_d
    solution:
      fr: >-
        Le nombre de particules de la tranche varie de ce qui entre, moins ce qui sort :
        `S*dz*diff(C, t) = S*j(z, t) - S*j(z + dz, t)`, soit `diff(C, t) = -diff(j, z)`. Le flux
        total `j = j_s + j_d` réunit la chute, `j_s = -C*v_lim`, et la diffusion,
        `j_d = -D*diff(C, z)`.
      en: >-
        The number of particles in the slice changes by what enters less what leaves:
        `S*dz*diff(C, t) = S*j(z, t) - S*j(z + dz, t)`, that is `diff(C, t) = -diff(j, z)`. The
        total flux `j = j_s + j_d` combines the fall, `j_s = -C*v_lim`, and diffusion,
        `j_d = -D*diff(C, z)`.
