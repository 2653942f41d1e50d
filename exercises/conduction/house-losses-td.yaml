level: year-2
minutes: 60
skills: [balances, estimates]
title:
  fr: Pertes d’un logement, par l’air, les fenêtres et le balcon
  en: Heat losses of a home, by air, windows and balcony
statement:
  fr: |
    On estime trois pertes thermiques d’un logement en hiver, en régime stationnaire.

    **Aération (questions 1 et 2).** L’air intérieur est remplacé par de l’air extérieur, plus froid
    de `Delta_T`, qu’il faut réchauffer à pression constante.

    **Façade (questions 3 à 5).** Elle comprend un mur de béton et une fenêtre à simple vitrage. On
    prête au verre la conductivité `lambda` du béton, et l’on néglige ici les échanges de surface.

    **Balcon (questions 6 à 9).** C’est une dalle du même béton, d’épaisseur `a` et de largeur `b`,
    qui avance de `L` selon l’axe `z`. Sa base `z = 0` est à `T_0`, et sa température `T(z)` est
    supposée uniforme dans chaque section. Le dessus, le dessous et les deux côtés échangent avec
    l’air à `T_a` selon la loi de Newton, de coefficient `h`.
  en: |
    We estimate three heat losses of a home in winter, in a steady state.

    **Ventilation (questions 1 and 2).** The inside air is replaced by outside air, colder by
    `Delta_T`, which has to be warmed at constant pressure.

    **Façade (questions 3 to 5).** It has a concrete wall and a single-glazed window. Glass is given
    the conductivity `lambda` of concrete, and surface films are ignored here.

    **Balcony (questions 6 to 9).** This is a slab of the same concrete, of thickness `a` and width
    `b`, that juts out by `L` along the `z` axis. Its base `z = 0` is at `T_0`, and its temperature
    `T(z)` is taken to be uniform over each section. The top, the underside and both edges exchange
    heat with the air at `T_a` by Newton's law, with the coefficient `h`.
