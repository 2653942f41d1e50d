"""What a reader makes of some boxes."""

from typing import Literal, NamedTuple

Doubt = Literal["", "unclear", "struck_out", "two_lines", "not_a_number", "unit", "no_recogniser"]


class Proposal(NamedTuple):
    """An answer as a student would have typed it, for the teacher to confirm.

    With no text and no `doubt`, the boxes are empty. With a doubt, the text is a guess, if any.
    """

    text: str = ""
    doubt: Doubt = ""

    @property
    def is_blank(self) -> bool:
        return not (self.text or self.doubt)
