"""What a verdict keeps of one judged statement: its feedback, and the key that groups it."""

import numpy as np

from grader.checking.analysis.normal_form import normal_form
from grader.checking.derivation import messages
from grader.checking.derivation.model import drawn
from grader.checking.derivation.steps import Judged
from grader.checking.evaluation.floats import evaluate
from grader.checking.kinds.symbolic import explain_fault, fingerprint
from grader.checking.question import digest
from grader.checking.verdict import Step
from grader.language import Lang
from grader.notation.names import name_to_unicode


def key_of(step: Judged) -> str:
    """Return what is equal for one false statement, however its terms are moved or scaled."""
    if (statement := step.statement) and statement.names:
        # Students give their constants different names.
        labels = {name: f"#{rank}" for rank, name in enumerate(statement.constants)}
        points = {name: drawn(labels.get(name, name), "positive", 8) for name in statement.names}
        values = evaluate(statement.tree, points, True)
        if np.ndim(values) and np.isfinite(values).all() and values[0]:
            return f"false {fingerprint(np.round(values / values[0], 9))}"
    return f"false {digest(sorted(map(normal_form, (step.claim.left, step.claim.right))))}"


def reported(step: Judged, latex: str, lang: Lang) -> Step:
    claim = step.claim
    if step.status != "false":
        return Step(claim.line, latex, step.status)
    code, said = "wrong", step.advice.say(lang)
    if claim.fault and not claim.comparable:
        code, said = "not_homogeneous", explain_fault(claim.fault, lang)
    if suspect := step.suspect:
        name = name_to_unicode(suspect.defines)
        said += " " + messages.THROUGH_A_NAME.say(
            lang, name=name, other=suspect.line, line=claim.line
        )
    return Step(claim.line, latex, "false", code, said, step.law)
