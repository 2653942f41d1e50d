level: year-1
minutes: 30
skills: [rays]
title: {fr: Projeter une diapositive, en: Projecting a slide}
statement:
  fr: |
    On veut projeter une diapositive AB, de hauteur `h`, sur un écran placé à la distance `D` de
    celle-ci. On intercale une lentille mince convergente, de centre O et de distance focale image
    `f`, à la distance `x` de la diapositive. Les conditions de Gauss sont satisfaites.

    L’axe optique est orienté dans le sens de la lumière, et les hauteurs vers le haut. Les longueurs
    `h`, `D`, `f` et `x` sont positives. On rappelle les relations de Descartes :
    $$\frac{1}{\overline{OA'}} - \frac{1}{\overline{OA}} = \frac{1}{f}, \qquad \gamma = \frac{\overline{A'B'}}{\overline{AB}} = \frac{\overline{OA'}}{\overline{OA}}$$
  en: |
    A slide AB of height `h` is to be projected on a screen, at the distance `D` from the slide. A
    thin converging lens, of centre O and focal length `f`, is put between them, at the distance `x`
    from the slide. All rays are paraxial.

    The lengths `h`, `D`, `f` and `x` are positive. A length under a bar is signed: it is positive
    the way that light travels, or upwards. The lens equation and the magnification are then:
    $$\frac{1}{\overline{OA'}} - \frac{1}{\overline{OA}} = \frac{1}{f}, \qquad \gamma = \frac{\overline{A'B'}}{\overline{AB}} = \frac{\overline{OA'}}{\overline{OA}}$$
diagram:
  alt:
    fr: La diapositive AB, la lentille à la distance `x`, puis l’écran à la distance `D`. Deux rayons issus de B se coupent sur l’écran.
    en: The slide AB, the lens at the distance `x`, and the screen at the distance `D`. Two rays from B meet on the screen.
  svg: |
    <svg viewBox="0 0 460 210" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <g stroke="#222" stroke-width="1.4" fill="none" stroke-linejoin="round">
        <path d="M15 85L448 85" stroke-width="1"/>
        <path d="M452 85L443.6 88.2L443.6 81.8z" fill="#222" stroke="none"/>
        <path d="M140 23v124m-7-9 7 9 7-9M133 32l7-9 7 9" stroke-width="1.8"/>
        <path d="M410 12V172" stroke-width="3"/>
        <path d="M40 85L40 62" stroke-width="1"/>
        <path d="M40 58L43.2 66.4L36.8 66.4z" fill="#222" stroke="none"/>
        <path d="M40 58L140 58L410 157.9" stroke="#c0392b"/>
        <path d="M95 58L86.6 61.2L86.6 54.8z" fill="#c0392b" stroke="none"/>
        <path d="M40 58L140 85L410 157.9" stroke="#c0392b"/>
        <path d="M288.5 125.1L279.5 126.0L281.2 119.8z" fill="#c0392b" stroke="none"/>
        <circle cx="213" cy="85" r="2.2" fill="#222"/>
        <circle cx="67" cy="85" r="2.2" fill="#222"/>
        <path d="M40 160L136 160" stroke-width="1"/>
        <path d="M140 160L131.6 163.2L131.6 156.8z" fill="#222" stroke="none"/>
        <path d="M40 160L48.4 156.8L48.4 163.2z" fill="#222" stroke="none"/>
        <path d="M40 188L406 188" stroke-width="1"/>
        <path d="M410 188L401.6 191.2L401.6 184.8z" fill="#222" stroke="none"/>
        <path d="M40 188L48.4 184.8L48.4 191.2z" fill="#222" stroke="none"/>
      </g>
      <text x="34" y="103" font-style="normal">A</text>
      <text x="34" y="52" font-style="normal">B</text>
      <text x="130" y="103" font-style="normal">O</text>
      <text x="67" y="103" font-style="normal">F</text>
      <text x="218" y="76" font-style="normal">F′</text>
      <text x="424" y="77" font-style="normal">A′</text>
      <text x="425" y="163" font-style="normal">B′</text>
      <text x="90" y="154">x</text>
      <text x="225" y="205">D</text>
    </svg>
data:
  h: 24 mm among 18 24 36
  f: {value: 20.0 cm among 12.5 15.0 20.0 25.0 30.0, aliases: ["f'"]}
  D: 150 cm from 100 to 250 by 10
  N: {value: 20 from 12 to 30, domain: integer, label: {fr: agrandissement voulu, en: enlargement wanted}}
variables:
  x: m
assume:
  - 4*f < D
constraints:
  - 5.5 < D/f < 12
