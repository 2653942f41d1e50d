level: year-2
minutes: 10
skills: [estimates]
title: {fr: Cuisson d’un gâteau plus gros, en: Baking a bigger cake}
statement:
  fr: |
    Un gâteau, beaucoup plus large que haut, cuit en une durée `t_0`. Pour recevoir plus d’invités,
    on multiplie toutes les quantités de la recette par `k`, sans changer la température du four.

    La chaleur pénètre dans la pâte par diffusion, depuis des faces que l’on suppose à la
    température du four. Le gâteau est cuit quand son cœur atteint une température donnée. Il reste
    toujours beaucoup plus large que haut.
  en: |
    A cake, much wider than it is tall, bakes in a time `t_0`. To feed more guests, every quantity
    in the recipe is multiplied by `k`, and the oven is kept at the same temperature.

    Heat diffuses into the batter from faces that are taken to be at the temperature of the oven.
    The cake is done when its centre reaches a given temperature. It always stays much wider than it
    is tall.
data:
  t_0: 30 min from 15 to 45
  k: 2 among 1.5 1.75 2.5 3
questions:
  - id: 0
    prompt:
      fr: >-
        On garde le même moule, si bien que la hauteur est multipliée par `k`. Exprimer la nouvelle
        durée de cuisson `t`.
      en: The same tin is used, so the height is multiplied by `k`. Express the new baking time `t`.
    kind: formula+number
    number: {id: 1}
    expected: t = scaled_diffusion_time(t_0, k)
    in: min
    mistakes:
      - answer: k*t_0
        feedback:
          fr: La diffusion n’avance pas à vitesse constante. Cherchez la dimension d’une diffusivité.
          en: Diffusion does not advance at a constant speed. Think of the dimension of a diffusivity.
      - answer: k^(2/3)*t_0
        feedback:
          fr: Le gâteau ne grandit pas dans les trois directions, mais seulement en hauteur.
          en: The cake does not grow in all three directions, only in height.
    solution:
      fr: >-
        La chaleur doit traverser la plus petite dimension, la hauteur. Une diffusivité s’exprimant
        en m²/s, la durée varie comme le carré de cette distance.
      en: >-
        Heat has to cross the smallest dimension, the height. Since a diffusivity is in m²/s, the
        time goes as the square of that distance.
  - id: 2
    prompt:
      fr: >-
        On prend plutôt un moule d’aire `k` fois plus grande, pour garder la hauteur d’origine.
        Calculer la durée de cuisson.
      en: >-
        Instead, a tin of `k` times the area is used, which keeps the original height. Work out the
        baking time.
    kind: number
    expected: scaled_diffusion_time(t_0, 1)
    in: min
    mistakes:
      - answer: k*t_0
        feedback: &across
          fr: Par quelles faces la chaleur atteint-elle le cœur d’un gâteau plat, et quelle distance parcourt-elle ?
          en: Through which faces does heat reach the centre of a flat cake, and how far does it travel?
      - {answer: "scaled_diffusion_time(t_0, k)", feedback: *across}
    solution:
      fr: >-
        La chaleur arrive par le dessus et le dessous, et la distance à parcourir n’a pas changé. La
        durée non plus : mieux vaut élargir le moule.
      en: >-
        Heat comes in from the top and the bottom, and has the same distance to cover. So the time
        is unchanged: a wider tin is the better choice.
