level: year-2
minutes: 35
skills: [symmetry, vectors]
title: {fr: Le tube d’un compteur Geiger, en: The tube of a Geiger counter}
statement:
  fr: |
    Un fil métallique de rayon `a` est tendu sur l’axe d’un tube métallique de rayon intérieur `b`.
    Tous deux ont la longueur `L`, et on néglige les effets de bord. Le gaz qui les sépare est neutre
    et a la permittivité du vide, `epsilon_0`.

    Le tube est au potentiel nul. Le fil, au potentiel `U > 0`, porte une charge totale `Q`. Un point
    M du gaz est repéré par ses coordonnées cylindriques, dans la base `u_r`, `u_theta`, `u_z`, et
    `r` est sa distance à l’axe.
  en: |
    A metal wire of radius `a` is stretched along the axis of a metal tube of inner radius `b`. Both
    have the length `L`, and end effects are neglected. The gas between them is neutral, and has the
    permittivity of a vacuum, `epsilon_0`.

    The tube is at zero potential. The wire, at the potential `U > 0`, holds a total charge `Q`. A
    point M of the gas has cylindrical coordinates, with the unit vectors `u_r`, `u_theta` and `u_z`,
    and `r` is its distance from the axis.
diagram:
  alt:
    fr: Un fil de rayon `a`, au potentiel `U`, sur l’axe d’un tube de rayon `b` et de longueur `L`, au potentiel nul.
    en: A wire of radius `a`, at the potential `U`, on the axis of a tube of radius `b` and length `L`, at zero potential.
  svg: |
    <svg viewBox="0 0 460 190" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <path d="M70 35H360V135H70z" fill="#eaf4fb"/>
      <g stroke="#222" stroke-width="1.4" fill="none" stroke-linejoin="round">
        <path d="M70 35H360M70 135H360M360 35a17 50 0 0 1 0 100a17 50 0 0 1 0-100"/>
        <path d="M70 35a17 50 0 0 0 0 100" fill="#eaf4fb"/>
        <path d="M40 82H385v6H40z" fill="#c3c9d1"/>
        <path d="M385 85L441 85" stroke-width="1"/>
        <path d="M445 85L436.6 88.2L436.6 81.8z" fill="#222" stroke="none"/>
        <path d="M130 85L130 39" stroke-width="1"/>
        <path d="M130 35L133.2 43.4L126.8 43.4z" fill="#222" stroke="none"/>
        <path d="M130 85L126.8 76.6L133.2 76.6z" fill="#222" stroke="none"/>
        <path d="M185 62L185 78" stroke-width="1"/>
        <path d="M185 82L181.8 73.6L188.2 73.6z" fill="#222" stroke="none"/>
        <path d="M185 108L185 92" stroke-width="1"/>
        <path d="M185 88L188.2 96.4L181.8 96.4z" fill="#222" stroke="none"/>
        <circle cx="270" cy="62" r="2.2" fill="#222"/>
        <path d="M270 85V62" stroke-width="0.9" stroke-dasharray="5 4"/>
        <path d="M270 62L270 24" stroke-width="1"/>
        <path d="M270 20L273.2 28.4L266.8 28.4z" fill="#222" stroke="none"/>
        <path d="M280 12h11m-3-2 3 2-3 2" stroke-width="0.9"/>
        <path d="M70 160L356 160" stroke-width="1"/>
        <path d="M360 160L351.6 163.2L351.6 156.8z" fill="#222" stroke="none"/>
        <path d="M70 160L78.4 156.8L78.4 163.2z" fill="#222" stroke="none"/>
      </g>
      <text x="446" y="103">z</text>
      <text x="142" y="64">b</text>
      <text x="202" y="107">2a</text>
      <text x="255" y="68" font-style="normal">M</text>
      <text x="280" y="78">r</text>
      <text x="287" y="24">u<tspan dy="4" font-size="12">r</tspan></text>
      <text x="215" y="179">L</text>
      <text x="24" y="90">U</text>
      <text x="52" y="34" font-style="normal">0</text>
    </svg>
basis: [u_r, u_theta, u_z]
data:
  a: 40 µm from 25 to 60 by 5
  b: 10 mm from 8 to 16
  L: 20 cm from 15 to 30
  U: 900 V from 700 to 1200 by 50
  E_c: {value: 1.5e6 V/m from 1.0e6 to 2.0e6 by 0.1e6, label: {fr: champ qui déclenche l’avalanche, en: field that starts an avalanche}}
  e: elementary_charge
  epsilon_0: vacuum_permittivity
variables:
  r: m
  Q: C
assume:
  - a < r < b
constraints:
  - r_c > 2*a