questions:
  - id: 1
    prompt:
      fr: Établir l’équation que vérifie `x` quand l’image est nette sur l’écran.
      en: Find the equation that `x` obeys when the image on the screen is sharp.
    kind: equation
    points: 2
    expected: screen_equation(x, D, f)
    mistakes:
      - answer: 1/(D - x) - 1/x = 1/f
        feedback:
          fr: L’objet est avant la lentille, donc sa position algébrique est négative.
          en: The object is before the lens, so its signed position is negative.
      - answer: 1/D + 1/x = 1/f
        feedback:
          fr: La distance `D` part de la diapositive, et non de la lentille.
          en: The distance `D` is taken from the slide, not from the lens.
    working:
      lines: optional
      unknowns:
        p: {unit: m, domain: real, aliases: [OA]}
        q: {unit: m, domain: real, aliases: ["OA'"]}
    solution:
      fr: >-
        Depuis la lentille, l’objet est en `p = -x` et l’image en `q = D - x`. La relation
        `1/q - 1/p = 1/f` devient `1/(D - x) + 1/x = 1/f`, que l’on réduit au même dénominateur.
      en: >-
        From the lens, the object is at `p = -x` and the image at `q = D - x`. The equation
        `1/q - 1/p = 1/f` becomes `1/(D - x) + 1/x = 1/f`, in which we clear the fractions.
  - id: 2
    prompt:
      fr: Pour cette lentille, exprimer la plus petite distance `D_m` entre la diapositive et l’écran qui permette une image nette.
      en: For this lens, express the smallest distance `D_m` from slide to screen that allows a sharp image.
    kind: formula+number
    expected: D_m = 4*f
    in: cm
    mistakes:
      - answer: 2*f
        feedback:
          fr: C’est alors la distance de la lentille à chacun des deux.
          en: That is then the distance from the lens to each of the two.
    solution:
      fr: L’équation du second degré n’a de racine réelle que si son discriminant, `D^2 - 4*D*f`, est positif ou nul.
      en: The quadratic equation has a real root only if its discriminant, `D^2 - 4*D*f`, is not negative.
  - id: 3
    prompt:
      fr: Ici `D > D_m`. Exprimer toutes les valeurs de `x` qui donnent une image nette.
      en: Here `D > D_m`. Express all the values of `x` that give a sharp image.
    kind: set
    points: 2
    expected: x = (D - lens_positions_gap(D, f))/2; (D + lens_positions_gap(D, f))/2
    solution:
      fr: >-
        Les deux racines sont comprises entre 0 et `D`, et symétriques par rapport au milieu. Passer
        de l’une à l’autre échange les rôles de l’objet et de l’image : c’est le retour inverse de
        la lumière.
      en: >-
        Both roots lie between 0 and `D`, at equal distances from the middle. Going from one to the
        other swaps the object and the image, as light can retrace its path.
  - id: 4
    prompt:
      fr: Calculer la valeur `x_1` de `x` qui donne une image plus grande que la diapositive.
      en: Calculate the value `x_1` of `x` that gives an image larger than the slide.
    kind: number
    expected: x_1 = (D - lens_positions_gap(D, f))/2
    in: cm
    mistakes:
      - answer: (D + lens_positions_gap(D, f))/2
        feedback:
          fr: Près de l’écran, la lentille donne une image réduite.
          en: Near the screen, the lens gives a reduced image.
    solution:
      fr: La taille de l’image est multipliée par `(D - x)/x`. Il faut donc la plus petite racine, qui place la diapositive peu avant le foyer objet.
      en: The size of the image is multiplied by `(D - x)/x`. So take the smaller root, which puts the slide a little before the front focus.
  - id: 5
    prompt:
      fr: Pour cette position, exprimer le grandissement `gamma`, avec son signe, en fonction de `D` et `x_1`.
      en: For this position, express the magnification `gamma`, with its sign, in terms of `D` and `x_1`.
    kind: formula+number
    expected: gamma = -(D - x_1)/x_1
    mistakes:
      - answer: (D - x_1)/x_1
        feedback:
          fr: L’objet et l’image sont de part et d’autre de la lentille, et l’image est renversée.
          en: The object and the image are on opposite sides of the lens, and the image is inverted.
      - answer: -D/x_1
        feedback:
          fr: La position de l’image se compte à partir de la lentille.
          en: The position of the image is counted from the lens.
    solution:
      fr: >-
        On a $\overline{OA} = -x_1$ et $\overline{OA'} = D - x_1$. L’image mesure {-gamma*h in cm} et
        elle est renversée : on insère donc la diapositive à l’envers.
      en: >-
        We have $\overline{OA} = -x_1$ and $\overline{OA'} = D - x_1$. The image is {-gamma*h in cm}
        high and inverted, which is why a slide goes in upside down.
  - id: 6
    prompt:
      fr: >-
        Sans changer `D`, on veut une image `N` fois plus grande que la diapositive. Exprimer la
        distance focale `f_N` de la lentille qu’il faut prendre.
      en: >-
        With the same `D`, we want an image `N` times as large as the slide. Express the focal
        length `f_N` of the lens that this takes.
    kind: formula+number
    points: 2
    expected: f_N = N*D/(N + 1)^2
    in: cm
    mistakes:
      - answer: N*D/(N - 1)^2
        feedback:
          fr: L’image est renversée, donc le grandissement vaut `-N`, et non `N`.
          en: The image is inverted, so the magnification is `-N`, not `N`.
      - answer: D/(N + 1)
        feedback:
          fr: C’est la distance de la diapositive à la lentille, qui dépasse un peu la distance focale.
          en: That is the distance from the slide to the lens, which is a little over the focal length.
    solution:
      fr: >-
        La condition `D - x = N*x` donne `x = D/(N + 1)`. On la reporte dans l’équation de la
        première question, écrite `f_N = x*(D - x)/D`.
      en: >-
        The condition `D - x = N*x` gives `x = D/(N + 1)`. Put it in the equation of the first
        question, written as `f_N = x*(D - x)/D`.
