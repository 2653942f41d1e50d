"""Which class of key each kind of question in a spec is compiled to."""

from typing import get_args

from grader.checking import registry
from grader.exercise.keys.base import Key, KeyRequest, each_kind
from grader.exercise.keys.choice import ChoiceKey
from grader.exercise.keys.complex_number import ComplexKey
from grader.exercise.keys.conditions import key_with_conditions
from grader.exercise.keys.derivation import DerivationKey
from grader.exercise.keys.formula import FormulaKey
from grader.exercise.keys.literal import ReactionKey, TextKey
from grader.exercise.keys.measurement import MeasurementKey
from grader.exercise.keys.number import NumberKey
from grader.exercise.keys.relations import EquationKey, InequalityKey
from grader.exercise.keys.sets import SetKey
from grader.exercise.keys.sketch import SketchKey
from grader.exercise.keys.table import TableKey
from grader.exercise.keys.vector import VectorKey
from grader.exercise.spec import schema
from grader.exercise.spec.problems import Place
from grader.exercise.spec.said import Said
from grader.exercise.spec.schema import AnswerSpec, QuestionSpec

FORMULA_THEN_NUMBER = "formula+number"
"""Not a kind of answer: a spec's short way to ask for a formula, and then for its value."""

_CLASSES: tuple[type[Key], ...] = (
    NumberKey,
    FormulaKey,
    EquationKey,
    InequalityKey,
    VectorKey,
    SetKey,
    MeasurementKey,
    ChoiceKey,
    TableKey,
    ReactionKey,
    SketchKey,
    DerivationKey,
    TextKey,
)
KEY_CLASSES = {key.kind: key for key in _CLASSES}
_SPEC_KINDS = get_args(schema.Kind)
if not KEY_CLASSES.keys() == registry.KINDS.keys() == set(_SPEC_KINDS) - {FORMULA_THEN_NUMBER}:
    raise TypeError("Each kind needs a registry row, a key class here, and a place in schema.Kind.")


def kind_of(spec: AnswerSpec) -> str:
    """Return the kind that a spec states, or that its fields imply."""
    if isinstance(spec, QuestionSpec) and spec.sketch and not spec.kind:
        return "sketch"
    table = isinstance(spec, QuestionSpec) and spec.cells
    return spec.kind or ("choice" if spec.options else "table" if table else "formula")


def key_class(spec: AnswerSpec) -> type[Key]:
    """Return the class of a question's key, or of the first of its two."""
    kind = kind_of(spec)
    if kind == FORMULA_THEN_NUMBER:
        return FormulaKey
    if kind == "number" and spec.complex:
        return ComplexKey
    return key_with_conditions(spec, kind) or KEY_CLASSES[kind].specialist(spec)


def application_of(formula: Key, request: KeyRequest) -> Key:
    """Return the key of the number that follows a formula."""
    spec, root = request.spec, formula.roots[0]
    if spec.complex:
        return ComplexKey(request, root)
    return NumberKey(spec, formula.name, root, request.context, request.place)


def name_of(spec: AnswerSpec) -> str:
    """Return the name of the result that a question or a cell defines."""
    return key_class(spec).name_in(spec)


def check_fields(spec: AnswerSpec, place: Place) -> None:
    """Refuse a field that this kind would ignore."""
    kind = kind_of(spec)
    if kind == DerivationKey.kind:
        return  # Its key refuses it, and says what to write.
    if kind in ("vector", "set") and each_kind(spec) not in ("formula", "number"):
        raise (place / "each").error(
            Said(
                f"A {kind} holds formulas or numbers.", "Il faut ici des formules ou des nombres."
            ),
            Said(
                'Write "each: number", or remove it.',
                'Écrivez "each: number", ou retirez cette clé.',
            ),
        )
    read = _fields_of(kind) if kind == FORMULA_THEN_NUMBER else key_class(spec).SPEC_FIELDS
    if kind == FORMULA_THEN_NUMBER and spec.complex:
        read -= NumberKey.SPEC_FIELDS - ComplexKey.SPEC_FIELDS - FormulaKey.SPEC_FIELDS
    for field in sorted(spec.model_fields_set - read):
        if kinds := [other for other in _SPEC_KINDS if field in _fields_of(other)]:
            written = "in" if field == "shown_in" else field
            mend = Said(
                f'Remove it, or set "kind" to {" or ".join(kinds)}.',
                f'Retirez cette clé, ou donnez à "kind" la valeur {" ou ".join(kinds)}.',
            )
            raise (place / written).error(
                Said(
                    f'"{written}" means nothing for a {kind}.',
                    f'"{written}" n’a pas de sens pour une question de type {kind}.',
                ),
                mend,
            )
    if "default_unit" not in read and any(mistake.tolerance for mistake in spec.mistakes):
        raise (place / "mistakes").error(
            Said(
                'A mistake has a "tolerance" only in a real number.',
                'Une erreur type n’a de "tolerance" que pour un nombre réel.',
            ),
            Said("Remove it.", "Retirez cette clé."),
        )
    if kind != FORMULA_THEN_NUMBER and any(mistake.only for mistake in spec.mistakes):
        raise (place / "mistakes").error(
            Said(
                f'"only" is for a {FORMULA_THEN_NUMBER}.',
                f'"only" est réservé au type {FORMULA_THEN_NUMBER}.',
            ),
            Said("Remove it.", "Retirez cette clé."),
        )


def _fields_of(kind: str) -> frozenset[str]:
    if kind == FORMULA_THEN_NUMBER:
        # A general solution has free constants, and so no value.
        return (FormulaKey.SPEC_FIELDS | NumberKey.SPEC_FIELDS | {"number"}) - {"constants"}
    return KEY_CLASSES[kind].SPEC_FIELDS
