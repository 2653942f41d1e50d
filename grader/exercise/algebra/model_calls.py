"""Replaces each call of a physics model by the formula it stands for.

sympy never sees an author's expression: the model is run on placeholders, and the arguments are
put back into its result. So `9^9^9` costs nothing, and the arguments keep the author's form.
"""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Any

import sympy
from sympy.core.function import AppliedUndef

from grader.exercise.algebra.definitions import bounded
from grader.exercise.algebra.tidy import tidy
from grader.exercise.spec.problems import Fault
from grader.exercise.spec.said import Said, french
from grader.notation import tree
from grader.notation.plain import to_plain
from grader.notation.tree import Node, Relation
from grader.physics import Model, ModelError, models

_CONSTANTS = {sympy.pi: "pi", sympy.I: "i", sympy.E: "e"}
_RENAMED = {"log": "ln", "Abs": "abs"}

Functions = Mapping[str, Sequence[str]]


def expand_statement(statement: Node | Relation, functions: Functions) -> Node | Relation:
    """Expand the symbolic models. `functions` gives the variables of each unknown function."""
    if isinstance(statement, Relation):
        left, right = (_expand(side, functions) for side in (statement.left, statement.right))
        return Relation(statement.operator, left, right)
    if isinstance(statement, tree.Call) and (model := _symbolic(statement)) and model.relation:
        result, arguments = _run(model, statement, functions)
        left, right = (tidy(bounded(_tree(side, arguments))) for side in result.args)
        return Relation(result.rel_op.replace("==", "="), left, right)
    return _expand(statement, functions)


def _symbolic(call: tree.Call) -> Model | None:
    model = models().get(call.name)
    return model if model and not model.numeric else None


def _expand(node: Node, functions: Functions) -> Node:
    if not isinstance(node, tree.Call) or not (model := _symbolic(node)):
        expanded = tree.map_children(node, lambda child: _expand(child, functions))
        return node if expanded == node else tidy(bounded(expanded))
    if model.relation:
        raise Fault(
            Said(
                f"{model.name} gives a whole relation.", f"{model.name} donne une relation entière."
            ),
            Said("Write it alone, as the answer.", "Écrivez-le seul, comme réponse."),
        )
    return tidy(bounded(_tree(*_run(model, node, functions))))


def _run(model: Model, call: tree.Call, functions: Functions) -> tuple[Any, dict[str, Node]]:
    arguments = [_expand(argument, functions) for argument in call.arguments]
    # Numbered names make sympy keep the order of the arguments.
    names = {argument: f"a{arguments.index(argument):03}" for argument in arguments}

    def placeholder(argument: Node) -> Any:
        used = tree.symbols_of(argument)
        used.update(*(functions.get(name, ()) for name in list(used)))
        variables = [
            sympy.Symbol(name)
            for other, name in names.items()
            if other != argument and isinstance(other, tree.Symbol) and other.name in used
        ]
        name = names[argument]
        return sympy.Function(name)(*variables) if variables else sympy.Symbol(name)

    try:
        result = model(*map(placeholder, arguments))
    except ModelError as error:
        en, fr = str(error), french(error)
        for argument, name in names.items():
            en, fr = (text.replace(name, to_plain(argument)) for text in (en, fr))
        raise Fault(
            Said(en, fr),
            Said(
                f'The list of physics models describes "{model.name}".',
                f'La liste des modèles physiques décrit "{model.name}".',
            ),
        ) from None
    return result, {name: argument for argument, name in names.items()}


def _tree(expression: Any, arguments: Mapping[str, Node]) -> Node:
    def convert(part: Any) -> Node:
        return _tree(part, arguments)

    expression = sympy.S(expression) if isinstance(expression, int) else expression
    if expression.is_Symbol or isinstance(expression, AppliedUndef):
        return arguments[expression.name]
    if expression.is_Rational:
        whole = tree.number(expression.p)
        return whole if expression.q == 1 else tree.Quotient(whole, tree.number(expression.q))
    if expression in _CONSTANTS:
        return tree.Constant(_CONSTANTS[expression])
    if expression.is_Add:
        return tree.Sum(tuple(map(convert, sorted(expression.as_ordered_terms(), key=_term_rank))))
    if expression.is_Mul or expression.is_Pow:
        return _product(expression.as_ordered_factors(), arguments)
    if expression.is_Derivative:
        variables = [convert(variable) for variable in expression.variables]
        names = tuple(variable.name for variable in variables if isinstance(variable, tree.Symbol))
        if len(names) < len(variables):
            raise Fault(
                Said(
                    "A model can differentiate only with respect to a symbol.",
                    "Un modèle ne peut dériver que par rapport à un symbole.",
                )
            )
        return tree.Derivative(convert(expression.expr), names)
    if isinstance(expression, sympy.cos) and expression.args[0].is_Add:
        # sympy picks the sign of a phase by the order of the names, which gives cos(kx - ωt).
        phase = expression.args[0]
        leading = max(phase.args, key=lambda term: not term.as_numer_denom()[1].free_symbols)
        return tree.Call("cos", (convert(-phase if leading.could_extract_minus_sign() else phase),))
    if expression.is_Function:
        name = type(expression).__name__
        return tree.Call(_RENAMED.get(name, name), tuple(map(convert, expression.args)))
    raise Fault(
        Said(
            "With these arguments the model divides by zero.",
            "Avec ces arguments, le modèle divise par zéro.",
        ),
        Said("Is one of them given twice?", "L’un d’eux est-il donné deux fois ?"),
    )


def _term_rank(term: Any) -> tuple[bool, bool, str]:
    """Order a sum as on a blackboard: derivatives, a lone value, then the arguments' order."""
    first = min((str(symbol) for symbol in term.free_symbols), default="")
    return not term.has(sympy.Derivative), not term.is_Atom, first


def _product(factors: Sequence[Any], arguments: Mapping[str, Node]) -> Node:
    """Convert a product, with the square roots that sympy takes apart put back under one."""
    outside: list[Node] = []
    inside: list[Node] = []
    number_under_root = any(
        f.is_Pow and f.base.is_Rational and f.exp is sympy.S.Half for f in factors
    )
    for factor in factors:
        if factor.is_Pow and abs(factor.exp) == sympy.S.Half:
            inside.append(
                tree.Power(_tree(factor.base, arguments), tree.number(int(2 * factor.exp)))
            )
        elif factor.is_Pow:
            outside.append(tree.Power(_tree(factor.base, arguments), _tree(factor.exp, arguments)))
        elif factor.is_Rational and factor.q > 1 and number_under_root:
            outside.append(tree.number(factor.p))
            inside.append(tree.Power(tree.Number(Fraction(factor.q)), tree.number(-2)))
        else:
            outside.append(_tree(factor, arguments))
    if inside:
        radicand = tidy(bounded(tree.Product(tuple(inside))))
        if isinstance(radicand, tree.Quotient) and radicand.numerator == tree.ONE:
            outside.append(tree.Quotient(tree.ONE, tree.Call("sqrt", (radicand.denominator,))))
        else:
            outside.append(tree.Call("sqrt", (radicand,)))
    return tree.Product(tuple(outside))
