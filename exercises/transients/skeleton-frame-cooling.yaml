level: year-2
minutes: 85
skills: [balances, differential-equations, estimates]
title: {fr: Refroidissement du cadre d’un skeleton, en: Cooling the frame of a skeleton sled}
statement:
  fr: |
    Un skeleton et son pilote, de masse totale `m`, franchissent l’arrivée à la vitesse `v_0`. Un
    frein magnétique les arrête en une dizaine de secondes, sur une piste horizontale. Toute leur
    énergie cinétique est dissipée dans un cadre rectangulaire de côtés `L` et `l`, fait d’une tige
    de cuivre à section circulaire d’aire `s`.

    Le cadre, à la température `T_c`, refroidit ensuite dans l’air à `T_0`. Toute surface au contact
    de l’air lui cède, par unité d’aire, une puissance égale à `h` fois leur écart de température.
    On néglige l’effet des coins.
  en: |
    A skeleton sled and its rider, of total mass `m`, cross the finish line at the speed `v_0`. A
    magnetic brake stops them in about ten seconds, on a level track. All their kinetic energy is
    dissipated in a rectangular frame of sides `L` and `l`, made of a round copper rod whose section
    has the area `s`.

    The frame, at the temperature `T_c`, then cools in air at `T_0`. Any surface that touches the
    air gives it, per unit area, a power equal to `h` times their temperature difference. The
    corners are ignored.
