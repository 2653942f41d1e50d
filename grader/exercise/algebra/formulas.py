"""Reads an author's formulas, and words their slips."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from grader.exercise.algebra.operators import OPERATORS
from grader.exercise.spec.problems import Fault, nearest, quoted
from grader.exercise.spec.said import Said, said_by
from grader.notation.cleaning import clean
from grader.notation.errors import NotationError
from grader.notation.functions import ARITY, SPELLINGS
from grader.notation.reader import read_statement
from grader.notation.species import SPECIES_NAME
from grader.notation.tokens import PAIRS
from grader.notation.tree import Call, Node, Relation, Symbol, symbols_of
from grader.notation.vectors.marks import without_marks
from grader.notation.vectors.space import FUNCTIONS, Space
from grader.notation.vocabulary import Vocabulary

Statement = Node | Relation

MAX_UNKNOWNS = 6

VALUE_AT = "value_at"
"""`value_at(T, x, e/2)` is the formula T with e/2 in place of x."""

NAME = re.compile(rf"(?:[^\W\d_](?:_?[^\W_]){{0,23}}(?:°|'{{0,2}})|{SPECIES_NAME.pattern})")
_NAMED = re.compile(rf"({NAME.pattern})(?:\([\w, ]*\))?\s*=\s*(.+)", re.S)
_CALLED = re.compile(r"(?<![\w\\])([a-z][a-z0-9_]{2,})\s*\(")
_WORD = re.compile(r"[^\W\d_]\w*")
_OPERATOR = re.compile(r"(<=|>=|!=|<<|>>|[=<>≤≥≠≪≫≈~])")
_SPELLINGS = {"≤": "<=", "≥": ">=", "≠": "!=", "≪": "<<", "≫": ">>"}


@dataclass(frozen=True, slots=True)
class Names:
    """The names that a formula may use, each with its line, and the unknown functions."""

    lines: Mapping[str, int]
    functions: Mapping[str, Sequence[str]]
    vectors: Space | None = None


def sides_of(statement: Statement) -> tuple[Node, ...]:
    return (statement.left, statement.right) if isinstance(statement, Relation) else (statement,)


def names_in(statement: Statement) -> set[str]:
    return set().union(*map(symbols_of, sides_of(statement)))


def evaluation(node: Node) -> tuple[Node, str, Node] | None:
    """Return the formula, the symbol and the value of a call of `value_at`."""
    if not isinstance(node, Call) or node.name != VALUE_AT:
        return None
    match node.arguments:
        case (formula, Symbol(name=name), value):
            return formula, name, value
    mend = Said(
        f'Write it like "{VALUE_AT}(T, x, L/2)".', f'Écrivez par exemple "{VALUE_AT}(T, x, L/2)".'
    )
    raise Fault(
        Said(
            f"{VALUE_AT} takes a formula, a symbol and its value.",
            f"{VALUE_AT} prend une formule, un symbole et sa valeur.",
        ),
        mend,
    )


def check_name(name: str) -> None:
    if not NAME.fullmatch(name) or name == "pi":
        mend = Said(
            'Start with a letter, and go on with letters, digits and "_": "T_1", "lambda_v".',
            'Commencez par une lettre, puis des lettres, des chiffres et "_" : "T_1", "lambda_v".',
        )
        raise Fault(
            Said(
                f"{quoted(name)} cannot be the name of a symbol.",
                f"{quoted(name)} ne peut pas être le nom d’un symbole.",
            ),
            mend,
        )


def split_name(text: str) -> tuple[str, str]:
    """Split "R = e/S" into "R" and "e/S". The name is "" when there is none."""
    found = _NAMED.fullmatch(text)
    return (found[1], found[2]) if found else ("", text)


def split_chain(text: str) -> tuple[list[str], list[str]]:
    """Split "a < r <= b" into its sides and its operators."""
    parts = [part.strip() for part in _OPERATOR.split(text)]
    return parts[::2], [_SPELLINGS.get(operator, operator) for operator in parts[1::2]]


@lru_cache(maxsize=256)
def _vocabulary(
    names: tuple[str, ...],
    functions: tuple[tuple[str, tuple[str, ...]], ...],
    models: tuple[str, ...],
    vectors: Space | None = None,
) -> Vocabulary:
    return Vocabulary(names, functions_of=dict(functions), models=models, vectors=vectors)


def read_as_written(text: str, names: Names) -> Node | Relation:
    """Return the tree of `text`, in which models are still calls."""
    functions = tuple((name, tuple(of)) for name, of in names.functions.items())
    try:
        called = _models_in(text, names)
        vocabulary = _vocabulary(tuple(names.lines), functions, called, names.vectors)
        if not names.vectors:
            return read_statement(text, vocabulary)
        with without_marks(text, vocabulary).located() as plain:
            return read_statement(plain, vocabulary)
    except NotationError as error:
        raise _reworded(error, text, names) from None


def read(text: str, names: Names) -> Node | Relation:
    """Return the tree of `text`, with its symbolic models expanded."""
    statement = read_as_written(text, names)
    if not _models_in(text, names):
        return statement
    from grader.exercise.algebra.model_calls import expand_statement  # sympy is slow to import.

    return expand_statement(statement, names.functions)


def read_formula(text: str, names: Names) -> Node:
    statement = read(text, names)
    if isinstance(statement, Relation):
        mend = Said(
            'For a question, write "kind: equation" or "kind: inequality".',
            'Pour une question, écrivez "kind: equation" ou "kind: inequality".',
        )
        raise Fault(
            Said(
                f"{quoted(text)} is a relation, and a formula is needed here.",
                f"{quoted(text)} est une relation, et il faut ici une formule.",
            ),
            mend,
        )
    return statement


def read_assumptions(texts: Iterable[str], names: Names) -> list[Relation]:
    """Read chains such as "a < r < b" into one relation for each operator."""
    relations = []
    for text in texts:
        sides, operators = split_chain(text)
        if not operators or not set(operators) <= {"<", "<=", ">", ">="}:
            raise Fault(
                Said(
                    f"{quoted(text)} is not an inequality.",
                    f"{quoted(text)} n’est pas une inégalité.",
                ),
                Said('Write it like "a < r < b".', 'Écrivez par exemple "a < r < b".'),
            )
        pairs = pairwise(read_formula(side, names) for side in sides)
        relations += [Relation(sign, *pair) for sign, pair in zip(operators, pairs, strict=True)]
    return relations


def _models_in(text: str, names: Names) -> tuple[str, ...]:
    """Return the words of `text` that call a model."""
    words = sorted(set(_CALLED.findall(text)) - SPELLINGS.keys())
    words = [word for word in words if not (names.vectors and word in FUNCTIONS)]
    if all(word in names.lines and len(word) < 4 for word in words):
        return ()
    from grader.physics import models  # sympy is slow to import.

    known = {*models(), VALUE_AT, *OPERATORS}
    for word in words:
        unknown = word not in known and word not in names.lines
        if unknown and len(word) > 3 and not word.startswith(("arc", "arg", "cosec")):
            if guess := nearest(word, [*sorted(known), *ARITY]):
                raise Fault(
                    Said(
                        f'There is no model or function "{word}".',
                        f'Il n’existe ni modèle ni fonction "{word}".',
                    ),
                    Said(f'Did you mean "{guess}"?', f'Vouliez-vous écrire "{guess}" ?'),
                )
            mend = Said(
                'Find its name in the physics models. For a product, write "*" before the bracket.',
                'Cherchez son nom dans les modèles physiques. Pour un produit, mettez "*" avant la '
                "parenthèse.",
            )
            raise Fault(
                Said(
                    f'There is no model or function "{word}".',
                    f'Il n’existe ni modèle ni fonction "{word}".',
                ),
                mend,
            )
    return tuple(word for word in words if word in known and not _is_own(word, text, names))


def _is_own(word: str, text: str, names: Names) -> bool:
    """Whether a model's name stands for something that the spec declares, which comes first."""
    if word not in names.lines or word == VALUE_AT:
        return False
    from grader.physics import models
    from grader.physics.first_models import FIRST_MODELS

    return not (word in FIRST_MODELS and any(map(models()[word].takes, _counts(word, text))))


