"""A made-up exercise with derivations, and some students' working."""

WALL = """
title: {en: A wall, fr: Un mur}
statement:
  en: A wall `e`, `S`, `lambda` has its faces at `T_1` and `T_2`. The air has a coefficient `h`.
  fr: Un mur `e`, `S`, `lambda` a ses faces à `T_1` et `T_2`. L’air a un coefficient `h`.
data:
  e: 20 cm from 10 to 90 by 1
  S: 10 m^2
  lambda: 1.5 W/(m*K)
  h: 10 W/(m^2*K)
  T_1: 20 °C
  T_2: 5 °C
questions:
  - id: a
    prompt: {en: Derive the resistance `R`., fr: Établir la résistance `R`.}
    expected: R = slab(e, lambda, S)
    working: required
    solution:
      en: >-
        From `Phi = -lambda*S*diff(T,x)`,
        we get `T_2 - T_1 = -Phi*e/(lambda*S)` and `T_1 - T_2 = R*Phi`.
      fr: >-
        De `Phi = -lambda*S*diff(T,x)`,
        on tire `T_2 - T_1 = -Phi*e/(lambda*S)` et `T_1 - T_2 = R*Phi`.
  - id: b
    prompt: {en: Add one film to get `R_t`., fr: Ajouter un film pour obtenir `R_t`.}
    kind: formula+number
    expected: R_t = series(R, film(h, S))
    working: optional
    mistakes:
      - answer: R
        score: 0.25
        feedback: {en: The film is missing., fr: Il manque le film.}
"""
RIGHT = """Fourier's law: Φ = -λ S dT/dx
Now integrate across the wall.

T_2 - T_1 = -Φ e/(λ S)
R = (T_1 - T_2)/Φ
so R = e/(λ S)"""
WRONG_SIGN = """Fourier's law: Φ = λ S dT/dx
T_2 - T_1 = Φ e/(λ S)
R = (T_1 - T_2)/Φ
R = -e/(λ S)"""
SAME_SLIP = """T(0) = T_1
λ S dT/dx = Φ
T_2 - T_1 = Φ e/(λ S)"""
NO_AREA = """Φ = -2 λ S dT/dx
R = (T_1 - T_2)/Φ
R = e/(2 λ S)"""
