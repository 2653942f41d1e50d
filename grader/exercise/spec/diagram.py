"""Rebuilds an author's SVG from an allow-list, so that it can neither run nor fetch anything."""

import re
from html import escape
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from grader.exercise.spec.problems import Fault, Place, quoted
from grader.exercise.spec.said import Said

NAMESPACE = "http://www.w3.org/2000/svg"
MAX_ELEMENTS = 1500
MAX_DEPTH = 12
ELEMENTS = frozenset(
    """svg g defs title desc path line polyline polygon rect circle ellipse text tspan marker
    pattern linearGradient radialGradient stop clipPath""".split()
)
ATTRIBUTES = frozenset(
    """id viewBox width height preserveAspectRatio version x y x1 y1 x2 y2 cx cy r rx ry fx fy dx dy
    d points transform fill fill-opacity fill-rule stroke stroke-width stroke-opacity
    stroke-dasharray stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit opacity
    color font-family font-size font-style font-weight text-anchor text-decoration
    dominant-baseline baseline-shift letter-spacing marker-start marker-mid marker-end markerWidth
    markerHeight markerUnits refX refY orient patternUnits patternTransform gradientUnits
    gradientTransform offset stop-color stop-opacity clip-path paint-order
    overflow""".split()
)

_VALUE = re.compile(r"url\(#[\w-]+\)|(?!.*url)[\w\s.,#%()'+-]*", re.I | re.S)
_VIEW_BOX = re.compile(
    r"(?:-?[\d.]+[\s,]+){2}([1-9]\d{0,3}(?:\.\d+)?)[\s,]+([1-9]\d{0,3}(?:\.\d+)?)"
)
# Drawn once for each use: were they to use one another, the work would multiply at each level.
_REUSED = {"marker", "pattern", "clipPath"}


def clean_svg(text: str, place: Place) -> str:
    """Return the drawing with its namespace and size, or raise `SpecError`."""
    try:
        root = fromstring(text, forbid_dtd=True)
    except ParseError as error:
        mend = Said(
            'Close every tag, quote every attribute, and write "<" as "&lt;" and "&" as "&amp;".',
            'Fermez chaque balise, mettez chaque attribut entre guillemets, et écrivez "&lt;" '
            'pour "<" et "&amp;" pour "&".',
        )
        raise place.error(
            Said(
                f"The SVG is not well formed: {error}.",
                f"Le SVG est mal formé, à sa ligne {error.position[0]}.",
            ),
            mend,
        ) from None
    except DefusedXmlException:
        raise place.error(
            Said("The SVG declares a DOCTYPE.", "Le SVG déclare un DOCTYPE."),
            Said("Keep only the <svg> element.", "Ne gardez que l’élément <svg>."),
        ) from None
    with place:
        size = _VIEW_BOX.fullmatch(root.get("viewBox", "").strip())
        if _name(root) != "svg" or not size:
            raise Fault(
                Said("A diagram needs a viewBox.", "Un schéma a besoin d’un attribut viewBox."),
                Said(
                    'Start with <svg viewBox="0 0 480 240">.',
                    'Commencez par <svg viewBox="0 0 480 240">.',
                ),
            )
        if sum(1 for _ in root.iter()) > MAX_ELEMENTS:
            raise Fault(
                Said(
                    f"The SVG has more than {MAX_ELEMENTS} elements.",
                    f"Le SVG compte plus de {MAX_ELEMENTS} éléments.",
                ),
                Said("Simplify it.", "Simplifiez-le."),
            )
        root.attrib.update(width=size[1], height=size[2])
        return _written(root, 0, reused=False).replace("<svg", f'<svg xmlns="{NAMESPACE}"', 1)


def _name(element: Element) -> str:
    return element.tag.removeprefix(f"{{{NAMESPACE}}}")


def _written(element: Element, depth: int, *, reused: bool) -> str:
    name = _name(element)
    if name not in ELEMENTS:
        mend = Said(
            f"Use only: {', '.join(sorted(ELEMENTS))}.",
            f"N’utilisez que : {', '.join(sorted(ELEMENTS))}.",
        )
        raise Fault(
            Said(
                f"A diagram cannot hold the element {quoted(name)}.",
                f"Un schéma ne peut pas contenir l’élément {quoted(name)}.",
            ),
            mend,
        )
    if depth > MAX_DEPTH:
        raise Fault(
            Said(
                f"The SVG is nested more than {MAX_DEPTH} levels deep.",
                f"Le SVG a plus de {MAX_DEPTH} niveaux d’imbrication.",
            ),
            Said("Ungroup it.", "Dégroupez-le."),
        )
    reused = reused or name in _REUSED
    attributes = ""
    for key, value in element.items():
        if key not in ATTRIBUTES:
            mend = Said(
                'Use plain attributes, such as fill="none" and stroke="black".',
                'Utilisez des attributs simples, comme fill="none" et stroke="black".',
            )
            raise Fault(
                Said(
                    f"A diagram cannot hold the attribute {quoted(key)}.",
                    f"Un schéma ne peut pas contenir l’attribut {quoted(key)}.",
                ),
                mend,
            )
        if not _VALUE.fullmatch(value) or (reused and value.lower().startswith("url")):
            mend = Said(
                'Only "url(#id)" may refer to anything, and not from a marker, pattern or clip.',
                'Seul "url(#id)" peut faire un renvoi, et pas depuis un marker, un pattern ou '
                "un clipPath.",
            )
            raise Fault(
                Said(
                    f"A diagram cannot hold {key}={quoted(value)}.",
                    f"Un schéma ne peut pas contenir {key}={quoted(value)}.",
                ),
                mend,
            )
        attributes += f' {key}="{escape(value)}"'
    inside = escape(element.text or "", quote=False) + "".join(
        _written(child, depth + 1, reused=reused) + escape(child.tail or "", quote=False)
        for child in element
    )
    return f"<{name}{attributes}>{inside}</{name}>"
