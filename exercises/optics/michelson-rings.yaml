level: year-2
minutes: 35
skills: [waves]
title: {fr: Anneaux du Michelson et doublet jaune, en: Michelson's rings and a yellow doublet}
statement:
  fr: |
    Un interféromètre de Michelson, éclairé par une source étendue, est réglé en lame d’air : le
    miroir $M_1$ et l’image $M'_2$ de l’autre miroir sont parallèles, et distants de `e`. L’air a
    pour indice 1, et la séparatrice n’introduit aucun déphasage.

    Un rayon d’incidence `i` donne deux rayons parallèles. Une lentille convergente de distance
    focale `f`, dont l’axe est normal aux miroirs, les réunit sur un écran placé dans son plan
    focal, à la distance `r` de l’axe. La lumière est d’abord monochromatique, de longueur d’onde `lambda`.
  en: |
    A Michelson interferometer, lit by a broad source, is set as a plate of air: the mirror $M_1$ and
    the image $M'_2$ of the other mirror are parallel, a distance `e` apart. The index of air is 1,
    and the beam splitter adds no phase shift.

    A ray of incidence `i` gives two parallel rays. A converging lens of focal length `f`, whose axis
    is normal to the mirrors, brings them together on a screen in its focal plane, at the distance
    `r` from the axis. At first the light has a single wavelength, `lambda`.
diagram:
  alt:
    fr: Un rayon d’incidence `i` se réfléchit sur les deux faces d’une lame d’épaisseur `e`. Une lentille réunit les deux rayons sur l’écran.
    en: A ray of incidence `i` is reflected by both faces of a plate of thickness `e`. A lens brings the two rays together on the screen.
  svg: |
    <svg viewBox="0 0 460 200" font-family="serif" font-size="17" font-style="italic" text-anchor="middle">
      <path d="M40 25H90V165H40z" fill="#eaf4fb"/>
      <g stroke="#222" stroke-width="1.4" fill="none" stroke-linejoin="round">
        <path d="M40 25V165" stroke-width="3"/>
        <path d="M90 25V165" stroke-width="1.8" stroke-dasharray="8 4"/>
        <path d="M90 100H410" stroke-width="0.9" stroke-dasharray="5 4"/>
        <path d="M270 22v156m-7-9 7 9 7-9M263 31l7-9 7 9" stroke-width="1.8"/>
        <path d="M410 20V180" stroke-width="2.4"/>
        <path d="M190 145L90 120L270 75L410 65" stroke="#c0392b"/>
        <path d="M135 131.2L143.9 130.2L142.4 136.4z" fill="#c0392b" stroke="none"/>
        <path d="M189 95.25L181.6 100.4L180.1 94.2z" fill="#c0392b" stroke="none"/>
        <path d="M90 120L40 107.5L270 50L410 65" stroke="#c0392b"/>
        <path d="M166.5 75.88L159.1 81.0L157.6 74.8z" fill="#c0392b" stroke="none"/>
        <path d="M90 120H190" stroke-width="0.9"/>
        <path d="M168.0 120.0A78 78 0 0 1 165.7 138.9" stroke-width="0.9"/>
        <path d="M40 178L86 178" stroke-width="1"/>
        <path d="M90 178L81.6 181.2L81.6 174.8z" fill="#222" stroke="none"/>
        <path d="M40 178L48.4 174.8L48.4 181.2z" fill="#222" stroke="none"/>
        <path d="M270 186L406 186" stroke-width="1"/>
        <path d="M410 186L401.6 189.2L401.6 182.8z" fill="#222" stroke="none"/>
        <path d="M270 186L278.4 182.8L278.4 189.2z" fill="#222" stroke="none"/>
        <path d="M424 65L424 96" stroke-width="1"/>
        <path d="M424 100L420.8 91.6L427.2 91.6z" fill="#222" stroke="none"/>
        <path d="M424 65L427.2 73.4L420.8 73.4z" fill="#222" stroke="none"/>
      </g>
      <text x="180" y="137">i</text>
      <text x="65" y="195">e</text>
      <text x="340" y="179">f</text>
      <text x="438" y="87">r</text>
      <text x="40" y="17">M<tspan dy="4" font-size="12" font-style="normal">1</tspan></text>
      <text x="92" y="17">M′<tspan dy="4" font-size="12" font-style="normal">2</tspan></text>
    </svg>
data:
  lambda: 589.3 nm
  e: 0.60 mm from 0.35 to 1.20 by 0.05
  f: {value: 100 cm among 50 60 80 100, aliases: ["f'"]}
  k: {value: 4 from 3 to 8, domain: integer, label: {fr: numéro de l’anneau étudié, en: number of the ring studied}}
  N: {value: 5 from 4 to 10, domain: integer, label: {fr: intervalles entre brouillages, en: intervals between blurrings}}
  gap: {value: 0.597 nm, hidden: true}
  d: {value: 1.45 mm, formula: N*lambda^2/(2*gap), label: {fr: déplacement du miroir, en: travel of the mirror}}
together:
  lamp:
    - {label: {fr: sodium, en: sodium}, lambda: 589.3, gap: 0.597}
    - {label: {fr: mercure, en: mercury}, lambda: 578.0, gap: 2.106}
variables:
  i: {unit: "1", range: [0.02, 1.2]}
  r: m
assume:
  - k*lambda < e
questions:
  - id: 1
    prompt:
      fr: Dans cette question seulement, la source est ponctuelle et on retire la lentille. Où l’écran montre-t-il des franges bien contrastées ?
      en: For this question alone, the source is a point and the lens is taken away. Where does the screen show fringes of good contrast?
    options:
      - {text: {fr: Partout où les deux faisceaux se recouvrent, en: Wherever the two beams overlap}, right: true}
      - text: {fr: Seulement tout près des miroirs, en: Only very near the mirrors}
        feedback:
          fr: C’est le cas d’un coin d’air éclairé par une source étendue.
          en: That is so for a wedge of air lit by a broad source.
      - text: {fr: Seulement très loin des miroirs, en: Only very far from the mirrors}
        feedback:
          fr: C’est l’étendue de la source qui localise les franges.
          en: It is the breadth of the source that localises the fringes.
    solution:
      fr: >-
        Les deux images d’une source ponctuelle sont cohérentes, et interfèrent partout où leurs
        faisceaux se recouvrent. Avec une source étendue, les figures de ses différents points ne
        coïncident qu’à l’infini, d’où la lentille.
      en: >-
        The two images of a point source are coherent, and interfere wherever their beams overlap.
        With a broad source, the patterns of its various points coincide only at infinity, hence the
        lens.
  - id: 2
    prompt:
      fr: Exprimer sans approximation la différence de marche `delta` entre les deux rayons, comptée positivement.
      en: With no approximation, express the path difference `delta` between the two rays, counted as positive.
    points: 2
    expected: delta = air_plate_path_difference(i, e)
    mistakes:
      - answer: 2*e/cos(i)
        feedback:
          fr: C’est le trajet dans la lame. L’autre rayon avance lui aussi, jusqu’au même plan d’onde.
          en: That is the path within the plate. The other ray moves on too, as far as the same wavefront.
      - answer: e*cos(i)
        feedback:
          fr: La lame est traversée à l’aller et au retour.
          en: The plate is crossed on the way in and on the way out.
    solution:
      fr: >-
        Un rayon parcourt `2*e/cos(i)` dans la lame, et en ressort décalé de `2*e*tan(i)`. Pour
        atteindre le même plan d’onde, l’autre parcourt `2*e*tan(i)*sin(i)`. La lentille n’ajoute
        aucune différence, et on soustrait ces deux longueurs.
      en: >-
        One ray covers `2*e/cos(i)` in the plate, and comes out shifted by `2*e*tan(i)`. To reach the
        same wavefront, the other covers `2*e*tan(i)*sin(i)`. The lens adds no difference, so we
        subtract these two lengths.
  - id: 3
    prompt:
      fr: Exprimer l’ordre d’interférence `p_0` au centre de l’écran.
      en: Express the order of interference `p_0` at the centre of the screen.
    kind: formula+number
    expected: p_0 = value_at(delta, i, 0)/lambda
    tolerance: 1
    number:
      prompt:
        fr: Calculer `p_0` à une unité près, en tenant les données pour exactes.
        en: Calculate `p_0` to the nearest unit, taking the data as exact.
    mistakes:
      - answer: 4*pi*e/lambda
        feedback:
          fr: C’est le déphasage. L’ordre compte des longueurs d’onde.
          en: That is the phase difference. The order counts wavelengths.
    solution:
      fr: L’ordre est `delta/lambda`, et le centre correspond à `i = 0`. C’est là qu’il est le plus grand.
      en: The order is `delta/lambda`, and the centre is at `i = 0`. That is where it is greatest.
  - id: 4
    prompt:
      fr: >-
        On retouche `e` de moins d’une longueur d’onde, pour que le centre soit brillant. Exprimer,
        aux petits angles, le rayon `r_k` de l’anneau brillant numéro `k`, le centre portant le
        numéro 0.
      en: >-
        We adjust `e` by less than a wavelength, so that the centre is bright. For small angles,
        express the radius `r_k` of the bright ring number `k`, the centre being number 0.
    kind: formula+number
    points: 2
    expected: r_k = fringe_ring_radius(k, e, lambda, f)
    also: [f*acos(1 - k*lambda/(2*e)), f*tan(acos(1 - k*lambda/(2*e)))]
    in: cm
    mistakes:
      - answer: fringe_ring_radius(k, 2*e, lambda, f)
        feedback:
          fr: Le développement du cosinus apporte un facteur 1/2.
          en: Expanding the cosine brings a factor 1/2.
    solution:
      fr: >-
        L’ordre décroît à partir du centre, et vaut `p_0 - k` sur cet anneau. Avec
        $\cos i \simeq 1 - i^2/2$, il vient `e*i^2 = k*lambda`. Enfin $r \simeq f\,i$ : les anneaux
        se resserrent vers le bord.
      en: >-
        The order falls away from the centre, and is `p_0 - k` on this ring. With
        $\cos i \simeq 1 - i^2/2$, this gives `e*i^2 = k*lambda`. Lastly $r \simeq f\,i$, so the
        rings crowd together towards the edge.
  - id: 5
    prompt:
      fr: On diminue lentement `e`. Que font les anneaux ?
      en: The thickness `e` is slowly reduced. What do the rings do?
    options:
      - text: {fr: "Ils rentrent vers le centre, et on en voit de moins en moins", en: "They sink into the centre, and fewer are seen"}
        right: true
      - text: {fr: "Ils sortent du centre, et on en voit de moins en moins", en: "They come out of the centre, and fewer are seen"}
        feedback:
          fr: Suivez un anneau d’ordre fixé, et non l’anneau d’un numéro donné.
          en: Follow a ring of a fixed order, not the ring of a given number.
      - text: {fr: "Ils rentrent vers le centre, et on en voit de plus en plus", en: "They sink into the centre, and more are seen"}
        feedback:
          fr: Regardez comment le rayon du premier anneau dépend de `e`.
          en: Look at how the radius of the first ring depends on `e`.
      - text: {fr: "Ils sortent du centre, et on en voit de plus en plus", en: "They come out of the centre, and more are seen"}
        feedback:
          fr: C’est ce que l’on voit quand `e` augmente.
          en: That is what happens when `e` grows.
    solution:
      fr: >-
        Un anneau garde son ordre, donc le produit `e*cos(i)`. Quand `e` diminue, `i` diminue aussi,
        et l’anneau finit par disparaître au centre. Ceux qui restent sont plus espacés.
      en: >-
        A ring keeps its order, and so the product `e*cos(i)`. When `e` falls, so does `i`, until the
        ring vanishes at the centre. Those that remain are further apart.
  - id: 6
    prompt:
      fr: >-
        La source est en fait le doublet jaune du {lamp} : deux raies de même intensité, de longueur
        d’onde moyenne `lambda`. Quand `e` augmente, les anneaux se brouillent périodiquement près du
        centre. Entre un brouillage et le `N`-ième suivant, `e` augmente de `d`. Exprimer l’écart
        `Delta_lambda` entre les deux raies, positif et très petit devant `lambda`.
      en: >-
        The source is in fact the yellow doublet of {lamp}: two lines of equal intensity, whose mean
        wavelength is `lambda`. As `e` grows, the rings near the centre blur at regular intervals.
        Over `N` such intervals, `e` grows by `d`. Express the gap `Delta_lambda` between the two
        lines, which is positive and much smaller than `lambda`.
    kind: formula+number
    points: 2
    expected: Delta_lambda = doublet_splitting(lambda, d/N)
    in: nm
    mistakes:
      - answer: N*lambda^2/d
        feedback:
          fr: La différence de marche varie deux fois plus que `e`.
          en: The path difference changes twice as much as `e`.
      - answer: doublet_splitting(lambda, d)
        feedback:
          fr: Le déplacement `d` couvre `N` intervalles entre brouillages.
          en: The travel `d` covers `N` intervals between blurrings.
    solution:
      fr: >-
        Les deux raies sont incohérentes, et leurs intensités s’ajoutent. Leurs ordres au centre
        diffèrent de `2*e*Delta_lambda/lambda^2`. Il y a brouillage quand cet écart est demi-entier :
        il augmente donc de 1 à chaque intervalle, et `2*d*Delta_lambda/lambda^2 = N`.
      en: >-
        The two lines are incoherent, so their intensities add. Their orders at the centre differ by
        `2*e*Delta_lambda/lambda^2`. The rings blur when this is half an odd number, so it grows by 1
        over each interval, and `2*d*Delta_lambda/lambda^2 = N`.
