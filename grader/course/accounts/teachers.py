"""Teachers' accounts: the first one, invitations, passwords and signing in."""

import hmac
import secrets
import threading
import unicodedata
from datetime import timedelta
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError
from sqlalchemy import ColumnElement, and_, exc, select, update
from sqlalchemy.orm import Session

from grader.course.accounts import codes
from grader.course.accounts.identity import Person, as_teacher
from grader.course.db.database import take_turns
from grader.course.db.tables import ClassTeacher, Invitation, Student, Teacher
from grader.course.db.tables.people import new_session_key
from grader.course.errors import Conflict, NotFound, Refused
from grader.course.runtime import rate_limits
from grader.course.runtime.rate_limits import Rate
from grader.course.runtime.services import Services
from grader.course.text import clean_line, storable
from grader.language import Lang, Text

MIN_PASSWORD = 10
MAX_PASSWORD = 1000
MAX_NAME = 100
INVITATION_LIFE = timedelta(days=7)

# Failures only. A whole school shares one address, so the limit on it alone is wide, and the
# limit on a login alone is out of reach of a single address.
TRIES_OF_A_LOGIN_FROM_AN_ADDRESS = Rate(10, 300)
TRIES_OF_A_LOGIN = Rate(50, 300)
TRIES_FROM_AN_ADDRESS = Rate(300, 60)

WRONG_LOGIN = Text("The login or the password is wrong.", "Identifiant ou mot de passe incorrect.")
WRONG_PASSWORD = Text("The current password is wrong.", "Le mot de passe actuel est incorrect.")
WRONG_SETUP_CODE = Text(
    "This is not the set-up code that the server printed when it started.",
    "Ce n’est pas le code d’installation affiché par le serveur à son démarrage.",
)
ALREADY_SET_UP = Text(
    "This site already has a teacher. Ask them for an invitation.",
    "Ce site a déjà un enseignant. Demandez-lui une invitation.",
)
BAD_PASSWORD = Text(
    "A password needs between {least} and {most} characters.",
    "Un mot de passe doit compter entre {least} et {most} caractères.",
)
MISSING = Text("Give a name and a login.", "Indiquez un nom et un identifiant.")
LOGIN_TAKEN = Text("This login is already taken.", "Cet identifiant est déjà pris.")
NO_SUCH_LOGIN = Text(
    "No teacher has the login “{login}”.", "Aucun enseignant n’a l’identifiant « {login} »."
)
SPENT_INVITATION = Text(
    "This invitation has expired or has been used. Ask for another.",
    "Cette invitation a expiré ou a déjà servi. Demandez-en une autre.",
)
INVITATION_OVER = Text(
    "The invitation that this page showed has been used, or has expired. No other was made.",
    "L’invitation affichée sur cette page a servi, ou a expiré. Aucune autre n’a été créée.",
)

# OWASP's parameters for Argon2id: 19 MiB a hash, and few at once, so a flood cannot fill memory.
_HASHER = PasswordHasher(time_cost=2, memory_cost=19 * 1024, parallelism=1)
_HASHING = threading.BoundedSemaphore(4)


def _normal(password: str) -> str:
    return unicodedata.normalize("NFKC", storable(password[: MAX_PASSWORD + 1]))


def _hash(password: str) -> str:
    if not MIN_PASSWORD <= len(password) <= MAX_PASSWORD:
        raise Refused(BAD_PASSWORD, "weak_password", least=MIN_PASSWORD, most=MAX_PASSWORD)
    with _HASHING:
        return _HASHER.hash(_normal(password))


@cache
def _decoy() -> str:
    """A hash to try when the login is unknown, so that the reply takes as long."""
    return _hash(secrets.token_hex(16))


def _matches(password_hash: str, password: str) -> bool:
    try:
        with _HASHING:
            return _HASHER.verify(password_hash, _normal(password))
    except (VerificationError, InvalidHashError):
        return False


def stored_login(typed: str) -> str:
    """Return a login as it is stored, whatever its case and spacing."""
    return clean_line(typed, MAX_NAME).lower()


def add_teacher(
    sv: Services, session: Session, *, login: str, name: str, password: str, lang: Lang
) -> Teacher:
    """Create an account. The caller has checked the right to do so."""
    teacher = Teacher(
        login=stored_login(login),
        name=clean_line(name, MAX_NAME),
        lang=lang,
        password_hash=_hash(password),
        created_at=sv.now(),
    )
    if not teacher.login or not teacher.name:
        raise Refused(MISSING, "missing")
    session.add(teacher)
    try:
        session.flush()
    except exc.IntegrityError:
        raise Conflict(LOGIN_TAKEN, "login_taken") from None
    return teacher


def needs_first_teacher(sv: Services) -> bool:
    """Whether the site has no teacher yet."""
    return not sv.fetch(select(Teacher.id).limit(1))


def setup_code(sv: Services) -> str:
    """Return the proof that a visitor runs this server: only its console shows it."""
    seed = hmac.digest(sv.settings.secret_key().encode(), b"first teacher", "sha256")
    return codes.grouped("".join(codes.ALPHABET[byte % 32] for byte in seed[:16]), 4)


