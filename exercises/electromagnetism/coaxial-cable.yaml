level: year-2
minutes: 40
skills: [symmetry, vectors, sketching]
title: {fr: Champ magnétique d’un câble coaxial, en: The magnetic field of a coaxial cable}
statement:
  fr: |
    Un câble coaxial rectiligne, supposé infini, a pour axe Oz. Son âme est un cylindre plein de
    rayon `a`, parcouru dans le sens de `u_z` par un courant continu `I`, uniformément réparti sur sa
    section. Ce courant revient par la gaine, un tube de rayon `b` et d’épaisseur négligeable.

    La perméabilité est partout celle du vide, `mu_0`. Un point M est repéré par ses coordonnées
    cylindriques, dans la base directe `u_r`, `u_theta`, `u_z`, et `r` est sa distance à l’axe.
  en: |
    A straight coaxial cable, taken as infinite, lies along Oz. Its core is a solid cylinder of
    radius `a`, which carries a direct current `I` along `u_z`, spread evenly over its section. The
    current returns through the shield, a tube of radius `b` and negligible thickness.

    The permeability is everywhere that of a vacuum, `mu_0`. A point M has cylindrical coordinates,
    with the right-handed unit vectors `u_r`, `u_theta` and `u_z`, and `r` is its distance from the
    axis.
diagram:
  alt:
    fr: Le câble en coupe. Le courant sort de la figure dans l’âme, de rayon `a`, et y entre dans la gaine, de rayon `b`.
    en: A section of the cable. The current comes out of the page in the core, of radius `a`, and goes into it in the shield, of radius `b`.
  svg: |
    <svg viewBox="0 0 360 210" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <g stroke="#222" stroke-width="1.4" fill="none" stroke-linejoin="round">
        <circle cx="140" cy="105" r="88" fill="#eaf4fb" stroke-width="3"/>
        <circle cx="140" cy="105" r="36" fill="#f3d3c4"/>
        <circle cx="140" cy="105" r="8" fill="#fff"/>
        <circle cx="140" cy="105" r="2.2" fill="#222"/>
        <path d="M134 111L117.3 127.7" stroke-width="1"/>
        <path d="M114.5 130.5L118.2 122.3L122.7 126.8z" fill="#222" stroke="none"/>
        <path d="M132 103L58.86 83.05" stroke-width="1"/>
        <path d="M55 82L64.0 81.1L62.3 87.3z" fill="#222" stroke="none"/>
        <path d="M148 105H200" stroke-width="0.9" stroke-dasharray="5 4"/>
        <circle cx="200" cy="105" r="2.2" fill="#222"/>
        <path d="M200 105L251 105" stroke-width="1"/>
        <path d="M255 105L246.6 108.2L246.6 101.8z" fill="#222" stroke="none"/>
        <path d="M263 99h11m-3-2 3 2-3 2" stroke-width="0.9"/>
        <path d="M200 105L200 66" stroke-width="1"/>
        <path d="M200 62L203.2 70.4L196.8 70.4z" fill="#222" stroke="none"/>
        <path d="M177 52h11m-3-2 3 2-3 2" stroke-width="0.9"/>
        <circle cx="290" cy="170" r="8" fill="#fff"/>
        <circle cx="290" cy="170" r="2.2" fill="#222"/>
        <path d="M306 164h11m-3-2 3 2-3 2" stroke-width="0.9"/>
        <circle cx="202" cy="167" r="8" fill="#fff"/>
        <path d="M196.5 161.5l11 11m0-11-11 11"/>
      </g>
      <text x="140" y="90">I</text>
      <text x="134" y="132">a</text>
      <text x="80" y="80">b</text>
      <text x="186" y="99">r</text>
      <text x="200" y="124" font-style="normal">M</text>
      <text x="270" y="111">u<tspan dy="4" font-size="12">r</tspan></text>
      <text x="184" y="64">u<tspan dy="4" font-size="12">θ</tspan></text>
      <text x="313" y="176">u<tspan dy="4" font-size="12">z</tspan></text>
      <text x="219" y="186">I</text>
    </svg>
