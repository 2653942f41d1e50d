"""Reads chemical equations: `BaO(s) + CO₂(g) → BaCO₃(s)`."""

import re
from collections import Counter
from dataclasses import dataclass
from fractions import Fraction

from grader.notation import cleaning
from grader.notation.errors import NotationError

_ELEMENTS = frozenset(
    (
        "H D He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu "
        "Zn Ga Ge As Se Br Kr Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba "
        "La Ce Pr Nd Pm Sm Eu Gd Tb Dy Ho Er Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi "
        "Po At Rn Fr Ra Ac Th Pa U Np Pu Am Cm Bk Cf Es Fm Md No Lr"
    ).split()
)
PLACEHOLDERS = frozenset("A E G J L M Q R T X Z Ind Ph Me Et".split())
"""What may stand for a group of atoms."""
_SYMBOL = r"Ind|[A-Z][a-z]?"
_STATES = {
    **dict.fromkeys(("s", "sol", "solid", "solide", "cr"), "s"),
    **dict.fromkeys(("l", "liq", "liquid", "liquide"), "l"),
    **dict.fromkeys(("g", "gas", "gaz", "v", "vap"), "g"),
    "aq": "aq",
}
_ARROW = re.compile(r"<?[-=]+>|[=→⟶⇌⇄⇆↔⟷⇋]")
_FRACTION = re.compile(rf"{cleaning.FRACTION}\s*\{{?(\d+?)\}}?\{{?(\d+)\}}?")
_TERM = re.compile(
    r"\s*(?:\(?(?P<amount>\d{1,4}(?:[.,]\d{1,4}|/[1-9]\d{0,3})?)\)?\s*\*?\s*)?"
    rf"(?P<formula>e(?=\^?-)|(?:{_SYMBOL}|[(\[](?=[A-Z(])|[)\]\d]|[·.](?=\d*[A-Z]))+)"
    r"(?P<charge>\^\d?[+-]|\^[+-]\d|[+-]{1,3}(?=\s*(?:\+|$|\([a-z])))?"
    r"\s*(?:\((?P<state>[a-z]+)\))?\s*(?:\+(?=\s*\S)|$)"
)
_PART = re.compile(rf"(?:(?P<element>{_SYMBOL})|(?P<open>[(\[])|[)\]])(?P<count>\d*)")
_SPECIES = re.compile(
    r"(?:[A-Z][a-z]?|\((?=[A-Z])|(?<=.)[)\d])+(?:\^?\d?[+-])?(?:\([a-z]+\))?|e\^?-"
)


@dataclass(frozen=True, slots=True)
class Species:
    atoms: tuple[tuple[str, int], ...]
    charge: int
    state: str = ""


@dataclass(frozen=True, slots=True)
class Term:
    amount: Fraction
    species: Species
    formula: str

    @property
    def is_in_groups(self) -> bool:
        """Whether an element is written twice, which tells `CH3CH2OH` from its isomers."""
        elements = re.findall(_SYMBOL, self.formula)
        return len(set(elements)) < len(elements) and not re.search("[·.]", self.formula)

    @property
    def grouping(self) -> str:
        """The formula with its counts written out, so that `CH3CO2` and `CH3COO` are alike."""
        return re.sub(rf"({_SYMBOL})(\d+)", lambda atom: atom[1] * int(atom[2]), self.formula)


@dataclass(frozen=True, slots=True)
class Reaction:
    reactants: tuple[Term, ...]
    products: tuple[Term, ...]
    remarks: tuple[str, ...] = ()  # what else the answer held

    def latex(self) -> str:
        return r" \to ".join(
            " + ".join(map(_latex, side)) for side in (self.reactants, self.products)
        )


def read_reaction(text: str, placeholders: frozenset[str] = frozenset()) -> Reaction:
    cleaned = _FRACTION.sub(r"\1/\2 ", cleaning.clean(text).text)
    sides = _ARROW.split(re.sub(r"[_{}\t]", "", cleaned))
    if len(sides) != 2:
        raise NotationError("reaction_wanted")
    return Reaction(_side(sides[0].strip(), placeholders), _side(sides[1].strip(), placeholders))


def _side(text: str, placeholders: frozenset[str]) -> tuple[Term, ...]:
    terms: list[Term] = []
    index = 0
    while index < len(text) or not terms:
        match = _TERM.match(text, index)
        amount = Fraction((match["amount"] or "1").replace(",", ".")) if match else 0
        if match is None or not amount or (match["state"] or "s") not in _STATES:
            rest = text[index:].strip()
            raise NotationError("species", text=rest[:20]) if rest else NotationError("unfinished")
        formula, sign = match["formula"], match["charge"] or ""
        size = re.search(r"\d", sign)
        # Fe3+ and Cu2+ carry their charge in their last digit; NH4+ and NO3- do not.
        if sign[:1] in ("+", "-") and (
            ion := re.fullmatch(r"([A-Z][a-z]?|.*\d|.*\])(\d)", formula)
        ):
            formula, size = ion[1], re.search(r"\d", ion[2])
        charge = (int(size[0]) if size else len(sign.lstrip("^"))) * (-1 if "-" in sign else 1)
        species = Species(_atoms(formula, placeholders), charge, _STATES.get(match["state"], ""))
        terms.append(Term(Fraction(amount), species, formula))
        index = match.end()
    return tuple(terms)


def _atoms(formula: str, placeholders: frozenset[str]) -> tuple[tuple[str, int], ...]:
    total: Counter[str] = Counter()
    for part in re.split("[·.]", formula) if formula != "e" else ():
        body = part.lstrip("0123456789")
        stack: list[Counter[str]] = [Counter()]
        for match in _PART.finditer(body):
            if len(match["count"]) > 3 or (match["open"] and match["count"]):
                raise NotationError("species", text=formula[:20])
            count = int(match["count"] or 1)
            if match["element"] and match["element"] not in _ELEMENTS | placeholders:
                raise NotationError("element", name=match["element"])
            if match["element"]:
                stack[-1][match["element"]] += count
            elif match["open"]:
                stack.append(Counter())
            elif len(stack) > 1:
                inner = stack.pop()
                stack[-1].update({element: n * count for element, n in inner.items()})
            else:
                raise NotationError("species", text=formula[:20])
        if len(stack) != 1 or not stack[0] or re.search(r"[A-Za-z)]0", body):
            raise NotationError("species", text=formula[:20])
        times = int(part[: len(part) - len(body)] or 1)
        total.update({element: n * times for element, n in stack[0].items()})
    return tuple(sorted(total.items()))


def _latex(term: Term) -> str:
    amount, species = term.amount, term.species
    shown = re.sub(r"(?<=[A-Za-z)\]])(\d+)", r"_{\1}", term.formula)
    shown = re.sub("[·.]", r" \\cdot ", shown)
    if species.charge:
        size = abs(species.charge) if abs(species.charge) > 1 else ""
        shown += f"^{{{size}{'+' if species.charge > 0 else '-'}}}"
    if species.state:
        shown += f"({species.state})"
    if amount.denominator > 1:
        return rf"\frac{{{amount.numerator}}}{{{amount.denominator}}}\,\mathrm{{{shown}}}"
    return (rf"{amount}\," if amount > 1 else "") + rf"\mathrm{{{shown}}}"


def is_species(text: str) -> bool:
    """Whether cleaned text is one chemical formula, such as `NaCl`, `H_{2}O` or `Cu2+(aq)`."""
    plain = re.sub(r"[_{}]", "", text)
    elements = re.findall("[A-Z][a-z]?", plain)
    return bool(_SPECIES.fullmatch(plain)) and _ELEMENTS.issuperset(elements)
