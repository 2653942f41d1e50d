"""The `reaction` kind: species, states and balance."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from typing import Any

from grader.checking import fields, messages
from grader.checking.fields import QuestionError
from grader.checking.question import ReadThenJudged, correct, digest, incorrect, read_mistakes
from grader.checking.statements.reactions import choose_reaction
from grader.checking.verdict import Credit, Meaning, Verdict
from grader.language import Lang
from grader.notation.chemistry import PLACEHOLDERS, Reaction, Species, Term, read_reaction
from grader.notation.errors import NotationError

_CHARGE = "±"
_PROTON, _WATER = Species((("H", 1),), 1), Species((("H", 2), ("O", 1)), 0)
_HYDRONIUM = Species((("H", 3), ("O", 1)), 1)


def _authors(text: str) -> Reaction:
    return read_reaction(text, PLACEHOLDERS)


def _amounts(reaction: Reaction, states: bool) -> dict[Species, Fraction]:
    """Return the stoichiometric numbers: negative for a reactant."""
    amounts: dict[Species, Fraction] = defaultdict(Fraction)
    for sign, side in ((-1, reaction.reactants), (1, reaction.products)):
        for term in side:
            amounts[term.species if states else replace(term.species, state="")] += (
                sign * term.amount
            )
    return {species: amount for species, amount in amounts.items() if amount}


def _unbalanced(reaction: Reaction) -> str:
    """Return an element, or the charge, that is not conserved."""
    totals: dict[str, Fraction] = defaultdict(Fraction)
    for species, amount in _amounts(reaction, states=True).items():
        for element, count in (*species.atoms, (_CHARGE, species.charge)):
            totals[element] += amount * count
    return next((element for element in sorted(totals) if totals[element]), "")


def _sides(reaction: Reaction) -> list[set[Species]]:
    sides = (reaction.reactants, reaction.products)
    return [{replace(term.species, state="") for term in side} for side in sides]


def _placeholders(reaction: Reaction) -> frozenset[str]:
    return PLACEHOLDERS & {n for side in _sides(reaction) for one in side for n, _ in one.atoms}


def _with_protons(reaction: Reaction) -> Reaction:
    """Write each H3O⁺ as H⁺ and water, and gather the water on one side."""
    water, state = Fraction(0), ""
    sides: list[list[Term]] = [[], []]
    for rank, side in enumerate((reaction.reactants, reaction.products)):
        for term in side:
            species = replace(term.species, state="")
            if species in (_WATER, _HYDRONIUM):
                water += term.amount if rank else -term.amount
                state = term.species.state if species == _WATER else state
            if species == _HYDRONIUM:
                state = state or ("l" if term.species.state else "")
                sides[rank].append(
                    Term(term.amount, replace(_PROTON, state=term.species.state), "H")
                )
            elif species != _WATER:
                sides[rank].append(term)
    if water:
        sides[water > 0].append(Term(abs(water), replace(_WATER, state=state), "H2O"))
    return Reaction(tuple(sides[0]), tuple(sides[1]))


def _regrouped(answer: Reaction, reference: Reaction) -> str:
    """Return a formula that has the atoms of one written in groups, but not its groups."""
    for mine, theirs in (
        (answer.reactants, reference.reactants),
        (answer.products, reference.products),
    ):
        for term in mine:
            alike = [one for one in theirs if one.species.atoms == term.species.atoms]
            if alike and all(one.is_in_groups and one.grouping != term.grouping for one in alike):
                return term.formula
    return ""


def _spelt_out(answer: Reaction, reference: Reaction) -> str:
    """Return a real formula that may stand for a placeholder's, as `HCOOH` does for `AH`."""
    if _unbalanced(answer) or any(map(_is_generic, set.union(*_sides(answer)))):
        return ""
    unknown: set[Species] = set()
    for mine, theirs in zip(_sides(answer), _sides(reference), strict=True):
        missing, extra = theirs - mine, mine - theirs
        charges = [sorted(species.charge for species in side) for side in (missing, extra)]
        if not all(map(_is_generic, missing)) or charges[0] != charges[1]:
            return ""
        unknown |= extra
    terms = (*answer.reactants, *answer.products)
    return next((t.formula for t in terms if replace(t.species, state="") in unknown), "")


def _is_generic(species: Species) -> bool:
    return any(name in PLACEHOLDERS for name, _ in species.atoms)


