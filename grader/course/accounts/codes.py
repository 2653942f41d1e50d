"""Codes that people copy from a board or a slip of paper.

They are random and long enough that guessing is hopeless, which is why a right one never has to
wait for a limit on rate, and why a fast hash is enough to store them.
"""

import hashlib
import hmac
import secrets
import unicodedata
from typing import Literal, NamedTuple

# Crockford's base 32: no I, L, O or U.
ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
CLASS_LENGTH = 10
PERSONAL_LENGTH = 12
INVITATION_LENGTH = 20

_LOOK_ALIKES = str.maketrans("ILO", "110")


class Sending(NamedTuple):
    """A form that asks for new codes, and whether it has been acted on before.

    The codes are worked out from its secret `seed`, which is not stored. So the same form can show
    the same codes again, although only their hashes are kept.
    """

    seed: str
    repeated: bool


def secret_bytes(sending: Sending | None, purpose: str) -> bytes:
    """Return 32 bytes that cannot be guessed: the same ones for the same form and purpose."""
    if sending is None:
        return secrets.token_bytes(32)
    return hmac.digest(sending.seed.encode(), purpose.encode(), "sha256")


def _random(length: int, sending: Sending | None = None, purpose: str = "") -> str:
    return "".join(ALPHABET[byte % 32] for byte in secret_bytes(sending, purpose)[:length])


def grouped(code: str, size: int) -> str:
    """Return the code with a dash after every `size` characters."""
    return "-".join(code[start : start + size] for start in range(0, len(code), size))


def new_class_code() -> str:
    """Return a code that lets students join a class."""
    return grouped(_random(CLASS_LENGTH), 5)


def new_personal_code(sending: Sending | None = None, student_id: int = 0) -> str:
    """Return a code that signs one student in."""
    return grouped(_random(PERSONAL_LENGTH, sending, f"student {student_id}"), 4)


def new_invitation_code(sending: Sending | None = None) -> str:
    """Return a code that lets a colleague open an account."""
    return grouped(_random(INVITATION_LENGTH, sending, "invitation"), 5)


def bare(typed: str) -> str:
    """Return a code whatever its case, spaces and dashes, and with O read as 0, I and L as 1."""
    letters = filter(str.isalnum, unicodedata.normalize("NFKC", typed[:100]).upper())
    return "".join(letters).translate(_LOOK_ALIKES)


def kind_of(typed: str) -> Literal["class", "personal"] | None:
    """Tell the two codes that students type apart, by their length."""
    length = len(bare(typed))
    return "class" if length == CLASS_LENGTH else "personal" if length == PERSONAL_LENGTH else None


def digest(secret: str) -> str:
    """Return what is stored in place of a random secret."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()
