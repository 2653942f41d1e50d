level: year-1
minutes: 45
skills: [balances, networks]
title: {fr: Un cosmonaute perdu en Sibérie, en: A cosmonaut stranded in Siberia}
statement:
  fr: |
    Un cosmonaute attend les secours dans un air à `T_ext`. L’intérieur de son corps doit rester à
    `T_eq`. La chaleur traverse sa peau, assimilée à une paroi plane d’aire `S`, puis passe dans
    l’air par convection et rayonnement : ensemble, ils emportent par unité de surface `alpha` fois
    l’écart de température entre la surface de la peau et l’air.

    Il perd en outre, notamment en respirant, une puissance constante `P_e`. Son métabolisme peut
    fournir au plus `P_0`. Le régime est stationnaire.
  en: |
    A cosmonaut waits for rescue in air at `T_ext`. The inside of his body must stay at `T_eq`. Heat
    crosses his skin, treated as a plane wall of area `S`, then passes to the air by convection and
    radiation: per unit area, these two together carry `alpha` times the temperature difference
    between the skin surface and the air.

    He also loses a constant power `P_e`, mostly by breathing. His metabolism can supply at most
    `P_0`. The state is steady.
diagram:
  alt:
    fr: À gauche, la peau nue entre le corps et l’air. À droite, le scaphandre couvre une fraction `f` de l’aire.
    en: On the left, bare skin between the body and the air. On the right, the suit covers a fraction `f` of the area.
  svg: |
    <svg viewBox="0 0 480 190" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M15 25h65v135H15zm235 0h65v135h-65z" fill="#f8e4da"/>
        <path d="M80 25h14v135H80zm235 0h14v35h-14z" fill="#ebbfaa"/>
        <path d="M315 60h55v100h-55z" fill="#d9dde2"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M98 95h45" marker-end="url(#tip)"/>
        <path d="M333 45h45" marker-end="url(#tip)"/>
      </g>
      <text x="47" y="97">T<tspan dy="4" font-size="11">eq</tspan></text>
      <text x="175" y="97">T<tspan dy="4" font-size="11">ext</tspan></text>
      <text x="118" y="86">α</text>
      <text x="87" y="17">λ</text>
      <text x="87" y="179">e</text>
      <text x="282" y="97">T<tspan dy="4" font-size="11">eq</tspan></text>
      <text x="440" y="85">T<tspan dy="4" font-size="11">ext</tspan></text>
      <text x="353" y="37">α</text>
      <text x="342" y="114">λ<tspan dy="4" font-size="11">s</tspan></text>
      <text x="342" y="179">e<tspan dy="4" font-size="11">s</tspan></text>
      <text x="418" y="45">(1−f)S</text>
      <text x="388" y="130">fS</text>
    </svg>
data:
  S: 1.5 m^2 from 1.5 to 2.0
  e:
    value: 1.0 mm from 1.0 to 3.0 by 0.5
    label: {fr: épaisseur de la peau, en: thickness of the skin}
  lambda:
    value: 0.67 W/(m*K) among 0.35 0.40 0.50 0.67
    label: {fr: conductivité de la peau, en: conductivity of skin}
  alpha: 9.0 W/(m^2*K) from 7.0 to 12.0 by 0.5
  f:
    value: 0.9 among 0.88 0.9 0.92 0.94 0.95
    label: {fr: fraction de l’aire que couvre le scaphandre, en: fraction of the area that the suit covers}
  e_s:
    value: 2.0 cm from 1.5 to 3.5 by 0.5
    label: {fr: épaisseur du scaphandre, en: thickness of the suit}
  lambda_s:
    value: 0.020 W/(m*K) from 0.020 to 0.035 by 0.005
    label: {fr: conductivité du scaphandre, en: conductivity of the suit}
  T_eq: 36.5 °C
  T_ext: -10 °C from -25 to -5
  P_e: 10 W from 8 to 16 by 2
  P_0: 150 W from 140 to 200 by 10
assume:
  - f < 1
constraints:
  - T_ext < T_eq
  - P_m > 1.5*P_0
  - P_m2 < 0.93*P_0 or P_m2 > 1.15*P_0
  - R_scaph > 1.15*R_visage or R_visage > 1.15*R_scaph
questions:
  - id: a
    prompt:
      fr: Exprimer la résistance de conduction `R_diff` de toute la peau.
      en: Express the conduction resistance `R_diff` of the whole skin.
    kind: formula+number
    expected: R_diff = slab(e, lambda, S)
    solution:
      fr: La peau est assez mince pour qu’on néglige sa courbure.
      en: The skin is thin enough for its curvature to be ignored.
  - id: b
    prompt:
      fr: Exprimer la résistance `R_cr` associée à la convection et au rayonnement, sur toute l’aire `S`.
      en: Express the resistance `R_cr` of convection and radiation, over the whole area `S`.
    kind: formula+number
    expected: R_cr = film(alpha, S)
    solution:
      fr: On divise l’écart de température entre la surface et l’air par la puissance échangée.
      en: Divide the temperature difference between surface and air by the power exchanged.
  - id: c1
    prompt:
      fr: Exprimer la puissance `P_ext` que le cosmonaute perdrait à travers sa peau s’il était nu.
      en: Express the power `P_ext` that the cosmonaut would lose through his skin if he were naked.
    kind: formula+number
    expected: P_ext = heat_flow(T_eq, T_ext, series(R_diff, R_cr))
    tolerance: 1%
    mistakes:
      - answer: heat_flow(T_eq, T_ext, parallel(R_diff, R_cr))
        feedback:
          fr: La chaleur traverse la peau, puis passe dans l’air. Ces deux étapes ne sont pas en parallèle.
          en: Heat crosses the skin and then passes to the air. These two steps are not in parallel.
      - answer: heat_flow(T_eq, T_ext, R_cr)
        only: formula
        feedback:
          fr: La résistance de la peau est petite, mais on la garde.
          en: The resistance of the skin is small, but it is kept.
    solution:
      fr: Les deux résistances sont en série entre l’intérieur du corps et l’air.
      en: The two resistances are in series between the inside of the body and the air.
  - id: c2
    prompt:
      fr: Exprimer la puissance `P_m` que son métabolisme devrait alors fournir.
      en: Express the power `P_m` that his metabolism would then have to supply.
    kind: formula+number
    expected: P_m = P_e + P_ext
    tolerance: 1.1%
    mistakes:
      - answer: P_ext - P_e
        feedback:
          fr: La puissance `P_e` est une perte de plus, et non un apport.
          en: The power `P_e` is one more loss, not a gain.
      - answer: P_ext
        feedback:
          fr: Le métabolisme doit aussi compenser les autres pertes.
          en: The metabolism must make up for the other losses too.
    solution:
      fr: À température constante, la puissance produite égale la somme des pertes.
      en: At a constant temperature, the power produced equals the sum of the losses.
  - id: d1
    prompt:
      fr: |
        Il porte en fait un scaphandre, qui couvre une fraction `f` de l’aire. Sur cette partie, on
        ne compte que la conduction dans le scaphandre, sans la peau ni l’échange de surface.
        Exprimer sa résistance `R_scaph`.
      en: |
        In fact he wears a suit, which covers a fraction `f` of the area. On that part, count only
        conduction through the suit, without the skin or the surface exchange. Express its
        resistance `R_scaph`.
    kind: formula+number
    expected: R_scaph = slab(e_s, lambda_s, f*S)
    tolerance: 1%
    mistakes:
      - answer: slab(e_s, lambda_s, S)
        feedback:
          fr: Le scaphandre ne couvre pas toute l’aire.
          en: The suit does not cover the whole area.
    solution:
      fr: C’est une paroi plane d’aire `f*S`.
      en: It is a plane wall of area `f*S`.
  - id: d2
    prompt:
      fr: Exprimer la résistance `R_visage` de la partie restée nue, entre l’intérieur du corps et l’air.
      en: Express the resistance `R_visage` of the part left bare, from the inside of the body to the air.
    kind: formula+number
    expected: R_visage = series(R_diff, R_cr)/(1 - f)
    tolerance: 1%
    mistakes:
      - answer: series(R_diff, R_cr)*(1 - f)
        feedback:
          fr: Une aire plus petite résiste davantage, et non moins.
          en: A smaller area resists more, not less.
      - answer: series(R_diff, R_cr)/f
        feedback:
          fr: La fraction `f` est celle qui est couverte.
          en: The fraction `f` is the one that is covered.
    solution:
      fr: Les deux résistances du corps nu sont inversement proportionnelles à l’aire, qui n’est plus que `(1 - f)*S`.
      en: Both resistances of the naked body are inversely proportional to the area, which is now only `(1 - f)*S`.
  - id: d3
    prompt:
      fr: Exprimer la résistance totale `R_tot` entre le corps et l’air.
      en: Express the total resistance `R_tot` between the body and the air.
    kind: formula+number
    expected: R_tot = parallel(R_scaph, R_visage)
    mistakes:
      - answer: series(R_scaph, R_visage)
        feedback:
          fr: La chaleur sort soit par le scaphandre, soit par la partie nue. Ils ne sont pas en série.
          en: Heat leaves either through the suit or through the bare part. They are not in series.
    solution:
      fr: "Les deux parties sont soumises au même écart de température : leurs conductances s’ajoutent."
      en: Both parts have the same temperature difference across them, so their conductances add.
  - id: d4
    prompt:
      fr: Exprimer la puissance `P_m2` que le métabolisme doit fournir avec le scaphandre.
      en: Express the power `P_m2` that the metabolism must supply with the suit on.
    kind: formula+number
    expected: P_m2 = P_e + heat_flow(T_eq, T_ext, R_tot)
    mistakes:
      - answer: heat_flow(T_eq, T_ext, R_tot)
        feedback:
          fr: Le scaphandre ne supprime pas les autres pertes.
          en: The suit does not stop the other losses.
    solution:
      fr: Le bilan est le même, avec la nouvelle résistance. La partie nue porte {R_tot/R_visage in %} du flux vers l’air.
      en: The balance is the same, with the new resistance. The bare part carries {R_tot/R_visage in %} of the flow to the air.
  - id: d5
    prompt:
      fr: Le cosmonaute peut-il maintenir sa température ?
      en: Can the cosmonaut keep his temperature up?
    shuffle: false
    options:
      - text: {fr: "Oui, même nu", en: "Yes, even naked"}
        right: P_m <= P_0
      - text: {fr: "Pas nu, mais oui avec le scaphandre", en: "Not naked, but he can with the suit"}
        right: P_m > P_0 and P_m2 <= P_0
      - text: {fr: "Non, même avec le scaphandre", en: "No, not even with the suit"}
        right: P_m > P_0 and P_m2 > P_0
    solution:
      fr: On compare {P_m=} et {P_m2=} à la puissance disponible {P_0=}.
      en: Compare {P_m=} and {P_m2=} with the available power {P_0=}.
