level: year-2
minutes: 40
skills: [balances, symmetry]
title: {fr: Taille minimale d’un mammifère marin, en: Smallest size of a marine mammal}
statement:
  fr: |
    On assimile un mammifère marin à une boule de rayon `R`, de masse volumique `rho`, de capacité
    thermique massique `c` et de conductivité thermique `lambda_b`. Son métabolisme libère une
    puissance `alpha` par unité de volume, uniforme.

    L’eau qui l’entoure, de conductivité `lambda`, est immobile, et sa température vaut `T_inf` loin
    de l’animal. La peau et l’eau qui la touche sont à la même température `T_c`. Tout ne dépend que
    de la distance `r` au centre et du temps `t`.
  en: |
    A marine mammal is modelled as a ball of radius `R`, density `rho`, specific heat capacity `c`
    and thermal conductivity `lambda_b`. Its metabolism releases a uniform power `alpha` per unit
    volume.

    The water around it, of conductivity `lambda`, is still, and its temperature is `T_inf` far from
    the animal. The skin and the water that touches it are at the same temperature `T_c`. Everything
    depends only on the distance `r` from the centre and on the time `t`.
diagram:
  alt:
    fr: Une boule de rayon `R` dans l’eau, et une coquille mince de rayon `r` en pointillé.
    en: A ball of radius `R` in water, with a thin shell of radius `r` shown dashed.
  svg: |
    <svg viewBox="0 0 360 200" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round">
        <circle cx="150" cy="100" r="85" fill="#f3d3c4"/>
        <circle cx="150" cy="100" r="44" fill="none" stroke-dasharray="4 3" stroke-width="1"/>
        <circle cx="150" cy="100" r="52" fill="none" stroke-dasharray="4 3" stroke-width="1"/>
      </g>
      <g stroke="#222" fill="none">
        <path d="M150 100 210 40" marker-end="url(#tip)"/>
        <path d="M150 100h-44" marker-end="url(#tip)"/>
        <path d="M240 100h50" marker-end="url(#tip)"/>
      </g>
      <text x="205" y="68">R</text>
      <text x="130" y="94">r</text>
      <text x="150" y="173">α, λ<tspan dy="4" font-size="12">b</tspan></text>
      <text x="265" y="90">P</text>
      <text x="232" y="165">T<tspan dy="4" font-size="12">c</tspan></text>
      <text x="320" y="40">T<tspan dy="4" font-size="12" font-style="normal">∞</tspan></text>
      <text x="320" y="150">λ</text>
    </svg>
data:
  alpha: 100 W/m^3 from 80 to 300 by 20
  lambda: 0.6 W/(m*K)
  T_inf: 300 K from 276 to 300 by 2
  T_c: 310 K from 308 to 311
variables:
  r: m
  t: s
  dr: m
  dt: s
  R: m
  P: W
  rho: kg/m^3
  c: J/(kg*K)
  lambda_b: W/(m*K)
  j: {unit: W/m^2, of: [r, t], domain: real}
  T: {unit: K, of: [r, t]}
constraints:
  - T_c > T_inf
  - 0.3 m <= R_min <= 0.8 m
