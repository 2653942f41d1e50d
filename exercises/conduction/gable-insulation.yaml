level: year-1
minutes: 50
skills: [networks]
title: {fr: Isolation d’un pignon, en: Insulating a gable wall}
statement:
  fr: |
    Le pignon d’une maison est un mur de béton percé de `N` fenêtres identiques à simple vitrage. Pour
    réduire les pertes, on hésite entre doubler le béton de laine de verre et poser du double vitrage.

    Le régime est stationnaire, et chaque paroi conduit la chaleur perpendiculairement à ses faces. On
    néglige les échanges de surface : toutes les faces intérieures sont à la température de la pièce,
    toutes les faces extérieures à celle du dehors.
  en: |
    The gable of a house is a concrete wall with `N` identical single-glazed windows. To cut the
    losses, the owner may either line the concrete with glass wool or fit double glazing.

    The state is steady, and each part conducts heat at right angles to its faces. Surface films are
    ignored: every inner face is at the temperature of the room, and every outer face at that of the
    outside.
diagram:
  alt:
    fr: Le pignon de face, d’aire de béton `S`, et ses fenêtres d’aire `S_f`. À côté, en coupe, le béton doublé de laine de verre, puis un double vitrage.
    en: The gable from the front, with its concrete area `S` and windows of area `S_f`. Beside it, sections of the concrete lined with glass wool, and of double glazing.
  svg: |
    <svg viewBox="0 0 500 200" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round">
        <path d="M15 180V75L110 12l95 63v105z" fill="#e6e1d8"/>
        <path d="M33 115h38v42H33zm58 0h38v42H91z" fill="#d5e8f3"/>
        <path d="M149 115h38v42h-38z" fill="none" stroke-dasharray="4 3"/>
        <path d="M250 30h56v125h-56z" fill="#e6e1d8"/>
        <path d="M306 30h36v125h-36z" fill="#f6e7a8"/>
        <path d="M400 30h12v125h-12zm48 0h12v125h-12z" fill="#d5e8f3"/>
        <path d="M412 30h36m-36 125h36" fill="none"/>
      </g>
      <text x="110" y="80">S</text>
      <text x="52" y="141">S<tspan dy="4" font-size="11">f</tspan></text>
      <text x="110" y="141">S<tspan dy="4" font-size="11">f</tspan></text>
      <text x="168" y="139">…</text>
      <text x="278" y="97">λ<tspan dy="4" font-size="11">m</tspan></text>
      <text x="324" y="97">λ<tspan dy="4" font-size="11">lv</tspan></text>
      <text x="430" y="97">λ<tspan dy="4" font-size="11">air</tspan></text>
      <text x="406" y="20">λ<tspan dy="4" font-size="11">v</tspan></text>
      <text x="454" y="20">λ<tspan dy="4" font-size="11">v</tspan></text>
      <text x="278" y="176">e<tspan dy="4" font-size="11">m</tspan></text>
      <text x="324" y="176">e<tspan dy="4" font-size="11">lv</tspan></text>
      <text x="406" y="176">e</text>
      <text x="430" y="176">e<tspan dy="4" font-size="11">a</tspan></text>
      <text x="454" y="176">e</text>
    </svg>
data:
  N:
    value: 5 from 2 to 8
    domain: integer
    label: {fr: nombre de fenêtres, en: number of windows}
  S:
    value: 50 m^2 from 30 to 70 by 5
    label: {fr: aire du béton seul, en: area of the concrete alone}
  e_m:
    value: 20 cm from 15 to 30
    label: {fr: épaisseur du béton, en: thickness of the concrete}
  lambda_m:
    value: 2.0 W/(m*K) from 1.4 to 2.2 by 0.1
    label: {fr: conductivité du béton, en: conductivity of concrete}
  S_f:
    value: 2.0 m^2 from 0.8 to 2.4 by 0.2
    label: {fr: aire d’une fenêtre, en: area of one window}
  e:
    value: 4 mm from 3 to 6
    label: {fr: épaisseur d’une vitre, en: thickness of one pane}
  lambda_v:
    value: 1.0 W/(m*K) from 0.9 to 1.2 by 0.1
    label: {fr: conductivité du verre, en: conductivity of glass}
  e_lv:
    value: 10 cm from 6 to 16 by 2
    label: {fr: épaisseur de laine de verre, en: thickness of the glass wool}
  lambda_lv:
    value: 0.040 W/(m*K) from 0.032 to 0.044 by 0.002
    label: {fr: conductivité de la laine de verre, en: conductivity of glass wool}
  e_a:
    value: 12 mm from 6 to 16 by 2
    label: {fr: épaisseur de la lame d’air, en: thickness of the air gap}
  lambda_air:
    value: 0.025 W/(m*K)
    label: {fr: conductivité de l’air, en: conductivity of air}
