title: A sheet in its author's LaTeX
language: en
latex: |
  \usepackage[version=4]{mhchem}  % Left aside.
  \newcommand{\ux}{\vec{u}_x}
  \newcommand{\der}[2][t]{\frac{{\rm d}#2}{{\rm d}#1}}
  \DeclareMathOperator{\rot}{rot}
  \DeclareSIUnit\turn{tr}
statement: |
  A rod of length `L` turns at \SI{1.5e3}{\turn\per\minute} in a field of \qty{20}{\milli\tesla}
  along \ux, at \SI{20}{\degreeCelsius}, in \textbf{a bath of \ce{Cu^2+(aq)}}. We have
  $\overrightarrow{OM} \wedge \vec{B}$, \(\langle E \rangle = \hbar\omega\), $x \in \mathbb{R}$,
  $\boldsymbol{\omega}$, $\underline{Z}$, $\bigl(a\bigr)$, $\binom{n}{k}$, $\|\vec v\|$, $\mathcal{E}$ and
  $\displaystyle \lim_{x \to 0} \der[x]{f} = \SI{9.81 +- 0.02}{m.s^{-2}}$.
  \[ \oint_C \vec{E} \cdot \dd\vec{\ell} = \iint_S \rot \vec{E} \cdot \dd\vec{S} \]
  \begin{align}
    m \der{v} &= -k x \label{newton} \\[2mm]
    E &= \underbrace{\tfrac12 m v^2}_{\text{kinetic}} + \cancel{E_0} = \boxed{\frac{k A^2}{2}}
  \end{align}
  $$V = \begin{cases} 0 & \text{if $x < 0$} \\ V_0 e^{-x} & \text{otherwise} \end{cases}
  \qquad \begin{pmatrix} 1 & -d \\ 0 & 1 \end{pmatrix} \left. \pdv[2]{f}{x} \right|_0 \xrightarrow{t \to \infty}
  \begin{array}{c|c} a & b \\ \hline c & d \end{array}$$
  $$\ce{MnO4- + 8H+ + 5e- <=>[k_1] Mn^{2+} + 4 H2O} \quad \ce{^{14}_{6}C -> CuSO4*5H2O}$$
data:
  L: 2 m
questions:
  - prompt: Express half its length.
    expected: L/2