questions:
  - id: 1
    prompt:
      fr: >-
        On note `j` la densité de flux thermique dans l’animal, comptée vers l’extérieur. Exprimer,
        au premier ordre, l’énergie `Q` que gagne pendant `dt` la coquille de rayon `r` et
        d’épaisseur `dr`, conduction et métabolisme réunis. La réponse contient une dérivée par
        rapport à `r`.
      en: >-
        Let `j` be the heat flux density in the animal, counted outwards. To first order, express
        the energy `Q` gained during `dt` by the shell of radius `r` and thickness `dr`, from
        conduction and metabolism together. The answer contains a derivative with respect to `r`.
    points: 2
    expected: Q = shell_energy_gain(j, r, alpha, dr, dt)
    mistakes:
      - answer: shell_energy_gain(j, r, 0, dr, dt)
        feedback:
          fr: Il manque l’énergie produite dans la coquille.
          en: The energy produced inside the shell is missing.
      - answer: sphere_area(r)*(alpha - diff(j, r))*dr*dt
        feedback:
          fr: Les deux faces de la coquille n’ont pas la même aire.
          en: The two faces of the shell do not have the same area.
    solution:
      fr: >-
        Le flux `4*pi*r^2*j` entre par la face interne et sort par la face externe ; la différence
        fait apparaître sa dérivée. On ajoute la production dans le volume `4*pi*r^2*dr`.
      en: >-
        The flow `4*pi*r^2*j` enters by the inner face and leaves by the outer one; the difference
        brings in its derivative. Add what is produced in the volume `4*pi*r^2*dr`.
  - id: 2
    prompt:
      fr: En déduire l’équation aux dérivées partielles vérifiée par la température `T(r, t)` dans l’animal.
      en: Deduce the partial differential equation for the temperature `T(r, t)` in the animal.
    kind: equation
    points: 2
    expected: heat_equation_spherical(T, r, t, rho, c, lambda_b, alpha)
    mistakes:
      - answer: heat_equation_spherical(T, r, t, rho, c, lambda, alpha)
        feedback:
          fr: Dans l’animal, la conductivité n’est pas celle de l’eau.
          en: Inside the animal the conductivity is not that of water.
      - answer: heat_equation(T, r, t, rho, c, lambda_b, alpha)
        feedback:
          fr: C’est l’équation en géométrie plane. Ici, l’aire traversée dépend de `r`.
          en: That is the plane equation. Here the area crossed depends on `r`.
    working: optional
    solution:
      fr: >-
        L’énergie que gagne la coquille élève sa température :
        `rho*c*4*pi*r^2*diff(T, t) = alpha*4*pi*r^2 - diff(Phi, r)`, par unité de temps et
        d’épaisseur. Comme `Phi = 4*pi*r^2*j`, il vient
        `rho*c*diff(T, t) = alpha - diff(r^2*j, r)/r^2`. La loi de Fourier fait intervenir la
        conductivité de l’animal : `j = -lambda_b*diff(T, r)`.
      en: >-
        The energy that the shell gains raises its temperature:
        `rho*c*4*pi*r^2*diff(T, t) = alpha*4*pi*r^2 - diff(Phi, r)`, per unit time and thickness.
        Since `Phi = 4*pi*r^2*j`, this gives `rho*c*diff(T, t) = alpha - diff(r^2*j, r)/r^2`.
        Fourier's law takes the conductivity of the animal: `j = -lambda_b*diff(T, r)`.
  - id: 3
    prompt:
      fr: >-
        Le régime est désormais stationnaire, et l’animal cède à l’eau la puissance totale `P`.
        Exprimer la température `T_e` de l’eau à la distance `r`, à l’aide de `P` et de `T_inf`.
      en: >-
        From now on the state is steady, and the animal gives the water a total power `P`. Express
        the temperature `T_e` of the water at the distance `r`, using `P` and `T_inf`.
    points: 2
    expected: T_e = medium_profile(r, P, lambda, T_inf)
    assume: [r > R]
    mistakes:
      - answer: medium_profile(r, -P, lambda, T_inf)
        feedback:
          fr: L’eau est plus chaude près de l’animal qu’au loin.
          en: The water is warmer near the animal than far away.
    working: optional
    solution:
      fr: >-
        La puissance `P` traverse toutes les sphères qui entourent l’animal :
        `P = -4*pi*r^2*lambda*diff(T_e, r)`. On intègre : `T_e = A + P/(4*pi*lambda*r)`. Le second
        terme s’annule au loin, donc `A = T_inf`.
      en: >-
        The power `P` crosses every sphere round the animal: `P = -4*pi*r^2*lambda*diff(T_e, r)`.
        Integrate: `T_e = A + P/(4*pi*lambda*r)`. The second term vanishes far away, so `A = T_inf`.
    plots:
      - caption:
          fr: Température de l’eau autour du plus petit animal
          en: Temperature of the water around the smallest animal
        x: r
        from: R_min
        to: 10*R_min
        y: medium_profile(r, alpha*sphere_volume(R_min), lambda, T_inf)
        y_name: T_e
        in: K
  - id: 4
    prompt:
      fr: Exprimer la température de contact `T_c` à l’aide de `P`.
      en: Express the contact temperature `T_c` using `P`.
    expected: T_c = value_at(T_e, r, R)
    solution:
      fr: La température est continue à la surface de l’animal, en `r = R`.
      en: The temperature is continuous at the surface of the animal, where `r = R`.
  - id: 5
    prompt:
      fr: Exprimer la puissance `P` que perd un animal dont la peau reste à `T_c`.
      en: Express the power `P` lost by an animal whose skin stays at `T_c`.
    expected: P = heat_flow(T_c, T_inf, sphere_in_medium(R, lambda))
    mistakes:
      - answer: alpha*sphere_volume(R)
        feedback:
          fr: C’est la puissance produite. On demande celle que l’eau emporte, selon les températures.
          en: >-
            That is the power produced. The question is what the water carries off, given the
            temperatures.
    solution:
      fr: On inverse la relation précédente. Les pertes croissent comme le rayon, et non comme l’aire.
      en: Invert the previous relation. The loss grows as the radius, not as the area.
  - id: 6a
    prompt:
      fr: À quelle condition sur `R` le métabolisme compense-t-il au moins ces pertes ?
      en: On what condition on `R` does the metabolism at least make up for this loss?
    kind: inequality
    points: 2
    expected: R > smallest_warm_radius(alpha, lambda, T_c, T_inf)
    mistakes:
      - answer: R < smallest_warm_radius(alpha, lambda, T_c, T_inf)
        feedback:
          fr: Quand le rayon augmente, la production croît plus vite que les pertes.
          en: As the radius grows, production rises faster than the loss.
    solution:
      fr: >-
        La production `4*pi*R^3*alpha/3` croît comme le cube du rayon. Elle ne l’emporte sur les
        pertes qu’au-delà d’une certaine taille.
      en: >-
        The production `4*pi*R^3*alpha/3` grows as the cube of the radius. It beats the loss only
        above a certain size.
  - id: 6b
    prompt: {fr: Calculer le rayon minimal `R_min`., en: Work out the smallest radius `R_min`.}
    kind: number
    expected: R_min = smallest_warm_radius(alpha, lambda, T_c, T_inf)
    mistakes:
      - answer: smallest_warm_radius(3*alpha, lambda, T_c, T_inf)
        feedback:
          fr: Vérifiez le facteur numérique du volume d’une boule.
          en: Check the numeric factor in the volume of a ball.
    solution:
      fr: Pour ce rayon, la production égale tout juste les pertes.
      en: At this radius, production just equals the loss.
  - id: 6c
    prompt:
      fr: Le plus petit marsouin mesure environ 1 m de long. Commenter.
      en: The smallest porpoise is about 1 m long. Comment.
    kind: text
    expected:
      fr: >-
        Le diamètre minimal, {2*R_min}, est de l’ordre de la longueur du marsouin : le modèle
        explique l’absence de très petits mammifères marins. Il reste grossier, car il ignore la
        forme allongée, la graisse isolante et la convection.
      en: >-
        The smallest diameter, {2*R_min}, is of the order of the length of the porpoise: the model
        explains why there are no very small marine mammals. It is still crude, since it ignores the
        long shape, the insulating blubber and convection.
  - id: 7
    edition: 2
    prompt:
      fr: >-
        En régime stationnaire, montrer par un bilan d’énergie que la température dans l’animal est
        `T = T_c + alpha*(R^2 - r^2)/(6*lambda_b)`.
      en: >-
        From an energy balance, show that in a steady state the temperature inside the animal is
        `T = T_c + alpha*(R^2 - r^2)/(6*lambda_b)`.
    variables: {T_c: K, T: {unit: K, of: r}, j: {unit: W/m^2, of: r, domain: real}}
    expected: T = heated_sphere_profile(r, R, alpha, lambda_b, T_c)
    show: true
    points: 2
    working: required
    solution:
      fr: >-
        Tout ce que produit la boule de rayon `r` sort par sa surface :
        `4*pi*r^2*j = alpha*4*pi*r^3/3`. Avec la loi de Fourier, `j = -lambda_b*diff(T, r)`, on a
        `diff(T, r) = -alpha*r/(3*lambda_b)`, puis `T = A - alpha*r^2/(6*lambda_b)`. La peau fixe la
        constante : `T(R) = T_c`, donc `A = T_c + alpha*R^2/(6*lambda_b)`.
      en: >-
        All that the ball of radius `r` produces leaves through its surface:
        `4*pi*r^2*j = alpha*4*pi*r^3/3`. With Fourier's law, `j = -lambda_b*diff(T, r)`, we have
        `diff(T, r) = -alpha*r/(3*lambda_b)`, and then `T = A - alpha*r^2/(6*lambda_b)`. The skin
        fixes the constant: `T(R) = T_c`, so `A = T_c + alpha*R^2/(6*lambda_b)`.