constraints:
  - R_3 > 1.3*R_2 or R_2 > 1.3*R_3
questions:
  - id: 1a
    prompt:
      fr: Exprimer la résistance thermique `R_m` du béton.
      en: Express the thermal resistance `R_m` of the concrete.
    kind: formula+number
    expected: R_m = slab(e_m, lambda_m, S)
    mistakes:
      - answer: slab(e_m, lambda_m, S - N*S_f)
        feedback:
          fr: L’aire `S` est déjà celle du béton seul, sans les fenêtres.
          en: The area `S` is already that of the concrete alone, without the windows.
    solution:
      fr: Une paroi plane résiste d’autant plus qu’elle est épaisse, et d’autant moins qu’elle est étendue et conductrice.
      en: A plane wall resists more when it is thick, and less when it is wide or conducts well.
  - id: 1b
    prompt:
      fr: Exprimer la résistance thermique `R_f` d’une seule fenêtre.
      en: Express the thermal resistance `R_f` of a single window.
    kind: formula+number
    expected: R_f = slab(e, lambda_v, S_f)
    mistakes:
      - answer: slab(e, lambda_v, N*S_f)
        feedback:
          fr: C’est la résistance de toutes les fenêtres ensemble. On demande celle d’une seule.
          en: That is the resistance of all the windows together. Only one is asked for.
    solution:
      fr: La vitre est elle aussi une paroi plane.
      en: The pane is a plane wall too.
  - id: 2
    prompt:
      fr: Exprimer la résistance thermique `R` du pignon entier.
      en: Express the thermal resistance `R` of the whole gable.
    kind: formula+number
    expected: R = parallel(R_m, R_f/N)
    mistakes:
      - answer: series(R_m, N*R_f)
        feedback: &side-by-side
          fr: Le béton et les fenêtres sont soumis au même écart de température. Ils ne sont pas en série.
          en: The concrete and the windows have the same temperature difference across them. They are not in series.
      - answer: series(R_m, R_f/N)
        feedback: *side-by-side
      - answer: parallel(R_m, R_f)
        feedback: &every-window
          fr: Le pignon compte `N` fenêtres, et non une seule.
          en: The gable has `N` windows, not just one.
      - answer: parallel(R_m, N*R_f)
        feedback:
          fr: Les fenêtres sont en parallèle entre elles. Chacune ajoute un chemin pour la chaleur.
          en: The windows are in parallel with one another. Each adds a path for the heat.
    solution:
      fr: Le béton et les `N` fenêtres sont soumis au même écart de température, et leurs flux s’ajoutent. On additionne donc les conductances.
      en: The concrete and the `N` windows share one temperature difference, and their flows add up. So their conductances add.
  - id: 3a
    prompt:
      fr: Première solution. On couvre tout le béton de laine de verre, sans toucher aux fenêtres. Exprimer la résistance `R_m2` du mur ainsi doublé, fenêtres non comprises.
      en: First plan. All the concrete is lined with glass wool, and the windows are left alone. Express the resistance `R_m2` of the lined wall, windows excluded.
    kind: formula+number
    expected: R_m2 = series(R_m, slab(e_lv, lambda_lv, S))
    tolerance: 1.5%
    mistakes:
      - answer: parallel(R_m, slab(e_lv, lambda_lv, S))
        feedback:
          fr: Le même flux traverse le béton, puis la laine. Ils ne sont pas en parallèle.
          en: The same flow crosses the concrete and then the wool. They are not in parallel.
      - answer: slab(e_lv, lambda_lv, S)
        feedback:
          fr: C’est la résistance de la laine seule. Le béton est toujours là.
          en: That is the resistance of the wool alone. The concrete is still there.
    solution:
      fr: Le même flux traverse les deux couches, dont les résistances s’ajoutent.
      en: The same flow crosses both layers, so their resistances add.
  - id: 3b
    prompt:
      fr: Par quel facteur `k` la résistance du mur seul est-elle multipliée ?
      en: By what factor `k` is the resistance of the wall alone multiplied?
    kind: number
    expected: k = R_m2/R_m
  - id: 3c
    prompt:
      fr: Calculer la conductance thermique `G_2` du pignon ainsi isolé, fenêtres comprises.
      en: Calculate the thermal conductance `G_2` of the gable insulated in this way, windows included.
    kind: number
    expected: G_2 = conductance(R_m2, R_f/N)
    mistakes:
      - answer: conductance(R_m2, R_f)
        feedback: *every-window
      - answer: conductance(R_m2)
        feedback:
          fr: Les fenêtres laissent toujours passer la chaleur.
          en: The windows still let heat through.
    solution:
      fr: Les fenêtres portent maintenant {N/(R_f*G_2) in %} des pertes.
      en: The windows now carry {N/(R_f*G_2) in %} of the losses.
  - id: 3d
    prompt:
      fr: Exprimer la résistance `R_2` de ce pignon.
      en: Express the resistance `R_2` of this gable.
    kind: formula+number
    expected: R_2 = 1/G_2
    mistakes:
      - answer: series(R_m2, R_f/N)
        feedback: *side-by-side
    solution:
      fr: La résistance est l’inverse de la conductance, soit `parallel(R_m2, R_f/N)`.
      en: The resistance is the inverse of the conductance, that is `parallel(R_m2, R_f/N)`.
  - id: 3e
    prompt:
      fr: Calculer l’augmentation relative `g` de la résistance du pignon, par rapport à sa valeur avant travaux. Garder quatre chiffres dans les calculs intermédiaires.
      en: Calculate the relative increase `g` in the resistance of the gable, compared with its value before the work. Keep four figures in intermediate results.
    kind: number
    expected: g = R_2/R - 1
    in: "%"
    mistakes:
      - answer: R_2/R
        feedback:
          fr: C’est le rapport des deux résistances. On demande l’augmentation relative.
          en: That is the ratio of the two resistances. The relative increase is asked for.
      - answer: loss_saved(R, R_2)
        feedback:
          fr: C’est la baisse relative des pertes. Rapportez l’augmentation à la résistance initiale.
          en: That is the relative fall in the losses. Compare the increase with the initial resistance.
    solution:
      fr: Le gain est bien plus faible que sur le mur seul, car les fenêtres court-circuitent l’isolant.
      en: The gain is far smaller than for the wall alone, because the windows short-circuit the insulation.
  - id: 4
    prompt:
      fr: Seconde solution. Le béton reste nu, et chaque fenêtre reçoit deux vitres d’épaisseur `e`, séparées par une lame d’air immobile. Exprimer la résistance `R_f2` d’une telle fenêtre.
      en: Second plan. The concrete stays bare, and each window gets two panes of thickness `e` with a gap of still air between them. Express the resistance `R_f2` of one such window.
    kind: formula+number
    expected: R_f2 = series(2*R_f, slab(e_a, lambda_air, S_f))
    mistakes:
      - answer: series(R_f, slab(e_a, lambda_air, S_f))
        only: formula
        feedback:
          fr: Il y a une vitre de chaque côté de la lame d’air.
          en: There is a pane on each side of the air gap.
      - answer: 2*R_f
        feedback:
          fr: Il manque la lame d’air, qui fait presque toute la résistance.
          en: The air gap is missing, and it makes nearly all of the resistance.
    solution:
      fr: Les deux vitres et la lame d’air sont en série.
      en: The two panes and the air gap are in series.
  - id: 5
    prompt:
      fr: Exprimer la résistance `R_3` du pignon dans cette seconde solution.
      en: Express the resistance `R_3` of the gable under this second plan.
    kind: formula+number
    expected: R_3 = parallel(R_m, R_f2/N)
    tolerance: 1%
    mistakes:
      - answer: parallel(R_m2, R_f2/N)
        feedback:
          fr: Dans cette solution, le béton n’est pas doublé de laine de verre.
          en: In this plan the concrete is not lined with glass wool.
      - answer: parallel(R_m, R_f2)
        only: formula
        feedback: *every-window
    solution:
      fr: Le béton nu est en parallèle avec les `N` doubles vitrages.
      en: The bare concrete is in parallel with the `N` double-glazed windows.
  - id: 6
    prompt:
      fr: À coût égal, quelle solution réduit le plus les pertes ?
      en: For the same cost, which plan cuts the losses more?
    options:
      - text: {fr: Poser du double vitrage, en: Fitting double glazing}
        right: R_3 > R_2
      - text: {fr: Doubler le béton de laine de verre, en: Lining the concrete with glass wool}
        right: R_2 > R_3
      - {fr: Les deux se valent à 10 % près, en: They are within 10 % of each other}
    solution:
      fr: On compare {R_2=} et {R_3=}. La plus grande résistance l’emporte ; en parallèle, il faut traiter d’abord la branche qui fuit le plus.
      en: Compare {R_2=} with {R_3=}. The larger resistance wins; in parallel, the leakiest branch is the one to treat first.
