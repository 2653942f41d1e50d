level: year-1
minutes: 40
skills: [balances, networks]
title: {fr: Plancher chauffant, en: Underfloor heating}
statement:
  fr: |
    Une pièce de surface au sol `S` est chauffée par une nappe de tubes d’eau, assimilée à un plan
    de température uniforme `T_eau`. Au-dessus se trouvent une chape (3) puis un carrelage (4).
    Au-dessous se trouvent un isolant (2) puis une dalle (1), dont la face inférieure est à la
    température `T_sol` du terrain.

    Le carrelage cède à l’air de la pièce, à `T_air`, une puissance par unité de surface égale à `h`
    fois leur écart de température. Le régime est stationnaire, la conduction verticale, et les
    contacts entre couches sont parfaits.
  en: |
    A room of floor area `S` is heated by a sheet of water pipes, treated as a plane at the uniform
    temperature `T_eau`. Above it lie a screed (3) and then tiles (4). Below it lie insulation (2)
    and then a slab (1), whose lower face is at the temperature `T_sol` of the ground.

    The tiles give the air of the room, at `T_air`, a power per unit area equal to `h` times their
    temperature difference. The state is steady, conduction is vertical, and the layers are in
    perfect contact.
diagram:
  alt:
    fr: De bas en haut, le terrain, les couches 1 et 2, les tubes d’eau, les couches 3 et 4, puis l’air.
    en: From the bottom up, the ground, layers 1 and 2, the water pipes, layers 3 and 4, and the air.
  svg: |
    <svg viewBox="0 0 420 225" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M60 45h280v22H60z" fill="#ebbfaa"/>
        <path d="M60 67h280v36H60z" fill="#eceff2"/>
        <path d="M60 103h280v36H60z" fill="#f6e7a8"/>
        <path d="M60 139h280v56H60z" fill="#e6e1d8"/>
        <circle cx="85" cy="103" r="6" fill="#d5e8f3"/>
        <circle cx="131" cy="103" r="6" fill="#d5e8f3"/>
        <circle cx="177" cy="103" r="6" fill="#d5e8f3"/>
        <circle cx="223" cy="103" r="6" fill="#d5e8f3"/>
        <circle cx="269" cy="103" r="6" fill="#d5e8f3"/>
        <circle cx="315" cy="103" r="6" fill="#d5e8f3"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M280 45V14" marker-end="url(#tip)"/>
      </g>
      <text x="200" y="26">T<tspan dy="4" font-size="11">air</tspan></text>
      <text x="294" y="30">Φ</text>
      <text x="110" y="37">h</text>
      <text x="200" y="60">λ<tspan dy="4" font-size="11" font-style="normal">4</tspan></text>
      <text x="200" y="87">λ<tspan dy="4" font-size="11" font-style="normal">3</tspan></text>
      <text x="200" y="127">λ<tspan dy="4" font-size="11" font-style="normal">2</tspan></text>
      <text x="200" y="171">λ<tspan dy="4" font-size="11" font-style="normal">1</tspan></text>
      <text x="42" y="60">e<tspan dy="4" font-size="11" font-style="normal">4</tspan></text>
      <text x="42" y="89">e<tspan dy="4" font-size="11" font-style="normal">3</tspan></text>
      <text x="42" y="126">e<tspan dy="4" font-size="11" font-style="normal">2</tspan></text>
      <text x="42" y="171">e<tspan dy="4" font-size="11" font-style="normal">1</tspan></text>
      <text x="366" y="107">T<tspan dy="4" font-size="11">eau</tspan></text>
      <text x="200" y="215">T<tspan dy="4" font-size="11">sol</tspan></text>
    </svg>
data:
  S: 40 m^2 from 20 to 60 by 5
  h: 10 W/(m^2*K) from 8 to 12
  e_1:
    value: 15 cm from 12 to 20
    label: {fr: épaisseur de la dalle, en: thickness of the slab}
  lambda_1:
    value: 1.75 W/(m*K)
    label: {fr: conductivité de la dalle, en: conductivity of the slab}
  e_2:
    value: 4 cm from 3 to 8
    label: {fr: épaisseur de l’isolant, en: thickness of the insulation}
  lambda_2:
    value: 0.040 W/(m*K) from 0.030 to 0.040 by 0.002
    label: {fr: conductivité de l’isolant, en: conductivity of the insulation}
  e_3:
    value: 4 cm from 3 to 6
    label: {fr: épaisseur de la chape, en: thickness of the screed}
  lambda_3:
    value: 1.4 W/(m*K) from 1.1 to 1.6
    label: {fr: conductivité de la chape, en: conductivity of the screed}
  e_4:
    value: 1 cm among 0.8 1 1.2 1.5
    label: {fr: épaisseur du carrelage, en: thickness of the tiles}
  lambda_4:
    value: 2.0 W/(m*K) from 1.2 to 2.0 by 0.2
    label: {fr: conductivité du carrelage, en: conductivity of the tiles}
  T_air: 19 °C from 18 to 21
  T_sol: 7 °C from 5 to 12
  T_max:
    value: 28 °C from 27 to 29
    label:
      fr: température maximale de la surface du plancher
      en: highest temperature allowed for the floor surface
  Phi:
    value: 1.02 kW from 0.80 to 3.00 by 0.05
    label: {fr: puissance à fournir à la pièce, en: power that the room needs}
constraints:
  - T_sol < T_air < T_max
  - Phi < 0.9*Phi_max
  - T_eau - T_air >= 4 K
questions:
  - id: 1
    prompt:
      fr: Exprimer la résistance thermique `R_i` de l’interface entre le carrelage et l’air.
      en: Express the thermal resistance `R_i` of the interface between the tiles and the air.
    kind: formula+number
    expected: R_i = film(h, S)
    solution:
      fr: Le flux est proportionnel à l’écart de température entre la surface et l’air ; la résistance est le rapport de cet écart au flux.
      en: The flow is proportional to the temperature difference between surface and air; the resistance is that difference over the flow.
  - id: 2a
    prompt:
      fr: Qu’impose un contact parfait entre deux couches ? Décrire le circuit électrique équivalent à l’installation.
      en: What does perfect contact between two layers imply? Describe the electric circuit that is equivalent to the whole floor.
    kind: text
    expected:
      fr: "La température est continue à chaque contact. L’eau est une source de tension qui alimente deux branches : la chape, le carrelage et l’interface en série jusqu’à `T_air` ; l’isolant et la dalle en série jusqu’à `T_sol`."
      en: "The temperature is continuous at each contact. The water is a voltage source that feeds two branches: screed, tiles and interface in series up to `T_air`; insulation and slab in series down to `T_sol`."
  - id: 2b
    prompt:
      fr: Exprimer la résistance `R` entre l’eau et l’air de la pièce.
      en: Express the resistance `R` between the water and the air of the room.
    kind: formula+number
    expected: R = series(slab(e_3, lambda_3, S), slab(e_4, lambda_4, S), R_i)
    tolerance: 1.5%
    mistakes:
      - answer: series(slab(e_3, lambda_3, S), slab(e_4, lambda_4, S))
        feedback:
          fr: Vous vous arrêtez à la surface du carrelage. Il reste à passer dans l’air.
          en: You stop at the surface of the tiles. The heat must still pass into the air.
      - answer: parallel(slab(e_3, lambda_3, S), slab(e_4, lambda_4, S), R_i)
        feedback:
          fr: Le même flux traverse ces couches l’une après l’autre. Elles ne sont pas en parallèle.
          en: The same flow crosses these layers in turn. They are not in parallel.
    solution:
      fr: "Le flux montant traverse la chape, le carrelage, puis l’interface : les trois résistances s’ajoutent."
      en: The upward flow crosses the screed, the tiles and the interface, so the three resistances add.
  - id: 3
    prompt:
      fr: Exprimer la température `T_eau` qui fournit à la pièce la puissance `Phi`.
      en: Express the temperature `T_eau` that gives the room the power `Phi`.
    kind: formula+number
    expected: T_eau = upstream_temperature(T_air, Phi, R)
    in: °C
    mistakes:
      - answer: upstream_temperature(T_air, Phi, R_i)
        feedback:
          fr: C’est la température de la surface du carrelage. L’eau est plus bas.
          en: That is the temperature of the surface of the tiles. The water lies deeper.
    solution:
      fr: On applique la loi d’Ohm thermique à la branche du haut. Grâce à la grande surface, une eau tiède suffit.
      en: Apply the thermal Ohm's law to the upper branch. With so large an area, lukewarm water is enough.
  - id: 4
    prompt:
      fr: Pour le confort, la surface du carrelage ne doit pas dépasser `T_max`. Exprimer la plus grande puissance `Phi_max` que la pièce peut recevoir.
      en: For comfort, the surface of the tiles must not exceed `T_max`. Express the largest power `Phi_max` that the room can receive.
    kind: formula+number
    expected: Phi_max = heat_flow(T_max, T_air, R_i)
    mistakes:
      - answer: heat_flow(T_max, T_air, R)
        feedback:
          fr: La limite porte sur la surface du carrelage, pas sur l’eau.
          en: The limit bears on the surface of the tiles, not on the water.
    solution:
      fr: Seule l’interface sépare la surface du carrelage de l’air.
      en: Only the interface lies between the surface of the tiles and the air.
  - id: 5a
    prompt:
      fr: Exprimer la résistance `R_s` entre l’eau et le terrain.
      en: Express the resistance `R_s` between the water and the ground.
    kind: formula+number
    expected: R_s = series(slab(e_1, lambda_1, S), slab(e_2, lambda_2, S))
    tolerance: 1.5%
    mistakes:
      - answer: slab(e_2, lambda_2, S)
        feedback:
          fr: La dalle résiste elle aussi.
          en: The slab resists too.
      - answer: series(slab(e_1, lambda_1, S), slab(e_2, lambda_2, S), R_i)
        feedback:
          fr: "La dalle touche le terrain : il n’y a pas d’air de ce côté."
          en: "The slab touches the ground: there is no air on that side."
    solution:
      fr: L’isolant et la dalle sont en série.
      en: The insulation and the slab are in series.
  - id: 5b
    prompt:
      fr: La pièce reçoit la puissance `Phi`. Exprimer le rendement `eta`, part de la puissance cédée par l’eau qui parvient à la pièce.
      en: The room receives the power `Phi`. Express the efficiency `eta`, the share of the power given up by the water that reaches the room.
    kind: formula+number
    expected: eta = useful_fraction(Phi, heat_flow(T_eau, T_sol, R_s))
    points: 2
    in: "%"
    mistakes:
      - answer: R_s/(R + R_s)
        feedback:
          fr: "Les deux branches n’aboutissent pas à la même température : ce n’est pas un diviseur de courant."
          en: The two branches do not end at the same temperature, so this is not a current divider.
      - answer: useful_fraction(heat_flow(T_eau, T_sol, R_s), Phi)
        feedback:
          fr: C’est la part perdue dans le terrain.
          en: That is the share lost to the ground.
    solution:
      fr: L’eau fournit à la fois `Phi` à la pièce et {heat_flow(T_eau, T_sol, R_s) in W} au terrain.
      en: The water gives both `Phi` to the room and {heat_flow(T_eau, T_sol, R_s) in W} to the ground.
  - id: 6
    prompt:
      fr: On remplace le carrelage par un parquet de même épaisseur, moins bon conducteur. À puissance `Phi` égale, que devient le rendement ?
      en: The tiles are replaced by a wooden floor of the same thickness, which conducts less well. For the same power `Phi`, what happens to the efficiency?
    options:
      - text: {fr: Il diminue, en: It falls}
        right: true
      - text: {fr: Il augmente, en: It rises}
      - text: {fr: Il ne change pas, en: It stays the same}
    solution:
      fr: "Le bois conduit moins bien : `R` augmente, il faut une eau plus chaude, et les pertes vers le terrain augmentent."
      en: "Wood conducts less well: `R` grows, the water must be warmer, and more is lost to the ground."
