"""Brings plain text, Unicode and LaTeX to one alphabet, remembering where each character was.

Characters are mapped one by one: Unicode's own normalisation would turn 10² into 102.
"""

import re
import unicodedata
from collections.abc import Sequence

from grader.notation.errors import NotationError
from grader.notation.functions import SPELLINGS
from grader.notation.limits import MAX_LENGTH
from grader.notation.names import GREEK
from grader.notation.words import LINK
from grader.records import record

# Marks that only this module writes. Typed control characters are refused, so none can clash.
THIN = "\t"  # the space that only ends a LaTeX command
FRACTION = "\x01"
FUNCTION = "\x02"  # the word that follows is a function, whatever else it spells
OPEN_BAR, CLOSE_BAR = "\x03", "\x04"
DOT, DOUBLE_DOT = "\x05", "\x06"
CONJUGATE = "\x07"
EULER, IMAGINARY = "\x0e", "\x0f"
# Only `clean_lines` writes these two, and keeps new lines.
WIDE = "\x0b"  # a \quad, which may part two statements
COMMAND = "\x1a"  # the backslash of an unknown command, which a label or a remark may hold

_SUPERSCRIPTS = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱˣᵗᵞᐟ", "0123456789+-()nixtγ/", strict=True))
_SUBSCRIPTS = dict(zip("₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", "0123456789aehijklmnoprstuvx", strict=True))
_LEVELLED = str.maketrans(_SUPERSCRIPTS | _SUBSCRIPTS)
_ACCENTS = {"\u0307": DOT, "\u0308": DOUBLE_DOT, "\u0304": CONJUGATE, "\u0305": CONJUGATE}
_CHARACTERS = {
    **dict.fromkeys("−–—‐‑‒―﹣－˗", "-"),
    **dict.fromkeys("×∗✕✖⨯⨉＊", "*"),
    **dict.fromkeys("·⋅∙•‧・", "·"),
    **dict.fromkeys("÷∕⁄", "/"),
    **dict.fromkeys("′’‘´`ʹʼ", "'"),
    **dict.fromkeys('″"”', "''"),
    **dict.fromkeys("≈≃≅~∼≡", "="),
    **dict.fromkeys("≤⩽≦", "<="),
    **dict.fromkeys("≥⩾≧", ">="),
    **dict.fromkeys("°º˚", "°"),
    **dict.fromkeys("\u200b\u200c\u200d\u2060\ufeff\u00ad\u200e\u200f\u2061\ufe0f$", ""),
    **{"≪": "<<", "≫": ">>", "‴": "'''", "℃": "°C", "℉": "°F", "∆": "Δ", "ˆ": "^", "∣": "|"},
    **{"ℯ": EULER, "ⅇ": EULER, "ⅈ": IMAGINARY, "ⅉ": IMAGINARY, "ℏ": "ħ", "\u2062": " "},
    **{"〖": "{", "〗": "}", "ℜ": f" {FUNCTION}Re ", "ℑ": f" {FUNCTION}Im "},
    **{"∛": f" {FUNCTION}cbrt ", "\u2329": "⟨", "\u3008": "⟨", "\u232a": "⟩", "\u3009": "⟩"},
    **{accent: accent for accent in _ACCENTS},
}
_COMMANDS = {
    **GREEK,
    **{f"var{word}": GREEK[word] for word in ("epsilon", "phi", "theta", "rho", "kappa")},
    **dict.fromkeys(("frac", "dfrac", "tfrac", "cfrac"), FRACTION),
    **dict.fromkeys((",", ";", ":", ">", " ", "\\", "quad", "qquad", "thinspace", "space"), " "),
    **dict.fromkeys(("!", "(", ")", "[", "]"), ""),
    **dict.fromkeys(("approx", "simeq", "sim", "equiv", "coloneq", "coloneqq"), "="),
    **dict.fromkeys(("le", "leq", "leqslant"), "<="),
    **dict.fromkeys(("ge", "geq", "geqslant"), ">="),
    **dict.fromkeys(("to", "rightarrow", "longrightarrow"), "→"),
    **dict.fromkeys(("rightleftharpoons", "leftrightarrow", "rightleftarrows"), "⇌"),
    **{"lt": "<", "gt": ">", "ll": "<<", "gg": ">>", "times": "*", "ast": "*", "div": "/"},
    **{"cdot": "·", "cdotp": "·", "sqrt": "√", "surd": "√", "partial": "∂", "infty": "∞"},
    **{"ell": "l", "hbar": "ħ", "prime": "'", "degree": "°", "circ": "°", "celsius": "°C"},
    **{"%": "%", "_": "_", "{": "(", "}": ")", "lbrace": "(", "rbrace": ")", "AA": "Å"},
    **{"lbrack": "[", "rbrack": "]", "lparen": "(", "rparen": ")", "ohm": "Ω", "micro": "μ"},
    **{"lvert": OPEN_BAR, "rvert": CLOSE_BAR, "vert": "|", "mid": "|", "|": "|"},
    **{"lfloor": "⌊", "rfloor": "⌋", "lceil": "⌈", "rceil": "⌉"},
    **{"exponentialE": EULER, "imaginaryI": IMAGINARY, "imaginaryJ": IMAGINARY},
    **{"differentialD": "d", "dot": DOT, "ddot": DOUBLE_DOT},
    **{"overline": CONJUGATE, "bar": CONJUGATE, "langle": "⟨", "rangle": "⟩", "pm": "±"},
}
# Commands that change only the look of their argument, or of what follows.
_LOOKS = frozenset(
    (
        "mathrm text textrm textit textbf mathit mathbf mathsf mathtt mathcal mathnormal "
        "boldsymbol bm mbox boxed fbox operatorname mathop underline unit si num ce rm it "
        "bf displaystyle textstyle scriptstyle big Big bigg Bigg bigl bigr Bigl Bigr "
        "biggl biggr Biggl Biggr"
    ).split()
)
_BETWEEN_STATEMENTS = {
    **dict.fromkeys(("\\", "newline", "cr"), "\n"),
    **dict.fromkeys(("quad", "qquad"), WIDE),
    **dict.fromkeys(("Rightarrow", "Longrightarrow", "implies", "rArr", "therefore"), "⇒"),
    **dict.fromkeys(("Leftrightarrow", "Longleftrightarrow", "iff"), "⇔"),
    **{"lor": " or ", "land": " and ", "forall": " for ", "colon": ":", "displaylines": ""},
}
_LINES = re.compile(r"\\(?:begin|end)\{(?:align|aligned|gather|gathered|split)\*?\}")
_TEXT_APART = re.compile(rf"\{{(?:\s*(?:{LINK})(?<!\{{a)[\s}}]|\(|d’o)")
_SIDES = {"left": OPEN_BAR, "mleft": OPEN_BAR, "right": CLOSE_BAR, "mright": CLOSE_BAR}

