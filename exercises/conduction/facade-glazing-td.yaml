level: year-1
minutes: 50
skills: [networks]
title:
  fr: Une façade, en simple puis en double vitrage
  en: A façade with single, then double glazing
statement:
  fr: |
    Une façade sépare l’air d’une pièce de l’air extérieur. Elle est formée d’un mur (indice m) et
    d’une baie à simple vitrage (indice v). Le régime est stationnaire, et chaque paroi conduit la
    chaleur perpendiculairement à ses faces.

    Sur chaque face, intérieure comme extérieure, la puissance échangée avec l’air par unité de
    surface vaut `h` fois l’écart de température entre la face et l’air (loi de Newton).
  en: |
    A façade separates the air of a room from the outside air. It is made of a wall (subscript m)
    and a single-glazed window (subscript v). The state is steady, and each part conducts heat at
    right angles to its faces.

    On every face, inner or outer, the power exchanged with the air per unit area is `h` times the
    temperature difference between the face and the air (Newton's law).
diagram:
  alt:
    fr: La façade de face, puis en coupe le mur, le simple vitrage et le double vitrage.
    en: The façade from the front, then sections of the wall, the single glazing and the double glazing.
  svg: |
    <svg viewBox="0 0 560 180" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round">
        <path d="M10 30h150v115H10z" fill="#e6e1d8"/>
        <path d="M75 50h70v70H75z" fill="#d5e8f3"/>
        <path d="M210 30h60v115h-60z" fill="#e6e1d8"/>
        <path d="M350 30h12v115h-12z" fill="#d5e8f3"/>
        <path d="M450 30h12v115h-12zm50 0h12v115h-12z" fill="#d5e8f3"/>
        <path d="M462 30h38m-38 115h38" fill="none"/>
      </g>
      <text x="42" y="92">S<tspan dy="4" font-size="12">m</tspan></text>
      <text x="110" y="92">S<tspan dy="4" font-size="12">v</tspan></text>
      <text x="240" y="92">λ<tspan dy="4" font-size="12">m</tspan></text>
      <text x="240" y="166">e<tspan dy="4" font-size="12">m</tspan></text>
      <text x="197" y="92">h</text>
      <text x="283" y="92">h</text>
      <text x="356" y="20">λ<tspan dy="4" font-size="12">v</tspan></text>
      <text x="356" y="166">e<tspan dy="4" font-size="12">v</tspan></text>
      <text x="337" y="92">h</text>
      <text x="375" y="92">h</text>
      <text x="456" y="20">λ<tspan dy="4" font-size="12">v</tspan></text>
      <text x="506" y="20">λ<tspan dy="4" font-size="12">v</tspan></text>
      <text x="481" y="92">λ<tspan dy="4" font-size="12">a</tspan></text>
      <text x="454" y="166">e<tspan dy="4" font-size="12">v</tspan></text>
      <text x="481" y="166">e<tspan dy="4" font-size="12">a</tspan></text>
      <text x="508" y="166">e<tspan dy="4" font-size="12">v</tspan></text>
      <text x="437" y="92">h</text>
      <text x="525" y="92">h</text>
    </svg>
data:
  h:
    value: 10 W/(m^2*K) from 8 to 15
    label: {fr: coefficient d’échange avec l’air, en: film coefficient}
  S_m:
    value: 5 m^2 from 6 to 14
    label: {fr: aire du mur seul, en: area of the wall alone}
  e_m:
    value: 25 cm from 20 to 40 by 5
    label: {fr: épaisseur du mur, en: thickness of the wall}
  lambda_m:
    value: 2.2 W/(m*K) from 1.4 to 2.4 by 0.2
    label: {fr: conductivité du mur, en: conductivity of the wall}
  S_v:
    value: 5 m^2 from 2 to 5
    label: {fr: aire de la baie, en: area of the window}
  e_v:
    value: 2.0 mm from 2.0 to 5.0 by 1.0
    label: {fr: épaisseur d’une vitre, en: thickness of one pane}
  lambda_v:
    value: 1.2 W/(m*K) from 0.9 to 1.2
    label: {fr: conductivité du verre, en: conductivity of glass}
  e_a:
    value: 2.0 mm from 6.0 to 16.0 by 2.0
    label:
      fr: épaisseur de la lame d’air du double vitrage
      en: thickness of the air gap in the double glazing
  lambda_a:
    value: 0.026 W/(m*K)
    label: {fr: conductivité de l’air, en: conductivity of air}
let:
  masonry: slab(e_m, lambda_m, S_m)
  pane: slab(e_v, lambda_v, S_v)
  gap: slab(e_a, lambda_a, S_v)
questions:
  - id: 1a
    prompt:
      fr: Exprimer la résistance thermique `R_m` entre l’air intérieur et l’air extérieur, à travers le mur.
      en: Express the thermal resistance `R_m` from the inside air to the outside air, through the wall.
    kind: formula+number
    expected: R_m = series(2*film(h, S_m), masonry)
    mistakes:
      - answer: series(film(h, S_m), masonry)
        feedback: &two-films
          fr: La paroi échange avec l’air sur ses deux faces.
          en: Both faces exchange heat with the air.
      - answer: masonry
        feedback: &no-film
          fr: On va de l’air à l’air. Les échanges de surface ont eux aussi une résistance.
          en: The path runs from air to air. The surface films have a resistance too.
    solution:
      fr: >-
        Le même flux passe de l’air à la face intérieure, traverse le mur, puis gagne l’air
        extérieur. Les trois résistances sont en série.
      en: >-
        The same flow goes from the air to the inner face, crosses the wall, then enters the outside
        air. The three resistances are in series.
  - id: 1b
    prompt:
      fr: Exprimer de même la résistance `R_v` à travers la baie, sans rien négliger.
      en: Likewise, express the resistance `R_v` through the window, neglecting nothing.
    kind: formula+number
    expected: R_v = series(2*film(h, S_v), pane)
    mistakes:
      - {answer: "series(film(h, S_v), pane)", feedback: *two-films}
      - {answer: pane, feedback: *no-film}
      - answer: 2*film(h, S_v)
        only: formula
        feedback:
          fr: Le verre résiste peu, mais il faut le compter.
          en: The glass resists little, but it must be counted.
    solution:
      fr: >-
        Le schéma est le même. La vitre est si mince que les échanges de surface font presque toute
        la résistance.
      en: The circuit is the same. The pane is so thin that the films make up nearly all the resistance.
  - id: 1c
    prompt:
      fr: Exprimer la résistance `R_th` de la façade entière.
      en: Express the resistance `R_th` of the whole façade.
    expected: R_th = parallel(R_m, R_v)
    mistakes:
      - answer: series(R_m, R_v)
        feedback: &side-by-side
          fr: La chaleur traverse soit le mur, soit la baie, et non l’un puis l’autre.
          en: Heat crosses either the wall or the window, not one after the other.
    solution:
      fr: >-
        Le mur et la baie sont soumis au même écart de température, et leurs flux s’ajoutent. Ils
        sont en parallèle.
      en: >-
        The wall and the window see the same temperature difference, and their flows add. They are
        in parallel.
  - id: 2a
    prompt:
      fr: Calculer la résistance de l’échange entre l’air et une seule face du mur.
      en: Work out the resistance of the film on one face of the wall.
    kind: number
    points: 0.5
    expected: film(h, S_m)
    solution:
      fr: D’après la loi de Newton, la conductance d’une face est `h*S_m`.
      en: By Newton's law, the conductance of one face is `h*S_m`.
  - id: 2b
    prompt:
      fr: Calculer la résistance de conduction du mur seul, d’une face à l’autre.
      en: Work out the conduction resistance of the wall alone, from face to face.
    kind: number
    points: 0.5
    expected: masonry
    solution:
      fr: C’est une paroi plane, dont la résistance est du même ordre que celle des échanges de surface.
      en: This is a plane wall, whose resistance is of the same order as that of the films.
  - id: 2c
    prompt:
      fr: Calculer la résistance de conduction d’une vitre seule.
      en: Work out the conduction resistance of one pane alone.
    kind: number
    points: 0.5
    expected: pane
    solution:
      fr: Le verre conduit à peu près comme le mur, mais il est bien plus mince.
      en: Glass conducts about as well as the wall, but it is far thinner.
  - id: 2d
    prompt: {fr: Calculer `R_th`., en: Work out `R_th`.}
    kind: number
    expected: R_th
    mistakes:
      - {answer: "series(R_m, R_v)", feedback: *side-by-side}
    solution:
      fr: Comme toujours en parallèle, le résultat est inférieur à la résistance de chaque branche.
      en: As always in parallel, the result is below the resistance of either branch.
  - id: 3
    prompt:
      fr: >-
        On remplace la vitre par deux vitres identiques à la première, séparées par une lame d’air
        immobile qui ne fait que conduire la chaleur (pas de loi de Newton dans la lame). Exprimer
        la nouvelle résistance `R_d` à travers la baie, de l’air intérieur à l’air extérieur.
      en: >-
        The pane is replaced by two panes like it, with a gap of still air between them that only
        conducts heat (no films inside the gap). Express the new resistance `R_d` through the
        window, from the inside air to the outside air.
    kind: formula+number
    expected: R_d = series(2*film(h, S_v), 2*pane, gap)
    mistakes:
      - {answer: "series(2*pane, gap)", feedback: *no-film}
      - answer: series(2*film(h, S_v), pane, gap)
        only: formula
        feedback: {fr: Il y a maintenant deux vitres., en: There are now two panes.}
      - answer: series(4*film(h, S_v), 2*pane, gap)
        feedback:
          fr: L’air de la lame est immobile. La loi de Newton ne vaut que sur les deux faces externes.
          en: The air in the gap is still. Newton's law applies only to the two exposed faces.
    solution:
      fr: "Cinq résistances sont en série : deux échanges de surface, deux vitres et la lame d’air."
      en: "Five resistances are in series: two films, two panes and the air gap."
  - id: 4a
    prompt:
      fr: Calculer la résistance de la lame d’air seule.
      en: Work out the resistance of the air gap alone.
    kind: number
    points: 0.5
    expected: gap
    solution:
      fr: L’air immobile se traite comme une paroi plane très peu conductrice.
      en: Still air acts as a plane wall that conducts very poorly.
  - id: 4b
    prompt:
      fr: Calculer la nouvelle résistance `R_f` de la façade entière.
      en: Work out the new resistance `R_f` of the whole façade.
    kind: number
    expected: R_f = parallel(R_m, R_d)
    mistakes:
      - {answer: "series(R_m, R_d)", feedback: *side-by-side}
    solution:
      fr: Le mur n’a pas changé, et reste en parallèle avec la baie.
      en: The wall has not changed, and is still in parallel with the window.
  - id: 5a
    prompt:
      fr: Expliquer pourquoi le double vitrage économise de l’énergie.
      en: Explain why double glazing saves energy.
    kind: text
    expected:
      fr: >-
        L’air immobile conduit très mal. La lame ajoute une grande résistance en série dans la
        branche qui fuyait le plus par unité de surface, la seconde vitre ne comptant presque pas. À
        températures égales, le flux perdu diminue, donc aussi le chauffage qui le compense.
      en: >-
        Still air conducts very poorly. The gap adds a large series resistance to the branch that
        leaked most per unit area, while the second pane hardly counts. At the same temperatures
        less heat is lost, so less heating is needed.
  - id: 5b
    prompt:
      fr: À températures inchangées, quelle fraction des pertes de la façade économise-t-on ?
      en: At the same temperatures, what fraction of the loss through the façade is saved?
    kind: number
    expected: loss_saved(R_th, R_f)
    in: "%"
    tolerance: 3%
    mistakes:
      - answer: R_th/R_f
        feedback:
          fr: C’est la fraction des pertes qui subsiste.
          en: That is the fraction of the loss that remains.
      - answer: R_f/R_th - 1
        feedback:
          fr: C’est la hausse relative de la résistance. Les pertes varient comme son inverse.
          en: That is the relative rise in resistance. The loss goes as its inverse.
    solution:
      fr: >-
        Les pertes sont inversement proportionnelles à la résistance. Le gain est limité par le mur,
        qui perd toujours autant.
      en: >-
        The loss is inversely proportional to the resistance. The saving is limited by the wall,
        which loses as much as before.
