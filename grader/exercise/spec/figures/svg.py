"""Rebuilds an author's SVG from an allow-list, so that it can neither run nor fetch anything.

Styles become attributes, and what does not draw is left out. What draws but cannot be kept is an
error: a figure must not lose a part in silence.
"""

import base64
import re
from html import escape
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from grader.exercise.spec.figures import pictures
from grader.exercise.spec.problems import Fault, quoted
from grader.exercise.spec.said import Said

NAMESPACE = "http://www.w3.org/2000/svg"
MAX_ELEMENTS = 20_000
MAX_DRAWN = 200_000
"""Elements drawn in all, each counted as often as it is used."""
MAX_DEPTH = 40
MAX_PICTURES = 8
ELEMENTS = frozenset(
    """svg g defs title desc path line polyline polygon rect circle ellipse text tspan textPath
    marker pattern linearGradient radialGradient stop clipPath mask symbol use image""".split()
)
STYLES = frozenset(
    """fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-dasharray
    stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit opacity color font-family
    font-size font-style font-weight text-anchor text-decoration dominant-baseline baseline-shift
    letter-spacing word-spacing marker-start marker-mid marker-end stop-color stop-opacity clip-path
    clip-rule mask paint-order overflow display visibility""".split()
)
ATTRIBUTES = STYLES | frozenset(
    """id viewBox width height preserveAspectRatio version x y x1 y1 x2 y2 cx cy r rx ry fx fy dx dy
    d points transform rotate markerWidth markerHeight markerUnits refX refY orient patternUnits
    patternContentUnits patternTransform gradientUnits gradientTransform spreadMethod offset
    clipPathUnits maskUnits startOffset""".split()
)

_VALUE = re.compile(r"url\(#[\w.:-]+\)|(?!.*url)[\w\s.,#%()'+-]*", re.I | re.S)
_REFERENCE = re.compile(r"#([\w.:-]+)|url\(#([\w.:-]+)\)")
_EMBEDDED = re.compile(r"data:image/(?:png|jpe?g);base64,([A-Za-z0-9+/=\s]+)")
_LENGTH = re.compile(r"(\d{1,5}(?:\.\d+)?)(px|pt|mm|cm|in|)")
_PIXELS = {"": 1, "px": 1, "pt": 96 / 72, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96}
_FONT = re.compile(r"([^.]{0,40}?)(\d[\d.]*p[xt])(?:/\S+)? +(.+)")
_SIMPLIFY = Said("Simplify it, or give it as a PNG.", "Simplifiez-le, ou donnez-le en PNG.")


def clean_svg(text: str | bytes) -> str:
    """Return the drawing with its namespace and size, or raise `Fault`."""
    root = _parsed(text)
    _set_size(root)
    images = sum(_name(element) == "image" for element in root.iter())
    if sum(1 for _ in root.iter()) > MAX_ELEMENTS or images > MAX_PICTURES:
        raise _too_complex()
    kept = _kept(root, _style_sheet(root), 0)
    _drawn(kept, {inner.get("id"): inner for inner in [*kept.iter()][::-1]}, {}, 0)
    return _written(kept).replace("<svg", f'<svg xmlns="{NAMESPACE}"', 1)


def _parsed(text: str | bytes) -> Element:
    try:
        root: Element = fromstring(text)
    except (ParseError, LookupError) as error:
        line = getattr(error, "position", (1,))[0]
        raise Fault(
            Said(
                f"The SVG is not well formed: {error}.", f"Le SVG est mal formé, à sa ligne {line}."
            ),
            Said(
                'Close every tag, quote every attribute, and write "<" as "&lt;" and "&" as '
                '"&amp;".',
                'Fermez chaque balise, mettez chaque attribut entre guillemets, et écrivez "&lt;" '
                'pour "<" et "&amp;" pour "&".',
            ),
        ) from None
    except (DefusedXmlException, ValueError):
        raise Fault(
            Said(
                "The SVG’s DOCTYPE declares entities, or its encoding is unknown.",
                "Le DOCTYPE du SVG déclare des entités, ou son encodage est inconnu.",
            ),
            Said("Save it as a plain SVG.", "Enregistrez-le en SVG simple."),
        ) from None
    return root


def _too_complex() -> Fault:
    return Fault(
        Said(
            "The SVG has too many elements or levels, or a part that uses itself.",
            "Le SVG a trop d’éléments ou de niveaux, ou une partie qui s’utilise elle-même.",
        ),
        _SIMPLIFY,
    )


def _name(element: Element) -> str:
    return element.tag.removeprefix(f"{{{NAMESPACE}}}")


def _set_size(root: Element) -> None:
    """Keep the size that it has on paper, or else give it that of its viewBox."""
    stated = [_LENGTH.fullmatch(root.get(side, "").strip()) for side in ("width", "height")]
    size = [float(found[1]) * _PIXELS[found[2]] for found in stated if found]
    box = root.get("viewBox", "").replace(",", " ").split()
    is_on_paper = all(found and _PIXELS[found[2]] > 1 for found in stated)
    if not box and len(size) == 2:
        root.set("viewBox", f"0 0 {size[0]:g} {size[1]:g}")
    elif not is_on_paper:
        size = [float(side) for side in box[2:] if re.fullmatch(r"\d{1,5}(\.\d+)?", side)]
    if _name(root) != "svg" or len(size) != 2 or min(size) < 1:
        raise Fault(
            Said("A diagram needs a viewBox.", "Un schéma a besoin d’un attribut viewBox."),
            Said(
                'Start with <svg viewBox="0 0 480 240">.',
                'Commencez par <svg viewBox="0 0 480 240">.',
            ),
        )
    if not is_on_paper:
        root.attrib.update(width=f"{size[0]:g}", height=f"{size[1]:g}")


