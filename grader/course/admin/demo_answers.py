"""What the demo's made-up students answer."""

from grader.exercise import Variant


def made_up_answer(variant: Variant, question_id: str, slip: int) -> str:
    """Return the right answer, or for a small `slip` a typical wrong one."""
    question = variant.question(question_id)
    question = question.get("final", question)  # The made-up class shows no working.
    right = str(question["expected"])
    mistakes = question.get("mistakes") or [{}]
    if slip == 0 and "answer" in mistakes[0]:
        return str(mistakes[0]["answer"])
    if question["kind"] == "formula" and slip < 2:
        return f"1/({right})" if slip == 0 else f"2*({right})"
    if question["kind"] == "number":
        number, _, unit = right.partition(" ")
        factor = 10 if slip == 0 else 1
        return f"{float(number) * factor:.3g} {'' if slip == 1 else unit}"
    return right