diagram:
  alt:
    fr: Le cadre de côtés `L` et `l`. À côté, la section de la tige, de rayon `a`, dans un manchon de rayon extérieur $b$.
    en: The frame of sides `L` and `l`. Beside it, the section of the rod, of radius `a`, in a sleeve of outer radius $b$.
  svg: |
    <svg viewBox="0 0 480 185" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <path d="M35 30h200v120H35z" fill="#ebbfaa"/>
        <path d="M44 39h182v102H44z" fill="#ffffff"/>
        <circle cx="365" cy="92" r="72" fill="#f6e7a8"/>
        <circle cx="365" cy="92" r="38" fill="#ebbfaa"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M365 92h38" marker-end="url(#tip)"/>
        <path d="M365 92 329 30" marker-end="url(#tip)"/>
      </g>
      <text x="135" y="171">L</text>
      <text x="20" y="95">l</text>
      <text x="384" y="86">a</text>
      <text x="352" y="46">b</text>
      <text x="360" y="116">T<tspan dy="4" font-size="11">c</tspan></text>
      <text x="365" y="152">λ<tspan dy="4" font-size="11">is</tspan></text>
      <text x="452" y="35">T<tspan dy="4" font-size="11" font-style="normal">0</tspan></text>
    </svg>
data:
  m: 100 kg from 90 to 120 by 5
  v_0: 30 m/s from 24 to 36
  L: 0.5 m from 0.4 to 0.7
  l: 0.3 m from 0.20 to 0.35 by 0.05
  s: 1.0 cm^2 from 0.8 to 1.6
  mu:
    value: 8900 kg/m^3
    label: {fr: masse volumique du cuivre, en: density of copper}
  c:
    value: 390 J/(kg*K)
    label: {fr: capacité thermique massique du cuivre, en: specific heat capacity of copper}
  lambda:
    value: 390 W/(m*K)
    label: {fr: conductivité thermique du cuivre, en: thermal conductivity of copper}
  h: 10 W/(m^2*K) from 8 to 14
  lambda_is:
    value: 0.10 W/(m*K) from 0.10 to 0.20 by 0.02
    label: {fr: conductivité thermique du manchon, en: thermal conductivity of the sleeve}
variables:
  t: s
  d: m
  r: m
  x: "1"
  T_0: K
  T_c: {unit: K, of: t}
  P: W/m
constraints:
  - 1.6 < x_m < 4
  - tau < tau_r/100
  - biot_number(h, a, lambda) < 0.1
questions:
  - id: 1a
    prompt:
      fr: |
        Dans cette question seulement, `x` est une abscisse. Établir l’équation vérifiée par la
        température `T(x, t)` du cuivre, pour une conduction selon `x`, sans source ni perte
        latérale.
      en: |
        In this question only, `x` is a position. Find the equation for the temperature `T(x, t)` of
        the copper, with conduction along `x`, no source and no side loss.
    variables:
      x: m
      T: {unit: K, of: [x, t]}
    kind: equation
    points: 2
    expected: heat_equation(T, x, t, mu, c, lambda, 0)
    mistakes:
      - answer: heat_equation(T, x, t, mu, c, -lambda, 0)
        feedback:
          fr: Vérifiez le signe de la loi de Fourier.
          en: Check the sign in Fourier's law.
    working:
      lines: optional
      laws:
        - law: S = s
          label: {fr: aire, en: area}
    solution:
      fr: >-
        Sans source ni perte latérale, une tranche de section `S` n’échange que par ses faces :
        `mu*c*S*dx*diff(T, t) = S*j(x, t) - S*j(x + dx, t)`. Ainsi `mu*c*diff(T, t) = -diff(j, x)`,
        où la loi de Fourier donne `j = -lambda*diff(T, x)`.
      en: >-
        With no source and no loss through the side, a slice of section `S` exchanges through its
        faces alone: `mu*c*S*dx*diff(T, t) = S*j(x, t) - S*j(x + dx, t)`. So
        `mu*c*diff(T, t) = -diff(j, x)`, where Fourier's law gives `j = -lambda*diff(T, x)`.
  - id: 1b
    prompt:
      fr: En déduire l’ordre de grandeur `tau_d` de la durée de diffusion sur une distance `d`.
      en: Deduce the order of magnitude `tau_d` of the time of diffusion over a distance `d`.
    expected: tau_d = diffusion_time(d, diffusivity(lambda, mu, c))
    up_to: factor
    solution:
      fr: On remplace chaque dérivée par un rapport d’échelles.
      en: Replace each derivative by a ratio of scales.
  - id: 2a
    prompt:
      fr: Calculer le rayon `a` de la tige.
      en: Calculate the radius `a` of the rod.
    kind: number
    expected: a = disc_radius(s)
    in: mm
    mistakes:
      - answer: 2*disc_radius(s)
        feedback:
          fr: C’est le diamètre.
          en: That is the diameter.
    solution:
      fr: La section est un disque d’aire `s`.
      en: The section is a disc of area `s`.
  - id: 2b
    prompt:
      fr: Exprimer la durée `tau` de la diffusion sur un rayon de la tige, avec un facteur numérique égal à 1 dans `tau_d`.
      en: Express the time `tau` of diffusion over one radius of the rod, with a numerical factor of 1 in `tau_d`.
    kind: formula+number
    expected: tau = diffusion_time(a, diffusivity(lambda, mu, c))
    mistakes:
      - answer: diffusion_time(2*a, diffusivity(lambda, mu, c))
        feedback:
          fr: On demande la durée sur un rayon, pas sur un diamètre.
          en: The time over a radius is asked for, not over a diameter.
    solution:
      fr: On prend `d = a` dans la durée de diffusion.
      en: Take `d = a` in the diffusion time.
  - id: 2c
    prompt:
      fr: Pendant le freinage, peut-on considérer la température comme uniforme dans une section de la tige ?
      en: During braking, can the temperature be taken as uniform over a section of the rod?
    options:
      - text:
          fr: Oui, la diffusion est bien plus rapide que le freinage
          en: Yes, diffusion is much faster than the braking
        right: tau < 3 s
      - text: {fr: "Non, la diffusion n’est pas assez rapide", en: "No, diffusion is not fast enough"}
        right: tau >= 3 s
      - text:
          fr: Oui, la diffusion est bien plus lente que le freinage
          en: Yes, diffusion is much slower than the braking
    solution:
      fr: Les écarts s’effacent en {tau=}, bien moins que la dizaine de secondes du freinage.
      en: Differences fade in {tau=}, far less than the ten seconds of braking.
  - id: 3
    prompt:
      fr: Exprimer l’élévation de température `DeltaT` du cadre, en négligeant ses pertes pendant le freinage.
      en: Express the temperature rise `DeltaT` of the frame, ignoring its losses during braking.
    kind: formula+number
    expected: DeltaT = temperature_rise(kinetic_energy(m, v_0), heat_capacity(mu, c, s*rectangle_perimeter(L, l)))
    temperature: difference
    mistakes:
      - answer: temperature_rise(kinetic_energy(m, v_0), heat_capacity(mu, c, s*(L + l)))
        feedback:
          fr: "Il manque un facteur : le cadre a quatre côtés, et l’énergie cinétique comporte un demi."
          en: "A factor is missing: the frame has four sides, and kinetic energy has a half in it."
      - answer: temperature_rise(kinetic_energy(m, v_0), m*c)
        feedback:
          fr: Seul le cadre s’échauffe, et sa masse n’est pas `m`.
          en: Only the frame heats up, and its mass is not `m`.
    solution:
      fr: L’énergie cinétique devient de l’énergie interne du cuivre, dont le volume est `2*(L + l)*s`.
      en: The kinetic energy becomes internal energy of the copper, whose volume is `2*(L + l)*s`.
  - id: 4a
    prompt:
      fr: Le cadre nu refroidit dans l’air. Établir l’équation différentielle vérifiée par sa température `T_c(t)`.
      en: The bare frame cools in the air. Find the differential equation that its temperature `T_c(t)` obeys.
    kind: equation
    points: 2
    expected: relaxation_equation(T_c, t, lumped_time(heat_capacity(mu, c, disc_area(a)), film(h, circle_perimeter(a))), T_0)
    mistakes:
      - answer: relaxation_equation(T_c, t, lumped_time(heat_capacity(mu, c, disc_area(a)), film(-h, circle_perimeter(a))), T_0)
        feedback:
          fr: "Vérifiez le signe : un cadre plus chaud que l’air refroidit."
          en: "Check the sign: a frame warmer than the air cools down."
    working:
      lines: optional
      model: false
      unknowns:
        j:
          unit: W/m^2
          of: t
          domain: real
          label: {fr: puissance surfacique cédée à l’air, en: "power lost to the air, per unit area"}
      laws:
        - law: mu*c*s*diff(T_c, t) = -2*pi*a*j
          label: {fr: premier principe, en: first law}
        - law: j = h*(T_c - T_0)
          label: {fr: loi de Newton, en: Newton's law of cooling}
    solution:
      fr: >-
        Par unité de longueur de tige, le premier principe s’écrit
        `mu*c*pi*a^2*dT_c = -2*pi*a*j*dt`, et la loi de Newton `j = h*(T_c - T_0)`. Donc
        `mu*c*a*diff(T_c, t) = -2*h*(T_c - T_0)`.
      en: >-
        Per unit length of rod, the first law reads `mu*c*pi*a^2*dT_c = -2*pi*a*j*dt`, and Newton's
        law `j = h*(T_c - T_0)`. So `mu*c*a*diff(T_c, t) = -2*h*(T_c - T_0)`.
  - id: 4b
    prompt:
      fr: Exprimer la constante de temps `tau_r` de ce refroidissement.
      en: Express the time constant `tau_r` of this cooling.
    kind: formula+number
    expected: tau_r = lumped_time(heat_capacity(mu, c, disc_area(a)), film(h, circle_perimeter(a)))
    mistakes:
      - answer: lumped_time(heat_capacity(mu, c, disc_area(a)), film(h, circle_perimeter(a/2)))
        feedback:
          fr: Revoyez le rapport de la section de la tige à son périmètre.
          en: Check the ratio of the section of the rod to its perimeter.
    solution:
      fr: C’est le produit de la capacité thermique par la résistance de surface. La longueur de la tige se simplifie.
      en: It is the heat capacity times the surface resistance. The length of the rod cancels.
  - id: 5a1
    prompt:
      fr: |
        On entoure la tige d’un manchon de rayon extérieur $b$, de capacité thermique négligeable,
        en contact parfait avec elle. La tige perd la puissance `P` par unité de longueur. Exprimer
        la température `T_is` du manchon à la distance `r` de l’axe, à l’aide de `T_c` et de `P`.
      en: |
        The rod is wrapped in a sleeve of outer radius $b$ and negligible heat capacity, in perfect
        contact with it. The rod loses a power `P` per unit length. Express the temperature `T_is`
        of the sleeve at the distance `r` from the axis, using `T_c` and `P`.
    expected: T_is = cylinder_profile(r, a, T_c, P, lambda_is, 1)
    points: 2
    assume: [a < r]
    mistakes:
      - answer: cylinder_profile(r, a, T_c, -P, lambda_is, 1)
        feedback:
          fr: "La chaleur sort : la température décroît vers l’extérieur."
          en: Heat flows out, so the temperature falls outwards.
      - answer: cylinder_profile(r, a, T_c, P, lambda, 1)
        feedback:
          fr: La conduction se fait ici dans le manchon, pas dans le cuivre.
          en: Here heat is conducted in the sleeve, not in the copper.
    solution:
      fr: La même puissance traverse tout cylindre de rayon `r`. On y écrit la loi de Fourier, puis on intègre depuis `r = a`.
      en: The same power crosses every cylinder of radius `r`. Write Fourier's law on it, then integrate from `r = a`.
    plots:
      - caption:
          fr: Température dans le manchon optimal, pour un cadre à 100 °C dans un air à 20 °C
          en: Temperature in the best sleeve, for a frame at 100 °C in air at 20 °C
        x: r
        from: a
        to: a + e
        x_in: mm
        y: T_is
        at: {x: x_m, T_c: 100 °C, T_0: 20 °C}
        in: °C
  - id: 5a2
    prompt:
      fr: Exprimer la puissance `K` que perdrait par unité de longueur la tige nue, à la même température `T_c`.
      en: Express the power `K` that the bare rod would lose per unit length, at the same temperature `T_c`.
    expected: K = newton_flow(h, circle_perimeter(a), T_c, T_0)
    solution:
      fr: Par unité de longueur, l’aire au contact de l’air est le périmètre de la tige.
      en: Per unit length, the area that touches the air is the perimeter of the rod.
  - id: 5a3
    prompt:
      fr: On pose `x = b/a`. Exprimer `P` à l’aide de `K`, `x`, `h`, `a` et `lambda_is`.
      en: Let `x = b/a`. Express `P` using `K`, `x`, `h`, `a` and `lambda_is`.
    expected: P = K*sleeve_gain(x, a, lambda_is, h)
    points: 2
    define: {b: a*x}
    assume: [x > 1]
    mistakes:
      - answer: K*x
        feedback:
          fr: Vous avez compté la plus grande surface, mais pas la résistance du manchon.
          en: You have counted the larger surface, but not the resistance of the sleeve.
      - answer: K/(1 + h*a*ln(x)/lambda_is)
        feedback:
          fr: L’échange avec l’air se fait maintenant au rayon `b`.
          en: The exchange with the air now takes place at the radius `b`.
    working:
      lines: optional
      model: false
      unknowns:
        T_c:
          unit: K
          label: {fr: température de la tige, en: temperature of the rod}
        T_b:
          unit: K
          label: {fr: température de la surface du manchon, en: temperature of the surface of the sleeve}
      laws:
        - law: T_b = T_c - P*ln(x)/(2*pi*lambda_is)
          label: {fr: profil de température, en: temperature profile}
        - law: P = 2*pi*a*x*h*(T_b - T_0)
          label: {fr: loi de Newton, en: Newton's law of cooling}
    solution:
      fr: >-
        Le profil donne la température de la surface du manchon :
        `T_c - T_b = P*ln(x)/(2*pi*lambda_is)`. La même puissance passe dans l’air :
        `T_b - T_0 = P/(2*pi*h*a*x)`. On ajoute ces deux écarts, comme pour des résistances en
        série, et l’on remplace leur somme par `T_c - T_0 = K/(2*pi*a*h)`.
      en: >-
        The profile gives the temperature of the surface of the sleeve:
        `T_c - T_b = P*ln(x)/(2*pi*lambda_is)`. The same power goes into the air:
        `T_b - T_0 = P/(2*pi*h*a*x)`. Add these two differences, as for resistances in series, and
        replace their sum by `T_c - T_0 = K/(2*pi*a*h)`.
  - id: 5b1
    prompt:
      fr: Exprimer la valeur `x_m` de `x` qui annule la dérivée de `P` par rapport à `x`.
      en: Express the value `x_m` of `x` at which the derivative of `P` with respect to `x` vanishes.
    kind: formula+number
    expected: x_m = critical_radius(lambda_is, h)/a
    solution:
      fr: On dérive la résistance totale, proportionnelle à `1/x + h*a*ln(x)/lambda_is`.
      en: Differentiate the total resistance, which is proportional to `1/x + h*a*ln(x)/lambda_is`.
  - id: 5b2
    prompt:
      fr: À quelle condition cette valeur correspond-elle à un manchon réalisable ? Donner une inégalité.
      en: On what condition does this value describe a sleeve that can be made? Give an inequality.
    kind: inequality
    expected: x_m > 1
    symbols: [lambda_is, h, a, x_m]
    solution:
      fr: Le rayon extérieur du manchon doit dépasser celui de la tige, soit `lambda_is > h*a`.
      en: The outer radius of the sleeve must exceed that of the rod, that is `lambda_is > h*a`.
  - id: 5b3
    prompt:
      fr: Cette condition est remplie. Compléter le tableau de variations de `P` en fonction de `x`.
      en: This condition is met. Complete the table of the variations of `P` with `x`.
    points: 2
    cells:
      - label: {fr: Valeur en `x = 1`, en: Value at `x = 1`}
        expected: K
        symbols: [K, x_m]
      - label: {fr: Pour `1 < x < x_m`, en: For `1 < x < x_m`}
        options: &trends
          - {fr: croissante, en: rising}
          - {fr: décroissante, en: falling}
          - {fr: constante, en: constant}
        expected: 1
      - label: {fr: Pour `x > x_m`, en: For `x > x_m`}
        options: *trends
        expected: 2
      - label: {fr: Limite quand `x` tend vers l’infini, en: Limit as `x` tends to infinity}
        options: [$0$, "`K`", $+\infty$]
        expected: 1
    solution:
      fr: En `x = 1`, on retrouve la tige nue. La perte passe par un maximum en `x_m`, puis tend lentement vers zéro, comme `1/ln(x)`.
      en: At `x = 1` the rod is bare. The loss peaks at `x_m`, then tends slowly to zero, as `1/ln(x)`.
    plots:
      - caption:
          fr: Perte avec manchon, rapportée à celle de la tige nue
          en: Loss with a sleeve, over that of the bare rod
        x: x
        from: 1
        to: 5*x_m
        y: sleeve_gain(x, a, lambda_is, h)
        y_name: P/K
  - id: 5b4
    prompt:
      fr: Expliquer physiquement l’effet d’un manchon mince sur la puissance perdue.
      en: Explain in physical terms what a thin sleeve does to the power lost.
    kind: text
    expected:
      fr: Le manchon ajoute une résistance de conduction, mais agrandit la surface d’échange avec l’air. Tant qu’il est mince, le second effet l’emporte et la perte augmente.
      en: The sleeve adds a conduction resistance, but enlarges the surface that meets the air. While it is thin the second effect wins, and the loss grows.
  - id: 5b5
    prompt:
      fr: Exprimer l’épaisseur `e` du manchon qui refroidit le cadre le plus vite.
      en: Express the thickness `e` of the sleeve that cools the frame fastest.
    kind: formula+number
    expected: e = a*(x_m - 1)
    in: mm
    mistakes:
      - answer: a*x_m
        feedback:
          fr: C’est le rayon extérieur du manchon, et non son épaisseur.
          en: That is the outer radius of the sleeve, not its thickness.
    solution:
      fr: Le rayon extérieur vaut alors `lambda_is/h`, dont on retranche celui de la tige.
      en: The outer radius is then `lambda_is/h`, from which that of the rod is taken away.
  - id: 5c1
    prompt:
      fr: Exprimer la valeur `k` du rapport `P/K` pour ce manchon.
      en: Express the value `k` of the ratio `P/K` for this sleeve.
    kind: formula+number
    expected: k = peak_sleeve_gain(x_m)
    tolerance: 1%
    mistakes:
      - answer: x_m
        feedback:
          fr: C’est le rapport des rayons, et non celui des puissances.
          en: That is the ratio of the radii, not that of the powers.
    solution:
      fr: On reporte `x = x_m` dans `P`, où `h*a*x_m/lambda_is` vaut 1.
      en: Put `x = x_m` in `P`, where `h*a*x_m/lambda_is` equals 1.
  - id: 5c2
    prompt:
      fr: Établir l’équation différentielle vérifiée par `T_c(t)` avec ce manchon.
      en: Find the differential equation that `T_c(t)` obeys with this sleeve.
    kind: equation
    expected: relaxation_equation(T_c, t, tau_r/k, T_0)
    mistakes:
      - answer: relaxation_equation(T_c, t, tau_r*k, T_0)
        feedback:
          fr: C’est la puissance perdue qui est multipliée par `k`, pas la durée.
          en: It is the power lost that is multiplied by `k`, not the time.
    working:
      lines: optional
      model: false
      laws:
        - law: mu*c*s*diff(T_c, t) = -k*K
          label: {fr: premier principe, en: first law}
        - law: x = x_m
          label: {fr: épaisseur optimale, en: best thickness}
    solution:
      fr: >-
        Le manchon ne stocke rien, et multiplie les pertes par `k`. Par unité de longueur,
        `mu*c*s*diff(T_c, t) = -k*K`, avec `K = 2*pi*a*h*(T_c - T_0)`. On retrouve la constante de
        temps de la tige nue : `tau_r*diff(T_c, t) = -k*(T_c - T_0)`.
      en: >-
        The sleeve stores nothing, and multiplies the loss by `k`. Per unit length,
        `mu*c*s*diff(T_c, t) = -k*K`, with `K = 2*pi*a*h*(T_c - T_0)`. The time constant of the bare
        rod appears again: `tau_r*diff(T_c, t) = -k*(T_c - T_0)`.
  - id: 5c3
    prompt:
      fr: Exprimer la nouvelle constante de temps `tau_2`.
      en: Express the new time constant `tau_2`.
    kind: formula+number
    expected: tau_2 = tau_r/k
    mistakes:
      - answer: tau_r*k
        feedback:
          fr: Une perte plus grande raccourcit le refroidissement.
          en: A larger loss shortens the cooling.
    solution:
      fr: Le manchon fait gagner {tau_r - tau_2 in s} sur la constante de temps.
      en: The sleeve takes {tau_r - tau_2 in s} off the time constant.
    plots:
      - caption:
          fr: Écart de température entre le cadre et l’air
          en: Temperature of the frame above the air
        x: t
        to: 3*tau_r
        x_in: min
        y_name: T_c - T_0
        y:
          - y: relaxation(t, tau_r, DeltaT, 0)
            label: {fr: tige nue, en: bare rod}
          - y: relaxation(t, tau_2, DeltaT, 0)
            label: {fr: avec manchon, en: with the sleeve}