def _declarations(css: str) -> dict[str, str]:
    found: dict[str, str] = {}
    for declaration in css.replace("!important", "").split(";"):
        name, _, value = (part.strip() for part in declaration.partition(":"))
        if name == "font" and (font := _FONT.fullmatch(value)):
            found |= {"font-size": font[2], "font-family": font[3]}
            found |= {"font-style": "italic"} if "italic" in font[1] else {}
            found |= {"font-weight": "bold"} if re.search("bold|[6-9]00", font[1]) else {}
        elif name in STYLES:
            found[name] = value
    return found


def _style_sheet(root: Element) -> dict[str, dict[str, str]]:
    """Return the styles of each selector. Only `*`, a tag, a class and an id are looked up."""
    css = " ".join(element.text or "" for element in root.iter() if _name(element) == "style")
    rules: dict[str, dict[str, str]] = {}
    for rule in re.sub(r"/\*.*?(?:\*/|\Z)", "", css, flags=re.S).split("}"):
        selectors, _, body = rule.partition("{")
        styles = _declarations(body)
        for selector in selectors.split(","):
            rules.setdefault(selector.strip(), {}).update(styles)
    return rules


def _kept(element: Element, rules: dict[str, dict[str, str]], depth: int) -> Element:
    if depth > MAX_DEPTH:
        raise _too_complex()
    name = _name(element)
    given = dict(element.attrib)
    classes = [f"{tag}.{one}" for tag in ("", name) for one in given.get("class", "").split()]
    for selector in ("*", name, *classes, f"#{given.get('id')}"):
        given |= rules.get(selector, {})
    given |= _declarations(given.get("style", ""))
    kept = Element(name if name in ELEMENTS else "g")
    kept.text, kept.tail = element.text, element.tail
    for key, written in given.items():
        value = re.sub(r"url\('(#[^']*)'\)", r"url(\1)", written.replace('"', "'"))
        if key in ATTRIBUTES and _VALUE.fullmatch(value):
            kept.set(key, value)
    link = given.get("href") or given.get("{http://www.w3.org/1999/xlink}href", "")
    if name == "image":
        kept.set("href", _embedded(link))
    elif name != "a" and link.startswith("#") and _REFERENCE.fullmatch(link):
        kept.set("href", link)
    children = [child for child in element if _name(child) in ELEMENTS | {"a", "switch"}]
    for child in () if name == "switch" and children else element:
        if _name(child) in ("flowRoot", "foreignObject") and "".join(child.itertext()).strip():
            raise Fault(
                Said(
                    "The SVG has a flowed or HTML text, which cannot be drawn.",
                    "Le SVG a un texte encadré ou en HTML, qui ne peut pas être dessiné.",
                ),
                Said("Convert it to plain text or to a path.", "Convertissez-le en chemin."),
            )
    shown = children[:1] if name == "switch" else children
    kept.extend([_kept(child, rules, depth + 1) for child in shown])
    return kept


def _embedded(link: str) -> str:
    if found := _EMBEDDED.fullmatch(link):
        letters = re.sub(r"[\s=]", "", found[1])
        if len(letters) % 4 != 1:
            return pictures.data_uri(base64.b64decode(letters + "=="))
    raise Fault(
        Said(
            f"The SVG links to the picture {quoted(link, 40)}, and does not hold it.",
            f"Le SVG renvoie à l’image {quoted(link, 40)}, sans la contenir.",
        ),
        Said("Embed it, as a PNG or a JPEG.", "Incorporez-la, en PNG ou en JPEG."),
    )


def _drawn(
    element: Element, by_id: dict[str | None, Element], counts: dict[Element, int], depth: int
) -> int:
    """Count what drawing this takes. Parts that use one another multiply the work."""
    if element not in counts:
        if depth > 2 * MAX_DEPTH:
            raise _too_complex()
        count = 1 + sum(_drawn(child, by_id, counts, depth + 1) for child in element)
        for key, value in element.items():
            found = _REFERENCE.fullmatch(value) if key == "href" or "(" in value else None
            if found and (used := by_id.get(found[1] or found[2])) is not None:
                corners = len(element.get("d", element.get("points", ""))) // 4
                times = max(1, corners) if key == "marker-mid" else 1
                count += times * _drawn(used, by_id, counts, depth + 1)
        if count > MAX_DRAWN:
            raise _too_complex()
        counts[element] = count
    return counts[element]


def _written(element: Element) -> str:
    attributes = "".join(f' {key}="{escape(value)}"' for key, value in element.items())
    inside = escape(element.text or "", quote=False) + "".join(
        _written(child) + escape(child.tail or "", quote=False) for child in element
    )
    return f"<{element.tag}{attributes}>{inside}</{element.tag}>"
