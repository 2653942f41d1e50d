level: year-2
minutes: 40
skills: [balances, second-law]
title:
  fr: Entropie créée par la conduction dans une barre
  en: Entropy created by conduction in a bar
statement:
  fr: |
    Une barre en {metal}, de longueur `L`, de section d’aire `S` et de conductivité thermique
    `lambda`, est calorifugée sur sa surface latérale. Son extrémité `x = 0` touche un thermostat à
    `T_1`, et son extrémité `x = L` un thermostat à `T_2`.

    Le régime est stationnaire. On fait le bilan d’entropie de la barre entière pendant une durée
    `dt`, en comptant positivement ce qu’elle reçoit.
  en: |
    A bar of {metal}, of length `L`, cross-sectional area `S` and thermal conductivity `lambda`, is
    insulated along its side. Its end `x = 0` touches a thermostat at `T_1`, and its end `x = L` a
    thermostat at `T_2`.

    The state is steady. We draw up the entropy balance of the whole bar over a time `dt`, counting
    what it receives as positive.
diagram:
  alt:
    fr: >-
      Une barre calorifugée entre deux thermostats à `T_1` et `T_2`, parcourue par le flux `phi`
      selon `x`.
    en: An insulated bar between two thermostats at `T_1` and `T_2`, carrying the flow `phi` along `x`.
  svg: |
    <svg viewBox="0 0 440 160" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round">
        <path d="M15 15h65v100H15z" fill="#f3d3c4"/>
        <path d="M340 15h65v100h-65z" fill="#d5e8f3"/>
        <path d="M80 45h260v40H80z" fill="#d9dde2"/>
        <path d="M80 35h260v10H80zm0 50h260v10H80z" fill="#f6e7a8"/>
        <path d="M80 125v10m260-10v10" fill="none"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M80 130h330" marker-end="url(#tip)"/>
        <path d="M215 65h60" marker-end="url(#tip)"/>
      </g>
      <text x="47" y="70">T<tspan dy="4" font-size="12" font-style="normal">1</tspan></text>
      <text x="372" y="70">T<tspan dy="4" font-size="12" font-style="normal">2</tspan></text>
      <text x="135" y="70">λ, S</text>
      <text x="203" y="70">φ</text>
      <text x="80" y="153" font-style="normal">0</text>
      <text x="340" y="153">L</text>
      <text x="422" y="135">x</text>
    </svg>
data:
  lambda: 400 W/(m*K)
  S: 2.0 cm^2 from 1.0 to 5.0 by 0.5
  L: 50 cm from 20 to 80 by 10
  T_1: 373 K from 353 to 423 by 10
  T_2: 293 K from 273 to 298 by 5
  dt: 1 s among 2 5 10 30
together:
  metal:
    - {label: {fr: cuivre, en: copper}, lambda: 400}
    - {label: {fr: aluminium, en: aluminium}, lambda: 237}
    - {label: {fr: laiton, en: brass}, lambda: 120}
variables:
  x: m
let:
  resistance: slab(L, lambda, S)
questions:
  - id: 1
    prompt:
      fr: Exprimer le flux thermique `phi` à travers une section, compté dans le sens des `x` croissants.
      en: Express the heat flow `phi` through a section, counted along increasing `x`.
    kind: formula+number
    expected: phi = heat_flow(T_1, T_2, resistance)
    mistakes:
      - answer: heat_flow(T_2, T_1, resistance)
        feedback:
          fr: La chaleur va du chaud vers le froid. Vérifiez le signe de la loi de Fourier.
          en: Heat runs from hot to cold. Check the sign in Fourier's law.
    solution:
      fr: >-
        Le flux est le même dans toutes les sections, donc le profil est affine. La loi de Fourier
        relie sa pente au flux.
      en: >-
        The flow is the same through every section, so the profile is straight. Fourier's law ties
        its slope to the flow.
    plots:
      - caption: {fr: Température le long de la barre, en: Temperature along the bar}
        x: x
        to: L
        x_in: cm
        y: slab_profile(x, L, T_1, T_2)
        y_name: T
        in: K
  - id: 2a
    prompt:
      fr: Que vaut la variation d’entropie de la barre pendant `dt` ? Donner l’unité.
      en: What is the change in the entropy of the bar over `dt`? Give the unit.
    kind: number
    expected: 0 J/K
    tolerance: 1e-6 J/K
    solution:
      fr: L’entropie est une fonction d’état, et l’état de la barre ne change pas.
      en: Entropy is a function of state, and the state of the bar does not change.
  - id: 2b
    prompt:
      fr: Exprimer l’entropie `S_e` que la barre reçoit des deux thermostats pendant `dt`.
      en: Express the entropy `S_e` that the bar receives from the two thermostats over `dt`.
    kind: formula+number
    expected: S_e = conduction_entropy_exchange(phi, T_1, T_2)*dt
    in: J/K
    mistakes:
      - answer: exchanged_entropy(phi*dt, T_1) + exchanged_entropy(phi*dt, T_2)
        feedback:
          fr: >-
            L’énergie qui entre par une extrémité ressort par l’autre. Les deux termes n’ont pas le
            même signe.
          en: >-
            The energy that enters at one end leaves at the other. The two terms do not have the
            same sign.
      - answer: exchanged_entropy(phi*dt, T_1)
        feedback:
          fr: La barre échange avec deux thermostats.
          en: The bar exchanges heat with two thermostats.
    solution:
      fr: >-
        La barre reçoit `phi*dt` à la température `T_1` et cède autant à `T_2`. Il sort plus
        d’entropie du côté froid qu’il n’en entre du côté chaud.
      en: >-
        The bar receives `phi*dt` at the temperature `T_1` and gives up as much at `T_2`. More
        entropy leaves at the cold end than enters at the hot end.
  - id: 2c
    prompt:
      fr: Exprimer l’entropie `S_c` créée pendant `dt`, en fonction des seules données.
      en: Express the entropy `S_c` created over `dt`, in terms of the data alone.
    kind: formula+number
    points: 2
    expected: S_c = created_entropy(0, S_e)
    symbols: [lambda, S, L, T_1, T_2, dt]
    in: J/K
    mistakes:
      - answer: small_gap_entropy_creation(T_1 - T_2, T_1, resistance)*dt
        feedback:
          fr: L’écart de température n’est pas encore supposé petit.
          en: The temperature difference is not yet taken to be small.
    working:
      lines: optional
      model: false
      unknowns:
        DeltaS:
          unit: J/K
          domain: real
          label: {fr: variation d’entropie de la barre, en: entropy change of the bar}
      laws:
        - law: DeltaS = S_e + S_c
          label: {fr: second principe, en: second law}
        - law: DeltaS = 0
          label: {fr: régime stationnaire, en: steady state}
    solution:
      fr: >-
        Le second principe s’écrit `DeltaS = S_e + S_c`, et le régime stationnaire impose
        `DeltaS = 0`. Donc `S_c = phi*dt*(1/T_2 - 1/T_1)`, où l’on reporte
        `phi = lambda*S*(T_1 - T_2)/L`.
      en: >-
        The second law reads `DeltaS = S_e + S_c`, and the steady state requires `DeltaS = 0`. So
        `S_c = phi*dt*(1/T_2 - 1/T_1)`, into which we put `phi = lambda*S*(T_1 - T_2)/L`.
  - id: 3
    prompt:
      fr: Ce résultat respecte-t-il le second principe ?
      en: Does this result obey the second law?
    options:
      - text:
          fr: Oui, quelle que soit l’extrémité la plus chaude.
          en: Yes, whichever end is hotter.
        right: true
      - text: {fr: Seulement si `T_1 > T_2`., en: Only if `T_1 > T_2`.}
        feedback:
          fr: Si l’on échange les thermostats, le flux change lui aussi de signe.
          en: If the thermostats are swapped, the flow changes sign too.
      - text:
          fr: Non, car l’entropie de la barre devrait augmenter.
          en: No, since the entropy of the bar should increase.
        feedback:
          fr: La barre n’est pas isolée. Le second principe n’impose que le signe de l’entropie créée.
          en: The bar is not isolated. The second law sets only the sign of the entropy created.
    solution:
      fr: >-
        L’écart de température intervient au carré et `lambda` est positive, donc l’entropie créée
        n’est jamais négative.
      en: >-
        The temperature difference is squared and `lambda` is positive, so the entropy created is
        never negative.
  - id: 4
    prompt:
      fr: Pour une barre donnée, dans quel cas l’évolution est-elle rigoureusement réversible ?
      en: For a given bar, when is the process strictly reversible?
    options:
      - text:
          fr: Quand les thermostats ont la même température, donc sans aucun flux.
          en: When the thermostats are at the same temperature, so that nothing flows.
        right: true
      - text: {fr: Dès que le régime est stationnaire., en: As soon as the state is steady.}
        feedback:
          fr: Une entropie constante n’empêche pas d’en créer, si elle est évacuée.
          en: A constant entropy does not stop entropy being created, if it is carried away.
      - text:
          fr: Quand l’un des thermostats est beaucoup plus froid que l’autre.
          en: When one thermostat is much colder than the other.
        feedback:
          fr: C’est justement le déséquilibre thermique qui crée de l’entropie.
          en: Thermal imbalance is precisely what creates entropy.
    solution:
      fr: L’entropie créée ne s’annule que pour `T_1 = T_2`. Toute conduction effective est irréversible.
      en: The entropy created vanishes only for `T_1 = T_2`. Any actual conduction is irreversible.
  - id: 5a
    prompt:
      fr: >-
        On rapproche les températures, en posant `T_2 = T_1 - delta_T`, avec `delta_T` positif et
        petit. Exprimer `S_c` à l’ordre le plus bas en `delta_T`, sans utiliser `T_2`.
      en: >-
        The temperatures are brought together, with `T_2 = T_1 - delta_T` and `delta_T` small and
        positive. Express `S_c` to lowest order in `delta_T`, without using `T_2`.
    variables: {delta_T: K}
    expected: S_c = small_gap_entropy_creation(delta_T, T_1, resistance)*dt
    symbols: [lambda, S, L, T_1, delta_T, dt]
    mistakes:
      - answer: conduction_entropy_creation(T_1, T_1 - delta_T, resistance)*dt
        feedback:
          fr: C’est l’expression exacte. N’en gardez que le terme dominant.
          en: That is the exact expression. Keep only its leading term.
    solution:
      fr: Le numérateur est déjà d’ordre deux. On peut donc confondre les deux températures au dénominateur.
      en: >-
        The numerator is already of second order. So the two temperatures can be taken as equal in
        the denominator.
  - id: 5b
    prompt:
      fr: >-
        À quelle condition sur `delta_T` l’entropie créée est-elle négligeable devant celle qui
        entre dans la barre en `x = 0` ? Répondre avec ≪ ou ≫ (tapés << et >>).
      en: >-
        On what condition on `delta_T` is the entropy created negligible beside that which enters
        the bar at `x = 0`? Answer with ≪ or ≫ (typed << and >>).
    kind: inequality
    expected: delta_T << T_1
    also: [delta_T << T_2, delta_T << T_1 - delta_T]
    solution:
      fr: >-
        Le flux est d’ordre un en `delta_T`, et l’entropie créée d’ordre deux. Le rapport des deux
        entropies vaut `delta_T/T_1` : un transfert peut être presque réversible, à condition d’être
        lent.
      en: >-
        The flow is of first order in `delta_T`, and the entropy created of second order. The ratio
        of the two entropies is `delta_T/T_1`: a transfer can be nearly reversible, provided that it
        is slow.
  - id: 6
    edition: 2
    prompt:
      fr: >-
        Par un bilan d’entropie sur une tranche, montrer que l’entropie créée par unité de temps et
        de volume, à l’abscisse `x`, vaut `sigma = lambda*diff(T, x)^2/T^2`.
      en: >-
        From an entropy balance on a slice, show that the entropy created per unit time and volume,
        at the position `x`, is `sigma = lambda*diff(T, x)^2/T^2`.
    variables:
      T: {unit: K, of: x}
      sigma: {unit: W/(m^3*K), of: x}
    kind: equation
    expected: sigma = lambda*diff(T, x)^2/T^2
    show: true
    points: 2
    working:
      lines: required
      laws:
        - law: sigma*S = diff(phi/T, x)
          label: {fr: second principe, en: second law}
        - law: phi = -lambda*S*diff(T, x)
          label: {fr: loi de Fourier, en: Fourier's law}
      solution:
        - T = slab_profile(x, L, T_1, T_2)
    solution:
      fr: >-
        L’entropie de la tranche est constante : ce qui s’y crée compense ce qu’elle échange par ses
        faces, `sigma*S*dx + phi/T(x) - phi/T(x + dx) = 0`. Le flux étant uniforme,
        `sigma*S = -phi*diff(T, x)/T^2`. On conclut avec la loi de Fourier,
        `phi = -lambda*S*diff(T, x)`.
      en: >-
        The entropy of the slice is constant: what is created in it makes up for what its faces
        exchange, `sigma*S*dx + phi/T(x) - phi/T(x + dx) = 0`. Since the flow is uniform,
        `sigma*S = -phi*diff(T, x)/T^2`. Finish with Fourier's law, `phi = -lambda*S*diff(T, x)`.