questions:
  - id: 1
    prompt:
      fr: Le champ dans le gaz s’écrit $E(r)\,\vec{u}_r$. Par le théorème de Gauss, exprimer `E` en fonction de `Q`.
      en: The field in the gas is $E(r)\,\vec{u}_r$. From Gauss's law, express `E` in terms of `Q`.
    points: 2
    expected: E = line_charge_field(r, Q, L, epsilon_0)
    mistakes:
      - answer: point_charge_field(r, Q, epsilon_0)
        feedback:
          fr: La symétrie est cylindrique, donc la surface de Gauss n’est pas une sphère.
          en: The symmetry is cylindrical, so the Gaussian surface is not a sphere.
      - answer: Q/(pi*r^2*epsilon_0)
        feedback:
          fr: Le flux sort par la surface latérale du cylindre, et non par ses bases.
          en: The flux leaves through the side of the cylinder, not through its ends.
    working: optional
    solution:
      fr: >-
        On prend un cylindre fermé de rayon `r` et de longueur `L`. Le champ est tangent à ses bases,
        donc `Phi = 2*pi*r*L*E`. Il renferme la charge du fil, donc `Phi = Q/epsilon_0`.
      en: >-
        Take a closed cylinder of radius `r` and length `L`. The field is tangent to its ends, so
        `Phi = 2*pi*r*L*E`. It encloses the charge of the wire, so `Phi = Q/epsilon_0`.
  - id: 2
    prompt:
      fr: Exprimer le potentiel `V` dans le gaz, en fonction de `r` et de `Q`.
      en: Express the potential `V` in the gas, in terms of `r` and `Q`.
    points: 2
    expected: V = coaxial_voltage(Q, L, r, b, epsilon_0)
    also: ["U - coaxial_voltage(Q, L, a, r, epsilon_0)", U*ln(b/r)/ln(b/a)]
    mistakes:
      - answer: coaxial_voltage(Q, L, b, r, epsilon_0)
        feedback:
          fr: Le champ est dirigé vers les potentiels décroissants.
          en: The field points towards lower potentials.
      - answer: coaxial_voltage(Q, L, r, a, epsilon_0)
        feedback:
          fr: Le potentiel est nul sur le tube, et non sur le fil.
          en: The potential is zero on the tube, not on the wire.
    solution:
      fr: On intègre $\mathrm{d}V/\mathrm{d}r = -E$ à partir du tube, où le potentiel est nul. Une primitive de `1/r` est un logarithme.
      en: Integrate $\mathrm{d}V/\mathrm{d}r = -E$ from the tube, where the potential is zero. The integral of `1/r` is a logarithm.
  - id: 3
    prompt:
      fr: Exprimer la capacité `C` du compteur, en fonction de ses dimensions.
      en: Express the capacitance `C` of the counter, in terms of its dimensions.
    kind: formula+number
    expected: C = coaxial_capacitance(L, a, b, epsilon_0)
    symbols: [L, a, b, epsilon_0]
    in: pF
    mistakes:
      - answer: plane_capacitance(2*pi*a*L, b - a, epsilon_0)
        feedback:
          fr: Le champ n’est pas uniforme, donc la formule du condensateur plan ne s’applique pas.
          en: The field is not uniform, so the formula for parallel plates does not apply.
    solution:
      fr: Sur le fil, en `r = a`, le potentiel vaut `U`. Il est proportionnel à la charge, et `C = Q/U`.
      en: On the wire, at `r = a`, the potential is `U`. It is proportional to the charge, and `C = Q/U`.
  - id: 4
    prompt:
      fr: >-
        Une particule ionise le gaz en M, et y libère un électron de charge `-e`. Exprimer la force
        électrique $\vec{F}$ qu’il subit, en fonction de `U` et sans `Q`.
      en: >-
        A particle ionises the gas at M, and frees an electron of charge `-e`. Express the electric
        force $\vec{F}$ on it, in terms of `U` and without `Q`.
    kind: vector
    expected: F = -e*U*u_r/(r*ln(b/a))
    symbols: [e, U, r, a, b, L, C, epsilon_0]
    mistakes:
      - answer: -e*U*u_r/(b - a)
        feedback:
          fr: Le champ n’est pas uniforme entre le fil et le tube.
          en: The field is not uniform between the wire and the tube.
    solution:
      fr: On reporte `Q = C*U` dans le champ, puis on multiplie par la charge `-e`. L’électron est attiré vers le fil.
      en: Put `Q = C*U` in the field, and multiply by the charge `-e`. The electron is drawn to the wire.
  - id: 5
    prompt:
      fr: Calculer la plus grande valeur `E_m` du champ dans le gaz.
      en: Calculate the greatest value `E_m` of the field in the gas.
    kind: number
    expected: E_m = line_charge_field(a, C*U, L, epsilon_0)
    in: MV/m
    mistakes:
      - answer: U/(b - a)
        feedback:
          fr: C’est sa moyenne le long d’un rayon. Il est bien plus fort près du fil.
          en: That is its mean along a radius. It is much stronger near the wire.
    solution:
      fr: Le champ décroît comme `1/r`. Il est maximal à la surface du fil, où il vaut `U/(a*ln(b/a))`, d’où l’intérêt d’un fil très fin.
      en: The field falls as `1/r`. It is greatest at the surface of the wire, where it is `U/(a*ln(b/a))`, which is why the wire is so thin.
    plots:
      - caption: {fr: Champ dans le gaz, en: Field in the gas}
        x: r
        from: a
        to: b
        x_in: mm
        x_scale: log
        y: U/(r*ln(b/a))
        y_name: E
        in: MV/m
  - id: 6
    prompt:
      fr: >-
        Là où le champ dépasse `E_c`, l’électron ionise à son tour le gaz et déclenche une avalanche.
        Calculer le rayon extérieur `r_c` de cette zone.
      en: >-
        Where the field exceeds `E_c`, the electron ionises the gas in its turn and starts an
        avalanche. Calculate the outer radius `r_c` of that region.
    kind: number
    expected: r_c = a*E_m/E_c
    in: µm
    mistakes:
      - answer: a*sqrt(E_m/E_c)
        feedback:
          fr: Autour d’un fil, le champ décroît comme `1/r`, et non comme `1/r^2`.
          en: Around a wire the field falls as `1/r`, not as `1/r^2`.
    solution:
      fr: >-
        Le produit du champ par `r` est constant, donc `E_c*r_c = E_m*a`. L’avalanche a lieu tout
        près du fil, quel que soit le point où la particule est passée.
      en: >-
        The field times `r` is constant, so `E_c*r_c = E_m*a`. The avalanche takes place very near
        the wire, wherever the particle went by.
