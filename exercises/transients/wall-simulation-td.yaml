level: year-2
minutes: 95
skills: [differential-equations, numerical-methods, sketching]
title: {fr: Simulation du refroidissement d’un mur, en: Simulating a cooling wall}
statement:
  fr: |
    Un mur d’épaisseur `e` a une conductivité thermique `lambda`, une masse volumique `rho` et une
    capacité thermique massique `c` ; sa diffusivité est `D = lambda/(rho*c)`. L’axe `x` le
    traverse, de la face intérieure `x = 0` à la face extérieure `x = e`. Chaque face prend la
    température de l’air qui la touche.

    La pièce reste à `T_int`. Dehors, il fait `T_1` depuis très longtemps quand, à `t = 0`, la
    température tombe à `T_2` et s’y maintient. On étudie la température `T(x, t)` du mur, puis on
    la calcule par différences finies, avec `N` intervalles égaux et un pas de temps `Delta_t`.
  en: |
    A wall of thickness `e` has a thermal conductivity `lambda`, a density `rho` and a specific heat
    capacity `c`; its diffusivity is `D = lambda/(rho*c)`. The `x` axis runs through it, from the
    inner face `x = 0` to the outer face `x = e`. Each face takes the temperature of the air that
    touches it.

    The room stays at `T_int`. Outside it has been `T_1` for a very long time when, at `t = 0`, the
    temperature drops to `T_2` and stays there. We study the temperature `T(x, t)` of the wall, then
    compute it by finite differences, with `N` equal intervals and a time step `Delta_t`.
