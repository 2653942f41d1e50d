level: year-2
minutes: 35
skills: [balances, differential-equations, sketching]
title: {fr: Ailette de refroidissement, en: A cooling fin}
statement:
  fr: |
    Pour refroidir un composant électronique maintenu à la température `T_c`, on lui fixe une
    ailette : une longue barre en {metal}, de conductivité thermique `lambda` et de section
    rectangulaire de côtés `a` et `b`. L’axe `x` suit la barre, dont la base `x = 0` est à `T_c`.

    L’air ambiant est à `T_0`. Sur les quatre faces latérales, il reçoit une puissance par unité de
    surface `h*(T - T_0)` (loi de Newton). Le régime est stationnaire, et la température `T(x)` est
    uniforme dans chaque section.
  en: |
    An electronic component held at the temperature `T_c` is cooled by a fin: a long bar of {metal},
    of thermal conductivity `lambda`, whose rectangular section has sides `a` and `b`. The `x` axis
    runs along the bar, and the base `x = 0` is at `T_c`.

    The surrounding air is at `T_0`. From each of the four side faces it takes a power per unit area
    `h*(T - T_0)` (Newton's law). The state is steady, and the temperature `T(x)` is uniform over
    each section.
diagram:
  alt:
    fr: Une barre de section `a` sur `b` part du composant à `T_c`, selon l’axe `x`, dans l’air à `T_0`.
    en: A bar of section `a` by `b` sticks out along `x` from the component at `T_c`, into air at `T_0`.
  svg: |
    <svg viewBox="0 0 460 190" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round">
        <path d="M20 40h55v115H20z" fill="#f3d3c4"/>
        <path d="M20 40 60 14h55L75 40z" fill="#f8e4da"/>
        <path d="M75 40 115 14v115l-40 26z" fill="#ebbfaa"/>
        <path d="M80 96h280v20H80z" fill="#d9dde2"/>
        <path d="M80 96 110 76h280l-30 20z" fill="#eceff2"/>
        <path d="M360 96 390 76v20l-30 20z" fill="#c3c9d1"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M80 163v10m0-5H425" marker-end="url(#tip)"/>
        <path d="M170 72V44" marker-end="url(#tip)"/>
        <path d="M235 72V52" marker-end="url(#tip)"/>
        <path d="M300 72V58" marker-end="url(#tip)"/>
      </g>
      <text x="47" y="102">T<tspan dy="4" font-size="12">c</tspan></text>
      <text x="350" y="42">T<tspan dy="4" font-size="12" font-style="normal">0</tspan></text>
      <text x="185" y="58">h</text>
      <text x="220" y="112">λ</text>
      <text x="402" y="91">a</text>
      <text x="384" y="122">b</text>
      <text x="80" y="187" font-size="14" font-style="normal">0</text>
      <text x="438" y="173">x</text>
    </svg>
data:
  a: 2.0 mm from 1.0 to 4.0 by 0.5
  b: 10 mm from 6 to 20 by 2
  lambda: 200 W/(m*K)
  h: 25 W/(m^2*K) from 10 to 40 by 5
  T_c: 70 °C from 55 to 95 by 5
  T_0: 20 °C from 18 to 30
  N: {value: 4 among 2 3 4 5 6, domain: integer}
together:
  metal:
    - {label: {fr: aluminium, en: aluminium}, lambda: 200}
    - {label: {fr: cuivre, en: copper}, lambda: 390}
    - {label: {fr: laiton, en: brass}, lambda: 120}
variables:
  x: m
  L: m
  T: {unit: K, of: x}
let:
  section: a*b
  perimeter: rectangle_perimeter(a, b)
constraints:
  - T_c > T_0
  - a != b
  - biot_number(h, b, lambda) < 0.1
questions:
  - id: 1a
    prompt:
      fr: Par un bilan d’énergie sur une tranche de la barre, établir l’équation différentielle vérifiée par `T(x)`.
      en: From an energy balance on a slice of the bar, find the differential equation that `T(x)` obeys.
    kind: equation
    points: 2
    expected: fin_equation(T, x, lambda, h, section, perimeter, T_0)
    mistakes:
      - answer: fin_equation(T, x, lambda, h, section, a + b, T_0)
        feedback:
          fr: L’air touche les quatre faces latérales, pas seulement deux.
          en: The air touches all four side faces, not just two.
      - answer: fin_equation(T, x, lambda, -h, section, perimeter, T_0)
        feedback:
          fr: Vérifiez le signe de l’échange latéral. Une tranche plus chaude que l’air lui cède de l’énergie.
          en: Check the sign of the side exchange. A slice warmer than the air loses energy to it.
    working:
      lines: optional
      laws:
        - law: T(0) = T_c
          label: {fr: condition aux limites, en: boundary condition}
    solution:
      fr: >-
        En régime stationnaire, ce qui entre dans une tranche en ressort par conduction ou par ses
        quatre faces : `a*b*j(x) = a*b*j(x + dx) + 2*(a + b)*dx*q`, soit
        `a*b*diff(j, x) + 2*(a + b)*q = 0`. On y reporte la loi de Fourier,
        `j = -lambda*diff(T, x)`, et celle de Newton, `q = h*(T - T_0)`.
      en: >-
        In a steady state, what enters a slice leaves it by conduction or through its four sides:
        `a*b*j(x) = a*b*j(x + dx) + 2*(a + b)*dx*q`, that is `a*b*diff(j, x) + 2*(a + b)*q = 0`. Put
        in Fourier's law, `j = -lambda*diff(T, x)`, and Newton's, `q = h*(T - T_0)`.
  - id: 1b
    prompt:
      fr: Cette équation s’écrit `diff(T, x, 2) = (T - T_0)/delta^2`. Exprimer la longueur `delta`.
      en: This equation can be written `diff(T, x, 2) = (T - T_0)/delta^2`. Express the length `delta`.
    kind: formula+number
    expected: delta = fin_length(lambda, h, section, perimeter)
    in: cm
    mistakes:
      - answer: fin_length(lambda, h, section, a + b)
        feedback:
          fr: Le périmètre de la section compte quatre côtés.
          en: The perimeter of the section has four sides.
      - answer: fin_length(lambda, h, section, 2*b)
        feedback:
          fr: Les deux faces étroites échangent elles aussi avec l’air.
          en: The two narrow faces exchange heat with the air too.
    solution:
      fr: On isole la dérivée seconde, puis on identifie le facteur de `T - T_0`.
      en: Isolate the second derivative, then read off the factor of `T - T_0`.
  - id: 1c
    prompt:
      fr: L’ailette a en réalité une longueur `L`. À quelle condition peut-on la considérer comme infinie ? Répondre avec ≪ ou ≫ (tapés << et >>).
      en: The real fin has a length `L`. On what condition can it be taken as infinite? Answer with ≪ or ≫ (typed << and >>).
    kind: inequality
    expected: delta << L
    solution:
      fr: Au-delà de quelques `delta`, la barre est à la température de l’air, et ce qui suit n’échange plus rien. Ici, une longueur de {5*delta in cm} suffit.
      en: Beyond a few times `delta` the bar is at the temperature of the air, and the rest exchanges nothing. Here a length of {5*delta in cm} is enough.
  - id: 2
    prompt:
      fr: Dans toute la suite, l’ailette est infinie. Exprimer `T(x)`.
      en: From now on the fin is infinite. Express `T(x)`.
    points: 2
    expected: T = fin_profile(x, delta, T_c, T_0)
    mistakes:
      - answer: T_0 + T_c*exp(-x/delta)
        feedback:
          fr: Vérifiez la valeur en `x = 0`.
          en: Check the value at `x = 0`.
      - answer: fin_profile(-x, delta, T_c, T_0)
        feedback:
          fr: La température doit rester bornée loin de la base.
          en: The temperature must stay bounded far from the base.
    working:
      lines: optional
      unknowns:
        j:
          unit: W/m^2
          of: x
          domain: real
          label: {fr: "densité de flux thermique, selon l’axe", en: "heat flux density, along the axis"}
      laws:
        - law: j = -lambda*diff(T, x)
          label: {fr: loi de Fourier, en: Fourier's law}
    solution:
      fr: >-
        L’écart à l’air vérifie une équation homogène, de solution générale
        `T = T_0 + A*exp(-x/delta) + B*exp(x/delta)`. La température reste bornée, donc `B = 0`. À
        la base, `T(0) = T_c`, d’où `A = T_c - T_0`.
      en: >-
        The excess over the air obeys a homogeneous equation, whose general solution gives
        `T = T_0 + A*exp(-x/delta) + B*exp(x/delta)`. The temperature stays bounded, so `B = 0`. At
        the base, `T(0) = T_c`, hence `A = T_c - T_0`.
    plots:
      - caption: {fr: Température le long de l’ailette, en: Temperature along the fin}
        x: x
        to: 5*delta
        x_in: cm
        y: T
        in: °C
  - id: 3
    prompt:
      fr: Exprimer la puissance `P` que l’ailette retire au composant.
      en: Express the power `P` that the fin takes from the component.
    kind: formula+number
    expected: P = fin_base_power(lambda, section, delta, T_c, T_0)
    mistakes:
      - answer: newton_flow(h, section, T_c, T_0)
        feedback:
          fr: C’est ce que perdrait la surface nue, sans ailette. Calculez le flux de conduction à la base.
          en: That is what the bare surface would lose, with no fin. Work out the conducted flow at the base.
    working:
      lines: optional
      unknowns:
        j:
          unit: W/m^2
          of: x
          domain: real
          label: {fr: "densité de flux thermique, selon l’axe", en: "heat flux density, along the axis"}
      laws:
        - law: j = -lambda*diff(T, x)
          label: {fr: loi de Fourier, en: Fourier's law}
    solution:
      fr: >-
        Toute la puissance évacuée entre par la base : `P = a*b*j(0)`. La loi de Fourier et le
        profil donnent `j = lambda*(T_c - T_0)*exp(-x/delta)/delta`, donc
        `j(0) = lambda*(T_c - T_0)/delta`. Sommer les pertes latérales sur toute l’ailette conduit
        au même résultat.
      en: >-
        All the power that is removed enters through the base: `P = a*b*j(0)`. Fourier's law and the
        profile give `j = lambda*(T_c - T_0)*exp(-x/delta)/delta`, so
        `j(0) = lambda*(T_c - T_0)/delta`. Adding up the losses through the sides of the whole fin
        leads to the same result.
  - id: 4
    prompt:
      fr: |
        Avec la même quantité de métal, on peut fixer `N^2` ailettes comme celle-ci, bien écartées, ou
        une seule, de côtés `N*a` et `N*b`. Exprimer le rapport `k` de la puissance retirée par les
        petites à celle que retire la grosse.
      en: |
        The same amount of metal makes either `N^2` fins like this one, set well apart, or a single
        fin of sides `N*a` and `N*b`. Express the ratio `k` of the power taken by the small fins to
        that taken by the large one.
    kind: formula+number
    expected: k = fin_splitting_gain(N)
    mistakes:
      - answer: N
        feedback:
          fr: C’est le rapport des surfaces latérales. Mais `delta` change aussi avec la section.
          en: That is the ratio of the side areas. But `delta` changes with the section too.
    solution:
      fr: La puissance d’une ailette varie comme `sqrt(a*b*(a + b))`. La grosse retire donc `N^(3/2)*P`, contre `N^2*P` pour les petites. Mieux vaut beaucoup d’ailettes fines.
      en: The power of a fin goes as `sqrt(a*b*(a + b))`. So the large one takes `N^(3/2)*P`, against `N^2*P` for the small ones. Many thin fins do better.
  - id: 5
    edition: 2
    prompt:
      fr: >-
        Tracer l’allure de `T(x)` le long de l’ailette infinie. L’axe couvre plusieurs fois `delta`.
      en: >-
        Sketch `T(x)` along the infinite fin. The axis covers several times `delta`.
    points: 2
    sketch: {x: x, to: 5*delta, x_in: cm, y: T, in: °C}
    solution:
      fr: >-
        La base impose `T_c` en `x = 0`. L’écart `T - T_0` décroît ensuite exponentiellement : la
        courbe est décroissante et convexe, car chaque tranche cède à l’air une partie du flux. Au
        bout de quelques `delta`, elle se confond avec son asymptote, la température `T_0` de l’air,
        et non zéro.
      en: >-
        The base sets `T_c` at `x = 0`. The excess `T - T_0` then decays exponentially: the curve
        falls and is convex, since each slice gives part of the flow to the air. After a few `delta`
        it merges with its asymptote, which is the temperature `T_0` of the air, and not zero.