_AS_THEY_ARE = "α-ωΓ-Ω·√°∂"

_PIECE = re.compile(
    rf"(?P<plain>[ !#%-\[\]_a-z|{_AS_THEY_ARE}]+)"
    r"|(?P<degree>(?:\{\})?\^\s*(?:\\circ|\{\s*\\circ\s*\}|(?:o|\{o\})(?=\s*[CF]\b)))"
    r"|(?P<primes>\^\s*(?:\\prime|\{(?:\s*\\(?:double)?prime)+\s*\}))"
    r"|(?P<primed_power>\^\{(?:\s*\\prime)+\s*(?P<power>\d+)\})"
    r"|(?P<wrapper>\\(?:begin|end)\{(?:equation|align|displaymath|math)\*?\}"
    r"|\\color\{#?\w+\})"
    r"|(?P<coloured>\\textcolor\{#?\w+\})"
    r"|(?P<comma>\{,\})"
    r"|(?P<upright>\\mathrm\{[ei]\}|\{\\rm\s*[a-zA-Z]+\})"
    r"|\\(?P<command>[a-zA-Z]+|.)(?P<gap>\{\}|\s*)"
    rf"|(?P<super>[{''.join(_SUPERSCRIPTS)}]+)"
    rf"|(?P<sub>[{''.join(_SUBSCRIPTS)}]+)"
    r"|(?P<other>.)",
    re.DOTALL,
)
_NEEDS_WORK = re.compile(rf'[^ -~{_AS_THEY_ARE}]|[\\$~`"]|\{{,\}}|\^\{{?o')
# A point after digits is a decimal one, unless they are an exponent or a subscript.
_FULL_STOP = re.compile(r"(?:\D|(?:[\^_]|[^\W\d])-?\d+|\d[.,]\d+|[<>/] ?\d+)[.;]$")
_POWER_THEN_SUBSCRIPT = re.compile(r"(\^(?:\{[^{}]*\}|\d))(_(?:\{[^{}]*\}|[^\W_]))")
_WHOLE_NUMBER_LAST = re.compile(r"(?<![\w^])\d+$")
_ACCENTED = re.compile(rf"(\w)([{''.join(_ACCENTS)}])")


