"""A form that could not be acted on, handed back to its author to send again.

Nothing of it is stored. It travels in the page, through the sign-in if need be.
"""

import base64
import re
from dataclasses import dataclass
from urllib.parse import urlsplit

from flask import Flask, g, request
from pydantic import TypeAdapter
from werkzeug.exceptions import HTTPException

from grader.course.accounts.identity import Person
from web.i18n import N_, _

# The largest form that is read for somebody who is not signed in, in bytes.
LARGEST = 2_000_000
LARGEST_PACKED = 2 * LARGEST
SECRETS = frozenset({"password", "old", "again", "code", "secret"})
# By a field's name up to its first dot. The fields that are not here are shown folded away.
LABELS = {
    "answer": N_("Answer"),
    "option": N_("Answer"),
    "cell": N_("Answer"),
    "comment": N_("Comment"),
    "email": N_("E-mail"),
    "given_name": N_("First name"),
    "label": N_("Name"),
    "message": N_("Message"),
    "name": N_("Name"),
    "names": N_("Students"),
    "points": N_("Points"),
    "read_as": N_("Read it as"),
    "reply": N_("Reply"),
    "surname": N_("Surname"),
    "text": N_("Text"),
    "title": N_("Title"),
}
_LOCAL_PATH = re.compile(r"/(?![/\\])[^\x00-\x1f]*")
_TEXT_BOX = re.compile(r'<textarea|<input type="(text|datetime-local)"')
_NOT_SHOWN = frozenset({"author", "form_id", "lang", "next", "seen", "variant", "question", "was"})


@dataclass(frozen=True, slots=True)
class Unsent:
    """`page` is where the form was. `files` are the field and name of each file, which is lost."""

    action: str
    page: str | None
    role: str
    fields: list[tuple[str, str]]
    files: list[tuple[str, str]]
    had_secrets: bool

    @property
    def author(self) -> str:
        """Whom the form was drawn for. Empty if for a visitor, or if it does not say."""
        return dict(self.fields).get("author", "")

    @property
    def becomes_drafts(self) -> bool:
        """Whether these are answers from a page that names no author."""
        return not self.author and "variant" in dict(self.fields)

    def is_for(self, person: Person) -> bool:
        """Whether this person may send it."""
        if self.author:
            return self.author == author_of(person)
        return self.role in (person.role, "signed_in")

    def shown(self) -> list[tuple[str | None, str, str]]:
        """Return the label, name and text of each field that says something."""
        lines = []
        for name, text in self.fields:
            if text.strip() and name.partition(".")[0] not in _NOT_SHOWN:
                # A bare `answer` is the number of a stored answer.
                label = None if name == "answer" else LABELS.get(name.partition(".")[0])
                is_prose = " " in text.strip()
                lines.append((_(label) if label else _("Text") if is_prose else None, name, text))
        return lines

    def packed(self) -> str:
        """Return all of it as one value, whose fields cannot be mixed up with a sign-in's."""
        return base64.urlsafe_b64encode(_CODEC.dump_json(self)).decode()


_CODEC = TypeAdapter(Unsent)


def author_of(person: Person | None) -> str:
    """Return what a form's `author` field holds."""
    return f"{person.role}:{person.id}" if person else ""


def is_fillable(html: str) -> bool:
    """Whether a page has a box to type in, other than in a form that keeps its own drafts."""
    return "data-drafts" not in html and bool(_TEXT_BOX.search(html))


def install(app: Flask) -> None:
    """Let templates say whom a form is drawn for."""
    app.jinja_env.globals["form_author"] = lambda: author_of(g.get("user"))


def posted(role: str = "") -> Unsent | None:
    """Return the form of this request, unless it is empty, unreadable or another site's."""
    try:
        sent = [pair for pair in request.form.items(multi=True) if pair[0] != "csrf_token"]
        chosen = request.files.items(multi=True)
        files = [(name, file.filename) for name, file in chosen if file.filename]
    except HTTPException:
        return None
    action = request.full_path.removesuffix("?")
    if not (sent or files) or _is_foreign() or not is_local(action):
        return None
    fields = [(name, text) for name, text in sent if name not in SECRETS]
    role = request.form.get("author", "").partition(":")[0] or role
    return Unsent(action, _previous_page(), role, fields, files, len(fields) < len(sent))


def carried() -> Unsent | None:
    """Return the form that a sign-in form brought along."""
    try:
        form = _CODEC.validate_json(base64.urlsafe_b64decode(request.form.get("unsent", "")))
    except (HTTPException, ValueError):
        return None
    is_ours = is_local(form.action) and is_local(form.page or "/") and not _is_foreign()
    return form if is_ours else None


def is_local(path: str) -> bool:
    """Whether a browser would take this for a page of this site."""
    return bool(_LOCAL_PATH.fullmatch(path))


def _is_foreign() -> bool:
    origin = request.headers.get("Origin")
    return "foreign_form" in g or (origin is not None and not _is_this_site(origin))


def _is_this_site(address: str) -> bool:
    try:
        return urlsplit(address).hostname == urlsplit(request.host_url).hostname
    except ValueError:
        return False


def _previous_page() -> str | None:
    if not _is_this_site(request.referrer or ""):
        return None
    path = urlsplit(request.referrer)._replace(scheme="", netloc="").geturl()
    return path if is_local(path) else None
