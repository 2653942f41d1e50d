"""The ways in which a use case says no. The site turns each into a response."""

from grader.errors import GraderError
from grader.language import Lang, Text


class CourseError(GraderError):
    """A refusal in both languages, with a `code` for programs."""

    text = Text("This cannot be done.", "Cette action est impossible.")
    code = "refused"

    def __init__(self, text: Text | None = None, /, code: str = "", **facts: object) -> None:
        self.text = text or self.text
        self.code = code or self.code
        self.facts = facts
        super().__init__(self.say("en"))

    def say(self, lang: Lang) -> str:
        """Return the message in `lang`."""
        return self.text.say(lang, **self.facts)


class NotFound(CourseError):
    """There is no such thing, or it is somebody else's."""

    text = Text("This does not exist.", "Cet élément n’existe pas.")
    code = "not_found"


class Forbidden(CourseError):
    """The thing is known to this person, who may not do that to it."""

    text = Text("You may not do this.", "Vous n’avez pas le droit de faire cela.")
    code = "forbidden"


class Refused(CourseError):
    """The request breaks a rule."""


class Conflict(Refused):
    """The request contradicts an earlier one."""

    code = "conflict"


class TooLarge(Refused):
    """Something is past a limit on size."""

    code = "too_large"


class RateLimited(CourseError):
    """Too many requests; `retry_after` is in seconds."""

    text = Text(
        "Too many tries. Wait {seconds} s, then try again.",
        "Trop d’essais. Patientez {seconds} s, puis réessayez.",
    )
    code = "rate_limited"

    def __init__(self, retry_after: int) -> None:
        super().__init__(seconds=retry_after)
        self.retry_after = retry_after


class Unavailable(CourseError):
    """The database is down or its disk is full, so nothing is acknowledged."""

    text = Text(
        "The server could not save this. Keep your text and send it again in a moment.",
        "Le serveur n’a pas pu enregistrer. Gardez votre texte et renvoyez-le dans un instant.",
    )
    code = "unavailable"
