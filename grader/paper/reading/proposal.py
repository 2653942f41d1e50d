"""What a reader makes of some boxes."""

from typing import Literal, NamedTuple

from grader.language import Text

Doubt = Literal[
    "",
    "unclear",
    "struck_out",
    "two_lines",
    "not_a_number",
    "unit",
    "costly_unit",
    "confusable",
    "no_recogniser",
    "handwritten",
    "no_frame",
    "no_page",
    "doubled",
    "edited",
    "elsewhere",
    "outside",
]
DOUBTS: dict[Doubt, Text] = {
    "unclear": Text("Hard to read.", "Difficile à lire."),
    "struck_out": Text("Something seems struck out.", "Il semble y avoir une rature."),
    "two_lines": Text("Written on two lines.", "Écrit sur deux lignes."),
    "not_a_number": Text("Not read as a number.", "Non reconnu comme un nombre."),
    "unit": Text("The unit is not recognised.", "L’unité n’est pas reconnue."),
    "costly_unit": Text(
        "As read, its unit loses points.", "Telle qu’elle est lue, l’unité fait perdre des points."
    ),
    "confusable": Text(
        "One misread character could explain its error.",
        "Un seul caractère mal lu pourrait expliquer l’erreur.",
    ),
    "no_recogniser": Text(
        "The reader of handwriting is not installed.", "Le lecteur d’écriture n’est pas installé."
    ),
    "handwritten": Text("For you to read.", "À lire vous-même."),
    "no_frame": Text(
        "Its frame was not found: look at the whole page.",
        "Son cadre est introuvable : regardez la page entière.",
    ),
    "doubled": Text("Its page is doubled.", "Sa page est en double."),
    "edited": Text(
        "The question was edited after this sheet was printed.",
        "La question a été modifiée après l’impression de ce sujet.",
    ),
    "elsewhere": Text(
        "It may be on an extra page.", "Elle est peut-être sur une page supplémentaire."
    ),
    "outside": Text(
        "The box is empty, but something is written near it.",
        "La case est vide, mais quelque chose est écrit à côté.",
    ),
    "no_page": Text(
        "It is on no page that was placed.", "Elle ne figure sur aucune page reconnue."
    ),
}
SEEMS_EMPTY = Text(
    "The box seems empty. Look for ink outside it, which is never read.",
    "La case semble vide. Cherchez une réponse écrite en dehors : elle n’est jamais lue.",
)


class Proposal(NamedTuple):
    """An answer as a student would have typed it, for the teacher to confirm.

    With no text and no `doubt`, the boxes are empty. With a doubt, the text is a guess, if any.
    """

    text: str = ""
    doubt: Doubt = ""

    @property
    def is_blank(self) -> bool:
        return not (self.text or self.doubt)

    @property
    def has_empty_boxes(self) -> bool:
        """Whether it is blank, or would be but for ink around the boxes."""
        return self.is_blank or self.doubt == "outside"
