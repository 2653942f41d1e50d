level: year-1
minutes: 30
skills: [networks]
title: {fr: Isoler un mur pour obtenir une aide, en: Insulating a wall to earn a grant}
statement:
  fr: |
    Un propriétaire veut couvrir d’un isolant les murs en béton de sa maison. Les travaux ne sont
    subventionnés que si la résistance thermique surfacique atteint `r_min`. Cette grandeur est le
    quotient de l’écart de température entre les deux faces d’une paroi par la puissance qui la
    traverse par unité de surface.

    Le régime est stationnaire, la conduction se fait perpendiculairement au mur, et l’on néglige
    les échanges de surface avec l’air.
  en: |
    A homeowner plans to cover the concrete walls of a house with insulation. The work earns a grant
    only if the area-specific thermal resistance reaches `r_min`. That quantity is the temperature
    difference between the two faces of a wall, divided by the power that crosses it per unit area.

    The state is steady, heat is conducted at right angles to the wall, and surface films are
    ignored.
diagram:
  alt:
    fr: Coupe du mur, avec le béton d’épaisseur `e_c` puis l’isolant d’épaisseur `e_i`.
    en: Section of the wall, with concrete of thickness `e_c`, then insulation of thickness `e_i`.
  svg: |
    <svg viewBox="0 0 340 180" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round">
        <path d="M85 12h115v130H85z" fill="#e6e1d8"/>
        <path d="M200 12h60v130h-60z" fill="#f6e7a8"/>
        <path d="M85 148v10m0-5h175m-60-5v10m60-10v10" fill="none"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M25 77h50" marker-end="url(#tip)"/>
        <path d="M270 77h50" marker-end="url(#tip)"/>
      </g>
      <text x="142" y="82">λ<tspan dy="4" font-size="12">c</tspan></text>
      <text x="230" y="82">λ<tspan dy="4" font-size="12">i</tspan></text>
      <text x="142" y="172">e<tspan dy="4" font-size="12">c</tspan></text>
      <text x="230" y="172">e<tspan dy="4" font-size="12">i</tspan></text>
    </svg>
data:
  e_c:
    value: 30 cm from 18 to 36 by 2
    label: {fr: épaisseur du béton, en: thickness of the concrete}
  lambda_c:
    value: 1.75 W/(m*K) from 1.40 to 2.00 by 0.05
    label: {fr: conductivité du béton, en: conductivity of concrete}
  lambda_i:
    value: 0.040 W/(m*K) from 0.022 to 0.044 by 0.002
    label: {fr: conductivité de l’isolant, en: conductivity of the insulation}
  r_min:
    value: 3.7 m^2*K/W from 3.0 to 6.0
    label: {fr: résistance surfacique exigée, en: required area-specific resistance}
assume:
  - r_min > e_c/lambda_c
constraints:
  - r_min < 40*r_c
questions:
  - id: a
    prompt:
      fr: Calculer la résistance surfacique `r_c` du mur nu.
      en: Work out the area-specific resistance `r_c` of the bare wall.
    kind: number
    expected: r_c = slab(e_c, lambda_c, 1)
    in: m^2*K/W
    solution:
      fr: >-
        Le profil est affine, donc la puissance surfacique vaut `lambda_c/e_c` fois l’écart de
        température. Le béton seul est très loin du seuil.
      en: >-
        The profile is straight, so the power per unit area is `lambda_c/e_c` times the temperature
        difference. The concrete alone falls far short of the threshold.
  - id: b
    prompt:
      fr: >-
        Le règlement demande que la couche d’isolant atteigne `r_min` à elle seule. Exprimer son
        épaisseur minimale `e_i`.
      en: >-
        The rules say that the insulating layer must reach `r_min` on its own. Express its least
        thickness `e_i`.
    kind: formula+number
    expected: e_i = slab_thickness(r_min, lambda_i, 1)
    in: cm
    tolerance: 1%
    mistakes:
      - answer: slab_thickness(r_min - r_c, lambda_i, 1)
        feedback:
          fr: Dans cette question, le béton ne compte pas.
          en: In this question the concrete does not count.
      - answer: slab_thickness(r_min, lambda_c, 1)
        feedback:
          fr: La couche ajoutée est faite d’isolant, pas de béton.
          en: The added layer is made of insulation, not of concrete.
    solution:
      fr: La résistance surfacique de la couche est proportionnelle à son épaisseur. On l’égale au seuil.
      en: >-
        The area-specific resistance of the layer is proportional to its thickness. Set it equal to
        the threshold.
  - id: c
    prompt:
      fr: Que deviendrait l’épaisseur minimale `e_i` si le seuil portait sur le mur entier, béton compris ?
      en: >-
        What would the least thickness `e_i` be if the threshold applied to the whole wall, concrete
        included?
    kind: formula+number
    expected: e_i = slab_thickness(r_min - r_c, lambda_i, 1)
    in: cm
    tolerance: 1%
    mistakes:
      - answer: slab_thickness(r_min, lambda_i, 1)
        feedback:
          fr: Le béton fournit déjà une partie de la résistance exigée.
          en: The concrete already supplies part of the required resistance.
      - answer: slab_thickness(r_min + r_c, lambda_i, 1)
        feedback:
          fr: Compter le béton doit réduire l’épaisseur d’isolant, pas l’augmenter.
          en: Counting the concrete should call for less insulation, not more.
    solution:
      fr: >-
        Le même flux traverse les deux couches, dont les résistances s’ajoutent. L’isolant n’a plus
        qu’à fournir le complément, ce qui change peu son épaisseur.
      en: >-
        The same flow crosses both layers, so their resistances add. The insulation only has to make
        up the rest, which changes its thickness little.
  - id: d
    prompt:
      fr: >-
        On pose l’épaisseur trouvée à la question b. À températures inchangées, par quel facteur les
        pertes à travers le mur sont-elles divisées ?
      en: >-
        The thickness found in question b is fitted. At the same temperatures, by what factor is the
        loss through the wall divided?
    kind: number
    expected: series(r_c, r_min)/r_c
    tolerance: 1%
    mistakes:
      - answer: r_min/r_c
        feedback:
          fr: Le béton est toujours là, en série avec l’isolant.
          en: The concrete is still there, in series with the insulation.
    solution:
      fr: >-
        À écart de température donné, les pertes sont inversement proportionnelles à la résistance,
        qui passe de `r_c` à `r_c + r_min`.
      en: >-
        For a given temperature difference the loss is inversely proportional to the resistance,
        which goes from `r_c` to `r_c + r_min`.
  - id: e
    prompt:
      fr: "Proposer une solution concrète au propriétaire : matériau, épaisseur, côté du mur à isoler."
      en: >-
        Suggest a practical solution to the owner: a material, a thickness, and which side of the
        wall to insulate.
    kind: text
    expected:
      fr: >-
        Poser au moins {lambda_i*r_min in cm} d’un isolant de cette conductivité (laine minérale,
        polystyrène, ou polyuréthane pour les plus faibles), en arrondissant au-dessus. Isoler par
        l’extérieur limite les ponts thermiques, et conserve la surface habitable et l’inertie du
        béton.
      en: >-
        Fit at least {lambda_i*r_min in cm} of a material of this conductivity (mineral wool,
        polystyrene, or polyurethane for the lowest values), rounding up. Insulating the outside
        limits thermal bridges, and keeps both the floor area and the thermal mass of the concrete.