def _counts(word: str, text: str) -> Iterator[int]:
    """Yield the number of arguments in each `word(…)` of a text."""
    text = clean(text).text
    for call in re.finditer(rf"(?<!\w){word}\s*\(", text):
        depth, outermost = 1, ""
        for character in text[call.end() :]:
            depth += (character in PAIRS) - (character in PAIRS.values())
            if depth == 0:
                break
            outermost += character if depth == 1 else ""
        yield 1 + (outermost.count(";") or outermost.count(","))


def _hiding_models(text: str, names: Names) -> list[str]:
    """Return the declared names that `text` puts before a bracket, and that are models' too."""
    from grader.physics import models

    return [word for word in _CALLED.findall(text) if word in names.lines and word in models()]


def _reworded(error: NotationError, text: str, names: Names) -> Fault:
    if error.code != "unknown_symbol":
        mend = Said(
            'Write every product with "*", and bracket each denominator.',
            'Écrivez chaque produit avec "*", et chaque dénominateur entre parenthèses.',
        )
        if hiding := _hiding_models(text, names):
            line = names.lines[hiding[0]]
            mend = mend.then(
                Said(
                    f'"{hiding[0]}" is declared on line {line}: rename it to call the model.',
                    f'"{hiding[0]}" est déclaré à la ligne {line} : renommez-le pour appeler le '
                    f"modèle.",
                )
            )
        unread = Said(f"{quoted(text)} cannot be read.", f"{quoted(text)} est illisible.")
        return Fault(unread.then(said_by(error.quoting(text))), mend)
    return _undeclared(_unknown_name(error, text), text, names)


