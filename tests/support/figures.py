"""Figures as drawing programs save them."""

from io import BytesIO

from matplotlib.figure import Figure

SPEC = """\
title: A rod
language: en
statement: A rod has a length `L`.
diagram:
  - {file: a.svg, alt: A curve, caption: "Figure 1, for {L=}"}
  - {file: b.pdf, alt: The same curve}
data: {L: 2.0 m from 1.0 to 9.0}
questions:
  - prompt: Give half its length.
    diagram: {file: more/c.png, alt: A third}
    kind: formula+number
    expected: L/2
"""

INKSCAPE = b"""<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<svg width="50.8mm" height="25.4mm" viewBox="0 0 50.8 25.4" xmlns="http://www.w3.org/2000/svg"
   xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"
   xmlns:sodipodi="http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd">
  <sodipodi:namedview id="view" inkscape:zoom="2"/>
  <defs><marker id="Arrow" style="overflow:visible" orient="auto-start-reverse">
    <path d="M 5,0 -3,4 V -4 Z" style="fill:context-stroke"/></marker></defs>
  <g inkscape:label="Layer 1" inkscape:groupmode="layer">
    <path style="fill:none;stroke:#000;stroke-width:0.3;marker-end:url(#Arrow)" d="M 4,20 H 40"/>
    <text xml:space="preserve"
      style="font-size:5px;font-family:sans-serif;-inkscape-font-specification:'Sans'"
      x="9" y="12"><tspan sodipodi:role="line">Rod</tspan></text></g>
  <g style="display:none"><text>Draft</text></g>
</svg>"""


def plot(kind):
    figure = Figure(figsize=(3, 2))
    figure.subplots().plot([0, 1, 2], [0, 1, 4], "o-")
    figure.savefig(file := BytesIO(), format=kind)
    return file.getvalue()


def spec_in(folder):
    (folder / "more").mkdir()
    (folder / "a.svg").write_bytes(INKSCAPE)
    (folder / "b.pdf").write_bytes(plot("pdf"))
    (folder / "more" / "c.png").write_bytes(plot("png"))
    (folder / "rod.yaml").write_text(SPEC, "utf-8")
    return folder / "rod.yaml"
