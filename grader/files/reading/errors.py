"""What stops a file from being read, and what is only worth telling."""

from dataclasses import dataclass

from grader.errors import GraderError
from grader.language import Lang, Text


class FileError(GraderError):
    """A file that cannot be used at all."""

    def __init__(self, filename: str, cause: Text, **facts: object) -> None:
        self.filename = filename
        self.cause = cause
        self.facts = facts
        super().__init__(self.explain("en"))

    def explain(self, lang: Lang) -> str:
        """Name the file and the cause."""
        cause = self.cause.say(lang, **self.facts)
        return f"{self.filename}: {cause}" if self.filename else cause


@dataclass(frozen=True, slots=True)
class Notice:
    """Something the teacher should know. A serious one may bear on a mark."""

    message: str
    row: int | None = None
    serious: bool = False


_ROW = Text("Row {row}: {message}", "Ligne {row} : {message}")


def row_notice(row: int, message: str, lang: Lang, *, serious: bool = True) -> Notice:
    """Return a notice that begins by naming its row."""
    return Notice(_ROW.say(lang, row=row, message=message), row, serious)
