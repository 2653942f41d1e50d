level: year-1
minutes: 45
skills: [measurements]
title: {fr: Dosage d’un colorant par étalonnage, en: Assay of a dye with a calibration line}
statement:
  fr: |
    On dose le colorant bleu d’un sirop, seule espèce qui absorbe à la longueur d’onde choisie. Dans
    une cuve de longueur `l`, on mesure les absorbances `A_i` de six solutions étalons, de
    concentrations `c_i` tenues pour exactes.

    On prélève ensuite un volume `V_p` de sirop, que l’on complète avec de l’eau jusqu’au volume
    `V_f`. On mesure cinq fois l’absorbance de cette solution diluée, dans la même cuve : ce sont
    les valeurs `A_d`. Les valeurs qui suivent un signe ± sont des incertitudes-types, indépendantes
    les unes des autres.
  en: |
    The blue dye of a syrup is assayed. It is the only species that absorbs at the chosen
    wavelength. In a cell of length `l`, the absorbances `A_i` of six standard solutions are
    measured. Their concentrations `c_i` are taken as exact.

    A volume `V_p` of syrup is then made up with water to the volume `V_f`. The absorbance of this
    dilute solution is measured five times, in the same cell, which gives the values `A_d`. The
    values after a ± sign are standard uncertainties, independent of one another.
diagram:
  alt:
    fr: >-
      La lumière d’une lampe traverse un monochromateur, puis une cuve de longueur `l`, et atteint
      un détecteur.
    en: >-
      Light from a lamp crosses a monochromator, then a cell of length `l`, and reaches a detector.
  svg: |
    <svg viewBox="0 0 420 150" font-family="serif" font-size="16" font-style="italic" text-anchor="middle">
      <defs>
        <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0 0 10 5 0 10z" fill="#222"/>
        </marker>
      </defs>
      <g stroke="#222" stroke-width="1.4" stroke-linejoin="round" fill="none">
        <circle cx="45" cy="70" r="16" fill="#f6e7b2"/>
        <path d="M34 59l22 22m0-22-22 22"/>
        <path d="M66 70 108 70" marker-end="url(#tip)"/>
        <path d="M110 45h26v50h-26z" fill="#d9dde2"/>
        <path d="M138 70 203 70" marker-end="url(#tip)"/>
        <path d="M205 47h50v60H205z" fill="#d5e8f3" stroke="none"/>
        <path d="M200 18l5 4v85h50v-85l5-4"/>
        <path d="M257 70 328 70" marker-end="url(#tip)"/>
        <path d="M330 50h60v40h-60z" fill="#fff"/>
        <path d="M230 120 255 120" stroke-width="1" marker-end="url(#tip)"/>
        <path d="M230 120 205 120" stroke-width="1" marker-end="url(#tip)"/>
      </g>
      <text x="123" y="36">λ</text>
      <text x="360" y="76">A</text>
      <text x="230" y="82">c</text>
      <text x="230" y="141">l</text>
    </svg>
data:
  l: 1.00 cm
  e_true: {value: 9.8e4 L/(mol*cm) from 8.5e4 to 10.5e4 by 0.1e4, hidden: true}
  c_true: {value: 6.5 µmol/L from 4.5 to 9.5, hidden: true}
  c_i: 2.0; 4.0; 6.0; 8.0; 10.0; 12.0 µmol/L
  A_i:
    value: 0.203; 0.385; 0.594; 0.777; 0.987; 1.172
    formula: solution_absorbance(e_true, l, c_i)
    noise: 0.008
  A_d:
    value: 0.631; 0.645; 0.638; 0.627; 0.642
    formula: solution_absorbance(e_true, l, c_true)
    noise: 0.008
  V_p: 5.00 ± 0.05 mL
  V_f: 50.0 ± 0.1 mL among 50.0 100.0
variables:
  c: mol/L
constraints:
  - std(A_d) > 0.004
