level: year-2
minutes: 45
skills: [balances, differential-equations, sketching]
title: {fr: Plaque chauffée par un courant, en: A plate heated by a current}
statement:
  fr: |
    Une plaque en {metal} occupe l’espace entre les plans `x = 0` et `x = e`. Sa longueur `L` et sa
    largeur `l` sont très grandes devant `e`, et on néglige les effets de bord. Un courant continu
    de densité uniforme `J_0` la parcourt dans le sens de la longueur.

    Chacune des deux grandes faces, à la température `T_0`, cède à l’air la puissance
    `h*(T_0 - T_air)` par unité de surface. Le régime est stationnaire, et on note `T(x)` la
    température dans la plaque.
  en: |
    A plate of {metal} fills the space between the planes `x = 0` and `x = e`. Its length `L` and
    width `l` are much larger than `e`, and edge effects are ignored. A direct current of uniform
    density `J_0` runs along its length.

    Each of the two large faces, at the temperature `T_0`, gives the air a power `h*(T_0 - T_air)`
    per unit area. The state is steady, and `T(x)` is the temperature in the plate.
diagram:
  alt:
    fr: Une plaque de longueur `L`, de largeur `l` et d’épaisseur `e` selon `x`. Le courant suit la longueur.
    en: A plate of length `L`, width `l` and thickness `e` along `x`. The current runs along the length.
  svg: |
    <svg viewBox="0 0 460 185" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M70 105h260v28H70z" fill="#d9dde2"/>
        <path d="M70 105l75-55h260l-75 55z" fill="#eceff2"/>
        <path d="M330 105l75-55v28l-75 55z" fill="#c3c9d1"/>
        <path d="M45 133h10m-10-28h10"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M50 150V45" marker-end="url(#tip)"/>
        <path d="M190 82h95" marker-end="url(#tip)"/>
      </g>
      <text x="35" y="138" font-style="normal">0</text>
      <text x="35" y="110">e</text>
      <text x="50" y="36">x</text>
      <text x="235" y="72">J<tspan dy="4" font-size="11" font-style="normal">0</tspan></text>
      <text x="200" y="153">L</text>
      <text x="380" y="120">l</text>
      <text x="270" y="30">T<tspan dy="4" font-size="11">air</tspan></text>
      <text x="270" y="172">T<tspan dy="4" font-size="11">air</tspan></text>
      <text x="200" y="124">σ,λ</text>
    </svg>
data:
  J_0: 1.0e6 A/m^2 from 0.6e6 to 1.6e6 by 0.1e6
  sigma:
    value: 1.4e6 S/m
    label: {fr: conductivité électrique, en: electrical conductivity}
  lambda:
    value: 15 W/(m*K)
    label: {fr: conductivité thermique, en: thermal conductivity}
  h: 50 W/(m^2*K) from 40 to 150 by 10
  e: 10 mm from 6 to 14
  l: 10 cm from 10 to 20 by 2
  L: 50 cm from 40 to 100 by 10
  T_air: 20 °C from 15 to 25
together:
  metal:
    - {label: {fr: acier inoxydable, en: stainless steel}, sigma: 1.4e6, lambda: 15}
    - {label: {fr: nichrome, en: nichrome}, sigma: 0.9e6, lambda: 11}
    - {label: {fr: alliage de titane, en: titanium alloy}, sigma: 0.6e6, lambda: 7}
variables:
  x: m
  T: {unit: K, of: x}
assume:
  - x < e
constraints:
  - l >= 10*e
  - T_max < 99 °C
  - T_max - T_0 >= 0.8 K
questions:
  - id: 1a
    prompt:
      fr: Exprimer l’intensité `I` du courant.
      en: Express the current `I`.
    kind: formula+number
    expected: I = total_current(J_0, l*e)
    mistakes:
      - answer: total_current(J_0, L*l)
        feedback:
          fr: Le courant ne traverse pas les grandes faces. Prenez la section perpendiculaire à sa direction.
          en: The current does not cross the large faces. Take the section at right angles to it.
      - answer: total_current(J_0, L*e)
        feedback:
          fr: Le courant suit la longueur, qui n’est donc pas un côté de la section traversée.
          en: The current runs along the length, which is therefore not a side of the section it crosses.
    solution:
      fr: L’intensité est le flux de la densité de courant à travers la section de côtés `l` et `e`.
      en: The current is the flux of the current density through the section of sides `l` and `e`.
  - id: 1b
    prompt:
      fr: Exprimer la puissance `P_J` dissipée par effet Joule par unité de volume.
      en: Express the Joule power `P_J` released per unit volume.
    kind: formula+number
    expected: P_J = joule_density(J_0, sigma)
    solution:
      fr: C’est le produit de la densité de courant par le champ électrique, que donne la loi d’Ohm locale.
      en: It is the current density times the electric field, which the local form of Ohm's law gives.
  - id: 2
    prompt:
      fr: Par un bilan sur toute la plaque, exprimer la température `T_0` des faces.
      en: From a balance on the whole plate, express the temperature `T_0` of the faces.
    kind: formula+number
    expected: T_0 = cooled_surface_temperature(slab_source_flux(e/2, P_J), h, T_air)
    in: °C
    tolerance: 0.6 K
    mistakes:
      - answer: cooled_surface_temperature(slab_source_flux(e, P_J), h, T_air)
        feedback:
          fr: La plaque se refroidit par ses deux faces.
          en: The plate is cooled on both faces.
    working:
      lines: optional
      model: false
      unknowns:
        Phi:
          unit: W
          label: {fr: puissance cédée à l’air par les deux faces, en: power lost to the air by the two faces}
        j:
          unit: W/m^2
          label: {fr: densité de flux sortant d’une face, en: heat flux density out of a face}
      laws:
        - law: Phi = P_J*L*l*e
          label: {fr: bilan d’énergie, en: energy balance}
        - law: Phi = 2*L*l*j
          label: {fr: flux et densité de flux, en: flow and flux density}
        - law: j = h*(T_0 - T_air)
          label: {fr: loi de Newton, en: Newton's law of cooling}
    solution:
      fr: >-
        En régime stationnaire, l’air emporte toute la puissance dissipée dans le volume :
        `Phi = P_J*L*l*e`. Elle sort par les deux faces, `Phi = 2*L*l*j`, selon la loi de Newton,
        `j = h*(T_0 - T_air)`. Donc `2*h*(T_0 - T_air) = P_J*e`.
      en: >-
        In a steady state, the air carries off all the power dissipated in the volume:
        `Phi = P_J*L*l*e`. It leaves through both faces, `Phi = 2*L*l*j`, by Newton's law,
        `j = h*(T_0 - T_air)`. So `2*h*(T_0 - T_air) = P_J*e`.
  - id: 3
    prompt:
      fr: Établir l’équation différentielle vérifiée par `T(x)`.
      en: Find the differential equation that `T(x)` obeys.
    kind: equation
    points: 2
    expected: steady_equation(T, x, lambda, P_J)
    mistakes:
      - answer: steady_equation(T, x, lambda, -P_J)
        feedback:
          fr: "Vérifiez le signe : l’effet Joule apporte de l’énergie à chaque tranche."
          en: "Check the sign: Joule heating brings energy to each slice."
    working:
      lines: optional
      laws:
        - law: S = L*l
          label: {fr: aire, en: area}
      solution:
        - j = P_J*(x - e/2)
        - T = heated_plate_profile(x, e, P_J, lambda, T_0)
    solution:
      fr: >-
        Une tranche parallèle aux grandes faces évacue toute la puissance qu’y dissipe le courant :
        `L*l*j(x + dx) - L*l*j(x) = P_J*L*l*dx`, soit `diff(j, x) = P_J`. On y reporte la loi de
        Fourier, `j = -lambda*diff(T, x)`.
      en: >-
        A slice parallel to the large faces gives off all the power that the current dissipates in
        it: `L*l*j(x + dx) - L*l*j(x) = P_J*L*l*dx`, that is `diff(j, x) = P_J`. Put in Fourier's
        law, `j = -lambda*diff(T, x)`.
  - id: 4a
    prompt:
      fr: Exprimer `T(x)`.
      en: Express `T(x)`.
    expected: T = heated_plate_profile(x, e, P_J, lambda, T_0)
    points: 2
    mistakes:
      - answer: heated_plate_profile(x, e, 2*P_J, lambda, T_0)
        feedback:
          fr: Un facteur s’est perdu dans la seconde intégration.
          en: A factor was lost in the second integration.
      - answer: heated_plate_profile(x, e, P_J, lambda, T_air)
        feedback:
          fr: Les faces ne sont pas à la température de l’air.
          en: The faces are not at the temperature of the air.
      - answer: heated_slab_profile(x, e/2, P_J, lambda, T_0)
        feedback:
          fr: L’origine des `x` est sur une face, pas au milieu de la plaque.
          en: The origin of `x` is on a face, not in the middle of the plate.
    working: optional
    solution:
      fr: >-
        On intègre deux fois `lambda*diff(T, x, 2) = -P_J`, ce qui donne
        `T = -P_J*x^2/(2*lambda) + A*x + B`. Les deux faces sont à la même température :
        `T(0) = T_0` impose `B = T_0`, puis `T(e) = T_0` impose `A = P_J*e/(2*lambda)`.
      en: >-
        Integrate twice `lambda*diff(T, x, 2) = -P_J`, which gives
        `T = -P_J*x^2/(2*lambda) + A*x + B`. Both faces are at the same temperature: `T(0) = T_0`
        requires `B = T_0`, and then `T(e) = T_0` requires `A = P_J*e/(2*lambda)`.
    plots:
      - caption: {fr: Température dans l’épaisseur de la plaque, en: Temperature across the plate}
        x: x
        to: e
        x_in: mm
        y: T
        in: °C
  - id: 4b
    prompt:
      fr: Exprimer la température maximale `T_max` dans la plaque.
      en: Express the highest temperature `T_max` in the plate.
    kind: formula+number
    expected: T_max = value_at(T, x, e/2)
    in: °C
    tolerance: 0.3 K
    number:
      prompt:
        fr: Calculer `T_max` au dixième de degré, en gardant quatre chiffres dans les calculs intermédiaires.
        en: Calculate `T_max` to a tenth of a degree, keeping four figures in intermediate results.
    mistakes:
      - answer: T_0
        feedback:
          fr: C’est la température des faces. L’intérieur est un peu plus chaud.
          en: That is the temperature of the faces. The inside is a little warmer.
      - answer: heated_slab_profile(0, e, P_J, lambda, T_0)
        feedback:
          fr: Du point le plus chaud à une face, la chaleur ne parcourt pas toute l’épaisseur.
          en: From the hottest point to a face, heat does not cross the whole thickness.
    solution:
      fr: "Le maximum est dans le plan médian. Il ne dépasse `T_0` que de {T_max - T_0 in K} : c’est l’échange avec l’air qui limite le refroidissement."
      en: "The peak is in the mid-plane. It exceeds `T_0` by only {T_max - T_0 in K}: it is the exchange with the air that limits the cooling."
  - id: 4c
    prompt:
      fr: Décrire l’allure de la température dans la plaque et à son voisinage, puis l’influence de `J_0`, `h`, `lambda` et `sigma` sur `T_max`.
      en: Describe the shape of the temperature in and around the plate, and how `J_0`, `h`, `lambda` and `sigma` affect `T_max`.
    kind: text
    expected:
      fr: Le profil est une parabole symétrique, avec un saut de `T_0` à `T_air` sur chaque face. Le maximum croît avec `J_0`, et décroît quand `h`, `lambda` ou `sigma` augmente.
      en: The profile is a symmetric parabola, with a jump from `T_0` to `T_air` at each face. The peak rises with `J_0`, and falls as `h`, `lambda` or `sigma` grows.
  - id: 5
    prompt:
      fr: Exprimer le flux thermique `Phi` à travers le plan d’abscisse `x`, compté positivement vers les `x` croissants.
      en: Express the heat flow `Phi` through the plane at `x`, counted as positive towards increasing `x`.
    expected: Phi = L*l*slab_source_flux(x - e/2, P_J)
    mistakes:
      - answer: 2*L*l*slab_source_flux(x - e/2, P_J)
        feedback:
          fr: Avec ce flux, chaque face évacuerait à elle seule toute la puissance dissipée.
          en: With this flow, each face alone would remove all the power released.
      - answer: L*l*slab_source_flux(x, P_J)
        feedback:
          fr: De la chaleur sort aussi par la face `x = 0`.
          en: Heat leaves through the face `x = 0` too.
    solution:
      fr: On applique la loi de Fourier au profil. Le flux est nul au milieu, et chaque face évacue la moitié de la puissance.
      en: Apply Fourier's law to the profile. The flow vanishes in the middle, and each face removes half of the power.
  - id: 6
    edition: 2
    prompt:
      fr: >-
        Tracer l’allure de `T(x)` dans la plaque et dans l’air de part et d’autre. L’échelle
        verticale est libre : exagérez les variations dans la plaque.
      en: >-
        Sketch `T(x)` in the plate and in the air on both sides. The vertical scale is free:
        exaggerate what happens inside the plate.
    points: 2
    sketch:
      x: x
      from: -e/2
      to: 3*e/2
      x_in: mm
      y_name: T
      graduated: false
      levels: [T_air, T_0]
      y:
        - {y: T_air, to: 0}
        - {y: T_0 + (T - T_0)*(T_0 - T_air)/(T_max - T_0), from: 0, to: e}
        - {y: T_air, from: e}
    solution:
      fr: >-
        L’air reste à `T_air`, et les deux faces sont à `T_0` : le modèle de Newton concentre cet
        écart en un saut. Entre les faces, la source uniforme donne une dérivée seconde constante et
        négative, donc un arc de parabole concave. Les deux faces jouant le même rôle, son sommet
        est en `x = e/2`. Il est très exagéré ici : sa hauteur réelle est {T_max - T_0 in K}.
      en: >-
        The air stays at `T_air`, and both faces are at `T_0`: Newton's model turns that difference
        into a jump. Between the faces, the uniform source makes the second derivative constant and
        negative, which gives a concave parabolic arc. The two faces play the same part, so its top
        is at `x = e/2`. It is much exaggerated here: its true height is {T_max - T_0 in K}.