@record
class Source:
    """Cleaned text. `origins[i]` is the index in the typed text that character `i` came from."""

    text: str
    origins: Sequence[int]

    def origin(self, index: int) -> int:
        return self.origins[min(index, len(self.text))]

    @property
    def span(self) -> tuple[int, int]:
        """Where it starts and ends in the typed text."""
        return min(self.origins), max(self.origins)

    def part(self, start: int, end: int | None = None) -> "Source":
        """Return a stretch of the text, without the spaces round it."""
        stretch = self.text[start:end]
        stripped = stretch.strip(" \t")
        start += len(stretch) - len(stretch.lstrip(" \t"))
        return Source(stripped, self.origins[start : start + len(stripped) + 1])


def clean(text: str) -> Source:
    """Return `text` in the one alphabet. Raises NotationError if it is blank or too long."""
    return without_full_stop(_cleaned(text, MAX_LENGTH, lines=False))


def clean_lines(text: str, limit: int = MAX_LENGTH) -> Source:
    """Like `clean`, but keep what parts one statement from the next. See `statements`."""
    return _cleaned(text, limit, lines=True)


def _cleaned(text: str, limit: int, lines: bool) -> Source:
    if len(text) > limit:
        raise NotationError("too_long")
    cleaned = text.replace("×", "*").replace("−", "-")
    origins: Sequence[int] = range(len(text) + 1)
    if _NEEDS_WORK.search(cleaned):
        if lines and "\\begin" in cleaned and _LINES.search(cleaned):
            cleaned = _LINES.sub(lambda m: " " * len(m[0]), cleaned).replace("&", " ")
        cleaned, origins = _Cleaner(cleaned, lines).run()
    if "_" in cleaned and "^" in cleaned:
        cleaned, origins = _subscripts_first(cleaned, origins)
    source = Source(cleaned, origins)
    if cleaned != cleaned.strip():
        source = source.part(0)
    if not source.text or source.text.isspace():
        raise NotationError("empty") if not text.strip() else NotationError("unfinished", 0)
    return source


def without_full_stop(source: Source) -> Source:
    if source.text.endswith((".", ";")) and _FULL_STOP.search(source.text[-24:]):
        return source.part(0, -1)
    return source


def require_known_commands(source: Source) -> None:
    """Refuse a part of `clean_lines` that is to be read, if it holds an unknown command."""
    if COMMAND in source.text:
        index = source.text.index(COMMAND)
        name = re.split("[^a-zA-Z]", source.text[index + 1 :])[0]
        raise NotationError("character", source.origin(index), text="\\" + name[:20])


def _subscripts_first(text: str, origins: Sequence[int]) -> tuple[str, Sequence[int]]:
    """Turn `x^2_1` into `x_1^2`."""
    moved = list(origins)
    for match in _POWER_THEN_SUBSCRIPT.finditer(text):
        start, middle, end = match.start(), match.end(1), match.end()
        moved[start:end] = [*origins[middle:end], *origins[start:middle]]
    return _POWER_THEN_SUBSCRIPT.sub(r"\2\1", text), moved


