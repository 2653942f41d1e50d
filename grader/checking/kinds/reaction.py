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
from grader.notation.chemistry import Reaction, Species, read_reaction

_CHARGE = "±"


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


class ReactionQuestion(ReadThenJudged[Reaction]):
    kind = "reaction"
    FIELDS = frozenset({"kind", "expected", "also", "name", "exact", "mistakes"})
    SECRETS = ("references", "known")

    def __init__(self, question: Mapping[str, Any]) -> None:
        self.exact = fields.flag(question.get("exact"), "exact")
        written = [question.get("expected"), *fields.items(question.get("also"), "also")]
        self.references = [fields.read(read_reaction, text, "expected") for text in written]
        self.known = [
            (m, fields.read(read_reaction, m.answer, "mistakes")) for m in read_mistakes(question)
        ]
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
        if not all(faults):
            return correct(lang, read_as)
        for mistake, reaction in self.known:
            if not self._fault(read, reaction):
                return mistake.verdict(lang, read_as)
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
