"""What lint checks in an exercise's texts: translations, definitions, and answers given away."""

import re
from collections.abc import Iterator, Sequence

from grader.checking import registry
from grader.exercise.algebra import formulas
from grader.exercise.compiling.compiler import Compiled
from grader.exercise.compiling.questions import Step
from grader.exercise.display.prose import MARKUP, Prose
from grader.exercise.keys.classes import key_class
from grader.exercise.spec.latex.passages import standard
from grader.exercise.spec.latex.references import resolved
from grader.exercise.spec.loading import wordings
from grader.exercise.spec.problems import Problem
from grader.exercise.spec.said import Said
from grader.language import Lang
from grader.notation.names import name_to_latex
from grader.notation.vectors.latex import vector_name_latex

_LANGUAGE_NAMES = {"fr": Said("French", "française"), "en": Said("English", "anglaise")}
_WORD = re.compile(r"\b(?!(?:min|mol|bar|rad)\b)[^\W\d_][a-zà-ÿ]{2,}\b")
_LATEX_DRESSING = re.compile(r"\\(?:mathrm|text)|[{} ]")


def proofread(compiled: Compiled, languages: Sequence[Lang]) -> Iterator[Problem]:
    yield from translations(compiled, languages)
    yield from _unlisted_data(compiled)
    yield from _undefined_symbols(compiled)
    yield from _leaks(compiled)


def translations(compiled: Compiled, languages: Sequence[Lang]) -> Iterator[Problem]:
    questions = enumerate(compiled.spec.questions)
    texts = {
        index
        for index, question in questions
        if registry.kind(key_class(question).kind).marked_by_teacher
    }
    for wording, place in wordings(compiled.spec, compiled.root):
        if place.path[-1] == "expected" and place.path[1] not in texts:
            continue
        if wording.plain is not None:
            if len(languages) > 1 and _WORD.search(MARKUP.sub("", wording.plain)):
                yield place.problem(
                    Said("This text is not translated.", "Ce texte n’est pas traduit."),
                    Said('Give it "fr:" and "en:".', 'Donnez-lui "fr:" et "en:".'),
                )
            continue
        for lang in languages or _LANGUAGE_NAMES:
            if not getattr(wording, lang):
                name = _LANGUAGE_NAMES[lang]
                message = Said(
                    f"This text has no {name} version.", f"Ce texte n’a pas de version {name.fr}."
                )
                yield place.problem(message, Said(f'Add "{lang}: …".', f'Ajoutez "{lang}: …".'))
        french, english = (_values(text or "", compiled) for text in (wording.fr, wording.en))
        if wording.fr and wording.en and (odd := french ^ english):
            message = Said(
                f"Only one language shows {{{min(odd)}}}.",
                f"Une seule des deux langues affiche {{{min(odd)}}}.",
            )
            yield place.problem(
                message, Said("Give both the same values.", "Donnez les mêmes valeurs aux deux.")
            )


def _values(text: str, compiled: Compiled) -> set[str]:
    text = standard(resolved(text, {}, lambda _: None), compiled.macros, "en", lambda _: None)
    placeholders = (found["placeholder"] for found in MARKUP.finditer(text))
    return {placeholder.strip("= ") for placeholder in placeholders if placeholder}


def _opening(compiled: Compiled) -> list[Prose]:
    return [compiled.statement, *compiled.labels.values()]


def _given(step: Step) -> list[Prose]:
    return [step.prompt, *step.key.texts]


def _unlisted_data(compiled: Compiled) -> Iterator[Problem]:
    texts = [*_opening(compiled), *(t for step in compiled.steps.values() for t in _given(step))]
    values = [(text, value) for text in texts for value in text.values]
    shown = {value.source for _, value in values}
    for name, datum in compiled.drawer.data.items():
        if not (datum.spec.listed or datum.spec.hidden or name in shown):
            mend = Said(
                f'Put "{{{name}}}" in the statement, or remove "listed: false".',
                f'Mettez "{{{name}}}" dans l’énoncé, ou retirez "listed: false".',
            )
            yield datum.place.problem(
                Said(f'The student is never shown "{name}".', f'L’élève ne voit jamais "{name}".'),
                mend,
            )


def _undefined_symbols(compiled: Compiled) -> Iterator[Problem]:
    """Each symbol of an answer must be a datum, an earlier result, or named in a text before."""
    known = set(compiled.spec.data)
    maths = [source for text in _opening(compiled) for source in text.maths]
    sample = compiled.drawer.nominal()
    for step in compiled.steps.values():
        maths += [source for text in _given(step) for source in text.maths]
        known.update(formulas.NAME.findall(" ".join(maths)))
        bare_latex = _LATEX_DRESSING.sub("", " ".join(s for s in maths if re.search(r"[\\{]", s)))
        # A field offers the whole basis, even the vectors that the answer does without.
        basis = set(step.scope.basis)
        unused = {
            one for one in basis if vector_name_latex(one) not in step.key.answer(sample, "en")
        }
        for name, _ in step.key.final.field(sample, "en").symbols:
            if name in unused:
                continue
            if name not in known and _LATEX_DRESSING.sub("", name_to_latex(name)) not in bare_latex:
                known.add(name)
                message = Said(
                    f'The answer needs "{name}", which no text so far introduces.',
                    f'La réponse a besoin de "{name}", qu’aucun texte n’a encore introduit.',
                )
                mend = Said(
                    f"Say what `{name}` is, in the statement or in this prompt.",
                    f"Dites ce qu’est `{name}`, dans l’énoncé ou dans cette question.",
                )
                yield step.prompt.place.problem(message, mend, "warning")
        known.update(leaf.name for leaf in step.key.leaves())


def _leaks(compiled: Compiled) -> Iterator[Problem]:
    """No text that a student has before answering may hold an answer, but a "show that" step."""
    steps = [step for step in compiled.steps.values() if not step.show]
    sample = compiled.drawer.nominal()
    texts = [*_opening(compiled), *(step.prompt for step in steps)]
    mend = Said(
        'Reword it, or mark the question "show: true" if that is meant.',
        'Reformulez, ou marquez la question "show: true" si c’est voulu.',
    )
    for step in steps:
        for key in step.key.leaves():
            for text in texts:
                for part in key.given_away_in(text, sample):
                    message = Said(
                        f"{part} gives away the answer to question {step.part.id}.",
                        f"{part} donne la réponse à la question {step.part.id}.",
                    )
                    yield text.place.problem(message, mend)