def create_first_teacher(
    sv: Services, code: str, *, login: str, name: str, password: str, lang: Lang
) -> Person:
    """Create the first account. Of two visitors who try at once, one succeeds."""
    if not hmac.compare_digest(codes.bare(code).encode(), codes.bare(setup_code(sv)).encode()):
        rate_limits.spend(sv, "setup", TRIES_OF_A_LOGIN_FROM_AN_ADDRESS)
        raise Refused(WRONG_SETUP_CODE, "wrong_code")
    with sv.transaction() as session:
        take_turns(session.connection())
        if session.scalar(select(Teacher.id).limit(1)) is not None:
            raise Conflict(ALREADY_SET_UP, "already_set_up")
        return as_teacher(
            add_teacher(sv, session, login=login, name=name, password=password, lang=lang)
        )


def sign_in(sv: Services, login: str, password: str, address: str) -> Person:
    """Open a teacher's session. A try is counted first, so that parallel ones count too."""
    login = stored_login(login)
    counters = {
        f"login-from:{address}:{login}": TRIES_OF_A_LOGIN_FROM_AN_ADDRESS,
        f"logins-from:{address}": TRIES_FROM_AN_ADDRESS,
        f"login:{login}": TRIES_OF_A_LOGIN,
    }
    for key, rate in counters.items():
        rate_limits.spend(sv, key, rate)
    with sv.transaction() as session:
        teacher = session.scalar(select(Teacher).where(Teacher.login == login, Teacher.active))
    if not _matches(teacher.password_hash if teacher else _decoy(), password) or teacher is None:
        raise Refused(WRONG_LOGIN, "wrong_login")
    for key, rate in counters.items():
        rate_limits.spend(sv, key, rate, cost=-1)
    return as_teacher(teacher)


def _set_password(teacher: Teacher, password: str) -> None:
    teacher.password_hash = _hash(password)
    teacher.session_key = new_session_key()


def change_password(sv: Services, teacher_id: int, old: str, new: str) -> Person:
    """Change a password, which signs out every session but the one returned."""
    key = f"password:{teacher_id}"
    rate_limits.spend(sv, key, TRIES_OF_A_LOGIN_FROM_AN_ADDRESS)
    with sv.transaction() as session:
        teacher = session.get_one(Teacher, teacher_id)
        if not _matches(teacher.password_hash, old):
            raise Refused(WRONG_PASSWORD, "wrong_password")
        _set_password(teacher, new)
    rate_limits.forget(sv, key)
    return as_teacher(teacher)


def reset_password(sv: Services, login: str) -> str:
    """Give a teacher a random password and return it: for whoever runs the server."""
    password = codes.new_invitation_code().lower()
    with sv.transaction() as session:
        teacher = session.scalar(select(Teacher).where(Teacher.login == stored_login(login)))
        if teacher is None:
            raise NotFound(NO_SUCH_LOGIN, login=login)
        _set_password(teacher, password)
    return password


def set_language(sv: Services, person: Person, lang: Lang) -> None:
    """Remember the language in which someone reads the site."""
    model = Teacher if person.role == "teacher" else Student
    sv.write(update(model).where(model.id == person.id).values(lang=lang), {})


def invite(
    sv: Services, teacher_id: int, class_id: int | None = None, sending: codes.Sending | None = None
) -> str:
    """Return a code with which one colleague opens an account and joins the class."""
    code = codes.new_invitation_code(sending)
    code_hash = codes.digest(codes.bare(code))
    now = sv.now()
    with sv.transaction() as session:
        if class_id is not None and session.get(ClassTeacher, (class_id, teacher_id)) is None:
            raise NotFound
        made = session.scalar(select(Invitation.id).filter_by(code_hash=code_hash))
        if made or (sending and sending.repeated):
            if not session.scalar(select(Invitation.id).where(_open_invitation(sv, code))):
                raise Conflict(INVITATION_OVER, "wrong_code")
            return code
        session.add(
            Invitation(
                code_hash=code_hash,
                teacher_id=teacher_id,
                class_id=class_id,
                created_at=now,
                expires_at=now + INVITATION_LIFE,
            )
        )
    return code


def _open_invitation(sv: Services, code: str) -> ColumnElement[bool]:
    return and_(
        Invitation.code_hash == codes.digest(codes.bare(code)),
        Invitation.used_at.is_(None),
        Invitation.expires_at > sv.now(),
    )


def invitation_is_open(sv: Services, code: str) -> bool:
    """Whether this code can still be used."""
    return bool(sv.fetch(select(Invitation.id).where(_open_invitation(sv, code))))


def accept_invitation(
    sv: Services, code: str, *, login: str, name: str, password: str, lang: Lang
) -> Person:
    """Open a colleague's account. A refused login or password does not spend the code."""
    spend = update(Invitation).where(_open_invitation(sv, code)).values(used_at=sv.now())
    with sv.transaction() as session:
        invitation = session.execute(spend.returning(Invitation.class_id)).one_or_none()
        if invitation is None:
            raise Refused(SPENT_INVITATION, "wrong_code")
        teacher = add_teacher(sv, session, login=login, name=name, password=password, lang=lang)
        if invitation.class_id is not None:
            session.add(ClassTeacher(class_id=invitation.class_id, teacher_id=teacher.id))
        return as_teacher(teacher)