basis: [u_r, u_theta, u_z]
data:
  a: 0.80 mm from 0.50 to 1.20 by 0.05
  b: 2.4 mm from 1.5 to 4.0
  I: 3.0 A from 1.5 to 6.0 by 0.5
  l: {value: 10 m from 5 to 25, label: {fr: longueur étudiée, en: length considered}}
  mu_0: vacuum_permeability
variables:
  r: m
assume:
  - a < b
constraints:
  - 2.4 < b/a < 3.1
questions:
  - id: 1
    prompt:
      fr: Quel argument donne la direction du champ magnétique en M ?
      en: Which argument gives the direction of the magnetic field at M?
    options:
      - text: {fr: "Le plan contenant M et l’axe est un plan de symétrie des courants, donc le champ lui est perpendiculaire", en: "The plane through M and the axis is a plane of symmetry of the currents, so the field is normal to it"}
        right: true
      - text: {fr: "Le plan contenant M et l’axe est un plan de symétrie des courants, donc il contient le champ", en: "The plane through M and the axis is a plane of symmetry of the currents, so the field lies in it"}
        feedback:
          fr: C’est la règle du champ électrique.
          en: That is the rule for an electric field.
      - text: {fr: "Le plan passant par M et normal à l’axe est un plan de symétrie des courants, donc le champ est parallèle à l’axe", en: "The plane through M normal to the axis is a plane of symmetry of the currents, so the field is along the axis"}
        feedback:
          fr: La réflexion par ce plan renverse les courants. C’est un plan d’antisymétrie.
          en: A reflection in that plane reverses the currents. It is a plane of antisymmetry.
    solution:
      fr: >-
        Le champ magnétique est perpendiculaire aux plans de symétrie des courants, donc porté par
        `u_theta`. Les invariances par translation et par rotation font que sa composante ne dépend
        que de `r`.
      en: >-
        A magnetic field is normal to the planes of symmetry of the currents, so it is along
        `u_theta`. Sliding or turning the cable changes nothing, so its component depends on `r` alone.
  - id: 2
    prompt:
      fr: Par le théorème d’Ampère, exprimer la composante `B_1` du champ selon `u_theta` dans l’âme, pour `r < a`.
      en: From Ampère's law, express the component `B_1` of the field along `u_theta` in the core, for `r < a`.
    points: 2
    expected: B_1 = thick_wire_field(r, I, a, mu_0)
    mistakes:
      - answer: wire_field(r, I, mu_0)
        feedback:
          fr: Le contour n’enlace qu’une partie du courant.
          en: The loop links only part of the current.
      - answer: wire_field(a, I, mu_0)
        feedback:
          fr: Le courant enlacé est proportionnel à l’aire du disque, pas à son rayon.
          en: The linked current goes as the area of the disc, not as its radius.
    working:
      lines: optional
      unknowns:
        B_1: {unit: T, of: r, aliases: [B, B_theta]}
    solution:
      fr: >-
        Sur le cercle de rayon `r`, orienté selon `u_theta`, la circulation vaut `C = 2*pi*r*B_1`. Il
        enlace le courant `I_enl = I*r^2/a^2`, et le théorème d’Ampère s’écrit `C = mu_0*I_enl`.
      en: >-
        Around the circle of radius `r`, taken along `u_theta`, the circulation is `C = 2*pi*r*B_1`.
        It links the current `I_enl = I*r^2/a^2`, and Ampère's law reads `C = mu_0*I_enl`.
  - id: 3
    prompt:
      fr: Exprimer le vecteur $\vec{B}$ dans tout l’espace, en distinguant les cas `r < a`, `a < r < b` et `r > b`.
      en: Express the vector $\vec{B}$ everywhere, with one case for each of `r < a`, `a < r < b` and `r > b`.
    kind: vector
    points: 3
    expected: B = B_1*u_theta if r < a; wire_field(r, I, mu_0)*u_theta if a < r < b; 0 otherwise
    solution:
      fr: >-
        Entre l’âme et la gaine, le contour enlace tout le courant `I`. Au-delà de la gaine, il enlace
        aussi le courant de retour, et le total est nul : le câble ne crée aucun champ à l’extérieur.
      en: >-
        Between the core and the shield, the loop links the whole current `I`. Beyond the shield it
        links the return current too, and the total is zero: the cable makes no field outside.
  - id: 4
    prompt:
      fr: Calculer la plus grande valeur `B_m` de la norme du champ.
      en: Calculate the greatest value `B_m` of the norm of the field.
    kind: number
    expected: B_m = value_at(B_1, r, a)
    in: mT
    mistakes:
      - answer: wire_field(b, I, mu_0)
        feedback:
          fr: Entre l’âme et la gaine, le champ décroît.
          en: Between the core and the shield, the field falls.
    solution:
      fr: Le champ croît dans l’âme, puis décroît. Il est maximal en `r = a`.
      en: The field grows in the core, and then falls. It is greatest at `r = a`.
  - id: 5
    prompt:
      fr: Tracer l’allure de $Y = \|\vec{B}\|/B_m$ en fonction de `r`.
      en: Sketch $Y = \|\vec{B}\|/B_m$ against `r`.
    points: 2
    sketch:
      x: r
      to: 1.2*b
      x_in: mm
      y_name: Y
      y:
        - {y: r/a, to: a}
        - {y: a/r, from: a, to: b}
        - {y: 0*r/a, from: b}
      features: [variation, ends, continuity, curvature]
    solution:
      fr: >-
        Le champ croît linéairement depuis l’axe, est continu en `r = a`, puis décroît comme `1/r`.
        En `r = b`, il tombe à zéro : un courant surfacique rend le champ discontinu.
      en: >-
        The field grows linearly from the axis, is continuous at `r = a`, and then falls as `1/r`. At
        `r = b` it drops to zero, since a surface current makes the field jump.
  - id: 6
    prompt:
      fr: Exprimer l’énergie magnétique `W` stockée entre l’âme et la gaine, sur une longueur `l` de câble.
      en: Express the magnetic energy `W` stored between the core and the shield, over a length `l` of cable.
    points: 2
    expected: W = inductor_energy(coaxial_inductance(l, a, b, mu_0), I)
    mistakes:
      - answer: coaxial_inductance(l, a, b, mu_0)*I^2
        feedback:
          fr: Il manque le facteur 1/2 de la densité d’énergie magnétique.
          en: The factor 1/2 of the magnetic energy density is missing.
    solution:
      fr: |
        On intègre la densité d’énergie $B^2/(2\mu_0)$ sur des tubes de volume $2\pi r\,l\,\mathrm{d}r$ :
        $$W = \int_a^b \frac{\mu_0 I^2}{8\pi^2 r^2}\,2\pi r\,l\,\mathrm{d}r$$
      en: |
        Integrate the energy density $B^2/(2\mu_0)$ over tubes of volume $2\pi r\,l\,\mathrm{d}r$:
        $$W = \int_a^b \frac{\mu_0 I^2}{8\pi^2 r^2}\,2\pi r\,l\,\mathrm{d}r$$
  - id: 7
    prompt:
      fr: En négligeant l’énergie stockée dans l’âme, calculer l’inductance `L` de cette longueur de câble.
      en: Neglecting the energy stored in the core, calculate the inductance `L` of this length of cable.
    kind: number
    expected: L = 2*W/I^2
    in: µH
    mistakes:
      - answer: W/I^2
        feedback:
          fr: L’énergie d’une bobine comporte un facteur 1/2.
          en: The energy of a coil has a factor 1/2.
    solution:
      fr: >-
        On identifie `W = L*I^2/2`. Le résultat ne dépend pas de `I`. Négliger l’âme est justifié à
        haute fréquence, quand le courant ne circule qu’à sa surface.
      en: >-
        Match `W = L*I^2/2`. The result does not depend on `I`. Leaving out the core is right at high
        frequencies, when the current keeps to its surface.
