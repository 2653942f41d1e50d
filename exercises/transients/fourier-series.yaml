level: year-2
minutes: 50
skills: [differential-equations, waves]
title:
  fr: L’anneau enfoui dans le sable et les séries de Fourier
  en: The ring buried in sand, and Fourier series
statement:
  fr: |
    Un anneau fin en {metal}, de rayon moyen `R`, a une masse volumique `rho`, une capacité
    thermique massique `c` et une conductivité thermique `lambda`. Après l’avoir chauffé en
    `theta = 0`, on l’enfouit à la date `t = 0` dans du sable, qui l’isole parfaitement.

    Sa température `T(theta, t)`, uniforme dans chaque section, est une fonction paire de l’angle
    `theta`. On cherche comment elle s’uniformise.
  en: |
    A thin ring of {metal}, of mean radius `R`, has a density `rho`, a specific heat capacity `c`
    and a thermal conductivity `lambda`. It is heated at `theta = 0`, then buried at the time
    `t = 0` in sand, which insulates it perfectly.

    Its temperature `T(theta, t)` is uniform over each section, and is an even function of the angle
    `theta`. We want to know how it evens out.
diagram:
  alt:
    fr: L’anneau de rayon `R` dans le sable. L’angle `theta` est compté depuis le point qui a été chauffé.
    en: The ring of radius `R` in the sand. The angle `theta` is counted from the point that was heated.
  svg: |
    <svg viewBox="0 0 300 210" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round">
        <path d="M10 5h280v200H10z" fill="#f6ecd0"/>
        <circle cx="150" cy="105" r="88" fill="#d9dde2"/>
        <circle cx="150" cy="105" r="72" fill="#f6ecd0"/>
        <path d="M222 97h16v16h-16z" fill="#e0765a"/>
        <path d="M150 105h72m-72 0 57-57" fill="none" stroke-dasharray="4 3" stroke-width="1"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M150 105 93 162" marker-end="url(#tip)"/>
        <path d="M186 105a36 36 0 0 0-11-25" marker-end="url(#tip)"/>
      </g>
      <text x="196" y="92">θ</text>
      <text x="132" y="146">R</text>
      <text x="263" y="111">θ = 0</text>
    </svg>
data:
  R: 16.0 cm from 10.0 to 25.0 by 0.5
  rho: 7860 kg/m^3
  c: 400 J/(kg*K)
  lambda: 81 W/(m*K)
together:
  metal:
    - {label: {fr: fer, en: iron}, rho: 7860, c: 400, lambda: 81}
    - {label: {fr: acier, en: steel}, rho: 7850, c: 470, lambda: 50}
    - {label: {fr: bronze, en: bronze}, rho: 8800, c: 380, lambda: 60}
    - {label: {fr: laiton, en: brass}, rho: 8500, c: 380, lambda: 120}
variables:
  theta: {domain: real}
  t: s
  T: {unit: K, of: [theta, t]}
let:
  D: diffusivity(lambda, rho, c)
questions:
  - id: 11
    prompt:
      fr: Écrire l’équation aux dérivées partielles vérifiée par `T(theta, t)`.
      en: Write the partial differential equation that `T(theta, t)` obeys.
    kind: equation
    expected: insulated_ring_equation(T, theta, t, R, rho, c, lambda)
    mistakes:
      - answer: insulated_ring_equation(T, theta, t, R, rho, c, -lambda)
        feedback:
          fr: Avec ce signe, les écarts de température s’amplifieraient.
          en: With that sign, temperature differences would grow.
    working: optional
    solution:
      fr: >-
        L’anneau étant isolé, un tronçon de section `S` n’échange que par conduction :
        `rho*c*S*R*diff(T, t) = -S*diff(j, theta)`, par unité d’angle. L’abscisse le long de
        l’anneau vaut `R*theta`, donc la loi de Fourier s’écrit `j = -lambda*diff(T, theta)/R`.
      en: >-
        Since the ring is insulated, a piece of section `S` exchanges by conduction alone:
        `rho*c*S*R*diff(T, t) = -S*diff(j, theta)`, per unit angle. The distance along the ring is
        `R*theta`, so Fourier's law reads `j = -lambda*diff(T, theta)/R`.
  - id: 12a
    prompt:
      fr: >-
        On cherche des solutions $A_n + f(\theta)\,g(t)$, où `A_n` est une constante. Séparer les
        variables, en plaçant `rho`, `c` et `lambda` du côté du temps et `R` du côté de l’angle. Les
        deux membres sont alors égaux à une même constante, que l’on note `-1/d_n^2`, où `d_n` est
        une longueur. Écrire l’équation différentielle vérifiée par `f`.
      en: >-
        We look for solutions $A_n + f(\theta)\,g(t)$, where `A_n` is a constant. Separate the
        variables, with `rho`, `c` and `lambda` on the time side and `R` on the angle side. Both
        sides then equal one constant, written `-1/d_n^2`, where `d_n` is a length. Write the
        differential equation for `f`.
    variables:
      A_n: K
      d_n: m
      f: {unit: K, of: theta, domain: real}
      g: {of: t}
    kind: equation
    expected: mode_shape_equation(f, theta, R, d_n)
    mistakes:
      - answer: mode_shape_equation(f, theta, d_n, R)
        feedback:
          fr: >-
            Reprenez la place de `R`. La dérivée le long de l’anneau se prend par rapport à la
            longueur d’arc.
          en: Check where `R` goes. The derivative along the ring is taken with respect to arc length.
      - answer: diff(f, theta, 2) = R^2*f/d_n^2
        feedback: &negative
          fr: La constante de séparation est négative.
          en: The separation constant is negative.
    solution:
      fr: >-
        En divisant l’équation par `lambda*f*g`, on obtient
        `rho*c*diff(g, t)/(lambda*g) = diff(f, theta, 2)/(R^2*f)`. Un membre ne dépend que du temps,
        l’autre que de l’angle : ils sont constants.
      en: >-
        Dividing the equation by `lambda*f*g` gives
        `rho*c*diff(g, t)/(lambda*g) = diff(f, theta, 2)/(R^2*f)`. One side depends on time alone
        and the other on the angle alone, so both are constant.
  - id: 12b
    prompt:
      fr: On pose `tau = rho*c*d_n^2/lambda`. Écrire l’équation différentielle vérifiée par `g`.
      en: Let `tau = rho*c*d_n^2/lambda`. Write the differential equation for `g`.
    define:
      tau: diffusion_time(d_n, D)
    kind: equation
    expected: relaxation_equation(g, t, tau, 0)
    mistakes:
      - {answer: "relaxation_equation(g, t, -tau, 0)", feedback: *negative}
    solution:
      fr: On égale l’autre membre à la même constante. Positive, elle ferait diverger la température.
      en: Set the other side equal to the same constant. If it were positive, the temperature would diverge.
  - id: 13
    prompt:
      fr: >-
        En déduire la solution `T_n` paire en `theta`, constante `A_n` comprise. On note `B_n` la
        valeur de `f*g` pour `theta = 0` et `t = 0`.
      en: >-
        Deduce the solution `T_n` that is even in `theta`, including the constant `A_n`. Let `B_n`
        be the value of `f*g` at `theta = 0` and `t = 0`.
    variables:
      B_n: {unit: K, domain: real}
    points: 2
    expected: T_n = A_n + ring_mode(theta, t, R, d_n, tau, B_n)
    mistakes:
      - answer: A_n + ring_mode(theta, t, R, d_n, -tau, B_n)
        feedback:
          fr: Les écarts de température doivent s’amortir.
          en: Temperature differences must die away.
      - answer: ring_mode(theta, t, R, d_n, tau, B_n)
        feedback: {fr: Il manque la constante `A_n`., en: The constant `A_n` is missing.}
    working:
      lines: optional
      model: false
      unknowns:
        f_0:
          unit: K
          domain: real
          label: {fr: valeur de f à l’angle nul, en: value of f at the angle zero}
        g_0:
          domain: real
          label: {fr: valeur initiale de g, en: initial value of g}
      laws:
        - law: mode_shape_equation(f, theta, R, d_n)
          label: {fr: équation différentielle, en: differential equation}
        - law: relaxation_equation(g, t, tau, 0)
          label: {fr: équation différentielle, en: differential equation}
        - law: B_n = f_0*g_0
          label: {fr: relation de définition, en: defining relation}
        - law: T_n = A_n + f*g
          label: {fr: séparation des variables, en: separation of variables}
      solution:
        - f = f_0*cos(R*theta/d_n)
        - g = g_0*exp(-t/tau)
    solution:
      fr: >-
        L’équation en angle est celle d’un oscillateur harmonique, dont la parité élimine le sinus :
        `f = f_0*cos(R*theta/d_n)`. L’équation en temps donne `g = g_0*exp(-t/tau)`. On forme
        `T_n = A_n + f*g`, où ne subsiste qu’une amplitude, `B_n = f_0*g_0`.
      en: >-
        The equation in the angle is that of a harmonic oscillator, and evenness rules out the sine:
        `f = f_0*cos(R*theta/d_n)`. The equation in time gives `g = g_0*exp(-t/tau)`. Form
        `T_n = A_n + f*g`, in which only one amplitude remains, `B_n = f_0*g_0`.
  - id: 14a
    prompt:
      fr: >-
        L’anneau se referme sur lui-même. Exprimer les longueurs `d_n` permises, numérotées de la
        plus grande à la plus petite par l’entier `n >= 1`.
      en: >-
        The ring closes on itself. Express the allowed lengths `d_n`, numbered from the longest to
        the shortest by the integer `n >= 1`.
    variables:
      n: {domain: integer}
    expected: d_n = ring_mode_length(R, n)
    mistakes:
      - answer: ring_mode_length(2*pi*R, n)
        feedback:
          fr: >-
            C’est la longueur d’onde du mode. Écrivez que l’argument du cosinus gagne un nombre
            entier de tours.
          en: >-
            That is the wavelength of the mode. Write that the argument of the cosine gains a whole
            number of turns.
    solution:
      fr: La température est de période `2*pi` en `theta`, donc `R/d_n` est entier.
      en: The temperature has the period `2*pi` in `theta`, so `R/d_n` is an integer.
  - id: 14b
    prompt:
      fr: >-
        Exprimer la constante de temps `tau_n` de l’harmonique de rang `n`, en fonction de `n` et
        des données.
      en: Express the time constant `tau_n` of harmonic `n`, in terms of `n` and the data.
    expected: tau_n = diffusion_time(d_n, D)
    symbols: [rho, c, lambda, R, n]
    mistakes:
      - answer: n*ring_mode_time(R, n, D)
        feedback: {fr: La longueur `d_n` intervient au carré., en: The length `d_n` is squared.}
    solution:
      fr: C’est la durée de diffusion sur la longueur `d_n`.
      en: It is the diffusion time over the length `d_n`.
  - id: 14c
    prompt:
      fr: >-
        Le profil initial est la somme de sa moyenne `T_m` et des termes `b_n*cos(n*theta)`, pour
        `n >= 1`. À la date `t`, l’écart `T - T_m` est une somme de termes que l’on note désormais
        `T_n`. Exprimer `T_n`.
      en: >-
        The starting profile is the sum of its mean `T_m` and of the terms `b_n*cos(n*theta)`, for
        `n >= 1`. At the time `t`, the difference `T - T_m` is a sum of terms, now written `T_n`.
        Express `T_n`.
    variables:
      T_m: K
      b_n: {unit: K, domain: real}
    expected: T_n = relaxation(t, tau_n, b_n*cos(n*theta), 0)
    mistakes:
      - answer: T_m + ring_harmonic(theta, t, R, n, D, b_n)
        feedback:
          fr: La moyenne est comptée une seule fois, hors de la somme.
          en: The mean is counted once, outside the sum.
      - answer: relaxation(t, ring_mode_time(R, 1, D), b_n*cos(n*theta), 0)
        feedback:
          fr: Chaque harmonique a sa propre constante de temps.
          en: Each harmonic has its own time constant.
    solution:
      fr: >-
        L’équation est linéaire, donc chaque harmonique évolue seul, à son rythme. La moyenne ne
        change pas, car l’anneau isolé garde son énergie.
      en: >-
        The equation is linear, so each harmonic evolves on its own, at its own rate. The mean does
        not change, since the insulated ring keeps its energy.
  - id: 15a
    prompt:
      fr: Comment les constantes de temps varient-elles avec le rang ?
      en: How do the time constants change with the order of the harmonic?
    points: 0.5
    options:
      - text: {fr: Elles décroissent comme `1/n^2`., en: They fall as `1/n^2`.}
        right: true
      - text: {fr: Elles décroissent comme `1/n`., en: They fall as `1/n`.}
        feedback:
          fr: C’est le cas des périodes d’une corde vibrante, pas de la diffusion.
          en: That holds for the periods of a vibrating string, not for diffusion.
      - text: {fr: Elles croissent comme `n^2`., en: They grow as `n^2`.}
        feedback:
          fr: Des zones chaudes et froides plus proches s’égalisent plus vite.
          en: Hot and cold zones that are closer together even out faster.
      - text: {fr: Elles sont toutes égales., en: They are all equal.}
        feedback:
          fr: La distance entre zones chaudes et froides dépend du rang.
          en: The distance between hot and cold zones depends on the order.
    solution:
      fr: Les détails fins du profil disparaissent les premiers.
      en: The fine details of the profile vanish first.
  - id: 15b
    prompt:
      fr: Calculer la constante de temps `tau_1` du fondamental.
      en: Work out the time constant `tau_1` of the fundamental.
    kind: number
    expected: tau_1 = tau_n
    at: {n: 1}
    in: min
    solution:
      fr: C’est la plus longue. Elle fixe la durée de l’uniformisation.
      en: It is the longest one, and sets how long the ring takes to even out.
  - id: 15c
    prompt:
      fr: >-
        Un harmonique tombe à 5 % de son amplitude en trois constantes de temps. Calculer cette
        durée pour le rang 2.
      en: >-
        A harmonic falls to 5% of its amplitude in three time constants. Work out this time for
        harmonic 2.
    kind: number
    expected: 3*tau_n
    at: {n: 2}
    in: min
    mistakes:
      - answer: 3*ring_mode_time(R, 1, D)/2
        feedback:
          fr: La constante de temps n’est pas inversement proportionnelle au rang.
          en: The time constant is not inversely proportional to the order.
    solution:
      fr: >-
        À cette date, le fondamental garde encore 47 % de son amplitude, et les rangs supérieurs à 2
        ont pratiquement disparu.
      en: >-
        By then the fundamental still has 47% of its amplitude, and the harmonics above 2 have all
        but gone.
    plots:
      - caption:
          fr: Amplitude relative des trois premiers harmoniques
          en: Relative amplitude of the first three harmonics
        x: t
        to: 3*ring_mode_time(R, 1, D)
        y_name: T_n/b_n
        x_in: min
        y:
          - {y: "ring_harmonic(0, t, R, 1, D, 1)", label: n = 1}
          - {y: "ring_harmonic(0, t, R, 2, D, 1)", label: n = 2}
          - {y: "ring_harmonic(0, t, R, 3, D, 1)", label: n = 3}
  - id: 16a
    prompt:
      fr: >-
        Le coefficient `b_1` n’est pas nul. Exprimer `T(theta, t)` aux temps longs, en ne gardant
        que la moyenne et le terme variable dominant.
      en: >-
        The coefficient `b_1` is not zero. Express `T(theta, t)` at long times, keeping only the
        mean and the leading varying term.
    variables:
      b_1: {unit: K, domain: real}
    expected: T = T_m + relaxation(t, tau_1, b_1*cos(theta), 0)
    mistakes:
      - answer: T_m
        feedback:
          fr: C’est la limite. Gardez aussi l’harmonique le plus lent.
          en: That is the limit. Keep the slowest harmonic too.
    solution:
      fr: Tous les autres harmoniques s’éteignent au moins quatre fois plus vite que le fondamental.
      en: Every other harmonic dies at least four times as fast as the fundamental.
    plots:
      - caption:
          fr: Écart à la moyenne aux temps longs, rapporté à l’amplitude initiale du fondamental
          en: Late departure from the mean, relative to the starting amplitude of the fundamental
        x: theta
        from: -pi
        to: pi
        y_name: (T - T_m)/b_1
        y:
          - {y: "ring_harmonic(theta, tau_1, R, 1, D, 1)", label: t = τ₁}
          - {y: "ring_harmonic(theta, 2*tau_1, R, 1, D, 1)", label: t = 2τ₁}
          - {y: "ring_harmonic(theta, 3*tau_1, R, 1, D, 1)", label: t = 3τ₁}
  - id: 16b
    prompt:
      fr: >-
        Fourier observa qu’au bout de quelque temps, quel qu’ait été le chauffage, la demi-somme des
        températures de deux points diamétralement opposés est égale à la température moyenne de
        l’anneau. Expliquer.
      en: >-
        Fourier observed that after a while, however the ring had been heated, the temperatures of
        any two opposite points average to the mean of the ring. Explain.
    kind: text
    expected:
      fr: >-
        Seul le fondamental subsiste, donc l’écart à la moyenne suit `cos(theta)`, qui prend des
        valeurs opposées en deux points opposés. Le chauffage initial ne fixe que l’amplitude de ce
        profil, pas sa forme.
      en: >-
        Only the fundamental lasts, so the departure from the mean follows `cos(theta)`, which takes
        opposite values at opposite points. The initial heating sets only the amplitude of this
        profile, not its shape.
