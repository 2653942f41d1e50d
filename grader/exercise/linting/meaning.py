"""Formulas that can be read, but do not mean what their author meant."""

import re
from collections.abc import Iterator

from pydantic import BaseModel

from grader.exercise.algebra.formulas import sides_of
from grader.exercise.compiling.compiler import Compiled
from grader.exercise.display.prose import MARKUP
from grader.exercise.keys.symbolic import SymbolicKey
from grader.exercise.spec.problems import Place, Problem, quoted
from grader.exercise.spec.said import Said
from grader.exercise.spec.schema import Wording
from grader.notation.plain import to_plain
from grader.notation.tree import Derivative, Symbol, symbols_of, walk
from grader.notation.unit_names import si_unit

_LOG = re.compile(r"(?<![^\W\d])[lL]og(?![_₁]?\d|_?\{|₁|₂|[^\W\d_]{2})")
_LEIBNIZ = re.compile(r"(?<![^\W\d])d(?:\^?2|²)?([^\W\d_]\w*) */ *d([^\W\d_]\w*)")
_NOT_FORMULAS = frozenset(
    "id subject svg file files latex aliases name scale x_scale y_scale".split()
)


def misreadings(compiled: Compiled) -> Iterator[Problem]:
    for step in compiled.steps.values():
        for key in step.key.leaves():
            if isinstance(key, SymbolicKey):
                yield from _constant_derivatives(key)
                yield from _derivatives_read_as_quotients(key)
    yield from _logarithms(compiled)


def _constant_derivatives(key: SymbolicKey) -> Iterator[Problem]:
    """What is not declared as a function of t has no derivative, so the term would vanish."""
    functions = key.scope.names.functions
    sides = (side for answer in key.right_answers for side in sides_of(answer))
    for node in (node for side in sides for node in walk(side) if isinstance(node, Derivative)):
        held = symbols_of(node.operand)
        held.update(*(functions.get(name, ()) for name in list(held)))
        for variable in sorted(set(node.variables) - held):
            operand = quoted(to_plain(node.operand))
            message = Said(
                f'{operand} does not depend on "{variable}", so its derivative is zero.',
                f'{operand} ne dépend pas de "{variable}", donc sa dérivée est nulle.',
            )
            yield (key.place / "expected").problem(message, _declare_it(key, node, variable))


def _declare_it(key: SymbolicKey, node: Derivative, variable: str) -> Said:
    scope = key.scope
    names = [part.name for part in walk(node.operand) if isinstance(part, Symbol)]
    known = [name for name in names if name in scope.declared]
    name = min(known, key=lambda name: scope.declared[name].role != "variable", default="")
    if not name:
        return Said("Remove this term.", "Retirez ce terme.")
    symbol = scope.declared[name]
    of = f"[{', '.join([*symbol.of, variable])}]" if symbol.of else variable
    line = f"{name}: {{unit: {symbol.fields.get('unit') or si_unit(symbol.dimension)}, of: {of}}}"
    if symbol.role == "variable":
        return Said(f'In "variables", write "{line}".', f'Dans "variables", écrivez "{line}".')
    return Said(
        f'A datum is a constant. If "{name}" varies, move it to "variables": "{line}".',
        f'Une donnée est une constante. Si "{name}" varie, mettez-le dans "variables" : "{line}".',
    )


def _derivatives_read_as_quotients(key: SymbolicKey) -> Iterator[Problem]:
    """With a symbol named d, dx/dt may be read as a product."""
    names = key.scope.names.lines
    nodes = (node for side in sides_of(key.flat) for node in walk(side))
    if "d" not in names or any(isinstance(node, Derivative) for node in nodes):
        return
    for found in _LEIBNIZ.finditer(key.spec.expected.plain or "" if key.spec.expected else ""):
        name, variable = found.groups()
        if {name, variable} <= names.keys() and not {f"d{name}", f"d{variable}"} & names.keys():
            mend = f'"diff({name},{variable})"', f'"of: {variable}"'
            yield (key.place / "expected").problem(
                Said(
                    f'"{found[0]}" is read as a product with "d", and not as a derivative.',
                    f'"{found[0]}" est lu comme un produit par "d", et non comme une dérivée.',
                ),
                Said(
                    f'Write {mend[0]}, and declare "{name}" with {mend[1]}.',
                    f'Écrivez {mend[0]}, et déclarez "{name}" avec {mend[1]}.',
                ),
            )


def _logarithms(compiled: Compiled) -> Iterator[Problem]:
    message = Said(
        'In a spec, "log" is the natural logarithm.',
        'Dans un exercice, "log" est le logarithme népérien.',
    )
    mend = Said(
        'Write "log10" for the decimal one (decibels, pH), or else "ln".',
        'Écrivez "log10" pour le logarithme décimal (décibels, pH), ou bien "ln".',
    )
    questions = enumerate(compiled.spec.questions)
    prose = {("questions", rank, "expected") for rank, one in questions if one.kind == "text"}
    for text, place in _formulas(compiled.spec, compiled.root, prose):
        if _LOG.search(text):
            yield place.problem(message, mend, "warning")


def _formulas(
    value: object, place: Place, prose: set[tuple[str, int, str]]
) -> Iterator[tuple[str, Place]]:
    """Yield all that is read as a formula under `value`. An `expected` is one, unless `prose`."""
    if isinstance(value, str):
        yield value, place
    elif isinstance(value, Wording) and (place.path[-1] != "expected" or place.path in prose):
        for lang, text in dict(value).items():
            for found in MARKUP.finditer(text or ""):
                if found.lastgroup in ("notation", "centred", "placeholder"):
                    yield found[0], place / lang
    elif isinstance(value, BaseModel | dict):
        for key, item in dict(value).items():
            if isinstance(value, dict) or key not in _NOT_FORMULAS:
                yield from _formulas(item, place / key, prose)
    elif isinstance(value, list):
        for index, item in enumerate(value):
            yield from _formulas(item, place / index, prose)