class _Cleaner:
    def __init__(self, text: str, lines: bool) -> None:
        self.text = text
        self.lines = lines
        self.pieces: list[str] = []
        self.origins: list[int] = []
        self.closings: list[str] = []  # what each open brace is to be closed with
        self.styled = ""  # the command whose braces, if they come next, only set a style
        self.side = ""  # the bar that a `|` stands for, just after \left or \right

    def run(self) -> tuple[str, Sequence[int]]:
        for match in _PIECE.finditer(self.text):
            styled, side, self.styled, self.side = self.styled, self.side, "", ""
            plain = match.lastgroup == "plain"
            piece = match[0] if plain else self.translate(match, styled)
            if side and piece[:1] in ("|", "."):
                piece = (side if piece[0] == "|" else " ") + piece[1:]
            if not piece:
                continue
            self.pieces.append(piece)
            if plain:
                self.origins.extend(range(*match.span()))
            else:
                self.origins.extend([match.start()] * len(piece))
        self.origins.append(len(self.text))
        cleaned = "".join(self.pieces)
        cleaned = _ACCENTED.sub(lambda m: _ACCENTS[m[2]] + m[1], cleaned)
        return cleaned, self.origins

    def before(self) -> str:
        return "".join(self.pieces[-2:]).rstrip(" \t")

    def translate(self, match: re.Match[str], styled: str) -> str:
        piece = match[0]
        match match.lastgroup:
            case "gap":
                return self.command(match["command"], match["gap"], match.start())
            case "other":
                if styled and self.is_text_apart(match.start()):
                    self.closings.append(" ")
                    return " "
                return self.brace(piece, styled) if piece in "{}" else self.character(match)
            case "super":
                return f"^{{{piece.translate(_LEVELLED)}}}"
            case "sub":
                return f"_{{{piece.translate(_LEVELLED)}}}"
            case "degree":
                return "°"
            case "primes":
                return "'" * (piece.count("prime") + piece.count("double"))
            case "primed_power":
                return "'" * piece.count("prime") + "^{" + match["power"] + "}"
            case "wrapper" | "coloured":
                self.styled = "textcolor" if match.lastgroup == "coloured" else ""
                return ""
            case "comma":
                return ","
            case _:
                return self.upright(piece)

    def is_text_apart(self, index: int) -> bool:
        """In `x\\text{avec}y` the word stands apart, though no space is typed."""
        apart = self.lines and _TEXT_APART.match(self.text, index)
        return bool(apart) and not self.before().endswith(("_", "^", "_{", "^{"))

    def upright(self, piece: str) -> str:
        before = self.before()
        if piece[0] == "{":
            word = piece[4:-1].strip()
            return f"{{{word}}}" if before.endswith(("_", "^", "}", FRACTION)) else word
        if before.endswith(("_", "_{")) or (piece[-2] == "e" and before[-1:].isdigit()):
            return piece[-2]
        return EULER if piece[-2] == "e" else IMAGINARY

    def brace(self, brace: str, styled: str) -> str:
        if brace == "}":
            return self.closings.pop() if self.closings else brace
        if styled == "operatorname":
            self.closings.append(THIN)
            return THIN + FUNCTION
        if styled and not self.before().endswith(("_", "^")):
            self.closings.append("")
            return ""
        self.closings.append("}")
        return brace

    def command(self, name: str, gap: str, position: int) -> str:
        thin = THIN if gap.isspace() else ""
        if self.lines and name in _BETWEEN_STATEMENTS:
            return _BETWEEN_STATEMENTS[name] + thin
        if name in _COMMANDS:
            return _COMMANDS[name] + (thin if name.isalpha() or not thin else " ")
        if name in _LOOKS:
            self.styled = name
            return ""
        if name in _SIDES:
            self.side = _SIDES[name]
            return ""
        if name in SPELLINGS:
            inside_subscript = self.before().endswith(("_", "_{"))  # T_{\max}
            return name + thin if inside_subscript else THIN + FUNCTION + name + thin
        if name == "placeholder":
            raise NotationError("unfinished", position)
        if self.lines and name.isascii() and name.isalpha():
            return COMMAND + name + THIN
        raise NotationError("character", position, text="\\" + name[:20] * name.isprintable())

    def character(self, match: re.Match[str]) -> str:
        character = match[0]
        if character in _CHARACTERS:
            tilde_is_a_space = character == "~" and "\\" in self.text
            return " " if tilde_is_a_space else _CHARACTERS[character]
        if character.isspace():
            return "\n" if self.lines and character in "\n\u2028" else " "
        if not character.isprintable():
            raise NotationError("character", match.start(), text=f"U+{ord(character):04X}")
        parts = unicodedata.normalize("NFD", character)
        if parts[1:] in _ACCENTS and character not in "öï":  # those of ångström and coïncide
            return parts
        if unicodedata.combining(character):
            return ""  # an accent typed apart from its letter: names ignore accents
        plain = unicodedata.normalize("NFKC", character)
        if "⁄" in plain:
            # 2½ is two and a half, and must not become a product.
            mixed = _WHOLE_NUMBER_LAST.search(self.before()[-12:])
            return (" {} " if mixed else "({})").format(plain.replace("⁄", "/"))
        # A raised or lowered letter that is not in our tables must not pass for a plain one.
        raised = unicodedata.decomposition(character).startswith(("<super>", "<sub>", "<circle>"))
        if raised or (character.isdigit() and not plain.isascii()):
            raise NotationError("character", match.start(), text=character)
        return _CHARACTERS.get(plain, plain)