diagram:
  alt:
    fr: Le mur entre `0` et `e`, et ses nœuds numérotés de `0` à `N`, distants de `Delta_x`.
    en: The wall from `0` to `e`, with its nodes numbered from `0` to `N`, a distance `Delta_x` apart.
  svg: |
    <svg viewBox="0 0 440 180" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round">
        <path d="M90 10h240v140H90z" fill="#e6e1d8"/>
        <circle cx="90" cy="85" r="3" fill="#222"/>
        <circle cx="130" cy="85" r="3" fill="#222"/>
        <circle cx="170" cy="85" r="3" fill="#222"/>
        <circle cx="290" cy="85" r="3" fill="#222"/>
        <circle cx="330" cy="85" r="3" fill="#222"/>
        <path d="M130 60v8m0-4h40m0-4v8" fill="none"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M50 150h350" marker-end="url(#tip)"/>
      </g>
      <text x="42" y="60">T<tspan dy="4" font-size="12" font-style="normal">int</tspan></text>
      <text x="358" y="60">T<tspan dy="4" font-size="12" font-style="normal">1</tspan></text>
      <text x="383" y="60">→</text>
      <text x="408" y="60">T<tspan dy="4" font-size="12" font-style="normal">2</tspan></text>
      <text x="81" y="108" font-style="normal">0</text>
      <text x="130" y="108" font-style="normal">1</text>
      <text x="170" y="108" font-style="normal">2</text>
      <text x="230" y="89">…</text>
      <text x="290" y="108">N − 1</text>
      <text x="341" y="108">N</text>
      <text x="150" y="54">Δx</text>
      <text x="90" y="170" font-style="normal">0</text>
      <text x="330" y="170">e</text>
      <text x="412" y="155">x</text>
    </svg>
data:
  e: 40 cm from 24 to 48 by 4
  lambda: 1.65 W/(m*K) from 1.40 to 2.00 by 0.05
  rho: 2150 kg/m^3 from 2100 to 2400 by 50
  c: 1000 J/(kg*K) among 880 920 1000
  T_int: 20 °C from 18 to 22
  T_1: 10 °C from 4 to 12 by 2
  T_2: -10 °C from -15 to -5
  N: {value: 8 among 6 8 10, domain: integer}
  Delta_t: 1200 s from 300 to 1800 by 300
define:
  D: diffusivity(lambda, rho, c)
variables:
  x: m
  t: s
  T: {unit: K, of: [x, t]}
constraints:
  - 0.15 <= r <= 0.45
questions:
  - id: 1a
    prompt:
      fr: À quelles conditions peut-on ignorer les deux autres coordonnées d’espace ?
      en: On what conditions can the other two space coordinates be ignored?
    options:
      - text:
          fr: Le mur est bien plus haut et large qu’épais, et chaque face a une température uniforme.
          en: The wall is much taller and wider than it is thick, and each face has a uniform temperature.
        right: true
      - text:
          fr: Le mur est bien plus épais que haut et large, et chaque face a une température uniforme.
          en: The wall is much thicker than it is tall and wide, and each face has a uniform temperature.
        feedback:
          fr: Les bords du mur compteraient alors beaucoup.
          en: The edges of the wall would then matter a great deal.
      - text:
          fr: Le régime est stationnaire, et le matériau conduit bien la chaleur.
          en: The state is steady, and the material conducts heat well.
        feedback:
          fr: Un régime stationnaire élimine le temps, pas une coordonnée d’espace.
          en: A steady state removes time, not a space coordinate.
    solution:
      fr: Loin des bords, le problème est invariant par toute translation parallèle aux faces.
      en: Far from the edges, the problem is unchanged by any shift parallel to the faces.
  - id: 1b
    prompt:
      fr: Écrire alors l’équation aux dérivées partielles vérifiée par `T(x, t)`.
      en: Write the partial differential equation that `T(x, t)` then obeys.
    kind: equation
    expected: diffusion_equation(T, x, t, D)
    mistakes:
      - answer: diffusion_equation(T, x, t, -D)
        feedback:
          fr: Avec ce signe, un point plus chaud que ses voisins s’échaufferait encore.
          en: With that sign, a point warmer than its neighbours would get warmer still.
    solution:
      fr: >-
        Dans l’équation de la chaleur sans source, le laplacien se réduit à la dérivée seconde par
        rapport à `x`.
      en: >-
        In the heat equation with no source, the Laplacian reduces to the second derivative with
        respect to `x`.
  - id: 1c
    prompt:
      fr: >-
        Écrire les conditions aux limites pour `t > 0`. Donner l’expression littérale de `T` dans les deux
        premiers cas, et une équation dans le dernier, sans y noter le point ni la date.
      en: >-
        Write the boundary conditions for `t > 0`. Give `T` as a symbol in the first two cases, and
        an equation in the last, leaving out the point and the time.
    points: 1.5
    cells:
      - label: {fr: En `x = 0`, en: At `x = 0`}
        expected: T = T_int
        symbols: &faces [T_int, T_1, T_2]
      - label: {fr: En `x = e`, en: At `x = e`}
        expected: T = T_2
        symbols: *faces
      - label:
          fr: En `x = e`, si cette face était parfaitement isolée
          en: At `x = e`, if that face were perfectly insulated
        kind: equation
        expected: insulated_boundary(T, x)
    solution:
      fr: >-
        L’air impose sa température à chaque face. Une face isolée imposerait au contraire un flux
        nul, donc une pente nulle.
      en: >-
        The air sets the temperature of each face. An insulated face would instead set a zero flux,
        hence a zero slope.
  - id: 1d
    prompt:
      fr: Exprimer le profil de température juste avant la chute.
      en: Express the temperature profile just before the drop.
    expected: T = slab_profile(x, e, T_int, T_1)
    mistakes:
      - answer: slab_profile(x, e, T_1, T_int)
        feedback: &origin
          fr: L’origine de l’axe est sur la face intérieure.
          en: The origin of the axis is on the inner face.
    solution:
      fr: En régime stationnaire, la dérivée seconde est nulle. Les deux faces fixent les deux constantes.
      en: In a steady state the second derivative is zero. The two faces fix the two constants.
  - id: 1d-bis
    prompt:
      fr: Exprimer le profil de température très longtemps après la chute.
      en: Express the temperature profile a very long time after the drop.
    expected: T = slab_profile(x, e, T_int, T_2)
    mistakes:
      - {answer: "slab_profile(x, e, T_2, T_int)", feedback: *origin}
    solution:
      fr: Un nouveau régime stationnaire s’établit, avec `T_2` sur la face extérieure.
      en: A new steady state sets in, with `T_2` on the outer face.
  - id: 1e
    prompt:
      fr: Quelle est l’allure de ces deux profils ?
      en: What do these two profiles look like?
    options:
      - text:
          fr: Deux segments issus d’un même point de la face intérieure.
          en: Two straight lines from the same point of the inner face.
        right: true
      - text: {fr: Deux segments parallèles., en: Two parallel straight lines.}
        feedback:
          fr: La température de la pièce n’a pas changé.
          en: The temperature of the room has not changed.
      - text:
          fr: Deux segments qui se rejoignent sur la face extérieure.
          en: Two straight lines that meet on the outer face.
        feedback:
          fr: C’est dehors que la température a changé.
          en: It is outside that the temperature has changed.
      - text: {fr: Deux exponentielles décroissantes., en: Two decaying exponentials.}
        feedback:
          fr: En régime stationnaire, le flux est le même dans tout le mur.
          en: In a steady state the flux is the same all through the wall.
    solution:
      fr: >-
        Les deux droites partent de `T_int`. La pente passe de {(T_1 - T_int)/e in K/m} à
        {(T_2 - T_int)/e in K/m}.
      en: >-
        Both lines start from `T_int`. The slope goes from {(T_1 - T_int)/e in K/m} to
        {(T_2 - T_int)/e in K/m}.
  - id: 1f
    prompt:
      fr: Comment passe-t-on de l’un à l’autre ?
      en: How does one turn into the other?
    options:
      - text:
          fr: Par des courbes concaves (bombées vers le haut), le côté extérieur refroidissant d’abord.
          en: Through concave curves (bulging upwards), with the outer side cooling first.
        right: true
      - text:
          fr: Par des courbes convexes (creusées vers le bas), le côté intérieur refroidissant d’abord.
          en: Through convex curves (sagging downwards), with the inner side cooling first.
        feedback:
          fr: Reliez le signe de la courbure à celui de `diff(T, t)`.
          en: Relate the sign of the curvature to that of `diff(T, t)`.
      - text:
          fr: Par des droites qui pivotent peu à peu.
          en: Through straight lines that slowly swing round.
        feedback:
          fr: Un profil sans courbure n’évolue pas.
          en: A profile with no curvature does not change.
      - text:
          fr: Par des oscillations amorties autour du profil final.
          en: Through damped oscillations about the final profile.
        feedback:
          fr: L’équation est du premier ordre en temps. Ses modes décroissent sans osciller.
          en: The equation is of first order in time. Its modes decay without oscillating.
    solution:
      fr: >-
        Le mur refroidit partout, donc sa dérivée seconde est négative. Le froid progresse depuis
        l’extérieur, et le mode le plus lent s’éteint avec la constante de temps
        {wall_mode_time(e, 1, D) in h}.
      en: >-
        The wall cools everywhere, so its second derivative is negative. The cold spreads in from
        outside, and the slowest mode dies out with the time constant
        {wall_mode_time(e, 1, D) in h}.
    plots:
      - caption: {fr: Profils successifs dans le mur, en: Successive profiles in the wall}
        x: x
        to: e
        x_in: cm
        in: °C
        y_name: T
        y:
          - {y: "slab_profile(x, e, T_int, T_1)", label: t < 0}
          - {y: &exact "wall_step_temperature(x, t, e, D, T_int, T_1, T_2)", at: {t: 1 h}, label: t = 1 h}
          - {y: *exact, at: {t: 4 h}, label: t = 4 h}
          - {y: "slab_profile(x, e, T_int, T_2)", label: t → ∞}
  - id: 2a
    prompt:
      fr: >-
        Les nœuds sont numérotés de `0`, sur la face intérieure, à `N`, sur la face extérieure.
        Exprimer le pas d’espace `Delta_x`.
      en: >-
        The nodes are numbered from `0`, on the inner face, to `N`, on the outer face. Express the
        space step `Delta_x`.
    kind: formula+number
    points: 0.5
    expected: Delta_x = grid_step(e, N)
    in: cm
    mistakes:
      - answer: grid_step(e, N + 1)
        feedback: &fence
          fr: Comptez les intervalles, et non les nœuds.
          en: Count the intervals, not the nodes.
      - {answer: "grid_step(e, N - 1)", feedback: *fence}
    solution:
      fr: Les `N + 1` nœuds délimitent `N` intervalles.
      en: The `N + 1` nodes bound `N` intervals.
  - id: 2b
    prompt:
      fr: Exprimer l’abscisse `x_i` du nœud numéro `i`.
      en: Express the position `x_i` of node number `i`.
    variables:
      i: {domain: integer}
    points: 0.5
    expected: x_i = node_position(i, Delta_x)
    mistakes:
      - answer: node_position(i - 1, Delta_x)
        feedback: {fr: La numérotation commence à zéro., en: The numbering starts from zero.}
    solution:
      fr: Le nœud `i` est à `i` pas de la face intérieure.
      en: Node `i` is `i` steps from the inner face.
  - id: 2c
    prompt:
      fr: >-
        On discrétise l’équation par la méthode d’Euler explicite en temps, et par une différence
        centrée en espace. À une date donnée, un nœud interne est à `T_c`, et ses voisins de gauche
        et de droite à `T_l` et `T_r`. Exprimer sa température `T_new` un pas de temps plus tard, à
        l’aide d’un seul paramètre sans dimension `r`, qui est le coefficient de `T_l`.
      en: >-
        The equation is discretised by the explicit Euler method in time, and a centred difference
        in space. At some time an inner node is at `T_c`, and its left and right neighbours at `T_l`
        and `T_r`. Express its temperature `T_new` one time step later, using a single dimensionless
        parameter `r`, which is the coefficient of `T_l`.
    variables: {T_l: K, T_c: K, T_r: K, r: "1"}
    points: 2
    expected: T_new = scheme_update(T_l, T_c, T_r, r)
    mistakes:
      - answer: scheme_update(T_l, T_c, T_r, r) - T_c
        feedback:
          fr: C’est la variation pendant un pas. On demande la nouvelle température.
          en: That is the change over one step. The new temperature is asked for.
      - answer: scheme_update(T_l, T_c, T_r, r) + r*T_c
        feedback:
          fr: Un mur de température uniforme doit le rester. Vérifiez la dérivée seconde.
          en: A wall at a uniform temperature must stay so. Check the second derivative.
    working:
      lines: optional
      model: false
      laws:
        - law: (T_new - T_c)/Delta_t = D*(T_l - 2*T_c + T_r)/Delta_x^2
          label: {fr: équation discrétisée, en: discretised equation}
        - law: r = scheme_ratio(D, Delta_t, Delta_x)
          label: {fr: relation de définition, en: defining relation}
    solution:
      fr: >-
        La dérivée en temps devient un taux d’accroissement. La dérivée seconde devient la
        différence des pentes de part et d’autre du nœud, divisée par le pas :
        `(T_new - T_c)/Delta_t = D*((T_r - T_c)/Delta_x - (T_c - T_l)/Delta_x)/Delta_x`. Donc
        `T_new - T_c = r*(T_l - 2*T_c + T_r)`, avec `r = D*Delta_t/Delta_x^2`.
      en: >-
        The time derivative becomes a rate of change. The second derivative becomes the difference
        between the slopes on either side of the node, divided by the step:
        `(T_new - T_c)/Delta_t = D*((T_r - T_c)/Delta_x - (T_c - T_l)/Delta_x)/Delta_x`. So
        `T_new - T_c = r*(T_l - 2*T_c + T_r)`, with `r = D*Delta_t/Delta_x^2`.
  - id: 2c-bis
    prompt: {fr: Exprimer le paramètre `r`., en: Express the parameter `r`.}
    kind: formula+number
    expected: r = scheme_ratio(D, Delta_t, Delta_x)
    solution:
      fr: Il compare le pas de temps à la durée de diffusion sur un pas d’espace.
      en: It compares the time step with the diffusion time over one space step.
  - id: 2d
    prompt:
      fr: >-
        Le programme range les températures, en °C, dans un tableau dont la ligne `k` correspond à
        la date `k*Delta_t` et la colonne `i` au nœud `i`. Il le remplit d’abord de zéros. Il écrit
        ensuite dans la ligne `k = 0` le profil d’avant la chute, face extérieure comprise, et dans
        les autres lignes les seules conditions aux limites. Donner le contenu de ces cases avant
        tout autre calcul, à 0,05 °C près et avec l’unité.
      en: >-
        The program keeps the temperatures, in °C, in an array whose row `k` is the time `k*Delta_t`
        and whose column `i` is node `i`. It first fills the array with zeros. It then writes in row
        `k = 0` the profile before the drop, outer face included, and in the other rows only the
        boundary conditions. Give these entries before anything else is computed, to within 0.05 °C
        and with their unit.
    variables:
      k: {domain: integer}
    points: 2
    rows: ["`k = 0`", "`k >= 1`"]
    columns: ["`i = 0`", "`i = 1`", "`i = N/2`", "`i = N`"]
    each: {kind: number, in: °C, tolerance: 0.05 K}
    cells:
      - T_int
      - slab_profile(Delta_x, e, T_int, T_1)
      - slab_profile(e/2, e, T_int, T_1)
      - T_1
      - T_int
      - 0 °C
      - 0 °C
      - T_2
    solution:
      fr: >-
        La première ligne échantillonne le profil affine initial. Dans les suivantes, seules les
        deux faces sont connues ; les zéros attendent d’être remplacés.
      en: >-
        The first row samples the straight starting profile. In the later rows only the two faces
        are known; the zeros are waiting to be replaced.
  - id: 2e
    prompt:
      fr: >-
        Le schéma est stable si aucune des trois anciennes températures n’a un poids négatif dans la
        nouvelle. Traduire cette condition par une inégalité sur `r`.
      en: >-
        The scheme is stable if none of the three old temperatures has a negative weight in the new
        one. Write this condition as an inequality on `r`.
    kind: inequality
    variables: {r: "1"}
    expected: scheme_stability(r)
    mistakes:
      - answer: r < 1
        feedback:
          fr: Le nœud échange avec deux voisins. Regardez le poids de `T_c`.
          en: The node exchanges heat with two neighbours. Look at the weight of `T_c`.
    solution:
      fr: >-
        Seul le poids `1 - 2*r` peut devenir négatif. Tant qu’il ne l’est pas, la nouvelle valeur
        est une moyenne des anciennes, et aucune erreur ne peut croître.
      en: >-
        Only the weight `1 - 2*r` can turn negative. As long as it does not, the new value is a mean
        of the old ones, and no error can grow.
  - id: 2e-bis
    prompt:
      fr: Calculer le plus grand pas de temps qu’autorise cette condition.
      en: Work out the longest time step that this condition allows.
    kind: number
    expected: scheme_time_limit(Delta_x, D)
    in: s
    solution:
      fr: >-
        Le pas choisi convient. Diviser le pas d’espace par deux obligerait à diviser cette limite
        par quatre.
      en: The chosen step is short enough. Halving the space step would divide this limit by four.
  - id: 2f
    prompt:
      fr: >-
        Chaque ligne se déduit de la précédente ; la ligne `k = 0` se termine encore par `T_1`.
        Calculer à la main ces températures, à 0,05 °C près et avec l’unité.
      en: >-
        Each row is computed from the one before; row `k = 0` still ends with `T_1`. Work out these
        temperatures by hand, to within 0.05 °C and with their unit.
    points: 3
    rows: ["`k = 1`", "`k = 2`", "`k = 3`"]
    columns: ["`i = N - 3`", "`i = N - 2`", "`i = N - 1`"]
    each: {kind: number, in: °C, tolerance: 0.05 K}
    cells:
      - scheme_temperature(N - 3, 1, N, r, T_int, T_1, T_2)
      - scheme_temperature(N - 2, 1, N, r, T_int, T_1, T_2)
      - scheme_temperature(N - 1, 1, N, r, T_int, T_1, T_2)
      - scheme_temperature(N - 3, 2, N, r, T_int, T_1, T_2)
      - scheme_temperature(N - 2, 2, N, r, T_int, T_1, T_2)
      - scheme_temperature(N - 1, 2, N, r, T_int, T_1, T_2)
      - scheme_temperature(N - 3, 3, N, r, T_int, T_1, T_2)
      - scheme_temperature(N - 2, 3, N, r, T_int, T_1, T_2)
      - scheme_temperature(N - 1, 3, N, r, T_int, T_1, T_2)
    solution:
      fr: >-
        Le schéma laisse un profil affine inchangé, donc aucun nœud interne ne bouge au premier pas.
        Le froid gagne ensuite un nœud par pas, à partir de la face extérieure.
      en: >-
        The scheme leaves a straight profile unchanged, so no inner node moves in the first step.
        The cold then gains one node per step, starting from the outer face.
  - id: 2f-bis
    prompt:
      fr: >-
        Programmer le schéma, en Python ou dans un tableur. Quelle température donne-t-il au milieu
        du mur à la ligne `k = 18`, à 0,05 °C près ?
      en: >-
        Program the scheme, in Python or in a spreadsheet. What temperature does it give in the
        middle of the wall in row `k = 18`, to within 0.05 °C?
    kind: number
    points: 2
    expected: scheme_temperature(N/2, 18, N, r, T_int, T_1, T_2)
    in: °C
    tolerance: 0.05 K
    mistakes:
      - answer: scheme_temperature(N/2, 19, N, r, T_int, T_1, T_2)
        feedback:
          fr: Vous avez un pas d’avance. La face extérieure ne passe à `T_2` qu’à la ligne `k = 1`.
          en: You are one step ahead. The outer face changes to `T_2` only in row `k = 1`.
    solution:
      fr: >-
        À cette date, {18*Delta_t in h}, la solution exacte vaut
        {wall_step_temperature(e/2, 18*Delta_t, e, D, T_int, T_1, T_2) in °C}. Même grossière, la
        grille en est proche.
      en: >-
        At that time, {18*Delta_t in h}, the exact solution is
        {wall_step_temperature(e/2, 18*Delta_t, e, D, T_int, T_1, T_2) in °C}. Coarse as it is, the
        grid comes close.
    plots:
      - caption:
          fr: Température du milieu du mur, pas à pas
          en: Temperature in the middle of the wall, step by step
        x: k
        to: 72
        y: scheme_temperature(N/2, k, N, r, T_int, T_1, T_2)
        y_name: T
        in: °C
  - id: 3a
    edition: 2
    prompt:
      fr: >-
        Tracer le profil de température dans le mur juste avant la chute.
      en: >-
        Draw the temperature profile through the wall just before the drop.
    points: 1
    sketch:
      x: x
      to: e
      x_in: cm
      y: slab_profile(x, e, T_int, T_1)
      y_name: T
      in: °C
    solution:
      fr: >-
        Le régime est stationnaire, donc la dérivée seconde est nulle et le profil est un segment.
        Les faces fixent ses extrémités : `T_int` en `x = 0`, et `T_1` en `x = e`.
      en: >-
        The state is steady, so the second derivative is zero and the profile is a straight line.
        The faces fix its ends: `T_int` at `x = 0`, and `T_1` at `x = e`.
  - id: 3b
    edition: 2
    prompt:
      fr: >-
        Tracer le profil très longtemps après la chute.
      en: >-
        Draw the profile a very long time after the drop.
    points: 1
    sketch:
      x: x
      to: e
      x_in: cm
      y: slab_profile(x, e, T_int, T_2)
      y_name: T
      in: °C
      levels: [T_int, T_1, T_2]
    solution:
      fr: >-
        Le régime est de nouveau stationnaire : c’est encore un segment. Il part toujours de
        `T_int`, mais aboutit à `T_2`. Sa pente plus forte traduit des pertes plus grandes.
      en: >-
        The state is steady again, so this too is a straight line. It still starts from `T_int`, but
        ends at `T_2`. Its steeper slope means greater losses.
  - id: 3c
    edition: 2
    prompt:
      fr: >-
        Tracer l’allure du profil à un instant intermédiaire, quand le refroidissement atteint le
        milieu du mur.
      en: >-
        Sketch the profile at a time in between, when the cooling reaches the middle of the wall.
    points: 2
    sketch:
      x: x
      to: e
      x_in: cm
      y: wall_step_temperature(x, e^2/(30*D), e, D, T_int, T_1, T_2)
      y_name: T
      in: °C
      levels: [T_int, T_1, T_2]
    solution:
      fr: >-
        Les faces sont déjà à `T_int` et `T_2`. Près de la pièce, rien n’a encore changé : la courbe
        suit l’ancien segment. Elle plonge ensuite vers `T_2`. Comme le mur refroidit partout,
        `diff(T, t)` est négative, et l’équation de la chaleur donne le même signe à
        `diff(T, x, 2)` : la courbe est concave.
      en: >-
        The faces are already at `T_int` and `T_2`. Near the room nothing has changed yet, and the
        curve follows the old line. It then dives towards `T_2`. The wall is cooling everywhere, so
        `diff(T, t)` is negative, and the heat equation gives `diff(T, x, 2)` the same sign: the
        curve is concave.
  - id: 4
    edition: 2
    prompt:
      fr: >-
        On isole parfaitement la face extérieure. Son nœud, à `T_c`, représente une tranche
        d’épaisseur `Delta_x/2`, qui n’échange qu’avec le nœud voisin, à `T_l`. Par un bilan
        d’énergie pendant `Delta_t`, établir sa température `T_b` un pas de temps plus tard, à
        l’aide de `r`. Rédiger le calcul, en exprimant d’abord la densité de flux `j` qu’il reçoit.
      en: >-
        The outer face is now perfectly insulated. Its node, at `T_c`, stands for a slice of
        thickness `Delta_x/2`, which exchanges only with the next node, at `T_l`. From an energy
        balance during `Delta_t`, derive its temperature `T_b` one time step later, in terms of `r`.
        Show your working, and start by expressing the flux density `j` that it receives.
    expected: T_b = T_c + 2*r*(T_l - T_c)
    points: 2
    working:
      lines: required
      unknowns:
        S:
          unit: m^2
          label: {fr: aire du mur, en: area of the wall}
        j:
          unit: W/m^2
          domain: real
          label: {fr: densité de flux reçue du nœud voisin, en: heat flux density received from the next node}
      laws:
        - law: rho*c*Delta_x/2*(T_b - T_c) = j*Delta_t
          label: {fr: bilan d’énergie, en: energy balance}
        - law: j = lambda*(T_l - T_c)/Delta_x
          label: {fr: loi de Fourier, en: Fourier's law}
    solution:
      fr: >-
        La demi-tranche stocke tout ce qu’elle reçoit :
        `rho*c*S*Delta_x/2*(T_b - T_c) = j*S*Delta_t`. Entre les deux nœuds, la loi de Fourier
        devient `j = lambda*(T_l - T_c)/Delta_x`. Donc
        `T_b - T_c = 2*D*Delta_t*(T_l - T_c)/Delta_x^2`, où l’on reconnaît `r`.
      en: >-
        The half slice stores all that it receives: `rho*c*S*Delta_x/2*(T_b - T_c) = j*S*Delta_t`.
        Between the two nodes, Fourier's law becomes `j = lambda*(T_l - T_c)/Delta_x`. So
        `T_b - T_c = 2*D*Delta_t*(T_l - T_c)/Delta_x^2`, in which we recognise `r`.
