level: year-1
minutes: 30
skills: [networks, sketching]
title: {fr: Simple et double vitrage, en: Single and double glazing}
statement:
  fr: |
    Une fenêtre d’aire `S` sépare une pièce à `T_i` de l’air extérieur à `T_e`. On compare un simple
    vitrage, fait d’une seule vitre, à un double vitrage, où deux vitres identiques à la première
    enferment une lame d’air immobile.

    Le régime est stationnaire et la conduction se fait perpendiculairement aux vitres. Les deux
    faces libres de la fenêtre échangent avec l’air selon la loi de Newton : la puissance par unité
    de surface est le produit de l’écart de température par `h_i` côté pièce, par `h_e` côté rue. La
    lame d’air n’agit que par conduction.
  en: |
    A window of area `S` separates a room at `T_i` from the outside air at `T_e`. We compare single
    glazing, made of one pane, with double glazing, in which two such panes enclose a gap of still
    air.

    The state is steady, and heat is conducted at right angles to the panes. The two open faces of
    the window follow Newton's law: the power per unit area is the temperature difference times
    `h_i` indoors, and times `h_e` outdoors. The air gap acts by conduction alone.
diagram:
  alt:
    fr: En coupe, une vitre seule, puis deux vitres séparées par une lame d’air, entre la pièce à `T_i` et l’extérieur à `T_e`.
    en: Sections of one pane, and of two panes with an air gap, between the room at `T_i` and the outside at `T_e`.
  svg: |
    <svg viewBox="0 0 480 185" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M95 30h16v125H95z" fill="#d5e8f3"/>
        <path d="M310 30h16v125h-16zm66 0h16v125h-16z" fill="#d5e8f3"/>
        <path d="M326 30h50m-50 125h50"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M255 125h45" marker-end="url(#tip)"/>
        <path d="M402 125h45" marker-end="url(#tip)"/>
      </g>
      <text x="45" y="65">T<tspan dy="4" font-size="11">i</tspan></text>
      <text x="160" y="65">T<tspan dy="4" font-size="11">e</tspan></text>
      <text x="78" y="100">h<tspan dy="4" font-size="11">i</tspan></text>
      <text x="128" y="100">h<tspan dy="4" font-size="11">e</tspan></text>
      <text x="103" y="20">λ<tspan dy="4" font-size="11">v</tspan></text>
      <text x="103" y="175">e</text>
      <text x="260" y="65">T<tspan dy="4" font-size="11">i</tspan></text>
      <text x="442" y="65">T<tspan dy="4" font-size="11">e</tspan></text>
      <text x="293" y="100">h<tspan dy="4" font-size="11">i</tspan></text>
      <text x="409" y="100">h<tspan dy="4" font-size="11">e</tspan></text>
      <text x="318" y="20">λ<tspan dy="4" font-size="11">v</tspan></text>
      <text x="384" y="20">λ<tspan dy="4" font-size="11">v</tspan></text>
      <text x="351" y="97">λ<tspan dy="4" font-size="11">a</tspan></text>
      <text x="318" y="175">e</text>
      <text x="384" y="175">e</text>
      <text x="351" y="175">e<tspan dy="4" font-size="11">a</tspan></text>
      <text x="275" y="145">Φ</text>
      <text x="422" y="145">Φ</text>
    </svg>
data:
  S:
    value: 1.5 m^2 from 0.8 to 3.0
    label: {fr: aire de la fenêtre, en: area of the window}
  e:
    value: 4 mm from 3 to 8
    label: {fr: épaisseur d’une vitre, en: thickness of one pane}
  lambda_v:
    value: 1.0 W/(m*K) from 0.9 to 1.2
    label: {fr: conductivité du verre, en: conductivity of glass}
  e_a:
    value: 12 mm from 6 to 16 by 2
    label: {fr: épaisseur de la lame d’air, en: thickness of the air gap}
  lambda_a:
    value: 0.026 W/(m*K)
    label: {fr: conductivité de l’air, en: conductivity of air}
  h_i: 8 W/(m^2*K) from 6 to 10
  h_e: 25 W/(m^2*K) from 15 to 30 by 5
  T_i: 20 °C from 18 to 22
  T_e: 0 °C from -12 to 6
constraints:
  - T_i > T_e
  - h_e > h_i
questions:
  - id: 1
    prompt:
      fr: Exprimer la résistance thermique `R_1` entre l’air de la pièce et l’air extérieur, pour le simple vitrage.
      en: Express the thermal resistance `R_1` between the air of the room and the outside air, with single glazing.
    kind: formula+number
    expected: R_1 = series(film(h_i, S), slab(e, lambda_v, S), film(h_e, S))
    tolerance: 1%
    mistakes:
      - answer: slab(e, lambda_v, S)
        feedback:
          fr: C’est la résistance du verre seul. La chaleur doit aussi passer de l’air au verre, puis du verre à l’air.
          en: That is the glass alone. Heat must also pass from the air to the glass, and from the glass to the air.
      - answer: series(film(h_i, S), slab(e, lambda_v, S))
        feedback:
          fr: Il manque l’échange sur la face extérieure.
          en: The film on the outer face is missing.
      - answer: parallel(film(h_i, S), slab(e, lambda_v, S), film(h_e, S))
        feedback:
          fr: Le même flux franchit les trois obstacles l’un après l’autre. Ils ne sont pas en parallèle.
          en: The same flow crosses the three obstacles in turn. They are not in parallel.
    solution:
      fr: |
        Le même flux traverse le film d’air intérieur, le verre et le film extérieur : leurs
        résistances s’ajoutent. Le verre ne compte que pour {slab(e, lambda_v, S)/R_1 in %} du
        total.
      en: |
        The same flow crosses the inner film, the glass and the outer film, so their resistances
        add. The glass makes only {slab(e, lambda_v, S)/R_1 in %} of the total.
  - id: 2
    prompt:
      fr: Exprimer de même la résistance `R_2` pour le double vitrage.
      en: Express likewise the resistance `R_2` with double glazing.
    kind: formula+number
    expected: R_2 = series(R_1, slab(e, lambda_v, S), slab(e_a, lambda_a, S))
    tolerance: 1%
    mistakes:
      - answer: series(R_1, slab(e_a, lambda_a, S))
        only: formula
        feedback:
          fr: Il y a une vitre de chaque côté de la lame d’air.
          en: There is a pane on each side of the air gap.
      - answer: series(2*R_1, slab(e_a, lambda_a, S))
        feedback:
          fr: Seules les deux faces libres portent un échange de Newton, pas celles qui bordent la lame d’air.
          en: Only the two open faces have a film, not those that line the gap.
      - answer: series(2*slab(e, lambda_v, S), slab(e_a, lambda_a, S))
        feedback:
          fr: Les échanges sur les deux faces libres existent toujours.
          en: The films on the two open faces are still there.
    solution:
      fr: On ajoute en série une seconde vitre et la lame d’air. Les deux films de surface ne changent pas.
      en: A second pane and the air gap are added in series. The two surface films are unchanged.
  - id: 3
    prompt:
      fr: Exprimer le flux thermique `Phi` qui sort de la pièce par le double vitrage.
      en: Express the heat flow `Phi` that leaves the room through the double glazing.
    kind: formula+number
    expected: Phi = heat_flow(T_i, T_e, R_2)
    mistakes:
      - answer: heat_flow(T_i, T_e, R_1)
        feedback:
          fr: C’est le flux à travers le simple vitrage.
          en: That is the flow through the single glazing.
    solution:
      fr: L’écart de température joue le rôle d’une tension, et le flux celui d’un courant.
      en: The temperature difference acts as a voltage, and the flow as a current.
  - id: 4
    prompt:
      fr: Exprimer la température `T_s` de la face du double vitrage qui donne sur la pièce.
      en: Express the temperature `T_s` of the face of the double glazing that looks into the room.
    kind: formula+number
    expected: T_s = downstream_temperature(T_i, Phi, film(h_i, S))
    in: °C
    mistakes:
      - answer: upstream_temperature(T_i, Phi, film(h_i, S))
        feedback:
          fr: La chaleur va de la pièce vers la vitre, qui ne peut donc pas être la plus chaude.
          en: Heat goes from the room to the pane, so the pane cannot be the warmer.
      - answer: upstream_temperature(T_e, Phi, film(h_e, S))
        feedback:
          fr: C’est la température de la face côté rue.
          en: That is the temperature of the outdoor face.
    solution:
      fr: Tout le flux traverse le film intérieur, où la température chute de {T_i - T_s in K}.
      en: The whole flow crosses the inner film, where the temperature drops by {T_i - T_s in K}.
    plots:
      - caption:
          fr: Température dans le double vitrage, depuis la face intérieure
          en: Temperature through the double glazing, from the inner face
        x: x
        to: 2*e + e_a
        x_in: mm
        in: °C
        y_name: T
        y:
          - y: downstream_temperature(T_s, Phi, slab(x, lambda_v, S))
            to: e
          - y: downstream_temperature(T_s, Phi, series(slab(e, lambda_v, S), slab(x - e, lambda_a, S)))
            from: e
            to: e + e_a
          - y: downstream_temperature(T_s, Phi, series(slab(x - e_a, lambda_v, S), slab(e_a, lambda_a, S)))
            from: e + e_a
    variables:
      x: m
  - id: 5
    prompt:
      fr: Quelle fraction `g` des pertes du simple vitrage le double vitrage économise-t-il ?
      en: What fraction `g` of the loss through single glazing does double glazing save?
    kind: number
    expected: g = loss_saved(R_1, R_2)
    in: "%"
    mistakes:
      - answer: R_1/R_2
        feedback:
          fr: C’est la fraction des pertes qui subsiste.
          en: That is the fraction of the loss that remains.
      - answer: R_2/R_1 - 1
        feedback:
          fr: C’est la hausse relative de la résistance, et non la baisse des pertes.
          en: That is the relative rise in resistance, not the fall in the loss.
    solution:
      fr: À écart de température donné, les pertes sont inversement proportionnelles à la résistance.
      en: For a given temperature difference, the loss is inversely proportional to the resistance.
  - id: 6
    edition: 2
    prompt:
      fr: >-
        Tracer l’allure de la température à travers le double vitrage, en fonction de la distance
        `x` à sa face intérieure. Les repères verticaux limitent la lame d’air.
      en: >-
        Sketch the temperature through the double glazing, against the distance `x` from its inner
        face. The vertical guides bound the air gap.
    points: 2
    variables: {x: m}
    sketch:
      x: x
      to: 2*e + e_a
      x_in: mm
      y_name: T
      graduated: false
      levels: []
      y:
        - y: downstream_temperature(T_s, Phi, slab(x, lambda_v, S))
          to: e
        - y: downstream_temperature(T_s, Phi, series(slab(e, lambda_v, S), slab(x - e, lambda_a, S)))
          from: e
          to: e + e_a
        - y: downstream_temperature(T_s, Phi, series(slab(x - e_a, lambda_v, S), slab(e_a, lambda_a, S)))
          from: e + e_a
    solution:
      fr: >-
        Sans source et en régime stationnaire, le profil est affine dans chaque couche, et il
        décroît vers l’extérieur. Les contacts sont parfaits : il est continu. Le même flux traverse
        les trois couches, donc la pente varie comme l’inverse de la conductivité. Elle est
        {lambda_v/lambda_a} fois plus forte dans l’air que dans le verre, où la courbe est presque
        horizontale.
      en: >-
        In a steady state with no source, the profile is straight in each layer, and it falls
        towards the outside. The contacts are perfect, so it is continuous. The same flow crosses
        the three layers, so the slope goes as the inverse of the conductivity. It is
        {lambda_v/lambda_a} times steeper in the air than in the glass, where the curve is almost
        level.