class ReactionQuestion(ReadThenJudged[Reaction]):
    kind = "reaction"
    FIELDS = frozenset({"kind", "expected", "also", "name", "exact", "mistakes"})
    SECRETS = ("references", "known", "placeholders")

    def __init__(self, question: Mapping[str, Any]) -> None:
        self.exact = fields.flag(question.get("exact"), "exact")
        written = [question.get("expected"), *fields.items(question.get("also"), "also")]
        self.references = [fields.read(_authors, text, "expected") for text in written]
        self.known = [
            (m, fields.read(_authors, m.answer, "mistakes")) for m in read_mistakes(question)
        ]
        self.placeholders = {name for one in self.references for name in _placeholders(one)}
        for reference in self.references:
            if element := _unbalanced(reference):
                what = "charge" if element == _CHARGE else element
                raise QuestionError("expected", f"is not balanced in {what}.")
            if not _amounts(reference, states=True):
                raise QuestionError("expected", "has the same species on both sides.")

    def reference_latex(self, lang: Lang = "en") -> str:
        return self.references[0].latex()

    def read(self, answer: str, lang: Lang) -> Reaction:
        return choose_reaction(answer)

    def remarks(self, read: Reaction) -> tuple[str, ...]:
        return read.remarks

    def show(self, read: Reaction, lang: Lang) -> str:
        return read.latex()

    def _fault(self, answer: Reaction, reference: Reaction) -> str:
        """H⁺ and H3O⁺ stand for each other, with water to balance."""
        fault = self._fault_as_written(answer, reference)
        mine, theirs = (
            set.union(*_sides(one)) & {_PROTON, _HYDRONIUM} for one in (answer, reference)
        )
        if not fault or len(mine) != 1 or len(theirs) != 1 or mine == theirs:
            return fault
        answer, reference = _with_protons(answer), _with_protons(reference)
        dry = [[side - {_WATER} for side in _sides(one)] for one in (answer, reference)]
        if dry[0] == dry[1] and _unbalanced(answer):
            return "unbalanced"
        return self._fault_as_written(answer, reference)

    def _fault_as_written(self, answer: Reaction, reference: Reaction) -> str:
        """Return the code of what is wrong, or nothing. Only states in the reference count."""
        if _sides(answer) != _sides(reference):
            return "reversed" if _sides(answer) == _sides(reference)[::-1] else "wrong_species"
        wanted = _amounts(reference, states=True)
        found: dict[Species, Fraction] = defaultdict(Fraction)
        for species, amount in _amounts(answer, states=True).items():
            found[species if species in wanted else replace(species, state="")] += amount
        if _unbalanced(answer) and not _unbalanced(reference):
            return "unbalanced"
        if found.keys() != wanted.keys():
            return "states"
        ratios = {found[species] / amount for species, amount in wanted.items()}
        if len(ratios) != 1 or min(ratios) <= 0:
            return "wrong"
        return "factor" if self.exact and ratios != {1} else ""

    def judge(self, read: Reaction, lang: Lang, credit: Credit, read_as: str) -> Verdict:
        faults = [self._fault(read, reference) for reference in self.references]
        met = [one for one, fault in zip(self.references, faults, strict=True) if not fault]
        doubts = [_regrouped(read, reference) for reference in met]
        if not all(doubts):
            if all(self._fault_as_written(read, reference) for reference in met):
                # H⁺ stands for H3O⁺, unless the author has listed that very form as a mistake.
                for mistake, reaction in self.known:
                    if not self._fault_as_written(read, reaction):
                        return mistake.verdict(lang, read_as)
            return correct(lang, read_as)
        for mistake, reaction in self.known:
            if not (self._fault(read, reaction) or _regrouped(read, reaction)):
                return mistake.verdict(lang, read_as)
        doubts += filter(None, (_spelt_out(read, reference) for reference in self.references))
        if doubts:
            raise NotationError("other_grouping", formula=doubts[0])
        if others := _placeholders(read) - self.placeholders:  # HX may be the student's own AH
            raise NotationError("element", name=min(others))
        element = _unbalanced(read)
        what = (
            messages.CHARGES.say(lang)
            if element == _CHARGE
            else messages.ATOMS_OF.say(lang, element=element)
        )
        return incorrect(faults[0], messages.REACTION[faults[0]].say(lang, what=what), read_as)

    def interpret(self, read: Reaction) -> Meaning:
        amounts = sorted((repr(species), n) for species, n in _amounts(read, states=True).items())
        scale = 1 if self.exact or not amounts else abs(amounts[0][1])
        return Meaning(
            False, " ".join(f"{amount / scale} {species}" for species, amount in amounts)
        )

    def identify(self, answer: str, lang: Lang) -> str:
        read = self.read(answer, lang)
        sides = (read.reactants, read.products)
        return digest(
            *(
                sorted((t.formula, t.species.charge, t.species.state, str(t.amount)) for t in side)
                for side in sides
            )
        )

    def unreadable_key(self, words: str) -> str:
        return words

    def wrong_key(self, answer: str, lang: Lang, verdict: Verdict, meaning: Meaning) -> str:
        return meaning.key