diagram:
  alt:
    fr: >-
      La dalle du balcon, de section `a` sur `b`, sort du mur à `T_0` sur une longueur `L`, dans
      l’air à `T_a`.
    en: The balcony slab, of section `a` by `b`, juts out by `L` from the wall at `T_0`, into air at `T_a`.
  svg: |
    <svg viewBox="0 0 440 215" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round">
        <path d="M20 70h45v105H20z" fill="#f3d3c4"/>
        <path d="M20 70 110 10h45L65 70z" fill="#f8e4da"/>
        <path d="M65 70 155 10v105l-90 60z" fill="#ebbfaa"/>
        <path d="M65 125h200v16H65z" fill="#e6e1d8"/>
        <path d="M65 125 155 65h200l-90 60z" fill="#f2efe9"/>
        <path d="M265 125 355 65v16l-90 60z" fill="#d3ccbf"/>
        <path d="M65 183v10m200-10v10" fill="none"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M65 188h290" marker-end="url(#tip)"/>
        <path d="M230 85V40" marker-end="url(#tip)"/>
      </g>
      <text x="42" y="128">T<tspan dy="4" font-size="12" font-style="normal">0</tspan></text>
      <text x="330" y="35">T<tspan dy="4" font-size="12">a</tspan></text>
      <text x="243" y="52">h</text>
      <text x="195" y="108">λ</text>
      <text x="367" y="78">a</text>
      <text x="322" y="126">b</text>
      <text x="65" y="209" font-style="normal">0</text>
      <text x="265" y="209">L</text>
      <text x="367" y="193">z</text>
    </svg>
data:
  A:
    value: 50 m^2 from 30 to 90 by 10
    label: {fr: surface au sol, en: floor area}
  H:
    value: 2.5 m from 2.3 to 3.0
    label: {fr: hauteur sous plafond, en: ceiling height}
  n:
    value: 1 h^-1 among 0.5 0.6 0.8 1.2
    label:
      fr: nombre de renouvellements complets de l’air par unité de temps
      en: complete air changes per unit time
  mu:
    value: 1.3 kg/m^3
    label: {fr: masse volumique de l’air, en: density of air}
  c_p:
    value: 1000 J/(kg*K)
    label:
      fr: capacité thermique massique de l’air à pression constante
      en: specific heat capacity of air at constant pressure
  Delta_T: {value: 15 K, formula: T_0 - T_a}
  t:
    value: 24 h
    label: {fr: durée du bilan, en: period considered}
  S_m:
    value: 100 m^2 from 60 to 120 by 10
    label: {fr: aire du mur seul, en: area of the wall alone}
  e_m:
    value: 20 cm from 16 to 30 by 2
    label: {fr: épaisseur du mur, en: thickness of the wall}
  S_v:
    value: 2 m^2 from 2 to 6
    label: {fr: aire de la fenêtre, en: area of the window}
  e_v:
    value: 4 mm from 3 to 6
    label: {fr: épaisseur de la vitre, en: thickness of the pane}
  lambda: 1.75 W/(m*K) from 1.50 to 2.00 by 0.05
  a: 10 cm from 10 to 16 by 2
  b: 2 m among 1.5 2 2.5 3
  L: 1.2 m from 1.0 to 1.6
  h: 15 W/(m^2*K) from 8 to 15
  T_0: 20 °C from 18 to 22
  T_a: 5 °C from -4 to 8
let:
  section: a*b
  perimeter: rectangle_perimeter(a, b)
constraints:
  - T_0 > T_a
  - L >= 5*delta
questions:
  - id: 1
    prompt:
      fr: Calculer l’énergie nécessaire pour réchauffer l’air neuf pendant la durée `t`.
      en: Work out the energy needed to warm the fresh air over the time `t`.
    kind: number
    expected: delivered_energy(renewal_power(mu, c_p, A*H, n, Delta_T), t)
    in: kWh
    mistakes:
      - answer: mu*c_p*A*H*Delta_T
        feedback:
          fr: C’est l’énergie d’un seul renouvellement de l’air.
          en: That is the energy for a single change of air.
    solution:
      fr: >-
        Chaque renouvellement apporte une masse d’air `mu*A*H`, dont l’enthalpie massique doit
        croître de `c_p*Delta_T`. Il y en a `n*t`.
      en: >-
        Each change brings in a mass of air `mu*A*H`, whose specific enthalpy must rise by
        `c_p*Delta_T`. There are `n*t` of them.
  - id: 2
    prompt:
      fr: >-
        Décrire un échangeur à contre-courant qui réduirait cette dépense, en précisant les sens
        d’écoulement.
      en: Describe a counter-flow exchanger that would cut this cost, saying which way each stream flows.
    kind: text
    expected:
      fr: >-
        L’air vicié et l’air neuf circulent en sens opposés dans deux conduits accolés, séparés par
        une paroi conductrice, sans se mélanger. L’air neuf sort du côté où entre l’air chaud, dont
        il atteint presque la température.
      en: >-
        Stale air and fresh air flow in opposite directions along two adjacent ducts, separated by a
        conducting wall, without mixing. The fresh air leaves at the end where the warm air enters,
        and nearly reaches its temperature.
  - id: 3
    prompt:
      fr: >-
        Exprimer la résistance thermique `R_th`, quotient de l’écart de température par le flux,
        d’une paroi plane d’épaisseur `e`, d’aire `S` et de conductivité `lambda`.
      en: >-
        Express the thermal resistance `R_th`, the temperature difference over the heat flow, of a
        plane wall of thickness `e`, area `S` and conductivity `lambda`.
    variables: {e: m, S: m^2}
    expected: R_th = slab(e, lambda, S)
    working:
      lines: optional
      names: {T: T}
      laws:
        - law: Delta_T = T_1 - T_2
          label: {fr: écart de température, en: temperature difference}
    solution:
      fr: >-
        Le flux est le même à travers tous les plans de la paroi : `Phi = -lambda*S*diff(T, x)`. On
        intègre sur l’épaisseur : `T_1 - T_2 = Phi*e/(lambda*S)`. Or, par définition,
        `T_1 - T_2 = R_th*Phi`.
      en: >-
        The flow is the same through every plane of the wall: `Phi = -lambda*S*diff(T, x)`.
        Integrate across the thickness: `T_1 - T_2 = Phi*e/(lambda*S)`. By definition,
        `T_1 - T_2 = R_th*Phi`.
  - id: 4
    prompt:
      fr: Que devient cette résistance si l’on double l’épaisseur, ou bien si l’on divise l’aire par deux ?
      en: What happens to this resistance if the thickness is doubled, or if instead the area is halved?
    points: 0.5
    options:
      - text: {fr: Elle double dans les deux cas., en: It doubles in both cases.}
        right: true
      - text: {fr: Elle est divisée par deux dans les deux cas., en: It is halved in both cases.}
        feedback: {fr: C’est ce qui arrive au flux., en: That is what happens to the flow.}
      - text:
          fr: Elle double dans le premier cas, et est divisée par deux dans le second.
          en: It doubles in the first case, and is halved in the second.
        feedback:
          fr: Une paroi plus petite laisse passer moins de chaleur.
          en: A smaller wall lets less heat through.
      - text:
          fr: Elle quadruple dans le premier cas, et double dans le second.
          en: It is multiplied by four in the first case, and doubles in the second.
        feedback:
          fr: C’est la durée de diffusion qui varie comme le carré de l’épaisseur.
          en: It is the diffusion time that goes as the square of the thickness.
    solution:
      fr: >-
        Doubler l’épaisseur met deux parois en série. Diviser l’aire par deux retire l’une de deux
        parois en parallèle.
      en: >-
        Doubling the thickness puts two walls in series. Halving the area removes one of two walls
        in parallel.
  - id: 5a
    prompt:
      fr: Calculer le rapport de la puissance perdue par la fenêtre à celle que perd le mur.
      en: Work out the ratio of the power lost through the window to that lost through the wall.
    kind: number
    expected: slab(e_m, lambda, S_m)/slab(e_v, lambda, S_v)
    mistakes:
      - answer: S_v/S_m
        feedback:
          fr: La vitre est aussi beaucoup plus mince que le mur.
          en: The pane is also much thinner than the wall.
    solution:
      fr: >-
        Sous un même écart de température, les flux sont en raison inverse des résistances. La
        minceur de la vitre compense sa petite aire. Les échanges de surface, négligés ici,
        réduiraient beaucoup ce rapport.
      en: >-
        Under the same temperature difference, the flows are in the inverse ratio of the
        resistances. The thinness of the pane makes up for its small area. Surface films, ignored
        here, would make this ratio much smaller.
  - id: 5b
    prompt:
      fr: Quel circuit électrique représente la façade ?
      en: Which electrical circuit stands for the façade?
    points: 0.5
    options:
      - text: {fr: Deux résistances en parallèle., en: Two resistors in parallel.}
        right: true
      - text: {fr: Deux résistances en série., en: Two resistors in series.}
        feedback:
          fr: La chaleur ne traverse pas le mur, puis la fenêtre.
          en: Heat does not cross the wall and then the window.
      - text:
          fr: Une résistance en série avec un condensateur.
          en: A resistor in series with a capacitor.
        feedback:
          fr: En régime stationnaire, aucune paroi ne stocke d’énergie.
          en: In a steady state no part stores energy.
    solution:
      fr: >-
        Le mur ({slab(e_m, lambda, S_m) in K/W}) et la fenêtre ({slab(e_v, lambda, S_v) in K/W})
        sont soumis au même écart de température, et leurs flux s’ajoutent.
      en: >-
        The wall ({slab(e_m, lambda, S_m) in K/W}) and the window ({slab(e_v, lambda, S_v) in K/W})
        see the same temperature difference, and their flows add.
  - id: 6
    prompt:
      fr: >-
        Un élément de surface du balcon cède à l’air l’énergie
        $\delta Q = h\,(T - T_a)\,\mathrm{d}S\,\mathrm{d}t$. Donner le sens de chaque grandeur du
        second membre.
      en: >-
        A surface element of the balcony gives the air the energy
        $\delta Q = h\,(T - T_a)\,\mathrm{d}S\,\mathrm{d}t$. Say what each quantity on the right
        means.
    kind: text
    expected:
      fr: >-
        $\mathrm{d}S$ est l’aire en contact avec l’air, et non la section de la dalle ; `h` est le
        coefficient conducto-convectif, qui croît avec le vent ; `T` est la température locale de la
        surface, `T_a` celle de l’air loin de la dalle, et $\mathrm{d}t$ la durée de l’échange.
      en: >-
        $\mathrm{d}S$ is the area in contact with the air, not the section of the slab; `h` is the
        film coefficient, which grows with the wind; `T` is the local temperature of the surface,
        `T_a` that of the air far from the slab, and $\mathrm{d}t$ the duration of the exchange.
  - id: 7a
    prompt:
      fr: >-
        Par un bilan sur une tranche du balcon, établir l’équation différentielle vérifiée par
        `T(z)`. On y regroupera `lambda`, `h`, `a`, `b` et tout facteur numérique en un seul
        coefficient positif `1/delta^2`, où `delta` est une longueur.
      en: >-
        From a balance on a slice of the balcony, find the differential equation that `T(z)` obeys.
        Gather `lambda`, `h`, `a`, `b` and any numerical factor into a single positive coefficient
        `1/delta^2`, where `delta` is a length.
    variables:
      z: m
      delta: m
      T: {unit: K, of: z}
    kind: equation
    points: 2
    expected: fin_reduced_equation(T, z, delta, T_a)
    also: ["fin_equation(T, z, lambda, h, section, perimeter, T_a)"]
    mistakes:
      - answer: diff(T, z, 2) + (T - T_a)/delta^2 = 0
        feedback:
          fr: >-
            Vérifiez le signe de l’échange latéral. Une tranche plus chaude que l’air lui cède de
            l’énergie.
          en: Check the sign of the side exchange. A slice warmer than the air loses energy to it.
      - answer: fin_reduced_equation(T, z, delta, 0)
        feedback:
          fr: L’échange dépend de l’écart de température avec l’air.
          en: The exchange depends on the temperature difference with the air.
    working:
      lines: optional
      model: false
      unknowns:
        j:
          unit: W/m^2
          of: z
          domain: real
          label: {fr: "densité de flux thermique, selon l’axe", en: "heat flux density, along the axis"}
        Phi:
          unit: W
          of: z
          domain: real
          label: {fr: "flux thermique, selon l’axe", en: "heat flow, along the axis"}
      laws:
        - law: a*b*diff(j, z) + 2*(a + b)*h*(T - T_a) = 0
          label: {fr: bilan d’énergie, en: energy balance}
        - law: j = -lambda*diff(T, z)
          label: {fr: loi de Fourier, en: Fourier's law}
        - law: delta = fin_length(lambda, h, section, perimeter)
          label: {fr: relation de définition, en: defining relation}
        - law: S = a*b
          label: {fr: aire, en: area}
        - law: T(0) = T_0
          label: {fr: condition aux limites, en: boundary condition}
      solution:
        - Phi = a*b*j
    solution:
      fr: >-
        Ce qui entre dans une tranche en ressort par conduction ou par son pourtour :
        `a*b*j(z) = a*b*j(z + dz) + 2*(a + b)*h*(T - T_a)*dz`. Avec la loi de Fourier,
        `j = -lambda*diff(T, z)`, il vient `lambda*a*b*diff(T, z, 2) = 2*(a + b)*h*(T - T_a)`. Il
        reste à regrouper les coefficients.
      en: >-
        What enters a slice leaves it by conduction or through its rim:
        `a*b*j(z) = a*b*j(z + dz) + 2*(a + b)*h*(T - T_a)*dz`. With Fourier's law,
        `j = -lambda*diff(T, z)`, this gives `lambda*a*b*diff(T, z, 2) = 2*(a + b)*h*(T - T_a)`. It
        remains to gather the coefficients.
  - id: 7b
    prompt:
      fr: Exprimer `delta`, sans négliger les côtés de la dalle.
      en: Express `delta`, without neglecting the edges of the slab.
    kind: formula+number
    expected: delta = fin_length(lambda, h, section, perimeter)
    in: cm
    tolerance: 1%
    mistakes:
      - answer: fin_length(lambda, h, section, 2*b)
        feedback:
          fr: Les deux côtés étroits échangent eux aussi avec l’air.
          en: The two narrow edges exchange heat with the air too.
      - answer: fin_length(lambda, h, section, a + b)
        feedback:
          fr: Le périmètre de la section compte quatre côtés.
          en: The perimeter of the section has four sides.
    solution:
      fr: >-
        On identifie le coefficient dans le bilan. Cette longueur est comparable à l’épaisseur :
        supposer la température uniforme dans une section n’est donc qu’une approximation grossière.
      en: >-
        Read the coefficient off the balance. This length is comparable to the thickness, so a
        uniform temperature over each section is only a rough approximation.
  - id: 8a
    prompt:
      fr: Exprimer `T(z)` pour un balcon infiniment long.
      en: Express `T(z)` for an infinitely long balcony.
    expected: T = fin_profile(z, delta, T_0, T_a)
    mistakes:
      - answer: T_a + T_0*exp(-z/delta)
        feedback: {fr: Vérifiez la valeur en `z = 0`., en: Check the value at `z = 0`.}
      - answer: fin_profile(-z, delta, T_0, T_a)
        feedback:
          fr: La température doit rester bornée loin du mur.
          en: The temperature must stay bounded far from the wall.
    solution:
      fr: >-
        L’écart à l’air est une somme de deux exponentielles. On écarte celle qui diverge, et la
        température de la base fixe l’autre.
      en: >-
        The excess over the air is a sum of two exponentials. The one that diverges is ruled out,
        and the temperature of the base fixes the other.
    plots:
      - caption: {fr: Température le long du balcon, en: Temperature along the balcony}
        x: z
        to: L
        x_in: cm
        y: T
        in: °C
  - id: 8b
    prompt:
      fr: À quelle condition ce profil vaut-il pour le balcon réel ? Répondre avec ≪ ou ≫ (tapés << et >>).
      en: >-
        On what condition does this profile hold for the real balcony? Answer with ≪ or ≫ (typed <<
        and >>).
    kind: inequality
    expected: delta << L
    solution:
      fr: Le bout de la dalle doit déjà être à la température de l’air.
      en: The tip of the slab must already be at the temperature of the air.
  - id: 8c
    prompt:
      fr: Pour en juger, calculer le rapport de `L` à `delta`.
      en: To judge this, work out the ratio of `L` to `delta`.
    kind: number
    points: 0.5
    expected: L/delta
    solution:
      fr: >-
        Au-delà de 5, il reste moins de 1 % de l’écart de température au bout de la dalle. Le balcon
        est bien assimilable à une ailette infinie.
      en: >-
        Above 5, less than 1% of the excess temperature is left at the tip. The balcony does behave
        as an infinite fin.
  - id: 9a
    prompt:
      fr: Exprimer la puissance `P` que le logement perd par ce balcon, supposé infini.
      en: Express the power `P` that the home loses through this balcony, taken as infinite.
    kind: formula+number
    number: {id: 9b}
    expected: P = fin_base_power(lambda, section, delta, T_0, T_a)
    mistakes:
      - answer: newton_flow(h, perimeter*L, T_0, T_a)
        feedback:
          fr: La dalle n’est pas tout entière à la température de sa base.
          en: The slab is not all at the temperature of its base.
      - answer: heat_flow(T_0, T_a, slab(L, lambda, section))
        feedback:
          fr: Le profil n’est pas affine. Utilisez sa pente à la base.
          en: The profile is not straight. Use its slope at the base.
    solution:
      fr: Tout ce que la dalle cède à l’air entre par sa base. On y applique la loi de Fourier.
      en: All that the slab gives to the air enters through its base. Apply Fourier's law there.
  - id: 9c
    prompt:
      fr: Commenter cette perte. Un balcon plus court la réduirait-il ?
      en: Comment on this loss. Would a shorter balcony reduce it?
    kind: text
    expected:
      fr: >-
        Le balcon est un pont thermique : il perd {P/newton_flow(h, section, T_0, T_a)} fois ce que
        perdrait sa base nue. Seuls les premiers décimètres, quelques `delta`, cèdent de la
        chaleur ; le raccourcir ne change donc presque rien. Il faut un isolant entre la dalle et le
        plancher.
      en: >-
        The balcony is a thermal bridge: it loses {P/newton_flow(h, section, T_0, T_a)} times what
        its bare base would. Only the first few `delta` shed heat, so shortening it changes almost
        nothing. What is needed is a thermal break between the slab and the floor.
