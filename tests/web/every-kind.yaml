title: A rod, in every kind of question
language: en
statement: |
  A rod of length `L` has a diffusivity `D`. <script>document.title = "run"</script>
diagram:
  alt: A rod
  svg: <svg viewBox="0 0 200 30"><rect x="10" y="10" width="180" height="10"/></svg>
data:
  L: {value: 20 cm from 10 to 40 by 5, label: Length of the rod}
  D: {value: 1.2e-4 m^2/s, label: Diffusivity of copper}
variables:
  x: m
  t: s
  T: {unit: K, of: [x, t]}
questions:
  - {id: formula, prompt: Express the diffusion time `tau`., expected: tau = L^2/D}
  - {id: number, kind: number, prompt: Calculate it., expected: tau}
  - id: equation
    kind: equation
    prompt: Write the heat equation.
    expected: diff(T,t) = D*diff(T,x,2)
  - {id: inequality, kind: inequality, prompt: "When is the state steady?", expected: t >> L^2/D}
  - id: choice
    prompt: What lengthens the time?
    multiple: true
    shuffle: false
    options:
      - {text: A larger `L`, right: true}
      - A larger `D`
      - {text: A smaller `D`, right: true}
  - id: table
    prompt: Fill in the table.
    rows: [This rod, A rod twice as long]
    columns: [Length, Its unit]
    cells:
      - {kind: number, expected: L}
      - {shuffle: false, options: [{text: metre, right: true}, second]}
      - {kind: number, expected: 2*L}
      - {shuffle: false, options: [{text: metre, right: true}, second]}
  - {id: reaction, kind: reaction, prompt: Copper tarnishes., expected: 2 Cu(s) + O2(g) = 2 CuO(s)}
  - {id: text, kind: text, prompt: "Why copper?", expected: Its free electrons carry heat.}