def _unknown_name(error: NotationError, text: str) -> str:
    position = error.position or 0
    around = (word[0] for word in _WORD.finditer(text) if word.start() <= position < word.end())
    return next(around, str(error.facts.get("name")))


def _other_unknowns(first: str, text: str, names: Names) -> list[str]:
    """Read on as if each unknown name were declared, to find the next."""
    found = [first]
    functions = tuple((name, tuple(of)) for name, of in names.functions.items())
    while len(found) < MAX_UNKNOWNS and NAME.fullmatch(found[-1]):
        try:
            read_statement(
                text, _vocabulary((*names.lines, *found), functions, _models_in(text, names))
            )
            break
        except NotationError as error:
            if error.code != "unknown_symbol" or _unknown_name(error, text) in found:
                break
            found.append(_unknown_name(error, text))
    return found[1:]


def _undeclared(name: str, text: str, names: Names) -> Fault:
    en, fr = "Add", "Ajoutez"
    if guess := nearest(name, names.lines):
        en = f'Write "{guess}" (declared on line {names.lines[guess]}), or add'
        fr = f'Écrivez "{guess}" (déclaré à la ligne {names.lines[guess]}), ou ajoutez'
    mend = Said(
        f'{en} "{name}" to "data" or "variables". A result has a name only after its question.',
        f'{fr} "{name}" à "data" ou à "variables". Un résultat n’a de nom qu’après sa question.',
    )
    if text == name:
        return Fault(Said(f'"{name}" is not declared.', f'"{name}" n’est pas déclaré.'), mend)
    message = Said(
        f'{quoted(text)} uses "{name}", which is not declared.',
        f'{quoted(text)} utilise "{name}", qui n’est pas déclaré.',
    )
    if others := ", ".join(map(quoted, _other_unknowns(name, text, names))):
        message = message.then(
            Said(f"Also undeclared: {others}.", f"Non déclarés non plus : {others}.")
        )
    return Fault(message, mend)