questions:
  - id: 1
    prompt:
      fr: >-
        On ajuste aux étalons, par les moindres carrés, la droite $A = a\,c + b$, où $A$ est
        l’absorbance à la concentration `c`. Calculer sa pente `a`, avec quatre chiffres.
      en: >-
        The line $A = a\,c + b$, where $A$ is the absorbance at the concentration `c`, is fitted to
        the standards by least squares. Calculate its slope `a`, to four figures.
    kind: number
    expected: a = slope(c_i, A_i)
    in: L/µmol
    tolerance: 0.5%
    mistakes:
      - answer: slope(c_i, A_i)/10^6
        feedback:
          fr: Les concentrations du tableau sont en micromoles par litre.
          en: The concentrations of the table are in micromoles per litre.
    solution:
      fr: >-
        La régression donne cette pente, et une ordonnée à l’origine de {intercept(c_i, A_i)}.
        Celle-ci est de l’ordre de la dispersion des points, comme le prévoit la loi de
        Beer-Lambert.
      en: >-
        The regression gives this slope, and an intercept of {intercept(c_i, A_i)}. The latter is of
        the order of the scatter of the points, as the Beer-Lambert law predicts.
    plots:
      - caption: {fr: Droite d’étalonnage, en: Calibration line}
        x: c
        to: 13 µmol/L
        x_in: µmol/L
        y: a*c + intercept(c_i, A_i)
        y_name: A
        readings: [c_i, A_i]
  - id: 2
    prompt:
      fr: En déduire le coefficient d’absorption molaire `epsilon` du colorant.
      en: Deduce the molar absorption coefficient `epsilon` of the dye.
    kind: number
    expected: epsilon = a/l
    in: L/(mol*cm)
    solution:
      fr: >-
        D’après la loi de Beer-Lambert, l’absorbance vaut `epsilon*l*c`. La pente est donc
        `epsilon*l`.
      en: By the Beer-Lambert law, the absorbance is `epsilon*l*c`. So the slope is `epsilon*l`.
  - id: 3
    prompt:
      fr: >-
        Donner l’absorbance moyenne `A_m` de la solution diluée, avec l’incertitude-type que lui
        donne la dispersion des cinq mesures.
      en: >-
        Give the mean absorbance `A_m` of the dilute solution, with the standard uncertainty that
        the scatter of the five readings gives it.
    kind: measurement
    expected: A_m = mean(A_d)
    uncertainty_tolerance: 5%
    uncertainty_mistakes:
      - answer: std(A_d)
        feedback:
          fr: C’est la dispersion d’une seule mesure. Une moyenne est plus précise.
          en: That is the scatter of one reading. A mean is more precise.
    solution:
      fr: >-
        L’écart-type expérimental des cinq valeurs vaut {std(A_d)}. On le divise par `sqrt(5)` pour
        obtenir l’incertitude-type de leur moyenne.
      en: >-
        The sample standard deviation of the five values is {std(A_d)}. Divide it by `sqrt(5)` to
        get the standard uncertainty of their mean.
  - id: 4
    prompt:
      fr: >-
        À l’aide de la droite ajustée, calculer la concentration `c_d` de la solution diluée, avec
        trois chiffres.
      en: >-
        From the fitted line, calculate the concentration `c_d` of the dilute solution, to three
        figures.
    kind: number
    expected: c_d = (A_m - intercept(c_i, A_i))/a
    in: µmol/L
    tolerance: 1%
    solution:
      fr: >-
        On inverse l’équation de la droite : on retranche à `A_m` l’ordonnée à l’origine, puis on
        divise par la pente. Le résultat est bien dans la gamme des étalons.
      en: >-
        Invert the equation of the line: subtract the intercept from `A_m`, then divide by the
        slope. The result does lie within the range of the standards.
  - id: 5
    prompt:
      fr: >-
        Compte tenu de l’étalonnage, l’incertitude-type de `c_d` vaut {uncertainty(c_d) in µmol/L}.
        Donner la concentration `c_s` du colorant dans le sirop, avec son incertitude-type.
      en: >-
        With the calibration taken into account, the standard uncertainty of `c_d` is
        {uncertainty(c_d) in µmol/L}. Give the concentration `c_s` of the dye in the syrup, with its
        standard uncertainty.
    kind: measurement
    expected: c_s = c_d*V_f/V_p
    in: µmol/L
    uncertainty_tolerance: 5%
    uncertainty_mistakes:
      - answer: uncertainty(c_d)*V_f/V_p
        feedback:
          fr: Il manque l’incertitude des volumes.
          en: The uncertainty of the volumes is missing.
    points: 2
    mistakes:
      - answer: c_d*V_p/V_f
        feedback:
          fr: Le sirop est plus concentré que la solution diluée.
          en: The syrup is more concentrated than the dilute solution.
      - answer: c_d*(V_f + V_p)/V_p
        feedback:
          fr: Le volume `V_f` comprend déjà le sirop prélevé.
          en: The volume `V_f` already includes the syrup.
    solution:
      fr: >-
        La dilution conserve la quantité de colorant : `c_s*V_p = c_d*V_f`. On ajoute en quadrature
        trois incertitudes relatives : {uncertainty(c_d)/c_d in %} pour la concentration,
        {uncertainty(V_p)/V_p in %} pour le prélèvement et {uncertainty(V_f)/V_f in %} pour la
        fiole.
      en: >-
        Dilution keeps the amount of dye: `c_s*V_p = c_d*V_f`. Three relative uncertainties add in
        quadrature: {uncertainty(c_d)/c_d in %} for the concentration, {uncertainty(V_p)/V_p in %}
        for the sample and {uncertainty(V_f)/V_f in %} for the flask.
  - id: 6
    prompt:
      fr: Pourquoi a-t-on dilué le sirop ?
      en: Why was the syrup diluted?
    options:
      - text:
          fr: Pour que son absorbance tombe dans la gamme des étalons
          en: To bring its absorbance within the range of the standards
        right: true
      - text:
          fr: Pour augmenter le coefficient d’absorption molaire
          en: To raise the molar absorption coefficient
        feedback:
          fr: Ce coefficient dépend de l’espèce et de la longueur d’onde, pas de la concentration.
          en: That coefficient depends on the species and the wavelength, not on the concentration.
      - text:
          fr: Pour supprimer l’incertitude due à la verrerie
          en: To remove the uncertainty due to the glassware
        feedback:
          fr: La dilution ajoute au contraire l’incertitude de deux volumes.
          en: On the contrary, dilution adds the uncertainty of two volumes.
    solution:
      fr: >-
        La droite prévoit pour le sirop pur une absorbance de {a*c_s}. Presque aucune lumière
        n’atteindrait le détecteur, et rien ne dit que la loi reste linéaire si loin des étalons.
      en: >-
        For the neat syrup, the line predicts an absorbance of {a*c_s}. Hardly any light would reach
        the detector, and nothing shows that the law stays linear so far from the standards.
